use amurth2_ir::automata::{CaseMap, Placement};
use amurth2_ir::spec::{
    Assignment, CharClass, Constant, IntType, Op, Pattern, Property, Reading, Term, TextOp, Type,
    Unit, Value,
};

use crate::solver::{Answer, Effort, Solver};

/// Every string over `chars` up to this long.
fn all_strings(chars: &str, length: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    for start in 0.. {
        let Some(prefix) = all
            .get(start)
            .filter(|s| s.chars().count() < length)
            .cloned()
        else {
            break;
        };
        all.extend(chars.chars().map(|c| format!("{prefix}{c}")));
    }
    all
}

const NUMERIC: &str =
    r"NaN|0[xX][0-9a-fA-F]+|[+-]?(Infinity|([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+)([eE][+-]?[0-9]+)?)";

fn string(name: &str) -> Term {
    Value::variable(name, &Type::Str, Reading::Machine)
        .leaves
        .remove(0)
}

fn is(text: &Term, source: &str) -> Term {
    text.matches(Pattern::regex(source).unwrap())
}

fn apply(op: TextOp, text: &Term) -> Term {
    text.unary(Op::Text(op))
}

fn trim(text: &Term) -> Term {
    let spaces = || CharClass::of(Property::Whitespace);
    apply(
        TextOp::TrimEnd(spaces()),
        &apply(TextOp::TrimStart(spaces()), text),
    )
}

/// `None` if there is no model.
fn model(formula: &Term) -> Option<Assignment> {
    match Solver::new(1.0).check(formula, Effort::Final) {
        Answer::Sat(model) => Some(model),
        Answer::Unsat => None,
        Answer::Unknown => panic!("no answer for {formula:?}"),
    }
}

#[test]
fn trimming_a_numeric_string_leaves_it_numeric() {
    let x = string("x");
    let (before, after) = (is(&x, NUMERIC), is(&trim(&x), NUMERIC));
    assert!(model(&before.and(&after.not())).is_none());
    assert!(model(&before.not().and(&after)).is_some());
}

#[test]
fn the_only_witness_may_be_a_ligature() {
    let x = string("x");
    let upper = apply(TextOp::Map(CaseMap::Upper), &x);
    let formula = is(&x, NUMERIC).not().and(&is(&upper, NUMERIC));
    let found = model(&formula).unwrap().eval(&x);
    assert!(found.text().unwrap().contains('\u{fb00}'), "{found}");
    assert!(model(&formula.and(&is(&x, "[\0-\x7f]*"))).is_none());
}

#[test]
fn a_variable_that_is_read_twice_is_one_string() {
    let x = string("x");
    assert!(model(&is(&x.concat(&x), "ab|a(aa)*")).is_none());
    assert!(model(&is(&x.concat(&x), "a+ba+b")).is_some());
}

#[test]
fn a_prefix_survives_concatenation() {
    let [x, y, prefix] = ["x", "y", "prefix"].map(string);
    let starts = |text: &Term| text.holds(Placement::Start, &prefix);
    assert!(model(&starts(&x).and(&starts(&x.concat(&y)).not())).is_none());
    assert!(model(&starts(&y).and(&starts(&x.concat(&y)).not())).is_some());
}

#[test]
fn positions_are_told_apart() {
    let (x, i) = (
        string("x"),
        Value::variable("i", &Type::Int(IntType::I64), Reading::Machine),
    );
    let found = x.binary(Op::Text(TextOp::CharAt), i.term());
    let formula = is(&x, "#[0-9]{6}").and(&is(&found, "[0-9]"));
    assert!(model(&formula.and(&Term::int(6).le(i.term()))).is_some());
    assert!(model(&formula.and(&Term::int(6).lt(i.term()))).is_none());
    assert!(model(&formula.and(&i.term().lt(&Term::int(1)))).is_none());
}

fn random_string(random: &mut fastrand::Rng, name: &str, depth: u32) -> Term {
    if depth == 0 {
        return string(name);
    }
    let inner = random_string(random, name, depth - 1);
    match random.u8(..7) {
        0 => trim(&inner),
        1 => apply(TextOp::Map(CaseMap::Lower), &inner),
        2 => apply(TextOp::Map(CaseMap::Upper), &inner),
        3 => inner.binary(Op::Text(TextOp::CharAt), &Term::int(random.u8(..2))),
        4 => inner.concat(&string("y")),
        5 => Term::text("a").concat(&inner),
        _ => is(&inner, "a.*").ite(&inner, &string("y")),
    }
}

#[test]
fn answers_agree_with_brute_force() {
    const SOURCES: [&str; 7] = ["a*", ".A", " .*", "", "[^ß]+", ".*SS", "a|A"];
    const PLACES: [Placement; 4] = [
        Placement::Whole,
        Placement::Start,
        Placement::End,
        Placement::Anywhere,
    ];
    let (mut random, texts) = (fastrand::Rng::with_seed(4), all_strings("aA ß", 2));
    let (mut solver, mut counts) = (Solver::new(1.0), [0; 3]);
    for round in 0..80 {
        let [a, b] = ["x", "y"].map(|name| random_string(&mut random, name, 1 + round % 2));
        let mut tests =
            Vec::from([&a, &b, &string("x")].map(|s| is(s, SOURCES[random.usize(..7)])));
        tests.extend((round % 3 == 0).then(|| a.holds(PLACES[random.usize(..4)], &b)));
        let formula = Term::all(
            tests
                .iter()
                .map(|t| t.equals(&Term::bool(random.u8(..4) > 0))),
        );
        let has_model = texts.iter().any(|x| {
            texts.iter().any(|y| {
                let mut values = Assignment::default();
                values.set(&string("x"), Constant::Str(x.as_str().into()));
                values.set(&string("y"), Constant::Str(y.as_str().into()));
                values.holds(&formula)
            })
        });
        match solver.check(&formula, Effort::Final) {
            Answer::Sat(model) => counts[0] += usize::from(model.holds(&formula)),
            Answer::Unsat if has_model => panic!("{formula:?} has a model"),
            Answer::Unsat => counts[1] += 1,
            Answer::Unknown => {
                assert_eq!(
                    round % 3,
                    0,
                    "patterns alone are always decided: {formula:?}"
                );
                counts[2] += 1;
            }
        }
    }
    assert!(
        counts[0] > 15 && counts[1] > 15 && counts[2] < 4,
        "{counts:?}"
    );
}

