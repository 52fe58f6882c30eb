import assert from "node:assert/strict";
import { test } from "node:test";

import {
  PHONE,
  assertAccessible,
  assertFitsWidth,
  download,
  newTab,
  openStill,
  openDialog,
  openExample,
  rename,
  screenshot,
  showsScenario,
  solved,
} from "./support/index.js";

const names = (page, list) =>
  page.getByRole("list", { name: list }).locator("strong").allInnerTexts();
const autosaved = (page, name) =>
  page.waitForFunction((name) => Object.values(localStorage).some((it) => it.includes(name)), name);

async function saveAs(page, name, button = "Save") {
  await page.getByRole("dialog").getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("dialog").getByRole("button", { name: button, exact: true }).click();
}

test("an edit survives a reload that follows at once, and a new tab starts from it", async (t) => {
  const page = await openStill(t);
  await solved(page);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await rename(page, "Tonight");
  await page.reload();
  await showsScenario(page, "Tonight");
  const tab = await newTab(page);
  await showsScenario(tab, "Tonight");
  await openDialog(tab, "Saved");
  assert.deepEqual(await names(tab, "Autosaved"), ["Tonight"]);
});

test("a scenario is saved by name, replaced, opened, downloaded and deleted", async (t) => {
  const page = await openStill(t);
  await solved(page);
  const tours = await page.locator(".tours").innerText();
  const dialog = await openDialog(page, "Saved");
  await saveAs(page, "Monday");
  await saveAs(page, "<i>Friday</i>");
  await saveAs(page, "Monday", "Replace");
  await page.keyboard.press("Escape");
  await openExample(page, "Small campus");
  await page.reload();
  await showsScenario(page, "Small campus");

  await openDialog(page, "Saved");
  assert.deepEqual(await names(page, "Named"), ["Monday", "<i>Friday</i>"]);
  const file = await download(page, () => dialog.getByLabel('Download "Monday"').click());
  assert.equal(JSON.parse(file.text).stations.length, 20);
  await dialog.getByLabel('Delete "<i>Friday</i>"').click();
  await assertAccessible(page);
  await screenshot(page, "saved");
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await assertAccessible(page);
  await assertFitsWidth(page);
  await screenshot(page, "saved-phone");
  await dialog.getByText("Delete for good").click();
  assert.deepEqual(await names(page, "Named"), ["Monday"]);
  await dialog.getByRole("button", { name: /^Monday/ }).click();
  await showsScenario(page, "Monday");
  assert.equal(await page.locator(".tours").innerText(), tours);
});

test("two tabs that go different ways both keep their work", async (t) => {
  const first = await openStill(t);
  await rename(first, "Start");
  await autosaved(first, "Start");
  const second = await newTab(first);
  await rename(second, "Second");
  await autosaved(second, "Second");
  await first.reload();
  await showsScenario(first, "Start");
  await rename(first, "First");
  await autosaved(first, "First");
  await second.reload();
  await showsScenario(second, "Second");

  await openDialog(first, "Saved");
  await openDialog(second, "Saved");
  await saveAs(second, "From the second tab");
  await first.getByRole("list", { name: "Named" }).getByText("From the second tab").waitFor();
  assert.deepEqual(await names(first, "Autosaved"), ["First", "Second"]);
});

function fillStorage() {
  for (let size = 1 << 22; size > 0; size >>= 1) {
    try {
      localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
    } catch {
      // Half as much may still fit.
    }
  }
}

test("full storage is reported with a download, until there is room", async (t) => {
  const page = await openStill(t, { viewport: PHONE });
  await page.evaluate(fillStorage);
  await rename(page, "No room");
  const banner = page.getByRole("alert").filter({ hasText: "has no room" });
  const file = await download(page, () => banner.getByRole("button", { name: "Download" }).click());
  assert.equal(JSON.parse(file.text).name, "No room");
  await assertAccessible(page);
  await screenshot(page, "storage-full");

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await page.evaluate(() => localStorage.removeItem("filler"));
  await rename(page, "Room again");
  await banner.waitFor({ state: "hidden" });
  await autosaved(page, "Room again");
});

test("blocked storage is reported, and the app works without it", async (t) => {
  const block = () => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  };
  const page = await openStill(t, { prepare: (context) => context.addInitScript(block) });
  await rename(page, "Unstored");
  await page.getByRole("alert").getByText("does not let Denge store").waitFor();
  await solved(page);
  const dialog = await openDialog(page, "Saved");
  const file = await download(page, () => dialog.getByRole("button", { name: "Download" }).click());
  assert.equal(JSON.parse(file.text).name, "Unstored");
});

test("a record that cannot be read is kept, and can be downloaded", async (t) => {
  const page = await openStill(t);
  await rename(page, "Soon damaged");
  await autosaved(page, "Soon damaged");
  const [key, damaged] = await page.evaluate(() => {
    const [[key, text]] = Object.entries(localStorage);
    localStorage.setItem(key, text.slice(0, -20));
    localStorage.setItem("denge.saved.1", '{"version":2}');
    return [key, text.slice(0, -20)];
  });
  await page.reload();
  await rename(page, "Later work");
  await autosaved(page, "Later work");

  const dialog = await openDialog(page, "Saved");
  await dialog.getByText("A newer release of Denge stored this record").waitFor();
  const row = dialog.getByRole("listitem").filter({ hasText: "This record is damaged" });
  const file = await download(page, () => row.getByLabel("Download").click());
  assert.deepEqual(file, { name: `${key}.txt`, text: damaged });
});
