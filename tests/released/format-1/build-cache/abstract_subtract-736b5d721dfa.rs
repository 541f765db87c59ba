// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: abstract_subtract
// certificate: sound, ideal
// key: 736b5d721dfa03567f3173e6b378ba92
// checksum: cc9c96c597919579f4d680bd44ae1494

fn is_bottom(a: &Signs) -> bool {
    let any_holds = a.0 & 1 != 0 || a.0 & 2 != 0 || a.0 & 4 != 0;
    !any_holds
}

fn abstract_subtract(x: &Signs, y: &Signs) -> Signs {
    if is_bottom(x) || is_bottom(y) {
        return Signs(0);
    }
    let is_equal = x.0 & 1 == 0;
    let is_equal_2 = y.0 & 4 == 0;
    let is_equal_3 = y.0 & 2 == 0;
    let is_equal_4 = x.0 & 4 == 0;
    let is_equal_5 = x.0 & 2 == 0;
    let is_equal_6 = y.0 & 1 == 0;
    let any_holds = (is_equal && is_equal_3 && is_equal_4)
        || (is_equal_5 && is_equal_6 && is_equal_4);
    let any_holds_2 = any_holds || (is_equal_2 && is_equal && is_equal_5)
        || (is_equal_6 && is_equal_5 && is_equal_2);
    let all_hold = is_equal_4 && is_equal_6;
    let any_holds_3 = any_holds_2 || (is_equal_3 && is_equal && is_equal_2)
        || (all_hold && is_equal_3);
    let choice: u8 = if !(is_equal && is_equal_2) { 1 } else { 0 };
    let choice_2: u8 = if !any_holds_3 { 2 } else { 0 };
    let choice_3: u8 = if !all_hold { 4 } else { 0 };
    Signs(choice | choice_2 | choice_3)
}
