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

    def records(self, place):
        plane = ["--plane"] if place.parent.name == "plane" else []
        command = [sys.executable, "-B", self.root / "formal/driver", place.name[1:], *plane]
        command += ["--records", "--out", self.root / "data"]
        return subprocess.run(command, capture_output=True).returncode

    def test_each_key_is_read(self):
        for name in ("plane/m010", "certificates/m04"):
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
                {"version": 2},
            ]
            changes += [{"table": "0" * 64}, {"special_count": 1}] if "table" in record else []
            for change in changes:
                with self.subTest(name=name, change=change):
                    edit(self.copy(name) / "coq.json", **change)
                    run = self.report(place)
                    self.assertEqual(run["level"], "verified")
                    self.assertIn("counts for nothing", run["coq"])
                    self.assertEqual(self.records(place), 3)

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
