#!/usr/bin/env python3
"""Drives libdotclock by ctypes: starts a game, holds Right, and prints what it finds.

    python3 play.py [GAME]
"""

import ctypes as c
import sys
import zlib
from pathlib import Path

START, RIGHT = 0x08, 0x80
PICTURE_BYTES = 256 * 240 * 4


class Error(c.Structure):
    _fields_ = [("status", c.c_int), ("message", c.c_char * 252)]


class Bytes(c.Structure):
    _fields_ = [("data", c.c_void_p), ("size", c.c_size_t)]


lib = c.CDLL("libdotclock.so.1")
lib.dc_demo_image.restype = Bytes
lib.dc_open.argtypes = [c.c_char_p, c.c_size_t, c.c_void_p, c.POINTER(Error)]
lib.dc_open.restype = lib.dc_picture.restype = c.c_void_p
lib.dc_peek.restype = c.c_uint8


class Console:
    def __init__(self, image: bytes) -> None:
        error = Error()
        self.handle = c.c_void_p(lib.dc_open(image, len(image), None, error))
        if not self.handle:
            raise ValueError(error.message.decode())

    def hold(self, buttons: int, frames: int) -> None:
        lib.dc_set_buttons(self.handle, 0, buttons)
        for _ in range(frames):
            lib.dc_run_frame(self.handle)

    def read(self, address: int, count: int) -> bytes:
        return bytes(lib.dc_peek(self.handle, address + i) for i in range(count))

    def picture(self) -> bytes:
        """240 rows of 256 native-endian words, each 0x00RRGGBB."""
        return c.string_at(lib.dc_picture(self.handle), PICTURE_BYTES)

    def close(self) -> None:
        lib.dc_close(self.handle)


def main() -> None:
    demo = lib.dc_demo_image()
    image = Path(sys.argv[1]).read_bytes() if sys.argv[1:] else c.string_at(demo.data, demo.size)
    console = Console(image)
    console.hold(0, 60)
    console.hold(START, 2)
    console.hold(RIGHT, 300)
    print(f"picture CRC: {zlib.crc32(console.picture()):08x}")
    print(f"at $6000: {console.read(0x6000, 8).hex(' ')}")
    console.close()


if __name__ == "__main__":
    main()
