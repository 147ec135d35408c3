/** @import {Message, Corner, Field, RaceEvent, Motion, Piece, Venue} from "./types.js" */

const MAX_EVENTS = 20000;
const FASTEST_MPS = 120;

/** A car that has not been heard for this long is not drawn as moving, in seconds. */
export const LONGEST_SILENCE_S = 1.5;

/**
 * The points of a path that came as steps in decimetres.
 * @param {number[]} steps
 */
export function points(steps) {
  const path = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    x += steps[i];
    y += steps[i + 1];
    path.push([x / 10, y / 10]);
  }
  return path;
}

/**
 * How many of the messages are from a time or before it.
 * @param {Message<unknown>[]} series
 * @param {number} time
 */
function countUpTo(series, time) {
  let [low, high] = [0, series.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (series[middle].t <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Messages in order of time, in whatever order and however often they came. */
export class Store {
  /** @type {Venue | undefined} */
  venue;
  /** @type {Map<string, Record<keyof Piece, number[][]>>} */
  pieces = new Map();
  /** @type {Map<string, Corner>} */
  corners = new Map();
  /** @type {Message<Field> | undefined} The final standings. */
  result;
  /** @type {Map<number, Message<RaceEvent>>} */
  events = new Map();
  /** @type {Set<string>} The kinds of paths that have been seen. */
  layers = new Set();
  /** The time of the newest motion. */
  newest = -1;
  /** @type {Map<string, Message<any>[]>} */
  #series = new Map();

  /** @param {Message<any>} message */
  add(message) {
    const { kind, car, t, body } = message;
    if (kind === "venue") {
      this.venue = body;
    } else if (kind.startsWith("piece:")) {
      this.pieces.set(kind, { left: points(body.left), right: points(body.right), line: points(body.line), pits: points(body.pits) });
    } else if (kind.startsWith("corner:")) {
      this.corners.set(kind, body);
    } else if (kind === "result") {
      this.result = message;
    } else if (kind === "event") {
      this.events.set(body.id, message);
      this.events.delete(body.id - MAX_EVENTS);
    } else {
      const series = this.#of(kind, car);
      const place = countUpTo(series, t);
      if (series[place - 1]?.t !== t) series.splice(place, 0, message);
      if (kind.startsWith("paths:")) this.layers.add(kind);
      if (kind === "motion") this.newest = Math.max(this.newest, t);
    }
  }

  /**
   * Forgets all but a stretch of time.
   * @param {number} from
   * @param {number} to
   */
  keep(from, to) {
    this.#series.forEach((series, key) => this.#series.set(key, series.filter(({ t }) => t >= from && t <= to)));
  }

  /**
   * The last message of a kind up to a time.
   * @param {string} kind
   * @param {number} car
   * @param {number} time
   * @returns {Message<any> | undefined}
   */
  at(kind, car, time) {
    const series = this.#of(kind, car);
    return series[countUpTo(series, time) - 1];
  }

  /**
   * @param {number} car
   * @param {number} from
   * @param {number} to
   * @returns {Message<Motion>[]}
   */
  motions(car, from, to) {
    const series = this.#of("motion", car);
    return series.slice(countUpTo(series, from), countUpTo(series, to));
  }

  /**
   * A car and the opponents that it sees, moved on smoothly towards its next message.
   * @param {number} car
   * @param {number} time
   * @returns {(Motion & {stale: boolean}) | undefined}
   */
  motion(car, time) {
    /** @type {Message<Motion>[]} */
    const series = this.#of("motion", car);
    const place = countUpTo(series, time);
    const [before, after] = [series[place - 1], series[place]];
    if (!before) return undefined;
    if (!after || after.t - before.t > LONGEST_SILENCE_S) return { ...before.body, stale: time - before.t > LONGEST_SILENCE_S };
    const share = (time - before.t) / (after.t - before.t);
    const { x, y, yaw } = before.body;
    const [dx, dy] = [share * (after.body.x - x), share * (after.body.y - y)];
    const turn = Math.atan2(Math.sin(after.body.yaw - yaw), Math.cos(after.body.yaw - yaw));
    /** @param {"opponents" | "ghosts"} cars */
    const moved = (cars) => before.body[cars].map((old, i) => towards(old, after.body[cars][i], share, FASTEST_MPS * (time - before.t)));
    return { ...before.body, x: x + dx, y: y + dy, yaw: yaw + share * turn, opponents: moved("opponents"), ghosts: moved("ghosts"), stale: false };
  }

  /**
   * @param {string} kind
   * @param {number} car
   */
  #of(kind, car) {
    const key = `${car} ${kind}`;
    const series = this.#series.get(key) ?? [];
    this.#series.set(key, series);
    return series;
  }
}

/**
 * Part of the way to an opponent's next place, unless that is too far to be the same car.
 * @param {number[]} from
 * @param {number[] | undefined} to
 * @param {number} share
 * @param {number} reach
 */
function towards(from, to, share, reach) {
  const [dx, dy] = to ? [share * (to[0] - from[0]), share * (to[1] - from[1])] : [0, 0];
  return Math.hypot(dx, dy) > reach ? from : [from[0] + dx, from[1] + dy, from[2]];
}
