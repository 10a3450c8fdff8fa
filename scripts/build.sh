# shellcheck shell=bash disable=SC2034,SC2154 # the caller sets root, and uses the lists
# Packages and builds, for ./run, .ci/ and bench/run. Neither writes to standard output.

# Each is a Debian package, and the command or header by which it is recognised elsewhere.
build_packages=(
  g++:c++ make:make cmake:cmake openmpi-bin:mpirun libopenmpi-dev:mpicxx
  libboost-mpi-dev:boost/mpi.hpp libboost-serialization-dev:boost/serialization/string.hpp
  libcli11-dev:CLI/CLI.hpp nlohmann-json3-dev:nlohmann/json.hpp libfmt-dev:fmt/format.h
  libhwy-dev:hwy/highway.h libflint-dev:flint/nmod_mat.h zlib1g-dev:zlib.h
)
# Without any but the first, the tests that need it are reported as skipped. So is that of Sage, which
# takes minutes to install, and is left out.
test_packages=(
  libboost-test-dev:boost/test/unit_test.hpp slurm-wlm:sbatch munge:munged
  texlive-latex-base:pdflatex dpkg-dev:dpkg-shlibdeps file:file groff-base:groff
  macaulay2:M2 singular-ui:Singular singular-modules:Singular python3:python3 python3-venv:python3 bsdutils:script
  chromium:chromium iproute2:ip procps:pgrep
)
formal_packages=(
  python3:python3 coq:coqc libcoq-mathcomp-algebra:coqc libcoq-mathcomp-field:coqc libcoq-mathcomp-zify:coqc
)
peer_packages=(
  fflas-ffpack:fflas-ffpack/fflas-ffpack.h libgivaro-dev:givaro/modular.h libntl-dev:NTL/mat_lzz_p.h
  libopenblas-serial-dev:cblas.h
)
bench_packages=("${peer_packages[@]}" hyperfine:hyperfine time:/usr/bin/time)

is_debian() {
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

is_present() {
  local package=${1%%:*} sign=${1#*:}
  if is_debian; then
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]]
  elif [[ $sign == *.h || $sign == *.hpp ]]; then
    printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$sign" | "${CXX:-c++}" -E -x c++ - &>/dev/null
  else
    command -v "$sign" >/dev/null
  fi
}

provide_packages() {
  local entry missing=()
  for entry; do is_present "$entry" || missing+=("${entry%%:*}"); done
  ((${#missing[@]} > 0)) || return 0
  if is_debian && (($(id -u) == 0)); then
    echo "run: installing ${missing[*]}" >&2
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"; } </dev/null >&2 || exit 4
    return 0
  fi
  # They may still come from environment modules or CMAKE_PREFIX_PATH, so the build is tried.
  missing_advice="run: these packages are missing (Debian's names): ${missing[*]}
run: on Debian: sudo apt-get install ${missing[*]}
run: on a cluster, see docs/cluster.md"
  echo "$missing_advice" >&2
}

# build DIRECTORY TARGET [CMAKE OPTIONS]. HIRZ_CMAKE_ARGS adds options.
build() {
  local directory=$root/$1 target=$2 extra jobs
  shift 2
  read -ra extra <<<"${HIRZ_CMAKE_ARGS-}"
  # A compiler takes about a gigabyte, and login nodes are shared.
  jobs=$(getconf _NPROCESSORS_ONLN)
  ((jobs <= 8)) || jobs=8
  [[ -x $directory/hirz ]] || echo "run: building in $directory, which takes a few minutes" >&2
  mkdir -p "$directory"
  if ! {
    if (($# + ${#extra[@]} > 0)) || [[ ! -f $directory/cmake_install.cmake ]]; then
      cmake -S "$root" -B "$directory" "$@" "${extra[@]}"
    fi && cmake --build "$directory" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$jobs}" --target "$target"
  } </dev/null &>"$directory/build.log"; then
    tail -n 40 "$directory/build.log" >&2
    echo "${missing_advice:-run: the build failed; its log is $directory/build.log}" >&2
    exit 4
  fi
}

# translation_units DIRECTORY PATTERN prints those of the build whose path matches, each ended by a zero byte.
translation_units() {
  sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' "$root/$1/compile_commands.json" | grep -E "$2" | tr '\n' '\0'
}

# source_flags DIRECTORY prints, one to a line, the flags with which Clang can read any module or test.
source_flags() {
  printf '%s\n' -std=c++20 -DOMPI_SKIP_MPICXX -DBOOST_TEST_DYN_LINK -DHIRZ_{VERSION,COQ_SOURCES,PROGRAM,SOURCE}='""' \
    -I"$root"{,/src,/tests,"/$1/include/"{report,single}}
  mpicxx --showme:incdirs | xargs printf -- '-isystem%s\n'
}
