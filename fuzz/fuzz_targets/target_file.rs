//! See `scramcheck_fuzz::properties::target_file`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(target_file);
