"""dotclock run, test, info and boards."""
import json
import os
import pty
import signal
import struct
import unittest
import wave
import zlib
from xml.etree import ElementTree

from support import forms
from support.paths import CORPUS, ROMS
from support.program import FRAMES, LOG, MARK, PAD_2, SESSIONS, ProgramTest

NESTEST = CORPUS / "tests" / "other" / "nestest.nes"


class CommandTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.nes", forms.clean())


class Usage(CommandTest):
    def test_help_and_version(self):
        for command, option in (([], "--fullscreen"), (["run"], "--screenshot"),
                                (["test"], "--junit"), (["info"], "--json"),
                                (["boards"], "--json")):
            text = self.dotclock(*command, "--help").stdout
            self.assertIn(option, text)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)
            self.assertEqual(self.dotclock("help", *command).stdout, text)
        self.assertRegex(self.dotclock("--version").stdout, r"^dotclock \d+\.\d+\.\d+\n$")

    def test_wrong_usage(self):
        for arguments, words in (
                ("run", "needs a FILE"), ("run a.nes", "--frames"), ("run a.nes b.nes", "b.nes"),
                ("run a.nes --frames", "needs a value"), ("run a.nes --frames -1", '"-1"'),
                ("run a.nes --frames 1x", '"1x"'), ("run a.nes --wav --hash", "needs a value"),
                ("run a.nes --region mars", "ntsc, pal or dendy"),
                ("run a.nes --hash=1", "no value"),
                ("run a.nes --sample-rate 100", "22050"), ("run a.nes --mapper 4.16", "submapper"),
                ("run a.nes --fast", "--fast"), ("info a.nes --hash", "another command"),
                ("run a.nes -x", "-x"), ("test", "FILE"), ("boards a.nes", "no FILE"),
                ("rnu a.nes", 'unknown command "rnu"')):
            with self.subTest(arguments):
                self.refused(*arguments.split(), saying=[words, "--help"], status=2)

    def test_a_game_is_never_written_over(self):
        self.write("b.nes", forms.clean())
        self.refused("run", "a.nes", "--frames", 1, "--wav", "./a.nes", saying=["a.nes"], status=2)
        self.refused("test", "--junit", "a.nes", "b.nes", saying=["a.nes"], status=2)
        self.assertEqual(self.read("a.nes"), forms.clean())


