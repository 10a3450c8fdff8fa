"""How many processes of Coq the machine, or the job, has room for."""

from __future__ import annotations

import os
from pathlib import Path

from errors import BAD_INPUT, Stop

# Coq takes the first to load the library, and up to about the second for a check.
LEAST_MIB = 512
USUAL_MIB = 2048


def _number(name: str) -> int:
    text = os.environ.get(name, "")
    return int(text) if text.isdecimal() else 0


def _control_group_limits() -> list[int]:
    """SLURM and containers cap memory in this way, at any level above the process."""
    limits = []
    groups = Path("/proc/self/cgroup")
    for line in groups.read_text("utf-8").splitlines() if groups.exists() else []:
        _, kinds, group = line.split(":", 2)
        if kinds and "memory" not in kinds.split(","):
            continue
        root, name = ("memory", "memory.limit_in_bytes") if kinds else ("", "memory.max")
        for level in (Path(group), *Path(group).parents):
            try:
                limits.append(int(Path(f"/sys/fs/cgroup/{root}{level}", name).read_text()) >> 20)
            except (OSError, ValueError):
                pass  # this level has no limit
    return limits


def memory_mib() -> int:
    cpus = _number("SLURM_CPUS_ON_NODE") or _number("SLURM_CPUS_PER_TASK") or 1
    machine = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") >> 20
    of_job = [_number("SLURM_MEM_PER_NODE"), _number("SLURM_MEM_PER_CPU") * cpus]
    return min(limit for limit in [machine, *of_job, *_control_group_limits()] if limit > 0)


def processes(asked: int | None, known_peak_mib: int) -> int:
    """`known_peak_mib` is the most that an earlier check of this range has taken, or 0."""
    memory = memory_mib()
    if memory < LEAST_MIB:
        raise Stop(BAD_INPUT, f"Coq needs {LEAST_MIB} MiB of memory, but the limit is {memory} MiB")
    own = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    room = memory // max(USUAL_MIB, known_peak_mib)
    return asked or max(1, min(own, room, _number("SLURM_CPUS_ON_NODE") or own))
