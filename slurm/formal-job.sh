#!/usr/bin/env bash
# One task of an array that has Coq check a range or the parts of --mixed, or with SHARDS as "all" the job that adds them up.
# Arguments: SCRIPTS HIRZ OUT SHARDS WORDS OF ./run formal
set -o pipefail
export HIRZ=$2
command=(python3 -B "$1/../formal/driver" "${@:5}" --build "$3/build" --out "$3")
if [[ $4 == all ]]; then
  "${command[@]}" --records | tee "$3/report.txt"
else
  exec "${command[@]}" ${4:+--shard "$SLURM_ARRAY_TASK_ID/$4"}
fi