/// A string over `x` and `y`, made with the operators that have laws.
fn random_term(random: &mut fastrand::Rng, depth: u32) -> Term {
    if depth == 0 {
        return string(["x", "y"][random.usize(..2)]);
    }
    let [a, b] = [(); 2].map(|()| {
        let depth = random.u32(..depth);
        random_term(random, depth)
    });
    let maps = [CaseMap::Lower, CaseMap::Upper, CaseMap::AsciiUpper];
    match random.u8(..8) {
        0 => trim(&a),
        1 | 2 => apply(TextOp::Map(maps[random.usize(..3)]), &a),
        3 => a.binary(Op::Text(TextOp::CharAt), &Term::int(random.u8(..2))),
        4 => {
            let at = [Placement::Start, Placement::End][random.usize(..2)];
            a.binary(Op::Text(TextOp::Common(at)), &b)
        }
        5 => is(&a, "A.*").ite(&a, &b),
        _ => a.concat(&b),
    }
}

#[test]
fn every_law_holds_of_real_strings() {
    const PLACES: [Placement; 3] = [Placement::Start, Placement::End, Placement::Anywhere];
    // The Kelvin sign shrinks when it is lowered, and `ΐ` grows the most when it is raised.
    let (mut random, texts) = (fastrand::Rng::with_seed(5), all_strings("A Σ\u{212a}ΐ", 2));
    let [x, y] = ["x", "y"].map(string);
    for round in 0..150 {
        let part = random_term(&mut random, 2);
        // The laws that matter most relate the same term over other operands.
        let whole = match round % 2 {
            0 => random_term(&mut random, 2),
            _ => part.substitute(
                &[(x.clone(), y.clone()), (y.clone(), x.clone())]
                    .into_iter()
                    .collect(),
            ),
        };
        let is_shorter = whole.length(Unit::Chars).lt(&part.length(Unit::Bytes));
        let laws = super::laws::of(&whole.holds(PLACES[round % 3], &part).or(&is_shorter));
        for (a, b) in texts.iter().flat_map(|a| texts.iter().map(move |b| (a, b))) {
            let mut values = Assignment::default();
            values.set(&x, Constant::Str(a.as_str().into()));
            values.set(&y, Constant::Str(b.as_str().into()));
            assert!(values.holds(&laws), "{whole:?}, {part:?} on {a:?}, {b:?}");
        }
    }
}

#[test]
fn a_model_has_the_lengths_that_it_needs() {
    let [x, y] = ["x", "y"].map(string);
    let (bytes, chars) = (|s: &Term| s.length(Unit::Bytes), x.length(Unit::Chars));
    let is_wide = chars.binary(Op::Add, &Term::int(20)).equals(&bytes(&x));
    assert!(model(&is_wide.and(&x.holds(Placement::End, &y))).is_some());
    assert!(model(&bytes(&x.concat(&y)).lt(&bytes(&x))).is_none());
}

/// 70 doublings of one byte would not fit a length, but they need not run.
#[test]
fn a_huge_string_that_is_not_made_rules_nothing_out() {
    let x = string("x");
    let huge = (0..70).fold(x.clone(), |text, _| text.concat(&text));
    let is_long = huge.length(Unit::Bytes).lt(&x.length(Unit::Bytes));
    let laws = super::laws::of(&is_long);
    let sums = Term::subterms([&laws])
        .into_iter()
        .filter(|term| *term.op() == Op::Add);
    assert_eq!(sums.count(), 0);
}

#[test]
fn only_the_ends_of_a_string_are_in_a_chain() {
    let [x, a, b] = ["x", "a", "b"].map(string);
    let are_apart = |at| {
        let both = x.holds(at, &a).and(&x.holds(at, &b));
        let formula = both.and(&a.holds(at, &b).not()).and(&b.holds(at, &a).not());
        Solver::new(1.0).check(&formula, Effort::Final)
    };
    assert!(matches!(are_apart(Placement::Start), Answer::Unsat));
    assert!(matches!(are_apart(Placement::End), Answer::Unsat));
    assert!(!matches!(are_apart(Placement::Anywhere), Answer::Unsat));
}

#[test]
fn a_character_is_not_taken_for_a_string() {
    let [a, b] = ["a", "b"].map(|name| Value::variable(name, &Type::Char, Reading::Machine));
    let [a, b] = [a, b].map(|c| apply(TextOp::FromCode, c.term()));
    let x = string("x");
    let is_long = b.length(Unit::Bytes).lt(&x.length(Unit::Bytes));
    let laws = super::laws::of(&a.concat(&x).holds(Placement::Start, &b).and(&is_long));
    for term in Term::subterms([&laws]) {
        if let Some(TextOp::Holds(_) | TextOp::Length(_)) = term.text_op() {
            assert_eq!(term.operands()[0].sort(), x.sort(), "{term:?}");
        }
    }
}
