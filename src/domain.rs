//! What every component and product can do.

/// An abstract domain. [`reduced_transformer`](crate::reduced_transformer) implements it for each
/// component and product.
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
