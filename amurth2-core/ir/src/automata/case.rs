//! Case mapping, read off the standard library that the user's own code is compiled against.
//!
//! A character may map to several, and a capital sigma lowers to `ς` at the end of a word and to
//! `σ` elsewhere.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::transducer::Edge;
use super::{Alphabet, CharSet, Symbol, Transducer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CaseMap {
    Lower,
    Upper,
    AsciiLower,
    AsciiUpper,
}

static LOWERED: LazyLock<CharSet> = LazyLock::new(|| changed_by(str::to_lowercase));
static UPPERED: LazyLock<CharSet> = LazyLock::new(|| changed_by(str::to_uppercase));

/// The characters that make a following sigma final. `std` keeps its table private.
static CASED: LazyLock<CharSet> = LazyLock::new(|| CharSet::scan(|c| ends_word(&[c])));
/// The characters that the rule for a final sigma looks past.
static IGNORED: LazyLock<CharSet> =
    LazyLock::new(|| CharSet::scan(|c| ends_word(&['A', c]) && !CASED.contains(c)));

fn ends_word(before: &[char]) -> bool {
    let text: String = before.iter().chain(&['Σ']).collect();
    text.to_lowercase().ends_with('ς')
}

/// Maps whole blocks, since nearly all of them are left alone and a million calls would be slow.
fn changed_by(map: fn(&str) -> String) -> CharSet {
    let changes = |text: &str| map(text) != text;
    let all: Vec<char> = ('\0'..=char::MAX).collect();
    let blocks = (all.chunks(256)).filter(|block| changes(&block.iter().collect::<String>()));
    let changed = blocks.flatten().filter(|c| changes(&c.to_string()));
    CharSet::of(changed.map(|&c| (c, c)))
}

impl CaseMap {
    pub fn apply(self, text: &str) -> String {
        match self {
            Self::Lower => text.to_lowercase(),
            Self::Upper => text.to_uppercase(),
            Self::AsciiLower => text.to_ascii_lowercase(),
            Self::AsciiUpper => text.to_ascii_uppercase(),
        }
    }

    /// By what factors at most it shrinks and grows a string, as `length` measures one.
    pub fn factors(self, length: impl Fn(&str) -> usize) -> [usize; 2] {
        // The two small sigmas are as long as each other, so each character can be taken alone.
        self.changed().chars().fold([1, 1], |[shrinks, grows], c| {
            let (old, new) = (length(&c.to_string()), length(&self.apply(&c.to_string())));
            [shrinks.max(old.div_ceil(new)), grows.max(new.div_ceil(old))]
        })
    }

    /// Splits symbols until each of `maps` sends all the characters of a symbol to the same word.
    pub fn refine(maps: &[Self], mut alphabet: Alphabet) -> Alphabet {
        let images: Vec<Vec<(char, String)>> = (maps.iter())
            .map(|map| {
                let image = |c: char| (c, map.apply(&c.to_string()));
                map.changed().chars().map(image).collect()
            })
            .collect();
        loop {
            let mut groups = BTreeMap::<_, Vec<_>>::new();
            for (index, images) in images.iter().enumerate() {
                for (c, image) in images {
                    let word = alphabet.word(image);
                    if word != [alphabet.symbol(*c)] {
                        groups.entry((index, word)).or_default().push((*c, *c));
                    }
                }
            }
            let mut cuts: Vec<_> = groups.into_values().map(CharSet::of).collect();
            if maps.iter().any(|map| map.needs_context(&alphabet)) {
                cuts.extend([CharSet::single('Σ'), CASED.clone(), IGNORED.clone()]);
            }
            let refined = Alphabet::separating(alphabet.sets().iter().chain(&cuts));
            if refined.size() == alphabet.size() {
                return refined;
            }
            alphabet = refined;
        }
    }

    /// This map over an alphabet that [`CaseMap::refine`] made for it.
    pub fn transducer(self, alphabet: &Alphabet) -> Transducer {
        let images = (0..alphabet.size())
            .map(|symbol| alphabet.word(&self.apply(&alphabet.sample(symbol).to_string())));
        if self.needs_context(alphabet) {
            return with_final_sigma(alphabet, &images.collect::<Vec<_>>());
        }
        let to = 0;
        let edges = (images.enumerate()).map(|(input, output)| Edge { input, output, to });
        Transducer {
            edges: vec![edges.collect()],
            accepts: vec![true],
        }
    }

    fn changed(self) -> CharSet {
        match self {
            Self::Lower => LOWERED.clone(),
            Self::Upper => UPPERED.clone(),
            Self::AsciiLower => CharSet::of([('A', 'Z')]),
            Self::AsciiUpper => CharSet::of([('a', 'z')]),
        }
    }

    fn needs_context(self, alphabet: &Alphabet) -> bool {
        self == Self::Lower && alphabet.symbol('σ') != alphabet.symbol('ς')
    }
}

/// A sigma is final after a cased character and before none, looking past ignored ones. What
/// follows is guessed, and the path dies if the guess was wrong.
fn with_final_sigma(alphabet: &Alphabet, images: &[Vec<Symbol>]) -> Transducer {
    let (outside, inside, cased_next, uncased_next) = (0, 1, 2, 3);
    let edges_from = |from: usize| {
        let mut edges = Vec::new();
        for (input, image) in images.iter().enumerate() {
            let mut add = |output: &[Symbol], to| {
                let output = output.to_vec();
                edges.push(Edge { input, output, to });
            };
            match alphabet.sample(input) {
                c if IGNORED.contains(c) => add(image, from),
                c if from
                    == if CASED.contains(c) {
                        uncased_next
                    } else {
                        cased_next
                    } => {}
                'Σ' if from != outside => {
                    add(image, cased_next);
                    add(&[alphabet.symbol('ς')], uncased_next);
                }
                c => add(image, if CASED.contains(c) { inside } else { outside }),
            }
        }
        edges
    };
    Transducer {
        edges: (0..4).map(edges_from).collect(),
        accepts: (0..4).map(|state| state != cased_next).collect(),
    }
}
