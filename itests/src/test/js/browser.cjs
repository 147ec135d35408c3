// Drives the pit wall in Chromium as a race engineer would: node browser.cjs live|lossy|recording ADDRESS [PICTURE.png]
// The race has a car named <script> on pole with a ceiling of 60 m/s. It prints what went wrong, and then fails.
const assert = require("node:assert/strict");
const { chromium } = require("playwright-core");

/** @typedef {import("playwright-core").Page} Page */

/**
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} text
 */
const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();

/**
 * Waits until a canvas has more than a few colours on it.
 * @param {Page} page
 * @param {string} selector
 */
const isDrawn = (page, selector) =>
  page.waitForFunction((name) => {
    const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector(name));
    const pixels = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data.buffer;
    return pixels && new Set(new Uint32Array(pixels)).size > 50;
  }, selector, { polling: 300 });

/** @param {Page} page */
async function watch(page) {
  await shows(page, "#link", "Live");
  await shows(page, "#standings", "<script>");
  await shows(page, "#sensors", "chassis");
  await shows(page, "#tiles div", /^Coolant\d+ °C$/);
  await isDrawn(page, "#map");
  await isDrawn(page, ".plot canvas");
}

/** @param {Page} page */
async function stop(page) {
  await page.click("#stop");
  await shows(page, "#receipt", "Safe stop for <script>: accepted");
  await shows(page, "#speed", /^0\.0$/);
}

/** @param {Page} page */
async function lossy(page) {
  await watch(page);
  await stop(page);
  await shows(page, "#events li", "safe stop");
}

/** @param {Page} page */
async function live(page) {
  await watch(page);

  await page.selectOption("#swap-strategy", "purepursuit");
  await page.click("#swap button");
  await shows(page, "#events li", /swap controller: \w+ to purepursuit/);

  await page.fill("#limit-speed", "61");
  await page.click("#limit button");
  await shows(page, "#receipt", "above the profile's ceiling of 60 m/s");

  await page.click("#pit");
  await shows(page, "#events li", /operator pit$/);

  await stop(page);

  await page.route("**/feed*", (route) => route.fulfill({ json: { live: true, run: 0, next: 0, bulletins: [] } }));
  await shows(page, "body.stale #link", "No data for");
}

/** @param {Page} page */
async function recording(page) {
  await shows(page, "#link", "Recording");
  assert.equal(await page.isVisible("#stop"), false);
  await page.fill("#scrubber", "30");
  await shows(page, "#clock", "0:30.0");
  await shows(page, "#slots", "purepursuit");
  await isDrawn(page, "#map");

  await page.locator("#events li").filter({ hasText: "swap" }).click();
  await shows(page, "#clock", /0:08\.\d/);
  await shows(page, "#slots", "lqr");

  await page.locator("#laps button").first().click();
  await shows(page, "#laps [aria-pressed=true]", "<script> 1");
  await page.locator("#standings tr").filter({ hasText: "blue" }).click();
  await page.locator("#laps [aria-pressed=false]").first().click();
  await shows(page, ".plot output", /^\d+\.\d+\d+\.\d+$/);
  await isDrawn(page, ".plot canvas");

  await page.click("#play");
  await shows(page, "#clock", /0:(09|1\d)\.\d/);
}

async function main() {
  const [scenario, address, picture] = process.argv.slice(2);
  const browser = await chromium.launch({ executablePath: process.env.HOTLAP_CHROMIUM, args: ["--disable-gpu"] });
  /** @type {string[]} */
  const complaints = [];
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
    page.setDefaultTimeout(90000);
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(String(error.stack)));
    page.on("request", (request) => new URL(request.url()).origin !== new URL(address).origin && complaints.push(request.url()));
    await page.goto(address);
    await (scenario === "live" ? live : scenario === "lossy" ? lossy : recording)(page);
    assert.equal(await page.locator("script").count(), 1);
    if (picture) await page.screenshot({ path: picture });
  } finally {
    await browser.close();
    complaints.forEach((complaint) => console.error(complaint));
  }
  assert.deepEqual(complaints, []);
}

void main();
