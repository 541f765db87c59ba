//! Regular languages over one alphabet, each stored once, with every operation remembered.
//!
//! An operation that would pass the limit on states has no result, and its caller assumes nothing.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use amurth2_ir::automata::{
    Alphabet, CaseMap, CharSet, Dfa, Placement, Positions, Symbol, TooLarge, Transducer,
};
use amurth2_ir::spec::{Op, Pattern, Term, TextOp, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Language(usize);

impl Language {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(1);
}

/// A function of one string.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Unary {
    /// A case mapping or a trim.
    Rewrite(TextOp),
    Index(Positions),
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Step {
    Pattern(Pattern),
    Not(Language),
    And(Language, Language),
    Then(Language, Language),
    Around(Placement, Language),
    Image(Unary, Language),
    Preimage(Unary, Language),
}

pub struct Languages {
    pub alphabet: Alphabet,
    /// What the alphabet was made to respect.
    sets: BTreeSet<CharSet>,
    maps: BTreeSet<CaseMap>,
    automata: Vec<Arc<Dfa>>,
    numbers: HashMap<Arc<Dfa>, Language>,
    steps: HashMap<Step, Option<Language>>,
}

impl Languages {
    /// `old` if its alphabet suits `formula`, or else a new store whose alphabet suits both.
    pub fn covering(old: Option<Self>, formula: &Term) -> Self {
        let (mut sets, mut maps) = (BTreeSet::new(), BTreeSet::new());
        for term in Term::subterms([formula]) {
            sets.extend(
                term.as_text()
                    .unwrap_or_default()
                    .chars()
                    .map(CharSet::single),
            );
            match term.text_op() {
                Some(TextOp::Map(map)) => maps.extend([*map]),
                Some(TextOp::TrimStart(class) | TextOp::TrimEnd(class)) => {
                    sets.extend([(*class.set).clone()]);
                }
                Some(TextOp::Matches(pattern)) => sets.extend(distinctions(pattern)),
                Some(TextOp::Length(unit)) => {
                    sets.extend(distinctions(&Pattern::Shorter(*unit, 0)))
                }
                _ => {}
            }
        }
        if let Some(old) = old {
            if sets.is_subset(&old.sets) && maps.is_subset(&old.maps) {
                return old;
            }
            sets.extend(old.sets);
            maps.extend(old.maps);
        }
        let alphabet = Alphabet::separating(&sets);
        let mut languages = Self {
            alphabet: CaseMap::refine(&Vec::from_iter(maps.clone()), alphabet),
            sets,
            maps,
            automata: Vec::new(),
            numbers: HashMap::new(),
            steps: HashMap::new(),
        };
        for accepts in [false, true] {
            languages.store(Dfa::constant(languages.alphabet.size(), accepts));
        }
        languages
    }

    pub fn dfa(&self, language: Language) -> &Dfa {
        &self.automata[language.0]
    }

    pub fn store(&mut self, dfa: Dfa) -> Language {
        let dfa = Arc::new(dfa);
        *self.numbers.entry(dfa.clone()).or_insert_with(|| {
            self.automata.push(dfa);
            Language(self.automata.len() - 1)
        })
    }

    /// `None` also if the alphabet cannot spell the pattern exactly.
    pub fn of_pattern(&mut self, pattern: &Pattern) -> Option<Language> {
        self.take(Step::Pattern(pattern.clone()))
    }

    pub fn of_text(&mut self, text: &str) -> Option<Language> {
        self.of_pattern(&Pattern::Literals(Placement::Whole, vec![text.into()]))
    }

    pub fn of_word(&mut self, word: &[Symbol]) -> Option<Language> {
        let dfa = Dfa::of_words(self.alphabet.size(), &[word.to_vec()]);
        Some(self.store(dfa.ok()?))
    }

    /// The strings on which a combination of patterns on one variable holds.
    pub fn of_test(&mut self, test: &Term) -> Option<Language> {
        if Term::variables([test]).len() > 1 {
            return None;
        }
        let languages = Term::fold([test], |term, parts| match (term.op(), &parts[..]) {
            (Op::Var(_), _) => Some(Language::ALL),
            (Op::Const(_), _) => {
                Some([Language::NONE, Language::ALL][usize::from(term.as_bool()?)])
            }
            (Op::Text(TextOp::Matches(pattern)), _) => {
                let language = self.of_pattern(pattern)?;
                self.pull_back(&term.operands()[0], language)
            }
            (Op::Not, &[a]) => self.not(a?),
            (Op::And, &[a, b]) => self.and(a?, b?),
            (Op::Or, &[a, b]) => self.choose(a?, Language::ALL, b?),
            (Op::Ite, &[test, a, b]) => self.choose(test?, a?, b?),
            _ => None,
        });
        languages[test]
    }

    pub fn not(&mut self, a: Language) -> Option<Language> {
        self.take(Step::Not(a))
    }

    pub fn and(&mut self, a: Language, b: Language) -> Option<Language> {
        match (a, b) {
            (Language::ALL, other) | (other, Language::ALL) => Some(other),
            _ if a == b => Some(a),
            _ => self.take(Step::And(a, b)),
        }
    }

    pub fn then(&mut self, a: Language, b: Language) -> Option<Language> {
        self.take(Step::Then(a, b))
    }

    pub fn around(&mut self, placement: Placement, parts: Language) -> Option<Language> {
        self.take(Step::Around(placement, parts))
    }

    pub fn image(&mut self, function: Unary, inputs: Language) -> Option<Language> {
        self.take(Step::Image(function, inputs))
    }

    pub fn preimage(&mut self, function: Unary, outputs: Language) -> Option<Language> {
        if outputs == Language::ALL {
            return Some(outputs);
        }
        self.take(Step::Preimage(function, outputs))
    }

    pub fn strings(&self, language: Language, count: usize) -> Vec<String> {
        let strings = self.dfa(language).strings(&self.alphabet);
        strings.take(count).collect()
    }

    pub fn pick(
        &self,
        language: Language,
        detour: usize,
        random: &mut fastrand::Rng,
    ) -> Option<String> {
        self.dfa(language).pick(&self.alphabet, detour, random)
    }

    /// The values of its variable on which a chain of trims and case mappings lands in `language`.
    fn pull_back(&mut self, mut term: &Term, mut language: Language) -> Option<Language> {
        while term.as_var().is_none() {
            let op @ (TextOp::Map(_) | TextOp::TrimStart(_) | TextOp::TrimEnd(_)) =
                term.text_op()?
            else {
                return None;
            };
            language = self.preimage(Unary::Rewrite(op.clone()), language)?;
            term = &term.operands()[0];
        }
        Some(language)
    }

    fn choose(&mut self, test: Language, a: Language, b: Language) -> Option<Language> {
        let otherwise = self.not(test)?;
        let (a, b) = (self.and(test, a)?, self.and(otherwise, b)?);
        let (not_a, not_b) = (self.not(a)?, self.not(b)?);
        let neither = self.and(not_a, not_b)?;
        self.not(neither)
    }

    fn take(&mut self, step: Step) -> Option<Language> {
        if let Some(&known) = self.steps.get(&step) {
            return known;
        }
        let result = self.compute(&step).ok().map(|dfa| self.store(dfa));
        self.steps.insert(step, result);
        result
    }

    fn compute(&self, step: &Step) -> Result<Dfa, TooLarge> {
        match step {
            Step::Pattern(pattern) => self.spell(pattern),
            Step::Not(a) => Ok(self.dfa(*a).complement()),
            Step::And(a, b) => self.dfa(*a).intersection(self.dfa(*b)),
            Step::Then(a, b) => self.dfa(*a).then(self.dfa(*b)),
            Step::Around(placement, a) => placement.around(self.dfa(*a)),
            Step::Image(Unary::Index(positions), a) => positions.image(self.dfa(*a)),
            Step::Preimage(Unary::Index(positions), a) => positions.preimage(self.dfa(*a)),
            Step::Image(Unary::Rewrite(op), a) => self.transducer(op)?.image(self.dfa(*a)),
            Step::Preimage(Unary::Rewrite(op), a) => self.transducer(op)?.preimage(self.dfa(*a)),
        }
    }

    fn transducer(&self, op: &TextOp) -> Result<Transducer, TooLarge> {
        let within = |set| self.alphabet.within(set);
        match op {
            TextOp::TrimStart(class) => Ok(Transducer::trim_start(&within(&class.set))),
            TextOp::TrimEnd(class) => Ok(Transducer::trim_end(&within(&class.set))),
            TextOp::Map(map) if self.maps.contains(map) => Ok(map.transducer(&self.alphabet)),
            _ => Err(TooLarge),
        }
    }

    fn spell(&self, pattern: &Pattern) -> Result<Dfa, TooLarge> {
        let (alphabet, symbols) = (&self.alphabet, self.alphabet.size());
        // Folding constants can make a literal that no formula had, such as an upper-cased one.
        let is_spelled = |set: &CharSet| match set.ranges() {
            [(first, last)] if first == last => alphabet.is_single(alphabet.symbol(*first)),
            _ => self.sets.contains(set),
        };
        if !distinctions(pattern).iter().all(is_spelled) {
            return Err(TooLarge);
        }
        match pattern {
            Pattern::Regex(compiled) => compiled.regex.over(alphabet),
            Pattern::Literals(placement, parts) => {
                let words: Vec<_> = parts.iter().map(|part| alphabet.word(part)).collect();
                placement.around(&Dfa::of_words(symbols, &words)?)
            }
            Pattern::Char(placement, class) => {
                let within = alphabet.within(&class.set);
                let words = (0..symbols).filter(|&symbol| within[symbol]);
                let words: Vec<_> = words.map(|symbol| vec![symbol]).collect();
                placement.around(&Dfa::of_words(symbols, &words)?)
            }
            Pattern::Shorter(unit, limit) => {
                let size = |symbol| match unit {
                    Unit::Bytes => alphabet.sample(symbol).len_utf8(),
                    Unit::Chars => 1,
                };
                let step = |length: &usize, symbol| (length + size(symbol)).min(*limit);
                Dfa::explore(symbols, 0, step, |length| length < limit)
            }
        }
    }
}

/// The sets of characters that `pattern` tells apart.
fn distinctions(pattern: &Pattern) -> Vec<CharSet> {
    match pattern {
        Pattern::Regex(compiled) => compiled.regex.alphabet.sets().to_vec(),
        Pattern::Literals(_, parts) => {
            let chars: BTreeSet<_> = parts.iter().flat_map(|part| part.chars()).collect();
            chars.into_iter().map(CharSet::single).collect()
        }
        Pattern::Char(_, class) => vec![(*class.set).clone()],
        Pattern::Shorter(Unit::Chars, _) => Vec::new(),
        Pattern::Shorter(Unit::Bytes, _) => {
            (['\x7f', '\u{7ff}', '\u{ffff}'].map(|last| CharSet::of([('\0', last)]))).into()
        }
    }
}
