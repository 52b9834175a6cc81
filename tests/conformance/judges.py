"""Each judge runs one case on one core and returns None for a pass, or what went wrong."""

import array
import math
import statistics
from typing import Optional

import probe
from core import SAVE_RAM, START, SYSTEM_RAM, Console, bot

Fault = Optional[str]
SLACK = 3  # cores start a frame or two apart


def status(core: str, image: bytes, case: dict) -> Fault:
    """The $6000 protocol: $80 running, $81 press reset, else the result; text at $6004."""
    console = Console(core, image)
    for _ in range(500):
        console.wait(12)
        ram = console.memory(SAVE_RAM)
        if bytes(ram[1:4]) != b"\xde\xb0\x61" or ram[0] == 0x80:
            continue
        if ram[0] != 0x81:
            text = " ".join(bytes(ram[4:400]).split(b"\0")[0].decode("latin-1").split())
            return f"result {ram[0]}: {text}" if ram[0] else None
        console.wait(12)
        console.reset()
        console.wait(60)
    return "no result at $6000 (is RETRO_MEMORY_SAVE_RAM exposed?)"


def pads_of(case: dict, frames: int) -> list[int]:
    pads = bot(case["bot"], frames) if "bot" in case else [0] * frames
    for frame, buttons in case.get("press", []):
        pads[frame:frame + 6] = [buttons] * 6
    return pads


def screen(core: str, image: bytes, case: dict) -> Fault:
    """At each listed frame, give or take SLACK, the picture is one of those listed."""
    console, now = Console(core, image), 0
    pads = pads_of(case, max(map(int, case["screens"])) + SLACK)
    for frame, accepted in sorted((int(f), shapes) for f, shapes in case["screens"].items()):
        console.play(pads[now:frame - SLACK - 1])
        seen = set()
        for now in range(frame - SLACK, frame + SLACK + 1):
            console.play(pads[now - 1:now])
            seen.add(console.shape())
        if seen.isdisjoint(accepted):
            return f"wrong picture at frame {frame}"
    return None


def loudness(console: Console, pads: list[int]) -> list[float]:
    """For each half second, the RMS step between 8-sample means: deaf to drift and ultrasound."""
    levels = []
    for at in range(0, len(pads), 30):
        samples = array.array("h", console.listen(pads[at:at + 30]))
        means = [sum(samples[i:i + 8]) / 8 for i in range(0, len(samples) - 8, 8)]
        levels.append(math.sqrt(statistics.fmean((a - b) ** 2 for a, b in zip(means, means[1:]))))
    return levels


def tone(console: Console) -> tuple[float, float]:
    """Half a second of a steady tone: its level in dB, and the share of its power at 440 Hz."""
    samples = array.array("h", console.listen([0] * 30))
    mean, turn = sum(samples) / len(samples), 2 * math.pi / console.host.host_sample_rate()
    power = sum((s - mean) ** 2 for s in samples) / len(samples) or 1e-9

    def power_at(hertz: int) -> float:
        parts = (
            sum((s - mean) * wave(turn * hertz * i) for i, s in enumerate(samples))
            for wave in (math.sin, math.cos)
        )
        return 2 * sum((part / len(samples)) ** 2 for part in parts)

    return 10 * math.log10(power), max(map(power_at, range(436, 445))) / power


def music(core: str, image: bytes, case: dict) -> Fault:
    """The sound swells and fades as the peers' does."""
    levels = loudness(Console(core, image), pads_of(case, 30 * len(case["loudness"])))[2:]
    if max(levels) < 20:
        return "silence"
    likeness = statistics.correlation(levels, case["loudness"][2:])
    return (
        None
        if likeness >= 0.9
        else f"loudness correlates {likeness:.2f} with the peers', under 0.90"
    )


def balance(core: str, image: bytes, case: dict) -> Fault:
    """After an APU square at 440 Hz, another voice is in tune and within 2 dB of its level."""
    console, (first, second) = Console(core, image), case["tones"]
    console.wait(first)
    square, _ = tone(console)
    console.wait(second - first - 30)
    voice, share = tone(console)
    if share < 0.4:
        return f"only {share:.0%} of the voice's power is at 440 Hz"
    return (
        None
        if abs(voice - square - case["db"]) <= 2
        else f"{voice - square:+.1f} dB, not {case['db']:+.1f}"
    )


def coin_results(core: str, image: bytes) -> bytes:
    """Runs AccuracyCoin and returns RAM: an odd byte is a pass, and others hold code << 2 | 2."""
    console = Console(core, image)
    console.play([0] * 120 + [START] * 4 + [0] * 30)
    for _ in range(200):
        console.wait(60)
        if console.memory(SYSTEM_RAM)[0x35] == 0:
            break
    return bytes(console.memory(SYSTEM_RAM))


def board(core: str, case: dict) -> Fault:
    """Windows hold what the peers agree on (null where they do not), in 99 of 100 places."""
    got = probe.trace(core, probe.Board(*case["board"]), case["seed"])
    judged = [
        (step, window, want)
        for step, row in enumerate(case["trace"])
        for window, want in enumerate(row)
        if want is not None
    ]
    wrong = [(s, w, want) for s, w, want in judged if got[s][w] != want]
    if len(wrong) * 100 <= len(judged):
        return None
    step, window, want = wrong[0]
    writes = " ".join(f"${a:04X}={v:02X}" for a, v in probe.script(case["seed"])[step])
    return (
        f"{len(wrong)} of {len(judged)} differ; first at step {step}, "
        f"{probe.WINDOWS[window]} shows ${got[step][window]:04X}, not ${want:04X}, after {writes}"
    )


def replay(core: str, image: bytes, case: dict) -> Fault:
    """A restored state repeats picture, sound and RAM; turning output off changes nothing else."""
    console, pads = Console(core, image), bot(case.get("bot", 1), 1800)
    size = len(console.save())
    console.play(pads[:1500])
    state = console.save()
    if len(state) != size:
        return "the state's size changed during play"

    def rest() -> tuple:
        return console.listen(pads[1500:]), console.shape(), bytes(console.memory(SYSTEM_RAM))

    first = rest()
    console.restore(state)
    for name, before, after in zip(["sound", "picture", "RAM"], first, rest()):
        if before != after:
            return f"{name} differs after a restore"
    console.restore(state)
    console.want(video=False, audio=False)
    return None if rest()[2] == first[2] else "RAM differs with output off"


def speed(core: str, image: bytes, case: dict, output: bool) -> float:
    """Frames per processor second over 2,400 frames of play."""
    console, pads = Console(core, image), bot(case["bot"], 3600)
    console.play(pads[:1200])
    console.want(video=output, audio=output)
    seconds = console.play(pads[1200:])
    if output and (
        console.counter("frames_drawn") < 3590 or console.counter("audio_count") < 3500 * 700
    ):
        raise RuntimeError("frames or samples were left out")
    return 2400 / seconds
