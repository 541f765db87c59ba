//! What emitted code needs. None of it is a stable interface.

pub use amurth2_macros::{automaton, resume};

pub use crate::automaton::is_match;
pub use crate::confirm::*;
pub use crate::plain::{Either, Holds, Mirrored, Plain, copy};
pub use crate::wide::Wide;
use crate::{Certificate, Precision};

pub mod rivals {
    pub use crate::rivals::*;
}

/// All that an entry sees, besides its mirrors.
pub mod dialect {
    pub use core::option::Option::{self, None, Some};

    pub use amurth2_pieces as floor;

    pub use crate::is_match;
    pub use crate::plain::Either as __Either;
    #[cfg(any(feature = "alloc", not(target_os = "none")))]
    pub use crate::text::{Few as _, String, Text as _, ToOwned as _};
    pub use crate::wide::{Wide, fit, fits, gcd, max, min};
}

/// What an editor is shown of a domain's keys.
#[doc(hidden)]
pub trait Keys {
    /// The domain itself, or the first component of a product: `Self` in an operation's grammar.
    type Component;

    /// Its body is the keys.
    #[doc(hidden)]
    fn keys(&self);
}

#[must_use]
pub const fn certificate(precision: Precision) -> Certificate {
    Certificate { precision }
}
