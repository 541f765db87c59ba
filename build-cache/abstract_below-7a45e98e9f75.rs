// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_below
// certificate: sound, ideal
// key: 7a45e98e9f75226de61dc8c5b815457a
// checksum: c421a067531601075e391feeb7ef6939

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

fn abstract_below(x: &Number, y: &Number) -> Number {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let hi_difference = y.range.hi - 1;
    let hi_least = min(x.range.hi, hi_difference);
    let two_fails = !x.thirds.two;
    let zero_fails = !x.thirds.zero;
    let all_hold = two_fails && zero_fails;
    let hi_difference_2 = hi_difference - (hi_difference - 1).rem_euclid(3);
    let one_fails = !x.thirds.one;
    let all_hold_2 = one_fails && zero_fails;
    let hi_difference_3 = hi_difference - (hi_difference - 2).rem_euclid(3);
    let all_hold_3 = two_fails && one_fails;
    let hi_remainder = hi_difference.rem_euclid(3);
    let hi_difference_4 = hi_difference - hi_remainder;
    let hi_difference_5 = y.range.hi - hi_remainder;
    let hi = if two_fails { hi_difference_5 } else { Wide::PosInf };
    let hi_2 = if all_hold {
        hi_difference_2
    } else if all_hold_2 {
        hi_difference_3
    } else if all_hold_3 {
        hi_difference_4
    } else {
        hi
    };
    let choice = if x.thirds.two {
        let hi_3 = if y.range.hi <= x.range.hi { Wide::NegInf } else { x.range.hi };
        let hi_4 = if two_fails {
            Wide::NegInf
        } else {
            min(x.range.hi - (x.range.hi - 2).rem_euclid(3), hi_difference_3)
        };
        let hi_5 = if one_fails || two_fails {
            Wide::NegInf
        } else {
            min(x.range.hi, hi_difference_2)
        };
        let hi_difference_6 = x.range.hi - (x.range.hi - 1).rem_euclid(3);
        let hi_6 = if one_fails || x.range.hi < -1 {
            Wide::NegInf
        } else {
            min(hi_difference_6, hi_difference_2)
        };
        let hi_7 = if zero_fails {
            Wide::NegInf
        } else {
            min(hi_difference_6, hi_difference_4)
        };
        max(max(max(max(max(hi_3, x.range.lo), hi_4), hi_5), hi_6), hi_7)
    } else {
        Wide::PosInf
    };
    let is_below = x.range.lo < y.range.hi;
    let hi_8 = if all_hold {
        hi_difference_2
    } else if all_hold_3 {
        hi_difference_4
    } else if zero_fails && one_fails {
        hi_difference_3
    } else if two_fails {
        hi_difference_5
    } else if one_fails {
        y.range.hi - y.range.hi.rem_euclid(3)
    } else if zero_fails {
        y.range.hi - (y.range.hi - 2).rem_euclid(3)
    } else {
        Wide::PosInf
    };
    let hi_9 = min(hi_least, hi_8);
    let is_below_2 = hi_9 <= x.range.lo;
    let lo_remainder = x.range.lo.rem_euclid(3);
    let hi_10 = if all_hold {
        hi_difference_2
    } else if all_hold_3 {
        hi_difference_4
    } else if all_hold_2 {
        hi_difference_3
    } else {
        hi
    };
    let hi_least_2 = min(hi_least, hi_10);
    let lo_sum = x.range.lo + 1;
    let any_holds = zero_fails || (is_below_2 && lo_remainder != 0)
        || (hi_least_2.rem_euclid(3) == 2 && hi_least_2 <= lo_sum);
    let all_hold_4 = lo_remainder != 1 && hi_9.rem_euclid(3) != 1 && hi_9 <= lo_sum;
    let any_holds_2 = two_fails || (is_below_2 && lo_remainder != 2)
        || (lo_remainder == 0 && x.range.lo + 2 == y.range.hi);
    Number {
        range: Interval {
            lo: fit(x.range.lo, Wide::NegInf),
            hi: fit(min(min(hi_least, hi_2), choice), Wide::PosInf),
        },
        thirds: Thirds {
            zero: is_below && !any_holds,
            one: is_below && !(one_fails || all_hold_4),
            two: is_below && !any_holds_2,
        },
    }
}
