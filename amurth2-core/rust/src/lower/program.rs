//! The items being lowered, with what has been worked out about them so far.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use amurth2_ir::spec::{Adt, AdtKind, Field, IntType, Type, Variant};
use num_traits::ToPrimitive;
use proc_macro2::Span;
use syn::{Error, Result};

use super::definition::{Case, Definition, distinct_names};
use super::layers::Opaque;
use super::reliance::Notes;
use super::tree::{Body, Callee};
use super::ty::{Former, Ty};
use super::{check, limits};
use crate::syntax::{Item, ItemId};

pub struct Program<'a> {
    pub items: &'a [Item],
    /// Whether this is emitted code, where `Bound` is `Wide`.
    pub is_entry: bool,
    /// The types that emitted code can name.
    pub mirrors: BTreeMap<String, Ty>,
    pub opaque: Opaque,
    pub notes: RefCell<Notes>,
    names: BTreeMap<ItemId, String>,
    definitions: RefCell<BTreeMap<usize, Rc<Definition>>>,
    layouts: RefCell<BTreeMap<Ty, Type>>,
    bodies: RefCell<BTreeMap<Callee, Rc<Body>>>,
}

impl<'a> Program<'a> {
    /// The user's code, as seen from `root`.
    pub fn new(items: &'a [Item], root: ItemId) -> Self {
        Self {
            is_entry: false,
            names: distinct_names(items, root),
            ..Self::entry(items, &[])
        }
    }

    /// Emitted code, over mirrors of `types`.
    pub fn entry(items: &'a [Item], types: &[Type]) -> Self {
        let mut program = Self {
            items,
            is_entry: true,
            mirrors: BTreeMap::new(),
            opaque: Opaque::default(),
            notes: RefCell::default(),
            names: BTreeMap::new(),
            definitions: RefCell::default(),
            layouts: RefCell::default(),
            bodies: RefCell::default(),
        };
        for ty in types {
            program.mirror(ty);
        }
        program
    }

    fn mirror(&mut self, ty: &Type) -> Ty {
        let adt = match ty {
            Type::Bool => return Ty::Bool,
            Type::Int(int) => return Ty::Int(*int),
            Type::Char => return Ty::Char,
            Type::Bound => return Ty::Bound,
            Type::Str => return Ty::Str,
            Type::Array(item, length) => return Ty::array(self.mirror(item), *length),
            Type::Tuple(items) => {
                return Ty::Of(
                    Former::Tuple,
                    items.iter().map(|item| self.mirror(item)).collect(),
                );
            }
            Type::Adt(adt) => adt,
        };
        if let Some(inner) = ty.option_inner() {
            return self.mirror(inner).optional();
        }
        if let Some(known) = self.mirrors.get(&adt.name) {
            return known.clone();
        }
        let variants = adt
            .variants
            .iter()
            .enumerate()
            .map(|(index, variant)| Case {
                name: variant.name.clone(),
                fields: variant
                    .fields
                    .iter()
                    .map(|field| (field.name.clone(), self.mirror(&field.ty)))
                    .collect(),
                discriminant: Some(index.into()),
            });
        let definition = Definition {
            name: adt.name.clone(),
            kind: adt.kind,
            variants: variants.collect(),
            derives: vec!["Clone".into(), "PartialEq".into()],
        };
        let index = self.items.len() + self.mirrors.len();
        let mirror = Ty::Of(Former::Named(index), Vec::new());
        self.definitions
            .get_mut()
            .insert(index, Rc::new(definition));
        self.layouts.get_mut().insert(mirror.clone(), ty.clone());
        self.mirrors.insert(adt.name.clone(), mirror.clone());
        mirror
    }

    pub fn definition(&self, index: usize) -> Result<Rc<Definition>> {
        cached(&self.definitions, &index, || {
            Definition::read(self, index).map(Rc::new)
        })
    }

    pub fn body(&self, callee: &Callee) -> Result<Rc<Body>> {
        cached(&self.bodies, callee, || {
            check::callee(self, callee).map(Rc::new)
        })
    }

