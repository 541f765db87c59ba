//! Where to split a case, and when to stop. Any choice is sound.
//!
//! A *witness* is a solution, found by running the network on the ends of the unknowns. A fact that
//! witnesses reach cannot be improved, so a case with only such facts is not split.

use crate::domain::{Observed, Wanted};
use crate::formula::MOST_OBSERVED;
use crate::int::{Int, low, power};
use crate::network::{Cut, Id, Network, Node, Role};
use crate::operator::{Gate, Op, truth};
use crate::piece::{Piece, either};
use crate::results::Results;
use crate::rules::bits;

/// A node with at most this many values is taken apart before a larger one is halved.
const FEW: i32 = 16;
/// How often an end of the results is cut off, in the hope of a witness for it.
const PROBES: usize = 4;

/// The search for the results of an operation.
pub struct Splitter {
    wanted: Wanted,
    /// For each quantity, the join of its values in the witnesses.
    witnessed: Hulls,
    probes: usize,
}

type Hulls = [Option<Piece>; MOST_OBSERVED];

impl Splitter {
    pub fn new(wanted: Wanted) -> Self {
        Self {
            wanted,
            witnessed: [None; MOST_OBSERVED],
            probes: 0,
        }
    }

    pub fn choose(&mut self, network: &mut Network, of: &Observed, known: &Results) -> Option<Cut> {
        let nodes = network.nodes();
        if let Some(open) = (of.conditions.iter()).find(|&id| is_open(&nodes[id])) {
            return Some(cut(open, Int::ZERO));
        }
        mark(nodes, of.quantities.iter());
        if self.wanted.gaps {
            if known.hold(&of.row(nodes).0[..of.quantities.iter().len()]) {
                return None;
            } else if let Some(cut) = branch(nodes).or_else(|| scatter(nodes)) {
                return Some(cut);
            }
            // Each run of results has ends of its own.
            self.witnessed = [None; MOST_OBSERVED];
        }
        for corner in 0..corners(nodes) {
            if self.doubt(nodes, of, known).is_none() {
                return None;
            } else if is_witness(nodes, corner) {
                self.note(nodes, of);
            }
        }
        let doubt = self.doubt(nodes, of, known)?;
        branch(nodes).or_else(|| {
            self.probes += 1;
            (doubt.filter(|_| self.probes <= PROBES)).or_else(|| halve(nodes))
        })
    }

    fn note(&mut self, nodes: &[Node], of: &Observed) {
        for (hull, (condition, id)) in self.witnessed.iter_mut().zip(of.pairs()) {
            let value = nodes[id].trial;
            if nodes[condition].trial != 0 && !hull.is_some_and(|hull| hull.holds(value)) {
                *hull = either(*hull, Some(Piece::point(value)));
            }
        }
    }

    /// `None` if each wanted fact has its witnesses. Otherwise a cut of an end that has none, if any.
    fn doubt(&self, nodes: &[Node], of: &Observed, known: &Results) -> Option<Option<Cut>> {
        let mut doubt = None;
        for (quantity, (condition, id)) in of.pairs().enumerate() {
            let piece = &nodes[id].piece;
            if nodes[condition].piece == Piece::FALSE {
                continue;
            }
            let Some(Some(hull)) = self.witnessed.get(quantity) else {
                return Some(None);
            };
            let goes_on = |n: Int| self.wanted.gaps && known.column(quantity).any(|p| p.holds(n));
            if piece.hi() > hull.hi() && !goes_on(piece.hi() + 1) {
                let end = cut(id, piece.hi() - 1);
                let takes_upper_first = true;
                return Some(is_open(&nodes[id]).then_some(Cut {
                    takes_upper_first,
                    ..end
                }));
            } else if piece.lo() < hull.lo() && !goes_on(piece.lo() - 1) {
                return Some(is_open(&nodes[id]).then_some(cut(id, piece.lo())));
            }
            let joined = hull.join(piece);
            if self.wanted.bits && bits::join(joined.bits, hull.bits) != hull.bits
                || self.wanted.step && joined.class.modulus != hull.class.modulus
            {
                doubt = Some(None);
            }
        }
        doubt
    }
}

