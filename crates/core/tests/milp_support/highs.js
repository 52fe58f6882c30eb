// Runs the app's HiGHS module in Node: a job on each line in, a report on each line out.

import { createRequire } from "node:module";
import { createInterface } from "node:readline";

import { solve } from "../../../../public/highs/solve.js";

// The package's types describe its CommonJS entry.
/** @type {typeof import("highs").default} */
const loadHighs = createRequire(import.meta.url)("highs");
const highs = await loadHighs();
for await (const line of createInterface({ input: process.stdin })) {
  solve(highs, JSON.parse(line), (report) => console.log(JSON.stringify(report)));
}
