/** @import {Message, RaceEvent} from "./types.js" */
import { recall, remember } from "./address.js";
import { Controls } from "./controls.js";
import { onPick, part } from "./dom.js";
import { drawHealth } from "./health.js";
import { Live } from "./live.js";
import { TrackMap } from "./map.js";
import { Playback } from "./playback.js";
import { Plots, drawGrip } from "./plots.js";
import { drawDash, drawEvents, drawHeader, drawStandings } from "./race.js";
import { ask, reason } from "./server.js";
import { Timeline } from "./timeline.js";

/** The time between frames of the map, and between changes of the figures, which have to stay readable. */
const [MAP_MS, PANELS_MS] = matchMedia("(prefers-reduced-motion: reduce)").matches ? [400, 400] : [30, 150];

/** The seconds between two reports of a car's motion, and of its health. */
const [MOTION_S, HEALTH_S] = [0.1, 1];

/** @param {Live | Playback} source */
function show(source) {
  const map = new TrackMap();
  const plots = new Plots();
  const mode = source instanceof Playback ? new Timeline(source) : new Controls();
  let [mapAt, panelsAt] = [0, 0];
  /** @type {Message<RaceEvent> | undefined} */
  let marked;

  /** @param {number} car */
  const choose = (car) => remember("car", source.store.venue?.cars[car].name ?? "");
  onPick(part("standings"), "car", choose);
  onPick(part("events"), "event", (id) => {
    marked = source.store.events.get(id);
    // With running cars, only the standings choose where commands go.
    if (!marked || !(source instanceof Playback)) return;
    if (marked.car >= 0) choose(marked.car);
    source.seek(marked.t + MOTION_S);
    source.rate = 0;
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
    const car = Math.max(0, store.venue.cars.findIndex(({ name }) => name === recall("car")));
    const caused = marked && now >= marked.t ? Math.max(now, marked.t + HEALTH_S + MOTION_S / 2) : now;
    const view = { store, venue: store.venue, now, car, marked, health: store.at("health", car, caused) };
    map.draw(view);
    if (time - panelsAt < PANELS_MS) return;
    panelsAt = time;
    [drawHeader, drawDash, drawStandings, drawEvents, drawHealth, drawGrip].forEach((draw) => draw(view));
    plots.draw(view, mode instanceof Timeline ? mode.laps() : []);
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
