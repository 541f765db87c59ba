// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_abs
// certificate: sound, best in grammar (k = 1)
// key: 78033ee711f1463d50c4601ae7c24519
// checksum: 881dc694e42ceeff0ee6b09e521c4755

fn direct_abs(x: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: fit(max(-x.o.r, max(x.o.l, Wide::from(-1))), Wide::NegInf),
            r: fit(max(x.o.r, -x.o.l), Wide::PosInf),
        },
        e: Even {
            l: fit(max(max(x.e.l, Wide::from(0)), -x.e.r), Wide::NegInf),
            r: fit(max(x.e.r, -x.e.l), Wide::PosInf),
        },
    }
}
