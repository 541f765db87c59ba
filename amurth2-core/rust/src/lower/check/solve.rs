//! Obligations: operators, methods and fields whose meaning waits for the types of their operands.

use amurth2_ir::spec::AdtKind;
use proc_macro2::Span;
use syn::{Error, Result};

use super::Checker;
use crate::lower::library::{self, Lookup, Request};
use crate::lower::tree::{Expr, Kind, Resolution};
use crate::lower::ty::{Former, Ty};

pub struct Obligation {
    goal: Goal,
    operands: Vec<Ty>,
    result: Ty,
    span: Span,
}

pub enum Goal {
    Builtin(Request, Resolution),
    Field(String),
    /// If the result is the generic type of this name, the operands are its arguments.
    Arguments(String),
}

impl Checker<'_> {
    pub(super) fn require(
        &mut self,
        goal: Goal,
        operands: Vec<Ty>,
        result: Ty,
        span: Span,
    ) -> Result<()> {
        let obligation = Obligation {
            goal,
            operands,
            result,
            span,
        };
        if !self.attempt(&obligation)? {
            self.pending.push(obligation);
        }
        Ok(())
    }

    /// An operator, a method or a conversion.
    pub(super) fn builtin(
        &mut self,
        request: Request,
        operands: Vec<Expr>,
        result: Ty,
        span: Span,
    ) -> Result<Expr> {
        match (&request, operands.first().map(|receiver| &receiver.ty)) {
            (Request::Method(name), Some(owner)) | (Request::Associated(owner, name), _) => {
                self.notes.method(owner, name, self.scope.item, span);
            }
            _ => {}
        }
        let resolution = Resolution::default();
        let types = operands.iter().map(|operand| operand.ty.clone()).collect();
        self.require(
            Goal::Builtin(request, resolution.clone()),
            types,
            result.clone(),
            span,
        )?;
        Ok(Expr::new(Kind::Builtin(resolution, operands), result, span))
    }

    /// Meets every obligation that can be met with what is known.
    pub fn solve(&mut self) -> Result<()> {
        loop {
            let waiting = std::mem::take(&mut self.pending);
            let count = waiting.len();
            for obligation in waiting {
                if !self.attempt(&obligation)? {
                    self.pending.push(obligation);
                }
            }
            if self.pending.len() == count {
                return Ok(());
            }
        }
    }

    pub(super) fn settle(&mut self) -> Result<()> {
        self.solve()?;
        self.consult_helpers(super::consult::DEPTH)?;
        self.table.default_literals();
        self.solve()?;
        if let Some(hidden) = self.table.first_hidden() {
            let name = &hidden.name;
            return Err(Error::new(
                hidden.span,
                format!(
                    "cannot tell which type `{name}` is here; bind the value with its type, as in `let value: {name} = …;`"
                ),
            ));
        }
        if let Some(obligation) = self.pending.first() {
            return Err(unknown_type(obligation.span));
        }
        self.table.default_rest();
        for (value, ty, span) in &self.literals {
            let int = match self.table.head(ty) {
                Ty::Int(int) => *int,
                _ => amurth2_ir::spec::IntType::I64,
            };
            if !int.holds(value) {
                return Err(Error::new(
                    *span,
                    format!(
                        "{value} does not fit in `{int}`; give the literal a type that holds it"
                    ),
                ));
            }
        }
        Ok(())
    }

    /// The outermost part of a type that has to be known by now.
    pub(super) fn known(&mut self, ty: &Ty, span: Span) -> Result<Ty> {
        self.solve()?;
        match self.table.resolve(ty) {
            Ty::Var(_) => Err(unknown_type(span)),
            known => Ok(known),
        }
    }

    fn attempt(&mut self, obligation: &Obligation) -> Result<bool> {
        let Obligation {
            goal,
            operands,
            result,
            span,
        } = obligation;
        let program = self.scope.program;
        match goal {
            Goal::Builtin(request, resolution) => {
                let mut lookup = Lookup {
                    program,
                    table: &mut self.table,
                    operands,
                    result,
                    span: *span,
                };
                let Some(builtin) = library::find(request, &mut lookup)? else {
                    return Ok(false);
                };
                if builtin.params.len() != operands.len() {
                    return Err(Error::new(
                        *span,
                        format!(
                            "expected {} arguments, found {}",
                            builtin.params.len() - 1,
                            operands.len() - 1
                        ),
                    ));
                }
                for (operand, param) in operands.iter().zip(&builtin.params) {
                    self.expect(operand, param, *span)?;
                }
                self.expect(&builtin.result, result, *span)?;
                resolution.get_or_init(|| builtin.meaning);
            }
            Goal::Field(name) => {
                let owner = self.table.head(&operands[0]).clone();
                let fields = match &owner {
                    Ty::Var(_) => return Ok(false),
                    Ty::Of(Former::Named(id), _)
                        if program.definition(*id)?.kind == AdtKind::Enum =>
                    {
                        Vec::new()
                    }
                    _ => program.fields(&owner, 0)?,
                };
                let index = self.field_index(&owner, &fields, name, *span)?;
                self.expect(&fields[index].1, result, *span)?;
            }
            Goal::Arguments(name) => match self.table.head(result).clone() {
                Ty::Var(_) => return Ok(false),
                Ty::Of(Former::Named(id), args) if program.definition(id)?.name == *name => {
                    for (operand, arg) in operands.iter().zip(&args) {
                        self.expect(arg, operand, *span)?;
                    }
                }
                _ => {}
            },
        }
        Ok(true)
    }

    pub(super) fn field_index(
        &self,
        owner: &Ty,
        fields: &[(String, Ty)],
        name: &str,
        span: Span,
    ) -> Result<usize> {
        fields
            .iter()
            .position(|(field, _)| field == name)
            .ok_or_else(|| {
                let names: Vec<_> = fields
                    .iter()
                    .map(|(field, _)| format!("`{field}`"))
                    .collect();
                let advice = if names.is_empty() {
                    "use `match`".into()
                } else {
                    format!("it has {}", names.join(", "))
                };
                Error::new(
                    span,
                    format!("`{}` has no field `{name}`; {advice}", self.show(owner)),
                )
            })
    }
}

fn unknown_type(span: Span) -> Error {
    Error::new(
        span,
        "cannot tell the types here; bind each value with its type, as in `let value: i64 = …;`",
    )
}
