#!/usr/bin/env bash
# Fuzzes the readers by coverage, for SECONDS (default 60). Needs clang-19 and libclang-rt-19-dev.
set -euo pipefail
root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$root/build-fuzz
mkdir -p "$work/corpus"
cd "$root"
cmake -S . -B "$work" -DHIRZ_TESTS=OFF -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_FLAGS='-O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all' >/dev/null
modules=(runs paper theorem single verify schedule input algebra geometry base)
cmake --build "$work" --parallel "$(nproc)" --target "${modules[@]/#/hirz_}" >/dev/null
clang++-19 -std=c++20 -O1 -fsanitize=fuzzer,address,undefined -Isrc -Itests tests/fuzz/readers.cpp -L"$work" \
  "${modules[@]/#/-lhirz_}" -lboost_serialization -lfmt -lflint -lgmp -lhwy -lz -o "$work/fuzzer"
cp data/certificates/m03/certificate.json data/examples/setpba-3-7-7.txt tests/samples/v1/prove/journal "$work/corpus"
printf 'L_{8}(2,8;[6]^{\\times 15},1)' >"$work/corpus/system"
printf '%s' '13H-4\sum_{i=1}^{9}E_i−2(E₁+\cdots+E₃) on 𝔽₂' >"$work/corpus/class"
printf '%s\n' 'L(645;9) on P(8,15,43)' 'L(2;3^4) on conv((0,0),(2,1),(-1,2))' >"$work/corpus/toric"
printf 'id,h1,h2\n1,5,4\n' >"$work/corpus/table"
printf 'd,m,r\n4,2,3..5\n' >"$work/corpus/systems"
printf '%s\n' 'pts = matrix(QQ, {{1,2,sqrt 3},{0.1(6),3,F(2)}})' 'mults = {2,2,1}' >"$work/corpus/matrix"
printf '%s\n' 'o1 = | 1 w2' '| 1 3' '-----' '4 |' '2 |' ' 2 3' 'o1 : Matrix K <--- K' >"$work/corpus/bars"
printf '%s\n' "P_1' = [1:0] x [1:2], P_2 = ([1:1],[w:1])" '\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}' >"$work/corpus/named"
cd "$work"
./fuzzer -max_total_time="${1:-60}" -close_fd_mask=2 -timeout=20 -rss_limit_mb=8000 corpus
