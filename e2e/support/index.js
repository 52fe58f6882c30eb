// What a browser test imports.

export { DESKTOP, PHONE, openApp } from "./app.js";
export { assertAccessible, assertFitsWidth, download, screenshot } from "./inspect.js";
export { DIST, ROOT, sharedPath } from "./paths.js";
export { listen, serveSite } from "./server.js";
export { newTab, openDialog, openStill, rename, showsScenario } from "./work.js";
export { enter, openExample, solved } from "./plan-page.js";
