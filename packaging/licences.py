"""Prints the licences of the program, its fonts and every crate in its build for a target.

Usage: licences.py TARGET

For the web, NODE_TOOLS names the folder where npm has put the unpacker.
"""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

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


def main(target: str) -> None:
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none", "--format", "{p}")
    used = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    print((ROOT / "LICENSE").read_text("utf-8"))
    print("FONTS\n\n" + (ROOT / "assets/fonts/OFL.txt").read_text("utf-8"))
    if target.startswith("wasm"):
        unpacker = Path(os.environ["NODE_TOOLS"], "node_modules/zstddec/LICENSE").read_text("utf-8")
        print("UNPACKER\n\nZstandard, as built for WebAssembly by zstddec\n\n" + unpacker)
    print("CRATES\n\nRust's standard library: MIT OR Apache-2.0")
    # Most texts differ only in their copyright lines, so each is given once, with those before it.
    texts: dict[str, list[str]] = defaultdict(list)
    for package in sorted(packages, key=lambda package: (package["name"], package["version"])):
        name, expression = package["name"], package["license"] or ""
        if (name, "v" + package["version"]) not in used or package["source"] is None:
            continue
        print(f"{name} {package['version']}: {expression}")
        for path in files(Path(package["manifest_path"]).parent, expression):
            lines = path.read_text("utf-8", "replace").splitlines()
            body = " ".join(" ".join(line for line in lines if not NOTICE.match(line)).split())
            texts[body].append("; ".join([name, *(line.strip() for line in lines if NOTICE.match(line))]))
    for body, holders in texts.items():
        print("\n" + "-" * 79 + "\n" + "\n".join(holders) + "\n")
        print("\n".join(re.findall(r"\S.{0,98}(?= |$)|\S+", body)))


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")  # type: ignore[union-attr]
    main(sys.argv[1])
