//! What a path means in an expression or a pattern.

use amurth2_ir::spec::{AdtKind, Constant, Extended};
use proc_macro2::Span;
use syn::{Error, GenericParam, Path, QSelf, Result};

use super::{Checker, Local};
use crate::lower::library::{self, Request};
use crate::lower::tree::{Expr, Kind};
use crate::lower::ty::{Former, Ty};
use crate::lower::{advice, limits, source};
use crate::syntax::{ItemId, Source, path_key};

pub enum Named {
    Local(Local),
    /// A const generic or a nonterminal.
    Value(Expr),
    Helper(ItemId),
    /// A struct (variant 0) or a variant.
    Constructor(Ty, usize),
    /// A constant or a function of a type.
    Associated(Ty, String),
    /// A free function that is known by name.
    Function(Request),
}

impl Checker<'_> {
    pub(super) fn resolve(&mut self, qself: Option<&QSelf>, path: &Path) -> Result<Named> {
        let (length, span) = (path.segments.len(), source::path_span(path));
        let name = path
            .segments
            .last()
            .map(|segment| segment.ident.to_string())
            .unwrap_or_default();
        if let Some(qself) = qself {
            if length != 1 {
                return Err(Error::new(
                    span,
                    "a trait's items are not understood; write `Type::name`",
                ));
            }
            source::refuse_own_bounds(&self.scope.program.items[self.scope.item], span)?;
            let owner = self.ty(&qself.ty)?;
            return self.member(owner, name);
        }
        if let Some(ident) = path.get_ident()
            && let Some(named) = self.variable(ident)?
        {
            return Ok(named);
        }
        let program = self.scope.program;
        // In a grammar these are built in, even for an operation that calls a `min` of its own.
        let is_built_in =
            self.nonterminals.is_some() && (path.is_ident("min") || path.is_ident("max"));
        if let Some(id) = self.scope.link(path, length).filter(|_| !is_built_in)
            && let Source::Fn(_) | Source::Const(_) = program.items[id].source
        {
            return Ok(Named::Helper(id));
        }
        if length > 1
            && let Some(owner) = self.scope.named(path, length - 1, &mut self.table)?
        {
            if self.scope.generic(&path_key(path, length - 1)).is_some() {
                source::refuse_own_bounds(&program.items[self.scope.item], span)?;
            }
            return self.member(owner, name);
        }
        if let Some(ty) = self.scope.named(path, length, &mut self.table)?
            && let ty @ Ty::Of(Former::Named(id), _) = self.table.resolve(&ty)
            && program.definition(id)?.kind == AdtKind::Struct
        {
            return Ok(Named::Constructor(ty, 0));
        }
        let key = path_key(path, length);
        if let "Some" | "None" | "Ok" | "Err" = key.as_str() {
            let args = self
                .scope
                .arguments(&path.segments[0].arguments, &mut self.table)?;
            let inner = args.into_iter().next().unwrap_or_else(|| self.fresh());
            let former = if let "Some" | "None" = key.as_str() {
                Former::Option
            } else {
                Former::Result
            };
            return Ok(Named::Constructor(
                inner.inside(former),
                usize::from(key == "Some" || key == "Ok"),
            ));
        }
        if let Some(request) = library::function(&key, program.is_entry) {
            return Ok(Named::Function(request));
        }
        self.met_unknown_variable = length == 1 && !is_capitalized(&name);
        // Any other path of several segments is a link.
        if length > 1 && !program.is_entry {
            return Err(Error::new_spanned(path, advice::refusal_of_standard(&key)));
        }
        let advice = if length == 1 && is_capitalized(&name) {
            "write a variant with its enum, as in `Bound::NegInf`, and annotate a const with `#[reduced_transformer(helper)]`"
        } else {
            "a function or a const needs `#[reduced_transformer(helper)]`"
        };
        Err(Error::new_spanned(
            path,
            format!("`{key}` is not known here; {advice}"),
        ))
    }

    fn variable(&mut self, ident: &syn::Ident) -> Result<Option<Named>> {
        if let Some(local) = self.local(ident) {
            return Ok(Some(Named::Local(local.clone())));
        }
        let (name, span) = (ident.to_string(), ident.span());
        let nonterminals = self.nonterminals.unwrap_or_default();
        if let Some(index) = nonterminals.iter().position(|(other, _)| *other == name) {
            self.holes.push(index);
            limits::HOLES.check(self.holes.len(), span)?;
            return Ok(Some(Named::Value(Expr::new(
                Kind::Hole(self.holes.len() - 1),
                nonterminals[index].1.clone(),
                span,
            ))));
        }
        if let Some((GenericParam::Const(param), arg)) = self.scope.generic(&name)
            && let Ty::Const(value) = self.table.resolve(arg)
            && let ty @ Ty::Int(_) = self.ty(&param.ty)?
        {
            return Ok(Some(Named::Value(Expr::new(
                Kind::Literal(Constant::Int(value)),
                ty,
                span,
            ))));
        }
        Ok(None)
    }

    fn member(&mut self, owner: Ty, name: String) -> Result<Named> {
        let owner = self.table.resolve(&owner);
        let among = |names: &[&str]| names.iter().position(|other| *other == name);
        let variant = match &owner {
            Ty::Of(Former::Named(id), _) => {
                let definition = self.scope.program.definition(*id)?;
                definition
                    .variants
                    .iter()
                    .position(|case| definition.kind == AdtKind::Enum && case.name == name)
            }
            Ty::Of(Former::Option, _) => among(&["None", "Some"]),
            Ty::Bound => among(&["NegInf", "Finite", "PosInf"]),
            _ => None,
        };
        Ok(match variant {
            Some(variant) => Named::Constructor(owner, variant),
            None => Named::Associated(owner, name),
        })
    }

    pub(super) fn constructor(
        &mut self,
        qself: Option<&QSelf>,
        path: &Path,
    ) -> Result<(Ty, usize)> {
        match self.resolve(qself, path)? {
            Named::Constructor(ty, variant) => Ok((ty, variant)),
            _ => Err(Error::new_spanned(
                path,
                "expected an annotated struct, or a variant of an enum",
            )),
        }
    }

    pub(super) fn path(&mut self, path: &syn::ExprPath) -> Result<Expr> {
        let span = source::path_span(&path.path);
        let must_call = || Error::new(span, "a function is not a value here; call it");
        match self.resolve(path.qself.as_ref(), &path.path)? {
            Named::Local(local) => Ok(Expr::new(Kind::Local(local.slot), local.ty, span)),
            Named::Value(value) => Ok(value),
            Named::Helper(id)
                if matches!(self.scope.program.items[id].source, Source::Const(_)) =>
            {
                self.helper(id, &path.path, Vec::new())
            }
            Named::Constructor(ty, variant) => self.construct(ty, variant, Vec::new(), span),
            Named::Associated(owner, name) => match library::constant(&owner, &name) {
                Some((value, ty)) => Ok(Expr::new(Kind::Literal(Constant::Int(value)), ty, span)),
                None => Err(Error::new(
                    span,
                    format!(
                        "`{}::{name}` is not understood; {}",
                        self.show(&owner),
                        advice::for_constant_of(&owner)
                    ),
                )),
            },
            Named::Helper(_) | Named::Function(_) => Err(must_call()),
        }
    }

    /// A struct or a variant with its fields in order.
    pub(super) fn construct(
        &mut self,
        ty: Ty,
        variant: usize,
        args: Vec<Expr>,
        span: Span,
    ) -> Result<Expr> {
        let fields = self.scope.program.fields(&ty, variant)?;
        let params: Vec<_> = fields.into_iter().map(|(_, ty)| ty).collect();
        self.pass(&args, &params, span)?;
        let infinity = |bound| {
            Ok(Expr::new(
                Kind::Literal(Constant::Bound(bound)),
                Ty::Bound,
                span,
            ))
        };
        match (&ty, variant) {
            (Ty::Bound, 0) => infinity(Extended::NegInf),
            (Ty::Bound, 1) => self.builtin(Request::Convert, args, ty, span),
            (Ty::Bound, _) => infinity(Extended::PosInf),
            _ => Ok(Expr::variant(variant, args, ty, span)),
        }
    }
}

pub fn is_capitalized(name: &str) -> bool {
    name.trim_start_matches("r#")
        .trim_start_matches('_')
        .starts_with(char::is_uppercase)
}
