"""A generated cartridge that shows what a board maps where.

Every 4 KiB of PRG and 1 KiB of CHR carries its own number. The program parks in a
RAM loop, and the referee pokes short jobs into RAM for it to run, one per frame.
"""

import random
from typing import NamedTuple, Sequence

from core import SYSTEM_RAM, Console

PRG_TAG, CHR_TAG = 0xD64, 0x164
CPU_WINDOWS = range(0x6000, 0x10000, 0x1000)
PPU_WINDOWS = range(0x0000, 0x3000, 0x400)
WINDOWS = [f"CPU ${a:04X}" for a in CPU_WINDOWS] + [f"PPU ${a:04X}" for a in PPU_WINDOWS]
Writes = Sequence[tuple[int, int]]


class Board(NamedTuple):
    """Sizes are in KiB."""

    mapper: int
    submapper: int
    prg: int
    chr: int
    chr_ram: int
    wram: int


def store(address: int, value: int) -> bytes:
    return bytes([0xA9, value, 0x8D, address & 255, address >> 8])


def fetch(address: int, into: int) -> bytes:
    return bytes([0xAD, address & 255, address >> 8, 0x85, into])


def cartridge(board: Board) -> bytes:
    """An NES 2.0 image with vertical mirroring, full of $FF so that bus conflicts are harmless."""

    def shift(kib: int) -> int:
        return (kib * 16).bit_length() - 1 if kib else 0

    boot = (
        bytes([0x78, 0xD8, 0xA2, 0xFF, 0x9A])
        + store(0x2000, 0)
        + store(0x2001, 0)
        + store(0x4017, 0x40)
    )
    boot += store(0x100, 0x4C) + store(0x101, 0) + store(0x102, 1) + bytes([0x4C, 0, 1])
    prg, chr_rom = bytearray(b"\xff" * board.prg * 1024), bytearray(b"\xff" * board.chr * 1024)
    for bank, at in enumerate(range(0, len(prg), 4096)):
        prg[at + PRG_TAG:at + PRG_TAG + 2] = bank.to_bytes(2, "little")
        prg[at + 0xF20:at + 0xF20 + len(boot)] = boot
        prg[at + 0xFFA:at + 0x1000] = bytes(
            [0x20, 0xFF, 0x20, 0xFF, 0x00, 0x07]
        )  # IRQ goes to $0700
    for bank, at in enumerate(range(0, len(chr_rom), 1024)):
        chr_rom[at + CHR_TAG:at + CHR_TAG + 2] = bank.to_bytes(2, "little")
    prg_units, chr_units = board.prg // 16, board.chr // 8
    header = [
        prg_units & 255,
        chr_units & 255,
        (board.mapper & 15) << 4 | 1,
        board.mapper & 0xF0 | 8,
        board.submapper << 4 | board.mapper >> 8,
        chr_units >> 8 << 4 | prg_units >> 8,
        shift(board.wram),
        shift(board.chr_ram),
        0,
        0,
        0,
        1,
    ]
    return b"NES\x1a" + bytes(header) + prg + chr_rom


class Probe:
    def __init__(self, core: str, board: Board) -> None:
        self.console = Console(core, cartridge(board))
        self.console.wait(4)
        self.ram = self.console.memory(SYSTEM_RAM)

    def run(self, code: bytes) -> bytes:
        """Runs 6502 code at $0200 and returns the zero page."""
        job = store(0x102, 1) + code + store(0x103, 1) + bytes([0x4C, 0, 1])
        self.ram[0x200:0x200 + len(job)] = job
        self.ram[0x103], self.ram[0x102] = 0, 2
        for _ in range(8):
            self.console.wait(1)
            if self.ram[0x103]:
                return bytes(self.ram[:256])
        raise RuntimeError("the probe program stopped")

    def step(self, writes: Writes, stamp: int) -> list[int]:
        """Makes the writes, then reads the tag in each of WINDOWS.

        Each PPU window is then stamped with $80+window, stamp: the last stamp names a RAM page.
        """
        code = b"".join(store(address, value) for address, value in writes)
        for i, window in enumerate(CPU_WINDOWS):
            code += fetch(window + PRG_TAG, 2 * i) + fetch(window + PRG_TAG + 1, 2 * i + 1)
        seek = [
            store(0x2006, (w + CHR_TAG) >> 8) + store(0x2006, CHR_TAG & 255) for w in PPU_WINDOWS
        ]
        for i, to in enumerate(seek, len(CPU_WINDOWS)):
            code += to + bytes([0xAD, 0x07, 0x20]) + fetch(0x2007, 2 * i) + fetch(0x2007, 2 * i + 1)
        for i, to in enumerate(seek):
            code += to + store(0x2007, stamp & 255) + store(0x2007, 0x80 + i)
        page = self.run(code)
        return [int.from_bytes(page[2 * i:2 * i + 2], "little") for i in range(len(WINDOWS))]


PAGES = [0x41, 0x48, 0x50, 0x51, 0x51, 0x53, 0x58, 0x5F, 0x60, 0x60, 0x68, 0x70, 0x7E, 0x7F]
PAGES += [*range(0x80, 0x100, 0x10)] * 3 + [*range(0x88, 0x100, 0x10)] + [0x80] * 4
OFFSETS = (
    [*range(4)] * 8
    + [*range(4, 0x18)]
    + [*range(0x20, 0x2C), 0x30, 0x40, 0x80, 0xC0]
    + [*range(0xF0, 0x100)]
)


def script(seed: int, steps: int = 160) -> list[Writes]:
    """Random writes to likely registers. Bit 7 is clear on odd steps, for serial ports."""
    rng = random.Random(seed)
    return [
        [
            (rng.choice(PAGES) << 8 | rng.choice(OFFSETS), rng.getrandbits(8 - step % 2))
            for _ in range(12)
        ]
        for step in range(steps)
    ]


def trace(core: str, board: Board, seed: int) -> list[list[int]]:
    probe = Probe(core, board)
    return [probe.step(writes, stamp) for stamp, writes in enumerate(script(seed))]
