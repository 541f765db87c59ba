//! Products of unknowns, whose overflow no small term can describe exactly.

use amurth2_ir::spec::{Op, Term, TermMap};

use crate::search::default::vocabulary::number;
use crate::search::word::{self};

/// A term to bound in place of `result`, and where. The greatest product that does not overflow is a
/// matter of number theory, so an overflow of a product counts as a result just past its type.
pub(super) fn saturated(result: &Term, returns: &Term) -> (Term, Term) {
    let (mut checks, mut of) = (TermMap::default(), result.clone());
    for check in returns
        .flatten(&Op::And)
        .iter()
        .flat_map(|fact| fact.not().flatten(&Op::Or))
    {
        let check = check.not();
        if let (Op::Fits(ty), [checked]) = (check.op(), check.operands())
            && Term::subterms([checked]).into_iter().any(is_product)
        {
            if checked == result {
                let (least, greatest) = word::limits(*ty);
                of = of
                    .binary(Op::Min, &number(greatest + 1))
                    .binary(Op::Max, &number(least - 1));
            }
            checks.insert(check.clone(), Term::bool(true));
        }
    }
    (of, returns.substitute(&checks))
}

pub(super) fn is_product(term: &Term) -> bool {
    *term.op() == Op::Mul && term.operands().iter().all(|a| a.as_constant().is_none())
}

/// Whether each of `users` that reads `term` keeps only its low bits.
pub(super) fn is_only_wrapped(term: &Term, users: &[&Term]) -> bool {
    let mut users = users.iter().filter(|user| user.operands().contains(term));
    users.all(|user| matches!(user.op(), Op::Wrap(_)))
}
