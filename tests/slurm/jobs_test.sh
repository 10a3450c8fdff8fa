#!/usr/bin/env bash
# The scripts of slurm/ on a real SLURM, from another directory and with spaces in every path.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
# shellcheck source=tests/slurm/cluster.sh
source "$source_dir/tests/slurm/cluster.sh"
start_cluster

cp -r "$source_dir/slurm" "my scripts"
cp "$hirz" "my scripts/hirz"
submit="$scratch/my scripts/hirz-submit"
mkdir "my work"
cd "my work"

job_has() {
  scontrol show job "$1" | grep -q "$2" || fail "job $1 lacks $2: $(scontrol show job "$1")"
}

echo "An MPI job whose time is up after 6 tasks of a rank requeues itself until it is done."
SQUEUE_PARTITION=main SQUEUE_STATES=PD SLURM_NTASKS=64 HIRZ_TEST_TIME_UP_AFTER=6 \
  "$submit" --out "m 9" --time 20 --ntasks 2 --cpus-per-task 2 --partition other --account geo -- prove 9
wait_for_jobs
grep 'requeueing job 1' "m 9/logs/run-1.log" || fail "the job was not requeued"
grep -m 1 'runs on 2 ranks of 2 threads' "m 9/logs/run-1.log"
job_has 1 'JobState=COMPLETED'
job_has 1 'Partition=other'
job_has 1 'Account=geo'
"$hirz" report "m 9" --format csv | cmp - "$source_dir/data/certificates/m09/special-systems.csv"

echo "An array under srun is followed by a job that verifies and reports."
"$submit" --out "m 6 50%" --shards 3 --launcher srun --time 5 --ntasks 2 -- prove 6
wait_for_jobs
grep '^VERIFIED: m = 6' "m 6 50%/verify.txt"
grep -q 'PROVED: m = 6.*verified in full' "m 6 50%/report.html"
"$hirz" prove 6 --out single >/dev/null
cmp single/certificate.json "m 6 50%/merged-certificate.json"

echo "The job of the tutorial ends as it says."
PATH="$scratch/my scripts:$PATH" bash -c "$(grep '^hirz-submit ' "$source_dir/docs/tutorial.md")"
wait_for_jobs
grep '^VERIFIED: m = 6' job/verify.txt
test -s job/report.html

echo "The three commands of the README's first screen work as printed."
mkdir build && ln -s "$hirz" build/hirz && cp -r "$source_dir/slurm" slurm
for start in mpirun slurm/hirz-submit 'build/hirz report'; do
  bash -c "$(grep "^$start " "$source_dir/README.md")" >printed
  wait_for_jobs
done
grep -c -e '^PROVED, NOT VERIFIED: m = 12' -e '^PROVED: m = 16.*verified in full' printed | grep -x 2

echo "Above MaxMemPerCPU a job has more CPUs, but keeps its ranks and their memory."
for launcher in mpirun srun; do
  "$submit" --out "large $launcher" --launcher $launcher --ntasks 2 --mem-per-cpu 2000 -- prove 900 --plane
  wait_for_jobs
  grep 'runs on 2 ranks' "large $launcher"/logs/*
  grep 'the limit is 1.6 GiB for each of the 2 ranks' "large $launcher"/logs/*
done
"$submit" --out "large alone" --mem-per-cpu 3G -- ch 3 setbign23:4
wait_for_jobs
grep 'runs on 1 ranks' "large alone"/logs/*
if "$submit" --out many --shards 21 -- prove 6 2>errors; then fail "21 shards were submitted"; fi
grep 'MaxArraySize is 20' errors

echo "A range requeues too, and its shards are verified where they are."
HIRZ_TEST_TIME_UP_AFTER=12 "$submit" --out range --shards 2 --time 20 -- prove 3..5
wait_for_jobs
grep -m 1 requeueing range/logs/shard-*
grep -c '^VERIFIED' range/verify.txt | grep -x 3
"$hirz" report range --require-verified >/dev/null

echo "The mixed theorem goes on to a larger M in the same place, and is verified again."
for m in 6 7; do
  "$submit" --out mixed --shards 2 --time 5 -- prove "$m" --mixed
  wait_for_jobs
  grep "^PROVED: m = $m: every standard.*verified in full" mixed/report.txt
done

echo "A verification is an array too, and a whole node gives a rank for each CPU."
"$submit" --out checked --shards 2 --launcher srun --nodes 1 --exclusive -- verify single
wait_for_jobs
grep 'verified in full' checked/report.txt
grep -m 1 'runs on 4 ranks' checked/logs/shard-*

echo "A set that is not good fails its job, and is not requeued."
"$hirz" setbign 4 4 >"my set"
job=$("$submit" --out "not good" --launcher srun --ntasks 2 -- ch 4 "my set" | sed 's/job \([0-9]*\).*/\1/')
wait_for_jobs
job_has "$job" 'ExitCode=1:0'
job_has "$job" 'Restarts=0'

echo "srun without MPI is refused, and the cause is named."
if srun --mpi=none --ntasks 2 "$hirz" prove 3 2>errors; then fail "srun without MPI passed"; fi
grep -m 1 -- --mpi=pmix errors

echo "Tasks with a command each all do their work."
printf '%s\n' "0 $hirz reduce 3 5,5,4,2" "1 $hirz reduce 3 9,9,9" >programs
srun --mpi=pmix --ntasks 2 --multi-prog programs | sort -u | wc -l | grep -x 2

echo "Shells inside a step inherit its variables, and each task may take a shard."
# shellcheck disable=SC2016 # the tasks' shells expand these
{
  srun --mpi=pmix --ntasks 1 sh -c '"$0" prove 2 && "$0" prove 3' "$hirz" | grep -c ^PROVED | grep -x 2
  srun --mpi=pmix --ntasks 2 "$hirz" --version | wc -l | grep -x 1
  for mpi in none pmix; do
    srun --mpi=$mpi --ntasks 2 sh -c \
      'for m in 4 5; do "$0" prove $m --shard "$SLURM_PROCID/2" --out "$1/$m-$SLURM_PROCID" || exit; done' "$hirz" $mpi >/dev/null
    "$hirz" report $mpi | grep -c ^PROVED | grep -x 2
  done
  srun --mpi=pmix --ntasks 2 sh -c '"$0" prove 2 && "$0" prove 3; echo "exit $?"' "$hirz" 2>errors | grep -c '^exit 2' | grep -x 2
  grep -m 1 'only once.*--no-mpi' errors
  # A queued srun also says that it is waiting, long before hirz can handle a signal.
  srun --mpi=pmix --ntasks 2 sh -c '[ "$SLURM_PROCID" = 1 ] || { "$0" prove 3 & until grep -q "hirz: waiting for all" errors; do sleep 0.1; done; kill -TERM $!; wait; }; true' "$hirz" 2>errors
}
grep 'stopped early by SIGTERM' errors || fail "a task that waits for MPI did not say why it stopped: $(cat errors)"
