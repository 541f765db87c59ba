//! Cuts a claim into parts that are each easier to prove.
//!
//! A bound is often the meet of several clauses, each sound for a reason of its own. A solver that
//! takes them together can take far longer than it does on all of them in turn.

use amurth2_ir::spec::{Op, Term};

/// A claim is cut no further than this.
const MOST_PARTS: usize = 48;

/// Claims that all hold exactly when `claim` does.
pub fn parts(claim: &Term) -> Vec<Term> {
    let (mut done, mut waiting) = (Vec::new(), vec![(Term::bool(true), claim.clone())]);
    while let Some((given, claim)) = waiting.pop() {
        match halves(&claim).filter(|_| done.len() + waiting.len() < MOST_PARTS) {
            Some(halves) => {
                let halves = halves.into_iter().rev();
                waiting.extend(halves.map(|(also, half)| (given.and(&also), half)));
            }
            None => {
                done.extend(Some(given.implies(&claim)).filter(|part| part.as_bool() != Some(true)))
            }
        }
    }
    done
}

/// Two claims that make up `claim`, each with the condition under which it must hold.
fn halves(claim: &Term) -> Option<[(Term, Term); 2]> {
    let both = |a: Term, b: Term| Some([a, b].map(|half| (Term::bool(true), half)));
    match (claim.op(), claim.operands()) {
        (Op::And, [a, b]) => both(a.clone(), b.clone()),
        (Op::Or, [unless, rest]) => {
            Some(halves(rest)?.map(|(given, half)| (given.and(&unless.not()), half)))
        }
        (op @ (Op::Le | Op::Lt), [low, high]) => {
            let compare = |low: &Term, high: &Term| low.binary(op.clone(), high);
            match ((low.op(), low.operands()), (high.op(), high.operands())) {
                ((Op::Max, [a, b]), _) => both(compare(a, high), compare(b, high)),
                (_, (Op::Min, [a, b])) => both(compare(low, a), compare(low, b)),
                ((Op::Ite, [test, a, b]), _) => Some([
                    (test.clone(), compare(a, high)),
                    (test.not(), compare(b, high)),
                ]),
                (_, (Op::Ite, [test, a, b])) => Some([
                    (test.clone(), compare(low, a)),
                    (test.not(), compare(low, b)),
                ]),
                _ => None,
            }
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use amurth2_ir::spec::{Assignment, Constant, Sort, Var};

    #[test]
    fn the_parts_hold_exactly_when_the_claim_does() {
        let variables = ["a", "b", "c"].map(|name| {
            Term::var(Var {
                name: name.into(),
                sort: Sort::Int,
                range: None,
            })
        });
        fn draw(sort: Sort, depth: u32, variables: &[Term], rng: &mut fastrand::Rng) -> Term {
            let choice = if depth == 0 { 0 } else { rng.u8(..4) };
            let leaf = variables[rng.usize(..variables.len())].clone();
            let mut sub = |sort| draw(sort, depth.saturating_sub(1), variables, rng);
            match (sort, choice) {
                (Sort::Bool, 0) => sub(Sort::Int).le(&sub(Sort::Int)),
                (Sort::Bool, 1) => sub(Sort::Int).lt(&sub(Sort::Int)),
                (Sort::Bool, 2) => sub(sort).and(&sub(sort)),
                (Sort::Bool, _) => sub(sort).or(&sub(sort)),
                (_, 0) => leaf,
                (_, 1) => sub(sort).binary(Op::Min, &sub(sort)),
                (_, 2) => sub(sort).binary(Op::Max, &sub(sort)),
                _ => sub(Sort::Bool).ite(&sub(sort), &sub(sort)),
            }
        }
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let claim = draw(Sort::Bool, 4, &variables, &mut rng);
            let together = Term::all(parts(&claim));
            for values in 0..27 {
                let mut model = Assignment::default();
                for (variable, weight) in variables.iter().zip([1, 3, 9]) {
                    model.set(variable, Constant::Int((values / weight % 3).into()));
                }
                assert_eq!(model.holds(&together), model.holds(&claim), "{claim:?}");
            }
        }
    }
}
