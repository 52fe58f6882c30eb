import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";

import { TABLE, accept, dropFromDisk, exported, scenarioOnScreen } from "./files.js";
import {
  PHONE,
  assertAccessible,
  assertFitsWidth,
  openStill,
  download,
  listen,
  screenshot,
  sharedPath,
} from "./support/index.js";
import { drop, openScenario } from "./support/plan-page.js";

/** @typedef {import("playwright-core").Page} Page */

const SCENARIO = {
  version: 1,
  name: "Two streets",
  depot: { x: 0, y: 0 },
  stations: [
    { id: "A", x: 300, y: 400, imbalance: 3 },
    { id: "B", x: 900, y: 400, imbalance: -2 },
  ],
  fleet: [{ name: "van", count: 2, bikes: 5, speed_kmh: 18, cost_per_km: 1.5, fixed_cost: 20 }],
  seconds_per_bike: 45,
  seconds_per_swap: 45,
};

const FEED = {
  station_information: [
    { station_id: "1", name: "Pier", lat: 59.91, lon: 10.75, capacity: 10 },
    { station_id: "2", name: "Park", lat: 59.92, lon: 10.73, capacity: 10 },
  ],
  station_status: [
    { station_id: "1", num_bikes_available: 8 },
    { station_id: "2", num_bikes_available: 0 },
  ],
};

/**
 * @param {Page} page
 * @param {string | RegExp} text
 */
const totals = (page, text) => page.locator(".import-actions", { hasText: text }).waitFor();

/**
 * @param {Page} page
 * @param {string | RegExp} text
 */
const alert = (page, text) => page.getByRole("alert").filter({ hasText: text }).waitFor();

/** @param {Page} page */
const open = (page) => page.getByRole("button", { name: "Open", exact: true }).click();

test("the Oslo feed, dropped on the page, is solved, animated and plotted", async (t) => {
  const folder = sharedPath(t, "data/gbfs/oslo");
  if (!folder) return;
  const page = await openStill(t, { reducedMotion: "no-preference" });
  const names = ["station_status.json", "station_information.json"];
  await dropFromDisk(
    page,
    names.map((name) => path.join(folder, name)),
  );
  await totals(page, "260 stations · 687 bikes to move");
  await screenshot(page, "import-oslo");
  await page.getByRole("combobox", { name: "What to plan" }).selectOption("Finish everything");
  await page.getByText("The fleet is assumed").waitFor();
  await accept(page);
  await page.locator(".outcome .plot-point").first().waitFor();
  const picture = () => page.locator(".plan-map").screenshot();
  const before = await picture();
  await page.waitForTimeout(500);
  assert.notDeepEqual(await picture(), before, "the vehicles move");
  await screenshot(page, "oslo");
  /** @type {{tours: {stops: {bikes: number}[]}[]}} */
  const plan = JSON.parse((await exported(page, "Plan (JSON)")).text);
  const stops = plan.tours.flatMap((tour) => tour.stops);
  assert.equal(
    stops.reduce((sum, stop) => sum + Math.max(stop.bikes, 0), 0),
    687,
  );
});

test("a dropped folder with three cities offers each", async (t) => {
  const folder = sharedPath(t, "data/gbfs/dubai");
  if (!folder) return;
  const page = await openStill(t, { colorScheme: "dark" });
  await dropFromDisk(page, [folder]);
  await totals(page, /194 stations.*85 skipped/);
  await screenshot(page, "import-dubai");
  await assertAccessible(page);
  await page.getByRole("combobox", { name: "Area" }).selectOption({ index: 2 });
  await totals(page, "23 stations");
});

test("bad input names its place, and the scenario on screen stays", async (t) => {
  const page = await openStill(t);
  const good = JSON.stringify(SCENARIO);
  await openScenario(page, SCENARIO);
  const ragged = {
    ...SCENARIO,
    distances: [
      [0, 1, 2],
      [1, 0],
      [2, 1, 0],
    ],
  };
  /** @type {[string, RegExp][]} */
  const cases = [
    [good.slice(0, 50), /cut short/],
    [good.replace('"version":1', '"version":3'), /update Denge/],
    [good.replace('"imbalance":3', '"imbalence":3'), /station "A".*Did you mean "imbalance"/],
    [good.replace('"id":"B"', '"id":"A"'), /both have the "id" "A"/],
    [JSON.stringify(ragged), /station "A" has 2 values/],
    [good.replace('"imbalance":-2', '"swaps":-2'), /"swaps" of station "B"/],
    [good.replace('"x":900', '"x":1e999'), /"x" of station "B"/],
    [good.replace('"x":900', '"x":NaN'), /bad\.json/],
    [good.replace('"speed_kmh":18', '"speed_kmh":0'), /"speed_kmh" of vehicle type "van"/],
    ["\0\0\0\u0001binary", /neither text nor/],
  ];
  for (const [text, message] of cases) {
    await drop(page, { "bad.json": text });
    await alert(page, message);
  }
  assert.equal((await scenarioOnScreen(page)).name, "Two streets");
});

