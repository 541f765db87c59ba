// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_times
// certificate: sound
// key: 4436e49fea6b3e868f53ac5e40cd006a
// checksum: cb6d6d6f64d23383af3d08b001136590

fn abstract_times(x: &Congruence, y: &Congruence) -> Congruence {
    let r_as_i128 = i128::from(x.r);
    let r_as_i128_2 = i128::from(y.r);
    let r_product = r_as_i128 * r_as_i128_2;
    let m_as_i128 = i128::from(x.m);
    let m_as_i128_2 = i128::from(y.m);
    let divisor = gcd(
        gcd(m_as_i128 * m_as_i128_2, m_as_i128 * r_as_i128_2),
        m_as_i128_2 * r_as_i128,
    );
    let m = if divisor <= i128::from(i64::MAX) { divisor as i64 } else { 1 };
    let as_i128 = i128::from(m);
    let choice = if as_i128 == 0 { r_product } else { r_product.rem_euclid(as_i128) };
    Congruence {
        r: min(max(choice, i128::from(i64::MIN)), i128::from(i64::MAX)) as i64,
        m,
    }
}
