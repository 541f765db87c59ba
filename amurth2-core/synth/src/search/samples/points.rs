//! Lists of concrete values.

use crate::search::word::Word;

/// Concrete values of one type, with their leaves side by side.
#[derive(Clone, PartialEq, Eq)]
pub struct Points {
    width: usize,
    words: Vec<Word>,
}

impl Points {
    /// The distinct values among `words`, in order. A type with no leaves is given one.
    pub fn new(width: usize, mut words: Vec<Word>) -> Self {
        if width <= 1 {
            words.sort_unstable();
            words.dedup();
        } else {
            let mut points: Vec<_> = words.chunks(width).collect();
            points.sort_unstable();
            points.dedup();
            words = points.concat();
        }
        Self {
            width: width.max(1),
            words,
        }
    }

    /// Every choice of one word for each leaf, after thinning the choices to about `most` in all.
    pub fn grid(mut choices: Vec<Vec<Word>>, most: usize) -> Self {
        let count = |longest: usize| {
            choices
                .iter()
                .map(|list| list.len().min(longest))
                .fold(1, usize::saturating_mul)
        };
        if count(usize::MAX) > most {
            let longest = (2..most)
                .take_while(|&longest| count(longest) <= most)
                .last()
                .unwrap_or(1);
            for list in choices.iter_mut().filter(|list| list.len() > longest) {
                // The smallest and the largest magnitudes tell the most.
                list.sort_by_key(|word| word.abs());
                list.drain(longest - longest / 4..list.len() - longest / 4);
                list.sort_unstable();
            }
        }
        let lists: Vec<_> = choices
            .into_iter()
            .map(|words| Self { width: 1, words })
            .collect();
        let mut words = Vec::new();
        Self::for_each_tuple(&lists.iter().collect::<Vec<_>>(), |tuple| {
            words.extend_from_slice(tuple)
        });
        Self {
            width: lists.len().max(1),
            words,
        }
    }

    pub fn len(&self) -> usize {
        self.words.len() / self.width
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn iter(&self) -> std::slice::Chunks<'_, Word> {
        self.words.chunks(self.width)
    }

    /// The first and the last value, and then the others: the order that refutes a bound soonest.
    pub fn ends_first(&self) -> impl Iterator<Item = &[Word]> {
        let mut points = self.iter();
        points.next_back().into_iter().chain(points)
    }

    /// One leaf of every value.
    pub fn leaf(&self, index: usize) -> impl Iterator<Item = Word> {
        self.iter().map(move |point| point[index])
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn filter(&self, mut keep: impl FnMut(&[Word]) -> bool) -> Self {
        let mut words = Vec::new();
        for point in self.iter() {
            if keep(point) {
                words.extend_from_slice(point);
            }
        }
        Self {
            width: self.width,
            words,
        }
    }

    pub fn with(&self, more: &[Word]) -> Self {
        Self::new(self.width, [&self.words, more].concat())
    }

    /// At most `most` of the values: those at both ends, and some between.
    pub fn thinned(&self, most: usize) -> Self {
        let (len, end) = (self.len(), most / 4);
        let stride = len.div_ceil(most - 2 * end).max(1);
        let mut index = 0;
        self.filter(|_| {
            index += 1;
            len <= most || index <= end || index + end > len || index % stride == 0
        })
    }

    /// Visits each choice of one value from every list, with the values side by side.
    pub fn for_each_tuple(lists: &[&Points], mut visit: impl FnMut(&[Word])) {
        fn extend(
            lists: &[&Points],
            tuple: &mut [Word],
            at: usize,
            visit: &mut dyn FnMut(&[Word]),
        ) {
            let [list, later @ ..] = lists else {
                return visit(tuple);
            };
            let (words, width, mut index) = (list.words.as_slice(), list.width, 0);
            while index < words.len() {
                tuple[at + index % width] = words[index];
                index += 1;
                if index % width == 0 {
                    extend(later, tuple, at + width, visit);
                }
            }
        }
        extend(
            lists,
            &mut vec![0; lists.iter().map(|list| list.width).sum()],
            0,
            &mut visit,
        );
    }
}
