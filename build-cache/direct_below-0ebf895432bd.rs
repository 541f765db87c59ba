// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_below
// certificate: sound
// key: 0ebf895432bde31589089a8a6b9f57d1
// checksum: ec6dcbf73032bfcb4c2e4c9ea6177d7f

fn direct_below(x: &OddEven, y: &OddEven) -> OddEven {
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
