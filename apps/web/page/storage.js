// What the browser keeps, in IndexedDB. Each store is keyed by the game's checksum:
//   saves, previous-saves   the raw .sav, and the one before it
//   states                  the quick state
//   images, recent          the games last played, and {id, name, played} for each

const STORES = ["saves", "previous-saves", "states", "images", "recent"];
const RECENT_GAMES = 6;

/** @typedef {{id: string, name: string, played: number}} RecentGame */
/** @typedef {import("./unpack.js").Bytes} Bytes */

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

/** @returns {Promise<IDBDatabase>} */
function connect() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("dotclock", 1);
    request.onupgradeneeded = () =>
      STORES.forEach((name) => request.result.createObjectStore(name));
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Runs `work` as one transaction, and gives the result of the request that it returns.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: (name: string) => IDBObjectStore) => IDBRequest<T>} work
 * @returns {Promise<T>}
 */
async function transact(mode, work) {
  try {
    const database = await (connection ??= connect());
    const transaction = database.transaction(STORES, mode, { durability: "strict" });
    const request = work((name) => transaction.objectStore(name));
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error ?? new Error("the browser refused"));
    });
  } catch (error) {
    connection = undefined;
    throw error;
  }
}

/**
 * @param {"saves" | "states" | "images"} name
 * @param {string} id
 * @returns {Promise<Bytes | undefined>}
 */
export function read(name, id) {
  return transact("readonly", (store) => store(name).get(id));
}

/**
 * @param {string} id
 * @param {Uint8Array} state
 */
export function writeState(id, state) {
  return transact("readwrite", (store) => store("states").put(state, id));
}

/**
 * @param {string} id
 * @param {Uint8Array} save
 * @param {Uint8Array} previous
 */
export function writeSave(id, save, previous) {
  return transact("readwrite", (store) => {
    store("previous-saves").put(previous, id);
    return store("saves").put(save, id);
  });
}

/** @returns {Promise<RecentGame[]>} the newest first */
export async function recentGames() {
  /** @type {RecentGame[]} */
  const games = await transact("readonly", (store) => store("recent").getAll());
  return games.sort((a, b) => b.played - a.played);
}

/**
 * Forgets the image alone: the game's save and state stay.
 * @param {string} id
 */
export function forgetGame(id) {
  return transact("readwrite", (store) => {
    store("images").delete(id);
    return store("recent").delete(id);
  });
}

/**
 * @param {string} id
 * @param {string} name
 * @param {Uint8Array} image
 */
export async function rememberGame(id, name, image) {
  await transact("readwrite", (store) => {
    store("images").put(image, id);
    return store("recent").put({ id, name, played: Date.now() }, id);
  });
  for (const old of (await recentGames()).slice(RECENT_GAMES)) await forgetGame(old.id);
}
