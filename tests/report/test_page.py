"""The page of hirz report in a frame of 390 pixels, against what hirz itself says."""

import json
import os
import random
import re
import subprocess
import sys
import unittest
from pathlib import Path
from urllib.parse import parse_qs, unquote

SOURCE = Path(sys.argv.pop(1))
DOCUMENTED = sorted({
    word
    for page in ("README.md", "docs/systems.md", "docs/input.md", "docs/points.md")
    for found in re.findall(r"`([^`\n]+)`|'([^'\n]+)'", (SOURCE / page).read_text("utf-8"))
    for word in found
    if re.search(r"\d", word)
})
ANSWERED = [
    "L_8(2,8;6^15)", "L_8(2,8;6×15)", "L(4;2 2 2 2 2)", "L(4;2,2^4)", "L₈(2,8;6¹⁴)", "[4;2^5]",
    "L_1(2,3;2^5)",
    "L_0(2,4;2^5)", "L_0(8,30;6^13)", "L_5(7,4;3^13)", "L_13(4^10)", "L_{(4,2)}(2^5)", "ℒ(13;4¹⁰)",
    r"$\mathcal L(13;4^{\times 10})$", "L(13;4)", "L(13;410^1)",
    "L(8;6,2^8)", "L(10;2,4^6,2)", "L(40;16^3,9^11,5,1^7)", "L(5;4,3,2^0)", "L_1(6,2;2^7,1)",
    "L(60;40,20^7,3)", "L(40;20,6^30)", "L_1(20,20;6^30)", "L(90;30^8,5)", "L(70;50,20,6^40)",
    "L_0(9,8;5,4^3,2)", "L(66;46,20^2,6^30)", "L(33;25,7^9)", "L(32;30,2^20)", "L_0(8,9;6^4)",
    "L(4;2^5)", "L_1(0,4;2^5)", "L(9;6,5,4)", "L_0(4,5;2^10)", "L_0(5,14;4^9)",
    "L(90;40,25^10)",
]


def random_plane_system(seed):
    """Near the degree at which it becomes empty, so that many are special."""
    source = random.Random(seed)
    points = [source.randint(1, 16) for _ in range(source.randint(2, 11))]
    degree = int(sum(m * m for m in points) ** 0.5) + source.randint(-1, 3)
    return f"L({degree};{','.join(map(str, points))})"


def random_system_with_one_large_point(seed):
    source = random.Random(seed)
    large, m, count = source.randint(19, 60), source.randint(2, 9), source.randint(3, 30)
    return f"L({large + source.randint(m - 1, 2 * m + 3)};{large},{m}^{count})"


def random_system_on_a_surface(seed):
    """Standard for n >= 2. In the plane, two points may be large."""
    source = random.Random(seed)
    points = sorted(source.randint(1, 12) for _ in range(source.randint(2, 25)))
    n, a, listed = source.randint(-1, 9), source.randint(0, 40), ",".join(map(str, points))
    if n < 0:
        return f"L({2 * a + source.randint(50, 70)};{a + 30},{a + 25},{listed})"
    return f"L_{n}({a},{sum(points[-2:]) + source.randint(0 if n > 1 else -2, 1)};{listed})"


ANSWERED += [random_system_on_a_surface(seed) for seed in range(100)]
ANSWERED += [random_plane_system(seed) for seed in range(150)]
ANSWERED += [random_system_with_one_large_point(seed) for seed in range(60)]
TRICKY = [
    "L(1 3;4^10)", "L(13;4^1 0)", "L(13;4{10})", "L(13;4₁₀)", "L(13;4¹0)", "L(13;4$10)", "<b>",
    r"L(13;4\,4)", "L(4;[2,2])", "L_3(4;2^9)", "L_4(3,3)", "L_9(2^1,2)", "L(4;2^0)", "L(4;2^5,1)",
    "L_0(4,-2;2)", "L(4;2'^5)", "L(9;2^2^2)", "L(9;2^{2)", "L(9;3^{2} 3)", "L(9;3 ^ 2)",
]
FILTERS = {
    "one": {"m": "6", "kind": "surface", "n": "8..9", "b": "8", "r": "15"},
    "all of 9": {"m": "9", "kind": "surface", "download": True},
    "long table": {"m": "36", "n": "30..999", "kind": "surface"},
    "long curves": {"m": "19", "n": "60..99", "kind": "surface"},
    "both kinds": {"m": "5", "download": True},
    "plane": {"m": "5", "n": "7", "kind": "plane"},
    "unreadable": {"m": "six"},
    "backwards": {"b": "9..3"},
    "no proof": {"m": "999"},
    "half a proof": {"m": "50"},
    "strip": {"m": "6", "b": "2..7", "kind": "surface"},
    "none": {"m": "6", "b": "100", "kind": "surface"},
    "unproved system": {"system": "L(9000;1999^3)"},
    "unproved list": {"system": "L(900;99,98,97)"},
    "not standard": {"system": "L_2(0,6;4^4,3)"},
    "overruled": {"system": "L_8(2,8;6^14)", "m": "7"},
}