    /// The names and types of the fields of a struct, a tuple, an array or one variant.
    pub fn fields(&self, ty: &Ty, variant: usize) -> Result<Vec<(String, Ty)>> {
        let numbered = |types: &[Ty]| {
            types
                .iter()
                .enumerate()
                .map(|(index, ty)| (index.to_string(), ty.clone()))
                .collect()
        };
        Ok(match (ty, variant) {
            (Ty::Of(Former::Named(index), args), _) => {
                let definition = self.definition(*index)?;
                let fields = definition.variants[variant].fields.iter();
                fields
                    .map(|(name, ty)| (name.clone(), ty.instantiate(args)))
                    .collect()
            }
            (Ty::Of(Former::Tuple, parts), _)
            | (Ty::Of(Former::Option | Former::Result, parts), 1) => numbered(parts),
            (Ty::Bound, 1) => numbered(&[Ty::I64]),
            _ => Vec::new(),
        })
    }

    /// How the values of a known type are laid out as terms.
    pub fn layout(&self, ty: &Ty, span: Span) -> Result<Type> {
        self.layout_at(ty, span, 0)
    }

    fn layout_at(&self, ty: &Ty, span: Span, depth: usize) -> Result<Type> {
        limits::TYPE_NESTING.check(depth, span)?;
        let inner = |ty: &Ty| self.layout_at(ty, span, depth + 1);
        let refuse = |message| Err(Error::new(span, message));
        let (former, parts) = match ty {
            Ty::Bool => return Ok(Type::Bool),
            Ty::Int(int) => return Ok(Type::Int(*int)),
            Ty::Char => return Ok(Type::Char),
            Ty::Bound => return Ok(Type::Bound),
            Ty::Str => return Ok(Type::Str),
            Ty::Ordering => return Ok(Type::Int(IntType::signed(8))),
            Ty::Var(_) | Ty::Param(_) | Ty::Const(_) => {
                return refuse("this type is not fully known; write its generic arguments");
            }
            Ty::Of(former, parts) => (former, parts),
        };
        cached(&self.layouts, ty, || {
            let layout = match (former, &parts[..]) {
                (Former::Tuple, _) => Type::Tuple(parts.iter().map(inner).collect::<Result<_>>()?),
                (Former::Array, [element, Ty::Const(length)]) => {
                    let length = length.to_usize().unwrap_or(usize::MAX);
                    limits::TYPE_SIZE.check(length, span)?;
                    Type::Array(inner(element)?.into(), length)
                }
                (Former::Option | Former::Result, [value]) => Type::option(inner(value)?),
                // The start, the end, and whether the end is included.
                (Former::Range, [end]) => Type::Tuple(vec![
                    Type::option(inner(end)?),
                    Type::option(inner(end)?),
                    Type::Bool,
                ]),
                (Former::Named(index), _) => self.adt(*index, ty, span, &inner)?,
                (Former::Closure, _) => {
                    return refuse(
                        "a closure can only be bound by `let`, called, or passed to a method; write a helper instead",
                    );
                }
                (Former::Iterator, _) => {
                    return refuse(
                        "an iterator cannot be stored; consume it in the expression that makes it",
                    );
                }
                _ => return refuse("the length of this array is not known; write it out"),
            };
            limits::TYPE_SIZE.check(size(&layout), span)?;
            Ok(layout)
        })
    }

