// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: chars_of_path
// certificate: sound
// key: fa3bf4fc588f269e5f1cb554191d94a2
// checksum: 2130c283da80e92d750dbffbaa0316fc

fn chars_of_path(folder: &Chars, file: &Chars) -> Chars {
    let [folder_rest] = chars_classes(folder);
    let [file_rest] = chars_classes(file);
    let gives_rest = folder_rest && file_rest;
    let classes = [gives_rest];
    if !classes.contains(&true) {
        return Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        };
    }
    on_lengths(folder, file)
}

// Whether `a` can have a member in each class: rest.
fn chars_classes(a: &Chars) -> [bool; 1] {
    let any_holds = a.hi < a.lo || a.hi < 0 || (a.lo > 0 && a.lo == Wide::PosInf);
    [!any_holds]
}

// What the lengths say of the result.
fn on_lengths(folder: &Chars, file: &Chars) -> Chars {
    let lo_is_above = folder.lo > 0;
    let any_holds = folder.hi < folder.lo || folder.hi < 0
        || (lo_is_above && folder.lo == Wide::PosInf);
    let lo_is_above_2 = file.lo > 0;
    let any_holds_2 = file.hi < file.lo || file.hi < 0
        || (lo_is_above_2 && file.lo == Wide::PosInf);
    if any_holds || any_holds_2 {
        Chars {
            lo: Wide::PosInf,
            hi: Wide::NegInf,
        }
    } else {
        let lo = if lo_is_above_2 { file.lo } else { Wide::NegInf };
        let lo_2 = if lo_is_above { folder.lo } else { Wide::NegInf };
        let lo_sum = lo_2 + 1;
        Chars {
            lo: fit(
                max(max(max(lo + lo_sum, lo_sum), lo + 1), Wide::from(1)),
                Wide::NegInf,
            ),
            hi: fit(file.hi + (folder.hi + 1), Wide::PosInf),
        }
    }
}
