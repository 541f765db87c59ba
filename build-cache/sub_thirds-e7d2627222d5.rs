// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: sub_thirds
// certificate: sound, ideal
// key: e7d2627222d5af705dc6fdb9bc075211
// checksum: e20cde41f4382abd52f43662b230d5ac

fn reduce(a: &Thirds) -> Thirds {
    let a_residue_is_one = matches!(a.residue, Residue::One);
    let hi = a.range.hi - (a.range.hi - 1).rem_euclid(3);
    let a_residue_is_two = matches!(a.residue, Residue::Two);
    let hi_2 = a.range.hi - (a.range.hi - 2).rem_euclid(3);
    let a_residue_is_zero = matches!(a.residue, Residue::Zero);
    let hi_3 = a.range.hi - a.range.hi.rem_euclid(3);
    let hi_4 = if a_residue_is_one {
        hi
    } else if a_residue_is_two {
        hi_2
    } else if a_residue_is_zero {
        hi_3
    } else {
        a.range.hi
    };
    let lo = a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(3);
    let lo_2 = a.range.lo + (Wide::from(2) - a.range.lo).rem_euclid(3);
    let lo_3 = a.range.lo + (-a.range.lo).rem_euclid(3);
    let lo_4 = if a_residue_is_one {
        lo
    } else if a_residue_is_two {
        lo_2
    } else if a_residue_is_zero {
        lo_3
    } else {
        a.range.lo
    };
    let any_holds = hi_4 < lo_4 || matches!(a.residue, Residue::Nothing)
        || lo_4 == Wide::PosInf;
    if any_holds || hi_4 == Wide::NegInf {
        Thirds {
            range: Interval {
                lo: Wide::PosInf,
                hi: Wide::NegInf,
            },
            residue: Residue::Nothing,
        }
    } else {
        let lo_remainder = lo_4.rem_euclid(3);
        Thirds {
            range: if a_residue_is_one {
                Interval { lo, hi }
            } else if a_residue_is_two {
                Interval { lo: lo_2, hi: hi_2 }
            } else if a_residue_is_zero {
                Interval { lo: lo_3, hi: hi_3 }
            } else {
                a.range
            },
            residue: if a_residue_is_one || (a.range.hi <= lo_4 && lo_remainder == 1) {
                Residue::One
            } else {
                let is_below = hi_4 <= a.range.lo;
                if a_residue_is_zero || (is_below && lo_remainder == 0) {
                    Residue::Zero
                } else if a_residue_is_two || (is_below && lo_remainder == 2) {
                    Residue::Two
                } else {
                    Residue::Any
                }
            },
        }
    }
}

fn is_bottom(a: &Thirds) -> bool {
    let a_residue_is_one = matches!(a.residue, Residue::One);
    let a_residue_is_two = matches!(a.residue, Residue::Two);
    let a_residue_is_zero = matches!(a.residue, Residue::Zero);
    let hi = if a_residue_is_one {
        a.range.hi - (a.range.hi - 1).rem_euclid(3)
    } else if a_residue_is_two {
        a.range.hi - (a.range.hi - 2).rem_euclid(3)
    } else if a_residue_is_zero {
        a.range.hi - a.range.hi.rem_euclid(3)
    } else {
        a.range.hi
    };
    let lo = if a_residue_is_one {
        a.range.lo + (Wide::from(1) - a.range.lo).rem_euclid(3)
    } else if a_residue_is_two {
        a.range.lo + (Wide::from(2) - a.range.lo).rem_euclid(3)
    } else if a_residue_is_zero {
        a.range.lo + (-a.range.lo).rem_euclid(3)
    } else {
        a.range.lo
    };
    hi < lo || matches!(a.residue, Residue::Nothing) || lo == Wide::PosInf
        || hi == Wide::NegInf
}

fn bottom() -> Thirds {
    Thirds {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        residue: Residue::Nothing,
    }
}

fn sub_thirds(x: &Thirds, y: &Thirds) -> Thirds {
    let x = reduce(x);
    let y = reduce(y);
    if is_bottom(&x) || is_bottom(&y) {
        return bottom();
    }
    let lo = x.range.lo - y.range.hi;
    let hi = x.range.hi - y.range.lo;
    Thirds {
        range: Interval {
            lo: fit(lo, Wide::NegInf),
            hi: fit(hi, Wide::PosInf),
        },
        residue: match (x.residue, y.residue) {
            (Residue::Zero, Residue::Zero)
            | (Residue::One, Residue::One)
            | (Residue::Two, Residue::Two) => Residue::Zero,
            (Residue::Zero, Residue::One)
            | (Residue::One, Residue::Two)
            | (Residue::Two, Residue::Zero) => Residue::Two,
            (Residue::Zero, Residue::Two)
            | (Residue::One, Residue::Zero)
            | (Residue::Two, Residue::One) => Residue::One,
            _ => Residue::Any,
        },
    }
}
