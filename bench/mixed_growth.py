"""The growth in M of a run of prove M --mixed: mixed_growth.py DIRECTORY"""

import itertools
import json
import sys
from pathlib import Path


def print_growth(directory: Path, shown: int = 5) -> None:
    """A run for M holds the runs for every smaller M."""
    counts = json.loads((directory / "certificate.json").read_text())["counts"]
    timing = json.loads((directory / "timing.json").read_text())["core_seconds"]
    cases = list(itertools.accumulate(row["cases"] for row in counts))
    seconds = list(itertools.accumulate(timing[f"m{row['largest']:02}"] for row in counts))
    print("| M | Cases | Processor time | Times the one before |\n|--:|--:|--:|--:|")
    for i in range(max(len(counts) - shown, 1), len(counts)):
        growth = seconds[i] / seconds[i - 1]
        print(f"| {counts[i]['largest']} | {cases[i]:,} | {seconds[i]:.1f} s | {growth:.1f} |")


if __name__ == "__main__":
    print_growth(Path(sys.argv[1]))
