//! Where a piecewise-linear operation changes course.
//!
//! Its extreme results lie at the ends of its arguments or at such points: `abs(x + y)` is least
//! where `x` is nearest to `−y`. Like every witness, these are only guesses.

use amurth2_ir::spec::{IntType, Op, Range, Sort, Term, TermMap};

/// The most switches that are followed.
const SWITCHES: usize = 24;

/// Integer terms that are zero where one of `roots` switches between cases.
pub fn switches(roots: &[Term]) -> Vec<Term> {
    let ranges = Range::of_all(roots);
    let gap = |a: &Term, b: &Term| a.to_int().binary(Op::Sub, &b.to_int());
    let edges = |a: &Term, ty: IntType| {
        let (least, greatest) = (ty.least(), ty.greatest());
        let range = ranges[a].as_ref();
        let low = range
            .filter(|range| range.least < least)
            .map(|_| [&least - 1, least.clone()]);
        let high = range
            .filter(|range| range.greatest > greatest)
            .map(|_| [&greatest + 1, greatest.clone()]);
        low.into_iter()
            .chain(high)
            .flatten()
            .map(|edge| gap(a, &Term::int(edge)))
            .collect()
    };
    let found =
        Term::subterms(roots)
            .into_iter()
            .flat_map(|term| match (term.op(), term.operands()) {
                (Op::Min | Op::Max, [a, b]) if *b == a.unary(Op::Neg) => vec![a.to_int()],
                (Op::Min | Op::Max | Op::Eq, [a, b]) if a.sort() != Sort::Bool => vec![gap(a, b)],
                (Op::Le, [a, b]) | (Op::Lt, [b, a]) => {
                    vec![gap(a, b), gap(&gap(a, b), &Term::int(1))]
                }
                (Op::Wrap(ty) | Op::Fits(ty), [a]) => edges(a, *ty),
                _ => Vec::new(),
            });
    found.take(SWITCHES).collect()
}

/// Values of `member` that may make a switch zero while each of `others` is at one of its ends.
pub fn crossings(switches: &[Term], member: &Term, others: &[(&Term, Vec<Term>)]) -> Vec<Term> {
    let mut found = Vec::new();
    for switch in switches {
        let variables = Term::variables([switch]);
        if !variables.contains(&member) {
            continue;
        }
        let put = |term: &Term, variable: &Term, value: &Term| {
            term.substitute(&TermMap::from_iter([(variable.clone(), value.clone())]))
        };
        let mut heights = vec![put(switch, member, &Term::int(0))];
        for (other, ends) in others.iter().filter(|(other, _)| variables.contains(other)) {
            heights = heights
                .iter()
                .flat_map(|height| ends.iter().map(|end| put(height, other, end)))
                .collect();
        }
        // The slope is taken to be 1 or −1.
        found.extend(
            heights
                .into_iter()
                .flat_map(|height| [height.unary(Op::Neg), height]),
        );
    }
    found
}
