//! What the affixes of some strings say about a test on them.

use std::collections::BTreeMap;

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{Op, Pattern, Sort, Term, TermMap, TextOp};

use super::affix::Affix;

/// The affix of each variable at each place where one may be known.
pub type Known = BTreeMap<Placement, TermMap<Affix>>;

/// A condition on the affixes that is true wherever `test` can be.
pub fn can_hold(test: &Term, known: &Known) -> Term {
    let verdicts = Term::fold([test], |term, parts: Vec<Verdict>| {
        match (term.op(), &parts[..]) {
            (Op::Not, [a]) => a.not(),
            (Op::And, [a, b]) => a.not().or(&b.not()).not(),
            (Op::Or, [a, b]) => a.or(b),
            _ => Verdict::of_atom(term, known).unwrap_or_else(Verdict::open),
        }
    });
    verdicts[test].can_hold.clone()
}

#[derive(Clone)]
struct Verdict {
    can_hold: Term,
    can_fail: Term,
}

impl Verdict {
    fn open() -> Self {
        Self {
            can_hold: Term::bool(true),
            can_fail: Term::bool(true),
        }
    }

    fn not(&self) -> Self {
        Self {
            can_hold: self.can_fail.clone(),
            can_fail: self.can_hold.clone(),
        }
    }

    fn or(&self, other: &Self) -> Self {
        Self {
            can_hold: self.can_hold.or(&other.can_hold),
            can_fail: self.can_fail.and(&other.can_fail),
        }
    }

    fn of_atom(atom: &Term, known: &Known) -> Option<Self> {
        match (atom.op(), atom.operands()) {
            (Op::Eq, [a, b]) if a.sort() == Sort::Str => {
                Some(Self::of_relation(Placement::Whole, a, b, known))
            }
            (Op::Text(TextOp::Holds(place)), [a, b]) => {
                Some(Self::of_relation(*place, a, b, known))
            }
            (Op::Text(TextOp::Matches(pattern)), [a]) => {
                let Pattern::Literals(place, texts) = &**pattern else {
                    return None;
                };
                let each = texts
                    .iter()
                    .map(|text| Self::of_relation(*place, a, &Term::text(text), known));
                each.reduce(|a, b| a.or(&b))
            }
            _ => None,
        }
    }

    fn of_relation(place: Placement, whole: &Term, part: &Term, known: &Known) -> Self {
        let mut verdict = Self::open();
        for (&at, known) in known {
            let [outer, inner] = [whole, part].map(|text| Affix::of(at, text, known));
            if place == at || place == Placement::Anywhere {
                let is_sure = inner.is_whole.and(&outer.text.holds(place, &inner.text));
                verdict.can_fail = verdict.can_fail.and(&is_sure.not());
            }
            if at != Placement::Anywhere && (place == at || place == Placement::Whole) {
                let agree = agree(at, &outer, &inner, place == Placement::Whole);
                verdict.can_hold = verdict.can_hold.and(&agree);
            }
        }
        verdict
    }
}

/// Whether a string with the affix `inner` can lie at one end of a string with `outer`.
fn agree(at: Placement, outer: &Affix, inner: &Affix, is_equality: bool) -> Term {
    let outer_has = lies(at, &outer.text, &inner.text);
    let inner_has = lies(at, &inner.text, &outer.text);
    // What is known whole cannot grow to take in the other's affix.
    let outer_must = &outer.is_whole;
    let inner_must = inner.is_whole.and(&Term::bool(is_equality));
    (outer_must.or(&inner_must).or(&outer_has).or(&inner_has))
        .and(&outer_must.implies(&outer_has))
        .and(&inner_must.implies(&inner_has))
}

/// Whether `part` lies at one end of `whole`. For a literal that is a pattern, which automata decide.
fn lies(at: Placement, whole: &Term, part: &Term) -> Term {
    let Some(text) = whole.as_text() else {
        return whole.holds(at, part);
    };
    let cuts = (0..=text.len()).filter(|&cut| text.is_char_boundary(cut));
    let ends = cuts.map(|cut| {
        if at == Placement::Start {
            &text[..cut]
        } else {
            &text[cut..]
        }
    });
    part.matches(Pattern::Literals(
        Placement::Whole,
        ends.map(Into::into).collect(),
    ))
}
