//! The fields of a component whose γ divides by one of them, as a congruence's does.
//!
//! Such a modulus is ordered by divisibility. So where a bound is the `min` of small terms, a modulus
//! is the gcd of small terms, each a multiple of the distance between any two results.

use amurth2_ir::spec::{Argument, Op, Problem, Progression, Range, Sort, Term, TermMap, Value};
use num_integer::{Integer, gcd};

use super::Output;
use crate::search::Table;
use crate::search::bank::Bank;
use crate::search::default::vocabulary::{NUMBER, Vocabulary, combine, is_number};
use crate::search::landmarks::Landmarks;
use crate::search::word::{self, Word};

/// The largest term that a gcd may take.
const LARGEST: u32 = 4;
/// So many terms are kept that mend no row yet, since two may do so together.
const MOST_IDLE: usize = 12;

impl Output<'_, '_, '_> {
    pub(super) fn modulus(&mut self, leaf: usize) {
        let (zero, one) = (Term::int(0), Term::int(1));
        let distances = distances(self.fit.table);
        // A single result has the modulus 0, whatever the terms for the others give.
        let is_single = self.is_single();
        let singles = self.fit.table.columns().of(&is_single);
        let others =
            (distances.iter().zip(singles.iter())).map(|(d, single)| d.filter(|_| *single == 0));
        let mut modulus = self.common_divisor(&Vec::from_iter(others));
        let folded = is_single.ite(&zero, &modulus);
        let columns = self.fit.table.columns();
        let (before, after) = (columns.of(&modulus), columns.of(&folded));
        if (0..distances.len()).any(|row| distances[row].is_some() && before[row] != after[row]) {
            modulus = folded;
        }

        // 1 divides everything, so it stands in for a modulus that is too large, or may not be 0.
        let range = Range::of_all([&modulus])[&modulus].clone();
        if let Some(ty) = self.limits(leaf).and(self.leaves[leaf].scalar.storage())
            && !range.is_some_and(|range| range.within(ty))
        {
            modulus = modulus.unary(Op::Fits(ty)).ite(&modulus, &one);
        }
        let rows = self.fit.table.rows.iter().zip(&distances);
        let singles = rows.filter(|(_, distance)| **distance == Some(0));
        if singles
            .map(|(row, _)| row.best[self.index].value[leaf])
            .min()
            > Some(0)
        {
            modulus = modulus.binary(Op::Max, &one);
        }
        self.value.leaves[leaf] = modulus;
    }

    /// Sets a field that says where the progression lies, if any one result is enough to say it.
    pub(super) fn residue(&mut self, leaf: usize, modulus: usize) -> bool {
        let numbers = self.leaves.iter().filter(|leaf| is_number(leaf.scalar));
        if numbers.count() > self.unordered.len() {
            return false;
        }
        let (is_single, divisor) = (self.is_single(), &self.value.leaves[modulus]);
        let table = &mut *self.fit.table;
        let (problem, divisors) = (table.problem, table.columns().of(divisor));
        let mut origins = Vec::from_iter(problem.args.iter().map(origin));
        origins.extend(result_of_origins(problem));
        if let Some(least) = self.hulls.of_result().next() {
            let or_least = |origin: &Term| is_single.ite(&least.to_int(), origin);
            origins.extend(Vec::from_iter(origins.iter().map(or_least)));
        }
        let misses = |origin: &Term| {
            let origins = table.columns().of(origin);
            let gaps = table.rows.iter().zip(origins.iter()).map(|(row, origin)| {
                (row.results.leaf(0).next()).map(|result| word::add(result, -origin))
            });
            unsound(&Vec::from_iter(gaps), |row| divisors[row])
        };
        let Some(mut origin) = origins.into_iter().min_by_key(misses) else {
            return false;
        };
        let (least, columns) = (origin.binary(Op::RemEuclid, divisor), table.columns());
        if self.leaves[leaf].active == self.leaves[modulus].active
            && columns.of(&least) != columns.of(&origin)
        {
            origin = least;
        }
        self.value.leaves[leaf] = self.stored(leaf, &origin);
        true
    }

    /// That there is at most one result: its bounds meet, or else each argument has one member.
    fn is_single(&self) -> Term {
        if let [least, greatest] = &Vec::from_iter(self.hulls.of_result())[..] {
            return combine(Op::Le, greatest, least);
        }
        Term::all(self.fit.table.problem.args.iter().map(|arg| {
            (arg.domain.progression(&arg.input)).map_or(Term::bool(false), |own| own.is_single())
        }))
    }

    /// A term that divides each of `distances`, and is equal to as many as can be.
    fn common_divisor(&mut self, distances: &[Option<Word>]) -> Term {
        let problem = self.fit.table.problem;
        let mut moduli = Vec::from_iter(progressions(problem).map(|arg| arg.modulus));
        for arg in &problem.args {
            let own = arg.domain.progression(&arg.input);
            if let (Some(own), Some([least, greatest])) = (own, self.hulls.of_argument(arg)) {
                moduli.push(combine(Op::Le, greatest, least).ite(&Term::int(0), &own.modulus));
            }
        }
        let mut vocabulary = Vocabulary::new();
        vocabulary.add_atoms(moduli.clone());
        vocabulary.add_atoms(problem.args.iter().map(origin));
        let landmarks = Landmarks::of(&problem.result.leaves);
        vocabulary.add_landmarks(&landmarks);
        vocabulary.add_constants(landmarks.moduli.iter().copied());
        vocabulary.add_curves(&landmarks);

        let columns = self.fit.table.columns();
        let mut bank = Bank::new(vocabulary.grammar(), &[], columns);
        bank.grow(LARGEST, self.fit.work);
        let terms = (multiples(&bank, distances).into_iter()).map(|entry| bank.term(entry));
        let found = terms.reduce(|a, b| a.binary(Op::Gcd, &b));
        // Terms that fit the rows by chance must not displace a plain one that does as well.
        let faults = |modulus: &Term| {
            let column = columns.of(modulus);
            let is_loose = |&row: &usize| distances[row].is_some_and(|d| d != column[row].abs());
            let loose = (0..distances.len()).filter(is_loose).count();
            (unsound(distances, |row| column[row]), loose)
        };
        let plain = [Term::int(0), Term::int(1)].into_iter().chain(moduli);
        let best = plain
            .chain(found)
            .min_by_key(faults)
            .unwrap_or(Term::int(1));
        match columns.of(&best).iter().any(|word| *word < 0) {
            true => best.binary(Op::Max, &best.unary(Op::Neg)),
            false => best,
        }
    }
}

