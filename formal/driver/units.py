"""Coq files as values, and what each imports, as coqdep finds it."""

from __future__ import annotations

import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable

from errors import FAILURE, Stop
from toolchain import NEEDED


@dataclass(frozen=True)
class Unit:
    name: str
    text: str


def imports_of(units: list[Unit], others: Iterable[str]) -> dict[str, list[str]]:
    """The files under the name Hirz that each needs. Only these units and `others` exist there."""
    files = [f"{unit.name}.v" for unit in units]
    with tempfile.TemporaryDirectory() as place:
        for name in others:
            Path(place, f"{name}.v").touch()
        for unit, file in zip(units, files):
            Path(place, file).write_bytes(unit.text.encode())
        command = ["coqdep", "-Q", ".", "Hirz", *files]
        try:
            done = subprocess.run(command, cwd=place, capture_output=True, encoding="utf-8")
        except OSError as error:
            raise Stop(FAILURE, f"coqdep does not run ({error}): {NEEDED}") from error
    said = " ".join(done.stderr.split())
    if done.returncode != 0 or "has not been found" in said:
        cause = NEEDED if "root mathcomp" in said else "each file must be in the theorem's list"
        raise Stop(FAILURE, f"{cause}. coqdep said: {said[:300]}")
    imports = {}
    for name, needed in re.findall(r"^(\w+)\.vo .*?: (.*)$", done.stdout, re.MULTILINE):
        paths = [Path(word) for word in needed.split() if word != f"{name}.v"]
        if any(path.suffix == ".v" for path in paths):
            raise Stop(FAILURE, f"{name}.v loads a file, which the digest of the sources misses")
        imports[name] = [p.stem for p in paths if p.suffix == ".vo" and p.parent == Path(".")]
    if set(imports) != {unit.name for unit in units}:
        raise Stop(FAILURE, f"coqdep did not list what each of {' '.join(files)} imports")
    return imports
