//! Guesses offers by running the way back in reverse.
//!
//! Take any abstract value, and the facts about its members. A good way back gives that value again.
//! So each field can be matched, by itself, with the terms that have its value.

use amurth2_ir::spec::{Op, Scalar, Sort, Term};
use amurth2_pieces::engine::Results;
use amurth2_pieces::{Int, Numbers};

use super::terms::Vocabulary;
use super::trial::Trial;
use crate::floor::draw::Draw;

const EXAMPLES: usize = 128;
const ATTEMPTS: usize = 4000;
/// How many examples each start an offer.
const SEEDS: usize = 32;
/// How many other terms are kept for each field of an offer.
const ALTERNATIVES: usize = 14;

/// A bit for each example.
type Set = u128;

/// A term for each field of a part. One may read fields that come before it in `order`.
#[derive(Clone, PartialEq)]
pub struct Offer {
    pub terms: Vec<Term>,
    pub order: Vec<usize>,
    /// For each field, the terms that match it next best.
    pub alternatives: Vec<Vec<Term>>,
}

pub struct Examples {
    pub values: Vec<Numbers>,
    /// For each field of the part, terms with the examples on which they have its value.
    matches: Vec<Vec<(Term, Set)>>,
}

impl Examples {
    pub fn new(trial: &Trial, vocabulary: &Vocabulary, draw: &mut Draw) -> Self {
        let (layout, fields) = (&trial.model.fields, &trial.part.fields);
        let (mut values, mut rows) = (Vec::<Numbers>::new(), Vec::new());
        for _ in 0..ATTEMPTS {
            let from = values.get(draw.rng.usize(..=2 * values.len()));
            let value = draw.variation(layout, fields, from.unwrap_or(&trial.model.top));
            let is_new = |value: &Numbers| !values.iter().any(|old| **old == **value);
            let Some(value) = trial.stored(&value).filter(is_new) else {
                continue;
            };
            let results = &mut Results::new(true);
            trial.region.view(&value, results);
            if !results.is_empty() {
                rows.push(trial.numbers(&value, &trial.facts(results)));
                values.push(value);
            }
            if values.len() == EXAMPLES {
                break;
            }
        }
        let columns = Vec::from_iter(vocabulary.terms.iter().filter_map(|term| {
            let circuit = trial.circuit(term)?;
            Some((
                term,
                Vec::from_iter(rows.iter().map(|row| circuit.run(row))),
            ))
        }));
        let of_field = |&field: &usize| {
            let where_equal = |column: &[Int], spell: &dyn Fn(Int) -> Int| {
                let is_equal = |index: &usize| spell(column[*index]) == values[*index][field];
                set((0..values.len()).filter(is_equal))
            };
            let (own, scalar) = (&layout.variable.leaves[field], layout.leaves[field].scalar);
            let mut matches = Vec::new();
            for (term, column) in &columns {
                // A variant is chosen by trying each.
                if matches!(scalar, Scalar::Tag(_)) || Term::variables([*term]).contains(&own) {
                    continue;
                }
                let (plain, (least, greatest)) = (where_equal(column, &|n| n), layout.ends[field]);
                matches.push((Term::clone(term), plain));
                if term.sort() == Sort::Int && column.iter().any(|n| *n < least || *n > greatest) {
                    let wrapped = where_equal(column, &|n| layout.wrapped(field, n));
                    let is_word = matches!(scalar, Scalar::Int(_));
                    let term = term.unary(Op::Wrap(scalar.word()));
                    matches.extend((is_word && wrapped != plain).then_some((term, wrapped)));
                }
            }
            matches.retain(|(_, matched)| *matched != 0);
            matches
        };
        Self {
            matches: fields.iter().map(of_field).collect(),
            values,
        }
    }

    /// For an example that none gives yet, the offer that gives the most. And for the first few, the
    /// simplest: two may agree on every example, and not on other results.
    pub fn offers(&self, trial: &Trial) -> Vec<Offer> {
        let seeds = 0..self.values.len();
        let simple = seeds
            .clone()
            .filter_map(|seed| self.offer(trial, seed, true));
        let mut offers = Vec::from_iter(simple.take(SEEDS / 2).map(|(offer, _)| offer));
        let (mut explained, mut left) = (0, 0..SEEDS);
        for seed in seeds {
            if explained >> seed & 1 == 0
                && let Some((offer, matched)) = self.offer(trial, seed, false)
                && left.next().is_some()
            {
                explained |= matched;
                offers.push(offer);
            }
        }
        let is_new = |&(index, offer): &(usize, &Offer)| {
            offers[..index]
                .iter()
                .all(|other| other.terms != offer.terms)
        };
        (offers
            .iter()
            .enumerate()
            .filter(is_new)
            .map(|(_, offer)| offer.clone()))
        .collect()
    }

