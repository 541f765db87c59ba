// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: mul_sign
// certificate: sound, ideal
// key: f7b04a253781f3e8b77b544ae65841a8
// checksum: 655b880c42c5995b55a3f3a8bd345f9e

fn is_bottom(a: &Sign) -> bool {
    matches!(a, Sign::Bottom)
}

fn mul_sign(x: &Sign, y: &Sign) -> Sign {
    if is_bottom(x) || is_bottom(y) {
        return Sign::Bottom;
    }
    match (x, y) {
        (
            Sign::Bottom | Sign::NonZero,
            Sign::Bottom | Sign::Negative | Sign::Positive | Sign::NonZero,
        )
        | (Sign::Negative | Sign::Positive, Sign::Bottom | Sign::NonZero) => {
            Sign::NonZero
        }
        (
            Sign::Bottom
            | Sign::Negative
            | Sign::Positive
            | Sign::NonPositive
            | Sign::NonZero
            | Sign::NonNegative
            | Sign::Top,
            Sign::Zero,
        )
        | (Sign::Zero, _) => Sign::Zero,
        (Sign::Bottom, Sign::NonPositive | Sign::NonNegative | Sign::Top)
        | (Sign::Negative, Sign::NonNegative)
        | (Sign::Positive, Sign::NonPositive)
        | (Sign::NonPositive, Sign::Bottom | Sign::Positive | Sign::NonNegative)
        | (Sign::NonNegative, Sign::Bottom | Sign::Negative | Sign::NonPositive)
        | (Sign::Top, Sign::Bottom) => Sign::NonPositive,
        (Sign::Negative, Sign::Negative) | (Sign::Positive, Sign::Positive) => {
            Sign::Positive
        }
        (Sign::Negative, Sign::Positive) | (Sign::Positive, Sign::Negative) => {
            Sign::Negative
        }
        (Sign::Negative, Sign::NonPositive)
        | (Sign::Positive, Sign::NonNegative)
        | (Sign::NonPositive, Sign::Negative | Sign::NonPositive)
        | (Sign::NonNegative, Sign::Positive | Sign::NonNegative) => Sign::NonNegative,
        _ => Sign::Top,
    }
}