/// A split that helps to show that a case is empty. There is none once a witness shows that it is not.
pub fn toward_emptiness(network: &mut Network) -> Option<Cut> {
    let nodes = network.nodes();
    mark(nodes, [].into_iter());
    if (0..corners(nodes)).any(|corner| is_witness(nodes, corner)) {
        return None;
    }
    branch(nodes).or_else(|| halve(nodes))
}

/// A split that leaves simpler shapes to count.
pub fn toward_count(network: &mut Network) -> Option<Cut> {
    mark(network.nodes(), [].into_iter());
    branch(network.nodes())
}

fn cut(node: Id, at: Int) -> Cut {
    Cut {
        node,
        at,
        takes_upper_first: false,
    }
}

fn is_open(node: &Node) -> bool {
    node.piece.single().is_none() && !node.piece.is_any()
}

/// Marks the nodes on which the conditions and `outputs` still depend.
fn mark(nodes: &mut [Node], outputs: impl Iterator<Item = Id>) {
    for node in nodes.iter_mut() {
        node.matters = node.role == Role::Condition;
    }
    outputs.for_each(|id| nodes[id].matters = true);
    for id in (0..nodes.len()).rev() {
        let (op, [a, b, c]) = (nodes[id].op, nodes[id].operands);
        if !nodes[id].matters || op.arity() == 0 {
            continue;
        }
        let holds = |id: Id| truth(&nodes[id].piece);
        let needed = match op {
            Op::And | Op::Or if holds(a) == Some(op == Op::Or) => [a; 3],
            Op::And | Op::Or if holds(b) == Some(op == Op::Or) => [b; 3],
            Op::Ite if holds(a) == Some(true) => [a, b, b],
            Op::Ite if holds(a) == Some(false) => [a, c, c],
            _ => [a, b, c],
        };
        needed.into_iter().for_each(|id| nodes[id].matters = true);
    }
}

/// The first place at which the formulas themselves have cases: an `||`, an `if`, a hole or a wrap.
fn branch(nodes: &[Node]) -> Option<Cut> {
    let at_node = |node: &Node| {
        let [a, b, _] = node.operands;
        let (x, y) = (&nodes[a].piece, &nodes[b].piece);
        // The operand passes `least + size` once or twice.
        let at_wrap = |least: Int, size: Int| {
            let end = x.lo() - (x.lo() - least).rem_euclid(size) + size - 1;
            let is_short = x.hi() <= end + size + size;
            (is_open(node) && end < x.hi() && is_short).then(|| cut(a, end))
        };
        let at_hole = |id: Id, hole: &Piece| {
            let hole = hole.single().filter(|&n| nodes[id].piece.holds(n))?;
            is_open(&nodes[id]).then(|| cut(id, hole))
        };
        match node.op {
            _ if !node.matters || x.is_any() => None,
            Op::And | Op::Or if !is_open(node) && is_open(&nodes[a]) && is_open(&nodes[b]) => {
                Some(cut(a, Int::ZERO))
            }
            Op::Ite if is_open(&nodes[a]) => Some(cut(a, Int::ZERO)),
            Op::Eq if node.piece == Piece::FALSE => at_hole(a, y).or_else(|| at_hole(b, x)),
            Op::Wrap(word) => at_wrap(word.least(), word.size()),
            Op::Rem(_) => at_wrap(Int::ZERO, y.single().filter(|n| *n > 0)?),
            Op::Power if is_open(&nodes[a]) => Some(middle(nodes, a)),
            _ => None,
        }
    };
    nodes.iter().find_map(at_node)
}

/// Takes a case apart, if that gives few enough values to show each gap between them.
fn scatter(nodes: &[Node]) -> Option<Cut> {
    let open = || (0..nodes.len()).filter(|&id| nodes[id].matters && is_open(&nodes[id]));
    let unknowns = || open().filter(|&id| nodes[id].op == Op::Unknown);
    let capped = |n: Int| n.min(Int::from(FEW + 1));
    let count = unknowns().fold(Int::ONE, |n, id| {
        capped(n * capped(nodes[id].piece.count()))
    });
    let mut rests = open().filter(|&id| is_small_part(nodes, id));
    let first = (unknowns().next().filter(|_| count <= FEW))
        .or_else(|| rests.next())
        .or_else(|| open().find_map(|id| shuffled(nodes, id)))?;
    Some(middle(nodes, first))
}

