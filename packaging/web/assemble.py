"""Puts the program, its bindings and its licences into one HTML file.

Usage: assemble.py PROGRAM.wasm BINDINGS.js LICENCES.txt OUT.html
"""

import base64
import gzip
import re
import struct
import sys
from pathlib import Path

HERE = Path(__file__).parent
# Base 85 is a fifteenth shorter than base 64. These digits need no escape in a script's string.
DIGITS = [chr(code) for code in range(40, 127) if chr(code) not in "<\\"]
# Each part moves the progress bar as it arrives.
PART = 256_000


def packed(program: bytes) -> bytes:
    """The program in gzip, padded to whole words by a file name in its header."""
    plain = gzip.compress(program, 9, mtime=0)
    name = b"x" * (-(len(plain) + 1) % 4) + b"\0"
    return plain[:3] + b"\x08" + plain[4:10] + name + plain[10:]


def encoded(part: bytes) -> str:
    powers = [85**place for place in range(4, -1, -1)]
    return "".join(DIGITS[word // power % 85] for (word,) in struct.iter_unpack(">I", part) for power in powers)


def main(program: Path, bindings: Path, licences: Path, out: Path) -> None:
    data = packed(program.read_bytes())
    parts = [
        f'<script>mowerHost.part({min(1, (at + PART) / len(data)):.2f}, "{encoded(data[at : at + PART])}")</script>'
        for at in range(0, len(data), PART)
    ]
    pieces = {
        "ICON": base64.b64encode((HERE / "../../assets/billiard-mower.svg").read_bytes()).decode(),
        "HOST": (HERE / "host.js").read_text("utf-8"),
        "PROGRAM": "\n".join(parts),
        "BINDINGS": re.sub(r"^ +", "", bindings.read_text("utf-8"), flags=re.M),
        "LICENCES": licences.read_text("utf-8").replace("</", "< /").replace("<!--", "< !--"),
    }
    page = re.sub("@([A-Z]+)@", lambda name: pieces[name[1]], (HERE / "page.html").read_text("utf-8"))
    out.write_text(page, "utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
