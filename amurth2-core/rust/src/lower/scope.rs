//! What the type names mean inside one item.
//!
//! A helper's links leave out the types in its signature. Each such name is *inferred*: it is a
//! type variable that the call binds, and the body is checked once all of them are known.

use amurth2_ir::spec::IntType;
use num_bigint::BigInt;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Expr, GenericArgument, GenericParam, Path, PathArguments, Result};

use super::infer::{Class, Table};
use super::program::Program;
use super::tree::Callee;
use super::ty::{Former, Ty};
use super::{advice, limits, run, source};
use crate::syntax::{ItemId, Source, path_key, standard_name};

#[derive(Clone)]
pub struct Scope<'a> {
    pub program: &'a Program<'a>,
    pub item: ItemId,
    /// `Self`.
    pub this: Option<Ty>,
    /// The argument of each generic parameter.
    pub args: Vec<Ty>,
    pub inferred: Vec<Inferred>,
    /// Where the call is, while a helper's signature is being read.
    call: Option<Span>,
    depth: usize,
}

/// A name in a helper's signature that has no link.
#[derive(Clone)]
pub struct Inferred {
    pub key: String,
    /// The generic arguments written after it.
    pub args: Vec<Ty>,
    pub ty: Ty,
}

/// The types in the signature of a function. A const has no parameters.
pub struct Prototype {
    pub params: Vec<Ty>,
    pub result: Ty,
}

impl<'a> Scope<'a> {
    /// The scope of an item whose generic parameters stand for `args`.
    pub fn instance(program: &'a Program<'a>, item: ItemId, args: &[Ty]) -> Result<Self> {
        let source = &program.items[item];
        if let Some(param) = source::parameters(source).get(args.len()) {
            return Err(Error::new_spanned(
                param,
                "this item cannot be generic; write it for one type",
            ));
        }
        let is_type = matches!(source.source, Source::Struct(_) | Source::Enum(_));
        let this = is_type.then(|| Ty::Of(Former::Named(item), args.to_vec()));
        Ok(Self {
            program,
            item,
            this,
            args: args.to_vec(),
            inferred: Vec::new(),
            call: None,
            depth: 0,
        })
    }

    /// The scope and the signature of a helper, with a variable for each type that a call decides.
    pub fn of_helper(
        program: &'a Program<'a>,
        item: ItemId,
        table: &mut Table,
        call: Span,
    ) -> Result<(Self, Prototype)> {
        let params = source::parameters(&program.items[item]);
        let args: Vec<_> = params
            .iter()
            .map(|param| table.hidden(parameter_name(param).to_string(), call))
            .collect();
        let mut scope = Self::instance(program, item, &args)?;
        scope.call = Some(call);
        let prototype = scope.prototype(table)?;
        scope.call = None;
        Ok((scope, prototype))
    }

    /// The types that a call decides, in a fixed order.
    pub fn unknowns(&self) -> Vec<Ty> {
        self.args
            .iter()
            .chain(self.inferred.iter().map(|inferred| &inferred.ty))
            .cloned()
            .collect()
    }

    pub fn prototype(&mut self, table: &mut Table) -> Result<Prototype> {
        let item = &self.program.items[self.item];
        let sig = match &item.source {
            Source::Const(item) => {
                return Ok(Prototype {
                    params: Vec::new(),
                    result: self.ty(&item.ty, table)?,
                });
            }
            Source::Fn(item) if item.sig.asyncness.is_none() => &item.sig,
            _ => {
                return Err(Error::new(
                    item.source.ident().span(),
                    "expected a plain `fn`",
                ));
            }
        };
        let params = sig.inputs.iter().map(|input| match input {
            syn::FnArg::Typed(typed) => self.ty(&typed.ty, table),
            syn::FnArg::Receiver(receiver) => Err(Error::new_spanned(
                receiver,
                "a method cannot be annotated; write a free function",
            )),
        });
        let params = params.collect::<Result<_>>()?;
        let result = match &sig.output {
            syn::ReturnType::Default => Ty::UNIT,
            syn::ReturnType::Type(_, ty) => self.ty(ty, table)?,
        };
        Ok(Prototype { params, result })
    }

    pub fn ty(&mut self, ty: &syn::Type, table: &mut Table) -> Result<Ty> {
        self.depth += 1;
        let resolved = self.nested(ty, table);
        self.depth -= 1;
        resolved
    }

