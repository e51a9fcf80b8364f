//! See `scramcheck_fuzz::properties::rsa_key`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(rsa_key);
