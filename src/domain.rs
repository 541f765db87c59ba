//! What every component and product can do.

/// An abstract domain. [`reduced_transformer`](crate::reduced_transformer) implements it for each
/// component and product.
///
/// ```
/// use amurth2::domains::{Interval, Parity};
/// use amurth2::{Domain, reduced_transformer};
///
/// #[reduced_transformer(product)]
/// struct Number { range: Interval, parity: Parity }
///
/// let odd = Number { range: Interval::new(0, 10), parity: Parity::Odd };
/// assert!(odd.is_valid() && odd.contains(&3) && !odd.contains(&4));
/// assert_eq!(odd.reduce().range, Interval::new(1, 9));
/// assert!(Number::top().contains(&4));
/// ```
pub trait Domain: Sized {
    /// The type of the values that it stands for.
    type Concrete: ?Sized;

    /// Whether `x` is one of the values that `self` stands for: `x ∈ γ(self)`.
    fn contains(&self, x: &Self::Concrete) -> bool;

    /// A valid value that stands for every value.
    fn top() -> Self;

    /// Whether `self` holds the invariant. Transformers assume it of inputs, and keep it.
    fn is_valid(&self) -> bool;

    /// The reduction σ: it stands for the same values, with each component tightened by the
    /// others. A single component is returned as it is.
    #[must_use]
    fn reduce(&self) -> Self;
}
