//! The state of printing one routine: what each term has become, and what is in scope.

use std::collections::{BTreeMap, HashMap};

use amurth2_ir::spec::{IntType, Listing, Op, Range, Routine, Scalar, Sort, Term, TermMap, Type};

use super::Unprintable;
use super::cases::Tags;
use super::code::{Code, Id};
use super::names::unraw;
use super::place::Place;

pub type Printed<T = Id> = Result<T, Unprintable>;

/// The ways in which one term can be asked for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Demand {
    /// A `bool` or a `Wide`.
    Plain,
    Char,
    /// The same integer, in this type.
    Exactly(IntType),
    /// Its low bits, in this type.
    Wrapped(IntType),
}

pub struct Printer<'a> {
    pub code: Code,
    pub places: Vec<Place>,
    /// The index in `places` of each variable.
    pub variables: TermMap<usize>,
    pub tags: TermMap<Tags>,
    /// Each `Int` in the type that suits it best.
    pub integers: TermMap<Printed<(Id, IntType)>>,
    /// Whether an `Int` only chooses between constants, and so has any type that holds them.
    pub untyped: TermMap<bool>,
    /// The type of each literal that does not state it.
    pub literals: BTreeMap<Id, IntType>,
    pub aggregates: HashMap<Vec<Term>, Vec<(Type, Id)>>,
    /// Whether the text will also be read over mathematical integers, where `as i64` would wrap.
    pub is_idealized: bool,
    listing: &'a Listing,
    ranges: TermMap<Option<Range>>,
    printed: HashMap<(Term, Demand), Printed>,
}

impl<'a> Printer<'a> {
    pub fn new(routine: &Routine, listing: &'a Listing) -> Self {
        let values = routine.params.iter().map(|(_, value)| value);
        let mut leaves = (values.chain([&routine.result])).flat_map(|value| value.ty.leaves());
        Self {
            code: Code::default(),
            places: Vec::new(),
            variables: TermMap::default(),
            tags: TermMap::default(),
            integers: TermMap::default(),
            untyped: TermMap::default(),
            literals: BTreeMap::new(),
            aggregates: HashMap::new(),
            is_idealized: leaves.any(|leaf| leaf.scalar == Scalar::Bound),
            listing,
            ranges: TermMap::default(),
            printed: HashMap::new(),
        }
    }

