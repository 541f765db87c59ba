// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_add
// certificate: sound, ideal
// key: 43cf3d6a56b265f642e4c40b40937f15
// checksum: bf3180becad6abe2f42a13deea10fb50

fn reduce(a: &Number) -> Number {
    let one_fails = !a.thirds.one;
    let lo = if one_fails {
        Wide::PosInf
    } else {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(3)
    };
    let two_fails = !a.thirds.two;
    let lo_2 = if two_fails {
        Wide::PosInf
    } else {
        a.range.lo + (Wide::from(2) - a.range.lo).rem_euclid(3)
    };
    let zero_fails = !a.thirds.zero;
    let lo_3 = if zero_fails {
        Wide::PosInf
    } else {
        a.range.lo + (-a.range.lo).rem_euclid(3)
    };
    let lo_4 = min(min(lo, lo_2), lo_3);
    let hi = if two_fails {
        Wide::NegInf
    } else {
        a.range.hi - (a.range.hi - 2).rem_euclid(3)
    };
    let hi_2 = if zero_fails {
        Wide::NegInf
    } else {
        a.range.hi - a.range.hi.rem_euclid(3)
    };
    let hi_3 = if one_fails {
        Wide::NegInf
    } else {
        a.range.hi - (a.range.hi - 1).rem_euclid(3)
    };
    let hi_4 = max(max(hi, hi_2), hi_3);
    let lo_remainder = lo_4.rem_euclid(3);
    let hi_remainder = hi_4.rem_euclid(3);
    let is_below = a.range.hi <= lo_4 + 1;
    let any_holds = zero_fails || (lo_remainder != 0 && hi_remainder != 0 && is_below);
    let any_holds_2 = one_fails || (hi_remainder != 1 && lo_remainder != 1 && is_below);
    let any_holds_3 = two_fails || (hi_remainder != 2 && lo_remainder != 2 && is_below);
    Number {
        range: Interval { lo: lo_4, hi: hi_4 },
        thirds: Thirds {
            zero: !any_holds,
            one: !any_holds_2,
            two: !any_holds_3,
        },
    }
}

fn is_bottom(a: &Number) -> bool {
    let two_fails = !a.thirds.two;
    let hi = if two_fails {
        Wide::NegInf
    } else {
        a.range.hi - (a.range.hi - 2).rem_euclid(3)
    };
    let zero_fails = !a.thirds.zero;
    let hi_2 = if zero_fails {
        Wide::NegInf
    } else {
        a.range.hi - a.range.hi.rem_euclid(3)
    };
    let one_fails = !a.thirds.one;
    let hi_3 = if one_fails {
        Wide::NegInf
    } else {
        a.range.hi - (a.range.hi - 1).rem_euclid(3)
    };
    let hi_greatest = max(max(hi, hi_2), hi_3);
    let lo = if one_fails {
        Wide::PosInf
    } else {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(3)
    };
    let lo_2 = if two_fails {
        Wide::PosInf
    } else {
        a.range.lo + (Wide::from(2) - a.range.lo).rem_euclid(3)
    };
    let lo_3 = if zero_fails {
        Wide::PosInf
    } else {
        a.range.lo + (-a.range.lo).rem_euclid(3)
    };
    let lo_least = min(min(lo, lo_2), lo_3);
    hi_greatest < lo_least || lo_least == Wide::PosInf || hi_greatest == Wide::NegInf
}

fn bottom() -> Number {
    Number {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        thirds: Thirds {
            zero: false,
            one: false,
            two: false,
        },
    }
}

fn abstract_add(x: &Number, y: &Number) -> Number {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let lo = x.range.lo + y.range.lo;
    let hi = x.range.hi + y.range.hi;
    let one_fails = !y.thirds.one;
    let zero_fails = !x.thirds.zero;
    let two_fails = !y.thirds.two;
    let one_fails_2 = !x.thirds.one;
    let zero_fails_2 = !y.thirds.zero;
    let any_holds = (one_fails && zero_fails && two_fails)
        || (one_fails_2 && zero_fails_2 && one_fails);
    let two_fails_2 = !x.thirds.two;
    let all_hold = two_fails_2 && zero_fails_2;
    let any_holds_2 = any_holds || (one_fails_2 && zero_fails && one_fails)
        || (all_hold && one_fails_2);
    let all_hold_2 = zero_fails && two_fails;
    let any_holds_3 = (one_fails_2 && one_fails && two_fails_2)
        || (one_fails && one_fails_2 && two_fails);
    let any_holds_4 = any_holds_3 || (all_hold && one_fails)
        || (all_hold_2 && zero_fails_2) || (zero_fails && two_fails_2 && zero_fails_2);
    let zero_all_hold = zero_fails_2 && zero_fails;
    let any_holds_5 = (one_fails && two_fails_2 && two_fails)
        || (zero_all_hold && one_fails_2) || (zero_all_hold && one_fails);
    let any_holds_6 = any_holds_5 || (two_fails_2 && zero_fails && one_fails)
        || (two_fails && one_fails_2 && zero_fails_2);
    Number {
        range: Interval {
            lo: fit(lo, Wide::NegInf),
            hi: fit(hi, Wide::PosInf),
        },
        thirds: Thirds {
            zero: !(any_holds_2 || (all_hold && two_fails)
                || (all_hold_2 && two_fails_2)),
            one: !(any_holds_4 || (one_fails_2 && two_fails && zero_fails)),
            two: !(any_holds_6 || (two_fails_2 && two_fails && one_fails_2)),
        },
    }
}
