"""Every form of a game's file gives the clean file's result; what cannot be opened says why."""
import gzip
import io
import shutil
import struct
import subprocess
import tarfile
import unittest
import zlib

from support import forms
from support.forms import KIB, header
from support.paths import ROMS
from support.program import MARK, SESSIONS, TRAINER, ProgramTest


class FormTest(ProgramTest):
    clean_digests = None

    def setUp(self):
        super().setUp()
        self.prg, self.chr = forms.probe()
        self.body = self.prg + self.chr
        self.clean = forms.clean()
        if not FormTest.clean_digests:
            FormTest.clean_digests = self.digests(self.write("clean.nes", self.clean))

    def assert_as_clean(self, name, *options, note=None):
        self.assertEqual(self.digests(name, *options), self.clean_digests)
        repairs = "; ".join(self.info(name, *options)["repairs"])
        if note:
            self.assertIn(note, repairs)
        else:
            self.assertEqual(repairs, "")


class Headers(FormTest):
    def test_any_name(self):
        for name in ("GAME.NES", "game", "game.zip", "ゼルダ «1».txt", "-dash.nes"):
            with self.subTest(name):
                self.assert_as_clean("./" + self.write(name, self.clean))

    def test_junk(self):
        for junk in (b"DiskDude!", b"demiforce", b"\0\0\0Ni0330", b"hello bob", b"Pete 1998",
                     b"\0blargg", b"\xff" * 9):
            with self.subTest(junk):
                self.assert_as_clean(self.write("a.nes", header(rest=junk) + self.body),
                                     note="junk")

    def test_junk_after_the_mapper_keeps_it(self):
        for rest in (b"\x40\0\0Ni0330", b"\x40ripped!!"):
            image = header(flags=0x23, rest=rest) + self.body
            self.assertEqual(self.info(self.write("a.nes", image))["mapper"], 66)

    def test_title_and_overdump(self):
        for tail in (b"The Probe".ljust(128), b"x" * 127, b"\xff" * 512, self.body):
            with self.subTest(len(tail)):
                self.assert_as_clean(self.write("a.nes", self.clean + tail),
                                     note=f"ignored {len(tail)} bytes")

    def test_trainer(self):
        trained = self.write("a.nes", header(flags=0x07) + b"\0\x5a".ljust(512, b"\0") + self.body)
        self.assertEqual(self.ram(trained)[TRAINER], 0x5A)
        blank = bytes(512)
        self.assert_as_clean(self.write("b.nes", header(flags=0x07) + blank + self.body))
        self.assert_as_clean(self.write("c.nes", header(flags=0x07) + self.body), note="trainer")
        self.assert_as_clean(self.write("d.nes", header() + blank + self.body), note="trainer")

    def test_odd_prg_sizes(self):
        def nes2(size_byte):
            return header(size_byte, rest=b"\x08\0\x0f\x70")

        padded = bytes(16 * KIB) + self.prg
        for kib, head, repaired in ((8, header(1), True), (8, header(0), True),
                                    (8, nes2(13 << 2), False), (24, header(2), True),
                                    (24, nes2(13 << 2 | 1), False), (48, header(3), False)):
            with self.subTest(kib=kib, header=head):
                name = self.write("a.nes", head + padded[-kib * KIB:] + self.chr)
                info = self.info(name)
                self.assertEqual((info["prg_rom_size"], bool(info["repairs"])),
                                 (kib * KIB, repaired))
                for part in ("picture", "sound"):
                    self.assertEqual(self.digests(name)[part], self.clean_digests[part])

    def test_unif(self):
        chunks = [(b"MAPR", b"NES-NROM-256\0"), (b"PRG0", self.prg), (b"CHR0", self.chr),
                  (b"MIRR", b"\1"), (b"BATR", b"\1")]
        self.assert_as_clean(self.write("a.unf", forms.unif(*chunks)))
        shuffled = [(b"PRG1", self.prg[16 * KIB:]), (b"NAME", b"Probe\0"), *chunks[2:],
                    (b"PRG0", self.prg[:16 * KIB]), (b"MAPR", b" nrom \0")]
        self.assert_as_clean(self.write("b.unf", forms.unif(*shuffled)))
        self.assertEqual(self.info("b.unf")["format"], "UNIF")

    def test_overrides(self):
        wrong = self.write("a.nes", header(flags=0x72, rest=b"\0\0\1") + self.body)
        self.assert_as_clean(wrong, "--mapper", "0", "--mirroring=vertical", "--region", "NTSC")

    def test_region_from_the_name(self):
        for name, region in (("A (Europe).nes", "pal"), ("A (e) [!].nes", "pal"),
                             ("A (PAL).nes", "pal"), ("A (USA, Europe).nes", "ntsc"),
                             ("(Europe)/A.nes", "ntsc")):
            self.assertEqual(self.info(self.write(name, self.clean))["region"], region, name)
        self.assertEqual(self.info("A (PAL).nes", "--region", "dendy")["region"], "dendy")
        nes2 = header(rest=b"\x08\0\0\x70") + self.body
        self.assertEqual(self.info(self.write("B (Europe).nes", nes2))["region"], "ntsc")
        self.assertEqual(self.digests("A (PAL).nes"),
                         self.digests(self.write("a.nes", self.clean), "--region", "pal"))


