// Files for the browser tests, and ways to hand them to the page.

import { download } from "./support/index.js";
import { solved } from "./support/plan-page.js";

/** @typedef {import("playwright-core").Page} Page */

export const TABLE = `id,name,lat,lon,imbalance,swaps
depot,Garage,41.02,28.97,,
006,Pier,41.025,28.975,3,1
B,<b>Park</b>,41.03,28.96,-2,0
C,=1+1,41.015,28.955,-1,2
`;

/**
 * Drops files or a folder from the disk, as the operating system would.
 * @param {Page} page
 * @param {string[]} files
 */
export async function dropFromDisk(page, files) {
  await page.waitForSelector(".status");
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
    await session.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
  }
}

/**
 * Accepts the preview, and waits until its scenario is solved.
 * @param {Page} page
 */
export async function accept(page) {
  await page.locator(".import-actions .primary").click();
  await page.waitForSelector("dialog.import", { state: "hidden" });
  await solved(page);
}

/**
 * The text of a file that the export dialog offers.
 * @param {Page} page
 * @param {string} label
 */
export async function exported(page, label) {
  const dialog = page.locator("dialog.export");
  const wasOpen = await dialog.isVisible();
  if (!wasOpen) await page.getByRole("button", { name: "Export", exact: true }).click();
  const file = await download(page, () => dialog.getByRole("button", { name: label }).click());
  if (!wasOpen) await page.keyboard.press("Escape");
  return file;
}

/**
 * The scenario on screen, as it would be saved.
 * @param {Page} page
 */
export async function scenarioOnScreen(page) {
  return JSON.parse((await exported(page, "Scenario (JSON)")).text);
}
