//! Certificates. Each speaks of the text that ships, not only of what a search found.
//!
//! A search makes a [`Claim`], and [`Sound::certify`] proves it. Two claims cannot be proved here in
//! full, and their names say what is taken on trust: [`Claim::trusting_complete_search`] and
//! [`Claim::trusting_string_table`].

use std::slice;

use amurth2_ir::spec::{
    Argument, Function, Grammar, Op, Operation, Outcome, Precision, Problem, Reading, Refusal,
    Term, Value,
};

use super::{Proved, Sound, are_equal};
use crate::prover::{self, Ideal, Verdict};
use crate::solver::{Effort, Solver};

/// The precision that a search claims of its text, and on what grounds.
pub struct Claim(Grounds);

enum Grounds {
    Nothing,
    Text(Effort),
    Evidence(Vec<Ideal>, Wrapping),
    CompleteSearch {
        k: u32,
        found: Option<(Reading, Function, Wrapping)>,
        search: CompleteSearch,
    },
    StringTable,
}

/// Whether no sound change of up to `k` of the components, within their grammars, is tighter.
pub type CompleteSearch = fn(&mut Solver, &Problem, &[Option<Grammar>], &[Outcome], k: u32) -> bool;

/// What a text adds around the function that it was printed from. This is only a hint, which makes
/// the two easy to prove equal. A wrong one cannot give a false certificate.
pub struct Wrapping {
    /// For each argument, the test on which the text returns bottom at once.
    pub is_bottom: Vec<Function>,
    /// For each component of the output, what the text gives in place of a value that is not valid.
    pub fallbacks: Vec<Option<Value>>,
}

impl Claim {
    /// Only soundness.
    pub const NOTHING: Self = Self(Grounds::Nothing);

    /// `Ideal`, to be proved from the text alone.
    pub fn ideal(effort: Effort) -> Self {
        Self(Grounds::Text(effort))
    }

    /// `Ideal`, since the text was printed from outputs that the prover found ideal, one for each
    /// component. If they do not bear that out, it is proved from the text.
    pub fn ideal_by(evidence: Vec<Ideal>, wrapping: Wrapping) -> Self {
        Self(Grounds::Evidence(evidence, wrapping))
    }

    /// `BestInGrammar { k }`. **It is trusted that the complete search misses no term.**
    ///
    /// `found` is a function to which that search has found no rival, and the text is proved equal
    /// to it. Failing that, `search` is run on what the text computes.
    pub fn trusting_complete_search(
        k: u32,
        found: Option<(Reading, Function, Wrapping)>,
        search: CompleteSearch,
    ) -> Self {
        Self(Grounds::CompleteSearch { k, found, search })
    }

    /// `Ideal`, for an operation on strings and no other. **It is trusted that the search's table
    /// of classes is exact, and that the text was written from it.**
    pub fn trusting_string_table() -> Self {
        Self(Grounds::StringTable)
    }

    pub fn precision(&self) -> Precision {
        match self.0 {
            Grounds::Nothing => Precision::Unproved,
            Grounds::Text(_) | Grounds::Evidence(..) | Grounds::StringTable => Precision::Ideal,
            Grounds::CompleteSearch { k, .. } => Precision::BestInGrammar { k },
        }
    }
}

/// Why a sound entry does not get the certificate that was claimed.
#[derive(Debug)]
pub enum Doubt {
    Refuted(Refusal),
    /// The claim was neither proved nor refuted.
    Unknown,
}

impl Sound<'_> {
    /// The entry with the certificate that is claimed. `solver` is best the one that the search
    /// used, which has already answered what is asked of the signature.
    pub fn certify(&self, solver: &mut Solver, claim: &Claim) -> Result<Proved, Doubt> {
        let operation = self.operation;
        let trust = |holds: bool| holds.then_some(()).ok_or(Doubt::Unknown);
        match (&claim.0, &self.function) {
            (Grounds::Nothing, _) => {}
            (_, None) => {
                let message =
                    "an entry that calls the floor or splits cases certifies no precision";
                return Err(Doubt::Refuted(Refusal::new(message)));
            }
            (Grounds::Text(effort), Some(text)) => prove_ideal(operation, text, *effort)?,
            (Grounds::Evidence(evidence, wrapping), Some(text)) => {
                let is_text =
                    |(reading, ideal)| is_text_of(operation, reading, &ideal, wrapping, text);
                if !ideal_function(solver, operation, evidence).is_some_and(is_text) {
                    prove_ideal(operation, text, Effort::Normal)?;
                }
            }
            (Grounds::CompleteSearch { k, found, search }, Some(text)) => {
                let is_found = found.as_ref().is_some_and(|(reading, best, wrapping)| {
                    *reading == prover::reading(solver, &operation.signature)
                        && is_text_of(operation, *reading, best, wrapping, text)
                });
                trust(is_found || has_no_rival(operation, text, *k, *search))?;
            }
            (Grounds::StringTable, Some(_)) => trust(operation.signature.mentions_text())?,
        }
        Ok(Proved {
            code: self.code.into(),
            precision: claim.precision(),
        })
    }
}

