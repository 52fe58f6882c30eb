import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { exported } from "./files.js";
import { sample } from "./records.js";
import {
  PHONE,
  ROOT,
  assertAccessible,
  assertFitsWidth,
  newTab,
  openDialog,
  openStill,
  screenshot,
} from "./support/index.js";

const LINK = readFileSync(`${ROOT}/crates/files/tests/samples/drive-1.txt`, "utf8").trim();
const ANDROID = "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0 Mobile";

const nextStop = (page, name) => page.getByRole("heading", { level: 2, name }).waitFor();
const tasks = (page) => page.locator(".next-stop li").allInnerTexts();

test("a driver ticks off a tour by keyboard, and the ticks survive a reload", async (t) => {
  const page = await openStill(t, { hash: LINK, viewport: PHONE, userAgent: ANDROID });
  await nextStop(page, "shed");
  assert.deepEqual(await tasks(page), ["Take 1 charged battery"]);
  await page.getByRole("button", { name: "Done" }).press("Enter");
  await nextStop(page, "A");
  await page.keyboard.press("Enter");
  await nextStop(page, "The yard");
  await page.reload();
  await nextStop(page, "The yard");
  const reload = ["Drop 2 broken bikes", "Load 3 bikes", "Take 3 charged batteries"];
  assert.deepEqual(await tasks(page), reload);
  const map = page.getByRole("link", { name: "Open map" });
  assert.equal(await map.getAttribute("href"), "geo:41,29?q=41,29");
  await assertAccessible(page);
  await assertFitsWidth(page);
  await screenshot(page, "driver");
  assert.equal(page.workers().length, 0, "nothing is solved on the driver's phone");

  const tab = await newTab(page);
  await tab.getByRole("checkbox", { name: /^1\. A/ }).press("Space");
  await nextStop(page, "A");
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await nextStop(page, "The tour is finished");
  await page.getByRole("button", { name: "Start again" }).press("Enter");
  await page.keyboard.press("Enter");
  await nextStop(page, "shed");
});

test("a tour opens again with no signal, and starts afresh the next night", async (t) => {
  const options = { hash: LINK, viewport: PHONE, locale: "tr-TR", colorScheme: "dark" };
  const page = await openStill(t, { ...options, serviceWorkers: "allow" });
  await page.getByRole("button", { name: "Tamam" }).click();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  await page.reload();
  await nextStop(page, "A");
  await assertAccessible(page);
  await screenshot(page, "driver-dark");
  await page.clock.setFixedTime(Date.now() + 16 * 3_600_000);
  await page.reload();
  await nextStop(page, "shed");
});

test("a damaged tour link says what to do", async (t) => {
  const page = await openStill(t, { hash: LINK.slice(0, -5) });
  await page.getByRole("alert").getByText("Scan the code on your sheet again").waitFor();
});

test("a night's sheet and link open its tour, and its undone work is a list", async (t) => {
  const page = await openStill(t, { hash: sample("share-2.txt") });
  const dialog = await openDialog(page, "Export");
  const undone = await exported(page, "Work left undone");
  assert.equal(undone.name, "İki depo - undone.csv");
  assert.match(undone.text, /\r\nB,B,0,3,0,0,0.75,/);
  await dialog.getByRole("combobox", { name: "Vehicle" }).selectOption("van 1");
  const link = await dialog.getByLabel("Link for the phone of van 1").inputValue();
  await assertAccessible(page);
  await screenshot(page, "export-night");

  const sheet = await page.context().newPage();
  await sheet.setContent((await exported(page, "Driver sheets (HTML)")).text);
  assert.equal(await sheet.getByRole("link", { name: /^Scan/ }).getAttribute("href"), link);
  await screenshot(sheet, "driver-sheet-night");
  const phone = await newTab(page, link);
  await phone.getByRole("checkbox", { name: /^2\. Baraka Drop 1 broken bike/ }).waitFor();
});
