"""Dimensions and equations of linear systems, by the program hirz.

    >>> import hirz
    >>> hirz.dim("L(13;4^10)").dim
    4

It needs only the standard library, and takes Sage's numbers, points and fields too.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Sequence

from ._fields import Ground, Points

__all__ = [
    "Basis", "Dimension", "HirzError", "HirzWarning",
    "basis", "dim", "dims", "hilbert", "least_degrees", "system",
]


class HirzError(Exception):
    """hirz refused the input, or did not finish."""

    def __init__(self, message: str, exit_code: int) -> None:
        super().__init__(message)
        self.exit_code = exit_code


class HirzWarning(UserWarning):
    """A note of hirz, such as another reading of the input."""


@dataclass(frozen=True)
class Dimension:
    """One answer. `dim` is projective; it, `h0` and `h1` are None if it is not decided."""

    system: str
    dim: int | None
    h0: int | None
    h1: int | None
    expected: int
    verdict: str
    cited: bool
    details: dict[str, Any]  # every key of hirz dim --json

    @property
    def general(self) -> int | None:
        """The dimension at general points, also if this answer is about given ones."""
        found: int | None = self.details.get("general", self.dim)
        return found


@dataclass(frozen=True)
class Basis:
    """The curves at these points. A prime of 0 stands for the rationals."""

    prime: int
    points: list[tuple[Any, ...]]  # integers and fractions; in Sage, its own rationals
    monomials: list[tuple[int, int]]
    coefficients: list[list[Any]]  # in a field that is given as text, those of 1, w, w^2, ...
    general: int | None  # the dimension at general points, in characteristic 0

    @property
    def dim(self) -> int:
        return len(self.coefficients) - 1

    def polynomials(self, x: Any, y: Any, z: Any = None, root: Any = None) -> list[Any]:
        """The curves in your own x and y: Sage's generators, or numbers to evaluate at.

        With z, plane curves are homogeneous. A field that was given as text needs your `root`.
        """
        degree = max((i + j for i, j in self.monomials), default=0)
        if z is not None and 2 * len(self.monomials) not in (0, (degree + 1) * (degree + 2)):
            raise ValueError("only a plane system has homogeneous equations in x, y and z")
        terms = [
            x**i * y**j * (1 if z is None else z ** (degree - i - j)) for i, j in self.monomials
        ]

        def number(value: Any) -> Any:
            if not isinstance(value, tuple):
                return value
            if root is None:
                raise ValueError("give the root of the field's polynomial as root=")
            return sum(part * root**k for k, part in enumerate(value))

        rows = [map(number, row) for row in self.coefficients]
        return [sum(c * term for c, term in zip(row, terms) if c) for row in rows]


def system(degree: Any, multiplicities: Iterable[Any], n: Any = None) -> str:
    """Spells a plane system, or with n and a pair (a, b) as the degree, one on F_n."""
    points = ",".join(str(m) for m in multiplicities)
    if n is None:
        return f"L({degree};{points})"
    a, b = degree
    return f"L_{n}({a},{b};{points})"


def dims(
    *systems: str, explain: bool = False, rank: bool = False,
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> list[Dimension]:
    """Every system of these spellings, each of which may be a range.

    The points are general, or yours: pairs or triples, among which None is a random one. The
    field is a polynomial such as "w^2+w+1", or one of Sage's; by default, that of the points.
    """
    ground = Ground(points, prime, field)
    flags = ["--explain"] * explain + ["--rank"] * rank + ground.flags
    return [
        Dimension(
            answer["system"],
            answer["lower"] if answer["lower"] == answer["upper"] else None,
            answer["h0"],
            answer["h1"],
            answer["expected"],
            answer["verdict"],
            answer["cited"],
            answer,
        )
        for answer in _run("dim", flags, systems, ground.lines)
    ]


def dim(
    spelling: str, explain: bool = False, rank: bool = False,
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> Dimension:
    """One system."""
    answers = dims(spelling, explain=explain, rank=rank, points=points, prime=prime, field=field)
    if len(answers) != 1:
        raise ValueError(f"{spelling} holds {len(answers)} systems: use dims")
    return answers[0]


def hilbert(
    multiplicities: Iterable[Any],
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> dict[str, Any]:
    """The object of hirz hilbert --json, for fat points in the plane: general ones, or yours."""
    ground = Ground(points, prime, field)
    word = ",".join(str(m) for m in multiplicities)
    # A bare number would be for every point.
    word += "^1" if points is not None and word.isdigit() else ""
    return _run("hilbert", ground.flags, [word], ground.lines)[0]


def least_degrees(
    last: Any, points: Points, prime: Any = None, field: Any = None
) -> dict[str, Any]:
    """For each multiplicity from 1 to `last`, with the bound on the Waldschmidt constant."""
    ground = Ground(points, prime, field)
    return _run("hilbert", ground.flags, [f"1..{last}"], ground.lines)[0]


def basis(
    spelling: str, points: Points | None = None, prime: Any = None, field: Any = None
) -> Basis:
    """The curves at random points, or at yours."""
    ground = Ground(points, prime, field)
    # The curves must lie over the caller's own field.
    found = _run("basis", [*ground.flags, "--no-extension"], [spelling], ground.lines)[0]
    if found["exceeds_general"]:
        _warn(found["summary"])
    return Basis(
        found["prime"],
        [tuple(map(ground.number, point)) for point in found["points"]],
        [(i, j) for i, j in found["monomials"]],
        [[ground.number(value) for value in row] for row in found["basis"]],
        found["general"],
    )


def _program() -> str:
    """HIRZ, or the hirz that was installed with this module, or the one on the PATH."""
    if os.environ.get("HIRZ"):
        return os.environ["HIRZ"]
    here = Path(__file__).resolve().parent
    by_cmake = here.match("lib/python3/dist-packages/hirz")
    found = shutil.which(str(here.parents[3] / "bin/hirz")) if by_cmake else None
    found = found or shutil.which("hirz")
    if found is None:
        raise FileNotFoundError("hirz is not on the PATH, and HIRZ is not set")
    return found


def _warn(text: str) -> None:
    """Points at the first caller outside this module."""
    level = 1
    while sys._getframe(level - 1).f_globals is globals():
        level += 1
    warnings.warn(text, HirzWarning, stacklevel=level)


def _run(
    command: str, flags: list[str], words: Sequence[str], lines: str = ""
) -> list[dict[str, Any]]:
    done = subprocess.run(
        [_program(), command, "--json", "--quiet", "--no-mpi", *flags, "--", *words],
        input=lines,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    # Exit 1 is an answer too: not decided.
    if done.returncode not in (0, 1):
        raise HirzError(done.stderr.strip(), done.returncode)
    for line in done.stderr.splitlines():
        _warn(line[len("hirz: "):] if line.startswith("hirz: ") else line)
    return [json.loads(line, parse_int=_long_integer) for line in done.stdout.splitlines()]


def _long_integer(digits: str) -> int:
    """Python refuses to convert more than 4,300 digits at once."""
    if len(digits) <= 4000:
        return int(digits)
    low = int(digits[-4000:])
    high = _long_integer(digits[:-4000].lstrip("-") or "0")
    size: int = high * 10**4000 + low
    return -size if digits.startswith("-") else size
