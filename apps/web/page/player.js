// The running game: frames, saves, states, and the files that the user brings.

import { Pacer } from "./pacer.js";
import { SaveKeeper } from "./saves.js";
import * as storage from "./storage.js";
import { findGames, LIMIT, startsWith, TOO_LARGE } from "./unpack.js";
import * as view from "./view.js";

const DISK_SPEEDUP = 8;
const COIN_SWITCH = 2;
const COIN_FRAMES = 4;

/** @param {unknown} error */
export function cause(error) {
  return error instanceof Error ? error.message || error.name : String(error);
}

export class Player {
  /**
   * @param {import("./core.js").Core} core
   * @param {import("./input.js").Input} input
   * @param {import("./sound.js").Sound} sound
   */
  constructor(core, input, sound) {
    this.core = core;
    this.input = input;
    this.sound = sound;
    this.pacer = new Pacer();
    this.paused = false;
    this.coinFrames = 0;
    /** @type {{nes: import("./core.js").GameConsole, saves: SaveKeeper, name: string, image: Uint8Array} | undefined} */
    this.loaded = undefined;
  }

  get game() {
    if (!this.loaded) throw new Error("no game is running");
    return this.loaded;
  }

  /**
   * The old game goes on if the new one cannot be opened.
   * @param {string} name
   * @param {Uint8Array} image
   */
  async play(name, image) {
    const nes = this.core.open(image, name);
    const old = this.loaded;
    this.setPaused(true);
    if (
      !(await this.flushSave()) &&
      !confirm("This game's progress is not saved. Leave it anyway?")
    ) {
      nes.call("dc_close");
      return;
    }
    const saves = new SaveKeeper(nes);
    await saves.load().catch((error) => view.warn(`The save cannot be read: ${cause(error)}`));
    nes.call("dc_set_disk_auto_change", 1);
    this.loaded = { nes, saves, name, image };
    old?.nes.call("dc_close");
    view.showGame(nes, name);
    this.setPaused(false);
  }

  /** @param {boolean} paused */
  setPaused(paused) {
    this.paused = paused;
    document.body.classList.toggle("paused", paused);
    view.element("pause").ariaPressed = String(paused);
  }

  /** @param {number} nowMs the time of this refresh of the display */
  refresh(nowMs) {
    const { nes } = this.game;
    const due = this.pacer.framesDue(nowMs, nes.frameRate);
    if (this.paused || !due) return;
    const loading = nes.call("dc_disk_busy");
    nes.call("dc_set_sample_rate", this.sound.sampleRate);
    for (let left = loading ? DISK_SPEEDUP : due; left > 0; left--) {
      this.input.apply(nes);
      nes.call("dc_set_switches", this.coinFrames-- > 0 ? COIN_SWITCH : 0);
      nes.call("dc_run_frame");
      if (left <= due) this.sound.play(nes.sound());
    }
    view.drawPicture(nes);
    if (!nes.trackCount) return;
    if (nes.call("web_track_ended")) this.skipTrack(1);
    view.showTrack(nes);
  }

  /** Whether all is saved. A failure is shown until a later call succeeds. */
  async flushSave() {
    try {
      await this.loaded?.saves.flush();
      view.warn("");
      return true;
    } catch (error) {
      view.warn(`Your progress is not being saved: ${cause(error)}. Export the save to keep it.`);
      return false;
    }
  }

  /** @param {File} file a game, an archive, a patch, a state or a save */
  async openFile(file) {
    if (file.size > LIMIT) throw new Error(TOO_LARGE);
    const content = new Uint8Array(await file.arrayBuffer());
    if (startsWith(content, "DCSTATE")) return this.loadState(content);
    if (/\.(sav|srm)(\.bak)?$/i.test(file.name)) return this.importSave(content);
    if (["PATCH", "BPS1", "UPS1"].some((magic) => startsWith(content, magic))) {
      const { name, image } = this.game;
      return this.playAndRemember(
        `${view.stem(name)} + ${file.name}`,
        this.core.patch(image, content),
      );
    }
    const games = await findGames(file.name, content, (start) => this.core.isImage(start));
    const chosen = games.length > 1 ? await view.choose(games) : games[0];
    if (chosen) await this.playAndRemember(chosen.name, await chosen.read());
  }

  /**
   * @param {string} name
   * @param {Uint8Array} image
   */
  async playAndRemember(name, image) {
    await this.play(name, image);
    if (this.game.image !== image) return;
    // The list is a convenience: a browser that cannot store it still plays.
    await storage.rememberGame(this.game.nes.id, name, image).catch(() => {});
  }

  /**
   * Makes a change that loses progress, and offers to take it back.
   * @param {string} message
   * @param {() => void} change
   */
  undoably(message, change) {
    const { nes } = this.game;
    const before = nes.saveState();
    change();
    const undo = () => {
      if (this.game.nes !== nes) return;
      nes.loadState(before);
      view.say("Undone");
    };
    view.say(message, { undo });
    this.setPaused(false);
  }

  /** @param {Uint8Array} save */
  importSave(save) {
    this.undoably("Save imported, and the game restarted", () => {
      this.game.saves.fill(save);
      this.game.nes.call("dc_power_cycle");
    });
  }

  /** @param {Uint8Array} state */
  loadState(state) {
    this.undoably("State loaded", () => this.game.nes.loadState(state));
  }

  async quickSave() {
    await storage.writeState(this.game.nes.id, this.game.nes.saveState());
    view.say("State saved");
  }

  async quickLoad() {
    const state = await storage.read("states", this.game.nes.id);
    if (state) this.loadState(state);
    else view.say("This game has no saved state yet");
  }

  exportSave() {
    view.download(`${view.stem(this.game.name)}.sav`, this.game.nes.saveMemory().slice());
  }

  exportState() {
    view.download(`${view.stem(this.game.name)}.state`, this.game.nes.saveState());
  }

  changeDisk() {
    const { nes } = this.game;
    if (nes.diskSides < 2) return;
    const side = (nes.call("dc_disk_side") + 1) % nes.diskSides;
    nes.call("dc_insert_disk", side);
    view.say(`Disk ${(side >> 1) + 1}, side ${"AB"[side % 2]}`);
  }

  insertCoin() {
    this.coinFrames = COIN_FRAMES;
  }

  /** @param {number} step */
  skipTrack(step) {
    const { nes } = this.game;
    nes.call(
      "dc_play_track",
      (nes.call("dc_playing_track") + step + nes.trackCount) % nes.trackCount,
    );
  }
}
