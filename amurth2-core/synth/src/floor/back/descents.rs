//! Chooses the moves that search along a field at run time, for what no offer gets right.

use amurth2_ir::spec::Scalar;
use amurth2_pieces::{Int, Numbers};

use super::examples::Offer;
use super::offers::Standing;
use super::trial::Trial;
use crate::floor::model::{Kind, Move};

/// On how many samples the floor itself takes a move, before that is chosen.
const TESTS: usize = 6;
/// A field with more valid values than this is never tried in full.
const MOST_TRIED: u16 = 130;

pub fn choose(trial: &Trial, offers: &[Offer], standings: &mut [Standing]) -> Vec<Move> {
    let (mut chosen, mut candidates) = (Vec::new(), candidates(trial, offers));
    loop {
        let promising = candidates.iter().enumerate().filter_map(|(index, step)| {
            let samples = hopeful(trial, step, standings);
            let gain = |&sample: &usize| {
                let (old, new) = (
                    standings[sample].held,
                    taken(trial, sample, step, standings)?,
                );
                Some(trial.gain(sample, old, new.held))
            };
            let total: u32 = samples.iter().take(TESTS).filter_map(gain).sum();
            let mean = 16 * total as usize / samples.len().clamp(1, TESTS);
            (total > 0).then(|| (mean * samples.len(), index, samples))
        });
        let Some((_, index, samples)) = promising.min_by_key(|(score, ..)| !score) else {
            break;
        };
        let step = candidates.remove(index);
        for sample in samples {
            standings[sample] = taken(trial, sample, &step, standings).unwrap_or(standings[sample]);
        }
        chosen.push(step);
    }
    // Samples can miss a rare variant, and trying each costs little.
    let is_rare_choice = |step: &Move| matches!(step.kind, Kind::TryAll(place, _) if has_bare_variant(trial, trial.part.fields[place]));
    chosen.extend(candidates.into_iter().filter(is_rare_choice));
    chosen
}

/// Whether a field is a flag, or a tag with a variant that has no fields and is not top or bottom.
pub fn has_bare_variant(trial: &Trial, field: usize) -> bool {
    let layout = &trial.model.fields;
    let is_only_choices = (trial.part.fields.iter()).all(|&field| layout.is_choice(field));
    let is_useful = |variant: usize| {
        let mut value = trial.model.top;
        value[field] = variant.into();
        let has_fields = (layout.leaves.iter()).any(|leaf| leaf.active.contains(&(field, variant)));
        let is_new = !has_fields && value[field] != trial.model.top[field];
        is_new
            && trial
                .stored(&value)
                .is_some_and(|value| !trial.region.is_empty(&value))
    };
    match layout.leaves[field].scalar {
        Scalar::Tag(variants) => (0..variants).any(is_useful),
        Scalar::Bool => is_only_choices && (0..2).any(is_useful),
        _ => false,
    }
}

fn candidates(trial: &Trial, offers: &[Offer]) -> Vec<Move> {
    let (layout, mut moves) = (&trial.model.fields, Vec::new());
    for (place, &field) in trial.part.fields.iter().enumerate() {
        let mut add = |kind, steps| moves.push(Move { kind, steps });
        let (least, greatest) = layout.ends[field];
        if layout.is_choice(field) {
            let count = (greatest + 1).to_u128().and_then(|n| n.try_into().ok());
            add(Kind::TryAll(place, count.unwrap_or(u16::MAX)), None);
            continue;
        }
        let is_valid = |n: &u16| {
            let mut value = trial.model.top;
            value[field] = (*n).into();
            layout.uses(&value, field) && trial.stored(&value).is_some()
        };
        let last = (0..2 * MOST_TRIED)
            .rfind(is_valid)
            .filter(|&last| last < MOST_TRIED);
        let variable = &layout.variable.leaves[field];
        let reads_it =
            |offer: &&Offer| amurth2_ir::spec::Term::variables(&offer.terms).contains(&variable);
        let fitted = offers
            .iter()
            .find(reads_it)
            .map(|offer| offer.closed(trial, Some(place)));
        for steps in [None].into_iter().chain(fitted.map(Some)) {
            add(Kind::Lower(place), steps.clone());
            add(Kind::Raise(place), steps.clone());
            (last.iter()).for_each(|last| add(Kind::TryAll(place, last + 1), steps.clone()));
        }
        if least == 0 {
            add(Kind::ClearBits(place), None);
            add(Kind::SetBits(place), None);
        }
    }
    moves
}

/// The samples on which one small step of a move's kind is a gain.
fn hopeful(trial: &Trial, step: &Move, standings: &[Standing]) -> Vec<usize> {
    let terms = step.steps.iter().flatten();
    let circuits = Vec::from_iter(terms.filter_map(|term| trial.circuit(term)));
    let is_hopeful = |&sample: &usize| {
        let Standing { value, held, .. } = standings[sample];
        let gains = |mut value: Numbers| {
            let numbers = trial.numbers(&value, &trial.samples[sample].facts);
            for (&field, circuit) in trial.part.fields.iter().zip(&circuits) {
                value[field] = circuit.run(&numbers);
            }
            (trial.judge(sample, &value)).is_some_and(|new| trial.gain(sample, held, new) > 0)
        };
        held != 0 && neighbours(trial, step.kind, &value).any(gains)
    };
    (0..standings.len()).filter(is_hopeful).collect()
}

fn neighbours(trial: &Trial, kind: Kind, value: &Numbers) -> impl Iterator<Item = Numbers> {
    let (Kind::Lower(place)
    | Kind::Raise(place)
    | Kind::TryAll(place, _)
    | Kind::ClearBits(place)
    | Kind::SetBits(place)) = kind
    else {
        unreachable!("an offer is no descent")
    };
    let field = trial.part.fields[place];
    let (n, (least, greatest)) = (value[field], trial.model.fields.ends[field]);
    let powers = (0..(greatest - least).bits()).map(|bit| Int::from(1_u128 << bit));
    let is_set = |power: &Int| (n / *power) % Int::new(2) == 1;
    let others: Vec<Int> = match kind {
        Kind::Lower(_) => powers
            .map(|power| n - power)
            .chain([n / Int::new(2)])
            .collect(),
        Kind::Raise(_) => powers.map(|power| n + power).chain([n + n]).collect(),
        Kind::ClearBits(_) => powers.filter(is_set).map(|power| n - power).collect(),
        Kind::SetBits(_) => powers
            .filter(|p| !is_set(p))
            .map(|power| n + power)
            .collect(),
        Kind::TryAll(_, count) => (0..count).map(Int::from).collect(),
        Kind::Offer => Vec::new(),
    };
    let (value, is_used) = (*value, trial.model.fields.uses(value, field));
    others.into_iter().filter(move |_| is_used).map(move |n| {
        let mut changed = value;
        changed[field] = n;
        changed
    })
}

fn taken(trial: &Trial, sample: usize, step: &Move, standings: &[Standing]) -> Option<Standing> {
    Standing::new(
        trial,
        sample,
        &trial.take(sample, standings[sample].value, step),
    )
}
