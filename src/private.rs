//! What emitted code needs. None of it is a stable interface.

pub use amurth2_macros::{automaton, resume};

pub use crate::automaton::is_match;
pub use crate::plain::{Either, Plain, copy};
pub use crate::wide::Wide;
use crate::{Certificate, Domain, Precision};

/// All that an entry sees, besides its mirrors.
pub mod dialect {
    pub use core::option::Option::{self, None, Some};

    pub use crate::is_match;
    pub use crate::plain::Either as __Either;
    #[cfg(any(feature = "alloc", not(target_os = "none")))]
    pub use crate::text::{Few as _, String, Text as _, ToOwned as _};
    pub use crate::wide::{Wide, fit, fits, max, min};
}

#[must_use]
pub const fn certificate(precision: Precision) -> Certificate {
    Certificate { precision }
}

/// Holds only between a type and itself.
#[diagnostic::on_unimplemented(
    message = "`#[reduced_transformer]` knows this name, and takes it for `{Known}`",
    label = "here it is `{Self}`",
    note = "rename yours, or for a helper called `min` or `max`, call it as `self::min`"
)]
pub trait Is<Known: ?Sized> {}

impl<T: ?Sized> Is<T> for T {}

pub const fn same_type<T: Is<Known> + ?Sized, Known: ?Sized>() {}

/// Each function has a type of its own, so this tells functions apart.
pub const fn same_value<T: Is<Known>, Known>(_: &Known, _: &T) {}

/// Holds of the types that the engine reads as `Concrete`, or as a partial function's result.
#[diagnostic::on_unimplemented(
    message = "the domain stands for values of `{Concrete}`, but the function in `verify` has `{Self}`",
    note = "convert it in a closure: `verify = |x: i64| f(x as u8) as i64`"
)]
pub trait Spells<Concrete: ?Sized> {}

impl<T> Spells<T> for T {}
impl<T: ?Sized> Spells<T> for &T {}
impl<T> Spells<T> for Option<T> {}
impl<T: ?Sized> Spells<T> for Option<&T> {}

/// An argument for a call that is type-checked and never run.
#[must_use]
pub fn argument<D: Domain, T: Spells<D::Concrete>>() -> T {
    unreachable!()
}

pub const fn result<D: Domain, T: Spells<D::Concrete>>(_: &T) {}

/// The value of a variable that [`same_variable`] looks for.
pub struct Variable;

#[diagnostic::on_unimplemented(
    message = "a `macro_rules!` gives two variables one name, and `#[reduced_transformer]` cannot tell them apart",
    label = "rename this one"
)]
pub trait IsVariable {}

impl IsVariable for Variable {}

/// Has rustc confirm that a name means the innermost variable of that name. Here it does not:
///
/// ```compile_fail,E0277
/// macro_rules! successor {
///     ($x:ident) => {
///         #[amurth2::reduced_transformer(helper)]
///         fn successor_of($x: i64) -> i64 {
///             let x = 1;
///             $x + x
///         }
///     };
/// }
/// successor!(x);
/// ```
pub const fn same_variable(_: &impl IsVariable) {}
