// Starts the page, and connects its controls to the player.

import { Core } from "./core.js";
import { Input, isForPage } from "./input.js";
import { cause, Player } from "./player.js";
import { Sound } from "./sound.js";
import * as storage from "./storage.js";
import * as view from "./view.js";

const SAVE_EVERY_MS = 1000;
const DEMO_NAME = "Night Flight";

/** @type {Record<string, string>} the button that each key presses */
const SHORTCUTS = {
  KeyP: "pause",
  KeyM: "mute",
  KeyF: "fullscreen",
  KeyC: "coin",
  F5: "save-state",
  F7: "load-state",
  F8: "disk",
};

const sound = new Sound();
/** @type {Player} */
let player;
let queue = Promise.resolve();

/**
 * Runs tasks one after another, and shows what goes wrong.
 * @param {() => unknown} task
 * @param {string} [subject] a file's name
 */
function attempt(task, subject) {
  queue = queue.then(async () => {
    try {
      await task();
    } catch (error) {
      view.say(subject ? `${subject}: ${cause(error)}` : cause(error), { isError: true });
    }
  });
}

async function listRecent() {
  view.showRecent(
    await storage.recentGames().catch(() => []),
    ({ id, name }) =>
      attempt(async () => {
        await player.playAndRemember(name, (await storage.read("images", id)) ?? new Uint8Array());
        await listRecent();
      }, name),
    ({ id }) => attempt(() => storage.forgetGame(id).then(listRecent)),
  );
}

/**
 * Of files that come together, the game goes first, then its patch, then saves and states.
 * @param {Iterable<File>} files
 */
function openFiles(files) {
  const rank = (/** @type {File} */ { name }) =>
    /\.(sav|srm|state)$/i.test(name) ? 2 : Number(/\.(ips|bps|ups)$/i.test(name));
  for (const file of [...files].sort((a, b) => rank(a) - rank(b))) {
    attempt(() => player.openFile(file), file.name);
  }
  attempt(listRecent);
}

/** @param {string} accept */
function pickFiles(accept) {
  const picker = /** @type {HTMLInputElement} */ (view.element("picker"));
  picker.accept = accept;
  picker.onchange = () => {
    openFiles(picker.files ?? []);
    picker.value = "";
  };
  picker.click();
}

function toggleMute() {
  sound.muted = !sound.muted;
  view.element("mute").ariaPressed = String(sound.muted);
}

function toggleFullscreen() {
  if (document.fullscreenElement) return document.exitFullscreen();
  return view.element("stage").requestFullscreen();
}

function connectButtons() {
  /** @type {Record<string, () => unknown>} */
  const actions = {
    open: () => pickFiles(""),
    "import-save": () => pickFiles(".sav,.srm"),
    "import-state": () => pickFiles(".state"),
    demo: () => player.play(DEMO_NAME, player.core.demo()),
    pause: () => player.setPaused(!player.paused),
    resume: () => player.setPaused(false),
    reset: () => player.undoably("Reset", () => player.game.nes.call("dc_reset")),
    mute: toggleMute,
    fullscreen: toggleFullscreen,
    "save-state": () => player.quickSave(),
    "load-state": () => player.quickLoad(),
    "export-state": () => player.exportState(),
    "export-save": () => player.exportSave(),
    disk: () => player.changeDisk(),
    coin: () => player.insertCoin(),
    "previous-track": () => player.skipTrack(-1),
    "next-track": () => player.skipTrack(1),
  };
  for (const [id, action] of Object.entries(actions))
    view.element(id).onclick = () => attempt(action);
  view.element("fullscreen").hidden = !document.fullscreenEnabled;

  // After a click, Enter is Start again rather than a second press of that button.
  addEventListener("click", ({ detail }) => {
    if (detail && document.activeElement instanceof HTMLButtonElement)
      document.activeElement.blur();
  });
  addEventListener("keydown", (event) => {
    if (!(event.code in SHORTCUTS) || isForPage(event)) return;
    event.preventDefault();
    if (!event.repeat) view.element(SHORTCUTS[event.code]).click();
  });
}

function connectDropping() {
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    openFiles(event.dataTransfer?.files ?? []);
  });
}

function connectSaving() {
  setInterval(() => player.flushSave(), SAVE_EVERY_MS);
  document.addEventListener("visibilitychange", () => player.flushSave());
  addEventListener("beforeunload", (event) => {
    player.flushSave();
    if (!view.element("warning").hidden) event.preventDefault();
  });
}

function wakeSound() {
  sound.wake().catch((error) => view.say(`No sound: ${cause(error)}`, { isError: true }));
}

/** @param {number} nowMs */
function refresh(nowMs) {
  player.refresh(nowMs);
  requestAnimationFrame(refresh);
}

async function start() {
  const response = await fetch("dotclock.wasm");
  if (!response.ok) throw new Error(`dotclock.wasm: ${response.status} ${response.statusText}`);
  const core = await Core.load(await response.arrayBuffer());
  player = new Player(core, new Input(view.element("pad"), view.screen), sound);
  await player.play(DEMO_NAME, core.demo());
  connectButtons();
  connectDropping();
  connectSaving();
  for (const gesture of ["keydown", "pointerup"]) addEventListener(gesture, wakeSound);
  requestAnimationFrame(refresh);
  await listRecent();
}

start().then(
  () => view.element("starting").remove(),
  (error) => (view.element("starting").textContent = `Dotclock cannot start: ${cause(error)}`),
);
