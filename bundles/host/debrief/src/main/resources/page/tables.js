/** @import {CornerFigures, EventRow, Lap, Learned, PageData} from "./laps.js" */
import { fill, make, part } from "./dom.js";

/**
 * @param {number} value
 * @param {number} decimals
 */
export const signed = (value, decimals) => `${Number(value.toFixed(decimals)) < 0 ? "−" : "+"}${Math.abs(value).toFixed(decimals)}`;

/** @param {number} seconds */
export const lapTime = (seconds) => `${Math.floor(Math.round(seconds * 1000) / 60000)}:${((Math.round(seconds * 1000) % 60000) / 1000).toFixed(3).padStart(6, "0")}`;

/** @param {number} loss */
export const lossClass = (loss) => (loss >= 0.005 ? "bad" : loss <= -0.005 ? "good" : "dim");

/**
 * A row whose first cell is a name. With a key, it can be picked.
 * @param {(string | HTMLElement)[]} cells
 * @param {[string, number]} [key]
 */
function tableRow(cells, key) {
  const row = make("tr", "", ...cells.map((cell, i) => (cell instanceof HTMLTableCellElement ? cell : make("td", i === 0 ? "name" : "", cell))));
  if (key) [row.dataset[key[0]], row.tabIndex] = [String(key[1]), 0];
  return row;
}

/**
 * @param {PageData} data
 * @param {Lap} lap
 * @param {Lap} reference
 */
export function drawCorners({ road }, lap, reference) {
  const losses = road.corners.map((_, i) => lap.corners[i].time_s - reference.corners[i].time_s);
  const most = Math.max(0.01, ...losses.map(Math.abs));
  fill(part("corners"), road.corners.map(({ name, sector, from, to }, i) => {
    /** @type {(figure: (corner: CornerFigures) => number | undefined, decimals: number) => HTMLElement[]} */
    const both = (figure, decimals) => [lap, reference].map((one, k) => make("td", k ? "reference" : "", figure(one.corners[i])?.toFixed(decimals) ?? "–"));
    const bar = make("i", losses[i] < 0 ? "bar gain" : "bar");
    bar.style.width = `${(100 * Math.abs(losses[i])) / most}%`;
    return tableRow([
      name, `S${sector}`, `${from.toFixed(0)}–${to.toFixed(0)}`, make("td", lossClass(losses[i]), signed(losses[i], 3)), make("td", "bars", bar),
      ...both((c) => c.brake_s_m, 0), ...both((c) => c.least_speed_mps, 1), ...both((c) => c.throttle_s_m, 0),
      ...both((c) => 100 * c.grip_used, 0), ...both((c) => c.understeer_deg, 2), ...both((c) => c.line_error_m, 2),
    ], ["corner", i]);
  }));
}

/**
 * @param {PageData} data
 * @param {Lap} shown
 */
export function drawLaps({ debrief, laps }, shown) {
  const best = Math.min(...debrief.laps.map((lap) => lap.time_s));
  const sectors = debrief.lap.sectors_s.map((_, i) => Math.min(...debrief.laps.map((lap) => lap.sectors_s[i])));
  fill(part("lap-headings"), ["Lap", "Time", ...sectors.map((_, i) => `S${i + 1}`)].map((heading, i) => make("th", i ? "" : "name", heading)));
  fill(part("laps"), debrief.laps.map(({ source, car, number, time_s, sectors_s }) => {
    const index = laps.findIndex(({ row }) => row.source === source && row.car === car && row.number === number);
    const times = sectors_s.map((time, i) => make("td", time === sectors[i] ? "quickest" : "", time.toFixed(3)));
    const row = tableRow([String(number), make("td", time_s === best ? "quickest" : "", lapTime(time_s)), ...times], index < 0 ? undefined : ["lap", index]);
    row.className = laps[index] === shown ? "chosen" : "";
    return row;
  }));
}

/** @param {Lap} lap */
export function drawModel({ model }) {
  part("no-model").hidden = model.length > 0;
  fill(part("model"), model.map(({ quantity, unit, measured, predicted, ratio, rms_error }) =>
    tableRow([`${quantity} (${unit})`, measured.toFixed(2), predicted.toFixed(2), `${(100 * ratio).toFixed(0)}%`, rms_error.toFixed(2)])));
}

/**
 * The estimator's values with their 95% intervals.
 * @param {Learned | undefined} learned
 */
export const learnedRows = (learned) =>
  (learned?.car ?? []).map(({ name, value, deviation, unit }) => tableRow([name, `${value.toFixed(3)} ${unit}`, make("td", "dim", `± ${(2 * deviation).toFixed(3)}`)]));

/**
 * @param {EventRow[]} events
 * @param {number} first the key of the first
 */
export const eventRows = (events, first) =>
  events.map(({ t_s, lap, s_m, corner, duration_s, kind, detail }, i) => tableRow([
    `${t_s.toFixed(1)} s`, `lap ${lap}`, `${corner}, ${s_m} m`, make("td", "kind", kind),
    make("td", "name", duration_s > 0 ? `${detail}, for ${duration_s.toFixed(1)} s` : detail),
  ], ["event", first + i]));
