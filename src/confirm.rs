//! A macro cannot resolve a name. With these, emitted code has rustc confirm what the macro read.

use core::marker::PhantomData;
use core::ops::{self, Deref};

use crate::Domain;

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

/// A function that means the same as another, and the function that a path found.
pub struct Synonym<Known, Found>(pub Known, pub Found);

impl<Known> Synonym<Known, Known> {
    /// `other` if the synonym was found. Otherwise the method is that of [`Unlike`].
    pub fn or<Other>(self, other: Other) -> Other {
        other
    }
}

pub trait Unlike<Found> {
    fn or<Other>(self, other: Other) -> Found;
}

impl<Known, Found> Unlike<Found> for Synonym<Known, Found> {
    fn or<Other>(self, _: Other) -> Found {
        self.1
    }
}

/// Holds of the types whose `*` gives what the engine reads as the same value.
#[diagnostic::on_unimplemented(
    message = "this `*` calls the `Deref` of `{Self}`, which `#[reduced_transformer]` cannot read",
    label = "name the field, or write a `helper` function"
)]
pub trait IsReference {}

impl<T: ?Sized> IsReference for &T {}
// Lowering refuses it.
impl<T: ?Sized> IsReference for &mut T {}
#[cfg(any(feature = "alloc", not(target_os = "none")))]
impl IsReference for alloc::string::String {}

pub fn is_reference<T: IsReference + ?Sized>(_: &T) {}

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

/// Stands for one annotated item.
pub struct Key<const ID: u64>;

/// Each annotated item implements this for its own [`Key`], with a type of its own crate as `T`. As
/// there is one implementation, `T` is inferred, and emitted code can reach an item that has no name
/// in its scope.
pub trait Names<T: ?Sized, Arguments> {
    type Type: ?Sized;
}

/// As the `Arguments` of [`Names`], it asks for a generic type or an alias at made-up arguments.
pub struct Specimen;

#[diagnostic::on_unimplemented(
    message = "`{Self}` hides an annotated item of the same name, which `#[reduced_transformer]` would read in its place",
    label = "this is the item with no attribute",
    note = "rename one of the two"
)]
pub trait IsRead<Read: ?Sized> {
    type Same: ?Sized;
}

impl<T: ?Sized> IsRead<T> for T {
    type Same = T;
}

pub const fn same_item<T: IsRead<Read> + ?Sized, Read: ?Sized>() {}

/// If the types differ, the result has none, and so raises no second error.
#[must_use]
pub const fn as_read<'a, T: IsRead<Read, Same = T>, Read>(both: (&'a T, &Read)) -> &'a T::Same {
    both.0
}

/// A function's type has no name, so it can leave its scope only inside an `impl Sized`. rustc looks
/// into that for an auto trait alone, and `Unpin` is one that safe code may implement.
pub struct Functions<Found, Read>(pub Found, pub Read);

impl<Found: IsRead<Read>, Read> Unpin for Functions<Found, Read> {}

pub fn same_function<T: Unpin>(_: &T) {}

/// `==`, which a constant cannot call.
#[must_use]
pub const fn same_text(found: &str, read: &str) -> bool {
    let (mut a, mut b) = (found.as_bytes(), read.as_bytes());
    while let ([x, more_a @ ..], [y, more_b @ ..]) = (a, b)
        && *x == *y
    {
        (a, b) = (more_a, more_b);
    }
    a.is_empty() && b.is_empty()
}

/// A value for code that is type-checked and never run.
#[must_use]
pub fn any<T>() -> T {
    unreachable!()
}

#[diagnostic::on_unimplemented(
    message = "this is a method of your own, which `#[reduced_transformer]` cannot read",
    label = "write a `helper` function instead"
)]
pub trait IsMethod<Meant> {}

impl<T> IsMethod<T> for T {}

pub const fn same_method<T: IsMethod<Meant>, Meant>(_: &Meant, _: &T) {}

/// Competes with any trait of the user's that gives a reference these methods.
pub trait OnReference {
    fn contains() {}

    fn is_valid() {}
}

impl<T> OnReference for &T {}

/// Its constants say which traits `T` implements. One whose bound fails is found in [`Lacks`].
pub struct Has<T: ?Sized>(PhantomData<T>);

impl<T: Deref> Has<T> {
    pub const DEREF: bool = true;
}

impl<'a, T: PartialEq<&'a T> + 'a> Has<T> {
    pub const EQUALS_REFERENCE: bool = true;
}

impl<'a, T: 'a> Has<T>
where
    &'a T: PartialEq<T>,
{
    pub const REFERENCE_EQUALS: bool = true;
}

