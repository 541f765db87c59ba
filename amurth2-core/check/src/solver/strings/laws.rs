//! Facts about lengths and about parts of strings, which no table over classes can state.
//!
//! Each is true of all strings, and speaks of the operands of one term. They are instantiated from
//! the formula's own terms downward, so there are only so many.

use amurth2_ir::automata::{CaseMap, Placement};
use amurth2_ir::spec::{Op, Sort, Term, TermMap, TextOp, Unit};

/// How many laws one formula gets. Leaving one out only allows more.
const MOST_LAWS: usize = 600;

/// A length is taken to fit `isize`, even on a branch that does not run. So it gets a law only if
/// the string is at most this many times as long as an input, which then may have 2⁵⁷ bytes.
const MOST_GROWTH: usize = 64;

/// The laws that bear on `formula`.
pub fn of(formula: &Term) -> Term {
    let terms = Term::subterms([formula]);
    let is_measured = |unit: &Unit| {
        let length = TextOp::Length(*unit);
        terms.iter().any(|term| term.text_op() == Some(&length))
    };
    let mut laws = Laws {
        units: Vec::from_iter([Unit::Chars, Unit::Bytes].into_iter().filter(is_measured)),
        sizes: TermMap::default(),
    };
    let mut pending: Vec<Term> = terms.into_iter().cloned().collect();
    pending.retain(|term| matches!(term.text_op(), Some(TextOp::Holds(_) | TextOp::Length(_))));
    let (mut seen, mut found) = (TermMap::default(), Vec::new());
    while let Some(term) = pending.pop().filter(|_| found.len() < MOST_LAWS) {
        if seen.insert(term.clone(), ()).is_none() {
            let law = laws.about(&term, &mut pending);
            found.extend(law.as_bool().is_none().then_some(law));
        }
    }
    Term::all(found)
}

struct Laws {
    /// Those that the formula measures in.
    units: Vec<Unit>,
    sizes: TermMap<Size>,
}

#[derive(Clone, Copy, Default)]
struct Size {
    /// How many times as long as the longest input or literal it can be.
    growth: usize,
    /// Whether an operator makes it, on some branch.
    is_computed: bool,
}

impl Laws {
    /// Adds the terms that the law brings in to `pending`.
    fn about(&mut self, term: &Term, pending: &mut Vec<Term>) -> Term {
        let mut noted = |term: Term| {
            pending.push(term.clone());
            term
        };
        match (term.text_op(), term.operands()) {
            (Some(&TextOp::Length(unit)), [text]) if self.size(text).growth <= MOST_GROWTH => {
                let both = (self.units.len() == 2).then(|| {
                    let [chars, bytes] = [Unit::Chars, Unit::Bytes].map(|u| noted(text.length(u)));
                    Unit::relate(&chars, &bytes)
                });
                let of = &mut |operand: &Term| noted(operand.length(unit));
                let law = match unit.exact_length(text, of) {
                    Some(length) => term.equals(&length),
                    None => unit.length_bounds(text, term, of),
                };
                Term::all(both).and(&law)
            }
            (Some(&TextOp::Holds(at)), [whole, part]) => {
                let fits = self.units.iter().map(|&unit| {
                    let [whole, part] = [whole, part].map(|text| noted(text.length(unit)));
                    part.le(&whole)
                });
                let fits = Term::all(fits);
                let holds = &mut |at, whole: &Term, part: &Term| noted(whole.holds(at, part));
                let reason = self.reason(at, whole, part, holds);
                reason.implies(term).and(&term.implies(&fits))
            }
            _ => Term::bool(true),
        }
    }

    /// A condition on the operands under which `part` lies `at` that place in `whole`.
    fn reason(
        &mut self,
        at: Placement,
        whole: &Term,
        part: &Term,
        holds: &mut dyn FnMut(Placement, &Term, &Term) -> Term,
    ) -> Term {
        if !self.is_computed(whole) && !self.is_computed(part) {
            return Term::bool(false);
        }
        match (part.op(), part.operands(), whole.op(), whole.operands()) {
            (Op::Ite, [test, a, b], ..) => test.ite(&holds(at, whole, a), &holds(at, whole, b)),
            (Op::Text(TextOp::Common(place)), [a, b], ..) if *place == at => {
                holds(at, whole, a).or(&holds(at, whole, b))
            }
            (.., Op::Ite, [test, a, b]) => test.ite(&holds(at, a, part), &holds(at, b, part)),
            (.., Op::Text(TextOp::Concat), [a, b]) => {
                let mut reasons = Vec::new();
                let (is_left_open, is_right_open) = at.margins();
                reasons.extend(is_right_open.then(|| holds(at, a, part)));
                reasons.extend(is_left_open.then(|| holds(at, b, part)));
                if let (Some(TextOp::Concat), [c, d]) = (part.text_op(), part.operands()) {
                    let edge = |is_open, place| if is_open { place } else { Placement::Whole };
                    let left = holds(edge(is_left_open, Placement::End), a, c);
                    reasons.push(left.and(&holds(edge(is_right_open, Placement::Start), b, d)));
                }
                Term::any(reasons)
            }
            (Op::Text(op), [inner], Op::Text(same), [outer])
                if op == same && inner.sort() == Sort::Str =>
            {
                op.keeps_part(inner).and(&holds(at, outer, inner))
            }
            _ => Term::bool(false),
        }
    }

    fn is_computed(&mut self, text: &Term) -> bool {
        self.size(text).is_computed
    }

    fn size(&mut self, text: &Term) -> Size {
        self.sizes.fill(text, &mut |term: &Term, parts: Vec<Size>| {
            let growths = parts.iter().map(|part| part.growth);
            let growth = match term.text_op() {
                _ if term.sort() != Sort::Str => return Size::default(),
                Some(TextOp::Concat) => growths.fold(0, usize::saturating_add),
                Some(TextOp::Map(map @ (CaseMap::Lower | CaseMap::Upper))) => {
                    parts[0].growth.saturating_mul(map.factors(str::len)[1])
                }
                _ => growths.fold(1, usize::max),
            };
            Size {
                growth,
                is_computed: term.text_op().is_some() || parts.iter().any(|p| p.is_computed),
            }
        });
        self.sizes[text]
    }
}
