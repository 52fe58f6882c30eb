// Runs the Lab as it opens, in Chromium, and prints its tables as Markdown.
// Usage: cargo xtask build && node bench/lab.js

import { launchChromium } from "../e2e/support/chromium.js";
import { serveSite } from "../e2e/support/server.js";

/** @param {HTMLTableElement[]} tables */
function asMarkdown(tables) {
  return tables.map((table) => {
    const rows = [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent));
    rows.splice(
      1,
      0,
      rows[0].map(() => "---"),
    );
    return `${table.caption?.textContent}\n\n${rows.map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`;
  });
}

const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
try {
  const page = await browser.newPage({ locale: "en-GB", serviceWorkers: "block" });
  await page.goto(`${site.url}#lab`);
  await page.getByRole("button", { name: "Run" }).click();
  const began = performance.now();
  const end = page.locator('.lab-progress:is([data-state="done"], [data-state="stopped"])');
  await end.waitFor({ timeout: 600_000 });
  console.log(`${await end.innerText()} (${Math.round((performance.now() - began) / 1000)} s)\n`);
  console.log((await page.getByRole("table").evaluateAll(asMarkdown)).join("\n"));
} finally {
  await browser.close();
  site.close();
}