    fn nested(&mut self, ty: &syn::Type, table: &mut Table) -> Result<Ty> {
        if self.depth > limits::TYPE_NESTING.most {
            limits::TYPE_NESTING.check(self.depth, ty.span())?;
        }
        Ok(match ty {
            syn::Type::Paren(inner) => self.ty(&inner.elem, table)?,
            syn::Type::Group(inner) => self.ty(&inner.elem, table)?,
            syn::Type::Reference(inner) if inner.mutability.is_none() => {
                self.ty(&inner.elem, table)?
            }
            syn::Type::Reference(_) => {
                return Err(Error::new_spanned(ty, super::NO_MUTABLE_REFERENCES));
            }
            syn::Type::Infer(_) => table.fresh(Class::Any),
            syn::Type::Tuple(tuple) => Ty::Of(
                Former::Tuple,
                tuple
                    .elems
                    .iter()
                    .map(|ty| self.ty(ty, table))
                    .collect::<Result<_>>()?,
            ),
            syn::Type::Array(array) => Ty::Of(
                Former::Array,
                vec![
                    self.ty(&array.elem, table)?,
                    self.constant(&array.len, table)?,
                ],
            ),
            syn::Type::Slice(slice) => {
                let length = table.fresh(Class::Any);
                if self.call.is_some() {
                    self.inferred.push(Inferred {
                        key: String::new(),
                        args: Vec::new(),
                        ty: length.clone(),
                    });
                }
                Ty::Of(Former::Array, vec![self.ty(&slice.elem, table)?, length])
            }
            syn::Type::Path(path) if path.qself.is_none() => {
                match self.named(&path.path, path.path.segments.len(), table)? {
                    Some(ty) => ty,
                    None => return Err(unknown_type(&path.path)),
                }
            }
            _ => {
                return Err(Error::new_spanned(
                    ty,
                    format!("this type is not understood; {}", advice::TYPES),
                ));
            }
        })
    }

    /// The annotated item that the first `length` segments of `path` name.
    pub fn link(&self, path: &Path, length: usize) -> Option<ItemId> {
        let item = &self.program.items[self.item];
        let key = path_key(path, length);
        let is_own =
            item.source.is_data() && item.source.ident() == key.trim_start_matches("self::");
        item.links
            .get(&key)
            .copied()
            .or(is_own.then_some(self.item))
    }

    /// The generic parameter called `name`, and its argument.
    pub fn generic(&self, name: &str) -> Option<(&'a GenericParam, &Ty)> {
        let params = source::parameters(&self.program.items[self.item]);
        params
            .into_iter()
            .zip(&self.args)
            .find(|(param, _)| parameter_name(param).unraw() == name.trim_start_matches("r#"))
    }

    /// The type that the first `length` segments of `path` name, if they name one.
    pub fn named(&mut self, path: &Path, length: usize, table: &mut Table) -> Result<Option<Ty>> {
        let segment = &path.segments[length - 1];
        let (key, span) = (path_key(path, length), segment.ident.span());
        if key == "Self" {
            return Ok(self.this.clone());
        }
        if let Some((_, ty)) = self.generic(&key) {
            return Ok(Some(ty.clone()));
        }
        let args = self.arguments(&segment.arguments, table)?;
        if let Some(id) = self.link(path, length) {
            return self.linked(id, args, table, span);
        }
        let name = segment.ident.to_string();
        if let Some(mirror) = self.program.mirrors.get(&key) {
            return Ok(Some(mirror.clone()));
        }
        let is_standard = length == 1 || standard_name(path).is_some();
        Ok(Some(match (name.as_str(), &args[..]) {
            ("bool", []) if is_standard => Ty::Bool,
            ("char", []) if is_standard => Ty::Char,
            ("Bound", []) if !self.program.is_entry => Ty::Bound,
            ("Wide", []) if self.program.is_entry => Ty::Bound,
            ("Ordering", []) => Ty::Ordering,
            ("Option", []) => table.fresh(Class::Any).optional(),
            ("Option", [inner]) => inner.optional(),
            ("str" | "String", []) => Ty::Str,
            ("f32" | "f64" | "Vec" | "Box" | "Result", _) => {
                return Err(Error::new(span, advice::refusal_of_standard(&name)));
            }
            _ => match IntType::named(&name).filter(|_| is_standard) {
                Some(int) => Ty::Int(int),
                None => return self.infer(key, &name, args, table, span),
            },
        }))
    }

