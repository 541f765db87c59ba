// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// domain: Extent
// certificate: sound
// key: 43f2cca97fc8ee3f2766373ea1394c48
// checksum: 345fefdeaa68f3b99ab81f6d478495fb

fn top() -> Extent {
    Extent::Anything
}

fn bottom() -> Extent {
    Extent::Nothing
}

fn is_bottom(a: &Extent) -> bool {
    let a_exactly = if let Extent::Exactly(payload) = *a { payload } else { 0 };
    let a_is_exactly = matches!(a, Extent::Exactly(_));
    let a_is_between = matches!(a, Extent::Between(..));
    let choice = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_1 = if let Extent::Between(_, payload) = *a { payload } else { 0 };
        a_between_1
    } else {
        i64::MAX
    };
    let choice_2 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_0 = if let Extent::Between(payload, ..) = *a {
            payload
        } else {
            0
        };
        a_between_0
    } else {
        i64::MIN
    };
    choice < choice_2 || matches!(a, Extent::Nothing)
}

fn constant(x: &i64) -> Extent {
    Extent::Exactly(*x)
}

fn join(a: &Extent, b: &Extent) -> Extent {
    let a_is_bottom = is_bottom(a);
    let b_is_bottom = is_bottom(b);
    if a_is_bottom && b_is_bottom {
        return bottom();
    }
    if a_is_bottom {
        return *b;
    }
    if b_is_bottom {
        return *a;
    }
    let a_exactly = if let Extent::Exactly(payload) = *a { payload } else { 0 };
    let b_exactly = if let Extent::Exactly(payload) = *b { payload } else { 0 };
    let b_is_exactly = matches!(b, Extent::Exactly(_));
    let b_is_between = matches!(b, Extent::Between(..));
    let choice = if b_is_exactly {
        b_exactly
    } else if b_is_between {
        let b_between_0 = if let Extent::Between(payload, ..) = *b {
            payload
        } else {
            0
        };
        b_between_0
    } else {
        i64::MIN
    };
    let a_is_exactly = matches!(a, Extent::Exactly(_));
    let a_is_between = matches!(a, Extent::Between(..));
    let choice_2 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_0 = if let Extent::Between(payload, ..) = *a {
            payload
        } else {
            0
        };
        a_between_0
    } else {
        i64::MIN
    };
    let least = min(choice, choice_2);
    let choice_3 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_1 = if let Extent::Between(_, payload) = *a { payload } else { 0 };
        a_between_1
    } else {
        i64::MAX
    };
    let choice_4 = if b_is_exactly {
        b_exactly
    } else if b_is_between {
        let b_between_1 = if let Extent::Between(_, payload) = *b { payload } else { 0 };
        b_between_1
    } else {
        i64::MAX
    };
    let greatest = max(choice_3, choice_4);
    if least == i64::MIN && greatest == i64::MAX {
        Extent::Anything
    } else {
        Extent::Between(least, greatest)
    }
}

fn meet(a: &Extent, b: &Extent) -> Extent {
    let least = bottom();
    if is_bottom(a) || is_bottom(b) {
        return least;
    }
    let a_exactly = if let Extent::Exactly(payload) = *a { payload } else { 0 };
    let b_exactly = if let Extent::Exactly(payload) = *b { payload } else { 0 };
    let b_is_exactly = matches!(b, Extent::Exactly(_));
    let b_is_between = matches!(b, Extent::Between(..));
    let choice = if b_is_exactly {
        b_exactly
    } else if b_is_between {
        let b_between_0 = if let Extent::Between(payload, ..) = *b {
            payload
        } else {
            0
        };
        b_between_0
    } else {
        i64::MIN
    };
    let a_is_exactly = matches!(a, Extent::Exactly(_));
    let a_is_between = matches!(a, Extent::Between(..));
    let choice_2 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_0 = if let Extent::Between(payload, ..) = *a {
            payload
        } else {
            0
        };
        a_between_0
    } else {
        i64::MIN
    };
    let greatest = max(choice, choice_2);
    let choice_3 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_1 = if let Extent::Between(_, payload) = *a { payload } else { 0 };
        a_between_1
    } else {
        i64::MAX
    };
    let choice_4 = if b_is_exactly {
        b_exactly
    } else if b_is_between {
        let b_between_1 = if let Extent::Between(_, payload) = *b { payload } else { 0 };
        b_between_1
    } else {
        i64::MAX
    };
    let least_2 = min(choice_3, choice_4);
    let is_below = greatest <= least_2;
    let greatest_2 = max(choice_2, choice);
    let is_below_2 = greatest_2 < least_2;
    let is_below_3 = least_2 < greatest;
    let all_hold = is_below && is_below_2
        && (is_below_3 || (is_below_2 || greatest_2 == 0));
    let all_hold_2 = all_hold && (is_below && (is_below_2 && greatest_2 == i64::MIN))
        && (is_below && (is_below_2 && least_2 == i64::MAX));
    let choice_5 = if all_hold_2 {
        Extent::Anything
    } else if is_below_3 {
        Extent::Nothing
    } else if least_2 <= greatest_2 {
        Extent::Exactly(greatest_2)
    } else {
        Extent::Between(
            if is_below_2 { greatest_2 } else { 0 },
            if is_below_2 { least_2 } else { 0 },
        )
    };
    if is_bottom(&choice_5) {
        return least;
    }
    choice_5
}

