"""Runs Coq on one file at a time, in a new directory that holds only what the file imports."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import threading
import time
from pathlib import Path

import store
from errors import FAILURE, INCOMPLETE, REJECTED, Stop
from files import sha256, unfinished
from store import Compiled
from toolchain import installed_toolchain
from units import Unit, imports_of

# The warnings differ from version to version, and would stand before the list of assumptions.
QUIET = ["-w", "none"]
# Coq's own young heap, with less room for garbage: a third less memory in about the same time.
COLLECTOR = {"OCAMLRUNPARAM": "s=32M,o=60"}


class Coq:
    def __init__(self, directory: Path) -> None:
        self.toolchain = installed_toolchain()
        self.directory = directory.resolve()
        self.imports: dict[str, list[str]] = {}
        self.places: dict[str, Path] = {}
        self._compiled: dict[str, Compiled] = {}
        self._running: set[int] = set()
        self._stopping = False
        self._lock = threading.Lock()

    def find_imports(self, units: list[Unit]) -> None:
        """Of many files at once, which is quicker than leaving it to `compile`."""
        self.imports.update(imports_of(units, list(self.imports)))

    def is_stored(self, unit: Unit) -> bool:
        """Whether `compile` would have nothing to do."""
        return store.find(self._base(unit)[0])[1] is not None

    def compile(self, unit: Unit, keep: bool = True) -> Compiled:
        """What it imports must have been compiled by this object. What is kept is not run again."""
        base, needs = self._base(unit)
        place, done = store.find(base) if keep else (base, None)
        if done is None:
            work = unfinished(base)
            done = self._compile_in(work, unit, needs)
            if keep:
                place, done = store.keep(work, done, base)
            shutil.rmtree(work, ignore_errors=True)
        self.places[unit.name] = place
        self._compiled[unit.name] = done
        return done

    def stop(self) -> None:
        with self._lock:
            self._stopping = True
            for process in self._running:
                os.kill(process, 15)

    def _base(self, unit: Unit) -> tuple[Path, dict[str, str]]:
        """Its name in the store, and the digests of all that it imports."""
        if unit.name not in self.imports:
            self.find_imports([unit])
        needs = {}
        for name in self.imports[unit.name]:
            needs.update({**self._compiled[name].needs, name: self._compiled[name].digest})
        key = sha256(json.dumps([self.toolchain.digest, needs, unit.text], sort_keys=True))
        return self.directory / store.STORE / f"{unit.name}-{key[:32]}", needs

    def _compile_in(self, work: Path, unit: Unit, needs: dict[str, str]) -> Compiled:
        work.mkdir(parents=True)
        (work / f"{unit.name}.v").write_bytes(unit.text.encode())
        for name in needs:
            (work / f"{name}.vo").symlink_to(Path("..", self.places[name].name, f"{name}.vo"))
        try:
            seconds, peak, output = self._run(work, unit.name)
        except Stop as error:
            # A file that Coq has refused stays, so that it can be looked at.
            if error.code == INCOMPLETE:
                shutil.rmtree(work, ignore_errors=True)
            raise
        for name in needs:
            (work / f"{name}.vo").unlink()
        digest = sha256((work / f"{unit.name}.vo").read_bytes())
        return Compiled(unit.name, sha256(unit.text), digest, needs, seconds, peak, output)

    def _run(self, work: Path, name: str) -> tuple[float, int, str]:
        """The seconds, the peak in MiB, and what Coq said."""
        log = work / f"{name}.log"
        command = ["coqc", "-q", "-noglob", *QUIET, "-Q", ".", "Hirz", f"{name}.v"]
        with open(log, "w", encoding="utf-8") as out, self._lock:
            if self._stopping:
                raise Stop(INCOMPLETE, "stopped early")
            process = subprocess.Popen(
                command,
                cwd=work,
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
            raise self._failure(work / f"{name}.v", status, output)
        peak = usage.ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)
        return round(usage.ru_utime + usage.ru_stime, 1), peak, output

    def _failure(self, file: Path, status: int, output: str) -> Stop:
        if os.WIFSIGNALED(status):
            # An interrupt reaches Coq at the same time as this program.
            time.sleep(0.2)
            if self._stopping:
                return Stop(INCOMPLETE, "stopped early")
            number = os.WTERMSIG(status)
            return Stop(FAILURE, f"signal {number} ended Coq on {file.stem}: is memory short?")
        if "User interrupt" in output:
            return Stop(INCOMPLETE, "stopped early")
        said = " ".join(output.split())[:300]
        code = REJECTED if '"true = true"' in output else FAILURE
        return Stop(code, f"Coq did not accept {file}: {said}")
