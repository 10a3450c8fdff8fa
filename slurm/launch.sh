# shellcheck shell=bash disable=SC2034 # the job scripts use these
# Sourced by run-job.sh, with its arguments.
hirz=$2
out=$4

# The tasks of prove and verify use threads, so there --cpus-per-task is the threads of a rank. All
# other work, the paper's plan too, computes on one CPU a rank.
has_threads=0
[[ ! " ${*:8} " =~ ^\ (prove|verify)\  || " ${*:8} " =~ \ --plan[\ =]paper\  ]] || has_threads=1

# Above MaxMemPerCPU, SLURM gives several CPUs in place of each that was asked for.
cpus_for_one=1
if [[ ${HIRZ_MEM_PER_CPU-} =~ ^[1-9][0-9]*$ && ${SLURM_MEM_PER_CPU-} =~ ^[1-9][0-9]*$ ]]; then
  cpus_for_one=$(((HIRZ_MEM_PER_CPU + SLURM_MEM_PER_CPU - 1) / SLURM_MEM_PER_CPU))
fi
# It then also raises SLURM_CPUS_PER_TASK.
asked_cpus=$((${SLURM_CPUS_PER_TASK:-1} > cpus_for_one ? SLURM_CPUS_PER_TASK / cpus_for_one : 1))

# each_node LIST prints a number for each node, from a list like 72(x2),36.
each_node() {
  local group node
  for group in ${1//,/ }; do
    [[ $group =~ ^([0-9]+)(\(x([0-9]+)\))?$ ]] || { echo "hirz: cannot read SLURM's list $1" >&2 && return 1; }
    for ((node = 0; node < ${BASH_REMATCH[3]:-1}; ++node)); do printf '%s ' "${BASH_REMATCH[1]}"; done
  done
}
list=$(each_node "${SLURM_JOB_CPUS_PER_NODE:-1}") || exit 4
read -ra cpus <<<"$list"
# SLURM_NTASKS is set only if the job has asked for a number of tasks. Otherwise the ranks fill the
# allocation.
list=$(each_node "${SLURM_NTASKS:+${SLURM_TASKS_PER_NODE:-$SLURM_NTASKS}}") || exit 4
read -ra tasks <<<"$list"

ranks=0
layout=''
cpus_of_rank=0
for node in "${!cpus[@]}"; do
  if ((${#tasks[@]} > 0)); then
    on_node=$((${tasks[node]:-0} * (has_threads ? 1 : asked_cpus)))
  else
    each=$((cpus_for_one * (has_threads ? asked_cpus : 1)))
    on_node=$((cpus[node] > each ? cpus[node] / each : 1))
  fi
  ranks=$((ranks + on_node))
  layout=${layout:+$layout,}$on_node
  share=$((on_node > 0 && cpus[node] > on_node ? cpus[node] / on_node : 1))
  ((cpus_of_rank > 0 && cpus_of_rank < share)) || cpus_of_rank=$share
done
threads=$((has_threads ? cpus_of_rank : 1))
# Both launchers take their slots from these, which say what was asked, or are left from another job.
unset SLURM_NTASKS SLURM_NPROCS SLURM_NTASKS_PER_NODE SLURM_CPUS_PER_TASK SRUN_CPUS_PER_TASK SLURM_TRES_PER_TASK
unset HIRZ_NO_MPI "${!SQUEUE_@}"
export SLURM_TASKS_PER_NODE=$layout
# Many sites set it to 1 for every job.
((threads == 1)) || export OMP_NUM_THREADS=$threads
# Open MPI 4 gives all jobs of a user on a node one directory. A job that ends removes it, and one
# that starts just then fails. It lies in TMPDIR, unless the site has set a place, which then stays.
if own_temporary=$(mktemp -d); then
  export TMPDIR=$own_temporary
  trap 'rm -rf "$own_temporary"' EXIT
fi

# Open MPI wants PMIx. A site without it has its own default, or else PMI-2.
mpi_of_srun() {
  if [[ -n ${SLURM_MPI_TYPE-} ]]; then
    echo "$SLURM_MPI_TYPE"
  elif [[ $(srun --mpi=list 2>&1) =~ pmix(_v[0-9]+)? ]]; then
    echo "${BASH_REMATCH[0]}"
  elif [[ $(scontrol show config 2>/dev/null) =~ MpiDefault\ *=\ *([a-z][a-z0-9_]*) && ${BASH_REMATCH[1]} != none ]]; then
    echo "${BASH_REMATCH[1]}"
  else
    echo "hirz: this srun has no PMIx, so PMI-2 is tried; if MPI does not start, submit with --launcher mpirun" >&2
    echo pmi2
  fi
}

case $3 in
  # A step gets the memory of its CPUs, so a rank takes all of its share.
  srun) launch=(srun "--mpi=$(mpi_of_srun)" --wait=60 --ntasks "$ranks" --cpus-per-task "$cpus_of_rank") ;;
  *)
    # SLURM has chosen the cores already.
    launch=(mpirun --bind-to none --oversubscribe -n "$ranks")
    # MPICH and its relatives reject Open MPI's flags, and need none.
    [[ ! $(mpirun --version 2>&1) =~ HYDRA|MPICH|Intel ]] || launch=(mpirun -n "$ranks")
    ;;
esac
