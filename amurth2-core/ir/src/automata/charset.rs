//! Sets of characters, as sorted ranges.

/// Inclusive ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CharSet(Vec<(char, char)>);

impl CharSet {
    pub fn of(ranges: impl IntoIterator<Item = (char, char)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().collect();
        ranges.sort_unstable();
        let mut set = Self::default();
        for (first, last) in ranges {
            set.push(first, last);
        }
        set
    }

    pub fn single(c: char) -> Self {
        Self(vec![(c, c)])
    }

    /// Asks `test` about every character.
    pub fn scan(mut test: impl FnMut(char) -> bool) -> Self {
        let mut set = Self::default();
        for c in '\0'..=char::MAX {
            if test(c) {
                set.push(c, c);
            }
        }
        set
    }

    /// The set for a `test` whose answer changes only at `starts`.
    pub fn piecewise(
        starts: impl IntoIterator<Item = char>,
        mut test: impl FnMut(char) -> bool,
    ) -> Self {
        Self::of(pieces(starts).into_iter().filter(|piece| test(piece.0)))
    }

    pub fn contains(&self, c: char) -> bool {
        let index = self.0.partition_point(|range| range.1 < c);
        self.0.get(index).is_some_and(|range| range.0 <= c)
    }

    pub fn ranges(&self) -> &[(char, char)] {
        &self.0
    }

    /// The characters at which membership changes.
    pub fn edges(&self) -> impl Iterator<Item = char> {
        (self.0.iter()).flat_map(|&(first, last)| [Some(first), after(last)].into_iter().flatten())
    }

    pub fn chars(&self) -> impl Iterator<Item = char> {
        self.0.iter().flat_map(|&(first, last)| first..=last)
    }

    /// Adds a range that starts no earlier than any other.
    fn push(&mut self, first: char, last: char) {
        match self.0.last_mut() {
            Some(range) if after(range.1).is_none_or(|next| first <= next) => {
                range.1 = range.1.max(last);
            }
            _ => self.0.push((first, last)),
        }
    }
}

/// Cuts all characters into ranges, one from each of `starts`.
pub(super) fn pieces(starts: impl IntoIterator<Item = char>) -> Vec<(char, char)> {
    let mut starts: Vec<char> = starts.into_iter().chain(['\0']).collect();
    starts.sort_unstable();
    starts.dedup();
    let lasts = (starts[1..].iter()).filter_map(|&next| ('\0'..next).next_back());
    let lasts = lasts.chain([char::MAX]);
    starts.iter().copied().zip(lasts).collect()
}

pub(super) fn after(c: char) -> Option<char> {
    (c..=char::MAX).nth(1)
}
