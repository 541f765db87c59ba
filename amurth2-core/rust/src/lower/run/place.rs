//! Reading and writing the fields and the elements of a value.

use amurth2_ir::spec::{Term, Type, Value};
use num_traits::ToPrimitive;
use proc_macro2::Span;

use super::expr::unit;
use super::{Flow, Machine, Stream};
use crate::lower::library::Call;
use crate::lower::tree::{Expr, Kind, Resolution, Slot};

/// A variable, and the position of one part at each level inside it.
struct Place<'e> {
    slot: Slot,
    variable: &'e Expr,
    path: Vec<Term>,
}

fn position(ty: &Type, field: &str) -> Term {
    Term::int(match ty {
        Type::Adt(adt) => adt.variants[0]
            .fields
            .iter()
            .position(|other| other.name == field)
            .unwrap_or_default(),
        _ => field.parse().unwrap_or_default(),
    })
}

/// The part at `position`. `None` if there are no parts.
fn part(whole: &Value, position: &Term) -> Option<Value> {
    let known = position
        .as_constant()
        .and_then(|position| position.integer()?.to_usize());
    if let Some((ty, place)) = known.and_then(|index| whole.ty.fields(0).get(index).cloned()) {
        return Some(whole.part(ty, place));
    }
    let parts = whole.fields(0).into_iter().enumerate().rev();
    let chosen = parts.reduce(|(_, rest), (index, part)| {
        (
            index,
            Value::ite(&position.equals(&Term::int(index)), &part, &rest),
        )
    });
    chosen.map(|(_, part)| part)
}

fn replaced(whole: &Value, path: &[Term], new: &Value) -> Value {
    let Some((position, rest)) = path.split_first() else {
        return new.clone();
    };
    let leaves = whole
        .fields(0)
        .into_iter()
        .enumerate()
        .flat_map(|(index, part)| {
            let is_here = position.equals(&Term::int(index));
            if is_here.as_bool() == Some(false) {
                part
            } else {
                Value::ite(&is_here, &replaced(&part, rest, new), &part)
            }
            .leaves
        });
    whole.with_leaves(leaves.collect())
}

impl Machine<'_> {
    pub(super) fn field(&mut self, base: &Expr, name: &str) -> Flow<Value> {
        let base = self.eval(base)?;
        part(&base, &position(&base.ty, name)).map_or_else(|| self.panic(), Ok)
    }

    pub(super) fn element(&mut self, array: &Expr, index: &Expr) -> Flow<Value> {
        // rustc computes the index before it reads a variable.
        if is_place(array) {
            let mut place = self.place(array)?;
            place.path.push(self.index(array, index)?);
            return self.read(&place);
        }
        let (array, index) = (self.eval(array)?, self.index(array, index)?);
        part(&array, &index).map_or_else(|| self.panic(), Ok)
    }

    fn index(&mut self, array: &Expr, index: &Expr) -> Flow<Term> {
        let index = self.eval(index)?.term().clone();
        self.panic_if(&Term::int(self.layout(array)?.fields(0).len()).le(&index));
        Ok(index)
    }

    fn place<'e>(&mut self, expr: &'e Expr) -> Flow<Place<'e>> {
        let (mut place, position) = match &expr.kind {
            Kind::Local(slot) => {
                return Ok(Place {
                    slot: *slot,
                    variable: expr,
                    path: Vec::new(),
                });
            }
            Kind::Field(base, name) => (self.place(base)?, position(&self.layout(base)?, name)),
            Kind::Index(array, index) => (self.place(array)?, self.index(array, index)?),
            _ => return Err(syn::Error::new(expr.span, "expected a variable").into()),
        };
        place.path.push(position);
        Ok(place)
    }

    fn read(&mut self, place: &Place) -> Flow<Value> {
        let whole = self.load(place.slot, place.variable)?;
        place
            .path
            .iter()
            .try_fold(whole, |whole, position| part(&whole, position))
            .map_or_else(|| self.panic(), Ok)
    }

    pub(super) fn assign(
        &mut self,
        target: &Expr,
        operator: Option<&Resolution>,
        value: &Expr,
        span: Span,
    ) -> Flow<Value> {
        let mut value = self.eval(value)?;
        let Some(operator) = operator else {
            return self.destructure(target, value);
        };
        let place = self.place(target)?;
        let old = self.read(&place)?;
        let receiver = self.body.table.resolve(&target.ty);
        value = self.apply(
            operator,
            &Call {
                result: old.ty.clone(),
                values: vec![old, value],
                callbacks: Vec::new(),
                stream: Stream::default(),
                receiver,
                span,
            },
        )?;
        self.check_size(&value, span)?;
        self.write(&place, value)
    }

    /// `(a, b) = value`, or `a = value`.
    fn destructure(&mut self, target: &Expr, value: Value) -> Flow<Value> {
        if let Kind::Construct { fields, .. } = &target.kind {
            let parts = value.fields(0);
            return fields.iter().try_fold(unit(), |_, (index, field)| {
                self.destructure(field, parts[*index].clone())
            });
        }
        let place = self.place(target)?;
        self.write(&place, value)
    }

    fn write(&mut self, place: &Place, mut value: Value) -> Flow<Value> {
        if !place.path.is_empty() {
            value = replaced(&self.load(place.slot, place.variable)?, &place.path, &value);
        }
        self.store(place.slot, value);
        Ok(unit())
    }
}

pub fn is_place(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Local(_) => true,
        Kind::Field(base, _) | Kind::Index(base, _) => is_place(base),
        _ => false,
    }
}