/// The operand that a node's `^` with a constant scatters. An aligned block of numbers stays whole.
fn shuffled(nodes: &[Node], id: Id) -> Option<Id> {
    let (op, [a, b, _]) = (nodes[id].op, nodes[id].operands);
    let (operand, other) = if is_open(&nodes[a]) { (a, b) } else { (b, a) };
    let piece = &nodes[operand].piece;
    let is_block = || {
        let size = piece.hi() - piece.lo() + 1;
        size.to_u128().is_some_and(u128::is_power_of_two) && piece.lo().rem_euclid(size) == 0
    };
    let is_by_constant = op == Op::Bitwise(Gate::Xor) && nodes[other].piece.single().is_some();
    (is_by_constant && is_open(&nodes[operand]) && !is_block()).then_some(operand)
}

/// Whether a node is a remainder or some bits, with few values.
fn is_small_part(nodes: &[Node], id: Id) -> bool {
    matches!(nodes[id].op, Op::Rem(_) | Op::Bitwise(_)) && nodes[id].piece.count() <= FEW
}

/// The rules are at their best on a known operand. So an unknown with few values goes first.
fn halve(nodes: &[Node]) -> Option<Cut> {
    let is_candidate =
        |&id: &Id| nodes[id].op == Op::Unknown && nodes[id].matters && is_open(&nodes[id]);
    let counted = (0..nodes.len()).filter(is_candidate);
    let counted = counted.map(|id| (nodes[id].piece.count(), id));
    let (fewest, most) = (counted.clone().min()?, counted.max()?);
    Some(middle(
        nodes,
        if fewest.0 <= FEW { fewest.1 } else { most.1 },
    ))
}

/// At zero, or else at the highest bit in which the ends differ.
fn middle(nodes: &[Node], id: Id) -> Cut {
    let (lo, hi) = (nodes[id].piece.lo(), nodes[id].piece.hi());
    let at = match (low(lo) ^ low(hi)).checked_ilog2() {
        _ if lo < 0 && hi >= 0 => Int::ZERO,
        Some(bit) => hi - hi.rem_euclid(power(bit)),
        None => hi,
    };
    cut(id, at - 1)
}

/// How many choices of the unknowns are tried: each mix of ends, and then one step inward.
pub fn corners(nodes: &[Node]) -> usize {
    let is_free = |node: &&Node| node.op == Op::Unknown && is_open(node);
    let free = nodes.iter().filter(is_free).count().min(3);
    (1 << free) + free
}

/// Runs the network on one choice of the unknowns, and leaves each node's value in its `trial`.
pub fn is_witness(nodes: &mut [Node], corner: usize) -> bool {
    let ends = 1 << (corners(nodes).ilog2());
    let mut free = 0;
    for id in 0..nodes.len() {
        let Node { op, piece, .. } = &nodes[id];
        let [a, b, c] = nodes[id].operands;
        let value = match op {
            Op::Constant => continue,
            Op::Unknown if !is_open(&nodes[id]) => piece.lo(),
            Op::Unknown => {
                let place = free % 3;
                free += 1;
                match corner.checked_sub(ends) {
                    None if corner >> place & 1 == 1 => piece.hi(),
                    Some(stepping) if stepping == place => {
                        (piece.at_least(piece.lo() + 1)).map_or(piece.hi(), |rest| rest.lo())
                    }
                    _ => piece.lo(),
                }
            }
            Op::Mul if nodes[a].trial.bits() + nodes[b].trial.bits() > 300 => return false,
            _ => op.evaluate(nodes[a].trial, nodes[b].trial, nodes[c].trial),
        };
        nodes[id].trial = value;
        if value == 0 && nodes[id].role == Role::Condition {
            return false;
        }
    }
    true
}
