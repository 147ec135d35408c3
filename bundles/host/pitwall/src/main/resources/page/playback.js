/** @import {Message} from "./types.js" */
import { ask, reason } from "./server.js";
import { Store } from "./store.js";

/** A recording is fetched in slices of this many seconds, around the time that is shown. */
const SLICE_S = 5;
const SLICES_BEHIND = 6;

/** A recording. */
export class Playback {
  store = new Store();
  now = 0;
  /** Seconds of the recording to a second; 0 while paused. */
  rate = 0;
  /** @type {Map<string, number>} The slices that are held, by group and number. */
  #held = new Map();
  #loading = false;
  #failure = "";
  #gap;

  /** @param {{end: number, gap: string, bulletins: Message<unknown>[]}} setup */
  constructor(setup) {
    this.end = setup.end;
    this.#gap = setup.gap;
    setup.bulletins.forEach((message) => this.store.add(message));
    void this.#load({ group: "events" });
  }

  /** @param {number} time */
  seek(time) {
    this.now = Math.max(0, Math.min(this.end, time));
    this.#failure = "";
  }

  /** @param {number} elapsed in seconds */
  advance(elapsed) {
    if (!this.#missing()?.needed) this.now = Math.min(this.end, this.now + elapsed * this.rate);
    if (this.now === this.end) this.rate = 0;
    void this.#fetchNext();
  }

  /** What the link's indicator says, and whether the picture is out of date. */
  state() {
    const whole = this.#gap ? "Recording, with a gap" : "Recording";
    return { stale: Boolean(this.#failure), text: this.#failure || (this.#missing()?.needed ? "Loading" : whole) };
  }

  /** The most wanted slice that is not held: the present, the next, then the past that the plots show. */
  #missing() {
    const present = Math.floor(this.now / SLICE_S);
    const wanted = [
      ...[0, 1, -1].flatMap((step) => ["signals", "paths"].map((group) => ({ group, slice: present + step }))),
      ...Array.from({ length: SLICES_BEHIND - 1 }, (_, i) => ({ group: "signals", slice: present - 2 - i })),
    ];
    const next = wanted.find(({ group, slice }) => slice >= 0 && !this.#held.has(`${group} ${slice}`));
    return next && { ...next, needed: next.slice === present };
  }

  async #fetchNext() {
    const next = this.#missing();
    if (!next || this.#loading || this.#failure) return;
    this.#loading = true;
    if (await this.#load({ group: next.group, from: next.slice * SLICE_S, to: (next.slice + 1) * SLICE_S })) {
      this.#held.set(`${next.group} ${next.slice}`, next.slice);
    }
    const first = Math.floor(this.now / SLICE_S) - SLICES_BEHIND;
    const last = first + SLICES_BEHIND + 1;
    this.#held.forEach((slice, key) => (slice < first || slice > last) && this.#held.delete(key));
    this.store.keep(first * SLICE_S, (last + 1) * SLICE_S);
    this.#loading = false;
    void this.#fetchNext();
  }

  /** @param {Record<string, string | number>} query */
  async #load(query) {
    try {
      /** @type {{bulletins: Message<unknown>[]}} */
      const { bulletins } = await ask(query);
      bulletins.forEach((message) => this.store.add(message));
      return true;
    } catch (failure) {
      this.#failure = reason(failure);
      return false;
    }
  }
}
