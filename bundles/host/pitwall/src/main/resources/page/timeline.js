/** @import {View} from "./types.js" */
/** @import {Lap} from "./laps.js" */
/** @import {Playback} from "./playback.js" */
import { recall, remember } from "./address.js";
import { carColour } from "./colours.js";
import { INK, clock, fill, find, make, onPick, part, stroke, surface, swatch } from "./dom.js";
import { SEVERITY } from "./race.js";
import { TOKEN, ask, reason } from "./server.js";

/** The laps of one car have its colour, and differ in their dashes. */
const DASHES = [{ dash: [], sign: "―" }, { dash: [7, 4], sign: "– –" }, { dash: [2, 3], sign: "···" }, { dash: [9, 3, 2, 3], sign: "–·–" }];

/** What only a recording has: the scrubber, and laps laid over each other. */
export class Timeline {
  #playback;
  #scrubber = find("scrubber", HTMLInputElement);
  /** @type {Map<string, {car: number, lap?: Lap, failure?: string}>} By the car's place on the grid and the lap's number, as in 0-2. */
  #laps = new Map();

  /** @param {Playback} playback */
  constructor(playback) {
    this.#playback = playback;
    const rate = find("rate", HTMLSelectElement);
    part("timeline").hidden = false;
    part("overlay").hidden = false;
    part("length").textContent = clock(playback.end);
    this.#scrubber.max = String(playback.end);
    this.#scrubber.addEventListener("input", () => playback.seek(this.#scrubber.valueAsNumber));
    part("play").addEventListener("click", () => {
      if (playback.now === playback.end) playback.seek(0);
      playback.rate = playback.rate > 0 ? 0 : Number(rate.value);
    });
    rate.addEventListener("change", () => (playback.rate &&= Number(rate.value)));
    part("overlay-clear").addEventListener("click", () => this.#laps.clear());
    onPick(part("laps"), "lap", (id) => {
      const event = playback.store.events.get(id);
      if (event) void this.#toggle(`${event.car}-${event.body.detail}`);
    });
    playback.seek(Number(recall("t")) || 0);
    new Set(recall("laps")?.match(/\d+-\d+/g)).forEach((key) => void this.#toggle(key));
  }

  laps() {
    return [...this.#laps].flatMap(([key, { car, lap }]) => (lap ? [{ car, lap, dash: this.#dashes(key).dash }] : []));
  }

  /** @param {View} view */
  draw({ store, venue, now, car }) {
    remember("t", this.#playback.rate > 0 ? String(Math.floor(now)) : now > 0 ? now.toFixed(2) : "");
    remember("laps", [...this.#laps.keys()].join("."));
    find("debrief", HTMLAnchorElement).href = `debrief.html?grid=${car}#${TOKEN}`;
    this.#scrubber.valueAsNumber = now;
    part("play").textContent = this.#playback.rate > 0 ? "Pause" : "Play";
    const events = [...store.events.values()];
    const { pen, width, height } = surface(find("marks", HTMLCanvasElement));
    for (const { t, body } of events.filter((event) => event.body.kind !== "overtake" && [car, -1].includes(event.car))) {
      const x = (t / this.#playback.end) * width;
      stroke(pen, [[[x, 0], [x, height]]], INK[SEVERITY[body.kind] ?? "dim"], 2);
    }
    const laps = events.filter((event) => event.body.kind === "lap").map((event) => ({ ...event, key: `${event.car}-${event.body.detail}` }));
    fill(part("laps"), laps.filter((lap) => lap.car === car || this.#laps.has(lap.key)).map(({ car: whose, body, key }) => {
      const chosen = this.#laps.get(key);
      const label = chosen ? [swatch(carColour(venue, whose)), `${venue.cars[whose].name} ${body.detail} ${this.#dashes(key).sign}`] : [body.detail];
      const button = make("button", "", ...label, make("span", chosen?.failure ? "bad" : "dim", ` ${chosen?.failure ?? body.lap_s?.toFixed(2)}`));
      button.dataset.lap = String(body.id);
      button.setAttribute("aria-pressed", String(Boolean(chosen)));
      return button;
    }));
  }

  /** @param {string} key */
  #dashes(key) {
    const own = [...this.#laps].filter(([, { car }]) => car === this.#laps.get(key)?.car);
    return DASHES[own.findIndex(([other]) => other === key) % DASHES.length];
  }

  /** @param {string} key */
  async #toggle(key) {
    if (this.#laps.delete(key)) return;
    const [car, number] = key.split("-").map(Number);
    const entry = { car };
    this.#laps.set(key, entry);
    Object.assign(entry, await ask({ group: "lap", car, number }).then((lap) => ({ lap }), (failure) => ({ failure: reason(failure) })));
  }
}
