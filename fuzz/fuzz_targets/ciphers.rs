//! See `scramcheck_fuzz::properties::ciphers`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(ciphers);
