// Editing the scenario on the map, in the table and in the forms, with undo.

import assert from "node:assert/strict";
import { test } from "node:test";

import { grid, line, twoSides } from "./scenarios.js";
import { openApp } from "./support/index.js";
import * as user from "./support/plan-page.js";

async function open(t, scenario) {
  const page = await openApp(t);
  await user.openScenario(page, scenario);
  await user.solved(page, ["proven"]);
  return page;
}

async function provenExtremes(page) {
  await user.solved(page, ["proven"]);
  return user.extremes(page);
}

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function dragBy(page, { x, y }, right, down) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
  await page.mouse.up();
}

test("the fleet is edited, and undo and redo cover edits and imports", async (t) => {
  const page = await open(t, twoSides());
  await click(page, "One vehicle more");
  assert.deepEqual(await provenExtremes(page), ["7 min", "cost 13.6"]);
  await click(page, "Add a vehicle type");
  await user.enter(page.getByLabel("Fixed cost").last(), 1);
  assert.deepEqual(await provenExtremes(page), ["7 min", "cost 4.6"]);
  await page.getByRole("button", { name: "Remove this vehicle type" }).first().click();
  assert.deepEqual(await provenExtremes(page), ["14 min", "cost 4.6"]);
  for (let step = 0; step < 5; step++) await click(page, "Undo");
  assert.equal(await page.getByLabel("Scenario name").inputValue(), "Town with streets");
  await page.keyboard.press("Control+Shift+Z");
  assert.deepEqual(await provenExtremes(page), ["14 min", "cost 13.6"]);
});

test("handling times and rules are edited, and a lack of a plan comes with its fix", async (t) => {
  const page = await open(t, line());
  await user.openTab(page, "Rules");
  await user.enter(page.getByLabel("Time per bike"), 0);
  assert.deepEqual(await provenExtremes(page), ["12 min", "cost 13.6"]);
  await page.getByLabel("Limit the shift").check();
  await user.enter(page.getByLabel("Length of the shift"), 5);
  await user.solved(page, ["failed"]);
  assert.equal(await page.locator(".tour").count(), 0);
  await page.getByRole("button", { name: /^Lengthen the shift to 12 min/ }).click();
  await user.solved(page, ["proven"]);
  await user.openTab(page, "Stations");
  await user.enter(page.getByLabel("Swaps at East"), 5);
  await page
    .getByText("5 swaps are needed, but the fleet carries 2 batteries: add 2 vehicles")
    .waitFor();
});

test("a bad value is refused by name, and the scenario stays", async (t) => {
  const page = await open(t, line());
  for (const [label, value, message, kept] of [
    ["Speed, km/h", 0, /"speed_kmh" of vehicle type "van" is 0, but must be above 0/, "18"],
    ["Batteries", -1, /Batteries must be a whole number from 0/, "2"],
    ["Fixed cost", "", /Fixed cost must be a number/, "10"],
  ]) {
    await user.enter(page.getByLabel(label), value);
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.equal(await page.getByLabel(label).inputValue(), kept);
  }
  assert.deepEqual(await provenExtremes(page), ["16 min", "cost 13.6"]);
});

test("stations are changed, dragged, added and deleted on the map", async (t) => {
  const page = await open(t, line());
  const centre = await user.mapCentre(page);
  const card = page.getByRole("group", { name: "Selected place" });
  await page.mouse.click(centre.x, centre.y);
  await user.enter(card.getByLabel("Imbalance"), 3);
  await user.enter(card.getByLabel("Swaps"), 1);
  assert.deepEqual(await provenExtremes(page), ["18 min", "cost 13.6"]);
  await dragBy(page, centre, 0, -150);
  assert.ok(Number(await card.getByLabel("North").inputValue()) > 300);
  assert.notEqual((await provenExtremes(page))[1], "cost 13.6");
  await user.openTab(page, "Stations");
  const listed = () => page.locator(".stations tbody th").allInnerTexts();
  await click(page, "Add station");
  await page.mouse.click(centre.x, centre.y + 150);
  await page.getByText("3 stations: 4 bikes too many").waitFor();
  assert.deepEqual(await listed(), ["Middle", "East", "S3"]);
  await page.keyboard.press("Delete");
  await page.getByText("2 stations: 3 bikes too many").waitFor();
  assert.deepEqual(await listed(), ["Middle", "East"]);
});

test("the depot is dragged", async (t) => {
  const page = await open(t, twoSides(2));
  await dragBy(page, await user.mapCentre(page), 150, 0);
  assert.ok(parseFloat((await provenExtremes(page))[0]) > 9);
});

test("with a given matrix, a move says what it does to the distances", async (t) => {
  const distances = [
    [0, 1800, 3600],
    [1800, 0, 1800],
    [3600, 1800, 0],
  ];
  const page = await open(t, line({ distances }));
  await dragBy(page, await user.mapCentre(page), 60, 0);
  await page.getByText("its distances are now straight lines × 2,").waitFor();
  assert.deepEqual(await provenExtremes(page), ["28 min", "cost 17.2"]);
});

test("a table of 2,000 stations scrolls, sorts, searches and edits", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce" });
  await user.openScenario(page, grid(2000));
  await click(page, "Stop");
  await user.openTab(page, "Stations");
  const names = page.locator(".stations tbody th");
  await page.locator(".stations").evaluate((table) => table.scrollTo(0, 1e6));
  await names.getByText("G2000").waitFor();
  assert.ok((await names.count()) < 60);
  await page.locator(".stations").evaluate((table) => table.scrollTo(0, 0));
  await click(page, "Imbalance");
  await page.getByLabel("Imbalance of G1999").waitFor();
  assert.equal(await page.locator(".stations input").first().inputValue(), "4");
  await page.getByLabel("Search stations").fill("g1234");
  assert.deepEqual(await names.allInnerTexts(), ["G1234"]);
  await user.enter(page.getByLabel("Swaps at G1234"), 7);
  await page.getByText("7 batteries to swap").waitFor();
});
