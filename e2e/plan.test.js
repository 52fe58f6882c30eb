// The plan page as a visitor meets it: solved, moving, and ready to be explored.

import assert from "node:assert/strict";
import { test } from "node:test";

import { line, twoSides } from "./scenarios.js";
import { download, openApp } from "./support/index.js";
import * as user from "./support/plan-page.js";

const reading = (page) => page.locator(".player-reading").innerText();
const picture = (page, layer) =>
  page
    .locator(".plan-map canvas")
    .nth(layer)
    .evaluate((canvas) => canvas.toDataURL());

test("it opens on a solved example that is already moving", async (t) => {
  const page = await openApp(t);
  await user.solved(page);
  assert.match((await user.extremes(page)).join(), /^[\d.]+ min,cost [\d.]+$/);
  const [time, vehicles] = [await reading(page), await picture(page, 2)];
  await page.locator(".player-reading", { hasNotText: time }).waitFor();
  assert.notEqual(await picture(page, 2), vehicles);
  assert.equal(await page.locator(".timeline-row").count(), await page.locator(".tour").count());
  assert.match(await page.locator(".bound").last().innerText(), /optimal|No close bound/i);
});

test("the opening town has a real trade-off, and one click leads to a city's night", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce" });
  await user.solved(page);
  const cards = await page.locator(".extreme").allInnerTexts();
  const [fastest, cheapest] = cards.map((card) => Number(/cost ([\d.]+)/.exec(card)[1]));
  assert.ok(fastest > 1.5 * cheapest, `costs of ${fastest} and ${cheapest}`);
  await page.locator(".plot-legend").getByText("s-CWT").waitFor();
  await page.getByRole("button", { name: "See a city's night" }).click();
  await page.locator(".night-share", { hasText: "%" }).waitFor({ timeout: 90_000 });
  await page.getByRole("button", { name: "Back to the plan" }).click();
  await page.locator(".timeline-row").first().waitFor();
});

test("every example solves", async (t) => {
  const page = await openApp(t);
  for (const name of ["figure 2", "Small campus", "Large campus", "Generated city", "New random"]) {
    await user.openExample(page, name);
    assert.ok((await page.locator(".tour").count()) > 0, name);
  }
});

test("one clock drives the player, the timeline, the stations and the stops", async (t) => {
  const page = await openApp(t);
  await user.openScenario(page, line());
  await user.solved(page, ["proven"]);
  assert.deepEqual(await user.extremes(page), ["16 min", "cost 13.6"]);
  const load = page.locator(".timeline-name small");
  await page.getByLabel("Time since the start").fill("0");
  const untouched = await picture(page, 1);
  for (const [seconds, expected] of [
    [250, "1/5"],
    [400, "2/5"],
    [900, "0/5"],
  ]) {
    await page.getByLabel("Time since the start").fill(String(seconds));
    assert.equal(await load.innerText(), expected);
  }
  assert.notEqual(await picture(page, 1), untouched);
  await page.locator(".tour").click();
  const stops = await page.locator(".stops tbody tr").allInnerTexts();
  assert.deepEqual(
    stops.map((row) => row.split(/\s*\t\s*/).join("|")),
    ["0:00|Depot|leave|0", "3:00|Middle|load 2|2", "8:00|East|unload 2|0", "16:00|Depot|back|0"],
  );
  await page.getByRole("button", { name: "8:00" }).click();
  assert.equal(await reading(page), "8:00 / 16:00");
  await page.getByLabel("Playback speed").selectOption({ label: "1×" });
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page.locator(".player-reading", { hasText: "8:01" }).waitFor();
});

test("a click on a point of the trade-off shows that plan", async (t) => {
  const page = await openApp(t);
  await user.openScenario(page, twoSides(2));
  await user.solved(page, ["proven"]);
  const total = page.locator(".tours-total");
  assert.match(await total.innerText(), /^7 min · cost 23.6/);
  await page.getByText("7 min faster than the cheapest plan, for 10 more.").waitFor();
  await page.getByRole("button", { name: "Exact: 14 min, cost 13.6" }).click();
  assert.match(await total.innerText(), /^14 min · cost 13.6/);
  assert.equal(await page.locator(".timeline-row").count(), 1);
  await page.getByText("Proven optimal:").waitFor();
  const save = page.getByRole("button", { name: 'Save "Time against cost"' });
  assert.match((await download(page, () => save.click())).text, /^<svg[^]*Best plans/);
});

