"""Synthesizes each file of benchmarks/domains from an empty cache, and judges its transformers."""

import json
import shutil
import sys
import tempfile
from pathlib import Path
from typing import TypedDict, cast

from .process import BENCHMARKS, ROOT, TARGET, Finished, measured, say

PACKAGE = BENCHMARKS / "domains"


class Operation(TypedDict):
    """A line from the judge. benchmarks/domains/src/lib.rs defines the counts."""

    name: str
    certificate: str
    judged: int
    best: int
    bounded: int
    bounded_best: int
    unsound: int
    ns: float


class Domain(TypedDict):
    title: str
    cpu_seconds: float
    operations: list[Operation]


def copy_package(scratch: Path) -> None:
    shutil.copytree(PACKAGE / "src", scratch / "src")
    shutil.copy(ROOT / "Cargo.lock", scratch)
    manifest = (PACKAGE / "Cargo.toml").read_text(encoding="utf-8")
    checkout = json.dumps(str(ROOT), ensure_ascii=False)
    (scratch / "Cargo.toml").write_text(manifest.replace('"../.."', checkout), encoding="utf-8")


def cargo(scratch: Path, *arguments: str) -> Finished:
    places = ["--manifest-path", scratch / "Cargo.toml", "--target-dir", TARGET / "domains"]
    command = ["env", "AMURTH2_MODE=auto", "cargo", *arguments, "--release", "--quiet", *places]
    run = measured(command)
    if run.status != 0:
        sys.exit(f"benchmarks: `cargo {' '.join(arguments)}` failed in a copy of {PACKAGE}")
    return run


def measure_file(scratch: Path, file: Path) -> Domain:
    # Each file starts with `//! title: what the domain holds`.
    title = file.read_text(encoding="utf-8").removeprefix("//! ").partition(":")[0]
    say(title)
    shutil.rmtree(scratch / "build-cache", ignore_errors=True)
    synthesis = cargo(scratch, "check", "--bin", file.stem)
    operations = cast(list[Operation], cargo(scratch, "run", "--bin", file.stem).rows)
    if unsound := [operation["name"] for operation in operations if operation["unsound"]]:
        sys.exit(f"benchmarks: unsound on {title}: {', '.join(unsound)}")
    return {"title": title, "cpu_seconds": synthesis.cpu_seconds, "operations": operations}


def measure() -> list[Domain]:
    with tempfile.TemporaryDirectory(prefix="amurth2-domains-") as directory:
        scratch = Path(directory)
        copy_package(scratch)
        # The engine and the judge come first, so that no domain is charged for them.
        cargo(scratch, "check", "--lib")
        return [measure_file(scratch, file) for file in sorted(PACKAGE.glob("src/bin/*.rs"))]
