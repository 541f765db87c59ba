"""Numbers and tables as text."""

import math


def number(value: float, digits: int = 3) -> str:
    """Rounds to significant digits, but never within the whole part."""
    magnitude = math.floor(math.log10(value)) if value > 0 else 0
    return f"{value:,.{min(3, max(0, digits - 1 - magnitude))}f}"


def table(header: list[str], rows: list[list]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)
