/** @import {Lap, PageData} from "./laps.js" */
/** @import {Curve} from "./strip.js" */
import { INK, fill, find, make, onPick, part } from "./dom.js";
import { LAP_COLOUR, LapMap, REFERENCE_COLOUR } from "./lapmap.js";
import { plotted, stations } from "./laps.js";
import { COMPANIONS, Strip } from "./strip.js";
import { drawCorners, drawLaps, drawModel, eventRows, lapTime, learnedRows, lossClass, signed } from "./tables.js";

const FIRST_SIGNALS = ["delta_s", "speed_mps", "throttle_pct", "steer_deg", "grip_used_pct"];

/** In metres: the closest zoom, and what is shown to each side of an event. */
const CLOSEST_M = 20;
const AROUND_EVENT_M = 200;

/**
 * @param {Lap} lap
 * @param {Lap} reference
 * @param {string} signal
 * @returns {Curve[]}
 */
function curvesOf(lap, reference, signal) {
  const own = { colour: LAP_COLOUR, values: plotted(lap, signal, reference) };
  if (signal === "delta_s") return [{ ...own, fill: `${LAP_COLOUR}26` }];
  const companion = signal === "throttle_pct" ? "" : (COMPANIONS.get(signal) ?? "");
  const expected = companion in lap.signals ? [{ colour: INK.dim, dash: [4, 4], values: plotted(lap, companion, reference) }] : [];
  return [...expected, { colour: REFERENCE_COLOUR, values: plotted(reference, signal, reference) }, own];
}

/** @param {PageData} data */
function drawFixedParts({ debrief, laps }) {
  document.title = `Debrief: ${debrief.lap.car} at ${debrief.track}`;
  part("venue").textContent = `${debrief.track} · ${(debrief.length_m / 1000).toFixed(3)} km`;
  part("possible").textContent = `best corners together ${lapTime(debrief.best_possible_s)}`;
  const files = new Set(laps.map(({ row }) => row.source).filter((source) => source !== "limit"));
  const names = new Set([...files].map((source) => source.replace(/.*\//, "")));
  const ordered = [...laps.entries()].sort(([, a], [, b]) => a.row.source.localeCompare(b.row.source) || a.row.car.localeCompare(b.row.car) || a.row.number - b.row.number);
  ["lap", "reference"].forEach((id, chosen) => part(id).append(...ordered.map(([i, { label, row }]) => {
    const file = files.size > 1 && files.has(row.source) ? `${names.size > 1 ? row.source.replace(/.*\//, "") : row.source}: ` : "";
    return new Option(`${file}${label} · ${lapTime(row.time_s)}`, String(i), false, i === chosen);
  })));
  fill(part("learned"), learnedRows(debrief.learned));
  fill(part("interventions"), eventRows(debrief.interventions, 0));
  fill(part("events"), eventRows(debrief.events, debrief.interventions.length));
  fill(part("notes"), [debrief.lap.source, ...debrief.notes].map((note) => make("li", "dim", note)));
  part("no-learned").hidden = Boolean(debrief.learned);
  part("no-interventions").hidden = debrief.interventions.length > 0;
  part("other-events").hidden = debrief.events.length === 0;
}

/** @param {PageData} data */
export function showDebrief(data) {
  const { debrief, laps, road } = data;
  const [lapChoice, referenceChoice] = ["lap", "reference"].map((id) => find(id, HTMLSelectElement));
  const x = stations(laps[0], debrief.length_m);
  const events = [...debrief.interventions, ...debrief.events];
  const signals = FIRST_SIGNALS.filter((signal) => signal === "delta_s" || signal in laps[0].signals);
  const strips = signals.map((signal, i) => new Strip(part("plots"), signal, { names: i === 0, axis: i === signals.length - 1 }));
  const map = new LapMap(data);
  let range = [0, debrief.length_m];

  /** @type {(lap: Lap, number: number) => boolean} */
  const isOwn = ({ row }, number) => row.source === debrief.lap.source && row.car === debrief.lap.car && row.number === number;

  function draw() {
    const [own, other] = [lapChoice, referenceChoice].map((choice) => Number(choice.value));
    const [lap, reference] = [laps[own], laps[other]];
    const marks = debrief.interventions.filter((event) => isOwn(lap, event.lap)).map((event) => ({ x: event.s_m, colour: "#d2adff" }));
    const loss = lap.row.time_s - reference.row.time_s;
    Object.assign(part("loss"), { className: `figure ${lossClass(loss)}`, textContent: `${signed(loss, 3)} s` });
    const findings = data.findings[own][other];
    fill(part("findings"), (findings.length > 0 ? findings : ["No corner loses time to the reference."]).map((text) => make("li", "", text)));
    for (const strip of strips) {
      strip.offer([...new Set(["delta_s", ...Object.keys(lap.signals), ...Object.keys(reference.signals)])]);
      strip.draw({ x, curves: curvesOf(lap, reference, strip.signal), range, unit: "m", bands: road.corners, marks });
    }
    map.draw({ lap, reference, range, marks });
    part("whole").hidden = range[1] - range[0] >= debrief.length_m;
    drawCorners(data, lap, reference);
    drawLaps(data, lap);
    drawModel(lap);
  }

  /** @param {number[]} [wanted] */
  function zoom([from, to] = [0, debrief.length_m]) {
    const start = Math.max(0, Math.min(from, debrief.length_m - CLOSEST_M));
    range = [start, Math.min(debrief.length_m, Math.max(to, start + CLOSEST_M))];
    draw();
    scrollTo({ top: 0 });
  }

  strips.forEach((strip) => Object.assign(strip, { onZoom: zoom, onChoice: draw }));
  strips[0].onCursor = (station) => {
    map.point(station);
    const s = x[station ?? -1];
    part("place").textContent = s === undefined ? "" : `${road.corners.find((corner) => s <= corner.to)?.name ?? ""} · ${s.toFixed(0)} m`;
  };
  map.onPoint = (s) => strips.forEach((strip) => strip.point(s));
  [lapChoice, referenceChoice].forEach((choice) => choice.addEventListener("change", draw));
  part("whole").addEventListener("click", () => zoom());
  onPick(part("corners"), "corner", (i) => zoom([road.corners[i].from, road.corners[i].to]));
  onPick(part("laps"), "lap", (i) => {
    lapChoice.value = String(i);
    zoom(range);
  });
  onPick(part("happenings"), "event", (i) => {
    const index = laps.findIndex((lap) => isOwn(lap, events[i].lap));
    if (index < 0) return;
    lapChoice.value = String(index);
    zoom([events[i].s_m - AROUND_EVENT_M, events[i].s_m + AROUND_EVENT_M]);
  });
  drawFixedParts(data);
  draw();
}
