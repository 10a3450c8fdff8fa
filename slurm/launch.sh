# shellcheck shell=bash disable=SC2034 # the job scripts use these
# Sourced by run-job.sh, with its arguments.
hirz=$2
out=$4

# The tasks of prove and verify use threads, so there --cpus-per-task is the threads of a rank. All
# other work, the paper's plan too, computes on one CPU a rank.
threads=1
if [[ " ${*:8} " =~ ^\ (prove|verify)\  && ! " ${*:8} " =~ \ --plan[\ =]paper\  && ${SLURM_CPUS_PER_TASK-} =~ ^[1-9][0-9]*$ ]]; then
  threads=$SLURM_CPUS_PER_TASK
fi

# The ranks fill the allocation, however it was asked for. SLURM_JOB_CPUS_PER_NODE reads like 72(x2),36.
ranks=0
layout=''
IFS=, read -ra groups <<<"${SLURM_JOB_CPUS_PER_NODE:-1}"
for group in "${groups[@]}"; do
  [[ $group =~ ^([0-9]+)(\(x([0-9]+)\))?$ ]] || { echo "hirz: cannot read SLURM_JOB_CPUS_PER_NODE" >&2 && exit 4; }
  on_node=$((BASH_REMATCH[1] > threads ? BASH_REMATCH[1] / threads : 1))
  ranks=$((ranks + on_node * ${BASH_REMATCH[3]:-1}))
  layout=${layout:+$layout,}$on_node${BASH_REMATCH[2]}
done
# Both launchers take their slots from these, which say what was asked, or are left from another job.
unset SLURM_NTASKS SLURM_NPROCS SLURM_NTASKS_PER_NODE SLURM_CPUS_PER_TASK SRUN_CPUS_PER_TASK SLURM_TRES_PER_TASK
unset HIRZ_NO_MPI "${!SQUEUE_@}"
export SLURM_TASKS_PER_NODE=$layout
# Many sites set it to 1 for every job.
((threads == 1)) || export OMP_NUM_THREADS=$threads

case $3 in
  srun) launch=(srun --mpi=pmix --wait=60 --ntasks "$ranks" --cpus-per-task "$threads") ;;
  *)
    # SLURM has chosen the cores already.
    launch=(mpirun --bind-to none --oversubscribe -n "$ranks")
    # MPICH and its relatives reject Open MPI's flags, and need none.
    [[ ! $(mpirun --version 2>&1) =~ HYDRA|MPICH|Intel ]] || launch=(mpirun -n "$ranks")
    ;;
esac
