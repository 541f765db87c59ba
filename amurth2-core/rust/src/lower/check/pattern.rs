//! Patterns, and the variables that they bring into scope.

use num_traits::ToPrimitive;
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Pat, Result, Token};

use super::path::is_capitalized;
use super::{Checker, Local};
use crate::lower::tree::Pattern;
use crate::lower::ty::{Former, Ty};
use crate::lower::{NO_MUTABLE_REFERENCES, limits, source};
use crate::syntax::Source;

type Patterns = Punctuated<Pat, Token![,]>;

impl Checker<'_> {
    pub(super) fn pattern(&mut self, pattern: &Pat, ty: &Ty) -> Result<Pattern> {
        let mut bound = Vec::new();
        let checked = self.subpattern(pattern, ty, &mut bound)?;
        self.locals.extend(bound);
        Ok(checked)
    }

    fn subpattern(&mut self, pattern: &Pat, ty: &Ty, bound: &mut Vec<Local>) -> Result<Pattern> {
        self.depth += 1;
        if self.depth > limits::NESTING.most {
            limits::NESTING.check(self.depth, pattern.span())?;
        }
        let checked = self.dispatch_pattern(pattern, ty, bound)?;
        self.depth -= 1;
        Ok(checked)
    }

    fn dispatch_pattern(
        &mut self,
        pattern: &Pat,
        ty: &Ty,
        bound: &mut Vec<Local>,
    ) -> Result<Pattern> {
        match pattern {
            Pat::Wild(_) => Ok(Pattern::Any),
            Pat::Paren(inner) => self.subpattern(&inner.pat, ty, bound),
            Pat::Reference(inner) if inner.mutability.is_none() => {
                self.subpattern(&inner.pat, ty, bound)
            }
            Pat::Type(typed) => {
                let written = self.ty(&typed.ty)?;
                self.expect(ty, &written, typed.ty.span())?;
                self.subpattern(&typed.pat, ty, bound)
            }
            Pat::Ident(ident) => self.identifier(ident, ty, bound),
            Pat::Lit(lit) => self.equal(&syn::Expr::Lit(lit.clone()), ty),
            Pat::Path(path) => self.equal(&syn::Expr::Path(path.clone()), ty),
            Pat::Range(range) => {
                let mut end = |end: &Option<Box<syn::Expr>>| {
                    end.as_ref()
                        .map(|end| self.typed(end, ty).map(Box::new))
                        .transpose()
                };
                Ok(Pattern::Range {
                    start: end(&range.start)?,
                    end: end(&range.end)?,
                    inclusive: matches!(range.limits, syn::RangeLimits::Closed(_)),
                })
            }
            Pat::Or(or) => or
                .cases
                .iter()
                .map(|case| self.subpattern(case, ty, bound))
                .collect::<Result<_>>()
                .map(Pattern::Or),
            Pat::Tuple(tuple) => self.sequence(
                &tuple.elems,
                Former::Tuple,
                ty,
                bound,
                tuple.paren_token.span.join(),
            ),
            Pat::Slice(slice) => self.sequence(
                &slice.elems,
                Former::Array,
                ty,
                bound,
                slice.bracket_token.span.join(),
            ),
            Pat::TupleStruct(tuple) => self.tuple_variant(tuple, ty, bound),
            Pat::Struct(structure) => self.named_fields(structure, ty, bound),
            Pat::Reference(_) => Err(Error::new_spanned(pattern, NO_MUTABLE_REFERENCES)),
            _ => Err(Error::new_spanned(
                pattern,
                "this pattern is not understood; bind the value, and test it in a guard",
            )),
        }
    }

    fn equal(&mut self, constant: &syn::Expr, ty: &Ty) -> Result<Pattern> {
        Ok(Pattern::Equal(self.typed(constant, ty)?.into()))
    }

    fn identifier(
        &mut self,
        pattern: &syn::PatIdent,
        ty: &Ty,
        bound: &mut Vec<Local>,
    ) -> Result<Pattern> {
        let (name, path) = (
            pattern.ident.unraw().to_string(),
            syn::Path::from(pattern.ident.clone()),
        );
        if pattern.by_ref.is_some() && pattern.mutability.is_some() {
            return Err(Error::new_spanned(pattern, NO_MUTABLE_REFERENCES));
        }
        // An imported variant looks like a new variable, and to read it so would match everything.
        let names_constant = is_capitalized(&name)
            || self
                .local(&pattern.ident)
                .is_some_and(|local| local.is_const)
            || self
                .scope
                .link(&path, 1)
                .is_some_and(|id| matches!(self.scope.program.items[id].source, Source::Const(_)));
        if names_constant {
            if pattern.subpat.is_some() || pattern.mutability.is_some() {
                return Err(Error::new(
                    pattern.ident.span(),
                    "start a variable's name with a small letter",
                ));
            }
            return self.equal(
                &syn::Expr::Path(syn::ExprPath {
                    attrs: Vec::new(),
                    qself: None,
                    path,
                }),
                ty,
            );
        }
        // The alternatives of an or-pattern share their variables.
        let slot = match bound.iter().find(|local| local.name == name) {
            Some(earlier) => {
                self.expect(ty, &earlier.ty, pattern.ident.span())?;
                earlier.slot
            }
            None => {
                let slot = self.slot();
                bound.push(Local {
                    name,
                    slot,
                    ty: ty.clone(),
                    is_const: false,
                });
                slot
            }
        };
        Ok(match &pattern.subpat {
            Some((_, inner)) => Pattern::Bind(slot, self.subpattern(inner, ty, bound)?.into()),
            None => Pattern::variable(slot),
        })
    }

    fn sequence(
        &mut self,
        items: &Patterns,
        former: Former,
        ty: &Ty,
        bound: &mut Vec<Local>,
        span: Span,
    ) -> Result<Pattern> {
        let count = if items.iter().any(|item| matches!(item, Pat::Rest(_))) {
            match self.known(ty, span)?.parts() {
                [_, Ty::Const(length)] if former == Former::Array => {
                    length.to_usize().unwrap_or(usize::MAX)
                }
                parts => parts.len(),
            }
        } else {
            items.len()
        };
        limits::TYPE_SIZE.check(count, span)?;
        let (types, whole) = if former == Former::Array {
            let element = self.fresh();
            (vec![element.clone(); count], Ty::array(element, count))
        } else {
            let types: Vec<_> = (0..count).map(|_| self.fresh()).collect();
            (types.clone(), Ty::tuple(types))
        };
        self.expect(&whole, ty, span)?;
        self.positional(0, items, &types, bound, span)
    }

    fn tuple_variant(
        &mut self,
        pattern: &syn::PatTupleStruct,
        ty: &Ty,
        bound: &mut Vec<Local>,
    ) -> Result<Pattern> {
        let span = source::path_span(&pattern.path);
        let (owner, variant) = self.constructor(pattern.qself.as_ref(), &pattern.path)?;
        self.expect(&owner, ty, span)?;
        if let (Ty::Of(Former::Result, _), 0) = (&owner, variant) {
            return match pattern.elems.first() {
                Some(Pat::Wild(_) | Pat::Rest(_)) => Ok(Pattern::Variant(0, Vec::new())),
                _ => Err(Error::new(
                    span,
                    "an error's value is not understood; write `Err(_)`",
                )),
            };
        }
        let types: Vec<_> = self
            .scope
            .program
            .fields(&owner, variant)?
            .into_iter()
            .map(|(_, ty)| ty)
            .collect();
        self.positional(variant, &pattern.elems, &types, bound, span)
    }

    fn positional(
        &mut self,
        variant: usize,
        items: &Patterns,
        types: &[Ty],
        bound: &mut Vec<Local>,
        span: Span,
    ) -> Result<Pattern> {
        let rest = items.iter().position(|item| matches!(item, Pat::Rest(_)));
        if rest.map_or(items.len() != types.len(), |_| {
            items.len() > types.len() + 1
        }) {
            return Err(Error::new(
                span,
                format!("expected {} fields, found {}", types.len(), items.len()),
            ));
        }
        let mut fields = Vec::new();
        for (position, item) in items
            .iter()
            .enumerate()
            .filter(|(position, _)| Some(*position) != rest)
        {
            let index = if rest.is_some_and(|rest| position > rest) {
                position + types.len() - items.len()
            } else {
                position
            };
            fields.push((index, self.subpattern(item, &types[index], bound)?));
        }
        Ok(Pattern::Variant(variant, fields))
    }

    fn named_fields(
        &mut self,
        pattern: &syn::PatStruct,
        ty: &Ty,
        bound: &mut Vec<Local>,
    ) -> Result<Pattern> {
        let (owner, variant) = self.constructor(pattern.qself.as_ref(), &pattern.path)?;
        self.expect(&owner, ty, source::path_span(&pattern.path))?;
        let declared = self.scope.program.fields(&owner, variant)?;
        let fields = pattern.fields.iter().map(|field| {
            let index = self.field_index(
                &owner,
                &declared,
                &source::member_name(&field.member),
                field.member.span(),
            )?;
            Ok((
                index,
                self.subpattern(&field.pat, &declared[index].1, bound)?,
            ))
        });
        Ok(Pattern::Variant(variant, fields.collect::<Result<_>>()?))
    }
}
