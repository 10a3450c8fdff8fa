"""Reads hints. Only whole numbers pass from them into a Coq file, so they can add no axiom."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from errors import BAD_INPUT, Stop
from kinds import Kind

# The tactic leaves the computation to Qed, where the kernel does it once, and checks the result.
COMPUTE = "Proof. vm_cast_no_check (eq_refl true). Qed."


class Hints:
    def __init__(self, text: str, source: str, m: int, kind: Kind) -> None:
        self.text = text
        self.source = source
        self.m = m
        try:
            self.json = json.loads(text)
        except ValueError as error:
            raise self.damaged(f"it is not JSON: {error}") from error
        for key, value in kind.hints_header(m).items():
            if self.at(self.json, key) != value:
                raise self.damaged(f'its "{key}" is not {json.dumps(value)}')

    def damaged(self, problem: str) -> Stop:
        return Stop(BAD_INPUT, f"cannot use {self.source}: {problem}")

    def at(self, entry: Any, key: str) -> Any:
        if not isinstance(entry, dict) or key not in entry:
            raise self.damaged(f'it lacks "{key}"')
        return entry[key]

    def whole(self, value: Any, limit: int = 10**7) -> int:
        if type(value) is not int or not 0 <= value <= limit:
            raise self.damaged(f"{json.dumps(value)[:40]} is not a whole number from 0 to {limit}")
        return value

    def items(self, value: Any, count: int | None = None) -> list[Any]:
        if not isinstance(value, list) or count not in (None, len(value)):
            raise self.damaged(f"{json.dumps(value)[:40]} is not a list of the right length")
        return value

    def number(self, key: str) -> int:
        return self.whole(self.at(self.json, key))

    def arithmetic(self) -> str:
        prime = self.whole(self.at(self.json, "prime"), 2**62)
        return f"(Modulo {prime})" if prime else "Bytes"

    def points(self) -> str:
        pairs = [self.items(point, 2) for point in self.items(self.at(self.json, "points"))]
        words = [f"({self.whole(x, 2**62)}, {self.whole(y, 2**62)})" for x, y in pairs]
        return f"[{'; '.join(words)}]%uint63"


def read_hints(path: Path, m: int, kind: Kind) -> Hints:
    try:
        return Hints(path.read_bytes().decode(), str(path), m, kind)
    except (OSError, UnicodeError) as error:
        raise Stop(BAD_INPUT, f"cannot read {path}: {error}") from error
