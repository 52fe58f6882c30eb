// Steps that tests of keeping and sharing have in common.

/** @typedef {import("playwright-core").Page} Page */

/**
 * Waits until the scenario on screen is solved.
 * @param {Page} page
 */
export function solved(page) {
  return page.locator('.status:is([data-state="done"], [data-state="proven"])').waitFor();
}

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
export async function rename(page, name) {
  await page.getByLabel("Scenario name").fill(name);
  await page.getByLabel("Scenario name").press("Enter");
}

/**
 * Opens the dialog of a button in the header.
 * @param {Page} page
 * @param {string} name
 */
export async function openDialog(page, name) {
  await page.getByRole("banner").getByRole("button", { name, exact: true }).click();
  return page.getByRole("dialog");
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
