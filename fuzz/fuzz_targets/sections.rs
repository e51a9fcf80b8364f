//! See `scramcheck_fuzz::properties::sections`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(sections);
