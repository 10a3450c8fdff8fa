#!/usr/bin/env bash
# The LaTeX report compiles, even with a set whose name is full of markup.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need pdflatex
# shellcheck disable=SC2016 # the name is meant literally
name='\undefined{$x^_%#&~ü.txt'
echo 8,8,6,2 >"$name"
"$hirz" ch 3 "$name" --out runs/ch
"$hirz" prove 6 --out runs/m6 | tail -n 1
"$hirz" prove 4 --mixed --out runs/mixed | tail -n 1
"$hirz" report runs --format latex >report.tex
[[ $(grep -c '^6 & ' report.tex) == 64 ]] || fail "the table does not have 64 rows"
# shellcheck disable=SC2016 # so is this
grep -qF '$b \ge  8$' report.tex || fail "the theorem is not set as mathematics"
sed -i '$d' report.tex
"$hirz" dim --format latex --explain 'L(12;5^6)' 'L_8(2,8;6^15)' >>report.tex
printf '%s\n' '\end{document}' >>report.tex
pdflatex -no-shell-escape -halt-on-error -interaction=nonstopmode report.tex >log || fail "$(tail -n 20 log)"
[[ -s report.pdf ]] || fail "no PDF"