impl<T: Kind + ?Sized> Has<T> {
    pub const KIND: u64 = T::KIND;
}

pub trait Lacks {
    const KIND: u64 = 0;
    const DEREF: bool = false;
    const EQUALS_REFERENCE: bool = false;
    const REFERENCE_EQUALS: bool = false;
}

impl<T: ?Sized> Lacks for Has<T> {}

/// Tells an annotated type from any other, and those of `std` that are understood from the rest.
pub trait Kind {
    const KIND: u64 = STANDARD_KIND;
}

pub const STANDARD_KIND: u64 = 1;

impl<T: Kind + ?Sized> Kind for &T {
    const KIND: u64 = T::KIND;
}

macro_rules! standard_kinds {
    (@one [$($parameters:tt)*] $ty:ty) => { impl<$($parameters)*> Kind for $ty {} };
    ($parameters:tt $($ty:ty),*) => { $(standard_kinds!(@one $parameters $ty);)* };
}

macro_rules! tuple_kinds {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first, $($rest),*> Kind for ($first, $($rest),*) {}
        tuple_kinds!($($rest)*);
    };
}

standard_kinds!([] i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
standard_kinds!(
    [](),
    bool,
    char,
    str,
    crate::Bound,
    core::cmp::Ordering,
    ops::RangeFull
);
standard_kinds!([T] Option<T>, [T], ops::Range<T>, ops::RangeInclusive<T>, ops::RangeFrom<T>);
standard_kinds!([T] ops::RangeTo<T>, ops::RangeToInclusive<T>);
standard_kinds!([T, E] Result<T, E>);
standard_kinds!([T, const N: usize] [T; N]);
#[cfg(any(feature = "alloc", not(target_os = "none")))]
standard_kinds!([] alloc::string::String);
tuple_kinds!(A B C D E F G H I J K L);

/// As the `Arguments` of [`Names`], it asks for the kinds of the types in a helper's signature.
pub struct Signature;

/// Whether a list of names and their kinds gives `name` no other kind than this.
#[must_use]
pub const fn has_kind(mut kinds: &[[u64; 2]], name: u64, kind: u64) -> bool {
    while let [[other, found], rest @ ..] = kinds {
        if *other == name {
            return *found == kind;
        }
        kinds = rest;
    }
    true
}

/// What is known by name. If the user means something else, rustc's error is about the name here.
pub mod standard {
    #[cfg(any(feature = "alloc", not(target_os = "none")))]
    pub use alloc::{
        format as amurth2_needs_the_standard_format,
        string::String as amurth2_needs_the_standard_String,
    };
    pub use core::{
        assert as amurth2_needs_the_standard_assert,
        assert_eq as amurth2_needs_the_standard_assert_eq,
        assert_ne as amurth2_needs_the_standard_assert_ne,
        clone::Clone as amurth2_needs_the_standard_Clone,
        cmp::Ord as amurth2_needs_the_standard_Ord,
        cmp::PartialEq as amurth2_needs_the_standard_PartialEq,
        cmp::PartialOrd as amurth2_needs_the_standard_PartialOrd,
        convert::From as amurth2_needs_the_standard_From,
        convert::Into as amurth2_needs_the_standard_Into,
        debug_assert as amurth2_needs_the_standard_debug_assert,
        debug_assert_eq as amurth2_needs_the_standard_debug_assert_eq,
        debug_assert_ne as amurth2_needs_the_standard_debug_assert_ne,
        default::Default as amurth2_needs_the_standard_Default,
        matches as amurth2_needs_the_standard_matches, todo as amurth2_needs_the_standard_todo,
        unimplemented as amurth2_needs_the_standard_unimplemented,
        unreachable as amurth2_needs_the_standard_unreachable,
    };

    pub use crate::is_match as amurth2_needs_the_standard_is_match;
}

/// What is known by name, and yet needs an import.
pub mod unimported {
    pub use crate::is_match;
}

/// The traits that may bound a helper's parameter, or hold a method that is understood.
pub mod traits {
    #[cfg(any(feature = "alloc", not(target_os = "none")))]
    pub use alloc::{borrow::ToOwned, string::ToString};
    pub use core::fmt::{Debug, Display};
    pub use core::hash::Hash;
    pub use core::ops::*;
    pub use core::prelude::rust_2021::{
        Clone, Copy, Default, Eq, From, Into, Ord, PartialEq, PartialOrd, Send, Sized, Sync,
        TryFrom, TryInto,
    };

    pub use crate::{Domain, Lattice};
}
