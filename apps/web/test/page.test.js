// The page in headless Chromium. It needs `make web`, and the program and ROMs of `make test`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { chromium } from "playwright-core";

import { Pacer } from "../page/pacer.js";

const BUILD =
  process.env.DOTCLOCK_BUILD ?? fileURLToPath(new URL("../../../build", import.meta.url));
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
// Where tests/roms/files/probe.s counts, in its save, its starts and the frames with A held.
const [SESSIONS, PRESSES] = [0xf01, 0xf02];

const probe = fs.readFileSync(path.join(BUILD, "roms/files/probe.nes"));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "dotclock-"));
const server = http.createServer((request, response) => {
  const file = path.join(BUILD, "web", path.basename(request.url) || "index.html");
  response.setHeader("Content-Type", TYPES[path.extname(file)] ?? "application/wasm");
  response.end(fs.readFileSync(file));
});
let browser;

before(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
});

after(async () => {
  await browser?.close();
  server.close();
  fs.rmSync(scratch, { recursive: true });
});

function write(name, content) {
  fs.writeFileSync(path.join(scratch, name), content);
  return name;
}

const read = (name) => fs.readFileSync(path.join(scratch, name));
const run = (program, ...words) => execFileSync(program, words, { cwd: scratch }).toString();
const dotclock = (...words) => run(path.join(BUILD, "dotclock"), "run", "--no-database", ...words);

/** A test on a fresh profile, in which the page may log no error and may only fetch itself. */
function pageTest(name, body, options = {}) {
  test(name, async () => {
    const origin = `http://127.0.0.1:${server.address().port}/`;
    const page = await (await browser.newContext(options)).newPage();
    const faults = [];
    page.setDefaultTimeout(120000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    page.on("request", (request) => {
      if (request.method() !== "GET" || !request.url().includes(origin)) faults.push(request.url());
    });
    await page.goto(origin);
    await page.locator("#starting").waitFor({ state: "detached" });
    await body(page);
    assert.deepEqual(faults, []);
    await page.context().close();
  });
}

async function pick(page, button, name, buffer) {
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.click(button)]);
  await picker.setFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function exported(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return fs.readFileSync(await download.path());
}

const shows = (page, selector, hasText) => page.locator(selector, { hasText }).waitFor();

