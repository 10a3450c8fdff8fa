#!/usr/bin/env bash
# Without root, ./run names the missing packages and installs nothing.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
mkdir mocks checkout
cp -r "$source_dir/run" "$source_dir/scripts" checkout

mock() {
  printf '#!/bin/sh\n%s\n' "$2" >"mocks/$1"
  chmod +x "mocks/$1"
}
mock id 'echo 1000'
mock apt-get "touch '$scratch/installed'"
mock dpkg-query 'case "$*" in *libhwy-dev | *libflint-dev) exit 1 ;; *) echo installed ;; esac'
mock cmake 'exit 1'

status=0
PATH=$scratch/mocks:$PATH checkout/run prove 9 >out 2>err || status=$?
[[ $status == 4 && ! -s out && ! -e installed ]] || fail "exit $status: $(cat out err)"
grep 'sudo apt-get install libhwy-dev libflint-dev$' err || fail "$(cat err)"
