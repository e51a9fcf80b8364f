//! See `scramcheck_fuzz::properties::packets`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(packets);
