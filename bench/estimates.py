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
    runs = [path.parent for pattern in ("timing.json", "m*/timing.json") for path in sorted(directory.glob(pattern))]
    words = command_of(runs) if runs else None
    if words is None:
        return
    seconds = [float(line.split("\t")[2]) for run in runs for line in (run / "journal").read_text().splitlines()]
    said = json.loads(subprocess.check_output(["hirz", *words, "--estimate", "--json"]))
    measured = directory.with_name(f"prove-{directory.name}.time")
    memory = ""
    if measured.exists():
        memory = f"{said['rank_memory_bytes'] / 1024 / int(measured.read_text().split()[1]):.2f}"
    print(
        f"| {' '.join(words)} | {sum(seconds):.1f} s | {3600 * said['core_hours'] / sum(seconds):.2f}",
        f"| {said['longest_task_seconds'] / max(seconds):.2f} | {memory} |",
    )


if __name__ == "__main__":
    print("| Run | Its time | Estimate over measurement: time | Longest task | Memory |\n|---|--:|--:|--:|--:|")
    for child in sorted(Path(sys.argv[1]).iterdir()):
        print_row(child)
