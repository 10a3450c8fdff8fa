#!/usr/bin/env bash
# The job that hirz-submit submits: one run, or one shard of it. It stops before its wall time and
# requeues itself until it is done.
# Arguments: SCRIPTS HIRZ LAUNCHER OUT MARGIN SHARDS NAME COMMAND...
# No -u: before bash 4.4 it takes an empty array for an unset one.
set -o pipefail
# shellcheck source=slurm/launch.sh
source "$1/launch.sh" || exit 4
margin=$5
shards=$6
name=$7 # of the directory, or of each before its number
shift 7

job=$SLURM_JOB_ID
directory=$out/$name
if [[ -n $shards ]]; then
  # The plain number of an array's last task would mean the whole array.
  job=${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID
  directory=$out/$name-$SLURM_ARRAY_TASK_ID
  set -- "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards"
fi

# SLURM prints [[days-]hours:]minutes:seconds, or a word if there is no limit.
as_seconds() {
  [[ $1 != UNLIMITED ]] || { echo 0 && return; }
  [[ $1 =~ ^((([0-9]+)-)?([0-9]+):)?([0-9]+):([0-9]+)$ ]] || return 1
  echo $((((10#0${BASH_REMATCH[3]} * 24 + 10#0${BASH_REMATCH[4]}) * 60 + 10#${BASH_REMATCH[5]}) * 60 + 10#${BASH_REMATCH[6]}))
}

# 0 is no limit. A busy controller may need to be asked again.
seconds_left() {
  local pause limit used
  for pause in 1 2 4 0; do
    as_seconds "$(squeue --noheader --jobs "$job" --format %L)" && return
    if [[ $(scontrol show job "$job") =~ RunTime=([^ ]+)\ TimeLimit=([^ ]+) ]]; then
      limit=${BASH_REMATCH[2]}
      used=$(as_seconds "${BASH_REMATCH[1]}") && limit=$(as_seconds "$limit") &&
        echo $((limit == 0 ? 0 : (limit > used ? limit - used : 1))) && return
    fi
    sleep "$pause"
  done
  [[ -n ${SLURM_JOB_END_TIME-} ]] && echo $((SLURM_JOB_END_TIME - $(date +%s)))
}

if ! left=$(seconds_left); then
  echo "hirz: neither squeue nor scontrol tells the time limit of job $job, so it could not requeue itself; submit it again" >&2
  exit 4
fi
if ((left != 0)); then
  : "${margin:=$((left / 10 < 120 ? left / 10 : 120))}"
  left=$((left > margin ? left - margin : 1))
  set -- "$@" --time-limit "${left}s"
fi
echo "hirz: job $job runs on $ranks ranks$( ((threads == 1)) || echo " of $threads threads"), $( ((left == 0)) && echo 'with no time limit' || echo "for at most $left s")" >&2

journal_size() {
  # A range has one journal for each m.
  cat "$directory/journal" "$directory"/m*/journal 2>/dev/null | wc -c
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
scontrol requeue "$job" || echo "hirz: the job could not be requeued; submit it again" >&2
exit 3
