// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Number
// certificate: sound
// key: ad95202f0bc3052c5f9e4cc7c71f23dd
// checksum: 558ea0687890b8d957a5a3fbcd1a5e6c

fn top() -> Number {
    Number {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        thirds: Thirds {
            zero: true,
            one: true,
            two: true,
        },
    }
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
    let lo_least = min(min(lo, lo_2), lo_3);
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
    let hi_greatest = max(max(hi, hi_2), hi_3);
    let lo_remainder = lo_least.rem_euclid(3);
    let hi_remainder = hi_greatest.rem_euclid(3);
    let is_below = a.range.hi <= lo_least + 1;
    let any_holds = zero_fails || (lo_remainder != 0 && hi_remainder != 0 && is_below);
    let any_holds_2 = one_fails || (hi_remainder != 1 && lo_remainder != 1 && is_below);
    let any_holds_3 = two_fails || (hi_remainder != 2 && lo_remainder != 2 && is_below);
    Number {
        range: Interval {
            lo: fit(lo_least, a.range.lo),
            hi: fit(hi_greatest, a.range.hi),
        },
        thirds: Thirds {
            zero: !any_holds,
            one: !any_holds_2,
            two: !any_holds_3,
        },
    }
}

fn constant(x: &i64) -> Number {
    let hi = Wide::from(*x);
    let remainder = (*x).rem_euclid(3);
    Number {
        range: Interval { lo: hi, hi },
        thirds: Thirds {
            zero: remainder == 0,
            one: remainder == 1,
            two: remainder == 2,
        },
    }
}

fn join(a: &Number, b: &Number) -> Number {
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
    Number {
        range: Interval {
            lo: min(b.range.lo, a.range.lo),
            hi: max(a.range.hi, b.range.hi),
        },
        thirds: Thirds {
            zero: !(!a.thirds.zero && !b.thirds.zero),
            one: !(!a.thirds.one && !b.thirds.one),
            two: !(!a.thirds.two && !b.thirds.two),
        },
    }
}

fn meet(a: &Number, b: &Number) -> Number {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let number = Number {
        range: Interval {
            lo: max(a.range.lo, b.range.lo),
            hi: min(b.range.hi, a.range.hi),
        },
        thirds: Thirds {
            zero: !(!a.thirds.zero || !b.thirds.zero),
            one: !(!a.thirds.one || !b.thirds.one),
            two: !(!a.thirds.two || !b.thirds.two),
        },
    };
    if is_bottom(&number) {
        return least;
    }
    let common = reduce(&number);
    common
}

fn leq(a: &Number, b: &Number) -> bool {
    let a = reduce(a);
    let all_hold = !(!a.thirds.zero && !b.thirds.zero) == b.thirds.zero
        && !(!a.thirds.one && !b.thirds.one) == b.thirds.one;
    let all_hold_2 = b.range.lo <= a.range.lo && a.range.hi <= b.range.hi
        && (all_hold && !(!a.thirds.two && !b.thirds.two) == b.thirds.two);
    is_bottom(&a) || (!is_bottom(b) && all_hold_2)
}

fn widen(a: &Number, b: &Number) -> Number {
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
    Number {
        range: Interval {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        thirds: joined.thirds,
    }
}
