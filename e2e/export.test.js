import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import { TABLE, accept, exported } from "./files.js";
import {
  PHONE,
  assertAccessible,
  assertFitsWidth,
  openStill,
  screenshot,
} from "./support/index.js";
import { drop } from "./support/plan-page.js";

/**
 * The export dialog, on a solved table.
 * @param {import("node:test").TestContext} t
 * @param {Parameters<typeof openStill>[1]} [options]
 */
async function openExport(t, options) {
  const page = await openStill(t, options);
  await drop(page, { "harbour.csv": TABLE });
  await accept(page);
  // The cheapest plan is one tour through every station.
  await page.getByRole("button", { name: /^Cheapest/ }).click();
  await page.getByRole("button", { name: "Export", exact: true }).click();
  return page;
}

test("the data files follow the chosen start and vehicle", async (t) => {
  const page = await openExport(t);
  await screenshot(page, "export");
  await assertAccessible(page);
  await page.getByLabel("Vehicles leave at").fill("23:30");
  const csv = await exported(page, "Stops (CSV)");
  assert.equal(csv.name, "harbour.csv");
  assert.match(csv.text, /^\ufeffVehicle,Stop,.*\r\n\w+ 1,0,,Depot,23:30,/);
  assert.match(csv.text, /,'006,Pier,/);
  assert.match(csv.text, /,C,'=1\+1,/);
  const { features } = JSON.parse((await exported(page, "Tours (GeoJSON)")).text);
  assert.deepEqual(features[0].geometry.coordinates, [28.97, 41.02]);

  await page.getByRole("combobox", { name: "Vehicle" }).selectOption({ index: 1 });
  const gpx = await exported(page, "Routes (GPX)");
  assert.match(gpx.name, /^harbour - \w+ 1\.gpx$/);
  const reader = await page.context().newPage();
  const names = await reader.evaluate((text) => {
    const points = new DOMParser().parseFromString(text, "text/xml").querySelectorAll("rtept name");
    return [...points].map((name) => name.textContent);
  }, gpx.text);
  assert.deepEqual(names.slice(0, 2), ["0. Depot", "1. Pier"]);
  assert.ok(names.some((name) => name?.endsWith("<b>Park</b>")));
});

test("driver sheets print with their style, and names stay text", async (t) => {
  const spy = () => {
    window.print = () => {
      const rule = getComputedStyle(
        document.querySelector("table") ?? document.body,
      ).borderCollapse;
      parent.document.body.dataset.printed = `${rule} ${document.body.textContent}`;
    };
  };
  const page = await openExport(t, { prepare: (context) => context.addInitScript(spy) });
  await page.getByRole("button", { name: "Print driver sheets" }).click();
  const printed = await page.locator("body[data-printed]").getAttribute("data-printed");
  assert.match(printed ?? "", /^collapse .*Leave at 22:00.*3 charged batteries.*<b>Park<\/b>/s);

  const sheets = await exported(page, "Driver sheets (HTML)");
  const reader = await page.context().newPage();
  await reader.setContent(sheets.text);
  await reader.getByRole("row", { name: /^1 22:0\d Pier 006.* 3 1 3$/ }).waitFor();
  await screenshot(reader, "driver-sheet");
});

test("the map saves as PNG and the plot as SVG", async (t) => {
  const page = await openExport(t, { viewport: PHONE });
  await screenshot(page, "export-phone");
  await assertFitsWidth(page);
  const save = page.getByRole("button", { name: "Map (PNG)" });
  const [file] = await Promise.all([page.waitForEvent("download"), save.click()]);
  const png = await readFile(await file.path());
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.equal(png.readUInt32BE(16), PHONE.width);
  assert.ok(png.length > 8000, "it is not blank");
  await file.saveAs(new URL("screenshots/saved-map.png", import.meta.url).pathname);
  assert.match((await exported(page, "Trade-off plot (SVG)")).text, /^<svg.*Cost/s);
});

test("formats that need degrees say so on a plane", async (t) => {
  const page = await openStill(t);
  await drop(page, { "plane.csv": "x,y,imbalance\n0,0,1\n500,300,-1\n" });
  await accept(page);
  await page.getByRole("button", { name: "Export", exact: true }).click();
  assert.ok(await page.getByRole("button", { name: /GPX.*Needs latitudes/ }).isDisabled());
});
