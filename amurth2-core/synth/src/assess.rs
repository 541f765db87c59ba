//! Says how good a transformer is: its measured figure, why it is not `Ideal`, and what helps.

use amurth2_check::entry::Text;
use amurth2_check::solver::{Answer, Effort, Solver};
use amurth2_ir::spec::{
    Assessment, Assignment, Complaint, Figure, Function, Operation, Precision, Reading, Signature,
    Term, Value, Verification,
};

use crate::draft::run::Runner;
use crate::driver::{Found, Stop};
pub use crate::floor::{Looseness, Measurement};
use crate::floor::{Subject, Transformer};
use crate::proposers::floor::start_name;

const FLOOR: &str = "so this is the floor, of which no proof of precision is tried";

/// A measurement, with what it shows of the floor.
#[derive(Default)]
pub struct Review {
    pub own: Measurement,
    /// The floor's figure on the same inputs, if that is the higher.
    pub floor: Option<Figure>,
    /// Why there is no measurement.
    pub excuse: Option<String>,
}

/// What a new entry of an operation records.
pub fn operation(operation: &Operation, Found { proved, stop }: &Found) -> Assessment {
    let plain = unmeasured(&operation.signature);
    if proved.precision() == Precision::Ideal {
        return plain;
    }
    let runnable = Runnable::new(operation, proved.code());
    let review = runnable.review(1);
    let is_poor = review.own.figure.is_some_and(Figure::is_under_half);
    let example = (review.own.loose.first().filter(|_| is_poor)).or(review.own.inexact.as_ref());
    let complaint = example.map(|example| Complaint {
        input: Vec::from_iter(example.inputs.iter().map(Value::to_string)).join(", "),
        answer: example.answer.to_string(),
        best: example.best_text(),
        advice: review
            .advice(operation)
            .unwrap_or_else(|| "write the transformer by hand, and check it with `verify`".into()),
    });
    let reason = match (proved.precision(), stop, runnable.is_on_floor) {
        (Precision::BestInGrammar { .. }, ..) => {
            "the search showed that its grammar has nothing better".into()
        }
        (_, Stop::Spent, true) => format!("the search for a formula used up its budget, {FLOOR}"),
        (_, Stop::Finished, true) => {
            format!("the search found no formula that is as tight, {FLOOR}")
        }
        (_, Stop::Spent, false) if review.is_loose() => {
            "the budget ended before the search found a best formula".into()
        }
        (_, Stop::Spent, false) => "the budget ended before a proof of precision".into(),
        _ if review.is_loose() => {
            "the search had nothing more to try, and its formula is not always best".into()
        }
        _ => "the search had nothing more to try, and has no proof of precision".into(),
    };
    Assessment {
        reason: Some(reason),
        figure: review.own.figure,
        complaint,
        ..plain
    }
}

/// What a new entry of a hand-written transformer records.
pub fn verification(verification: &Verification, precision: Precision) -> Assessment {
    let plain = unmeasured(&verification.signature);
    if precision == Precision::Ideal {
        return plain;
    }
    let review = Review::of_function(verification, 1);
    let reason = match review.is_loose() {
        true => "it is not always best",
        false => "the solver did not prove it best on every input",
    };
    Assessment {
        reason: Some(reason.into()),
        figure: review.own.figure,
        ..plain
    }
}

fn unmeasured(signature: &Signature) -> Assessment {
    let Function { params, body } = &signature.concrete;
    let member = |(place, param): (usize, &Value)| {
        Value::variable(&format!("#x{place}"), &param.ty, Reading::Machine)
    };
    let members = Vec::from_iter(params.iter().enumerate().map(member));
    let overflows = body.failure.overflows.or(&body.failure.overflows_i64);
    let wraps = overflows
        .and(&body.failure.panics.not())
        .substitute(&Value::bind(params, &members));
    let wraps = Term::all(members.iter().map(Value::well_formed)).and(&wraps);
    Assessment {
        may_overflow: !matches!(
            Solver::new(1.0).decide(&wraps, Effort::Glance),
            Answer::Unsat
        ),
        ..Assessment::default()
    }
}

/// The transformer in an entry, read back to be run on constants.
pub struct Runnable<'a> {
    signature: &'a Signature,
    /// All of it, or what the floor starts from.
    formula: Option<Runner>,
    is_on_floor: bool,
}

