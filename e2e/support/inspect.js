// Ways to look at a page: its accessibility, its picture and its downloads.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import path from "node:path";
import axe from "axe-core";

import { ROOT } from "./paths.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Fails on any serious or critical finding of axe-core.
 * @param {Page} page
 */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  /** @type {axe.AxeResults} */
  const results = await page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })");
  const findings = results.violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  assert.deepEqual(findings, []);
}

/**
 * Fails if the page scrolls sideways.
 * @param {Page} page
 */
export async function assertFitsWidth(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= (page.viewportSize()?.width ?? 0), `the page is ${width} px wide`);
}

/**
 * Saves e2e/screenshots/NAME.png, for people to look at.
 * @param {Page} page
 * @param {string} name
 * @param {import("playwright-core").PageScreenshotOptions} [options]
 */
export function screenshot(page, name, options = {}) {
  return page.screenshot({ path: path.join(ROOT, "e2e/screenshots", `${name}.png`), ...options });
}

/**
 * The file that `action` makes the page download.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 */
export async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}
