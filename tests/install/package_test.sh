#!/usr/bin/env bash
# cmake --install and the .deb each give a hirz that works outside the checkout.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"

try_prefix() {
  local prefix=$1 job_script
  "$prefix/bin/hirz" prove 6 | grep '^PROVED: m = 6.* 64 special'
  mpirun -n 2 "$prefix/bin/hirz" prove 6 | grep '^PROVED: m = 6.* 64 special'
  "$prefix/bin/hirz-submit" --dry-run --out runs --shards 2 --account geo -- prove 6 2>submitted
  for job_script in run-job.sh report-job.sh; do
    grep -qF "'$prefix/bin/../share/hirz/slurm/$job_script'" submitted || fail "$job_script is not used: $(cat submitted)"
    [[ -x $prefix/share/hirz/slurm/$job_script ]] || fail "$job_script is not installed"
  done
  grep -qF "'$prefix/bin/hirz'" submitted || fail "the jobs would run another hirz"

  # shellcheck source=/dev/null
  source "$prefix/share/bash-completion/completions/hirz"
  COMP_WORDS=(hirz verify --sample-) COMP_CWORD=2
  _hirz
  [[ ${COMPREPLY[*]} == --sample-sets ]] || fail "completion gave ${COMPREPLY[*]}"
  groff -man -Tascii -ww -P-cbou "$prefix/share/man/man1/hirz.1" >manual 2>warnings
  [[ ! -s warnings ]] || fail "$(cat warnings)"
  grep -q 'hirz ch 6 setbignb:51,8 14 13' manual || fail "the manual lacks its examples"
}

need groff
cmake --install "$build_dir" --prefix "$scratch/my prefix" >/dev/null
try_prefix "$scratch/my prefix"

need dpkg-shlibdeps file
cpack --config "$build_dir/CPackConfig.cmake" -B "$scratch/package" >/dev/null
dpkg-deb --field package/hirz_*.deb Depends | grep 'libflint.*libopenmpi' || fail "the package lacks its dependencies"
dpkg-deb --extract package/hirz_*.deb unpacked
try_prefix "$scratch/unpacked/usr"
