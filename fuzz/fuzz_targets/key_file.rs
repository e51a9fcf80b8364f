//! See `scramcheck_fuzz::properties::key_file`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(key_file);
