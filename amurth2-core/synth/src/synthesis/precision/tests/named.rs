//! The paper's examples, and the weak grammars that people write.

use amurth2_ir::spec::Sort;

use super::*;

const BEST: Precision = Precision::BestInGrammar { k: 1 };

const DOMAINS: &str = "
    #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi,
        top = Self { lo: Bound::NegInf, hi: Bound::PosInf })]
    struct Span { lo: Bound, hi: Bound }

    #[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi,
        top = Self { lo: i64::MIN, hi: i64::MAX })]
    struct Plain { lo: i64, hi: i64 }

    #[reduced_transformer(gamma = |x: i64| match self {
        Sign::Negative => x < 0, Sign::Zero => x == 0, Sign::Positive => x > 0, Sign::Any => true,
    }, top = Sign::Any)]
    enum Sign { Negative, Zero, Positive, Any }

    #[reduced_transformer(product)]
    struct Two { p: Span, q: Span }

    #[reduced_transformer(product)]
    struct Three { p: Span, q: Span, r: Span }

    #[reduced_transformer(helper)]
    fn span(lo: i64, hi: i64) -> Span { Span { lo: Bound::Finite(lo), hi: Bound::Finite(hi) } }
";

pub fn source(keys: &str, function: &str) -> String {
    format!("{DOMAINS} #[reduced_transformer({keys})] fn f{function}")
}

fn solve(keys: &str, function: &str) -> (Run, Precision) {
    let mut run = Run::new(&source(keys, function));
    run.start();
    let precision = run.improve();
    (run, precision)
}

/// A grammar for the two bounds of a `Span`.
pub fn spans(productions: &str, depth: u32) -> String {
    format!(
        "domain = Span, depth = {depth}, grammar = {{
            let E: Bound = [{productions}, Bound::NegInf, Bound::PosInf];
            Self {{ lo: E, hi: E }}
        }}"
    )
}

/// A grammar that chooses among constant spans.
fn choice(spans: &[(i64, i64)]) -> String {
    let spans: Vec<_> = spans
        .iter()
        .map(|(lo, hi)| format!("span({lo}, {hi})"))
        .collect();
    format!("{{ let S: Span = [{}]; S }}", spans.join(", "))
}

impl Run {
    /// The leaves of the answer, when the leaves of the inputs are these numbers.
    fn at(&self, numbers: &[i64]) -> String {
        let leaves = self
            .problem
            .inputs()
            .into_iter()
            .flat_map(|input| input.leaves);
        let place = leaves
            .zip(numbers)
            .map(|(leaf, &n)| (leaf.clone(), Term::number(leaf.sort(), n)));
        let answer = self.value().substitute(&place.collect());
        let show = |leaf: &Term| match leaf.as_constant().unwrap().integer() {
            Some(n) => n.to_string(),
            None => format!("{leaf:?}"),
        };
        answer.leaves.iter().map(show).collect::<Vec<_>>().join(" ")
    }
}

const ZERO: &str = "(x: i64) -> i64 { 0 }";
const GROUNDED: &str = "domain = Span, grammar = {
    let N: i64 = [1, N + 1];
    let S: Span = [span(0, N), span(-N, 0)];
    S
}";

#[test]
fn the_constant_zero_gets_one_of_its_incomparable_best_answers() {
    let (run, precision) = solve(GROUNDED, ZERO);
    assert_eq!(precision, BEST);
    assert!(["0 1", "-1 0"].contains(&run.at(&[0, 0]).as_str()));
}

#[test]
fn a_negative_example_chooses_among_best_answers() {
    for (negatives, answer) in [
        ("((span(0, 0),), 1)", "-1 0"),
        ("((span(0, 0),), -1)", "0 1"),
        // No term excludes both, so MaxSynth drops one.
        (
            "((span(0, 0),), 5), ((span(0, 0),), 1), ((span(1, 1),), 1)",
            "-1 0",
        ),
    ] {
        let (run, precision) = solve(&format!("{GROUNDED}, negative = [{negatives}]"), ZERO);
        assert_eq!((run.at(&[0, 0]).as_str(), precision), (answer, BEST));
    }
    let both = "negative = [((span(0, 0),), 1), ((span(0, 0),), -1)]";
    assert_eq!(solve(&format!("{GROUNDED}, {both}"), ZERO).1, BEST);
}

