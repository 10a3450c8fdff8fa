"""The theorems that Coq can check, and how each is named in files and in verdicts."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Kind:
    name: str  # of its list of sources
    folder: str  # in data/, with a place for m
    keys: dict[str, bool]  # that tell it in hints and records
    version: int  # of both, but see hints_header
    largest_m: int
    where: str
    scope: str

    def place(self, root: Path, m: int) -> Path:
        return root / self.folder.format(m)

    def header(self, form: str, m: int) -> dict[str, object]:
        multiplicity = {} if self is STRIP else {"m": m}
        return {"format": form, "version": self.version, **multiplicity, **self.keys}

    def name_in_releases(self) -> str:
        return "mixed-in-plane" if self is MIXED_IN_PLANE else self.name

    def hints_header(self, m: int) -> dict[str, object]:
        """The hints of the mixed theorem name no outline, so they are those of the plane."""
        return (MIXED_IN_PLANE if self is MIXED else self).header("hirz-hints", m)

    def subject(self, values: str) -> str:
        return "every m" if self is STRIP else f"m = {values}"


SURFACES = Kind(
    "surfaces", "certificates/m{:02}", {"plane": False}, 1, 200,
    "on surfaces", "outside the strip b <= m+1",
)
PLANE = Kind(
    "plane", "plane/m{:03}", {"plane": True}, 1, 200,
    "in the plane", "nine or more points",
)
MIXED = Kind(
    "mixed", "mixed/m{:02}", {"plane": True, "mixed": True, "surfaces": True}, 3, 24,
    "for mixed multiplicities", "standard systems on every F_n and in the plane",
)
# No check makes such a record, but those that are stored count.
MIXED_IN_PLANE = Kind(
    "mixed", "mixed/m{:02}", {"plane": True, "mixed": True}, 2, 24,
    "for mixed multiplicities", "standard plane systems, with multiplicities up to m",
)
# It holds for all m at once, so its one check goes by the m 0.
STRIP = Kind("strip", "strip", {"plane": False, "strip": True}, 2, 0, "on the strip", "b <= m+1")
