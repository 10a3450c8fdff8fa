"""Fits the growth in m of a run of prove A..B, and finds its worst spike: growth.py DIRECTORY"""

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
    """A power of m through the upper half of the range, and its values at the targets."""
    top = {m: seconds for m, seconds in series.items() if 2 * m >= max(series)}
    exponent, intercept = statistics.linear_regression(
        [math.log(m) for m in top], [math.log(seconds) for seconds in top.values()]
    )
    hours = [f"m = {m}: {math.exp(intercept) * m**exponent / 3600:.2g} h" for m in targets]
    print(f"{name}, m = {min(top)} to {max(top)}: m^{exponent:.1f}.", *hours)


def print_spike(series: Series) -> None:
    """Each m beside the mean of its two neighbours. Times below a tenth of a second say little."""
    ratios = {
        m: 2 * seconds / (series[m - 1] + series[m + 1])
        for m, seconds in series.items()
        if m - 1 in series and m + 1 in series and seconds > 0.1
    }
    worst = max(ratios, key=lambda m: ratios[m])
    print(f"Worst spike, m = {worst}: {ratios[worst]:.2f} times the mean of its neighbours.")


if __name__ == "__main__":
    times = seconds_by_m(Path(sys.argv[1]))
    print_fit(sys.argv[1], times, [])
    print_spike(times)
