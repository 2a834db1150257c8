// Work that outlasts a reload. It lies in IndexedDB, because files are too large for the browser's other storage.

const STORE = "work";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @param {IDBTransactionMode} mode */
async function transaction(mode) {
  if (!database) {
    const request = indexedDB.open("roime");
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    database = resultOf(request);
  }
  return (await database).transaction(STORE, mode);
}

/**
 * @param {string} view
 * @returns {Promise<any>} undefined if nothing was kept, or if the browser allows no storage
 */
export const kept = (view) =>
  transaction("readonly")
    .then((reading) => resultOf(reading.objectStore(STORE).get(view)))
    .catch(() => undefined);

/**
 * Replaces what is kept for a view. If the browser refuses, the page says so.
 *
 * @param {string} view
 * @param {unknown} work undefined to forget it
 */
export async function keep(view, work) {
  const notice = /** @type {HTMLElement} */ (document.getElementById("not-kept"));
  try {
    const writing = await transaction("readwrite");
    writing.objectStore(STORE).put(work, view);
    await new Promise((resolve, reject) => {
      writing.oncomplete = resolve;
      writing.onabort = reject;
      writing.commit();
    });
    notice.hidden = true;
  } catch {
    notice.hidden = false;
  }
}

/**
 * A copy in memory, because a browser refuses to read a chosen file again once it has changed on disk.
 *
 * @param {Blob} file
 */
export const snapshot = async (file) => new Blob([await file.arrayBuffer()], { type: "application/octet-stream" });
