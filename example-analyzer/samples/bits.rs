// Known bits × range, for `u8`, `u64` and `usize`. Try `--compare`.

fn slot(hash: u64) -> u64 {
    let offset = (hash & 0xff) << 3;
    assert!(offset & 7 == 0); // proved
    assert!(hash % 10 < 10); // proved
    hash / (offset | 1) // proved
}

fn flip(digit: u8) {
    if digit <= 50 {
        // The known bits alone would allow 0.
        assert!(digit ^ 63 >= 13); // proved
    }
    assert!(digit.wrapping_add(1) > 0); // possibly failing
}

fn pages(flags: u8) {
    let size = flags & 0xf0;
    if size > 0 {
        // Only the known bits lift the least size from 1 to 16.
        let pages = size / 16; // proved
        assert!(pages > 0); // proved, but not by the direct product
    }
}

fn words() {
    let mut index: usize = 0;
    while index < 16 {
        assert!(index + 3 < 16); // proved
        index += 4;
    }
    assert_eq!(index, 16); // proved
}
