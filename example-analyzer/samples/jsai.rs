// The paper's JSAI product: a constant × numeric, special or other. Try `--domain jsai --compare`.

fn property(is_first: bool) {
    let padded = " 1 ";
    // Only the constant knows that this is numeric, and it is lost where two strings join.
    let key = if is_first { "0" } else { padded.trim() };
    assert!(key != "length"); // proved, but not by the direct product
    assert!(key != "2"); // possibly failing
}
