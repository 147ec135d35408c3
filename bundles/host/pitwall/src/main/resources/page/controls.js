/** @import {View} from "./types.js" */
import { carColour, find, offer, part, swatch } from "./dom.js";
import { command, reason } from "./server.js";

/** The commands, which go to the car that is chosen. They stay usable when telemetry is stale: a stop may still arrive. */
export class Controls {
  #slot = find("swap-slot", HTMLSelectElement);
  #strategy = find("swap-strategy", HTMLSelectElement);
  #car = "";
  #sent = 0;

  constructor() {
    part("controls").hidden = false;
    offer(this.#slot, ["controller", "planner", "tracker", "detector", "localizer"]);
    part("stop").addEventListener("click", () => void this.#send("Safe stop", { action: "stop" }));
    part("pit").addEventListener("click", () => void this.#send("Pit", { action: "pit" }));
    part("resume").addEventListener("click", () => void this.#send("Resume", { action: "resume" }));
    part("limit").addEventListener("submit", (event) => {
      event.preventDefault();
      void this.#send("Speed limit", { action: "limit", speed_mps: find("limit-speed", HTMLInputElement).valueAsNumber });
    });
    part("swap").addEventListener("submit", (event) => {
      event.preventDefault();
      void this.#send("Swap", { action: "swap", slot: this.#slot.value, strategy: this.#strategy.value });
    });
  }

  /** @param {View} view */
  draw({ venue, car }) {
    this.#car = venue.cars[car].name;
    part("addressee").replaceChildren(swatch(carColour(venue, car)), this.#car);
    part("pit").hidden = venue.pit_side === 0;
    offer(this.#strategy, venue.strategies[this.#slot.value] ?? []);
  }

  /**
   * @param {string} title
   * @param {Record<string, string | number>} order
   */
  async #send(title, order) {
    const [car, number] = [this.#car, ++this.#sent];
    /** @type {(className: string, outcome: string) => unknown} */
    const tell = (className, outcome) =>
      (number === this.#sent || className === "bad") && Object.assign(part("receipt"), { className, textContent: `${title} for ${car}: ${outcome}` });
    tell("dim", "sending…");
    try {
      const { accepted, detail } = await command({ car, ...order });
      tell(accepted ? "good" : "bad", detail);
    } catch (failure) {
      tell("bad", reason(failure));
    }
  }
}
