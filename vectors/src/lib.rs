//! Test vectors and the requirement catalogue.

#![forbid(unsafe_code)]
