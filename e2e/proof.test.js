// The Proof tab: the paper's models in real HiGHS, and the exact method's optima.

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  PHONE,
  assertAccessible,
  assertFitsWidth,
  download,
  openApp,
  screenshot,
} from "./support/index.js";
import { enter, extremes, openExample, openTab, solved } from "./support/plan-page.js";

async function openProof(t, example, options) {
  const page = await openApp(t, { reducedMotion: "reduce", ...options });
  await openExample(page, example);
  await openTab(page, "Proof");
  return page;
}

const panel = (page) => page.locator("[data-proof=models]");
const figure = (page, name) => page.locator(`[data-figure=${name}]`).innerText();
const reach = (page, state) =>
  page
    .locator(`.model-status[data-state=${state}]`)
    .waitFor({ state: "attached", timeout: 90_000 });
const highsWorkers = (page) => page.workers().filter((it) => it.url().includes("/highs/"));

async function choose(page, model, form = "Strengthened") {
  const index = ["MMs", "MMm", "k-MMs", "PZ-MM"].indexOf(model);
  await panel(page).getByRole("combobox").first().selectOption({ index });
  await panel(page).getByRole("combobox").last().selectOption({ label: form });
}

async function solve(page, seconds = 80) {
  await panel(page).getByLabel("Time limit").fill(String(seconds));
  await panel(page).getByRole("button", { name: "Solve with HiGHS" }).click();
}

test("MMs and MMm prove the exact method's optima, and HiGHS loads only then", async (t) => {
  const requests = [];
  const prepare = (context) => context.on("request", (request) => requests.push(request.url()));
  const page = await openProof(t, "The paper's figure 2", { prepare });
  const [fastest, cheapest] = await extremes(page);
  const fetchedHighs = () => requests.some((url) => url.includes("/highs/"));
  assert.ok(!fetchedHighs());
  for (const [model, form, expected] of [
    ["MMs", "Strengthened", fastest],
    ["MMm", "As published", cheapest],
    ["MMm", "Strengthened", cheapest],
  ]) {
    await choose(page, model, form);
    await reach(page, "idle");
    await solve(page);
    await reach(page, "proven");
    assert.equal(await figure(page, "value"), expected.replace("cost ", ""));
    assert.equal(parseFloat(await figure(page, "gap")), 0);
    assert.match(await page.locator(".model-size").innerText(), /^8 nodes, \d+ variables/);
  }
  assert.ok(fetchedHighs());
  await assertAccessible(page);
  await screenshot(page, "proof-proven");
});

test("Stop ends a long run and keeps its plan; an edit clears it", async (t) => {
  const page = await openProof(t, "Medium campus");
  await choose(page, "MMs");
  await solve(page, 600);
  await reach(page, "solving");
  await page.locator("[data-figure=gap]", { hasText: /^\d.*%$/ }).waitFor();
  await openTab(page, "Tours");
  await openTab(page, "Proof");
  await reach(page, "solving");
  await screenshot(page, "proof-running");
  const closed = highsWorkers(page)[0].waitForEvent("close");
  await panel(page).getByRole("button", { name: "Stop" }).click();
  await reach(page, "stopped");
  await closed;
  const value = await figure(page, "value");
  assert.ok(parseFloat(await figure(page, "bound")) < parseFloat(value));
  await page.getByRole("button", { name: new RegExp(`^Model: ${value}`) }).waitFor();

  await enter(page.getByLabel("Scenario name"), "Another name");
  await reach(page, "idle");
});

test("the time limit ends a run", async (t) => {
  const page = await openProof(t, "Medium campus");
  await choose(page, "MMs");
  await solve(page, 1);
  await reach(page, "time-up");
  assert.match(await figure(page, "value"), /min$/);
});

