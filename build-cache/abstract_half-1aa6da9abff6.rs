// amurth2 cache entry, format 2
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_half
// certificate: BestInGrammar { k: 1 }
// reason: the search showed that its grammar has nothing better
// best on: 0 of 96 sample inputs (0%)
// loose on: Interval { lo: Finite(-16), hi: Finite(-12) }
// answer: Interval { lo: NegInf, hi: PosInf }
// best answer: Interval { lo: Finite(-8), hi: Finite(-6) }
// what to try: remove `grammar`, to get the floor, which is best on 100% of the same inputs
// key: 1aa6da9abff623774478cf012d6d7723
// checksum: 3774339ba3ecc601440bea3dfd6e8ba9

fn is_bottom(a: &Interval) -> bool {
    a.hi < a.lo || a.hi == Wide::NegInf || a.lo == Wide::PosInf
}

fn bottom() -> Interval {
    Interval {
        lo: Wide::PosInf,
        hi: Wide::NegInf,
    }
}

fn abstract_half(x: &Interval) -> Interval {
    if is_bottom(x) {
        return bottom();
    }
    Interval {
        lo: Wide::NegInf,
        hi: Wide::PosInf,
    }
}
