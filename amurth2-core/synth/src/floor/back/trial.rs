//! Scores proposals for one part, on sample results.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use amurth2_ir::spec::{Op, Term, TermMap};
use amurth2_pieces::engine::{Normalize, Region, Results, Way};
use amurth2_pieces::{Int, MOST_FIELDS, Numbers};

use super::terms::Vocabulary;
use crate::floor::draw::{Draw, Point};
use crate::floor::model::{Model, Move, Part, Steps, answering};
use crate::floor::program::Circuit;

const SAMPLES: usize = 56;
const PROBES: usize = 32;

/// Some results, and values near them that are none.
pub struct Sample {
    pub results: Results,
    /// The value of each fact of the vocabulary.
    pub facts: Vec<Int>,
    pub members: Vec<Point>,
    pub probes: Vec<Point>,
    /// A bit for each probe that lies between the members.
    pub inside: Held,
}

/// A bit for each probe that a value holds. Fewer is better.
pub type Held = u32;

/// For a sample and the fields of a part.
type Judged = HashMap<(usize, Vec<Int>), Option<Held>>;

/// Terms are run on a list of numbers: the domain's fields, then a member, then the facts.
pub struct Trial<'a> {
    pub model: &'a Model,
    pub part: &'a Part,
    pub region: Region<'a>,
    pub samples: Vec<Sample>,
    pub places: TermMap<usize>,
    questions: Vec<Steps>,
    gamma: Circuit,
    valid: Circuit,
    known: RefCell<Judged>,
    pub looks_inside: Cell<bool>,
}

impl<'a> Trial<'a> {
    /// `region` describes `part` alone. `None` if γ is too large.
    pub fn new(
        (model, part, region): (&'a Model, &'a Part, Region<'a>),
        vocabulary: &Vocabulary,
        draw: &mut Draw,
    ) -> Option<Self> {
        let facts = Vec::from_iter(vocabulary.facts.iter().map(|(of, fact)| fact.variable(*of)));
        let variables = [
            &model.fields.variable.leaves,
            &model.member.variable.leaves,
            &facts,
        ];
        let places: TermMap<usize> = variables.into_iter().flatten().cloned().zip(0..).collect();
        let mut this = Self {
            questions: (facts
                .chunks(MOST_FIELDS)
                .map(|facts| answering(facts, &part.inputs)))
            .collect(),
            gamma: Circuit::new(&part.gamma, &places)?,
            valid: Circuit::new(&part.valid, &places)?,
            samples: Vec::new(),
            known: RefCell::default(),
            looks_inside: Cell::new(false),
            model,
            part,
            region,
            places,
        };
        for _ in 0..SAMPLES {
            let first = draw.point(&model.member);
            this.add(draw.set(&model.member, first), draw);
        }
        Some(this)
    }

    pub fn add(&mut self, members: Vec<Point>, draw: &mut Draw) {
        let mut results = Results::new(true);
        (members.iter()).for_each(|point| self.region.point(point, &mut results));
        let probes = draw.probes(&self.model.member, &members, PROBES);
        let is_inside = |probe: &Point| members[0] < *probe && members.last() > Some(probe);
        self.samples.push(Sample {
            facts: self.facts(&results),
            inside: bits(probes.iter().map(is_inside)),
            results,
            members,
            probes,
        });
    }

    pub fn facts(&self, results: &Results) -> Vec<Int> {
        self.with_way(results, self.model.top, |way| {
            let answers = |steps: &Steps| {
                way.run(&self.region.domain.parts[0], &way.best, &**steps)
                    .to_vec()
            };
            self.questions.iter().flat_map(answers).collect()
        })
    }

    /// The numbers that terms are run on.
    pub fn numbers(&self, value: &[Int], facts: &[Int]) -> Vec<Int> {
        [value, &vec![Int::ZERO; self.model.member.width()], facts].concat()
    }

    pub fn circuit(&self, term: &Term) -> Option<Circuit> {
        Circuit::new(term, &self.places)
    }

    /// `value` as its type holds it, if that is valid.
    pub fn stored(&self, value: &Numbers) -> Option<Numbers> {
        (self.model.fields.normalized(value)).filter(|value| self.valid.run(value) != 0)
    }

    pub fn holds(&self, value: &[Int], point: &Point) -> bool {
        self.gamma.run(&[value, point].concat()) != 0
    }

    /// The probes that `value` holds, if it is valid and holds the members.
    pub fn judge(&self, index: usize, value: &Numbers) -> Option<Held> {
        let own = Vec::from_iter(self.part.fields.iter().map(|&field| value[field]));
        *self
            .known
            .borrow_mut()
            .entry((index, own))
            .or_insert_with(|| {
                let (sample, value) = (&self.samples[index], self.stored(value)?);
                let is_sound = sample.members.iter().all(|point| self.holds(&value, point));
                is_sound.then(|| bits(sample.probes.iter().map(|probe| self.holds(&value, probe))))
            })
    }

    /// How much better it is to hold `new` than `old`. Another part can bound the results, so a
    /// probe between them counts for more.
    pub fn gain(&self, index: usize, old: Held, new: Held) -> u32 {
        // The floor takes the smaller of two values, even if it does not lie within the other.
        let is_better = new & !old == 0 || 3 * new.count_ones() < old.count_ones();
        let dropped = if is_better { old & !new } else { 0 };
        let inside = (dropped & self.samples[index].inside).count_ones();
        3 * inside + u32::from(!self.looks_inside.get()) * dropped.count_ones()
    }

    /// From now on, leaves the probes outside the results to another part of the component, if one
    /// bounds them.
    pub fn look_inside(&self) {
        let has_number = |part: &Part| part.fields.iter().any(|&f| !self.model.fields.is_choice(f));
        let bounds = |other: &Part| {
            let orders = |term: &&Term| matches!(term.op(), Op::Le | Op::Lt);
            (other.component == self.part.component && other.fields != self.part.fields)
                && has_number(other)
                && Term::subterms([&other.gamma]).iter().any(orders)
        };
        self.looks_inside.set(self.model.parts.iter().any(bounds));
    }

    /// What the floor itself makes of `value`, by one move.
    pub fn take(&self, index: usize, value: Numbers, step: &Move) -> Numbers {
        let steps = (step.steps.as_ref()).map(|terms| answering(terms, &self.part.inputs));
        self.with_way(&self.samples[index].results, value, |mut way| {
            way.take(
                &self.region.domain.parts[0],
                &step.kind.with(steps.as_deref()),
                &self.model.top,
            );
            way.best
        })
    }

    fn with_way<T>(&self, results: &Results, best: Numbers, with: impl FnOnce(Way) -> T) -> T {
        let normalize: Normalize = &|numbers| self.model.fields.normalized(numbers);
        with(Way {
            region: self.region,
            results,
            normalize,
            best,
            only_shrinks: false,
        })
    }
}

fn bits(truths: impl DoubleEndedIterator<Item = bool>) -> Held {
    truths.rfold(0, |held, truth| held << 1 | Held::from(truth))
}
