"""The user's points and field, as hirz reads them, and its numbers as the user has them."""

from __future__ import annotations

import sys
from fractions import Fraction
from typing import Any, Iterable, Optional

Points = Iterable[Optional[Iterable[Any]]]


def _polynomial(coefficients: Iterable[Any]) -> str:
    return "+".join(f"{c}*w^{k}" for k, c in enumerate(coefficients)).replace("+-", "-") or "0"


def _common_field(coordinates: list[Any]) -> Any:
    """The field of Sage that holds them all, if any is from one but the rationals."""
    parents = {c.parent() for c in coordinates if hasattr(c, "parent")}
    if all(str(parent) in ("Integer Ring", "Rational Field") for parent in parents):
        return None
    model = sys.modules["sage.structure.element"].get_coercion_model()
    return model.common_parent(*parents).fraction_field()


class Ground:
    """`flags` and `lines` are for the program; `number` reads one number of its JSON."""

    def __init__(self, points: Points | None, prime: Any, field: Any) -> None:
        listed = [None if p is None else list(p) for p in (() if points is None else points)]
        if field is None:
            field = _common_field([c for point in listed for c in point or ()])
        self._field = None if isinstance(field, str) else field
        self._extends = False
        if self._field is not None:
            if not (field.is_finite() or hasattr(field, "absolute_polynomial")):
                raise ValueError(f"{field} is neither a finite field nor a number field")
            if not (field.is_finite() or field.is_absolute()):
                raise ValueError(f"{field} is a tower: use its absolute_field")
            if prime is not None and field.characteristic() != prime:
                raise ValueError(f"the prime is {prime}, but the field is {field}")
            prime = field.characteristic()
            self._extends = hasattr(field, "polynomial") and field.degree() > 1
            field = _polynomial(field.polynomial().list()) if self._extends else None
        self.flags = [] if prime is None else ["--prime", str(prime)]
        self.flags += [] if field is None else [f"--field={field}"]
        self.flags += [] if points is None else ["--points", "-"]
        self.lines = "\n".join(
            "random" if point is None else ",".join(map(self._text, point)) for point in listed
        )

    def _text(self, value: Any) -> str:
        if self._field is None:
            return str(value)
        value = self._field(str(value) if isinstance(value, Fraction) else value)
        return _polynomial(value.polynomial().list()) if self._extends else str(value)

    def number(self, value: Any) -> Any:
        if isinstance(value, str):
            # Sage's rings take Python's integers, but not its fractions.
            return getattr(sys.modules.get("sage.all"), "QQ", Fraction)(value)
        if not isinstance(value, list):
            return value
        parts = tuple(map(self.number, value))
        if self._field is None:
            return parts
        return sum(part * self._field.gen() ** k for k, part in enumerate(parts))
