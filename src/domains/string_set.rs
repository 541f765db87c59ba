use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use crate::reduced_transformer;

/// At most `K` strings, or else all of them. `K` is from 1 to 8.
///
/// ```
/// use amurth2::domains::StringSet;
/// use amurth2::{Domain, Lattice};
///
/// let answers = StringSet::<2>::of(["yes", "no"]);
/// assert!(answers.contains("no") && !answers.contains("maybe"));
/// assert_eq!(answers.join(&StringSet::constant("maybe")), StringSet::top());
/// ```
#[reduced_transformer(
    instances = [1, 2, 3, 4, 5, 6, 7, 8],
    gamma = |s: &str| match &self.members {
        Some(members) => members.iter().flatten().any(|member| member == s),
        None => true,
    },
    lattice,
)]
#[derive(Clone)]
pub struct StringSet<const K: usize> {
    /// In any order. It is `None` for top.
    members: Option<[Option<String>; K]>,
}

impl<const K: usize> StringSet<K> {
    /// The set of these strings, or top if more than `K` of them differ.
    pub fn of(strings: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut members = [const { None::<String> }; K];
        for string in strings {
            let string = string.as_ref();
            let is_its_place =
                |place: &&mut Option<String>| place.as_ref().is_none_or(|s| s == string);
            let Some(place) = members.iter_mut().find(is_its_place) else {
                return Self { members: None };
            };
            place.get_or_insert_with(|| string.into());
        }
        Self {
            members: Some(members),
        }
    }

    /// The strings, sorted. It is `None` for top.
    #[must_use]
    pub fn members(&self) -> Option<Vec<&str>> {
        let members = self.members.as_ref()?.iter().flatten();
        let mut members: Vec<_> = members.map(String::as_str).collect();
        members.sort_unstable();
        members.dedup();
        Some(members)
    }
}

impl<const K: usize> PartialEq for StringSet<K> {
    fn eq(&self, other: &Self) -> bool {
        self.members() == other.members()
    }
}

impl<const K: usize> Eq for StringSet<K> {}

impl<const K: usize> Hash for StringSet<K> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.members().hash(state);
    }
}

impl<const K: usize> fmt::Debug for StringSet<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.members() {
            Some(members) => f.debug_set().entries(members).finish(),
            None => f.write_str("Top"),
        }
    }
}
