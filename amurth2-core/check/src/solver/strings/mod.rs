//! Decides formulas about strings of any length.
//!
//! ```text
//! formula, laws → opaque → Z3 → literals → solve ─┬→ real strings → replay
//!                   ↑                             │
//!                   └────── table, or lemma ──────┘
//! ```
//!
//! Z3 sees a string as an opaque value with a class, and an operator as an unknown function. That
//! allows more than the formula does, so `Unsat` is a proof. Automata check what a model says about
//! strings. Where it cannot be so, they supply the operator's table over classes, or else the
//! smallest contradiction. Where it can, they supply strings, which the exact evaluator confirms.

mod flow;
mod languages;
mod laws;
mod literals;
mod opaque;
mod order;
mod solve;
mod table;
#[cfg(test)]
mod tests;

pub use self::literals::FAR;
pub use self::table::telling;

use amurth2_ir::spec::{Assignment, Constant, Term};

use self::languages::Languages;
use self::literals::Literal;
use self::opaque::Opaque;
use self::solve::Solution;
use super::{Answer, Effort, Solver};

/// How many models one question may reject.
const ROUNDS: usize = 200;
/// How many models may be set aside, neither confirmed nor refuted, in search of a better one.
const DOUBTS: usize = 8;
/// How many choices of strings are replayed for one model.
const ATTEMPTS: usize = 24;
/// The limits within which strings of given lengths are sought, in turn.
const LENGTHS: [usize; 3] = [6, 40, 300];

/// What is known about strings. It outlives each question.
#[derive(Default)]
pub(super) struct Theory {
    languages: Option<Languages>,
    /// Facts that hold of all strings, each with the terms that it is about.
    lemmas: Vec<(Vec<Term>, Term)>,
}

impl Solver {
    pub(super) fn decide_strings(&mut self, formula: &Term, effort: Effort, limit: u64) -> Answer {
        let formula = &formula.and(&laws::of(formula));
        let mut languages = Languages::covering(self.strings.languages.take(), formula);
        let coarse = opaque::without_long_choices(formula);
        let mut answer = self.refine(&mut languages, &coarse, effort, limit);
        if coarse != *formula && !matches!(answer, Answer::Unsat) {
            answer = self.refine(&mut languages, formula, effort, limit);
        }
        self.strings.languages = Some(languages);
        answer
    }

    /// The shortest `count` strings on which `test` holds, or all of them if there are fewer.
    /// `None` unless `test` is a regular condition on its one variable.
    pub fn strings_where(&mut self, test: &Term, count: usize) -> Option<Vec<String>> {
        let mut languages = Languages::covering(self.strings.languages.take(), test);
        let language = languages.of_test(test);
        let strings = language.map(|language| languages.strings(language, count));
        self.strings.languages = Some(languages);
        strings
    }

    /// Some strings on which `test` holds: the `count` shortest, and as many random long ones.
    pub fn sample_strings(&mut self, test: &Term, count: usize) -> Vec<String> {
        let mut languages = Languages::covering(self.strings.languages.take(), test);
        let (mut random, mut strings) = (fastrand::Rng::with_seed(0), Vec::new());
        if let Some(language) = languages.of_test(test) {
            strings = languages.strings(language, count);
            strings
                .extend((0..count).filter_map(|_| languages.pick(language, FAR + 1, &mut random)));
        }
        self.strings.languages = Some(languages);
        strings.sort();
        strings.dedup();
        strings
    }

