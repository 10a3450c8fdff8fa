#!/usr/bin/env bash
# Two nodes whose locks do not see each other: the second has another host name, and a new lock file.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
unshare -ru true || skip "cannot give a process another host name"
on_other_node() {
  rm run/lock
  # shellcheck disable=SC2016 # the inner shell expands it
  unshare -ru sh -c 'hostname other-node && exec "$@"' sh "$hirz" "$@"
}

HIRZ_TEST_STALL_AFTER=5 "$hirz" prove 9 --out run >first 2>first-errors &
first=$!
trap 'kill -KILL "$first" 2>/dev/null || true; rm -rf "$scratch"' EXIT
until [[ -s run/journal && $(wc -l <run/journal) == 5 ]]; do sleep 0.05; done
status=0
on_other_node prove 9 --out run 2>errors || status=$?
[[ $status == 2 ]] || fail "exit $status beside a live job: $(cat errors)"
grep "another job is running in it, on $(hostname)" errors

echo "The first job freezes, is taken for dead, and wakes up again."
kill -STOP "$first"
status=0
HIRZ_TEST_TIME_UP_AFTER=5 on_other_node prove 9 --out run 2>errors || status=$?
[[ $status == 3 ]] || fail "exit $status after the silence: $(cat errors)"
grep 'tasks are already done' errors
cp run/journal before
kill -CONT "$first"
status=0
wait "$first" || status=$?
[[ $status == 4 ]] || fail "the woken job ended with $status: $(cat first-errors)"
grep 'another job has taken over' first-errors
cmp before run/journal
[[ -z $(cut -f 2 run/journal | sort | uniq -d) ]] || fail "a task is in the journal twice"
