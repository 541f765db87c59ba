use crate::reduced_transformer;

/// Which of negative, zero and positive an `i64` may be. All eight sets have a variant.
///
/// ```
/// use amurth2::Lattice;
/// use amurth2::domains::Sign;
///
/// assert_eq!(Sign::constant(&-3).join(&Sign::Positive), Sign::NonZero);
/// assert_eq!(Sign::NonZero.meet(&Sign::NonNegative), Sign::Positive);
/// ```
#[reduced_transformer(
    gamma = |x: i64| match self {
        Self::Bottom => false,
        Self::Negative => x < 0,
        Self::Zero => x == 0,
        Self::Positive => x > 0,
        Self::NonPositive => x <= 0,
        Self::NonZero => x != 0,
        Self::NonNegative => x >= 0,
        Self::Top => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// No value.
    Bottom,
    /// `x < 0`
    Negative,
    /// `x == 0`
    Zero,
    /// `x > 0`
    Positive,
    /// `x <= 0`
    NonPositive,
    /// `x != 0`
    NonZero,
    /// `x >= 0`
    NonNegative,
    /// Every value.
    Top,
}
