"""Drives any libretro core from Python, each game in a process of its own."""

import ctypes as c
import hashlib
import multiprocessing
import os
import random
import signal
import subprocess
import tempfile
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any, Callable, Sequence, cast

HERE = Path(__file__).resolve().parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"))
B, SELECT, START, UP, DOWN, LEFT, RIGHT, A = 1, 4, 8, 16, 32, 64, 128, 256
SAVE_RAM, SYSTEM_RAM = 0, 2
SECONDS_A_CASE = 90

# The peers as their users get them, with zeroed RAM and the hardware's sprite limit.
OPTIONS = {
    "mesen_ramstate": "All 0s (Default)",
    "fceumm_ramstate": "fill $00",
    "fceumm_sndvolume": "7",
    "nestopia_ram_power_state": "0x00",
    "nestopia_palette": "canonical",
    "nestopia_blargg_ntsc_filter": "disabled",
    "quicknes_no_sprite_limit": "disabled",
    "quicknes_audio_nonlinear": "nonlinear",
}


def host_library() -> Path:
    """Builds host.c once per version of it."""
    source = HERE / "host.c"
    built = CACHE / "nes-referee" / f"{hashlib.sha1(source.read_bytes()).hexdigest()}.so"
    if not built.exists():
        built.parent.mkdir(parents=True, exist_ok=True)
        flags = ["-O2", "-shared", "-fPIC", "-Wl,-Bsymbolic", "-I/usr/include/libretro-common"]
        subprocess.run(["cc", *flags, source, "-o", built, "-ldl"], check=True)
    return built


class Refused(Exception):
    """The core would not load the image."""


class Console:
    """A core with a game in it. Create it only inside `each` or `isolated`."""

    def __init__(self, core: str, image: bytes, suffix: str = ".nes") -> None:
        self.host = c.CDLL(str(host_library()))
        self.core = c.CDLL(core)
        for name, kind in [
            ("run", c.c_double),
            ("sample_rate", c.c_double),
            ("shape", c.c_uint64),
            ("load", c.c_bool),
            ("view", c.c_bool),
        ]:
            getattr(self.host, f"host_{name}").restype = kind
        self.core.retro_get_memory_data.restype = c.c_void_p
        self.core.retro_get_memory_size.restype = (
            self.core.retro_serialize_size.restype
        ) = c.c_size_t
        self.core.retro_serialize.restype = self.core.retro_unserialize.restype = c.c_bool
        for key, value in OPTIONS.items():
            self.host.host_option(key.encode(), value.encode())
        self.image = image
        path = Path.cwd() / f"game{suffix}"
        path.write_bytes(image)
        (Path.cwd() / "NstDatabase.xml").write_text(
            '<?xml version="1.0"?><database version="1.0"/>'
        )
        if not self.host.host_load(
            core.encode(), bytes(Path.cwd()), bytes(path), image, c.c_size_t(len(image))
        ):
            raise Refused("the core refused the image")

    def play(self, pads: Sequence[int]) -> float:
        """Runs one frame per entry and returns the processor seconds taken."""
        return self.host.host_run((c.c_uint16 * len(pads))(*pads), c.c_size_t(len(pads)))

    def wait(self, frames: int) -> None:
        self.play([0] * frames)

    def reset(self) -> None:
        self.core.retro_reset()

    def memory(self, which: int) -> memoryview:
        """The core's own bytes: writes to them reach the game."""
        address, size = self.core.retro_get_memory_data(which), self.core.retro_get_memory_size(
            which
        )
        return memoryview(
            (c.c_uint8 * size).from_address(address) if address and size else b""
        ).cast("B")

    def shape(self) -> str:
        """A hash of the picture that does not depend on the palette."""
        return f"{self.host.host_shape():016x}"

    def ppm(self) -> bytes:
        rgb = c.create_string_buffer(240 * 224 * 3)
        self.host.host_view(rgb)
        return b"P6 240 224 255\n" + rgb.raw

    def want(self, video: bool, audio: bool) -> None:
        c.c_int.in_dll(self.host, "av_mask").value = video | audio << 1

    def counter(self, name: str) -> int:
        return c.c_size_t.in_dll(self.host, name).value

    def listen(self, pads: Sequence[int]) -> bytes:
        """Plays, and returns the left channel as 16-bit samples."""
        c.c_int.in_dll(self.host, "keep_audio").value = 1
        c.c_size_t.in_dll(self.host, "audio_count").value = 0
        self.play(pads)
        return c.string_at(
            c.addressof(c.c_int16.in_dll(self.host, "audio")), 2 * self.counter("audio_count")
        )

    def save(self) -> bytes:
        state = c.create_string_buffer(self.core.retro_serialize_size())
        if not self.core.retro_serialize(state, c.c_size_t(len(state))):
            raise RuntimeError("retro_serialize failed")
        return state.raw

    def restore(self, state: bytes) -> None:
        if not self.core.retro_unserialize(state, c.c_size_t(len(state))):
            raise RuntimeError("retro_unserialize failed")


def bot(seed: int, frames: int) -> list[int]:
    """Taps through menus for 1,200 frames, then plays, mostly to the right."""
    rng, pads = random.Random(seed), [0] * 240
    for button in [START, START, A, START, A, START, A, A]:
        pads += [button] * 8 + [0] * 112
    while len(pads) < frames:
        held = rng.choice([RIGHT, RIGHT, RIGHT, LEFT, UP, DOWN, 0]) | rng.choice(
            [0, A, A, B, A | B]
        )
        pads += [held] * rng.randint(8, 30)
    return pads[:frames]


def serve(job: Callable[..., Any], case: tuple, pipe: Connection, scratch: str) -> None:
    os.chdir(scratch)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    signal.alarm(SECONDS_A_CASE)
    try:
        pipe.send(job(*case))
    except Exception as error:
        pipe.send(error)
    os._exit(0)


def each(job: Callable[..., Any], cases: Sequence[tuple]) -> list[Any]:
    """Runs job(*case) for every case, each in a child in a scratch folder, on every processor.

    A crash, a hang or an error comes back as an Exception in that case's place.
    """
    host_library()
    results: list[Any] = [None] * len(cases)
    waiting = list(enumerate(cases))
    running: dict[Any, tuple[int, Any]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        while waiting or running:
            while waiting and len(running) < (os.cpu_count() or 1):
                index, case = waiting.pop(0)
                ours, theirs = multiprocessing.Pipe(duplex=False)
                child = multiprocessing.get_context("fork").Process(
                    target=serve, args=(job, case, theirs, tempfile.mkdtemp(dir=scratch))
                )
                child.start()
                theirs.close()
                running[ours] = index, child
            for ready in wait(list(running)):
                index, child = running.pop(ready)
                try:
                    results[index] = cast(Connection, ready).recv()
                except EOFError:
                    results[index] = RuntimeError("the core crashed or hung")
                child.join()
    return results


def isolated(job: Callable[..., Any], *case: Any) -> Any:
    return each(job, [case])[0]
