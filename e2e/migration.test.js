import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { exported } from "./files.js";
import { names, reloadWith, stored } from "./records.js";
import { openDialog, openStill, rename, showsScenario } from "./support/index.js";

/** What release 0.1 left in a browser in which two scenarios were named and two were changed. */
const LEFT = JSON.parse(readFileSync(new URL("samples/storage-1.json", import.meta.url), "utf8"));
const RECORDS = Object.fromEntries(
  Object.entries(LEFT.local).filter(([key]) => !key.startsWith("denge.v1.")),
);

const localKeys = (page) => page.evaluate(() => Object.keys(localStorage).sort());

async function assertAllWorkIsShown(page) {
  await showsScenario(page, "Tonight");
  const dialog = await openDialog(page, "Saved");
  assert.deepEqual(await names(page, "Named"), ["Salı <gece>", "Monday"]);
  assert.deepEqual(await names(page, "Autosaved"), ["Tonight", "Yesterday"]);
  return dialog;
}

test("the work that the first release stored is all there after the update", async (t) => {
  const page = await openStill(t);
  await page.evaluate((session) => Object.assign(sessionStorage, session), LEFT.session);
  await reloadWith(page, { ...LEFT.local, "another program": "its own" });
  const dialog = await assertAllWorkIsShown(page);
  assert.deepEqual(await stored(page), RECORDS);
  assert.deepEqual(await localKeys(page), ["another program", "denge.v1.language"]);

  await dialog.getByRole("button", { name: /^Monday/ }).click();
  await showsScenario(page, "Monday");
  const { snapshot } = JSON.parse(Object.values(RECORDS).find((it) => it.includes("Monday")));
  await openDialog(page, "Export");
  assert.deepEqual(JSON.parse((await exported(page, "Plan (JSON)")).text), snapshot.plan);
  await page.keyboard.press("Escape");
  await rename(page, "Monday, changed");
  await page.reload();
  await showsScenario(page, "Monday, changed");
});

/** Makes the migration fail from its third record on, at a step that the tab's storage names. */
function breakMigration() {
  if (location.protocol === "about:") return;
  const step = sessionStorage.getItem("break");
  const [{ put }, { removeItem }] = [IDBObjectStore.prototype, Storage.prototype];
  let count = 0;
  IDBObjectStore.prototype.put = function (...values) {
    const request = put.apply(this, values);
    if (step === "commit" && ++count > 2) request.onsuccess = () => this.transaction.abort();
    return request;
  };
  Storage.prototype.removeItem = function (key) {
    if (step !== "removal" || ++count <= 2) removeItem.call(this, key);
  };
}

test("a migration that is cut off loses nothing, doubles nothing, and goes on", async (t) => {
  for (const step of ["commit", "removal"]) {
    const page = await openStill(t, { prepare: (it) => it.addInitScript(breakMigration) });
    await page.evaluate((step) => sessionStorage.setItem("break", step), step);
    await reloadWith(page, RECORDS);
    await assertAllWorkIsShown(page);
    assert.equal((await localKeys(page)).length, 2);

    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await showsScenario(page, "Tonight");
    assert.deepEqual([await stored(page), await localKeys(page)], [RECORDS, []]);
  }
});

test("what an open tab of the first release writes under a moved key is kept too", async (t) => {
  const page = await openStill(t);
  await reloadWith(page, RECORDS);
  await showsScenario(page, "Tonight");
  const [key, text] = Object.entries(RECORDS).find(([, text]) => text.includes("Monday"));
  await reloadWith(page, { [key]: text.replace("Monday", "Wednesday") });
  await openDialog(page, "Saved");
  assert.deepEqual((await names(page, "Named")).sort(), ["Monday", "Salı <gece>", "Wednesday"]);
});
