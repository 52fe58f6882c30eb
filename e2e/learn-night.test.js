// The lessons on a night, and planning one by hand: what each answer claims is what happens.

import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, assertAccessible, assertFitsWidth, openApp, screenshot } from "./support/index.js";
import { openScenario, solved } from "./support/plan-page.js";

const TWO_DEPOTS = {
  version: 2,
  name: "Two depots",
  depots: [
    { id: "West", x: 0, y: 0 },
    { id: "East", x: 3000, y: 0 },
  ],
  stations: [
    { id: "A", x: 1000, y: 500, swaps: 2, broken: 1 },
    { id: "B", x: 1000, y: -500, swaps: 2 },
  ],
  fleet: [
    { name: "van", count: 1, bikes: 4, batteries: 2, speed_kmh: 20, cost_per_km: 1, fixed_cost: 5 },
  ],
  seconds_per_bike: 45,
  seconds_per_swap: 45,
  rules: { reloads: true },
};

const open = (t, hash, options) => openApp(t, { reducedMotion: "reduce", hash, ...options });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

async function turn(page, label, value) {
  const knob = page.locator(".task").getByLabel(label);
  await (typeof value === "boolean" ? knob.setChecked(value) : knob.fill(String(value)));
  await solved(page);
}

async function addStops(page, places) {
  for (const label of places) {
    await page.getByLabel("Next stop").selectOption({ label });
    await press(page, "Add stop");
  }
}

const share = async (page) => parseFloat(await page.locator(".night-share strong").innerText());

test("a night's work turns fewer riders away, but never none", async (t) => {
  const page = await open(t, "learn/riders");
  await solved(page);
  const turnedAway = async () => {
    await page.locator(".morning input[type=range]").press("End");
    await shows(page, ".morning-count strong", /[1-9]/);
    return (await page.locator(".morning-count strong").allInnerTexts()).map(Number);
  };
  const [without, short] = await turnedAway();
  await turn(page, "shift", 180);
  assert.equal(await share(page), 100);
  const [, long] = await turnedAway();
  assert.ok(without > short && short > long && long > 0, `${[without, short, long]}`);
});

test("each van buys less than the one before", async (t) => {
  const page = await open(t, "learn/undone");
  await solved(page);
  const shares = [await share(page)];
  for (const vans of [2, 3]) {
    await turn(page, "Vans", vans);
    shares.push(await share(page));
  }
  const [one, two, three] = shares;
  assert.ok(one > two - one && two - one > three - two && three > two, `${shares}`);
});

test("streets change the cheapest plan, and reloads save a van", async (t) => {
  const page = await open(t, "learn/streets");
  await solved(page);
  const cheapest = async () => {
    const text = await page.locator(".extreme", { hasText: "Cheapest" }).innerText();
    const [cost, vans] = [/cost\s+([\d.]+)/, /(\d+) vehicle/].map((it) => +text.match(it)[1]);
    return { cost, vans };
  };
  const byRoad = await cheapest();
  await turn(page, "Follow the streets", false);
  await screenshot(page, "learn-streets-off");
  assert.ok((await cheapest()).cost < byRoad.cost);
  await turn(page, "Follow the streets", true);
  await turn(page, "Allow reloads", true);
  await screenshot(page, "learn-streets-reloads");
  assert.deepEqual([byRoad.vans, (await cheapest()).vans], [2, 1]);
});

test("a night by hand is held to the shift and graded against the search", async (t) => {
  const page = await open(t, "learn/hand/night");
  await page.getByRole("button", { name: "van 1 free" }).click();
  await addStops(page, ["A"]);
  await shows(page, ".learn-side .card", "room");
  await addStops(page, ["B"]);
  await shows(page, ".score", /Your plan\s*46\.7%[^]*you: −/);
  await shows(page, ".standing", "does more within the shift");
  await screenshot(page, "learn-hand-night");
  await assertAccessible(page);
  await addStops(page, ["C", "D"]);
  await shows(page, ".findings", "the shift ends");
  await press(page, "Best found");
  await shows(page, ".findings", "fits the shift");
});

test("the tools cope with two depots, reloads and broken bikes", async (t) => {
  const page = await open(t, "", { viewport: PHONE });
  await openScenario(page, TWO_DEPOTS);
  await page.evaluate(() => (location.hash = "learn/steps"));
  await page.locator(".learn select").first().selectOption("Yours, from the Plan page");
  await shows(page, "[role=alert]", "reloads");
  await page.getByRole("link", { name: "Plan by hand" }).click();
  await page.getByRole("button", { name: "van 1 free" }).click();
  await addStops(page, ["A", "Reload: East", "B"]);
  await shows(page, ".findings", "meets every need");
  assert.equal(await page.getByLabel("Broken bikes collected at stop 1").inputValue(), "1");
  await shows(page, ".standing", "Can you find it?");
  await screenshot(page, "learn-hand-depots", { fullPage: true });
  await assertFitsWidth(page);
});
