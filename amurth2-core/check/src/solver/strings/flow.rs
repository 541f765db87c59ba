//! Carries languages through the operators of a term: up by images, and down by preimages.

use amurth2_ir::automata::{Placement, Positions};
use amurth2_ir::spec::{Sort, Term, TermMap, TextOp};

use super::languages::{Language, Languages, Unary};
use super::literals::locate;

/// How many ways to cut concatenations are tried.
const CUTS: usize = 400;

/// The strings of some terms, as a graph for languages to flow through.
pub struct Flow<'a> {
    pub languages: &'a mut Languages,
    /// Operands come before their users.
    strings: Vec<Term>,
    positions: TermMap<Positions>,
    cuts: usize,
    /// Whether no choice has been left untried.
    pub is_exhaustive: bool,
}

impl<'a> Flow<'a> {
    pub fn new<'t>(
        languages: &'a mut Languages,
        roots: impl IntoIterator<Item = &'t Term>,
        positions: TermMap<Positions>,
    ) -> Self {
        let terms = Term::subterms(roots).into_iter();
        Self {
            languages,
            strings: terms.filter(|t| t.sort() == Sort::Str).cloned().collect(),
            positions,
            cuts: 0,
            is_exhaustive: true,
        }
    }

    /// A language that holds each string, or `None` if one of them has no value.
    pub fn upward(&mut self, required: &TermMap<Language>) -> Option<TermMap<Language>> {
        let mut known = TermMap::<Language>::default();
        for term in self.strings.clone() {
            let image = match (term.as_text(), term.text_op(), term.operands()) {
                (Some(text), ..) => self.languages.of_text(text),
                (_, Some(TextOp::Concat), [a, b]) => self.languages.then(known[a], known[b]),
                (.., operands) => (self.unary(&term))
                    .and_then(|function| self.languages.image(function, known[&operands[0]])),
            };
            known.insert(term.clone(), *required.get(&term).unwrap_or(&Language::ALL));
            if self.narrow(&mut known, &term, image) == Language::NONE {
                return None;
            }
        }
        Some(known)
    }

    /// Whether the relation can have this answer between strings of the two languages.
    pub fn can_relate(&self, at: Placement, whole: Language, part: Language, holds: bool) -> bool {
        let (whole, part) = (self.languages.dfa(whole), self.languages.dfa(part));
        match holds {
            true => at.is_possible(whole, part),
            false => !at.is_certain(&self.languages.alphabet, whole, part),
        }
    }

    /// Narrows both sides of a relation to one word each, between which it holds.
    pub fn pin(&mut self, known: &mut TermMap<Language>, at: Placement, whole: &Term, part: &Term) {
        self.is_exhaustive = false;
        let holders = self.languages.around(at, known[part]);
        let wholes = self.narrow(known, whole, holders);
        let Some(word) = self.languages.dfa(wholes).words().next() else {
            return;
        };
        let parts = self.languages.dfa(known[part]);
        let mut factors = (0..=word.len())
            .flat_map(|end| (0..=end).map(move |start| start..end))
            .map(|range| &word[range]);
        let factor =
            factors.find(|part| parts.accepts(parts.run(0, part)) && at.holds(&word, part));
        for (term, word) in [(whole, Some(&word[..])), (part, factor)] {
            let language = word.and_then(|word| self.languages.of_word(word));
            self.narrow(known, term, language);
        }
    }

    /// A language for each variable such that every string stays within `known`.
    pub fn witnesses(&mut self, known: TermMap<Language>) -> Option<Vec<(Term, Language)>> {
        self.downward(known, self.strings.len())
    }

    /// The same, once only the first `count` strings are left.
    fn downward(
        &mut self,
        mut known: TermMap<Language>,
        count: usize,
    ) -> Option<Vec<(Term, Language)>> {
        for index in (0..count).rev() {
            let term = self.strings[index].clone();
            let language = known[&term];
            if language == Language::NONE {
                return None;
            } else if let (Some(TextOp::Concat), [a, b]) = (term.text_op(), term.operands()) {
                return self.cut(&known, index, a, b);
            } else if let Some(function) = self.unary(&term) {
                let inputs = self.languages.preimage(function, language);
                self.narrow(&mut known, &term.operands()[0], inputs);
            }
        }
        let variables = self.strings.iter().filter(|term| term.as_var().is_some());
        Some(variables.map(|term| (term.clone(), known[term])).collect())
    }

    /// Tries each state that the automaton of a concatenation can be in between its two parts.
    fn cut(
        &mut self,
        known: &TermMap<Language>,
        index: usize,
        a: &Term,
        b: &Term,
    ) -> Option<Vec<(Term, Language)>> {
        let whole = self.languages.dfa(known[&self.strings[index]]).clone();
        for state in whole.states_after(self.languages.dfa(known[a])) {
            self.cuts += 1;
            let Some((before, after)) = whole.split_at(state).ok().filter(|_| self.cuts <= CUTS)
            else {
                self.is_exhaustive = false;
                return None;
            };
            let mut known = known.clone();
            let is_open = [(b, after), (a, before)].into_iter().all(|(part, dfa)| {
                let language = self.languages.store(dfa);
                self.narrow(&mut known, part, Some(language)) != Language::NONE
            });
            if is_open && let Some(free) = self.downward(known, index) {
                return Some(free);
            }
        }
        None
    }

    fn unary(&self, term: &Term) -> Option<Unary> {
        match (term.text_op()?, term.operands()) {
            (TextOp::CharAt, [_, position]) => {
                let constant = position.as_constant().and_then(|n| n.integer());
                let located = constant.map(locate);
                located
                    .or(self.positions.get(position).copied())
                    .map(Unary::Index)
            }
            (op @ (TextOp::Map(_) | TextOp::TrimStart(_) | TextOp::TrimEnd(_)), _) => {
                Some(Unary::Rewrite(op.clone()))
            }
            _ => None,
        }
    }

    /// A limit that was too large to build is no limit, which only ever allows more.
    pub fn narrow(
        &mut self,
        known: &mut TermMap<Language>,
        term: &Term,
        limit: Option<Language>,
    ) -> Language {
        let old = *known.get(term).unwrap_or(&Language::ALL);
        let new = limit.and_then(|limit| self.languages.and(old, limit));
        known.insert(term.clone(), new.unwrap_or(old));
        new.unwrap_or(old)
    }
}
