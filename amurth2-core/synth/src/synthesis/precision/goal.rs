//! What a rival transformer has to do, as formulas.
//!
//! Every formula here follows from the goal itself. So if no term of a grammar satisfies them, no
//! term reaches the goal. A rival is an [`Outcome`] for the whole product.

use amurth2_ir::spec::{Domain, Example, Outcome, Problem, Term, Value};

use super::examples::Lesson;

/// What some components of a transformer stand for together.
#[derive(Clone)]
pub(super) struct Meet {
    pub components: Vec<usize>,
    pub product: Value,
}

impl Meet {
    pub fn of_all(domain: &Domain, product: Value) -> Self {
        Self {
            components: (0..domain.components.len()).collect(),
            product,
        }
    }

    pub fn holds(&self, domain: &Domain, output: &Value) -> Term {
        self.holds_in(domain, &self.product, output)
    }

    /// Whether the same components of another product hold `output`.
    pub fn holds_in(&self, domain: &Domain, product: &Value, output: &Value) -> Term {
        holds(domain, &self.components, product, output)
    }
}

fn holds(domain: &Domain, components: &[usize], product: &Value, output: &Value) -> Term {
    let components = components.iter().map(|&index| &domain.components[index]);
    Term::all(components.map(|component| component.contains(&component.of(product), output)))
}

/// A rival is always sound. The rest is optional.
#[derive(Clone, Default)]
pub(super) struct Goal {
    /// The components in which the rival may differ from the current product.
    pub changing: Vec<usize>,
    /// The rival lies within this on every valid input that is not empty.
    pub within: Option<Meet>,
    /// The rival leaves out some value of this, on some such input.
    pub beats: Option<Meet>,
    /// The rival's product leaves out each of these.
    pub excludes: Vec<Example>,
}

impl Goal {
    /// The paper's satI⁺ and satI⁻, for a rival whose answer at the lesson's inputs is `answer`.
    pub fn obeys(&self, problem: &Problem, lesson: &Lesson, answer: &Outcome) -> Term {
        let domain = &problem.output;
        let positive = lesson.positive.iter();
        let positive = positive.map(|result| self.covers(domain, &answer.value, result));
        let negative = lesson.negative.iter().zip(&self.within);
        let negative = negative
            .filter(|((owner, _), _)| self.changing.contains(owner))
            .map(|((_, output), within)| {
                let is_allowed = within
                    .holds(domain, output)
                    .substitute(&lesson.place(problem));
                within
                    .holds_in(domain, &answer.value, output)
                    .implies(&is_allowed)
            });
        let excluded = (self.excludes.iter())
            .filter(|example| example.inputs == lesson.inputs)
            .map(|example| domain.contains(&answer.value, &example.output).not());
        Term::all(positive.chain(negative).chain(excluded)).and(&self.is_proper(domain, answer))
    }

    /// Whether the rival wins at the problem's own variables, by leaving out the [`witness`].
    pub fn wins(&self, problem: &Problem, rival: &Outcome) -> Term {
        let Some(beats) = &self.beats else {
            return Term::bool(true);
        };
        let (domain, witness) = (&problem.output, witness(problem));
        Term::all([
            matters(problem),
            beats.holds(domain, &witness),
            beats.holds_in(domain, &rival.value, &witness).not(),
            self.is_proper(domain, rival),
            (problem.returns).implies(&self.covers(domain, &rival.value, &problem.result)),
        ])
    }

    /// Whether the rival lets in the [`witness`] where it must not.
    pub fn strays(&self, problem: &Problem, rival: &Value) -> Term {
        let Some(within) = &self.within else {
            return Term::bool(false);
        };
        let (domain, witness) = (&problem.output, witness(problem));
        matters(problem)
            .and(&within.holds_in(domain, rival, &witness))
            .and(&within.holds(domain, &witness).not())
    }

    /// Whether the rival wins, or fails in a way that gives a lesson. Most terms that pass a few
    /// lessons are worse somewhere, and one more lesson disposes of thousands of them.
    pub fn stands_out(&self, problem: &Problem, rival: &Outcome) -> Term {
        let is_improper = matters(problem).and(&self.is_proper(&problem.output, rival).not());
        let is_worse = self.strays(problem, &rival.value).and(&problem.returns);
        self.wins(problem, rival).or(&is_improper).or(&is_worse)
    }

    /// Whether each changing component holds `result`.
    pub fn covers(&self, domain: &Domain, product: &Value, result: &Value) -> Term {
        holds(domain, &self.changing, product, result)
    }

    fn is_proper(&self, domain: &Domain, answer: &Outcome) -> Term {
        let changing = self.changing.iter().map(|&index| &domain.components[index]);
        Term::all(changing.map(|component| component.is_valid(&component.of(&answer.value))))
            .and(&answer.failure.panics.not())
    }
}

/// The concrete output on which two transformers differ: the paper's c′.
pub(super) fn witness(problem: &Problem) -> Value {
    Value::variable("#witness", &problem.output.concrete, problem.reading)
}

fn matters(problem: &Problem) -> Term {
    (problem.valid.and(&problem.inhabited)).and(&witness(problem).well_formed())
}
