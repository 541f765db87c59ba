"""Runs in the environment that has cvc5, and prints a line of JSON for each answer.

    python -m harness.cvc5_worker check
    python -m harness.cvc5_worker solve OPERATION SECONDS
"""

import json
import signal
import sys
import time

import cvc5

from . import sygus

# The default enumerator takes many times longer on `abs`.
SYNTHESIS = {"sygus": "true", "sygus-enum": "fast"}


def answer(text: str, language: cvc5.InputLanguage, options: dict[str, str]) -> str:
    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in ({"incremental": "false"} | options).items():
        solver.setOption(option, value)
    parser = cvc5.InputParser(solver)
    parser.setStringInput(language, text, "problem")
    output = ""
    while not (command := parser.nextCommand()).isNull():
        output += command.invoke(solver, parser.getSymbolManager())
    return " ".join(output.split())


def check() -> None:
    for name, operation in sygus.OPERATIONS.items():
        for field in sygus.FIELDS:
            for claim, query, expected in sygus.checks(operation, field):
                if answer(query, cvc5.InputLanguage.SMT_LIB_2_6, {}) != expected:
                    sys.exit(f"the encoding of {name}'s {field} is wrong. Not shown: {claim}")
    print(json.dumps({"version": cvc5.__version__}))


def solve(name: str, limit: float) -> None:
    """Finds each bound in turn. After `limit` seconds of CPU, SIGPROF ends the process."""
    start = time.process_time()
    signal.setitimer(signal.ITIMER_PROF, limit)
    for field in sygus.FIELDS:
        problem = sygus.problem(sygus.OPERATIONS[name], field)
        term = answer(problem, cvc5.InputLanguage.SYGUS_2_1, SYNTHESIS)
        if "define-fun" not in term:
            sys.exit(f"cvc5 gave up on {name}'s {field}: {term}")
        row = {"field": field, "term": term, "seconds": time.process_time() - start}
        print(json.dumps(row), flush=True)


if __name__ == "__main__":
    if sys.argv[1] == "check":
        check()
    else:
        solve(sys.argv[2], float(sys.argv[3]))
