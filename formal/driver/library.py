"""The Coq sources of one theorem."""

from __future__ import annotations

from pathlib import Path

from assumptions import ALLOWED
from coq import Unit, sha256
from errors import FAILURE, Stop

SOURCES = Path(__file__).resolve().parent.parent


class Library:
    def __init__(self, plane: bool) -> None:
        listing = SOURCES / ("plane.list" if plane else "surfaces.list")
        self.units: list[Unit] = []
        for name in listing.read_text("utf-8").split():
            unit = Unit(name, (SOURCES / f"{name}.v").read_bytes().decode())
            # Or the digest would miss a file, or a file could pass for one of Coq's own.
            if set(unit.imports()) - {u.name for u in self.units} or ALLOWED.fullmatch(f"{name}.v"):
                raise Stop(FAILURE, f"{listing} must name what {name} imports before it")
            self.units.append(unit)
        self.digest = sha256("".join(f"{sha256(u.text)}  {u.name}.v\n" for u in self.units))

    def stages(self) -> list[list[Unit]]:
        """The files of one stage can be compiled together."""
        depth: dict[str, int] = {}
        for unit in self.units:
            depth[unit.name] = 1 + max((depth[name] for name in unit.imports()), default=-1)
        last = max(depth.values())
        return [[u for u in self.units if depth[u.name] == d] for d in range(last + 1)]
