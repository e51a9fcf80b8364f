//! See `scramcheck_fuzz::properties::biss_ecm`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(biss_ecm);
