// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// transformer: bytes_of_path
// certificate: sound
// key: 65f4ddf1508d6a03f7d70b46464a0002
// checksum: f06f6bd286bf02f05a9a6826a9425585

fn bytes_of_path(folder: &Bytes, file: &Bytes) -> Bytes {
    let [folder_rest] = bytes_classes(folder);
    let [file_rest] = bytes_classes(file);
    let gives_rest = folder_rest && file_rest;
    let classes = [gives_rest];
    if !classes.contains(&true) {
        return Bytes {
            least: usize::MAX,
            most: 0,
        };
    }
    on_lengths(folder, file)
}

// Whether `a` can have a member in each class: rest.
fn bytes_classes(a: &Bytes) -> [bool; 1] {
    [a.least <= a.most]
}

// What the lengths say of the result.
fn on_lengths(folder: &Bytes, file: &Bytes) -> Bytes {
    let bytes = Bytes {
        least: usize::MAX,
        most: 0,
    };
    if folder.most < folder.least || file.most < file.least {
        bytes
    } else {
        let least_sum = file.least as i128 + (folder.least as i128 + 1);
        if least_sum > i128::from(u64::MAX) {
            bytes
        } else {
            let most_least = min(
                file.most as i128 + (folder.most as i128 + 1),
                i128::from(u64::MAX),
            );
            Bytes {
                least: min(least_sum, i128::from(u64::MAX)) as usize,
                most: most_least as usize,
            }
        }
    }
}
