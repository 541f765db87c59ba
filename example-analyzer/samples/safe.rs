// The paper's SAFE product: up to three strings × numeric or other. Try `--compare`.

fn port(choice: i64) {
    let padded = " 123  ";
    let port = match choice {
        0 => "80",
        1 => "443",
        2 => "8080",
        // Only the set knows that this is numeric, and the set is lost where four strings join.
        _ => padded.trim(),
    };
    assert!(port != "none"); // proved, but not by the direct product
    assert!(port != "22"); // possibly failing
}
