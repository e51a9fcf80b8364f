//! See `scramcheck_fuzz::properties::check_ts`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(check_ts);
