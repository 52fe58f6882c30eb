// Steps that tests of keeping and sharing have in common.

import { openApp } from "./app.js";
import { enter, viewsLoaded } from "./plan-page.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Opens the app with its animation off, which would only take time from the solvers.
 * @type {typeof openApp}
 */
export const openStill = (t, options) => openApp(t, { reducedMotion: "reduce", ...options });

/**
 * Waits until the scenario on screen has this name.
 * @param {Page} page
 * @param {string} name
 */
export async function showsScenario(page, name) {
  const field = await page.getByLabel("Scenario name").elementHandle();
  const has = (/** @type {[Element | null, string]} */ [input, wanted]) =>
    /** @type {HTMLInputElement} */ (input).value === wanted;
  await page.waitForFunction(has, /** @type {[typeof field, string]} */ ([field, name]));
}

/**
 * The simplest edit whose result can be told apart.
 * @param {Page} page
 * @param {string} name
 */
export function rename(page, name) {
  return enter(page.getByLabel("Scenario name"), name);
}

/**
 * Opens the dialog of a button in the header.
 * @param {Page} page
 * @param {string} name
 */
export async function openDialog(page, name) {
  await page.getByRole("banner").getByRole("button", { name, exact: true }).click();
  const dialog = page.getByRole("dialog");
  await dialog.waitFor();
  await viewsLoaded(page);
  return dialog;
}

/**
 * Opens another tab of the same browser.
 * @param {Page} page
 */
export async function newTab(page, address = page.url()) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  return tab;
}