    fn refine(
        &mut self,
        languages: &mut Languages,
        formula: &Term,
        effort: Effort,
        limit: u64,
    ) -> Answer {
        let deadline = self.statistics().work.saturating_add(limit);
        let mut opaque = Opaque::new(formula, languages);
        for (subjects, lemma) in &self.strings.lemmas {
            if subjects.iter().all(|subject| opaque.knows(subject)) {
                opaque.assume(lemma);
            }
        }
        let mut doubts = 0;
        for _ in 0..ROUNDS {
            let left = deadline.saturating_sub(self.statistics().work);
            let model = match self.decide_within(opaque.formula(), effort, left) {
                Answer::Sat(model) => model,
                Answer::Unsat if doubts == 0 => return Answer::Unsat,
                _ => break,
            };
            let literals = literals::justifying(formula, &opaque.values(&model));
            let lemmas = match solve::solve(languages, &literals) {
                Solution::Impossible => self.explain(languages, &mut opaque, literals),
                solution => {
                    let model = realize(languages, formula, &model, &solution)
                        .or_else(|| self.with_lengths(languages, formula, &opaque, effort, left));
                    if let Some(model) = model {
                        return Answer::Sat(model);
                    }
                    doubts += 1;
                    vec![denial(&literals)]
                }
            };
            if doubts > DOUBTS {
                break;
            }
            lemmas.iter().for_each(|lemma| opaque.assume(lemma));
        }
        Answer::Unknown
    }

    /// A real model with short strings, each as long as Z3 says.
    fn with_lengths(
        &mut self,
        languages: &mut Languages,
        formula: &Term,
        opaque: &Opaque,
        effort: Effort,
        limit: u64,
    ) -> Option<Assignment> {
        LENGTHS.into_iter().find_map(|longest| {
            let short = opaque.with_lengths_up_to(longest)?;
            let Answer::Sat(model) = self.decide_within(&short, effort, limit) else {
                return None;
            };
            let values = opaque.values(&model);
            let mut literals = literals::justifying(formula, &values);
            literals.extend(literals::lengths(formula, &values));
            let solution = solve::solve(languages, &literals);
            realize(languages, formula, &model, &solution)
        })
    }

    /// Facts that bear on impossible `literals`: tables while there are new ones, and then the
    /// denial of a smallest impossible subset.
    fn explain(
        &mut self,
        languages: &mut Languages,
        opaque: &mut Opaque,
        mut literals: Vec<Literal>,
    ) -> Vec<Term> {
        let mut lemmas = Vec::new();
        for literal in &literals {
            let subject = literal.subject();
            if opaque.is_new_subject(subject)
                && let Some(table) = table::table(languages, &opaque.classes, subject)
            {
                self.strings
                    .lemmas
                    .push((vec![subject.clone()], table.clone()));
                lemmas.push(table);
            }
        }
        if lemmas.is_empty() {
            // Relations go first: a lemma without them holds for many more models.
            literals.sort_by_key(Literal::is_relation);
            for index in (0..literals.len()).rev() {
                let literal = literals.remove(index);
                if !matches!(solve::solve(languages, &literals), Solution::Impossible) {
                    literals.insert(index, literal);
                }
            }
            let subjects = literals.iter().map(|literal| literal.subject().clone());
            lemmas.push(denial(&literals));
            self.strings
                .lemmas
                .push((subjects.collect(), denial(&literals)));
        }
        lemmas
    }
}

fn denial(literals: &[Literal]) -> Term {
    Term::all(literals.iter().map(|literal| literal.reason.clone())).not()
}

/// A real model of `formula`, with the numbers of `model` and strings from `solution`.
fn realize(
    languages: &Languages,
    formula: &Term,
    model: &Assignment,
    solution: &Solution,
) -> Option<Assignment> {
    let Solution::Possible { free, defined } = solution else {
        return None;
    };
    let mut random = fastrand::Rng::with_seed(0);
    (0..ATTEMPTS).find_map(|attempt| {
        let mut model = model.clone();
        for (variable, language) in free {
            let detour = random.usize(..=attempt.div_ceil(3));
            let text = languages.pick(*language, detour, &mut random)?;
            model.set(variable, Constant::Str(text.into()));
        }
        for (variable, definition) in defined {
            model.set(variable, model.eval(definition));
        }
        model.holds(formula).then_some(model)
    })
}
