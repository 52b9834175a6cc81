"""The public ROMs, which are other people's programs and so live outside every repository."""

import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from core import CACHE

ROOT = Path(os.environ.get("NES_CORPUS", CACHE / "nes-corpus"))


def missing(manifest: Path) -> list[list[str]]:
    """The name, repository and blob of each file that is not unpacked."""
    rows = [line.split("\t") for line in manifest.read_text().splitlines()]
    return [row for row in rows if not (ROOT / row[0]).exists()]


def unpack(manifest: Path, clones: list[str]) -> int:
    """Copies each listed blob out of whichever clone has it. Returns how many are still missing."""
    for name, _, blob in missing(manifest):
        for clone in clones:
            found = subprocess.run(
                ["git", "-C", clone, "cat-file", "blob", blob], capture_output=True
            )
            if found.returncode == 0:
                (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
                (ROOT / name).write_bytes(found.stdout)
                break
    needed = Counter(repository for _, repository, _ in missing(manifest))
    for repository, count in sorted(needed.items()):
        print(f"{count} files need a clone of {repository}")
    return needed.total()


def fetch(manifest: Path, host: str) -> int:
    """Unpacks from passing clones of the repositories that are needed."""
    with tempfile.TemporaryDirectory() as scratch:
        clones = []
        for repository in sorted({repository for _, repository, _ in missing(manifest)}):
            print(f"Cloning {repository} for {ROOT}", flush=True)
            clone = f"{scratch}/{repository}"
            if (
                subprocess.run(
                    ["git", "clone", "--quiet", "--bare", f"{host}/{repository}", clone]
                ).returncode
                == 0
            ):
                clones.append(clone)
        return unpack(manifest, clones)


def image(case: dict) -> bytes:
    """The case's ROM. A "header" entry says in NES 2.0 what the test's old header cannot."""
    path = ROOT / case["rom"]
    if not path.exists():
        print(f"{path} is missing: run `referee fetch` first", file=sys.stderr)
        sys.exit(2)
    data = bytearray(path.read_bytes())
    if "header" in case:
        data[7:16] = [
            data[7] & 0xF0 | 8,
            case["header"].get("submapper", 0) << 4,
            0,
            0x70,
            0 if data[5] else 7,
            case["header"].get("timing", 0),
            0,
            0,
            1,
        ]
        data[6] |= 2
    if case.get("judge") == "status":
        data[6] |= 2  # cores expose $6000-$7FFF only when it has a battery
    return bytes(data)
