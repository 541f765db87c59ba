// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: mul_parity
// certificate: sound, ideal
// key: f4f663f32adce3ce8e3056f4ebe7c1bd
// checksum: 62fbb7870ac7a41eeee21125b424cc05

fn is_bottom(a: &Parity) -> bool {
    matches!(a, Parity::Bottom)
}

fn mul_parity(x: &Parity, y: &Parity) -> Parity {
    if is_bottom(x) || is_bottom(y) {
        return Parity::Bottom;
    }
    match (x, y) {
        (Parity::Bottom | Parity::Odd | Parity::Top, Parity::Even)
        | (Parity::Even, _) => Parity::Even,
        (Parity::Odd, Parity::Odd) => Parity::Odd,
        _ => Parity::Top,
    }
}
