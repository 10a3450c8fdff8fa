"""./run formal: has Coq check the theorem for each m of a range (docs/formal.md)."""

from __future__ import annotations

import argparse
import os
import re
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

import records
from checking import Checking, Options
from coq import Coq
from errors import FAILURE, INCOMPLETE, REJECTED, Stop
from kinds import MIXED, MIXED_IN_PLANE, PLANE, STRIP, SURFACES, Kind
from library import SOURCES, Library
from resources import processes
from theorem import DATA, require_record

LARGEST_M = SURFACES.largest_m


def multiplicities(text: str) -> range:
    found = re.fullmatch(r"([0-9]{1,9})(?:\.\.([0-9]{1,9}))?", text)
    first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
    if not 2 <= first <= last <= LARGEST_M:
        raise argparse.ArgumentTypeError(f"'{text}' is not M or A..B, from 2 to {LARGEST_M}")
    return range(first, last + 1)


def shard(text: str) -> slice:
    found = re.fullmatch(r"([0-9]{1,9})/([0-9]{1,9})", text)
    if not found or int(found[1]) >= int(found[2]):
        raise argparse.ArgumentTypeError(f"'{text}' is not I/K with 0 <= I < K")
    return slice(int(found[1]), None, int(found[2]))


def path(text: str) -> Path:
    """An unset variable of a script must not stand for the current directory."""
    if not text:
        raise argparse.ArgumentTypeError("it is empty")
    return Path(text)


def parse_arguments() -> argparse.Namespace:
    build = SOURCES.parent / "build/formal"
    parser = argparse.ArgumentParser(prog="./run formal", description=__doc__, allow_abbrev=False)
    add = parser.add_argument
    add("range", type=multiplicities, metavar="M|A..B", nargs="?", help="for all but --strip")
    parser.set_defaults(kind=SURFACES)
    theorems = parser.add_mutually_exclusive_group()
    for kind, words in (
        (PLANE, "the theorem in the plane, not that on surfaces"),
        (MIXED, "the theorem for all multiplicities up to M"),
        (STRIP, "the formula for b <= m+1, for every m at once"),
    ):
        theorems.add_argument(
            f"--{kind.name}", dest="kind", action="store_const", const=kind, help=words
        )
    add("--out", type=path, metavar="DIR", help="for hints and records (default BUILD/records)")
    add("--build", type=path, default=build, help="for Coq's files (default build/formal)")
    add("--hints", type=path, metavar="FILE", help="for one m, in place of the published ones")
    add("--jobs", type=int, metavar="N", help="processes of Coq at once")
    add("--shard", type=shard, metavar="I/K", help="only every K-th m, or part of --mixed")
    add("--records", action="store_true", help="only see that --out has a record of each m")
    add("--quiet", action="store_true", help="show no progress")
    arguments = parser.parse_args()
    if arguments.kind is STRIP:
        if arguments.range or arguments.hints or arguments.shard:
            parser.error("--strip is for every m at once, and takes no M, --hints or --shard")
        arguments.range = range(1)
    elif not arguments.range:
        parser.error("M or A..B is required")
    values = arguments.range
    if arguments.kind is MIXED and (len(values) > 1 or values[0] > MIXED.largest_m):
        parser.error(f"--mixed takes one M, up to {MIXED.largest_m}; it covers all smaller ones")
    no_jobs = arguments.jobs is not None and arguments.jobs < 1
    if no_jobs or (arguments.hints and len(values) > 1):
        parser.error("--jobs is at least 1, and --hints is for one m")
    arguments.out = arguments.out or arguments.build / "records"
    return arguments


def spelled(values: list[int]) -> str:
    if len(values) > 1 and values == list(range(values[0], values[-1] + 1)):
        return f"{values[0]}..{values[-1]}"
    return ", ".join(map(str, values[:8])) + (", ..." if len(values) > 8 else "") or "none"


def as_stop(error: Exception) -> Stop:
    return error if isinstance(error, Stop) else Stop(FAILURE, str(error))


def failures_of(
    work: Callable[[int], None], kind: Kind, values: list[int], jobs: int
) -> dict[int, Stop]:
    failed = {}

    def one(m: int) -> None:
        try:
            work(m)
        except (Stop, OSError) as error:
            failed[m] = as_stop(error)
            if str(error) != "stopped early":
                sys.stderr.write(f"formal: {kind.subject(str(m))}: {error}\n")

    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(one, values))
    return failed


