//! Searches the fields of a component one at a time, where that provably loses nothing.
//!
//! Two fields of n terms each make n² rivals together, and 2n apart. But γ is the user's, and may
//! tie its fields together, so the split has to be proved for the examples at hand.

use super::engine::{Engine, GaveUp, Sought};
use super::goal::Goal;
use super::template::Template;
use crate::spec::{Outcome, Term, Value};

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
            let Some(start) = self.language.start(index, grammar, depth) else {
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
            if self.splits(goal, &whole, &fields, current) {
                return Ok(None);
            }
        }
        self.synthesize(goal, &whole)
    }

    /// Proves that whenever a filling of `whole` passes the examples and wins, so does one of
    /// `fields` with its part of that filling. The rival's answers are unknowns here, so the proof
    /// does not depend on the grammar.
    pub(super) fn splits(
        &mut self,
        goal: &Goal,
        whole: &Template,
        fields: &[Template],
        current: &Value,
    ) -> bool {
        let (problem, lessons) = (self.problem, self.examples.lessons());
        let unknown = |name: &str| whole.unknown(name, &problem.output, problem.reading);
        let passes = |template: &Template| {
            let answer = |name: &str| Outcome::of(template.mix(&unknown(name), current));
            let obeys = (lessons.iter().enumerate())
                .map(|(index, lesson)| self.obeys(goal, lesson, &answer(&format!("#any{index}"))));
            Term::all(obeys).and(&self.wins(goal, &answer("#any")))
        };
        let escapes = passes(whole).and(&Term::any(fields.iter().map(passes)).not());
        matches!(self.solve(&escapes), Ok(None))
    }
}
