//! Searches the fields of a component one at a time, where that provably loses nothing.
//!
//! Two fields of n terms each make n² rivals together, and 2n apart. But γ is the user's, and may
//! tie its fields together, so the split has to be proved for the examples at hand.

use amurth2_ir::spec::{Outcome, Term, Value};

use super::engine::{Engine, GaveUp, Sought};
use super::examples::Lesson;
use super::goal::Goal;
use super::template::Template;

/// How many times the examples are sharpened for one proof of a split.
const ATTEMPTS: usize = 12;

impl Engine<'_> {
    /// The current product with holes for the changing components, at this depth. `None` if one of
    /// them has no term so shallow.
    pub(super) fn template(
        &mut self,
        goal: &Goal,
        current: &Value,
        depth: u32,
    ) -> Sought<Template> {
        let mut starts = Vec::new();
        for &index in &goal.changing {
            let grammar = self.grammars[index].as_ref().ok_or(GaveUp)?;
            let Some(start) = self.language.start(grammar, depth) else {
                return Ok(None);
            };
            starts.push((index, start));
        }
        Ok(Some(Template::new(self.problem, current, starts)))
    }

    /// A rival to `current` that reaches the goal, with terms of this depth at most.
    pub(super) fn rival(&mut self, goal: &Goal, current: &Value, depth: u32) -> Sought<Value> {
        let Some(whole) = self.template(goal, current, depth)? else {
            return Ok(None);
        };
        let fields = whole.fields(current);
        if fields.len() > 1 && goal.changing.len() == 1 {
            let mut settled = Ok(());
            for _ in &fields {
                match self.synthesize(goal, &fields[self.turn % fields.len()]) {
                    Ok(Some(rival)) => return Ok(Some(rival)),
                    Ok(None) => {}
                    Err(GaveUp) => settled = Err(GaveUp),
                }
                self.turn += 1;
            }
            settled?;
            if self.splits(goal, &whole, &fields, current) == Ok(true) {
                return Ok(None);
            }
        }
        self.synthesize(goal, &whole)
    }

    /// Proves that whenever a filling of `whole` passes the examples and wins, so does one of
    /// `fields` with its part of that filling. The rival's answers are unknowns here, so the proof
    /// does not depend on the grammar. More examples may be needed for it, and those only make the
    /// fields harder to fill.
    pub(super) fn splits(
        &mut self,
        goal: &Goal,
        whole: &Template,
        fields: &[Template],
        current: &Value,
    ) -> Result<bool, GaveUp> {
        let problem = self.problem;
        let unknown = |name: &str| whole.unknown(name, &problem.output, problem.reading);
        let mix = |part: &Template, answer: &Value| Outcome::of(part.mix(answer, current));
        let winning = unknown("#any");
        for _ in 0..ATTEMPTS {
            let lessons = self.examples.lessons().to_vec();
            let answers: Vec<_> = (lessons.iter())
                .filter_map(|own| lessons.iter().position(|first| first.inputs == own.inputs))
                .map(|first| unknown(&format!("#any{first}")))
                .collect();
            let obeys = |part: &Template| -> Vec<Term> {
                let pairs = lessons.iter().zip(&answers);
                pairs
                    .map(|(lesson, answer)| self.obeys(goal, lesson, &mix(part, answer)))
                    .collect()
            };
            let passes = |part: &Template, obeys: &[Term]| {
                Term::all(obeys.iter().cloned()).and(&self.wins(goal, &mix(part, &winning)))
            };
            let apart: Vec<_> = fields.iter().map(obeys).collect();
            let any_passes =
                Term::any(fields.iter().zip(&apart).map(|(f, obeys)| passes(f, obeys)));
            let Some(model) = self.solve(&passes(whole, &obeys(whole)).and(&any_passes.not()))?
            else {
                return Ok(true);
            };
            let mut is_sharper = self.learn_corner(goal, &winning, &model);
            for (index, (lesson, answer)) in lessons.iter().zip(&answers).enumerate() {
                if apart.iter().any(|obeys| !model.holds(&obeys[index])) {
                    is_sharper |=
                        self.refute(goal, lesson, &whole.mix(&model.eval_value(answer), current))?;
                }
            }
            if !is_sharper {
                break;
            }
        }
        Ok(false)
    }

    /// Adds a lesson at the same inputs that `answer` does not obey, if there is one.
    fn refute(&mut self, goal: &Goal, lesson: &Lesson, answer: &Value) -> Result<bool, GaveUp> {
        let problem = self.problem;
        let misses = (problem.inhabited.and(&problem.returns))
            .and(&goal.covers(&problem.output, answer, &problem.result).not());
        let fails = misses
            .or(&goal.strays(problem, answer))
            .substitute(&lesson.place(problem));
        let Some(mut at) = self.solve(&fails)? else {
            return Ok(false);
        };
        for (arg, input) in problem.args.iter().zip(&lesson.inputs) {
            at.bind(&arg.input, input);
        }
        self.learn(goal, &at).map(|_| true)
    }
}
