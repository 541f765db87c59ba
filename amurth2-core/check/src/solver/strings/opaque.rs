//! A formula with its strings taken out.
//!
//! A string becomes a number that identifies it, and one `bool` for each pattern of the formula.
//! Each use of an operator becomes fresh variables, tied to its other uses by congruence.

use std::sync::Arc;

use amurth2_ir::automata::Placement;
use amurth2_ir::spec::{
    Assignment, Constant, IntType, Op, Pattern, Reading, Sort, Term, TermMap, TextOp, Type, Value,
    Var,
};

use super::languages::Languages;
use super::table::{Class, classes};

pub struct Opaque {
    patterns: Vec<Arc<Pattern>>,
    /// The ways in which a string can match the patterns. Empty if they are too many to list.
    pub classes: Vec<Class>,
    /// What stands for each of `terms`.
    images: TermMap<Vec<Term>>,
    terms: Vec<Term>,
    uses: Vec<Use>,
    /// The uses in a large grid, such as each pair from two sets, which share every operand.
    in_grid: TermMap<()>,
    subjects: TermMap<()>,
    formula: Term,
}

/// One use of an operator, with its operands flattened.
struct Use {
    term: Term,
    operands: Vec<Term>,
    result: Vec<Term>,
}

impl Opaque {
    pub fn new(formula: &Term, languages: &mut Languages) -> Self {
        let mut patterns = Vec::new();
        for term in Term::subterms([formula]) {
            let literal = |text: &str| Pattern::Literals(Placement::Whole, vec![text.into()]);
            let pattern = match (term.text_op(), term.as_text()) {
                (Some(TextOp::Matches(pattern)), _) => pattern.clone(),
                (Some(TextOp::Length(_)), _) => Arc::new(literal("")),
                (_, Some(text)) => Arc::new(literal(text)),
                _ => continue,
            };
            if !patterns.contains(&pattern) {
                patterns.push(pattern);
            }
        }
        let mut opaque = Self {
            classes: classes(languages, &patterns).unwrap_or_default(),
            patterns,
            images: TermMap::default(),
            terms: Vec::new(),
            uses: Vec::new(),
            in_grid: grid(formula),
            subjects: TermMap::default(),
            formula: Term::bool(true),
        };
        opaque.assume(formula);
        opaque
    }

    pub fn formula(&self) -> &Term {
        &self.formula
    }

    /// The formula with a limit on each length. `None` if it has no length.
    pub fn with_lengths_up_to(&self, longest: usize) -> Option<Term> {
        let is_length = |one: &&Use| matches!(one.term.text_op(), Some(TextOp::Length(_)));
        let lengths = self.uses.iter().filter(is_length);
        let limits = lengths.map(|length| length.result[0].le(&Term::int(longest)));
        Some(self.formula.and(&limits.reduce(|a, b| a.and(&b))?))
    }

    pub fn knows(&self, term: &Term) -> bool {
        self.images.contains(term)
    }

    /// Whether this is the first time that `subject` is asked about.
    pub fn is_new_subject(&mut self, subject: &Term) -> bool {
        self.subjects.insert(subject.clone(), ()).is_none()
    }

    pub fn assume(&mut self, fact: &Term) {
        for term in Term::subterms([fact]) {
            if !self.knows(term) {
                let image = self.translate(term);
                self.images.insert(term.clone(), image);
                self.terms.push(term.clone());
            }
        }
        self.require(self.images[fact][0].clone());
    }

    /// What `model` makes of each term that is not a string.
    pub fn values(&self, model: &Assignment) -> TermMap<Constant> {
        let terms = || self.terms.iter().filter(|term| term.sort() != Sort::Str);
        let images: Vec<_> = terms().map(|term| self.images[term][0].clone()).collect();
        terms().cloned().zip(model.eval_all(&images)).collect()
    }

    fn require(&mut self, fact: Term) {
        self.formula = self.formula.and(&fact);
    }

    fn translate(&mut self, term: &Term) -> Vec<Term> {
        let image = |operand: &Term| self.images[operand].clone();
        let operands: Vec<_> = term.operands().iter().map(image).collect();
        if let Some(TextOp::Matches(pattern)) = term.text_op()
            && let Some(index) = self.patterns.iter().position(|known| known == pattern)
        {
            return vec![operands[0][1 + index].clone()];
        }
        match (term.op(), &operands[..]) {
            (Op::Var(var), _) if var.sort == Sort::Str => self.fresh(term),
            (Op::Const(Constant::Str(text)), _) => self.constant(term, text),
            (Op::Var(_) | Op::Const(_), _) => vec![term.clone()],
            (Op::Ite, [test, a, b]) => (a.iter().zip(b)).map(|(a, b)| test[0].ite(a, b)).collect(),
            (Op::Eq, [a, b]) => vec![equal(a, b)],
            (Op::Text(op), _) => {
                let result = self.apply(term, operands.concat());
                self.require(self.law(op, &operands, &result));
                result
            }
            (op, _) => vec![Term::apply(op.clone(), operands.concat())],
        }
    }

