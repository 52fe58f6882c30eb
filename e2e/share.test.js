import assert from "node:assert/strict";
import { test } from "node:test";

import { reloadWith, sample } from "./records.js";
import {
  PHONE,
  assertAccessible,
  assertFitsWidth,
  download,
  openStill,
  openDialog,
  rename,
  screenshot,
  showsScenario,
  solved,
} from "./support/index.js";

const SAMPLE_LINK = sample("share-1.txt");
const follow = (page, fragment) => page.goto(`${page.url().split("#")[0]}#${fragment}`);

test("the receiver of a link sees the sender's scenario and plan", async (t) => {
  const sender = await openStill(t);
  await rename(sender, "<b>Gece</b> & çarşı");
  await solved(sender);
  // No search would end on this plan, so only the link can have brought it.
  await sender
    .getByRole("button", { name: /^s-CWT:/ })
    .first()
    .press("Enter");
  const tours = await sender.locator(".tours").innerText();
  const dialog = await openDialog(sender, "Share");
  await dialog.getByRole("button", { name: "Copy link" }).click();
  await dialog.getByText("Copied.").waitFor();
  await assertAccessible(sender);
  await screenshot(sender, "share");
  const link = new URL(await sender.evaluate(() => navigator.clipboard.readText()));
  assert.equal(link.search, "");

  const receiver = await openStill(t, { hash: link.hash });
  await showsScenario(receiver, "<b>Gece</b> & çarşı");
  await solved(receiver);
  assert.equal(await receiver.locator(".tours").innerText(), tours);
  await receiver.reload();
  await solved(receiver);
  assert.equal(await receiver.locator(".tours").innerText(), tours);
});

test("a link leaves the receiver's own work as it was", async (t) => {
  const page = await openStill(t);
  await rename(page, "Mine");
  await follow(page, SAMPLE_LINK);
  await showsScenario(page, "İki sokak");
  await page.getByRole("button", { name: "Undo" }).click();
  await showsScenario(page, "Mine");
  await page.getByRole("button", { name: "Redo" }).click();
  await rename(page, "Theirs, changed");
  await page.reload();
  await showsScenario(page, "Theirs, changed");
  const dialog = await openDialog(page, "Saved");
  await dialog.getByRole("button", { name: /^Mine/ }).click();
  await showsScenario(page, "Mine");
});

test("a damaged or newer link gives a message and changes nothing", async (t) => {
  const page = await openStill(t, { hash: SAMPLE_LINK.slice(0, -9) });
  await page.getByRole("alert").getByText("damaged or was cut short").waitFor();
  await rename(page, "Mine");
  await follow(page, SAMPLE_LINK.replace("share/1/", "share/3/"));
  await page.getByRole("alert").getByText("newer release").waitFor();
  await showsScenario(page, "Mine");
  await solved(page);
});

test("a scenario too large for a link is offered as a file", async (t) => {
  const record = JSON.parse(sample("record-1.json"));
  const { scenario } = record.snapshot;
  for (let n = 1; n <= 3000; n++) {
    scenario.stations.push({ id: `idle ${n}`, x: 900 * Math.sin(n), y: 900 * Math.cos(7 * n) });
  }
  const page = await openStill(t);
  await reloadWith(page, { "denge.draft.1": JSON.stringify(record) });
  const dialog = await openDialog(page, "Share");
  await dialog.getByRole("alert").getByText("too large for a link").waitFor();
  const file = await download(page, () => dialog.getByText("Download the scenario").click());
  assert.equal(file.name, "İki sokak.json");
  assert.equal(JSON.parse(file.text).stations.length, 3002);
});

test("a challenge is made on a phone, in Turkish", async (t) => {
  const page = await openStill(t, { viewport: PHONE, locale: "tr-TR", colorScheme: "dark" });
  await solved(page);
  const dialog = await openDialog(page, "Paylaş");
  await dialog.getByLabel("Alıştırma olarak paylaş").check();
  await dialog.getByText("plansız").waitFor();
  const link = await dialog.getByRole("textbox").inputValue();
  await assertAccessible(page);
  await assertFitsWidth(page);
  await screenshot(page, "share-phone");
  const receiver = await openStill(t, { hash: new URL(link).hash });
  await receiver.locator(".kicker", { hasText: "Challenge" }).waitFor();
});
