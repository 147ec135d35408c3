export const INK = { text: "#e8edf3", dim: "#aab6c6", rule: "#2a3545", good: "#4cc38a", warn: "#f2c14e", bad: "#ff6369" };

/** The size of the page's text, which grows with the window, in pixels. */
export const em = () => parseFloat(getComputedStyle(document.documentElement).fontSize);

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page lacks ${id}`);
  return found;
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

/**
 * Makes an element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @param {string} colour */
export function swatch(colour) {
  const element = make("i", "swatch");
  element.style.background = colour;
  return element;
}

/**
 * Replaces only the children that have changed, so that a click or a selection survives a refresh.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function fill(parent, children) {
  children.forEach((child, i) => {
    const old = parent.children[i];
    if (!old) parent.append(child);
    else if (!old.isEqualNode(child)) old.replaceWith(child);
  });
  while (parent.children.length > children.length) parent.lastElementChild?.remove();
}

/**
 * Offers these values, and keeps the one that was chosen.
 * @param {HTMLSelectElement} select
 * @param {string[]} values
 * @param {(value: string) => string} [label]
 */
export function offer(select, values, label = (value) => value) {
  const chosen = select.value;
  fill(select, values.map((value) => new Option(label(value), value)));
  if (values.includes(chosen) && select.value !== chosen) select.value = chosen;
}

/**
 * Calls back with the number in an attribute of whichever child was pressed.
 * @param {HTMLElement} parent
 * @param {string} key
 * @param {(value: number) => void} action
 */
export function onPick(parent, key, action) {
  /** @param {Event} event */
  const pick = (event) => {
    const picked = event.target instanceof Element ? event.target.closest(`[data-${key}]`) : null;
    if (picked) action(Number(picked.getAttribute(`data-${key}`)));
  };
  parent.addEventListener("pointerdown", pick);
  parent.addEventListener("keydown", (event) => event.key === "Enter" && pick(event));
}

/** @param {number} seconds */
export function clock(seconds) {
  const tenths = Math.round(Math.max(0, seconds) * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

/**
 * Clears a canvas and fits it to its box. Drawing is then in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
export function surface(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.reset();
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: `${0.92 * em()}px system-ui, sans-serif`, lineJoin: "round", textBaseline: "middle" });
  return { pen, width, height };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][]} points
 */
export function trace(pen, points) {
  points.forEach(([x, y], i) => (i === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][][]} paths
 * @param {string} colour
 * @param {number} width
 * @param {number[]} [dash]
 */
export function stroke(pen, paths, colour, width, dash = []) {
  pen.beginPath();
  paths.forEach((path) => trace(pen, path));
  Object.assign(pen, { strokeStyle: colour, lineWidth: width });
  pen.setLineDash(dash);
  pen.stroke();
}
