// The emulator: dotclock.wasm, behind two classes.

export const WIDTH = 256;
export const HEIGHT = 240;
const MEMORY_SAVE = 1;

export class Core {
  /** @param {BufferSource} code the content of dotclock.wasm */
  static async load(code) {
    // The C library asks for a few system calls that the core never makes.
    const unused = new Proxy({}, { get: () => () => -1 });
    const { instance } = await WebAssembly.instantiate(code, { wasi_snapshot_preview1: unused });
    return new Core(instance);
  }

  /** @param {WebAssembly.Instance} instance */
  constructor(instance) {
    /** The functions of dotclock.h and bridge.c. */
    this.c = /** @type {Record<string, (...values: number[]) => number>} */ (instance.exports);
    this.memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
    this.c._initialize();
  }

  /** What the last call left in web_size(). */
  get size() {
    return new Uint32Array(this.memory.buffer, this.c.web_size(), 1)[0];
  }

  /**
   * A view that holds until the core next allocates.
   * @param {number} address
   * @param {number} size
   */
  bytes(address, size) {
    return new Uint8Array(this.memory.buffer, address, size);
  }

  /** @param {number} address of a C string */
  text(address) {
    const rest = new Uint8Array(this.memory.buffer, address);
    return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
  }

  /** The core's last error. */
  failure() {
    return new Error(this.text(this.c.web_error_message()));
  }

  /**
   * Calls `use` with the address of a copy of `content`, followed by a zero.
   * @template T
   * @param {Uint8Array} content
   * @param {(address: number) => T} use
   */
  lend(content, use) {
    const address = this.c.web_allocate(content.length);
    if (!address) throw new Error("out of memory");
    try {
      this.bytes(address, content.length).set(content);
      this.bytes(address + content.length, 1)[0] = 0;
      return use(address);
    } finally {
      this.c.dc_free(address);
    }
  }

  demo() {
    return this.bytes(this.c.web_demo(), this.size).slice();
  }

  /** @param {Uint8Array} start the first 64 bytes of a file */
  isImage(start) {
    return this.lend(start, (address) => this.c.dc_is_image(address, start.length) !== 0);
  }

  /**
   * @param {Uint8Array} image
   * @param {Uint8Array} patch IPS, BPS or UPS
   */
  patch(image, patch) {
    const result = this.lend(image, (imageAt) =>
      this.lend(patch, (patchAt) => this.c.web_patch(imageAt, image.length, patchAt, patch.length)),
    );
    if (!result) throw this.failure();
    const patched = this.bytes(result, this.size).slice();
    this.c.dc_free(result);
    return patched;
  }

  /**
   * @param {Uint8Array} image
   * @param {string} name of the file, which may tell the region
   */
  open(image, name) {
    const handle = this.lend(image, (imageAt) =>
      this.lend(new TextEncoder().encode(name), (nameAt) =>
        this.c.web_open(imageAt, image.length, nameAt),
      ),
    );
    if (!handle) throw this.failure();
    return new GameConsole(this, handle);
  }
}

/** A console with a game in it. */
export class GameConsole {
  /**
   * @param {Core} core
   * @param {number} handle
   */
  constructor(core, handle) {
    this.core = core;
    this.handle = handle;
    /** The game's checksum, as the desktop program writes it. */
    this.id = (this.call("web_crc32") >>> 0).toString(16).toUpperCase().padStart(8, "0");
    this.frameRate = this.call("dc_frame_rate");
    this.diskSides = this.call("dc_disk_sides");
    this.trackCount = this.call("web_track_count");
  }

  /**
   * Calls a function of dotclock.h or bridge.c on this console.
   * @param {string} name
   * @param {...number} values
   */
  call(name, ...values) {
    return this.core.c[name](this.handle, ...values);
  }

  /** @param {string} name of a function that gives a string */
  text(name) {
    return this.core.text(this.call(name));
  }

  picture() {
    const { buffer } = this.core.memory;
    return new Uint8ClampedArray(buffer, this.call("web_picture"), WIDTH * HEIGHT * 4);
  }

  sound() {
    const address = this.call("dc_sound", this.core.c.web_size());
    return new Int16Array(this.core.memory.buffer, address, this.core.size);
  }

  /** The live memory that outlasts power-off; empty for most games. */
  saveMemory() {
    const address = this.call("dc_memory", MEMORY_SAVE, this.core.c.web_size());
    return this.core.bytes(address, this.core.size);
  }

  saveState() {
    const size = this.call("dc_state_size");
    return this.core.lend(new Uint8Array(size), (address) => {
      this.call("dc_save_state", address, size);
      return this.core.bytes(address, size).slice();
    });
  }

  /** @param {Uint8Array} state */
  loadState(state) {
    const loaded = this.core.lend(state, (address) =>
      this.call("dc_load_state", address, state.length, this.core.c.web_error()),
    );
    if (!loaded) throw this.core.failure();
  }
}
