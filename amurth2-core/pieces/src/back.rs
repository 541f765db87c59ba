//! The way back, from results to an abstract value.
//!
//! It starts from a value that is known to hold the results. Moves propose others, and need no
//! trust: [`Way::consider`] is the only place where the value changes.

use crate::domain::{Part, Region, Steps};
use crate::fields::Numbers;
use crate::formula::{Frame, Ids};
use crate::int::{Int, low, power};
use crate::results::Results;

/// How far a search along a field looks for a valid value.
const VALID_WITHIN: usize = 16;

/// A way to propose values for the fields of a part. A number is the place of one of those fields.
/// Steps answer all of them, given the results and their values so far.
#[derive(Clone, Copy)]
pub enum Move<'a> {
    Offer(Steps<'a>),
    /// Makes a field as small as it can be. The steps, if any, fit the other fields to it.
    Lower(usize, Option<Steps<'a>>),
    Raise(usize, Option<Steps<'a>>),
    /// Offers each value of a field, from 0 to less than a count.
    TryAll(usize, u16, Option<Steps<'a>>),
    /// Clears each bit of a field that need not be set.
    ClearBits(usize),
    SetBits(usize),
}

/// The numbers of the value that some numbers stand for, unless one does not fit its type.
pub type Normalize<'a> = &'a dyn Fn(&Numbers) -> Option<Numbers>;

pub struct Way<'a> {
    pub region: Region<'a>,
    pub results: &'a Results,
    pub normalize: Normalize<'a>,
    /// A valid value that holds the results.
    pub best: Numbers,
    /// Whether a part may only lose members, as in σ.
    pub only_shrinks: bool,
}

/// The tightest value that the domain's moves reach. It then tries each part of the `hints`.
pub fn way_back(mut way: Way, hints: &[&Numbers]) -> Numbers {
    if way.results.is_empty()
        && let Some(bottom) = way.bottom()
    {
        return bottom;
    }
    let (start, parts) = (way.best, way.region.domain.parts);
    for part in parts {
        part.back
            .iter()
            .for_each(|step| way.take(part, step, &start));
    }
    for hint in hints {
        for part in parts {
            way.consider(
                part,
                &way.with(part, part.fields.iter().map(|&f| hint[f])),
                None,
            );
        }
    }
    way.best
}

impl Way<'_> {
    /// Takes `proposal` if it is valid, holds the results, and is the better in `part`.
    ///
    /// Of two parts of which neither lies within the other, the better is the one that makes the whole
    /// value smaller. But any that follows from the results is better than that of the `start`.
    fn consider(&mut self, part: &Part, proposal: &Numbers, start: Option<&Numbers>) {
        let (region, old) = (self.region, &self.best);
        let Some(new) = self.stored(part, proposal).filter(|new| **new != **old) else {
            return;
        };
        let is_within = |a, b| region.is_part_within(part, a, b);
        let is_first =
            start.is_some_and(|start| part.fields.iter().all(|&f| start.get(f) == old.get(f)));
        let is_smaller = || is_first || region.size(&new) < region.size(old);
        if region.covers(part, &new, self.results)
            && !is_within(old, &new)
            && (!self.only_shrinks && is_smaller() || is_within(&new, old))
        {
            self.best = new;
        }
    }

    /// `proposal` as its type holds it, if that is valid and changes nothing outside `part`.
    fn stored(&self, part: &Part, proposal: &Numbers) -> Option<Numbers> {
        let new = (self.normalize)(proposal)?;
        let is_allowed = |field| new[field] == self.best[field] || part.fields.contains(&field);
        ((0..new.len()).all(is_allowed) && self.region.is_valid(part, &new)).then_some(new)
    }

    fn bottom(&self) -> Option<Numbers> {
        let region = self.region;
        region.clear();
        let frame = Frame::new(region.network, Ids::NONE, Ids::NONE);
        let bottom = (self.normalize)(&self.answers(region.domain.bottom?, &frame))?;
        let is_valid = (region.domain.parts.iter()).all(|part| region.is_valid(part, &bottom));
        (is_valid && (!self.only_shrinks || region.is_empty(&bottom))).then_some(bottom)
    }
}

/// Proposing.
impl Way<'_> {
    pub fn take(&mut self, part: &Part, step: &Move, start: &Numbers) {
        let proposal = match *step {
            Move::Offer(steps) => Some(self.fitted(part, self.best, Some(steps))),
            Move::Lower(place, steps) => self.slide(part, place, -power(128), steps),
            Move::Raise(place, steps) => self.slide(part, place, power(128), steps),
            Move::ClearBits(place) => self.flip(part, place, true),
            Move::SetBits(place) => self.flip(part, place, false),
            Move::TryAll(place, count, steps) => {
                for n in 0..count {
                    self.consider(
                        part,
                        &self.changed(part, place, n.into(), steps),
                        Some(start),
                    );
                }
                None
            }
        };
        (proposal.iter()).for_each(|proposal| self.consider(part, proposal, Some(start)));
    }

    /// Bisects between a field's value, which holds the results, and `far`, which does not.
    fn slide(&self, part: &Part, place: usize, far: Int, steps: Option<Steps>) -> Option<Numbers> {
        let (mut good, mut bad) = (*self.best.get(*part.fields.get(place)?)?, far);
        let (inward, mut found) = (if far < 0 { Int::ONE } else { -Int::ONE }, None);
        while (good - bad).abs() > 1 {
            // Far from a short field, most of the way is quickly refused.
            let middle = good + (bad - good) / Int::new(2);
            let near = (0..VALID_WITHIN).map(|n| middle + inward * Int::from(n));
            let mut near = near.take_while(|n| *n != good);
            let fits = (self.normalize)(&self.changed(part, place, middle, None)).is_some();
            let valid = fits.then(|| {
                near.find_map(|n| {
                    Some((n, self.stored(part, &self.changed(part, place, n, steps))?))
                })
            });
            match valid.flatten() {
                Some((n, value)) if self.region.covers(part, &value, self.results) => {
                    (good, found) = (n, Some(value));
                }
                _ => bad = middle,
            }
        }
        found
    }

    /// Flips each bit of a field that `is_set`, or each that is not, where the results stay held.
    fn flip(&self, part: &Part, place: usize, is_set: bool) -> Option<Numbers> {
        let (field, mut value) = (*part.fields.get(place)?, self.best);
        for bit in (0..128).rev() {
            let (mut next, word) = (value, *value.get(field)?);
            if (low(word) >> bit & 1 == 1) == is_set {
                next[field] = word + if is_set { -power(bit) } else { power(bit) };
                let next = self.stored(part, &next);
                let holds = |next: &Numbers| self.region.covers(part, next, self.results);
                value = next.filter(holds).unwrap_or(value);
            }
        }
        Some(value)
    }

    fn changed(&self, part: &Part, place: usize, n: Int, steps: Option<Steps>) -> Numbers {
        let mut value = self.best;
        if let Some(slot) = part.fields.get(place).and_then(|&f| value.get_mut(f)) {
            *slot = n;
        }
        self.fitted(part, value, steps)
    }

    fn fitted(&self, part: &Part, value: Numbers, steps: Option<Steps>) -> Numbers {
        steps.map_or(value, |steps| {
            self.with(part, self.run(part, &value, steps).iter().copied())
        })
    }

    /// What `steps` answer, given a part of `value`.
    pub fn run(&self, part: &Part, value: &[Int], steps: Steps) -> Numbers {
        self.region.clear();
        let mut frame = self.region.frame(part, value, Ids::NONE);
        frame.results = Some(self.results);
        self.answers(steps, &frame)
    }

    fn answers(&self, steps: Steps, frame: &Frame) -> Numbers {
        steps(frame.scope());
        let network = self.region.network.borrow();
        (frame.answers.get().iter().map(|id| network.piece(id).lo())).collect()
    }

    /// The best value, with these numbers in the fields of `part`.
    fn with(&self, part: &Part, numbers: impl Iterator<Item = Int>) -> Numbers {
        let mut value = self.best;
        for (&field, n) in part.fields.iter().zip(numbers) {
            value.get_mut(field).into_iter().for_each(|slot| *slot = n);
        }
        value
    }
}
