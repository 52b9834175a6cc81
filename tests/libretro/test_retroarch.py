"""The core in the real RetroArch, under Xvfb."""
import os
import shutil
import struct
import subprocess
import tempfile
import threading
import time
import unittest
from pathlib import Path

from support.paths import BUILD, CORE, DEMO, ROMS, SANITIZED

PATIENCE = 60
SETTINGS = {
    "video_driver": "sdl2",
    "input_driver": "sdl2",
    "audio_driver": "null",
    "menu_driver": "rgui",
    "video_scale": 1,
    "video_gpu_screenshot": "false",
    "pause_nonactive": "false",
    "stdin_cmd_enable": "true",
    "quit_press_twice": "false",
    "config_save_on_exit": "false",
    "gamemode_enable": "false",
    "suspend_screensaver_enable": "false",
    "global_core_options": "true",
    "savestate_file_compression": "false",
    "autosave_interval": 1,
    "libretro_directory": BUILD,
    "libretro_info_path": BUILD,
    "core_info_cache_enable": "false",
}


@unittest.skipUnless(all(map(shutil.which, ["retroarch", "Xvfb", "xdotool"])), "needs RetroArch")
@unittest.skipIf(SANITIZED, "RetroArch cannot load a sanitized core")
class RetroArch(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enter(tempfile.TemporaryDirectory()))
        server = self.enter(subprocess.Popen(["Xvfb", "-displayfd", "1", "-noreset"], text=True,
                                             stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
        self.addCleanup(server.terminate)
        self.environment = {"PATH": os.environ["PATH"], "HOME": str(self.folder),
                            "DISPLAY": f":{server.stdout.readline().strip()}",
                            "SDL_RENDER_DRIVER": "software"}

    def enter(self, context):
        entered = context.__enter__()
        self.addCleanup(context.__exit__, None, None, None)
        return entered

    def start(self, game, options="", **settings):
        (self.folder / "options.cfg").write_text(options)
        settings = {**SETTINGS, "core_options_path": self.folder / "options.cfg", **settings}
        for kind in ("savefile", "savestate", "screenshot", "system"):
            settings[f"{kind}_directory"] = self.folder
        config = self.folder / "retroarch.cfg"
        config.write_text("".join(f'{key} = "{value}"\n' for key, value in settings.items()))
        self.log = self.folder / "log"
        with self.log.open("w") as log:
            self.program = self.enter(subprocess.Popen(
                ["stdbuf", "-o0", "retroarch", "-v", "-c", config, "-L", CORE, game],
                env=self.environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log,
                text=True))
        self.addCleanup(self.program.kill)
        watchdog = threading.Timer(2 * PATIENCE, self.program.kill)
        watchdog.start()
        self.addCleanup(watchdog.cancel)
        self.assertIn("PLAYING", self.ask("GET_STATUS"))

    def ask(self, command):
        print(command, file=self.program.stdin, flush=True)
        for line in self.program.stdout:
            if line.startswith(command.split()[0]):
                return line
        self.fail(self.log.read_text())

    def peek(self, address, count=1):
        return bytes.fromhex(self.ask(f"READ_CORE_MEMORY {address:x} {count}").split(None, 2)[2])

    def until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline, self.log.read_text()[-2000:])
            time.sleep(0.02)

    def hold_until(self, key, condition):
        subprocess.run(["xdotool", "mousemove", "640", "512", "keydown", key],
                       env=self.environment, check=True)
        self.until(condition)
        subprocess.run(["xdotool", "keyup", key], env=self.environment, check=True)

    def quit(self):
        self.hold_until("Escape", lambda: self.program.poll() is not None)
        self.assertEqual(self.program.returncode, 0)

    def save_state(self, name):
        state = self.folder / name
        self.hold_until("F2", lambda: state.exists() and b"END " in state.read_bytes()[-8:])

    def best_score(self):
        return self.peek(0x6003, 5)

    def test_a_cartridge_with_options_run_ahead_states_and_a_battery(self):
        self.start(DEMO, 'dotclock_crop_rows = "8"\n', run_ahead_enabled="true",
                   run_ahead_frames=2, run_ahead_secondary_instance="false")
        self.hold_until("x", lambda: any(self.best_score()))
        self.save_state("demo.state")
        self.ask("WRITE_CORE_MEMORY 7000 5a")
        self.assertEqual(self.peek(0x7000), b"\x5a")
        self.hold_until("F4", lambda: self.peek(0x7000) == b"\0")

        self.hold_until("F8", lambda: any(f.stat().st_size for f in self.folder.glob("*.png")))
        self.quit()
        picture = next(self.folder.glob("*.png")).read_bytes()
        self.assertEqual(struct.unpack(">II", picture[16:24]), (256, 224))
        self.assertNotIn("[Run-Ahead]", self.log.read_text())

        battery = (self.folder / "demo.srm").read_bytes()
        self.assertEqual((len(battery), battery[:3]), (8192, b"DOT"))
        self.start(DEMO)
        self.assertEqual(self.best_score(), battery[3:8])

    def test_a_disk_boots_and_turns_over(self):
        self.start(ROMS / "disk/two_sides.fds", 'dotclock_disk_fast_load = "enabled"\n',
                   run_ahead_enabled="true", run_ahead_secondary_instance="true")
        self.until(lambda: any(self.peek(0xDFFC, 2)))
        self.hold_until("q", lambda: "Disk 1 side B" in self.log.read_text())
        self.save_state("two_sides.state")
        self.quit()
        self.assertIn(b"*NINTENDO-HVC*", (self.folder / "two_sides.srm").read_bytes())

    def test_music_changes_track(self):
        self.start(ROMS / "libretro/three_tracks.nsfe")
        self.hold_until("Right", lambda: self.peek(0) == b"\1")
        self.quit()
        self.assertIn("2/4 Second", self.log.read_text())
