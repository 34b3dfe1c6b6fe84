"""Puts the program, its bindings and its licences into one HTML file.

Usage: assemble.py PROGRAM.wasm BINDINGS.js ZSTDDEC.mjs LICENCES.txt LEVEL OUT.html

The program is packed with Zstandard at LEVEL, from 1 to 19. Browsers unpack only gzip by themselves,
which would make the page a quarter larger, and xz takes five times as long to unpack.
"""

import base64
import json
import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
# Each part moves the progress bar as it arrives.
PART = 240_000
MESSAGE = "@([a-z]+(?:-[a-z]+)+)@"


def text(path: Path | str) -> str:
    return Path(path).read_text("utf-8")


def messages(language: str) -> dict[str, str]:
    """The messages of a language that are safe in HTML and in a script's string."""
    return dict(re.findall(r'^([a-z-]+) = ([^"\\<&{\n]+)$', text(HERE / f"../../assets/messages/{language}.ftl"), flags=re.M))


def with_messages(source: str) -> str:
    """Fills in the English for each message id that stands between @ signs."""
    english = messages("en")
    return re.sub(MESSAGE, lambda name: english[name[1]], source)


def translations(source: str) -> str:
    """As JSON, the messages that `source` names in each language, by their English."""
    names = sorted(set(re.findall(MESSAGE, source)))
    catalogues = {file.stem: messages(file.stem) for file in sorted((HERE / "../../assets/messages").glob("*.ftl"))}
    english = catalogues.pop("en")
    return json.dumps({code: {english[name]: own[name] for name in names} for code, own in catalogues.items()}, ensure_ascii=False)


def main(program: str, bindings: str, zstddec: str, licences: str, level: str, out: str) -> None:
    data = subprocess.run(["zstd", f"-{level}", "--stdout", program], check=True, stdout=subprocess.PIPE).stdout
    # Only the library is taken from that package, whose own code fetches it.
    (library,) = re.findall(r'"(AGFzbQ[^"]+)"', text(zstddec))
    # A browser reads an attribute faster than a string in a script.
    parts = [
        f'<script data-part="{base64.b64encode(data[at : at + PART]).decode()}">mowerHost.part({min(1, (at + PART) / len(data)):.2f})</script>'
        for at in range(0, len(data), PART)
    ]
    host = "".join(text(HERE / f"{name}.js") for name in ["unpack", "keys", "host", "pointer", "mirror", "print"])
    pieces = {
        "ICON": base64.b64encode((HERE / "../../assets/billiard-mower.svg").read_bytes()).decode(),
        "HOST": with_messages(host).replace("/* TRANSLATIONS */ {}", translations(host)),
        "LIBRARY": library,
        "SIZE": str(Path(program).stat().st_size),
        "PROGRAM": "\n".join(parts),
        "BINDINGS": re.sub(r"^ +", "", text(bindings), flags=re.M),
        "LICENCES": text(licences).replace("</", "< /").replace("<!--", "< !--"),
    }
    Path(out).write_text(re.sub("@([A-Z]+)@", lambda name: pieces[name[1]], with_messages(text(HERE / "page.html"))), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
