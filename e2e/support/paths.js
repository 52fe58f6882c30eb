// Where the tests find the site and their data.

import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = path.resolve(ROOT, process.env.DENGE_DIST ?? "dist");

/**
 * A path in the folder of real data beside the checkout. Where it is absent, this marks the
 * test as skipped and gives nothing.
 * @param {import("node:test").TestContext} t
 * @param {string} name such as "data/gbfs/oslo"
 */
export function sharedPath(t, name) {
  const file = path.join(ROOT, "../shared", name);
  if (existsSync(file)) return file;
  t.skip(`../shared/${name} is absent`);
  return undefined;
}
