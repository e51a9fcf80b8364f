//! See `scramcheck_fuzz::properties::check_mp4`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(check_mp4);