/// What may decide a variant, where the arguments are progressions.
pub(super) fn tests(problem: &Problem) -> Vec<Term> {
    let args = Vec::from_iter(progressions(problem));
    let mut tests = Vec::from_iter(args.iter().map(Progression::is_single));
    for (index, a) in args.iter().enumerate() {
        for b in &args[index + 1..] {
            tests.extend([a.meets(b), a.origin.equals(&b.origin)]);
        }
    }
    if !args.is_empty() {
        tests.push(problem.returns.substitute(&origins(problem)));
    }
    tests
}

/// The operation on the origin of each argument.
fn result_of_origins(problem: &Problem) -> Option<Term> {
    match &problem.result.leaves[..] {
        [result] if result.sort() == Sort::Int => Some(result.substitute(&origins(problem))),
        _ => None,
    }
}

fn origins(problem: &Problem) -> TermMap<Term> {
    let mut origins = TermMap::default();
    for arg in &problem.args {
        for (member, zero) in (arg.member.leaves.iter()).zip(Value::zero(&arg.member.ty).leaves) {
            let is_number = member.sort() == Sort::Int;
            origins.insert(member.clone(), if is_number { origin(arg) } else { zero });
        }
    }
    origins
}

fn origin(arg: &Argument) -> Term {
    match (
        arg.domain.progression(&arg.input),
        &arg.domain.components[0],
    ) {
        (Some(progression), _) => progression.origin,
        (None, first) => first.origin(&first.of(&arg.input)),
    }
}

fn progressions(problem: &Problem) -> impl Iterator<Item = Progression> {
    (problem.args.iter()).filter_map(|arg| arg.domain.progression(&arg.input))
}

/// On each row that has results, the gcd of their differences.
fn distances(table: &Table) -> Vec<Option<Word>> {
    let rows = table.rows.iter().map(|row| {
        let first = row.results.leaf(0).next()?;
        let differences = row.results.leaf(0).map(|result| word::add(result, -first));
        Some(differences.fold(0, gcd))
    });
    rows.collect()
}

/// On how many rows the `modulus` does not divide the distance.
fn unsound(distances: &[Option<Word>], modulus: impl Fn(usize) -> Word) -> usize {
    let misses = |&row: &usize| distances[row].is_some_and(|d| !d.is_multiple_of(&modulus(row)));
    (0..distances.len()).filter(misses).count()
}

/// A few entries whose gcd divides each of `distances`. Those that are most often a multiple of it,
/// and so lose nothing, are taken first.
fn multiples(bank: &Bank, distances: &[Option<Word>]) -> Vec<usize> {
    let column = |entry: usize| &bank.entries[entry].values;
    let left_by = |entries: &[usize]| {
        unsound(distances, |row| {
            (entries.iter()).fold(0, |modulus, &entry| gcd(modulus, column(entry)[row]))
        })
    };
    let mut entries = Vec::from_iter(bank.up_to(NUMBER, LARGEST));
    entries.sort_by_cached_key(|&entry| {
        let rows = column(entry).iter().zip(distances);
        rows.filter(|(word, distance)| distance.is_some_and(|d| !word.is_multiple_of(&d)))
            .count()
    });
    let (mut chosen, mut left) = (Vec::new(), left_by(&[]));
    for entry in entries {
        if left == 0 {
            break;
        }
        chosen.push(entry);
        match left_by(&chosen) {
            fewer if fewer < left || chosen.len() <= MOST_IDLE => left = fewer,
            _ => _ = chosen.pop(),
        }
    }
    for position in (0..chosen.len()).rev() {
        let fewer = [&chosen[..position], &chosen[position + 1..]].concat();
        if left_by(&fewer) == 0 {
            chosen = fewer;
        }
    }
    chosen
}
