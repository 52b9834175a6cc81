// Keeps a game's save memory in the browser's storage.

import { read, writeSave } from "./storage.js";

export class SaveKeeper {
  /** @param {import("./core.js").GameConsole} nes */
  constructor(nes) {
    this.nes = nes;
    this.stored = nes.saveMemory().slice();
    /** A save that could not be read must not be written over. */
    this.loaded = false;
  }

  /** Call before the first frame. */
  async load() {
    const save = this.stored.length ? await read("saves", this.nes.id) : undefined;
    if (save) this.fill(save);
    this.stored = this.nes.saveMemory().slice();
    this.loaded = true;
  }

  /** @param {Uint8Array} save */
  fill(save) {
    // Emulators disagree on how much battery RAM a game has. Part of a disk is of no use.
    const memory = this.nes.saveMemory();
    const isBattery = memory.length === this.nes.call("web_battery_size");
    if (!memory.length) throw new Error("this game keeps no save");
    if (save.length !== memory.length && !(isBattery && save.length)) {
      throw new Error(`it has ${save.length} bytes, but this game's save has ${memory.length}`);
    }
    memory.set(save.subarray(0, memory.length));
  }

  get hasChanged() {
    return this.nes.saveMemory().some((byte, at) => byte !== this.stored[at]);
  }

  /** Writes the memory if it has changed. After a failure, the next call tries again. */
  async flush() {
    if (!this.hasChanged) return;
    if (!this.loaded) throw new Error("the browser's storage cannot be read");
    const save = this.nes.saveMemory().slice();
    await writeSave(this.nes.id, save, this.stored);
    this.stored = save;
  }
}
