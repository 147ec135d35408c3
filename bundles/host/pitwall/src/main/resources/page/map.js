/** @import {View} from "./types.js" */
import { carColour } from "./colours.js";
import { INK, em, fill, find, make, part, stroke, surface, swatch, trace } from "./dom.js";
import { gripColour } from "./laps.js";
import { points } from "./store.js";
import { zonesOf } from "./zones.js";

/** From the bottom up. A layer that a plugin has named is drawn as OTHER. */
const LAYERS = [
  { kind: "paths:blocked", label: "blocked", colour: "#ff636999", width: 1 },
  { kind: "paths:free", label: "free", colour: "#4cc38aaa", width: 1 },
  { kind: "paths:predicted", label: "predicted", colour: "#f2c14ecc", width: 1.5, dash: [5, 5] },
  { kind: "paths:supervisor", label: "supervisor", colour: "#ff4df0", width: 3 },
  { kind: "paths:plan", label: "plan", colour: "#ffffff", width: 2.5 },
];
const OTHER = { colour: "#52a9ffaa", width: 1, dash: undefined };
const GHOST = "#c89bff";
const PATHS_LAST_S = 1;

/** In units of the text's size. */
const DASH_WIDTH = 15;
const INSET = { width: 13, height: 9.5, margin: 1.4, padding: 0.8 };

/** The track from above: whole, or close behind one car, which then drives to the right. */
export class TrackMap {
  #canvas = find("map", HTMLCanvasElement);
  #following = true;
  #pixelsPerMetre = 0.45 * em();

  constructor() {
    const follow = part("follow");
    follow.addEventListener("click", () => {
      this.#following = !this.#following;
      follow.setAttribute("aria-pressed", String(this.#following));
    });
    this.#canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.#pixelsPerMetre = Math.min(40, Math.max(0.5, this.#pixelsPerMetre * Math.exp(-event.deltaY / 500)));
    }, { passive: false });
    const keys = [...LAYERS].reverse().map(({ label, colour }) => make("span", "", swatch(colour), label));
    fill(part("legend"), [...keys, make("span", "", "▭ as tracked"), make("span", "", swatch(gripColour(80)), "less grip"), make("span", "", swatch(INK.warn), "zone")]);
  }

  /** @param {View} view */
  draw(view) {
    const { pen, width, height } = surface(this.#canvas);
    const own = view.store.motion(view.car, view.now);
    if (!this.#following || !own) {
      drawScene(pen, view, fitted(view, DASH_WIDTH * em(), 2 * em(), width - (DASH_WIDTH + 2) * em(), height - 5 * em()), true);
      return;
    }
    const scale = this.#pixelsPerMetre;
    const camera = new DOMMatrix().translate(0.35 * width, 0.68 * height).scale(scale, -scale).rotate((-own.yaw * 180) / Math.PI);
    drawScene(pen, view, camera.translate(-own.x, -own.y), true);
    pen.fillStyle = "#131922e0";
    pen.beginPath();
    const [across, down, margin, padding] = [INSET.width, INSET.height, INSET.margin, INSET.padding].map((size) => size * em());
    pen.roundRect(width - across - margin - padding, margin - padding, across + 2 * padding, down + 2 * padding, 8);
    pen.fill();
    drawScene(pen, view, fitted(view, width - across - margin, margin, across, down), false);
  }
}

/**
 * The camera that puts the whole track in a box, with its longer side across.
 * @param {View} view
 * @param {number} left
 * @param {number} top
 * @param {number} width
 * @param {number} height
 */
function fitted(view, left, top, width, height) {
  const line = [...view.store.pieces.values()].flatMap((piece) => piece.line.filter((_, i) => i % 8 === 0));
  const [[west, east], [south, north]] = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...line.map((p) => p[axis]))));
  const turned = north - south > east - west;
  const [long, short] = turned ? [north - south, east - west] : [east - west, north - south];
  const scale = Math.min(width / long, height / short);
  const camera = new DOMMatrix().translate(left + width / 2, top + height / 2).scale(scale, -scale).rotate(turned ? 90 : 0);
  return camera.translate(-(west + east) / 2, -(south + north) / 2);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {View} view
 * @param {DOMMatrix} camera from metres to pixels
 * @param {boolean} detailed
 */
