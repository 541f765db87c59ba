"""The odd × even problems as SyGuS text, in the easiest form that still asks for the best bound.

docs/benchmarks.md lists what this form spares cvc5.
"""

from typing import NamedTuple

DEPTH = 3
FIELDS = ("o.l", "o.r", "e.l", "e.r")

PRELUDE = """(set-logic LIA)
(define-fun min ((a Int) (b Int)) Int (ite (<= a b) a b))
(define-fun max ((a Int) (b Int)) Int (ite (<= a b) b a))
"""


class Operation(NamedTuple):
    arguments: str
    # The result on the members `x` and `y`.
    result: str
    # The members that give the least and the greatest result. `x.lo` is the least in `x`.
    least_at: list[str]
    greatest_at: list[str]
    # The known best term for each of FIELDS. It is for checks, and is never shown to the search.
    best: list[str]


OPERATIONS = {
    "inc": Operation(
        arguments="x",
        result="(+ x 1)",
        least_at=["x.lo"],
        greatest_at=["x.hi"],
        best=["(+ x.e.l 1)", "(+ x.e.r 1)", "(+ x.o.l 1)", "(+ x.o.r 1)"],
    ),
    "add": Operation(
        arguments="xy",
        result="(+ x y)",
        least_at=["x.lo", "y.lo"],
        greatest_at=["x.hi", "y.hi"],
        best=[
            "(max (+ x.e.l y.o.l) (+ x.o.l y.e.l))",
            "(min (+ x.e.r y.o.r) (+ x.o.r y.e.r))",
            "(max (+ x.o.l y.o.l) (+ x.e.l y.e.l))",
            "(min (+ x.o.r y.o.r) (+ x.e.r y.e.r))",
        ],
    ),
    "sub": Operation(
        arguments="xy",
        result="(- x y)",
        least_at=["x.lo", "y.hi"],
        greatest_at=["x.hi", "y.lo"],
        best=[
            "(max (- x.e.l y.o.r) (- x.o.l y.e.r))",
            "(min (- x.e.r y.o.l) (- x.o.r y.e.l))",
            "(max (- x.o.l y.o.r) (- x.e.l y.e.r))",
            "(min (- x.o.r y.o.l) (- x.e.r y.e.l))",
        ],
    ),
    "abs": Operation(
        arguments="x",
        result="(max x (- x))",
        least_at=["(max x.lo (min 0 x.hi))"],
        greatest_at=["(ite (< (+ x.lo x.hi) 0) x.lo x.hi)"],
        best=[
            "(max (- x.o.r) (max x.o.l (- 1)))",
            "(max x.o.r (- x.o.l))",
            "(max (max x.e.l 0) (- x.e.r))",
            "(max x.e.r (- x.e.l))",
        ],
    ),
}


def inputs(operation: Operation) -> list[str]:
    return [f"{argument}.{field}" for argument in operation.arguments for field in FIELDS]


def rounded(term: str, field: str) -> str:
    """`term`, moved outward to the parity of `field`."""
    distance = f"(mod (+ {term} 1) 2)" if field.startswith("o") else f"(mod {term} 2)"
    return f"({'-' if field.endswith('l') else '+'} {term} {distance})"


def setting(operation: Operation, declare: str) -> str:
    """Defines the inputs. A reduced, non-empty value is the abstraction of some range lo..=hi."""
    text = PRELUDE
    for name in operation.arguments:
        text += f"({declare} {name}.lo Int)\n({declare} {name}.hi Int)\n"
        for field in FIELDS:
            end = f"{name}.lo" if field.endswith("l") else f"{name}.hi"
            text += f"(define-fun {name}.{field} () Int {rounded(end, field)})\n"
    ranges = " ".join(f"(<= {name}.lo {name}.hi)" for name in operation.arguments)
    parameters = " ".join(f"({name} Int)" for name in operation.arguments)
    return (
        f"{text}(define-fun nonempty () Bool (and true {ranges}))\n"
        f"(define-fun result ({parameters}) Int {operation.result})\n"
    )


def extreme_at(operation: Operation, field: str) -> list[str]:
    return operation.least_at if field.endswith("l") else operation.greatest_at


def requirement(operation: Operation, field: str, bound: str) -> str:
    """That `bound` is the extreme result, rounded outward."""
    extreme = f"(result {' '.join(extreme_at(operation, field))})"
    return f"(=> nonempty (= {bound} {rounded(extreme, field)}))"


def grammar(operation: Operation) -> str:
    """The paper's grammar without its infinities, with a nonterminal for each depth."""
    levels = range(DEPTH, -1, -1)
    rules = ""
    for level in levels:
        productions = [*inputs(operation), "0", "1"]
        if level > 0:
            hole = f"E{level - 1}"
            productions.append(f"(- {hole})")
            productions += [f"({op} {hole} {hole})" for op in ("+", "-", "min", "max")]
        rules += f"\n  (E{level} Int ({' '.join(productions)}))"
    return f"({' '.join(f'(E{level} Int)' for level in levels)}) ({rules})"


def problem(operation: Operation, field: str) -> str:
    """Asks for one bound of the output."""
    names = inputs(operation)
    parameters = " ".join(f"({name} Int)" for name in names)
    call = f"(bound {' '.join(names)})"
    return (
        f"{setting(operation, 'declare-var')}"
        f"(synth-fun bound ({parameters}) Int {grammar(operation)})\n"
        f"(constraint {requirement(operation, field, call)})\n(check-synth)\n"
    )


def is_best(operation: Operation, field: str, bound: str) -> str:
    """The definition: `bound` is valid, holds the result on any members, and cannot move inward."""

    def are_members(terms) -> str:
        pairs = zip(operation.arguments, terms)
        return " ".join(f"(<= {n}.{c}.l {term} {n}.{c}.r)" for n, term in pairs for c in "oe")

    def slack(terms) -> str:
        result = f"(result {' '.join(terms)})"
        return f"(- {result} {bound})" if field.endswith("l") else f"(- {bound} {result})"

    witness = extreme_at(operation, field)
    valid = f"(= (mod {bound} 2) {int(field.startswith('o'))})"
    sound = f"(=> (and {are_members(operation.arguments)}) (>= {slack(operation.arguments)} 0))"
    tight = f"{are_members(witness)} (<= 0 {slack(witness)} 1)"
    return f"(and {valid} {sound} {tight})"


def checks(operation: Operation, field: str) -> list[tuple[str, str, str]]:
    """Claims about the encoding, each with an SMT-LIB query and the answer that upholds it."""
    constants = "".join(f"(declare-const {name} Int)\n" for name in [*operation.arguments, "b"])
    start = setting(operation, "declare-const") + constants
    best = operation.best[FIELDS.index(field)]
    meets, defined = requirement(operation, field, "b"), is_best(operation, field, "b")
    claims = [
        ("the known best term meets it", requirement(operation, field, best), "unsat"),
        ("what meets it is best", f"(=> (and nonempty {meets}) {defined})", "unsat"),
        ("what is best meets it", f"(=> {defined} {meets})", "unsat"),
    ]
    for offset in ("1", "2", "(- 2)"):
        wrong = requirement(operation, field, f"(+ {best} {offset})")
        claims.append((f"the best term plus {offset} fails it", wrong, "sat"))
    return [(name, f"{start}(assert (not {claim}))\n(check-sat)\n", a) for name, claim, a in claims]
