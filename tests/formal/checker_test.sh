#!/usr/bin/env bash
# Coq builds the library, accepts small m, and refuses wrong hints.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need coqc python3
export HIRZ=$hirz
formal() {
  python3 -B "$source_dir/formal/driver" --build "$build_dir/formal" --out records "$@"
}

formal 2..3 | grep '^CHECKED: m = 2..3: .*outside the strip'
formal 5..6 --plane | grep '^CHECKED: m = 5..6: .*nine or more points'
grep -q '"Uint63.add_spec"' records/plane/m005/coq.json
formal 5 --mixed | grep '^CHECKED: m = 5: .*mixed multiplicities'
formal --strip | grep '^CHECKED: every m: .*on the strip'
grep -q '"assumptions": \[\]' records/strip/coq.json
formal 2..3 --records | grep '^CHECKED: m = 2..3: .*the record of the strip'
bash "$source_dir/tests/formal/examples.sh" "$source_dir" "$build_dir/formal"

echo "The formula of the strip in Coq is the one that hirz uses."
"$hirz" dim 'L_0..4(0..7,0..4;3^2..13)' --format csv --quiet |
  awk -F '[^0-9-]+' 'NR > 1 && ($2 > 0 || $3 >= $4) { printf "(%s, %s, %s, %s, %s) ::\n", $2, $3, $4, $6, $10 }' >rows
(($(wc -l <rows) > 2000))
{
  echo 'From mathcomp Require Import all_ssreflect. From Hirz Require Import StripStatement Strip.'
  # shellcheck disable=SC2016 # split has a shell of its own
  split -l 100 --filter 'echo "Goal all (fun row => let: (n, a, b, r, h) := row in strip_h0 n a b 3 r == h) ($(cat) nil). by vm_compute. Qed."' rows
} >Formula.v
coqc -q -w none -Q "$build_dir/formal" Hirz Formula.v

# The rest works on copies, which it damages.
mkdir -p tree/data/certificates tree/data/plane
cp -r "$source_dir/formal" tree/
cp -r "$source_dir"/data/certificates/m0[34] tree/data/certificates/
cp -r "$source_dir"/data/plane/m00[56] tree/data/plane/
mkdir tree/build
cp -r "$build_dir/formal" tree/build/
python3 -B "$source_dir/tests/formal/test_driver.py"

echo "A range is an array on SLURM."
# shellcheck source=tests/slurm/cluster.sh
source "$source_dir/tests/slurm/cluster.sh"
if command -v sbatch >/dev/null && (($(id -u) == 0)); then
  start_cluster
  mkdir "my array"
  cp -r "$build_dir/formal" "my array/build"
  "$source_dir/slurm/hirz-submit" --out "my array" --shards 2 -- formal 5..7 --plane
  wait_for_jobs
  grep '^CHECKED: m = 5..7' "my array/report.txt"
  "$source_dir/slurm/hirz-submit" --out "my array" --shards 2 -- formal 4 --mixed
  wait_for_jobs
  grep '^CHECKED: m = 4: records say .*mixed' "my array/report.txt"
fi