def hirz(*words, text=""):
    command = [os.environ["HIRZ"], *map(str, words)]
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8").stdout


def seen_in_browser(searches):
    Path("page.html").write_text(hirz("report", SOURCE / "data", "--format", "html"), "utf-8")
    Path("searches.js").write_text(f"window.searches = {json.dumps(searches)};")
    Path("phone.html").write_text(
        '<iframe width="390" height="700"></iframe><script src="searches.js"></script>'
        f'<script src="{(SOURCE / "tests/report/use_page.js").as_uri()}"></script>'
    )
    command = """chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update --allow-file-access-from-files
        --disable-ipc-flooding-protection --user-data-dir=profile --dump-dom""".split()
    command += ["--no-sandbox"] if os.geteuid() == 0 else []
    command.append(Path("phone.html").resolve().as_uri())
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if "@" not in done.stdout:
        raise RuntimeError(done.stderr[-2000:])
    return json.loads(unquote(done.stdout.split("@")[1]))


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        spellings = ANSWERED + TRICKY + DOCUMENTED
        cls.seen = seen_in_browser([*FILTERS.values(), *({"system": s} for s in spellings)])
        cls.found = dict(zip([*FILTERS, *spellings], cls.seen["searches"]))

    def test_the_finder_agrees_with_dim_or_refuses(self):
        self.assertIn("13H-4E_1-...-4E_10", DOCUMENTED)
        for spelling in ANSWERED + TRICKY + DOCUMENTED:
            answer = self.found[spelling]["answer"]
            if spelling not in ANSWERED and answer.startswith("This page cannot read that"):
                continue
            with self.subTest(spelling):
                answered = spelling in ANSWERED or "no proof" not in answer
                # Where only the reading is compared, a rank could take hours.
                limit = [] if answered else ["--max-memory", "8M"]
                right = json.loads(hirz("dim", "--json", *limit, "--", spelling))
                self.assertTrue(answer.startswith(f"Read as {right['system']}. "), answer)
                if answered:
                    words = "Dimension {lower}, expected {expected}: {verdict},".format(**right)
                    self.assertIn(words, answer)

    def test_an_answer_names_its_evidence(self):
        for spelling, words in {
            "L_8(2,8;6^15)": "the certificate for m = 6 (verified in full; checked by Coq)",
            "L_0(8,30;6^13)": "the certificate for m = 6 (verified in full)",
            "L(13;4)": "the certificate for m = 4 (verified in full)",
            "L_0(2,4;2^5)": "by the strip formula.",
            "unproved system": "This report has no proof for m = 1999",
            "L_1(2,3;2^5)": "by the strip formula (checked by Coq).",
            "L(8;6,2^8)": "(verified in full; checked by Coq for standard systems)",
            "unproved list": "This report has no proof for these multiplicities",
            "not standard": "This report has no proof for these multiplicities",
        }.items():
            self.assertIn(words, self.found[spelling]["answer"])

    def test_the_first_screen_has_each_level(self):
        runs = json.loads(hirz("report", SOURCE / "data", "--json"))["runs"]
        rows = self.seen["overview"].replace("\u00a0", " ").splitlines()[1:]
        highest = {("surfaces" in run, run["level"]): run["m"] for run in runs if "mixed" in run}
        for (surfaces, level), last in reversed(highest.items()):
            row = rows.pop()
            self.assertIn(f"\tup to {last}\tnone is standard\tproved; verified", row)
            self.assertEqual("checked by Coq" in row, level == "checked-by-coq")
            self.assertEqual("on surfaces" in row, surfaces)
        runs = [run for run in runs if "mixed" not in run]
        expected = {}
        for run in runs:
            expected.setdefault((run["plane"], run["level"]), []).append(run)
        self.assertEqual(len(rows), len(expected))
        for row, ((plane, level), alike) in zip(rows, expected.items()):
            where, stretch, count, words = row.split("\t")
            self.assertEqual(where, "in the plane" if plane else "on surfaces")
            self.assertEqual(stretch, f"{alike[0]['m']} to {alike[-1]['m']}")
            self.assertEqual(int(count), sum(run["special_count"] for run in alike))
            self.assertEqual("checked by Coq" in words, level == "checked-by-coq")
        self.assertLess(self.seen["overviewEnd"], 700)

    def test_words_are_explained_and_the_strip_formula_is_folded(self):
        for words in ("Γ is the negative section", "the expected dimension", "11 Cremona maps"):
            self.assertIn(words, self.seen["visible"])
        self.assertNotIn("ceil", self.seen["visible"])
        self.assertIn("L_n(a,b;m^r)", self.seen["theorem"])

    def test_hirz_reads_copied_rows(self):
        self.assertIn("6·L_8(3,1;1^15) + 2Γ\tyes\tt=2 11C6L", self.found["one"]["rows"])
        for name in ("one", "all of 9", "long table", "plane"):
            text = self.found[name]["rows"]
            rows = [line.split("\t") for line in text.splitlines() if line][:3]
            copied = "\n".join("\t".join(row) for row in rows)
            lines = hirz("dim", "--file", "-", "--json", text=copied).splitlines()
            keys = ("system", "expected", "lower")
            answers = [[str(json.loads(line)[key]) for key in keys] for line in lines]
            self.assertTrue(rows)
            self.assertEqual(answers, [row[:3] for row in rows])

    def test_the_download_has_every_row_of_the_filter(self):
        self.assertEqual(self.found["one"]["csv"], "m,n,a,b,r,edim,dim\n6,8,2,8,15,-1,0\n")
        published = (SOURCE / "data/certificates/m09/special-systems.csv").read_text()
        self.assertCountEqual(self.found["all of 9"]["csv"].split(), published.split())

    def test_the_address_keeps_the_search(self):
        self.assertIn("Read as L(4;2^5). Dimension 0", self.seen["linked"]["answer"])
        for name in ("one", "overruled"):
            kept = parse_qs(self.found[name]["address"][1:])
            self.assertEqual(kept, {key: [value] for key, value in FILTERS[name].items()})

    def test_an_empty_list_says_why(self):
        for name, words in {
            "unreadable": "Nothing is listed: the filter for m cannot be read",
            "backwards": "the filter for b or d cannot be read",
            "no proof": "Nothing is listed: this report has no proof",
            "half a proof": "no proof on surfaces",
            "strip": "Nothing is listed: on surfaces, the strip",
            "none": "No listed special system passes the filters.",
            "unproved system": "no proof",
            "overruled": "it is not special",
            "L_0(2,4;2^5)": "it lies in the strip",
            "<b>": "the system cannot be read",
        }.items():
            self.assertIn(words, self.found[name]["count"])

    def test_a_filter_that_is_off_looks_so(self):
        self.assertEqual(self.found["overruled"]["off"], ["m", "n", "b", "r", "kind"])
        self.assertEqual(self.found["plane"]["off"], ["n"])
        self.assertEqual(self.found["one"]["off"], [])

    def test_missing_fixed_curves_have_their_command(self):
        row = self.found["long table"]["rows"].strip().splitlines()[0].split("\t")
        self.assertEqual(row[3], f"run: hirz dim --explain '{row[0]}'")

    def test_a_link_opens_at_its_result_and_the_first_screen_leads_to_the_finder(self):
        self.assertTrue(0 < self.seen["answerAt"] < 300, self.seen["answerAt"])
        self.assertLess(self.seen["linkAt"], 700)
        self.assertEqual(self.seen["linkLeadsTo"], "Find a system")
        for words in ("Coq has checked for every", "Segre, Harbourne, Gimigliano and Hirschowitz"):
            self.assertIn(words, self.seen["opening"])

    def test_a_plane_system_is_listed_once(self):
        for spelling in ("L(4;2^5)", "L_1(0,4;2^5)"):
            self.assertEqual(self.found[spelling]["count"], "1 listed")
            self.assertTrue(self.found[spelling]["rows"].strip().startswith(spelling))
        places = [SOURCE / "data/certificates/m05", SOURCE / "data/plane/m005"]
        each = {row for place in places for row in hirz("report", place, "--format=csv").split()}
        self.assertCountEqual(hirz("report", *places, "--format", "csv").split(), each)
        self.assertCountEqual(self.found["both kinds"]["csv"].split(), each)
        self.assertIn(f"{len(each) - 1} listed", self.found["both kinds"]["count"])

    def test_a_special_system_has_its_row_or_its_command(self):
        for spelling in ANSWERED:
            found = self.found[spelling]
            self.assertEqual(found["hasTable"], ": special" in found["answer"], spelling)
        for spelling in ("L_0(2,4;2^5)", "L(9;6,5,4)"):
            self.assertIn("run: hirz dim --explain 'L", self.found[spelling]["rows"])
        swapped = self.found["L_0(5,14;4^9)"]["answer"]
        self.assertIn("a and b can be swapped: that is L_0(14,5;4^9)", swapped)
        self.assertIn("That is L_1(40,50;25^10).", self.found["L(90;40,25^10)"]["answer"])

    def test_it_fits_a_phone(self):
        self.assertGreaterEqual(self.seen["leastGap"], 8)
        self.assertEqual(self.seen["overflow"], 0)
        self.assertEqual({name for name, found in self.found.items() if found["overflow"]}, set())


if __name__ == "__main__":
    unittest.main()
