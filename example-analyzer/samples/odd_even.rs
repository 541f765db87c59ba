// The paper's odd × even product. Try `--domain odd-even --compare`.

fn three_steps(start: i64) {
    let mut a = start.clamp(2, 5);
    a += 1;
    a += 1;
    a += 1;
    assert!(a <= 11); // proved
    assert!(a >= 5 && a <= 8); // proved, but not by the direct product
}

fn countdown() {
    let mut n: i64 = 10;
    while n > 0 {
        n -= 1;
    }
    assert!(n == 0); // proved, but not by the direct product
}
