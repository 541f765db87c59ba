// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: tristate_add
// certificate: sound, ideal
// key: d78b82b0e53cd2ca5d507fd222d9eaed
// checksum: c8e98872a8386d419068c8d5d3661828

fn tristate_add(x: &Tristate, y: &Tristate) -> Tristate {
    let bits = !x.value & !x.mask;
    let bits_2 = !y.value & !y.mask;
    let sum = (!bits).wrapping_add(!bits_2);
    let value_sum = x.value.wrapping_add(y.value);
    let bits_3 = bits | x.value;
    let bits_4 = bits_2 | y.value;
    let value = sum & value_sum & bits_3 & bits_4;
    Tristate {
        value,
        mask: !((!(!bits_3 | !bits_4) & !value_sum & !sum) | value),
    }
}
