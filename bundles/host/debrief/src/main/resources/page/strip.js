import { INK, em, fill, make, offer, stroke } from "./dom.js";

/**
 * @typedef {{colour: string, values: (number | null)[], dash?: number[], fill?: string}} Curve
 * @typedef {{name: string, from: number, entry: number, exit: number, to: number}} Band
 * @typedef {{x: number[], curves: Curve[], range: number[], unit: string, bands?: Band[], marks?: {x: number, colour: string}[],
 *   rest?: number}} Drawing The values at the index `rest` are read out while the pointer is elsewhere.
 */

/** uPlot's own script sets this. */
const UPlot = Reflect.get(window, "uPlot");

/** A signal that is always drawn beside another. */
export const COMPANIONS = new Map([
  ["speed_mps", "planned_speed_mps"], ["throttle_pct", "brake_pct"], ["steer_deg", "model_steer_deg"],
  ["understeer_deg", "model_understeer_deg"], ["longitudinal_g", "model_longitudinal_g"], ["estimated_grip_pct", "cautious_grip_pct"],
]);

const UNITS = new Map([["mps", "m/s"], ["deg", "°"], ["degps", "°/s"], ["pct", "%"], ["m", "m"], ["g", "g"], ["s", "s"], ["ms", "ms"], ["rad", "rad"]]);
const TITLES = new Map([["throttle_pct", "throttle, and brake below zero (%)"], ["delta_s", "time lost (s)"], ["d_m", "place across the road (m)"]]);

/** @param {string} signal */
function signalTitle(signal) {
  const unit = UNITS.get(signal.replace(/.*_/, ""));
  return TITLES.get(signal) ?? (unit ? `${signal.replace(/_[^_]*$/, "")} (${unit})` : signal).replaceAll("_", " ");
}

/**
 * Throttle and brake as one curve, as an engineer reads them.
 * @param {(number | null)[]} throttle
 * @param {(number | null)[] | undefined} brake
 */
export const pedals = (throttle, brake) => throttle.map((value, i) => (value === null ? null : value - (brake?.[i] ?? 0)));

/** One plot with the choice of its signal. All the strips of a page share one cursor. */
export class Strip {
  /** @type {(index: number | undefined) => void} */
  onCursor = () => {};
  /** @type {(range: number[] | undefined) => void} */
  onZoom = () => {};
  onChoice = () => {};
  #select = make("select", "");
  #readout = make("output", "");
  #box = make("div", "");
  #labelled;
  /** @type {any} */
  #plot;
  #style = "";
  /** @type {Drawing} */
  #drawing = { x: [], curves: [], range: [0, 1], unit: "" };

