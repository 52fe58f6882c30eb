// Measures the app in Chromium: loading, editing, stopping, the search's rate, and a large city.
//
//     cargo xtask build && cargo build --release -p denge-cli && node bench/browser.js [GBFS_FOLDER]

import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

import { launchChromium } from "../e2e/support/chromium.js";
import { ROOT } from "../e2e/support/paths.js";
import * as user from "../e2e/support/plan-page.js";
import { serveSite } from "../e2e/support/server.js";
import * as inPage from "./browser-probes.js";

const DENGE = path.join(ROOT, "target/release/denge");
/** Stations, and iterations that take a second or two. */
const RATE_CASES = [
  [40, 300_000],
  [300, 200_000],
];

const [site, browser] = await Promise.all([serveSite(), launchChromium()]);

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
/** @param {number[]} times */
const spread = (times) =>
  `median ${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`;
/** @param {string[]} words */
const denge = (...words) => execFileSync(DENGE, words, { encoding: "utf8", stdio: "pipe" });

/**
 * Runs `measure` on a first visit.
 * @template T
 * @param {(page: import("playwright-core").Page) => Promise<T>} measure
 */
async function onFreshPage(measure, withApp = true) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    serviceWorkers: "block",
  });
  if (!withApp)
    await page.route(site.url, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(site.url, { waitUntil: "commit" });
  const result = await measure(page);
  await page.close();
  return result;
}

async function loading() {
  const times = [];
  for (let visit = 0; visit < 7; visit++) {
    times.push(await onFreshPage((page) => page.evaluate(inPage.firstPlanAt)));
  }
  console.log(`first plan on screen: ${spread(times)}`);
}

/** @param {import("playwright-core").Page} page */
async function editing(page) {
  await user.openExample(page, "Large campus");
  const field = page.getByLabel("Speed, km/h").first();
  const times = [];
  for (let speed = 10; speed < 30; speed++) {
    times.push(await field.evaluate(inPage.timeEdit, speed + 0.5));
    // Every other edit interrupts the search.
    await (speed % 2 ? user.solved(page) : page.waitForTimeout(300));
  }
  console.log(`new plan after an edit, 40 stations: ${spread(times)}`);
}

/**
 * Iterations a second over several processes at once. Two show what the second core is worth.
 * @param {string} file
 * @param {number} iterations
 * @param {number} processes
 */
async function nativeRate(file, iterations, processes) {
  const words = ["solve", file, "--iterations", `${iterations}`, "--threads", "1", "--seed", "1"];
  const began = performance.now();
  await Promise.all(Array.from({ length: processes }, () => promisify(execFile)(DENGE, words)));
  return (iterations * processes) / ((performance.now() - began) / 1000);
}

/**
 * @param {number} stations
 * @param {number} iterations
 */
async function searchRate(stations, iterations) {
  const text = denge("generate", "--stations", `${stations}`, "--seed", "1");
  const folder = mkdtempSync(path.join(tmpdir(), "denge-"));
  const file = path.join(folder, "scenario.json");
  writeFileSync(file, text);
  /** @type {number[][]} */
  const [native, nativePair, one, two] = [[], [], [], []];
  for (let round = 0; round < 3; round++) {
    native.push(await nativeRate(file, iterations, 1));
    nativePair.push(await nativeRate(file, iterations, 2));
    for (const [index, rates] of [one, two].entries()) {
      const job = { scenario: JSON.parse(text), iterations, workers: index + 1 };
      rates.push(await onFreshPage((page) => page.evaluate(inPage.iterationRate, job), false));
    }
  }
  rmSync(folder, { recursive: true });
  const [ofNative, ofOne] = [median(one) / median(native), median(two) / median(one)];
  console.log(
    `iterations a second, ${stations} stations: native ${median(native).toFixed(0)}, one worker ${(100 * ofNative).toFixed(0)}% of that, two workers ${ofOne.toFixed(2)} times one`,
  );
  console.log(
    `  two native processes: ${(median(nativePair) / median(native)).toFixed(2)} times one`,
  );
}

/**
 * @param {import("playwright-core").Page} page
 * @param {string} folder
 */
async function largeCity(page, folder) {
  await user.solved(page);
  const names = ["station_information.json", "station_status.json"];
  await user.drop(
    page,
    Object.fromEntries(names.map((name) => [name, readFileSync(path.join(folder, name), "utf8")])),
  );
  let began = performance.now();
  const accept = page.getByRole("button", { name: "Use these stations" });
  await accept.waitFor();
  console.log(
    `${path.basename(folder)}: preview after ${(performance.now() - began).toFixed(0)} ms`,
  );
  await accept.click();
  began = performance.now();
  await user.solved(page, ["searching"]);
  await page.locator(".tour").first().waitFor();
  console.log(`  first plan after ${(performance.now() - began).toFixed(0)} ms`);
  /** @param {number[]} gaps */
  const pace = (gaps) =>
    `${((1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap)).toFixed(0)} frames a second, longest ${Math.max(...gaps).toFixed(0)} ms`;
  console.log(`  while solving: ${pace(await page.evaluate(inPage.frameGaps, { seconds: 12 }))}`);
  const stop = await page
    .getByRole("button", { name: "Stop", exact: true })
    .evaluate(inPage.timeClick);
  console.log(`  Stop answers in ${stop.toFixed(0)} ms`);
  await user.openTab(page, "Stations");
  console.log(
    `  scrolling the stations: ${pace(await page.evaluate(inPage.frameGaps, { seconds: 3, scroll: ".stations" }))}`,
  );
}

await loading();
await onFreshPage(editing);
for (const [stations, iterations] of RATE_CASES) await searchRate(stations, iterations);
const city = process.argv[2];
if (city) await onFreshPage((page) => largeCity(page, city));
await browser.close();
site.close();
