"""Takes each m from its hints to its record."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import records
import surfaces
import view
from assumptions import allowed_assumptions, audit
from coq import Coq
from errors import FAILURE, INCOMPLETE, Stop
from files import replace_file
from hints import Hints, read_hints
from library import SOURCES, Library
from store import Compiled
from theorem import DATA, theorem_of
from units import Unit


@dataclass(frozen=True)
class Options:
    plane: bool
    out: Path
    hints: Path | None
    jobs: int
    quiet: bool


class Checking:
    def __init__(self, options: Options, library: Library, coq: Coq) -> None:
        self.options = options
        self.library = library
        self.coq = coq
        coq.find_imports(library.units)
        self._stages = library.stages(coq.imports)
        # More threads than cores wait here, so that the parts of one m and several m fill them.
        self._cores = threading.Semaphore(options.jobs)
        self._view = threading.Lock()

    def note(self, text: str) -> None:
        if not self.options.quiet:
            sys.stderr.write(f"formal: {text}\n")

    def build_library(self) -> None:
        self.note(f"the library is in {self.coq.directory}; a first build takes a few minutes")
        self.note(f"processes of Coq at once: {self.options.jobs}")
        view.remove_stale(self.coq.directory, SOURCES)
        for stage in self._stages:
            self._compile_all(stage, False)
        self._show(self.library.units)

    def check(self, m: int) -> None:
        hints = self._hints(m)
        theorem = theorem_of(hints, self.library)
        units = [unit for stage in theorem.stages for unit in stage]
        auditing = audit(units[-1].name, theorem.statement)
        self.coq.find_imports([*units, auditing])
        parts = [p for stage in theorem.stages for p in self._compile_all(stage, len(stage) > 1)]
        with self._cores:
            said = self.coq.compile(auditing, keep=False).output
        seconds = round(sum(part.seconds for part in parts), 1)
        peak = max(part.peak_mib for part in parts)
        record = {
            **theorem.keys,
            "coq": self.coq.toolchain.coq,
            "mathcomp": self.coq.toolchain.mathcomp,
            "seconds": seconds,
            "peak_mib": peak,
            "assumptions": allowed_assumptions(said),
        }
        records.write(self._place(self.options.out, m), record, hints.text)
        self._show(units)
        self.note(f"m = {m} is accepted: {seconds} s of one core, {peak} MiB")

    def _place(self, root: Path, m: int) -> Path:
        return records.place_of(root, m, self.options.plane)

    def _show(self, units: list[Unit]) -> None:
        if Library(self.options.plane).digest != self.library.digest:
            sys.stderr.write("formal: the sources have changed; this run checks the earlier ones\n")
            return
        with self._view:
            for unit in units:
                view.link(self.coq.directory, unit.name, self.coq.places[unit.name])
            view.remove_stale(self.coq.directory, SOURCES)

    def _compile_all(self, units: list[Unit], tell: bool) -> list[Compiled]:
        def one(unit: Unit) -> Compiled:
            with self._cores:
                done = self.coq.compile(unit)
            if tell:
                self.note(f"{unit.name}, of {len(units)} parts: {done.seconds} s")
            return done

        with ThreadPoolExecutor(self.options.jobs) as pool:
            return list(pool.map(one, units))

    def _hints(self, m: int) -> Hints:
        """Those that were named, or kept from before, or published; failing those, new ones."""
        kept = self._place(self.options.out, m) / records.HINTS
        candidates = [kept, self._place(DATA, m) / records.HINTS]
        path = self.options.hints or next((path for path in candidates if path.exists()), None)
        if path is None:
            with self._cores:
                replace_file(kept, self._proposed(m))
            path = kept
        return read_hints(path, m, self.options.plane)

    def _proposed(self, m: int) -> str:
        self.note(f"m = {m} has no hints yet, so hirz looks for some")
        run = SOURCES.parent / "run"
        program = os.environ.get("HIRZ") or (str(run) if run.exists() else shutil.which("hirz"))
        if not program:
            raise Stop(FAILURE, "hirz is not on the PATH, and HIRZ is not set")
        command = [program, "hints", str(m), "--no-mpi", "--quiet"]
        certificate = surfaces.published_certificate(self._place(DATA, m))
        if self.options.plane:
            command.append("--plane")
        elif certificate:
            command += ["--certificate", str(certificate)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        if done.returncode != 0:
            raise Stop(done.returncode if done.returncode > 0 else INCOMPLETE, done.stderr.strip())
        return done.stdout