class Run(CommandTest):
    def test_screenshot_and_sound_are_what_the_hash_covers(self):
        digests = self.digests("--demo", "--wav", "a.wav", "--screenshot", "a.png",
                               "--save-state", "a.state", "--sample-rate", 44100, frames=30)
        self.assertEqual(self.read("a.png")[:8], b"\x89PNG\r\n\x1a\n")
        self.assertEqual(struct.unpack(">II", self.read("a.png")[16:24]), (256, 240))
        with wave.open(str(self.folder / "a.wav")) as sound:
            self.assertEqual(sound.getparams()[:3], (1, 2, 44100))
            self.assertAlmostEqual(sound.getnframes() / 44100, 0.5, delta=0.02)
            samples = [value for value, in struct.iter_unpack("<H", sound.readframes(99999))]
        for part, values in (("sound", samples), ("state", self.read("a.state"))):
            digest = 0xCBF29CE484222325
            for value in values:
                digest = (digest ^ value) * 0x100000001B3 % 2**64
            self.assertEqual(digests[part], f"{digest:016x}")

    def test_hash_covers_every_frame_on_every_path(self):
        blip = ["--input", self.write("in.txt", "8 b")]
        plain, pressed = self.digests("a.nes", frames=14), self.digests("a.nes", *blip, frames=14)
        for part in ("state", "picture", "sound"):
            self.assertNotEqual(plain[part], pressed[part])
        for options in (["--reference"], ["--vector", "portable"], ["--vector", "avx2"]):
            self.assertEqual(self.digests("a.nes", *blip, *options, frames=14), pressed)

    def test_input(self):
        self.write("in.txt", "10-12 a\n12 start 2:b\n14- left")
        ram = self.ram("a.nes", "--input", "in.txt", frames=16)
        end = LOG + ram[FRAMES]
        self.assertIn(bytes([0, 1, 1, 9, 0, 0x40]), ram[LOG:end])
        self.assertEqual((ram[end - 1], ram[PAD_2]), (0x40, 2))

    def test_input_gives_the_length_and_region(self):
        self.write("in.txt", "region pal\n8 reset\nframes 16")
        by_input = self.dotclock("run", "a.nes", "--input", "in.txt", "--hash").stdout
        self.write("reset.txt", "8 reset")
        self.assertEqual(dict(line.split() for line in by_input.splitlines()),
                         self.digests("a.nes", "--input", "reset.txt", "--region", "pal",
                                      frames=16))
        self.assertEqual(self.ram("a.nes", "--input", "in.txt", frames=16)[SESSIONS], 2)

    def test_input_changes_the_disk_side(self):
        run = [ROMS / "disk" / "two_sides.fds", "--input", "in.txt"]
        self.write("in.txt", "400 disk=1B")
        # The game keeps its stage at $10: 1 while it asks for side B, then 2.
        self.assertEqual([self.ram(*run, frames=count)[0x10] for count in (400, 1500)], [1, 2])
        self.write("in.txt", "5 disk=2A")
        self.refused("run", *run, saying=["disk 2A", "2 sides"])

    def test_a_track_lasts_as_long_as_its_file_says(self):
        info = struct.pack("<3H4B", 0x8000, 0x8000, 0x8000, 0, 0, 2, 0)
        chunks = ((b"INFO", info), (b"DATA", b"\x60"), (b"time", struct.pack("<2i", 100, 300)),
                  (b"fade", struct.pack("<2i", 0, 200)), (b"NEND", b""))
        self.write("a.nsfe", b"NSFE" + b"".join(struct.pack("<I", len(data)) + name + data
                                                for name, data in chunks))
        for track, seconds in (([], 0.1), (["--track", 2], 0.5)):
            self.dotclock("run", "a.nsfe", "--wav", "a.wav", *track)
            self.assertEqual(len(self.read("a.wav")), 44 + 2 * 48000 * seconds)
        self.refused("run", "a.nsfe", "--track", 3, saying=["1 to 2"])

    def test_a_state_goes_on_where_it_was_saved(self):
        self.dotclock("run", "a.nes", "--frames", 6, "--save-state", "a.state")
        self.assertEqual(self.digests("a.nes", "--load-state", "a.state", frames=4)["state"],
                         self.digests("a.nes", frames=10)["state"])
        self.refused("run", "--demo", "--frames", 1, "--load-state", "a.state", saying=["a.state"])

    def test_cheat_and_ram_seed(self):
        address = 0x8000 + forms.probe()[0].index(b"MARK") + 4
        self.assertEqual(self.ram("a.nes", "--cheat", f"{address:04X}:2A")[MARK], 0x2A)
        self.refused("run", "a.nes", "--frames", 1, "--cheat", "QQ", saying=["QQ"])
        self.assertEqual(self.ram("a.nes", frames=0), bytes(2048))
        self.assertGreater(len(set(self.ram("a.nes", "--ram-seed", 1, frames=0))), 100)

    def test_a_jam_is_reported_once(self):
        self.write("in.txt", "10 left right")
        self.refused("run", "a.nes", "--frames", 20, "--input", "in.txt",
                     saying=["jammed in frame 1"], status=0)

    def test_trace(self):
        code = bytes.fromhex("a205 8610 b50b a10b 0410 6cfffe")
        prg = (code.ljust(0x3FFC, b"\xfe") + b"\x00\xc0\x00\xc0")
        self.write("t.nes", forms.header(1, 0) + prg)
        lines = self.dotclock("run", "t.nes", "--frames", 1, "--trace", "-").stdout.splitlines()
        self.assertEqual([line[:48].rstrip() for line in lines[:6]], [
            "C000  A2 05     LDX #$05", "C002  86 10     STX $10 = 00",
            "C004  B5 0B     LDA $0B,X @ 10 = 05", "C006  A1 0B     LDA ($0B,X) @ 10 = 0005 = 00",
            "C008  04 10    *NOP $10 = 05", "C00A  6C FF FE  JMP ($FEFF) = FEFE"])
        self.assertEqual(lines[1][48:], "A:00 X:05 Y:00 P:24 SP:FD PPU:  0, 27 CYC:9")

    @unittest.skipUnless(NESTEST.exists(), "needs the corpus")
    def test_trace_equals_nestest_log(self):
        self.dotclock("run", NESTEST, "--frames", 2, "--start-pc", "0xC000", "--trace", "t.log")
        expected = NESTEST.with_suffix(".log").read_text().splitlines()
        for ours, theirs in zip(self.read("t.log").decode().splitlines()[:len(expected)], expected,
                                strict=True):
            self.assertEqual(ours, theirs)

    def test_results_that_cannot_be_written(self):
        run = ["run", "a.nes", "--frames", 4]
        self.refused(*run, "--screenshot", "no/a.png", saying=["no/a.png", "No such"])
        for option in ("--screenshot", "--wav", "--trace", "--dump-ram", "--save-state"):
            self.refused(*run, option, "/dev/full", saying=["/dev/full", "No space"])
        with open("/dev/full", "w") as full:
            self.dotclock(*run, "--hash", status=1, stdout=full)

    def test_a_signal_ends_the_run_and_keeps_the_save(self):
        self.write("jam.txt", "10 left right")
        for count, number in enumerate((signal.SIGINT, signal.SIGTERM), 1):
            process = self.start("run", "a.nes", "--frames", 10**9, "--save-dir", "saves",
                                 "--input", "jam.txt")
            self.assertIn("jammed", process.stderr.readline())
            process.send_signal(number)
            process.communicate()
            self.assertEqual(process.returncode, -number)
            [save] = (self.folder / "saves").glob("*.sav")
            self.assertEqual(save.read_bytes()[0xF01], count)


