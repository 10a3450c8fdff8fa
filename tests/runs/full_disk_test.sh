#!/usr/bin/env bash
# A real full disk: a small file system that only this test sees.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
mkdir disk
if [[ ${3-} != inside ]]; then
  unshare -rm mount -t tmpfs tmpfs disk || skip "cannot mount a private file system"
  unshare -rm bash "$0" "$1" "$2" inside
  exit
fi
mount -t tmpfs -o size=24k tmpfs disk
trap 'umount "$scratch/disk"; rm -rf "$scratch"' EXIT

status=0
"$hirz" prove 7 --out disk/run >out 2>err || status=$?
[[ $status == 4 && ! -s out && ! -e disk/run/certificate.json ]] || fail "exit $status on a full disk"
grep 'No space left on device' err || fail "the cause is not named: $(cat err)"

mount -o remount,size=1m disk
"$hirz" prove 7 --out disk/run >out 2>err
grep 'tasks are already done' err || fail "the finished tasks were lost"
"$hirz" prove 7 --out unbroken | cmp - out
cmp unbroken/certificate.json disk/run/certificate.json

echo "A verification that cannot leave its record still gives its verdict."
cat /dev/zero >disk/filler 2>/dev/null || true
status=0
"$hirz" verify disk/run >out 2>err || status=$?
[[ $status == 4 ]] || fail "verify gave exit $status on a full disk"
grep '^VERIFIED' out
grep 'No space left on device' err
