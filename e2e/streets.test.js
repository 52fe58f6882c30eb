// The street map: off until it is asked for, and harmless when it fails.

import assert from "node:assert/strict";
import { test } from "node:test";

import { inDegrees } from "./scenarios.js";
import { listen, openApp } from "./support/index.js";
import * as user from "./support/plan-page.js";

const RED_TILE = `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
  <rect width="256" height="256" fill="red"/></svg>`;

async function openWithTiles(t, status, colorScheme = "light") {
  const asked = [];
  const server = await listen((request, response) => {
    asked.push(request.url);
    const headers = { "content-type": "image/svg+xml", "access-control-allow-origin": "*" };
    response.writeHead(status, headers).end(status === 200 ? RED_TILE : "");
  });
  t.after(server.close);
  const page = await openApp(t, { hosts: [server.url], colorScheme });
  await user.openScenario(page, inDegrees());
  await user.solved(page);
  await user.openTab(page, "Rules");
  await user.enter(page.getByLabel("Tile address"), `${server.url}{z}/{x}/{y}`);
  return { page, asked };
}

test("one click shows the tiles on screen, and no others are fetched", async (t) => {
  const { page, asked } = await openWithTiles(t, 200);
  assert.deepEqual(asked, []);
  await page.getByRole("button", { name: "Streets" }).click();
  await page.waitForFunction(() => {
    const ground = document.querySelector(".plan-map canvas").getContext("2d");
    const [red, green] = ground.getImageData(2, 2, 1, 1).data;
    return red > green + 30;
  });
  await page.getByRole("link", { name: "© OpenStreetMap contributors" }).waitFor();
  await page.waitForLoadState("networkidle");
  const zoom = Number(asked[0].split("/")[1]);
  const column = Math.floor(((32.85 + 180) / 360) * 2 ** zoom);
  const row = Math.floor(
    ((1 - Math.asinh(Math.tan((39.925 * Math.PI) / 180)) / Math.PI) / 2) * 2 ** zoom,
  );
  assert.ok(asked.includes(`/${zoom}/${column}/${row}`), "the tile under station A");
  assert.ok(asked.length <= 30 && asked.every((url) => url.startsWith(`/${zoom}/`)), `${asked}`);
});

test("tiles turn dark in a browser with no canvas filter", async (t) => {
  const { page } = await openWithTiles(t, 200, "dark");
  await page.evaluate(() => Reflect.deleteProperty(CanvasRenderingContext2D.prototype, "filter"));
  await page.getByRole("button", { name: "Streets" }).click();
  // Red is a dark colour, so it turns into a light grey.
  await page.waitForFunction(() => {
    const ground = document.querySelector(".plan-map canvas").getContext("2d");
    const [red, green] = ground.getImageData(2, 2, 1, 1).data;
    return green > 90 && Math.abs(red - green) < 10;
  });
});

test("when tiles fail it says so, and the plan stays", async (t) => {
  const { page } = await openWithTiles(t, 500);
  await page.getByRole("button", { name: "Streets" }).click();
  await page.getByText("The street map could not be loaded").waitFor();
  assert.equal(await page.locator(".tour").count(), 1);
  await user.enter(page.getByLabel("Tile address"), "tiles");
  await page.getByRole("alert").getByText("{z}").waitFor();
});
