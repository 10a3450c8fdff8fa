"""Compiles Coq files in one directory, each only if its text or what it imports has changed."""

from __future__ import annotations

import fcntl
import hashlib
import json
import os
import re
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from errors import FAILURE, INCOMPLETE, REJECTED, Stop

QUIET = ["-w", "-notation-overridden,-ambiguous-paths,-redundant-canonical-projection"]
# Coq's own young heap, with less room for garbage: a third less memory in about the same time.
COLLECTOR = {"OCAMLRUNPARAM": "s=32M,o=60"}


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def replace_file(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f"{path.name}.{os.getpid()}.hirz-tmp")
    unfinished.write_text(text, encoding="utf-8")
    unfinished.replace(path)


@dataclass(frozen=True)
class Unit:
    name: str
    text: str

    def imports(self) -> list[str]:
        lines = re.findall(r"^From Hirz Require (?:Import )?([\w ]+)\.$", self.text, re.MULTILINE)
        return [name for line in lines for name in line.split()]


@dataclass(frozen=True)
class Compiled:
    key: str  # of the text, the imports and the versions
    seconds: float
    peak_mib: int
    output: str


class Coq:
    def __init__(self, directory: Path) -> None:
        self.directory = directory
        self.compiled: dict[str, Compiled] = {}
        self._running: set[int] = set()
        self._stopping = False
        self._lock = threading.Lock()
        directory.mkdir(parents=True, exist_ok=True)
        try:
            self.version = _ask("coqc", "--print-version").split()[0]
            where = Path(_ask("coqc", "-where").strip())
        except (OSError, subprocess.CalledProcessError) as error:
            raise Stop(FAILURE, f"coqc does not run ({error}); see docs/formal.md") from error
        self.mathcomp = _mathcomp_version(where)

    def compile(self, unit: Unit, again: bool = False) -> Compiled:
        """What it imports must have been compiled by this object."""
        keys = [self.compiled[name].key for name in unit.imports()]
        key = sha256("\n".join([self.version, self.mathcomp, *keys, unit.text]))
        # The shards of a job array share the directory.
        with open(self.directory / f"{unit.name}.lock", "w", encoding="utf-8") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            done = None if again else self.stored(unit.name, key)
            self.compiled[unit.name] = done or self._run(unit, key)
        return self.compiled[unit.name]

    def stored(self, name: str, key: str) -> Compiled | None:
        try:
            found = Compiled(**json.loads((self.directory / f"{name}.done").read_text("utf-8")))
        except (OSError, ValueError, TypeError):
            return None
        return found if found.key == key and (self.directory / f"{name}.vo").exists() else None

    def stop(self) -> None:
        with self._lock:
            self._stopping = True
            for process in self._running:
                os.kill(process, 15)

    def _run(self, unit: Unit, key: str) -> Compiled:
        stamp = self.directory / f"{unit.name}.done"
        log = self.directory / f"{unit.name}.log"
        stamp.unlink(missing_ok=True)
        replace_file(self.directory / f"{unit.name}.v", unit.text)
        command = ["coqc", "-q", "-noglob", *QUIET, "-Q", ".", "Hirz", f"{unit.name}.v"]
        with open(log, "w", encoding="utf-8") as out, self._lock:
            if self._stopping:
                raise Stop(INCOMPLETE, "stopped early")
            process = subprocess.Popen(
                command,
                cwd=self.directory,
                env={**COLLECTOR, **os.environ},
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=out,
            )
            self._running.add(process.pid)
        # It stays unreaped, and so keeps its number, until it has left the set.
        os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
        with self._lock:
            self._running.remove(process.pid)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
        output = log.read_text("utf-8", "replace")
        if status != 0:
            raise self._failure(unit.name, status, output)
        peak = usage.ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)
        done = Compiled(key, round(usage.ru_utime + usage.ru_stime, 1), peak, output)
        replace_file(stamp, json.dumps(done.__dict__))
        return done

    def _failure(self, name: str, status: int, output: str) -> Stop:
        if os.WIFSIGNALED(status):
            # An interrupt reaches Coq at the same time as this program.
            time.sleep(0.2)
            if self._stopping:
                return Stop(INCOMPLETE, "stopped early")
            number = os.WTERMSIG(status)
            return Stop(FAILURE, f"signal {number} ended Coq on {name}: is memory short?")
        if "User interrupt" in output:
            return Stop(INCOMPLETE, "stopped early")
        said = " ".join(output.split())[:300]
        code = REJECTED if '"true = true"' in output else FAILURE
        return Stop(code, f"Coq did not accept {self.directory / name}.v: {said}")


def _ask(*command: str) -> str:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


def _mathcomp_version(where: Path) -> str:
    """MathComp does not tell its version, so outside Debian its first library is named by hash."""
    try:
        return _ask("dpkg-query", "-W", "-f", "${Version}", "libcoq-mathcomp-algebra") or "unknown"
    except (OSError, subprocess.CalledProcessError):
        library = where / "user-contrib/mathcomp/ssreflect/ssrnat.vo"
        if not library.exists():
            return "unknown"
        return hashlib.sha256(library.read_bytes()).hexdigest()[:12]