    fn adt(
        &self,
        index: usize,
        ty: &Ty,
        span: Span,
        inner: &dyn Fn(&Ty) -> Result<Type>,
    ) -> Result<Type> {
        let definition = self.definition(index)?;
        for arg in ty.parts().iter().filter(|arg| !matches!(arg, Ty::Const(_))) {
            inner(arg)?;
        }
        let name = self.identifier(ty);
        let is_taken = |other: &Type| matches!(other, Type::Adt(adt) if adt.name == name);
        if !ty.parts().is_empty()
            && (self.names.values().any(|other| *other == name)
                || self.layouts.borrow().values().any(is_taken))
        {
            return Err(Error::new(
                span,
                format!(
                    "emitted code would call both `{}` and another type `{name}`; rename one",
                    self.show(ty)
                ),
            ));
        }
        let variants = definition.variants.iter().map(|case| {
            let fields = case.fields.iter().map(|(name, field)| {
                Ok(Field {
                    name: name.clone(),
                    ty: inner(&field.instantiate(ty.parts()))?,
                })
            });
            Ok(Variant {
                name: if definition.kind == AdtKind::Struct {
                    &name
                } else {
                    &case.name
                }
                .clone(),
                fields: fields.collect::<Result<_>>()?,
            })
        });
        let variants = variants.collect::<Result<_>>()?;
        Ok(Type::Adt(Arc::new(Adt {
            name,
            written: amurth2_ir::spec::Written(Some(self.show(ty))),
            kind: definition.kind,
            variants,
        })))
    }

    /// `KnownBits<u8>` is `KnownBitsU8`.
    fn identifier(&self, ty: &Ty) -> String {
        let head = match ty {
            Ty::Of(Former::Named(index), _) => self.names.get(index).cloned().unwrap_or_default(),
            Ty::Of(former, _) => format!("{former:?}"),
            Ty::Const(n) => n.to_string().replace('-', "Minus"),
            Ty::Int(int) => int
                .to_string()
                .replacen('i', "I", usize::from(int.signed))
                .replace('u', "U"),
            _ => format!("{ty:?}"),
        };
        ty.parts().iter().fold(head, |name, part| {
            name + self.identifier(part).trim_start_matches("r#")
        })
    }

    /// `ty` as a user would write it.
    pub fn show(&self, ty: &Ty) -> String {
        let parts: Vec<_> = ty.parts().iter().map(|part| self.show(part)).collect();
        let list = parts.join(", ");
        match ty {
            Ty::Var(_) | Ty::Param(_) => "_".into(),
            Ty::Bool => "bool".into(),
            Ty::Int(int) => int.to_string(),
            Ty::Char => "char".into(),
            Ty::Bound if self.is_entry => "Wide".into(),
            Ty::Bound => "Bound".into(),
            Ty::Str => "String".into(),
            Ty::Ordering => "Ordering".into(),
            Ty::Const(n) => n.to_string(),
            Ty::Of(Former::Tuple, _) if parts.len() == 1 => format!("({list},)"),
            Ty::Of(Former::Tuple, _) => format!("({list})"),
            Ty::Of(Former::Array, _) => format!("[{}]", parts.join("; ")),
            Ty::Of(Former::Closure, _) => format!("{{closure of {} arguments}}", parts.len() - 1),
            Ty::Of(Former::Named(index), _) => {
                let name = self
                    .definition(*index)
                    .map_or_else(|_| "_".into(), |definition| definition.name.clone());
                if parts.is_empty() {
                    name
                } else {
                    format!("{name}<{list}>")
                }
            }
            Ty::Of(former, _) => format!("{former:?}<{list}>"),
        }
    }
}

fn size(ty: &Type) -> usize {
    1 + match ty {
        Type::Tuple(items) => items.iter().map(size).sum(),
        Type::Array(item, length) => size(item) * length,
        Type::Adt(adt) => adt
            .variants
            .iter()
            .flat_map(|variant| &variant.fields)
            .map(|field| size(&field.ty))
            .sum(),
        _ => 0,
    }
}

/// `compute` may use the cache itself.
fn cached<K: Ord + Clone, V: Clone>(
    cache: &RefCell<BTreeMap<K, V>>,
    key: &K,
    compute: impl FnOnce() -> Result<V>,
) -> Result<V> {
    if let Some(value) = cache.borrow().get(key) {
        return Ok(value.clone());
    }
    let value = compute()?;
    cache.borrow_mut().insert(key.clone(), value.clone());
    Ok(value)
}
