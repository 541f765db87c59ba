"""Times the engine on each case study, optimized and not, on all cores and on one."""

import sys
from collections import defaultdict
from pathlib import Path
from statistics import median, median_low

from .process import BENCHMARKS, TARGET, Finished, build, measured, say
from .studies import STUDIES, Study

BUILDS = {
    "optimized": ["--release"],
    # Cargo's default for a macro, even if this workspace overrides it for its own tests.
    "unoptimized": ["--config", "profile.dev.opt-level=0"],
}


def synthesize(program: Path, study: Study, one_core: bool) -> Finished:
    source = TARGET / "study.rs"
    source.write_text(study.source(), encoding="utf-8")
    run = measured([program, source, *study.domains, *study.paper_seconds], one_core)
    if run.status != 0:
        sys.exit(f"benchmarks: the engine failed on {study.files[-1]}")
    return run


def total(run: Finished, column: str, names=None) -> float:
    return sum(row[column] for row in run.rows if names is None or row["name"] in names)


def summarize(study: Study, free: list[Finished], pinned: list[Finished]) -> dict:
    """Medians. Only on one core is the time spent in proofs a part of the time that passes."""

    def item(names: list[str]) -> dict:
        return {
            "seconds": median(total(run, "seconds", names) for run in free),
            "solver_calls": median_low(total(run, "solver_calls", names) for run in free),
        }

    middle = sorted(pinned, key=lambda run: total(run, "seconds"))[len(pinned) // 2]
    certificates = {row["name"]: row["certificate"] for row in middle.rows}
    return item([*study.domains, *study.paper_seconds]) | {
        "one_core_seconds": total(middle, "seconds"),
        "proof_seconds": total(middle, "proof_seconds"),
        "peak_mib": median(run.peak_mib for run in free),
        "domains": item(study.domains),
        "operations": {
            name: item([name]) | {"certificate": certificates[name]} for name in study.paper_seconds
        },
    }


def unrepeatable(runs: list[Finished]) -> list[str]:
    """The items whose code or certificate is not the same in every run."""
    outputs = defaultdict(set)
    for row in (row for run in runs for row in run.rows):
        outputs[row["name"]].add((row["code"], row["certificate"]))
    return [name for name, seen in outputs.items() if len(seen) > 1]


def measure(repeats: int) -> dict:
    programs = {name: build(BENCHMARKS / "engine", *flags) for name, flags in BUILDS.items()}
    result = {"repeats": repeats, "studies": {}, "unrepeatable": []}
    for title, study in STUDIES.items():
        say(title)
        runs = {(name, one_core): [] for name in programs for one_core in (False, True)}
        # The settings take turns, and so meet the same noise.
        for _ in range(repeats):
            for (name, one_core), done in runs.items():
                done.append(synthesize(programs[name], study, one_core))
        result["studies"][title] = {
            name: summarize(study, runs[name, False], runs[name, True]) for name in programs
        }
        every_run = [run for done in runs.values() for run in done]
        result["unrepeatable"] += [f"{title} `{name}`" for name in unrepeatable(every_run)]
    return result
