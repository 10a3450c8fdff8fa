#!/usr/bin/env bash
# The report on all the published tables, used in headless Chromium: type, filter and read.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need chromium
"$hirz" report "$source_dir/data" --format html >page.html
cat >>page.html <<'HTML'
<script>
const seen = [];
function type(id, text) {
  document.getElementById(id).value = text;
  document.getElementById(id).dispatchEvent(new Event("input"));
  const text_of = name => document.getElementById(name).textContent;
  seen.push(`@ ${id}=${text} | ${text_of("answer")} | ${text_of("count")} | ${text_of("found").slice(0, 60)}`);
}
for (const system of ["L_8(2,8;6^15)", "L\u2088(2,8;6\u00b9\u2074)", "L(4;2^5)", "L_0(2,4;2^5)", "L_5(7,4;3^13)", "L(9000;1999^3)", "<b>", ""]) type("system", system);
type("m", "6");
type("kind", "surface");
type("n", "8..9");
type("b", "8");
type("r", "15");
document.body.textContent = "\n" + seen.join("\n") + "\n";
</script>
HTML
options=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --user-data-dir="$scratch/profile")
(($(id -u) != 0)) || options+=(--no-sandbox)
chromium "${options[@]}" --dump-dom "file://$scratch/page.html" 2>errors | grep '^@' >seen || fail "$(tail errors)"

shows() {
  grep -qF -- "$1" seen || fail "the page did not show '$1': $(cat seen)"
}
shows '6^15) | Dimension 0, expected -1: special, by the certificate for m = 6 (verified in full; checked by Coq). | 1 listed | L8(2,8;615)-106·L8(3,1;115) + 2Γyes'
shows 'Dimension 20, expected 20: non-special, by the certificate for m = 6 (verified in full; checked by Coq). | 0 listed'
shows 'L(4;25)-102·L(2;15)no'
shows 'L_0(2,4;2^5) | Dimension 0, expected -1: special, by the strip formula.'
shows "L_5(7,4;3^13) | Dimension $("$hirz" dim --rank --format csv 'L_5(7,4;3^13)' | tail -n 1 | cut -d , -f 5),"
shows 'This report has no proof for m = 1999'
shows 'Type a system with one multiplicity'
shows 'kind=surface |  | 64 listed |'
shows 'r=15 |  | 1 listed | L8(2,8;615)'
