"""The Coq file that checks one m in the plane."""

from __future__ import annotations

from hints import COMPUTE, Hints
from units import Unit


def units(hints: Hints) -> tuple[list[list[Unit]], str]:
    """Its stages, and the statement of the theorem in the last."""
    m = hints.m
    sizes = " ".join(str(hints.number(key)) for key in ("core_height", "last_height", "period"))
    text = f"""From Coq Require Import NArith Uint63 List.
From Hirz Require Import Statement Claims PlaneChecker.
Import ListNotations.

Definition hints_{m} :=
  Hints {hints.arithmetic()} {hints.points()} (Shrinking {hints.number("points_kept")} 0) {sizes}.

Lemma checked_{m} : check {m} hints_{m} = true.
{COMPUTE}

Theorem plane_{m} : plane_theorem {m}.
Proof. exact (check_sound checked_{m}). Qed.
"""
    return [[Unit(f"Plane{m}", text)]], f"Plane{m}.plane_{m} : Statement.plane_theorem {m}"
