//! See `scramcheck_fuzz::properties::pes`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(pes);
