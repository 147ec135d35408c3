/** What the page's address keeps across a reload: the car by its name, and of a recording the time and the laps. */

const query = new URLSearchParams(location.search);

/** @param {string} key */
export const recall = (key) => query.get(key);

/**
 * @param {string} key
 * @param {string} value nothing is kept of an empty one
 */
export function remember(key, value) {
  if ((recall(key) ?? "") === value) return;
  if (value) query.set(key, value);
  else query.delete(key);
  history.replaceState(null, "", `?${query}`);
}
