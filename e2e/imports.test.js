// The import cases, as the app's preview shows them. The Rust tests check their numbers in full.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { openStill } from "./support/index.js";

/** @typedef {import("playwright-core").Page} Page */
/**
 * @typedef {object} Expected
 * @property {string[]} paths
 * @property {number | number[]} [exit]
 * @property {string[]} [same_as]
 * @property {string[]} [message]
 * @property {string[]} [not_message]
 */

const CASES = path.join(import.meta.dirname, "../crates/files/tests/cases");

/**
 * Opens files in the dialog, reads what the page says, and closes the dialog again.
 * @param {Page} page
 * @param {string[]} files
 */
async function preview(page, files) {
  await page.getByRole("button", { name: "Open", exact: true }).dispatchEvent("click");
  await page.locator("dialog.import input[type=file]").setInputFiles(files);
  const totals = page.locator(".import-actions [role=status]", { hasText: "station" });
  await totals
    .or(page.getByRole("alert").filter({ visible: true }))
    .first()
    .waitFor();
  const shown = {
    // A twin has no closed stations to skip.
    totals: (await totals.allTextContents()).join().replace(/ · \d+ skipped/, ""),
    words: (await page.locator("dialog.import").innerText())
      .replaceAll(/"[^"\n]*"/g, "")
      .toLowerCase(),
  };
  await page.keyboard.press("Escape");
  await page.waitForSelector("dialog.import", { state: "hidden" });
  return shown;
}

test("every import case shows its right result in the preview", async (t) => {
  const page = await openStill(t);
  const folders = readdirSync(CASES, { withFileTypes: true }).filter((it) => it.isDirectory());
  assert.ok(folders.length >= 38);
  // Trips go to a reader of their own, which has its own tests.
  for (const { name } of folders.filter((it) => it.name !== "trip-history")) {
    const at = (/** @type {string} */ file) => path.join(CASES, name, file);
    /** @type {Expected} */
    const expected = JSON.parse(readFileSync(at("expect.json"), "utf8"));
    const { totals, words } = await preview(page, expected.paths.map(at));
    const withoutNames = expected.paths.reduce((text, file) => text.replaceAll(file, ""), words);
    const says = (/** @type {string} */ word) => withoutNames.includes(word);
    if (!Array.isArray(expected.exit)) assert.equal(totals === "", expected.exit === 2, name);
    assert.ok(expected.message?.some(says) ?? true, `${name}: ${words}`);
    assert.ok(!expected.not_message?.some(says), `${name}: ${words}`);
    if (expected.same_as) {
      assert.equal(totals, (await preview(page, expected.same_as.map(at))).totals, name);
    }
  }
});
