use amurth2::is_match;

fn main() {
    let _ = is_match!(r"[0-9", "1");
    let _ = is_match!(r"\bword\b", "word");
}
