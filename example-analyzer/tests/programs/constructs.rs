// Each check ends in a comment that gives its verdict.

const LIMIT: i64 = 100;

fn input() -> i64 { 0 }

fn branches(x: i64, flag: bool) {
    let sign = if x < 0 { -1 } else if x == 0 { 0 } else { 1 };
    assert!(-1 <= sign && sign <= 1); // proved
    if !(x <= 0 || x >= LIMIT) {
        let _ = 1000 / x; // proved
        assert!(x * x < 10_000); // proved
    }
    if flag && !flag {
        assert!(false); // unreachable
    }
    if x % 2 == 0 { // proved
        assert_ne!(x + 1, 0); // proved
    }
    assert!(x > 5); // possibly failing
    assert!(x > 4); // proved
    debug_assert!(x > 9); // possibly failing
    assert!(x > 8); // possibly failing
}

fn divisions(x: i64, v: &[u8], ratio: f64) {
    let _ = ratio / 0.0;
    let _ = v.len() / 2; // proved
    let _ = 1 / v.len(); // possibly failing
    let y = input();
    if y < 0 {
        let _ = 7 % y; // proved
        let _ = x / y; // possibly failing
    }
    let _ = x.rem_euclid(y.abs() + 1); // proved
    let _ = x / y.max(1); // proved
    assert!(x.clamp(0, 99) / 10 <= 9); // proved
    return;
    let _ = 1 / 0; // unreachable
}

fn loops(n: i64, v: &[u8]) {
    let mut i = 0;
    while i < 10 {
        let mut j = i;
        while j < 20 {
            j += 1;
        }
        assert_eq!(j, 20); // proved
        i += 1;
    }
    assert_eq!(i, 10); // proved
    for k in (1..=n).rev() {
        let _ = n / k; // proved
    }
    for index in 1..v.len() {
        assert!(index > 0); // proved
    }
    let mut count = 0;
    let found = 'search: loop {
        for k in 0..LIMIT {
            if k < 50 {
                continue;
            }
            if input() == k {
                break 'search k;
            }
        }
        count += 2;
        println!("{count}");
    };
    assert!(found >= 50 && found < LIMIT); // proved
    assert!(count >= 0 && count % 2 == 0); // proved
    loop {}
    assert!(false); // unreachable
}

fn patterns(x: i64, option: Option<i64>) -> Option<i64> {
    let size = match x {
        ..0 => return None,
        0 | 1 => 1,
        n @ 2..=9 if n != 9 => n,
        _ => 10,
    };
    assert!(matches!(size, 1..=10)); // proved
    let y: i64 = option?;
    let 1.. = y else { panic!("too small") };
    let (a, b) = (y, 0);
    assert!(a > b); // proved
    Some(size / y) // proved
}

fn unmodelled(items: &[i64]) {
    let (width, mut total) = (8, 0);
    assert!(total == 0); // proved
    items.iter().for_each(|item| total += item / width); // proved
    assert!(total == 0); // possibly failing
    let _ = custom!(1 / 2); // possibly failing
    assert!(width == 8); // proved
}
