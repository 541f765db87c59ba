// Interval × parity, the default. Try `--compare`.

fn count_by_twos() {
    let mut i: i64 = 0;
    while i < 100 {
        i += 2;
    }
    assert!(i * 8 == 800); // proved, but not by the direct product
}

fn average(readings: &[i64]) -> i64 {
    let (mut sum, mut count) = (0i64, 0i64);
    for reading in readings {
        sum += reading;
        count += 1;
    }
    if count < 0 {
        assert!(sum == 0); // unreachable
    }
    sum / count // possibly failing
}

fn percent(part: i64, whole: i64) -> i64 {
    if whole <= 0 {
        return 0;
    }
    100 * part / whole // proved
}