fn leq(a: &Extent, b: &Extent) -> bool {
    let a_exactly = if let Extent::Exactly(payload) = *a { payload } else { 0 };
    let b_exactly = if let Extent::Exactly(payload) = *b { payload } else { 0 };
    let b_is_exactly = matches!(b, Extent::Exactly(_));
    let b_is_between = matches!(b, Extent::Between(..));
    let choice = if b_is_exactly {
        b_exactly
    } else if b_is_between {
        let b_between_0 = if let Extent::Between(payload, ..) = *b {
            payload
        } else {
            0
        };
        b_between_0
    } else {
        i64::MIN
    };
    let a_is_exactly = matches!(a, Extent::Exactly(_));
    let a_is_between = matches!(a, Extent::Between(..));
    let choice_2 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_0 = if let Extent::Between(payload, ..) = *a {
            payload
        } else {
            0
        };
        a_between_0
    } else {
        i64::MIN
    };
    let least = min(choice, choice_2);
    let choice_3 = if a_is_exactly {
        a_exactly
    } else if a_is_between {
        let a_between_1 = if let Extent::Between(_, payload) = *a { payload } else { 0 };
        a_between_1
    } else {
        i64::MAX
    };
    let choice_4 = if b_is_exactly {
        b_exactly
    } else if b_is_between {
        let b_between_1 = if let Extent::Between(_, payload) = *b { payload } else { 0 };
        b_between_1
    } else {
        i64::MAX
    };
    let greatest = max(choice_3, choice_4);
    let all_hold = least == i64::MIN && greatest == i64::MAX;
    let choice_5: i64 = if all_hold { 3 } else { 2 };
    let all_hold_2 = choice == i64::MIN && choice_4 == i64::MAX;
    let choice_6: i64 = if all_hold_2 { 3 } else { 2 };
    let choice_7 = if all_hold { 0 } else { least };
    let choice_8 = if all_hold_2 { 0 } else { choice };
    let choice_9 = if all_hold { 0 } else { greatest };
    let choice_10 = if all_hold_2 { 0 } else { choice_4 };
    let all_hold_3 = !is_bottom(b)
        && (choice_5 == choice_6 && choice_7 == choice_8 && choice_9 == choice_10);
    is_bottom(a) || all_hold_3
}

fn widen(a: &Extent, b: &Extent) -> Extent {
    if leq(b, a) {
        return *a;
    }
    if is_bottom(a) {
        return *b;
    }
    let joined = join(a, b);
    let joined_exactly = if let Extent::Exactly(payload) = joined { payload } else { 0 };
    let joined_between_0 = if let Extent::Between(payload, ..) = joined {
        payload
    } else {
        0
    };
    let joined_between_1 = if let Extent::Between(_, payload) = joined {
        payload
    } else {
        0
    };
    let old = join(a, a);
    let old_exactly = if let Extent::Exactly(payload) = old { payload } else { 0 };
    let old_between_0 = if let Extent::Between(payload, ..) = old { payload } else { 0 };
    let old_between_1 = if let Extent::Between(_, payload) = old { payload } else { 0 };
    let joined_is_exactly = matches!(joined, Extent::Exactly(_));
    let old_is_exactly = matches!(old, Extent::Exactly(_));
    let joined_matches = matches!(
        (joined, old), (Extent::Nothing, Extent::Nothing) | (Extent::Exactly(_),
        Extent::Exactly(_)) | (Extent::Between(..), Extent::Between(..)) |
        (Extent::Anything, Extent::Anything)
    );
    let is_equal = old_between_0 == joined_between_0;
    let is_equal_2 = old_between_1 == joined_between_1;
    let all_hold = joined_matches && old_exactly == joined_exactly && is_equal
        && is_equal_2;
    let exactly_0_moved = joined_is_exactly && !(old_is_exactly && all_hold);
    if joined_is_exactly && exactly_0_moved {
        Extent::Anything
    } else {
        match joined {
            Extent::Nothing => Extent::Nothing,
            Extent::Exactly(_) => Extent::Exactly(joined_exactly),
            Extent::Between(..) => {
                let old_is_between = matches!(old, Extent::Between(..));
                let choice = if old_is_between {
                    is_equal
                } else {
                    let any_holds = (old_is_exactly && old_exactly == joined_between_0)
                        || (old_is_between && is_equal);
                    any_holds || (old_is_between && old_between_1 == joined_between_0)
                };
                let choice_2 = if old_is_between {
                    is_equal_2
                } else {
                    let any_holds_2 = (old_is_exactly && old_exactly == joined_between_1)
                        || (old_is_between && old_between_0 == joined_between_1);
                    any_holds_2 || (old_is_between && is_equal_2)
                };
                Extent::Between(
                    if !choice { i64::MIN } else { joined_between_0 },
                    if !choice_2 { i64::MAX } else { joined_between_1 },
                )
            }
            Extent::Anything => Extent::Anything,
        }
    }
}