  /**
   * @param {HTMLElement} parent
   * @param {string} signal
   * @param {{axis?: boolean, names?: boolean}} labelled whether it has the horizontal axis, and the corners' names
   */
  constructor(parent, signal, labelled) {
    this.#labelled = labelled;
    this.#select.setAttribute("aria-label", "Signal");
    this.#select.addEventListener("change", () => this.onChoice());
    this.#box.addEventListener("dblclick", () => this.onZoom(undefined));
    offer(this.#select, [signal], signalTitle);
    parent.append(make("div", "plot", this.#select, this.#readout, this.#box));
    new ResizeObserver(() => this.#plot?.setSize(this.#size())).observe(this.#box);
  }

  get signal() {
    return this.#select.value;
  }

  /** @param {string[]} signals */
  offer(signals) {
    offer(this.#select, [...new Set([...signals, this.signal])], signalTitle);
  }

  /** @param {Drawing} drawing */
  draw(drawing) {
    this.#drawing = drawing;
    const style = JSON.stringify([em(), drawing.curves.map(({ colour, dash }) => [colour, dash])]);
    const data = [drawing.x, ...drawing.curves.map((curve) => curve.values)];
    if (style === this.#style) {
      this.#plot.setData(data);
    } else {
      this.#plot?.destroy();
      [this.#style, this.#plot] = [style, new UPlot(this.#options(), data, this.#box)];
    }
    this.#read();
  }

  /** @param {number} x where the cursor is to stand */
  point(x) {
    this.#plot?.setCursor({ left: this.#plot.valToPos(x, "x"), top: 1 });
  }

  #size() {
    return { width: this.#box.clientWidth, height: this.#box.clientHeight };
  }

  #options() {
    const axis = { stroke: INK.dim, font: `${0.92 * em()}px system-ui, sans-serif`, ticks: { show: false }, grid: { stroke: INK.rule, width: 1 } };
    /** @type {(plot: unknown, ticks: number[]) => string[]} */
    const withUnit = (_, ticks) => ticks.map((tick) => (this.#labelled.axis ? `${tick} ${this.#drawing.unit}` : ""));
    return {
      ...this.#size(),
      padding: [(this.#labelled.names ? 1.3 : 0.5) * em(), em(), this.#labelled.axis ? 0 : 0.4 * em(), 0],
      legend: { show: false },
      pxAlign: false,
      cursor: { y: false, points: { show: false }, drag: { setScale: false }, sync: { key: "strips" } },
      scales: { x: { time: false, range: () => this.#drawing.range } },
      axes: [{ ...axis, size: this.#labelled.axis ? 1.6 * em() : 0, space: 6 * em(), values: withUnit }, { ...axis, size: 3.6 * em(), space: 1.5 * em() }],
      series: [{}, ...this.#drawing.curves.map(({ colour, dash, fill: area }) => ({ stroke: colour, dash, fill: area, width: em() / 8, points: { show: false } }))],
      hooks: {
        drawClear: [(/** @type {any} */ plot) => this.#backdrop(plot)],
        setCursor: [() => this.#read(), (/** @type {any} */ plot) => this.onCursor(plot.cursor.idx ?? undefined)],
        setSelect: [(/** @type {any} */ plot) => this.#zoom(plot)],
      },
    };
  }

  /** @param {any} plot */
  #zoom(plot) {
    const { left, width } = plot.select;
    plot.setSelect({ width: 0, height: 0 }, false);
    if (width > 4) this.onZoom([left, left + width].map((pixel) => plot.posToVal(pixel, "x")));
  }

  /** @param {any} plot */
  #backdrop(plot) {
    /** @type {{ctx: CanvasRenderingContext2D, bbox: DOMRect}} */
    const { ctx: pen, bbox } = plot;
    const { bands = [], marks = [], range: [from, to] } = this.#drawing;
    /** @param {number} x */
    const across = (x) => plot.valToPos(Math.max(from, Math.min(to, x)), "x", true);
    pen.save();
    Object.assign(pen, { font: `600 ${0.92 * em() * devicePixelRatio}px system-ui, sans-serif`, textAlign: "center", textBaseline: "bottom" });
    let taken = -Infinity;
    for (const { name, entry, exit } of bands.filter((band) => band.exit > from && band.entry < to)) {
      pen.fillStyle = "#ffffff0d";
      pen.fillRect(across(entry), bbox.top, across(exit) - across(entry), bbox.height);
      const [middle, half] = [(across(entry) + across(exit)) / 2, pen.measureText(name).width / 2];
      if (this.#labelled.names && middle - half > taken) {
        pen.fillStyle = INK.text;
        pen.fillText(name, middle, bbox.top - 2);
        taken = middle + half + 2;
      }
    }
    for (const { x, colour } of marks.filter((mark) => mark.x >= from && mark.x <= to)) {
      stroke(pen, [[[across(x), bbox.top], [across(x), bbox.top + bbox.height]]], colour, devicePixelRatio, [4, 3]);
    }
    pen.restore();
  }

  #read() {
    const index = this.#plot?.cursor.idx ?? this.#drawing.rest;
    fill(this.#readout, index === undefined ? [] : this.#drawing.curves.map(({ values, colour }) => {
      const value = values[index];
      const figure = make("span", "", value?.toFixed(this.signal === "delta_s" ? 3 : Math.abs(value) < 10 ? 2 : 1) ?? "–");
      figure.style.color = colour;
      return figure;
    }).reverse());
  }
}
