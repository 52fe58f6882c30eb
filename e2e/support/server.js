// Loopback servers: one for the built site, and any that a test needs to stand in for a host.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import sirv from "sirv";

import { DIST } from "./paths.js";

// The site must run from any folder of a host, so it is never tested at the root.
const SUB_PATH = "/some/where/";

/**
 * Listens on a free port. `url` ends in a slash.
 * @param {import("node:http").RequestListener} listener
 */
export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${port}/`, close };
}

/** Serves a built site under a sub-path. */
export async function serveSite(folder = DIST) {
  if (!existsSync(path.join(folder, "index.html"))) {
    throw new Error(`There is no site in ${folder}; run \`cargo xtask build\`.`);
  }
  const files = sirv(folder, { dev: true });
  const server = await listen((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    files(request, response);
  });
  return { ...server, url: new URL(SUB_PATH, server.url).href };
}
