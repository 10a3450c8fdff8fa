# shellcheck shell=bash disable=SC2034 # the job scripts use these
# Sourced by the job scripts with their arguments, of which the first four are the same.
hirz=$2
out=$4
case $3 in
  srun) launch=(srun --mpi=pmix --wait=60) ;;
  # SLURM has chosen the cores already.
  *) launch=(mpirun --bind-to none -n "${SLURM_NTASKS:-1}") ;;
esac
