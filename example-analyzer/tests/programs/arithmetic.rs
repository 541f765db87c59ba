// Each check ends in a comment that gives its verdict, in either product over `i64`.

fn products(x: i64) {
    let small = x.clamp(-5, 5);
    assert!(small * small <= 25); // proved
    assert!(-small <= 5 && small.abs() <= 5); // proved
    assert!(small.wrapping_add(1) <= 6); // proved
    assert!(x.wrapping_add(1) > i64::MIN); // possibly failing
}

fn quotients(x: i64) {
    let (rest, quotient) = (17 % 5, 100 / -7); // proved
    assert!(rest == 2 && quotient == -14); // proved
    let digit = x.rem_euclid(10); // proved
    assert!(0 <= digit && digit < 10); // proved
    let signed = x % 10; // proved
    assert!(signed >= 0); // possibly failing
}

fn bits(x: i64, y: u32) {
    assert!(x & 15 < 16); // proved
    assert!(y >> 28 < 16 && (y & 0xff) << 8 <= 0xff00); // proved
    assert!(y.saturating_sub(1) < u32::MAX); // proved
    assert!(x | 1 > 0); // possibly failing
}

fn unsigned(n: u64) {
    if n < 0 || n > u64::MAX {
        assert!(false); // unreachable
    }
}

fn characters(flag: bool) {
    let text = if flag { "12" } else { "ab" };
    let first = text.chars().nth(0).map(String::from).unwrap_or_default();
    assert!(first != "2" && !first.is_empty()); // proved
    let past = text.chars().skip(2).take(1).collect::<String>();
    assert!(past.is_empty()); // proved
}

fn loans(v: &mut Vec<i64>) {
    let mut x = 1;
    std::mem::swap(&mut x, &mut v[0]);
    assert!(x == 1); // possibly failing
    x = 5;
    assert!(x == 5); // proved
}
