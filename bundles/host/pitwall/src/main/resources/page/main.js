import { Controls } from "./controls.js";
import { onPick, part } from "./dom.js";
import { drawHealth } from "./health.js";
import { Live } from "./live.js";
import { TrackMap } from "./map.js";
import { Playback } from "./playback.js";
import { Plot, drawGrip } from "./plots.js";
import { drawDash, drawEvents, drawHeader, drawStandings } from "./race.js";
import { ask, reason } from "./server.js";
import { Timeline } from "./timeline.js";

/** The time between frames of the map, and between changes of the figures, which have to stay readable. */
const [MAP_MS, PANELS_MS] = matchMedia("(prefers-reduced-motion: reduce)").matches ? [400, 400] : [30, 150];

/** A jump lands this long before its event. */
const LEAD_IN_S = 2;

/** @param {Live | Playback} source */
function show(source) {
  const map = new TrackMap();
  const plots = ["speed_mps", "throttle_pct", "steer_deg"].map((signal) => new Plot(signal));
  const mode = source instanceof Playback ? new Timeline(source) : new Controls();
  let [car, mapAt, panelsAt] = [0, 0, 0];

  onPick(part("standings"), "car", (picked) => (car = picked));
  onPick(part("events"), "event", (id) => {
    const event = source.store.events.get(id);
    if (event && event.car >= 0) car = event.car;
    if (event && source instanceof Playback) source.seek(event.t - LEAD_IN_S);
  });

  /** @param {number} time in milliseconds */
  function frame(time) {
    requestAnimationFrame(frame);
    if (time - mapAt < MAP_MS) return;
    source.advance(Math.min(0.5, (time - mapAt) / 1000));
    mapAt = time;
    const { stale, text } = source.state();
    document.body.classList.toggle("stale", stale);
    if (part("link").textContent !== text) part("link").textContent = text;
    const { store, now } = source;
    if (!store.venue) return;
    const view = { store, venue: store.venue, now, car: Math.min(car, store.venue.cars.length - 1) };
    map.draw(view);
    if (time - panelsAt < PANELS_MS) return;
    panelsAt = time;
    [drawHeader, drawDash, drawStandings, drawEvents, drawHealth, drawGrip].forEach((draw) => draw(view));
    plots.forEach((plot) => plot.draw(view, mode instanceof Timeline ? mode.laps() : []));
    mode.draw(view);
  }
  requestAnimationFrame(frame);
}

try {
  const first = await ask({ group: "setup" });
  show(first.live ? new Live() : new Playback(first));
} catch (failure) {
  part("link").textContent = reason(failure);
}
