"""Seconds for each operation, as bars on a logarithmic scale."""

import math

from .studies import INTEGERS, STUDIES

WIDTH, HEIGHT = 960, 400
LEFT, RIGHT, TOP, BOTTOM = 72, 948, 64, 340
BAR = 13

# A palette that colour-blind readers can tell apart.
SERIES = {
    "the paper, on another machine": "#999999",
    "cvc5 (▲ unfinished)": "#e69f00",
    "amurth2, unoptimized": "#56b4e9",
    "amurth2, optimized": "#005a8f",
}


def text(x: float, y: float, content: str, anchor: str = "middle", size: int = 12) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}"'
    return f'<text {place} text-anchor="{anchor}" font-size="{size}">{content}</text>'


def box(x: float, y: float, width: float, height: float, fill: str) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}"'
    return f'<rect {place} width="{width:.1f}" height="{height:.1f}" fill="{fill}"/>'


def bars(results: dict, title: str, name: str) -> list[tuple[str, float, bool]]:
    """The colour and the seconds of each bar of an operation, and whether that is a lower bound."""
    paper, cvc5, unoptimized, optimized = SERIES.values()
    found = [(paper, STUDIES[title].paper_seconds[name], False)]
    if title == INTEGERS:
        run = results["cvc5"]["operations"][name]
        found.append((cvc5, run["seconds"], run["outcome"] != "solved"))
    for colour, build in [(unoptimized, "unoptimized"), (optimized, "optimized")]:
        run = results["engine"]["studies"][title][build]["operations"][name]
        found.append((colour, run["seconds"], False))
    return found


def svg(results: dict) -> str:
    studies = {
        title: {name: bars(results, title, name) for name in study.paper_seconds}
        for title, study in STUDIES.items()
    }
    groups = [group for study in studies.values() for group in study.values()]
    powers = [math.log10(seconds) for group in groups for _, seconds, _ in group]
    least, greatest = math.floor(min(powers) - 0.1), math.ceil(max(powers))

    def height(power: float) -> float:
        return (BOTTOM - TOP) * (power - least) / (greatest - least)

    shapes = [box(0, 0, WIDTH, HEIGHT, "white")]
    shapes.append(text(LEFT, 22, "Time to synthesize each transformer (log scale)", "start", 15))
    for index, (label, colour) in enumerate(SERIES.items()):
        x = LEFT + 225 * index
        shapes += [box(x, 36, 12, 12, colour), text(x + 18, 46, label, "start")]
    for power in range(least, greatest + 1):
        y = BOTTOM - height(power)
        shapes.append(box(LEFT, y - 0.5, RIGHT - LEFT, 1, "#dddddd"))
        shapes.append(text(LEFT - 8, y + 4, f"{10**power:,g} s", "end"))

    # A gap follows each operation, and one more lies between studies.
    gap = (RIGHT - LEFT - BAR * len(powers)) / (len(groups) + len(studies) - 1)
    x = LEFT + gap / 2
    for title, study in studies.items():
        start = x
        for name, group in study.items():
            shapes.append(text(x + BAR * len(group) / 2, BOTTOM + 16, name, size=10))
            for colour, seconds, is_lower_bound in group:
                size = height(math.log10(seconds))
                shapes.append(box(x, BOTTOM - size, BAR - 1, size, colour))
                if is_lower_bound:
                    shapes.append(text(x + (BAR - 1) / 2, BOTTOM - size - 3, "▲"))
                x += BAR
            x += gap
        shapes.append(box(start, BOTTOM + 25, x - gap - start, 1, "#777777"))
        shapes.append(text((start + x - gap) / 2, BOTTOM + 43, title, size=13))
        x += gap

    frame = f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" fill="#222222"'
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>', *shapes, "</svg>\n"])
