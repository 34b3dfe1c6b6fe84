"""Checks the shape of src/: the order of its layers, that no modules import each other, and that no two types share a name.

It reads the paths in the source, and follows re-exports. Tests may use anything.
Usage: python3 .ci/layers.py
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

Name = tuple[str, ...]

# The layers of each folder, from the lowest. Each may use only those before it. `self` is the folder's own mod.rs.
LAYERS = {
    "": "message error steps model document figure export app cli",
    "figure": "palette text scene table study wording drawing parts aim motion views pointer marking page lesson",
    "app": "platform render widgets input command state tasks components dialogs visualizer lesson self startup",
}

# What a module may not use, although the order would allow it.
FORBIDDEN = {"app::platform": "figure"}

# Imports that close a circle, and are allowed to. docs/architecture.md gives the reasons.
ALLOWED_CIRCLES = [("document", "document::settings"), ("message::catalogue", "message::language")]

SOURCE = Path(__file__).parent.parent / "src"
TESTS = re.compile(r"^( *)#\[(?:test|cfg\(test\))\]\n(?:.*\n)*?\1(?:\S.*)?[;}]$", re.MULTILINE)
COMMENTS_AND_STRINGS = re.compile(r'//.*|r#"(?s:.*?)"#|r"[^"]*"|\'(?:\\.|[^\\\'])\'|"(?:\\(?s:.)|[^"\\])*"')
USE = re.compile(r"\buse ([\w{][^;]*);")


def read_modules() -> dict[Name, str]:
    """The code of each module, without its tests, comments and strings."""
    modules = {}
    for file in SOURCE.rglob("*.rs"):
        name = file.relative_to(SOURCE).with_suffix("").parts
        if "tests" in name or name[0] in ("main", "test_rounds"):
            continue
        if name[-1] in ("mod", "lib"):
            name = name[:-1]
        modules[name] = COMMENTS_AND_STRINGS.sub("", TESTS.sub("", file.read_text(encoding="utf-8")))
    return modules


def flattened(tree: str) -> Iterator[Name]:
    """`a::{b, c::{self, d}}` as a::b, a::c and a::c::d."""
    prefixes: list[Name] = [()]
    path: Name = ()
    for token in [*re.findall(r"\w+|[{},]", re.sub(r" as \w+", "", tree)), ","]:
        if token == "{":
            prefixes.append(prefixes[-1] + path)
            path = ()
        elif token in "},":
            if path:
                yield tuple(part for part in prefixes[-1] + path if part != "self")
            if token == "}":
                prefixes.pop()
            path = ()
        else:
            path += (token,)


def paths_in(module: Name, modules: dict[Name, str]) -> Iterator[Name]:
    """Every path into this crate that a module names, from the crate's root."""
    code = modules[module]
    trees = USE.findall(code) + re.findall(r"\b(?:super|crate)(?:::\w+)+", USE.sub("", code))
    for path in (path for tree in trees for path in flattened(tree)):
        supers = path.count("super")
        if path[0] == "crate":
            yield path[1:]
        elif supers > 0 or (*module, path[0]) in modules:
            yield module[: len(module) - supers] + path[supers:]


def home_of(path: Name, paths: dict[Name, list[Name]]) -> Name:
    """The module that defines what `path` names."""
    depth = max(depth for depth in range(len(path) + 1) if path[:depth] in paths)
    for imported in paths[path[:depth]]:
        if imported != path and imported[-1:] == path[depth : depth + 1]:
            return home_of(imported, paths)
    return path[:depth]


def is_within(module: Name, folder: str) -> bool:
    return "::".join((*module, "")).startswith(folder + "::")


def import_faults(modules: dict[Name, str]) -> Iterator[str]:
    paths = {module: list(paths_in(module, modules)) for module in modules}
    imports = {(user, home_of(path, paths)) for user in modules for path in paths[user]}
    siblings: dict[str, set[str]] = defaultdict(set)

    for user, used in sorted(imports):
        fault = f"{'::'.join(user)} uses {'::'.join(used)}"
        if any(is_within(user, module) and is_within(used, other) for module, other in FORBIDDEN.items()):
            yield f"{fault}, which it is not to know"

        # An import joins two parts of the innermost folder that holds both of its ends.
        depth = max(depth for depth in range(len(user) + 1) if user[:depth] == used[:depth])
        folder = "::".join(user[:depth])
        ends = [(*name, "self")[depth] for name in (user, used)]
        order = LAYERS.get(folder, "").split()

        if "self" in ends and "self" not in order:
            continue
        if not order:
            if not any(is_within(user, module) and is_within(used, other) for module, other in ALLOWED_CIRCLES):
                siblings[f"{folder}::{ends[0]}"].add(f"{folder}::{ends[1]}")
        elif not set(ends) <= set(order):
            yield f"{fault}, and one of them has no place in LAYERS"
        elif order.index(ends[0]) < order.index(ends[1]) and (folder, *ends) != ("app", "self", "startup"):
            yield f"{fault}, which is in a higher layer"

    try:
        TopologicalSorter(siblings).prepare()
    except CycleError as error:
        yield "these import each other in a circle: " + ", ".join(error.args[1])


def name_faults(modules: dict[Name, str]) -> Iterator[str]:
    homes: dict[str, set[str]] = defaultdict(set)
    for module, code in modules.items():
        # The two platforms have the same names on purpose.
        if not is_within(module, "app::platform::web"):
            for name in re.findall(r"^(?:pub\S* )?(?:struct|enum|trait|type) (\w+)", code, re.MULTILINE):
                homes[name].add("::".join(module))

    for name, places in homes.items():
        if len(places) > 1:
            yield f"{name} is a type in each of {', '.join(sorted(places))}"


def main() -> None:
    modules = read_modules()
    faults = [*import_faults(modules), *name_faults(modules)]
    if faults:
        sys.exit("\n".join(faults))
    print(f"ok: the layers and the names of {len(modules)} modules")


main()
