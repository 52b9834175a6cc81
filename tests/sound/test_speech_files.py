"""A mapper 86 game that says track 1, with its speech from each kind of file."""
import array
import io
import math
import subprocess
import tempfile
import unittest
import wave
import zipfile
from pathlib import Path

from support.paths import PROGRAM

# Track 1 is a second of a 500 Hz triangle, at 8 kHz.
MASK_ROM = bytes([1, 0x5A, 0xA5, 0x69, 0x55, 0, 9, 0, 9, 0])
MASK_ROM += (b"\x53" + (b"\x44" * 4 + b"\xcc" * 4) * 16) * 32 + b"\0"


def game(misc=b""):
    program = bytes([0xA9, 0x21, 0x8D, 0x00, 0x70, 0x4C, 0x05, 0x80])
    prg = program.ljust(0x7FFC, b"\xff") + bytes([0x00, 0x80, 0, 0])
    header = b"NES\x1a\2\1\x60\x58\x10" + bytes(5) + bytes([bool(misc), 0])
    return header + prg + bytes(8192) + misc


def pack():
    """Track 1 is a second of 600 Hz."""
    recording, archive = io.BytesIO(), io.BytesIO()
    with wave.open(recording, "w") as sound:
        sound.setparams((1, 2, 24000, 0, "NONE", ""))
        sound.writeframes(array.array("h", (int(2e4 * math.sin(i * math.pi / 20))
                                            for i in range(24000))))
    with zipfile.ZipFile(archive, "w") as files:
        files.writestr("01.wav", recording.getvalue())
    return archive.getvalue()


class SpeechFiles(unittest.TestCase):
    def run_game(self, files, *options):
        """Returns the pitch, the exit status and the messages."""
        with tempfile.TemporaryDirectory() as folder:
            for name, content in {"game.nes": game(), **files}.items():
                Path(folder, name).write_bytes(content)
            done = subprocess.run(
                [PROGRAM, "run", "game.nes", "--frames", "50", "--wav", "out.wav", *options],
                cwd=folder, env={"HOME": folder}, capture_output=True, text=True)
            if done.returncode:
                return None, done.returncode, done.stderr
            with wave.open(f"{folder}/out.wav") as sound:
                samples = array.array("h", sound.readframes(36000))[12000:]
        rises = sum(a < 100 <= b for a, b in zip(samples, samples[1:]))
        return round(2 * rises, -1), 0, done.stderr

    def test_a_mask_rom_speaks(self):
        self.assertEqual(self.run_game({"game.nes": game(MASK_ROM)}), (500, 0, ""))
        self.assertEqual(self.run_game({"rom": MASK_ROM}, "--samples", "rom"), (500, 0, ""))

    def test_a_pack_speaks(self):
        self.assertEqual(self.run_game({"moepro.zip": pack()}), (600, 0, ""))
        self.assertEqual(self.run_game({"a.zip": pack()}, "--samples", "a.zip"), (600, 0, ""))

    def test_without_speech_one_line_says_how_to_add_it(self):
        for misc in b"", b"a layout that is not known":
            pitch, status, message = self.run_game({"game.nes": game(misc)})
            self.assertEqual((pitch, status, message.count("\n")), (0, 0, 1))
            self.assertIn("moepro.zip", message)

    def test_another_kind_of_file_is_refused_by_name(self):
        _, status, message = self.run_game({"notes": b"words " * 99}, "--samples", "notes")
        self.assertEqual(status, 1)
        self.assertIn("notes", message)
