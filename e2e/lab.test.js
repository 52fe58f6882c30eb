import assert from "node:assert/strict";
import { test } from "node:test";

import {
  PHONE,
  assertAccessible,
  assertFitsWidth,
  download,
  enter,
  openStill,
  screenshot,
  showsScenario,
} from "./support/index.js";

const reaches = (page, state) =>
  page.locator(`.lab-progress[data-state="${state}"]`).waitFor({ timeout: 180_000 });

const set = (page, name, value) => enter(page.getByRole("spinbutton", { name }), value);

/** The exported rows, as objects by column name. */
async function exported(page) {
  const { text } = await download(page, () => page.getByText("Export CSV").click());
  const [names, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
}

function cells(page, table, row) {
  const rows = page.getByRole("table", { name: table, exact: true }).getByRole("row");
  return rows
    .filter({ has: page.getByRole("rowheader", { name: row, exact: true }) })
    .getByRole("cell")
    .allInnerTexts();
}

test("a small run of all three studies fills the tables, the plots and the CSV", async (t) => {
  const page = await openStill(t, { hash: "lab" });
  await page.getByText("instances, solver and time limits all differ").waitFor();
  assert.ok((await cells(page, "Least time", "MMs in the paper")).includes("29 / 31"));
  await set(page, "Instances", 1);
  await set(page, "Time limit", 0.5);
  // These start from a plan, so they have one however slow the machine is.
  await page.getByRole("combobox", { name: "Models" }).selectOption("Strengthened");
  await page.getByRole("button", { name: "Run" }).click();
  await reaches(page, "done");

  const rows = await exported(page);
  const count = (study) => rows.filter((row) => row.study === study).length;
  assert.deepEqual(["1", "2", "3"].map(count), [6, 6, 2]);
  for (const [objective, column] of [
    ["time", "makespan_seconds"],
    ["cost", "cost"],
  ]) {
    const of = (study) => rows.filter((row) => row.study === study && row.objective === objective);
    const [optimum] = of("3");
    assert.equal(optimum.status, "optimal");
    for (const row of of("2")) assert.ok(+row[column] >= +optimum[column] - 1e-5, row.solver);
  }
  const cost = (solver) =>
    +rows.find((row) => row.solver === solver && row.objective === "cost").cost;
  const [found, , mean, above] = await cells(page, "Least cost", "s-CWT");
  assert.equal(found, "1 / 1");
  assert.ok(Math.abs(mean - cost("s-CWT")) <= 0.005, mean);
  assert.ok(Math.abs(parseFloat(above) - 100 * (cost("s-CWT") / cost("MMm") - 1)) <= 0.05, above);
  await page
    .getByRole("img", { name: "This instance's front" })
    .locator("circle")
    .first()
    .waitFor();
  await assertAccessible(page);
  await screenshot(page, "lab");

  await page.getByRole("button", { name: "Türkçe" }).click();
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByText("13 koşunun hepsi bitti.").waitFor();
  await assertAccessible(page);
  await assertFitsWidth(page);
  await screenshot(page, "lab-phone", { fullPage: true });
  await page.getByRole("button", { name: "English" }).click();
  await page.getByRole("button", { name: "Open on the map" }).click();
  await showsScenario(page, `Campus ${rows[0].stations} #${rows[0].seed}`);
});

test("five instances are enough for a significant test", async (t) => {
  const page = await openStill(t, { hash: "lab" });
  await page.getByRole("combobox", { name: "Studies" }).selectOption({ index: 2 });
  await set(page, "Instances", 5);
  await set(page, "Time limit", 0.3);
  await page.getByRole("button", { name: "Run" }).click();
  await reaches(page, "done");
  const table = "Least time: one-sided Wilcoxon signed-rank tests";
  const [pairs, statistic, p, verdict] = await cells(
    page,
    table,
    "s-CWT runs quicker than the model",
  );
  assert.deepEqual([pairs, statistic, verdict], ["5", "15", "Significant"]);
  assert.ok(Math.abs(p - 1 / 32) < 1e-4, p);
});

test("a run goes on behind another page, and Stop ends it and keeps what is done", async (t) => {
  const page = await openStill(t, { hash: "lab" });
  await page.getByRole("combobox", { name: "Size" }).selectOption({ index: 1 });
  await set(page, "Time limit", 40);
  const starts = page.waitForEvent("worker", (worker) => worker.url().includes("highs"));
  await page.getByRole("button", { name: "Run" }).click();
  await page.getByRole("link", { name: "Plan" }).click();
  const ends = (await starts).waitForEvent("close");
  await page.getByRole("link", { name: "Lab" }).click();
  await page.getByRole("button", { name: "Stop" }).click();
  await ends;
  await page.getByText("Stopped after 1 of 78 runs.").waitFor();
  assert.deepEqual(
    (await exported(page)).map((row) => row.study),
    ["3", "3"],
  );
});
