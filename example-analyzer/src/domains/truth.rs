//! The one guard on `bool` that is not a meet.

use amurth2::domains::Truth;
use amurth2::reduced_transformer;

#[reduced_transformer(domain = Truth)]
pub fn unequal(x: bool, y: bool) -> Option<bool> {
    if x != y { Some(x) } else { None }
}
