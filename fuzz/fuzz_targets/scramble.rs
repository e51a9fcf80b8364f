//! See `scramcheck_fuzz::properties::scramble`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(scramble);