class Archives(FormTest):
    CLUTTER = {"readme.txt": "Read me", "__MACOSX/._game.nes": "\0\5\26\7", "docs/": ""}

    def test_zip(self):
        self.assert_as_clean(self.write("a.ZIP", forms.zipped(
            {**self.CLUTTER, "roms/игра.bin": self.clean})))
        self.assertEqual(self.info("a.ZIP")["entry"], "roms/игра.bin")

    def test_gz_and_tar(self):
        self.assert_as_clean(self.write("a.nes.gz", gzip.compress(self.clean)))
        out = io.BytesIO()
        with tarfile.open(fileobj=out, mode="w:gz") as archive:
            archive.add(self.folder / self.write("game.nes", self.clean), "game.nes")
        self.assert_as_clean(self.write("a.tgz", out.getvalue()))

    @unittest.skipUnless(shutil.which("cmake"), "needs cmake to write 7z")
    def test_7z(self):
        files = [self.write("readme.txt", "Read me"), self.write("game.nes", self.clean)]
        subprocess.run(["cmake", "-E", "tar", "cf", "a.7z", "--format=7zip", *files],
                       cwd=self.folder, check=True)
        self.assert_as_clean("a.7z")

    def test_several_games(self):
        self.write("a.zip", forms.zipped({"One.nes": self.clean, **self.CLUTTER,
                                          "more/Two.nes": forms.marked(self.clean, 2)}))
        for options in ([], ["--entry", "three"]):
            listing = self.dotclock("run", "a.zip", "--frames", 1, *options, status=1).stderr
            self.assertRegex(listing, r"--entry.*\n +1 +One.nes\n +2 +more/Two.nes\n$")
        for entry in ("more/Two.nes", "two.nes", "Two", "2"):
            self.assertEqual(self.ram("a.zip", "--entry", entry)[MARK], 2)

    def test_unusable(self):
        whole = forms.zipped({"a.nes": self.clean})
        flipped = bytearray(whole)
        flipped[whole.index(b"PK\1\2") + 16] ^= 1
        flipped[14] ^= 1
        for content, cause in ((forms.zipped({"a.txt": "a", "b.txt": "b"}), "no NES game"),
                               (forms.zipped({}), "no NES game"),
                               (whole[:len(whole) // 2], "damaged"), (flipped, "damaged"),
                               (gzip.compress(self.clean)[:-40], "damaged"),
                               (gzip.compress(self.clean, 0).replace(b"MARK", b"MURK"), "damaged"),
                               (b"7z\xbc\xaf\x27\x1c", "damaged"), (b"PK\3\4", "damaged"),
                               (forms.zipped({"in.nes": self.clean[:999]}), "in.nes: truncated")):
            with self.subTest(cause):
                self.refused("info", self.write("a.zip", content), saying=["a.zip", cause])

    def test_limits(self):
        with open(self.folder / "big.nes", "wb") as big:
            big.write(self.clean)
            big.truncate(128 * KIB * KIB + 1)
        self.refused("info", "big.nes", saying=["128 MiB"])
        members = gzip.compress(self.clean) + gzip.compress(bytes(KIB * KIB)) * 128
        self.refused("info", self.write("big.gz", members), saying=["128 MiB"])
        claim = forms.zipped({"a.nes": self.clean}).replace(
            struct.pack("<I", len(self.clean)), struct.pack("<I", 1 << 31))
        self.refused("info", self.write("big.zip", claim), saying=["128 MiB"])


class Patches(FormTest):
    def test_each_kind_by_option_and_beside(self):
        target = forms.marked(self.clean, 7)
        expected = self.digests(self.write("target.nes", target))
        for make in (forms.ips, forms.bps, forms.ups):
            with self.subTest(make.__name__):
                rom = self.write(f"{make.__name__}/a.nes", self.clean)
                patch = self.write("fix.bin", make(self.clean, target))
                self.assertEqual(self.digests(rom, "--patch", patch), expected)
                self.write(rom.replace("nes", make.__name__.upper()), self.read(patch))
                self.assertEqual(self.digests(rom), expected)
                self.assert_as_clean(rom, "--no-patch")
                self.assertEqual(self.read(rom), self.clean)

    def test_beside_an_archive(self):
        self.write("a.ips", forms.ips(self.clean, forms.marked(self.clean, 7)))
        self.assertEqual(self.ram(self.write("a.zip", forms.zipped({"b.nes": self.clean})))[MARK],
                         7)

    def test_checksums_with_and_without_the_header(self):
        for make in (forms.bps, forms.ups):
            for source in (self.body, self.clean):
                for rom in (self.clean + b"title", header(rest=b"DiskDude!") + self.body,
                            header(rest=b"\x08\0\0\x70") + self.body):
                    self.write("fix", make(source, forms.marked(source, 7)))
                    self.assertEqual(self.ram(self.write("a.nes", rom), "--patch", "fix")[MARK], 7)

    def test_unusable(self):
        target = forms.marked(self.clean, 7)
        good = forms.bps(self.clean, target)
        self.write("a.nes", self.clean)
        for patch, cause in ((forms.bps(forms.marked(self.clean, 3), target), "another game"),
                             (forms.ups(target, self.clean), "already"), (good[:-1], "damaged"),
                             (forms.ips(self.clean, target)[:-4], "truncated"),
                             (b"hello", "not an IPS")):
            self.refused("info", "a.nes", "--patch", self.write("fix", patch),
                         saying=["fix", cause])


class Databases(FormTest):
    def test_wrong_and_missing_headers(self):
        wrong = header(4, 0, 0x40) + self.body + b"a title"
        for make in (forms.nes20db, forms.nestopia_database):
            database = ["--database", self.write("db.xml", make(self.prg, self.chr))]
            for image, note in ((header(flags=0x10) + self.body, "mapper 1 to 0"),
                                (wrong, "corrects the header"), (self.body, "missing header"),
                                (self.clean, None)):
                with self.subTest(make.__name__, note=note):
                    self.assert_as_clean(self.write("a.nes", image), *database, note=note)

    def test_found_without_an_option(self):
        self.write("roms/a.nes", header(flags=0x13) + self.body)
        for place, make in (("roms/nes20db.xml", forms.nes20db),
                            ("home/.local/share/dotclock/nes20db.xml", forms.nes20db),
                            ("share/nestopia/NstDatabase.xml", forms.nestopia_database)):
            self.write(place, make(self.prg, self.chr))
            self.assertEqual(self.info("roms/a.nes")["mapper"], 0)
            self.assertEqual(self.info("roms/a.nes", "--no-database")["mapper"], 1)
            self.assertEqual(self.info("roms/a.nes", "--mapper", 3)["mapper"], 3)
            (self.folder / place).unlink()

    def test_region_comes_from_the_database_before_the_name(self):
        self.write("a (E).nes", self.clean)
        for database, region in (
                (forms.nes20db(self.prg, self.chr, region=0), "ntsc"),
                (forms.nes20db(self.prg, self.chr, region=2), "pal"),
                (forms.nestopia_database(self.prg, self.chr, ["Dendy"]), "dendy"),
                (forms.nestopia_database(self.prg, self.chr, ["NES-NTSC", "NES-PAL"]), "pal")):
            info = self.info("a (E).nes", "--database", self.write("db.xml", database))
            self.assertEqual((info["region"], info["prg_nvram_size"]), (region, 8 * KIB))

    def test_device(self):
        self.write("nes20db.xml", forms.nestopia_database(self.prg, self.chr, device="zapper"))
        self.assertEqual(self.info(self.write("a.nes", self.clean))["device"], "zapper")

    def test_a_patched_game_keeps_the_correction(self):
        wrong = header(flags=0x13) + self.body
        self.write("nes20db.xml", forms.nes20db(self.prg, self.chr))
        self.write("a.bps", forms.bps(wrong, forms.marked(wrong, 7)))
        self.assertEqual(self.info(self.write("a.nes", wrong))["mapper"], 0)
        self.assertEqual(self.ram("a.nes")[MARK], 7)

    def test_damaged(self):
        self.write("a.nes", self.clean)
        self.write("nes20db.xml", "<nes20db>\n<game></nes20db>")
        self.refused("info", "a.nes", "--database", "nes20db.xml", saying=["nes20db.xml: line 2"])
        self.refused("info", "a.nes", "--database", "a.nes", saying=["not a header database"])
        self.assert_as_clean("a.nes", note="passed over")


class Refusals(FormTest):
    def test_each_names_the_file_and_the_cause(self):
        unsupported = header(flags=0xF0, rest=b"\xf8\x0e") + self.body
        for content, words in (
                (b"", ["empty"]), (b"NES\x1a\2", ["16 bytes", "has 5"]),
                (self.clean[:20000], ["40976", "20000"]),
                (self.clean[:-8 * KIB], ["40976", "32784"]),
                (b"Dear diary", ["not an NES game"]), (b"PATCHEOF", ["IPS patch"]),
                (self.body, ["header is missing"]), (unsupported, ["mapper 3839"]),
                (header(255, rest=b"\x08\0\x0f") + self.body, ["truncated"]),
                (forms.unif((b"MAPR", b"UNL-Odd\0"), (b"PRG0", self.prg)), ["UNL-ODD"]),
                (forms.unif((b"MAPR", b"NROM\0"), (b"PRG0", self.prg))[:999],
                 ["truncated", "999"])):
            with self.subTest(words):
                self.refused("run", self.write("bad.nes", content), "--frames", 1,
                             saying=["bad.nes", *words])
        self.refused("info", "absent.nes", saying=["absent.nes", "No such file"])
        self.refused("info", ".", saying=["folder"])

    def test_bios_of_the_wrong_size(self):
        self.refused("run", "--demo", "--frames", 1, "--fds-bios", self.write("b.rom", bytes(100)),
                     saying=["b.rom", "8192", "100"])


class Bios(FormTest):
    def test_is_found_beside_the_disk_or_in_the_data_folder(self):
        # LDA #$5A, STA $10, and a loop; every vector leads to it.
        bios = bytes.fromhex("a95a 8510 d0fe").ljust(8186, b"\0") + b"\x00\xe0" * 3
        disk = self.write("disks/a.fds", (ROMS / "disk" / "two_sides.fds").read_bytes())
        for place in ("disks/DISKSYS.ROM", "home/.local/share/dotclock/disksys.rom"):
            self.write(place, bios)
            self.assertEqual(self.ram(disk)[0x10], 0x5A)
            self.write(place, bios[:100])
            self.refused("run", disk, "--frames", 1, saying=[place, "not used"], status=0)
            (self.folder / place).unlink()


class Saves(FormTest):
    def sessions(self, name, *options):
        return self.ram(name, "--save-dir", "saves", *options)[SESSIONS]

    def test_untouched_without_a_folder(self):
        self.write("a.sav", b"\x10" * 8 * KIB)
        self.assertEqual(self.ram(self.write("a.nes", self.clean))[SESSIONS], 1)
        self.assertFalse((self.folder / "home").exists())

    def test_raw_with_the_previous_one_kept(self):
        self.write("a.nes", self.clean)
        self.assertEqual([self.sessions("a.nes") for _ in range(3)], [1, 2, 3])
        name = f"saves/a-{zlib.crc32(self.body):08X}.sav"
        self.assertEqual(len(self.read(name)), 8 * KIB)
        self.assertEqual((self.read(name)[0xF01], self.read(name + ".bak")[0xF01]), (3, 2))
        self.write(name, b"")
        self.assertEqual(self.sessions("a.nes"), 3)

    def test_picks_up_another_emulators_save(self):
        for extension, size in ((".sav", 8 * KIB), (".SRM", 32 * KIB), (".srm", 4 * KIB)):
            shutil.rmtree(self.folder / "saves", ignore_errors=True)
            theirs = self.write(f"{size}/a{extension}", b"\x10" * size)
            rom = self.write(f"{size}/a.nes", self.clean)
            self.assertEqual([self.sessions(rom), self.sessions(rom)], [0x11, 0x12])
            self.assertEqual(self.read(theirs), b"\x10" * size)

    def test_same_name_other_game_and_patched_game(self):
        self.write("one/a.nes", self.clean)
        self.write("one/a.sav", b"\x10" * 8 * KIB)
        self.write("two/a.nes", forms.marked(self.clean, 2))
        self.write("fix.ips", forms.ips(self.clean, forms.marked(self.clean, 3)))
        for count in (1, 2):
            self.assertEqual(self.sessions("one/a.nes"), 0x10 + count)
            self.assertEqual(self.sessions("two/a.nes"), count)
            self.assertEqual(self.sessions("one/a.nes", "--patch", "fix.ips"), count)

    def test_follows_a_renamed_or_zipped_game(self):
        self.sessions(self.write("a.nes", self.clean))
        self.assertEqual(self.sessions(self.write("b.zip", forms.zipped({"c.nes": self.clean}))), 2)

    def test_a_save_of_another_size_is_kept(self):
        name = self.write(f"saves/a-{zlib.crc32(self.body):08X}.sav", b"\x10" * 32 * KIB)
        self.assertEqual(self.sessions(self.write("a.nes", self.clean)), 0x11)
        self.assertEqual(self.read(name + ".32768-bytes"), b"\x10" * 32 * KIB)

    def test_longest_name(self):
        self.write("é" * 125 + ".nes", self.clean)
        self.assertEqual([self.sessions("é" * 125 + ".nes") for _ in range(2)], [1, 2])
