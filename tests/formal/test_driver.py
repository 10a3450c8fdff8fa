"""./run formal on damaged hints. It runs in the directory that checker_test.sh prepares."""

import hashlib
import json
import os
import subprocess
import sys
import unittest
from pathlib import Path
from unittest import mock

TREE = Path("tree").resolve()
DRIVER = TREE / "formal/driver"
STATEMENTS = {
    "Statement": "c241ec140670501f52adb9f63da42ab4e228ecfa3ce1f61e520e5c6a283fd09b",
    "MixedStatement": "b234e4d42bd9096cfb858a1a47810c0275c46b6efea1e422711bd872bf913558",
    "MixedSurfacesStatement": "aea6ade2d0eded38621d9de3ded9e88432fbc612a9a36352027eacf1fb098fa2",
    "StripStatement": "4531c559fe69e7b849b60a175cdbbf86f63331c88a3b2fd4cb65905d49b6f9f6",
}
sys.path.insert(0, str(DRIVER))
assumptions = __import__("assumptions")
coq = __import__("coq")
errors = __import__("errors")
files = __import__("files")
toolchain = __import__("toolchain")
units = __import__("units")


def formal(*words):
    command = [sys.executable, "-B", DRIVER, "--quiet", "--out", "out", *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def published(place):
    return json.loads((TREE / "data" / place / "hints.json").read_text())


class SurroundingsTest(unittest.TestCase):
    def test_only_rocq_finds_mathcomp_by_its_own_variable(self):
        Path("own/mathcomp/boot").mkdir(parents=True)
        Path("own/mathcomp/boot/ssrnat.vo").write_text("compiled")
        for version, name in (("9.1.0", files.sha256("compiled")[:12]), ("8.20.1", "unknown")):
            answers = {"--print-version": version, "-where": "nowhere"}
            with mock.patch.object(toolchain, "_ask", lambda _, flag: answers[flag]):
                with mock.patch.dict(os.environ, ROCQPATH="own"):
                    self.assertEqual(toolchain.installed_toolchain().mathcomp, name)

    def test_each_file_with_proofs_fixes_the_order_of_its_goals(self):
        for path in (TREE / "formal").rglob("*.v"):
            text = path.read_text()
            self.assertTrue("rewrite" not in text or "\nSet SsrOldRewriteGoalsOrder." in text, path)

    def test_what_a_dead_process_has_left_half_written_is_removed(self):
        target = Path("half/file")
        live = files.unfinished(target)
        live.mkdir(parents=True)
        code = "import files, pathlib; files.unfinished(pathlib.Path('half/file')).mkdir()"
        subprocess.run([sys.executable, "-B", "-c", code], env={"PYTHONPATH": DRIVER}, check=True)
        self.assertEqual(len(list(target.parent.iterdir())), 2)
        files.replace_file(target, "text")
        self.assertCountEqual(target.parent.iterdir(), [live, target])


class Case(unittest.TestCase):
    def check(self, hints, *words):
        Path("hints.json").write_text(json.dumps(hints))
        return formal(hints["m"], "--hints", "hints.json", *words)

    def assert_coq_refuses(self, done):
        self.assertEqual(done.returncode, 1, done.stderr)
        self.assertIn("Coq did not accept", done.stderr)
        self.assertTrue(done.stdout.startswith("NOT CHECKED"))


class PlaneTest(Case):
    def test_wrong_hints(self):
        hints = published("plane/m005")
        first, *others = hints["points"]
        for change in (
            {"points_kept": 3},
            {"core_height": hints["core_height"] - 1},
            {"last_height": 15 + hints["period"]},
            {"period": hints["period"] - 1},
            {"prime": 1009 * 1013},
            {"points": [first, others[0], *others[:-1]]},
        ):
            with self.subTest(change):
                self.assert_coq_refuses(self.check({**hints, **change}, "--plane"))

    def test_a_prime_serves_too(self):
        done = self.check({**published("plane/m005"), "prime": 1000003}, "--plane")
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_only_numbers_reach_coq(self):
        done = self.check({**published("plane/m005"), "period": "30. Axiom a : False"}, "--plane")
        self.assertEqual(done.returncode, 2)
        self.assertIn("not a whole number", done.stderr)

    def test_new_hints_and_shards(self):
        self.assertIn("PART: m = 7", formal("6..7", "--plane", "--shard", "1/2").stdout)
        self.assertEqual(formal("6..7", "--plane", "--records").returncode, 3)
        self.assertEqual(formal("6..7", "--plane", "--shard", "0/2").returncode, 0)
        self.assertEqual(formal("6..7", "--plane", "--records").returncode, 0)


class SurfaceTest(Case):
    table = TREE / "data/certificates/m03/special-systems.csv"

    def setUp(self):
        self.hints = published("certificates/m03")
        self.addCleanup(self.table.write_text, self.table.read_text())

    def refused(self):
        """The table is made to agree, so that it is Coq that refuses."""
        lines = ["m,n,a,b,r,edim,dim\n"]
        for n, a, b, r, dim in (entry["row"] for entry in self.hints["special"]):
            expected = max((a + 1) * (b + 1) + n * b * (b + 1) // 2 - 6 * r, 0) - 1
            lines.append(f"3,{n},{a},{b},{r},{expected},{dim}\n")
        self.table.write_text("".join(lines))
        self.assert_coq_refuses(self.check(self.hints))

    def drop_job(self, wanted):
        self.hints["jobs"].remove(next(job for job in self.hints["jobs"] if wanted(job)))
        self.refused()

    def test_a_special_system_is_left_out(self):
        self.hints["special"].pop()
        self.assertIn("are not those of", self.check(self.hints).stderr)
        self.refused()

    def test_a_non_special_system_is_added(self):
        self.hints["special"].append({"row": [2, 9, 9, 3, 171], "factors": []})
        self.refused()

    def test_a_dimension_is_too_high(self):
        self.hints["special"][0]["row"][4] += 1
        self.refused()

    def test_a_dimension_is_too_low(self):
        hints = published("certificates/m04")
        # L(6;4^2) has the dimension 8.
        table = TREE / "data/certificates/m04/special-systems.csv"
        next(e for e in hints["special"] if e["row"] == [1, 0, 6, 2, 8])["row"][4] = 7
        table.write_text(table.read_text().replace("4,1,0,6,2,7,8", "4,1,0,6,2,7,7"))
        self.assert_coq_refuses(self.check(hints))

    def test_a_value_of_n_is_missing(self):
        self.drop_job(lambda job: any(c[0] == 2 and c[7] > 0 for c in job.get("claims", [])))

    def test_a_class_of_large_n_is_missing(self):
        self.drop_job(lambda job: any(c[1] for c in job.get("claims", [])))

    def test_a_finite_case_is_missing(self):
        next(job for job in self.hints["jobs"] if "finite" in job)["finite"][2] += 1
        self.refused()

    def test_a_factor_has_too_few_monomials(self):
        factor = self.hints["special"][0]["factors"][0]
        factor[3] = [[1, sum(factor[1] + 1 - v for v in range(factor[2] + 1))]]
        self.refused()


class MixedTest(Case):
    def setUp(self):
        command = [os.environ["HIRZ"], "hints", "3", "--mixed"]
        self.hints = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)

    def test_a_starting_list_is_left_out(self):
        self.hints["parts"][0].remove([3, 3, 2])
        self.assert_coq_refuses(self.check(self.hints, "--mixed"))

    def test_points_coincide(self):
        self.hints["points"][2] = self.hints["points"][1]
        self.assert_coq_refuses(self.check(self.hints, "--mixed"))

    def test_only_numbers_reach_coq(self):
        self.hints["parts"][0][0][0] = "2]]. Axiom a : False"
        self.assertEqual(self.check(self.hints, "--mixed").returncode, 2)

    def test_a_diagram_or_a_preimage_is_left_out(self):
        """No hint names them, so it is Coq's own program that is damaged, and its proof fails."""
        for name, old, new in (
            ("Candidates", "iota 1 (minn bound total)", "iota 2 (minn bound total)"),
            ("Candidates", "(next_within w (g + g./2) a).-1", "(next_within w g a).-1"),
            ("Preimages", "++ give_back a' n g L (a :: lows) bound", "++ [::]"),
        ):
            file = TREE / f"formal/mixed/{name}.v"
            text = file.read_text()
            self.assertIn(old, text)
            file.write_text(text.replace(old, new))
            done = self.check(self.hints, "--mixed")
            file.write_text(text)
            self.assertEqual(done.returncode, 4)
            self.assertRegex(done.stderr, f"Coq did not accept .*/{name}.v")

    def test_the_shard_that_ends_last_writes_the_record(self):
        lists = self.hints["parts"][0]
        self.hints["parts"] = [lists[:2], lists[2:]]
        for shard, code in (("1/2", 3), ("0/2", 0)):
            done = self.check(self.hints, "--mixed", "--shard", shard)
            self.assertTrue(done.stdout.startswith("PART: m = 3"), done.stderr)
            self.assertEqual(formal(3, "--mixed", "--records").returncode, code)

    def test_words_that_do_not_go_together(self):
        for words in ("2..3 --mixed", "25 --mixed", "3 --mixed --plane", "3 --strip", "--mixed"):
            self.assertEqual(formal(*words.split()).returncode, 2, words)


class TrustTest(unittest.TestCase):
    def test_the_statements_are_unchanged(self):
        for name, digest in STATEMENTS.items():
            text = (TREE / f"formal/{name}.v").read_bytes()
            self.assertEqual(hashlib.sha256(text).hexdigest(), digest)

    def test_other_assumptions_are_refused(self):
        for text in (
            "Axiom ours : False. Definition t : False := ours.",
            "Unset Guard Checking. Fixpoint f (n : nat) : False := f n. Definition t := f 0.",
        ):
            compiler = coq.Coq(Path("assumed"))
            compiler.compile(units.Unit("Cheat", text))
            said = compiler.compile(assumptions.audit("Cheat.t : False")).output
            with self.assertRaisesRegex(errors.Stop, "not allowed"):
                assumptions.allowed_assumptions(said)

    def test_every_form_of_an_import_is_found(self):
        text = "Require Hirz.A. From Hirz Require\n Export B. (* From Hirz Require C. *)"
        found = units.imports_of([units.Unit("D", text)], ["A", "B", "C"])
        self.assertEqual(found, {"D": ["A", "B"]})
        with self.assertRaisesRegex(errors.Stop, "library Unlisted"):
            units.imports_of([units.Unit("D", "From Hirz Require Unlisted.")], [])
        with self.assertRaisesRegex(errors.Stop, "MathComp 1.15 or later"):
            units.imports_of([units.Unit("D", "From mathcomp Require no_such_file.")], [])


if __name__ == "__main__":
    unittest.main()
