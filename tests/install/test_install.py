"""Installs into a scratch folder, and uses the result as others would."""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.paths import BUILD, CORE, DEMO, ROOT, SANITIZED

EXAMPLES = ROOT / "examples"


@unittest.skipIf(SANITIZED, "other programs cannot load a sanitized library")
class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.prefix = cls.folder / "prefix"
        subprocess.run(["cmake", "--install", BUILD, "--prefix", cls.prefix],
                       check=True, stdout=subprocess.DEVNULL)
        cls.libraries = next(cls.prefix.rglob("libdotclock.a")).parent
        cls.environment = {
            **os.environ,
            "MAKEFLAGS": "",
            "PATH": f"{cls.prefix}/bin:{os.environ['PATH']}",
            "LD_LIBRARY_PATH": str(cls.libraries),
            "PKG_CONFIG_PATH": str(cls.libraries / "pkgconfig"),
        }

    def output(self, *command):
        done = subprocess.run(command, cwd=self.folder, env=self.environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, 0, done.stdout)
        return done.stdout

    def symbols(self, *arguments):
        listing = self.output("nm", "--defined-only", "--extern-only", *arguments)
        return set(re.findall(r"^[0-9a-f]+ \w (\S+)$", listing, re.M))

    def test_the_shared_library_exports_just_the_header(self):
        header = (self.prefix / "include/dotclock.h").read_text()
        declared = set(re.findall(r"^DC_API .*?(dc_\w+)\(", header, re.M))
        self.assertEqual(self.symbols("-D", self.libraries / "libdotclock.so.1"), declared)

    def test_the_static_library_keeps_to_its_prefix(self):
        names = self.symbols(self.libraries / "libdotclock.a")
        self.assertIn("dc_open", names)
        self.assertEqual([name for name in names if not name.startswith("dc_")], [])

    @unittest.skipUnless(CORE.exists(), "the libretro core is not built")
    def test_the_core_exports_just_libretro(self):
        names = self.symbols("-D", self.libraries / "libretro" / CORE.name)
        self.assertEqual({name.split("_")[0] for name in names}, {"retro"})
        self.assertEqual(len(names), 25)
        info = (self.prefix / "share/libretro/info/dotclock_libretro.info").read_text()
        self.assertIn(f'"{self.output("dotclock", "--version").split()[1]}"', info)

    def test_a_program_builds_with_pkg_config(self):
        flags = self.output("pkg-config", "--cflags", "--libs", "dotclock").split()
        self.output("cc", "-Wall", "-Wextra", "-Werror", EXAMPLES / "screenshot.c", *flags,
                    "-o", "screenshot")
        self.assertIn("[libdotclock.so.1]", self.output("readelf", "-d", "screenshot"))
        self.output("./screenshot", "demo.ppm", DEMO)
        header, pixels = (self.folder / "demo.ppm").read_bytes().split(b"\n", 1)
        self.assertEqual((header, len(pixels)), (b"P6 256 240 255", 256 * 240 * 3))
        self.assertGreaterEqual(len({pixels[i:i + 3] for i in range(0, len(pixels), 3)}), 8)

    def test_a_program_builds_with_cmake(self):
        self.output("cmake", "-S", EXAMPLES, "-B", "examples", f"-DCMAKE_PREFIX_PATH={self.prefix}",
                    "-DCMAKE_C_FLAGS=-Wall -Wextra -Werror")
        self.output("cmake", "--build", "examples")
        hands_off, searched = map(int, re.findall(r"\d+", self.output("examples/search")))
        self.assertGreater(searched, hands_off)

    def test_python_drives_the_library(self):
        self.assertIn("at $6000: 44 4f 54", self.output("python3", EXAMPLES / "play.py"))

    @unittest.skipUnless(shutil.which("compare"), "ImageMagick is not installed")
    def test_the_homebrew_example_passes_and_can_fail(self):
        game = shutil.copytree(EXAMPLES / "homebrew", self.folder / "homebrew",
                               ignore=shutil.ignore_patterns("build"))
        self.output("make", "-C", game, "test")
        rules = game / "rules.s"
        rules.write_text(rules.read_text().replace("LEFT_WALL = 16", "LEFT_WALL = 8"))
        report = self.output("sh", "-c", "! make -B -C homebrew test")
        self.assertIn("the left wall does not stop the hero", report)

    def test_the_man_page_has_each_commands_options(self):
        page = (self.prefix / "share/man/man1/dotclock.1").read_text()
        for part in (".SH DOTCLOCK RUN", ".SH DOTCLOCK TEST", "\\fB\\-\\-frames\\fR \\fIN\\fR"):
            self.assertIn(part, page)

    def completions(self, *words):
        script = self.prefix / "share/bash-completion/completions/dotclock"
        return self.output(
            "bash", "-c", 'source "$0"; COMP_WORDS=(dotclock "$@"); COMP_CWORD=$#; '
            '_dotclock dotclock; echo "${COMPREPLY[@]}"', script, *words).split()

    def test_bash_completes(self):
        self.assertEqual(self.completions("ru"), ["run"])
        self.assertEqual(self.completions("pre"), ["prefix"])
        self.assertEqual(self.completions("test", "--ju"), ["--junit"])
        self.assertEqual(self.completions("run", "--region", ""), ["auto", "ntsc", "pal", "dendy"])
        self.assertEqual(self.completions("run", "--device", "z"), ["zapper"])
