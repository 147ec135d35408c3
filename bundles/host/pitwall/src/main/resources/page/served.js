// The debrief of one car of the recording that the pit wall serves.
import { recall } from "./address.js";
import { showDebrief } from "./analysis.js";
import { part } from "./dom.js";
import { ask, reason } from "./server.js";

part("venue").textContent = "Reading the recording…";
await ask({ group: "debrief", car: recall("grid") ?? 0 }).then(showDebrief, (failure) => (part("venue").textContent = reason(failure)));
