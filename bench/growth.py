"""Fits the growth in m of a run of prove A..B, and extrapolates it: growth.py DIRECTORY M..."""

import json
import math
import statistics
import sys
from pathlib import Path

Series = dict[int, float]


def seconds_by_m(directory: Path) -> Series:
    return {
        int(path.parent.name[1:]): sum(json.loads(path.read_text())["core_seconds"].values())
        for path in sorted(directory.glob("m*/timing.json"))
    }


def print_fit(name: str, series: Series, targets: list[int]) -> None:
    """A power of m, through the upper half of the range."""
    top = {m: seconds for m, seconds in series.items() if 2 * m >= max(series)}
    exponent, intercept = statistics.linear_regression(
        [math.log(m) for m in top], [math.log(seconds) for seconds in top.values()]
    )
    hours = [f"m = {m}: {math.exp(intercept) * m**exponent / 3600:.2g} h" for m in targets]
    print(f"{name}, m = {min(top)} to {max(top)}: m^{exponent:.1f}.", *hours)


if __name__ == "__main__":
    print_fit(sys.argv[1], seconds_by_m(Path(sys.argv[1])), [int(m) for m in sys.argv[2:]])
