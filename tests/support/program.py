"""A test case that runs the dotclock program in a folder and a home of its own."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.paths import PROGRAM

# Where roms/files/probe.s leaves what it saw.
LOG, PAD_2, MARK, TRAINER, SESSIONS, FRAMES = 0x400, 0x500, 0x501, 0x502, 0x503, 0x504


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.environment = {**os.environ, "HOME": str(self.folder / "home"), "LC_ALL": "C",
                            "XDG_DATA_HOME": "", "XDG_CONFIG_HOME": "",
                            "XDG_DATA_DIRS": str(self.folder / "share")}

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.folder / name).read_bytes()

    def start(self, *arguments, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        return subprocess.Popen([PROGRAM, *map(str, arguments)], cwd=self.folder, encoding="utf-8",
                                errors="replace", env=self.environment, **options)

    def dotclock(self, *arguments, status=0, **options):
        process = self.start(*arguments, **options)
        out, err = process.communicate()
        self.assertEqual(process.returncode, status, f"{arguments}: {out}{err}")
        return subprocess.CompletedProcess(arguments, status, out, err)

    def refused(self, *arguments, saying, status=1):
        """One line on standard error that holds each of `saying`."""
        message = self.dotclock(*arguments, status=status).stderr
        self.assertEqual(message.count("\n"), 1, message)
        for words in saying:
            self.assertIn(words, message)

    def info(self, *arguments):
        return json.loads(self.dotclock("info", "--json", *arguments).stdout)

    def digests(self, *arguments, frames=8):
        lines = self.dotclock("run", "--hash", "--frames", frames, *arguments).stdout.splitlines()
        return dict(line.split() for line in lines)

    def ram(self, *arguments, frames=8):
        self.dotclock("run", "--dump-ram", "ram.bin", "--frames", frames, *arguments)
        return self.read("ram.bin")
