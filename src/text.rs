//! What emitted code needs for strings. `amurth2-rust` holds a model of each method here, which
//! the proof of an entry rests on.

pub use alloc::borrow::ToOwned;
pub use alloc::string::String;
use core::array::from_fn;

use crate::__private::Spells;
use crate::plain::Plain;

impl Plain for String {
    type Parts = Self;

    #[inline]
    fn to_parts(this: &Self) -> Self {
        this.clone()
    }

    #[inline]
    fn from_parts(parts: Self) -> Self {
        parts
    }
}

impl Spells<str> for String {}
impl Spells<str> for &String {}
impl Spells<str> for Option<String> {}
impl Spells<String> for &str {}
impl Spells<String> for Option<&str> {}

pub trait Text {
    fn is_one_of<const N: usize>(&self, literals: [&str; N]) -> bool;

    /// The scalar value at `position`, or the empty string.
    fn char_at(&self, position: i128) -> String;

    /// The longest string that both start with.
    fn common_prefix(&self, other: &str) -> String;

    /// The longest string that both end with.
    fn common_suffix(&self, other: &str) -> String;
}

impl Text for str {
    fn is_one_of<const N: usize>(&self, literals: [&str; N]) -> bool {
        literals.contains(&self)
    }

    fn char_at(&self, position: i128) -> String {
        let position = usize::try_from(position).ok();
        position
            .and_then(|n| self.chars().nth(n))
            .into_iter()
            .collect()
    }

    fn common_prefix(&self, other: &str) -> String {
        self[..shared_bytes(self.chars(), other.chars())].to_owned()
    }

    fn common_suffix(&self, other: &str) -> String {
        self[self.len() - shared_bytes(self.chars().rev(), other.chars().rev())..].to_owned()
    }
}

fn shared_bytes(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
    let shared = a.zip(b).take_while(|(a, b)| a == b);
    shared.map(|(c, _)| c.len_utf8()).sum()
}

/// A short list, whose items are the `Some`s of an array. A list that is made is cut or padded to
/// the length that its type asks for.
pub trait Few<T> {
    fn any(&self, test: impl Fn(&T) -> bool) -> bool;

    fn all(&self, test: impl Fn(&T) -> bool) -> bool {
        !self.any(|item| !test(item))
    }

    fn each<R, const M: usize>(&self, f: impl Fn(&T) -> Option<R>) -> [Option<R>; M];

    fn pairs<U, R, const M: usize>(
        &self,
        second: &[Option<U>],
        f: impl Fn(&T, &U) -> Option<R>,
    ) -> [Option<R>; M];

    fn triples<U, V, R, const M: usize>(
        &self,
        second: &[Option<U>],
        third: &[Option<V>],
        f: impl Fn(&T, &U, &V) -> Option<R>,
    ) -> [Option<R>; M];

    fn chain<const M: usize>(&self, rest: &[Option<T>]) -> [Option<T>; M]
    where
        T: Clone;

    /// Each item once, in order and without gaps. `None` if there are more than `M`.
    fn distinct<const M: usize>(&self) -> Option<[Option<T>; M]>
    where
        T: Clone + PartialEq;
}

impl<T> Few<T> for [Option<T>] {
    fn any(&self, test: impl Fn(&T) -> bool) -> bool {
        self.iter().flatten().any(test)
    }

    fn each<R, const M: usize>(&self, f: impl Fn(&T) -> Option<R>) -> [Option<R>; M] {
        from_fn(|index| f(self.get(index)?.as_ref()?))
    }

    fn pairs<U, R, const M: usize>(
        &self,
        second: &[Option<U>],
        f: impl Fn(&T, &U) -> Option<R>,
    ) -> [Option<R>; M] {
        from_fn(|index| {
            let (b, index) = pick(second, index)?;
            f(self.get(index)?.as_ref()?, b)
        })
    }

    fn triples<U, V, R, const M: usize>(
        &self,
        second: &[Option<U>],
        third: &[Option<V>],
        f: impl Fn(&T, &U, &V) -> Option<R>,
    ) -> [Option<R>; M] {
        from_fn(|index| {
            let (c, index) = pick(third, index)?;
            let (b, index) = pick(second, index)?;
            f(self.get(index)?.as_ref()?, b, c)
        })
    }

    fn chain<const M: usize>(&self, rest: &[Option<T>]) -> [Option<T>; M]
    where
        T: Clone,
    {
        let mut slots = self.iter().chain(rest);
        from_fn(|_| slots.next()?.clone())
    }

    fn distinct<const M: usize>(&self) -> Option<[Option<T>; M]>
    where
        T: Clone + PartialEq,
    {
        let mut kept = [const { None }; M];
        for item in self.iter().flatten() {
            let is_its_place = |place: &&mut Option<T>| place.as_ref().is_none_or(|t| t == item);
            (kept.iter_mut().find(is_its_place)?).get_or_insert_with(|| item.clone());
        }
        Some(kept)
    }
}

/// The item that the last digit of `index` picks, and the other digits.
fn pick<T>(list: &[Option<T>], index: usize) -> Option<(&T, usize)> {
    let item = list[index.checked_rem(list.len())?].as_ref()?;
    Some((item, index / list.len()))
}
