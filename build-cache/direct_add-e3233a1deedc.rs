// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: direct_add
// certificate: sound, best in grammar (k = 1)
// key: e3233a1deedc43da586e92c77e686aa4
// checksum: 08ea6648a2fb24d980c67c14282afb49

fn direct_add(x: &OddEven, y: &OddEven) -> OddEven {
    let l = fit(x.o.l + (y.o.l - 1), Wide::NegInf);
    let r = fit(x.o.r + (y.o.r + 1), Wide::PosInf);
    let all_hold = !(l.is_finite() && l.integer() % 2 == 0)
        && !(r.is_finite() && r.integer() % 2 == 0);
    OddEven {
        o: if all_hold {
            Odd { l, r }
        } else {
            Odd {
                l: Wide::PosInf,
                r: Wide::NegInf,
            }
        },
        e: Even {
            l: fit(x.e.l + y.e.l, Wide::NegInf),
            r: fit(x.e.r + y.e.r, Wide::PosInf),
        },
    }
}
