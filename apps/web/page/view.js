// All that is shown. Text from files only ever goes into textContent.

import { HEIGHT, WIDTH } from "./core.js";

const MESSAGE_MS = 3500;
const LONG_MESSAGE_MS = 12000;

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const screen = /** @type {HTMLCanvasElement} */ (element("screen"));
const canvas = /** @type {CanvasRenderingContext2D} */ (screen.getContext("2d", { alpha: false }));
let messageTimer = 0;

/**
 * @param {string} label
 * @param {() => unknown} action
 */
function makeButton(label, action) {
  const button = document.createElement("button");
  button.textContent = label;
  button.onclick = action;
  return button;
}

/**
 * @param {string} text
 * @param {{isError?: boolean, undo?: () => unknown}} [options]
 */
export function say(text, { isError = false, undo } = {}) {
  const message = element("message");
  message.replaceChildren(text, ...(undo ? [makeButton("Undo", undo)] : []));
  message.className = isError ? "shown error" : "shown";
  clearTimeout(messageTimer);
  const duration = isError || undo ? LONG_MESSAGE_MS : MESSAGE_MS;
  messageTimer = setTimeout(() => message.classList.remove("shown"), duration);
}

/** @param {string} text stays until it is replaced with "" */
export function warn(text) {
  element("warning").hidden = !text;
  if (element("warning").textContent !== text) element("warning").textContent = text;
}

/** @param {import("./core.js").GameConsole} nes */
export function drawPicture(nes) {
  canvas.putImageData(new ImageData(nes.picture(), WIDTH, HEIGHT), 0, 0);
}

/**
 * "Game (USA)" for "roms/Game (USA).nes".
 * @param {string} name
 */
export function stem(name) {
  return name.replace(/^.*[/\\]/, "").replace(/(?<=.)\.\w{2,4}$/, "");
}

/**
 * @param {import("./core.js").GameConsole} nes
 * @param {string} name
 */
export function showGame(nes, name) {
  document.title = `${stem(name)} · Dotclock`;
  element("name").textContent = stem(name);
  element("board").textContent =
    `${nes.text("web_board")} · ${nes.text("web_region").toUpperCase()}`;
  element("repairs").textContent = nes.text("web_repairs");
  element("save-tools").hidden = !nes.saveMemory().length;
  element("disk").hidden = nes.diskSides < 2;
  element("coin").hidden = nes.text("web_system") !== "vs";
  element("album").hidden = !nes.trackCount;
}

/** @param {import("./core.js").GameConsole} nes a music file */
export function showTrack(nes) {
  const seconds = Math.floor(nes.call("dc_track_elapsed_ms") / 1000);
  const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  const texts = {
    "album-title": nes.text("web_album_title"),
    artist: nes.text("web_artist"),
    "track-title": nes.text("web_track_title"),
    track: `Track ${nes.call("dc_playing_track") + 1} of ${nes.trackCount} · ${time}`,
  };
  for (const [id, text] of Object.entries(texts)) {
    if (element(id).textContent !== text) element(id).textContent = text;
  }
}

/**
 * @param {import("./storage.js").RecentGame[]} games
 * @param {(game: import("./storage.js").RecentGame) => unknown} play
 * @param {(game: import("./storage.js").RecentGame) => unknown} forget
 */
export function showRecent(games, play, forget) {
  const rows = games.map((game) => {
    const row = document.createElement("li");
    const cross = makeButton("×", () => forget(game));
    cross.ariaLabel = cross.title = `Take ${stem(game.name)} off the list; its save stays`;
    row.append(
      makeButton(stem(game.name), () => play(game)),
      cross,
    );
    return row;
  });
  element("recent").replaceChildren(...rows);
  element("recent-games").hidden = !rows.length;
}

/**
 * Asks which of an archive's games to play.
 * @template {{name: string}} T
 * @param {T[]} entries
 * @returns {Promise<T | undefined>}
 */
export function choose(entries) {
  const dialog = /** @type {HTMLDialogElement} */ (element("chooser"));
  const buttons = entries.map(({ name }, at) =>
    makeButton(name, () => dialog.close(String(at + 1))),
  );
  element("choices").replaceChildren(...buttons);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(entries[Number(dialog.returnValue) - 1]);
  });
}

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} content
 */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
