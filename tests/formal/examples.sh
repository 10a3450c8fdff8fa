#!/usr/bin/env bash
# Has Coq check the examples and the refusals against a built library.
# Arguments: SOURCE BUILD/formal
set -euo pipefail
library=$(readlink -f "$2")
place=$(mktemp -d)
trap 'rm -r "$place"' EXIT
cp "$1"/formal/examples/*.v "$1/tests/formal/Refusals.v" "$place"
cd "$place"
printf 'Print Assumptions %s.\n' two_double_points five_on_a_parabola five_on_a_line >>Examples.v
echo 'Print Assumptions standard_is_needed.' >>NotStandard.v
for file in Examples.v NotStandard.v Refusals.v; do
  coqc -q -w none -Q "$library" Hirz "$file"
done | grep -c '^Closed under the global context' | grep -x 4
