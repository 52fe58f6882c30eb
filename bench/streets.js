// Times routing on an extract in Chromium, from the file's choice to the finished matrices.
//
//     cargo xtask build
//     cargo run --release -p denge-streets --example city -- 440 2000 FOLDER
//     node bench/streets.js FOLDER [FOLDER...]
//
// Each folder holds a stations.csv that has lat and lon, and one .osm or .osm.pbf file.

import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";

import { launchChromium } from "../e2e/support/chromium.js";
import * as user from "../e2e/support/plan-page.js";
import { serveSite } from "../e2e/support/server.js";

/**
 * A night, so that times are routed too. It has no work, so the solver leaves the cores alone.
 * @param {string} folder
 */
function scenarioIn(folder) {
  const [header, ...rows] = readFileSync(path.join(folder, "stations.csv"), "utf8")
    .trim()
    .split("\n");
  // Counted from the end, since names may hold commas.
  const columns = header.trim().split(",");
  const [lat, lon] = ["lat", "lon"].map((name) => columns.indexOf(name) - columns.length);
  const places = rows
    .map((row) => row.split(","))
    .map((it) => ({ lat: Number(it.at(lat)), lon: Number(it.at(lon)) }));
  return {
    version: 2,
    name: path.basename(folder),
    depots: [{ id: "depot", ...places[0] }],
    stations: places.map((place, index) => ({ id: `S${index}`, ...place })),
    fleet: [{ name: "van", count: 1, bikes: 20, speed_kmh: 20, cost_per_km: 1, fixed_cost: 1 }],
    seconds_per_bike: 45,
    seconds_per_swap: 45,
    rules: { partial_service: true, shift_seconds: 21600 },
  };
}

/**
 * The most memory that a tab has had, with its workers, in MB. Linux only.
 * @param {import("playwright-core").Browser} browser
 */
async function peakMegabytes(browser) {
  const { processInfo } = await (
    await browser.newBrowserCDPSession()
  ).send("SystemInfo.getProcessInfo");
  const peak = (/** @type {{ id: number }} */ { id }) =>
    Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1]) / 1000;
  return Math.max(...processInfo.filter((it) => it.type === "renderer").map(peak));
}

const SAVING_MILLISECONDS = 4000;

const site = await serveSite();
for (const folder of process.argv.slice(2)) {
  const browser = await launchChromium();
  const page = await browser.newPage({
    locale: "en-GB",
    serviceWorkers: "block",
    reducedMotion: "reduce",
  });
  page.setDefaultTimeout(300_000);
  await page.goto(site.url);
  const scenario = scenarioIn(folder);
  await user.openScenario(page, scenario);
  await user.solved(page);
  await user.openTab(page, "Rules");
  const extract = readdirSync(folder).find((name) => /\.osm(\.pbf)?$/.test(name)) ?? "";
  const began = performance.now();
  await page.locator(".extract-file").setInputFiles(path.join(folder, extract));
  const notice = page.getByText("Trips now follow the streets");
  await notice.waitFor();
  const seconds = (performance.now() - began) / 1000;
  // Saving and solving follow, and take memory too.
  await user.solved(page);
  await page.waitForTimeout(SAVING_MILLISECONDS);
  const memory =
    process.platform === "linux" ? `, ${(await peakMegabytes(browser)).toFixed(0)} MB` : "";
  console.log(
    `${scenario.name}, ${scenario.stations.length} stations: ${seconds.toFixed(1)} s${memory}`,
  );
  await browser.close();
}
site.close();
