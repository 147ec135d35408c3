/** @import {Bulletin, Field, Happening, Health, View} from "./types.js" */
import { carColour, clock, fill, find, make, part, swatch } from "./dom.js";

const MPH_PER_MPS = 2.23694;

/** Above this speed a gap is the time that the car takes to cover it. */
const TIMED_GAP_MPS = 10;
const EVENTS_SHOWN = 100;
const ROUTINE = ["lap", "overtake"];

/** @type {Record<string, "bad" | "warn">} */
export const SEVERITY = {
  "collision": "bad", "off-track": "bad", "safe-stop": "bad", "fallback": "bad", "strategy-failed": "bad", "swap-failed": "bad",
  "fault": "warn", "flag": "warn", "warning": "warn", "slow-down": "warn", "stop-bundle": "warn",
};

/** @param {View} view */
export function drawHeader({ store, venue, now, car }) {
  /** @type {Health | undefined} */
  const health = store.at("health", car, now)?.body;
  /** @type {Field | undefined} */
  const field = store.at("field", -1, now)?.body;
  const leader = field?.standings[0];
  part("venue").textContent = `${venue.track} · ${(venue.length_m / 1000).toFixed(3)} km`;
  part("lap").textContent = leader ? `Lap ${Math.min(venue.laps, leader.laps + 1)} / ${venue.laps}` : "";
  part("clock").textContent = clock(now);
  const flags = [health?.track_flag, health?.vehicle_flag].flatMap((flag) => (flag && flag !== "none" ? [flag] : []));
  const ghosts = store.motion(car, now)?.ghosts.length ? ["ghosts"] : [];
  fill(part("flags"), [...flags, ...ghosts].map((flag) => make("span", `chip ${flag}`, flag.replace("-", " "))));
}

/** @param {View} view */
export function drawDash({ store, venue, now, car }) {
  const signals = store.motion(car, now)?.signals;
  part("car").replaceChildren(swatch(carColour(venue, car)), venue.cars[car].name);
  part("speed").textContent = signals?.speed_mps.toFixed(1) ?? "–";
  part("customary").textContent = signals ? `${(signals.speed_mps * 3.6).toFixed(0)} km/h · ${(signals.speed_mps * MPH_PER_MPS).toFixed(0)} mph` : "";
  part("gear").textContent = signals?.gear.toFixed(0) ?? "–";
  find("throttle", HTMLMeterElement).value = signals?.throttle_pct ?? 0;
  find("brake", HTMLMeterElement).value = signals?.brake_pct ?? 0;
}

/** @param {View} view */
export function drawStandings({ store, venue, now, car: chosen }) {
  /** @type {Field | undefined} */
  const field = store.at("field", -1, now)?.body;
  const standings = field?.standings ?? [];
  const quickest = Math.min(...standings.map((row) => row.best_s ?? Infinity));
  fill(part("standings"), standings.map(({ car, status, behind_m, last_s, best_s }, i) => {
    const speed = store.motion(car, now)?.signals.speed_mps ?? 0;
    const gap = i === 0 ? "leader" : speed > TIMED_GAP_MPS ? `+${(behind_m / speed).toFixed(2)} s` : `+${behind_m} m`;
    const row = make("tr", car === chosen ? "chosen" : "",
      make("td", "dim", String(i + 1)),
      make("td", "name", swatch(carColour(venue, car)), venue.cars[car].name),
      make("td", ["running", "finished"].includes(status) ? "" : "bad", status === "running" ? gap : status),
      make("td", "", last_s?.toFixed(3) ?? "–"),
      make("td", best_s === quickest ? "quickest" : "", best_s?.toFixed(3) ?? "–"));
    row.dataset.car = String(car);
    row.tabIndex = 0;
    return row;
  }));
}

/**
 * The events nearest to the present, the latest first. In a recording some lie ahead.
 * @param {View} view
 */
export function drawEvents(view) {
  const routine = find("routine", HTMLInputElement).checked;
  const events = [...view.store.events.values()].filter(({ body }) => routine || !ROUTINE.includes(body.kind));
  events.sort((a, b) => b.t - a.t || b.body.id - a.body.id);
  const ahead = events.filter(({ t }) => t > view.now).length;
  const first = Math.max(0, Math.min(ahead - EVENTS_SHOWN / 2, events.length - EVENTS_SHOWN));
  fill(part("events"), events.slice(first, first + EVENTS_SHOWN).map((event) => eventRow(event, view)));
}

/**
 * @param {Bulletin<Happening>} event
 * @param {View} view
 */
function eventRow({ t, car, body }, { venue, now }) {
  const who = car < 0 ? [] : [swatch(carColour(venue, car)), `${venue.cars[car].name} `];
  const detail = body.lap_s === undefined ? body.detail : `${body.detail} in ${body.lap_s.toFixed(3)} s`;
  const what = make("b", SEVERITY[body.kind] ?? "", body.kind === "overtake" ? "" : `${body.kind.replace("-", " ")} `);
  const row = make("li", t > now + 1 ? "future" : "", make("span", "dim", clock(t)), make("span", "", ...who, what, make("span", "dim", detail)));
  row.dataset.event = String(body.id);
  row.tabIndex = 0;
  return row;
}
