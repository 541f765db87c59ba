// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_and
// certificate: sound, ideal
// key: f099042efb904ab92143c94e21c695bb
// checksum: e04d3d573c72dce8e3ba88f88a48077f

fn is_bottom(a: &Masks) -> bool {
    a.zeros & a.ones != 0
}

fn bottom() -> Masks {
    Masks {
        zeros: u8::MAX,
        ones: u8::MAX,
    }
}

fn abstract_and(x: &Masks, y: &Masks) -> Masks {
    if is_bottom(x) || is_bottom(y) {
        return bottom();
    }
    Masks {
        zeros: !(!x.zeros & !y.zeros),
        ones: x.ones & y.ones,
    }
}
