//! Chooses the offers of a way back: those that between them are tightest on the samples.

use amurth2_ir::spec::{Op, Scalar, Term};
use amurth2_pieces::Numbers;
use amurth2_pieces::engine::Results;

use super::examples::Offer;
use super::trial::{Held, Trial};
use crate::floor::layout::big;
use crate::floor::program::{Fact, Input};

const MOST_OFFERS: usize = 10;
/// How many of the best guesses are improved, field by field, before one is chosen.
const IMPROVED: usize = 4;

/// The best value so far on one sample.
#[derive(Clone, Copy)]
pub struct Standing {
    pub value: Numbers,
    pub held: Held,
    /// How many fields it uses. Of two spellings of one set, the shorter is better.
    length: usize,
}

impl Standing {
    pub fn new(trial: &Trial, sample: usize, value: &Numbers) -> Option<Self> {
        let (held, layout) = (trial.judge(sample, value)?, &trial.model.fields);
        let used = trial.part.fields.iter().filter(|&&f| layout.uses(value, f));
        Some(Self {
            value: layout.normalized(value)?,
            length: used.count(),
            held,
        })
    }

    fn gain(&self, trial: &Trial, sample: usize, new: &Self) -> u32 {
        match trial.gain(sample, self.held, new.held) {
            0 => u32::from(new.held == self.held && new.length < self.length),
            gain => 4 * gain,
        }
    }
}

/// What these terms give on each sample, where that is sound.
fn outcomes(trial: &Trial, terms: &[Term]) -> Vec<Option<Standing>> {
    let circuits = Option::<Vec<_>>::from_iter(terms.iter().map(|term| trial.circuit(term)));
    let on = |sample: usize| {
        let mut value = trial.model.top;
        let numbers = trial.numbers(&value, &trial.samples[sample].facts);
        for (&field, circuit) in trial.part.fields.iter().zip(circuits.as_ref()?) {
            value[field] = circuit.run(&numbers);
        }
        Standing::new(trial, sample, &value)
    };
    (0..trial.samples.len()).map(on).collect()
}

fn gain(trial: &Trial, standings: &[Standing], offer: &Offer) -> u32 {
    let pairs = standings
        .iter()
        .zip(outcomes(trial, &offer.closed(trial, None)));
    let gains = pairs
        .enumerate()
        .filter_map(|(sample, (old, new))| Some(old.gain(trial, sample, &new?)));
    gains.sum()
}

/// Where the samples stand after these offers.
pub fn standings<'a>(trial: &Trial, offers: impl IntoIterator<Item = &'a Offer>) -> Vec<Standing> {
    let top = |sample| Standing::new(trial, sample, &trial.model.top).expect("top holds all");
    let mut standings = Vec::from_iter((0..trial.samples.len()).map(top));
    for offer in offers {
        let outcomes = outcomes(trial, &offer.closed(trial, None));
        for (sample, (old, new)) in standings.iter_mut().zip(outcomes).enumerate() {
            let is_tighter = |new: &Standing| {
                let is_within = new.held & !old.held == 0 && new.held != old.held;
                is_within || old.gain(trial, sample, new) > 0
            };
            *old = new.filter(is_tighter).unwrap_or(*old);
        }
    }
    standings
}

/// The shortest first, since the floor keeps the first of two that stand for one set.
pub fn choose(trial: &Trial, guesses: &[Offer]) -> Vec<Offer> {
    let mut chosen = Vec::new();
    while chosen.len() < MOST_OFFERS {
        let now = standings(trial, &chosen);
        let mut ranked = Vec::from_iter(
            guesses
                .iter()
                .map(|guess| (gain(trial, &now, guess), guess)),
        );
        let is_general = |guess: &Offer| {
            guess
                .terms
                .iter()
                .filter(|t| t.as_constant().is_none())
                .count()
        };
        ranked.sort_by_key(|(gain, guess)| std::cmp::Reverse((*gain, is_general(guess))));
        // One guess for each choice of variants, and the best few of all.
        let tags = |guess: &Offer| {
            let leaves = trial
                .part
                .fields
                .iter()
                .map(|&field| &trial.model.fields.leaves[field]);
            let tags = leaves
                .zip(&guess.terms)
                .filter(|(leaf, _)| matches!(leaf.scalar, Scalar::Tag(_)));
            Vec::from_iter(tags.map(|(_, term)| term.clone()))
        };
        let is_tried = |&(rank, (_, guess)): &(usize, &(u32, &Offer))| {
            rank < IMPROVED
                || ranked[..rank]
                    .iter()
                    .all(|(_, other)| tags(other) != tags(guess))
        };
        let tried = ranked
            .iter()
            .enumerate()
            .filter(is_tried)
            .take(3 * IMPROVED);
        let improved = tried.map(|(_, &(gain, guess))| improve(trial, &now, guess.clone(), gain));
        match improved.min_by_key(|(gain, _)| std::cmp::Reverse(*gain)) {
            Some((gain, offer)) if gain > 0 => chosen.push(offer),
            _ => break,
        }
        trial.look_inside();
    }
    let looks_inside = trial.looks_inside.replace(false);
    for index in (0..chosen.len()).rev() {
        let offer = chosen.remove(index);
        if gain(trial, &standings(trial, &chosen), &offer) > 0 {
            chosen.insert(index, offer);
        }
    }
    trial.looks_inside.set(looks_inside);
    chosen.sort_by_key(|offer| offer.order.len());
    chosen
}

