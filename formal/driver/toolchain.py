"""Finds the versions of Coq and MathComp, and refuses those that will not do."""

from __future__ import annotations

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from errors import FAILURE, Stop
from files import sha256

NEEDED = (
    "it needs Coq 8.16.1 or later, and MathComp 1.15 or later with its algebra, field and zify"
    " libraries; see docs/formal.md"
)


@dataclass(frozen=True)
class Toolchain:
    coq: str
    mathcomp: str
    mathcomp_major: int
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
    # Rocq 9 has renamed the variable, and Coq does not read the new one.
    names = ["ROCQPATH", "COQPATH"] if _numbers(version) >= (9,) else ["COQPATH"]
    paths = [path for name in names for path in os.environ.get(name, "").split(os.pathsep) if path]
    roots = [*map(Path, paths), where / "user-contrib"]
    # MathComp 2.5 has renamed the folder.
    folders = [root / "mathcomp" / name for root in roots for name in ("boot", "ssreflect")]
    first = _digest_of_first([folder / "ssrnat.vo" for folder in folders])
    # MathComp does not tell its version, so outside Debian one of its files is named by hash.
    mathcomp = _debian_mathcomp(where) or first[:12] or "unknown"
    prelude = _digest_of_first([where / "theories/Init/Prelude.vo"])
    digest = sha256(" ".join([version, mathcomp, prelude, first]))
    return Toolchain(version, mathcomp, _major_by_trial(), digest)


def _major_by_trial() -> int:
    """MathComp 2 has its structures from Hierarchy Builder, which gives each an axioms_."""
    with tempfile.TemporaryDirectory() as place:
        trial = "From mathcomp Require Import eqtype. Check Equality.axioms_."
        Path(place, "Trial.v").write_text(trial, "utf-8")
        done = subprocess.run(["coqc", "-q", "Trial.v"], cwd=place, capture_output=True)
    return 2 if done.returncode == 0 else 1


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
    if version and _numbers(version) < (1, 15):
        raise Stop(FAILURE, f"MathComp is {version}, but {NEEDED}")
    return version
