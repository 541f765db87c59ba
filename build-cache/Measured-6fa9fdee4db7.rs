// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Measured
// certificate: sound
// key: 6fa9fdee4db70afd912b62e432b354c5
// checksum: 8d7eff6eb3fd9fdeaac52faef24be6a7

fn top() -> Measured {
    Measured(
        Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        Magnitude(Wide::PosInf),
    )
}

fn bottom() -> Measured {
    Measured(
        Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        Magnitude(Wide::NegInf),
    )
}

fn is_bottom(a: &Measured) -> bool {
    let hi_least = min(a.0.hi, a.1.0);
    let lo_greatest = max(a.0.lo, -a.1.0);
    hi_least < lo_greatest || lo_greatest == Wide::PosInf || hi_least == Wide::NegInf
}

fn reduce(a: &Measured) -> Measured {
    let lo_greatest = max(a.0.lo, -a.1.0);
    let hi = min(a.0.hi, a.1.0);
    Measured(
        Interval {
            lo: fit(lo_greatest, a.0.lo),
            hi,
        },
        Magnitude(fit(max(hi, -lo_greatest), a.1.0)),
    )
}

fn constant(x: &i64) -> Measured {
    let hi = Wide::from(*x);
    let as_i128 = i128::from(*x);
    Measured(
        Interval { lo: hi, hi },
        Magnitude(fit(Wide::from(max(as_i128, -as_i128)), Wide::PosInf)),
    )
}

fn join(a: &Measured, b: &Measured) -> Measured {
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
    Measured(
        Interval {
            lo: min(b.0.lo, a.0.lo),
            hi: max(a.0.hi, b.0.hi),
        },
        Magnitude(max(a.1.0, b.1.0)),
    )
}

fn meet(a: &Measured, b: &Measured) -> Measured {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let measured = Measured(
        Interval {
            lo: max(a.0.lo, b.0.lo),
            hi: min(b.0.hi, a.0.hi),
        },
        Magnitude(min(a.1.0, b.1.0)),
    );
    if is_bottom(&measured) {
        return least;
    }
    let common = reduce(&measured);
    common
}

fn leq(a: &Measured, b: &Measured) -> bool {
    let a = reduce(a);
    is_bottom(&a)
        || (!is_bottom(b) && (b.0.lo <= a.0.lo && a.0.hi <= b.0.hi && a.1.0 <= b.1.0))
}

fn widen(a: &Measured, b: &Measured) -> Measured {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let magnitude = Magnitude(Wide::PosInf);
    let measured = Measured(
        Interval {
            lo: joined.0.lo,
            hi: Wide::PosInf,
        },
        magnitude,
    );
    let from_0_lo = reduce(&measured);
    let measured_2 = Measured(
        Interval {
            lo: Wide::NegInf,
            hi: joined.0.hi,
        },
        magnitude,
    );
    let from_0_hi = reduce(&measured_2);
    let measured_3 = Measured(
        Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        joined.1,
    );
    let from_1_0 = reduce(&measured_3);
    let value0_lo_moved = old.0.lo != joined.0.lo;
    let value1_0_moved = old.1.0 != joined.1.0;
    let value0_lo_goes = value0_lo_moved
        || (value1_0_moved && from_0_lo.1.0 != Wide::PosInf);
    let value0_hi_moved = old.0.hi != joined.0.hi;
    let value0_hi_goes = value0_hi_moved
        || (value1_0_moved && from_0_hi.1.0 != Wide::PosInf);
    let any_holds = (value0_lo_moved && from_1_0.0.lo != Wide::NegInf)
        || (value0_hi_moved && from_1_0.0.hi != Wide::PosInf);
    let value1_0_goes = value1_0_moved || any_holds;
    let measured_4 = Measured(
        Interval {
            lo: if value0_lo_goes { Wide::NegInf } else { joined.0.lo },
            hi: if value0_hi_goes { Wide::PosInf } else { joined.0.hi },
        },
        Magnitude(if value1_0_goes { Wide::PosInf } else { joined.1.0 }),
    );
    let implied = reduce(&measured_4);
    let any_holds_2 = (value0_lo_moved && implied.0.lo != Wide::NegInf)
        || (value0_hi_moved && implied.0.hi != Wide::PosInf);
    let is_undone = any_holds_2 || (value1_0_moved && implied.1.0 != Wide::PosInf);
    Measured(
        Interval {
            lo: if value0_lo_goes || is_undone { Wide::NegInf } else { joined.0.lo },
            hi: if value0_hi_goes || is_undone { Wide::PosInf } else { joined.0.hi },
        },
        Magnitude(if value1_0_goes || is_undone { Wide::PosInf } else { joined.1.0 }),
    )
}
