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

echo "A larger M that meets a full disk hides no finished proof, however little space was left."
for spare in 0 4096 8192; do
  rm -rf disk/*
  "$hirz" prove 6 --mixed --out disk/mixed >/dev/null
  "$hirz" verify disk/mixed >/dev/null 2>&1
  cat /dev/zero >disk/filler 2>/dev/null || true
  truncate --size "-$spare" disk/filler
  HIRZ_TEST_TIME_UP_AFTER=60 "$hirz" prove 12 --mixed --out disk/mixed --quiet 2>err && fail "12 passed on a full disk"
  "$hirz" report disk/mixed >out || true
  grep '^PROVED: m = 6.*verified in full' out || fail "with $spare bytes to spare: $(cat out err)"
  "$hirz" verify disk/mixed >out 2>err || true
  grep '^VERIFIED: m = 6' out
done