test("the map is sharp, and pans, zooms, fits and tells about a station", async (t) => {
  const page = await openApp(t, { deviceScaleFactor: 2 });
  await user.openScenario(page, line());
  await user.solved(page, ["proven"]);
  const canvas = page.locator(".plan-map canvas").first();
  assert.equal(await canvas.evaluate((it) => it.width / it.clientWidth), 2);
  const { x, y } = await user.mapCentre(page);
  const details = page.locator(".map-details");
  await page.mouse.move(x, y);
  assert.match(await details.innerText(), /^Middle\s+2 bikes too many\s+3:00 van 1: load 2$/);
  await page.mouse.move(x, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 180, { steps: 3 });
  await page.mouse.up();
  await page.mouse.move(x + 50, y + 80);
  assert.match(await details.innerText(), /^Middle/);
  const scale = await page.locator(".map-scale").innerText();
  for (let turn = 0; turn < 2; turn++) await page.mouse.wheel(0, -300);
  await page.locator(".map-scale", { hasNotText: scale }).waitFor();
  await page.getByRole("button", { name: "Show everything" }).click();
  assert.equal(await page.locator(".map-scale").innerText(), scale);
  await page.mouse.move(x + 120, y);
  await page.locator(".timeline-row.lit").waitFor();
  await page.locator(".tours .lit").waitFor();
});

test("a scenario without coordinates is laid out, and says so", async (t) => {
  const page = await openApp(t);
  const stations = line().stations.map(({ id, imbalance }) => ({ id, imbalance }));
  const distances = [
    [0, 900, 1800],
    [900, 0, 900],
    [1800, 900, 0],
  ];
  await user.openScenario(page, line({ depot: undefined, stations, distances }));
  await user.solved(page);
  await page.getByText("laid out from the distances").waitFor();
  assert.deepEqual(await user.extremes(page), ["16 min", "cost 13.6"]);
});

test("the search streams plans, plots its convergence, and Stop keeps the best", async (t) => {
  const page = await openApp(t);
  await user.openExample(page, "Large campus");
  await user.openTab(page, "Method");
  await page.locator(".extremes").evaluate((cards) => {
    const seen = (window.seen = new Set());
    const note = () => cards.textContent.includes("–") || seen.add(cards.textContent);
    new MutationObserver(note).observe(cards, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await user.enter(page.getByLabel("Time limit"), 600);
  await page.waitForFunction(() => window.seen.size > 1);
  await page.getByRole("img", { name: "Best plan so far" }).locator("svg").waitFor();
  await page.locator(".effort", { hasText: /^[1-9]/ }).waitFor();
  await page.getByRole("button", { name: "Stop", exact: true }).click();
  await user.solved(page, ["stopped"]);
  const [kept, effort] = [await user.extremes(page), await page.locator(".effort").innerText()];
  assert.match(effort, /^[1-9][\d,]* iterations/);
  await page.waitForTimeout(600);
  assert.deepEqual(await user.extremes(page), kept);
  assert.equal(await page.locator(".effort").innerText(), effort);
  assert.doesNotMatch(kept.join(), /–/);
});

test("each method can be chosen, and one that is out of its depth points to the search", async (t) => {
  const page = await openApp(t);
  await user.openExample(page, "Large campus");
  await user.openTab(page, "Method");
  const method = page.getByRole("combobox", { name: "Method" });
  await method.selectOption({ label: "s-CWT" });
  await user.solved(page);
  await page.getByRole("button", { name: /^s-CWT: /, pressed: true }).waitFor();
  await method.selectOption({ label: "Exact" });
  await page.getByRole("alert").getByText("This method cannot solve it").waitFor();
  await page.getByRole("button", { name: "Use the search" }).click();
  await page.getByRole("button", { name: /^Search: /, pressed: true }).waitFor();
});
