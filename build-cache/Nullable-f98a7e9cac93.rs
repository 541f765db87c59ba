// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Nullable
// certificate: sound
// key: f98a7e9cac93dac9142c09aaa5f7824f
// checksum: c08c007789a6de94867cf9de851793d0

fn top() -> Nullable {
    Nullable {
        may_be_null: true,
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}

fn bottom() -> Nullable {
    Nullable {
        may_be_null: false,
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn is_bottom(a: &Nullable) -> bool {
    let lo_bound = Wide::from(a.lo.integer());
    let hi_bound = Wide::from(a.hi.integer());
    !a.may_be_null && !(a.lo <= lo_bound && a.hi >= lo_bound)
        && !(a.lo <= hi_bound && a.hi >= hi_bound)
}

fn constant(x: &Option<i64>) -> Nullable {
    let may_be_null = matches!(x, None);
    if may_be_null {
        Nullable {
            may_be_null,
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        let x_some = if let Some(payload) = *x { payload } else { 0 };
        let hi = Wide::from(x_some);
        Nullable {
            may_be_null,
            lo: hi,
            hi,
        }
    }
}

fn join(a: &Nullable, b: &Nullable) -> Nullable {
    let a_is_bottom = is_bottom(a);
    let b_is_bottom = is_bottom(b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return *b;
    }
    if b_is_bottom {
        return *a;
    }
    let is_below = a.hi < a.lo;
    let lo_is_equal = a.lo == Wide::PosInf;
    let lo = if is_below || a.hi == Wide::NegInf || lo_is_equal {
        Wide::PosInf
    } else {
        a.lo
    };
    let is_below_2 = b.hi < b.lo;
    let lo_is_equal_2 = b.lo == Wide::PosInf;
    let lo_2 = if is_below_2 || b.hi == Wide::NegInf || lo_is_equal_2 {
        Wide::PosInf
    } else {
        b.lo
    };
    let hi = if is_below || lo_is_equal { Wide::NegInf } else { a.hi };
    let hi_2 = if is_below_2 || lo_is_equal_2 { Wide::NegInf } else { b.hi };
    Nullable {
        may_be_null: !(!b.may_be_null && !a.may_be_null),
        lo: min(lo, lo_2),
        hi: max(hi, hi_2),
    }
}

fn meet(a: &Nullable, b: &Nullable) -> Nullable {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let may_be_null = !(!b.may_be_null || !a.may_be_null);
    let hi = min(a.hi, b.hi);
    let lo = max(b.lo, a.lo);
    let choice = if hi < lo {
        Nullable {
            may_be_null,
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        Nullable { may_be_null, lo, hi }
    };
    if is_bottom(&choice) {
        return least;
    }
    choice
}

fn leq(a: &Nullable, b: &Nullable) -> bool {
    let is_below = b.hi < b.lo;
    let lo_is_equal = b.lo == Wide::PosInf;
    let lo = if is_below || b.hi == Wide::NegInf || lo_is_equal {
        Wide::PosInf
    } else {
        b.lo
    };
    let is_below_2 = a.hi < a.lo;
    let lo_is_equal_2 = a.lo == Wide::PosInf;
    let lo_2 = if is_below_2 || a.hi == Wide::NegInf || lo_is_equal_2 {
        Wide::PosInf
    } else {
        a.lo
    };
    let hi = if is_below_2 || lo_is_equal_2 { Wide::NegInf } else { a.hi };
    let hi_2 = if is_below || lo_is_equal { Wide::NegInf } else { b.hi };
    let all_hold = !(!b.may_be_null && !a.may_be_null) == b.may_be_null && lo <= lo_2
        && hi <= hi_2;
    is_bottom(a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &Nullable, b: &Nullable) -> Nullable {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let lo_moved = old.lo != joined.lo;
    let hi_moved = old.hi != joined.hi;
    Nullable {
        may_be_null: joined.may_be_null,
        lo: if lo_moved { Wide::NegInf } else { joined.lo },
        hi: if hi_moved { Wide::PosInf } else { joined.hi },
    }
}
