/** @import {Lap, PageData} from "./laps.js" */
import { INK, em, find, part, stroke, surface } from "./dom.js";
import { gripColour, lossColour, timeLost, unpack } from "./laps.js";

/** @typedef {{lap: Lap, reference: Lap, range: number[], marks: {x: number, colour: string}[]}} Comparison */

export const LAP_COLOUR = "#ffb340";
export const REFERENCE_COLOUR = "#5cc8ff";

/** The rate of loss is taken over so many stations to each side. */
const RATE_REACH = 4;

/** The track, coloured by where the time is lost. Zoomed in, it has its edges and both laps' lines. */
export class LapMap {
  /** @type {(s: number) => void} */
  onPoint = () => {};
  #canvas = find("map", HTMLCanvasElement);
  #cursor = find("map-cursor", HTMLCanvasElement);
  #shading = find("shading", HTMLSelectElement);
  #data;
  #spacing;
  /** @type {(station: number, d?: number) => number[]} */
  #pixel = () => [0, 0];
  /** @type {Comparison | undefined} */
  #shown;

  /** @param {PageData} data */
  constructor(data) {
    this.#data = data;
    this.#spacing = data.debrief.length_m / (data.road.x.changes.length - 1);
    if (data.debrief.learned) this.#shading.append(new Option("Grip that the estimator found", "grip"));
    this.#shading.addEventListener("change", () => this.#shown && this.draw(this.#shown));
    this.#cursor.addEventListener("pointermove", ({ offsetX, offsetY }) => {
      const distances = this.#visible().map((i) => [i, Math.hypot(this.#pixel(i)[0] - offsetX, this.#pixel(i)[1] - offsetY)]);
      this.onPoint(distances.reduce((a, b) => (b[1] < a[1] ? b : a))[0] * this.#spacing);
    });
    new ResizeObserver(() => this.#shown && this.draw(this.#shown)).observe(this.#canvas);
  }

  /** @param {Comparison} shown */
  draw(shown) {
    this.#shown = shown;
    const { pen, width, height } = surface(this.#canvas);
    const { road } = this.#data;
    const scale = this.#fit(width, height);
    const all = road.x.changes.map((_, i) => i);
    const [left, right] = [unpack(road.left), unpack(road.right)];
    const close = scale * (left[0] + right[0]) > 1.2 * em();
    const colour = this.#colours(shown);
    pen.lineCap = "round";
    all.slice(1).forEach((i) => stroke(pen, [[i - 1, i].map((at) => this.#pixel(at, close ? left[at] + (0.4 * em()) / scale : 0))], colour(i), 0.55 * em()));
    pen.lineCap = "butt";
    if (close) {
      stroke(pen, [all.map((i) => this.#pixel(i, left[i])), all.map((i) => this.#pixel(i, -right[i]))], INK.dim, 1);
      stroke(pen, [unpack(shown.reference.signals.d_m).map((d, i) => this.#pixel(i, d))], REFERENCE_COLOUR, 1.5);
      stroke(pen, [unpack(shown.lap.signals.d_m).map((d, i) => this.#pixel(i, d))], LAP_COLOUR, 1.5);
    }
    const reach = Math.max(left[0], (0.7 * em()) / scale);
    stroke(pen, [[this.#pixel(0, reach), this.#pixel(0, -reach)]], INK.text, 2);
    Object.assign(pen, { fillStyle: INK.text, textAlign: "center" });
    for (const { name, apex, angle } of road.corners) {
      const i = Math.round(apex / this.#spacing);
      const [x, y] = this.#pixel(i, -Math.sign(angle) * (Math.max(left[i], right[i]) + (1.2 * em()) / scale));
      const half = pen.measureText(name).width / 2;
      if (x > -em() && x < width + em()) pen.fillText(name, Math.max(half, Math.min(width - half, x)), y);
    }
    for (const mark of shown.marks) this.#ring(pen, this.#pixel(Math.round(mark.x / this.#spacing)), mark.colour);
    this.point(undefined);
  }

  /** @param {number | undefined} station */
  point(station) {
    const { pen } = surface(this.#cursor);
    if (station === undefined || !this.#shown) return;
    this.#ring(pen, this.#pixel(station, unpack(this.#shown.lap.signals.d_m)[station]), "#000");
    pen.fillStyle = LAP_COLOUR;
    pen.fill();
  }

  /**
   * Sets the legend, and returns the colour of each station.
   * @param {Comparison} shown
   * @returns {(station: number) => string}
   */
  #colours({ lap, reference }) {
    const { learned, length_m } = this.#data.debrief;
    if (learned && this.#shading.value === "grip") {
      const grip = learned.expected_pct;
      [part("scale-low").textContent, part("scale-high").textContent] = ["120%", "80%"];
      return (i) => gripColour(grip[Math.min(grip.length - 1, Math.floor(((i * this.#spacing) / length_m) * grip.length))]);
    }
    const lost = timeLost(lap, reference);
    const rates = lost.map((_, i) => {
      const [from, to] = [Math.max(0, i - RATE_REACH), Math.min(lost.length - 1, i + RATE_REACH)];
      return (100 * (lost[to] - lost[from])) / ((to - from) * this.#spacing);
    });
    const full = Math.max(0.01, rates.map(Math.abs).sort((a, b) => a - b)[Math.floor(0.95 * rates.length)]);
    [part("scale-low").textContent, part("scale-high").textContent] = ["gains", `loses ${full.toFixed(2)} s in 100 m`];
    return (i) => lossColour(rates[i] / full);
  }

  #visible() {
    const [from, to] = (this.#shown?.range ?? [0, 0]).map((s) => Math.round(s / this.#spacing));
    return Array.from({ length: to - from + 1 }, (_, i) => from + i);
  }

  /**
   * Puts the stretch that the plots show into a box, with north up or to the left, and returns the pixels to a metre.
   * @param {number} width
   * @param {number} height
   */
  #fit(width, height) {
    const { road } = this.#data;
    const [x, y, heading] = [road.x, road.y, road.heading].map(unpack);
    const [[west, east], [south, north]] = [x, y].map((axis) => [Math.min, Math.max].map((end) => end(...this.#visible().map((i) => axis[i]))));
    const [across, down] = [east - west, north - south].map((span) => span + unpack(road.left)[0] + unpack(road.right)[0]);
    const [upright, turned] = [[across, down], [down, across]].map(([w, h]) => Math.min((width - 5 * em()) / w, (height - 4 * em()) / h));
    const scale = Math.max(upright, turned, 0.001);
    this.#pixel = (i, d = 0) => {
      const [e, n] = [x[i] - d * Math.sin(heading[i]) - (west + east) / 2, y[i] + d * Math.cos(heading[i]) - (south + north) / 2];
      return turned > upright ? [width / 2 - scale * n, height / 2 - scale * e] : [width / 2 + scale * e, height / 2 - scale * n];
    };
    return scale;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} centre
   * @param {string} colour
   */
  #ring(pen, [x, y], colour) {
    pen.beginPath();
    pen.arc(x, y, 0.45 * em(), 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: colour, lineWidth: 2 });
    pen.stroke();
  }
}
