"""The referee itself, on a corpus of one ROM of our own."""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from support.paths import CORE, ROMS, ROOT, SANITIZED


@unittest.skipUnless(shutil.which("git") and CORE.exists(), "needs git and the libretro core")
@unittest.skipIf(SANITIZED, "Python cannot load a sanitized core")
class Referee(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.copy = shutil.copytree(ROOT / "tests/conformance", self.folder / "referee")

        repository = self.folder / "owner/roms"
        repository.mkdir(parents=True)
        shutil.copy(ROMS / "shell/shell_test.nes", repository / "a.nes")
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=",
               "-c", "commit.gpgsign=false"]
        for command in (["init"], ["add", "."], ["commit", "-m", "A ROM"], ["rev-parse", ":a.nes"]):
            blob = subprocess.run(git + command, check=True, capture_output=True, text=True).stdout
        (self.copy / "expected/corpus.tsv").write_text(f"tests/a.nes\towner/roms\t{blob}")
        (self.copy / "expected/roms.json").write_text(json.dumps([
            {"name": "right", "rom": "tests/a.nes", "judge": "status", "header": {}},
            {"name": "wrong", "rom": "tests/a.nes", "judge": "screen", "screens": {"9": []}},
        ]))

    def referee(self, *arguments):
        environment = {**os.environ, "XDG_CACHE_HOME": str(self.folder),
                       "NES_CORPUS": str(self.folder / "corpus")}
        done = subprocess.run([sys.executable, self.copy / "referee", *arguments], text=True,
                              capture_output=True, env=environment)
        return done.returncode, done.stdout.splitlines()[-1:]

    def test_fetches_the_corpus_and_fails_only_on_an_unlisted_case(self):
        self.assertEqual(self.referee("fetch", "--host", self.folder / "nowhere"),
                         (1, ["1 files need a clone of owner/roms"]))
        self.assertEqual(self.referee("fetch", "--host", self.folder)[0], 0)

        known = self.copy / "known-failures.tsv"
        known.write_text("games\twrong\tanother suite's case\n")
        self.assertEqual(self.referee("roms", CORE), (1, ["roms: 1 passed, 1 failed (0 known)"]))
        known.write_text("roms\twrong\tno picture is accepted\n")
        self.assertEqual(self.referee("roms", CORE), (0, ["roms: 1 passed, 1 failed (1 known)"]))
