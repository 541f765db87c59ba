use crate::reduced_transformer;

/// What is known of a `bool`. It is the usual `output` of a comparison.
///
/// ```
/// use amurth2::domains::Truth;
/// use amurth2::{Domain, Lattice};
///
/// let either = Truth::constant(&true).join(&Truth::False);
/// assert_eq!(either, Truth::Top);
/// assert!(!Truth::True.contains(&false));
/// ```
#[reduced_transformer(
    gamma = |x: bool| match self {
        Self::Bottom => false,
        Self::False => !x,
        Self::True => x,
        Self::Top => true,
    },
    lattice,
)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Truth {
    /// No value.
    Bottom,
    /// Only `false`.
    False,
    /// Only `true`.
    True,
    /// Either value.
    Top,
}
