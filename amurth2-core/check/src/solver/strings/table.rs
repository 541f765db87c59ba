//! The classes that patterns cut all strings into, and what a term does to them.

use std::sync::Arc;

use amurth2_ir::automata::Positions;
use amurth2_ir::spec::{Op, Pattern, Sort, Term, TermMap, TextOp};

use super::flow::Flow;
use super::languages::{Language, Languages};
use super::literals::{FAR, lies_in, relation};

const MOST_CLASSES: usize = 128;
const MOST_ROWS: usize = 1024;

/// The strings that match exactly these patterns. There is at least one.
pub struct Class {
    pub matches: Vec<bool>,
    /// Enough of the answers to tell it from every other class.
    telling: Vec<(Arc<Pattern>, bool)>,
    language: Language,
}

impl Class {
    fn holds(&self, text: &Term) -> Term {
        Term::all(self.telling.iter().map(|(pattern, answer)| {
            let test = text.unary(Op::Text(TextOp::Matches(pattern.clone())));
            test.equals(&Term::bool(*answer))
        }))
    }
}

/// A partition of all strings, unless it would be too large.
pub fn classes(languages: &mut Languages, patterns: &[Arc<Pattern>]) -> Option<Vec<Class>> {
    let mut parts = vec![(Vec::new(), Language::ALL)];
    for pattern in patterns {
        let yes = languages.of_pattern(pattern)?;
        let sides = [(true, yes), (false, languages.not(yes)?)];
        for (matches, language) in std::mem::take(&mut parts) {
            for (answer, side) in sides {
                let part = languages.and(language, side)?;
                if part != Language::NONE {
                    parts.push(([&matches[..], &[answer]].concat(), part));
                }
            }
        }
        if parts.len() > MOST_CLASSES {
            return None;
        }
    }
    let rows: Vec<_> = parts.iter().map(|part| part.0.clone()).collect();
    let class = |(matches, language): (Vec<bool>, Language)| Class {
        telling: (telling(&matches, &rows).into_iter())
            .map(|index| (patterns[index].clone(), matches[index]))
            .collect(),
        matches,
        language,
    };
    Some(parts.into_iter().map(class).collect())
}

/// A few columns in which no other of `rows` agrees with `row`. Those where it is true are kept
/// by preference.
pub fn telling(row: &[bool], rows: &[Vec<bool>]) -> Vec<usize> {
    let mut columns: Vec<usize> = (0..row.len()).collect();
    let mut order = columns.clone();
    order.sort_by_key(|&column| (row[column], usize::MAX - column));
    for dropped in order {
        let rest: Vec<_> = columns.iter().copied().filter(|&c| c != dropped).collect();
        let agrees = |other: &&Vec<bool>| rest.iter().all(|&column| other[column] == row[column]);
        if rows.iter().filter(agrees).count() == 1 {
            columns = rest;
        }
    }
    columns
}

/// For each class of each variable of `subject`, the classes or the truth values that it can have.
/// The table is exact if no variable is read twice.
pub fn table(languages: &mut Languages, classes: &[Class], subject: &Term) -> Option<Term> {
    let terms = Term::subterms([subject]);
    let is_variable = |term: &&&Term| term.as_var().is_some() && term.sort() == Sort::Str;
    let variables: Vec<&Term> = terms.iter().filter(is_variable).copied().collect();
    let indexings = terms
        .iter()
        .filter(|t| t.text_op() == Some(&TextOp::CharAt));
    let mut positions = indexings.map(|term| &term.operands()[1]);
    let position = positions.find(|position| position.as_constant().is_none());
    let rows = (classes.len().checked_pow(variables.len() as u32))
        .filter(|rows| (1..=MOST_ROWS).contains(rows))?;
    let is_plain = |term: &Term| term.operands().is_empty();
    if is_plain(subject) || *subject.op() == Op::Eq && subject.operands().iter().all(is_plain) {
        return None;
    }
    let mut table = Term::bool(true);
    for row in 0..rows {
        let class = |place: usize| &classes[row / classes.len().pow(place as u32) % classes.len()];
        let inputs = || variables.iter().enumerate();
        let required = inputs().map(|(place, &variable)| (variable.clone(), class(place).language));
        let required: TermMap<_> = required.collect();
        let mut results = |at: Option<(Term, Positions)>| {
            let flow = &mut Flow::new(languages, [subject], at.into_iter().collect());
            results(flow, classes, subject, &required)
        };
        let cell = match position {
            Some(position) => by_position(position, |at| results(Some((position.clone(), at)))),
            None => results(None),
        };
        let premise = Term::all(inputs().map(|(place, variable)| class(place).holds(variable)));
        table = table.and(&premise.implies(&cell));
    }
    Some(table)
}

/// What can be said of `subject` when its variables lie in `required`.
fn results(
    flow: &mut Flow,
    classes: &[Class],
    subject: &Term,
    required: &TermMap<Language>,
) -> Term {
    let Some(known) = flow.upward(required) else {
        return Term::bool(false);
    };
    if let Some((placement, whole, part)) = relation(subject) {
        let can_be = |answer| flow.can_relate(placement, known[whole], known[part], answer);
        return subject.ite(&Term::bool(can_be(true)), &Term::bool(can_be(false)));
    }
    let Some(&image) = known.get(subject) else {
        return Term::bool(true);
    };
    let dfa = |language| flow.languages.dfa(language);
    let missed = (classes.iter()).filter(|class| !dfa(class.language).meets(dfa(image)));
    Term::all(missed.map(|class| class.holds(subject).not()))
}

/// Joins the `cell`s for all positions, with equal neighbours written once.
fn by_position(position: &Term, mut cell: impl FnMut(Positions) -> Term) -> Term {
    let far = cell(Positions::From(FAR));
    let mut runs: Vec<(usize, Term)> = Vec::new();
    for n in 0..=FAR {
        let next = if n < FAR {
            cell(Positions::At(n))
        } else {
            far.clone()
        };
        if runs.last().is_none_or(|run| run.1 != next) {
            runs.push((n, next));
        }
    }
    let inside = (runs.iter()).fold(Term::bool(true), |earlier, (first, cell)| {
        Term::int(*first).le(position).ite(cell, &earlier)
    });
    lies_in(position, Positions::Outside).ite(&cell(Positions::Outside), &inside)
}
