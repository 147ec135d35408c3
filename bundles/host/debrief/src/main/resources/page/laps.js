import { pedals } from "./strip.js";

/**
 * What Java's PageData holds.
 *
 * @typedef {{decimals: number, changes: number[]}} Packed
 * @typedef {{source: string, car: string, number: number, time_s: number, sectors_s: number[]}} LapRow
 * @typedef {{time_s: number, brake_s_m?: number, least_speed_mps: number, throttle_s_m?: number, grip_used: number,
 *   understeer_deg?: number, line_error_m: number}} CornerFigures
 * @typedef {{quantity: string, unit: string, measured: number, predicted: number, ratio: number, rms_error: number}} ModelCheck
 * @typedef {{label: string, row: LapRow, start_s: number, corners: CornerFigures[], model: ModelCheck[], signals: Record<string, Packed>}} Lap
 * @typedef {import("./strip.js").Band & {apex: number, angle: number, sector: number}} Corner
 * @typedef {Record<"x" | "y" | "heading" | "left" | "right", Packed> & {corners: Corner[]}} Road
 * @typedef {{t_s: number, lap: number, s_m: number, corner: string, duration_s: number, kind: string, detail: string}} EventRow
 * @typedef {{car: {name: string, value: number, deviation: number, unit: string}[], expected_pct: number[], cautious_pct: number[]}} Learned
 * @typedef {{track: string, length_m: number, best_possible_s: number, lap: LapRow, laps: LapRow[], learned?: Learned,
 *   interventions: EventRow[], events: EventRow[], notes: string[]}} Debrief
 * @typedef {{debrief: Debrief, road: Road, laps: Lap[], findings: string[][][]}} PageData
 */

/** @type {WeakMap<Packed, number[]>} */
const UNPACKED = new WeakMap();

/** @param {Packed} packed */
export function unpack(packed) {
  let sum = 0;
  const values = UNPACKED.get(packed) ?? packed.changes.map((change) => (sum += change) / 10 ** packed.decimals);
  UNPACKED.set(packed, values);
  return values;
}

/**
 * The s of each of a lap's values.
 * @param {Lap} lap
 * @param {number} length of the track
 */
export const stations = (lap, length) => lap.signals.time_s.changes.map((_, i, all) => (i * length) / (all.length - 1));

/**
 * The time that a lap has lost to another by each station.
 * @param {Lap} lap
 * @param {Lap} reference
 */
export const timeLost = (lap, reference) => unpack(lap.signals.time_s).map((time, i) => time - unpack(reference.signals.time_s)[i]);

/**
 * A signal as it is plotted, which is nothing at all if the lap lacks it.
 * @param {Lap} lap
 * @param {string} signal
 * @param {Lap} reference
 * @returns {(number | null)[]}
 */
export function plotted(lap, signal, reference) {
  if (signal === "delta_s") return timeLost(lap, reference);
  if (!Object.hasOwn(lap.signals, signal)) return lap.signals.time_s.changes.map(() => null);
  const values = unpack(lap.signals[signal]);
  return signal === "throttle_pct" ? pedals(values, lap.signals.brake_pct && unpack(lap.signals.brake_pct)) : values;
}

/**
 * Red for 1, grey for 0 and blue for −1.
 * @param {number} part
 */
export function lossColour(part) {
  const end = part > 0 ? [255, 70, 60] : [50, 170, 255];
  return `rgb(${[128, 138, 152].map((grey, i) => Math.round(grey + Math.min(1, Math.abs(part)) * (end[i] - grey))).join(" ")})`;
}

/**
 * The colour of a grip in per cent of the car file's: red a fifth below it, and blue a fifth above.
 * @param {number} percent
 */
export const gripColour = (percent) => lossColour((100 - percent) / 20);
