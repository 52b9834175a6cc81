#!/usr/bin/env python3
"""Fuzzes parsers with libFuzzer under ASan and UBSan, from seeds made of our own ROMs.

It needs clang and libclang-rt-dev, and works in build/fuzz. When a target fails, fix the fault and
copy the input that it names to tests/fuzz/findings/TARGET-WHAT, where `make test` replays it.
"""
import argparse
import gzip
import json
import os
import random
import struct
import subprocess
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
BUILD = TESTS.parent / "build" / "fuzz"
os.environ["DOTCLOCK_BUILD"] = str(BUILD)
sys.path.insert(0, str(TESTS))
from support import forms  # noqa: E402
from support.paths import PROGRAM, ROMS  # noqa: E402


def restless():
    return (ROMS / "files" / "restless.bin").read_bytes()


def mappers():
    listed = subprocess.check_output([PROGRAM, "boards", "--json"])
    return [board["mapper"] for board in json.loads(listed)]


def rom_seeds():
    page = restless()
    for mapper in mappers():
        fields = bytes([mapper & 0xF0 | 8, mapper >> 8, 0xFF, 0x07, 0x07])
        yield forms.header(12 << 2, 8 << 2, mapper << 4 & 0xF0, fields) + page + page[:256]
    yield forms.header(1, 0, 0x14, b"DiskDude!") + bytes(512) + page * 4 + b"title"
    yield forms.header(1, 0) + page * 2
    yield forms.unif((b"MAPR", b"NES-TLROM\0"), (b"PRG0", page), (b"CHR0", page[:64]),
                     (b"MIRR", b"\4"), (b"BATR", b"\1"), (b"TVCI", b"\1"), (b"CTRL", b"\2"))


def disk_seeds():
    image = (ROMS / "disk" / "two_sides.fds").read_bytes()
    sides = image[image.index(b"\1*NINTENDO-HVC*"):]
    info, count, first_header = sides[:56], sides[56:58], sides[58:71] + b"\4\0\0"
    blocks = [info, count, first_header, b"\4data"]
    yield image
    yield b"".join(blocks) * 2
    yield b"FDS\x1a\1".ljust(16, b"\0") + b"".join(blocks)
    yield b"\0\0".join(blocks)


def nsf_seeds():
    def chunks(*pairs):
        return b"".join(struct.pack("<I", len(data)) + name + data for name, data in pairs)

    code = restless()[:96]
    addresses = struct.pack("<3H", 0xF000, 0xF000, 0xF000)
    tags = [(b"auth", b"a\0b\0c\0d\0"), (b"tlbl", b"one\0two\0"), (b"taut", b"x\0y\0"),
            (b"time", struct.pack("<2i", 10, -1)), (b"fade", struct.pack("<2i", 5, 0)),
            (b"plst", b"\1\0"), (b"mixe", b"\2\0\1"), (b"RATE", b"\x1a\x41\x20\x4e\x20\x4e"),
            (b"regn", b"\7\2"), (b"VRC7", b"\0"), (b"NEND", b"")]
    for version, chips, banks, flags in ((1, 0, 0, 0), (1, 0x3F, 1, 0), (2, 0x19, 1, 0x30)):
        head = (b"NESM\x1a" + bytes([version, 2, 1]) + addresses + b"title".ljust(96, b"\0")
                + struct.pack("<H8sH3B", 16639, bytes([banks]), 19997, 2, chips, flags))
        yield head + len(code).to_bytes(3, "little") + code + chunks(*tags)
    yield b"NSFE" + chunks((b"INFO", addresses + b"\0\x3f\2\0"), (b"BANK", b"\0\1"),
                           (b"NSF2", b"\x10"), (b"DATA", code), *tags)


def patch_seeds():
    source = b"NES\x1a\1\1\0DiskDude!the rest of a very small game".ljust(64, b"\0")
    for make in (forms.ips, forms.bps, forms.ups):
        for start in (0, 16):
            yield make(source[start:], source[start:].replace(b"game", b"gate"))
    yield b"PATCH\0\0\2\0\0\0\4xEOF\0\0\3"


def state_seeds():
    chance = random.Random(1)
    for mapper in [*mappers(), *(4096 + chips for chips in (0, 1, 2, 4, 8, 16, 32, 63))]:
        yield struct.pack("<HB", mapper, 0) + chance.randbytes(128)