async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 1200, `never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

/** The probe paints the screen in a colour that depends on the buttons; with none, light blue. */
async function probeIsIdle(page) {
  const [red, , blue] = await page.evaluate(() => [
    ...document.querySelector("canvas").getContext("2d").getImageData(9, 99, 1, 1).data,
  ]);
  return blue > 200 && red < 150;
}

async function openProbe(page) {
  await pick(page, "#open", "probe.nes", probe);
  await shows(page, "#name", "probe");
  await until(() => probeIsIdle(page));
}

/** Holds a button until the probe has seen it, and gives the probe's count of A. */
async function holdAndCount(page, press, release) {
  await press();
  await until(async () => !(await probeIsIdle(page)));
  await release();
  await until(() => probeIsIdle(page));
  return (await exported(page, "#export-save"))[PRESSES];
}

pageTest("starts with the demo, and plays its sound through a worklet", async (page) => {
  await shows(page, "#name", "Night Flight");
  await page.evaluate(() => {
    const connect = AudioNode.prototype.connect;
    AudioWorkletNode.prototype.connect = function (destination) {
      connect.call(this, (window.analyser = this.context.createAnalyser()));
      return connect.call(this, destination);
    };
  });
  await page.keyboard.press("Enter");
  await until(() =>
    page.evaluate(() => {
      const samples = new Float32Array(2048);
      window.analyser?.getFloatTimeDomainData(samples);
      return samples.some((sample) => Math.abs(sample) > 0.02);
    }),
  );
});

pageTest("plays with keys, and finds the save after a reload", async (page) => {
  await openProbe(page);
  const presses = await holdAndCount(
    page,
    () => page.keyboard.down("x"),
    () => page.keyboard.up("x"),
  );
  assert.ok(presses > 0);
  const stored = async (at) => {
    const storage = await import("./storage.js");
    return (await storage.read("saves", (await storage.recentGames())[0].id))?.[at];
  };
  await until(async () => (await page.evaluate(stored, PRESSES)) === presses);

  await page.reload();
  await page.locator("#recent button", { hasText: "probe" }).click();
  await shows(page, "#name", "probe");
  await until(() => probeIsIdle(page));
  const save = await exported(page, "#export-save");
  assert.deepEqual([save.length, save[SESSIONS], save[PRESSES]], [8192, 2, presses]);
});

pageTest("imports a save, and can take that back", async (page) => {
  await openProbe(page);
  await pick(page, "#import-save", "other.srm", Buffer.alloc(8192, 0x40));
  await shows(page, "#message", "Save imported");
  await page.click("#message button");
  assert.equal((await exported(page, "#export-save"))[SESSIONS], 1);
  await pick(page, "#import-save", "other.srm", Buffer.alloc(8192, 0x40));
  await until(async () => (await exported(page, "#export-save"))[SESSIONS] === 0x41);
});

pageTest("warns while the save cannot be stored, and tries again", async (page) => {
  await openProbe(page);
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("the disk is full", "QuotaExceededError");
    };
  });
  await page.keyboard.press("x");
  await shows(page, "#warning", "the disk is full");
  await page.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
  await page.locator("#warning").waitFor({ state: "hidden" });
});

pageTest("states move between the browser and the desktop", async (page) => {
  write("probe.nes", probe);
  dotclock(
    "probe.nes",
    "--input",
    write("in.txt", "10-46 a\nframes 50"),
    "--save-state",
    "a.state",
  );
  await openProbe(page);
  await pick(page, "#import-state", "a.state", read("a.state"));
  await shows(page, "#message", "State loaded");
  write("b.state", await exported(page, "#export-state"));
  dotclock("probe.nes", "--frames", "1", "--load-state", "b.state", "--save-dir", "saves");
  assert.equal(read(`saves/${fs.readdirSync(path.join(scratch, "saves"))[0]}`)[PRESSES], 37);

  await page.click("#demo");
  await pick(page, "#import-state", "a.state", read("a.state"));
  await shows(page, "#message", "a.state: the state is for another game");
});

pageTest("opens archives and dropped files, and shows names as text", async (page) => {
  const markup = "<img src=x>";
  const files = [
    write("readme.txt", "Read me"),
    write("one.nes", probe),
    write(`${markup}.nes`, probe),
  ];
  run("cmake", "-E", "tar", "cf", "a.zip", "--format=zip", ...files);
  await pick(page, "#open", "a.zip", read("a.zip"));
  await page.locator("#chooser").waitFor();
  assert.deepEqual(await page.locator("#choices button").allTextContents(), files.slice(1));
  await page.locator("#choices button").last().click();
  await shows(page, "#recent", markup);
  assert.equal(await page.textContent("#name"), markup);
  assert.equal(await page.locator("img").count(), 1);

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "dropped.nes.gz"));
      return transfer;
    },
    [...gzipSync(probe)],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await shows(page, "#name", "dropped");

  for (const [name, content, cause] of [
    ["cut.zip", read("a.zip").subarray(0, 300), "the archive is damaged"],
    ["cut.nes", probe.subarray(0, 300), "truncated"],
    ["empty.nes", Buffer.alloc(0), "the file is empty"],
  ]) {
    await pick(page, "#open", name, content);
    await shows(page, "#message", `${name}: ${cause}`);
  }
  assert.equal(await page.textContent("#name"), "dropped");
});

pageTest("takes a gamepad", async (page) => {
  await openProbe(page);
  const setA = (pressed) =>
    page.evaluate((pressed) => {
      navigator.getGamepads = () => [null, { axes: [0, 0], buttons: [{ pressed }] }];
    }, pressed);
  assert.ok(
    (await holdAndCount(
      page,
      () => setA(true),
      () => setA(false),
    )) > 0,
  );
});

pageTest(
  "takes touch on a phone",
  async (page) => {
    await openProbe(page);
    await page.locator("#pad .a").tap();
    await until(async () => (await exported(page, "#export-save"))[PRESSES] > 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
);

/** Runs in the page: what `dotclock run --hash` prints, with Start held in frames 20 to 25. */
async function digests([bytes, frames]) {
  const { Core } = await import("./core.js");
  const core = await Core.load(await (await fetch("dotclock.wasm")).arrayBuffer());
  const nes = core.open(new Uint8Array(bytes), "game");
  // 64-bit FNV-1a in two halves; the prime is 2^40 + 0x1B3.
  const add = (digest, values) => {
    let [high, low] = digest;
    for (let at = 0; at < values.length; at++) {
      low = (low ^ values[at]) >>> 0;
      high = (high * 0x1b3 + (low << 8) + Math.floor((low * 0x1b3) / 2 ** 32)) >>> 0;
      low = (low * 0x1b3) >>> 0;
    }
    digest.splice(0, 2, high, low);
  };
  const [state, picture, sound] = [0, 1, 2].map(() => [0xcbf29ce4, 0x84222325]);
  for (let frame = 0; frame < frames; frame++) {
    nes.call("dc_set_buttons", 0, frame >= 20 && frame <= 25 ? 8 : 0);
    nes.call("dc_run_frame");
    add(picture, new Uint32Array(core.memory.buffer, nes.call("dc_picture"), 256 * 240));
    add(sound, new Uint16Array(nes.sound()));
  }
  add(state, nes.saveState());
  const hex = (digest) => digest.map((half) => half.toString(16).padStart(8, "0")).join("");
  return `state ${hex(state)}\npicture ${hex(picture)}\nsound ${hex(sound)}\n`;
}

pageTest("the WebAssembly core gives the native --hash", async (page) => {
  await page.click("#pause");
  for (const game of ["firmware/demo.bin", "roms/disk/two_sides.fds", "roms/files/probe.nes"]) {
    const file = path.join(BUILD, game);
    const native = dotclock(
      file,
      "--frames",
      "200",
      "--hash",
      "--input",
      write("in.txt", "20-25 start"),
    );
    assert.equal(await page.evaluate(digests, [[...fs.readFileSync(file)], 200]), native, game);
  }
});

test("the console keeps its speed, evenly, on any display", () => {
  for (const frameRate of [60.0988, 50.007]) {
    for (const display of [30, 50, 59.94, 60, 75, 120, 144, 240]) {
      const pacer = new Pacer();
      const counts = Array.from({ length: Math.round(600 * display) }, (_, refresh) => {
        const jitter = (refresh * 7919) % 3;
        return pacer.framesDue((refresh * 1000) / display + jitter, frameRate);
      });
      const total = counts.reduce((sum, count) => sum + count);
      assert.ok(Math.abs(total - 600 * frameRate) < 3, `${total} frames at ${display} Hz`);
      if (Math.abs(display - frameRate) > 1) continue;
      const uneven = counts.filter((count) => count !== 1).length;
      assert.ok(uneven <= Math.abs(total - counts.length), `${uneven} hitches at ${display} Hz`);
    }
  }
});
