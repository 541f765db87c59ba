#!/bin/sh
# Usage: run.sh [SEED [ROWS]]. Needs a C++ compiler and LLVM's headers (Debian: llvm-22-dev).
set -eu
cd "$(dirname "$0")"
config=${LLVM_CONFIG:-llvm-config-22}
mkdir -p target
# shellcheck disable=SC2046
c++ -O2 $("$config" --cxxflags) oracle.cpp $("$config" --ldflags --libs) -o target/oracle
echo "LLVM $("$config" --version)"
cargo run --quiet --release -- target/oracle "${1:-1}" "${2:-5000}"
