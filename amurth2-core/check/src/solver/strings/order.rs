//! "Lies at the start of" is an order on strings, and so are "at the end of" and "within".

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{Term, TextOp};

use super::literals::{Literal, relation};

type Relation<'a> = (Placement, &'a Term, &'a Term);

/// Whether the relations among `literals` contradict that.
pub fn is_broken(literals: &[Literal]) -> bool {
    let relations = |holds: bool| {
        let literals = literals.iter().filter(move |l| l.holds == holds);
        Vec::from_iter(literals.filter_map(|literal| relation(&literal.atom)))
    };
    let (mut held, denied) = (relations(true), relations(false));
    // A common prefix is a prefix of both its operands.
    for term in Term::subterms(literals.iter().map(|literal| &literal.atom)) {
        if let Some(&TextOp::Common(at)) = term.text_op() {
            held.extend(term.operands().iter().map(|whole| (at, whole, term)));
        }
    }
    denied.iter().any(|&(at, a, b)| {
        // Of two prefixes of one string, one lies in the other. The same goes for suffixes.
        let has_both = |&(_, whole, _): &Relation| {
            let parts = parts(&held, at, whole);
            parts.contains(&a) && parts.contains(&b)
        };
        let are_apart = at != Placement::Anywhere && denied.contains(&(at, b, a));
        parts(&held, at, a).contains(&b) || are_apart && held.iter().any(has_both)
    })
}

/// The strings that a chain of `held` puts `at` that place in `whole`.
fn parts<'a>(held: &[Relation<'a>], at: Placement, whole: &'a Term) -> Vec<&'a Term> {
    let (mut parts, mut done) = (vec![whole], 0);
    while let Some(&outer) = parts.get(done) {
        for &(place, a, b) in held {
            let next = match place {
                Placement::Whole if b == outer => a,
                _ if a == outer
                    && (at == Placement::Anywhere || [at, Placement::Whole].contains(&place)) =>
                {
                    b
                }
                _ => continue,
            };
            if !parts.contains(&next) {
                parts.push(next);
            }
        }
        done += 1;
    }
    parts
}