    /// An offer that gives the example `seed`, and all the examples that it gives.
    fn offer(&self, trial: &Trial, seed: usize, is_simple: bool) -> Option<(Offer, Set)> {
        let (layout, fields, value) = (&trial.model.fields, &trial.part.fields, &self.values[seed]);
        let equal_in = |field: usize| {
            set((0..self.values.len()).filter(|&index| self.values[index][field] == value[field]))
        };
        let is_tag = |&&field: &&usize| matches!(layout.leaves[field].scalar, Scalar::Tag(_));
        let alike = fields
            .iter()
            .filter(is_tag)
            .fold(Set::MAX, |all, &tag| all & equal_in(tag));
        let mut offer = Offer {
            terms: fields
                .iter()
                .map(|&field| layout.term(field, Int::ZERO))
                .collect(),
            order: Vec::new(),
            alternatives: vec![Vec::new(); fields.len()],
        };
        let mut open = Vec::from_iter(0..fields.len());
        open.retain(|&place| layout.uses(value, fields[place]) && !is_idle(trial, value, place));
        let mut matched = alike;
        let wanted = open.len();
        while !open.is_empty() {
            let is_ready = |term: &Term| {
                let waits = |&place: &usize| &layout.variable.leaves[fields[place]];
                !open
                    .iter()
                    .map(waits)
                    .any(|v| Term::variables([term]).contains(&v))
            };
            let choices = open.iter().flat_map(|&place| {
                let constant = (
                    layout.term(fields[place], value[fields[place]]),
                    equal_in(fields[place]),
                );
                let fitting = self.matches[place]
                    .iter()
                    .filter(|(_, set)| set >> seed & 1 == 1);
                let terms = fitting.filter(|(term, _)| is_ready(term)).cloned();
                let n = value[fields[place]];
                let is_round = n.bits() < 4
                    || n == trial.model.top[fields[place]]
                    || layout.is_choice(fields[place]);
                terms
                    .chain(is_round.then_some(constant))
                    .map(move |(term, set)| (place, term, set))
            });
            let rank = |(.., set): &(usize, Term, Set)| {
                std::cmp::Reverse(if is_simple {
                    0
                } else {
                    (set & matched).count_ones()
                })
            };
            let Some((place, term, set)) = choices.min_by_key(rank) else {
                break;
            };
            let mut others =
                Vec::from_iter(self.matches[place].iter().filter(|(t, _)| is_ready(t)));
            others.sort_by_key(|(_, set)| std::cmp::Reverse((set & alike).count_ones()));
            let others = others
                .into_iter()
                .take(ALTERNATIVES)
                .map(|(term, _)| term.clone());
            (offer.alternatives[place], offer.terms[place]) = (others.collect(), term);
            offer.order.push(place);
            open.retain(|&other| other != place);
            matched &= set;
        }
        (offer.order.len() == wanted).then_some((offer, matched))
    }
}

/// Whether a field could be 0, and `value` would stand for the same.
fn is_idle(trial: &Trial, value: &Numbers, place: usize) -> bool {
    let (field, part, mut zeroed) = (
        trial.part.fields[place],
        &trial.region.domain.parts[0],
        *value,
    );
    zeroed[field] = Int::ZERO;
    let is_within = |a: &Numbers, b: &Numbers| trial.region.is_part_within(part, a, b);
    let is_same = |zeroed: Numbers| is_within(value, &zeroed) && is_within(&zeroed, value);
    value[field] != 0
        && !trial.model.fields.is_choice(field)
        && trial.stored(&zeroed).is_some_and(is_same)
}

fn set(examples: impl Iterator<Item = usize>) -> Set {
    examples.fold(0, |set, index| set | 1 << index)
}

impl Offer {
    /// Its terms, over facts alone. The field at `free`, if any, keeps its value.
    pub fn closed(&self, trial: &Trial, free: Option<usize>) -> Vec<Term> {
        let variable =
            |place: usize| trial.model.fields.variable.leaves[trial.part.fields[place]].clone();
        let mut terms = self.terms.clone();
        let unset = (0..terms.len()).filter(|place| !self.order.contains(place));
        let mut map = amurth2_ir::spec::TermMap::default();
        for place in unset.chain(self.order.iter().copied()) {
            terms[place] = match Some(place) == free {
                true => variable(place),
                false => terms[place].substitute(&map),
            };
            let is_sorted = terms[place].sort() == variable(place).sort();
            let (term, zero) = (&terms[place], Term::int(0));
            map.insert(
                variable(place),
                match term.sort() {
                    _ if is_sorted => term.clone(),
                    Sort::Bool => term.ite(&Term::int(1), &zero),
                    _ => zero.lt(term),
                },
            );
        }
        terms
    }
}
