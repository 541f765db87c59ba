// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// verification: forget
// certificate: sound
// key: 4e2750f4d2077cb45513534982109202
// checksum: e66c96d48aa3d669699a34074ac6f2bb
