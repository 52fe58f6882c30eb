// Comparing with a baseline, sweeping a value, and sizing the fleet.

import assert from "node:assert/strict";
import { test } from "node:test";

import { grid, twoSides } from "./scenarios.js";
import { assertAccessible, openApp } from "./support/index.js";
import * as user from "./support/plan-page.js";

async function open(t, scenario) {
  const page = await openApp(t);
  await user.openScenario(page, scenario);
  await page.locator(".tour").first().waitFor();
  await user.openTab(page, "What if");
  return page;
}

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("a pinned baseline shows what changed and what it gained", async (t) => {
  const page = await open(t, twoSides());
  await user.solved(page, ["proven"]);
  await click(page, "Pin as baseline");
  await click(page, "One vehicle more");
  await user.solved(page, ["proven"]);
  assert.deepEqual(await user.rows(page.locator(".differences")), [
    "Time|14 min|7 min|−7 min",
    "Cost|13.6|23.6|+10",
    "Distance|3.6 km|3.6 km|0 m",
    "Vehicles|1|2|+1",
  ]);
  assert.equal(await page.locator(".changes").innerText(), "van: Number of vehicles 1 → 2");
  await click(page, "Side by side");
  const dialog = page.getByRole("dialog");
  assert.equal(await dialog.locator(".map").count(), 2);
  await dialog.locator(".plot circle").first().waitFor();
  assert.equal(await dialog.locator(".plot circle").count(), 3);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await click(page, "Back to baseline");
  await page.getByText("The scenario is the same.").waitFor();
});

test("a sweep plots each value, gives reasons, and its values can be used", async (t) => {
  const page = await open(t, twoSides());
  await click(page, "Set up a sweep");
  const dialog = page.getByRole("dialog");
  await user.enter(dialog.getByLabel("To", { exact: true }), 2);
  await click(page, "Run the sweep");
  await dialog.locator("tbody tr").nth(2).waitFor();
  assert.deepEqual(await user.rows(dialog), [
    "0|There are stations to visit, but the fleet has no vehicle: add one.",
    "1|14 min|13.6|Use",
    "2|7 min|13.6|Use",
  ]);
  assert.equal(await dialog.locator(".plot circle").count(), 4);
  await assertAccessible(page);
  await dialog.getByRole("button", { name: "Use" }).last().click();
  assert.equal(await page.getByLabel("Number of vehicles").inputValue(), "2");
});

test("a sweep stops and keeps what it has", async (t) => {
  const page = await open(t, grid(100));
  await click(page, "Set up a sweep");
  const dialog = page.getByRole("dialog");
  await click(page, "Run the sweep");
  await dialog.locator("tbody tr").first().waitFor();
  await dialog.getByRole("button", { name: "Stop" }).click();
  const kept = await user.rows(dialog);
  await page.waitForTimeout(2000);
  assert.deepEqual(await user.rows(dialog), kept);
  assert.ok(await dialog.getByRole("progressbar").evaluate((it) => it.value > 0 && it.value < 1));
});

test("the smallest fleet for a shift is answered directly", async (t) => {
  const page = await open(t, twoSides());
  const card = page.getByRole("group", { name: "Smallest fleet" });
  await user.enter(card.getByLabel("Finish within"), 5);
  await click(page, "Find it");
  await card.getByText(/^No fleet of these types.*faster than 7 min/).waitFor();
  await user.enter(card.getByLabel("Finish within"), 10);
  await click(page, "Find it");
  await card.getByText("2 × van can finish in 7 min.").waitFor();
  await card.getByText(/^With one fewer:/).waitFor();
  await click(page, "Use this fleet and shift");
  await user.solved(page, ["proven"]);
  assert.deepEqual(await user.extremes(page), ["7 min", "cost 23.6"]);
});
