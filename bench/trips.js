// Measures the reading of a large month of trips in Chromium: its time and memory.
//
//     cargo xtask build && node bench/trips.js [TRIPS]
//
// It writes 2,200 stations and five million trips in Citi Bike's layout, as one gzip file. Memory
// is that of the tab's whole process, and is read from /proc, so it needs Linux.

import { createWriteStream, existsSync, readFileSync, renameSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";

import { launchChromium } from "../e2e/support/chromium.js";
import * as user from "../e2e/support/plan-page.js";
import { serveSite } from "../e2e/support/server.js";

const TRIPS = Number(process.argv[2] ?? 5_000_000);
const HEADER =
  "ride_id,rideable_type,started_at,ended_at,start_station_name,start_station_id," +
  "end_station_name,end_station_id,start_lat,start_lng,end_lat,end_lng,member_casual\n";

const stations = Array.from({ length: 2200 }, (_, index) => ({
  id: (4000 + index * 1.01).toFixed(2),
  name: `West ${index % 220} St & Avenue ${Math.floor(index / 220)}`,
  lat: 40.65 + (index % 55) * 0.0031234567,
  lon: -74.02 + Math.floor(index / 55) * 0.0034567891,
  docks: 30,
  stock: (index * 7) % 31,
}));

/** The file's text, unsorted, in pieces. */
function* rows() {
  let state = 1;
  /** @param {number} below */
  const draw = (below) => (state = (state * 48271) % 2147483647) % below;
  /** @param {number} time */
  const written = (time) => new Date(time).toISOString().replace("T", " ").slice(0, -1);
  const row = () => {
    const [from, to] = [stations[draw(stations.length)], stations[draw(stations.length)]];
    const start = Date.UTC(2024, 8, 1 + draw(30), 6) + draw(17 * 3_600_000);
    const id = draw(2e9).toString(16) + draw(2e9).toString(16);
    const texts = [id, "electric_bike", written(start), written(start + 120_000 + draw(1_500_000))];
    const quoted = [...texts, from.name, from.id, to.name, to.id].join('","');
    return `"${quoted}",${from.lat},${from.lon},${to.lat},${to.lon},"member"\n`;
  };
  yield HEADER;
  for (let left = TRIPS; left > 0; left -= 1000) {
    yield Array.from({ length: Math.min(left, 1000) }, row).join("");
  }
}

/**
 * A function that gives the memory of the largest tab, in MB. Chromium resets the kernel's record
 * of its peak, so that has to be sampled.
 * @param {import("playwright-core").Browser} browser
 */
async function memoryGauge(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const tabs = processInfo.filter(({ type }) => type === "renderer");
  const kilobytes = (/** @type {{ id: number }} */ { id }) =>
    Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmRSS:\s*(\d+)/)?.[1]);
  return () => Math.round(Math.max(...tabs.map(kilobytes)) * 0.001024);
}

// It takes a minute to write, so it is kept for the next run.
const file = path.join(tmpdir(), `denge-trips-${TRIPS}.csv.gz`);
if (!existsSync(file)) {
  await pipeline(rows(), createGzip({ level: 1 }), createWriteStream(`${file}.part`));
  renameSync(`${file}.part`, file);
}

const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
const page = await browser.newPage({ locale: "en", reducedMotion: "reduce" });
await page.goto(site.url);
const night = {
  version: 2,
  name: "A large city",
  depots: [{ id: "yard", lat: 40.73, lon: -73.95, room: 0 }],
  stations: stations.map((station) => ({ ...station, imbalance: station.stock - 15 })),
  fleet: [
    {
      name: "van",
      count: 10,
      bikes: 20,
      batteries: 0,
      speed_kmh: 18,
      cost_per_km: 1,
      fixed_cost: 20,
    },
  ],
  seconds_per_bike: 45,
  seconds_per_swap: 45,
  rules: { partial_service: true, shift_seconds: 28_800 },
};
await user.openScenario(page, night);
await user.solved(page);
await user.openTab(page, "Riders");

const memory = await memoryGauge(browser);
const before = memory();
let peak = before;
const sampler = setInterval(() => (peak = Math.max(peak, memory())), 50);
const began = performance.now();
await page.locator(".plan-results input[type=file]").setInputFiles(file);
const report = await page.locator(".trip-reading [role=status]").innerText({ timeout: 300_000 });
const seconds = (performance.now() - began) / 1000;
clearInterval(sampler);
console.log(report);
console.log(`${seconds.toFixed(1)} s; the tab grew from ${before} MB to at most ${peak} MB`);
await browser.close();
site.close();
