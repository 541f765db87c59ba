"""Starts the programs that are measured."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
BENCHMARKS = ROOT / "benchmarks"
CARGO_TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
TARGET = CARGO_TARGET / "benchmarks"
CORES = sorted(os.sched_getaffinity(0))


class Finished(NamedTuple):
    # Negative for a signal.
    status: int
    # The lines of JSON that it printed.
    rows: list[dict]
    cpu_seconds: float
    peak_mib: float


def say(message: str) -> None:
    print(f"benchmarks: {message}", file=sys.stderr, flush=True)


def output(command: list, **options) -> str:
    """What `command` prints. If it fails, so does this program."""
    try:
        return subprocess.check_output(command, encoding="utf-8", **options).strip()
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"benchmarks: {error}")


def measured(command: list, one_core: bool = False) -> Finished:
    pin = (lambda: os.sched_setaffinity(0, CORES[-1:])) if one_core else None
    child = subprocess.Popen(command, cwd=BENCHMARKS, stdout=subprocess.PIPE, preexec_fn=pin)
    with child:
        rows = [json.loads(line) for line in child.stdout]
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    cpu_seconds = usage.ru_utime + usage.ru_stime
    return Finished(child.returncode, rows, cpu_seconds, usage.ru_maxrss / 1024)


def build(package: Path, *flags: str) -> Path:
    """Builds the package in a folder, and gives its program."""
    command = ["cargo", "build", "--message-format=json-render-diagnostics", *flags]
    environment = os.environ | {"CARGO_TARGET_DIR": str(CARGO_TARGET)}
    messages = map(json.loads, output(command, cwd=package, env=environment).splitlines())
    (program,) = filter(None, (message.get("executable") for message in messages))
    return Path(program)
