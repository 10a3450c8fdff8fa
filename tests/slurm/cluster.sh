# shellcheck shell=bash disable=SC2154 # support/shell.sh sets scratch
# A private SLURM of one node, on loopback.

daemons=()

stop_cluster() {
  local status=$? tries
  if ((${#daemons[@]} == 3)); then
    timeout 10 scancel --me || true
    for ((tries = 0; tries < 50; ++tries)); do
      [[ -n $(timeout 5 squeue --noheader) ]] || break
      sleep 0.2
    done
  fi
  ((status == 0)) || tail -n 15 "$scratch"/*.log "$scratch"/*/*/logs/*.log 2>/dev/null || true
  ((${#daemons[@]} == 0)) || kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$scratch"
}

start_cluster() {
  PATH=$PATH:/usr/sbin
  need munged slurmctld slurmd sbatch
  (($(id -u) == 0)) || skip "SLURM's daemons need root"
  local host port=$((20000 + $$ % 5000 * 2)) tries
  host=$(hostname -s)
  trap stop_cluster EXIT
  chmod 755 "$scratch"
  mkdir state spool
  (umask 077 && head -c 128 /dev/urandom >munge.key)
  export SLURM_CONF=$scratch/slurm.conf
  cat >"$SLURM_CONF" <<EOF
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
SlurmUser=root
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
DefMemPerCPU=1000
MaxMemPerCPU=1000
MaxArraySize=20
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=n1 NodeHostname=$host NodeAddr=127.0.0.1 CPUs=4 RealMemory=8000
PartitionName=main Nodes=n1 Default=YES
PartitionName=other Nodes=n1
EOF
  munged --foreground --force --socket="$scratch/munge.socket" --key-file="$scratch/munge.key" \
    --pid-file="$scratch/munge.pid" --seed-file="$scratch/munge.seed" &>munged.log &
  daemons+=($!)
  for ((tries = 0; tries < 50; ++tries)); do [[ -S munge.socket ]] || sleep 0.1; done
  slurmctld -D &>slurmctld.log &
  daemons+=($!)
  slurmd -D -N n1 &>slurmd.log &
  daemons+=($!)
  for ((tries = 0; tries < 240; ++tries)); do
    [[ $(timeout 5 sinfo --noheader --partition main --format %T 2>/dev/null) != idle ]] || return 0
    sleep 0.5
  done
  skip "SLURM did not start"
}

# A requeued job would wait two minutes for its old credential to expire; here it need not.
wait_for_jobs() {
  local deadline=$((SECONDS + 500)) job
  while [[ -n $(squeue --noheader) ]]; do
    ((SECONDS < deadline)) || fail "jobs are still queued: $(squeue)"
    for job in $(squeue --noheader --states PENDING --format '%i %r' | awk '$2 == "BeginTime" { print $1 }'); do
      scontrol update "JobId=$job" StartTime=now+1 2>/dev/null || true
    done
    sleep 1.5
  done
}
