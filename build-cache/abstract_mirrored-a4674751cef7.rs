// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_mirrored
// certificate: sound
// key: a4674751cef7edad4718862115fde80b
// checksum: 702b7ac3b95b2d3fb99255dbe69fd6bb

fn is_bottom(a: &Known) -> bool {
    matches!(a, Known::Never)
}

fn bottom() -> Known {
    Known::Never
}

fn abstract_mirrored(x: &Known) -> Known {
    if is_bottom(x) {
        return bottom();
    }
    let x_is_is = matches!(x, Known::Is(_));
    let x_hi = if x_is_is {
        let x_is = if let Known::Is(payload) = *x { payload } else { 0 };
        x_is
    } else {
        i64::MAX
    };
    let lo = 3 - i128::from(x_hi);
    if lo > i128::from(i64::MAX) {
        Known::Never
    } else if x_is_is {
        Known::Is(3_i64.saturating_sub(x_hi))
    } else {
        let x_isnot = if let Known::IsNot(payload) = *x { payload } else { 0 };
        let all_hold = matches!(x, Known::IsNot(_)) && lo <= i128::from(x_isnot);
        if all_hold {
            Known::IsNot(
                if !x_is_is && all_hold { 3_i64.saturating_sub(x_isnot) } else { 0 },
            )
        } else {
            Known::Any
        }
    }
}
