"""tools/setup, on systems made of stand-in commands."""
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.paths import ROOT


class Setup(unittest.TestCase):
    def setup(self, **commands):
        """Runs the script with only its text tools and `commands`, each a line of shell."""
        with tempfile.TemporaryDirectory() as folder:
            for tool in ("sed", "dirname", "grep", "sort", "tr", "env"):
                Path(folder, tool).symlink_to(shutil.which(tool))
            for name, body in commands.items():
                stand_in = Path(folder, name.replace("_", "-"))
                stand_in.write_text(f"#!/bin/sh\n{body}\n")
                stand_in.chmod(0o755)
            return subprocess.run([ROOT / "tools/setup", "build"], env={"PATH": folder},
                                  capture_output=True, text=True)

    def debian(self, **commands):
        lacks_cmake = 'case "$*" in *" cmake") exit 1;; *) echo installed;; esac'
        return self.setup(**{"dpkg_query": lacks_cmake, "apt_get": 'echo "apt $*"', **commands})

    def test_nothing_is_done_when_all_is_there(self):
        done = self.debian(dpkg_query="echo installed")
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "", ""))

    def test_root_installs_just_what_is_missing(self):
        done = self.debian(id="echo 0")
        self.assertEqual(done.stderr, "Installing with apt-get: cmake\n")
        self.assertRegex(done.stdout, r"update\n.* install --no-install-recommends cmake\n$")

    def test_others_go_through_sudo(self):
        done = self.debian(id="echo 1000", sudo='echo "sudo $*"')
        self.assertRegex(done.stdout, r"\nsudo .*apt-get .* install .* cmake\n$")

    def test_without_sudo_the_command_is_given(self):
        done = self.debian(id="echo 1000")
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertIn("apt-get install cmake", done.stderr)

    def test_a_failed_installation_fails(self):
        self.assertEqual(self.debian(id="echo 0", apt_get="exit 100").returncode, 1)

    def test_other_systems_are_told_what_to_install(self):
        done = self.setup(cc="", cmake="", pkg_config='[ "$2" != sdl2 ]')
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "Debian packages: libsdl2-dev\n$")
        self.assertEqual(self.setup(cc="", cmake="", pkg_config="").returncode, 0)
