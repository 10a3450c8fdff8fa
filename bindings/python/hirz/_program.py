"""Runs the program hirz, and reads its JSON."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import warnings
from pathlib import Path
from typing import Any, Sequence


class HirzError(Exception):
    """hirz refused the input, or did not finish."""

    def __init__(self, message: str, exit_code: int) -> None:
        super().__init__(message)
        self.exit_code = exit_code


class HirzWarning(UserWarning):
    """A note of hirz, such as another reading of the input."""


def _program() -> str:
    """HIRZ, or the hirz that was installed with this module, or the one on the PATH."""
    if os.environ.get("HIRZ"):
        return os.environ["HIRZ"]
    here = Path(__file__).resolve().parent
    by_cmake = here.match("lib/python3/dist-packages/hirz")
    found = shutil.which(str(here.parents[3] / "bin/hirz")) if by_cmake else None
    found = found or shutil.which("hirz")
    if found is None:
        raise FileNotFoundError("hirz is not on the PATH, and HIRZ is not set")
    return found


def warn(text: str) -> None:
    """Points at the first caller outside this package."""
    level = 1
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    warnings.warn(text, HirzWarning, stacklevel=level)


def run(
    command: str, flags: list[str], words: Sequence[str], lines: str = ""
) -> list[dict[str, Any]]:
    done = subprocess.run(
        [_program(), command, "--json", "--quiet", "--no-mpi", *flags, "--", *words],
        input=lines,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    # Exit 1 is an answer too: not decided. So is exit 2, where a limit has left only some of the
    # answers undecided; hilbert prints nothing before it has them all.
    at_limit = '"refused":' in done.stdout or (command == "hilbert" and done.stdout != "")
    if done.returncode not in ((0, 1, 2) if at_limit else (0, 1)):
        raise HirzError(done.stderr.strip(), done.returncode)
    for line in done.stderr.splitlines():
        warn(line[len("hirz: "):] if line.startswith("hirz: ") else line)
    return [json.loads(line, parse_int=_long_integer) for line in done.stdout.splitlines()]


def _long_integer(digits: str) -> int:
    """Python refuses to convert more than 4,300 digits at once."""
    if len(digits) <= 4000:
        return int(digits)
    low = int(digits[-4000:])
    high = _long_integer(digits[:-4000].lstrip("-") or "0")
    size: int = high * 10**4000 + low
    return -size if digits.startswith("-") else size
