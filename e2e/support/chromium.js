// Finds and starts Chromium. Run as a script, it fails if there is none.

import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = ["chromium", "google-chrome", "chromium-browser"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const candidates = [process.env.CHROMIUM, ...onPath, chromium.executablePath()];
  const found = candidates.find((file) => file && existsSync(file));
  if (!found) {
    throw new Error(
      "No Chromium was found. `cargo xtask test browser` installs one; or name one in the variable CHROMIUM.",
    );
  }
  return found;
}

export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), headless: !process.env.HEADED });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(findChromium());
