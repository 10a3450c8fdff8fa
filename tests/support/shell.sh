# shellcheck shell=bash disable=SC2034 # the tests use these
# Sourced by the shell tests, whose arguments are the source and the build directory.
set -euo pipefail
source_dir=$1
build_dir=$2
hirz=$build_dir/hirz
scratch=$(mktemp -d "${TMPDIR:-/tmp}/hirz.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

skip() {
  echo "skipped: $1"
  exit 77
}

fail() {
  echo "FAILED: $1" >&2
  exit 1
}

need() {
  local program
  for program; do command -v "$program" >/dev/null || skip "$program is not installed"; done
}
