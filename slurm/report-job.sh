#!/usr/bin/env bash
# The job that follows an array: it reports on the shards. A finished proof it then verifies, and
# requeues itself until that is done.
# Arguments: SCRIPTS HIRZ LAUNCHER OUT MARGIN SAMPLE COMMAND [CERTIFICATES...]
# No -u: before bash 4.4 it takes an empty array for an unset one.
set -o pipefail
settings=("${@:1:5}")
hirz=$2
out=$4
sample=$6
command=$7

# write FILE COMMAND... keeps the output unless the command failed outright; then no older
# output stays to speak for it.
write() {
  local file=$out/$1 status=0
  "${@:2}" >"$file.tmp" || status=$?
  [[ $status == [013] ]] || { rm -f "$file.tmp" "$file" && exit "$status"; }
  mv "$file.tmp" "$file" || exit 4
  return "$status"
}

# A run of the mixed theorem can grow to a larger M, so each M has a verification of its own.
verify=verify
if [[ $(cat "$out/shard-0/run.json" 2>/dev/null) =~ \"m\":([0-9]+).*\"mixed\":true ]]; then
  verify=verify-m${BASH_REMATCH[1]}
fi

runs=("${@:8}" "$out"/shard-*/)
# An earlier job may have rejected these very shards.
[[ ! -f $out/$verify/rejection.json ]] || runs+=("$out/$verify")
report() {
  write report.html "$hirz" report "${runs[@]}" --format html
  write report.txt "$hirz" report "${runs[@]}"
}

report
status=$?
tail -n 1 "$out/report.txt"
# A shard that rejects leaves no record, and an older record must not speak for it.
if [[ $command == verify && $status == 0 ]]; then
  for shard in "$out"/shard-*/; do
    [[ -f $shard/verification.json ]] || { echo "hirz: $shard has not passed; see its log" >&2 && exit 1; }
  done
fi
[[ $status == 0 && $command == prove ]] || exit "$status"

write special-systems.csv "$hirz" report "${runs[@]}" --format csv || exit
proofs=("$out"/shard-*/)
# A range has no single certificate.
if [[ -f $out/shard-0/run.json ]]; then
  write merged-certificate.json "$hirz" report "${runs[@]}" --format certificate || exit
  proofs=("$out/merged-certificate.json")
fi
write verify.txt "$1/run-job.sh" "${settings[@]}" '' "$verify" \
  verify "${proofs[@]}" ${sample:+--sample "$sample"}
status=$?
cat "$out/verify.txt"
# Whatever the verification found, the reports must say it.
[[ ! -f $out/$verify/run.json ]] || runs+=("$out/$verify")
if ((status == 1)); then
  rm -f "$out/report.txt" "$out/report.html" "$out/special-systems.csv"
  (report)
  if grep -q '^REJECTED' "$out/verify.txt" && ! grep -qs '^REJECTED' "$out/report.txt"; then
    rm -f "$out/report.html"
    cp "$out/verify.txt" "$out/report.txt"
  fi
fi
((status == 0)) || exit "$status"
report
