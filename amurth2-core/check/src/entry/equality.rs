//! Proves that a text, read back, is the function that it was printed from.

use amurth2_ir::spec::{Op, Reading, Term, Value};
use num_traits::Signed;

use crate::solver::{Answer, Effort, Solver};

/// Whether two values are proved equal wherever `assumed` holds. Most are the same terms, and then
/// no solver runs.
pub fn are_equal(
    solver: &mut Solver,
    reading: Reading,
    assumed: &Term,
    [a, b]: [&Value; 2],
) -> bool {
    let [a, b] = [a, b].map(|value| value.with_leaves(canonical(&value.leaves, reading)));
    let differ = |(a, b): (&Term, &Term)| assumed.and(&a.equals(b).not());
    let differ = Term::any(a.leaves.iter().zip(&b.leaves).map(differ));
    a == b || matches!(solver.decide(&differ, Effort::Normal), Answer::Unsat)
}

/// The terms in `reading`, without the choices that the printer is free to make.
fn canonical(terms: &[Term], reading: Reading) -> Vec<Term> {
    let terms = match reading {
        Reading::Mathematical => Term::narrowed(&Term::idealized(terms)),
        Reading::Machine => Term::narrowed(terms),
    };
    Term::rewrite(&terms, |term, operands| {
        let (op, a, b) = match (term.op(), operands) {
            (Op::Stores(ty), [a]) => return Some(a.unary(Op::Fits(*ty))),
            (Op::Sub, [a, b]) if *a == Term::number(a.sort(), 0) => return Some(b.unary(Op::Neg)),
            (op, [a, b]) if op.is_commutative() && a.as_constant().is_some() => (op, b, a),
            (op, [a, b]) => (op, a, b),
            _ => return None,
        };
        let negative = b.as_constant().and_then(|b| b.integer());
        Some(match (op, negative.filter(|n| n.is_negative())) {
            (Op::Add, Some(n)) => a.binary(Op::Sub, &Term::number(b.sort(), -n)),
            (Op::Sub, Some(n)) => a.binary(Op::Add, &Term::number(b.sort(), -n)),
            _ => a.binary(op.clone(), b),
        })
    })
}
