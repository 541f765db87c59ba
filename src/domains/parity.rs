use crate::reduced_transformer;

/// Whether an `i64` is even or odd.
///
/// ```
/// use amurth2::Lattice;
/// use amurth2::domains::Parity;
///
/// assert_eq!(Parity::constant(&-3), Parity::Odd);
/// assert_eq!(Parity::Odd.join(&Parity::Even), Parity::Top);
/// ```
#[reduced_transformer(
    gamma = |x: i64| match self {
        Self::Bottom => false,
        Self::Even => x % 2 == 0,
        Self::Odd => x % 2 != 0,
        Self::Top => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parity {
    /// No value.
    Bottom,
    /// The multiples of 2.
    Even,
    /// The other integers.
    Odd,
    /// Every value.
    Top,
}
