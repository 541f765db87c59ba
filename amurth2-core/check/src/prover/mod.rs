//! The obligations that every result must meet. With `spec` and `solver`, this is the trusted core.
//!
//! Each check states the negation of its definition as a formula. It is proved only if that
//! formula is unsatisfiable, and refuted only by a model that the exact evaluator has confirmed.

mod bounds;
mod breakpoints;
mod component;
mod contract;
mod extremes;
mod hull;
mod ideal;
mod instances;
mod lattice;
mod layers;
mod parts;
mod pool;
mod ranks;
mod reduced;
mod reduction;
mod remainders;
mod report;
mod search;
mod skeleton;
mod soundness;
mod stages;
mod strings;
#[cfg(test)]
mod tests;
mod verify;
mod witnesses;
mod words;

pub use self::component::{checked_bottom, component, declared};
pub use self::contract::Contract;
pub use self::extremes::find_bottom;
pub use self::ideal::{Ideal, Loose, check_ideal, check_product_ideal, prove_ideal, show_loose};
pub use self::lattice::{
    check_exact, check_method, proves_method_in_stages, proves_method_on_floor,
};
pub use self::layers::{check_layered_method, check_layered_reduction, check_layered_transformer};
pub use self::reduced::on_reduced_inputs;
pub use self::reduction::{check_is_bottom, check_reduction};
pub use self::soundness::{
    Fault, Unsound, check_claim, check_pos, check_soundness, check_transformer,
};
pub use self::stages::Staged;
pub use self::verify::verify;
pub use self::words::check_words;
use amurth2_ir::spec::{Reading, Signature, Value};

use crate::solver::{Answer, Effort, Solver};

/// What came of trying to prove an obligation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict<T> {
    Proved,
    Refuted(T),
    /// The solver gave up, which proves nothing.
    Unknown,
}

impl<T> Verdict<T> {
    pub fn is_proved(&self) -> bool {
        matches!(self, Self::Proved)
    }

    /// The verdict on several obligations together. It stops at the first refutation.
    pub fn all(verdicts: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Self::Proved;
        for verdict in verdicts {
            match verdict {
                Self::Proved => {}
                Self::Refuted(_) => return verdict,
                Self::Unknown => all = Self::Unknown,
            }
        }
        all
    }
}

/// The reading in which a signature's transformers are searched and certified.
///
/// It is mathematical if a domain is built on `Bound`, unless the output could then hold no sound
/// answer: the top of a range of `i64`s does not hold every integer.
pub fn reading(solver: &mut Solver, signature: &Signature) -> Reading {
    let output = &signature.output;
    let on_bound = output.is_built_on_bound()
        || signature
            .args
            .iter()
            .any(|(_, domain)| domain.is_built_on_bound());
    let x = Value::variable("#x", &output.concrete, Reading::Mathematical);
    let escapes_top = x
        .well_formed()
        .and(&output.contains(&output.top(), &x).not());
    if on_bound && matches!(solver.decide(&escapes_top, Effort::Final), Answer::Unsat) {
        Reading::Mathematical
    } else {
        Reading::Machine
    }
}
