//! Matching a value against a pattern.

use amurth2_ir::spec::{Extended, IntType, Op, Term, Type, Value};
use proc_macro2::Span;

use super::{Flow, Machine};
use crate::lower::limits;
use crate::lower::tree::{Expr, Kind, Pattern, Slot};

/// One way for a pattern to match. An or-pattern that binds variables has several.
#[derive(Clone)]
struct Way {
    condition: Term,
    bindings: Vec<(Slot, Value)>,
}

/// The fields of `variant`, which are right only where it is the one in use.
pub fn payload(value: &Value, variant: usize) -> Vec<Value> {
    if value.ty == Type::Bound {
        return vec![Value::scalar(
            Type::Int(IntType::I64),
            value.term().to_int(),
        )];
    }
    let in_use = value.is_variant(variant);
    let mut fields = value.fields(variant);
    for leaf in fields.iter_mut().flat_map(|field| &mut field.leaves) {
        *leaf = assuming(&in_use, leaf);
    }
    fields
}

/// `term`, without the choices at its top that `fact` settles.
fn assuming(fact: &Term, mut term: &Term) -> Term {
    let facts = fact.flatten(&Op::And);
    while let (Op::Ite, [condition, then, otherwise]) = (term.op(), term.operands()) {
        term = match condition {
            _ if condition == fact || facts.contains(condition) => then,
            _ if facts.contains(&condition.not()) => otherwise,
            _ => break,
        };
    }
    term.clone()
}

fn is_variant(value: &Value, variant: usize) -> Term {
    match (&value.ty, variant) {
        (Type::Bound, 0) => value.term().equals(&Term::bound(Extended::NegInf)),
        (Type::Bound, 1) => value.term().unary(Op::IsFinite),
        (Type::Bound, _) => value.term().equals(&Term::bound(Extended::PosInf)),
        _ => value.is_variant(variant),
    }
}

/// Whether a condition is a chain with a `let` in it.
fn binds(condition: &Expr) -> bool {
    match &condition.kind {
        Kind::If(left, right, _) => binds(left) || binds(right),
        kind => matches!(kind, Kind::Let(..)),
    }
}

impl Machine<'_> {
    /// Whether `value` matches and the guard holds. The variables are bound either way.
    ///
    /// As in Rust, the guard is tried for each way of matching in turn.
    pub(super) fn test(
        &mut self,
        pattern: &Pattern,
        value: &Value,
        guard: Option<&Expr>,
        span: Span,
    ) -> Flow<Term> {
        let mut chosen: Option<Way> = None;
        for mut way in self.ways(pattern, value, span)? {
            if let Some(guard) = guard {
                if chosen.is_some() && binds(guard) {
                    let message = "`if let` cannot guard alternatives that bind variables; write one arm for each";
                    return Err(syn::Error::new(guard.span, message).into());
                }
                self.bind(&way);
                let tried = chosen.as_ref().map_or(way.condition.clone(), |earlier| {
                    earlier.condition.not().and(&way.condition)
                });
                way.condition = self
                    .branch(
                        &tried,
                        |machine| machine.eval(guard),
                        |_| Ok(Value::zero(&Type::Bool)),
                    )?
                    .term()
                    .clone();
            }
            if let Some(earlier) = chosen {
                for (slot, value) in &mut way.bindings {
                    if let Some((_, first)) =
                        earlier.bindings.iter().find(|(other, _)| other == slot)
                    {
                        *value = Value::ite(&earlier.condition, first, value);
                    }
                }
                way.condition = earlier.condition.or(&way.condition);
            }
            chosen = Some(way);
        }
        Ok(chosen.map_or(Term::bool(false), |way| {
            self.bind(&way);
            way.condition
        }))
    }

    fn bind(&mut self, way: &Way) {
        for (slot, value) in &way.bindings {
            self.store(*slot, value.clone());
        }
    }

    fn ways(&mut self, pattern: &Pattern, value: &Value, span: Span) -> Flow<Vec<Way>> {
        let only = |condition| {
            vec![Way {
                condition,
                bindings: Vec::new(),
            }]
        };
        let ways = match pattern {
            Pattern::Any => only(Term::bool(true)),
            Pattern::Bind(slot, inner) => {
                let mut ways = self.ways(inner, value, span)?;
                ways.iter_mut()
                    .for_each(|way| way.bindings.push((*slot, value.clone())));
                ways
            }
            Pattern::Equal(constant) => only(value.equals(&self.eval(constant)?)),
            Pattern::Range {
                start,
                end,
                inclusive,
            } => only(self.within(value, start.as_deref(), end.as_deref(), *inclusive)?),
            Pattern::Variant(variant, fields) => {
                let (values, mut ways) =
                    (payload(value, *variant), only(is_variant(value, *variant)));
                for (index, field) in fields {
                    let inner = self.ways(field, &values[*index], span)?;
                    limits::ALTERNATIVES.check(ways.len() * inner.len(), span)?;
                    let pairs = ways
                        .iter()
                        .flat_map(|way| inner.iter().map(move |inner| (way, inner)));
                    ways = pairs
                        .map(|(a, b)| Way {
                            condition: a.condition.and(&b.condition),
                            bindings: [&a.bindings[..], &b.bindings].concat(),
                        })
                        .collect();
                }
                ways
            }
            Pattern::Or(cases) => {
                limits::HEIGHT.check(cases.len(), span)?;
                let ways = cases
                    .iter()
                    .map(|case| self.ways(case, value, span))
                    .collect::<Flow<Vec<_>>>()?
                    .concat();
                if ways.iter().all(|way| way.bindings.is_empty()) {
                    only(Term::any(ways.into_iter().map(|way| way.condition)))
                } else {
                    ways
                }
            }
        };
        limits::ALTERNATIVES.check(ways.len(), span)?;
        Ok(ways)
    }

    fn within(
        &mut self,
        value: &Value,
        start: Option<&Expr>,
        end: Option<&Expr>,
        inclusive: bool,
    ) -> Flow<Term> {
        let mut condition = Term::bool(true);
        for (limit, is_start) in [(start, true), (end, false)] {
            let Some(limit) = limit else { continue };
            if !matches!(value.ty, Type::Int(_) | Type::Char) {
                return Err(syn::Error::new(
                    limit.span,
                    "a range pattern is of integers or `char`; use a guard",
                )
                .into());
            }
            let (limit, x) = (self.eval(limit)?, value.term());
            condition = condition.and(&match (is_start, inclusive) {
                (true, _) => limit.term().le(x),
                (_, true) => x.le(limit.term()),
                (_, false) => x.lt(limit.term()),
            });
        }
        Ok(condition)
    }
}