impl<'a> Runnable<'a> {
    pub fn new(operation: &'a Operation, code: &str) -> Self {
        let Operation {
            name, signature, ..
        } = operation;
        let is_on_floor =
            Text::read(code, &signature.types()).is_ok_and(|text| text.is_on_floor(name));
        let name = if is_on_floor {
            start_name(name)
        } else {
            name.clone()
        };
        let formula = Runner::read(&name, code, &signature.types());
        Self {
            formula: formula.filter(|runner| runner.has_signature(signature)),
            signature,
            is_on_floor,
        }
    }

    /// Its meaning as terms, if it is one function of formulas.
    pub fn function(&self) -> Option<&Function> {
        let own = &self.formula.as_ref()?.own;
        (!self.is_on_floor && own.calls.is_empty()).then_some(&own.function)
    }

    pub fn run(&self, inputs: &[Value]) -> Option<Value> {
        let answer = self.formula.as_ref().map(|formula| formula.run(inputs));
        if !self.is_on_floor {
            return answer;
        }
        let floor = Transformer::new(self.signature).and_then(Transformer::with_way_back);
        floor.ok()?.answer(inputs, answer.as_ref())
    }

    /// With up to so many `examples`, and at least one.
    pub fn review(&self, examples: usize) -> Review {
        let formula = |inputs: &[Value]| Some(self.formula.as_ref()?.run(inputs));
        match self.is_on_floor {
            true => Review::new(self.signature, Subject::Floor(Some(&formula)), examples),
            false => Review::new(self.signature, Subject::Formula(&formula), examples),
        }
    }
}

impl Review {
    pub fn of_function(verification: &Verification, examples: usize) -> Self {
        let function = &verification.transformer;
        let fails = function.body.failure.occurs(Reading::Machine);
        let formula = |inputs: &[Value]| {
            let mut known = Assignment::default();
            (function.params.iter().zip(inputs))
                .for_each(|(param, input)| known.bind(param, input));
            (!known.holds(&fails)).then(|| known.eval_value(&function.body.value))
        };
        Self::new(
            &verification.signature,
            Subject::Formula(&formula),
            examples,
        )
    }

    fn new(signature: &Signature, subject: Subject, examples: usize) -> Self {
        let transformer = match Transformer::new(signature).and_then(Transformer::with_way_back) {
            Ok(transformer) => transformer,
            Err(declined) => {
                return Self {
                    excuse: Some(format!("A measurement needs the floor. {}", declined.0)),
                    ..Self::default()
                };
            }
        };
        let own = transformer.measure(subject, examples);
        let may_lose = matches!(subject, Subject::Formula(_)) && !own.loose.is_empty();
        let floor = may_lose.then(|| transformer.measure(Subject::Floor(None), 0).figure);
        let is_higher = |floor: &Figure| {
            own.figure
                .is_some_and(|own| own.percent() < floor.percent())
        };
        Self {
            floor: floor.flatten().filter(is_higher),
            excuse: own.figure.is_none().then(|| {
                "Too few sample inputs are known to have a best answer other than top.".into()
            }),
            own,
        }
    }

    pub fn is_loose(&self) -> bool {
        !self.own.loose.is_empty() || self.own.inexact.is_some()
    }

    /// A change to the attribute that was measured, and helps.
    pub fn advice(&self, operation: &Operation) -> Option<String> {
        let is_exact = self
            .own
            .inexact
            .as_ref()
            .is_some_and(|loose| loose.floor.as_ref() == Some(&loose.best));
        let gain = match self.floor {
            Some(figure) => format!("is best on {}% of the same inputs", figure.percent()),
            None => is_exact.then(|| "is exact there".to_owned())?,
        };
        let keys = [
            (operation.grammars.iter().any(Option::is_some), "`grammar`"),
            (operation.direct, "`direct`"),
            (!Precision::Unproved.meets(operation.require), "`require`"),
        ];
        let keys = Vec::from_iter(keys.iter().filter(|key| key.0).map(|key| key.1));
        (!keys.is_empty()).then(|| {
            format!(
                "remove {}, to get the floor, which {gain}",
                keys.join(" and ")
            )
        })
    }
}
