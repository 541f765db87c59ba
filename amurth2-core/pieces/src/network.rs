//! A network of operators over unknown integers, and the cases into which it is split.
//!
//! A *solution* gives each unknown a value, such that every required node is true. All that is
//! done here keeps one invariant: in each solution of the current case, each node's value lies in
//! its piece. So a case in which some piece is empty has no solution.

use core::cell::RefCell;
use core::ops::ControlFlow;

use crate::int::Int;
use crate::operator::{Op, Word, truth};
use crate::piece::{Piece, either};

pub const MOST_NODES: usize = 1024;
/// The most splits in one search.
pub const MOST_SPLITS: usize = 128;
/// How often facts travel down the network and back up, in one case.
const ROUNDS: usize = 6;

pub type Id = usize;

#[derive(Clone, Copy)]
pub struct Node {
    pub op: Op,
    /// The first stands in for any that the operator lacks.
    pub operands: [Id; 3],
    /// In the current case.
    pub piece: Piece,
    pub role: Role,
    /// Room for `cases` to work in.
    pub trial: Int,
    pub matters: bool,
    /// Before any split.
    root: Piece,
    /// Whether the piece says more than the operands do, in this case and before any split.
    is_constrained: [bool; 2],
    /// When the piece last shrank, and when the operator's rules last ran.
    changed: u32,
    forwarded: u32,
    backwarded: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Step,
    /// Required, but true whatever the unknowns are.
    Lemma,
    Condition,
}

/// Two cases: a node is at most `at`, or it is greater.
#[derive(Clone, Copy)]
pub struct Cut {
    pub node: Id,
    pub at: Int,
    pub takes_upper_first: bool,
}

/// Nodes come after their operands.
pub struct Network<Nodes: ?Sized = [Node]> {
    len: usize,
    clock: u32,
    /// Once a node has found no room, nothing that was computed means anything.
    is_full: bool,
    nodes: Nodes,
}

/// Runs `work` on ever larger networks, all on the stack, until it fits one.
pub fn with_network<T>(mut work: impl FnMut(&RefCell<Network>) -> T) -> Option<T> {
    (with_nodes::<48, T>(&mut work))
        .or_else(|| with_nodes::<192, T>(&mut work))
        .or_else(|| with_nodes::<MOST_NODES, T>(&mut work))
}

/// `None` if `work` needs more than `N` nodes at once.
#[inline(never)]
pub fn with_nodes<const N: usize, T>(work: &mut dyn FnMut(&RefCell<Network>) -> T) -> Option<T> {
    // Unoptimized code copies a network at each move, and four copies overflow a thread's stack. A
    // constant is not moved, and one of zeros takes no room in the program.
    let network = const { empty::<N>() };
    let result = work(&network);
    let is_full = network.borrow().is_full;
    (!is_full).then_some(result)
}

const fn empty<const N: usize>() -> RefCell<Network<[Node; N]>> {
    RefCell::new(Network {
        len: 0,
        clock: 0,
        is_full: false,
        nodes: [Node::new(Op::Constant, [0; 3], Piece::BLANK); N],
    })
}

impl Node {
    const fn new(op: Op, operands: [Id; 3], piece: Piece) -> Self {
        Self {
            op,
            operands,
            piece,
            role: Role::Step,
            trial: piece.range.lo,
            matters: false,
            root: piece,
            is_constrained: [false; 2],
            changed: 0,
            forwarded: 0,
            backwarded: 0,
        }
    }
}

/// Building.
impl Network {
    pub fn clear(&mut self) {
        (self.len, self.clock) = (0, 0);
    }

    pub fn nodes(&mut self) -> &mut [Node] {
        &mut self.nodes[..self.len]
    }

    #[inline(always)]
    pub fn piece(&self, id: Id) -> &Piece {
        &self.nodes[id].piece
    }

    pub fn unknown(&mut self, word: Word) -> Id {
        self.push(Op::Unknown, [0; 3], word.all())
    }

    /// An unknown of any size.
    pub fn any(&mut self) -> Id {
        self.push(Op::Unknown, [0; 3], Piece::ANY)
    }

    pub fn constant(&mut self, n: Int) -> Id {
        let piece = Piece::point(n);
        if piece.is_any() {
            return self.any();
        }
        let is_same = |node: &Node| node.op == Op::Constant && node.trial == n;
        let known = self.nodes().iter().position(is_same);
        known.unwrap_or_else(|| self.push(Op::Constant, [0; 3], piece))
    }

