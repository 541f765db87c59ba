//! The final proofs. Each takes the text of a cache entry, reads it back, and proves it as it will
//! run, whether a search has just written it or it comes from the cache.
//!
//! | entry | proved by |
//! | --- | --- |
//! | a transformer | [`operation()`], and then [`Sound::certify`] |
//! | a domain, with its lattice | [`domain()`] |
//! | a hand-written transformer | [`verification`] |
//!
//! A search may try out its drafts with the steps of those proofs, which make no [`Proved`]. A
//! solver remembers its answers, so the final proof with the same solver repeats none of that work.

mod certificate;
mod domain;
mod equality;
mod floor;
pub mod lattice;
mod layers;
mod operation;
mod text;

use amurth2_ir::spec::{Precision, Refusal, Verification};

pub use self::certificate::{Claim, CompleteSearch, Doubt, Wrapping};
pub use self::domain::{Basic, check_basics, domain};
pub use self::equality::are_equal;
pub use self::layers::check_layered_domain;
pub use self::operation::{Sound, first_failure, operation};
pub use self::text::{Text, is_large_reduction};
use crate::prover;

/// The code of a cache entry, proved sound from this very text, and its certificate.
///
/// No other crate can make or change one:
///
/// ```compile_fail,E0451
/// use {amurth2_check::entry::Proved, amurth2_ir::spec::Precision};
///
/// let forged = Proved { code: String::new(), precision: Precision::Ideal };
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proved {
    code: String,
    precision: Precision,
}

impl Proved {
    pub fn code(&self) -> &str {
        &self.code
    }

    pub fn precision(&self) -> Precision {
        self.precision
    }
}

/// Proves a hand-written transformer. Its entry has no code.
pub fn verification(verification: &Verification) -> Result<Proved, Refusal> {
    Ok(Proved {
        precision: prover::verify(verification)?,
        code: String::new(),
    })
}
