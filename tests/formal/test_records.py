"""What hirz report and ./run formal --records make of edited records. Neither needs Coq."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(sys.argv.pop(1))


def edit(file, **changes):
    file.write_text(json.dumps({**json.loads(file.read_text()), **changes}))


class RecordsTest(unittest.TestCase):
    def setUp(self):
        self.root = Path(tempfile.mkdtemp(dir="."))
        shutil.copytree(SOURCE / "formal", self.root / "formal")

    def copy(self, place):
        shutil.copytree(SOURCE / "data" / place, self.root / "data" / place, dirs_exist_ok=True)
        return self.root / "data" / place

    def report(self, place):
        command = [os.environ["HIRZ"], "report", "--json", place]
        return json.loads(subprocess.run(command, capture_output=True).stdout)["runs"][0]

    def ask(self, place):
        words = {"plane": ["--plane"], "mixed": ["--mixed"]}.get(place.parent.name, [])
        words = ["--strip"] if place.name == "strip" else [place.name[1:], *words]
        command = [sys.executable, "-B", self.root / "formal/driver", *words]
        command += ["--records", "--out", self.root / "data"]
        return subprocess.run(command, capture_output=True, text=True)

    def records(self, place):
        return self.ask(place).returncode

    def test_each_key_is_read(self):
        for name in ("plane/m010", "plane/m020", "certificates/m04", "mixed/m13"):
            place = self.copy(name)
            self.assertEqual(self.report(place)["level"], "checked-by-coq")
            self.assertEqual(self.records(place), 0)
            record = json.loads((place / "coq.json").read_text())
            changes = [
                {"sources": "0" * 64},
                {"hints": "0" * 64},
                {"theorem": "Plane9.plane_9 : Statement.plane_theorem 9"},
                {"assumptions": [*record["assumptions"], "Statement.cheat"]},
                {"assumptions": []},
                {"coq": "8.16.0"},
                {"version": 1 if record["version"] == 2 else 2},
            ]
            changes += [{"table": "0" * 64}, {"special_count": 1}] if "table" in record else []
            for change in changes:
                with self.subTest(name=name, change=change):
                    edit(self.copy(name) / "coq.json", **change)
                    run = self.report(place)
                    self.assertEqual(run["level"], "verified")
                    self.assertIn("counts for nothing", run["coq"])
                    self.assertEqual(self.records(place), 3)

    def test_a_record_of_released_sources_counts_and_names_its_release(self):
        for name, release in (("plane/m020", "1.2.0"), ("certificates/m12", "1.2.0"),
                              ("plane/m010", "1.3.0")):
            place = self.copy(name)
            run = self.report(place)
            self.assertEqual((run["level"], run["coq_release"]), ("checked-by-coq", release))
            for words in (run["coq"], self.ask(place).stderr):
                self.assertIn(f"sources of release {release}", words)

    def test_the_samples_of_each_version_count(self):
        for sample in (SOURCE / "tests/samples").glob("coq-v*"):
            shutil.copytree(sample, self.root / "data", dirs_exist_ok=True)
        for name in ("plane/m005", "mixed/m04", "mixed/m05"):
            place = self.root / "data" / name
            self.assertEqual(self.report(place)["level"], "checked-by-coq")
            self.assertEqual(self.records(place), 0)
        self.assertEqual(self.records(self.root / "data/strip"), 0)
        self.assertTrue(self.report(self.copy("certificates/m04"))["coq_strip"])

    def test_a_mixed_record_for_the_plane_never_passes_for_more(self):
        place = self.root / "data/mixed/m04"
        shutil.copytree(SOURCE / "tests/samples/coq-v2/mixed/m04", place)
        self.assertIn("(standard plane systems,", self.ask(place).stdout)
        for name in ("certificate.json", "verification.json"):
            (place / name).unlink()
        for words in (["prove", "4", "--mixed", "--out"], ["verify"]):
            subprocess.run([os.environ["HIRZ"], *words, self.root / "run"], capture_output=True)
        shutil.copytree(self.root / "run", place, dirs_exist_ok=True)
        self.assertEqual(self.report(place)["level"], "verified")
        theorem = "Mixed4.mixed_surfaces_4 : MixedSurfacesStatement.mixed_surfaces_theorem 4"
        edit(place / "coq.json", version=3, surfaces=True, theorem=theorem)
        self.assertEqual((self.report(place)["level"], self.records(place)), ("verified", 3))

    def test_a_mixed_record_for_surfaces_holds_the_plane(self):
        place = self.root / "data/mixed/m05"
        shutil.copytree(SOURCE / "tests/samples/coq-v3/mixed/m05", place)
        for words in (["prove", "5", "--mixed", "--plane", "--out"], ["verify"]):
            subprocess.run([os.environ["HIRZ"], *words, self.root / "run"], capture_output=True)
        shutil.copytree(self.root / "run", place, dirs_exist_ok=True)
        run = self.report(place)
        self.assertEqual((run["level"], "surfaces" in run), ("checked-by-coq", False))

    def test_released_sources_count_only_for_their_own_theorem(self):
        other = json.loads((SOURCE / "data/certificates/m12/coq.json").read_text())["sources"]
        place = self.copy("plane/m020")
        edit(place / "coq.json", sources=other)
        self.assertEqual((self.report(place)["level"], self.records(place)), ("verified", 3))

    def test_the_strip_is_left_out_unless_both_records_count(self):
        place = self.copy("certificates/m04")

        def leaves_it_out():
            said = self.report(place)["summary"], self.ask(place).stdout
            found = {"Coq outside the strip" in said[0], "(outside the strip" in said[1]}
            self.assertEqual(len(found), 1, said)
            return found.pop()

        self.assertTrue(leaves_it_out())
        strip = self.copy("strip")
        self.assertEqual((leaves_it_out(), self.records(strip)), (False, 0))
        self.assertTrue(self.report(place)["coq_strip"])
        for change in (
            {"sources": "0" * 64},
            {"theorem": "Strip.strip : True"},
            {"assumptions": ["Strip.cheat"]},
            {"coq": "8.16.0"},
            {"strip": False},
        ):
            with self.subTest(change):
                edit(self.copy("strip") / "coq.json", **change)
                self.assertEqual((leaves_it_out(), self.records(strip)), (True, 3))
                self.assertIn("record of the strip counts for nothing", self.report(place)["coq"])
        self.copy("strip")
        (place / "coq.json").unlink()
        self.assertEqual(self.report(place)["level"], "verified")

    def test_a_record_does_not_pass_for_another_m(self):
        place = self.copy("plane/m150")
        for name in ("coq.json", "hints.json"):
            shutil.copy(SOURCE / "data/plane/m010" / name, place)
        theorem = "Plane150.plane_150 : Statement.plane_theorem 150"
        for change in ({"m": 150}, {"theorem": theorem}):
            edit(place / "coq.json", **change)
            self.assertEqual((self.report(place)["level"], self.records(place)), ("verified", 3))

    def test_the_published_table_is_compared(self):
        place = self.copy("certificates/m04")
        table = place / "special-systems.csv"
        table.write_text(table.read_text().replace("4,1,0,6,2,7,8", "4,1,0,6,2,7,9"))
        digest = hashlib.sha256(table.read_bytes()).hexdigest()
        self.assertEqual(self.records(place), 1)
        edit(place / "coq.json", table=digest)
        self.assertEqual(self.records(place), 1)

    def test_the_highest_level_needs_a_verification_too(self):
        for name in ("plane/m010", "certificates/m04"):
            place = self.copy(name)
            (place / "verification.json").unlink()
            run = self.report(place)
            self.assertEqual(run["level"], "computed")
            self.assertIn("outside the formal theorem", run["coq"])


if __name__ == "__main__":
    unittest.main()
