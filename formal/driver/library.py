"""The Coq sources of one theorem."""

from __future__ import annotations

from pathlib import Path

from assumptions import ALLOWED
from errors import FAILURE, Stop
from files import sha256
from units import Unit

SOURCES = Path(__file__).resolve().parent.parent


class Library:
    """The texts are read once, so the digest is that of the very files that Coq gets."""

    def __init__(self, plane: bool) -> None:
        self._listing = SOURCES / ("plane.list" if plane else "surfaces.list")
        names = self._listing.read_text("utf-8").split()
        self.units = [Unit(name, (SOURCES / f"{name}.v").read_bytes().decode()) for name in names]
        self.digest = sha256("".join(f"{sha256(u.text)}  {u.name}.v\n" for u in self.units))

    def stages(self, imports: dict[str, list[str]]) -> list[list[Unit]]:
        """The files of one stage can be compiled together."""
        depth: dict[str, int] = {}
        for unit in self.units:
            if set(imports[unit.name]) - set(depth):
                raise Stop(FAILURE, f"{self._listing} must name what {unit.name} imports before it")
            if ALLOWED.fullmatch(f"{unit.name}.v"):
                raise Stop(FAILURE, f"{unit.name}.v could pass for a file of Coq's own")
            depth[unit.name] = 1 + max((depth[name] for name in imports[unit.name]), default=-1)
        last = max(depth.values())
        return [[u for u in self.units if depth[u.name] == d] for d in range(last + 1)]
