"""The public music files: Brad Smith's nes-audio-tests, and one album against Game_Music_Emu."""
import array
import cmath
import ctypes
import ctypes.util
import math
import statistics
import subprocess
import tempfile
import unittest
import wave
from pathlib import Path

from support.paths import CORPUS, PROGRAM

RATE = 48000
GME = ctypes.util.find_library("gme")


def render(name, seconds, *options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "out.wav"
        command = [PROGRAM, "run", CORPUS / name, "--frames", str(int(seconds * 60.1) + 2)]
        done = subprocess.run([*command, "--wav", path, *options], capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, ""), done.stderr
        with wave.open(str(path)) as sound:
            assert (sound.getframerate(), sound.getnchannels()) == (RATE, 1)
            return array.array("h", sound.readframes(sound.getnframes()))


def part(samples, start, length=0.5):
    return samples[int(start * RATE):int((start + length) * RATE)]


def rms(samples):
    mean = sum(samples) / len(samples)
    return math.sqrt(sum((sample - mean) ** 2 for sample in samples) / len(samples))


def amplitude(samples, hertz):
    step = -2j * math.pi * hertz / RATE
    return 2 * abs(sum(s * cmath.exp(step * i) for i, s in enumerate(samples))) / len(samples)


def share(samples, hertz):
    return amplitude(samples, hertz) ** 2 / 2 / rms(samples) ** 2


def level_of(chip):
    """Each file plays an APU pulse, then the chip, for two seconds each."""
    samples = render(f"audio/db_{chip}.nsf", 6)
    pulse, voice = part(samples, 1.5), part(samples, 4.5)
    assert share(part(voice, 0, 0.1), 440) > 0.4, f"{chip} is out of tune"
    return 20 * math.log10(rms(voice) / rms(pulse))


@unittest.skipUnless((CORPUS / "audio/db_apu.nsf").exists(), "needs the corpus")
class AudioTests(unittest.TestCase):
    def test_every_file_makes_a_sound(self):
        for path in sorted(CORPUS.glob("*/*.nsf")):
            with self.subTest(path.name):
                samples = part(render(path, 4), 0.5, 3.5)
                self.assertGreater(max(samples) - min(samples), 200)

    def test_levels_are_the_nsfe_defaults(self):
        usual = {"apu": -0.2, "vrc6": 0, "vrc7": 11, "fds": 7, "mmc5": 0, "n163": 11, "5b": -1.3}
        for chip, decibels in usual.items():
            with self.subTest(chip):
                self.assertAlmostEqual(level_of(chip), decibels, delta=2)

    def test_play_interrupts_init_unless_suppressed(self):
        for name, has_play in ("nsf2_init_play", True), ("nsf2_init_no_play", False):
            with self.subTest(name):
                sound = part(render(f"audio/{name}.nsf", 1), 0.4)
                self.assertGreater(amplitude(sound, 250), 500)
                self.assertEqual(amplitude(sound, 100) > 500, has_play)
                self.assertLess(amplitude(sound, 1118.6), 100, "the error tone")

    def test_irq_plays_its_melody_without_a_buzz(self):
        samples = render("audio/nsf2_irq.nsf", 10)
        for second, hertz in enumerate([450, 240, 270, 300, 180, 360, 400, 320, 160, 240]):
            self.assertGreater(share(part(samples, second + 0.3), hertz), 0.75, hertz)

    def test_saw_song_has_both_voices(self):
        """It opens with F sharp 3 from the DMC's IRQ, under A4 on a pulse."""
        opening = part(render("audio/nsf2_saw_song.nsf", 1), 0.04, 0.15)
        self.assertGreater(share(opening, 185), 0.2)
        self.assertGreater(share(opening, 440), 0.05)

    def test_init_finds_zero_in_y(self):
        """Each bit is a beep: 100 Hz for a zero, and 300 Hz for a one."""
        sound = render("audio/nsf_init_y.nsf", 2)
        for beep in range(8):
            self.assertGreater(amplitude(part(sound, beep / 5, 0.1), 100), 400)


def render_with_gme(name, track, seconds):
    gme, player = ctypes.CDLL(GME), ctypes.c_void_p()
    assert not gme.gme_open_file(bytes(CORPUS / name), ctypes.byref(player), RATE)
    gme.gme_ignore_silence(player, 1)
    assert not gme.gme_start_track(player, track)
    stereo = (ctypes.c_short * (2 * RATE * seconds))()
    assert not gme.gme_play(player, len(stereo), stereo)
    gme.gme_delete(player)
    return stereo[::2]


def loudness_curve(samples):
    """For each hundredth of a second."""
    steps = [abs(a - b) for a, b in zip(samples[::8], samples[8::8])]
    return [sum(steps[at:at + 60]) for at in range(0, len(steps) - 60, 60)]


def delay(ours, theirs, start, length=300):
    """By how many points of the curves ours is late, and how alike they then are."""
    likeness, late = max((statistics.correlation(ours[start + late:start + late + length],
                                                 theirs[start:start + length]), late)
                         for late in range(-20, 21))
    return late, likeness


def strongest(samples, candidates):
    return max(candidates, key=lambda hertz: amplitude(samples, hertz))


def compare_with_gme(track, seconds=20):
    """Returns our tempo over theirs, the least likeness, and the difference of pitch in cents."""
    name = "music/debussy.nsf"
    ours = render(name, seconds, "--track", str(track + 1))
    theirs = render_with_gme(name, track, seconds)
    curves = loudness_curve(ours), loudness_curve(theirs)
    span = 100 * seconds - 400
    (first, alike), (last, still_alike) = delay(*curves, 30), delay(*curves, 30 + span)

    moment = max(range(30, 330), key=lambda at: sum(curves[1][at:at + 20]))
    notes = part(ours, (moment + first) / 100, 0.2), part(theirs, moment / 100, 0.2)
    near = strongest(notes[1], [220 * 2 ** (step / 12) for step in range(30)])
    cents = [near * 2 ** (cent / 1200) for cent in range(-60, 61, 4)]
    our_pitch, their_pitch = (strongest(note, cents) for note in notes)
    tempo = span / (span + last - first)
    return tempo, min(alike, still_alike), 1200 * math.log2(our_pitch / their_pitch)


@unittest.skipUnless(GME and (CORPUS / "music/debussy.nsf").exists(), "needs libgme and the corpus")
class AgainstGme(unittest.TestCase):
    def test_pitch_and_tempo(self):
        """The file asks for 60.002 Hz, which Game_Music_Emu takes to mean 60.099."""
        tempo, likeness, cents = compare_with_gme(0)
        self.assertAlmostEqual(tempo, 60.002 / 60.099, delta=0.001)
        self.assertGreater(likeness, 0.9)
        self.assertAlmostEqual(cents, 0, delta=4.1)
