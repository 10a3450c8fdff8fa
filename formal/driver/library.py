"""The Coq sources of one theorem."""

from __future__ import annotations

from pathlib import Path

from assumptions import ALLOWED
from errors import FAILURE, Stop
from files import sha256
from kinds import Kind
from units import Unit

SOURCES = Path(__file__).resolve().parent.parent


def is_for(path: Path, mathcomp: int) -> bool:
    """Each major version of MathComp has a folder in compat/, and leaves out the others."""
    return path.parent.parent.name != "compat" or path.parent.name == f"mathcomp{mathcomp}"


class Library:
    """The texts are read once, so the digest is that of the very files that Coq gets."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind
        self._listing = SOURCES / f"{kind.name}.list"
        paths = [f"{name}.v" for name in self._listing.read_text("utf-8").split()]
        self._texts = {path: (SOURCES / path).read_bytes().decode() for path in paths}
        self.digest = sha256("".join(f"{sha256(self._texts[path])}  {path}\n" for path in paths))

    def units(self, mathcomp: int) -> list[Unit]:
        """The folders are for the reader. To Coq, each file lies directly under Hirz."""
        texts = {Path(path): text for path, text in self._texts.items()}
        return [Unit(path.stem, text) for path, text in texts.items() if is_for(path, mathcomp)]

    def release_of(self, digest: object) -> str | None:
        """The release that had sources with this digest, unless they are the present ones."""
        for line in (SOURCES / "released.txt").read_text("utf-8").splitlines():
            if digest != self.digest and line.split()[1:] == [self.kind.name_in_releases(), digest]:
                return line.split()[0]
        return None

    def knows(self, digest: object) -> bool:
        return digest == self.digest or self.release_of(digest) is not None

    def stages(self, units: list[Unit], imports: dict[str, list[str]]) -> list[list[Unit]]:
        """The files of one stage can be compiled together."""
        depth: dict[str, int] = {}
        for unit in units:
            if set(imports[unit.name]) - set(depth):
                raise Stop(FAILURE, f"{self._listing} must name what {unit.name} imports before it")
            if ALLOWED.fullmatch(f"{unit.name}.v"):
                raise Stop(FAILURE, f"{unit.name}.v could pass for a file of Coq's own")
            depth[unit.name] = 1 + max((depth[name] for name in imports[unit.name]), default=-1)
        last = max(depth.values())
        return [[u for u in units if depth[u.name] == d] for d in range(last + 1)]
