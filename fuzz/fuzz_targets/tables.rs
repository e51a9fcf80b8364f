//! See `scramcheck_fuzz::properties::tables`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(tables);
