//! Draws an answer above the best one: as known bits where those differ, or on a number line.

use amurth2_ir::spec::Scalar;
use amurth2_pieces::engine::Piece;
use amurth2_pieces::{Int, Numbers};

use super::members;
use crate::floor::contest::Arena;
use crate::floor::layout::big;

const LABELS: [&str; 2] = ["answer", "best"];
/// How many numbers a line shows.
const WINDOW: i32 = 56;

/// `None` unless the members are integers. `excluded` is a member of the first value only.
pub fn draw(arena: &Arena, values: [&Numbers; 2], excluded: &[Int]) -> Option<String> {
    let [leaf] = &arena.model.member.leaves[..] else {
        return None;
    };
    let Scalar::Int(ty) = leaf.scalar else {
        return None;
    };
    let hulls = [
        members::hull(arena, values[0])?,
        members::hull(arena, values[1])?,
    ];
    let bits = hulls.each_ref().map(|hull| known_bits(hull, ty.bits));
    if arena.model.wanted.bits && bits[0] != bits[1] {
        return Some(labelled(bits));
    }
    let (least, greatest) = arena.model.member.ends[0];
    let window = |centre: Int| {
        let first = (centre - WINDOW / 2).clamp(least, greatest - WINDOW + 1);
        Vec::from_iter((0..WINDOW).map(|offset| first + offset))
    };
    let holds = |side: usize, n: Int| arena.holds(values[side], &[n]);
    let tells = |window: &Vec<Int>| {
        window.iter().any(|&n| holds(1, n)) && window.iter().any(|&n| holds(0, n) && !holds(1, n))
    };
    let (lo, hi) = (hulls[1].lo(), hulls[1].hi());
    let mut windows = [(lo + hi) / Int::new(2), lo, hi].map(window).into_iter();
    let window = windows.find(tells).unwrap_or_else(|| window(excluded[0]));
    let (first, last) = (window[0], window[window.len() - 1]);
    let lines = [0, 1].map(|side| {
        let marks = window
            .iter()
            .map(|&n| if holds(side, n) { '#' } else { '.' });
        let left = if hulls[side].lo() < first { '<' } else { ' ' };
        let right = if hulls[side].hi() > last { ">" } else { "" };
        format!("{left}{}{right}", String::from_iter(marks))
    });
    let (first, last) = (big(first).to_string(), big(last).to_string());
    let gap = window.len().saturating_sub(first.len()).max(last.len() + 1);
    Some(format!("{:9}{first}{last:>gap$}\n{}", "", labelled(lines)))
}

/// From the highest, in bytes, with `?` for one that is not known.
fn known_bits(hull: &Piece, width: u32) -> String {
    let digit = |bit: u32| match (hull.bits.zeros >> bit & 1, hull.bits.ones >> bit & 1) {
        (1, _) => '0',
        (_, 1) => '1',
        _ => '?',
    };
    let byte = |index: u32| String::from_iter((8 * index..8 * index + 8).rev().map(digit));
    Vec::from_iter((0..width / 8).rev().map(byte)).join(" ")
}

fn labelled(lines: [String; 2]) -> String {
    let lines = LABELS.iter().zip(lines);
    Vec::from_iter(lines.map(|(label, line)| format!("{label:8}{line}"))).join("\n")
}
