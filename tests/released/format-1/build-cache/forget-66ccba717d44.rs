// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// verification: forget
// certificate: sound
// key: 66ccba717d4472ee3f869fb395851c3c
// checksum: 7bf81d5f4e4d9e2d10ee7d2890e39aa2
