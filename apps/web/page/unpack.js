// zip and gz files, with the browser's own inflater.

export const LIMIT = 128 * 1024 * 1024;
export const TOO_LARGE = "too large: the limit is 128 MiB";
const DAMAGED = "the archive is damaged or truncated";
const PEEK = 64;

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{name: string, read: () => Promise<Bytes>}} Entry */

/**
 * @param {Uint8Array} bytes
 * @param {string} magic
 */
export function startsWith(bytes, magic) {
  return [...magic].every((letter, at) => bytes[at] === letter.charCodeAt(0));
}

/**
 * Stops once it has `most` bytes.
 * @param {Bytes} packed
 * @param {CompressionFormat} format
 * @param {number} most
 */
async function inflate(packed, format, most) {
  // Small pieces, because the inflater unpacks all of a piece however little is wanted.
  let at = 0;
  const pieces = new ReadableStream({
    pull: (out) => (at < packed.length ? out.enqueue(packed.slice(at, (at += 4096))) : out.close()),
  });
  const reader = pieces.pipeThrough(new DecompressionStream(format)).getReader();
  const parts = [];
  try {
    for (let size = 0; size < most;) {
      const { value } = await reader.read();
      if (!value) break;
      parts.push(value);
      size += value.length;
    }
    await reader.cancel();
  } catch {
    throw new Error(DAMAGED);
  }
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let done = 0;
  for (const part of parts) {
    whole.set(part, done);
    done += part.length;
  }
  return whole;
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  const table = Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 0xff], -1) >>> 0;
}

/**
 * One file of a zip.
 * @param {Bytes} zip
 * @param {number} at its record in the directory
 */
function zipEntry(zip, at) {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (/** @type {number} */ place) => view.getUint16(place, true);
  const long = (/** @type {number} */ place) => view.getUint32(place, true);
  const [flags, method, size, header] = [
    short(at + 8),
    short(at + 10),
    long(at + 24),
    long(at + 42),
  ];
  const start = header + 30 + short(header + 26) + short(header + 28);
  const packed = zip.subarray(start, start + long(at + 20));

  /** @param {number} most */
  async function unpack(most) {
    if (flags & 1) throw new Error("the archive is protected by a password");
    if (method === 0) return packed.slice(0, most);
    if (method === 8) return inflate(packed, "deflate-raw", most);
    throw new Error("the archive uses a kind of compression that browsers cannot unpack");
  }

  return {
    name: new TextDecoder().decode(zip.subarray(at + 46, at + 46 + short(at + 28))),
    next: at + 46 + short(at + 28) + short(at + 30) + short(at + 32),
    unpack,
    async read() {
      if (size > LIMIT) throw new Error(TOO_LARGE);
      const content = await unpack(size + 1);
      if (content.length !== size || crc32(content) !== long(at + 16)) throw new Error(DAMAGED);
      return content;
    },
  };
}

/** @param {Bytes} zip */
function zipEntries(zip) {
  let end = zip.length - 22;
  while (end >= 0 && !(zip[end] === 0x50 && startsWith(zip.subarray(end), "PK\x05\x06"))) end--;
  try {
    const view = new DataView(zip.buffer, zip.byteOffset + end, 22);
    const entries = [];
    for (let at = view.getUint32(16, true); entries.length < view.getUint16(10, true);) {
      const entry = zipEntry(zip, at);
      entries.push(entry);
      at = entry.next;
    }
    return entries.filter(({ name }) => !/(^|\/)(__MACOSX\/|\._)|\/$/.test(name));
  } catch {
    throw new Error(DAMAGED);
  }
}

/**
 * The games in a file: those of a zip, the content of a gz, or else the file itself.
 * @param {string} name
 * @param {Bytes} content
 * @param {(start: Uint8Array) => boolean} isGame
 * @returns {Promise<Entry[]>}
 */
export async function findGames(name, content, isGame) {
  if (startsWith(content, "7z\xbc\xaf")) {
    throw new Error("the browser version cannot unpack 7z; unpack it first, or use a zip");
  }
  if (startsWith(content, "\x1f\x8b")) {
    const game = await inflate(content, "gzip", LIMIT + 1);
    if (game.length > LIMIT) throw new Error(TOO_LARGE);
    return [{ name: name.replace(/\.gz$/i, ""), read: async () => game }];
  }
  if (!startsWith(content, "PK")) return [{ name, read: async () => content }];

  const games = [];
  let failure = new Error("the archive holds no NES game");
  for (const entry of zipEntries(content)) {
    try {
      if (isGame((await entry.unpack(PEEK)).subarray(0, PEEK))) games.push(entry);
    } catch (error) {
      failure = /** @type {Error} */ (error);
    }
  }
  if (!games.length) throw failure;
  return games;
}
