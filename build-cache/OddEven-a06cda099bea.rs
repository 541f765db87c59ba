// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: OddEven
// certificate: sound
// key: a06cda099beaa8cbf7bcb95b44724986
// checksum: 4a40424947337c77d4fef09fabf7f51b

fn top() -> OddEven {
    OddEven {
        o: Odd {
            l: Wide::NegInf,
            r: Wide::PosInf,
        },
        e: Even {
            l: Wide::NegInf,
            r: Wide::PosInf,
        },
    }
}

fn bottom() -> OddEven {
    OddEven {
        o: Odd {
            l: Wide::PosInf,
            r: Wide::NegInf,
        },
        e: Even {
            l: Wide::PosInf,
            r: Wide::NegInf,
        },
    }
}

fn is_bottom(a: &OddEven) -> bool {
    min(a.o.r, a.e.r) < max(a.o.l, a.e.l) || a.o.r <= a.e.l || a.e.r <= a.o.l
}

fn reduce(a: &OddEven) -> OddEven {
    OddEven {
        o: Odd {
            l: fit(max(a.o.l, a.e.l - 1), a.o.l),
            r: fit(min(a.o.r, a.e.r + 1), a.o.r),
        },
        e: Even {
            l: fit(max(a.e.l, a.o.l - 1), a.e.l),
            r: fit(min(a.e.r, a.o.r + 1), a.e.r),
        },
    }
}

fn constant(x: &i64) -> OddEven {
    let as_i128 = i128::from(*x);
    OddEven {
        o: Odd {
            l: fit(Wide::from(as_i128 - (as_i128 - 1).rem_euclid(2)), Wide::NegInf),
            r: fit(Wide::from(as_i128 + (1 - as_i128).rem_euclid(2)), Wide::PosInf),
        },
        e: Even {
            l: fit(Wide::from(as_i128 - i128::from((*x).rem_euclid(2))), Wide::NegInf),
            r: fit(Wide::from(as_i128 + (-as_i128).rem_euclid(2)), Wide::PosInf),
        },
    }
}

fn join(a: &OddEven, b: &OddEven) -> OddEven {
    let a = reduce(a);
    let b = reduce(b);
    let a_is_bottom = is_bottom(&a);
    let b_is_bottom = is_bottom(&b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return b;
    }
    if b_is_bottom {
        return a;
    }
    OddEven {
        o: Odd {
            l: min(b.o.l, a.o.l),
            r: max(b.o.r, a.o.r),
        },
        e: Even {
            l: min(a.e.l, b.e.l),
            r: max(b.e.r, a.e.r),
        },
    }
}

fn meet(a: &OddEven, b: &OddEven) -> OddEven {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let oddeven = OddEven {
        o: Odd {
            l: max(b.o.l, a.o.l),
            r: min(a.o.r, b.o.r),
        },
        e: Even {
            l: max(a.e.l, b.e.l),
            r: min(a.e.r, b.e.r),
        },
    };
    if is_bottom(&oddeven) {
        return least;
    }
    let common = reduce(&oddeven);
    common
}

fn leq(a: &OddEven, b: &OddEven) -> bool {
    let a = reduce(a);
    let all_hold = !is_bottom(b)
        && (b.o.l <= a.o.l && a.o.r <= b.o.r && (b.e.l <= a.e.l && a.e.r <= b.e.r));
    is_bottom(&a) || all_hold
}

fn widen(a: &OddEven, b: &OddEven) -> OddEven {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let old = join(a, a);
    let even = Even {
        l: Wide::NegInf,
        r: Wide::PosInf,
    };
    let oddeven = OddEven {
        o: Odd {
            l: joined.o.l,
            r: Wide::PosInf,
        },
        e: even,
    };
    let from_o_l = reduce(&oddeven);
    let oddeven_2 = OddEven {
        o: Odd {
            l: Wide::NegInf,
            r: joined.o.r,
        },
        e: even,
    };
    let from_o_r = reduce(&oddeven_2);
    let odd = Odd {
        l: Wide::NegInf,
        r: Wide::PosInf,
    };
    let oddeven_3 = OddEven {
        o: odd,
        e: Even {
            l: joined.e.l,
            r: Wide::PosInf,
        },
    };
    let from_e_l = reduce(&oddeven_3);
    let oddeven_4 = OddEven {
        o: odd,
        e: Even {
            l: Wide::NegInf,
            r: joined.e.r,
        },
    };
    let from_e_r = reduce(&oddeven_4);
    let o_l_moved = old.o.l != joined.o.l;
    let e_l_moved = old.e.l != joined.e.l;
    let e_r_moved = old.e.r != joined.e.r;
    let any_holds = (e_l_moved && from_o_l.e.l != Wide::NegInf)
        || (e_r_moved && from_o_l.e.r != Wide::PosInf);
    let o_l_goes = o_l_moved || any_holds;
    let o_r_moved = old.o.r != joined.o.r;
    let any_holds_2 = (e_l_moved && from_o_r.e.l != Wide::NegInf)
        || (e_r_moved && from_o_r.e.r != Wide::PosInf);
    let o_r_goes = o_r_moved || any_holds_2;
    let any_holds_3 = (o_l_moved && from_e_l.o.l != Wide::NegInf)
        || (o_r_moved && from_e_l.o.r != Wide::PosInf);
    let e_l_goes = e_l_moved || any_holds_3;
    let any_holds_4 = (o_l_moved && from_e_r.o.l != Wide::NegInf)
        || (o_r_moved && from_e_r.o.r != Wide::PosInf);
    let e_r_goes = e_r_moved || any_holds_4;
    let oddeven_5 = OddEven {
        o: Odd {
            l: if o_l_goes { Wide::NegInf } else { joined.o.l },
            r: if o_r_goes { Wide::PosInf } else { joined.o.r },
        },
        e: Even {
            l: if e_l_goes { Wide::NegInf } else { joined.e.l },
            r: if e_r_goes { Wide::PosInf } else { joined.e.r },
        },
    };
    let implied = reduce(&oddeven_5);
    let any_holds_5 = (o_l_moved && implied.o.l != Wide::NegInf)
        || (o_r_moved && implied.o.r != Wide::PosInf);
    let is_undone = any_holds_5 || (e_l_moved && implied.e.l != Wide::NegInf)
        || (e_r_moved && implied.e.r != Wide::PosInf);
    OddEven {
        o: Odd {
            l: if o_l_goes || is_undone { Wide::NegInf } else { joined.o.l },
            r: if o_r_goes || is_undone { Wide::PosInf } else { joined.o.r },
        },
        e: Even {
            l: if e_l_goes || is_undone { Wide::NegInf } else { joined.e.l },
            r: if e_r_goes || is_undone { Wide::PosInf } else { joined.e.r },
        },
    }
}
