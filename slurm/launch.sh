# shellcheck shell=bash disable=SC2034 # the job scripts use these
# Sourced by the job scripts with their arguments, of which the first four are the same.
hirz=$2
out=$4

# Every rank computes on one CPU, so there is one for each CPU of the allocation, however it was
# asked for. SLURM_JOB_CPUS_PER_NODE reads like 72(x2),36.
ranks=0
IFS=, read -ra groups <<<"${SLURM_JOB_CPUS_PER_NODE:-1}"
for group in "${groups[@]}"; do
  [[ $group =~ ^([0-9]+)(\(x([0-9]+)\))?$ ]] || { echo "hirz: cannot read SLURM_JOB_CPUS_PER_NODE" >&2 && exit 4; }
  ranks=$((ranks + BASH_REMATCH[1] * ${BASH_REMATCH[3]:-1}))
done
# Both launchers take their slots from these, which say what was asked, or are left from another job.
unset SLURM_NTASKS SLURM_NPROCS SLURM_NTASKS_PER_NODE SLURM_CPUS_PER_TASK SRUN_CPUS_PER_TASK SLURM_TRES_PER_TASK
unset HIRZ_NO_MPI "${!SQUEUE_@}"
export SLURM_TASKS_PER_NODE=${SLURM_JOB_CPUS_PER_NODE:-1}

case $3 in
  srun) launch=(srun --mpi=pmix --wait=60 --ntasks "$ranks" --cpus-per-task 1) ;;
  *)
    # SLURM has chosen the cores already.
    launch=(mpirun --bind-to none --oversubscribe -n "$ranks")
    # MPICH and its relatives reject Open MPI's flags, and need none.
    [[ ! $(mpirun --version 2>&1) =~ HYDRA|MPICH|Intel ]] || launch=(mpirun -n "$ranks")
    ;;
esac
