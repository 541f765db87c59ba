//! Lets the floor read and write a [`Wide`].

use amurth2_pieces::{Fields, Numbers, Reader};

use crate::wide::Wide;

/// As a `Bound`: the number of its variant, and then its integer.
impl Fields for Wide {
    const COUNT: usize = 2;

    fn write(&self, to: &mut Numbers) {
        let variant = u8::from(*self > Self::NegInf) + u8::from(*self == Self::PosInf);
        (variant, self.integer()).write(to);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        match u8::read(from)? {
            1 => i64::read(from).map(Self::from),
            variant => {
                from.skip(1);
                [Some(Self::NegInf), None, Some(Self::PosInf)]
                    .get(usize::from(variant))
                    .copied()?
            }
        }
    }
}
