import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { DIST, listen, openStill, solved } from "./support/index.js";
import { openExample, openTab } from "./support/plan-page.js";

const ZIP = `${DIST}.zip`;
const IS_DEBUG = !existsSync(ZIP) && "a debug build is neither packed nor small";
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** A server of the plainest kind, which has never heard of WebAssembly. */
function servePlainly(folder) {
  return listen(async (request, response) => {
    const file = path.join(folder, request.url.replace(/\/$/, "/index.html"));
    const bytes = await readFile(file).catch(() => null);
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(bytes ? 200 : 404, { "Content-Type": type }).end(bytes);
  });
}

test(
  "the zip runs, HiGHS included, from the root of a plain file server",
  { skip: IS_DEBUG },
  async (t) => {
    const folder = mkdtempSync(path.join(tmpdir(), "denge-"));
    execFileSync("python3", ["-m", "zipfile", "--extract", ZIP, folder]);
    const server = await servePlainly(folder);
    t.after(() => {
      server.close();
      rmSync(folder, { recursive: true });
    });
    // Emscripten logs this as an error before it loads HiGHS the slower way.
    const expectedErrors = [/wasm streaming compile failed|falling back to ArrayBuffer/];
    const page = await openStill(t, { url: server.url, expectedErrors });
    await solved(page);
    await openExample(page, "figure 2");
    await openTab(page, "Proof");
    await page.getByRole("button", { name: "Solve with HiGHS" }).click();
    await page.locator(".model-status[data-state=proven]").waitFor();
  },
);

test("the first plan needs at most 800 kB, gzipped", { skip: IS_DEBUG }, async (t) => {
  const fetched = new Set();
  let hasPlan = false;
  let letSearchLoad;
  const plan = new Promise((resolve) => (letSearchLoad = resolve));
  const prepare = async (context) => {
    // Whatever is asked for after the plan is in the page did not hold it up.
    await context.exposeFunction("planIsIn", () => letSearchLoad((hasPlan = true)));
    await context.addInitScript(() => {
      new MutationObserver(() => document.querySelector(".tour") && window.planIsIn()).observe(
        document,
        { subtree: true, childList: true },
      );
    });
    await context.route("**/split_later.wasm", (route) => route.abort());
    await context.route("**/solve_worker*", (route) => plan.then(() => route.continue()));
    context.on("response", (it) => hasPlan || fetched.add(it.url().split("/where/")[1]));
  };
  await solved(await openStill(t, { prepare, expectedErrors: [/Failed to fetch/] }));
  assert.ok(fetched.has("denge-app_bg.wasm"));
  const size = (name) => gzipSync(readFileSync(path.join(DIST, name || "index.html"))).length;
  const total = [...fetched].reduce((sum, name) => sum + size(name), 0);
  assert.ok(total <= 800_000, `${total} bytes in ${[...fetched]}`);
});

test("the page refuses inline scripts", async (t) => {
  const page = await openStill(t, { expectedErrors: [/Content Security Policy/] });
  await assert.rejects(page.addScriptTag({ content: "window.hasRun = true" }));
  assert.equal(await page.evaluate(() => window.hasRun), undefined);
});

test("the site carries the licences of what it ships", () => {
  const notices = readFileSync(path.join(DIST, "NOTICES.txt"), "utf8");
  for (const expected of [/Copyright .* HiGHS/, /^leptos \d/m, /^plotters \d/m, /^calamine \d/m]) {
    assert.match(notices, expected);
  }
});
