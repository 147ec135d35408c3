/** @import {View} from "./types.js" */
import { carColour } from "./colours.js";
import { fill, find, make, offer, part, swatch } from "./dom.js";
import { Gamepad } from "./gamepad.js";
import { whyStanding } from "./race.js";
import { command, reason } from "./server.js";
import { ZoneForm } from "./zones.js";

/**
 * A command that the car has received.
 * @typedef {{label: string, car: number, firstEvent: number, outcome: RegExp, moves: boolean}} Awaited
 */

/** A swap may be undone by a fallback; after so many seconds, that is another matter. */
const OUTCOME_S = 10;

/** The commands, which go to the car that is chosen. They stay usable when telemetry is stale: a stop may still arrive. */
export class Controls {
  #slot = find("swap-slot", HTMLSelectElement);
  #strategy = find("swap-strategy", HTMLSelectElement);
  #gamepad = new Gamepad();
  #zones = new ZoneForm((order) => this.send("Zones", order, /^operator zones/));
  /** @type {View | undefined} */
  #view;
  /** @type {Awaited | undefined} */
  #awaited;
  #sent = 0;

  constructor() {
    part("stop").addEventListener("click", () => void this.send("Safe stop", { action: "stop" }, /^operator stop/));
    part("pit").addEventListener("click", () => void this.send("Pit", { action: "pit" }, /^operator pit/));
    part("resume").addEventListener("click", () => void this.send("Resume", { action: "resume" }, /^operator resume/));
    part("limit").addEventListener("submit", (event) => {
      event.preventDefault();
      void this.send("Speed limit", { action: "limit", speed_mps: find("limit-speed", HTMLInputElement).valueAsNumber }, /^operator speed limit/);
    });
    part("swap").addEventListener("submit", (event) => {
      event.preventDefault();
      const slot = this.#slot.value;
      void this.send("Swap", { action: "swap", slot, strategy: this.#strategy.value }, new RegExp(`^(swap-failed |(swap|fallback|strategy-failed) .*${slot})`));
    });
  }

  /** @param {View} view */
  draw(view) {
    const { venue, car } = (this.#view = view);
    const { name, ceiling_mps } = venue.cars[car];
    this.#gamepad.car = name;
    part("controls").hidden = false;
    fill(part("addressee"), [swatch(carColour(venue, car))]);
    document.querySelectorAll("#controls .whose").forEach((label) => label.textContent !== name && (label.textContent = name));
    part("pit").hidden = venue.pit_side === 0;
    find("limit-speed", HTMLInputElement).placeholder = ceiling_mps === undefined ? "Speed limit, m/s" : `Limit, up to ${ceiling_mps} m/s`;
    offer(this.#slot, Object.keys(venue.strategies).sort());
    offer(this.#strategy, venue.strategies[this.#slot.value] ?? []);
    this.#zones.draw(view);
    if (this.#awaited) this.#tellOutcome(this.#awaited, view);
  }

  /**
   * @param {string} title
   * @param {Record<string, unknown>} order
   * @param {RegExp} outcome what the kind and detail of an event look like that tells how it went
   */
  async send(title, order, outcome) {
    if (!this.#view) return false;
    const { venue, car, store } = this.#view;
    const [label, number] = [`${title} for ${venue.cars[car].name}`, ++this.#sent];
    const firstEvent = Math.max(-1, ...store.events.keys()) + 1;
    this.#awaited = undefined;
    tell("dim", `${label}: sending…`);
    const { accepted, detail } = await command({ car: venue.cars[car].name, ...order }).catch((failure) => ({ accepted: false, detail: reason(failure) }));
    if (!accepted) tell("bad", `${label}: ${detail}`);
    else if (number === this.#sent) this.#awaited = { label, car, firstEvent, outcome, moves: order.action === "resume" || order.action === "limit" };
    return accepted;
  }

  /**
   * @param {Awaited} awaited
   * @param {View} view
   */
  #tellOutcome({ label, car, firstEvent, outcome, moves }, { store }) {
    const events = [...store.events.values()]
      .filter((event) => event.car === car && event.body.id >= firstEvent && outcome.test(`${event.body.kind} ${event.body.detail}`))
      .sort((a, b) => a.body.id - b.body.id);
    const event = events.filter(({ t }) => t < events[0].t + OUTCOME_S).at(-1);
    const health = store.at("health", car, Infinity);
    if (!event || (moves && !(health && health.t > event.t + 0.1))) {
      tell("dim", `${label}: received, and the outcome is awaited`);
    } else if (["swap", "operator"].includes(event.body.kind)) {
      const why = moves ? whyStanding(health?.body, store) : "";
      tell(why || event.body.detail.includes(", but ") ? "warn" : "good", `${label}: done (${event.body.detail})${why && `, but the car is held: ${why}`}`);
    } else {
      tell("bad", `${label} failed: ${event.body.detail}`);
    }
    if (event && store.newest > event.t + OUTCOME_S) this.#awaited = undefined;
  }
}

/**
 * @param {string} className
 * @param {string} text
 */
const tell = (className, text) => fill(part("receipt"), [make("span", className, text)]);
