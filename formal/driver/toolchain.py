"""Finds the versions of Coq and MathComp, and refuses those that will not do."""

from __future__ import annotations

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from errors import FAILURE, Stop
from files import sha256

NEEDED = (
    "it needs Coq 8.16.1 or later, and MathComp from 1.15 to 1.x with its algebra, field and zify"
    " libraries; see docs/formal.md"
)


@dataclass(frozen=True)
class Toolchain:
    coq: str
    mathcomp: str
    digest: str  # changes if either is built again


def is_trusted_coq(version: str) -> bool:
    """8.16.0 has a fault in its primitive arrays by which a false theorem can be proved."""
    return _numbers(version) >= (8, 16, 1)


def installed_toolchain() -> Toolchain:
    try:
        version = "".join(_ask("coqc", "--print-version").split()[:1])
        if not is_trusted_coq(version):
            why = "is unsound for primitive arrays" if version == "8.16.0" else "is too old"
            raise Stop(FAILURE, f"Coq {version} {why}: {NEEDED}")
        where = Path(_ask("coqc", "-where").strip())
    except (OSError, subprocess.CalledProcessError) as error:
        raise Stop(FAILURE, f"coqc does not run ({error}): {NEEDED}") from error
    roots = [*map(Path, os.environ.get("COQPATH", "").split(os.pathsep)), where / "user-contrib"]
    first = _digest_of_first([root / "mathcomp/ssreflect/ssrnat.vo" for root in roots])
    # MathComp does not tell its version, so outside Debian one of its files is named by hash.
    mathcomp = _debian_mathcomp(where) or first[:12] or "unknown"
    prelude = _digest_of_first([where / "theories/Init/Prelude.vo"])
    return Toolchain(version, mathcomp, sha256(" ".join([version, mathcomp, prelude, first])))


def _numbers(version: str) -> tuple[int, ...]:
    found = re.match(r"[0-9]+(\.[0-9]+)*", version)
    return tuple(map(int, found[0].split("."))) if found else ()


def _ask(*command: str) -> str:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


def _digest_of_first(files: list[Path]) -> str:
    return next((sha256(file.read_bytes()) for file in files if file.exists()), "")


def _debian_mathcomp(where: Path) -> str:
    if not str(where).startswith("/usr/lib/"):
        return ""
    try:
        version = _ask("dpkg-query", "-W", "-f", "${Version}", "libcoq-mathcomp-algebra")
    except (OSError, subprocess.CalledProcessError):
        return ""
    if version and not (1, 15) <= _numbers(version) < (2,):
        raise Stop(FAILURE, f"MathComp is {version}, but {NEEDED}")
    return version
