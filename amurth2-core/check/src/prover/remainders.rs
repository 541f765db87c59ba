//! Weakens a formula until it says nothing of residues.
//!
//! Residues make a proof several times slower, and most proofs about bounds do not need them. Each
//! result here has a model if the original has, so only `Unsat` carries over.

use amurth2_ir::spec::{IntType, Op, Sort, Term, TermMap, Var};

/// The constant that `term` is a remainder by.
fn divisor(term: &Term) -> Option<u32> {
    let is_remainder = matches!(term.op(), Op::Rem | Op::RemEuclid);
    term.modulus()
        .filter(|modulus| is_remainder && *modulus > 1)
}

pub fn occur_in(formula: &Term) -> bool {
    let terms = Term::subterms([formula]);
    terms.iter().any(|term| divisor(term).is_some())
}

/// The conjuncts of `formula` that take no remainder, once the earlier ones that do are known true.
pub fn dropped(formula: &Term) -> Term {
    let (mut kept, mut known) = (Vec::new(), TermMap::default());
    for fact in formula.flatten(&Op::And) {
        let simpler = fact.substitute(&known);
        if occur_in(&simpler) {
            known.insert(fact, Term::bool(true));
        } else {
            kept.push(simpler);
        }
    }
    Term::all(kept)
}

/// `formula`, with each remainder known only to be smaller than its divisor.
pub fn blurred(formula: &Term) -> Term {
    let mut sizes = Vec::new();
    let blurred = Term::rewrite(std::slice::from_ref(formula), |term, _| {
        let greatest = i64::from(divisor(term)?) - 1;
        let least = if *term.op() == Op::Rem { -greatest } else { 0 };
        let remainder = Term::var(Var {
            name: format!("#remainder {}", sizes.len()).into(),
            sort: Sort::Int,
            range: Some(IntType::signed(33)),
        });
        sizes.push((Term::int(least).le(&remainder)).and(&remainder.le(&Term::int(greatest))));
        Some(match term.sort() {
            Sort::Bound => remainder.to_bound(),
            _ => remainder,
        })
    });
    Term::all(blurred.into_iter().chain(sizes))
}