    fn constant(&mut self, term: &Term, text: &str) -> Vec<Term> {
        let is_listed = |pattern: &Arc<Pattern>| pattern.as_literal().is_some_and(|s| **s == *text);
        let identity = if self.patterns.iter().any(is_listed) {
            Term::int(0)
        } else {
            self.fresh(term).remove(0)
        };
        let bits = (self.patterns.iter()).map(|pattern| Term::bool(pattern.is_match(text)));
        [identity].into_iter().chain(bits).collect()
    }

    fn fresh(&mut self, term: &Term) -> Vec<Term> {
        let variable = |part: usize, sort, range| {
            let name = format!("#text {}.{part}", self.terms.len()).into();
            Term::var(Var { name, sort, range })
        };
        if term.sort() != Sort::Str {
            let range = (term.sort() == Sort::Int).then_some(IntType::I64);
            return vec![variable(0, term.sort(), range)];
        }
        let identity = variable(0, Sort::Int, Some(IntType::U32));
        let bits: Vec<_> = (1..=self.patterns.len())
            .map(|part| variable(part, Sort::Bool, None))
            .collect();
        let literals =
            (self.patterns.iter().zip(&bits)).filter(|pair| pair.0.as_literal().is_some());
        let is_literal = Term::any(literals.map(|pair| pair.1.clone()));
        self.require(is_literal.implies(&identity.equals(&Term::int(0))));
        if !self.classes.is_empty() {
            let is_in = |class: &Class| {
                let known: Vec<_> = class.matches.iter().map(|&bit| Term::bool(bit)).collect();
                equal(&bits, &known)
            };
            self.require(Term::any(self.classes.iter().map(is_in)));
        }
        [vec![identity], bits].concat()
    }

    fn apply(&mut self, term: &Term, operands: Vec<Term>) -> Vec<Term> {
        let result = self.fresh(term);
        // Congruence inside a grid is quadratic and rarely matters. A lemma supplies it if it does.
        let is_tied = |other: &&Use| {
            other.term.op() == term.op()
                && !(self.in_grid.contains(term) && self.in_grid.contains(&other.term))
        };
        let congruence =
            self.uses.iter().filter(is_tied).map(|other| {
                equal(&operands, &other.operands).implies(&equal(&result, &other.result))
            });
        self.require(Term::all(congruence));
        self.uses.push(Use {
            term: term.clone(),
            operands,
            result: result.clone(),
        });
        result
    }

    /// What no table over classes can say of an operator.
    fn law(&self, op: &TextOp, operands: &[Vec<Term>], result: &[Term]) -> Term {
        let is_between = |greatest: Term| Term::int(0).le(&result[0]).and(&result[0].le(&greatest));
        match op {
            TextOp::Code => is_between(Term::int(u32::from(char::MAX))),
            TextOp::Length(unit) => {
                let (length, bits) = (&result[0], &operands[0][1..]);
                let ties = self.patterns.iter().zip(bits).map(|(pattern, bit)| {
                    let is = |text: &str| length.equals(&Term::int(unit.length(text)));
                    match &**pattern {
                        Pattern::Shorter(own, limit) if own == unit => {
                            bit.equals(&length.lt(&Term::int(*limit)))
                        }
                        Pattern::Literals(Placement::Whole, texts) => match &texts[..] {
                            [only] if only.is_empty() => bit.equals(&is("")),
                            _ => bit.implies(&Term::any(texts.iter().map(|text| is(text)))),
                        },
                        _ => Term::bool(true),
                    }
                });
                is_between(Term::int(i64::MAX)).and(&Term::all(ties))
            }
            TextOp::Holds(_) => equal(&operands[0], &operands[1]).implies(&result[0]),
            _ => Term::bool(true),
        }
    }
}

fn equal(a: &[Term], b: &[Term]) -> Term {
    Term::all(a.iter().zip(b).map(|(a, b)| a.equals(b)))
}

fn grid(formula: &Term) -> TermMap<()> {
    const SMALL: usize = 12;
    let mut uses = Term::subterms([formula]);
    uses.retain(|term| term.text_op().is_some() && term.operands().len() == 2);
    let is_shared = |term: &Term, place: usize| {
        let shares = |other: &&Term| {
            other.op() == term.op() && other.operands()[place] == term.operands()[place]
        };
        uses.iter().copied().filter(shares).count() > 1
    };
    let inside = uses
        .iter()
        .filter(|term| uses.len() > SMALL && is_shared(term, 0) && is_shared(term, 1));
    inside.map(|&term| (term.clone(), ())).collect()
}

/// `formula` with a variable for each choice among many strings, such as the first of a long list.
/// It allows more, and a proof seldom needs to know which string was chosen.
pub fn without_long_choices(formula: &Term) -> Term {
    const LONG: usize = 12;
    let lengths = Term::fold([formula], |term, parts: Vec<usize>| match term.op() {
        Op::Ite if term.sort() == Sort::Str => parts[2] + 1,
        _ => 0,
    });
    let mut count = 0;
    let variable = |term: &Term, _: &[Term]| {
        (lengths[term] >= LONG).then(|| {
            count += 1;
            Value::variable(&format!("#choice {count}"), &Type::Str, Reading::Machine)
                .leaves
                .remove(0)
        })
    };
    Term::rewrite(std::slice::from_ref(formula), variable).remove(0)
}
