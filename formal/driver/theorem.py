"""The theorem for one m: the files that prove it, and what a record of it must say."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import mixed
import plane
import records
import surfaces
from errors import BAD_INPUT, INCOMPLETE, Stop
from files import sha256
from hints import Hints, read_hints
from kinds import MIXED, MIXED_IN_PLANE, PLANE, STRIP, SURFACES
from library import SOURCES, Library
from units import Unit

DATA = SOURCES.parent / "data"


@dataclass(frozen=True)
class Theorem:
    stages: list[list[Unit]]  # the files beyond the library
    statement: str
    keys: dict[str, object]  # those of its record that do not depend on the run


def theorem_of(hints: Hints | None, library: Library) -> Theorem:
    """Only the strip has no hints. On surfaces, their rows must be the published ones."""
    kind = library.kind
    stages: list[list[Unit]] = []
    statement = "Strip.strip : StripStatement.strip_theorem"
    of_hints: dict[str, object] = {}
    if hints:
        of_hints["hints"] = sha256(hints.text)
    if hints and kind is MIXED_IN_PLANE:
        statement = f"Mixed{hints.m}.mixed_{hints.m} : MixedStatement.mixed_theorem {hints.m}"
    elif hints:
        if kind is SURFACES:
            of_hints.update(surfaces.compared_table(hints, kind.place(DATA, hints.m)))
        units = plane.units if kind is PLANE else mixed.units if kind is MIXED else surfaces.units
        stages, statement = units(hints)
    header = kind.header("hirz-coq", hints.m if hints else 0)
    header.update(theorem=statement, sources=library.digest)
    return Theorem(stages, statement, {**header, **of_hints})


def require_record(out: Path, m: int, library: Library) -> str | None:
    """All that a check would compare, but without Coq's work.

    If the record was made from the sources of a release, it returns that release.
    """
    kind = library.kind
    place = kind.place(out, m)
    record = records.read(place)
    if not record:
        failed = (place / records.WITHDRAWN).exists()
        why = "its last check failed" if failed else "it has no record that can be read"
        raise Stop(INCOMPLETE, f"{place}: {why}")
    try:
        hints = None if kind is STRIP else read_hints(place / records.HINTS, m, kind)
        keys = theorem_of(hints, library).keys
    except Stop as error:
        raise Stop(INCOMPLETE if error.code == BAD_INPUT else error.code, str(error)) from error
    release = library.release_of(record.get("sources"))
    records.require(place, record, {**keys, "sources": record["sources"]} if release else keys)
    return release
