// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_inc
// certificate: sound, best in grammar (k = 1)
// key: f725a0b91ce533b88891b7a92edb37e1
// checksum: 02a96af57150de4ce80661adbfcf5987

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
