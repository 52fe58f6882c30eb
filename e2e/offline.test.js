import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";

import {
  DIST,
  newTab,
  openStill,
  openExample,
  rename,
  screenshot,
  serveSite,
  showsScenario,
  solved,
} from "./support/index.js";

/** Visits a copy of the site that the test may change, and waits until the browser has kept it. */
async function visit(t) {
  const folder = mkdtempSync(path.join(tmpdir(), "denge-"));
  cpSync(DIST, folder, { recursive: true });
  const site = await serveSite(folder);
  t.after(() => {
    site.close();
    rmSync(folder, { recursive: true });
  });
  const page = await openStill(t, { url: site.url, serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { page, site, folder };
}

/** Makes the copy a new release, whose workers say so as they start. */
function release(folder) {
  const [script, worker] = ["solve_worker.js", "service-worker.js"].map((it) =>
    path.join(folder, it),
  );
  const hash = () => createHash("sha256").update(readFileSync(script)).digest("base64");
  const before = hash();
  appendFileSync(script, "\nself.isNewRelease = true;");
  const stamped = readFileSync(worker, "utf8").replace(before, hash());
  writeFileSync(worker, stamped.replace(/"id": "\w+"/, '"id": "next"'));
}

async function runsNewWorkers(page) {
  await solved(page);
  return page.workers()[0].evaluate(() => self.isNewRelease === true);
}

const cacheNames = (page) => page.evaluate(() => caches.keys());

test("after one visit the app loads and solves without its server", async (t) => {
  const { page, site } = await visit(t);
  site.close();
  await page.context().setOffline(true);
  const tab = await newTab(page, `${site.url}index.html?from=bookmark`);
  await openExample(tab, "Small campus");
  await solved(tab, ["proven"]);
  assert.ok(await tab.evaluate(async () => (await fetch("highs/highs.wasm")).ok));
});

test("the browser finds the app installable", async (t) => {
  const { page } = await visit(t);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  const manifest = JSON.parse(data);
  assert.equal(manifest.display, "standalone");
  const width = async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image.naturalWidth;
  };
  for (const size of [192, 512]) {
    const icon = manifest.icons.find((it) => it.sizes === `${size}x${size}`);
    assert.equal(await page.evaluate(width, icon.src), size);
  }
});

test("a new release waits for the user, then takes over every tab and keeps the work", async (t) => {
  const { page, folder } = await visit(t);
  await rename(page, "Before the update");
  release(folder);
  await page.reload();
  await page.getByText("A new release of Denge is ready").waitFor();
  assert.equal(await runsNewWorkers(page), false);
  await screenshot(page, "update");

  const tab = await newTab(page);
  await tab.getByText("A new release of Denge is ready").waitFor();
  // Chromium puts the change off if a file is asked for just as the old release stops, for
  // five minutes at most. So the tabs settle first.
  assert.equal(await runsNewWorkers(tab), false);
  const reloads = [page, tab].map((it) => it.waitForEvent("load", { timeout: 330_000 }));
  await page.getByRole("button", { name: "Update" }).click();
  await Promise.all(reloads);
  assert.deepEqual([await runsNewWorkers(page), await runsNewWorkers(tab)], [true, true]);
  await showsScenario(page, "Before the update");
  assert.deepEqual(
    (await cacheNames(page)).map((name) => name.split(" ").at(-1)),
    ["next"],
  );
});

test("a page that a hard reload took from the new release gets no old worker", async (t) => {
  const { page, folder } = await visit(t);
  release(folder);
  const session = await page.context().newCDPSession(page);
  await Promise.all([
    page.waitForEvent("load"),
    session.send("Page.reload", { ignoreCache: true }),
  ]);
  assert.equal(await runsNewWorkers(page), true);
});

test("a release that is only half published is not taken", async (t) => {
  const { page, folder } = await visit(t);
  release(folder);
  appendFileSync(path.join(folder, "denge-app.js"), "\n// of yet another release");
  const ending = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    if (installing) await new Promise((done) => (installing.onstatechange = done));
    return installing?.state;
  });
  assert.equal(ending, "redundant");
  await page.reload();
  assert.equal(await runsNewWorkers(page), false);
  assert.equal((await cacheNames(page)).length, 1);
});
