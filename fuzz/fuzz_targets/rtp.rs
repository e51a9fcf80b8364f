//! See `scramcheck_fuzz::properties::rtp`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(rtp);
