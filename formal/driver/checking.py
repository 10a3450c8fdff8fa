"""Takes each m from its hints to its record."""

from __future__ import annotations

import itertools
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
from kinds import STRIP, SURFACES
from library import SOURCES, Library
from store import Compiled
from theorem import DATA, theorem_of
from units import Unit


@dataclass(frozen=True)
class Options:
    out: Path
    hints: Path | None
    jobs: int
    quiet: bool
    parts: slice | None  # the share of one shard, if the parts of one m are shared out


class Checking:
    def __init__(self, options: Options, library: Library, coq: Coq) -> None:
        self.options = options
        self.library = library
        self.coq = coq
        self._kind = library.kind
        self._units = library.units(coq.toolchain.mathcomp_major)
        coq.find_imports(self._units)
        self._stages = library.stages(self._units, coq.imports)
        self._built: list[Compiled] = []
        # More threads than cores wait here, so that the parts of one m and several m fill them.
        self._cores = threading.Semaphore(options.jobs)
        self._view = threading.Lock()

    def note(self, text: str) -> None:
        if not self.options.quiet:
            sys.stderr.write(f"formal: {text}\n")

    def build_library(self) -> None:
        self.note(f"the library is in {self.coq.directory}; a first build takes a few minutes")
        self.note(f"processes of Coq at once: {self.options.jobs}")
        view.remove_stale(self.coq.directory, self.coq.toolchain.mathcomp_major)
        self._built = [done for stage in self._stages for done in self._compile_all(stage, False)]
        self._show(self._units)

    def check(self, m: int) -> None:
        hints = None if self._kind is STRIP else self._hints(m)
        theorem = theorem_of(hints, self.library)
        units = [unit for stage in theorem.stages for unit in stage]
        auditing = audit(theorem.statement)
        self.coq.find_imports([*units, auditing])
        if self.options.parts and not self._share_completes(theorem.stages, self.options.parts):
            return
        parts = [p for stage in theorem.stages for p in self._compile_all(stage, len(stage) > 1)]
        # The strip has no files but its library.
        parts = parts or self._built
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
        records.write(self._kind.place(self.options.out, m), record, hints.text if hints else None)
        self._show(units)
        self.note(f"{self._kind.subject(str(m))} is accepted: {seconds} s of one core, {peak} MiB")

    def _share_completes(self, stages: list[list[Unit]], share: slice) -> bool:
        """Compiles one shard's parts. The shard that finds all others done writes the record."""
        common, parts, _ = stages
        self._compile_all(common, False)
        self._compile_all(parts[share], True)
        return all(self.coq.is_stored(part) for part in parts)

    def _show(self, units: list[Unit]) -> None:
        if Library(self._kind).digest != self.library.digest:
            sys.stderr.write("formal: the sources have changed; this run checks the earlier ones\n")
            return
        with self._view:
            for unit in units:
                view.link(self.coq.directory, unit.name, self.coq.places[unit.name])
            view.remove_stale(self.coq.directory, self.coq.toolchain.mathcomp_major)

    def _compile_all(self, units: list[Unit], tell: bool) -> list[Compiled]:
        finished = itertools.count(1)

        def one(unit: Unit) -> Compiled:
            with self._cores:
                done = self.coq.compile(unit)
            if tell:
                self.note(f"{next(finished)} of {len(units)} parts: {unit.name}, {done.seconds} s")
            return done

        with ThreadPoolExecutor(self.options.jobs) as pool:
            return list(pool.map(one, units))

    def _hints(self, m: int) -> Hints:
        """Those that were named, or kept from before, or published; failing those, new ones."""
        kept = self._kind.place(self.options.out, m) / records.HINTS
        candidates = [kept, self._kind.place(DATA, m) / records.HINTS]
        path = self.options.hints or next((path for path in candidates if path.exists()), None)
        if path is None:
            with self._cores:
                replace_file(kept, self._proposed(m))
            path = kept
        return read_hints(path, m, self._kind)

    def _proposed(self, m: int) -> str:
        self.note(f"m = {m} has no hints yet, so hirz looks for some")
        run = SOURCES.parent / "run"
        program = os.environ.get("HIRZ") or (str(run) if run.exists() else shutil.which("hirz"))
        if not program:
            raise Stop(FAILURE, "hirz is not on the PATH, and HIRZ is not set")
        command = [program, "hints", str(m), "--no-mpi", "--quiet"]
        certificate = surfaces.published_certificate(self._kind.place(DATA, m))
        if self._kind is not SURFACES:
            command.append(f"--{self._kind.name}")
        elif certificate:
            command += ["--certificate", str(certificate)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        if done.returncode != 0:
            raise Stop(done.returncode if done.returncode > 0 else INCOMPLETE, done.stderr.strip())
        return done.stdout
