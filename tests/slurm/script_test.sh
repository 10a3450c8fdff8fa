#!/usr/bin/env bash
# The job script, against stand-ins for SLURM that answer in the ways that sites do.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
mkdir mocks
mock() {
  printf '#!/bin/sh\n%s\n' "$2" >"mocks/$1"
  chmod +x "mocks/$1"
}
run_job() {
  env PATH="$scratch/mocks:$PATH" SLURM_JOB_ID=7 "$@" "$source_dir/slurm/run-job.sh" "$source_dir/slurm" hirz mpirun out 10 '' run prove 3
}
mock mpirun 'echo mpirun "$@"'
mock sleep true
# shellcheck disable=SC2016 # the stand-in expands it
mock squeue '[ -n "$SQUEUE_PARTITION$SQUEUE_STATES" ] || echo 1-00:00:20'
mock scontrol 'exit 1'

run_job SQUEUE_PARTITION=other SQUEUE_STATES=PD 'SLURM_JOB_CPUS_PER_NODE=72(x2),36' >line 2>log
grep -e '-n 180 hirz prove 3 --time-limit 86410s' line || fail "$(cat line log)"
grep 'runs on 180 ranks' log

echo "--cpus-per-task gives prove ranks with threads."
# shellcheck disable=SC2016 # the stand-in expands them
mock mpirun 'echo "$SLURM_TASKS_PER_NODE $OMP_NUM_THREADS $*"'
run_job SLURM_CPUS_PER_TASK=8 OMP_NUM_THREADS=1 'SLURM_JOB_CPUS_PER_NODE=72(x2),36' >line 2>log
grep -e '^9,9,4 8 .*-n 22 hirz prove 3' line || fail "$(cat line log)"
grep 'runs on 22 ranks of 8 threads' log
PATH="$scratch/mocks:$PATH" SLURM_JOB_ID=7 SLURM_CPUS_PER_TASK=8 SLURM_JOB_CPUS_PER_NODE=8 \
  "$source_dir/slurm/run-job.sh" "$source_dir/slurm" hirz mpirun out 10 '' run prove 3 --plan paper | grep -e '-n 8 hirz'

echo "The ranks are those that were asked for, also where SLURM has added CPUs for their memory."
run_job SLURM_NTASKS=3 SLURM_TASKS_PER_NODE=2,1 SLURM_JOB_CPUS_PER_NODE=8,4 | grep -e '^2,1 4 .*-n 3 hirz'
run_job HIRZ_MEM_PER_CPU=4096 SLURM_MEM_PER_CPU=1000 SLURM_JOB_CPUS_PER_NODE=10 | grep -e '^2 5 .*-n 2 hirz'

echo "srun gets an --mpi that the site has."
with_srun() {
  mock srun "[ \"\$1\" = --mpi=list ] && echo '$1' >&2 || echo \"\$@\""
  mock scontrol "echo 'MpiDefault = $2'"
  env PATH="$scratch/mocks:$PATH" SLURM_JOB_ID=7 "${@:3}" "$source_dir/slurm/run-job.sh" "$source_dir/slurm" hirz srun out 10 '' run prove 3
}
with_srun 'none pmi2 pmix pmix_v4' none | grep -e '^--mpi=pmix '
with_srun 'srun: pmix_v3' none | grep -e '^--mpi=pmix_v3 '
with_srun 'none pmi2 cray_shasta' cray_shasta | grep -e '^--mpi=cray_shasta '
with_srun 'none pmi2' '(null)' | grep -e '^--mpi=pmi2 '
with_srun 'pmi2 pmix' none SLURM_MPI_TYPE=pmi2 | grep -e '^--mpi=pmi2 '
mock scontrol 'exit 1'

echo "A wall time below the longest task gets a warning, in each way of writing it."
mock estimator 'echo \{\"longest_task_seconds\":7300.0,\"ranks\":2\}'
warnings() {
  HIRZ=$scratch/mocks/estimator "$source_dir/slurm/hirz-submit" --dry-run --out w "$@" -- prove 9 2>&1 | grep -c 'below the longest task' || true
}
for options in '--time 121' --time=121:30 '-t 2:01:00' -t0-2 '--time 0-02:01 -c 1' '--time 9-0 --time 30 --cpus-per-task=4'; do
  # shellcheck disable=SC2086 # several words
  [[ $(warnings $options) == 1 ]] || fail "$options got no warning"
