#!/usr/bin/env bash
# The job that follows an array: it reports on the shards, and verifies a finished proof.
# Arguments: SCRIPTS HIRZ LAUNCHER OUT COMMAND SAMPLE
set -uo pipefail
# shellcheck source=slurm/launch.sh
source "$1/launch.sh" || exit 4
command=$5
sample=$6

# write FILE COMMAND... keeps the output unless the command failed outright.
write() {
  local file=$out/$1 status=0
  "${@:2}" >"$file.tmp" || status=$?
  [[ $status == [013] ]] || { rm -f "$file.tmp" && exit "$status"; }
  mv "$file.tmp" "$file" || exit 4
  return "$status"
}

shards=("$out"/shard-*/)
write report.html "$hirz" report "${shards[@]}" --format html
write report.txt "$hirz" report "${shards[@]}"
status=$?
tail -n 1 "$out/report.txt"
[[ $status == 0 && $command == prove ]] || exit "$status"

write special-systems.csv "$hirz" report "${shards[@]}" --format csv || exit
write merged-certificate.json "$hirz" report "${shards[@]}" --format certificate || exit
write verify.txt "${launch[@]}" "$hirz" verify "$out/merged-certificate.json" ${sample:+--sample "$sample"}
status=$?
cat "$out/verify.txt"
exit "$status"
