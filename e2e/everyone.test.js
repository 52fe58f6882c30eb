// Keyboard, touch, screen readers, reduced motion and Turkish.

import assert from "node:assert/strict";
import { test } from "node:test";

import { inDegrees, line } from "./scenarios.js";
import { PHONE, assertAccessible, assertFitsWidth, openApp, screenshot } from "./support/index.js";
import * as user from "./support/plan-page.js";

for (const [name, options] of Object.entries({
  "desktop-light": { colorScheme: "light" },
  "phone-dark-turkish": { colorScheme: "dark", viewport: PHONE, hasTouch: true, locale: "tr-TR" },
})) {
  test(`every tab passes axe-core and fits the screen: ${name}`, async (t) => {
    const page = await openApp(t, { ...options, reducedMotion: "reduce" });
    await user.openScenario(page, inDegrees());
    await user.solved(page);
    await page.locator(".tour").click();
    await screenshot(page, `plan-${name}`, { fullPage: true });
    for (let tab = 0; tab < 4; tab++) {
      await page.locator(`#editor-tab-${tab}`).click();
      await page.locator(`#results-tab-${tab % 3}`).click();
      if (tab === 1) await page.locator(".stations tbody button").first().click();
      await assertAccessible(page);
      await assertFitsWidth(page);
    }
  });
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((it) => it === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reaches ${target}`);
}

test("the keyboard alone steers the map, picks a plan, and moves and removes a station", async (t) => {
  const page = await openApp(t);
  await user.openScenario(page, line());
  await user.solved(page, ["proven"]);
  const scale = await page.locator(".map-scale").innerText();
  await tabTo(page, page.locator(".plan-map .map-surface"));
  for (const key of "+++") await page.keyboard.press(key);
  assert.notEqual(await page.locator(".map-scale").innerText(), scale);
  await tabTo(page, page.getByRole("button", { name: /^s-CWT: / }).first());
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: /^s-CWT: /, pressed: true }).waitFor();
  await tabTo(page, page.getByRole("tab", { name: "Fleet" }));
  await page.keyboard.press("ArrowRight");
  await tabTo(page, page.getByRole("button", { name: "East", exact: true }));
  await page.keyboard.press("Enter");
  await page.locator("#place-card:focus").waitFor();
  await tabTo(page, page.getByLabel("East, m"));
  await page.keyboard.type("1800\n");
  await user.solved(page, ["proven"]);
  assert.deepEqual(await user.extremes(page), ["22 min", "cost 15.4"]);
  await tabTo(page, page.getByRole("button", { name: "Remove station" }));
  await page.keyboard.press("Enter");
  await page.getByText("1 station:").waitFor();
});

test("fingers tap, drag and pinch at phone width", async (t) => {
  const page = await openApp(t, { viewport: PHONE, hasTouch: true, isMobile: true });
  await user.openScenario(page, line());
  await user.solved(page, ["proven"]);
  const { x, y } = await user.mapCentre(page);
  const device = await page.context().newCDPSession(page);
  const touch = async (from, to) => {
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: from });
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: to });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await page.touchscreen.tap(x, y);
  assert.match(await page.locator(".map-details").innerText(), /^Middle/);
  await touch([{ x, y }], [{ x, y: y - 80 }]);
  await page.waitForFunction(
    () => document.querySelector("#place-card .fields > :last-child input").value > 300,
  );
  const scale = await page.locator(".map-scale").innerText();
  const fingers = (apart) => [-1, 1].map((side, id) => ({ id, x: x + side * apart, y: y + 80 }));
  await touch(fingers(30), fingers(150));
  await page.locator(".map-scale", { hasNotText: scale }).waitFor();
});

test("with reduced motion, nothing moves until Play", async (t) => {
  const page = await openApp(t, { reducedMotion: "reduce" });
  await user.solved(page);
  assert.match(await page.locator(".player-reading").innerText(), /^0:00 /);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page.locator(".player-reading", { hasNotText: /^0:00 / }).waitFor();
});

test("the language follows the browser, numbers and solver messages too, and can be switched", async (t) => {
  const page = await openApp(t, { locale: "tr-TR" });
  await user.openScenario(page, line());
  await user.solved(page, ["proven"]);
  assert.deepEqual(await user.extremes(page), ["16 dk", "maliyet 13,6"]);
  await page.getByRole("button", { name: "Bir araç azalt" }).click();
  await page.getByText("filoda araç yok").waitFor();
  await page.getByRole("button", { name: "English" }).click();
  await page.getByText("the fleet has no vehicle").waitFor();
  await page.locator("#language:focus").waitFor();
  await page.reload();
  await page.getByRole("tab", { name: "Fleet" }).waitFor();
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});
