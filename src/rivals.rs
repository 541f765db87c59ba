//! Lets emitted code ask rustc whether a method of the user's is found before that of `std`.
//!
//! rustc seeks a method in steps. For a receiver of type `&i64` it tries the *level* `&i64`, as
//! `self`, `&self` and `&mut self`, and then the level `i64` in the same way. The first step with a
//! method of that name wins. So each step before the one that holds the method of `std` must be
//! free, and the check declares a method at the last of them and sees whether rustc gets that far.
//!
//! Which steps those are follows from the receiver's type and a *rule*, which says how `std` takes
//! it. `amurth2_rust::syntax::Receiver` has the rule of each method.

use core::marker::PhantomData;
use core::ops;

#[cfg(any(feature = "alloc", not(target_os = "none")))]
use alloc::string::String;

use crate::Domain;
use crate::plain::Plain;

/// What the check's own method returns.
pub struct Free;

#[diagnostic::on_unimplemented(
    message = "this calls a method of your own, which `#[reduced_transformer]` cannot read",
    label = "yours is found before any of `std`",
    note = "to mean the standard method, call it by its path, as in `i64::abs(*x)`; to mean yours, write a `helper` function"
)]
pub trait IsFree {}

impl IsFree for Free {}

pub fn is_free(_: impl IsFree) {}

pub struct Value;
pub struct Copied;
pub struct Borrowed;
pub struct Length;
pub struct AsStr;
pub struct AsRef;
pub struct IntoIter;
pub struct Trait;
pub struct Clone;
pub struct Mutable;
pub struct Append;

/// Holds of a level that rustc passes on its way to the method of `std`.
pub trait Passed<Rule> {}

impl<T: ?Sized> Passed<Value> for &T {}
impl<T: ?Sized> Passed<Copied> for &T {}
impl<T: Plain> Passed<Copied> for Option<T> {}
impl<T: Plain, E> Passed<Copied> for Result<T, E> {}
impl<T: ?Sized> Passed<AsStr> for &&T {}
impl Passed<AsStr> for &str {}
impl<T: ?Sized> Passed<Append> for &T {}
impl<T: ?Sized> Passed<Borrowed> for &&T {}
impl<T: ?Sized> Passed<Length> for &&T {}
impl<T: ?Sized> Passed<IntoIter> for &&T {}
impl<T> Passed<AsRef> for &&Option<T> {}
impl<T, E> Passed<AsRef> for &&Result<T, E> {}
impl<'a, T> Passed<AsRef> for &&'a &'a T where &'a &'a T: Passed<AsRef> {}

/// Holds of a receiver unless `std` borrows it at its first level, after a step that takes it whole.
pub trait Unborrowed<Rule> {}

impl<T: ?Sized> Unborrowed<Borrowed> for &T {}
impl<T: ?Sized> Unborrowed<Length> for &T {}
impl<T: ?Sized> Unborrowed<AsStr> for &T {}
impl<T: ?Sized> Unborrowed<AsRef> for &T {}
impl<T: ?Sized> Unborrowed<Trait> for &T {}
impl<T: ?Sized> Unborrowed<Mutable> for &T {}
impl<T: ?Sized> Unborrowed<Append> for &T {}
// `str` and slices are not `Clone`, and so a reference to one is borrowed again.
impl<T> Unborrowed<Clone> for &T {}
// Lowering refuses it.
impl<T: ?Sized, Rule> Unborrowed<Rule> for &mut T {}
// Nothing can take these whole.
impl<Rule> Unborrowed<Rule> for str {}
impl<T, Rule> Unborrowed<Rule> for [T] {}

/// The methods of this rule belong to what the type dereferences to.
macro_rules! indirect {
    ($rule:ident for [$($parameters:tt)*] $ty:ty) => {
        impl<$($parameters)*> Passed<$rule> for $ty {}
        impl<$($parameters)*> Passed<$rule> for &$ty {}
        impl<$($parameters)*> Unborrowed<$rule> for $ty {}
    };
}

indirect!(Borrowed for [T, const N: usize] [T; N]);
indirect!(Length for [T, const N: usize] [T; N]);
#[cfg(any(feature = "alloc", not(target_os = "none")))]
indirect!(Borrowed for [] String);

/// One level of a receiver. A method whose bound fails is found in [`Otherwise`].
pub struct Level<Rule, T: ?Sized>(PhantomData<(Rule, T)>);

#[must_use]
pub fn first_level<Rule, T: ?Sized>(_: &T) -> Level<Rule, T> {
    Level(PhantomData)
}

impl<Rule, T: ?Sized> Level<Rule, &T> {
    #[must_use]
    pub fn next_level(&self) -> Level<Rule, T> {
        Level(PhantomData)
    }
}

impl<Rule, T: Passed<Rule>> Level<Rule, T> {
    /// A value of this level if all its steps must be free, and otherwise `inert`.
    pub fn if_passed<Inert>(&self, _inert: Inert) -> T {
        unreachable!()
    }
}

