// Figure 3 of the paper. The direct product loses a little at each step; the reduced one nothing.
fn figure3(mut a: i64) {
    a = a.clamp(2, 5);
    a += 1;
    a += 1;
    a += 1;
}
