/** @import {Field, Health, SensorHealth, SlotHealth, View} from "./types.js" */
import { fill, make, part } from "./dom.js";
import { learnedRows } from "./tables.js";

/** Health comes once a second, and looks old when some reports in a row are missing. */
const LASTS_S = 4;
const LOAD_SPAN_S = 3;

/** As parts of the nominal rate. Sensors that are not well are listed first. */
const GOOD_RATE = 0.85;
const POOR_RATE = 0.4;

/** @type {[string, number, ...string[]][]} A tile's name and decimals, and the gauges that it shows. */
const GAUGES = [
  ["Tyres", 0, "tyre temperature"],
  ["Fuel", 1, "fuel"],
  ["Oil", 0, "oil pressure"],
  ["Coolant", 0, "coolant temperature"],
  ["Fuel rail", 0, "fuel pressure"],
  ["Front kPa", 0, "front left tyre pressure", "front right tyre pressure"],
  ["Rear kPa", 0, "rear left tyre pressure", "rear right tyre pressure"],
  ["Battery", 1, "battery voltage"],
];

/** @param {View} view */
export function drawHealth(view) {
  const report = view.health;
  part("health").classList.toggle("old", !report || view.now - report.t > LASTS_S);
  /** @type {Health | undefined} */
  const health = report?.body;
  const concerns = (health?.concerns ?? []).map((concern) => make("li", "warn", concern));
  const ceiling = view.venue.cars[view.car].ceiling_mps ?? Infinity;
  const above = health && (health.speed_limit_mps ?? Infinity) > ceiling;
  const notes = above ? [make("li", "dim", `The ceiling of ${ceiling} m/s binds only limits from the pit wall. The profile has set this one.`)] : [];
  fill(part("concerns"), [...(health && concerns.length === 0 ? [make("li", "good", "Watchdogs: nothing to report")] : concerns), ...notes]);
  const learned = view.store.at("estimate", view.car, view.now)?.body;
  part("estimate").hidden = !learned;
  fill(part("learned"), learnedRows(learned));
  fill(part("tiles"), tiles(health, view));
  fill(part("slots"), (health?.slots ?? []).map(slotRow));
  fill(part("sensors"), [...(health?.sensors ?? [])].sort((a, b) => Number(isWell(a)) - Number(isWell(b))).map(sensorRow));
}

/**
 * @param {Health | undefined} health
 * @param {View} view
 */
function tiles(health, { store, venue, now, car }) {
  /** @type {(Field | undefined)[]} */
  const [earlier, latest] = [Math.max(0, now - LOAD_SPAN_S), now].map((time) => store.at("field", -1, time)?.body);
  const load = earlier && latest && latest.wall_s > earlier.wall_s ? (latest.cpu_s - earlier.cpu_s) / (latest.wall_s - earlier.wall_s) : undefined;
  return [
    tile("Limit", health?.speed_limit_mps, 1, "m/s"),
    tile("Wall's max", venue.cars[car].ceiling_mps, 1, "m/s"),
    tile("Position ±", health?.position_error_m, 2, "m"),
    tile("Grip", health && 100 * health.grip, 0, "%"),
    ...GAUGES.map(([name, decimals, ...labels]) => gauge(name, decimals, labels, health)),
    tile("CPU", load && 100 * load, 0, "%"),
    tile("Heap", latest?.heap_mb, 0, "MB"),
    tile("Late calls", health?.slots.reduce((sum, slot) => sum + slot.late, 0), 0, ""),
  ];
}

/**
 * @param {string} name
 * @param {number | undefined} value
 * @param {number} decimals
 * @param {string} unit
 */
function tile(name, value, decimals, unit) {
  return make("div", "", make("span", "dim", name), make("b", "", value === undefined ? "–" : `${value.toFixed(decimals)} ${unit}`));
}

/**
 * A gauge that a concern names stands out.
 * @param {string} name
 * @param {number} decimals
 * @param {string[]} labels
 * @param {Health | undefined} health
 */
function gauge(name, decimals, labels, health) {
  const levels = labels.map((wanted) => health?.gauges.find(({ label }) => label === wanted));
  const figures = levels.map((level) => level?.value.toFixed(decimals) ?? "–").join("/");
  const amiss = labels.some((label) => health?.concerns.some((concern) => new RegExp(`the ${label} (is|has)`).test(concern)));
  return make("div", amiss ? "amiss" : "", make("span", "dim", name), make("b", "", levels.length === 1 ? `${figures} ${levels[0]?.unit ?? ""}` : figures));
}

/** @param {SlotHealth} slot */
function slotRow({ slot, in_charge, fallback, warming_up, late, p99_ms }) {
  const name = make("td", in_charge ? "name" : "name bad", in_charge ?? "none", make("span", "warn", warming_up ? ` → ${warming_up}` : ""));
  name.title = fallback ? `Fallback: ${fallback}` : "No fallback";
  return make("tr", "", make("td", "name dim", slot), name, make("td", "", p99_ms.toFixed(2)), make("td", late > 0 ? "warn" : "dim", String(late)));
}

/** @param {SensorHealth} sensor */
function isWell({ hz, nominal_hz, solution = "rtk-fixed" }) {
  return hz >= GOOD_RATE * nominal_hz && solution === "rtk-fixed";
}

/** @param {SensorHealth} sensor */
function sensorRow({ name, hz, nominal_hz, solution }) {
  const share = hz / nominal_hz;
  const rate = share >= GOOD_RATE ? "good" : share >= POOR_RATE ? "warn" : "bad";
  const fix = solution === "rtk-fixed" ? "good" : solution === "none" ? "bad" : "warn";
  const row = make("li", "",
    make("span", "name", make("span", rate, "● "), name, make("span", fix, solution === "none" ? " no fix" : ` ${(solution ?? "").replace("rtk-", "")}`)),
    make("span", rate === "good" ? "dim" : rate, hz.toFixed(0)));
  row.title = `${hz} Hz of ${nominal_hz}`;
  return row;
}
