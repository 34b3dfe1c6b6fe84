"""Puts the program, its bindings and its licences into one HTML file.

Usage: assemble.py PROGRAM.wasm BINDINGS.js XZ.js LICENCES.txt PRESET OUT.html

The program is packed with xz at PRESET, from 0 to 9. Browsers unpack only gzip by themselves, and
that would make the page two fifths larger.
"""

import base64
import lzma
import re
import sys
from pathlib import Path

HERE = Path(__file__).parent
# Each part moves the progress bar as it arrives.
PART = 240_000


def text(path: Path | str) -> str:
    return Path(path).read_text("utf-8")


def main(program: str, bindings: str, xz: str, licences: str, preset: str, out: str) -> None:
    filters = [{"id": lzma.FILTER_LZMA2, "preset": int(preset), "dict_size": 1 << 23, "pb": 0}]
    data = lzma.compress(Path(program).read_bytes(), check=lzma.CHECK_CRC32, filters=filters)
    parts = [
        f'<script>mowerHost.part({min(1, (at + PART) / len(data)):.2f}, "{base64.b64encode(data[at : at + PART]).decode()}")</script>'
        for at in range(0, len(data), PART)
    ]
    pieces = {
        "ICON": base64.b64encode((HERE / "../../assets/billiard-mower.svg").read_bytes()).decode(),
        "HOST": text(HERE / "host.js"),
        "PROGRAM": "\n".join(parts),
        "XZ": text(xz),
        "BINDINGS": re.sub(r"^ +", "", text(bindings), flags=re.M),
        "LICENCES": text(licences).replace("</", "< /").replace("<!--", "< !--"),
    }
    Path(out).write_text(re.sub("@([A-Z]+)@", lambda name: pieces[name[1]], text(HERE / "page.html")), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
