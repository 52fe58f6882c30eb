// The Web Worker for HiGHS. Like the Rust workers' messages, these are arrays that begin with JSON.
// A run blocks this worker, so the page stops one by terminating it.

import { solve } from "./solve.js";

/** @param {import("./solve.js").Report} report */
const post = (report) => self.postMessage([JSON.stringify(report)]);

// The build copies the npm package's files next to this one.
const loader = new URL("highs.js", import.meta.url).href;

self.onmessage = async (/** @type {MessageEvent<[string, Uint8Array]>} */ event) => {
  const [job, lp] = event.data;
  try {
    /** @type {typeof import("highs")} */
    const { default: loadHighs } = await import(loader);
    solve(await loadHighs(), { ...JSON.parse(job), lp: new TextDecoder().decode(lp) }, post);
  } catch (error) {
    post({ status: "failed", seconds: 0, error: String(error) });
  }
};
