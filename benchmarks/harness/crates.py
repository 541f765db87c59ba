"""Builds and runs the two crates that call emitted code."""

import json
import os
import shlex
import shutil
import sys
from pathlib import Path

from .process import BENCHMARKS, TARGET, build, output


def release(name: str) -> Path:
    return build(BENCHMARKS / name, "--release")


def emitted() -> list[dict]:
    program = release("emitted")
    return [json.loads(line) for line in output([program]).splitlines()]


def llvm_config() -> str:
    config = os.environ.get("LLVM_CONFIG", "llvm-config-22")
    if not shutil.which(config):
        sys.exit(f"benchmarks: found no {config}: install llvm-22-dev, or set LLVM_CONFIG")
    return config


def llvm(seed: int, rows: int) -> dict:
    config = llvm_config()
    oracle, source = TARGET / "llvm-oracle", BENCHMARKS / "llvm/oracle.cpp"
    flags = shlex.split(output([config, "--cxxflags", "--ldflags", "--libs"]))
    output([os.environ.get("CXX", "c++"), "-O2", source, *flags, "-o", oracle])
    table = output([release("llvm"), oracle, str(seed), str(rows)])
    return {"version": output([config, "--version"]), "seed": seed, "rows": rows, "table": table}
