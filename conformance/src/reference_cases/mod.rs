//! Vectors of encodings and key mappings, judged against the reference library.
