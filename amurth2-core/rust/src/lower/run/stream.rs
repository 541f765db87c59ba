//! Iterators. They are lazy, as in Rust: a closure runs, and can panic, only for the items that
//! are asked for.

use amurth2_ir::spec::{IntType, Term, Type, Value};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use proc_macro2::Span;
use syn::Error;

use super::{Callback, Flow, Machine, payload, place};
use crate::lower::library::{Adapter, Meaning, Source};
use crate::lower::limits;
use crate::lower::tree::{Expr, Kind};
use crate::lower::ty::{Former, Ty};

#[derive(Default)]
pub struct Stream {
    items: Vec<Value>,
    /// Each `map`, `filter` and `flatten`, in order.
    stages: Vec<(Adapter, Option<Callback>)>,
    /// Whether this is a range in a variable, which a search would advance.
    pub is_stored: bool,
}

type Step<'s, 'a> = &'s mut dyn FnMut(&mut Machine<'a>, Value, Value) -> Flow<Value>;

impl<'a> Machine<'a> {
    pub(super) fn stream(&mut self, expr: &Expr) -> Flow<Stream> {
        let is_range = matches!(self.body.table.head(&expr.ty), Ty::Of(Former::Range, _));
        let items = match &expr.kind {
            _ if is_range => integers(&self.eval(expr)?, expr.span)?,
            Kind::Builtin(resolution, operands) => match resolution.get() {
                Some(Meaning::Source(Source::Array)) => self.eval(&operands[0])?.fields(0),
                Some(Meaning::Source(Source::Range)) => self.stream(&operands[0])?.items,
                Some(Meaning::Adapter(adapter)) => {
                    return self.adapt(*adapter, operands, expr.span);
                }
                _ => return Err(stored(expr.span).into()),
            },
            _ => return Err(stored(expr.span).into()),
        };
        Ok(Stream {
            items,
            stages: Vec::new(),
            is_stored: place::is_place(expr),
        })
    }

    fn adapt(&mut self, adapter: Adapter, operands: &[Expr], span: Span) -> Flow<Stream> {
        let Stream {
            mut items,
            mut stages,
            ..
        } = self.stream(&operands[0])?;
        match (adapter, operands.last().map(|last| &last.kind)) {
            (Adapter::Same, _) => {}
            (Adapter::Rev, _) => items.reverse(),
            (Adapter::Map | Adapter::Filter, Some(Kind::Closure(closure))) => {
                stages.push((adapter, Some(self.callback(closure))))
            }
            (Adapter::Flatten, _) => stages.push((adapter, None)),
            (Adapter::Enumerate, _) if stages.is_empty() => {
                let index = Type::Int(IntType::USIZE);
                for (position, item) in items.iter_mut().enumerate() {
                    item.ty = Type::Tuple(vec![index.clone(), item.ty.clone()]);
                    item.leaves.insert(0, Term::int(position));
                }
            }
            (Adapter::StepBy, _) if stages.is_empty() => {
                let step = constant(&self.eval(&operands[1])?.leaves[0])
                    .and_then(|step| step.to_usize())
                    .filter(|step| *step > 0);
                let step =
                    step.ok_or_else(|| Error::new(span, "the step must be a positive constant"))?;
                items = items.into_iter().step_by(step).collect();
            }
            _ => {
                return Err(Error::new(
                    span,
                    "this adapter is not understood here; write a `for` loop",
                )
                .into());
            }
        }
        Ok(Stream {
            items,
            stages,
            is_stored: false,
        })
    }

    /// Passes a state through each item that `stream` yields.
    pub fn fold(
        &mut self,
        stream: &Stream,
        start: Value,
        mut step: impl FnMut(&mut Self, Value, Value) -> Flow<Value>,
    ) -> Flow<Value> {
        stream.items.iter().try_fold(start, |state, item| {
            self.count_step(self.body.root.span)?;
            let state = self.feed(&stream.stages, state, item.clone(), &mut step)?;
            self.check_size(&state, self.body.root.span)?;
            Ok(state)
        })
    }

    fn feed(
        &mut self,
        stages: &[(Adapter, Option<Callback>)],
        state: Value,
        item: Value,
        step: Step<'_, 'a>,
    ) -> Flow<Value> {
        let Some(((adapter, callback), rest)) = stages.split_first() else {
            return step(self, state, item);
        };
        let Some(callback) = callback else {
            return self.branch(
                &item.is_variant(1),
                |machine| machine.feed(rest, state.clone(), payload(&item, 1).remove(0), step),
                |_| Ok(state.clone()),
            );
        };
        let result = self.invoke(callback, std::slice::from_ref(&item))?;
        if *adapter == Adapter::Map {
            return self.feed(rest, state, result, step);
        }
        self.branch(
            result.term(),
            |machine| machine.feed(rest, state.clone(), item, step),
            |_| Ok(state.clone()),
        )
    }
}

fn constant(term: &Term) -> Option<BigInt> {
    term.as_constant()?.integer().cloned()
}

/// The integers in a range.
fn integers(range: &Value, span: Span) -> syn::Result<Vec<Value>> {
    let fields = range.fields(0);
    let end = |end: &Value| {
        constant(end.leaves.get(1)?).filter(|_| end.is_variant(1).as_bool() == Some(true))
    };
    let (Some(ty @ Type::Int(_)), Some(start), Some(end), Some(inclusive)) = (
        fields[0].ty.option_inner(),
        end(&fields[0]),
        end(&fields[1]),
        fields[2].term().as_bool(),
    ) else {
        return Err(Error::new(
            span,
            "a loop needs constant integer bounds; write `for i in 0..N` and leave it with `break`",
        ));
    };
    let count = (end + u8::from(inclusive) - &start)
        .max(BigInt::ZERO)
        .to_usize()
        .unwrap_or(usize::MAX);
    limits::ITERATIONS.check(count, span)?;
    Ok((0..count)
        .map(|offset| Value::scalar(ty.clone(), Term::int(&start + offset)))
        .collect())
}

fn stored(span: Span) -> Error {
    Error::new(
        span,
        "an iterator cannot be stored; consume it in the expression that makes it",
    )
}
