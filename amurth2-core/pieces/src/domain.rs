//! A domain as an entry describes it, and the questions about its values that a network answers.

use core::cell::RefCell;
use core::ops::ControlFlow;

use crate::back::Move;
use crate::cases::{self, Splitter};
use crate::formula::{Expr, Frame, Ids, MOST_OBSERVED, Scope};
use crate::int::Int;
use crate::network::{Id, MOST_SPLITS, Network, Node, Role};
use crate::operator::{Op, Word};
use crate::piece::Piece;
use crate::results::Results;

/// The most splits that go to comparing a proposal with the results, or with another.
const TEST_SPLITS: usize = 16;
/// The splits of one search, times the nodes of its network, are at most this.
const WORK: usize = 16_384;

/// A formula that is true or false.
pub type Test<'a> = &'a dyn for<'v> Fn(Scope<'v>) -> Expr<'v>;
/// Formulas that are stated through their [`Scope`].
pub type Steps<'a> = &'a dyn for<'v> Fn(Scope<'v>);

pub type Domain = Description<'static>;

#[derive(Clone, Copy)]
pub struct Description<'a> {
    /// The type of each scalar in a concrete value.
    pub member: &'a [Word],
    /// Assumes that those scalars make up a value, and observes the quantities that γ reads.
    pub observe: Steps<'a>,
    /// A value stands for what all its parts do. No two share a field.
    pub parts: &'a [Part<'a>],
    /// Answers the fields of a value that stands for nothing.
    pub bottom: Option<Steps<'a>>,
    pub wanted: Wanted,
}

/// Some fields of a domain, and all that γ and the invariant say of them.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub fields: &'a [usize],
    pub gamma: Test<'a>,
    pub valid: Option<Test<'a>>,
    /// The way back: how to propose values for these fields.
    pub back: &'a [Move<'a>],
}

/// What the way back has a use for, besides bounds. No case is split for the sake of anything else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wanted {
    pub bits: bool,
    pub step: bool,
    pub gaps: bool,
}

/// The nodes of what a domain observes of one concrete value.
pub struct Observed {
    pub quantities: Ids,
    pub conditions: Ids,
}

impl Observed {
    pub fn pairs(&self) -> impl Iterator<Item = (Id, Id)> {
        self.conditions.iter().zip(self.quantities.iter())
    }

    /// Their pieces in the current case, and a bit for each that is absent.
    pub fn row(&self, nodes: &[Node]) -> ([Piece; MOST_OBSERVED], u16) {
        let (mut row, mut absent) = ([Piece::FALSE; MOST_OBSERVED], 0);
        for (index, (condition, id)) in self.pairs().enumerate().take(MOST_OBSERVED) {
            row[index] = nodes[id].piece;
            absent |= u16::from(nodes[condition].piece == Piece::FALSE) << index;
        }
        (row, absent)
    }
}

/// A domain, and a network in which to reason about it.
#[derive(Clone, Copy)]
pub struct Region<'a> {
    pub network: &'a RefCell<Network>,
    pub domain: &'a Description<'a>,
}

/// Building.
impl<'a> Region<'a> {
    /// Adds an unknown concrete value to the network.
    pub(crate) fn member(self) -> (Ids, Observed) {
        let unknown = |word: &Word| self.network.borrow_mut().unknown(*word);
        let member = self.domain.member.iter().map(unknown).collect();
        (member, self.observe(member))
    }

    /// Requires `member` to be a value of the concrete type.
    pub(crate) fn observe(self, member: Ids) -> Observed {
        for (id, word) in member.iter().zip(self.domain.member) {
            let fits = self.network.borrow_mut().apply(Op::Fits(*word), [id; 3]);
            self.require(fits);
        }
        let frame = Frame::new(self.network, Ids::NONE, member);
        (self.domain.observe)(frame.scope());
        Observed {
            quantities: frame.answers.get(),
            conditions: frame.conditions.get(),
        }
    }

    pub(crate) fn frame(self, part: &Part, value: &[Int], member: Ids) -> Frame<'a> {
        let numbers = part.fields.iter().filter_map(|&field| value.get(field));
        let fields = numbers.map(|n| self.network.borrow_mut().constant(*n));
        Frame::new(self.network, fields.collect(), member)
    }

    /// Requires that `member` lies in each of these parts of `value`. Answers whether it might not.
    pub(crate) fn inside(self, parts: &[Part], value: &[Int], member: Ids) -> bool {
        parts.iter().fold(false, |is_bounded, part| {
            let id = (part.gamma)(self.frame(part, value, member).scope()).id;
            self.require(id);
            is_bounded || *self.network.borrow().piece(id) != Piece::TRUE
        })
    }

    pub(crate) fn outside(self, part: &Part, value: &[Int], member: Ids) {
        self.require((!(part.gamma)(self.frame(part, value, member).scope())).id);
    }

    fn require(self, id: Id) {
        self.network.borrow_mut().require(id, Role::Condition);
    }

    pub(crate) fn clear(self) {
        self.network.borrow_mut().clear();
    }

    /// Starts a network of the members of some parts of `value`.
    pub(crate) fn members_of(self, parts: &[Part], value: &[Int]) -> (Ids, Observed) {
        self.clear();
        let (member, observed) = self.member();
        self.inside(parts, value, member);
        (member, observed)
    }
}

