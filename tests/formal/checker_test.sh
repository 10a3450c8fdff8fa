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

# The rest works on copies, which it damages.
mkdir -p tree/data/certificates tree/data/plane
cp -r "$source_dir/formal" tree/
cp -r "$source_dir"/data/certificates/m0[34] tree/data/certificates/
cp -r "$source_dir"/data/plane/m00[56] tree/data/plane/
mkdir tree/build
cp -r "$build_dir/formal" tree/build/
cp "$source_dir/formal/Examples.v" "$source_dir/tests/formal/Refusals.v" tree/build/formal/
(
  cd tree/build/formal
  echo 'Print Assumptions two_double_points. Print Assumptions five_on_a_parabola. Print Assumptions five_on_a_line.' >>Examples.v
  coqc -q -w none -Q . Hirz Examples.v | grep -c '^Closed under the global context' | grep -x 3
  coqc -q -w none -Q . Hirz Refusals.v
)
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
fi