#[test]
fn a_surely_negative_example_outranks_a_soft_one() {
    let keys = format!("{GROUNDED}, negative = [((span(0, 0),), 1)]");
    let (direct, _) = solve(
        &format!("{GROUNDED}, negative = [((span(0, 0),), -1)]"),
        ZERO,
    );
    let mut run = Run::new(&source(&keys, ZERO));
    run.product.clone_from(&direct.product);
    let Run {
        solver,
        problem,
        grammars,
        examples,
        product,
        ..
    } = &mut run;
    let direct = Some(&direct.product[..]);
    assert_eq!(
        improve(
            solver,
            problem,
            grammars,
            product,
            &[false],
            direct,
            1,
            examples
        )
        .0,
        BEST
    );
    assert_eq!(run.at(&[0, 0]), "0 1");
}

#[test]
fn a_wrong_example_is_refused_at_its_key() {
    for (key, output) in [("positive", 7), ("negative", 0)] {
        let keys = format!("{GROUNDED}, {key} = [((span(1, 2),), {output})]");
        let refusal = Run::bootstrap(&source(&keys, ZERO)).err().unwrap();
        assert_eq!(refusal.key, Some(key));
        assert!(
            refusal.message.contains(&format!("give `{output}`")),
            "{}",
            refusal.message
        );
    }
}

#[test]
fn two_precision_is_stronger_than_one_precision() {
    let keys = |k: u32| {
        let (p, q) = (choice(&[(-2, 5), (-9, 1)]), choice(&[(-5, 2), (-1, 9)]));
        format!("args = (Span,), output = Two, grammar(p) = {p}, grammar(q) = {q}, k = {k}")
    };
    let (run, precision) = solve(&keys(1), ZERO);
    assert_eq!((run.at(&[0, 0]).as_str(), precision), ("-2 5 -5 2", BEST));
    assert!(run.certify(1) && !run.certify(2));
    for k in [2, 5] {
        let (run, precision) = solve(&keys(k), ZERO);
        assert_eq!(run.at(&[0, 0]), "-9 1 -1 9");
        assert_eq!(precision, Precision::BestInGrammar { k });
    }
}

#[test]
fn a_tie_goes_to_the_tighter_component_and_can_unlock_a_better_product() {
    // No single change helps at first. The tighter `q` then lets `p` move.
    let (p, q) = (choice(&[(-2, 5), (-9, 1)]), choice(&[(-5, 2), (-2, 2)]));
    let r = choice(&[(-9, 9), (-8, 8)]);
    let keys = format!(
        "args = (Span,), output = Three, grammar(p) = {p}, grammar(q) = {q}, grammar(r) = {r}"
    );
    let (run, precision) = solve(&keys, ZERO);
    assert_eq!(
        (run.at(&[0, 0]).as_str(), precision),
        ("-9 1 -2 2 -8 8", BEST)
    );
}

#[test]
fn a_component_with_no_grammar_needs_an_ideal_product() {
    for (spans, expected) in [
        ([(-3, 3), (-1, 1)], Precision::Unproved),
        ([(-3, 3), (0, 0)], BEST),
    ] {
        let keys = format!(
            "args = (Span,), output = Two, grammar(p) = {}",
            choice(&spans)
        );
        let (run, precision) = solve(&keys, ZERO);
        assert_eq!(precision, expected);
        assert_eq!(run.certify(1), expected == BEST);
        assert_eq!(
            run.at(&[0, 0]),
            format!("{} {} NegInf PosInf", spans[1].0, spans[1].1)
        );
    }
}

#[test]
fn a_grammar_with_no_sound_term_is_impossible() {
    let keys = "domain = Span, depth = 2,
        grammar = { let E: Bound = [inputs, 0, min(E, E), max(E, E)]; Self { lo: E, hi: E } }";
    let mut run = Run::new(&source(keys, "(x: i64) -> i64 { x + 1 }"));
    assert!(matches!(run.first_sound(0), Search::Impossible));
}

