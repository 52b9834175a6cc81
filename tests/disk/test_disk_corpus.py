"""Other people's disks, on the built-in BIOS; and their paddle test."""
import array
import math
import subprocess
import tempfile
import unittest
import wave
from pathlib import Path

from support.paths import CORPUS, PROGRAM

STORM = 0x20  # where the disk stops counting an IRQ that nothing acknowledges

# How many IRQs the wiki's description of $4020-$4023 gives in each of fdsirqtests' cases.
IRQ_COUNTS = {
    "none at the start": 0,
    "one start, one IRQ": 1,
    "a reload value of 0": 1,
    "the reload value outlasts an IRQ": 2,
    "disabling the registers stops the timer": 0,
    "disabled, it does not start": 0,
    "$4020 does not acknowledge": STORM,
    "$4021 does not acknowledge": STORM,
    "stopping the timer acknowledges": 1,
    "starting it does not": STORM,
    "disabling the registers acknowledges": 1,
    "enabling them does not": STORM,
    "a second start only delays": 1,
    "enabling the registers does not start it": 0,
    "the reload value can be set while disabled": 1,
    "stopping stops": 0,
    "stopping keeps the reload value": 1,
    "four starts at 0": 4,
    "repeating": 4,
    "a repeat can be stopped": 4,
    "repeating at 0 never ends": 2 * STORM,
}


class CorpusTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_game(self, name, frames, inputs="", *options):
        """Returns the RAM. The copy and the empty data folder keep any disksys.rom away."""
        if not (CORPUS / name).exists():
            self.skipTest(f"the corpus has no {name}")
        game = self.folder / Path(name).name
        game.write_bytes((CORPUS / name).read_bytes())
        (self.folder / "input").write_text(f"frames {frames}\n{inputs}\n")
        subprocess.run([PROGRAM, "run", game, "--frames", str(frames), "--input", "input",
                        "--dump-ram", "ram", *options], cwd=self.folder, check=True, timeout=120,
                       env={"XDG_DATA_HOME": str(self.folder), "HOME": str(self.folder)})
        return (self.folder / "ram").read_bytes()

    def test_the_example_boots_and_answers_the_pad(self):
        still = self.run_game("disks/example.fds", 260)
        moved = self.run_game("disks/example.fds", 260, "200-229 right\n240-249 up")
        self.assertEqual((moved[0x203] - still[0x203], moved[0x200] - still[0x200]), (30, -10))

    def test_the_timer(self):
        for disk in "fdsirqtests.fds", "fdsirqtestsV7_patched.fds":
            ram = self.run_game(f"tests/fdsirqtests/{disk}", 600)
            self.assertEqual(dict(zip(IRQ_COUNTS, ram[0x305:])), IRQ_COUNTS)
            self.assertEqual(ram[0x405:0x405 + len(IRQ_COUNTS)], b"O" * len(IRQ_COUNTS))

    def test_the_square_is_7_db_above_the_apu(self):
        self.run_game("audio/db_fds.fds", 420, "", "--wav", "sound.wav")
        with wave.open(str(self.folder / "sound.wav")) as sound:
            rate = sound.getframerate()
            samples = array.array("h", sound.readframes(sound.getnframes()))
        apu, disk = (sum(sample * sample for sample in samples[int(start * rate):][:rate])
                     for start in (2.4, 5.4))
        self.assertAlmostEqual(10 * math.log10(disk / apu), 7, delta=0.5)

    def test_vaus_test_follows_either_paddle(self):
        turns = "60-65 x=10 y=0 trigger\n100 x=0\n130 x=255\n160 x=128"
        for device, least_most_now in ("paddle", "5cfcac"), ("famicom-paddle", "4df29f"):
            ram = self.run_game("tests/vaus-test/vaus-test.nes", 190, turns, "--device", device)
            self.assertEqual(ram[0x1A:0x1D].hex(), least_most_now)
