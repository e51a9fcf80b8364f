//! See `scramcheck_fuzz::properties::biss_ca_messages`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(biss_ca_messages);
