// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_offset
// certificate: sound
// key: 50572182b3fceb9c71b7dc3063ef5640
// checksum: 5ef0f5c3684d11c9de8ced2e9b8beca9

fn reduce(a: &Index) -> Index {
    let m_is_below = a.class.m <= 0;
    let hi = Wide::from(a.class.r);
    let hi_2 = a.range.hi - (a.range.hi - a.class.r).rem_euclid(a.class.m);
    let choice = if m_is_below { hi } else { hi_2 };
    let lo = a.range.lo + (hi - a.range.lo).rem_euclid(a.class.m);
    let choice_2 = if m_is_below { hi } else { lo };
    let any_holds = choice < a.range.lo || a.range.hi < choice_2
        || choice_2 == Wide::PosInf || choice == Wide::NegInf;
    let is_below = choice <= choice_2;
    let choice_3 = if any_holds {
        0
    } else if is_below {
        choice_2.integer()
    } else {
        i128::from(a.class.r)
    };
    let in_range = fits(choice_3);
    Index {
        range: if in_range {
            if any_holds {
                Interval {
                    lo: Wide::PosInf,
                    hi: Wide::NegInf,
                }
            } else if m_is_below {
                Interval { lo: hi, hi }
            } else {
                Interval { lo, hi: hi_2 }
            }
        } else {
            a.range
        },
        class: Congruence {
            r: fit(choice_3, a.class.r),
            m: if in_range {
                if any_holds { 1 } else if is_below { 0 } else { a.class.m }
            } else {
                a.class.m
            },
        },
    }
}

fn is_bottom(a: &Index) -> bool {
    let m_is_below = a.class.m <= 0;
    let r_bound = Wide::from(a.class.r);
    let choice = if m_is_below {
        r_bound
    } else {
        a.range.hi - (a.range.hi - a.class.r).rem_euclid(a.class.m)
    };
    let choice_2 = if m_is_below {
        r_bound
    } else {
        a.range.lo + (r_bound - a.range.lo).rem_euclid(a.class.m)
    };
    choice < a.range.lo || a.range.hi < choice_2 || choice_2 == Wide::PosInf
        || choice == Wide::NegInf
}

fn bottom() -> Index {
    Index {
        range: Interval {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        },
        class: Congruence { r: 0, m: 1 },
    }
}

fn abstract_offset(base: &Index, index: &Index) -> Index {
    let base = reduce(base);
    let index = reduce(index);
    if is_bottom(&base) || is_bottom(&index) {
        return bottom();
    }
    let lo = base.range.lo + index.range.lo * 4;
    let hi = base.range.hi + index.range.hi * 4;
    let m_divisor = gcd(i128::from(base.class.m), i128::from(index.class.m) * 4);
    let m_is_equal = m_divisor == 0;
    let r_sum = i128::from(base.class.r) + i128::from(index.class.r) * 4;
    let choice = if m_is_equal { r_sum } else { r_sum.rem_euclid(m_divisor) };
    let r = fit(choice, 0);
    let m = fit(m_divisor, 1);
    Index {
        range: Interval {
            lo: fit(lo, Wide::NegInf),
            hi: fit(hi, Wide::PosInf),
        },
        class: if (fits(m_divisor) && m_is_equal) || (r >= 0 && r < m) {
            Congruence { r, m }
        } else {
            Congruence { r: 0, m: 1 }
        },
    }
}
