//! See `scramcheck_fuzz::properties::pssh`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(pssh);
