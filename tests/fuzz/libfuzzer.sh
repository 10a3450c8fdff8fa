#!/usr/bin/env bash
# Fuzzes the readers by coverage, for SECONDS (default 60). Needs clang and libclang-rt-dev.
set -euo pipefail
root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$root/build-fuzz
mkdir -p "$work/corpus"
cd "$root"
printf '#include "%s"\n' src/{common,diagram,verify}/*.cpp src/proof/certificate.cpp src/store/journal.cpp \
  src/surface/system.cpp src/schedule/*.cpp tests/fuzz/readers.cpp >"$work/all.cpp"
clang++ -std=c++20 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -DHIRZ_VERSION='"fuzz"' \
  -I. -Isrc -Itests "$work/all.cpp" -lfmt -lflint -lgmp -o "$work/fuzzer"
cp data/certificates/m03/certificate.json data/examples/setpba-3-7-7.txt tests/samples/v1/prove/journal "$work/corpus"
printf 'L_{8}(2,8;[6]^{\\times 15},1)' >"$work/corpus/system"
cd "$work"
./fuzzer -max_total_time="${1:-60}" -close_fd_mask=2 -timeout=20 -rss_limit_mb=8000 corpus
