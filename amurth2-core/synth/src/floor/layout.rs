//! A type as the floor holds it: a list of numbers.

use amurth2_ir::spec::{
    Assignment, Constant, IntType, Leaf, Reading, Scalar, Sort, Term, Type, Value,
};
use amurth2_pieces::{self as pieces, Int, Numbers, Word};
use num_bigint::BigInt;

pub struct Layout {
    pub ty: Type,
    /// A variable for each number.
    pub variable: Value,
    pub leaves: Vec<Leaf>,
    /// The least and the greatest value of each number.
    pub ends: Vec<(Int, Int)>,
}

impl Layout {
    pub fn new(name: &str, ty: &Type) -> Self {
        let variable = Value::variable(name, &ty.without_bound(), Reading::Machine);
        let leaves = variable.ty.leaves();
        let ends = leaves.iter().map(|leaf| match leaf.scalar {
            Scalar::Tag(variants) => (Int::ZERO, Int::from(variants) - 1),
            Scalar::Char => (Int::ZERO, u32::from(char::MAX).into()),
            scalar => (int(&scalar.word().least()), int(&scalar.word().greatest())),
        });
        Self {
            ty: ty.clone(),
            ends: ends.collect(),
            variable,
            leaves,
        }
    }

    /// The variable, as the specification sees it.
    pub fn value(&self) -> Value {
        self.variable.with_bound(&self.ty)
    }

    pub fn width(&self) -> usize {
        self.leaves.len()
    }

    /// Whether a number is a `bool` or chooses a variant.
    pub fn is_choice(&self, place: usize) -> bool {
        matches!(self.leaves[place].scalar, Scalar::Bool | Scalar::Tag(_))
    }

    pub fn uses(&self, numbers: &[Int], place: usize) -> bool {
        let selects = |&(tag, variant): &(usize, usize)| numbers[tag] == Int::from(variant);
        self.leaves[place].active.iter().all(selects)
    }

    /// With 0 in each number that is not in use. `None` if another does not fit its type.
    pub fn normalized(&self, numbers: &Numbers) -> Option<Numbers> {
        let mut normal = *numbers;
        for (place, &(least, greatest)) in self.ends.iter().enumerate() {
            let n = numbers[place];
            let is_char = self.leaves[place].scalar == Scalar::Char;
            if !self.uses(numbers, place) {
                normal[place] = Int::ZERO;
            } else if n < least || n > greatest || is_char && n / Int::new(0x800) == 0xd800 / 0x800
            {
                return None;
            }
        }
        Some(normal)
    }

    /// The value of the type at `place` that is congruent to `n`.
    pub fn wrapped(&self, place: usize, n: Int) -> Int {
        let (least, greatest) = self.ends[place];
        (n - least).rem_euclid(greatest - least + 1) + least
    }

    /// The numbers of a constant value.
    pub fn numbers(&self, value: &Value) -> Numbers {
        let constants = Assignment::default().eval_all(&value.without_bound().leaves);
        constants.iter().map(number).collect()
    }

    pub fn constant(&self, numbers: &[Int]) -> Value {
        let leaves = (0..self.width()).map(|place| self.term(place, numbers[place]));
        self.variable
            .with_leaves(leaves.collect())
            .with_bound(&self.ty)
    }

    /// `n` as a term of the sort at `place`.
    pub fn term(&self, place: usize, n: Int) -> Term {
        match self.leaves[place].scalar.sort() {
            Sort::Bool => Term::bool(n != 0),
            _ => Term::int(big(n)),
        }
    }
}

pub fn number(constant: &Constant) -> Int {
    (constant.integer()).map_or_else(|| constant.is_true().into(), int)
}

/// The low 384 bits.
pub fn int(n: &BigInt) -> Int {
    let word = IntType::unsigned(128);
    let part = |place: u32| u128::try_from(word.wrap(&(n >> (128 * place)))).unwrap_or_default();
    Int::from_words([0, 1, 2].map(part))
}

pub fn big(n: Int) -> BigInt {
    BigInt::from_signed_bytes_le(n.words().map(u128::to_le_bytes).as_flattened())
}

/// The floor's constant for a type, and its name.
pub fn word(ty: IntType) -> Option<(Word, &'static str)> {
    Some(match (ty.signed, ty.bits) {
        (false, 1) => (pieces::BOOL, "BOOL"),
        (false, 8) => (pieces::U8, "U8"),
        (false, 16) => (pieces::U16, "U16"),
        (false, 32) => (pieces::U32, "U32"),
        (false, 64) => (pieces::U64, "U64"),
        (false, 128) => (pieces::U128, "U128"),
        (true, 8) => (pieces::I8, "I8"),
        (true, 16) => (pieces::I16, "I16"),
        (true, 32) => (pieces::I32, "I32"),
        (true, 64) => (pieces::I64, "I64"),
        (true, 128) => (pieces::I128, "I128"),
        _ => return None,
    })
}