test("a scenario and its plan open together, and another's plan is refused", async (t) => {
  const page = await openStill(t);
  const stops = [
    { station: "A", bikes: 3 },
    { station: "B", bikes: -2 },
  ];
  const plan = JSON.stringify({ version: 1, tours: [{ vehicle: "van", stops }] });
  await drop(page, { "plan.json": plan });
  await alert(page, /plan\.json does not fit/);
  const wasteful = plan.replace("]}]", ']},{"vehicle":"van","stops":[{"station":"A","bikes":1}]}]');
  await drop(page, {
    "p.json": wasteful.replace('"bikes":3', '"bikes":2'),
    "s.json": JSON.stringify(SCENARIO),
  });
  await page.getByText("van 2").first().waitFor();
  assert.equal(JSON.parse((await exported(page, "Plan (JSON)")).text).tours.length, 2);
});

test("pasted cells are previewed, and every choice is applied", async (t) => {
  const page = await openStill(t);
  await page.waitForSelector(".status");
  const cells =
    "ad\tenlem\tboylam\tsayım\tkapasite\nGar\t32,48\t37,87\t2\t20\nPark\t32,49\t37,88\t6\t20\nYok\t0\t0\t1\t9\n";
  await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
  await page.keyboard.press("ControlOrMeta+V");
  await totals(page, "2 stations · 0 bikes to move · 0 swaps · 1 skipped");
  await page.getByText("Latitude and longitude look swapped").waitFor();
  await page.getByRole("row", { name: /Skipped.*row 4.*Yok.*0, 0/ }).waitFor();
  await screenshot(page, "import-table");
  await assertAccessible(page);

  await page.getByLabel("Swap latitude and longitude").check();
  await page.getByText("It is at latitude 37.875").waitFor();
  await page.getByRole("combobox", { name: "sayım" }).selectOption({ label: "Bikes now" });
  await totals(page, "2 bikes to move");
  await page
    .getByRole("combobox", { name: "Targets" })
    .selectOption({ label: "Fill to a fixed level" });
  await totals(page, "12 bikes to move");
  await page.locator(".import-map .map-surface").click({ position: { x: 150, y: 120 } });
  await page.getByText("It is at latitude 37.875,").waitFor({ state: "hidden" });
  await screenshot(page, "import-infeasible");
  await page.getByRole("button", { name: "Let the depot supply bikes" }).click();
  await accept(page);

  const scenario = await scenarioOnScreen(page);
  assert.deepEqual(scenario.stations[0], {
    id: "1",
    name: "Gar",
    lat: 37.87,
    lon: 32.48,
    imbalance: -8,
    swaps: 0,
  });
  assert.equal(scenario.rules.depot_supplies_bikes, true);
  assert.ok(scenario.depot.lon < 32.48, "the depot is where the map was clicked");
});

test("cancelling a preview changes nothing", async (t) => {
  const page = await openStill(t);
  const before = await scenarioOnScreen(page);
  await drop(page, { "stations.csv": TABLE });
  await totals(page, "3 stations");
  await page.getByRole("button", { name: "Cancel" }).click();
  assert.deepEqual(await scenarioOnScreen(page), before);
});

test("a matrix is asked about, and joins the scenario on screen", async (t) => {
  const page = await openStill(t);
  await openScenario(page, SCENARIO);
  await drop(page, { "roads.csv": "0,0.62,1.2\n0.65,0,\n1.3,0.75,0\n" });
  await page.getByRole("button", { name: "Use it with the scenario on screen" }).click();
  await alert(page, "Choose its unit");
  await screenshot(page, "import-question");
  await page
    .getByRole("combobox", { name: "Unit of the matrix" })
    .selectOption({ label: "kilometres" });
  await alert(page, 'from station "A" to station "B"');
  await page.getByLabel("Use straight lines").check();
  await totals(page, "2 stations");
  await accept(page);
  const expected = [
    [0, 620, 1200],
    [650, 0, 600],
    [1300, 750, 0],
  ];
  assert.deepEqual((await scenarioOnScreen(page)).distances, expected);
});

