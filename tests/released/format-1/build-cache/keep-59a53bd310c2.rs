// amurth2 cache entry, format 1
// Written by `#[reduced_transformer]`. An edited entry is not used.
// verification: keep
// certificate: sound, ideal
// key: 59a53bd310c2bcb5bba95ec3a6b64aa0
// checksum: 0a04d99421b3c9d5b3fe8589825cfb29