def movie_seeds():
    script = (TESTS / "common" / "fixtures" / "input-1.txt").read_text()
    yield script.encode()
    yield (script + "50- b # held\r\n").encode("utf-16")
    yield b"version 3\npalFlag 1\nport1 2\nlength 9\n|5|R......A|10 20 1 0 0||\n"
    yield b"version 3\nfourscore 1\nbinary 0\n|24|.......A|........|........|.L......||\n"


def database_seeds():
    game = bytes(16384), bytes(8192)
    for padding in (b"", b"\n"):
        yield forms.nes20db(*game) + padding
        yield forms.nestopia_database(*game, ("NES-PAL", "Famicom"), "fourplayer") + padding


def speech_seeds():
    yield forms.wav(bytes(range(64)))
    yield forms.wav(bytes(range(60)), width=3, channels=2, rate=44100)
    yield forms.wav(bytes(range(64)), width=1)
    yield (b"\2\x5a\xa5\x69\x55\0\x0b\0\x12\0\x0b" + b"\0\x01\x83\x03\x17\x9f\0"
           + b"\0\xc1\x81\x01\x7f\x41" + bytes(range(128)) + b"\0")


def archive_seeds():
    game = forms.header() + bytes(range(80))
    yield forms.zipped({"readme": "hi", "a.nes": game, "__MACOSX/._a.nes": "x", "é/b.fds": game})
    yield gzip.compress(game)
    (BUILD / "a.nes").write_bytes(game)
    for kind in (["cf", "seed", "--format=7zip"], ["czf", "seed"]):
        subprocess.run(["cmake", "-E", "tar", *kind, "a.nes"], cwd=BUILD, check=True)
        yield (BUILD / "seed").read_bytes()


# Each target's seeds, and its longest input.
TARGETS = {"rom": (rom_seeds, 20000), "disk": (disk_seeds, 140000), "nsf": (nsf_seeds, 6000),
           "patch": (patch_seeds, 256), "state": (state_seeds, 195), "movie": (movie_seeds, 1024),
           "database": (database_seeds, 2048), "speech": (speech_seeds, 1024),
           "archive": (archive_seeds, 2048)}


def build():
    # Forced inlining makes the instrumented CPU take minutes to compile.
    flags = ("-O1 -g1 -Dalways_inline=unused -fsanitize=fuzzer-no-link "
             f"-fsanitize-coverage-ignorelist={TESTS}/fuzz/unguided.txt")
    subprocess.run(["cmake", "-S", TESTS.parent, "-B", BUILD, "-G", "Ninja", "-DDOTCLOCK_FUZZ=ON",
                    "-DCMAKE_C_COMPILER=clang", "-DCMAKE_BUILD_TYPE=Fuzz", "-DDOTCLOCK_SANITIZE=ON",
                    "-DDOTCLOCK_PLAYER=OFF", f"-DCMAKE_C_FLAGS={flags}"],
                   check=True, stdout=subprocess.DEVNULL)
    subprocess.run(["cmake", "--build", BUILD, "--target", "fuzzer", "dotclock"], check=True)


def fuzz(name, seconds):
    make_seeds, longest = TARGETS[name]
    corpus = BUILD / "corpus" / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(make_seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)
    log = BUILD / f"{name}.log"
    with log.open("w") as out:
        status = subprocess.call([BUILD / "tests" / "fuzzer", f"--target={name}", corpus,
                                  f"-max_total_time={seconds}", f"-max_len={longest}",
                                  "-timeout=60", f"-artifact_prefix={BUILD}/{name}-"],
                                 stdout=out, stderr=out)
    last_line = log.read_text(errors="replace").splitlines()[-1]
    print(f"{name}: {f'FAILED, see {log}' if status else last_line}", flush=True)
    return not status


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seconds", type=int, default=600, help="for each target")
    parser.add_argument("--no-build", action="store_true", help="use the fuzzer as it is")
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - set(TARGETS):
        parser.error(f"no such target: {unknown.pop()}")
    if not arguments.no_build:
        build()
    return not all([fuzz(name, arguments.seconds) for name in arguments.targets or TARGETS])


if __name__ == "__main__":
    sys.exit(main())
