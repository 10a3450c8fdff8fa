"""The theorem for one m: the files that prove it, and what a record of it must say."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import plane
import records
import surfaces
from errors import BAD_INPUT, INCOMPLETE, Stop
from files import sha256
from hints import Hints, read_hints
from library import SOURCES, Library
from units import Unit

DATA = SOURCES.parent / "data"


@dataclass(frozen=True)
class Theorem:
    stages: list[list[Unit]]
    statement: str
    keys: dict[str, object]  # those of its record that do not depend on the run


def theorem_of(hints: Hints, library: Library) -> Theorem:
    """On surfaces, it refuses hints whose rows are not the published ones."""
    published = records.place_of(DATA, hints.m, hints.plane)
    table = {} if hints.plane else surfaces.compared_table(hints, published)
    stages, statement = plane.units(hints) if hints.plane else surfaces.units(hints)
    keys = {
        "format": "hirz-coq",
        "version": 1,
        "m": hints.m,
        "plane": hints.plane,
        "theorem": statement,
        "sources": library.digest,
        "hints": sha256(hints.text),
        **table,
    }
    return Theorem(stages, statement, keys)


def require_record(out: Path, m: int, in_plane: bool, library: Library) -> None:
    """All that a check would compare, but without Coq's work."""
    place = records.place_of(out, m, in_plane)
    record = records.read(place)
    if not record:
        failed = (place / records.WITHDRAWN).exists()
        why = "its last check failed" if failed else "it has no record that can be read"
        raise Stop(INCOMPLETE, f"{place}: {why}")
    try:
        theorem = theorem_of(read_hints(place / records.HINTS, m, in_plane), library)
    except Stop as error:
        raise Stop(INCOMPLETE if error.code == BAD_INPUT else error.code, str(error)) from error
    records.require(place, record, theorem.keys)
