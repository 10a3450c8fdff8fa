"""Dimensions and equations of linear systems, by the program hirz.

    >>> import hirz
    >>> hirz.dim("L(13;4^10)").dim
    4

It needs only the standard library, and takes Sage's integers and rationals too.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import warnings
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Iterable, Sequence

__all__ = [
    "Basis", "Dimension", "HirzError", "HirzWarning", "basis", "dim", "dims", "hilbert", "system"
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


@dataclass(frozen=True)
class Basis:
    """The curves at these points. A prime of 0 stands for the rationals."""

    prime: int
    points: list[tuple[Any, ...]]  # integers and fractions; in Sage, its own rationals
    monomials: list[tuple[int, int]]
    coefficients: list[list[int]]
    general: int | None  # the dimension at general points, in characteristic 0

    @property
    def dim(self) -> int:
        return len(self.coefficients) - 1

    def polynomials(self, x: Any, y: Any) -> list[Any]:
        """The curves in your own x and y: Sage's generators, or numbers to evaluate at."""
        terms = [x**i * y**j for i, j in self.monomials]
        return [sum(c * term for c, term in zip(row, terms) if c) for row in self.coefficients]


def system(degree: Any, multiplicities: Iterable[Any], n: Any = None) -> str:
    """Spells a plane system, or with n and a pair (a, b) as the degree, one on F_n."""
    points = ",".join(str(m) for m in multiplicities)
    if n is None:
        return f"L({degree};{points})"
    a, b = degree
    return f"L_{n}({a},{b};{points})"


def dims(*systems: str, explain: bool = False, rank: bool = False) -> list[Dimension]:
    """Every system of these spellings, each of which may be a range."""
    flags = ["--explain"] * explain + ["--rank"] * rank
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
        for answer in _run("dim", flags, systems)
    ]


def dim(spelling: str, explain: bool = False, rank: bool = False) -> Dimension:
    """One system."""
    answers = dims(spelling, explain=explain, rank=rank)
    if len(answers) != 1:
        raise ValueError(f"{spelling} holds {len(answers)} systems: use dims")
    return answers[0]


def hilbert(multiplicities: Iterable[Any]) -> dict[str, Any]:
    """The object of hirz hilbert --json, for general fat points in the plane."""
    return _run("hilbert", [], [",".join(str(m) for m in multiplicities)])[0]


def basis(
    spelling: str, points: Iterable[Sequence[Any] | None] | None = None, prime: Any = None
) -> Basis:
    """The curves at random points, or at yours, among which None is a random one."""
    flags = [] if prime is None else ["--prime", str(prime)]
    lines = ""
    if points is not None:
        flags += ["--points", "-"]
        lines = "\n".join("random" if p is None else ",".join(map(str, p)) for p in points)
    found = _run("basis", flags, [spelling], lines)[0]
    if found["exceeds_general"]:
        _warn(found["summary"])
    return Basis(
        found["prime"],
        [tuple(map(_coordinate, point)) for point in found["points"]],
        [(i, j) for i, j in found["monomials"]],
        found["basis"],
        found["general"],
    )


def _coordinate(value: int | str) -> Any:
    """Sage's rings take Python's integers, but not its fractions."""
    if isinstance(value, int):
        return value
    return getattr(sys.modules.get("sage.all"), "QQ", Fraction)(value)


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