#[test]
fn enums_branch_as_far_as_the_depth_allows() {
    let keys = |depth: u32| {
        format!(
            "domain = Sign, depth = {depth}, grammar = {{
                let C: bool = [matches!(x, Sign::Negative), matches!(x, Sign::Zero), matches!(x, Sign::Positive)];
                let S: Sign = [Sign::Any, Sign::Negative, Sign::Zero, Sign::Positive, if C {{ S }} else {{ S }}];
                S
            }}"
        )
    };
    let negate = "(x: i64) -> i64 { -x }";
    for (depth, known, expected) in [(1, 1, BEST), (2, 2, BEST), (3, 3, Precision::Ideal)] {
        let (run, precision) = solve(&keys(depth), negate);
        let exact = (0..3).filter(|&sign| run.at(&[sign]) == (2 - sign).to_string());
        assert_eq!((exact.count(), precision), (known, expected));
    }
}

#[test]
fn a_field_that_does_not_fit_is_rounded_outward() {
    let keys = "domain = Plain, depth = 1,
        grammar = { let E: i64 = [inputs, 2, E + E]; Self { lo: E, hi: E } }";
    let (run, precision) = solve(keys, "(x: i64) -> i64 { x + 1 }");
    assert_eq!(precision, BEST);
    assert_eq!(run.at(&[3, 4]), "3 6");
    assert_eq!(run.at(&[3, i64::MAX - 1]), format!("3 {}", i64::MAX));
    assert_eq!(run.value().leaves[0].sort(), Sort::Int);
}

#[test]
fn a_spent_budget_keeps_the_sound_product() {
    let mut run = Run::new(&source(
        &spans("inputs, 0, E + E", 2),
        "(x: i64) -> i64 { x + 1 }",
    ));
    run.start();
    let first = run.value();
    run.solver = Solver::new(1e-9);
    assert_eq!((run.improve(), run.value()), (Precision::Unproved, first));
}

#[test]
fn weak_arithmetic_is_certified_at_each_depth() {
    let (inc, abs) = ("(x: i64) -> i64 { x + 1 }", "(x: i64) -> i64 { x.abs() }");
    let sub = "(x: i64, y: i64) -> i64 { x - y }";
    for (productions, depth, function, answer) in [
        ("inputs, 0, 2, E + E", 3, inc, "-3 7"),
        (
            "inputs, 0, -E, E + E, E - E, min(E, E), max(E, E)",
            2,
            inc,
            "-3 PosInf",
        ),
        (
            "inputs, 0, 1, E + E, min(E, E), max(E, E)",
            3,
            abs,
            "0 PosInf",
        ),
        (
            "inputs, 0, 1, E + E, min(E, E), max(E, E)",
            2,
            sub,
            "NegInf PosInf",
        ),
    ] {
        let (run, precision) = solve(&spans(productions, depth), function);
        assert_eq!((run.at(&[-3, 5, 1, 2]).as_str(), precision), (answer, BEST));
        assert!(run.certify(1));
    }
}

#[test]
fn a_grammar_that_suffices_ends_ideal() {
    let productions = "inputs, 0, 1, -E, E + E, E - E, min(E, E), max(E, E)";
    let (run, precision) = solve(&spans(productions, 3), "(x: i64) -> i64 { x.abs() }");
    assert_eq!(
        (run.at(&[-7, -2]).as_str(), precision),
        ("2 7", Precision::Ideal)
    );
}

#[test]
fn fields_that_gamma_ties_together_are_changed_together() {
    // From [-3, 3], neither field can move alone.
    let source = "
        #[reduced_transformer(gamma = |x: i64| self.from <= x && x <= self.from + self.length || self.length < 0,
            top = Self { from: 0, length: -1 })]
        struct Window { from: i64, length: i64 }

        #[reduced_transformer(domain = Window, grammar = {
            let F: i64 = [-3, -1];
            let L: i64 = [6, 4];
            Self { from: F, length: L }
        })]
        fn f(x: i64) -> i64 { if x < 0 { -1 } else { 3 } }";
    let mut run = Run::new(source);
    run.start();
    assert_eq!(run.at(&[0, 0]), "-3 6");
    assert!(!run.certify(1));
    assert_eq!((run.improve(), run.at(&[0, 0]).as_str()), (BEST, "-1 4"));
}
