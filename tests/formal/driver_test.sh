#!/usr/bin/env bash
# The driver of Coq and its records, apart from the theorems.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need python3
HIRZ=$hirz python3 -B "$source_dir/tests/formal/test_records.py" "$source_dir"
need coqc
python3 -B "$source_dir/tests/formal/test_runs.py" "$source_dir"
