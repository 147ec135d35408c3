import { part } from "./dom.js";
import { command } from "./server.js";

const SAMPLE_MS = 50;

/** A press ends when the car has taken no sample for this long, since by then it has begun to stop. */
const LOST_MS = 250;

/** In the standard layout: the left shoulder button, the right trigger, and the left stick from left to right. */
const [ENABLE, PACE, STEER] = [4, 7, 0];
const DEAD_ZONE = 0.08;

/** @param {number} value */
const pastDeadZone = (value) => Math.sign(value) * Math.min(1, Math.max(0, Math.abs(value) - DEAD_ZONE) / (1 - DEAD_ZONE));

/** Sends a gamepad's samples to a car while its button is held. The car stops when they cease. */
export class Gamepad {
  /** The chosen car's name. */
  car = "";
  /** The car that the present press is for, and whether that press still counts. */
  #press = { car: "", valid: false };
  #released = false;
  #sending = false;
  #takenAt = 0;

  constructor() {
    setInterval(() => this.#sample(), SAMPLE_MS);
  }

  #sample() {
    const pad = navigator.getGamepads().find((one) => one?.connected && one.mapping === "standard");
    // A browser freezes a gamepad's state for a page that is out of sight.
    const seen = Boolean(pad) && document.hasFocus() && !document.hidden;
    const held = seen && Boolean(pad?.buttons[ENABLE].pressed);
    const wasValid = this.#press.valid;
    if (held && this.#released) [this.#press, this.#takenAt] = [{ car: this.car, valid: true }, performance.now()];
    this.#press.valid &&= held && this.#press.car === this.car && performance.now() - this.#takenAt < LOST_MS;
    this.#released = seen && !held;
    part("gamepad").hidden = !pad;
    part("gamepad").textContent = this.#press.valid ? `Gamepad: sending to ${this.car}` : `Gamepad: after a safe stop, hold LB to move ${this.car}`;
    if (pad && this.#press.valid && !this.#sending) this.#send(-pastDeadZone(pad.axes[STEER]), pastDeadZone(pad.buttons[PACE].value));
    else if (wasValid && !this.#press.valid) this.#send(0, 0);
  }

  /**
   * @param {number} steer
   * @param {number} pace
   */
  #send(steer, pace) {
    this.#sending = true;
    // A sample that is lost is not repeated, and the link's indicator tells of a server that has gone.
    void command({ car: this.#press.car, action: "creep", steer, pace })
      .then(({ accepted }) => accepted && (this.#takenAt = performance.now()), () => {})
      .finally(() => (this.#sending = false));
  }
}
