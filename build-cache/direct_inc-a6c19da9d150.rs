// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_inc
// certificate: sound, best in grammar (k = 1)
// key: a6c19da9d15037e6eb1f681e10844539
// checksum: 24294c5948ffbcb5258f52d25ec92fc1

fn direct_inc(x: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: x.o.l,
            r: fit(x.o.r + 2, Wide::PosInf),
        },
        e: Even {
            l: x.e.l,
            r: fit(x.e.r + 2, Wide::PosInf),
        },
    }
}
