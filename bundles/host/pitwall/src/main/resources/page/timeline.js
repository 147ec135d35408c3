/** @import {Bulletin, Motion, View} from "./types.js" */
/** @import {Lap} from "./plots.js" */
/** @import {Playback} from "./playback.js" */
import { INK, clock, fill, find, make, onPick, part, seriesColour, stroke, surface, swatch } from "./dom.js";
import { SEVERITY } from "./race.js";
import { ask, reason } from "./server.js";

/** A lap is reported up to half a second after its end. */
const LAP_SLACK_S = 1;

/** What only a recording has: the scrubber, and laps laid over each other. */
export class Timeline {
  #playback;
  #scrubber = find("scrubber", HTMLInputElement);
  /** @type {Map<number, Lap>} By the id of the lap's event. */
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
    onPick(part("laps"), "lap", (id) => void this.#toggle(id));
  }

  laps() {
    return [...this.#laps.values()];
  }

  /** @param {View} view */
  draw({ store, now, car }) {
    this.#scrubber.valueAsNumber = now;
    part("play").textContent = this.#playback.rate > 0 ? "Pause" : "Play";
    const events = [...store.events.values()];
    const { pen, width, height } = surface(find("marks", HTMLCanvasElement));
    for (const { t, body } of events.filter((event) => event.body.kind !== "overtake" && [car, -1].includes(event.car))) {
      const x = (t / this.#playback.end) * width;
      stroke(pen, [[[x, 0], [x, height]]], INK[SEVERITY[body.kind] ?? "dim"], 2);
    }
    const laps = events.filter((event) => event.body.kind === "lap" && (event.car === car || this.#laps.has(event.body.id)));
    fill(part("laps"), laps.map(({ body }) => {
      const chosen = this.#laps.get(body.id);
      const button = make("button", "", ...(chosen ? [swatch(chosen.colour), chosen.label] : [body.detail]), make("span", "dim", ` ${body.lap_s?.toFixed(2)}`));
      button.dataset.lap = String(body.id);
      button.setAttribute("aria-pressed", String(Boolean(chosen)));
      return button;
    }));
  }

  /** @param {number} id */
  async #toggle(id) {
    const { events, venue } = this.#playback.store;
    const event = events.get(id);
    if (this.#laps.delete(id) || !event || !venue) return;
    const taken = this.laps().map((lap) => lap.colour);
    const colour = taken.map((_, i) => seriesColour(i)).find((free) => !taken.includes(free)) ?? seriesColour(taken.length);
    /** @type {Lap} */
    const lap = { label: `${venue.cars[event.car].name} ${event.body.detail}`, colour, motions: [] };
    this.#laps.set(id, lap);
    try {
      const from = Math.max(0, event.t - (event.body.lap_s ?? 0) - LAP_SLACK_S);
      /** @type {{bulletins: Bulletin<Motion>[]}} */
      const { bulletins } = await ask({ group: "signals", from, to: event.t });
      lap.motions = fromLineToLine(bulletins.filter(({ kind, car }) => kind === "motion" && car === event.car), venue.length_m);
    } catch (failure) {
      lap.label += `: ${reason(failure)}`;
    }
  }
}

/**
 * The longest stretch in which the distance does not wrap.
 * @param {Bulletin<Motion>[]} motions
 * @param {number} lapLength
 */
function fromLineToLine(motions, lapLength) {
  const cuts = motions.flatMap(({ body }, i) => (i === 0 || body.s < motions[i - 1].body.s - lapLength / 2 ? [i] : []));
  return cuts.map((cut, i) => motions.slice(cut, cuts[i + 1])).reduce((a, b) => (b.length > a.length ? b : a), []);
}
