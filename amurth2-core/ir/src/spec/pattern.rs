//! Regular tests on a string, and the classes of characters that they are made of.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use num_traits::ToPrimitive;

use super::{Assignment, Constant, Op, Reading, Term, TextOp, Type, Value};
use crate::automata::{CharSet, Placement, Regex};

/// A regular language, in the form that the user wrote it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Pattern {
    Regex(Compiled),
    /// One of these strings lies there.
    Literals(Placement, Vec<Arc<str>>),
    /// A character of the class lies there.
    Char(Placement, CharClass),
    /// The length is below this.
    Shorter(Unit, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    Bytes,
    Chars,
}

/// A regular expression, identified by its source.
#[derive(Clone)]
pub struct Compiled {
    pub source: String,
    pub regex: Regex,
}

/// A set of characters, identified by the test that defines it.
#[derive(Clone)]
pub struct CharClass {
    /// A condition on [`CharClass::variable`].
    pub test: Term,
    pub set: Arc<CharSet>,
}

/// The tests on a `char` that read Unicode's tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Property {
    Alphabetic,
    Lowercase,
    Uppercase,
    Numeric,
    Whitespace,
    Control,
}

impl Pattern {
    /// The error is a message for the user.
    pub fn regex(source: &str) -> Result<Self, String> {
        Ok(Self::Regex(Compiled {
            source: source.into(),
            regex: Regex::new(source)?,
        }))
    }

    pub fn is_match(&self, text: &str) -> bool {
        match self {
            Self::Regex(compiled) => compiled.regex.is_match(text),
            Self::Literals(placement, parts) => {
                (parts.iter()).any(|part| placement.holds(text.as_bytes(), part.as_bytes()))
            }
            Self::Char(placement, class) => {
                let within: Vec<_> = text.chars().map(|c| class.set.contains(c)).collect();
                placement.holds(&within, &[true])
            }
            Self::Shorter(unit, limit) => unit.length(text) < *limit,
        }
    }

    /// The only string that matches, if that is plain to see.
    pub fn as_literal(&self) -> Option<&Arc<str>> {
        match self {
            Self::Literals(Placement::Whole, parts) if parts.len() == 1 => parts.first(),
            _ => None,
        }
    }
}

impl Unit {
    pub fn length(self, text: &str) -> usize {
        match self {
            Self::Bytes => text.len(),
            Self::Chars => text.chars().count(),
        }
    }
}

impl CharClass {
    pub fn variable() -> Value {
        Value::variable("#c", &Type::Char, Reading::Machine)
    }

    /// `None` unless, past ASCII, `test` only compares its character with constants and asks for
    /// properties.
    pub fn new(test: Term) -> Option<Self> {
        let c = Self::variable().term().clone();
        let test = Term::rewrite(&[test], |term, operands| match term.op() {
            Op::Wrap(ty) if ty.bits >= 32 && operands[0] == c => Some(c.clone()),
            _ => None,
        })
        .remove(0);
        let terms = Term::subterms([&test]);
        let (mut starts, mut tests, mut is_plain) = (vec!['\u{e000}'], Vec::new(), true);
        for term in terms {
            let limit = term
                .operands()
                .iter()
                .find_map(|side| side.as_constant()?.integer());
            match (term.op(), limit) {
                (Op::Var(_), _) if *term != c => return None,
                _ if !term.operands().contains(&c) => continue,
                (Op::Text(TextOp::Is(property)), _) => starts.extend(property.set().edges()),
                (Op::Eq | Op::Lt | Op::Le, Some(limit)) => {
                    let codes = [limit.to_u32(), (limit + 1u8).to_u32()];
                    starts.extend(codes.into_iter().flatten().filter_map(char::from_u32));
                }
                _ => {
                    is_plain = false;
                    continue;
                }
            }
            tests.push(term.clone());
        }
        if !is_plain {
            starts.extend('\0'..='\u{80}');
        }
        let mut is_settled = true;
        let set = CharSet::piecewise(starts, |start| {
            let mut assignment = Assignment::default();
            assignment.set(&c, Constant::Int(u32::from(start).into()));
            if !is_plain && !start.is_ascii() {
                let answers = assignment.eval_all(&tests).into_iter().map(Term::constant);
                let answers = tests.iter().cloned().zip(answers).collect();
                is_settled &= test.substitute(&answers).as_bool().is_some();
            }
            assignment.holds(&test)
        });
        let between = |&(first, last): &(char, char)| {
            (Term::int(u32::from(first)).le(&c)).and(&c.le(&Term::int(u32::from(last))))
        };
        // Arithmetic on a character would not be printed as it was written.
        let test = if is_plain {
            test
        } else {
            Term::any(set.ranges().iter().map(between))
        };
        let set = Arc::new(set);
        is_settled.then_some(Self { test, set })
    }

    pub fn of(property: Property) -> Self {
        Self {
            test: (Self::variable().term()).unary(Op::Text(TextOp::Is(property))),
            set: Arc::new(property.set().clone()),
        }
    }
}

impl Property {
    pub const ALL: [Self; 6] = [
        Self::Alphabetic,
        Self::Lowercase,
        Self::Uppercase,
        Self::Numeric,
        Self::Whitespace,
        Self::Control,
    ];

    /// The name of the method of `char`, and the method.
    pub fn method(self) -> (&'static str, fn(char) -> bool) {
        match self {
            Self::Alphabetic => ("is_alphabetic", char::is_alphabetic),
            Self::Lowercase => ("is_lowercase", char::is_lowercase),
            Self::Uppercase => ("is_uppercase", char::is_uppercase),
            Self::Numeric => ("is_numeric", char::is_numeric),
            Self::Whitespace => ("is_whitespace", char::is_whitespace),
            Self::Control => ("is_control", char::is_control),
        }
    }

    fn set(self) -> &'static CharSet {
        static SETS: [OnceLock<CharSet>; 6] = [const { OnceLock::new() }; 6];
        SETS[self as usize].get_or_init(|| CharSet::scan(self.method().1))
    }
}

/// Compares, hashes and shows a type by the one field that determines the rest.
macro_rules! identified_by {
    ($ty:ty, $field:ident) => {
        impl PartialEq for $ty {
            fn eq(&self, other: &Self) -> bool {
                self.$field == other.$field
            }
        }

        impl Eq for $ty {}

        impl Hash for $ty {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.$field.hash(state);
            }
        }

        impl std::fmt::Debug for $ty {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.$field.fmt(f)
            }
        }
    };
}

identified_by!(Compiled, source);
identified_by!(CharClass, test);
