"""dotclock disk list and extract."""
import json
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.paths import PROGRAM, ROMS


class DiskCommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.image = (ROMS / "disk" / "two_sides.fds").read_bytes()

    def disk(self, action, *options, image=None, status=0):
        (self.folder / "game.fds").write_bytes(image or self.image)
        done = subprocess.run([PROGRAM, "disk", action, "game.fds", *options], cwd=self.folder,
                              capture_output=True, text=True, timeout=60)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def test_list_shows_sides_and_files(self):
        text = self.disk("list").stdout
        self.assertRegex(text, r'1B +00FFDC +56 +disk info +"TWO " .*disk 1 side B')
        self.assertIn('"THIRD   " ID $12, program, 5 bytes at $0520\n', text)
        self.assertIn('"HIDDEN  " ID $10, program, 3 bytes at $0500, hidden\n', text)

    def test_list_as_json(self):
        blocks = json.loads(self.disk("list", "--json").stdout)
        self.assertEqual(len(blocks), 2 + 2 * 6 + 2 + 2)
        self.assertEqual(blocks[-2], {
            "side": "1B", "block": "file header", "offset": 65558, "size": 16, "name": "LEVEL   ",
            "number": 0, "id": 0x20, "type": "program", "address": 0x530, "file_size": 4,
            "hidden": False, "fault": None})

    def test_extract_writes_every_file(self):
        self.disk("extract")
        files = {path.name: path.read_bytes() for path in (self.folder / "game-files").iterdir()}
        self.assertEqual(len(files), 7)
        self.assertEqual(files["1A-05-HIDDEN.prg"], b"BAD")
        self.assertEqual(files["1B-00-LEVEL.prg"], b"FOUR")

    def test_a_name_cannot_leave_the_folder(self):
        image = self.image.replace(b"LEVEL   ", b"../\0\xff/A ") + b"\x12custom"
        self.disk("extract", "--output", "out/deep", image=image)
        self.assertEqual((self.folder / "out/deep/1B-00-______A.prg").read_bytes(), b"FOUR")
        self.assertTrue((self.folder / "out/deep/1B-rest.bin").read_bytes().endswith(b"custom"))

    def test_damage_is_named(self):
        cut = self.image[:65500 + 58 + 17 + 2]
        for action in "list", "extract":
            self.assertEqual(self.disk(action, image=cut, status=1).stderr,
                             "dotclock: game.fds: side 1B: a block is cut short\n")
        self.assertEqual((self.folder / "game-files/1B-00-LEVEL.prg").read_bytes(), b"FO")

    def test_a_count_that_is_too_high_is_only_odd(self):
        image = self.image[:65557] + b"\2" + self.image[65558:]
        self.assertIn("counts more files than it holds", self.disk("list", image=image).stdout)

    def test_what_cannot_be_done(self):
        cartridge = (ROMS / "shell" / "shell_test.nes").read_bytes()
        self.assertIn("not a disk image", self.disk("list", image=cartridge, status=1).stderr)
        self.assertIn("game.fds", self.disk("extract", "--output", "game.fds/x", status=1).stderr)
        self.disk("show", status=2)
        self.disk("extract", "--json", status=2)
        self.disk("list", "other.fds", status=2)
