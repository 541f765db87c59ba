//! Building, meeting, joining and comparing pieces, against brute force.

use fastrand::Rng;
use num_bigint::BigInt;

use super::samples::{Facts, Sample, Vec, assert_well_formed, big, holds, int, landmark, pick};
use crate::piece::Piece;

const ROUNDS: usize = 2000;

#[test]
fn a_new_piece_has_just_the_members_of_its_facts() {
    let random = &mut Rng::with_seed(2);
    for _ in 0..ROUNDS {
        let centre = landmark(random);
        let facts = Facts::near(random, &centre);
        let (piece, (members, others)) = (Piece::new(facts.0, facts.1, facts.2), facts.census());
        assert_well_formed(piece);
        assert!(members.iter().all(|n| holds(piece, n)), "{facts:?}");
        if let Some(piece) = piece.filter(|piece| *piece != Piece::ANY) {
            assert!(!others.iter().any(|n| holds(Some(piece), n)), "{facts:?}");
            assert!(members.iter().all(|n| piece.holds(int(n))), "{facts:?}");
            assert!(!others.iter().any(|n| piece.holds(int(n))), "{facts:?}");
            assert!(big(piece.count()) >= members.len().into(), "{facts:?}");
        }
    }
}

#[test]
fn meet_join_and_order_lose_no_member() {
    let (random, mut orders) = (&mut Rng::with_seed(3), 0);
    for _ in 0..ROUNDS {
        let a = Sample::any(random);
        let centre = pick(random, &a.members);
        let b = Sample::around(random, &centre);
        let (met, joined) = (a.piece.meet(&b.piece), Some(a.piece.join(&b.piece)));
        assert_well_formed(met);
        assert_well_formed(joined);
        let is_within = a.piece.is_within(&b.piece);
        orders += usize::from(is_within);
        for n in a.members.iter().chain(&b.members) {
            let (in_a, in_b) = (holds(Some(a.piece), n), holds(Some(b.piece), n));
            assert!(holds(joined, n), "{n} in {a:?} or {b:?}");
            assert!(!(in_a && in_b) || holds(met, n), "{n} in {a:?} and {b:?}");
            assert!(!(in_a && is_within) || in_b, "{n} in {a:?} within {b:?}");
        }
    }
    assert!(orders > ROUNDS / 20);
}

#[test]
fn cutting_a_piece_loses_no_member() {
    let random = &mut Rng::with_seed(4);
    for _ in 0..ROUNDS {
        let Sample { piece, members } = Sample::any(random);
        let small = Vec::from_iter(members.iter().filter(|n| n.bits() <= 271));
        let at = small
            .first()
            .map_or(BigInt::ZERO, |_| pick(random, &small) + random.i32(-1..2));
        let (lower, upper) = (piece.at_most(int(&at)), piece.at_least(int(&at) + 1));
        assert_well_formed(lower);
        assert_well_formed(upper);
        for n in &members {
            assert!(
                holds(if *n <= at { lower } else { upper }, n),
                "{piece:?} at {at}"
            );
        }
    }
}
