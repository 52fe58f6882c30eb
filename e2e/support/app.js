// Opens the built app in Chromium, and fails the test if the page misbehaves.

import assert from "node:assert/strict";
import { after } from "node:test";

import { launchChromium } from "./chromium.js";
import { serveSite } from "./server.js";

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };
const TIMEOUT_MS = 30_000;

/** @type {ReturnType<typeof launchChromium> | undefined} */
let browser;
/** @type {ReturnType<typeof serveSite> | undefined} */
let site;

after(async () => {
  await (await browser)?.close();
  (await site)?.close();
});

/**
 * @typedef {object} AppOptions
 * @property {string} [hash] the address's fragment, with or without its `#`
 * @property {string} [url] a site other than dist/
 * @property {string[]} [hosts] addresses of the test's own servers, which the page may contact
 * @property {RegExp[]} [expectedErrors] errors that the test provokes
 * @property {(context: import("playwright-core").BrowserContext) => unknown} [prepare]
 *   runs before the page loads, to add routes or scripts
 */

/**
 * Opens the app with empty storage. For a second tab, use `page.context().newPage()`.
 * The test fails on an uncaught error, a panic, a breach of the content security policy, or
 * a request to another host, in any tab.
 * @param {import("node:test").TestContext} t
 * @param {AppOptions & import("playwright-core").BrowserContextOptions} [options]
 */
export async function openApp(t, options = {}) {
  const { hash = "", url, hosts = [], expectedErrors = [], prepare, ...rest } = options;
  const address = url ?? (await (site ??= serveSite())).url;
  const chromium = await (browser ??= launchChromium());
  const context = await chromium.newContext({
    viewport: DESKTOP,
    locale: "en-GB",
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
    ...rest,
  });
  context.setDefaultTimeout(TIMEOUT_MS);
  const faults = await watch(context, [address, ...hosts]);
  t.after(async () => {
    await context.close();
    const unexpected = faults.filter((fault) => !expectedErrors.some((it) => it.test(fault)));
    assert.deepEqual(unexpected, [], "the page misbehaved");
  });
  await prepare?.(context);
  const page = await context.newPage();
  await page.goto(address + hash.replace(/^(?=[^#])/, "#"));
  return page;
}

/**
 * Collects what goes wrong in a context's tabs. Requests to other hosts never leave.
 * @param {import("playwright-core").BrowserContext} context
 * @param {string[]} allowed
 */
async function watch(context, allowed) {
  /** @type {string[]} */
  const faults = [];
  const origins = allowed.map((address) => new URL(address).origin);
  context.on("weberror", (event) => faults.push(String(event.error().stack || event.error())));
  context.on("console", (message) => {
    // Chromium logs every failed request. Whether the app copes with one is the test's to say.
    const isFault = message.type() === "error" && !/^Failed to load resource/.test(message.text());
    if (isFault) faults.push(message.text());
  });
  await context.route(
    (url) => url.protocol.startsWith("http") && !origins.includes(url.origin),
    (route) => {
      faults.push(`request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  return faults;
}