    fn linked(
        &self,
        id: ItemId,
        mut args: Vec<Ty>,
        table: &mut Table,
        span: Span,
    ) -> Result<Option<Ty>> {
        let item = &self.program.items[id];
        let params = source::parameters(item);
        if args.is_empty() {
            args = params
                .iter()
                .map(|param| table.hidden(parameter_name(param).to_string(), span))
                .collect();
        }
        if args.len() != params.len() {
            return Err(Error::new(
                span,
                format!(
                    "write all {} generic arguments of `{}`",
                    params.len(),
                    item.source.ident()
                ),
            ));
        }
        let ty = match &item.source {
            Source::Struct(_) | Source::Enum(_) => Ty::Of(Former::Named(id), args),
            Source::Alias(alias) => Scope {
                depth: self.depth,
                ..Scope::instance(self.program, id, &args)?
            }
            .ty(&alias.ty, table)?,
            Source::Const(_) if params.is_empty() => {
                Ty::Const(run::integer_constant(self.program, id, span)?)
            }
            Source::Const(_) | Source::Fn(_) => return Ok(None),
        };
        table.check_size(&ty, span)?;
        Ok(Some(ty))
    }

    fn infer(
        &mut self,
        key: String,
        name: &str,
        args: Vec<Ty>,
        table: &mut Table,
        span: Span,
    ) -> Result<Option<Ty>> {
        let same_name = self.inferred.iter().filter(|inferred| inferred.key == key);
        if let Some(inferred) = same_name.clone().find(|inferred| inferred.args == args) {
            return Ok(Some(inferred.ty.clone()));
        }
        if let Some(call) = self.call {
            let ty = table.hidden(key.clone(), call);
            self.inferred.push(Inferred {
                key,
                args,
                ty: ty.clone(),
            });
            return Ok(Some(ty));
        }
        // Another instance of a generic type in the signature.
        for inferred in same_name {
            if let Ty::Of(Former::Named(id), _) = *table.head(&inferred.ty)
                && self.program.definition(id)?.name == name
            {
                return self.linked(id, args, table, span);
            }
        }
        Ok(None)
    }

    pub fn arguments(&mut self, arguments: &PathArguments, table: &mut Table) -> Result<Vec<Ty>> {
        let list = match arguments {
            PathArguments::None => return Ok(Vec::new()),
            PathArguments::AngleBracketed(list) => &list.args,
            PathArguments::Parenthesized(_) => {
                return Err(Error::new_spanned(arguments, advice::TYPES));
            }
        };
        let args = list.iter().filter_map(|arg| match arg {
            GenericArgument::Lifetime(_) => None,
            GenericArgument::Type(ty) => Some(self.ty(ty, table)),
            GenericArgument::Const(expr) => Some(self.constant(expr, table)),
            _ => Some(Err(Error::new_spanned(
                arg,
                "expected a type or a constant",
            ))),
        });
        args.collect()
    }

    /// An array's length, or the argument of a const generic.
    pub fn constant(&mut self, expr: &Expr, table: &mut Table) -> Result<Ty> {
        let constant = match source::peel(expr) {
            Expr::Path(path) if path.qself.is_none() => {
                self.named(&path.path, path.path.segments.len(), table)?
            }
            Expr::Block(braced) => match &braced.block.stmts[..] {
                [syn::Stmt::Expr(inner, None)] => return self.constant(inner, table),
                _ => None,
            },
            other => integer_literal(other).map(Ty::Const),
        };
        constant.ok_or_else(|| {
            Error::new_spanned(
                expr,
                "write an integer literal here, or the name of a `helper` const",
            )
        })
    }

    /// This helper, at the types that a call decided.
    pub fn callee(&self) -> Callee {
        Callee::Helper(self.item, self.unknowns())
    }
}

fn unknown_type(path: &Path) -> Error {
    let name = path_key(path, path.segments.len());
    if let Some(("std" | "core" | "alloc", _)) = name.trim_start_matches("::").split_once("::") {
        return Error::new_spanned(path, advice::refusal_of_standard(&name));
    }
    Error::new_spanned(
        path,
        format!(
            "`{name}` is not an annotated type; annotate it with `#[reduced_transformer(...)]`"
        ),
    )
}

fn parameter_name(param: &GenericParam) -> &syn::Ident {
    match param {
        GenericParam::Type(param) => &param.ident,
        GenericParam::Const(param) => &param.ident,
        GenericParam::Lifetime(param) => &param.lifetime.ident,
    }
}

/// The value of `1` or `-1`.
pub fn integer_literal(expr: &Expr) -> Option<BigInt> {
    match source::peel(expr) {
        Expr::Lit(syn::ExprLit {
            lit: syn::Lit::Int(int),
            ..
        }) => int.base10_digits().parse().ok(),
        Expr::Unary(syn::ExprUnary {
            op: syn::UnOp::Neg(_),
            expr,
            ..
        }) => Some(-integer_literal(expr)?),
        _ => None,
    }
}
