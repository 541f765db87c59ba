#!/usr/bin/env python3
"""What the attribute adds to `cargo check`, with Cargo's default, unoptimized macro build.

Times are CPU seconds of Cargo and its children, and memory is the largest resident set among them.
The dependencies are built first, into target/build-cost, and are not counted.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
# A check takes half a second, and the best of a few still varies by a third on a shared machine.
REPEATS = 25
FEW, CACHED, MANY = 20, 100, 200

COMPONENT = """
#[reduced_transformer(
    gamma = |x: i64| self.l <= x && x <= self.r,
    valid = !has_parity(self.l, EVEN) && !has_parity(self.r, EVEN),
)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NAME { pub l: Bound, pub r: Bound }
"""

DOMAINS = f"""
use amurth2::{{Bound, reduced_transformer}};

#[reduced_transformer(helper)]
fn has_parity(b: Bound, even: bool) -> bool {{
    matches!(b, Bound::Finite(n) if (n % 2 == 0) == even)
}}
{COMPONENT.replace("NAME", "Odd").replace("EVEN", "true")}
{COMPONENT.replace("NAME", "Even").replace("EVEN", "false")}
#[reduced_transformer(product)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OddEven {{ pub o: Odd, pub e: Even }}
"""

# Operations in their domain's module share more with it than others do.
DOMAINS_APART = f"pub mod domains {{ {DOMAINS} }}\nuse domains::OddEven;\n"

# An entry computes on wider copies of the domains. A person would write these, and the two
# conversions, once for all entries.
MIRRORS = """
mod wide {
    pub use amurth2::__private::dialect::*;

    #[derive(Clone, Copy)]
    pub struct Odd { pub l: Wide, pub r: Wide }
    #[derive(Clone, Copy)]
    pub struct Even { pub l: Wide, pub r: Wide }
    #[derive(Clone, Copy)]
    pub struct OddEven { pub o: Odd, pub e: Even }

    pub fn widen(v: &super::OddEven) -> OddEven {
        OddEven {
            o: Odd { l: v.o.l.into(), r: v.o.r.into() },
            e: Even { l: v.e.l.into(), r: v.e.r.into() },
        }
    }

    pub fn narrow(v: OddEven) -> super::OddEven {
        super::OddEven {
            o: super::Odd { l: v.o.l.to_bound(), r: v.o.r.to_bound() },
            e: super::Even { l: v.e.l.to_bound(), r: v.e.r.to_bound() },
        }
    }
}
"""

SHAPES = [("x", "x + {k}"), ("xy", "x - y + {k}"), ("x", "{k} - x"), ("xy", "x + y + {k}")]


def operation(index: int) -> tuple[str, str, str]:
    """The name, the parameters and the text of an operation. No two compute the same function."""
    parameters, body = SHAPES[index % len(SHAPES)]
    signature = ", ".join(f"{name}: i64" for name in parameters)
    body = body.format(k=index // len(SHAPES) + 1)
    return f"op{index}", parameters, f"pub fn op{index}({signature}) -> i64 {{ {body} }}\n"


def annotated(count: int, domains: str = DOMAINS) -> str:
    attribute = "#[amurth2::reduced_transformer(domain = OddEven)]\n"
    return domains + "".join(attribute + operation(index)[2] for index in range(count))


def pasted(count: int, cache: Path) -> str:
    """The same operations, with each entry's code in place of the attribute."""
    source = "use super::*;" + MIRRORS
    for name, parameters, text in map(operation, range(count)):
        (entry,) = cache.glob(f"abstract_{name}-*.rs")
        code = entry.read_text(encoding="utf-8").split("\n\n", 1)[1]
        code = re.sub(r"^fn abstract_", "pub fn abstract_", code, flags=re.MULTILINE)
        signature = ", ".join(f"{p}: &OddEven" for p in parameters)
        arguments = ", ".join(f"&wide::widen({p})" for p in parameters)
        source += f"""{text}
mod {name}_entry {{
use super::wide::*;
{code}}}
pub fn abstract_{name}({signature}) -> OddEven {{
    wide::narrow({name}_entry::abstract_{name}({arguments}))
}}
"""
    return source