/// The function that `evidence` shows ideal, if it speaks of this very operation and of every
/// component. Unless the operation is `direct`, it need only speak of reduced inputs.
fn ideal_function(
    solver: &mut Solver,
    operation: &Operation,
    evidence: &[Ideal],
) -> Option<(Reading, Function)> {
    let signature = &operation.signature;
    let (problem, reading) = (
        evidence.first()?.problem(),
        prover::reading(solver, signature),
    );
    let own = Problem::new(signature, reading);
    let is_own =
        *problem == own || !operation.direct && *problem == prover::on_reduced_inputs(solver, own);
    let output = |index| {
        let is_of = |ideal: &&Ideal| ideal.component() == index && ideal.problem() == problem;
        Some(evidence.iter().find(is_of)?.output().clone())
    };
    let outputs: Option<Vec<_>> = (0..signature.output.components.len()).map(output).collect();
    let value = signature.output.assemble(outputs.filter(|_| is_own)?);
    Some((reading, Function::total(problem.inputs(), value)))
}

/// Whether `text` is proved equal to `function` on the inputs that a certificate speaks of.
///
/// On those, a domain's `is_bottom` is false, so an early return on some of its cases changes
/// nothing. Nor does a fallback, once the output is proved valid.
fn is_text_of(
    operation: &Operation,
    reading: Reading,
    function: &Function,
    wrapping: &Wrapping,
    text: &Function,
) -> bool {
    let problem = Problem::new(&operation.signature, reading);
    let (output, arguments) = (&problem.output, arguments(operation, &problem));
    let (exact, mut valid) = (function.value(&arguments), Vec::new());
    let mut meant = output.assemble(output.components.iter().enumerate().map(|(index, c)| {
        let part = c.of(&exact);
        let Some(Some(fallback)) = wrapping.fallbacks.get(index) else {
            return part;
        };
        let is_valid = c.is_valid(&part);
        valid.push(is_valid.clone());
        Value::ite(&is_valid, &part, fallback)
    }));
    if let (Some(bottom), false) = (&output.bottom, operation.direct) {
        let tests = problem.args.iter().zip(&wrapping.is_bottom).zip(&arguments);
        let is_bottom = tests.map(|((arg, test), value)| {
            let own = &arg.domain.is_bottom;
            let test = if has_only_cases_of(test, own) {
                test
            } else {
                own
            };
            test.value(slice::from_ref(value)).term().clone()
        });
        meant = Value::ite(&Term::any(is_bottom), bottom, &meant);
    }
    let (assumed, read) = (
        problem.valid.and(&problem.inhabited),
        text.value(&problem.inputs()),
    );
    let solver = &mut Solver::new(operation.budget);
    are_equal(solver, reading, &assumed, [&meant, &read])
        && (valid.iter())
            .all(|claim| prover::check_claim(solver, &problem, claim, Effort::Final).is_proved())
}

/// Whether `test` is the disjunction `whole`, less some of its cases.
fn has_only_cases_of(test: &Function, whole: &Function) -> bool {
    let [cases, all] = [test, whole].map(|f| f.body.value.term().flatten(&Op::Or));
    let is_of_whole = |case: &Term| all.contains(case) || case.as_bool() == Some(false);
    test.params == whole.params && cases.iter().all(is_of_whole)
}

/// Proves a sound `text` ideal, from that text alone.
fn prove_ideal(operation: &Operation, text: &Function, effort: Effort) -> Result<(), Doubt> {
    let solver = &mut Solver::new(operation.budget);
    let (problem, parts) = components(solver, operation, text);
    let is_ideal = |(index, part)| prover::check_ideal(solver, &problem, index, part, effort);
    match Verdict::all(parts.iter().enumerate().map(is_ideal)) {
        Verdict::Proved => Ok(()),
        Verdict::Refuted(loose) => {
            let headline = "the entry is sound, but not ideal as it claims";
            let message = loose.message(headline, &operation.signature);
            Err(Doubt::Refuted(Refusal::new(message)))
        }
        Verdict::Unknown => Err(Doubt::Unknown),
    }
}

/// Whether `search` finds no rival to a sound `text`.
fn has_no_rival(operation: &Operation, text: &Function, k: u32, search: CompleteSearch) -> bool {
    // Its rivals read less than its grammars do, in a way that only synthesis knows.
    if operation.direct {
        return false;
    }
    let solver = &mut Solver::new(operation.budget);
    let (problem, parts) = components(solver, operation, text);
    let arguments = arguments(operation, &problem);
    let grammars = operation.grammars.iter();
    let grammars = Vec::from_iter(grammars.map(|grammar| Some(grammar.as_ref()?.over(&arguments))));
    let parts = Vec::from_iter(parts.into_iter().map(Outcome::of));
    search(solver, &problem, &grammars, &parts, k)
}

/// The problem that a certificate speaks of, and each component of what `text` gives there.
fn components(
    solver: &mut Solver,
    operation: &Operation,
    text: &Function,
) -> (Problem, Vec<Value>) {
    let signature = &operation.signature;
    let problem = Problem::new(signature, prover::reading(solver, signature));
    let value = match problem.reading {
        Reading::Mathematical => text.idealized().value(&problem.inputs()),
        Reading::Machine => text.value(&problem.inputs()),
    };
    let value = value.with_leaves(Term::narrowed(&value.leaves));
    let parts = Vec::from_iter(problem.output.components.iter().map(|c| c.of(&value)));
    (problem, parts)
}

/// The inputs as the grammars see them.
fn arguments(operation: &Operation, problem: &Problem) -> Vec<Value> {
    let reduced = |arg: &Argument| arg.domain.reduce.value(slice::from_ref(&arg.input));
    if operation.direct {
        problem.inputs()
    } else {
        problem.args.iter().map(reduced).collect()
    }
}
