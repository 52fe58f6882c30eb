// Trip history, the riders' figures and the day on the map.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { PHONE, assertAccessible, assertFitsWidth, openApp, screenshot } from "./support/index.js";
import * as user from "./support/plan-page.js";

/** The homes are nearly empty and the offices nearly full. */
const NIGHT = {
  version: 2,
  name: "Homes and offices",
  depots: [{ id: "yard", x: 500, y: 400, room: 0 }],
  stations: [
    { id: "H", name: "Homes", x: 0, y: 0, stock: 2, docks: 10, imbalance: -3 },
    { id: "O", name: "Offices", x: 1000, y: 0, stock: 8, docks: 10, imbalance: 3 },
    { id: "Q", name: "Quiet", x: 500, y: -400, stock: 5, docks: 10 },
  ],
  fleet: [
    {
      name: "van",
      count: 1,
      bikes: 20,
      batteries: 0,
      speed_kmh: 20,
      cost_per_km: 0,
      fixed_cost: 28,
    },
  ],
  seconds_per_bike: 30,
  seconds_per_swap: 30,
  rules: { partial_service: true, shift_seconds: 7200 },
};

/** From Monday 4 to Tuesday 12 March, month first: nine ride to work each day. */
function commutes() {
  const days = [4, 5, 6, 7, 8, 11, 12].map((day) => `03/${day}/2024`);
  const rows = days.map((day) => `Homes,Offices,${day} 08:00,${day} 08:20\n`.repeat(9));
  return `from,to,start,end\n${rows.join("")}`;
}

async function open(t, options) {
  const page = await openApp(t, { reducedMotion: "reduce", ...options });
  await user.openScenario(page, NIGHT);
  await user.openTab(page, "Riders");
  return page;
}

const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const totals = (page) => page.locator(".rider-figures td:last-child").allInnerTexts();

function addTrips(page, text) {
  const file = { name: "trips.csv.gz", mimeType: "application/gzip", buffer: gzipSync(text) };
  return page.locator(".plan-results input[type=file]").setInputFiles(file);
}

test("trips set the targets, and the day is played with and without the plan", async (t) => {
  const page = await open(t);
  await addTrips(page, commutes());
  await click(page, "Month first");
  await page.getByText("63 of 63 trips joined").waitFor();
  await page.getByText("Riders saved a day: 14 (100%), at a cost of 2 each.").waitFor();
  assert.deepEqual(await totals(page), ["14", "0", "0"]);
  await page.getByText("3 days that were not fitted, from 2024-03-08").waitFor();
  await assertAccessible(page);

  await click(page, "Play the night and the day");
  const counts = page.locator(".morning-count strong");
  await counts.first().waitFor();
  assert.deepEqual(await counts.allInnerTexts(), ["0", "0"]);
  // Ten hours and ten minutes after 22:00, the riders have left but not arrived.
  await page.locator(".morning .player input").fill(String(10 * 3600 + 600));
  await counts.first().getByText("7", { exact: true }).waitFor();
  await page.locator(".morning .player input").press("End");
  await counts.first().getByText("14").waitFor();
  assert.equal(await counts.last().innerText(), "0");
  await assertAccessible(page);

  await page.getByText("Days and hours").click();
  await user.enter(page.getByLabel("From hour"), 9);
  await page.getByText("No riders are saved on these days.").waitFor();
  await click(page, "Back to the plan");
  await click(page, "Undo");
  await page.getByText("Riders saved a day: 14").waitFor();
});

test("trips of another system, and a cancelled reading, leave the scenario alone", async (t) => {
  const page = await open(t);
  const summary = page.locator(".scenario-title .hint");
  const before = await summary.innerText();
  await addTrips(page, commutes().replaceAll("Homes,Offices", "Pier,Park"));
  await page.getByRole("alert").getByText("The trips have Pier, Park").waitFor();

  const started = page.waitForEvent("worker", (worker) => worker.url().endsWith("worker.js"));
  await addTrips(
    page,
    `from,to,start,end\n${"H,O,2024-03-04 08:00,2024-03-04 08:20\n".repeat(3e6)}`,
  );
  const ended = (await started).waitForEvent("close");
  await click(page, "Cancel");
  await ended;
  assert.equal(await summary.innerText(), before);
  assert.deepEqual(await totals(page), []);
});

test("invented commuters need no file, and fit a phone", async (t) => {
  const page = await open(t, { viewport: PHONE });
  await click(page, "Invent commuters");
  await page.getByText("These riders are invented").waitFor();
  const [none, , least] = (await totals(page)).map(Number);
  assert.ok(least < none, `${least} against ${none}`);
  await click(page, "Play the night and the day");
  await page.locator(".morning-count").first().waitFor();
  await assertFitsWidth(page);
  await screenshot(page, "riders-phone");
});
