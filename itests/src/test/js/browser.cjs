// Drives the pit wall or a debrief in Chromium as a race engineer would: node browser.cjs SCENARIO ADDRESS [PICTURE.png]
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
  await shows(page, "#receipt .good", "Safe stop for <script>: done");
  await shows(page, "#speed", /^0\.0$/);
}

/**
 * A stand-in for a gamepad, with its trigger pulled.
 * @param {Page} page
 * @param {boolean} pressed
 */
const gamepad = (page, pressed) =>
  page.evaluate((held) => {
    const pad = { connected: true, mapping: "standard", axes: [0], buttons: Array(8).fill({ pressed: held, value: 1 }) };
    Object.assign(navigator, { getGamepads: () => [pad] });
  }, pressed);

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
  await shows(page, "#receipt .good", /done \(controller: \w+ to purepursuit/);
  await shows(page, "#slots tr", /^controllerpurepursuit\d/);
  await page.selectOption("#swap-strategy", "nmpc");
  await page.click("#swap button");
  await shows(page, "#receipt .bad", "Swap for <script>");

  await page.fill("#limit-speed", "61");
  await page.click("#limit button");
  await shows(page, "#receipt", "above the profile's ceiling of 60 m/s");

  await page.selectOption("#zone-corner", "T3");
  await page.fill("#zone-speed", "12");
  await page.click("#zone button");
  await page.locator("#zones button").filter({ hasText: "T3: 12 m/s" }).click();
  await shows(page, "#receipt .good", "done (zones: none)");
  await shows(page, "#learned", "Front grip");

  await page.click("#pit");
  await shows(page, "#events li", /operator pit$/);

  await stop(page);
  await shows(page, "#standing", "the operator has stopped the car");
  await shows(page, "#slots tr", /^controllerpurepursuit\d/);
  assert.equal(await page.locator("#events li").filter({ hasText: "fallback", hasNotText: "deadline" }).count(), 0);

  await gamepad(page, false);
  await shows(page, "#gamepad", "hold LB to move <script>");
  await gamepad(page, true);
  await shows(page, "#events li", "gamepad: driving at walking pace");
  await gamepad(page, false);
  await shows(page, "#events li", "gamepad: at rest");

  await page.fill("#limit-speed", "0");
  await page.click("#limit button");
  await shows(page, "#receipt", "speed limit 0 m/s");
  await page.click("#resume");
  await shows(page, "#receipt .warn", /^Resume.*held: its speed limit is 0 m\/s/);

  await page.route("**/feed*", (route) => route.fulfill({ json: { live: true, run: 0, next: 0, bulletins: [] } }));
  await shows(page, "body.stale #link", "No data for");
}

/**
 * Prints the cells of the final standings.
 * @param {Page} page
 */
async function printResult(page) {
  await shows(page, "#standings-title", "Final standings");
  console.log(JSON.stringify(await Promise.all((await page.locator("#standings tr").all()).map((row) => row.locator("td").allTextContents()))));
}

/**
 * @param {Page} page
 * @param {string} selector
 */
const swatches = (page, selector) => page.locator(`${selector} .swatch`).evaluateAll((all) => all.map((one) => one.getAttribute("style")));

/** @param {Page} page */
async function finish(page) {
  await page.locator("#standings tr").filter({ hasText: "red" }).click();
  await page.reload();
  await shows(page, "#stop", "Safe stop red");
  await shows(page, "#concerns", "The ceiling of 10 m/s binds only");
  await page.locator("#events li").filter({ hasText: "blue swap" }).click();
  await shows(page, "#events li.marked", "blue swap");
  await shows(page, "#stop", "Safe stop red");
  assert.equal(new Set(await swatches(page, "#standings")).size, 3);
  await printResult(page);
  await page.waitForTimeout(3000);
  await shows(page, "body:not(.stale) #link", "Finished");
}

/** @param {Page} page */
async function recording(page) {
  await shows(page, "#link", "Recording");
  assert.equal(await page.isVisible("#stop"), false);
  await page.locator("#events li").filter({ hasText: "blue swap" }).click();
  await shows(page, "#events li.marked", "blue swap");
  await shows(page, "#slots tr", /^controllerpurepursuit\d/);
  await isDrawn(page, "#map");

  await page.locator("#laps button").first().click();
  await page.locator("#standings tr").filter({ hasText: "red" }).click();
  await shows(page, "#car", "red");
  await page.locator("#laps [aria-pressed=false]").last().click();
  await page.fill("#scrubber", "20");
  await page.waitForURL(/car=red.*t=20\.00.*laps=1-1\.2-2/);
  await page.reload();
  await shows(page, "#clock", "0:20.0");
  await shows(page, "#delta", "to its best lap");
  await shows(page, ".plot output", /^\d+\.\d+\d+\.\d+$/);
  await isDrawn(page, ".plot canvas");
  const own = await Promise.all(["blue", "red"].map((name) => swatches(page, `#standings tr:has-text("${name}")`)));
  assert.deepEqual(await swatches(page, "#laps"), own.flat());

  await page.selectOption("#rate", "16");
  await page.click("#play");
  await printResult(page);
  await page.goto(new URL(String(await page.getAttribute("#debrief", "href")), page.url()).href);
  await debrief(page);
}

/** @param {Page} page */
async function debrief(page) {
  await isDrawn(page, "#map");
  await isDrawn(page, ".plot canvas");
  await page.locator("#corners tr").filter({ hasText: "</script>" }).click();
  await page.locator(".plot .u-over").last().hover();
  await shows(page, "#place", "</script>");
  assert.equal(await page.locator(".plot output:has(span)").count(), 5);
  await page.click("#whole");
  await page.selectOption("#reference", "0");
  await shows(page, "#loss", "+0.000 s");
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const SCENARIOS = { live, lossy, finish, recording, debrief };

async function main() {
  const [scenario, address, picture] = process.argv.slice(2);
  const browser = await chromium.launch({ executablePath: process.env.HOTLAP_CHROMIUM, args: ["--disable-gpu"] });
  /** @type {string[]} */
  const complaints = [];
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });
    page.setDefaultTimeout(90000);
    if (scenario === "recording") {
      // The tab still has the token of an earlier run on this port.
      await page.goto(address.replace(/#.*/, "#earlier"));
      await shows(page, "#link", "token");
    }
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(`${error} ${error.stack}`));
    page.on("request", (request) => new URL(request.url()).origin !== new URL(address).origin && complaints.push(request.url()));
    await page.goto(address);
    await SCENARIOS[scenario](page);
    assert.equal(await page.locator("script").count(), 2);
    if (picture) await page.screenshot({ path: picture });
  } finally {
    await browser.close();
    complaints.forEach((complaint) => console.error(complaint));
  }
  assert.deepEqual(complaints, []);
}

void main();
