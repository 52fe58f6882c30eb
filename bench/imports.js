// Times the import of a feed in Chromium, from choosing its files to the preview.
//
//     cargo xtask build && node bench/imports.js GBFS_FOLDER

import { readdirSync } from "node:fs";
import path from "node:path";

import { launchChromium } from "../e2e/support/chromium.js";
import { serveSite } from "../e2e/support/server.js";

const RUNS = 3;
const folder = process.argv[2];
if (!folder) throw new Error("Name a folder of GBFS files.");

/**
 * In the page: the milliseconds from the choice of files until the preview can be accepted.
 * @returns {Promise<number>}
 */
function timeToPreview() {
  return new Promise((resolve) => {
    let began = 0;
    addEventListener("change", () => (began = performance.now()), { capture: true, once: true });
    new MutationObserver(() => {
      if (document.querySelector(".import-actions .primary:enabled"))
        resolve(performance.now() - began);
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}

const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
for (let run = 0; run < RUNS; run++) {
  // Each run is a first visit, so it includes loading the file worker.
  const page = await browser.newPage({
    locale: "en-GB",
    serviceWorkers: "block",
    reducedMotion: "reduce",
  });
  await page.goto(site.url);
  await page.waitForSelector(".status:is([data-state=done], [data-state=proven])");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  const time = page.evaluate(timeToPreview);
  const files = readdirSync(folder).map((name) => path.join(folder, name));
  await page.locator("dialog.import input[type=file]").setInputFiles(files);
  console.log(`${(await time).toFixed(0)} ms to the preview`);
  await page.close();
}
await browser.close();
site.close();
