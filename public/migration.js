// Moves records from local storage into the database: those of version 1, and those that a tab
// left there as it closed. A record goes from the one only once it is safe in the other, so being
// cut off at any point loses nothing, and the next visit goes on.

import { database, rowOf } from "./database.js";

const RECORD_KEY = /^denge\.(saved|draft)\./;

/**
 * The records in local storage, each as its key and text, oldest first.
 * @returns {[string, string][]}
 */
export function localRecords() {
  try {
    return Object.entries(localStorage)
      .filter(([key]) => RECORD_KEY.test(key))
      .sort();
  } catch {
    return [];
  }
}

/**
 * Writes a record to local storage, or with no text removes it. Either may be impossible.
 * @param {string} key
 * @param {string} [text]
 */
export function setLocal(key, text) {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    // Local storage is blocked or full.
  }
}

/** A record that cannot be moved stays where it is, and is read from there. */
export async function migrate() {
  for (const [key, text] of localRecords()) {
    const open = await database();
    const transaction = open.transaction(["records", "parts"], "readwrite", {
      durability: "strict",
    });
    const outcomes = await Promise.allSettled([copy(transaction, key, text), transaction.done]);
    // A tab of the older release may have written again meanwhile.
    const isSafe = outcomes.every(({ status }) => status === "fulfilled");
    if (isSafe && localStorage.getItem(key) === text) setLocal(key);
  }
}

/**
 * @param {import("idb").IDBPTransaction<unknown, string[], "readwrite">} transaction
 * @param {string} key
 * @param {string} text
 */
async function copy(transaction, key, text) {
  const [records, row] = [transaction.objectStore("records"), rowOf(key, text)];
  // Its tab closed before its parts were stored, so the record that it was to replace must do.
  for (const id of row.parts) if (!(await transaction.objectStore("parts").count(id))) return;
  let there;
  while ((there = await records.get(key)) && there.text !== text) key += "+";
  await records.put(row, key);
  if (row.replaces) await records.delete(row.replaces);
}
