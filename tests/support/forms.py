"""Builds each form that a game's file can take, from a clean iNES image."""
import io
import struct
import wave
import zipfile
import zlib

from support.paths import ROMS

KIB = 1024


def probe():
    """The PRG and CHR of roms/files/probe.s, whose program is in the last 8 KiB."""
    image = (ROMS / "files" / "probe.nes").read_bytes()
    return image[16:16 + 32 * KIB], image[16 + 32 * KIB:]


def header(prg_banks=2, chr_banks=1, flags=0x03, rest=b""):
    return (b"NES\x1a" + bytes([prg_banks, chr_banks, flags]) + rest).ljust(16, b"\0")


def clean():
    return header() + b"".join(probe())


def marked(image, value):
    """With another value in the byte that the probe copies to RAM."""
    at = image.index(b"MARK") + 4
    return image[:at] + bytes([value]) + image[at + 1:]


def unif(*chunks):
    return b"UNIF" + struct.pack("<I24x", 7) + b"".join(
        name + struct.pack("<I", len(content)) + content for name, content in chunks)


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def ips(source, target):
    records = b"".join(at.to_bytes(3, "big") + b"\0\1" + bytes([new])
                       for at, new in enumerate(target) if source[at:at + 1] != bytes([new]))
    return b"PATCH" + records + b"EOF"


def number(value):
    """As BPS and UPS write them."""
    if value < 128:
        return bytes([value | 128])
    return bytes([value & 127]) + number((value >> 7) - 1)


def sealed(body, source, target):
    body += struct.pack("<II", zlib.crc32(source), zlib.crc32(target))
    return body + struct.pack("<I", zlib.crc32(body))


def differing_byte(source, target):
    [at] = [i for i, (old, new) in enumerate(zip(source, target)) if old != new]
    return at


def ups(source, target):
    at = differing_byte(source, target)
    return sealed(b"UPS1" + number(len(source)) + number(len(target)) + number(at)
                  + bytes([source[at] ^ target[at], 0]), source, target)


def bps(source, target):
    """Reads up to the change, inserts it, and copies the rest."""
    at = differing_byte(source, target)
    actions = (number((at - 1) << 2) + number(1) + target[at:at + 1]
               + number((len(source) - at - 2) << 2 | 2) + number((at + 1) << 1))
    return sealed(b"BPS1" + number(len(source)) + number(len(target)) + number(4) + b"note"
                  + actions, source, target)


def nes20db(prg, chr_rom, mapper=0, mirroring="V", region=0):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<nes20db date="2020-01-01">
  <game><rom size="16384" crc32="00000001"/><prgrom size="16384"/><pcb mapper="9"/></game>
  <game>
    <!-- Probe.nes -->
    <prgrom size="{len(prg)}"/> <chrrom size="{len(chr_rom)}"/>
    <rom size="{len(prg + chr_rom)}" crc32="{zlib.crc32(prg + chr_rom):08X}"/>
    <prgnvram size="8192"/>
    <pcb mapper="{mapper}" submapper="0" mirroring="{mirroring}" battery="1"/>
    <console type="0" region="{region}"/> <expansion type="1"/>
  </game>
</nes20db>""".encode()


def nestopia_database(prg, chr_rom, systems=("NES-NTSC",), device=None):
    peripherals = f'<peripherals><device type="{device}"/></peripherals>' if device else ""
    games = "".join(f"""<game>{peripherals}
  <cartridge system="{system}" dump="ok" crc="{zlib.crc32(prg + chr_rom):08X}">
    <board type="NES-NROM-256" mapper="0">
      <prg size="{len(prg) // KIB}k"/> <chr size="{len(chr_rom) // KIB}k"/>
      <wram size="8k" battery="1"/> <pad h="1" v="0"/>
    </board>
  </cartridge></game>""" for system in systems)
    return f'<database version="1.0" conformance="loose">{games}</database>'.encode()


def wav(frames, width=2, channels=1, rate=8000):
    out = io.BytesIO()
    with wave.open(out, "wb") as sound:
        sound.setparams((channels, width, rate, 0, "NONE", ""))
        sound.writeframes(frames)
    return out.getvalue()
