// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Thirds
// certificate: sound
// key: 2b25b63d00ed3ad2687c84121c8f992b
// checksum: 7d7ee1e513e849b7975cbc6e0eb1d83b

fn top() -> Thirds {
    Thirds {
        range: Interval {
            lo: Wide::NegInf,
            hi: Wide::PosInf,
        },
        residue: Residue::Any,
    }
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

fn reduce(a: &Thirds) -> Thirds {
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
    let any_holds = hi < lo || matches!(a.residue, Residue::Nothing)
        || lo == Wide::PosInf || hi == Wide::NegInf;
    let lo_2 = if any_holds { Wide::PosInf } else { lo };
    let hi_2 = if any_holds { Wide::NegInf } else { hi };
    Thirds {
        range: Interval {
            lo: fit(lo_2, a.range.lo),
            hi: fit(hi_2, a.range.hi),
        },
        residue: if any_holds {
            Residue::Nothing
        } else {
            let lo_remainder = lo.rem_euclid(3);
            if a_residue_is_one || (a.range.hi <= lo && lo_remainder == 1) {
                Residue::One
            } else {
                let is_below = hi <= a.range.lo;
                if a_residue_is_zero || (is_below && lo_remainder == 0) {
                    Residue::Zero
                } else if a_residue_is_two || (is_below && lo_remainder == 2) {
                    Residue::Two
                } else {
                    Residue::Any
                }
            }
        },
    }
}

fn constant(x: &i64) -> Thirds {
    let hi = Wide::from(*x);
    let remainder = (*x).rem_euclid(3);
    Thirds {
        range: Interval { lo: hi, hi },
        residue: if remainder == 0 {
            Residue::Zero
        } else if remainder == 1 {
            Residue::One
        } else if remainder == 2 {
            Residue::Two
        } else {
            Residue::Any
        },
    }
}

fn join(a: &Thirds, b: &Thirds) -> Thirds {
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
    Thirds {
        range: Interval {
            lo: min(b.range.lo, a.range.lo),
            hi: max(a.range.hi, b.range.hi),
        },
        residue: match (a.residue, b.residue) {
            (Residue::Zero, Residue::Zero) => Residue::Zero,
            (Residue::One, Residue::One) => Residue::One,
            (Residue::Two, Residue::Two) => Residue::Two,
            _ => Residue::Any,
        },
    }
}

fn meet(a: &Thirds, b: &Thirds) -> Thirds {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let thirds = Thirds {
        range: Interval {
            lo: max(a.range.lo, b.range.lo),
            hi: min(b.range.hi, a.range.hi),
        },
        residue: match (a.residue, b.residue) {
            (Residue::Nothing | Residue::Any, Residue::Nothing | Residue::Any) => {
                Residue::Any
            }
            (Residue::Nothing | Residue::Any, Residue::One)
            | (Residue::One, Residue::Nothing | Residue::One | Residue::Any) => {
                Residue::One
            }
            (Residue::Nothing | Residue::Any, Residue::Two)
            | (Residue::Two, Residue::Nothing | Residue::Two | Residue::Any) => {
                Residue::Two
            }
            (Residue::Zero, Residue::Zero | Residue::Any)
            | (Residue::Any, Residue::Zero) => Residue::Zero,
            _ => Residue::Nothing,
        },
    };
    if is_bottom(&thirds) {
        return least;
    }
    let common = reduce(&thirds);
    common
}

fn leq(a: &Thirds, b: &Thirds) -> bool {
    let a = reduce(a);
    let b_residue_matches = matches!(
        (b.residue, a.residue), (Residue::Zero, Residue::Zero) | (Residue::One,
        Residue::One) | (Residue::Two, Residue::Two) | (Residue::Any, _)
    );
    let all_hold = b.range.lo <= a.range.lo && a.range.hi <= b.range.hi
        && b_residue_matches;
    is_bottom(&a) || (!is_bottom(b) && all_hold)
}

fn widen(a: &Thirds, b: &Thirds) -> Thirds {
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
    Thirds {
        range: Interval {
            lo: if range_lo_moved { Wide::NegInf } else { joined.range.lo },
            hi: if range_hi_moved { Wide::PosInf } else { joined.range.hi },
        },
        residue: joined.residue,
    }
}
