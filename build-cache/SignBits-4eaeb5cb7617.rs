// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: SignBits
// certificate: sound
// key: 4eaeb5cb761726c3d37a34a3b81cec3c
// checksum: 5e210a35d22d608009dbf72143d9a59f

fn top() -> SignBits {
    SignBits(u8::MAX)
}

fn bottom() -> SignBits {
    SignBits(0)
}

fn is_bottom(a: &SignBits) -> bool {
    let any_holds = a.0 & 1 != 0 || a.0 & 2 != 0 || a.0 & 4 != 0;
    !any_holds
}

fn constant(x: &i64) -> SignBits {
    let choice: u8 = if *x < 0 { 1 } else { 0 };
    let choice_2: u8 = if *x == 0 { 2 } else { 0 };
    let choice_3: u8 = if *x > 0 { 4 } else { 0 };
    SignBits(choice | choice_2 | choice_3)
}

fn join(a: &SignBits, b: &SignBits) -> SignBits {
    if is_bottom(a) {
        return *b;
    }
    if is_bottom(b) {
        return *a;
    }
    let choice: u8 = if !(a.0 & 1 == 0 && b.0 & 1 == 0) { 1 } else { 0 };
    let choice_2: u8 = if !(a.0 & 2 == 0 && b.0 & 2 == 0) { 2 } else { 0 };
    let choice_3: u8 = if !(a.0 & 4 == 0 && b.0 & 4 == 0) { 4 } else { 0 };
    let bits = choice | choice_2 | choice_3;
    SignBits(if bits == 7 { u8::MAX } else { bits })
}

fn meet(a: &SignBits, b: &SignBits) -> SignBits {
    if is_bottom(a) || is_bottom(b) {
        return SignBits(0);
    }
    let choice: u8 = if !(a.0 & 1 == 0 || b.0 & 1 == 0) { 1 } else { 0 };
    let choice_2: u8 = if !(a.0 & 2 == 0 || b.0 & 2 == 0) { 2 } else { 0 };
    let choice_3: u8 = if !(a.0 & 4 == 0 || b.0 & 4 == 0) { 4 } else { 0 };
    let bits = choice | choice_2 | choice_3;
    SignBits(if bits == 7 { u8::MAX } else { bits })
}

fn leq(a: &SignBits, b: &SignBits) -> bool {
    let bits = b.0 & 1;
    let bits_2 = b.0 & 2;
    let choice: u8 = if !(a.0 & 1 == 0 && bits == 0) { 1 } else { 0 };
    let choice_2: u8 = if !(a.0 & 2 == 0 && bits_2 == 0) { 2 } else { 0 };
    let bits_3 = b.0 & 4;
    let choice_3: u8 = if !(a.0 & 4 == 0 && bits_3 == 0) { 4 } else { 0 };
    let bits_4 = choice | choice_2 | choice_3;
    let choice_4 = if bits_4 == 7 { u8::MAX } else { bits_4 };
    let choice_5: u8 = if bits != 0 { 1 } else { 0 };
    let choice_6: u8 = if bits_2 != 0 { 2 } else { 0 };
    let choice_7: u8 = if bits_3 != 0 { 4 } else { 0 };
    let bits_5 = choice_5 | choice_6 | choice_7;
    let choice_8 = if bits_5 == 7 { u8::MAX } else { bits_5 };
    is_bottom(a) || (!is_bottom(b) && choice_4 == choice_8)
}

fn widen(a: &SignBits, b: &SignBits) -> SignBits {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    joined
}
