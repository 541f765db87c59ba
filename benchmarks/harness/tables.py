"""The results of a run, as named sections of Markdown."""

import ctypes
import os
import platform
import re
from pathlib import Path
from statistics import mean

from . import targets
from .domains import Domain
from .markdown import number, table
from .process import CORES, output
from .studies import STUDIES

BUILDS = {
    "cached": "100 cached, against pasted",
    "cached_incremental": "100 cached, against pasted, after a save",
    "cached_apart": "100 cached apart from their domain, against pasted",
    "cached_apart_incremental": "100 cached apart, against pasted, after a save",
    "scaling_on_a_miss": "200 against 20, synthesized",
    "scaling_on_a_hit": "200 against 20, cached",
}


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    z3 = ctypes.CDLL("libz3.so").Z3_get_full_version
    z3.restype = ctypes.c_char_p
    rustc = " ".join(output(["rustc", "--version"]).split()[:2])
    return (
        f"Measured on {len(CORES)} cores of {model[1] if model else 'a processor'} "
        f"({platform.machine()}) with {memory:.0f} GiB, {rustc} and Z3 "
        f"{z3().decode().removeprefix('Z3 ')}."
    )


def studies(engine: dict) -> str:
    header = ["study", "engine", "all cores, s", "one core, s", "search, s", "proof, s"]
    rows = []
    for title, builds in engine["studies"].items():
        for name, run in builds.items():
            one_core, proof = run["one_core_seconds"], run["proof_seconds"]
            times = map(number, [run["seconds"], one_core, one_core - proof, proof])
            rows.append([title, name, *times, run["solver_calls"], f"{run['peak_mib']:.0f}"])
    differing = ", ".join(engine["unrepeatable"])
    verdict = f"**differed** for {differing}" if differing else "were byte-identical"
    return (
        f"{table([*header, 'solver calls', 'peak MiB'], rows)}\n\n"
        f"Medians of {engine['repeats']}. Across all runs, on one core or all and with either "
        f"engine, code and\ncertificates {verdict}."
    )


def operations(engine: dict) -> str:
    def costs(optimized: dict, unoptimized: dict) -> list:
        times = (number(run["seconds"], 2) for run in (optimized, unoptimized))
        return [optimized["solver_calls"], *times]

    rows = []
    for title, builds in engine["studies"].items():
        fast, slow = builds["optimized"], builds["unoptimized"]
        rows.append([title, "domains and σ", "", *costs(fast["domains"], slow["domains"]), ""])
        for name, paper in STUDIES[title].paper_seconds.items():
            runs = fast["operations"][name], slow["operations"][name]
            certificate = runs[0]["certificate"]
            rows.append(["", f"`{name}`", f"`{certificate}`", *costs(*runs), f"{paper:,}"])
    header = ["study", "item", "certificate", "solver calls", "optimized, s", "unoptimized, s"]
    return table([*header, "the paper, s"], rows)


def cvc5(result: dict) -> str:
    rows = [
        [
            f"`{name}`",
            run["outcome"],
            f"{len(run['bounds'])} of 4",
            number(run["seconds"]),
            f"{run['peak_mib']:,.0f}",
        ]
        for name, run in result["operations"].items()
    ]
    return (
        f"cvc5 {result['version']}, with {result['limit']} s for each operation.\n\n"
        + table(["operation", "outcome", "bounds found", "CPU, s", "peak MiB"], rows)
    )


def build(result: dict) -> str:
    def cost(run: dict) -> str:
        return f"{number(run['cpu_s'])} s, {run['peak_mib']:,.0f} MiB"

    rows = []
    for key, comparison in result.items():
        base, other, *_ = comparison.values()
        rows.append([BUILDS.get(key, key), cost(other), cost(base)])
    return table(["`cargo check`", "the first", "the second"], rows)


def emitted(result: list[dict]) -> str:
    sides = ["emitted", "by_formula", "by_hulls"]
    rows = [[row["inputs"], *(f"{row[side]:.1f}" for side in sides)] for row in result]
    return table(["inputs", "emitted, ns", "the same formula, ns", "a shorter algorithm, ns"], rows)


def llvm(result: dict) -> str:
    setting = "LLVM {version}, seed {seed}, {rows:,} rows an operation.".format(**result)
    return f"{setting} Times are means, in optimized code.\n{machine()}\n\n{result['table']}"


def domains(result: list[Domain]) -> str:
    def percent(count: int, total: int) -> str:
        return f"{100 * count / total:.1f}" if total else ""

    rows = []
    for domain in result:
        lead = [domain["title"], number(domain["cpu_seconds"], 2)]
        for run in domain["operations"]:
            names = f"`{run['name']}`", f"`{run['certificate'].split()[0]}`"
            best = percent(run["best"], run["judged"]), percent(run["bounded_best"], run["bounded"])
            rows.append([*lead, *names, *best, run["unsound"], number(run["ns"], 2)])
            lead = ["", ""]
    runs = [run for domain in result for run in domain["operations"]]
    scores = [100 * run["bounded_best"] / run["bounded"] for run in runs if run["bounded"]]
    header = ["domain", "CPU, s", "operation", "certificate", "best, %", "best below top, %"]
    return (
        f"{machine()}\n\n{table([*header, 'unsound', 'ns'], rows)}\n\n"
        f"Over {len(scores)} operations, best below top has a mean of {mean(scores):.1f}% "
        f"and a minimum of {min(scores):.1f}%."
    )


def sections(results: dict) -> dict[str, str]:
    found = {}
    if summary := targets.section(results):
        found["targets"] = f"{machine()}\n\n{summary}"
    if "engine" in results:
        found["studies"] = studies(results["engine"])
        found["operations"] = operations(results["engine"])
    for part, section in {"cvc5": cvc5, "build": build, "emitted": emitted, "llvm": llvm}.items():
        if part in results:
            found[part] = section(results[part])
    if "domains" in results:
        found["domains"] = domains(results["domains"])
    return found
