//! The residues that a term tests.

use num_traits::{Signed, ToPrimitive};

use super::{Op, Term};

impl Term {
    /// The constant that this term takes a remainder by. A small mask counts as a power of two.
    pub fn modulus(&self) -> Option<u32> {
        let constant = |term: &Term| term.as_constant()?.integer()?.abs().to_u32();
        match (self.op(), self.operands()) {
            (Op::Rem | Op::RemEuclid, [_, divisor]) => constant(divisor),
            (Op::BitAnd(_) | Op::BitOr(_) | Op::BitXor(_), operands) => {
                let mask = operands.iter().find_map(constant)?;
                mask.checked_add(1)?.checked_next_power_of_two()
            }
            _ => None,
        }
    }

    /// The least common multiple of `moduli`, without those that would take it past `limit`.
    pub fn period(moduli: impl IntoIterator<Item = u32>, limit: u32) -> u32 {
        moduli
            .into_iter()
            .filter(|modulus| *modulus > 0)
            .fold(1, |period, modulus| {
                let mut multiples = (period..=limit).step_by(period as usize);
                multiples
                    .find(|multiple| multiple % modulus == 0)
                    .unwrap_or(period)
            })
    }
}
