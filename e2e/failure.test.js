// What happens when workers die, the browser is too old, edits come thick, or names hold markup.

import assert from "node:assert/strict";
import { test } from "node:test";

import { line } from "./scenarios.js";
import { openApp } from "./support/index.js";
import * as user from "./support/plan-page.js";

test("a worker that dies gives a message and a way on", async (t) => {
  const page = await openApp(t, { expectedErrors: [/out of memory/] });
  await user.solved(page);
  await user.openTab(page, "Method");
  await user.enter(page.getByLabel("Time limit"), 600);
  await page.locator(".bound").first().waitFor();
  for (const worker of page.workers()) {
    await worker.evaluate(() => reportError(new RangeError("out of memory"))).catch(() => {});
  }
  await page.getByRole("alert").getByText("Your scenario is intact").waitFor();
  assert.equal(await page.getByLabel("Scenario name").inputValue(), "Town with streets");
  await user.enter(page.getByLabel("Time limit"), 0.5);
  await user.solved(page);
});

test("a worker that cannot load gives the same, and Solve again recovers", async (t) => {
  const prepare = (context) => context.route("**/solve_worker_bg.wasm", (route) => route.abort());
  const page = await openApp(t, { prepare, expectedErrors: [/Failed to fetch/] });
  await page.getByRole("alert").getByText("A background worker stopped").waitFor();
  await page.context().unroute("**/solve_worker_bg.wasm");
  await page.getByRole("button", { name: "Solve again" }).click();
  await user.solved(page);
});

test("a part of the page that cannot load says so, and Try again recovers", async (t) => {
  const prepare = (context) => context.route("**/split_later.wasm", (route) => route.abort());
  const page = await openApp(t, { prepare, expectedErrors: [/Failed to fetch/] });
  // The first screen needs none of it.
  await user.solved(page);
  await user.openTab(page, "Rules");
  await page.getByRole("alert").getByText("could not be loaded").waitFor();
  await page.context().unroute("**/split_later.wasm");
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("tabpanel").getByRole("checkbox").first().waitFor();
});

for (const feature of ["WebAssembly", "Worker"]) {
  test(`a browser without ${feature} is told so`, async (t) => {
    const prepare = (context) => context.addInitScript(`delete globalThis.${feature}`);
    const page = await openApp(t, { prepare });
    await page.getByRole("alert").getByText("lacks WebAssembly or Web Workers").waitFor();
  });
}

test("two hundred quick edits leave the last one's result, and no pile of workers or memory", async (t) => {
  const page = await openApp(t);
  await user.openScenario(page, line());
  const field = await page.getByLabel("Fixed cost").elementHandle();
  const edit = (first) =>
    field.evaluate(async (input, first) => {
      for (let cost = first; cost < first + 200; cost++) {
        input.value = cost;
        input.dispatchEvent(new Event("change", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, cost % 25));
        const shown = document.querySelectorAll(".extreme strong")[1].textContent;
        if (!["cost –", `cost ${cost + 3.6}`].includes(shown)) throw new Error(`stale: ${shown}`);
      }
      const app = await import("./denge-app.js");
      return (await app.default()).memory.buffer.byteLength;
    }, first);
  // The first round fills the undo history, which is bounded. The page keeps about 1 kB an edit.
  const [warm, later] = [await edit(100), await edit(300)];
  await user.solved(page, ["proven"]);
  assert.deepEqual(await user.extremes(page), ["16 min", "cost 502.6"]);
  assert.ok(later - warm <= 2 ** 19, `the page's memory grew from ${warm} to ${later} bytes`);
  assert.ok(page.workers().length <= 8, `${page.workers().length} workers`);
});

test("markup in names stays text in every view", async (t) => {
  const markup = '<img src=x id="injected">';
  const scenario = line({ name: markup });
  scenario.stations[0].name = scenario.fleet[0].name = markup;
  const page = await openApp(t);
  await user.openScenario(page, scenario);
  await user.solved(page, ["proven"]);
  await user.openTab(page, "Stations");
  await page.locator(".tour").click();
  const { x, y } = await user.mapCentre(page);
  await page.mouse.move(x, y);
  for (const view of [".map-details", ".stations", ".stops", ".tour", ".timeline"]) {
    assert.ok((await page.locator(view).textContent()).includes(markup), view);
  }
  await user.openTab(page, "What if");
  await page.getByRole("button", { name: "Set up a sweep" }).click();
  await page.getByRole("button", { name: "Run the sweep" }).click();
  await page.locator("dialog .plot svg text", { hasText: markup }).first().waitFor();
  assert.equal(await page.locator("#injected").count(), 0);
});
