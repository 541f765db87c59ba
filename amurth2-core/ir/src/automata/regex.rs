//! Regular expressions, in the syntax of the `regex` crate, matched against a whole string.

use regex_syntax::hir::{Class, Hir, HirKind, Look};

use super::nfa::{Nfa, When};
use super::{Alphabet, CharSet, Dfa, MAX_STATES, TooLarge};

/// The most states and edges that an expression may have once its repetitions are written out.
const MAX_SIZE: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Regex {
    pub alphabet: Alphabet,
    pub dfa: Dfa,
}

impl Regex {
    /// The error is a message for the user.
    pub fn new(source: &str) -> Result<Self, String> {
        let hir = regex_syntax::parse(source).map_err(|error| describe(&error))?;
        let mut sets = Vec::new();
        collect(&hir, &mut sets)?;
        let alphabet = Alphabet::separating(&sets);
        let mut builder = Builder {
            nfa: Nfa::new(alphabet.size()),
            alphabet: &alphabet,
            size: 0,
        };
        let dfa = builder.path(&hir, 0).and_then(|end| {
            builder.nfa.states[end].accepts = true;
            builder.nfa.determinize()
        });
        let dfa = dfa.map_err(|TooLarge| {
            format!(
                "this regular expression is too large: its automaton passes the limit of \
                 {MAX_STATES} states, or of the work to build it; use smaller counts in `{{..}}`"
            )
        })?;
        Ok(Self { alphabet, dfa })
    }

    /// The codes in each set of characters that `source` names. There are none if it is not valid.
    pub fn ranges(source: &str) -> Vec<[u32; 2]> {
        let mut sets = Vec::new();
        if !regex_syntax::parse(source).is_ok_and(|hir| collect(&hir, &mut sets).is_ok()) {
            return Vec::new();
        }
        sets.sort();
        sets.dedup();
        let ranges = sets.iter().flat_map(|set| set.ranges());
        ranges
            .map(|&(first, last)| [first.into(), last.into()])
            .collect()
    }

    pub fn is_match(&self, text: &str) -> bool {
        (self.dfa).accepts(self.dfa.run(0, &self.alphabet.word(text)))
    }

    /// The same language over an alphabet that refines this one's.
    pub fn over(&self, alphabet: &Alphabet) -> Result<Dfa, TooLarge> {
        let own: Vec<_> = (0..alphabet.size())
            .map(|symbol| self.alphabet.symbol(alphabet.sample(symbol)))
            .collect();
        Dfa::explore(
            alphabet.size(),
            0,
            |&state, symbol| self.dfa.step(state, own[symbol]),
            |&state| self.dfa.accepts(state),
        )
    }
}

fn describe(error: &regex_syntax::Error) -> String {
    let (reason, span) = match error {
        regex_syntax::Error::Parse(error) => (error.kind().to_string(), error.span()),
        regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
        other => return format!("invalid regular expression: {other}"),
    };
    let column = span.start.column;
    format!("invalid regular expression: {reason}, at character {column}")
}

/// Gathers the sets of characters that `hir` tells apart. The parser bounds its depth.
fn collect(hir: &Hir, sets: &mut Vec<CharSet>) -> Result<(), String> {
    match hir.kind() {
        HirKind::Literal(literal) => {
            sets.extend(
                String::from_utf8_lossy(&literal.0)
                    .chars()
                    .map(CharSet::single),
            );
        }
        HirKind::Class(class) => sets.push(characters(class)),
        HirKind::Look(look) if !matches!(look, Look::Start | Look::End) => {
            return Err(
                "word boundaries and line anchors are not supported: `is_match!` tests \
                        the whole string, so spell out the neighbouring characters"
                    .into(),
            );
        }
        _ => {}
    }
    (hir.kind().subs().iter()).try_for_each(|sub| collect(sub, sets))
}

fn characters(class: &Class) -> CharSet {
    match class {
        Class::Unicode(class) => CharSet::of(class.iter().map(|r| (r.start(), r.end()))),
        // The parser refuses bytes past ASCII.
        Class::Bytes(class) => {
            CharSet::of(class.iter().map(|r| (r.start().into(), r.end().into())))
        }
    }
}

/// Thompson's construction.
struct Builder<'a> {
    nfa: Nfa,
    alphabet: &'a Alphabet,
    size: usize,
}

impl Builder<'_> {
    /// Adds the paths from `from` that read `hir`, none of which returns to it, and gives their end.
    fn path(&mut self, hir: &Hir, from: usize) -> Result<usize, TooLarge> {
        self.size += 1;
        if self.size > MAX_SIZE {
            return Err(TooLarge);
        }
        let end = self.nfa.add();
        match hir.kind() {
            HirKind::Empty => self.nfa.skip(from, end),
            HirKind::Literal(literal) => {
                let word = self.alphabet.word(&String::from_utf8_lossy(&literal.0));
                self.size += word.len();
                self.nfa.spell(from, &word, end);
            }
            HirKind::Class(class) => {
                let within = self.alphabet.within(&characters(class));
                self.size += within.len() + class_size(class) / 8;
                let symbols = (0..within.len()).filter(|&symbol| within[symbol]);
                (self.nfa.states[from].reads).extend(symbols.map(|symbol| (symbol, end)));
            }
            HirKind::Look(Look::Start) => self.nfa.states[from].skips.push((When::AtStart, end)),
            HirKind::Look(_) => self.nfa.states[from].skips.push((When::AtEnd, end)),
            HirKind::Capture(capture) => return self.path(&capture.sub, from),
            HirKind::Concat(parts) => {
                return parts.iter().try_fold(from, |at, part| self.path(part, at));
            }
            HirKind::Alternation(choices) => {
                for choice in choices {
                    let last = self.path(choice, from)?;
                    self.nfa.skip(last, end);
                }
            }
            HirKind::Repetition(repetition) => {
                let sub = &repetition.sub;
                let mut at = (0..repetition.min).try_fold(from, |at, _| self.path(sub, at))?;
                if let Some(max) = repetition.max {
                    for _ in repetition.min..max {
                        self.nfa.skip(at, end);
                        at = self.path(sub, at)?;
                    }
                } else {
                    let head = self.nfa.add();
                    self.nfa.skip(at, head);
                    let last = self.path(sub, head)?;
                    self.nfa.skip(last, head);
                    at = head;
                }
                self.nfa.skip(at, end);
            }
        }
        Ok(end)
    }
}

fn class_size(class: &Class) -> usize {
    match class {
        Class::Unicode(class) => class.ranges().len(),
        Class::Bytes(class) => class.ranges().len(),
    }
}
