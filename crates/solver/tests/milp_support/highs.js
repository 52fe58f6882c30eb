// Runs the app's HiGHS module in Node: a job on each line in, a report on each line out.

import { createInterface } from "node:readline";
import loadHighs from "highs";

import { solve } from "../../../../public/highs/solve.js";

const highs = await loadHighs();
for await (const line of createInterface({ input: process.stdin })) {
  solve(highs, JSON.parse(line), (report) => console.log(JSON.stringify(report)));
}
