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
from library import SOURCES, Library
from resources import processes
from theorem import DATA, require_record

LARGEST_M = 200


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
    add("range", type=multiplicities, metavar="M|A..B")
    add("--plane", action="store_true", help="the theorem in the plane, not that on surfaces")
    add("--out", type=path, metavar="DIR", help="for hints and records (default BUILD/records)")
    add("--build", type=path, default=build, help="for Coq's files (default build/formal)")
    add("--hints", type=path, metavar="FILE", help="for one m, in place of the published ones")
    add("--jobs", type=int, metavar="N", help="processes of Coq at once")
    add("--shard", type=shard, metavar="I/K", help="only every K-th m, from the I-th on")
    add("--records", action="store_true", help="only see that --out has a record of each m")
    add("--quiet", action="store_true", help="show no progress")
    arguments = parser.parse_args()
    no_jobs = arguments.jobs is not None and arguments.jobs < 1
    if no_jobs or (arguments.hints and len(arguments.range) > 1):
        parser.error("--jobs is at least 1, and --hints is for one m")
    arguments.out = arguments.out or arguments.build / "records"
    return arguments


def spelled(values: list[int]) -> str:
    if len(values) > 1 and values == list(range(values[0], values[-1] + 1)):
        return f"{values[0]}..{values[-1]}"
    return ", ".join(map(str, values[:8])) + (", ..." if len(values) > 8 else "") or "none"


def as_stop(error: Exception) -> Stop:
    return error if isinstance(error, Stop) else Stop(FAILURE, str(error))


def failures_of(work: Callable[[int], None], values: list[int], jobs: int) -> dict[int, Stop]:
    failed = {}

    def one(m: int) -> None:
        try:
            work(m)
        except (Stop, OSError) as error:
            failed[m] = as_stop(error)
            if str(error) != "stopped early":
                sys.stderr.write(f"formal: m = {m}: {error}\n")

    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(one, values))
    return failed


def check_all(arguments: argparse.Namespace, values: list[int]) -> dict[int, Stop]:
    plane, out = arguments.plane, arguments.out
    library = Library(plane)
    if arguments.records:
        return failures_of(lambda m: require_record(out, m, plane, library), values, 1)
    coq = Coq(arguments.build)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGUSR1):
        signal.signal(number, lambda *_: coq.stop())
    peaks = [records.read(records.place_of(DATA, m, plane)).get("peak_mib") for m in values]
    jobs = processes(arguments.jobs, max((p for p in peaks if isinstance(p, int)), default=0))
    checking = Checking(Options(plane, out, arguments.hints, jobs, arguments.quiet), library, coq)

    def withdraw_after(work: Callable[[], None], affected: list[int]) -> None:
        try:
            work()
        except (Stop, OSError) as error:
            for m in affected if as_stop(error).code in (REJECTED, FAILURE) else []:
                place = records.place_of(out, m, plane)
                if records.withdraw(place, library.digest):
                    sys.stderr.write(f"formal: the record is now {place / records.WITHDRAWN}\n")
            raise

    withdraw_after(checking.build_library, values)
    return failures_of(lambda m: withdraw_after(lambda: checking.check(m), [m]), values, jobs)


def verdict(arguments: argparse.Namespace) -> tuple[int, str]:
    values = list(arguments.range[arguments.shard or slice(None)])
    try:
        failed = check_all(arguments, values)
    except (Stop, OSError) as error:
        sys.stderr.write(f"formal: {error}\n")
        failed = dict.fromkeys(values or [0], as_stop(error))
    codes = {stop.code for stop in failed.values()}
    where = "in the plane" if arguments.plane else "on surfaces"
    left = f"m = {spelled(sorted(failed))} {where}"
    if codes == {INCOMPLETE}:
        return INCOMPLETE, f"INCOMPLETE: {left} is not checked; the same command resumes."
    if codes:
        code = REJECTED if REJECTED in codes else max(codes - {INCOMPLETE})
        return code, f"NOT CHECKED: {left}: Coq has proved nothing there."
    scope = "nine or more points" if arguments.plane else "outside the strip b <= m+1"
    who = "records say that Coq" if arguments.records else "Coq"
    word = "PART" if arguments.shard else "CHECKED"
    return 0, f"{word}: m = {spelled(values)}: {who} accepted the theorem {where} ({scope})."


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
