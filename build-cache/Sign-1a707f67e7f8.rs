// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Sign
// certificate: sound
// key: 1a707f67e7f8b8ec791ccd1f15275441
// checksum: 26f9cf319b32ded1fad44a3f8efe258b

fn top() -> Sign {
    Sign::Top
}

fn bottom() -> Sign {
    Sign::Bottom
}

fn is_bottom(a: &Sign) -> bool {
    matches!(a, Sign::Bottom)
}

fn constant(x: &i64) -> Sign {
    if *x == 0 {
        Sign::Zero
    } else if *x > 0 {
        Sign::Positive
    } else if *x < 0 {
        Sign::Negative
    } else {
        Sign::Top
    }
}

fn join(a: &Sign, b: &Sign) -> Sign {
    if is_bottom(a) {
        return *b;
    }
    if is_bottom(b) {
        return *a;
    }
    match (a, b) {
        (
            Sign::Bottom | Sign::NonPositive,
            Sign::Bottom | Sign::Negative | Sign::Zero | Sign::NonPositive,
        )
        | (Sign::Negative, Sign::Bottom | Sign::Zero | Sign::NonPositive)
        | (Sign::Zero, Sign::Bottom | Sign::Negative | Sign::NonPositive) => {
            Sign::NonPositive
        }
        (Sign::Bottom | Sign::Negative, Sign::Positive | Sign::NonZero)
        | (Sign::Positive, Sign::Bottom | Sign::Negative | Sign::NonZero)
        | (
            Sign::NonZero,
            Sign::Bottom | Sign::Negative | Sign::Positive | Sign::NonZero,
        ) => Sign::NonZero,
        (Sign::Bottom, Sign::NonNegative)
        | (Sign::Zero, Sign::Positive | Sign::NonNegative)
        | (Sign::Positive, Sign::Zero | Sign::NonNegative)
        | (
            Sign::NonNegative,
            Sign::Bottom | Sign::Zero | Sign::Positive | Sign::NonNegative,
        ) => Sign::NonNegative,
        (Sign::Negative, Sign::Negative) => Sign::Negative,
        (Sign::Zero, Sign::Zero) => Sign::Zero,
        (Sign::Positive, Sign::Positive) => Sign::Positive,
        _ => Sign::Top,
    }
}

fn meet(a: &Sign, b: &Sign) -> Sign {
    if is_bottom(a) || is_bottom(b) {
        return Sign::Bottom;
    }
    match (a, b) {
        (Sign::Bottom | Sign::Top, Sign::Bottom | Sign::Top) => Sign::Top,
        (Sign::Bottom | Sign::Top, Sign::Negative)
        | (
            Sign::Negative,
            Sign::Bottom | Sign::Negative | Sign::NonPositive | Sign::NonZero | Sign::Top,
        )
        | (Sign::NonPositive, Sign::Negative | Sign::NonZero)
        | (Sign::NonZero, Sign::Negative | Sign::NonPositive) => Sign::Negative,
        (Sign::Bottom | Sign::Top, Sign::Zero)
        | (
            Sign::Zero,
            Sign::Bottom | Sign::Zero | Sign::NonPositive | Sign::NonNegative | Sign::Top,
        )
        | (Sign::NonPositive, Sign::Zero | Sign::NonNegative)
        | (Sign::NonNegative, Sign::Zero | Sign::NonPositive) => Sign::Zero,
        (Sign::Bottom | Sign::Top, Sign::Positive)
        | (
            Sign::Positive,
            Sign::Bottom | Sign::Positive | Sign::NonZero | Sign::NonNegative | Sign::Top,
        )
        | (Sign::NonZero, Sign::Positive | Sign::NonNegative)
        | (Sign::NonNegative, Sign::Positive | Sign::NonZero) => Sign::Positive,
        (Sign::Bottom | Sign::Top, Sign::NonPositive)
        | (Sign::NonPositive, Sign::Bottom | Sign::NonPositive | Sign::Top) => {
            Sign::NonPositive
        }
        (Sign::Bottom | Sign::Top, Sign::NonZero)
        | (Sign::NonZero, Sign::Bottom | Sign::NonZero | Sign::Top) => Sign::NonZero,
        (Sign::Bottom | Sign::Top, Sign::NonNegative)
        | (Sign::NonNegative, Sign::Bottom | Sign::NonNegative | Sign::Top) => {
            Sign::NonNegative
        }
        _ => Sign::Bottom,
    }
}

fn leq(a: &Sign, b: &Sign) -> bool {
    let a_matches = matches!(
        (a, b), (Sign::Bottom, Sign::NonPositive | Sign::NonZero | Sign::NonNegative |
        Sign::Top) | (Sign::Negative, Sign::Negative | Sign::NonPositive | Sign::NonZero
        | Sign::Top) | (Sign::Zero, Sign::Zero | Sign::NonPositive | Sign::NonNegative |
        Sign::Top) | (Sign::Positive, Sign::Positive | Sign::NonZero | Sign::NonNegative
        | Sign::Top) | (Sign::NonPositive, Sign::NonPositive | Sign::Top) |
        (Sign::NonZero, Sign::NonZero | Sign::Top) | (Sign::NonNegative,
        Sign::NonNegative | Sign::Top) | (Sign::Top, Sign::Top)
    );
    is_bottom(a) || (!is_bottom(b) && a_matches)
}

fn widen(a: &Sign, b: &Sign) -> Sign {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    joined
}
