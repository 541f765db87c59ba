// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_add
// certificate: sound, best in grammar (k = 1)
// key: b2b61c39ada757210ec64cc8653578c7
// checksum: 1c486e3bb0256f8f38f6c41ed75d0158

fn direct_add(x: &Number, y: &Number) -> Number {
    Number {
        range: Range {
            lo: fit(x.range.lo + y.range.lo, Wide::NegInf),
            hi: fit(x.range.hi + y.range.hi, Wide::PosInf),
        },
        parity: match (x.parity, y.parity) {
            (Parity::Even, Parity::Even) | (Parity::Odd, Parity::Odd) => Parity::Even,
            (Parity::Even, Parity::Odd) | (Parity::Odd, Parity::Even) => Parity::Odd,
            _ => Parity::Top,
        },
    }
}
