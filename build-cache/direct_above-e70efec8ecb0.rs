// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_above
// certificate: sound
// key: e70efec8ecb0f63be3b8001e7a0b484e
// checksum: 7c726b31c87a95f77940d56a33873907

fn direct_above(x: &OddEven, y: &OddEven) -> OddEven {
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
