//! The members of an abstract value: some of them, or all.

use amurth2_pieces::engine::{Piece, Results};
use amurth2_pieces::{Int, Numbers};

use crate::floor::contest::Arena;
use crate::floor::draw::{Draw, Point};

/// How many are drawn from each piece, after its corners.
const DRAWS: usize = 6;

/// Boxes that hold the members between them, each with a piece for every scalar.
fn boxes(arena: &Arena, value: &Numbers) -> Vec<Vec<Piece>> {
    let (results, width) = (&mut Results::new(true), arena.model.member.width());
    arena.region.view(value, results);
    results.rows().map(|row| row[..width].to_vec()).collect()
}

/// One piece that holds the first scalar of every member.
pub fn hull(arena: &Arena, value: &Numbers) -> Option<Piece> {
    let boxes = boxes(arena, value);
    let firsts = boxes.iter().filter_map(|pieces| pieces.first().copied());
    firsts.reduce(|a, b| a.join(&b))
}

/// Those of `points` that are members, in order.
fn kept(arena: &Arena, value: &Numbers, points: Vec<Numbers>) -> Vec<Point> {
    let normal = points
        .iter()
        .filter_map(|point| arena.model.member.normalized(point));
    let mut points = Vec::from_iter(normal.map(|point| point.to_vec()));
    points.sort();
    points.dedup();
    points.retain(|point| arena.holds(value, point));
    points
}

/// The ends, the members nearest to 0, and a few others.
pub fn some(arena: &Arena, value: &Numbers, draw: &mut Draw) -> Vec<Point> {
    let mut points = Vec::new();
    for pieces in boxes(arena, value) {
        for corner in 0..1_usize << pieces.len().min(2) {
            let end = |(place, piece): (usize, &Piece)| match corner >> (place % 2) & 1 {
                0 => piece.lo(),
                _ => piece.hi(),
            };
            points.push(pieces.iter().enumerate().map(end).collect());
        }
        for turn in 0..DRAWS {
            let inner = |piece: &Piece| {
                let from = match turn {
                    0 => Int::ZERO,
                    1 => piece.lo() + 1,
                    _ => piece.lo() + Int::from(draw.rng.u128(..)) % (piece.hi() - piece.lo() + 1),
                };
                piece.at_least(from).map_or(piece.hi(), |rest| rest.lo())
            };
            points.push(pieces.iter().map(inner).collect());
        }
    }
    kept(arena, value, points)
}

/// `None` if there may be more than `most`.
pub fn all(arena: &Arena, value: &Numbers, most: usize) -> Option<Vec<Point>> {
    let mut points = Vec::new();
    for pieces in boxes(arena, value) {
        let numbers = pieces.iter().map(|piece| {
            let next = |n: &Int| Some(piece.at_least(*n + 1)?.lo());
            let is_short = piece.single().is_some() || piece.count() <= Int::from(most);
            let numbers = is_short.then(|| std::iter::successors(Some(piece.lo()), next))?;
            Some(Vec::from_iter(numbers.take(most + 1).map(|n| vec![n])))
        });
        let tuples = tuples(
            &numbers.collect::<Option<Vec<_>>>()?,
            most.checked_sub(points.len())?,
        )?;
        points.extend(tuples.into_iter().map(Numbers::from_iter));
    }
    Some(kept(arena, value, points))
}

pub fn is_single(arena: &Arena, value: &Numbers) -> bool {
    all(arena, value, 4).is_some_and(|members| members.len() == 1)
}

/// Each way to take one point from every list, end to end. `None` if there are more than `most`.
pub fn tuples(lists: &[Vec<Point>], most: usize) -> Option<Vec<Point>> {
    lists.iter().try_fold(vec![Vec::new()], |tuples, list| {
        let longer = |tuple: &Point| Vec::from_iter(list.iter().map(|p| [&tuple[..], p].concat()));
        (tuples.len() * list.len() <= most).then(|| tuples.iter().flat_map(longer).collect())
    })
}
