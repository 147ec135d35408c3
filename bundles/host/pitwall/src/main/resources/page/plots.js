/** @import {Lap} from "./laps.js" */
/** @import {View} from "./types.js" */
import { carColour } from "./colours.js";
import { INK, find, part, stroke, surface } from "./dom.js";
import { plotted, stations } from "./laps.js";
import { LONGEST_SILENCE_S } from "./store.js";
import { COMPANIONS, Strip, pedals } from "./strip.js";

/** @typedef {{car: number, dash: number[], lap: Lap}} Overlay */

const WINDOW_S = 30;
const GRIP_WINDOW_S = 20;

/** The last half minute of three signals, or else the chosen laps by distance. */
export class Plots {
  #strips = ["speed_mps", "throttle_pct", "steer_deg"].map((signal, i) => new Strip(part("plots"), signal, { names: i === 0, axis: i === 2 }));
  /** @type {number[] | undefined} */
  #zoom;

  constructor() {
    this.#strips.forEach((strip) => (strip.onZoom = (range) => (this.#zoom = range)));
  }

  /**
   * @param {View} view
   * @param {Overlay[]} overlays
   */
  draw(view, overlays) {
    if (overlays.length === 0) this.#zoom = undefined;
    this.#strips.forEach((strip) => (overlays.length > 0 ? this.#byDistance(strip, view, overlays) : byTime(strip, view)));
  }

  /**
   * The time lost is that to the first of the laps.
   * @param {Strip} strip
   * @param {View} view
   * @param {Overlay[]} overlays
   */
  #byDistance(strip, { store, venue, car, now }, overlays) {
    const first = overlays[0].lap;
    const x = stations(first, venue.length_m);
    const s = store.motion(car, now)?.s ?? 0;
    strip.offer(["delta_s", ...Object.keys(first.signals)]);
    strip.draw({
      x,
      curves: overlays.map(({ car: whose, dash, lap }) => ({ colour: carColour(venue, whose), dash, values: plotted(lap, strip.signal, first) })).reverse(),
      range: this.#zoom ?? [0, venue.length_m],
      unit: "m",
      bands: [...store.corners.values()].sort((a, b) => a.from - b.from),
      marks: [{ x: s, colour: INK.text }],
      rest: Math.round((s / venue.length_m) * (x.length - 1)),
    });
  }
}

/**
 * A curve is broken where the car was not heard.
 * @param {Strip} strip
 * @param {View} view
 */
function byTime(strip, { store, venue, car, now, marked }) {
  const samples = store.motions(car, now - WINDOW_S, now).flatMap(({ t, body }, i, all) => {
    const sample = { t, signals: body.signals };
    return i > 0 && t - all[i - 1].t > LONGEST_SILENCE_S ? [{ t: t - LONGEST_SILENCE_S, signals: {} }, sample] : [sample];
  });
  /** @type {(name: string) => (number | null)[]} */
  const values = (name) => samples.map(({ signals }) => /** @type {Record<string, number>} */ (signals)[name] ?? null);
  const known = Object.keys(samples.at(-1)?.signals ?? {});
  const companion = COMPANIONS.get(strip.signal) ?? "";
  const own = { colour: carColour(venue, car), values: strip.signal === "throttle_pct" ? pedals(values(strip.signal), values(companion)) : values(strip.signal) };
  const expected = known.includes(companion) && strip.signal !== "throttle_pct" ? [{ colour: INK.dim, dash: [4, 4], values: values(companion) }] : [];
  strip.offer(known);
  strip.draw({
    x: samples.map(({ t }) => t - now),
    curves: [...expected, own],
    range: [-WINDOW_S, 0.5],
    unit: "s",
    marks: marked ? [{ x: marked.t - now, colour: INK.warn }] : [],
    rest: samples.length - 1,
  });
}

/**
 * The accelerations of the last seconds: forwards is up, and a left turn is to the left.
 * @param {View} view
 */
export function drawGrip(view) {
  const { pen, width, height } = surface(find("gg", HTMLCanvasElement));
  const motions = view.store.motions(view.car, view.now - GRIP_WINDOW_S, view.now);
  const rings = Math.min(8, Math.max(3, ...motions.map(({ body }) => Math.ceil(Math.hypot(body.signals.lateral_g, body.signals.longitudinal_g)))));
  const radius = Math.max(1, Math.min(width, height) / 2 - 2);
  pen.translate(width / 2, height / 2);
  stroke(pen, [[[-radius, 0], [radius, 0]], [[0, -radius], [0, radius]]], INK.rule, 1);
  Object.assign(pen, { fillStyle: INK.dim, textAlign: "right" });
  for (let g = 1; g <= rings; g++) {
    pen.beginPath();
    pen.arc(0, 0, (g * radius) / rings, 0, 2 * Math.PI);
    pen.stroke();
    pen.fillText(String(g), (g * radius) / rings - 3, 9);
  }
  motions.forEach(({ t, body }, i) => {
    const latest = i === motions.length - 1;
    Object.assign(pen, { fillStyle: latest ? INK.text : carColour(view.venue, view.car), globalAlpha: 1 - (0.85 * (view.now - t)) / GRIP_WINDOW_S });
    pen.beginPath();
    pen.arc((-body.signals.lateral_g * radius) / rings, (-body.signals.longitudinal_g * radius) / rings, latest ? 5 : 2, 0, 2 * Math.PI);
    pen.fill();
  });
}
