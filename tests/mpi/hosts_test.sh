#!/usr/bin/env bash
# Open MPI over TCP between two hosts: network namespaces that only this test sees, joined by one cable.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
PATH=$PATH:/usr/sbin
need ip tc unshare nsenter
if [[ ${3-} != inside ]]; then
  unshare -rnu ip link add near type veth peer name far || skip "cannot make network namespaces"
  unshare -rnu bash "$0" "$1" "$2" inside
  exit
fi

unshare -n -u sleep 600 &
far=$!
frozen=()
until [[ $(readlink "/proc/$far/ns/net") != "$(readlink /proc/$$/ns/net)" ]]; do sleep 0.05; done
trap 'pgrep --ns "$far" --nslist net | xargs kill -KILL; rm -rf "$scratch"' EXIT
hostname near
ip link add cable type veth peer name cable netns "$far"
ip address add 10.77.0.1/24 dev cable
ip link set lo up
ip link set cable up
nsenter -t "$far" -n -u sh -c 'hostname far; ip address add 10.77.0.2/24 dev cable; ip link set lo up; ip link set cable up'

# It stands for ssh.
cat >agent <<AGENT
#!/bin/sh
shift
exec nsenter -t $far -n -u sh -c "\$*"
AGENT
chmod +x agent
export TMPDIR=$scratch OMPI_MCA_oob_tcp_if_include=cable OMPI_MCA_btl_tcp_if_include=cable
across=(mpirun --host '10.77.0.1:1,10.77.0.2:2' -n 3 --mca plm rsh --mca plm_rsh_agent "$scratch/agent"
  --mca plm_rsh_no_tree_spawn 1 --mca pml ob1 --mca btl 'tcp,self' "$hirz")

# Only this test has started anything in that namespace.
far_processes() {
  pgrep --ns "$far" --nslist net | grep -v -x "$far"
}

# ends_badly JOB: before its timeout, with a message, and not as a success.
ends_badly() {
  local status=0
  wait "$1" 2>/dev/null || status=$?
  ((status != 0 && status != 124)) || fail "exit $status: $(cat errors)"
  grep -m 1 'has been silent' errors || fail "no message: $(cat errors)"
  kill -KILL "${frozen[@]}" 2>/dev/null || true
}

"$hirz" prove 10 --out alone >expected
"${across[@]}" prove 9 --out both >/dev/null
"$hirz" prove 9 --out one >/dev/null
cmp one/certificate.json both/certificate.json

for fault in frozen cut; do
  echo "The far host is $fault in mid-run."
  HIRZ_TEST_STALL_AFTER=3 timeout -k 5 300 "${across[@]}" prove 10 --out "$fault" --rank-timeout 10 >out 2>errors &
  job=$!
  until [[ -s $fault/journal ]]; do
    kill -0 "$job" || fail "$(cat errors)"
    sleep 0.02
  done
  mapfile -t frozen < <(far_processes)
  if [[ $fault == frozen ]]; then kill -STOP "${frozen[@]}"; else nsenter -t "$far" -n ip address flush dev cable; fi
  ends_badly "$job"
  nsenter -t "$far" -n ip address replace 10.77.0.2/24 dev cable
  cp "$fault/journal" before
  "${across[@]}" prove 10 --out "$fault" 2>/dev/null | cmp - expected
  cmp -n "$(stat -c %s before)" before "$fault/journal"
  cmp alone/certificate.json "$fault/certificate.json"
done

echo "It freezes in the middle of a long answer, on a slow cable."
echo '2^9999990,1,1' >long
nsenter -t "$far" -n tc qdisc add dev cable root tbf rate 16mbit burst 64k latency 400ms || skip "cannot slow the cable"
received() {
  awk '$1 == "cable:" { print $2 }' /proc/net/dev
}
start=$(received)
timeout -k 5 300 "${across[@]}" ch 2 long 1 6666660 --rank-timeout 10 >out 2>errors &
job=$!
while (($(received) < start + 1000000)); do
  kill -0 "$job" || fail "$(cat errors)"
  sleep 0.02
done
mapfile -t frozen < <(far_processes)
nsenter -t "$far" -n ip address flush dev cable
kill -STOP "${frozen[@]}"
ends_badly "$job"
