"""The Coq files that check one m on surfaces: the table, a file for each part, and the theorem."""

from __future__ import annotations

import gzip
import json
import zlib
from pathlib import Path
from typing import Any

from errors import INCOMPLETE, REJECTED, Stop
from files import sha256
from hints import COMPUTE, Hints
from units import Unit

HEAD = """From Coq Require Import NArith Uint63 List.
From Hirz Require Import Statement Claims Coverage Products SurfaceChecker.
Import ListNotations.
Open Scope N_scope.
"""
# Coq reads a long list slowly, and on its stack.
LONGEST_LIST = 100


def _numbers(hints: Hints, value: Any, count: int) -> list[int]:
    return [hints.whole(number) for number in hints.items(value, count)]


def _rows(hints: Hints) -> list[list[int]]:
    return [_numbers(hints, hints.at(entry, "row"), 5) for entry in _listed(hints, "special")]


def _listed(hints: Hints, key: str) -> list[Any]:
    return hints.items(hints.at(hints.json, key))


def published_certificate(published: Path) -> Path | None:
    files = (published / "certificate.json", published / "certificate.json.gz")
    return next((file for file in files if file.exists()), None)


def _published_table(m: int, published: Path) -> tuple[Path, str]:
    """A long table is kept only in its certificate."""
    table = published / "special-systems.csv"
    if table.exists():
        return table, table.read_text("utf-8")
    certificate = published_certificate(published)
    if certificate is None:
        raise Stop(INCOMPLETE, f"there is no published table to compare with: {table}")
    try:
        stored = certificate.read_bytes()
        listed = json.loads(gzip.decompress(stored) if certificate.suffix == ".gz" else stored)
        rows = ["{},{n},{a},{b},{r},{edim},{dim}\n".format(m, **row) for row in listed["special"]]
    except (ValueError, KeyError, TypeError, EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise Stop(REJECTED, f"{certificate} is damaged: {error}") from error
    return certificate, "".join(["m,n,a,b,r,edim,dim\n", *rows])


def compared_table(hints: Hints, published: Path) -> dict[str, object]:
    """The record's keys for the table, which must have exactly the published rows."""
    lines = []
    for n, a, b, r, dim in _rows(hints):
        cells = (a + 1) * (b + 1) + n * b * (b + 1) // 2
        expected = max(cells - r * hints.m * (hints.m + 1) // 2, 0) - 1
        lines.append(f"{hints.m},{n},{a},{b},{r},{expected},{dim}\n")
    text = "".join(["m,n,a,b,r,edim,dim\n", *lines])
    table, rows = _published_table(hints.m, published)
    if rows != text:
        raise Stop(REJECTED, f"the rows of {hints.source} are not those of {table}")
    return {"special_count": len(lines), "table": sha256(text)}


def _window(hints: Hints, value: Any) -> str:
    rise, stepping, diagonal, height, layers, last, whole, period = _numbers(hints, value, 8)
    flags = " ".join("true" if flag else "false" for flag in (stepping, diagonal))
    return f"Window (Claim {rise} {flags} {height} {layers} {last} None) {whole} {period}"


def _job(hints: Hints, entry: Any) -> str:
    def number(key: str) -> int:
        return hints.whole(hints.at(entry, key))

    if "claims" in entry:
        windows = "; ".join(_window(hints, claim) for claim in hints.items(entry["claims"]))
        return f"Sweeps (Shrinking {number('points_kept')} {number('from_far_end')}) [{windows}]"
    row = " ".join(map(str, _numbers(hints, hints.at(entry, "finite"), 4)))
    return f"Finite (FiniteRow {row}) {number('points')}"


def _product(hints: Hints, entry: Any) -> str:
    factors = []
    for factor in hints.items(hints.at(entry, "factors")):
        *head, runs = hints.items(factor, 4)
        pairs = "; ".join(str(tuple(_numbers(hints, run, 2))) for run in hints.items(runs))
        factors.append(f"Factor {' '.join(map(str, _numbers(hints, head, 3)))} [{pairs}]")
    return f"({tuple(_numbers(hints, entry['row'], 5))}, [{'; '.join(factors)}])"


def _pieces(items: list[str]) -> list[str]:
    starts = range(0, len(items), LONGEST_LIST)
    return ["[" + ";\n  ".join(items[start:start + LONGEST_LIST]) + "]" for start in starts]


def _joined(name: str, kind: str, pieces: list[str]) -> str:
    names = [f"{name}_piece{i}" for i in range(len(pieces))]
    lines = [f"Definition {n} : {kind} :=\n {piece}.\n" for n, piece in zip(names, pieces)]
    return "".join(lines) + f"Definition {name} : {kind} := {' ++ '.join(names) or '[]'}.\n"


def units(hints: Hints) -> tuple[list[list[Unit]], str]:
    """Its stages, and the statement of the theorem in the last."""
    m = hints.m
    count = max(hints.whole(hints.at(hints.json, "parts"), 10**4), 1)
    jobs: list[list[str]] = [[] for _ in range(count)]
    for entry in _listed(hints, "jobs"):
        jobs[hints.whole(hints.at(entry, "part"), count - 1)].append(_job(hints, entry))
    # In the order of the table, over all the parts.
    products = _pieces([_product(hints, entry) for entry in _listed(hints, "special")])
    for i, piece in enumerate(products):
        jobs[i * count // len(products)].append(f"Rows {piece}")

    rows = _pieces([str(tuple(row)) for row in _rows(hints)])
    table = f"""{HEAD}
{_joined("special", "table", rows)}
Definition arithmetic := {hints.arithmetic()}.
Definition points := {hints.points()}.
"""
    uses = f"{HEAD}From Hirz Require Import Table{m}.\n"
    parts = []
    for i, part in enumerate(jobs):
        text = f"""{uses}
{_joined("part", "list job", [f"[{job}]" for job in part])}
Lemma done : part_done {m} special arithmetic points part = true.
{COMPUTE}
"""
        parts.append(Unit(f"Surfaces{m}Part{i}", text))
    names = [part.name for part in parts]
    each = " ".join(f"apply Forall_cons; [exact {name}.done |]." for name in names)
    theorem = f"""{uses}From Hirz Require {" ".join(names)}.

Definition special_{m} : table := special.
Definition hints_{m} :=
  Hints arithmetic points {hints.number("limit")} [{"; ".join(f"{name}.part" for name in names)}].

Lemma complete_{m} : complete {m} special hints_{m} = true.
{COMPUTE}

Lemma checked_{m} : check {m} special_{m} hints_{m} = true.
Proof.
apply (check_parts complete_{m}). cbn [hints_{m} hint_parts hint_arithmetic hint_points].
{each} apply Forall_nil.
Qed.

Theorem surfaces_{m} : surface_theorem {m} special_{m}.
Proof. exact (check_sound checked_{m}). Qed.

Theorem rows_{m} : rows_theorem {m} special_{m}.
Proof. exact (check_rows checked_{m}). Qed.
"""
    module = f"Surfaces{m}"
    statement = f"{module}.surfaces_{m} : Statement.surface_theorem {m} {module}.special_{m}"
    return [[Unit(f"Table{m}", table)], parts, [Unit(module, theorem)]], statement
