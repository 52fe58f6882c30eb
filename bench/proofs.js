// Times the exact method in Chromium, in the site's own worker, and compares it with a reference.
//
//     node bench/proofs.js REFERENCE.json SCENARIO.json...
//
// The site must be a release build. The reference holds each scenario's front as [seconds, cost].

import { readFile } from "node:fs/promises";

import { launchChromium } from "../e2e/support/chromium.js";
import { serveSite } from "../e2e/support/server.js";

/** The reference is rounded to four decimals. */
const TOLERANCE = 1e-3;

/**
 * Runs in the page. As in the app, each task waits for a worker of its own to start.
 * @param {unknown} scenario
 * @returns {Promise<{ seconds: number, front: [number, number][] }>}
 */
function proveFront(scenario) {
  const began = performance.now();
  const worker = new Worker("worker.js", { type: "module", name: "model_worker" });
  const request = {
    method: "exact",
    objective: "cost",
    whole_front: true,
    budget: { seconds: 1 },
    seed: 1,
    start: [],
  };
  worker.postMessage([JSON.stringify({ Exact: [scenario, request] })]);
  /** @type {[number, number][]} */
  const front = [];
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("the worker died"));
    worker.onmessage = ({ data }) => {
      const event = JSON.parse(data[0]);
      for (const plan of event.Update?.[0].plans ?? []) {
        if (plan.proven_optimal) front.push([plan.makespan_seconds, plan.cost]);
      }
      if (!("Finished" in event)) return;
      worker.terminate();
      resolve({ seconds: (performance.now() - began) / 1000, front });
    };
  });
}

/** @param {string} file */
const readJson = async (file) => JSON.parse(await readFile(file, "utf8"));

const [referenceFile, ...files] = process.argv.slice(2);
if (!referenceFile || !files.length) throw new Error("usage: proofs.js REFERENCE SCENARIO...");
const reference = await readJson(referenceFile);
const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
const page = await browser.newPage();
// An empty page of the same origin, so that the app's own solving and drawing take no time.
await page.route(site.url, (route) => route.fulfill({ contentType: "text/html", body: "" }));
await page.goto(site.url);

const times = [];
let equal = 0;
for (const file of files) {
  const scenario = await readJson(file);
  const { seconds, front } = await page.evaluate(proveFront, scenario);
  /** @type {number[]} */
  const expected = reference[scenario.name]?.front?.flat() ?? [];
  const isEqual =
    expected.length === 2 * front.length &&
    front.flat().every((value, at) => Math.abs(value - (expected[at] ?? NaN)) < TOLERANCE);
  times.push(seconds);
  equal += Number(isEqual && front.length > 0);
  console.log(`${scenario.name}\t${seconds.toFixed(3)} s\t${front.length} plans`);
}
await browser.close();
site.close();

times.sort((a, b) => a - b);
const [median, longest] = [times[times.length >> 1], times.at(-1)].map((it) => it?.toFixed(3));
console.log(`${equal} of ${files.length} equal the reference`);
console.log(`median ${median} s, longest ${longest} s`);
process.exitCode = equal === files.length ? 0 : 1;
