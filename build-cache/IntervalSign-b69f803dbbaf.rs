// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: IntervalSign
// certificate: sound
// key: b69f803dbbaf040454e51c97c2b23acf
// checksum: f10ec5f29f075d2b815bec2d1e04a817

fn top() -> IntervalSign {
    IntervalSign {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        sign: Sign::Top,
    }
}

fn bottom() -> IntervalSign {
    IntervalSign {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        sign: Sign::Bottom,
    }
}

fn is_bottom(a: &IntervalSign) -> bool {
    let any_holds = matches!(a.sign, Sign::Negative | Sign::Zero | Sign::NonPositive)
        || a.range.hi == 0;
    let hi = if any_holds { Wide::NegInf } else { a.range.hi };
    let hi_2 = if matches!(a.sign, Sign::Negative | Sign::NonZero) {
        Wide::NegInf
    } else {
        min(a.range.hi, Wide::from(0))
    };
    let hi_greatest = max(max(min(a.range.hi, Wide::from(-1)), hi), hi_2);
    let any_holds_2 = matches!(a.sign, Sign::Zero | Sign::Positive | Sign::NonNegative)
        || a.range.lo == 0;
    let lo = if any_holds_2 { Wide::PosInf } else { a.range.lo };
    let lo_2 = if matches!(a.sign, Sign::Positive | Sign::NonZero) {
        Wide::PosInf
    } else {
        max(a.range.lo, Wide::from(0))
    };
    let lo_least = min(min(lo, max(a.range.lo, Wide::from(1))), lo_2);
    let any_holds_3 = hi_greatest < lo_least || matches!(a.sign, Sign::Bottom)
        || lo_least == Wide::PosInf;
    any_holds_3 || hi_greatest == Wide::NegInf
}

fn reduce(a: &IntervalSign) -> IntervalSign {
    let any_holds = matches!(a.sign, Sign::Negative | Sign::Zero | Sign::NonPositive)
        || a.range.hi == 0;
    let hi = if any_holds { Wide::NegInf } else { a.range.hi };
    let hi_2 = if matches!(a.sign, Sign::Negative | Sign::NonZero) {
        Wide::NegInf
    } else {
        min(a.range.hi, Wide::from(0))
    };
    let hi_3 = max(max(min(a.range.hi, Wide::from(-1)), hi), hi_2);
    let any_holds_2 = matches!(a.sign, Sign::Zero | Sign::Positive | Sign::NonNegative)
        || a.range.lo == 0;
    let lo = if any_holds_2 { Wide::PosInf } else { a.range.lo };
    let lo_2 = if matches!(a.sign, Sign::Positive | Sign::NonZero) {
        Wide::PosInf
    } else {
        max(a.range.lo, Wide::from(0))
    };
    let lo_3 = min(min(lo, max(a.range.lo, Wide::from(1))), lo_2);
    let any_holds_3 = hi_3 < lo_3 || matches!(a.sign, Sign::Bottom)
        || lo_3 == Wide::PosInf || hi_3 == Wide::NegInf;
    if any_holds_3 {
        IntervalSign {
            range: Interval {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
            sign: Sign::Bottom,
        }
    } else {
        let lo_is_above = lo_3 >= 0;
        IntervalSign {
            range: Interval { lo: lo_3, hi: hi_3 },
            sign: if hi_3 == 0 && lo_is_above {
                Sign::Zero
            } else if lo_3 > 0 {
                Sign::Positive
            } else if hi_3 < 0 {
                Sign::Negative
            } else if lo_is_above {
                Sign::NonNegative
            } else if hi_3 <= 0 {
                Sign::NonPositive
            } else if matches!(a.sign, Sign::NonZero) {
                Sign::NonZero
            } else {
                Sign::Top
            },
        }
    }
}

fn constant(x: &i64) -> IntervalSign {
    let hi = Wide::from(*x);
    IntervalSign {
        range: Interval { lo: hi, hi },
        sign: if *x == 0 {
            Sign::Zero
        } else if *x > 0 {
            Sign::Positive
        } else if *x < 0 {
            Sign::Negative
        } else {
            Sign::Top
        },
    }
}

fn join(a: &IntervalSign, b: &IntervalSign) -> IntervalSign {
    let a = reduce(a);
    let b = reduce(b);
    let a_is_bottom = is_bottom(&a);
    let b_is_bottom = is_bottom(&b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return b;
    }
    if b_is_bottom {
        return a;
    }
    IntervalSign {
        range: Interval {
            lo: min(b.range.lo, a.range.lo),
            hi: max(a.range.hi, b.range.hi),
        },
        sign: match (a.sign, b.sign) {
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
        },
    }
}

fn meet(a: &IntervalSign, b: &IntervalSign) -> IntervalSign {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let intervalsign = IntervalSign {
        range: Interval {
            lo: max(a.range.lo, b.range.lo),
            hi: min(b.range.hi, a.range.hi),
        },
        sign: match (a.sign, b.sign) {
            (Sign::Bottom | Sign::Top, Sign::Bottom | Sign::Top) => Sign::Top,
            (Sign::Bottom | Sign::Top, Sign::Negative)
            | (
                Sign::Negative,
                Sign::Bottom
                | Sign::Negative
                | Sign::NonPositive
                | Sign::NonZero
                | Sign::Top,
            )
            | (Sign::NonPositive, Sign::Negative | Sign::NonZero)
            | (Sign::NonZero, Sign::Negative | Sign::NonPositive) => Sign::Negative,
            (Sign::Bottom | Sign::Top, Sign::Zero)
            | (
                Sign::Zero,
                Sign::Bottom
                | Sign::Zero
                | Sign::NonPositive
                | Sign::NonNegative
                | Sign::Top,
            )
            | (Sign::NonPositive, Sign::Zero | Sign::NonNegative)
            | (Sign::NonNegative, Sign::Zero | Sign::NonPositive) => Sign::Zero,
            (Sign::Bottom | Sign::Top, Sign::Positive)
            | (
                Sign::Positive,
                Sign::Bottom
                | Sign::Positive
                | Sign::NonZero
                | Sign::NonNegative
                | Sign::Top,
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
        },
    };
    if is_bottom(&intervalsign) {
        return least;
    }
    let common = reduce(&intervalsign);
    common
}

fn leq(a: &IntervalSign, b: &IntervalSign) -> bool {
    let a = reduce(a);
    let b_sign_matches = matches!(
        (b.sign, a.sign), (Sign::Negative, Sign::Negative) | (Sign::Zero, Sign::Zero) |
        (Sign::Positive, Sign::Positive) | (Sign::NonPositive, Sign::Bottom |
        Sign::Negative | Sign::Zero | Sign::NonPositive) | (Sign::NonZero, Sign::Bottom |
        Sign::Negative | Sign::Positive | Sign::NonZero) | (Sign::NonNegative,
        Sign::Bottom | Sign::Zero | Sign::Positive | Sign::NonNegative) | (Sign::Top, _)
    );
    let all_hold = !is_bottom(b)
        && (b.range.lo <= a.range.lo && a.range.hi <= b.range.hi && b_sign_matches);
    is_bottom(&a) || all_hold
}

fn widen(a: &IntervalSign, b: &IntervalSign) -> IntervalSign {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let range_lo_moved = old.range.lo != joined.range.lo;
    let range_hi_moved = old.range.hi != joined.range.hi;
    IntervalSign {
        range: Interval {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        sign: joined.sign,
    }
}
