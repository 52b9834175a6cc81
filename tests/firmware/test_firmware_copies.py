"""Builds without cc65 use firmware/*/assembled.hex, so each must equal its source."""
import unittest

from support.paths import BUILD, ROOT


class FirmwareCopies(unittest.TestCase):
    def test_each_copy_is_what_its_source_assembles_to(self):
        folders = [config.parent for config in ROOT.glob("firmware/*/link.cfg")]
        self.assertTrue(folders)
        for folder in folders:
            with self.subTest(folder.name):
                _, digits = (folder / "assembled.hex").read_text().split("\n", 1)
                built = (BUILD / "firmware" / f"{folder.name}.bin").read_bytes()
                self.assertTrue(bytes.fromhex(digits) == built, "stale: run `make firmware`")
