// The lessons: each opens by its link, and what its answer claims is what the solver does.

import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, assertAccessible, assertFitsWidth, openApp, screenshot } from "./support/index.js";
import { solved } from "./support/plan-page.js";

/** @typedef {import("playwright-core").Page} Page */

const LESSONS = [
  "imbalance",
  "first-stop",
  "capacity",
  "batteries",
  "savings",
  "trade-off",
  "proofs",
];
const NIGHT_LESSONS = ["riders", "undone", "streets"];

/**
 * Waits until the lesson's run has ended in this state.
 * @param {Page} page
 */
const settled = (page, state = "proven") => solved(page, [state]);

/**
 * Sets a knob, and waits for the run that this starts.
 * @param {Page} page
 * @param {string} label
 * @param {number | boolean} value
 */
async function turn(page, label, value, state = "proven") {
  const knob = page.locator(".task").getByLabel(label);
  await (typeof value === "boolean" ? knob.setChecked(value) : knob.fill(String(value)));
  await settled(page, state);
}

/**
 * The values on the card of the fastest or the cheapest plan.
 * @param {Page} page
 * @param {"Fastest" | "Cheapest"} name
 */
async function best(page, name) {
  const text = await page.locator(".extreme", { hasText: name }).innerText();
  const read = (/** @type {RegExp} */ pattern) => Number(text.match(pattern)?.[1]);
  return {
    minutes: read(/([\d.]+) min/),
    cost: read(/cost\s+([\d.]+)/),
    vehicles: read(/(\d+) vehicle/),
  };
}

/**
 * @param {Page} page
 * @param {string} name
 */
async function next(page, name) {
  await page.getByRole("link", { name: `Next: ${name}` }).click();
  await page.locator(".learn-contents [aria-current]", { hasText: name }).waitFor();
  await settled(page);
}

test("a student walks through every lesson, and each answer holds", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce", hash: "learn" });
  await settled(page);
  assert.match(await page.locator(".tours").innerText(), /small 1[^]*1 stop[^]*large 1[^]*5 stops/);
  await turn(page, "Imbalance at S4", -3);
  await turn(page, "Imbalance at S4", -4, "failed");
  assert.match(await page.getByRole("alert").innerText(), /need 5 bikes, but have only 4/);
  await page.getByRole("button", { name: "Let the depot supply bikes" }).click();
  await settled(page);

  await next(page, "First stop");
  const detour = await best(page, "Cheapest");
  await turn(page, "The depot supplies bikes", true);
  assert.ok((await best(page, "Cheapest")).cost < detour.cost);

  await next(page, "Capacity");
  const costs = [];
  for (const bikes of [7, 8, 10]) {
    await turn(page, "Bikes that the van holds", bikes);
    costs.push((await best(page, "Cheapest")).cost);
  }
  assert.ok(Number(costs[0]) > Number(costs[1]) && costs[1] === costs[2], String(costs));
  await turn(page, "Split visits", false);
  await turn(page, "Bikes that the van holds", 7, "failed");

  await next(page, "Batteries");
  await turn(page, "Scooters", 0, "failed");
  await turn(page, "Batteries in the van", 4, "failed");
  await turn(page, "Batteries in the van", 5);
  await turn(page, "Scooters", 1);
  assert.equal((await best(page, "Cheapest")).vehicles, 1);
  assert.equal((await best(page, "Fastest")).vehicles, 2);

  await next(page, "Savings");
  assert.match(await page.locator(".saving").innerText(), /Saving\s+1,482 m/);
  const saved = (await best(page, "Fastest")).cost - (await best(page, "Cheapest")).cost;
  assert.equal(saved.toFixed(2), "1.48");
  await turn(page, "Angle", 180);
  assert.match(await page.locator(".saving").innerText(), /Saving\s+0 m/);

  await next(page, "Trade-off");
  const fastest = await best(page, "Fastest");
  await turn(page, "Fixed cost", 30);
  const dearer = await best(page, "Fastest");
  assert.ok(dearer.minutes === fastest.minutes && dearer.cost > fastest.cost);

  await next(page, "Proofs");
  assert.equal(await page.locator(".constraints dt:has(math)").count(), 16);
  await turn(page, "Stations", 15, "done");
});

test("a lesson leaves the user's scenario alone until it is taken along", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce", hash: "learn/capacity" });
  await turn(page, "Bikes that the van holds", 5);
  await page.getByRole("link", { name: "Plan", exact: true }).click();
  assert.equal(await page.locator(".scenario-title input").inputValue(), "Town with streets");
  await page.goBack();
  await page.getByRole("button", { name: "Open on the Plan page" }).click();
  assert.equal(await page.locator(".scenario-title input").inputValue(), "Capacity");
});

for (const [name, options] of /** @type {const} */ ([
  ["desktop", {}],
  ["phone", { viewport: PHONE, colorScheme: "dark", locale: "tr-TR" }],
])) {
  test(`every lesson opens by its link and is accessible: ${name}`, async (t) => {
    const page = await openApp(t, { reducedMotion: "reduce", ...options, hash: "learn" });
    for (const slug of [...LESSONS, ...NIGHT_LESSONS]) {
      await page.evaluate((hash) => (location.hash = hash), `learn/${slug}`);
      await page.waitForSelector(`[aria-current][href="#learn/${slug}"]`);
      await solved(page, LESSONS.includes(slug) ? ["proven"] : ["done", "proven"]);
      await screenshot(page, `learn-${slug}-${name}`, { fullPage: true });
      await assertFitsWidth(page);
      await assertAccessible(page);
    }
  });
}
