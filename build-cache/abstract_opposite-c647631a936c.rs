// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_opposite
// certificate: sound, ideal
// key: c647631a936c116bd4e5199da1ee2877
// checksum: 95e2acbe7497a47941dc9a838b9db475

fn is_bottom(a: &SignBits) -> bool {
    let any_holds = a.0 & 1 != 0 || a.0 & 2 != 0 || a.0 & 4 != 0;
    !any_holds
}

fn abstract_opposite(x: &SignBits) -> SignBits {
    if is_bottom(x) {
        return SignBits(0);
    }
    let choice: u8 = if x.0 & 4 != 0 { 1 } else { 0 };
    let choice_2: u8 = if x.0 & 2 != 0 { 2 } else { 0 };
    let choice_3: u8 = if x.0 & 1 != 0 { 4 } else { 0 };
    SignBits(choice | choice_2 | choice_3)
}
