// What a user does on the plan page.

/** @typedef {import("playwright-core").Page} Page */

/**
 * Waits until solving has come to one of these states.
 * @param {Page} page
 * @param {string[]} states
 */
export function solved(page, states = ["done", "proven"]) {
  const any = states.map((state) => `[data-state=${state}]`).join(", ");
  return page.locator(`.status:is(${any})`).waitFor({ timeout: 90_000 });
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function openExample(page, name) {
  await page.locator("summary", { hasText: "Examples" }).click();
  await page.getByRole("button", { name }).click();
  await solved(page);
}

/**
 * Drops files on the page.
 * @param {Page} page
 * @param {Record<string, string>} files texts by file name
 */
export async function drop(page, files) {
  await page.locator(".header").waitFor();
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) {
      dataTransfer.items.add(new File([text], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, files);
}

/**
 * Drops a scenario file on the page, and waits until it is on screen.
 * @param {Page} page
 * @param {{ name: string }} scenario
 */
export async function openScenario(page, scenario) {
  await drop(page, { "scenario.json": JSON.stringify(scenario) });
  await page.waitForFunction(
    (name) => document.querySelector(".scenario-title")?.querySelector("input")?.value === name,
    scenario.name,
  );
}

/**
 * Waits for the views whose code is fetched when they are first shown.
 * @param {Page} page
 */
export function viewsLoaded(page) {
  return page.waitForFunction(() => !document.querySelector("progress.later"));
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function openTab(page, name) {
  await page.getByRole("tab", { name, exact: true }).click();
  await viewsLoaded(page);
}

/**
 * Types a value and confirms it.
 * @param {import("playwright-core").Locator} field
 * @param {string | number} value
 */
export async function enter(field, value) {
  await field.fill(String(value));
  await field.press("Enter");
}

/**
 * The fastest plan's time and the cheapest plan's cost, as the page words them.
 * @param {Page} page
 */
export function extremes(page) {
  return page.locator(".extreme strong").allInnerTexts();
}

/**
 * The middle of the main map, in the page's pixels.
 * @param {Page} page
 */
export async function mapCentre(page) {
  const box = await page.locator(".plan-map .map-surface").boundingBox();
  if (!box) throw new Error("the map is not on screen");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * The rows of a table's body, with `|` between their cells.
 * @param {import("playwright-core").Locator} table
 */
export async function rows(table) {
  const texts = await table.locator("tbody tr").allInnerTexts();
  return texts.map((row) => row.trim().replace(/\s*\t\s*/g, "|"));
}
