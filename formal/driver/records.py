"""The record that Coq has accepted one m: writing it, withdrawing it, and judging it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, Callable

from assumptions import ALLOWED
from errors import INCOMPLETE, Stop
from files import replace_file
from toolchain import is_trusted_coq

RECORD = "coq.json"
WITHDRAWN = "coq.withdrawn.json"
HINTS = "hints.json"


def read(place: Path) -> dict[str, Any]:
    """Empty, if there is none that can be read."""
    try:
        record = json.loads((place / RECORD).read_text("utf-8"))
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def write(place: Path, record: dict[str, object], hints_text: str | None) -> None:
    lines = ",\n".join(f'"{key}": {json.dumps(value)}' for key, value in record.items())
    if hints_text is not None:
        replace_file(place / HINTS, hints_text)
    replace_file(place / RECORD, f"{{\n{lines}\n}}\n")
    (place / WITHDRAWN).unlink(missing_ok=True)


def withdraw(place: Path, counts: Callable[[object], bool]) -> bool:
    """An older record must not speak for a failed check. One of unknown sources cannot."""
    if not counts(read(place).get("sources")):
        return False
    (place / RECORD).replace(place / WITHDRAWN)
    return True


def require(place: Path, record: dict[str, Any], expected: dict[str, object]) -> None:
    for key, value in expected.items():
        if record.get(key) != value:
            raise Stop(INCOMPLETE, f'the record in {place} has another "{key}" than a check has')
    names = record.get("assumptions")
    allowed = isinstance(names, list) and all(ALLOWED.fullmatch(str(name)) for name in names)
    # A check of hints computes, so it cannot do without the primitives.
    if not allowed or ("hints" in expected and not names):
        raise Stop(INCOMPLETE, f"the record in {place} has assumptions that are not allowed")
    if not is_trusted_coq(str(record.get("coq"))):
        raise Stop(INCOMPLETE, f"the record in {place} was made by a Coq before 8.16.1")