/// Tries other terms in each field. A term that follows the results replaces a constant even if it
/// gains nothing here, as in a field that others imply.
fn improve(trial: &Trial, now: &[Standing], mut offer: Offer, mut best: u32) -> (u32, Offer) {
    for _ in 0..2 {
        let before = best;
        for place in offer.order.clone() {
            for term in offer.alternatives[place].clone() {
                let mut changed = offer.clone();
                let old = std::mem::replace(&mut changed.terms[place], term);
                let is_plain = old.as_constant().is_some()
                    && !trial.model.fields.is_choice(trial.part.fields[place]);
                let is_likeliest = changed.terms[place] == offer.alternatives[place][0];
                let gain = gain(trial, now, &changed);
                if gain > best || gain == best && is_plain && is_likeliest {
                    (best, offer) = (gain, changed);
                }
            }
        }
        if best == before {
            break;
        }
    }
    (best, offer)
}

/// The terms of an offer, with top's own variant wherever a number would say nothing: `None`, and
/// not `Some(i64::MAX)`.
pub fn respelled(trial: &Trial, offer: &Offer) -> Vec<Term> {
    let (layout, fields, top) = (&trial.model.fields, &trial.part.fields, &trial.model.top);
    let mut terms = offer.closed(trial, None);
    let everything = &mut Results::new(true);
    trial.region.view(top, everything);
    let everything = trial.numbers(top, &trial.facts(everything));
    for (place, &tag) in fields.iter().enumerate() {
        let within = |variant: &Term| {
            let selects = |&(of, index): &(usize, usize)| of == tag && Term::int(index) == *variant;
            let places = 0..fields.len();
            Vec::from_iter(places.filter(|&p| layout.leaves[fields[p]].active.iter().any(selects)))
        };
        let bare = layout.term(tag, top[tag]);
        let (&[only], true) = (&within(&terms[place])[..], within(&bare).is_empty()) else {
            continue;
        };
        let number = &terms[only];
        let gap = Term::variables([number])
            .into_iter()
            .find_map(|v| match &trial.part.inputs[v] {
                Input::Fact(of, Fact::Gap { .. }) => Some(v.equals(&Fact::Greatest.variable(*of))),
                _ => None,
            });
        // The floor itself prefers top to another spelling of it, so a part by itself needs no more.
        let is_alone = layout.leaves[tag].active.is_empty()
            && (fields.iter())
                .all(|&f| f == tag || layout.leaves[f].active.iter().any(|a| a.0 == tag));
        let extreme = (trial.circuit(number).filter(|_| !is_alone))
            .map(|circuit| number.binary(Op::Eq, &Term::int(big(circuit.run(&everything)))));
        let is_hole = gap.is_some() && trial.model.parts.len() > 1;
        let Some(condition) = gap
            .filter(|_| is_hole)
            .or(extreme.filter(|_| number.sort() == terms[place].sort()))
        else {
            continue;
        };
        let mut changed = terms.clone();
        changed[place] = condition.ite(&bare, &terms[place]);
        let pairs = outcomes(trial, &terms)
            .into_iter()
            .zip(outcomes(trial, &changed));
        let is_as_good = pairs.zip(&trial.samples).all(|((old, new), sample)| {
            let counted = if is_hole { sample.inside } else { Held::MAX };
            old.is_none_or(|old| new.is_some_and(|new| new.held & counted == old.held & counted))
        });
        if is_as_good {
            terms = changed;
        }
    }
    terms
}