impl<Rule, T: Unborrowed<Rule> + ?Sized> Level<Rule, T> {
    /// A value of this level if its steps before the borrow must be free, and otherwise `inert`.
    pub fn if_borrowed<Inert>(&self, inert: Inert) -> Inert {
        inert
    }
}

/// Holds of a level that is no annotated type. The check adds it to the bounds of each parameter.
pub trait NeedsNoImport {}

impl<T: ?Sized> NeedsNoImport for &T {}
impl<T> NeedsNoImport for [T] {}
impl<T, const N: usize> NeedsNoImport for [T; N] {}
impl<T> NeedsNoImport for ops::Range<T> {}
impl<T> NeedsNoImport for ops::RangeFrom<T> {}
impl<T> NeedsNoImport for ops::RangeInclusive<T> {}
impl<T> NeedsNoImport for ops::RangeTo<T> {}
impl<T> NeedsNoImport for ops::RangeToInclusive<T> {}
impl NeedsNoImport for ops::RangeFull {}
impl NeedsNoImport for () {}
impl NeedsNoImport for str {}
#[cfg(any(feature = "alloc", not(target_os = "none")))]
impl NeedsNoImport for String {}

impl<Rule, T: NeedsNoImport + ?Sized> Level<Rule, T> {
    #[must_use]
    pub fn if_annotated(&self) -> Answer<bool> {
        Answer(true)
    }
}

/// Its `is_valid` is that of `Domain` if the trait is in scope and `T` implements it.
pub struct Probe<T: ?Sized>(PhantomData<T>);

impl<T: Domain> Domain for Probe<T> {
    type Concrete = ();

    fn contains(&self, (): &()) -> bool {
        true
    }

    fn top() -> Self {
        Self(PhantomData)
    }

    fn is_valid(&self) -> bool {
        true
    }

    fn reduce(&self) -> Self {
        Self::top()
    }
}

impl<T: ?Sized> ops::Deref for Probe<T> {
    type Target = Answer<NotImported>;

    fn deref(&self) -> &Self::Target {
        &Answer(NotImported)
    }
}

pub struct Answer<T>(T);

impl<T: Copy> Answer<T> {
    pub fn is_valid(&self) -> T {
        self.0
    }
}

#[derive(Clone, Copy)]
pub struct NotImported;

#[diagnostic::on_unimplemented(
    message = "this calls a method of your own, which `#[reduced_transformer]` cannot read",
    label = "that of `Domain` is not found here",
    note = "to mean that of `Domain`, write `use amurth2::Domain;`; to mean yours, write a `helper` function"
)]
pub trait IsImported {}

impl IsImported for bool {}

pub fn is_imported(_: impl IsImported) {}

impl<Rule, T: ?Sized> Level<Rule, &T> {
    /// The next level, or this one if it is the last.
    #[must_use]
    pub fn referent(&self) -> Level<Rule, T> {
        Level(PhantomData)
    }
}

impl<Rule, T: ops::Deref> Level<Rule, T> {
    /// A value of this level if rustc may look past it for a field, and otherwise `inert`.
    pub fn if_deref<Inert>(&self, _inert: Inert) -> &T {
        unreachable!()
    }
}

/// What the check's own method returns where a field is not visible.
pub struct NotVisible;

#[diagnostic::on_unimplemented(
    message = "this is a field of a `Deref` target, which `#[reduced_transformer]` cannot read",
    label = "the type itself has no such field that is visible here",
    note = "make the field visible, or write a `helper` function beside the type"
)]
pub trait IsVisible {}

impl IsVisible for Free {}

pub fn is_visible(_: impl IsVisible) {}

pub trait Otherwise<Rule, T: ?Sized> {
    fn referent(&self) -> Level<Rule, T> {
        Level(PhantomData)
    }

    fn if_deref<Inert>(&self, inert: Inert) -> Inert {
        inert
    }

    fn if_annotated(&self) -> Probe<T> {
        Probe(PhantomData)
    }

    fn next_level(&self) -> Level<Rule, ()> {
        Level(PhantomData)
    }

    fn if_passed<Inert>(&self, inert: Inert) -> Inert {
        inert
    }

    fn if_borrowed<Inert>(&self, _inert: Inert) -> T
    where
        T: Sized,
    {
        unreachable!()
    }
}

impl<Rule, T: ?Sized> Otherwise<Rule, T> for Level<Rule, T> {}

#[diagnostic::on_unimplemented(
    message = "`#[reduced_transformer]` cannot tell which method is called through so many references",
    label = "dereference the receiver with `*`"
)]
pub trait IsPastTheLast<Inert> {}

impl<Inert> IsPastTheLast<Inert> for Inert {}

pub fn is_past_the_last<Inert>(_: Inert, _: impl IsPastTheLast<Inert>) {}
