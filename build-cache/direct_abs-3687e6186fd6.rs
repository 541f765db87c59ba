// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_abs
// certificate: sound, best in grammar (k = 1)
// key: 3687e6186fd6edc7e4e2def185740673
// checksum: 7cd6fd073c103f5d0aacfc268a7d2c61

fn direct_abs(x: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: fit(max(x.o.l, -min(x.o.r, Wide::from(1))), Wide::NegInf),
            r: fit(max(x.o.r, -x.o.l), Wide::PosInf),
        },
        e: Even {
            l: fit(max(max(x.e.l, Wide::from(0)), -x.e.r), Wide::NegInf),
            r: fit(max(x.e.r, -x.e.l), Wide::PosInf),
        },
    }
}
