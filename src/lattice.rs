//! What an analyzer needs of a domain besides its transformers.

use core::convert::Infallible;

use crate::Domain;

/// A domain with an order. The key `lattice` derives it from γ, and proves each method sound.
///
/// Every method takes any valid values, empty and unreduced ones too, and never panics.
///
/// ```
/// use amurth2::domains::Interval;
/// use amurth2::{Bound, Lattice};
///
/// let seen = Interval::constant(&0).join(&Interval::constant(&1));
/// assert_eq!(seen, Interval::new(0, 1));
/// assert_eq!(seen.widen(&Interval::new(0, 2)), Interval::new(0, Bound::PosInf));
/// assert!(seen.meet(&Interval::new(5, 9)).is_bottom());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Lattice`",
    note = "if it is a domain, add the key `lattice` to its `#[reduced_transformer(…)]`"
)]
pub trait Lattice: Domain {
    /// A valid value that stands for no value.
    fn bottom() -> Self;

    /// Whether `self` stands for no value. In a product it may miss an empty value, but it is never
    /// true of another.
    fn is_bottom(&self) -> bool;

    /// The tightest value that holds `x`.
    fn constant(x: &Self::Concrete) -> Self;

    /// Holds the values of both.
    #[must_use]
    fn join(&self, other: &Self) -> Self;

    /// Holds the values that both hold.
    #[must_use]
    fn meet(&self, other: &Self) -> Self;

    /// Whether `other` holds each value of `self`. In a product it may miss an inclusion, but it
    /// never claims a false one.
    fn leq(&self, other: &Self) -> bool;

    /// Holds the values of both, and gives up each bound of `self` that `other` passes. A chain of
    /// widenings ends after a few steps, even if [`Domain::reduce`] runs between them.
    #[must_use]
    fn widen(&self, other: &Self) -> Self;
}

/// Nothing implements this. rustc gives a trait's advice for a method that it cannot find only if
/// some implementation nearly applies, and the one below always does. For a call on a reference,
/// it shows only this trait's name.
#[allow(non_camel_case_types)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Lattice`",
    note = "if it is a domain, add the key `lattice` to its `#[reduced_transformer(…)]`"
)]
pub trait add_the_key_lattice_to_its_attribute: Domain {
    const NEVER: Infallible;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: add_the_key_lattice_to_its_attribute> Lattice for T {
    fn bottom() -> Self {
        match T::NEVER {}
    }

    fn is_bottom(&self) -> bool {
        match T::NEVER {}
    }

    fn constant(_: &Self::Concrete) -> Self {
        match T::NEVER {}
    }

    fn join(&self, _: &Self) -> Self {
        match T::NEVER {}
    }

    fn meet(&self, _: &Self) -> Self {
        match T::NEVER {}
    }

    fn leq(&self, _: &Self) -> bool {
        match T::NEVER {}
    }

    fn widen(&self, _: &Self) -> Self {
        match T::NEVER {}
    }
}
