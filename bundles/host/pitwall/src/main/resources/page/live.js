import { ask, reason } from "./server.js";
import { LONGEST_SILENCE_S, Store } from "./store.js";

const POLL_MS = 100;
const RETRY_MS = 1000;
const KEPT_S = 60;

/** The picture runs this far behind the newest message, so that there is a next one to move towards. */
const DELAY_S = 0.3;

/** Running cars. */
export class Live {
  store = new Store();
  now = 0;
  #heardAt = -Infinity;
  #failure = "";
  #refused = 0;

  constructor() {
    void this.#poll();
  }

  /** @param {number} elapsed in seconds */
  advance(elapsed) {
    if (this.store.result) return void (this.now = this.store.result.t);
    const behind = this.store.newest - DELAY_S - this.now;
    const step = Math.abs(behind) > 1 ? behind : elapsed * (1 + 2 * behind);
    this.now = Math.max(0, Math.min(this.store.newest, this.now + step));
  }

  /** What the link's indicator says, and whether the picture is out of date. */
  state() {
    if (this.store.result) return { stale: false, text: "Finished" };
    const silence = (performance.now() - this.#heardAt) / 1000;
    if (silence <= LONGEST_SILENCE_S) return { stale: false, text: "● Live" };
    const waiting = this.#refused > 0 ? `${this.#refused} bad packets` : "Waiting for the cars";
    return { stale: true, text: this.#failure || (Number.isFinite(silence) ? `No data for ${silence.toFixed(0)} s` : waiting) };
  }

  async #poll() {
    for (let after = 0, run = 0; ; ) {
      try {
        const answer = await ask({ after });
        if (answer.run !== run) this.store = new Store();
        ({ next: after, run, refused: this.#refused } = answer);
        this.#take(answer.bulletins, answer.quiet_ms);
        this.#failure = "";
        if (answer.closing && this.store.result) return;
      } catch (failure) {
        this.#failure = reason(failure);
      }
      await new Promise((wake) => setTimeout(wake, this.#failure ? RETRY_MS : POLL_MS));
    }
  }

  /**
   * @param {import("./types.js").Message<unknown>[]} bulletins
   * @param {number} quiet how long the server has heard nothing, in milliseconds
   */
  #take(bulletins, quiet) {
    const before = this.store.newest;
    bulletins.forEach((message) => this.store.add(message));
    if (this.store.newest > before) this.#heardAt = performance.now() - quiet;
    if (Math.floor(this.store.newest) > Math.floor(before)) this.store.keep(this.store.newest - KEPT_S, Infinity);
  }
}
