import assert from "node:assert/strict";
import { test } from "node:test";

import { autosaved, names, reloadWith, sample, stored } from "./records.js";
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

async function saveAs(page, name, button = "Save") {
  await page.getByRole("dialog").getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("dialog").getByRole("button", { name: button, exact: true }).click();
  await page.getByText(`Saved "${name}".`).waitFor();
}

test("an edit survives a reload that follows at once, and a new tab starts from it", async (t) => {
  const page = await openStill(t);
  await solved(page);
  assert.deepEqual(await stored(page), {});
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
  await dialog.getByText("<i>Friday</i>").waitFor({ state: "detached" });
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
  await autosaved(first, "Start");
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

test("full storage is reported with a download, until there is room", async (t) => {
  const page = await openStill(t, { viewport: PHONE });
  const [session, { origin }] = [await page.context().newCDPSession(page), new URL(page.url())];
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await rename(page, "No room");
  const banner = page.getByRole("alert").filter({ hasText: "has no room" });
  const file = await download(page, () => banner.getByRole("button", { name: "Download" }).click());
  assert.equal(JSON.parse(file.text).name, "No room");
  await assertAccessible(page);
  await screenshot(page, "storage-full");

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await rename(page, "Room again");
  await banner.waitFor({ state: "hidden" });
  await autosaved(page, "Room again");
});

test("blocked storage is reported, and the app works without it", async (t) => {
  const block = () => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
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
  const [key, damaged] = ["denge.draft.1", sample("record-1.json").slice(0, -20)];
  await reloadWith(page, { [key]: damaged, "denge.saved.1": '{"version":3}' });
  await rename(page, "Later work");
  await autosaved(page, "Later work");

  const dialog = await openDialog(page, "Saved");
  await dialog.getByText("A newer release of Denge stored this record").waitFor();
  const row = dialog.getByRole("listitem").filter({ hasText: "This record is damaged" });
  const file = await download(page, () => row.getByLabel("Download").click());
  assert.deepEqual(file, { name: `${key}.txt`, text: damaged });
});

test("a page that is hidden and then ended keeps its last edit", async (t) => {
  const page = await openStill(t);
  await rename(page, "Earlier");
  await autosaved(page, "Earlier");
  // As on a phone that ends the page: the database hears no more, and no unload event comes.
  await page.evaluate(() => {
    const never = new Promise(() => {});
    const store = { put: () => never, delete: () => never, count: () => never };
    IDBDatabase.prototype.transaction = () => ({ objectStore: () => store, commit() {} });
  });
  await rename(page, "Last words");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  const tab = await newTab(page);
  await showsScenario(tab, "Last words");
  await openDialog(tab, "Saved");
  assert.deepEqual(await names(tab, "Autosaved"), ["Last words"]);
});

test("Saved says so until the browser promises to keep the records", async (t) => {
  const promiseWhenAsked = () => {
    // The blank page that a tab starts with has no storage.
    if (!navigator.storage) return;
    let isPromised = false;
    navigator.storage.persisted = async () => isPromised;
    navigator.storage.persist = async () => (isPromised = true);
  };
  const page = await openStill(t, { prepare: (it) => it.addInitScript(promiseWhenAsked) });
  const warning = (await openDialog(page, "Saved")).getByText("has not promised to keep");
  await warning.waitFor();
  await saveAs(page, "Monday");
  await warning.waitFor({ state: "hidden" });
});

test("large matrices and attachments are stored once, and go with their last record", async (t) => {
  const page = await openStill(t);
  const record = { ...JSON.parse(sample("record-2.json")), saved_at: Date.now() };
  const { scenario } = record.snapshot;
  while (scenario.stations.length < 898) {
    const n = scenario.stations.length;
    scenario.stations.push({ id: `idle ${n}`, x: 900 * Math.sin(n), y: 900 * Math.cos(7 * n) });
  }
  delete record.snapshot.plan;
  await page.evaluate(async (text) => {
    const { put } = await import(new URL("records.js", location.href).href);
    const matrix = Float64Array.from({ length: 900 ** 2 }, (_, at) => (at % 901 ? 500.25 : 0));
    const parts = { 101: new Uint8Array(matrix.buffer), 102: new Uint8Array(5) };
    await put("denge.draft.1", text, (id) => parts[id]);
  }, JSON.stringify(record));
  await page.reload();
  await showsScenario(page, "İki depo");
  await rename(page, "Past five megabytes");
  await page.reload();
  await showsScenario(page, "Past five megabytes");
  assert.deepEqual(await stored(page, "parts"), { 101: 6_480_000, 102: 5 });
  const sharing = await openDialog(page, "Share");
  await sharing.getByRole("alert").getByText("cannot hold the road distances").waitFor();
  await page.keyboard.press("Escape");

  await openExample(page, "Small campus");
  const dialog = await openDialog(page, "Saved");
  await dialog.getByLabel('Delete "Past five megabytes"').click();
  await dialog.getByText("Delete for good").click();
  await dialog.getByText("Past five megabytes").waitFor({ state: "detached" });
  assert.deepEqual(await stored(page, "parts"), {});
});
