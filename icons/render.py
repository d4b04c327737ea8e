"""Makes the PNG, Windows and macOS icons from sojourn.svg. Needs rsvg-convert and ImageMagick."""

import struct
import subprocess
from pathlib import Path

HERE = Path(__file__).parent
ICNS_TYPES = {32: b"ic11", 64: b"ic12", 128: b"ic07", 256: b"ic08", 512: b"ic09", 1024: b"ic10"}


def png(size: int) -> Path:
    return HERE / f"sojourn-{size}.png"


for size in (16, 32, 48, 64, 128, 256, 512, 1024):
    subprocess.run(["rsvg-convert", "--width", str(size), "--output", png(size), HERE / "sojourn.svg"], check=True)

subprocess.run(["convert", *map(png, (16, 32, 48, 64, 256)), HERE / "sojourn.ico"], check=True)

entries = b"".join(
    kind + struct.pack(">I", 8 + png(size).stat().st_size) + png(size).read_bytes() for size, kind in ICNS_TYPES.items()
)
(HERE / "sojourn.icns").write_bytes(b"icns" + struct.pack(">I", 8 + len(entries)) + entries)
