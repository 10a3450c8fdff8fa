"""Links the files of the present sources into the build directory, for people and their editors.

No check reads these links.
"""

from __future__ import annotations

import os
from pathlib import Path

from files import replace_file, sha256, unfinished
from library import SOURCES, is_for
from store import description_in


def link(directory: Path, name: str, place: Path) -> None:
    replace_file(directory / f"{name}.v", (place / f"{name}.v").read_bytes().decode())
    new = unfinished(directory / f"{name}.vo")
    new.symlink_to(os.path.relpath(place / f"{name}.vo", directory))
    new.replace(directory / f"{name}.vo")


def remove_stale(directory: Path, mathcomp: int) -> None:
    """A file is stale if its source has changed, or if what it imports is no longer linked."""
    # Release 1.2 compiled in the directory itself.
    for stamp in directory.glob("*.done"):
        if not stamp.with_suffix(".vo").is_symlink():
            _remove(directory, stamp.stem)
        stamp.unlink(missing_ok=True)
    links = [path for path in directory.glob("*.vo") if path.is_symlink()]
    found = {path.stem: description_in(path.resolve().parent) for path in links}
    sources = [path for path in SOURCES.rglob("*.v") if is_for(path, mathcomp)]
    texts = {path.stem: sha256(path.read_bytes()) for path in sources}
    present = {n: c.digest for n, c in found.items() if c and texts.get(n, c.text) == c.text}
    for name, compiled in found.items():
        if not compiled or name not in present or not compiled.needs.items() <= present.items():
            _remove(directory, name)


def _remove(directory: Path, name: str) -> None:
    for suffix in (".vo", ".v", ".vos", ".vok", ".log", ".lock"):
        (directory / f"{name}{suffix}").unlink(missing_ok=True)
