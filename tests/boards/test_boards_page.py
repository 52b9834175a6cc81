"""docs/boards.md is generated from the registry."""
import subprocess
import sys
import unittest

from support.paths import PROGRAM, ROOT


class BoardsPage(unittest.TestCase):
    def test_it_is_current(self):
        generator = ROOT / "tools/boards_page.py"
        generated = subprocess.check_output([sys.executable, generator, PROGRAM])
        self.assertEqual(
            (ROOT / "docs/boards.md").read_bytes().splitlines(),
            generated.splitlines(),
            "run: tools/boards_page.py build/dotclock > docs/boards.md",
        )
