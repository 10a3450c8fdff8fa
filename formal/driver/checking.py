"""Takes each m from its hints to its record."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import plane
import surfaces
from assumptions import allowed_assumptions, audit
from coq import Compiled, Coq, Unit, replace_file, sha256
from errors import BAD_INPUT, FAILURE, INCOMPLETE, Stop
from hints import Hints
from library import SOURCES, Library

DATA = SOURCES.parent / "data"


@dataclass(frozen=True)
class Options:
    plane: bool
    out: Path
    hints: Path | None
    jobs: int
    quiet: bool


class Checking:
    def __init__(self, options: Options, coq: Coq) -> None:
        self.options = options
        self.coq = coq
        self.library = Library(options.plane)
        # More threads than cores wait here, so that the parts of one m and several m fill them.
        self._cores = threading.Semaphore(options.jobs)

    def note(self, text: str) -> None:
        if not self.options.quiet:
            sys.stderr.write(f"formal: {text}\n")

    def place(self, root: Path, m: int) -> Path:
        return root / (f"plane/m{m:03}" if self.options.plane else f"certificates/m{m:02}")

    def build_library(self) -> None:
        self.note(f"the library is in {self.coq.directory}; a first build takes a few minutes")
        for stage in self.library.stages():
            self._compile_all(stage, False)

    def check(self, m: int) -> None:
        hints = self._hints(m)
        table: dict[str, object] = {}
        if self.options.plane:
            stages, statement = plane.units(hints)
        else:
            table = surfaces.compared_table(hints, self.place(DATA, m))
            stages, statement = surfaces.units(hints)
        parts = [done for stage in stages for done in self._compile_all(stage, len(stage) > 1)]
        module = stages[-1][0].name
        with self._cores:
            said = self.coq.compile(audit(module, statement), again=True).output
        seconds = round(sum(part.seconds for part in parts), 1)
        peak = max(part.peak_mib for part in parts)
        record = {
            "format": "hirz-coq",
            "version": 1,
            "m": m,
            "plane": self.options.plane,
            "theorem": statement,
            "sources": self.library.digest,
            "hints": sha256(hints.text),
            **table,
            "coq": self.coq.version,
            "mathcomp": self.coq.mathcomp,
            "seconds": seconds,
            "peak_mib": peak,
            "assumptions": allowed_assumptions(said),
        }
        lines = ",\n".join(f'"{key}": {json.dumps(value)}' for key, value in record.items())
        replace_file(self.place(self.options.out, m) / "hints.json", hints.text)
        replace_file(self.place(self.options.out, m) / "coq.json", f"{{\n{lines}\n}}\n")
        self.note(f"m = {m} is accepted: {seconds} s of one core, {peak} MiB")

    def require_record(self, m: int) -> None:
        """Of a job array, without Coq's work."""
        place = self.place(self.options.out, m)
        try:
            record = json.loads((place / "coq.json").read_text("utf-8"))
            hints = sha256((place / "hints.json").read_bytes().decode())
            found = (record["m"], record["plane"], record["sources"], record["hints"])
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise Stop(INCOMPLETE, f"{place} has no record that can be read") from error
        if found != (m, self.options.plane, self.library.digest, hints):
            raise Stop(INCOMPLETE, f"the record in {place} is of other sources or hints")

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
        kept = self.place(self.options.out, m) / "hints.json"
        candidates = [kept, self.place(DATA, m) / "hints.json"]
        path = self.options.hints or next((path for path in candidates if path.exists()), None)
        if path is None:
            with self._cores:
                replace_file(kept, self._proposed(m))
            path = kept
        try:
            return Hints(path.read_bytes().decode(), str(path), m, self.options.plane)
        except (OSError, UnicodeError) as error:
            raise Stop(BAD_INPUT, f"cannot read {path}: {error}") from error

    def _proposed(self, m: int) -> str:
        self.note(f"m = {m} has no hints yet, so hirz looks for some")
        run = SOURCES.parent / "run"
        program = os.environ.get("HIRZ") or (str(run) if run.exists() else shutil.which("hirz"))
        if not program:
            raise Stop(FAILURE, "hirz is not on the PATH, and HIRZ is not set")
        command = [program, "hints", str(m), "--no-mpi", "--quiet"]
        certificate = surfaces.published_certificate(self.place(DATA, m))
        if self.options.plane:
            command.append("--plane")
        elif certificate:
            command += ["--certificate", str(certificate)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        if done.returncode != 0:
            raise Stop(done.returncode if done.returncode > 0 else INCOMPLETE, done.stderr.strip())
        return done.stdout
