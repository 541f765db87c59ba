"""Gives the integer problems to cvc5, which is installed in an environment of its own."""

import json
import signal
import sys
from concurrent.futures import ThreadPoolExecutor

from .process import BENCHMARKS, CORES, measured, output, say
from .sygus import OPERATIONS

REQUIREMENT = "cvc5==1.4.2"
ENVIRONMENT = BENCHMARKS / ".venv"
PYTHON = ENVIRONMENT / "bin/python"
WORKER = [PYTHON, "-m", "harness.cvc5_worker"]


def install() -> None:
    # Written last, so that an interrupted run leaves nothing that looks ready.
    stamp = ENVIRONMENT / REQUIREMENT
    if not stamp.exists():
        say(f"installing {REQUIREMENT} in {ENVIRONMENT}")
        output([sys.executable, "-m", "venv", "--clear", ENVIRONMENT])
        output([PYTHON, "-m", "pip", "install", "--disable-pip-version-check", REQUIREMENT])
        stamp.touch()


def solve(name: str, limit: int) -> dict:
    run = measured([*WORKER, "solve", name, str(limit)])
    if run.status == 0:
        outcome, seconds = "solved", run.rows[-1]["seconds"]
    elif run.status == -signal.SIGPROF:
        outcome, seconds = "timed out", limit
    elif run.status < 0:
        # Most likely for want of memory. It is charged only the time that it had.
        outcome, seconds = f"ended by signal {-run.status}", min(run.cpu_seconds, limit)
    else:
        sys.exit(f"benchmarks: cvc5 failed on {name}")
    say(f"cvc5 on {name}: {outcome}")
    return {"outcome": outcome, "seconds": seconds, "bounds": run.rows, "peak_mib": run.peak_mib}


def measure(limit: int) -> dict:
    install()
    checked = json.loads(output([*WORKER, "check"], cwd=BENCHMARKS))
    with ThreadPoolExecutor(len(CORES)) as pool:
        answers = pool.map(lambda name: solve(name, limit), OPERATIONS)
        return checked | {"limit": limit, "operations": dict(zip(OPERATIONS, answers))}
