//! One of Z3's solvers, in the context of the current thread. Every function used exists from
//! Z3 4.8.12 on.

use num_bigint::BigInt;
use z3::ast::{Ast, Bool};
use z3::{Context, Model, Params, SatResult, StatisticsValue};

/// Which of Z3's procedures decides integer arithmetic.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Core {
    /// The older one. It is the quicker on small formulas with many cases.
    Simplex,
    /// The default, which is better at divisibility and knows products.
    General,
}

/// Z3 drops an assertion that it cannot take. That allows more models, so `Unsat` still stands.
pub struct Engine(z3::Solver);

impl Engine {
    /// Z3's incremental core, which a first scope selects over its preprocessing.
    pub fn integers(core: Core) -> Self {
        // With no logic named, making a solver or setting its limits takes ten times as long.
        let linear = (core == Core::Simplex).then(|| z3::Solver::new_for_logic("QF_LIA"));
        let solver = linear.flatten().unwrap_or_default();
        let mut params = params();
        if core == Core::Simplex {
            params.set_u32("arith.solver", 2);
        }
        solver.set_params(&params);
        solver.push();
        Self(solver)
    }

    /// Z3's own strategy for bit-vectors.
    pub fn bits() -> Option<Self> {
        let solver = z3::Solver::new_for_logic("QF_BV")?;
        solver.set_params(&params());
        Some(Self(solver))
    }

    /// An engine for integers with all that it was told taken back.
    pub fn cleared(self) -> Option<Self> {
        self.0.pop(1);
        self.0.push();
        // The crate reports no errors, and an assertion left behind could prove anything.
        self.0.get_assertions().is_empty().then_some(self)
    }

    pub fn assert(&self, formula: &Bool) {
        self.0.assert(formula);
    }

    /// Whether the assertions can hold together with some Boolean constants, if that is decided
    /// within `work`.
    pub fn check(&self, assuming: &[Bool], work: u64) -> Option<bool> {
        let work = u32::try_from(work).unwrap_or(u32::MAX - 1).max(1);
        // Setting this on the solver would validate all its parameters again.
        Context::thread_local().update_param_value("rlimit", &work.to_string());
        let answer = match assuming {
            [] => self.0.check(),
            _ => self.0.check_assumptions(assuming),
        };
        (answer != SatResult::Unknown).then_some(answer == SatResult::Sat)
    }

    pub fn model(&self) -> Option<Model> {
        self.0.get_model()
    }

    /// The work done in the whole context so far, in the units of `rlimit`, modulo 2³².
    pub fn work(&self) -> Option<u32> {
        Some(match self.0.get_statistics().value("rlimit count")? {
            StatisticsValue::UInt(work) => work,
            StatisticsValue::Double(work) => work as u64 as u32,
        })
    }
}

fn params() -> Params {
    let mut params = Params::new();
    // Z3 would otherwise take over the compiler's handler for Ctrl-C.
    params.set_bool("ctrl_c", false);
    params
}

pub fn truth(model: &Model, formula: &Bool) -> Option<bool> {
    model.eval(formula, true)?.as_bool()
}

/// The value of an integer of any size, or of a bit-vector read as unsigned, from its SMT-LIB text.
pub fn numeral(value: &impl Ast) -> Option<BigInt> {
    let text = format!("{value:?}");
    let digits = |text: &str, radix| BigInt::parse_bytes(text.trim().as_bytes(), radix);
    match text.split_at_checked(2) {
        Some(("#x", rest)) => digits(rest, 16),
        Some(("#b", rest)) => digits(rest, 2),
        Some(("(-", rest)) => Some(-digits(rest.strip_suffix(')')?, 10)?),
        _ => digits(&text, 10),
    }
}
