"""Keeps each compiled file in a directory that is named by all that went into it.

Such a directory appears whole, by a rename, and is never written again. So runs with other
sources or hints cannot meet, and runs on many nodes need no lock: if two compile the same file,
both go on with that of the first.
"""

from __future__ import annotations

import itertools
import json
from dataclasses import asdict, dataclass
from pathlib import Path

from files import sha256

# Coq does not look into a directory whose name starts with a dot.
STORE = ".store"
DESCRIPTION = "compiled.json"


@dataclass(frozen=True)
class Compiled:
    name: str
    text: str  # the digest of the source
    digest: str  # of the .vo
    needs: dict[str, str]  # the digests of all that it imports, directly or not
    seconds: float
    peak_mib: int
    output: str


def description_in(place: Path) -> Compiled | None:
    try:
        return Compiled(**json.loads((place / DESCRIPTION).read_text("utf-8")))
    except (OSError, ValueError, TypeError):
        return None


def find(base: Path) -> tuple[Path, Compiled | None]:
    """The first sound directory of this name; failing that, the first name that is free."""
    for damaged in itertools.count():
        place = base.with_name(f"{base.name}-{damaged}")
        if not place.exists():
            break
        found = description_in(place)
        if found and _is_sound(place, found):
            return place, found
    return place, None


def keep(work: Path, compiled: Compiled, base: Path) -> tuple[Path, Compiled]:
    """Moves the finished directory into the store, unless another run has been quicker."""
    (work / DESCRIPTION).write_text(json.dumps(asdict(compiled)), "utf-8")
    while True:
        place, found = find(base)
        if found:
            return place, found
        try:
            work.rename(place)
            return place, compiled
        except OSError:
            if not place.exists():
                raise


def _is_sound(place: Path, compiled: Compiled) -> bool:
    try:
        return sha256((place / f"{compiled.name}.vo").read_bytes()) == compiled.digest
    except OSError:
        return False
