/** @import {Venue} from "./types.js" */
import { INK } from "./dom.js";

const PALETTE = new Map([
  ["red", "#ff6369"], ["blue", "#52a9ff"], ["green", "#4cc38a"], ["orange", "#ff9f43"], ["purple", "#bf8cff"], ["yellow", "#f5e05a"],
  ["teal", "#35d0c5"], ["pink", "#ff8ac4"], ["brown", "#c79a72"], ["grey", "#aab4c0"], ["lime", "#b4e04c"], ["navy", "#7386ff"],
]);

/**
 * A car that is named after a colour has that colour, and the others take those that are left.
 * @param {Venue} venue
 * @param {number} car
 */
export function carColour(venue, car) {
  if (car < 0) return INK.dim;
  const names = venue.cars.map(({ name }) => name.toLowerCase());
  const free = [...PALETTE].filter(([name]) => !names.includes(name)).map(([, colour]) => colour);
  return PALETTE.get(names[car]) ?? free[names.slice(0, car).filter((name) => !PALETTE.has(name)).length % free.length] ?? INK.text;
}
