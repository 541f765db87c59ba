//! Reads the bounds that γ puts on a member, and proves that an output's bound is tight.
//!
//! Say γ(b) demands `B ≤ z`. Then no `b` that holds every result excludes a value of the output by
//! that demand, if some term `t` has two properties:
//!
//! 1. `t` is *reached*: every `n` that is at most each result is at most `t`. So `B ≤ t`.
//! 2. `t` is *rounded* tightly: for a valid `b`, `B ≤ t` gives `B ≤ z` for each `z` in the output.
//!
//! The first speaks of the operation and not of the output's domain, so the components of a product
//! share its proof. The second holds whatever `t` is. Upper bounds mirror all this.

use amurth2_ir::spec::{Op, Sort, Term, TermMap, Var};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    /// That `n` does not pass `bound`.
    pub fn admits(self, bound: &Term, n: &Term) -> Term {
        let (bound, n) = (bound.to_bound(), n.to_bound());
        match self {
            Self::Lower => bound.le(&n),
            Self::Upper => n.le(&bound),
        }
    }

    /// The operator that picks the tighter of two bounds.
    pub fn meet(self) -> Op {
        match self {
            Self::Lower => Op::Max,
            Self::Upper => Op::Min,
        }
    }

    /// `bound`, made tighter by `steps`.
    pub fn inward(self, bound: &Term, steps: u32) -> Term {
        let op = match self {
            Self::Lower => Op::Add,
            Self::Upper => Op::Sub,
        };
        bound.binary(op, &Term::number(bound.sort(), steps))
    }
}

/// The bound that `demand` puts on the integer variable `member`, if that is all it does.
pub fn bound_in(demand: &Term, member: &Term) -> Option<(Side, Term)> {
    let (op @ (Op::Le | Op::Lt), [a, b]) = (demand.op(), demand.operands()) else {
        return None;
    };
    let is_member =
        |term: &Term| member.sort() == Sort::Int && term.to_bound() == member.to_bound();
    let (side, bound) = match (is_member(a), is_member(b)) {
        (false, true) => (Side::Lower, a),
        (true, false) => (Side::Upper, b),
        _ => return None,
    };
    (!mentions(bound, std::slice::from_ref(member)))
        .then(|| (side, side.inward(bound, u32::from(*op == Op::Lt))))
}

/// The bounds on one side of `member` among the conjuncts of `gamma`.
pub fn bounds_in(gamma: &Term, member: &Term, side: Side) -> Vec<Term> {
    let demands = gamma.flatten(&Op::And);
    let bounds = demands.iter().filter_map(|demand| bound_in(demand, member));
    bounds
        .filter(|(found, _)| *found == side)
        .map(|(_, bound)| bound)
        .collect()
}

pub fn mentions(term: &Term, parts: &[Term]) -> bool {
    Term::subterms([term])
        .iter()
        .any(|part| parts.contains(part))
}

/// Guesses at `t`, innermost first: the terms through which alone `bound` depends on the inputs.
pub fn unrounded(bound: &Term) -> Vec<Term> {
    let (mut chain, mut frontier) = (Vec::new(), vec![bound]);
    while let Some(highest) = (0..frontier.len()).max_by_key(|&index| frontier[index].height()) {
        let term = frontier.swap_remove(highest);
        if frontier.is_empty() && term.sort() != Sort::Bool {
            chain.push(term.clone());
        }
        if term.operands().is_empty() {
            break;
        }
        for operand in term.operands() {
            if operand.as_constant().is_none() && !frontier.contains(&operand) {
                frontier.push(operand);
            }
        }
    }
    chain.reverse();
    chain
}

/// `formula`, with `part` free to be anything. It has a model if `formula` has.
pub fn freed(formula: &Term, part: &Term) -> Term {
    if part.as_constant().is_some() {
        return formula.clone();
    }
    let anything = Term::var(Var {
        name: "#anything".into(),
        sort: part.sort(),
        range: None,
    });
    formula.substitute(&TermMap::from_iter([(part.clone(), anything)]))
}
