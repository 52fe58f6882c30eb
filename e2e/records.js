// Looks into the browser's records, and puts there what an earlier release would have left.

import { readFileSync } from "node:fs";

import { ROOT } from "./support/index.js";

/** @typedef {import("playwright-core").Page} Page */

/** @param {string} name */
export const sample = (name) =>
  readFileSync(`${ROOT}/crates/stored/tests/samples/${name}`, "utf8").trim();

/**
 * What one of the database's stores holds, by key. A part is given as its length.
 * @param {Page} page
 * @param {"records" | "parts"} name
 * @returns {Promise<Record<string, any>>}
 */
export function stored(page, name = "records") {
  return page.evaluate(async (name) => {
    const { database } = await import(new URL("database.js", location.href).href);
    const found = [];
    for await (const { key, value } of (await database()).transaction(name).store) {
      found.push([key, value.text ?? value.length]);
    }
    return Object.fromEntries(found);
  }, name);
}

/**
 * Waits until the database holds a record with this text in it.
 * @param {Page} page
 * @param {string} text
 */
export async function autosaved(page, text) {
  for (const start = Date.now(); Date.now() - start < 30_000; await page.waitForTimeout(50)) {
    if (Object.values(await stored(page)).some((it) => it.includes(text))) return;
  }
  throw new Error(`no record holds "${text}"`);
}

/**
 * Leaves records in local storage, where version 1 kept them, and loads the page anew.
 * @param {Page} page
 * @param {Record<string, string>} records
 */
export async function reloadWith(page, records) {
  await page.evaluate((records) => Object.assign(localStorage, records), records);
  await page.reload();
}

/**
 * The names in one of the lists of the Saved dialog.
 * @param {Page} page
 * @param {"Named" | "Autosaved"} list
 */
export async function names(page, list) {
  const rows = page.getByRole("list", { name: list }).and(page.locator("[aria-busy=false]"));
  await rows.waitFor();
  return rows.locator("strong").allInnerTexts();
}
