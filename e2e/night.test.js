// A night on the plan page: the question, what is done and left, and what one more van buys.

import assert from "node:assert/strict";
import { test } from "node:test";

import { line } from "./scenarios.js";
import { PHONE, assertAccessible, assertFitsWidth, openStill } from "./support/index.js";
import * as user from "./support/plan-page.js";

/**
 * Two pairs of stations on opposite sides of the depot, each 16 minutes' work. In a shift of 18
 * minutes a van does one pair: the eastern is worth 12, the western 4.
 */
const night = (changes = {}) => {
  const pair = (side, sign, bike_worth) =>
    [
      { id: `Near ${side}`, x: sign * 900, imbalance: 2, stock: 4 },
      { id: `Far ${side}`, x: sign * 1800, imbalance: -2, stock: 0 },
    ].map((station) => ({ ...station, y: 0, docks: 4, bike_worth }));
  return line({
    version: 2,
    name: "Night",
    depot: undefined,
    depots: [{ id: "Yard", x: 0, y: 0, room: 0 }],
    stations: [...pair("east", 1, 3), ...pair("west", -1, 1)],
    rules: { partial_service: true, shift_seconds: 1080 },
    ...changes,
  });
};

async function open(t, scenario = night(), options = {}) {
  const page = await openStill(t, options);
  await user.openScenario(page, scenario);
  await user.solved(page);
  return page;
}

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const showsShare = (page, share) =>
  page.locator(".night-share strong").getByText(share, { exact: true }).waitFor();

test("a night shows what is done and left in clock time, and what one more van buys", async (t) => {
  const page = await open(t);
  await showsShare(page, "75%");
  assert.deepEqual(await page.locator(".outages dd").allInnerTexts(), ["2 → 1", "2 → 1"]);
  await user.enter(page.getByLabel("Starts at"), "23:50");
  await page.locator(".player-reading", { hasText: "23:50 / 00:06" }).waitFor();
  await user.openTab(page, "Undone");
  assert.deepEqual(await user.rows(page.locator(".undone-table")), [
    "Near west|2 bikes too many|2",
    "Far west|2 bikes too few|2",
  ]);
  await page.getByText("One more van gets 100% done, cost +13.6.").waitFor();
  await click(page, "Add it");
  await showsShare(page, "100%");
  await page.getByText("Nothing is left undone.").waitFor();
  await user.solved(page);
  await page.getByRole("button", { name: /: 75% done, cost 13.6, 1 vehicle/ }).press("Enter");
  await showsShare(page, "75%");
  await click(page, "Show it");
  await showsShare(page, "100%");
});

test("one click leads from all the work to the best use of a shift, and back", async (t) => {
  const page = await openStill(t);
  await user.openScenario(page, night({ rules: { shift_seconds: 1080 } }));
  await user.solved(page, ["failed"]);
  assert.equal(await page.locator(".player-reading").innerText(), "–:– / –:–");
  await click(page, "Make the best use of a shift instead");
  await showsShare(page, "75%");
  await user.openTab(page, "Method");
  await page.getByText(/^s-CWT is not offered.*partial/).waitFor();
  await click(page, "Finish everything");
  await page.locator(".extreme strong", { hasText: "32 min" }).waitFor();
  await click(page, "Best use of a shift");
  await showsShare(page, "75%");
});

test("reloads and broken bikes show in the stops, and a tour can be followed", async (t) => {
  const stations = [{ id: "Wrecks", x: 900, y: 0, broken: 8 }];
  const rules = { partial_service: true, reloads: true, shift_seconds: 3600 };
  const page = await open(t, night({ stations, rules, seconds_per_reload: 120 }));
  await showsShare(page, "100%");
  await page.locator(".night-facts", { hasText: "1 reload" }).waitFor();
  assert.match(await page.locator(".timeline .reload").getAttribute("d"), /^M/);
  await page.locator(".tour").click();
  const stops = (await user.rows(page.locator(".stops"))).join("\n");
  assert.match(stops, /Wrecks\|collect \d broken\|\d\n22:\d\d\|Yard\|reload\|0\n/);
  await click(page, "Following van 1");
  await page.locator(".stops").waitFor({ state: "detached" });
});

test("worths, depots and a type's own settings are edited, listed as changes and undone", async (t) => {
  const page = await open(t);
  await user.openTab(page, "What if");
  await click(page, "Pin as baseline");
  await user.openTab(page, "Stations");
  await click(page, "Far west");
  await click(page, "Worth, broken bikes, stock");
  const worth = page.getByLabel("Worth of a bike");
  await user.enter(worth, "1 2");
  await page
    .getByRole("alert")
    .getByText(/Far west/)
    .waitFor();
  await user.enter(worth, "20 10");
  await showsShare(page, "72.7%");
  await click(page, "New depot");
  await user.enter(page.getByLabel("East, m"), -1800);
  await user.enter(page.getByLabel("Depot name"), "Shed");
  await click(page, "Spare bikes and room");
  await user.enter(page.getByLabel("Spare bikes", { exact: true }), 2);
  await user.openTab(page, "Fleet");
  await click(page, "More");
  await page.getByRole("combobox", { name: "Depot" }).selectOption("Shed");
  await user.enter(page.getByLabel("Own shift"), 1);
  await showsShare(page, "100%");
  assert.deepEqual(await page.locator(".changes li").allInnerTexts(), [
    "van: Shift in minutes not set → 60",
    "van: Depot not set → D2",
    "Shed was added",
    "Far west: Worth of a bike 1 → 15",
  ]);
  await user.enter(page.getByLabel("Own shift"), "");
  await click(page, "Remove depot");
  await showsShare(page, "72.7%");
  await click(page, "Undo");
  assert.equal(await page.getByRole("combobox", { name: "Depot" }).inputValue(), "1");
});

test("a night's fleet is sized by a share of the worth, and its shift is swept", async (t) => {
  const page = await open(t);
  await user.openTab(page, "What if");
  await click(page, "Find it");
  await page.getByText("2 × van can do 100% within the shift.").waitFor();
  await page.getByText("With one fewer: The best plan found does 75%.").waitFor();
  await click(page, "Set up a sweep");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Vary").selectOption("Shift in minutes");
  await user.enter(dialog.getByLabel("From"), 32);
  await user.enter(dialog.getByLabel("To", { exact: true }), 32);
  await click(page, "Run the sweep");
  await dialog.locator("tbody tr").waitFor();
  assert.deepEqual(await user.rows(dialog), ["32|100%|17.2|Use"]);
});

for (const [name, options] of Object.entries({
  "desktop, light": { colorScheme: "light" },
  "phone, dark, Turkish": { colorScheme: "dark", viewport: PHONE, locale: "tr-TR" },
})) {
  test(`a night's views pass axe-core and fit the screen: ${name}`, async (t) => {
    const page = await open(t, night(), options);
    await page.locator(".one-more").waitFor();
    await page.locator(".tour").click();
    await page.locator(".vehicle .fold-title").click();
    await page.locator("#results-tab-1").click();
    await page.locator(".undone-table button").first().press("Enter");
    await page.locator("#place-card:focus .fold-title").press("Enter");
    await user.viewsLoaded(page);
    await assertAccessible(page);
    await assertFitsWidth(page);
  });
}
