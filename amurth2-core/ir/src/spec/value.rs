//! Symbolic values of any type.

use std::fmt;
use std::ops::Range;

use num_traits::ToPrimitive;

use super::{AdtKind, Constant, IntType, Leaf, Scalar, Sort, Term, TermMap, Type, Var};

/// What `i64` and `Bound` range over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// The values that they hold at run time.
    Machine,
    /// All integers, with no overflow. Domains built on `Bound` are certified in this reading.
    Mathematical,
}

/// One term for each leaf of a type. The fields of a variant that is not in use are zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    pub ty: Type,
    pub leaves: Vec<Term>,
}

impl Value {
    pub fn scalar(ty: Type, term: Term) -> Self {
        Self {
            ty,
            leaves: vec![term],
        }
    }

    /// An unknown value, whose leaves are variables called `name` and their path. Only
    /// assignments that satisfy [`Value::well_formed`] are values of the type.
    pub fn variable(name: &str, ty: &Type, reading: Reading) -> Self {
        let leaf = |leaf: Leaf| {
            let range = leaf
                .scalar
                .storage()
                .filter(|ty| reading == Reading::Machine || *ty != IntType::I64);
            Term::var(Var {
                name: format!("{name}{}", leaf.path).into(),
                sort: leaf.scalar.sort(),
                range,
            })
        };
        Self {
            ty: ty.clone(),
            leaves: ty.leaves().into_iter().map(leaf).collect(),
        }
    }

    /// The value whose leaves are all zero.
    pub fn zero(ty: &Type) -> Self {
        let zero = |leaf: Leaf| Term::constant(Constant::zero(leaf.scalar.sort()));
        Self {
            ty: ty.clone(),
            leaves: ty.leaves().into_iter().map(zero).collect(),
        }
    }

    /// A struct, a tuple (both variant 0) or a variant of an enum, from its fields in order.
    pub fn construct(ty: &Type, variant: usize, fields: &[Value]) -> Self {
        let mut value = Self::zero(ty);
        if ty.has_tag() {
            value.leaves[0] = Term::int(variant);
        }
        for ((_, place), field) in ty.fields(variant).into_iter().zip(fields) {
            value.leaves[place].clone_from_slice(&field.leaves);
        }
        value
    }

    pub fn with_leaves(&self, leaves: Vec<Term>) -> Self {
        Self {
            ty: self.ty.clone(),
            leaves,
        }
    }

    /// The only leaf of a scalar, or the tag of an enum.
    pub fn term(&self) -> &Term {
        &self.leaves[0]
    }

    pub fn fields(&self, variant: usize) -> Vec<Value> {
        self.ty
            .fields(variant)
            .into_iter()
            .map(|(ty, place)| self.part(ty, place))
            .collect()
    }

    /// The value of type `ty` that lies in these leaves.
    pub fn part(&self, ty: &Type, place: Range<usize>) -> Value {
        Self {
            ty: ty.clone(),
            leaves: self.leaves[place].to_vec(),
        }
    }

    pub fn is_variant(&self, variant: usize) -> Term {
        if self.ty.has_tag() {
            self.term().equals(&Term::int(variant))
        } else {
            Term::bool(true)
        }
    }

    /// Whether `leaf` belongs to the variants in use.
    pub fn uses(&self, leaf: &Leaf) -> Term {
        Term::all(
            leaf.active
                .iter()
                .map(|&(tag, variant)| self.leaves[tag].equals(&Term::int(variant))),
        )
    }

    pub fn ite(condition: &Term, then: &Value, otherwise: &Value) -> Self {
        then.with_leaves(
            then.leaves
                .iter()
                .zip(&otherwise.leaves)
                .map(|(a, b)| condition.ite(a, b))
                .collect(),
        )
    }

    /// Structural equality.
    pub fn equals(&self, other: &Value) -> Term {
        Term::all(
            self.leaves
                .iter()
                .zip(&other.leaves)
                .map(|(a, b)| a.equals(b)),
        )
    }

