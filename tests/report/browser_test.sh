#!/usr/bin/env bash
# The report on all the published tables, used in headless Chromium.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need chromium python3
HIRZ=$hirz python3 -B "$source_dir/tests/report/test_page.py" "$source_dir"
