// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_unequal
// certificate: sound, ideal
// key: 806198f69b2e7d822f22f53d56b929cf
// checksum: 8347675c011bbf2f206463b005b952f5

fn is_bottom(a: &Truth) -> bool {
    matches!(a, Truth::Bottom)
}

fn abstract_unequal(x: &Truth, y: &Truth) -> Truth {
    if is_bottom(x) || is_bottom(y) {
        return Truth::Bottom;
    }
    match (x, y) {
        (Truth::Bottom | Truth::Top, Truth::Bottom | Truth::Top) => Truth::Top,
        (Truth::Bottom | Truth::Top, Truth::False)
        | (Truth::True, Truth::Bottom | Truth::False | Truth::Top) => Truth::True,
        (Truth::False, Truth::False) | (Truth::True, Truth::True) => Truth::Bottom,
        _ => Truth::False,
    }
}