done
for options in '' '--time 122' '--time 0' --time=UNLIMITED '-t 1-0' '--time 2:01:40' '--time 31 -c4' '--time-min 5'; do
  # shellcheck disable=SC2086 # several words
  [[ $(warnings $options) == 0 ]] || fail "$options got a warning"
done
[[ $(SBATCH_TIMELIMIT=5 warnings) == 1 ]] || fail "SBATCH_TIMELIMIT got no warning"
HIRZ=$hirz "$source_dir/slurm/hirz-submit" --dry-run --out w --time 0:01 -- prove 1000 --plane 2>&1 | grep 'below the longest task'

echo "Jobs on one node do not share Open MPI's directory, and each removes its own."
# shellcheck disable=SC2016 # the stand-in expands it
mock mpirun '[ "$1" = --version ] || { mkdir -v "$TMPDIR/ompi" && env | grep tmpdir_base; }'
mkdir temporary
run_job TMPDIR=temporary OMPI_MCA_orte_local_tmpdir_base=site >line
grep 'temporary/.*/ompi' line
rmdir temporary
# Open MPI refuses to start with a second setting beside the site's.
[[ $(grep tmpdir_base line) == OMPI_MCA_orte_local_tmpdir_base=site ]] || fail "$(cat line)"

echo "MPICH gets none of Open MPI's flags."
mock mpirun 'echo "HYDRA build details: $*"'
run_job | grep -e ': -n 1 hirz'
mock mpirun 'echo "mpirun (Open MPI) 5.0.11: $*"'
run_job | grep -e ': --bind-to none --oversubscribe -n 1 hirz'

mock squeue 'exit 1'
status=0
run_job >line 2>log || status=$?
[[ $status == 4 && ! -s line ]] || fail "a job without a known limit gave $status: $(cat line log)"
grep 'could not requeue itself' log

mock scontrol 'echo "   RunTime=00:00:05 TimeLimit=00:30:00 TimeMin=N/A"'
run_job | grep -e '--time-limit 1785s'
mock squeue 'echo UNLIMITED'
run_job | grep -e 'prove 3 --out'

echo "A shard of a verification that has not passed fails the report, whatever was verified before."
{
  "$hirz" prove 3 --out proof
  "$hirz" verify proof
  for shard in 0 1; do "$hirz" verify proof --shard "$shard/2" --out "checked/shard-$shard"; done
} >/dev/null
report_job() {
  "$source_dir/slurm/report-job.sh" "$source_dir/slurm" "$hirz" mpirun checked '' '' verify proof
}
report_job
rm checked/shard-1/verification.json
status=0
report_job 2>log || status=$?
[[ $status == 1 ]] || fail "a shard without a record gave $status"
grep 'shard-1/ has not passed' log

echo "When the verification rejects, no report goes on saying PROVED."
for shard in 0 1; do "$hirz" prove 4 --shard "$shard/2" --out "false/shard-$shard" >/dev/null; done
sed -i '/"witness"/d' false/shard-*/part.json
mock mpirun 'shift 5; exec "$@"'
status=0
PATH="$scratch/mocks:$PATH" SLURM_JOB_ID=7 "$source_dir/slurm/report-job.sh" "$source_dir/slurm" "$hirz" mpirun false '' '' prove || status=$?
[[ $status == 1 ]] || fail "a rejected proof gave $status"
for file in false/report.txt false/report.html; do
  grep -q REJECTED "$file" || fail "$file does not say REJECTED"
  if grep PROVED "$file"; then fail "$file says PROVED"; fi
done

echo "The users' scripts keep to bash 3.2."
if grep -n -E 'set -[a-z]*u|@[QEPAa]\}|mapfile|readarray|declare -[Ang]|local -n|\$\{[a-z_]+(,,|\^\^)|\[-1\]|&>>|\|&|wait -n|\[\[ -v' \
  "$source_dir"/{run,scripts/*.sh,slurm/*}; then
  fail "these lines need a newer bash"
fi
HIRZ=$hirz "$source_dir/slurm/hirz-submit" --dry-run --out "it's" -- prove 3 2>line
eval "set -- $(cat line)"
[[ $1 == sbatch && $* == *" $scratch/it's "* ]] || fail "the dry run is not quoted: $(cat line)"
