"""Prints the licences of the program, its fonts and every crate in its build for a target.

Usage: licences.py TARGET

For the web, NODE_TOOLS names the folder where npm has put the unpacker.
"""

import json
import os
import re
import struct
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent
NAMED = re.compile(r"licen[cs]e|copying|notice|copyright|unlicense", re.I)
NOTICE = re.compile(r"^\W*(copyright\s+(\(c\)|©|\d)|©)", re.I)


def cargo(*arguments: str) -> str:
    return subprocess.run(["cargo", *arguments, "--locked"], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def files(folder: Path, expression: str) -> list[Path]:
    """A crate's licence files. Where MIT is one of a choice, that one is taken."""
    found = sorted(path for path in folder.iterdir() if path.is_file() and NAMED.search(path.name))
    chosen = [path for path in found if "mit" in path.name.lower() and "AND" not in expression]
    return chosen or found


def notices(package: dict[str, Any], folder: Path) -> list[str]:
    """For a crate that is published with no licence file: the notices in its source, or else its authors'."""
    heads = (path.read_text("utf-8", "replace").splitlines()[:20] for path in (folder / "src").rglob("*.rs"))
    found = sorted({line.strip("/ ") for head in heads for line in head if NOTICE.match(line)})
    holders = ", ".join(package["authors"]) or f"the authors of {package['repository']}"
    return found or [f"Copyright (c) {holders}"]


def font_notice(path: Path) -> str:
    """The copyright notice of a TrueType font, which is entry 0 of its table of names."""
    data = path.read_bytes()
    (table,) = struct.unpack_from(">I", data, data.index(b"name", 12) + 8)
    count, strings = struct.unpack_from(">HH", data, table + 2)
    for index in range(count):
        platform, _, _, name, length, offset = struct.unpack_from(">6H", data, table + 6 + 12 * index)
        if name == 0:
            text = data[table + strings + offset :][:length]
            return " ".join(text.decode("mac_roman" if platform == 1 else "utf-16-be").split())
    sys.exit(f"{path} has no copyright notice")


def main(target: str) -> None:
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none", "--format", "{p}")
    used = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    print((ROOT / "LICENSE").read_text("utf-8"))
    packages = [package for package in packages if (package["name"], "v" + package["version"]) in used and package["source"]]
    print("FONTS\n")
    for package in packages:
        for font in (Path(package["manifest_path"]).parent / "src").rglob("*.[ot]tf"):
            print(f"{font.stem}, in {package['name']}: {font_notice(font)}")
    print((ROOT / "assets/fonts/OFL.txt").read_text("utf-8"))
    if target.startswith("wasm"):
        unpacker = Path(os.environ["NODE_TOOLS"], "node_modules/zstddec/LICENSE").read_text("utf-8")
        print("UNPACKER\n\nZstandard, as built for WebAssembly by zstddec\n\n" + unpacker)
    print("CRATES\n\nA crate that is published with no licence file has its notices under its name, and the terms that it")
    print("names are among those below. What AccessKit has from Chromium is under the BSD 3-Clause licence.")
    print("\nRust's standard library: MIT OR Apache-2.0")
    # Most texts differ only in their copyright lines, so each is given once, with those before it.
    texts: dict[str, list[str]] = defaultdict(list)
    for package in sorted(packages, key=lambda package: (package["name"], package["version"])):
        name, expression = package["name"], package["license"] or ""
        print(f"{name} {package['version']}: {expression}")
        folder = Path(package["manifest_path"]).parent
        if not files(folder, expression):
            print("".join(f"    {notice}\n" for notice in notices(package, folder)), end="")
        for path in files(folder, expression):
            lines = path.read_text("utf-8", "replace").splitlines()
            body = " ".join(" ".join(line for line in lines if not NOTICE.match(line)).split())
            texts[body].append("; ".join([name, *(line.strip() for line in lines if NOTICE.match(line))]))
    for body, holders in texts.items():
        print("\n" + "-" * 79 + "\n" + "\n".join(holders) + "\n")
        print("\n".join(re.findall(r"\S.{0,98}(?= |$)|\S+", body)))


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")  # type: ignore[union-attr]
    main(sys.argv[1])
