"""Compares prove --estimate with the finished runs of prove in a directory: estimates.py DIRECTORY

The memory of a run is in prove-NAME.time beside it, if bench/run has measured that.
"""

import json
import subprocess
import sys
from pathlib import Path


def command_of(runs: list[Path]) -> list[str] | None:
    """Nothing for a shard, or for another command."""
    parameters = [json.loads((run / "run.json").read_text())["parameters"] for run in runs]
    first, last = parameters[0], parameters[-1]
    if first["command"] != "prove" or first["shards"] > 1:
        return None
    words = ["prove", f"{first['m']}..{last['m']}" if len(runs) > 1 else str(first["m"])]
    if "plan" not in first:
        return [*words, "--plan", "paper"]
    return words + (["--mixed"] if "mixed" in first else ["--plane"] if first["plane"] else [])


def print_row(directory: Path) -> None:
    timings = sorted([*directory.glob("timing.json"), *directory.glob("m*/timing.json")])
    runs = [path.parent for path in timings]
    words = command_of(runs) if runs else None
    if words is None:
        return
    lines = [line for run in runs for line in (run / "journal").read_text().splitlines()]
    seconds = [float(line.split("\t")[2]) for line in lines]
    said = json.loads(subprocess.check_output(["hirz", *words, "--estimate", "--json"]))
    measured = directory.with_name(f"prove-{directory.name}.time")
    memory = ""
    if measured.exists():
        memory = f"{said['rank_memory_bytes'] / 1024 / int(measured.read_text().split()[1]):.2f}"
    print(
        f"| {' '.join(words)} | {sum(seconds):.1f} s",
        f"| {3600 * said['core_hours'] / sum(seconds):.2f}",
        f"| {said['longest_task_seconds'] / max(seconds):.2f} | {memory} |",
    )


if __name__ == "__main__":
    print("| Run | Its time | Estimate over measurement: time | Longest task | Memory |")
    print("|---|--:|--:|--:|--:|")
    for child in sorted(Path(sys.argv[1]).iterdir()):
        print_row(child)
