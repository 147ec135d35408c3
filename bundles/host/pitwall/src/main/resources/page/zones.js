/** @import {View, Zone} from "./types.js" */
import { fill, find, make, offer, onPick, part } from "./dom.js";

/** @typedef {Partial<Zone> & {name: string, corner?: string}} Wanted */

/** A car reports its zones once a second. Until it has, further changes build on what was last sent. */
const REPORTED_MS = 2500;

/**
 * @param {View} view
 * @returns {Zone[]}
 */
export const zonesOf = ({ store, car, now }) => store.at("zones", car, now)?.body ?? [];

/** Sets a zone in a corner, or removes any. Each command carries all of the car's zones. */
export class ZoneForm {
  #corner = find("zone-corner", HTMLSelectElement);
  #send;
  /** @type {View | undefined} */
  #view;
  /** @type {{car: number, at: number, zones: Wanted[]} | undefined} */
  #sent;

  /** @param {(order: Record<string, unknown>) => Promise<boolean>} send says whether the car has taken the command */
  constructor(send) {
    this.#send = send;
    part("zone").addEventListener("submit", (event) => {
      event.preventDefault();
      const [speed, grip] = ["zone-speed", "zone-grip"].map((id) => find(id, HTMLInputElement).valueAsNumber || undefined);
      const name = this.#corner.value;
      void this.#change(name, [{ name, corner: name, speed_limit_mps: speed, grip_use: grip && grip / 100 }]);
    });
    onPick(part("zones"), "zone", (i) => this.#view && void this.#change(zonesOf(this.#view)[i]?.name, []));
  }

  /** @param {View} view */
  draw(view) {
    this.#view = view;
    offer(this.#corner, [...view.store.corners.values()].sort((a, b) => a.from - b.from).map(({ name }) => name));
    fill(part("zones"), zonesOf(view).map(({ name, speed_limit_mps, grip_use }, i) => {
      const terms = [speed_limit_mps && `${speed_limit_mps} m/s`, grip_use < 1 && `${Math.round(100 * grip_use)}% grip`].filter(Boolean);
      const button = make("button", "", `${name}: ${terms.join(", ")} ✕`);
      button.title = `Remove this zone of ${view.venue.cars[view.car].name}`;
      button.dataset.zone = String(i);
      return button;
    }));
  }

  /**
   * @param {string} name of the zone to take out
   * @param {Wanted[]} added
   */
  async #change(name, added) {
    if (!this.#view) return;
    const { store, car } = this.#view;
    const recent = this.#sent?.car === car && performance.now() - this.#sent.at < REPORTED_MS;
    /** @type {Wanted[] | undefined} */
    const known = recent ? this.#sent?.zones : store.at("zones", car, Infinity)?.body;
    // Without a report, the command would drop zones that the page has not heard of.
    if (!known) return fill(part("receipt"), [make("span", "bad", "The car has not reported its zones yet. Try again.")]);
    const zones = [...known.filter((zone) => zone.name !== name), ...added];
    if (await this.#send({ action: "zones", zones: zones.map((zone) => ({ ...zone, name: undefined })) })) {
      this.#sent = { car, at: performance.now(), zones };
    }
  }
}
