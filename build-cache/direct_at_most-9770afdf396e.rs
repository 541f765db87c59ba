// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_most
// certificate: sound, best in grammar (k = 1)
// key: 9770afdf396e094dc31018450a76b1e3
// checksum: 1b3af5dd448cf153abbb6b5eef1ff6d7

fn direct_at_most(x: &OddEven, y: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: x.o.l,
            r: min(x.o.r, y.o.r),
        },
        e: Even {
            l: x.e.l,
            r: min(x.e.r, y.e.r),
        },
    }
}
