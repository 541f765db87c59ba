// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_at_least
// certificate: sound, best in grammar (k = 1)
// key: c8fb1cb13ae85a0f8406aaa26fea989a
// checksum: ac95cb9fdba30b247276db73dc6e26e5

fn direct_at_least(x: &OddEven, y: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: max(x.o.l, y.o.l),
            r: x.o.r,
        },
        e: Even {
            l: max(x.e.l, y.e.l),
            r: x.e.r,
        },
    }
}
