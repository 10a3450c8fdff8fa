"""Runs of ./run formal that meet, fail or lack something. A library of two lines keeps them quick.

It proves a statement of its own, so these tests are about the driver and not about the theorem.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

SOURCE = Path(sys.argv.pop(1))
STATEMENT = "Definition plane_theorem (m : nat) : Prop := {}.\n"
CHECKER = """From Coq Require Import NArith Uint63.
From Hirz Require Import Statement.
Inductive kind := Bytes | Shrinking (a b : nat).
Record hints := Hints {{ k : kind; ps : list (int * int); s : kind; h0 : nat; h1 : nat; p : nat }}.
Definition check (m : nat) (h : hints) := andb (Nat.ltb 0 (p h)) (eqb 1 1).
Lemma check_sound {{m h}} : check m h = true -> plane_theorem m.
Proof. intros _. {}. Qed.
"""
# It logs each file, and waits before one for as long as a file of that name is there.
COQC = """#!/bin/sh
for last; do :; done
[ "$last" != --print-version ] || [ -z "$VERSION" ] || {{ echo "$VERSION 4.13.1"; exit; }}
echo "$last" >>'{root}/compiled'
while [ -e "{root}/pause-$PAUSED-$last" ]; do touch '{root}/waiting'; sleep 0.05; done
exec '{coqc}' "$@"
"""


class RunsTest(unittest.TestCase):
    def setUp(self):
        self.root = Path(tempfile.mkdtemp(dir=".")).resolve()
        self.formal = self.root / "formal"
        shutil.copytree(SOURCE / "formal/driver", self.formal / "driver")
        shutil.copytree(SOURCE / "data/plane/m005", self.root / "data/plane/m005")
        shutil.copy(SOURCE / "formal/released.txt", self.formal)
        (self.formal / "plane.list").write_text("Statement Claims PlaneChecker")
        (self.formal / "Claims.v").write_text("")
        self.state("m = m", "reflexivity")
        (self.root / "coqc").write_text(COQC.format(root=self.root, coqc=shutil.which("coqc")))
        (self.root / "coqc").chmod(0o755)

    def state(self, statement, proof):
        (self.formal / "Statement.v").write_text(STATEMENT.format(statement))
        (self.formal / "PlaneChecker.v").write_text(CHECKER.format(proof))

    def start(self, *words, **variables):
        environment = {**os.environ, "PATH": f"{self.root}:{os.environ['PATH']}", **variables}
        command = [sys.executable, "-B", self.formal / "driver", "5", "--plane", *words]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        return subprocess.Popen(command, cwd=self.root, env=environment, text=True, **pipes)

    def finish(self, process, code):
        said = process.communicate()[0]
        self.assertEqual(process.returncode, code, said)
        return said

    def run_driver(self, code, *words, **variables):
        return self.finish(self.start(*words, **variables), code)

    def paused_before(self, file, *words):
        pause = self.root / f"pause-yes-{file}"
        pause.touch()
        process = self.start(*words, PAUSED="yes")
        while not (self.root / "waiting").exists() and process.poll() is None:
            time.sleep(0.05)
        return process, pause.unlink

    def hints_with(self, **changes):
        hints = json.loads((self.root / "data/plane/m005/hints.json").read_text())
        (self.root / "changed.json").write_text(json.dumps({**hints, **changes}))
        return "--hints", "changed.json"

    def in_view(self, text):
        (self.root / "Use.v").write_text(f"From Hirz Require Import Statement Plane5. {text}")
        command = ["coqc", "-q", "-Q", "build/formal", "Hirz", "Use.v"]
        done = subprocess.run(command, cwd=self.root, capture_output=True, text=True)
        return done.returncode == 0 and not done.stderr

    def test_a_run_keeps_its_own_library_while_another_replaces_it(self):
        # Under the first sources, no hints pass the check.
        checker = self.formal / "PlaneChecker.v"
        checker.write_text(checker.read_text().replace("eqb 1 1", "eqb 1 2"))
        first, resume = self.paused_before("Plane5.v", "--out", "first")
        self.state("True", "exact I")
        self.run_driver(0, "--out", "second")
        resume()
        self.assertIn("NOT CHECKED", self.finish(first, 1))
        self.assertFalse((self.root / "first/plane/m005/coq.json").exists())

    def test_the_build_directory_leads_to_the_present_sources(self):
        first, resume = self.paused_before("Plane5.v", "--out", "first")
        self.state("True", "exact I")
        self.run_driver(0, "--out", "second")
        resume()
        self.assertIn("the sources have changed", self.finish(first, 0))
        self.assertTrue(self.in_view("Check (plane_5 : True)."))
        self.run_driver(3, "--out", "first", "--records")
        self.state("False", "exact I")
        self.run_driver(4)
        self.assertFalse((self.root / "build/formal/Plane5.vo").exists())

    def test_runs_with_other_hints_do_not_mix(self):
        first, resume = self.paused_before("Plane5.v", *self.hints_with(period=0))
        self.run_driver(0, "--out", "second")
        resume()
        self.finish(first, 1)

    def test_two_runs_may_compile_the_same_file(self):
        first, resume = self.paused_before("Statement.v")
        self.run_driver(0)
        resume()
        self.finish(first, 0)
        self.assertEqual(len(list((self.root / "build/formal/.store").iterdir())), 4)

    def test_only_a_damaged_file_is_compiled_again(self):
        self.run_driver(0)
        (self.root / "build/formal/PlaneChecker.vo").write_text("damaged")
        (self.root / "compiled").unlink()
        self.run_driver(0)
        compiled = (self.root / "compiled").read_text().split()
        self.assertTrue("PlaneChecker.v" in compiled and "Statement.v" not in compiled)
        self.assertTrue(self.in_view("Check plane_5."))

    def test_a_failed_check_withdraws_the_record_and_bad_input_does_not(self):
        self.run_driver(0)
        self.run_driver(2, *self.hints_with(period="x"))
        self.run_driver(0, "--records")
        self.run_driver(1, *self.hints_with(period=0))
        self.assertIn("its last check failed", self.run_driver(3, "--records"))
        self.run_driver(0)
        self.run_driver(0, "--records")

    def test_a_failed_check_withdraws_a_record_of_released_sources_too(self):
        self.run_driver(0)
        record = json.loads((self.root / "build/formal/records/plane/m005/coq.json").read_text())
        self.state("True", "exact I")
        self.run_driver(3, "--records")
        (self.formal / "released.txt").write_text(f"0.9.0 plane {record['sources']}\n")
        self.assertIn("sources of release 0.9.0", self.run_driver(0, "--records"))
        self.run_driver(1, *self.hints_with(period=0))
        self.assertIn("its last check failed", self.run_driver(3, "--records"))

    def test_what_is_missing_is_said_before_any_work(self):
        self.assertIn("Coq 8.16.1 or later", self.run_driver(4, VERSION="8.16.0"))
        self.assertIn("too old", self.run_driver(4, VERSION="8.9.1"))
        self.assertIn("the limit is 300 MiB", self.run_driver(2, SLURM_MEM_PER_NODE="300"))
        self.assertIn("it is empty", self.run_driver(2, "--out", ""))
        self.assertFalse((self.root / "build").exists())

    def test_the_memory_of_the_job_limits_the_processes(self):
        by_cpu = {"SLURM_MEM_PER_CPU": "1500", "SLURM_CPUS_ON_NODE": "2"}
        for limit in ({"SLURM_MEM_PER_NODE": "3000"}, by_cpu):
            self.assertIn("at once: 1\n", self.run_driver(0, **limit))


if __name__ == "__main__":
    unittest.main()
