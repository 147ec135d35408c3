/** @import {Message, Field, RaceEvent, Health, View} from "./types.js" */
import { carColour } from "./colours.js";
import { clock, fill, find, make, part, swatch } from "./dom.js";
import { lossClass, signed } from "./tables.js";

const MPH_PER_MPS = 2.23694;

const STANDING_MPS = 0.5;

/** The scrubber stops up to this many seconds short of a recording's end. */
const END_S = 0.1;
const EVENTS_SHOWN = 100;
const ROUTINE = ["lap", "overtake"];

/** @type {Record<string, "bad" | "warn">} */
export const SEVERITY = {
  "collision": "bad", "off-track": "bad", "safe-stop": "bad", "fallback": "bad", "strategy-failed": "bad", "swap-failed": "bad",
  "fault": "warn", "flag": "warn", "penalty": "warn", "warning": "warn", "slow-down": "warn", "supervisor": "warn", "stop-bundle": "warn",
};

/**
 * @param {View} view
 * @returns {{field?: Field, final: boolean}}
 */
function fieldOf({ store, now }) {
  return store.result && now >= store.result.t - END_S ? { field: store.result.body, final: true } : { field: store.at("field", -1, now)?.body, final: false };
}

/**
 * Why a car is ordered to stand; nothing if it is not. A concern that only warns or slows it is no reason.
 * @param {Health | undefined} health
 * @param {View["store"]} store
 */
export function whyStanding(health, store) {
  if (health?.speed_limit_mps !== 0) return "";
  const milder = [...store.events.values()].filter(({ body }) => ["warning", "slow-down"].includes(body.kind)).map(({ body }) => body.detail);
  return health.concerns.filter((concern) => !milder.includes(concern)).join("; ") || "its speed limit is 0 m/s";
}

/** @param {View} view */
export function drawHeader(view) {
  const { store, venue, now, car } = view;
  const health = view.health?.body;
  const leader = fieldOf(view).field?.standings[0];
  part("venue").textContent = `${venue.track} · ${(venue.length_m / 1000).toFixed(3)} km`;
  part("lap").textContent = leader ? `Lap ${Math.min(venue.laps, leader.laps + 1)} / ${venue.laps}` : "";
  part("clock").textContent = clock(now);
  const flags = [health?.track_flag, health?.vehicle_flag].flatMap((flag) => (flag && flag !== "none" ? [flag] : []));
  const ghosts = store.motion(car, now)?.ghosts.length ? ["ghosts"] : [];
  fill(part("flags"), [...flags, ...ghosts].map((flag) => make("span", `chip ${flag}`, flag.replace("-", " "))));
}

/** @param {View} view */
export function drawDash({ store, venue, now, car, health }) {
  const motion = store.motion(car, now);
  const signals = motion?.signals;
  const [delta, why] = [signals?.delta_s, signals && signals.speed_mps < STANDING_MPS ? whyStanding(health?.body, store) : ""];
  fill(part("delta"), delta === undefined ? [] : [make("b", lossClass(delta), `${signed(delta, 2)} s`), make("span", "dim", " to its best lap")]);
  part("standing").textContent = why && `Held: ${why}`;
  part("corner").textContent = motion ? ([...store.corners.values()].find(({ from, to }) => motion.s >= from && motion.s < to)?.name ?? "") : "";
  part("car").replaceChildren(swatch(carColour(venue, car)), venue.cars[car].name);
  part("speed").textContent = signals?.speed_mps.toFixed(1) ?? "–";
  part("customary").textContent = signals ? `${(signals.speed_mps * 3.6).toFixed(0)} km/h · ${(signals.speed_mps * MPH_PER_MPS).toFixed(0)} mph` : "";
  part("gear").textContent = signals?.gear.toFixed(0) ?? "–";
  find("throttle", HTMLMeterElement).value = signals?.throttle_pct ?? 0;
  find("brake", HTMLMeterElement).value = signals?.brake_pct ?? 0;
}

/** @param {View} view */
export function drawStandings(view) {
  const { venue, car: chosen } = view;
  const { field, final } = fieldOf(view);
  part("standings-title").textContent = final ? "Final standings" : "Standings";
  const standings = field?.standings ?? [];
  const quickest = Math.min(...standings.map((row) => row.best_s ?? Infinity));
  fill(part("standings"), standings.map(({ car, status, behind_m, gap_s, last_s, best_s, penalty_s }, i) => {
    const finished = status === "finished";
    const behind = gap_s === undefined ? (finished || behind_m < 0 ? status : `+${behind_m} m`) : `+${gap_s.toFixed(finished ? 3 : 2)}`;
    const gap = i > 0 ? behind : finished ? "winner" : "leader";
    const row = make("tr", car === chosen ? "chosen" : "",
      make("td", "dim", String(i + 1)),
      make("td", "name", swatch(carColour(venue, car)), venue.cars[car].name, penalty_s ? make("span", "warn", ` +${penalty_s} s`) : ""),
      finished || status === "running" ? make("td", status, gap) : make("td", "bad", status),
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
 * @param {Message<RaceEvent>} event
 * @param {View} view
 */
function eventRow({ t, car, body }, { venue, now, marked }) {
  const who = car < 0 ? [] : [swatch(carColour(venue, car)), `${venue.cars[car].name} `];
  const detail = body.lap_s === undefined ? body.detail : `${body.detail} in ${body.lap_s.toFixed(3)} s`;
  const what = make("b", SEVERITY[body.kind] ?? "", body.kind === "overtake" ? "" : `${body.kind.replace("-", " ")} `);
  const when = make("span", "dim", clock(t), " ", body.corner ?? "");
  const row = make("li", body.id === marked?.body.id ? "marked" : t > now ? "future" : "", when, make("span", "", ...who, what, detail));
  row.dataset.event = String(body.id);
  row.tabIndex = 0;
  return row;
}
