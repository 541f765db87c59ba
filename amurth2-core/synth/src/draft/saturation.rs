//! Makes exact arithmetic printable where it passes the widest machine integers.

use amurth2_ir::spec::{IntType, Op, Range, Sort, Term};

/// Computes as `Bound`s the integers that no machine type holds, such as a product of three. They
/// then saturate, which keeps their signs and their order. The final proof checks that this is enough.
pub fn saturating(terms: &[Term]) -> Vec<Term> {
    let ranges = Range::of_all(terms);
    let passes = |term: &Term, types: &[IntType]| {
        let range = ranges[term].as_ref().filter(|_| term.sort() == Sort::Int);
        range.is_some_and(|range| !types.iter().any(|&ty| range.within(ty)))
    };
    if !Term::subterms(terms)
        .iter()
        .any(|term| passes(term, &[IntType::I128, IntType::unsigned(128)]))
    {
        return terms.to_vec();
    }
    let is_too_wide = |term: &Term| passes(term, &[IntType::signed(127)]);
    // For each term, its new form, and that as a `Bound` if it or an operand is too wide.
    let forms = Term::fold(terms, |term, operands: Vec<(Term, Option<Term>)>| {
        let op = term.op().clone();
        if operands.is_empty() {
            return (term.clone(), None);
        }
        let is_wide = is_too_wide(term) || operands.iter().any(|(_, wide)| wide.is_some());
        let bounds = operands
            .iter()
            .map(|(exact, wide)| wide.clone().unwrap_or_else(|| exact.to_bound()));
        let exact = Term::apply(
            op.clone(),
            operands.iter().map(|(exact, _)| exact.clone()).collect(),
        );
        match op {
            _ if !is_wide => (exact, None),
            Op::Eq | Op::Lt | Op::Le => (Term::apply(op, bounds.collect()), None),
            Op::Neg | Op::Add | Op::Sub | Op::Mul | Op::Min | Op::Max | Op::Ite
                if term.sort() == Sort::Int =>
            {
                let wide = Term::apply(op, bounds.collect());
                if is_too_wide(term) {
                    (exact, Some(wide))
                } else {
                    (wide.to_int(), None)
                }
            }
            _ => (exact, None),
        }
    });
    terms.iter().map(|term| forms[term].0.clone()).collect()
}
