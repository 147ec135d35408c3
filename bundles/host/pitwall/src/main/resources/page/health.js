/** @import {Field, Health, SensorHealth, SlotHealth, View} from "./types.js" */
import { fill, make, part } from "./dom.js";

/** Health comes once a second, and looks old when some reports in a row are missing. */
const LASTS_S = 4;
const LOAD_SPAN_S = 3;

/** @param {View} view */
export function drawHealth(view) {
  const report = view.store.at("health", view.car, view.now);
  part("health").classList.toggle("old", !report || view.now - report.t > LASTS_S);
  /** @type {Health | undefined} */
  const health = report?.body;
  const concerns = (health?.concerns ?? []).map((concern) => make("li", "warn", concern));
  fill(part("concerns"), health && concerns.length === 0 ? [make("li", "good", "Watchdogs: nothing to report")] : concerns);
  fill(part("tiles"), tiles(health, view));
  fill(part("slots"), (health?.slots ?? []).map(slotRow));
  fill(part("sensors"), (health?.sensors ?? []).map(sensorRow));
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
    tile("Speed limit", health?.speed_limit_mps, 1, "m/s"),
    tile("Ceiling", venue.cars[car].ceiling_mps, 1, "m/s"),
    tile("Position ±", health?.position_error_m, 2, "m"),
    tile("Tyres", health?.tyres_c, 0, "°C"),
    tile("Grip", health && 100 * health.grip, 0, "%"),
    tile("Fuel", health?.fuel_l, 1, "l"),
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

/** @param {SlotHealth} slot */
function slotRow({ slot, in_charge, fallback, warming_up, late, p99_ms }) {
  const name = make("td", in_charge ? "name" : "name bad", in_charge ?? "none", make("span", "warn", warming_up ? ` → ${warming_up}` : ""));
  name.title = fallback ? `Fallback: ${fallback}` : "No fallback";
  return make("tr", "", make("td", "name dim", slot), name, make("td", "", p99_ms.toFixed(2)), make("td", late > 0 ? "warn" : "dim", String(late)));
}

/** @param {SensorHealth} sensor */
function sensorRow({ name, hz, nominal_hz, solution }) {
  const share = hz / nominal_hz;
  const rate = share >= 0.85 ? "good" : share >= 0.4 ? "warn" : "bad";
  const fix = solution === "rtk-fixed" ? "good" : solution === "none" ? "bad" : "warn";
  return make("tr", "",
    make("td", "name", make("span", rate, "● "), name),
    make("td", fix, solution === "none" ? "no fix" : (solution ?? "").replace("rtk-", "RTK ")),
    make("td", "", hz.toFixed(0), make("span", "dim", ` / ${nominal_hz.toFixed(0)}`)));
}
