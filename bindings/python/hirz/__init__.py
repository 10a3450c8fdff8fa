"""Dimensions and equations of linear systems, by the program hirz.

    >>> import hirz
    >>> hirz.dim("L(13;4^10)").dim
    4

It needs only the standard library, and takes Sage's numbers, points and fields too.
"""

from __future__ import annotations

import re
from typing import Any, Iterable

from ._answers import Basis, Betti, Containment, CurveClass, Dimension, Zariski
from ._fields import Ground, Points
from ._program import HirzError, HirzWarning, run, warn

__all__ = [
    "Basis", "Betti", "Containment", "CurveClass", "Dimension", "HirzError", "HirzWarning",
    "Zariski", "basis", "betti", "contains", "dim", "dims", "generators", "hilbert",
    "least_degrees", "system", "zariski", "zariskis",
]


def system(
    degree: Any, multiplicities: Iterable[Any], n: Any = None,
    weights: Iterable[Any] | None = None, polygon: Iterable[Iterable[Any]] | None = None,
) -> str:
    """Spells a plane system, or with n and a pair (a, b) as the degree, one on F_n.

    With three weights or the corners of a lattice polygon, it is on that toric surface.
    """
    if sum(surface is not None for surface in (n, weights, polygon)) > 1:
        raise ValueError("give only one of n, weights and polygon")
    points = _listed(multiplicities)
    # Without any power, 25 could be a 2^5 that was pasted.
    if re.search(r"\d\d", points) and "^" not in points:
        points += "^1"
    if weights is not None:
        return f"L({degree};{points}) on P({_listed(weights)})"
    if polygon is not None:
        corners = _listed(f"({_listed(corner)})" for corner in polygon)
        return f"L({degree};{points}) on conv({corners})"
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
    A system that meets a limit during the work is not decided, and details["refused"] says why.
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
        for answer in run("dim", flags, systems, ground.lines)
    ]


def dim(
    spelling: str, explain: bool = False, rank: bool = False,
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> Dimension:
    """One system."""
    answers = dims(spelling, explain=explain, rank=rank, points=points, prime=prime, field=field)
    if len(answers) != 1:
        raise ValueError(f"{spelling} holds {len(answers)} systems: use dims")
    if answers[0].dim is None and "refused" in answers[0].details:
        raise HirzError(answers[0].details["refused"], 2)
    return answers[0]


def hilbert(
    multiplicities: Iterable[Any],
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> dict[str, Any]:
    """The object of hirz hilbert --json, for fat points in the plane: general ones, or yours."""
    ground = Ground(points, prime, field)
    return run("hilbert", ground.flags, [_fat_points(multiplicities)], ground.lines)[0]


def least_degrees(
    last: Any, points: Points, prime: Any = None, field: Any = None
) -> dict[str, Any]:
    """For each multiplicity from 1 to `last`, with the bound on the Waldschmidt constant."""
    ground = Ground(points, prime, field)
    return run("hilbert", ground.flags, [f"1..{last}"], ground.lines)[0]


def basis(
    spelling: str, points: Points | None = None, prime: Any = None, field: Any = None
) -> Basis:
    """The curves at random points, or at yours."""
    ground = Ground(points, prime, field)
    # The curves must lie over the caller's own field.
    found = run("basis", [*ground.flags, "--no-extension"], [spelling], ground.lines)[0]
    if found["exceeds_general"]:
        warn(found["summary"])
    return _basis(found, ground)


def zariskis(*systems: str) -> list[Zariski]:
    """Whether each class is nef, and its Zariski decomposition. A spelling may be a range."""

    def curve(found: dict[str, Any]) -> CurveClass:
        degree = found["degree"]
        pair = (degree[0], degree[1]) if isinstance(degree, list) else degree
        return CurveClass(pair, tuple(found["multiplicities"]))

    return [
        Zariski(
            answer["system"],
            answer["nef"],
            answer["rests_on"],
            answer["standard"],
            curve(answer["positive"]) if answer.get("positive") else None,
            {curve(n): n["times"] for n in answer["negative"]} if "negative" in answer else None,
            answer,
        )
        for answer in run("zariski", ["--explain"], systems)
    ]


def zariski(spelling: str) -> Zariski:
    """One class."""
    answers = zariskis(spelling)
    if len(answers) != 1:
        raise ValueError(f"{spelling} holds {len(answers)} systems: use zariskis")
    return answers[0]


def betti(
    multiplicities: Iterable[Any],
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> Betti:
    """Of the ideal of fat points in the plane: general ones, or yours."""
    ground = Ground(points, prime, field)
    found = run("betti", ground.flags, [_fat_points(multiplicities)], ground.lines)[0]
    at_least = found.get("generators_at_least", found["generators"])
    return Betti(dict(found["generators"]), dict(found["syzygies"]), found["exact"], dict(at_least))


def generators(
    multiplicities: Iterable[Any],
    points: Points | None = None, prime: Any = None, field: Any = None,
) -> Basis:
    """Minimal generators of that ideal, at random points or at yours."""
    ground = Ground(points, prime, field)
    flags = [*ground.flags, "--generators", "--no-extension"]
    return _basis(run("basis", flags, [_fat_points(multiplicities)], ground.lines)[0], ground)


def contains(
    symbolic_power: Any, ordinary_power: Any, points: Points, prime: Any = None, field: Any = None
) -> Containment:
    """Whether that symbolic power of the ideal of the points lies in that ordinary power."""
    ground = Ground(points, prime, field)
    powers = [str(symbolic_power), str(ordinary_power)]
    found = run("contains", [*ground.flags, "--no-extension"], powers, ground.lines)[0]
    curve = None if found["contained"] else _basis(found, ground)
    return Containment(found["contained"], found.get("degree"), curve)


def _listed(values: Iterable[Any]) -> str:
    return ",".join(map(str, values))


def _fat_points(multiplicities: Iterable[Any]) -> str:
    word = _listed(multiplicities)
    # A bare number would be for every point of a file.
    return f"{word}^1" if word.isdigit() else word


def _basis(found: dict[str, Any], ground: Ground) -> Basis:
    a, b, c = found.get("weights", (1, 1, 1))
    return Basis(
        found["prime"],
        [tuple(map(ground.number, point)) for point in found["points"]],
        [(i, j) for i, j in found["monomials"]],
        [[ground.number(value) for value in row] for row in found["basis"]],
        found.get("general"),
        found.get("degrees"),
        (a, b, c),
    )
