"""The Coq files that check the mixed theorem: the points, a file for each part, and the theorem.

Only the last names M. So a larger M finds the parts of a smaller one in the store.
"""

from __future__ import annotations

from typing import Any

from hints import COMPUTE, Hints
from units import Unit

HEAD = """From Coq Require Import NArith Uint63 List.
From Hirz Require Import MixedStatement MixedSurfacesStatement Standard MixedChecker.
Import ListNotations.
"""


def _list(hints: Hints, multiplicities: Any) -> str:
    return "[" + "; ".join(str(hints.whole(m, hints.m)) for m in hints.items(multiplicities)) + "]"


def _part(hints: Hints, number: int, lists: Any) -> Unit:
    written = ";\n  ".join(_list(hints, entry) for entry in hints.items(lists))
    text = f"""{HEAD}From Hirz Require Import MixedPoints.

Definition part : list (list N) :=
 [{written}]%N.

Lemma done : part_done modulus points part = true.
{COMPUTE}
"""
    return Unit(f"MixedPart{number}", text)


def units(hints: Hints) -> tuple[list[list[Unit]], str]:
    """Its stages, and the statement of the theorem in the last."""
    m = hints.m
    points = f"""{HEAD}
Definition modulus := {hints.whole(hints.at(hints.json, "prime"), 2**62)}%uint63.
Definition points : list (int * int) := {hints.points()}.
"""
    listed = hints.items(hints.at(hints.json, "parts"))
    parts = [_part(hints, number, lists) for number, lists in enumerate(listed)]
    names = [part.name for part in parts]
    each = "".join(f"apply Forall_cons; [exact {name}.done |].\n" for name in names)
    theorem = f"""{HEAD}From Hirz Require {" ".join(["MixedPoints", *names])}.

Definition hints_{m} :=
  Hints MixedPoints.modulus MixedPoints.points [{"; ".join(f"{name}.part" for name in names)}].

Lemma complete_{m} : complete {m} hints_{m} = true.
{COMPUTE}

Lemma checked_{m} : check {m} hints_{m} = true.
Proof.
apply (check_parts complete_{m}). cbn [hints_{m} hint_parts hint_prime hint_points].
{each}apply Forall_nil.
Qed.

Theorem mixed_surfaces_{m} : mixed_surfaces_theorem {m}.
Proof. exact (check_sound checked_{m}). Qed.

Theorem mixed_{m} : mixed_theorem {m}.
Proof. exact (plane_from_surfaces mixed_surfaces_{m}). Qed.
"""
    statement = f"Mixed{m}.mixed_surfaces_{m} : MixedSurfacesStatement.mixed_surfaces_theorem {m}"
    return [[Unit("MixedPoints", points)], parts, [Unit(f"Mixed{m}", theorem)]], statement