test("a model that is too large, or lacks a rule, is refused before it is built", async (t) => {
  const page = await openProof(t, "Generated city");
  await panel(page)
    .getByText(/a browser tab takes at most|a model file holds at most/)
    .waitFor();
  assert.ok(await panel(page).getByRole("button", { name: "Solve with HiGHS" }).isDisabled());
  await page.getByText(/^No plan costs less than .*within/).waitFor();

  await openExample(page, "The paper's figure 2");
  await choose(page, "PZ-MM");
  await panel(page).getByText("PZ-MM has one vehicle type").waitFor();
  await panel(page).getByText("PZ-MM has no battery swaps").waitFor();
  await screenshot(page, "proof-refused");
  await panel(page).getByRole("button", { name: "Keep one type" }).click();
  await solve(page);
  await reach(page, "proven");
});

test("the LP file has the paper's equations", async (t) => {
  const page = await openProof(t, "Small campus");
  await choose(page, "MMs", "As published");
  const file = await download(page, () => page.getByRole("button", { name: "LP file" }).click());
  assert.match(file.name, /mms\.lp$/);
  assert.match(file.text, /Minimize\n e19: \+ T\n[^]* e10_1:[^]* e13_1:[^]*\nEnd\n$/);
});

test("when HiGHS cannot be fetched, the page says so and can try again", async (t) => {
  const page = await openProof(t, "The paper's figure 2", { expectedErrors: [/highs/] });
  await page.context().route("**/highs/highs.js", (route) => route.abort(), { times: 1 });
  await solve(page);
  await panel(page).getByRole("alert").getByText("HiGHS could not be loaded").waitFor();
  await solve(page);
  await reach(page, "proven");
});

const exact = (page) => page.locator("[data-proof=exact]");
const conclude = (page, state) =>
  page
    .locator(`.proof-status[data-state=${state}]`)
    .waitFor({ state: "attached", timeout: 90_000 });

test("the bound closes on the cheapest plan of a medium campus", async (t) => {
  const page = await openProof(t, "Small campus");
  await page.getByText("The whole trade-off is proven.").waitFor();
  await openExample(page, "Medium campus");
  await page.getByText(/^No plan costs less than .*within/).waitFor();
  await exact(page).getByRole("button", { name: "Prove it" }).click();
  await conclude(page, "proven");
  assert.equal(await figure(page, "bound"), await figure(page, "value"));
  const proven = await page.getByText("Proven: no plan costs less than").innerText();
  assert.ok(proven.includes(await figure(page, "value")));
  await assertAccessible(page);
  await screenshot(page, "proof-optima");
});

test("a proof that runs out of time, or is stopped, leaves its bound", async (t) => {
  const page = await openProof(t, "Large campus");
  await exact(page).getByRole("combobox").selectOption({ label: "The fastest" });
  await exact(page).getByLabel("Time limit").fill("2");
  await exact(page).getByRole("button", { name: "Prove it" }).click();
  await conclude(page, "time-up");
  assert.ok(parseFloat(await figure(page, "gap")) > 0);
  await screenshot(page, "proof-time-up");
  await exact(page).getByLabel("Time limit").fill("600");
  await exact(page).getByRole("button", { name: "Prove it" }).click();
  await conclude(page, "proving");
  await exact(page).getByRole("button", { name: "Stop" }).click();
  await conclude(page, "stopped");
  await page.getByText(/^No plan is faster than .*within/).waitFor();
});

test("the tab fits a phone, in Turkish and in the dark", async (t) => {
  const page = await openApp(t, {
    viewport: PHONE,
    locale: "tr-TR",
    colorScheme: "dark",
    reducedMotion: "reduce",
  });
  await solved(page);
  await openTab(page, "Kanıt");
  // MMs states a bound at once, where MMm has one only after its first relaxation.
  await panel(page).getByRole("combobox").first().selectOption({ index: 0 });
  await page.getByRole("button", { name: "HiGHS ile çöz" }).click();
  await page.locator("[data-figure=gap]", { hasText: /^%\d/ }).waitFor();
  await assertFitsWidth(page);
  await assertAccessible(page);
  await screenshot(page, "proof-phone");
});
