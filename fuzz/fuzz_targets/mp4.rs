//! See `scramcheck_fuzz::properties::mp4`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(mp4);
