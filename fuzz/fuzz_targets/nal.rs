//! See `scramcheck_fuzz::properties::nal`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(nal);
