// The s-CWT stepper, planning by hand, and challenges.

import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, assertAccessible, assertFitsWidth, openApp, screenshot } from "./support/index.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * @param {Page} page
 * @param {string} name
 */
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/**
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 */
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/**
 * @param {Page} page
 * @param {string[]} stations
 */
async function addStops(page, stations) {
  for (const label of stations) {
    await page.getByLabel("Next stop").selectOption({ label });
    await press(page, "Add stop");
  }
}

test("the stepper goes from the sorted list through every rule to the search", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce", hash: "learn/steps" });
  await shows(page, ".step", "largest saving first");
  const told = [];
  while (!told.at(-1)?.startsWith("Done")) {
    await press(page, "Forward");
    await shows(page, ".player-reading", new RegExp(`^${told.length + 1} /`));
    told.push(await page.locator(".step").innerText());
  }
  const verdicts = new Set(told.map((text) => text.split("\n")[0]));
  assert.deepEqual(
    verdicts,
    new Set(["Open", "Extend", "Join", "Refused", "Passed over", "Repair", "Done"]),
  );
  await press(page, "Next change");
  await shows(page, ".step", /went from [\d.]+ to [\d.]+, which is [\d.]+% less/);
  await screenshot(page, "learn-steps-searched");

  const refusal = told.findIndex((text) => /load would fall to −1 at S\d/.test(text));
  await page.getByLabel("Step", { exact: true }).fill(String(refusal + 1));
  await shows(page, ".savings .current", "Refused");
  const terms = await page.locator(".saving .number").allInnerTexts();
  const [home = 0, out = 0, between = 0, saving = 0] = terms.map((it) =>
    Number(it.replace(/\D/g, "")),
  );
  assert.ok(saving > 0 && Math.abs(home + out - between - saving) <= 2, String(terms));
  await screenshot(page, "learn-steps-refusal");
  await assertAccessible(page);

  await press(page, "Previous change");
  await shows(page, ".step .taken", /Open|Extend|Join/);
  await page.getByLabel("Step", { exact: true }).fill("1");
  await press(page, "Back");
  await press(page, "Play");
  await shows(page, ".player-reading", /^2 \//);
  await press(page, "Pause");
  await page.getByLabel("Objective").selectOption("Time");
  await shows(page, ".step", "a tour may last");
});

test("the stepper says when the user's scenario is too large", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce" });
  await page.getByText("Examples").click();
  await press(page, "Generated city");
  await page.evaluate(() => (location.hash = "learn/steps"));
  await page.locator(".learn select").first().selectOption("Yours, from the Plan page");
  await shows(page, "[role=alert]", "up to 60 stations");
});

test("a plan by hand has its mistake pointed out, and is scored once it is mended", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce", hash: "learn/first-stop" });
  await press(page, "Plan by hand");
  await page.getByRole("button", { name: "van 1 free" }).click();
  await addStops(page, ["A", "B"]);
  await shows(page, ".findings", /load falls to .2 at A/);
  await shows(page, ".learn-side .card", "C needs 2 bikes");
  await screenshot(page, "learn-hand-mistake");
  await assertAccessible(page);

  await press(page, "Move stop 1 down");
  await addStops(page, ["C"]);
  await shows(page, ".standing", /./);
  await shows(page, ".score", /Optimum/);
  await screenshot(page, "learn-hand-finished");
  await assertAccessible(page);

  const bikes = page.getByLabel("at stop 1").first();
  await bikes.fill("6");
  await bikes.press("Enter");
  await shows(page, ".findings", /rises to 6 at B[^]*the plan takes 6/);
  assert.equal(await page.locator(".score").count(), 0);
  await press(page, "Undo the last change");
  await press(page, "Remove stop 3");
  await shows(page, ".learn-side .card", "C needs 2 bikes");

  await press(page, "Cheapest");
  await shows(page, ".standing", "Pareto-optimal");
});

test("a click on the map adds a stop with as much as the vehicle can take", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce", hash: "learn/capacity" });
  await press(page, "Plan by hand");
  await shows(page, ".learn-side .card", "A has 8 bikes");
  const box = await page.locator(".map-surface").boundingBox();
  assert.ok(box);
  // Station A lies on the map's horizontal middle line, left of the centre.
  const details = page.locator(".map-details", { hasText: "8 bikes too many" });
  for (let x = box.width / 2; x > 0 && !(await details.count()); x -= 8) {
    await page.mouse.move(box.x + x, box.y + box.height / 2 - 12);
  }
  await page.mouse.down();
  await page.mouse.up();
  assert.equal(await page.getByLabel("at stop 1").first().inputValue(), "3");
});

test("a challenge opens from its link with the solver's plans hidden", async (t) => {
  const teacher = await openApp(t, { reducedMotion: "reduce", hash: "learn/first-stop" });
  await press(teacher, "Plan by hand");
  await press(teacher, "Share as a challenge");
  const link = await teacher.locator("dialog[open] input").inputValue();

  const page = await openApp(t, { reducedMotion: "reduce", hash: new URL(link).hash });
  await shows(page, ".learn-intro", /Challenge\s*First stop/);
  assert.equal(await page.locator(".take-along, .score, .plot, .hand-tour").count(), 0);
  await page.getByRole("button", { name: "van 1 free" }).click();
  await addStops(page, ["B", "A", "C"]);
  await shows(page, ".score", /Optimum.*you: /);
  await page.getByRole("link", { name: "Capacity" }).click();
  await page.goBack();
  await shows(page, ".finished", "keeps every rule");

  await page.goto(link.slice(0, -20));
  await shows(page, ".broken-link", "link");
});

test("both tools fit a phone, in Turkish and in the dark", async (t) => {
  const page = await openApp(t, {
    reducedMotion: "reduce",
    hash: "learn/steps",
    viewport: PHONE,
    colorScheme: "dark",
    locale: "tr-TR",
  });
  await shows(page, ".step", "Sıralandı");
  for (let change = 0; change < 5; change++) await press(page, "Sonraki değişiklik");
  await screenshot(page, "learn-steps-phone", { fullPage: true });
  await assertFitsWidth(page);
  await assertAccessible(page);

  await page.getByRole("link", { name: "Elle planla" }).click();
  await press(page, "s-CWT");
  await shows(page, ".standing", "Bulabilir misiniz?");
  await screenshot(page, "learn-hand-phone", { fullPage: true });
  await assertFitsWidth(page);
  await assertAccessible(page);
});