    /// A node that equals `op` of `operands`. Equal formulas get one node, and so share their facts.
    pub fn apply(&mut self, op: Op, mut operands: [Id; 3]) -> Id {
        if op.is_commutative() && operands[0] > operands[1] {
            operands = [operands[1], operands[0], operands[1]];
        }
        if let Some(simpler) = self.simplified(op, operands) {
            return simpler;
        }
        let is_same = |node: &Node| node.op == op && node.operands == operands;
        if let Some(known) = self.nodes().iter().position(is_same) {
            return known;
        }
        let piece = self.forward(op, operands).unwrap_or(Piece::ANY);
        match piece.single() {
            Some(n) => self.constant(n),
            None => self.push(op, operands, piece),
        }
    }

    fn simplified(&mut self, op: Op, [a, b, c]: [Id; 3]) -> Option<Id> {
        let (x, y) = (self.piece(a).single(), self.piece(b).single());
        let without = |neutral: Int| match (x == Some(neutral), y == Some(neutral)) {
            (true, _) => Some(b),
            (_, true) => Some(a),
            _ => None,
        };
        match op {
            Op::Eq | Op::Le if a == b => Some(self.constant(Int::ONE)),
            Op::Sub if a == b => Some(self.constant(Int::ZERO)),
            Op::And | Op::Or | Op::Min | Op::Max if a == b => Some(a),
            Op::And | Op::Mul => without(Int::ONE),
            Op::Or | Op::Add => without(Int::ZERO),
            Op::Sub => (y == Some(Int::ZERO)).then_some(a),
            Op::Not => (self.nodes[a].op == Op::Not).then(|| self.nodes[a].operands[0]),
            Op::Ite => truth(self.piece(a)).map(|holds| if holds { b } else { c }),
            Op::Wrap(word) => word.holds(self.piece(a)).then_some(a),
            _ => None,
        }
    }

    pub fn require(&mut self, id: Id, role: Role) {
        self.nodes[id].role = role.max(self.nodes[id].role);
    }

    fn push(&mut self, op: Op, operands: [Id; 3], piece: Piece) -> Id {
        let Some(slot) = self.nodes.get_mut(self.len) else {
            self.is_full = true;
            return 0;
        };
        *slot = Node::new(op, operands, piece);
        self.len += 1;
        self.len - 1
    }
}

/// Narrowing. Each function answers `None` if the case turns out to have no solution.
impl Network {
    /// Ends the building, and finds what holds before any split.
    pub fn start(&mut self) -> Option<()> {
        for id in 0..self.len {
            if self.nodes[id].role != Role::Step {
                self.constrain(id, &Piece::TRUE)?;
            }
        }
        self.settle()?;
        self.keep();
        (!self.is_full).then_some(())
    }

    /// Narrows each `if` to what its branches give under their own conditions. That takes two cases
    /// for each, where splitting would double them.
    pub fn sharpen(&mut self) -> Option<()> {
        for id in 0..self.len {
            let Node { op, operands, .. } = self.nodes[id];
            if op != Op::Ite || self.nodes[operands[0]].root.single().is_some() {
                continue;
            }
            let [then, otherwise] = [Piece::TRUE, Piece::FALSE].map(|condition| {
                self.restart(&[(operands[0], condition)])?;
                self.settle()?;
                Some(*self.piece(id))
            });
            self.restart(&[(id, either(then, otherwise)?)])?;
            self.settle()?;
            self.keep();
        }
        Some(())
    }

    /// Shows `leaf` some cases that hold, between them, every solution within `given`. `choose` may
    /// split a case in any way, up to `most` times in all.
    pub fn explore<State>(
        &mut self,
        given: &[(Id, Piece)],
        most: usize,
        state: &mut State,
        choose: impl Fn(&mut State, &mut Self) -> Option<Cut>,
        leaf: impl Fn(&mut State, &mut Self) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        // Cases 2n + 1 and 2n + 2 are the halves of split n, which is kept beside the case it split.
        let mut splits = [None; MOST_SPLITS];
        let (mut case, mut count) = (0, 0);
        while case <= 2 * count {
            if self.enter(given, &splits, case).is_some() {
                let may_split = count < most.min(MOST_SPLITS);
                match may_split.then(|| choose(state, self)).flatten() {
                    Some(cut) => {
                        splits[count] = Some((case, cut));
                        count += 1;
                    }
                    None => leaf(state, self)?,
                }
            }
            case += 1;
        }
        ControlFlow::Continue(())
    }

