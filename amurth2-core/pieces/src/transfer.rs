//! What an entry calls: a transformer, σ, and the methods of a lattice.
//!
//! Each takes valid values, and returns one. A `start` must hold all that the answer must, and is
//! the answer if nothing tighter is found.

use core::cell::RefCell;

use crate::back::{Normalize, Way, way_back};
use crate::domain::{Description, Domain, Region, Steps};
use crate::fields::{Fields, Numbers};
use crate::formula::{Frame, Ids};
use crate::network::{Network, with_network};
use crate::results::Results;

/// An abstract input.
pub struct Argument<'a> {
    pub value: Numbers,
    pub domain: Description<'a>,
}

pub fn argument<T: Fields>(value: &T, domain: Domain) -> Argument<'static> {
    let value = Numbers::of(value);
    Argument { value, domain }
}

/// A value that holds what `operation` answers, on any members of `args` that it assumes nothing
/// false of.
pub fn transform<T: Fields>(args: &[Argument], output: Domain, start: T, operation: Steps) -> T {
    run(&output, start, |region, normalize, start| {
        transformed(region, normalize, start, args, operation)
    })
}

/// A value with the same members as `a`.
pub fn reduce<T: Fields + Copy>(a: &T, domain: Domain) -> T {
    run(&domain, *a, reduced)
}

/// A value that holds `x`.
pub fn constant<T: Fields, X: Fields>(x: &X, domain: Domain, start: T) -> T {
    run(&domain, start, |region, normalize, start| {
        let add = |results: &mut Results| region.point(&Numbers::of(x), results);
        back(region, normalize, start, &[], add)
    })
}

/// A value that holds the members of both.
pub fn join<T: Fields>(a: &T, b: &T, domain: Domain, start: T) -> T {
    run(&domain, start, |region, normalize, start| {
        joined(region, normalize, start, [&Numbers::of(a), &Numbers::of(b)])
    })
}

/// A value that holds their common members.
pub fn meet<T: Fields + Copy>(a: &T, b: &T, domain: Domain) -> T {
    run(&domain, *a, |region, normalize, a| {
        met(region, normalize, [a, &Numbers::of(b)])
    })
}

/// True only if `a` has no member.
pub fn is_bottom<T: Fields>(a: &T, domain: Domain) -> bool {
    let (a, domain) = (Numbers::of(a), &domain);
    with_network(|network| Region { network, domain }.is_empty(&a)) == Some(true)
}

/// True only if `b` holds every member of `a`.
pub fn leq<T: Fields>(a: &T, b: &T, domain: Domain) -> bool {
    let (a, b, domain) = (Numbers::of(a), Numbers::of(b), &domain);
    a == b || with_network(|network| Region { network, domain }.is_within(&a, &b)) == Some(true)
}

fn run<T: Fields>(
    domain: &Description,
    start: T,
    work: impl Fn(Region, Normalize, &Numbers) -> Numbers,
) -> T {
    let normalize = |numbers: &Numbers| Some(Numbers::of(&numbers.value::<T>()?));
    let numbers = Numbers::of(&start);
    let work = |network: &RefCell<Network>| work(Region { network, domain }, &normalize, &numbers);
    with_network(work).and_then(|n| n.value()).unwrap_or(start)
}

pub fn transformed(
    output: Region,
    normalize: Normalize,
    start: &Numbers,
    args: &[Argument],
    operation: Steps,
) -> Numbers {
    let (_, result) = stated(output, args, operation);
    let is_bounded = output.inside(output.domain.parts, start, result);
    let add = |results: &mut Results| output.collect(&output.observe(result), results);
    // Top is no use as a hint, and most operations start from it.
    let hints = if is_bounded { &[start][..] } else { &[] };
    back(output, normalize, start, hints, add)
}

/// Starts a network of the operation on members of `args`. Answers their scalars, and the result's.
pub fn stated(output: Region, args: &[Argument], operation: Steps) -> (Ids, Ids) {
    output.clear();
    let mut members = Ids::NONE;
    for Argument { value, domain } in args {
        let region = Region { domain, ..output };
        let (member, _) = region.member();
        region.inside(domain.parts, value, member);
        member.iter().for_each(|id| members.push(id));
    }
    let frame = Frame::new(output.network, Ids::NONE, members);
    operation(frame.scope());
    (members, frame.answers.get())
}

pub fn reduced(region: Region, normalize: Normalize, a: &Numbers) -> Numbers {
    let results = &mut Results::new(region.domain.wanted.gaps);
    region.view(a, results);
    let way = Way {
        region,
        results,
        normalize,
        best: *a,
        only_shrinks: true,
    };
    way_back(way, &[])
}

pub fn joined(region: Region, normalize: Normalize, top: &Numbers, both: [&Numbers; 2]) -> Numbers {
    // The order of the arguments must not choose among equally good answers.
    let [a, b] = both;
    let [a, b] = if **a <= **b { [a, b] } else { [b, a] };
    let start = match () {
        () if a == b || region.is_within(b, a) => a,
        () if region.is_within(a, b) => b,
        () => top,
    };
    back(region, normalize, start, &[a, b], |results| {
        region.view(a, results);
        region.view(b, results);
    })
}

pub fn met(region: Region, normalize: Normalize, both: [&Numbers; 2]) -> Numbers {
    let [a, b] = both;
    let [a, b] = if **a <= **b { [a, b] } else { [b, a] };
    let (member, observed) = region.members_of(region.domain.parts, a);
    region.inside(region.domain.parts, b, member);
    let add = |results: &mut Results| region.collect(&observed, results);
    back(region, normalize, a, &[a, b], add)
}

fn back(
    region: Region,
    normalize: Normalize,
    start: &Numbers,
    hints: &[&Numbers],
    add: impl FnOnce(&mut Results),
) -> Numbers {
    let results = &mut Results::new(region.domain.wanted.gaps);
    add(results);
    let way = Way {
        region,
        results,
        normalize,
        best: *start,
        only_shrinks: false,
    };
    way_back(way, hints)
}
