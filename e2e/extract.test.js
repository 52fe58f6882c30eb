// Routing on an OpenStreetMap extract, in the tab.

import assert from "node:assert/strict";
import { test } from "node:test";

import { accept, exported, scenarioOnScreen } from "./files.js";
import { assertAccessible, listen, openStill, screenshot, showsScenario } from "./support/index.js";
import * as user from "./support/plan-page.js";

/** @typedef {import("playwright-core").Page} Page */

/** A step of the grid: 111 m. */
const STEP = 0.001;

/**
 * @param {number} east
 * @param {number} north
 */
const at = (east, north) => ({ lon: 0.1 + east * STEP, lat: 0.1 + north * STEP });

/** Two banks, 4 steps apart, whose only bridge lies 10 steps to the east. */
const EXTRACT = `<osm version="0.6">
  ${[at(0, 0), at(10, 0), at(10, 4), at(0, 4)]
    .map(({ lat, lon }, id) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`)
    .join("")}
  <way id="1"><nd ref="0"/><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
</osm>`;

const SCENARIO = {
  version: 1,
  name: "Two banks",
  depot: at(2, 0),
  stations: [
    { id: "South", ...at(0, 0), imbalance: 3 },
    { id: "North", ...at(0, 4), imbalance: -3 },
    { id: "Farm", ...at(-6, 2), imbalance: 0 },
  ],
  fleet: [{ name: "van", count: 1, bikes: 5, speed_kmh: 18, cost_per_km: 1.5, fixed_cost: 20 }],
  seconds_per_bike: 45,
  seconds_per_swap: 45,
};

/** @param {number} metres */
const steps = (metres) => Math.round(metres / 111.2);

/** @param {Page} page */
async function addStreets(page) {
  await user.openScenario(page, SCENARIO);
  await user.drop(page, { "town.osm": EXTRACT });
  await page.getByText("Trips now follow the streets. Farm lies outside the map.").waitFor();
  await user.solved(page);
}

test("an extract gives true distances and paths, and is kept through a reload", async (t) => {
  const page = await openStill(t);
  await addStreets(page);
  assert.equal(steps((await scenarioOnScreen(page)).distances[1][2]), 24);
  await page.reload();
  await showsScenario(page, SCENARIO.name);
  await user.solved(page);
  await page.getByRole("link", { name: "© OpenStreetMap contributors" }).waitFor();
  await page.locator(".map-legend .estimated").waitFor();
  const { text } = await exported(page, "Routes (GPX)");
  assert.match(text, /<trkpt lat="0\.1040*" lon="0\.110*"/, "the far end of the bridge");
  assert.match(text, /OpenStreetMap contributors/);
});

test("an added station is routed, in the same step of undo", async (t) => {
  const page = await openStill(t);
  await addStreets(page);
  await page.getByRole("button", { name: "Add station" }).click();
  const { x, y } = await user.mapCentre(page);
  await page.mouse.click(x + 240, y - 130);
  // On the north bank, it lies on the way from South to North. No estimate gives that.
  const deadline = Date.now() + 20_000;
  let detour;
  do {
    const { distances } = await scenarioOnScreen(page);
    detour = distances[1][4] + distances[4][2] - distances[1][2];
  } while (Math.abs(detour) > 1 && Date.now() < deadline);
  assert.ok(Math.abs(detour) <= 1, `it lies ${detour} m off the way from South to North`);
  await page.getByRole("button", { name: "Undo" }).click();
  assert.equal((await scenarioOnScreen(page)).stations.length, 3);
});

test("the speed factor scales the map's times", async (t) => {
  const page = await openStill(t);
  await addStreets(page);
  await user.openTab(page, "Rules");
  await page.getByRole("button", { name: "Farm lies outside the map." }).waitFor();
  await page.getByLabel("Travel times from the streets").click();
  await user.enter(page.getByLabel("Speed factor"), 0.5);
  await page.locator(".streets-working").waitFor({ state: "hidden" });
  await screenshot(page, "extract");
  await assertAccessible(page);
  const { distances, durations } = await scenarioOnScreen(page);
  assert.equal(((distances[1][2] / durations[1][2]) * 3.6).toFixed(1), "12.5");
});

test("an extract may be dropped beside a table", async (t) => {
  const page = await openStill(t);
  const rows = SCENARIO.stations.map((it) => `${it.id},${it.lat},${it.lon},${it.imbalance}`);
  const table = ["id,lat,lon,imbalance", ...rows].join("\n");
  await user.drop(page, { "stations.csv": table, "town.osm": EXTRACT });
  await accept(page);
  await page.getByText("Trips now follow the streets").waitFor();
  assert.equal(steps((await scenarioOnScreen(page)).distances[1][2]), 24);
});

test("a damaged extract and a cancelled one leave the scenario as it was", async (t) => {
  const server = await listen((request, response) => {
    response.writeHead(200, { "access-control-allow-origin": "*" });
    if (request.url === "/town.osm") response.end(EXTRACT);
    else response.write("<osm>");
  });
  t.after(server.close);
  const page = await openStill(t, { hosts: [server.url] });
  await user.openScenario(page, SCENARIO);
  await user.drop(page, { "town.osm": EXTRACT.slice(0, 200) });
  await page.getByRole("alert").getByText("ends before it is complete").waitFor();

  await user.openTab(page, "Rules");
  await page.getByRole("button", { name: "Where to get an extract" }).click();
  await page.getByText("--bbox 0.07,0.08,0.12,0.12").waitFor();
  const fetchFrom = async (/** @type {string} */ name) => {
    await user.enter(page.getByLabel("Or the address of an extract"), server.url + name);
    await page.getByRole("button", { name: "Fetch the extract" }).click();
  };
  await fetchFrom("endless.osm");
  await page.locator(".streets-stage").getByRole("button", { name: "Cancel" }).click();
  assert.equal((await scenarioOnScreen(page)).distances, undefined);
  await fetchFrom("town.osm");
  await page.getByText("Trips now follow the streets").waitFor();
});
