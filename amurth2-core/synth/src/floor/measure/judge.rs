//! Seeks a *rival*: a sound value that lies strictly within an answer.
//!
//! A rival is proposed from the results that are known, and then attacked. Each result that it
//! misses is known from then on. So an answer is called loose only if a rival is certain.

use std::collections::BTreeSet;

use amurth2_pieces::engine::{Results, Way, holds_members, holds_results, way_back};
use amurth2_pieces::{Argument, Int, Numbers};

use super::members;
use crate::floor::contest::Arena;
use crate::floor::draw::{Draw, Point};
use crate::floor::running::Running;

/// How many rivals are attacked.
const ROUNDS: usize = 5;
/// How many tuples of members are run at first, and the most that are run to know every result.
const TUPLES: (usize, usize) = (24, 2048);
/// The rivals that are drawn blindly, so that a weak way back does not hide its own faults.
const VARIATIONS: usize = 8;

pub enum Verdict {
    /// No rival stood.
    Best,
    Loose(Box<Numbers>),
    NoResult,
    /// A rival could be neither confirmed nor refuted, or there were too many.
    Unknown,
}

pub struct Judge<'a> {
    running: &'a Running<'a>,
    args: &'a [Argument<'a>],
    draw: &'a mut Draw,
    known: BTreeSet<Point>,
    /// Those that are `known`, for the way back.
    results: Results,
    knows_all: bool,
}

impl<'a> Judge<'a> {
    pub fn new(running: &'a Running<'a>, args: &'a [Argument<'a>], draw: &'a mut Draw) -> Self {
        let inputs = running.args.iter().zip(args);
        let lists = Vec::from_iter(inputs.map(|(of, arg)| members::some(of, &arg.value, draw)));
        let ends = |list: &Vec<Point>| {
            list.first()
                .into_iter()
                .chain(list.last())
                .cloned()
                .collect()
        };
        let corners = members::tuples(&Vec::from_iter(lists.iter().map(ends)), usize::MAX);
        let mut tuples = corners.unwrap_or_default();
        tuples.extend(members::tuples(&lists, TUPLES.0).unwrap_or_else(|| {
            let mut tuple = |_| {
                lists
                    .iter()
                    .filter_map(|l| draw.rng.choice(l))
                    .flatten()
                    .copied()
                    .collect()
            };
            (0..TUPLES.0).map(&mut tuple).collect()
        }));
        let mut judge = Self {
            known: BTreeSet::new(),
            results: Results::new(running.output.model.wanted.gaps),
            knows_all: false,
            running,
            args,
            draw,
        };
        judge.learn(&tuples);
        if judge.known.is_empty() {
            judge.attack(None);
        }
        judge
    }

    pub fn verdict(&mut self, answer: &Numbers) -> Verdict {
        if self.known.is_empty() {
            return Verdict::NoResult;
        }
        let mut verdict = Verdict::Best;
        for round in 1..=ROUNDS {
            let Some(rival) = self.propose(answer) else {
                break;
            };
            let count = self.known.len();
            if self.knows_all || self.attack(Some(&rival)) {
                return Verdict::Loose(rival.into());
            }
            let is_refuted = self.known.len() > count;
            if !is_refuted || round + 1 == ROUNDS {
                self.learn_all();
            }
            // Each gap between the known results gives a rival, so those need not run out.
            let may_go_on = round < ROUNDS || self.running.output.model.wanted.gaps;
            if !(self.knows_all || is_refuted && may_go_on) {
                verdict = Verdict::Unknown;
                break;
            }
        }
        // It is sound, whatever is known.
        let floor = (!self.knows_all).then(|| self.floor_within(answer));
        floor
            .flatten()
            .map_or(verdict, |floor| Verdict::Loose(floor.into()))
    }

    /// The floor's answer, if that is a rival.
    pub fn floor_within(&self, answer: &Numbers) -> Option<Numbers> {
        let output = &self.running.output;
        let floor = output.unbounded(&self.running.floor(self.args, None));
        is_strictly_within(output, &floor, answer).then_some(floor)
    }

    /// Runs the operation on tuples of members.
    fn learn(&mut self, tuples: &[Point]) {
        for result in tuples.iter().filter_map(|tuple| self.running.result(tuple)) {
            if !self.known.contains(&result) {
                self.running.output.region.point(&result, &mut self.results);
                self.known.insert(result);
            }
        }
    }

    fn learn_all(&mut self) {
        let inputs = self.running.args.iter().zip(self.args);
        let lists = inputs.map(|(of, arg)| members::all(of, &arg.value, TUPLES.1));
        let lists = lists.collect::<Option<Vec<_>>>();
        if let Some(tuples) = lists.and_then(|lists| members::tuples(&lists, TUPLES.1)) {
            self.learn(&tuples);
            self.knows_all = true;
        }
    }

    /// True only if `rival` holds every result. Otherwise it may learn some.
    fn attack(&mut self, rival: Option<&[Int]>) -> bool {
        let (running, mut tuples) = (self.running, Vec::new());
        let show = &mut |tuple: Numbers| tuples.push(tuple.to_vec());
        let holds = holds_results(
            running.output.region,
            rival,
            self.args,
            running.operation,
            show,
        );
        self.learn(&tuples);
        holds
    }

    /// A value strictly within `answer` that holds the known results.
    fn propose(&mut self, answer: &Numbers) -> Option<Numbers> {
        let output = &self.running.output;
        let way = Way {
            region: output.region,
            results: &self.results,
            normalize: &output.normalize(),
            best: *answer,
            only_shrinks: true,
        };
        let (fields, mut proposals) = (&output.model.fields, vec![way_back(way, &[])]);
        for field in (0..fields.width()).filter(|&field| fields.uses(answer, field)) {
            proposals.extend([-1, 1].map(|step| {
                let mut neighbour = *answer;
                neighbour[field] = neighbour[field] + step;
                neighbour
            }));
        }
        for part in output
            .model
            .parts
            .iter()
            .filter(|part| !part.fields.is_empty())
        {
            proposals
                .extend((0..VARIATIONS).map(|_| self.draw.variation(fields, &part.fields, answer)));
        }
        let normal = proposals
            .iter()
            .filter_map(|value| fields.normalized(value));
        let valid = normal.filter(|value| value != answer && output.is_valid(value));
        valid.map(|value| output.unbounded(&value)).find(|value| {
            let ends = self.known.first().into_iter().chain(self.known.last());
            ends.chain(&self.known)
                .all(|result| output.holds(value, result))
                && is_strictly_within(output, value, answer)
        })
    }
}

fn is_strictly_within(arena: &Arena, inner: &Numbers, outer: &Numbers) -> bool {
    inner != outer
        && excluded(arena, outer, inner).is_some()
        && arena.region.is_within(inner, outer)
}

/// A small member of `outer` that `inner` lacks.
pub fn excluded(arena: &Arena, outer: &Numbers, inner: &Numbers) -> Option<Point> {
    let mut found = Vec::new();
    holds_members(arena.region, inner, outer, &mut |point| {
        found.push(point.to_vec())
    });
    found.retain(|point| arena.holds(outer, point) && !arena.holds(inner, point));
    (found.into_iter()).min_by_key(|point| point.iter().map(|n| n.abs()).max())
}
