// The page's way to its stored records. What a record means is for denge-stored to say.

import { database, rowOf, sweep } from "./database.js";
import { localRecords, migrate, setLocal } from "./migration.js";

/** In a tab's own storage: its draft's key, then the key of the draft that this replaces. */
const OWN_DRAFT = "denge.v1.own-draft";

/** @typedef {[key: string, text: string, parts: Map<string, Uint8Array>]} Loaded */

/** Tells the other tabs which records went, and whether newer ones took their place. */
const tabs = new BroadcastChannel("denge.records");
/** The ids of the parts that this tab has seen in the database. */
const seenParts = new Set();
/** @type {Map<string, string>} The texts on their way there, by key. */
const unconfirmed = new Map();
/** @type {Loaded | undefined} */
let resumed;

/** Finds the draft to start from: the one that this tab, or else any, last worked on. */
export async function wake() {
  const isOpen = await Promise.all([database(), migrate()]).catch(() => false);
  const drafts = localRecords().map(([key, text]) => ({ key, time: rowOf(key, text).draftTime }));
  if (isOpen) {
    const index = (await database()).transaction("records").store.index("draftTime");
    const newest = await index.openKeyCursor(null, "prev");
    if (newest) drafts.push({ key: String(newest.primaryKey), time: Number(newest.key) });
  }
  drafts.sort((one, other) => Number(other.time ?? 0) - Number(one.time ?? 0));
  const readable = drafts.filter(({ time }) => time !== undefined).map(({ key }) => key);
  for (const key of [...(isOpen ? ownDrafts() : []), ...readable]) resumed ??= await load(key);
}

/** Hands over what `wake` found. */
export function takeResumed() {
  const found = resumed;
  resumed = undefined;
  return found;
}

function ownDrafts() {
  try {
    return sessionStorage.getItem(OWN_DRAFT)?.split(" ") ?? [];
  } catch {
    return [];
  }
}

/** @param {string} keys */
export function setOwnDrafts(keys) {
  try {
    sessionStorage.setItem(OWN_DRAFT, keys);
  } catch {
    // A reload then starts from the newest draft.
  }
}

/**
 * A record with its parts, if it is there.
 * @param {string} key
 * @returns {Promise<Loaded | undefined>}
 */
export async function load(key) {
  const parts = new Map();
  const local = localRecords().find(([it]) => it === key);
  try {
    const transaction = (await database()).transaction(["records", "parts"]);
    const row = local ? rowOf(...local) : await transaction.objectStore("records").get(key);
    for (const id of row?.parts ?? []) {
      parts.set(id, await transaction.objectStore("parts").get(id));
      seenParts.add(id);
    }
    return row && [key, row.text, parts];
  } catch {
    return local && [...local, parts];
  }
}

/** Every record's key and text. */
export async function all() {
  const texts = new Map(localRecords());
  try {
    const { store } = (await database()).transaction("records");
    for await (const { key, value } of store) texts.set(String(key), value.text);
  } catch {
    // Those in local storage are all that there is to show.
  }
  return [...texts];
}

/**
 * Frees bytes that the database has copied, by sending them to nobody. A city's matrix would
 * otherwise wait for the garbage collector.
 * @param {Uint8Array} bytes
 */
function release(bytes) {
  const { port1, port2 } = new MessageChannel();
  port2.close();
  port1.postMessage(null, [bytes.buffer]);
  port1.close();
}

/**
 * Stores a record and its parts, and drops the record that it replaces: all of that, or nothing.
 * @param {string} key
 * @param {string} text
 * @param {(id: string) => Uint8Array} bytesOf
 */
export async function put(key, text, bytesOf) {
  const row = rowOf(key, text);
  unconfirmed.set(key, text);
  try {
    const transaction = (await database()).transaction(["records", "parts"], "readwrite");
    const [records, parts] = ["records", "parts"].map((name) => transaction.objectStore(name));
    const putPart = (/** @type {string} */ id) => {
      const bytes = bytesOf(id);
      const request = parts.put(bytes, id);
      release(bytes);
      return request;
    };
    // Another tab may have dropped a part that was seen.
    const ensure = async (/** @type {string} */ id) => (await parts.count(id)) || putPart(id);
    /** @type {Promise<unknown>[]} */
    const steps = row.parts.map((id) => (seenParts.has(id) ? ensure(id) : putPart(id)));
    steps.push(records.put(row, key), transaction.done);
    if (row.replaces) steps.push(records.delete(row.replaces));
    // Committed at once, it is finished even if the tab closes now.
    if (!row.parts.some((id) => seenParts.has(id))) transaction.commit();
    await Promise.all(steps).catch((error) => Promise.reject(transaction.error ?? error));
    setLocal(key);
  } finally {
    unconfirmed.delete(key);
  }
  row.parts.forEach((id) => seenParts.add(id));
  await announce(row.replaces ? [row.replaces] : [], true);
}

/** @param {string[]} keys */
export async function remove(keys) {
  keys.forEach((key) => setLocal(key));
  const { store, done } = (await database()).transaction("records", "readwrite");
  await Promise.all([...keys.map((key) => store.delete(key)), done]);
  await announce(keys, false);
}

/**
 * @param {string[]} gone
 * @param {boolean} isReplaced
 */
async function announce(gone, isReplaced) {
  gone.forEach((key) => setLocal(key));
  tabs.postMessage([gone, isReplaced]);
  if (gone.length > 0) await sweep().catch(() => {});
}

/** @param {(gone: string[], isReplaced: boolean) => void} onChange called for other tabs' changes */
export function watch(onChange) {
  tabs.onmessage = ({ data: [gone, isReplaced] }) => onChange(gone, isReplaced);
}

/**
 * A hidden page may be ended before the database answers. Local storage takes a text at once, and
 * the next visit moves it over.
 */
export function secureUnconfirmed() {
  unconfirmed.forEach((text, key) => setLocal(key, text));
}

/**
 * Whether the browser promises to keep the records. Asking may bring up a question for the user.
 * @param {boolean} ask
 */
export async function isPersistent(ask) {
  try {
    return await (ask ? navigator.storage.persist() : navigator.storage.persisted());
  } catch {
    return false;
  }
}
