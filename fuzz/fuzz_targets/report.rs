//! See `scramcheck_fuzz::properties::report`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(report);
