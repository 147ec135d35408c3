/** @import {Bulletin, Motion, View} from "./types.js" */
import { INK, carColour, fill, find, make, offer, part, stroke, surface } from "./dom.js";
import { LONGEST_SILENCE_S } from "./store.js";

/** @typedef {{label: string, colour: string, motions: Bulletin<Motion>[]}} Lap */
/** @typedef {{colour: string, runs: number[][][]}} Curve */

const WINDOW_S = 30;
const GRIP_WINDOW_S = 20;
const GUTTER = 44;

/** A signal that is always drawn beside another. */
const COMPANIONS = new Map([["speed_mps", ["planned_speed_mps", INK.dim]], ["throttle_pct", ["brake_pct", INK.bad]]]);
const UNITS = new Map([["mps", "m/s"], ["deg", "°"], ["degps", "°/s"], ["pct", "%"], ["m", "m"], ["g", "g"], ["s", "s"], ["ms", "ms"], ["rad", "rad"]]);

/** @param {string} signal */
function title(signal) {
  const [names, unit] = [[signal, COMPANIONS.get(signal)?.[0]], UNITS.get(signal.replace(/.*_/, ""))];
  const words = names.flatMap((name) => (name ? [(unit ? name.replace(/_[^_]*$/, "") : name).replaceAll("_", " ")] : []));
  return words.join(" and ") + (unit ? ` (${unit})` : "");
}

/** One strip of the plots, with the choice of its signal. */
export class Plot {
  #select = make("select", "");
  #readout = make("output", "");
  #canvas = make("canvas", "");

  /** @param {string} signal */
  constructor(signal) {
    this.#select.setAttribute("aria-label", "Signal");
    offer(this.#select, [signal], title);
    part("plots").append(make("div", "plot", this.#select, this.#readout, this.#canvas));
  }

  /**
   * Draws the last half minute, or else the chosen laps by distance.
   * @param {View} view
   * @param {Lap[]} laps
   */
  draw(view, laps) {
    const signal = this.#select.value;
    const present = view.store.motion(view.car, view.now);
    offer(this.#select, [...new Set([...Object.keys(present?.signals ?? {}), signal])], title);
    const companion = COMPANIONS.get(signal);
    const shown = [...(companion ? [companion] : []), [signal, signal === "throttle_pct" ? INK.good : carColour(view.venue, view.car)]];
    if (laps.length > 0) {
      const curves = laps.map(({ colour, motions }) => ({ colour, runs: runs(motions, signal, ({ body }) => body.s) }));
      this.#paint(curves, [0, view.venue.length_m], (s) => `${s} m`, present?.s);
      this.#read(laps.map(({ colour, motions }) => [motions.find(({ body }) => body.s >= (present?.s ?? 0))?.body.signals[signal], colour]));
    } else {
      const motions = view.store.motions(view.car, view.now - WINDOW_S, view.now);
      const curves = shown.map(([name, colour]) => ({ colour, runs: runs(motions, name, ({ t }) => t - view.now) }));
      this.#paint(curves, [-WINDOW_S, 0], (t) => (t === 0 ? "" : `${t} s`));
      this.#read(shown.reverse().map(([name, colour]) => [present?.signals[name], colour]));
    }
  }

  /** @param {[number | undefined, string][]} values each with its colour */
  #read(values) {
    fill(this.#readout, values.map(([value, colour]) => {
      const figure = make("span", "", value?.toFixed(Math.abs(value) < 10 ? 2 : 1) ?? "–");
      figure.style.color = colour;
      return figure;
    }));
  }

  /**
   * @param {Curve[]} curves
   * @param {number[]} range of the horizontal axis
   * @param {(x: number) => string} label
   * @param {number} [cursor]
   */
  #paint(curves, [from, to], label, cursor) {
    const { pen, width, height } = surface(this.#canvas);
    const values = curves.flatMap((curve) => curve.runs.flat().map(([, y]) => y));
    if (values.length === 0) return;
    const [least, most] = [Math.min, Math.max].map((end) => values.reduce((a, b) => end(a, b)));
    const span = Math.max(most - least, Math.abs(most) / 50, 0.02);
    const [low, step, bottom] = [(least + most - span) / 2, niceStep(span / 4), height - 18];
    /** @param {number} x */
    const across = (x) => GUTTER + ((x - from) / (to - from)) * (width - GUTTER);
    /** @param {number} y */
    const up = (y) => bottom - ((y - low) / span) * (bottom - 6);
    Object.assign(pen, { fillStyle: INK.dim, textAlign: "right" });
    for (let y = Math.ceil(low / step) * step; y <= low + span; y += step) {
      stroke(pen, [[[GUTTER, up(y)], [width, up(y)]]], INK.rule, 1);
      pen.fillText(String(Number(y.toFixed(3))), GUTTER - 6, up(y));
    }
    pen.textAlign = "left";
    for (let x = from; x < to - (to - from) / 12; x += niceStep((to - from) / 8)) pen.fillText(label(x), across(x), height - 6);
    if (cursor !== undefined) stroke(pen, [[[across(cursor), 0], [across(cursor), bottom]]], INK.dim, 1);
    curves.forEach((curve) => stroke(pen, curve.runs.map((run) => run.map(([x, y]) => [across(x), up(y)])), curve.colour, 1.6));
  }
}

/**
 * The next 1, 2 or 5 times a power of ten.
 * @param {number} least
 */
function niceStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * A signal's points, broken where the car was not heard.
 * @param {Bulletin<Motion>[]} motions
 * @param {string} signal
 * @param {(motion: Bulletin<Motion>) => number} place
 */
function runs(motions, signal, place) {
  /** @type {number[][][]} */
  const all = [];
  motions.filter(({ body }) => signal in body.signals).forEach((motion, i, known) => {
    if (i === 0 || motion.t - known[i - 1].t > LONGEST_SILENCE_S) all.push([]);
    all[all.length - 1].push([place(motion), motion.body.signals[signal]]);
  });
  return all;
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
    pen.fillText(`${g} g`, (g * radius) / rings - 3, 9);
  }
  motions.forEach(({ t, body }, i) => {
    const latest = i === motions.length - 1;
    Object.assign(pen, { fillStyle: latest ? INK.text : carColour(view.venue, view.car), globalAlpha: 1 - (0.85 * (view.now - t)) / GRIP_WINDOW_S });
    pen.beginPath();
    pen.arc((-body.signals.lateral_g * radius) / rings, (-body.signals.longitudinal_g * radius) / rings, latest ? 5 : 2, 0, 2 * Math.PI);
    pen.fill();
  });
}
