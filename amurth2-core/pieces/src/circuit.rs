//! Formulas that are built once and run on many numbers. The synthesizer has a use for them.

use crate::formula::{Frame, Ids, Scope};
use crate::int::Int;
use crate::network::{Id, with_network};
use crate::operator::Op;

/// One step, which reads the values of earlier ones.
#[derive(Clone, Copy)]
pub struct Step {
    op: Op,
    operands: [Id; 3],
    constant: Int,
}

impl Step {
    /// Its value, after those of `earlier` steps. `None` if it is an input.
    #[inline]
    pub fn run(&self, earlier: &[Int]) -> Option<Int> {
        let [a, b, c] = self.operands;
        match self.op {
            Op::Unknown => None,
            Op::Constant => Some(self.constant),
            op => Some(op.evaluate(earlier[a], earlier[b], earlier[c])),
        }
    }
}

/// The steps of what `formulas` answer, and the place of each answer among them. The first steps are
/// the inputs, which `formulas` reads as members.
pub fn compile<Steps: FromIterator<Step>, Places: FromIterator<Id>>(
    inputs: usize,
    formulas: impl Fn(Scope),
) -> Option<(Steps, Places)> {
    with_network(|network| {
        let members = (0..inputs).map(|_| network.borrow_mut().any()).collect();
        let frame = Frame::new(network, Ids::NONE, members);
        formulas(frame.scope());
        let network = &mut *network.borrow_mut();
        let steps = network.nodes().iter().map(|node| Step {
            op: node.op,
            operands: node.operands,
            constant: node.trial,
        });
        (steps.collect(), frame.answers.get().iter().collect())
    })
}
