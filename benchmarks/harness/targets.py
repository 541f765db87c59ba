"""The project's speed targets, beside what one run measured."""

from collections.abc import Iterator

from .markdown import number, table
from .studies import INTEGERS, PAPER_SECONDS


def at_least(what: str, must: float, goal: float, ratio: float, prefix: str = "") -> list[str]:
    met = "goal" if ratio >= goal else "must" if ratio >= must else "neither"
    return [what, f"{must:,}× faster", f"{goal:,}×", f"{prefix}{number(ratio)}×", met]


def within(what: str, must: float, goal: float, ratio: float) -> list[str]:
    met = "goal" if ratio <= goal else "must" if ratio <= must else "neither"
    return [what, f"within {must}×", f"{goal}×", f"{number(ratio)}×", met]


def scaling(what: str, cost: dict) -> list[str]:
    time, memory = cost["time_ratio"], cost["memory_ratio"]
    met = "neither" if time > 12 or memory > 2 else "goal" if time < 10 else "must"
    measured = f"{number(time)}× the time, {number(memory)}× the memory"
    return [what, "12× the time, 2× the memory", "under 10× the time", measured, met]


def rows(results: dict) -> Iterator[list[str]]:
    if "engine" in results:
        studies = results["engine"]["studies"]
        optimized = sum(study["optimized"]["seconds"] for study in studies.values())
        unoptimized = sum(study["unoptimized"]["seconds"] for study in studies.values())
        if "cvc5" in results:
            add = results["cvc5"]["operations"]["add"]
            ratio = add["seconds"] / studies[INTEGERS]["optimized"]["one_core_seconds"]
            what = "Four odd × even operations and σ on one core, against cvc5 on `add` alone"
            yield at_least(what, 30, 300, ratio, "" if add["outcome"] == "solved" else "at least ")
        what = f"The paper's sixteen, against its {PAPER_SECONDS:,} s on another machine"
        yield at_least(what, 1000, 10000, PAPER_SECONDS / optimized)
        yield within("The sixteen unoptimized, against optimized", 5, 2, unoptimized / optimized)
    if "build" in results:
        what = "`cargo check` of 100 cached transformers, against the code pasted in"
        yield within(what, 2, 1.2, results["build"]["cached"]["time_ratio"])
        if apart := results["build"].get("cached_apart"):
            yield within("The same, with the domain in another module", 2, 1.2, apart["time_ratio"])
    if "emitted" in results:
        for side, kind in [("by_formula", "the same formula"), ("by_hulls", "a shorter algorithm")]:
            ratio = max(row["emitted"] / row[side] for row in results["emitted"])
            yield within(f"Emitted `add`, against {kind} by hand", 1.5, 1, ratio)
    if "build" in results:
        for kind, key in [("synthesized", "scaling_on_a_miss"), ("cached", "scaling_on_a_hit")]:
            yield scaling(f"200 operations against 20, {kind}", results["build"][key])


def section(results: dict) -> str | None:
    body = list(rows(results))
    return table(["what", "must", "goal", "measured", "meets"], body) if body else None