function drawScene(pen, view, camera, detailed) {
  const { a, b, c, d, e, f } = camera;
  /** @param {number[][]} path */
  const project = (path) => path.map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);
  const scale = Math.hypot(a, b);
  const close = scale > 1.5;
  drawRoad(pen, view, project, close);
  drawGripAndZones(pen, view, project, close);
  if (detailed) drawPaths(pen, view, project);
  Object.assign(pen, { fillStyle: INK.text, textAlign: "center" });
  for (const { name, x, y, outward } of detailed ? view.store.corners.values() : []) {
    const reach = (1.2 * em()) / scale;
    const [[across, down]] = project([[x + reach * Math.cos(outward), y + reach * Math.sin(outward)]]);
    pen.fillText(name, across, down);
  }
  view.venue.cars.forEach((starter, car) => {
    const motion = view.store.motion(car, view.now);
    if (!motion) return;
    const [[x, y]] = project([[motion.x, motion.y]]);
    pen.fillStyle = motion.stale ? INK.dim : carColour(view.venue, car);
    pen.beginPath();
    if (close) trace(pen, project(placed(BODY, [motion.x, motion.y, motion.yaw], starter)));
    else pen.arc(x, y, (car === view.car ? 4.5 : 3) + Number(detailed), 0, 2 * Math.PI);
    pen.fill();
    pen.textAlign = "center";
    if (close) pen.fillText(starter.name, x, y - 12 - scale);
  });
  const seen = close ? (view.store.motion(view.car, view.now)?.opponents ?? []) : [];
  stroke(pen, seen.map((pose) => project(placed(BOX, pose, view.venue.cars[view.car]))), "#dfe6ee99", 1);
  for (const pose of detailed ? (view.store.motion(view.car, view.now)?.ghosts ?? []) : []) {
    const [[x, y]] = project([pose]);
    stroke(pen, [project(placed(BOX, pose, view.venue.cars[view.car]))], GHOST, close ? 1.5 : 6, close ? [4, 3] : undefined);
    Object.assign(pen, { fillStyle: GHOST, textAlign: "center" });
    pen.fillText("ghost", x, y - 12 - scale);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {View} view
 * @param {(path: number[][]) => number[][]} project
 * @param {boolean} close
 */
function drawRoad(pen, view, project, close) {
  const pieces = [...view.store.pieces.values()];
  const lines = pieces.map((piece) => project(piece.line));
  const first = view.store.pieces.get("piece:0");
  const startLine = first ? [project([first.left[0], first.right[0]])] : [];
  if (!close) {
    stroke(pen, lines, "#3c4a5d", 5);
    stroke(pen, startLine, INK.text, 2);
    return;
  }
  const lane = pieces.filter(({ pits }) => pits.length > 0);
  pen.beginPath();
  lane.forEach(({ pits, left, right }) => trace(pen, project([...pits, ...[...(view.venue.pit_side > 0 ? left : right)].reverse()])));
  pen.fillStyle = "#18202b";
  pen.fill();
  stroke(pen, lane.map(({ pits }) => project(pits)), "#445367", 1.5);
  const edges = pieces.map((piece) => [project(piece.left), project(piece.right)]);
  pen.beginPath();
  edges.forEach(([left, right]) => trace(pen, [...left, ...[...right].reverse()]));
  pen.fillStyle = "#1f2834";
  pen.fill();
  // Marks across the road show the speed, where the edges alone would seem to stand still.
  stroke(pen, edges.flatMap(([left, right]) => left.flatMap((point, i) => (i % 8 === 0 ? [[point, right[i]]] : []))), "#28333f", 1);
  stroke(pen, edges.flat(), "#6c7b8f", 1.5);
  stroke(pen, lines, "#44536799", 1.5);
  stroke(pen, startLine, INK.text, 5, [5, 5]);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {View} view
 * @param {(path: number[][]) => number[][]} project
 */
function drawPaths(pen, view, project) {
  const others = [...view.store.layers].filter((kind) => LAYERS.every((layer) => layer.kind !== kind));
  for (const { kind, colour, width, dash } of [...others.map((other) => ({ kind: other, ...OTHER })), ...LAYERS]) {
    /** @type {import("./types.js").Message<number[][]> | undefined} */
    const message = view.store.at(kind, view.car, view.now);
    if (message && view.now - message.t < PATHS_LAST_S) {
      stroke(pen, message.body.map((steps) => project(points(steps))), colour, width, dash);
    }
  }
}

/**
 * The grip that the chosen car's estimator has found, and its zones. Close by, they run along the edges.
 * @param {CanvasRenderingContext2D} pen
 * @param {View} view
 * @param {(path: number[][]) => number[][]} project
 * @param {boolean} close
 */
function drawGripAndZones(pen, view, project, close) {
  const { store, venue, car, now } = view;
  const pieces = Array.from({ length: venue.pieces }, (_, i) => store.pieces.get(`piece:${i}`));
  if (pieces.includes(undefined)) return;
  const [left, right, line] = /** @type {const} */ (["left", "right", "line"]).map((key) => project(pieces.flatMap((piece) => piece?.[key].slice(0, -1) ?? [])));
  /** @type {(path: number[][], from: number, to: number) => number[][]} The ends are parts of the lap. */
  const stretch = (path, from, to) => {
    const [first, last] = [from, to < from ? to + 1 : to].map((end) => Math.round(end * path.length));
    return Array.from({ length: last - first + 1 }, (_, i) => path[(first + i) % path.length]);
  };
  const zones = zonesOf(view).map(({ from_s_m, to_s_m }) => stretch(close ? right : line, from_s_m / venue.length_m, to_s_m / venue.length_m));
  stroke(pen, zones, INK.warn, close ? 4 : 10);
  /** @type {number[]} */
  const grip = store.at("estimate", car, now)?.body.expected_pct ?? [];
  grip.forEach((percent, i) => stroke(pen, [stretch(close ? left : line, i / grip.length, (i + 1) / grip.length)], gripColour(percent), 5));
}

/** Outlines in halves of a car's length and width: an open-wheeled car, and a box around one. */
const HALF_BODY = [[1, 0.9], [0.86, 0.9], [0.84, 0.2], [0.72, 0.25], [0.72, 1], [0.44, 1], [0.44, 0.3], [0.15, 0.75], [-0.48, 0.7], [-0.48, 1], [-0.8, 1], [-0.8, 0.55], [-1, 0.55]];
const BODY = [...HALF_BODY, ...HALF_BODY.map(([x, y]) => [x, -y]).reverse()];
const BOX = [[1.15, 1.35], [-1.15, 1.35], [-1.15, -1.35], [1.15, -1.35], [1.15, 1.35]];

/**
 * @param {number[][]} outline
 * @param {number[]} pose x, y and yaw
 * @param {import("./types.js").Starter} size
 */
function placed(outline, [x, y, yaw], size) {
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  return outline
    .map(([along, across]) => [(along * size.length_m) / 2, (across * size.width_m) / 2])
    .map(([along, across]) => [x + along * cos - across * sin, y + along * sin + across * cos]);
}
