//! See `scramcheck_fuzz::properties::check_mpd`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(check_mpd);