class Test(CommandTest):
    def test_pass_with_text_and_a_reset_request(self):
        shell = ROMS / "shell" / "shell_test.nes"
        out = self.dotclock("test", "a.nes", shell, "--input", self.write("in", "10 up")).stdout
        self.assertRegex(out,
                         r"(?s)^PASS a.nes\n    asked to pass.*PASS .*9A.*2 passed, 0 failed\n$")
        self.assertEqual(self.dotclock("test", shell, "--quiet").stdout, "1 passed, 0 failed\n")

    def test_each_way_to_fail(self):
        for script, words in (("10 down", "result 1"), ("10 left right", "jammed"),
                              ("", "timed out after 1 s")):
            out = self.dotclock("test", "a.nes", "--timeout", 1, "--input",
                                self.write("in", script), status=1).stdout
            self.assertRegex(out, f"^FAIL a.nes: .*{words}")

    def test_junit(self):
        self.dotclock("test", "a.nes", self.write("b&.nes", "junk"), ROMS / "shell/shell_test.nes",
                      "--input", self.write("in", "10 down"), "--junit", "out.xml", status=1)
        suite = ElementTree.fromstring(self.read("out.xml")).find("testsuite")
        self.assertEqual([suite.get(key) for key in ("tests", "failures", "errors")],
                         ["3", "1", "1"])
        self.assertIn("asked to <fail> & did", suite[0].find("failure").text)
        self.assertEqual(suite[1].get("name"), "b&.nes")
        self.assertIn("not an NES game", suite[1].find("error").get("message"))

    def test_many_files_in_order_with_progress_on_a_terminal(self):
        names = [self.write(f"{i}.nes", forms.clean()) for i in range(8)]
        arguments = ["test", *names, "--jobs", 4, "--input", self.write("in", "10 up")]
        self.assertEqual(self.dotclock(*arguments).stderr, "")
        try:
            screen, terminal = pty.openpty()
        except OSError:
            self.skipTest("there are no pseudo-terminals, as in a bare chroot")
        out = self.dotclock(*arguments, stderr=terminal).stdout
        os.close(terminal)
        self.assertIn(b"7 of 8 done", os.read(screen, 9999))
        os.close(screen)
        self.assertEqual([line[5:] for line in out.splitlines() if line[:4] == "PASS"], names)


class Describe(CommandTest):
    def test_info(self):
        prg, chr_rom = forms.probe()
        expected = {"format": "iNES", "mapper": 0, "board": "NROM", "region": "ntsc",
                    "mirroring": "vertical", "battery": True, "prg_rom_size": 32768,
                    "chr_rom_size": 8192, "prg_nvram_size": 8192, "repairs": [], "supported": True,
                    "crc32": f"{zlib.crc32(prg + chr_rom):08X}",
                    "prg_crc32": f"{zlib.crc32(prg):08X}"}
        info = self.info("a.nes")
        self.assertEqual({key: info[key] for key in expected}, expected)
        self.assertRegex(self.dotclock("info", "a.nes").stdout,
                         r"Mapper +0\n(.*\n)*PRG ROM +32 KiB")

    def test_odd_names_stay_valid_json(self):
        name = self.write(os.fsdecode(b'q"\\\xff\x1b.nes'), forms.clean())
        self.assertEqual(self.info(name)["file"], 'q"\\??.nes')

    def test_an_unsupported_game_is_still_described(self):
        result = self.dotclock("info", "a.nes", "--mapper", 4000, "--json", status=1)
        info = json.loads(result.stdout)
        self.assertEqual((info["mapper"], info["board"], info["supported"]), (4000, None, False))
        self.assertIn("mapper 4000", result.stderr)

    def test_boards(self):
        boards = json.loads(self.dotclock("boards", "--json").stdout)
        mappers = [board["mapper"] for board in boards]
        self.assertEqual(mappers, sorted(set(mappers)))
        self.assertEqual(boards[0]["name"], "NROM")
        self.assertEqual(len(self.dotclock("boards").stdout.splitlines()), len(boards))
