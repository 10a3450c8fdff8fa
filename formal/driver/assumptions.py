"""Asks Coq what a theorem rests on, and allows only the primitives of its standard library."""

from __future__ import annotations

import re

from errors import REJECTED, Stop
from units import Unit

# Rocq 9 has moved the primitives and their specifications to the last three modules.
ALLOWED = re.compile(r"(PrimInt63|Uint63|PArray|Uint63Axioms|PrimArray|ArrayAxioms)\.\w+")


def audit(statement: str) -> Unit:
    """Nothing is imported, so each name is printed with its module."""
    modules = list(dict.fromkeys(re.findall(r"(\w+)\.", statement)))
    text = f"""From Hirz Require {" ".join(modules)}.
Definition theorem := {statement}.
Print Assumptions theorem.
"""
    return Unit(f"Audit{modules[0]}", text)


def allowed_assumptions(output: str) -> list[str]:
    """Each starts a line. So does each remark on a check that was switched off."""
    heading, *lines = output.splitlines() or [""]
    if (heading, lines) == ("Closed under the global context", []):
        return []
    if heading != "Axioms:":
        raise Stop(REJECTED, f"Coq did not list the assumptions, but said: {heading[:100]}")
    starts = [line for line in lines if line and not line[0].isspace()]
    names = [line.split(" :")[0] for line in starts]
    for name in names:
        if not ALLOWED.fullmatch(name):
            raise Stop(REJECTED, f"the theorem rests on an assumption that is not allowed: {name}")
    return sorted(names)
