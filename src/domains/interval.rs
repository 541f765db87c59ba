use crate::{Bound, reduced_transformer};

/// The integers from `lo` to `hi`. Any pair is valid, and is empty when no integer lies between.
///
/// ```
/// use amurth2::domains::Interval;
/// use amurth2::{Bound, Domain, Lattice};
///
/// let digits = Interval::new(0, 9);
/// assert!(digits.contains(&7));
/// assert_eq!(digits.meet(&Interval::new(5, Bound::PosInf)), Interval::new(5, 9));
/// assert!(Interval::new(1, 0).is_bottom());
/// ```
#[reduced_transformer(gamma = |x: i64| self.lo <= x && x <= self.hi, lattice)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Interval {
    /// No value is less.
    pub lo: Bound,
    /// No value is greater.
    pub hi: Bound,
}

impl Interval {
    /// From two bounds, each a [`Bound`] or an `i64`.
    pub fn new(lo: impl Into<Bound>, hi: impl Into<Bound>) -> Self {
        Self {
            lo: lo.into(),
            hi: hi.into(),
        }
    }
}
