// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: OddEven
// certificate: sound
// key: 96ccbb17425b33e22e1c052f78fcbfe7
// checksum: 54cce946f07b6b883e00e41a383239b0

fn top() -> OddEven {
    OddEven {
        o: Odd {
            l: Wide::NegInf,
            r: Wide::PosInf,
        },
        e: Even {
            l: Wide::NegInf,
            r: Wide::PosInf,
        },
    }
}

fn bottom() -> OddEven {
    OddEven {
        o: Odd {
            l: Wide::PosInf,
            r: Wide::NegInf,
        },
        e: Even {
            l: Wide::PosInf,
            r: Wide::NegInf,
        },
    }
}

fn is_bottom(a: &OddEven) -> bool {
    min(a.o.r, a.e.r) < max(a.o.l, a.e.l) || a.o.r <= a.e.l || a.e.r <= a.o.l
}

fn reduce(a: &OddEven) -> OddEven {
    let l_greatest = max(a.o.l, a.e.l);
    let r_least = min(a.o.r, a.e.r);
    OddEven {
        o: Odd {
            l: fit(l_greatest - (l_greatest - 1).rem_euclid(2), a.o.l),
            r: fit(r_least + (Wide::from(1) - r_least).rem_euclid(2), a.o.r),
        },
        e: Even {
            l: fit(l_greatest - l_greatest.rem_euclid(2), a.e.l),
            r: fit(r_least + (-r_least).rem_euclid(2), a.e.r),
        },
    }
}
