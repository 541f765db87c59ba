"""The paper's three case studies, and the seconds that it reports for each operation."""

from typing import NamedTuple

from .process import BENCHMARKS


class Study(NamedTuple):
    files: list[str]
    # Each comes before those that name it, so that it is timed by itself.
    domains: list[str]
    paper_seconds: dict[str, int]

    def source(self) -> str:
        folder = BENCHMARKS / "studies"
        return "\n".join((folder / file).read_text(encoding="utf-8") for file in self.files)


def strings(file: str, components: list[str], seconds: list[int]) -> Study:
    operations = ["concat", "contains", "to_lower", "to_upper", "trim", "char_at"]
    domains = ["Interval", "Truth", *components, "Strings"]
    return Study(["strings.rs", file], domains, dict(zip(operations, seconds)))


INTEGERS = "odd × even"

STUDIES = {
    INTEGERS: Study(
        ["odd_even.rs"],
        ["Odd", "Even", "OddEven"],
        {"inc": 2109, "add": 1871, "sub": 2466, "abs": 2312},
    ),
    "SAFE": strings("safe.rs", ["StringSet", "NumberOrOther"], [127, 218, 86, 70, 134, 126]),
    "JSAI": strings("jsai.rs", ["Constant", "NumberSpecialOrOther"], [57, 21, 19, 9, 11, 13]),
}

PAPER_SECONDS = sum(sum(study.paper_seconds.values()) for study in STUDIES.values())
