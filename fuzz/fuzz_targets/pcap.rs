//! See `scramcheck_fuzz::properties::pcap`.

#![cfg_attr(fuzzing, no_main)]

scramcheck_fuzz::main!(pcap);
