"""Where the Python tests find things. By hand: cd tests && python3 -m unittest cli/test_NAME.py"""
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("DOTCLOCK_BUILD", ROOT / "build"))
PROGRAM = BUILD / "dotclock"
ROMS = BUILD / "roms"
DEMO = BUILD / "firmware" / "demo.bin"
CORPUS = Path(os.environ.get("NES_CORPUS", Path.home() / ".cache" / "nes-corpus"))
CORE = BUILD / "dotclock_libretro.so"
SANITIZED = "DOTCLOCK_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text()
