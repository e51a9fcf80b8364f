//! See `scramcheck_fuzz::properties::descriptors`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(descriptors);
