//! See `scramcheck_fuzz::properties::ksm`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(ksm);
