// The IndexedDB database: the records' texts by key, and the parts that they name by id.

// The build copies the library here. Its name is no literal, so tsc takes the package's types.
const LIBRARY = "./idb.js";
/** The newest version of a record that this release reads. */
const RECORD_VERSION = 2;
/** Some releases of Safari never answer a request to open a database. */
const PATIENCE_MS = 5000;

/** @typedef {import("idb").IDBPDatabase} Database */
/** @typedef {{ text: string, parts: string[], replaces?: string, draftTime?: number }} Row */

/** @type {Promise<Database> | undefined} */
let connection;

/** The open database. After a failure, or once the browser has closed it, it is opened anew. */
export function database() {
  connection ??= connect().catch((error) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

/** @returns {Promise<Database>} */
async function connect() {
  /** @type {typeof import("idb")} */
  const { openDB } = await import(LIBRARY);
  const opening = openDB("denge", 1, {
    upgrade(created) {
      const records = created.createObjectStore("records");
      records.createIndex("draftTime", "draftTime");
      records.createIndex("parts", "parts", { multiEntry: true });
      created.createObjectStore("parts");
    },
    // A later release must be able to upgrade it.
    blocking() {
      opening.then((open) => open.close());
      connection = undefined;
    },
    terminated: () => (connection = undefined),
  });
  return Promise.race([opening, new Promise((_, fail) => setTimeout(fail, PATIENCE_MS))]);
}

/**
 * A record's text with what the indexes need. A text that cannot be read is kept all the same.
 * @param {string} key
 * @param {string} text
 * @returns {Row}
 */
export function rowOf(key, text) {
  try {
    const { version, saved_at, replaces, matrices = [], attachments = {} } = JSON.parse(text);
    const isDraft = key.startsWith("denge.draft.") && version <= RECORD_VERSION;
    const parts = [...matrices, ...Object.values(attachments)];
    return { text, parts, replaces, draftTime: isDraft ? saved_at : undefined };
  } catch {
    return { text, parts: [] };
  }
}

/** Drops the parts that no record names any longer. */
export async function sweep() {
  const transaction = (await database()).transaction(["records", "parts"], "readwrite");
  const [parts, users] = [
    transaction.objectStore("parts"),
    transaction.objectStore("records").index("parts"),
  ];
  const drop = async (/** @type {IDBValidKey} */ id) => (await users.count(id)) || parts.delete(id);
  await Promise.all([
    parts.getAllKeys().then((ids) => Promise.all(ids.map(drop))),
    transaction.done,
  ]);
}