    /// Prints the subterms of `roots` from the bottom up, so that printing `roots` needs little
    /// stack. A failure is kept until something asks for that term.
    pub fn prepare<'t>(&mut self, roots: impl IntoIterator<Item = &'t Term> + Clone) {
        let ranges = Range::of_all(roots.clone());
        for term in Term::subterms(roots) {
            self.ranges.insert(term.clone(), ranges[term].clone());
            self.tags_of(term);
            let _ = match term.sort() {
                Sort::Bool => self.condition(term),
                Sort::Bound => self.wide(term),
                Sort::Str => self.text(term),
                Sort::Int => self.integer(term).map(|(id, _)| id),
            };
        }
    }

    pub fn remember(
        &mut self,
        term: &Term,
        demand: Demand,
        print: impl FnOnce(&mut Self) -> Printed,
    ) -> Printed {
        let key = (term.clone(), demand);
        if let Some(printed) = self.printed.get(&key) {
            return printed.clone();
        }
        let printed = print(self);
        self.printed.insert(key, printed.clone());
        printed
    }

    pub fn range(&self, term: &Term) -> Option<Range> {
        match self.ranges.get(term) {
            Some(range) => range.clone(),
            None => Range::of_all([term])[term].clone(),
        }
    }

    pub fn is_within(&self, term: &Term, ty: IntType) -> bool {
        self.range(term).is_some_and(|range| range.within(ty))
    }

    /// Binds `term` to `name`, if the text uses it.
    pub fn name(&mut self, name: &str, term: &Term) {
        let plain = self.printed.get(&(term.clone(), Demand::Plain)).cloned();
        let integer = self.integers.get(term).cloned();
        if let Some(Ok(id)) = plain.or(integer.map(|integer| integer.map(|(id, _)| id)))
            && term.as_var().is_none()
            && !self.code.nodes[id].named
        {
            let node = &mut self.code.nodes[id];
            (node.hint, node.named) = (name.into(), true);
        }
    }

    /// Whether a routine of the listing hides the run-time function of this name.
    pub fn is_hidden(&self, function: &str) -> bool {
        (self.listing.routines.iter()).any(|routine| unraw(&routine.name) == function)
    }

    /// A call of `fit`, `fits` or `gcd`.
    pub fn builtin(&mut self, function: &str, operands: &[Id]) -> Printed {
        if self.is_hidden(function) {
            return Err(Unprintable::Name(function.into()));
        }
        let template = format!("{function}({})", "$,".repeat(operands.len()));
        let hint = match function {
            "fit" => "stored",
            "fits" => "in_range",
            _ => "divisor",
        };
        Ok(self.code.operation(hint, &template, operands))
    }

    /// An arithmetic operator, `min` or `max`, on operands that suit it.
    pub fn arithmetic(&mut self, op: &Op, operands: &[Id]) -> Id {
        let template = match op {
            Op::Neg => "-$",
            Op::Add => "$ + $",
            Op::Sub => "$ - $",
            Op::Mul => "$ * $",
            Op::Div => "$ / $",
            Op::Rem => "$ % $",
            Op::DivEuclid => return self.method(op, "$.div_euclid($)", operands),
            Op::RemEuclid => return self.method(op, "$.rem_euclid($)", operands),
            Op::Min if self.is_hidden("min") => return self.method(op, "$.min($)", operands),
            Op::Max if self.is_hidden("max") => return self.method(op, "$.max($)", operands),
            Op::Min => "min($, $)",
            _ => "max($, $)",
        };
        self.code.operation(noun(op), template, operands)
    }

    /// An operation whose first operand must have a known type.
    pub fn method(&mut self, op: &Op, template: &str, operands: &[Id]) -> Id {
        let mut operands = operands.to_vec();
        operands[0] = self.typed(operands[0]);
        self.code.operation(noun(op), template, &operands)
    }
}

/// What a person would call the result of `op`.
pub fn noun(op: &Op) -> &'static str {
    match op {
        Op::Neg => "negated",
        Op::Add => "sum",
        Op::Sub => "difference",
        Op::Mul => "product",
        Op::Div | Op::DivEuclid => "quotient",
        Op::Rem | Op::RemEuclid => "remainder",
        Op::Min => "least",
        Op::Max => "greatest",
        Op::BitNot(_) | Op::BitAnd(_) | Op::BitOr(_) | Op::BitXor(_) => "bits",
        Op::Shl(_) | Op::Shr(_) => "shifted",
        Op::CountOnes(_) | Op::LeadingZeros(_) | Op::TrailingZeros(_) => "count",
        _ => "number",
    }
}

/// The operands of `term`, with a constant last if their order does not matter.
pub fn oriented(term: &Term) -> (&Term, &Term) {
    let (a, b) = (&term.operands()[0], &term.operands()[1]);
    if term.op().is_commutative() && a.as_constant().is_some() {
        (b, a)
    } else {
        (a, b)
    }
}

/// `a + -1` as `a - 1`, and `a - -1` as `a + 1`.
pub fn with_positive_constant(term: &Term) -> Option<Term> {
    let opposite = match term.op() {
        Op::Add => Op::Sub,
        Op::Sub => Op::Add,
        _ => return None,
    };
    let (a, b) = oriented(term);
    let n = i64::try_from(b.as_constant()?.integer()?).ok()?;
    (i64::MIN < n && n < 0).then(|| a.binary(opposite, &Term::number(b.sort(), -n)))
}

/// The value, its type and the fallback of `if fits(value) { value } else { fallback }`.
pub fn rounded(term: &Term) -> Option<(&Term, IntType, &Term)> {
    let (Op::Ite, [test, then, fallback]) = (term.op(), term.operands()) else {
        return None;
    };
    let (&(Op::Fits(ty) | Op::Stores(ty)), [value]) = (test.op(), test.operands()) else {
        return None;
    };
    let is_wrapped = *then.op() == Op::Wrap(ty) && then.operands()[0] == *value;
    (then == value || is_wrapped).then_some((value, ty, fallback))
}