test("a feed is fetched from its address, and each failure says what to do", async (t) => {
  const server = await listen((request, response) => {
    const [, folder, file = ""] = (request.url ?? "").split("/");
    if (folder !== "closed") response.setHeader("Access-Control-Allow-Origin", "*");
    const feeds = [...Object.keys(FEED), "vehicle_types"].map((name) => ({ name, url: name }));
    const stations = Object.entries(FEED).find(([name]) => name === file)?.[1];
    if (file !== "gbfs.json" && !stations) return void response.writeHead(404).end();
    response.end(JSON.stringify({ data: stations ? { stations } : { nb: { feeds } } }));
  });
  t.after(server.close);
  const page = await openStill(t, { hosts: [server.url], expectedErrors: [/CORS policy/] });
  await open(page);
  await screenshot(page, "open");
  await assertAccessible(page);
  const fetchFeed = async (/** @type {string} */ address) => {
    await page.getByLabel("gbfs.json").fill(address);
    await page.getByRole("button", { name: "Fetch" }).click();
  };
  await fetchFeed(`${server.url}closed/gbfs.json`);
  await alert(page, /CORS.*station_information and station_status, save both/);
  await fetchFeed(`${server.url}open/nothing.json`);
  await alert(page, "error 404");
  await fetchFeed(`${server.url}open/station_status`);
  await alert(page, "not a gbfs.json");
  await fetchFeed(`${server.url}open/gbfs.json`);
  await totals(page, "2 stations · 4 bikes to move");
  await page.getByText("vehicle_types could not be fetched").waitFor();
  assert.equal(await page.getByRole("alert").filter({ hasText: "vehicle_types" }).count(), 0);
});

test("a manifest offers its systems, and a feed is titled from its address", async (t) => {
  const server = await listen((request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    const file = (request.url ?? "").split("/").at(-1);
    const dataset = (/** @type {string} */ id) => ({
      system_id: id,
      versions: [{ version: "3.0", url: `${id}/v3/gbfs.json` }],
    });
    const stations = Object.entries(FEED).find(([name]) => name === file)?.[1];
    const feeds = Object.keys(FEED).map((name) => ({ name, url: name }));
    const datasets = ["alder", "birch"].map(dataset);
    const data = file === "manifest.json" ? { datasets } : stations ? { stations } : { feeds };
    response.end(JSON.stringify({ data }));
  });
  t.after(server.close);
  const page = await openStill(t, { hosts: [server.url] });
  await open(page);
  await page.getByLabel("gbfs.json").fill(`${server.url}manifest.json`);
  await page.getByRole("button", { name: "Fetch" }).click();
  await page.getByRole("button", { name: "birch" }).waitFor();
  await screenshot(page, "import-manifest");
  await page.getByRole("button", { name: "birch" }).click();
  await totals(page, "2 stations");
  await accept(page);
  assert.equal((await scenarioOnScreen(page)).name, "birch");
});

test("a feed opens as a night, whose assumptions can be changed", async (t) => {
  const page = await openStill(t, { viewport: PHONE });
  const files = Object.entries(FEED).map(([name, stations]) => [
    name,
    JSON.stringify({ data: { stations } }),
  ]);
  await drop(page, Object.fromEntries(files));
  const dialog = page.locator("dialog.import");
  await dialog.getByText("a shift of 8 h").waitFor();
  await dialog.getByText("More assumptions").click();
  /** @type {[string, string, string][]} */
  const changes = [
    ["Vans", "3", "Vans: 3."],
    ["Shift (hours)", "6", "a shift of 6 h"],
    ["Seconds for each stop", "60", "A stop takes 1 min"],
  ];
  for (const [label, value, note] of changes) {
    await dialog.getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press("Tab");
    await dialog.getByText(note).waitFor();
  }
  await screenshot(page, "import-night-phone");
  await assertFitsWidth(page);
  await assertAccessible(page);
  await accept(page);
  const { fleet, rules, seconds_per_stop } = await scenarioOnScreen(page);
  assert.deepEqual(
    [fleet[0].count, rules.shift_seconds, rules.partial_service, seconds_per_stop],
    [3, 21_600, true, 60],
  );
});

test("a feed's files may be chosen one at a time", async (t) => {
  const page = await openStill(t);
  await open(page);
  for (const [name, stations] of Object.entries(FEED)) {
    const buffer = Buffer.from(JSON.stringify({ data: { stations } }));
    await page
      .locator("dialog.import input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer });
    if (name === "station_information") await alert(page, "station_status is missing");
  }
  await totals(page, "2 stations · 4 bikes to move");
  await page.getByRole("button", { name: "Remove station_information" }).click();
  await alert(page, "station_information is missing");
});

test("on a phone, in Turkish, the template imports as it is", async (t) => {
  const page = await openStill(t, { viewport: PHONE, locale: "tr-TR" });
  await page.getByRole("button", { name: "Aç", exact: true }).click();
  await screenshot(page, "open-phone");
  const file = await download(page, () =>
    page.getByRole("button", { name: "Tablo şablonu" }).click(),
  );
  await drop(page, { [file.name]: `${file.text}S5;Kayıp;0;0;1;9;0\r\n` });
  await totals(page, /4 istasyon.*3 batarya/);
  await screenshot(page, "import-phone");
  await page.locator(".import-notes").scrollIntoViewIfNeeded();
  await screenshot(page, "import-phone-end");
  await assertFitsWidth(page);
  await assertAccessible(page);
  const body = page.locator("dialog.import .dialog-body");
  assert.ok(await body.evaluate((it) => it.scrollWidth <= it.clientWidth));
});