/// Questions. Each `true` is certain, and a `false` may only mean that the rules cannot tell.
impl Region<'_> {
    /// Adds rows that hold what is `observed` in each solution of the network.
    pub(crate) fn collect(self, observed: &Observed, results: &mut Results) {
        let network = &mut *self.network.borrow_mut();
        if network.start().and_then(|()| network.sharpen()).is_none() {
            return;
        }
        let most = WORK / network.nodes().len().max(1);
        let _ = network.explore(
            &[],
            most,
            &mut (Splitter::new(self.domain.wanted), results),
            |(splitter, results), network| splitter.choose(network, observed, results),
            |(_, results), network| {
                let (row, absent) = observed.row(network.nodes());
                results.add(&row[..observed.quantities.iter().len()], absent);
                ControlFlow::Continue(())
            },
        );
    }

    /// Adds rows that hold the members of `value`. This is the *view*.
    pub fn view(self, value: &[Int], results: &mut Results) {
        self.collect(&self.members_of(self.domain.parts, value).1, results);
    }

    /// Adds a row for the concrete value with these scalars.
    pub fn point(self, scalars: &[Int], results: &mut Results) {
        self.clear();
        let constant = |n: &Int| self.network.borrow_mut().constant(*n);
        self.collect(
            &self.observe(scalars.iter().map(constant).collect()),
            results,
        );
    }

    pub fn is_valid(self, part: &Part, value: &[Int]) -> bool {
        self.clear();
        part.valid.is_none_or(|valid| {
            let id = valid(self.frame(part, value, Ids::NONE).scope()).id;
            *self.network.borrow().piece(id) == Piece::TRUE
        })
    }

    /// Whether a part of `value` holds the concrete value with these scalars.
    pub fn holds(self, part: &Part, value: &[Int], scalars: &[Int]) -> bool {
        self.clear();
        let constant = |n: &Int| self.network.borrow_mut().constant(*n);
        let frame = self.frame(part, value, scalars.iter().map(constant).collect());
        let id = (part.gamma)(frame.scope()).id;
        *self.network.borrow().piece(id) == Piece::TRUE
    }

    /// Whether a part of `value` holds every result.
    pub fn covers(self, part: &Part, value: &[Int], results: &Results) -> bool {
        self.clear();
        let (member, observed) = self.member();
        self.outside(part, value, member);
        let network = &mut *self.network.borrow_mut();
        let mut given = [(0, Piece::FALSE); MOST_OBSERVED];
        network.start().is_none()
            || results.rows().all(|row| {
                let pairs = observed.quantities.iter().zip(row.iter().copied());
                let count = (given.iter_mut().zip(pairs)).fold(0, |count, (slot, pair)| {
                    *slot = pair;
                    count + 1
                });
                has_no_solution(network, &given[..count], TEST_SPLITS)
            })
    }

    pub fn is_empty(self, value: &[Int]) -> bool {
        self.members_of(self.domain.parts, value);
        self.is_unsolvable(MOST_SPLITS)
    }

    /// Whether `outer` holds every member of `inner`.
    pub fn is_within(self, inner: &[Int], outer: &[Int]) -> bool {
        self.domain.parts.iter().all(|part| {
            self.outside(part, outer, self.members_of(self.domain.parts, inner).0);
            self.is_unsolvable(MOST_SPLITS)
        })
    }

    /// The same, of one part of each.
    pub fn is_part_within(self, part: &Part, inner: &[Int], outer: &[Int]) -> bool {
        self.outside(part, outer, self.members_of(&[*part], inner).0);
        self.is_unsolvable(TEST_SPLITS)
    }

    /// Roughly how many members `value` has.
    pub fn size(self, value: &[Int]) -> Int {
        let (member, _) = self.members_of(self.domain.parts, value);
        let (network, mut size) = (&mut *self.network.borrow_mut(), Int::ZERO);
        if network.start().is_some() {
            let choose = |_: &mut Int, network: &mut Network| cases::toward_count(network);
            let _ = network.explore(&[], TEST_SPLITS, &mut size, choose, |size, network| {
                let counts = member.iter().map(|id| network.piece(id).count());
                *size =
                    *size + counts.fold(Int::ONE, |a, b| if a.bits() < 200 { a * b } else { a });
                ControlFlow::Continue(())
            });
        }
        size
    }

    fn is_unsolvable(self, most: usize) -> bool {
        let network = &mut *self.network.borrow_mut();
        network.start().is_none() || has_no_solution(network, &[], most)
    }
}

fn has_no_solution(network: &mut Network, given: &[(Id, Piece)], most: usize) -> bool {
    let choose = |(): &mut (), network: &mut Network| cases::toward_emptiness(network);
    let stop = |(): &mut (), _: &mut Network| ControlFlow::Break(());
    (network.explore(given, most, &mut (), choose, stop)).is_continue()
}
