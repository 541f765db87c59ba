//! The terms from which the members of the next instance are chosen.

use amurth2_ir::spec::{Assignment, Term};

/// The most combinations that are quicker to evaluate than to ask the solver about.
const EVALUATED: usize = 64;

/// For each leaf of the members, its variable and the simplest term for each of some values.
pub struct Pool(pub(super) Vec<(Term, Vec<(Term, Term)>)>);

impl Pool {
    /// Whether every leaf has terms, and their combinations are few.
    pub fn is_small(&self) -> bool {
        let count = (self.0.iter()).fold(1usize, |count, (_, choices)| {
            count.saturating_mul(choices.len())
        });
        (1..=EVALUATED).contains(&count)
    }

    /// In a small pool, the first choice of values for which `formula` holds.
    pub fn choice_where(&self, formula: &Term) -> Option<Assignment> {
        let mut all = vec![Assignment::default()];
        for (member, choices) in &self.0 {
            let extended = |earlier: Assignment| {
                choices.iter().map(move |(value, _)| {
                    let mut choice = earlier.clone();
                    choice.set(member, earlier.eval(value));
                    choice
                })
            };
            all = all.into_iter().flat_map(extended).collect();
        }
        all.into_iter().find(|choice| choice.holds(formula))
    }

    /// Each leaf that has terms takes the value of one.
    pub fn constraint(&self) -> Term {
        let limited = self.0.iter().filter(|(_, choices)| !choices.is_empty());
        Term::all(limited.map(|(member, choices)| {
            Term::any(choices.iter().map(|(value, _)| member.equals(value)))
        }))
    }

    /// A term for each leaf that has its value in `members`: at worst that value itself.
    pub fn terms_for(&self, members: &Assignment) -> Vec<Term> {
        let term_for = |(member, choices): &(Term, Vec<(Term, Term)>)| {
            let wanted = Term::constant(members.eval(member));
            choices
                .iter()
                .find(|(value, _)| *value == wanted)
                .map_or(wanted, |(_, term)| term.clone())
        };
        self.0.iter().map(term_for).collect()
    }
}
