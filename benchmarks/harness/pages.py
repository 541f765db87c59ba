"""Replaces the text between `<!-- measured: NAME -->` and `<!-- end -->` in the docs."""

import re
import sys

from .process import ROOT

PAGES = ["docs/benchmarks.md", "docs/bits.md", "docs/floor.md"]
SECTION = re.compile(r"<!-- measured: (\w+) -->\n.*?<!-- end -->", re.DOTALL)


def write(sections: dict[str, str]) -> None:
    left = dict(sections)

    def replace(found: re.Match) -> str:
        name = found[1]
        if name not in left:
            return found[0]
        return f"<!-- measured: {name} -->\n{left.pop(name)}\n\n<!-- end -->"

    for page in (ROOT / page for page in PAGES):
        page.write_text(SECTION.sub(replace, page.read_text(encoding="utf-8")), encoding="utf-8")
    if left:
        sys.exit(f"benchmarks: the docs have no place for {', '.join(left)}")
