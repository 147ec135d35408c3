// The token comes in the address's fragment. It is kept for this tab, and taken out of sight.
if (location.hash) {
  sessionStorage.setItem("token", location.hash.slice(1));
  history.replaceState(null, "", location.pathname + location.search);
}

// The address of another run on the same port differs only in its fragment, which alone loads nothing.
addEventListener("hashchange", () => location.reload());

export const TOKEN = sessionStorage.getItem("token");
const AUTHORIZATION = { Authorization: `Bearer ${TOKEN}` };
const TIMEOUT_MS = 20000;

/**
 * @param {string} path
 * @param {RequestInit} request
 */
async function call(path, request) {
  const response = await fetch(path, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** @param {Record<string, string | number>} query */
export function ask(query) {
  const words = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]));
  return call(`feed?${words}`, { headers: AUTHORIZATION });
}

/**
 * @param {Record<string, unknown>} order
 * @returns {Promise<{accepted: boolean, detail: string}>}
 */
export function command(order) {
  const headers = { ...AUTHORIZATION, "Idempotency-Key": crypto.randomUUID(), "Content-Type": "application/json" };
  return call("command", { method: "POST", headers, body: JSON.stringify(order) });
}

/** @param {unknown} failure */
export const reason = (failure) =>
  failure instanceof Error && failure.name === "Error" ? failure.message : "The pit wall's server does not answer.";
