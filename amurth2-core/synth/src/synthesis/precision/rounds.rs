//! The paper's Algorithm 1: rounds over the components, until none changes.
//!
//! It differs in two ways. The product is sound at every moment, and no step makes it worse on any
//! input. And a round that changes nothing has refuted every rival by the definition of precision,
//! with no soft example in the query.

use amurth2_ir::spec::{Example, Value};

use super::engine::{Engine, GaveUp, Sought};
use super::goal::{Goal, Meet};
use super::language::reach;

/// What a step has to make strictly smaller.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// The product, by a change to this many components at once.
    Product(usize),
    /// One component by itself, which breaks ties between products.
    Component,
}

/// A sound product, and how far it has been taken.
#[derive(Clone)]
pub(super) struct Climb {
    pub product: Value,
    /// The components that have a grammar and may still gain from a change.
    pub open: Vec<usize>,
    /// No change to this many of them improves the product.
    pub settled: usize,
}

impl Engine<'_> {
    /// The paper's CheckPrecision, for any number of components: a sound rival that is no worse
    /// anywhere and better somewhere.
    pub(super) fn check_precision(
        &mut self,
        product: &Value,
        changing: &[usize],
        aim: Aim,
        depth: u32,
    ) -> Sought<Value> {
        let mut meet = Meet::of_all(&self.problem.output, product.clone());
        if let Aim::Component = aim {
            meet.components = changing.to_vec();
        }
        // A rival that wins has a component that leaves out something, worse elsewhere or not.
        let mut can_cut = |&index: &usize| {
            let goal = Goal {
                changing: vec![index],
                beats: Some(meet.clone()),
                ..Goal::default()
            };
            !matches!(self.rival(&goal, product, depth), Ok(None))
        };
        if changing.len() > 1 && !changing.iter().any(&mut can_cut) {
            return Ok(None);
        }
        let goal = Goal {
            changing: changing.to_vec(),
            within: Some(meet.clone()),
            beats: Some(meet),
            excludes: Vec::new(),
        };
        self.rival(&goal, product, depth)
    }

    /// Improves the product until it is `k`-precise, or until a query gives up.
    pub(super) fn climb(&mut self, climb: &mut Climb, k: usize) {
        while climb.settled < k.min(climb.open.len()) {
            let (size, before) = (climb.settled + 1, climb.product.clone());
            let ended = self.rounds(climb, Aim::Product(size));
            if size > 1 && climb.product != before {
                continue;
            }
            match ended {
                Ok(()) => climb.settled = size,
                Err(GaveUp) => return,
            }
        }
    }

    /// Takes steps until every set of components has failed to give one, at the full depth. Shallow
    /// terms come first: they are quick to refute, and pleasant to read.
    pub(super) fn rounds(&mut self, climb: &mut Climb, aim: Aim) -> Result<(), GaveUp> {
        let sets = subsets(&climb.open, aim.size());
        for depth in 0..=self.depth(&climb.open) {
            let (mut turn, mut unchanged, mut ended) = (0, 0, Ok(()));
            while unchanged < sets.len() {
                match self.check_precision(&climb.product, &sets[turn % sets.len()], aim, depth) {
                    Ok(Some(better)) => {
                        (climb.product, climb.settled) = (better, 0);
                        (unchanged, ended) = (0, Ok(()));
                        continue;
                    }
                    Ok(None) => {}
                    Err(GaveUp) => ended = Err(GaveUp),
                }
                (turn, unchanged) = (turn + 1, unchanged + 1);
            }
            ended?;
        }
        Ok(())
    }

    /// Whether no change to `k` or fewer of the `open` components improves `product`.
    pub(super) fn is_best(&mut self, product: &Value, open: &[usize], k: usize) -> bool {
        let deepest = self.depth(open);
        (1..=k.min(open.len())).all(|size| {
            (0..=deepest).all(|depth| {
                subsets(open, size).iter().all(|set| {
                    self.check_precision(product, set, Aim::Product(size), depth) == Ok(None)
                })
            })
        })
    }

    /// The paper's MaxSynth: a sound product that excludes the user's negative examples, but for a
    /// set δ from which none can be put back. The hard constraints are the positive examples and the
    /// surely negative ones, which are all those outside the answer of the `direct` product.
    pub(super) fn max_synth(&mut self, climb: &Climb, direct: Option<Value>) -> Value {
        let problem = self.problem;
        let is_excluded = |product: &Value, example: &Example| {
            let answer = product.substitute(&Value::bind(&problem.inputs(), &example.inputs));
            problem.output.contains(&answer, &example.output).as_bool() == Some(false)
        };
        let mut product = climb.product.clone();
        let (kept, wanted) = (self.examples.soft().iter().cloned())
            .partition::<Vec<_>, _>(|example| is_excluded(&product, example));
        let mut goal = Goal {
            within: direct.map(|direct| Meet::of_all(&problem.output, direct)),
            excludes: kept,
            ..Goal::default()
        };
        for example in wanted {
            let is_met = is_excluded(&product, &example);
            goal.excludes.push(example);
            if is_met {
                continue;
            }
            let depths = 0..=self.depth(&climb.open);
            let mut tries = depths.flat_map(|depth| climb.open.iter().map(move |&i| (i, depth)));
            let found = tries.find_map(|(index, depth)| {
                goal.changing = vec![index];
                self.rival(&goal, &product, depth).ok().flatten()
            });
            match found {
                Some(rival) => product = rival,
                None => drop(goal.excludes.pop()),
            }
        }
        product
    }

    /// A sound term for one component, in a product that is otherwise `top`.
    pub(super) fn first_sound(&mut self, index: usize) -> Sought<Value> {
        let goal = Goal {
            changing: vec![index],
            ..Goal::default()
        };
        for depth in 0..=self.depth(&[index]) {
            if let Some(product) = self.first_sound_at(&goal, depth)? {
                return Ok(Some(product));
            }
        }
        Ok(None)
    }

    /// Replaces the fields of `top` one by one, or failing that all at once.
    fn first_sound_at(&mut self, goal: &Goal, depth: u32) -> Sought<Value> {
        let mut product = self.problem.output.top();
        let Some(whole) = self.template(goal, &product, depth)? else {
            return Ok(None);
        };
        let count = whole.fields(&product).len();
        if count < 2 {
            return self.synthesize(goal, &whole);
        }
        for index in 0..count {
            let field = whole.fields(&product).swap_remove(index);
            match self.synthesize(goal, &field)? {
                Some(sound) => product = sound,
                None if self.splits(goal, &whole, &[field], &product) == Ok(true) => {
                    return Ok(None);
                }
                None => return self.synthesize(goal, &whole),
            }
        }
        Ok(Some(product))
    }

    fn depth(&self, components: &[usize]) -> u32 {
        let grammars = components.iter().flat_map(|&index| &self.grammars[index]);
        grammars.map(reach).max().unwrap_or(0)
    }
}

impl Aim {
    fn size(self) -> usize {
        match self {
            Self::Product(size) => size,
            Self::Component => 1,
        }
    }
}

/// The ways to pick `size` of the `items`.
fn subsets(items: &[usize], size: usize) -> Vec<Vec<usize>> {
    match items.split_last() {
        _ if size == 0 => vec![Vec::new()],
        None => Vec::new(),
        Some((&last, rest)) => {
            let with = subsets(rest, size - 1)
                .into_iter()
                .map(|set| [set, vec![last]].concat());
            subsets(rest, size).into_iter().chain(with).collect()
        }
    }
}
