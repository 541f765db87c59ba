//! The types of the understood Rust, and how each is laid out as scalar leaves.
//!
//! A struct or a tuple is its fields in order. An enum is a tag, which counts its variants from 0,
//! and then the fields of every variant.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::{IntType, Sort};

/// A type, with references erased.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Bool,
    Int(IntType),
    Char,
    Bound,
    /// `str` or `String`.
    Str,
    Tuple(Vec<Type>),
    /// Laid out like a tuple.
    Array(Box<Type>, usize),
    Adt(Arc<Adt>),
}

/// An annotated struct or enum, or an `Option`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Adt {
    /// An identifier. Distinct types in one specification have distinct names, `Option`s aside.
    pub name: String,
    pub written: Written,
    pub kind: AdtKind,
    /// A struct has one. An `Option` has `None`, then `Some`.
    pub variants: Vec<Variant>,
}

/// A type as its author wrote it, such as `KnownBits<u32>`, if that is known. It is only for messages,
/// so any two are equal.
#[derive(Clone, Debug, Default, Eq)]
pub struct Written(pub Option<String>);

impl PartialEq for Written {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Adt {
    /// The name that its author gave it, with any generic arguments.
    pub fn shown(&self) -> &str {
        self.written.0.as_deref().unwrap_or(&self.name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AdtKind {
    Struct,
    Enum,
    Option,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variant {
    pub name: String,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// An identifier, or the position of a tuple field.
    pub name: String,
    pub ty: Type,
}

/// What one leaf holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    Bool,
    Int(IntType),
    Char,
    Bound,
    Str,
    /// Which of this many variants is in use.
    Tag(usize),
}

/// One scalar in the layout of a type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leaf {
    /// The fields and variants that lead to it, such as `.o.l`.
    pub path: String,
    pub scalar: Scalar,
    /// It is in use when each of these tags, given by leaf, selects the variant beside it.
    pub active: Vec<(usize, usize)>,
}

impl Type {
    pub const UNIT: Self = Self::Tuple(Vec::new());

    pub fn option(inner: Type) -> Self {
        let variant = |name: &str, fields| Variant {
            name: name.into(),
            fields,
        };
        let variants = vec![
            variant("None", vec![]),
            variant(
                "Some",
                vec![Field {
                    name: "0".into(),
                    ty: inner,
                }],
            ),
        ];
        Self::Adt(Arc::new(Adt {
            written: Default::default(),
            name: "Option".into(),
            kind: AdtKind::Option,
            variants,
        }))
    }

    /// The `T` of an `Option<T>`.
    pub fn option_inner(&self) -> Option<&Type> {
        match self {
            Self::Adt(adt) if adt.kind == AdtKind::Option => Some(&adt.variants[1].fields[0].ty),
            _ => None,
        }
    }

    /// Whether the first leaf is this type's own tag.
    pub fn has_tag(&self) -> bool {
        matches!(self, Self::Adt(adt) if adt.kind != AdtKind::Struct)
    }

    /// Whether this type, or one within it, is called `name`.
    pub fn mentions(&self, name: &str) -> bool {
        match self {
            Self::Tuple(items) => items.iter().any(|item| item.mentions(name)),
            Self::Array(item, _) => item.mentions(name),
            Self::Adt(adt) => {
                let mut fields = adt.variants.iter().flat_map(|variant| &variant.fields);
                adt.name == name || fields.any(|field| field.ty.mentions(name))
            }
            _ => false,
        }
    }

    /// The number of leaves.
    pub fn width(&self) -> usize {
        match self {
            Self::Tuple(items) => items.iter().map(Self::width).sum(),
            Self::Array(item, length) => item.width() * length,
            Self::Adt(adt) => {
                let fields = adt.variants.iter().flat_map(|variant| &variant.fields);
                usize::from(self.has_tag()) + fields.map(|field| field.ty.width()).sum::<usize>()
            }
            _ => 1,
        }
    }

    /// The type and the leaves of each field of a variant. A struct or a tuple is variant 0.
    pub fn fields(&self, variant: usize) -> Vec<(&Type, Range<usize>)> {
        let all: Vec<(usize, &Type)> = match self {
            Self::Tuple(items) => items.iter().map(|ty| (0, ty)).collect(),
            Self::Array(item, length) => vec![(0, item); *length],
            Self::Adt(adt) => (adt.variants.iter().enumerate())
                .flat_map(|(index, variant)| {
                    variant.fields.iter().map(move |field| (index, &field.ty))
                })
                .collect(),
            _ => Vec::new(),
        };
        let mut end = usize::from(self.has_tag());
        let placed = all.into_iter().filter_map(|(index, ty)| {
            let start = end;
            end += ty.width();
            (index == variant).then_some((ty, start..end))
        });
        placed.collect()
    }

    pub fn leaves(&self) -> Vec<Leaf> {
        let mut leaves = Vec::new();
        self.lay_out("", &[], &mut leaves);
        leaves
    }

    fn lay_out(&self, path: &str, active: &[(usize, usize)], leaves: &mut Vec<Leaf>) {
        let leaf = |scalar| Leaf {
            path: path.into(),
            scalar,
            active: active.to_vec(),
        };
        match self {
            Self::Bool => leaves.push(leaf(Scalar::Bool)),
            Self::Int(ty) => leaves.push(leaf(Scalar::Int(*ty))),
            Self::Char => leaves.push(leaf(Scalar::Char)),
            Self::Bound => leaves.push(leaf(Scalar::Bound)),
            Self::Str => leaves.push(leaf(Scalar::Str)),
            Self::Tuple(_) | Self::Array(..) => {
                for (index, (item, _)) in self.fields(0).iter().enumerate() {
                    item.lay_out(&format!("{path}.{index}"), active, leaves);
                }
            }
            Self::Adt(adt) if adt.kind == AdtKind::Struct => {
                for field in &adt.variants[0].fields {
                    field
                        .ty
                        .lay_out(&format!("{path}.{}", field.name), active, leaves);
                }
            }
            Self::Adt(adt) => {
                let tag = leaves.len();
                leaves.push(leaf(Scalar::Tag(adt.variants.len())));
                for (index, variant) in adt.variants.iter().enumerate() {
                    let active = [active, &[(tag, index)]].concat();
                    for field in &variant.fields {
                        field.ty.lay_out(
                            &format!("{path}.{}.{}", variant.name, field.name),
                            &active,
                            leaves,
                        );
                    }
                }
            }
        }
    }
}

impl Variant {
    /// Whether its fields have positions in place of names.
    pub fn is_tuple(&self) -> bool {
        self.fields.first().is_some_and(|field| field.name == "0")
    }
}

impl Scalar {
    pub fn sort(self) -> Sort {
        match self {
            Self::Bool => Sort::Bool,
            Self::Int(_) | Self::Char | Self::Tag(_) => Sort::Int,
            Self::Bound => Sort::Bound,
            Self::Str => Sort::Str,
        }
    }

    /// The integer type that stores its finite values.
    pub fn storage(self) -> Option<IntType> {
        match self {
            Self::Bool | Self::Str => None,
            Self::Int(ty) => Some(ty),
            Self::Char => Some(IntType::U32),
            Self::Bound => Some(IntType::I64),
            Self::Tag(variants) => Some(if variants <= 256 {
                IntType::U8
            } else {
                IntType::U32
            }),
        }
    }
}

/// As emitted code names it. With `{:#}`, as its author does, which is how a message must.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_shown = f.alternate();
        let inner = |ty: &Self| {
            if is_shown {
                format!("{ty:#}")
            } else {
                ty.to_string()
            }
        };
        match self {
            Self::Bool => f.write_str("bool"),
            Self::Int(ty) => ty.fmt(f),
            Self::Char => f.write_str("char"),
            Self::Bound => f.write_str("Bound"),
            Self::Str => f.write_str("String"),
            Self::Array(item, length) => write!(f, "[{}; {length}]", inner(item)),
            Self::Tuple(items) if items.len() == 1 => write!(f, "({},)", inner(&items[0])),
            Self::Tuple(items) => write!(
                f,
                "({})",
                Vec::from_iter(items.iter().map(inner)).join(", ")
            ),
            Self::Adt(adt) => match self.option_inner() {
                Some(ty) => write!(f, "Option<{}>", inner(ty)),
                None => f.write_str(if is_shown { adt.shown() } else { &adt.name }),
            },
        }
    }
}
