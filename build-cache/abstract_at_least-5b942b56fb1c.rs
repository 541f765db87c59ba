// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_at_least
// certificate: sound, best in grammar (k = 1)
// key: 5b942b56fb1cefae23a57be614d6d3c6
// checksum: 3f0a6aaf6453845685bc42137ec2cd95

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

fn abstract_at_least(x: &Number, y: &Number) -> Number {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let is_below = y.range.lo <= x.range.hi;
    let one_fails = !x.thirds.one;
    let zero_fails = !x.thirds.zero;
    let two_fails = !x.thirds.two;
    let lo = if one_fails && zero_fails {
        y.range.lo + (Wide::from(2) - y.range.lo).rem_euclid(3)
    } else if zero_fails && two_fails {
        y.range.lo + (Wide::from(1) - y.range.lo).rem_euclid(3)
    } else {
        let lo_sum = y.range.lo + 1;
        if zero_fails {
            lo_sum - (lo_sum - 1).rem_euclid(3)
        } else if two_fails {
            lo_sum - lo_sum.rem_euclid(3)
        } else {
            Wide::NegInf
        }
    };
    let lo_2 = max(max(x.range.lo, y.range.lo), lo);
    let is_below_2 = x.range.hi <= lo_2;
    let hi_remainder = x.range.hi.rem_euclid(3);
    let fails = !(is_below && !(one_fails || (is_below_2 && hi_remainder != 1)));
    let lo_3 = if fails {
        Wide::PosInf
    } else {
        lo_2 + (Wide::from(1) - lo_2).rem_euclid(3)
    };
    let fails_2 = !(is_below && !(two_fails || (is_below_2 && hi_remainder != 2)));
    let lo_4 = if fails_2 {
        Wide::PosInf
    } else {
        lo_2 + (Wide::from(2) - lo_2).rem_euclid(3)
    };
    let all_hold = is_below
        && !(zero_fails || (x.range.hi <= y.range.lo && hi_remainder == 1));
    let fails_3 = !all_hold;
    let lo_5 = if fails_3 { Wide::PosInf } else { lo_2 + (-lo_2).rem_euclid(3) };
    let lo_least = min(min(lo_3, lo_4), lo_5);
    let hi = if fails_2 {
        Wide::NegInf
    } else {
        x.range.hi - (x.range.hi - 2).rem_euclid(3)
    };
    let hi_2 = if fails_3 { Wide::NegInf } else { x.range.hi - hi_remainder };
    let hi_3 = if fails {
        Wide::NegInf
    } else {
        x.range.hi - (x.range.hi - 1).rem_euclid(3)
    };
    let hi_greatest = max(max(hi, hi_2), hi_3);
    let lo_remainder = lo_least.rem_euclid(3);
    let hi_remainder_2 = hi_greatest.rem_euclid(3);
    let is_below_3 = x.range.hi <= lo_least + 1;
    let any_holds = fails_3 || (lo_remainder != 0 && hi_remainder_2 != 0 && is_below_3);
    let any_holds_2 = fails || (hi_remainder_2 != 1 && lo_remainder != 1 && is_below_3);
    let any_holds_3 = fails_2
        || (hi_remainder_2 != 2 && lo_remainder != 2 && is_below_3);
    Number {
        range: Interval {
            lo: fit(lo_least, Wide::NegInf),
            hi: fit(hi_greatest, Wide::PosInf),
        },
        thirds: Thirds {
            zero: !any_holds,
            one: !any_holds_2,
            two: !any_holds_3,
        },
    }
}
