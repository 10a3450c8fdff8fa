"""The types of the answers."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any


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
    # For generators, and on a weighted plane: the degree of each curve as a form in x, y and z.
    degrees: list[int] | None = None
    weights: tuple[int, int, int] = (1, 1, 1)

    @property
    def dim(self) -> int:
        return len(self.coefficients) - 1

    def polynomials(self, x: Any, y: Any, z: Any = None, root: Any = None) -> list[Any]:
        """The curves in your own x and y: Sage's generators, or numbers to evaluate at.

        With z, the curves of a plane or a weighted plane are homogeneous. A field that was given as
        text needs your `root`.
        """
        degrees = self.degrees
        if degrees is None:
            top = max((i + j for i, j in self.monomials), default=-1)
            triangle = {(i, j) for i in range(top + 1) for j in range(top + 1 - i)}
            if z is not None and set(self.monomials) != triangle:
                raise ValueError("only a plane system has homogeneous equations in x, y and z")
            degrees = [top] * len(self.coefficients)
        a, b, c = self.weights
        terms = [_power(x, i) * _power(y, j) for i, j in self.monomials]

        def number(value: Any) -> Any:
            if not isinstance(value, tuple):
                return value
            if root is None:
                raise ValueError("give the root of the field's polynomial as root=")
            return sum(part * root**k for k, part in enumerate(value))

        return [
            sum(
                value * term * (1 if z is None else z ** ((degree - a * i - b * j) // c))
                for value, term, (i, j) in zip(map(number, row), terms, self.monomials)
                if value
            )
            for row, degree in zip(self.coefficients, degrees)
        ]


def _power(base: Any, exponent: int) -> Any:
    """Python would make a float of an integer to a negative power."""
    return (Fraction(base) if isinstance(base, int) and exponent < 0 else base) ** exponent


@dataclass(frozen=True)
class CurveClass:
    """Its degree is a pair (a, b) on F_n. The multiplicities are in the order of your points."""

    degree: int | tuple[int, int]
    multiplicities: tuple[int, ...]


@dataclass(frozen=True)
class Zariski:
    """A class as positive + the sum of the negative curves, each so many times.

    If no multiple has a curve, `positive` is None and `negative` is empty. If the decomposition is
    not decided, both are None.
    """

    system: str
    nef: bool | None
    rests_on: str | None  # "proof" or "conjecture"
    standard: str | None
    positive: CurveClass | None
    negative: dict[CurveClass, int] | None
    details: dict[str, Any]  # every key of hirz zariski --json --explain


@dataclass(frozen=True)
class Betti:
    """Counts by degree. Unless they are exact, the first two are upper bounds."""

    generators: dict[int, int]
    syzygies: dict[int, int]
    exact: bool
    generators_at_least: dict[int, int]


@dataclass(frozen=True)
class Containment:
    """True if it holds. Otherwise `curve` has one curve of the least degree that fails."""

    contained: bool
    degree: int | None
    curve: Basis | None

    def __bool__(self) -> bool:
        return self.contained