    fn enter(
        &mut self,
        given: &[(Id, Piece)],
        splits: &[Option<(usize, Cut)>],
        mut case: usize,
    ) -> Option<()> {
        self.restart(given)?;
        while let Some((parent, cut)) = case.checked_sub(1).and_then(|n| splits[n / 2]) {
            let piece = self.piece(cut.node);
            let half = match (case % 2 == 1) == cut.takes_upper_first {
                true => piece.at_least(cut.at + 1)?,
                false => piece.at_most(cut.at)?,
            };
            self.constrain(cut.node, &half)?;
            case = parent;
        }
        self.settle()
    }

    /// Makes the current case the one that later cases start from.
    fn keep(&mut self) {
        self.clock = 0;
        for node in self.nodes() {
            (node.root, node.is_constrained[1]) = (node.piece, node.is_constrained[0]);
            (node.changed, node.forwarded, node.backwarded) = (0, 0, 0);
        }
    }

    fn restart(&mut self, given: &[(Id, Piece)]) -> Option<()> {
        self.clock = 0;
        for node in self.nodes() {
            if node.changed > 0 {
                (node.piece, node.is_constrained[0]) = (node.root, node.is_constrained[1]);
            }
            (node.changed, node.forwarded, node.backwarded) = (0, 0, 0);
        }
        (given.iter()).try_for_each(|(id, piece)| self.constrain(*id, piece))
    }

    fn settle(&mut self) -> Option<()> {
        for _ in 0..ROUNDS {
            let before = self.clock;
            for id in (0..self.len).rev() {
                self.run_backward(id)?;
            }
            for id in 0..self.len {
                self.run_forward(id)?;
            }
            if self.clock == before {
                break;
            }
        }
        Some(())
    }

    /// When an operand of the node last shrank.
    #[inline(always)]
    fn news(&self, id: Id) -> u32 {
        let [a, b, c] = self.nodes[id].operands;
        let changed = |id: Id| self.nodes[id].changed;
        changed(a).max(changed(b)).max(changed(c))
    }

    fn run_forward(&mut self, id: Id) -> Option<()> {
        let node = &self.nodes[id];
        if node.op.arity() > 0 && self.news(id) > node.forwarded {
            let piece = self.forward(node.op, node.operands)?;
            self.nodes[id].forwarded = self.clock;
            self.narrow(id, &piece)?;
        }
        Some(())
    }

    fn run_backward(&mut self, id: Id) -> Option<()> {
        let node = &self.nodes[id];
        if node.is_constrained[0] && self.news(id).max(node.changed) > node.backwarded {
            let (op, [a, b, c]) = (node.op, node.operands);
            for (side, operand) in [a, b, c].into_iter().enumerate().take(op.arity()) {
                if self.piece(operand).single().is_none() || op.is_logical() {
                    let operands = [self.piece(a), self.piece(b), self.piece(c)];
                    let piece = op.backward(side, self.piece(id), operands)?;
                    self.constrain(operand, &piece)?;
                }
            }
            self.nodes[id].backwarded = self.clock;
        }
        Some(())
    }

    fn forward(&self, op: Op, [a, b, c]: [Id; 3]) -> Option<Piece> {
        let (x, y) = (self.piece(a), self.piece(b));
        let piece = op.forward(x, y, self.piece(c))?;
        match op {
            Op::Mul if a == b => piece.at_least(Int::ZERO),
            _ => Some(piece),
        }
    }

    fn constrain(&mut self, id: Id, piece: &Piece) -> Option<()> {
        self.nodes[id].is_constrained[0] |= self.narrow(id, piece)?;
        Some(())
    }

    /// Whether the node's piece shrank.
    fn narrow(&mut self, id: Id, piece: &Piece) -> Option<bool> {
        let node = &mut self.nodes[id];
        if node.piece == *piece {
            return Some(false);
        }
        let met = node.piece.meet(piece)?;
        let has_shrunk = met != node.piece;
        if has_shrunk {
            self.clock += 1;
            (node.piece, node.changed) = (met, self.clock);
        }
        Some(has_shrunk)
    }
}