class Crate:
    def __init__(self, parent: Path, name: str, source: str, cache: Path | None = None):
        self.root = parent / name
        self.library = self.root / "src/lib.rs"
        self.cache = self.root / "build-cache"
        self.library.parent.mkdir(parents=True)
        self.library.write_text(source, encoding="utf-8")
        (self.root / "Cargo.toml").write_text(
            f'[package]\nname = "{name}"\nversion = "0.1.0"\nedition = "2024"\n[workspace]\n'
            f"[dependencies]\namurth2.path = {json.dumps(str(CHECKOUT), ensure_ascii=False)}\n",
            encoding="utf-8",
        )
        shutil.copy(CHECKOUT / "Cargo.lock", self.root)
        if cache:
            shutil.copytree(cache, self.cache)

    def check(self, mode: str, incremental: bool = False) -> dict:
        """Checks the crate again, and gives what that cost."""
        self.library.touch()
        environment = os.environ | {
            "AMURTH2_MODE": mode,
            "CARGO_TARGET_DIR": str(CHECKOUT / "target/build-cost"),
        }
        environment.pop("CARGO_INCREMENTAL", None)
        # For this package alone, so that the dependencies are built once.
        setting = f"profile.dev.package.{self.root.name}.incremental={json.dumps(incremental)}"
        command = ["cargo", "check", "--quiet", "--config", setting]
        with tempfile.TemporaryFile() as log:
            cargo = subprocess.Popen(command, cwd=self.root, env=environment, stderr=log)
            _, status, usage = os.wait4(cargo.pid, 0)
            cargo.returncode = os.waitstatus_to_exitcode(status)
            if cargo.returncode != 0:
                log.seek(0)
                raise RuntimeError(f"{self.root.name} does not build:\n{log.read().decode()}")
        bytes_per_unit = 1 if sys.platform == "darwin" else 1024
        return {
            "cpu_s": round(usage.ru_utime + usage.ru_stime, 3),
            "peak_mib": round(usage.ru_maxrss * bytes_per_unit / 2**20, 1),
        }


def baseline(parent: Path, cache: Path) -> Crate:
    """The pasted code has a file of its own, since the attribute reads through its item's file."""
    crate = Crate(parent, "pasted", DOMAINS + "pub mod operations;", cache)
    crate.library.with_name("operations.rs").write_text(pasted(CACHED, cache), encoding="utf-8")
    return crate


def compare(base: dict, other: dict, names: tuple[str, str]) -> dict:
    return dict(zip(names, (base, other))) | {
        "time_ratio": round(other["cpu_s"] / base["cpu_s"], 2),
        "memory_ratio": round(other["peak_mib"] / base["peak_mib"], 2),
    }


def fastest(crates: list[Crate], incremental: bool = False) -> list[dict]:
    """The best of several hits of each crate. They take turns, and so meet the same noise."""
    rounds = [[crate.check("locked", incremental) for crate in crates] for _ in range(REPEATS)]
    return [min(runs, key=lambda run: run["cpu_s"]) for runs in zip(*rounds)]


def measure() -> dict:
    """Each value holds two costs, with `time_ratio` and `memory_ratio` of the second to the first.

    `cached` checks the whole crate, and `_incremental` checks it again after a save with no edit.
    With `_apart`, the operations are in another module than their domain.
    """
    sizes = (f"{FEW}_operations", f"{MANY}_operations")
    with tempfile.TemporaryDirectory(prefix="amurth2-build-cost-") as directory:
        parent = Path(directory)
        Crate(parent, "empty", "").check("locked")
        few, many = Crate(parent, "few", annotated(FEW)), Crate(parent, "many", annotated(MANY))
        misses = few.check("auto"), many.check("auto")
        crates = [
            baseline(parent, many.cache),
            Crate(parent, "cached", annotated(CACHED), many.cache),
            Crate(parent, "apart", annotated(CACHED, DOMAINS_APART), many.cache),
        ]
        hits = {}
        for suffix, incremental in [("", False), ("_incremental", True)]:
            base, beside, apart = fastest(crates, incremental)
            hits[f"cached{suffix}"] = compare(base, beside, ("pasted", "attribute"))
            hits[f"cached_apart{suffix}"] = compare(base, apart, ("pasted", "attribute"))
        return hits | {
            "scaling_on_a_miss": compare(*misses, sizes),
            "scaling_on_a_hit": compare(*fastest([few, many]), sizes),
        }


if __name__ == "__main__":
    print(json.dumps(measure(), indent=2))
