//! A value as a list of numbers.
//!
//! A struct, a tuple or an array is its fields in order. An enum is the number of its variant, and
//! then the fields of every variant, with 0 in those that are not in use.

use crate::int::Int;

pub const MOST_FIELDS: usize = 64;

/// The numbers of one value.
#[derive(Clone, Copy, Debug, Eq)]
pub struct Numbers {
    numbers: [Int; MOST_FIELDS],
    len: usize,
}

impl Numbers {
    pub const NONE: Self = Self {
        numbers: [Int::ZERO; MOST_FIELDS],
        len: 0,
    };

    pub fn of(value: &impl Fields) -> Self {
        let mut numbers = Self::NONE;
        value.write(&mut numbers);
        numbers
    }

    /// The value that they stand for, unless one does not fit its type.
    pub fn value<T: Fields>(&self) -> Option<T> {
        T::read(&mut Reader(self))
    }

    pub fn push(&mut self, n: Int) {
        if let Some(slot) = self.numbers.get_mut(self.len) {
            (*slot, self.len) = (n, self.len + 1);
        }
    }

    /// Writes the fields of a variant that is not in use.
    pub fn skip(&mut self, count: usize) {
        (0..count).for_each(|_| self.push(Int::ZERO));
    }
}

impl PartialEq for Numbers {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl core::ops::Deref for Numbers {
    type Target = [Int];

    fn deref(&self) -> &[Int] {
        &self.numbers[..self.len]
    }
}

impl core::ops::DerefMut for Numbers {
    fn deref_mut(&mut self) -> &mut [Int] {
        &mut self.numbers[..self.len]
    }
}

impl FromIterator<Int> for Numbers {
    fn from_iter<I: IntoIterator<Item = Int>>(all: I) -> Self {
        let mut numbers = Self::NONE;
        all.into_iter().for_each(|n| numbers.push(n));
        numbers
    }
}

/// The numbers that are still to be read.
pub struct Reader<'a>(&'a [Int]);

impl Reader<'_> {
    pub fn skip(&mut self, count: usize) {
        self.0 = self.0.get(count..).unwrap_or_default();
    }

    fn number(&mut self) -> Option<Int> {
        self.0.split_off_first().copied()
    }
}

/// A type that is laid out as numbers.
pub trait Fields: Sized {
    const COUNT: usize;
    fn write(&self, to: &mut Numbers);
    fn read(from: &mut Reader) -> Option<Self>;
}

macro_rules! integers {
    ($($through:ident: $($ty:ty)*;)*) => {$($(
        impl Fields for $ty {
            const COUNT: usize = 1;

            fn write(&self, to: &mut Numbers) {
                to.push(Int::from(*self));
            }

            fn read(from: &mut Reader) -> Option<Self> {
                Self::try_from(from.number()?.$through()?).ok()
            }
        }
    )*)*};
}

integers! {
    to_i128: i8 i16 i32 i64 i128 isize;
    to_u128: u8 u16 u32 u64 u128 usize;
}

impl Fields for bool {
    const COUNT: usize = 1;

    fn write(&self, to: &mut Numbers) {
        to.push(Int::from(*self));
    }

    fn read(from: &mut Reader) -> Option<Self> {
        u8::read(from).filter(|&n| n < 2).map(|n| n == 1)
    }
}

impl Fields for char {
    const COUNT: usize = 1;

    fn write(&self, to: &mut Numbers) {
        u32::from(*self).write(to);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Self::from_u32(u32::read(from)?)
    }
}

impl<T: Fields> Fields for Option<T> {
    const COUNT: usize = 1 + T::COUNT;

    fn write(&self, to: &mut Numbers) {
        self.is_some().write(to);
        match self {
            Some(value) => value.write(to),
            None => to.skip(T::COUNT),
        }
    }

    fn read(from: &mut Reader) -> Option<Self> {
        if bool::read(from)? {
            return T::read(from).map(Some);
        }
        from.skip(T::COUNT);
        Some(None)
    }
}

impl<T: Fields + Copy, const N: usize> Fields for [T; N] {
    const COUNT: usize = N * T::COUNT;

    fn write(&self, to: &mut Numbers) {
        self.iter().for_each(|item| item.write(to));
    }

    fn read(from: &mut Reader) -> Option<Self> {
        let items: [Option<T>; N] = core::array::from_fn(|_| T::read(from));
        let are_read = items.iter().all(Option::is_some);
        are_read.then(|| items.map(|item| item.expect("each item was read")))
    }
}

/// Implements the trait for each prefix of the list.
macro_rules! tuples {
    ([$($item:ident $index:tt)*] $($rest:tt)*) => {
        impl<$($item: Fields),*> Fields for ($($item,)*) {
            const COUNT: usize = 0 $(+ $item::COUNT)*;

            fn write(&self, _to: &mut Numbers) {
                $(self.$index.write(_to);)*
            }

            fn read(_from: &mut Reader) -> Option<Self> {
                Some(($($item::read(_from)?,)*))
            }
        }
        tuples!(@next [$($item $index)*] $($rest)*);
    };
    (@next [$($done:tt)*]) => {};
    (@next [$($done:tt)*] $item:ident $index:tt $($rest:tt)*) => {
        tuples!([$($done)* $item $index] $($rest)*);
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
