#!/usr/bin/env bash
# The job that hirz-submit submits: one run, or one shard of it. It stops before its wall time and
# requeues itself until it is done.
# Arguments: SCRIPTS HIRZ LAUNCHER OUT MARGIN SHARDS COMMAND...
set -uo pipefail
# shellcheck source=slurm/launch.sh
source "$1/launch.sh" || exit 4
margin=$5
shards=$6
shift 6

job=$SLURM_JOB_ID
directory=$out/run
if [[ -n $shards ]]; then
  # The plain number of an array's last task would mean the whole array.
  job=${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID
  directory=$out/shard-$SLURM_ARRAY_TASK_ID
  set -- "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards"
fi

# squeue prints [[days-]hours:]minutes:seconds, or a word if there is no limit.
if [[ $(squeue --noheader --jobs "$job" --format %L) =~ ^((([0-9]+)-)?([0-9]+):)?([0-9]+):([0-9]+)$ ]]; then
  left=$((((10#0${BASH_REMATCH[3]} * 24 + 10#0${BASH_REMATCH[4]}) * 60 + 10#${BASH_REMATCH[5]}) * 60 + 10#${BASH_REMATCH[6]}))
  : "${margin:=$((left / 10 < 120 ? left / 10 : 120))}"
  set -- "$@" --time-limit "$((left > margin ? left - margin : 1))s"
fi

journal_size() {
  stat -c %s "$directory/journal" 2>/dev/null || echo 0
}

# SIGUSR1 asks for a requeue now. SIGTERM is a cancellation or a pre-emption, and SLURM decides.
size_before=$(journal_size)
signalled=''
"${launch[@]}" "$hirz" "$@" --out "$directory" &
launcher=$!
trap 'signalled=USR1; kill -USR1 "$launcher"' USR1
trap 'signalled=TERM' TERM
while true; do
  wait "$launcher"
  status=$?
  kill -0 "$launcher" 2>/dev/null || break
done

[[ $status == 3 && $signalled != TERM ]] || exit "$status"
if [[ -z $signalled ]] && (($(journal_size) == size_before)); then
  echo "hirz: no task finished within this job's time, so it is not requeued; submit it with a longer --time" >&2
  exit 3
fi
echo "hirz: requeueing job $job" >&2
scontrol requeue "$job"
exit 3