    /// Whether each tag names a variant, each `char` is one, and each field not in use is zero.
    pub fn well_formed(&self) -> Term {
        let between = |term: &Term, lo: usize, hi: usize| {
            Term::int(lo).le(term).and(&term.lt(&Term::int(hi)))
        };
        Term::all(
            self.ty
                .leaves()
                .iter()
                .zip(&self.leaves)
                .map(|(leaf, term)| {
                    let in_range = match leaf.scalar {
                        Scalar::Tag(variants) => between(term, 0, variants),
                        Scalar::Char => {
                            between(term, 0, 0xd800).or(&between(term, 0xe000, 0x11_0000))
                        }
                        _ => Term::bool(true),
                    };
                    self.uses(leaf).ite(
                        &in_range,
                        &term.equals(&Term::constant(Constant::zero(term.sort()))),
                    )
                }),
        )
    }

    /// A variable that can hold this value at run time. A `Bound` gets as many bits as it may need.
    pub fn wide_variable(&self, name: &str) -> Self {
        let ranges = super::Range::of_all(&self.leaves);
        let widened = |(variable, leaf): (Term, &Term)| match variable.as_var() {
            Some(var) if var.sort == Sort::Bound => {
                let holds =
                    |ty: &IntType| ranges[leaf].as_ref().is_some_and(|range| range.within(*ty));
                let ty = (64..127).map(IntType::signed).find(holds);
                Term::var(Var {
                    range: Some(ty.unwrap_or(IntType::signed(127))),
                    ..var.clone()
                })
            }
            _ => variable,
        };
        let plain = Self::variable(name, &self.ty, Reading::Machine).leaves;
        self.with_leaves(plain.into_iter().zip(&self.leaves).map(widened).collect())
    }

    /// This value with zero in each field that is not in use.
    pub fn normalized(&self) -> Self {
        let leaves = self.ty.leaves().into_iter().zip(&self.leaves);
        let zeroed = leaves.map(|(leaf, term)| {
            self.uses(&leaf)
                .ite(term, &Term::constant(Constant::zero(term.sort())))
        });
        self.with_leaves(zeroed.collect())
    }

    pub fn substitute(&self, map: &TermMap<Term>) -> Self {
        self.with_leaves(Term::substitute_all(&self.leaves, map))
    }

    /// The substitution that puts `values` in place of `variables`.
    pub fn bind(variables: &[Value], values: &[Value]) -> TermMap<Term> {
        let leaves = |values: &[Value]| {
            values
                .iter()
                .flat_map(|value| value.leaves.clone())
                .collect::<Vec<_>>()
        };
        leaves(variables).into_iter().zip(leaves(values)).collect()
    }

    fn small_constant(&self) -> Option<u32> {
        self.leaves.first()?.as_constant()?.integer()?.to_u32()
    }
}

/// Shows a constant value as `#[derive(Debug)]` would.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |variant| {
            self.fields(variant)
                .iter()
                .map(Self::to_string)
                .collect::<Vec<_>>()
        };
        match &self.ty {
            Type::Array(..) => write!(f, "[{}]", list(0).join(", ")),
            Type::Tuple(items) if items.len() == 1 => write!(f, "({},)", list(0)[0]),
            Type::Tuple(_) => write!(f, "({})", list(0).join(", ")),
            Type::Adt(adt) => {
                let index = if adt.kind == AdtKind::Struct {
                    Some(0)
                } else {
                    self.small_constant()
                };
                let index = index.map_or(usize::MAX, |index| index as usize);
                let Some(variant) = adt.variants.get(index) else {
                    return write!(f, "{:?}", self.leaves);
                };
                let name = if adt.kind == AdtKind::Struct {
                    adt.shown().split('<').next().unwrap_or_default()
                } else {
                    &variant.name
                };
                if variant.fields.is_empty() {
                    f.write_str(name)
                } else if variant.is_tuple() {
                    write!(f, "{name}({})", list(index).join(", "))
                } else {
                    let named = variant
                        .fields
                        .iter()
                        .zip(list(index))
                        .map(|(field, value)| format!("{}: {value}", field.name));
                    write!(f, "{name} {{ {} }}", named.collect::<Vec<_>>().join(", "))
                }
            }
            ty => match self.small_constant().and_then(char::from_u32) {
                Some(c) if *ty == Type::Char => write!(f, "{c:?}"),
                _ => write!(f, "{:?}", self.term()),
            },
        }
    }
}
