"""The dotclock program in a window under Xvfb, with real key presses and signals."""
import os
import shutil
import signal
import struct
import subprocess
import time
import unittest
import wave
import zipfile

from support.paths import ROMS
from support.program import ProgramTest

ECHO = ROMS / "player" / "echo.nes"
PRESSES = 0x100  # in echo's save
DATA = "home/.local/share/dotclock"


def wait_for(condition, what):
    """The deadline is only for ending a test that has failed."""
    deadline = time.monotonic() + 60
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"never happened: {what}")
        time.sleep(0.02)
    return result


class PlayerTest(ProgramTest):
    def setUp(self):
        super().setUp()
        # SDL 2.26 starts D-Bus and never shuts it down.
        leaks = self.folder / self.write("leaks.txt", "leak:libdbus-1.so\n")
        self.environment["LSAN_OPTIONS"] = f"suppressions={leaks}:print_suppressions=0"


class WithoutDisplay(PlayerTest):
    def setUp(self):
        super().setUp()
        for name in "DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER":
            self.environment.pop(name, None)

    def test_unusable_files_are_named_before_a_window_is_needed(self):
        self.refused(self.write("empty.nes", b""), saying=["empty.nes"])
        self.refused(ECHO, "--load-state", self.write("x.state", "junk"), saying=["x.state"])
        self.refused(ECHO, "--input", self.write("x.input", "junk"), saying=["x.input", "line 1"])
        self.refused(ECHO, "--record", "nowhere/x.input", saying=["nowhere/x.input"])
        self.refused(ECHO, "--track", 2, saying=["echo.nes", "no track 2"])

    def test_no_display_is_an_error(self):
        self.environment["SDL_VIDEODRIVER"] = "x11"
        self.refused(ECHO, saying=["cannot open a window"])


@unittest.skipUnless(shutil.which("Xvfb") and shutil.which("xdotool"), "needs Xvfb and xdotool")
class InWindow(PlayerTest):
    @classmethod
    def setUpClass(cls):
        read, write = os.pipe()
        server = subprocess.Popen(["Xvfb", "-displayfd", str(write), "-screen", "0", "640x480x24",
                                   "-nolisten", "tcp", "-noreset"],
                                  pass_fds=[write], stderr=subprocess.DEVNULL)
        cls.addClassCleanup(server.wait)
        cls.addClassCleanup(server.terminate)
        os.close(write)
        with os.fdopen(read) as announced:
            cls.display = ":" + announced.readline().strip()

    def setUp(self):
        super().setUp()
        self.environment.update(DISPLAY=self.display, SDL_VIDEODRIVER="x11",
                                SDL_AUDIODRIVER="dummy", SDL_RENDER_DRIVER="software",
                                SDL_FRAMEBUFFER_ACCELERATION="0")

    def xdotool(self, *arguments):
        return subprocess.run(["xdotool", *arguments], env=self.environment, text=True,
                              capture_output=True).stdout.strip()

    def focus(self, title):
        window = wait_for(lambda: self.xdotool("search", "--onlyvisible", "--name", title), title)
        self.xdotool("windowfocus", "--sync", window)

    def play(self, *arguments, title="^echo - Dotclock$"):
        self.process = self.start(*arguments)
        self.addCleanup(self.process.communicate)
        self.addCleanup(self.process.kill)
        self.focus(title)

    def finish(self):
        _, errors = self.process.communicate(timeout=60)
        self.assertEqual(self.process.returncode, 0, errors)

    def files(self, pattern):
        return sorted((self.folder / DATA).glob(pattern))

    def saved_presses(self):
        return [path.read_bytes()[PRESSES] for path in self.files("saves/*.sav")]

    def press_a(self, expected):
        wait_for(self.saved_presses, "the save that echo makes as it starts")
        self.xdotool("key", "x")
        wait_for(lambda: self.saved_presses() == [expected], "the save of a key press")

    def test_signals_end_it_with_everything_saved(self):
        for count, number in enumerate([signal.SIGINT, signal.SIGTERM], 1):
            self.play(ECHO)
            wait_for(self.saved_presses, "the first save")
            # Paused, and signalled at once: too soon for the save to have been written unasked.
            self.xdotool("key", "p", "period", "period", "x", "period", "period", "period", "F12")
            wait_for(lambda: len(self.files("screenshots/*.png")) == count, "the screenshot")
            self.process.send_signal(number)
            self.finish()
            self.assertEqual(self.saved_presses(), [count])
        (resume,) = self.files("states/*/resume.state")
        self.dotclock("run", ECHO, "--frames", 1, "--load-state", resume)

    def test_without_a_sound_device_it_plays_and_records(self):
        self.environment["SDL_AUDIODRIVER"] = "absent"
        self.play(ECHO)
        self.xdotool("key", "F9")
        self.press_a(1)
        self.xdotool("key", "F12", "ctrl+q")
        self.finish()
        (picture,) = self.files("screenshots/echo *.png")
        self.assertEqual(struct.unpack(">II", picture.read_bytes()[16:24]), (256, 240))
        with wave.open(str(self.files("recordings/echo *.wav")[0])) as sound:
            self.assertEqual(sound.getframerate(), 48000)
            samples = memoryview(sound.readframes(sound.getnframes())).cast("h")
        self.assertGreater(max(samples), 1000)

    def test_a_recording_replays_on_the_command_line(self):
        self.play(ECHO, "--record", "game.input", "--save-dir", f"{DATA}/saves")
        self.press_a(1)
        self.process.terminate()
        self.finish()
        self.dotclock("run", ECHO, "--input", "game.input", "--save-dir", "replayed")
        (replayed,) = (self.folder / "replayed").glob("*.sav")
        self.assertEqual(replayed.read_bytes(), self.files("saves/*.sav")[0].read_bytes())

    def test_an_archive_of_several_games_offers_a_choice(self):
        with zipfile.ZipFile(self.folder / "games.zip", "w") as archive:
            for name in "first.nes", "second.nes", "third.nes":
                archive.write(ECHO, name)
        self.play("games.zip", title="Dotclock$")
        self.xdotool("key", "Down", "Return")
        self.focus("^second - Dotclock$")
        self.xdotool("key", "ctrl+q")
        self.finish()
        self.assertIn('entry = "second.nes"', self.read(f"{DATA}/recent.ini").decode())
