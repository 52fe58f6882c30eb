// Keeps one release of the site, whole, so that the app works offline and no page ever meets
// another release's workers.

/**
 * The build fills in the release's id, and the hash of each of its files by name.
 * @type {{ id: string, files: Record<string, string> }}
 */
const RELEASE = { id: "unstamped", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
// Copies of the site under other paths of this host have caches of their own.
const CACHE_PREFIX = `denge ${SCOPE} `;
const CACHE = CACHE_PREFIX + RELEASE.id;
const PAGE = "index.html";
/** The ids of the workers whose page did not come from this release. */
const outsiders = new Set();

/** Fails, and so leaves the present release in charge, unless every file matches its hash. */
async function store() {
  const requests = Object.entries(RELEASE.files).map(([name, hash]) =>
    // Some hosts redirect index.html to its folder, and some add to the pages that they serve.
    name === PAGE
      ? new Request(SCOPE, { cache: "no-cache" })
      : new Request(SCOPE + name, { cache: "no-cache", integrity: hash }),
  );
  try {
    await (await caches.open(CACHE)).addAll(requests);
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
}

async function takeOver() {
  const names = await caches.keys();
  const older = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * A hard reload takes a page from the network, perhaps of a newer release. The workers that it
 * starts still ask here, and must get their files from the network too.
 * @param {FetchEvent} event
 */
async function isOutsider({ request, clientId, resultingClientId }) {
  if (request.destination !== "worker" || outsiders.has(clientId)) return outsiders.has(clientId);
  const isAmong = async (/** @type {ClientQueryOptions} */ tabs) =>
    (await worker.clients.matchAll(tabs)).some((tab) => tab.id === clientId);
  if ((await isAmong({})) || !(await isAmong({ includeUncontrolled: true }))) return false;
  outsiders.add(resultingClientId);
  return true;
}

/**
 * @param {FetchEvent} event
 * @param {string} name
 */
async function answer(event, name) {
  if (await isOutsider(event)) return fetch(event.request, { cache: "no-cache" });
  const address = name === PAGE ? SCOPE : SCOPE + name;
  const stored = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  return stored ?? fetch(event.request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));

// A new release waits until the old one's tabs are closed, or the user asks for it.
worker.addEventListener("message", (event) => {
  if (event.data === "take-over") worker.skipWaiting();
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const name = request.url.slice(SCOPE.length).split(/[?#]/)[0] || PAGE;
  if (Object.hasOwn(RELEASE.files, name)) event.respondWith(answer(event, name));
});