def check_records(arguments: argparse.Namespace, values: list[int]) -> dict[int, Stop]:
    kind, library = arguments.kind, Library(arguments.kind)
    by_release: dict[str, list[int]] = {}

    def require(m: int) -> None:
        release = require_record(arguments.out, m, library)
        if release:
            by_release.setdefault(release, []).append(m)

    failed = failures_of(require, kind, values, 1)
    for release, older in by_release.items():
        subject = kind.subject(spelled(older))
        sys.stderr.write(f"formal: {subject}: made from the Coq sources of release {release}\n")
    return failed


def check_all(arguments: argparse.Namespace, values: list[int]) -> dict[int, Stop]:
    kind, out = arguments.kind, arguments.out
    library = Library(kind)
    coq = Coq(arguments.build)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGUSR1):
        signal.signal(number, lambda *_: coq.stop())
    peaks = [records.read(kind.place(DATA, m)).get("peak_mib") for m in values]
    jobs = processes(arguments.jobs, max((p for p in peaks if isinstance(p, int)), default=0))
    parts = arguments.shard if kind is MIXED else None
    checking = Checking(Options(out, arguments.hints, jobs, arguments.quiet, parts), library, coq)

    def withdraw_after(work: Callable[[], None], affected: list[int]) -> None:
        try:
            work()
        except (Stop, OSError) as error:
            for m in affected if as_stop(error).code in (REJECTED, FAILURE) else []:
                place = kind.place(out, m)
                if records.withdraw(place, library.knows):
                    sys.stderr.write(f"formal: the record is now {place / records.WITHDRAWN}\n")
            raise

    withdraw_after(checking.build_library, values)
    return failures_of(lambda m: withdraw_after(lambda: checking.check(m), [m]), kind, values, jobs)


def has_strip_record(out: Path) -> bool:
    try:
        require_record(out, 0, Library(STRIP))
    except (Stop, OSError):
        return False
    return True


def verdict(arguments: argparse.Namespace) -> tuple[int, str]:
    kind, share = arguments.kind, arguments.shard
    values = list(arguments.range[share] if share and kind is not MIXED else arguments.range)
    if arguments.records and kind is MIXED:
        record = records.read(kind.place(arguments.out, values[0]))
        if record.get("version") == MIXED_IN_PLANE.version:
            kind = arguments.kind = MIXED_IN_PLANE
    try:
        failed = (check_records if arguments.records else check_all)(arguments, values)
    except (Stop, OSError) as error:
        sys.stderr.write(f"formal: {error}\n")
        failed = dict.fromkeys(values or [0], as_stop(error))
    codes = {stop.code for stop in failed.values()}
    left = f"{kind.subject(spelled(sorted(failed)))} {kind.where}"
    if codes == {INCOMPLETE}:
        return INCOMPLETE, f"INCOMPLETE: {left} is not checked; the same command resumes."
    if codes:
        code = REJECTED if REJECTED in codes else max(codes - {INCOMPLETE})
        return code, f"NOT CHECKED: {left}: Coq has proved nothing there."
    subject = kind.subject(spelled(values))
    if share and kind is MIXED and not arguments.records:
        done = f"Coq accepted the parts of shard {share.start}/{share.step}"
        return 0, f"PART: {subject}: {done}. The theorem needs every shard."
    who = "records say that Coq" if arguments.records else "Coq"
    word = "PART" if share else "CHECKED"
    scope = kind.scope
    if kind is SURFACES and has_strip_record(arguments.out):
        scope = "b >= m+2; the record of the strip beside it covers b <= m+1"
    return 0, f"{word}: {subject}: {who} accepted the theorem {kind.where} ({scope})."


def main() -> int:
    if sys.version_info < (3, 8):
        sys.stderr.write("formal: it needs Python 3.8 or later\n")
        return FAILURE
    code, line = verdict(parse_arguments())
    try:
        print(line, flush=True)
    except OSError as error:
        sys.stderr.write(f"formal: cannot write standard output: {error}\n")
        os._exit(FAILURE)
    return code


sys.exit(main())
