//! The paper's Synthesize: a term of the grammars that reaches a goal, or a proof that none does.
//!
//! Both methods are counterexample-guided, and complete. Enumeration is far quicker while the terms
//! can be counted through. Past that, a sketch leaves the choice to the solver.

use amurth2_ir::spec::{Outcome, Production, Term, Type, Value};

use super::distinct::{Spelling, distinct};
use super::engine::{Engine, GaveUp, Sought};
use super::goal::Goal;
use super::language::Numbering;
use super::sieve::Sieve;
use super::sketch::Sketch;
use super::survivors::Survivors;
use super::template::Template;

/// A layer is listed only if this much work is left for each of its terms.
const LISTING: u64 = 1500;
/// Up to this many terms, duplicates cost less than finding them.
const FEW: usize = 500;
/// The work of building one term, in the solver's units.
const TERM: u64 = 400;
/// How many terms that pass the examples go into one query.
const BATCH: usize = 48;

impl Engine<'_> {
    /// The paper's Synthesize, over the fillings of a template. The answer is a whole product.
    pub(super) fn synthesize(&mut self, goal: &Goal, template: &Template) -> Sought<Value> {
        if !self.has_room(goal, template)? {
            return Ok(None);
        }
        let production = &template.production;
        if Numbering::new(&self.language).count(production) > FEW {
            for hole in &production.holes {
                self.shorten(hole.nonterminal, production.holes.len() > 1)?;
            }
        }
        let numbering = Numbering::new(&self.language);
        if numbering.count(production) <= self.most_enumerated {
            self.enumerate(goal, template, &numbering)
        } else {
            self.sketch(goal, template)
        }
    }

    /// False if no value at all in the open leaves could win, whatever the grammar.
    fn has_room(&mut self, goal: &Goal, template: &Template) -> Result<bool, GaveUp> {
        let any = template.unknown("#any", &self.problem.output, self.problem.reading);
        let any = Outcome::of(any);
        while let Some(model) = self.solve(&self.wins(goal, &any))? {
            if !self.learn_corner(goal, &any.value, &model) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Lists the small layers below this one, and this one if it `multiplies` with another.
    fn shorten(&mut self, index: usize, multiplies: bool) -> Result<(), GaveUp> {
        let layer = self.language.layer(index).clone();
        if layer.listed.is_some() {
            return Ok(());
        }
        let holes = layer
            .productions
            .iter()
            .flat_map(|production| &production.holes);
        let mut below: Vec<_> = holes.map(|hole| hole.nonterminal).collect();
        below.sort_unstable();
        below.dedup();
        for child in below {
            self.spend(TERM)?;
            self.shorten(child, true)?;
        }
        let numbering = Numbering::new(&self.language);
        let count = numbering.counts[index];
        if multiplies && count as u64 <= self.spend(0)? / LISTING {
            self.spend(TERM * count as u64)?;
            let terms = (0..count).map(|term| numbering.term(index, term)).collect();
            let terms = distinct(self.solver, self.problem, &mut self.samples, terms);
            self.language.list(index, terms);
        }
        Ok(())
    }

    /// Sieves every filling through the lessons, and asks the solver about the few that are left.
    fn enumerate(
        &mut self,
        goal: &Goal,
        template: &Template,
        numbering: &Numbering,
    ) -> Sought<Value> {
        let mut survivors = Survivors::new(numbering, &template.production);
        let mut spelling = Spelling::default();
        let mut batch: Vec<(usize, Outcome)> = Vec::new();
        // Small batches come first, since the first rivals teach the most.
        let mut size = 1;
        loop {
            for lesson in &self.examples.lessons()[survivors.lessons()..] {
                let place = lesson.place(self.problem);
                let test = Production {
                    value: Value::scalar(Type::Bool, self.obeys(goal, lesson, &template.outcome())),
                    panics: Term::bool(false),
                    ..template.production.clone()
                };
                survivors.add(Sieve::new(numbering, place, test));
            }
            batch.retain(|&(filling, _)| survivors.passes(filling));
            while batch.len() < size
                && let Some(filling) = survivors.next(|work| self.spend(work))?
            {
                self.spend(TERM)?;
                let rival = numbering.fill(&template.production, filling);
                if spelling.is_new(&rival) {
                    batch.push((filling, rival));
                }
            }
            let rivals: Vec<_> = batch.iter().map(|(_, rival)| rival.clone()).collect();
            let Some(sketch) = Sketch::of_terms(&rivals) else {
                return Ok(None);
            };
            let Some(model) = self.solve(&goal.stands_out(self.problem, &sketch.outcome))? else {
                batch.clear();
                size = BATCH.min(4 * size);
                continue;
            };
            let rival = sketch.chosen(&model);
            if self.accepts(goal, &rival)? {
                return Ok(Some(rival.value));
            }
        }
    }

    /// The paper's own query. A lesson joins it only once a rival has disobeyed it, which keeps the
    /// formula small.
    fn sketch(&mut self, goal: &Goal, template: &Template) -> Sought<Value> {
        let sketch = Sketch::of_grammar(&self.language, &template.production).ok_or(GaveUp)?;
        let mut obeys = Term::bool(true);
        while let Some(model) = self.solve_sketch(&self.wins(goal, &sketch.outcome).and(&obeys))? {
            let rival = sketch.chosen(&model);
            self.learn_corner(goal, &rival.value, &model);
            let disobeyed = |engine: &Self| {
                let mut lessons = engine.examples.lessons().iter().rev();
                lessons
                    .find(|l| engine.obeys(goal, l, &rival).as_bool() == Some(false))
                    .cloned()
            };
            if disobeyed(self).is_none() && self.accepts(goal, &rival)? {
                return Ok(Some(rival.value));
            }
            let lesson = disobeyed(self).ok_or(GaveUp)?;
            obeys = obeys.and(&self.obeys(goal, &lesson, &sketch.outcome));
        }
        Ok(None)
    }
}
