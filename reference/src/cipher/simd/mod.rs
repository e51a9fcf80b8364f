//! The x86-64 vector instructions of the batch paths, and all of the project's `unsafe` code.
//!
//! An intrinsic may run only on a processor that has it. So each file here offers one type, which
//! can be had only by asking the processor, and whose methods are the only way to its intrinsics.

#![expect(unsafe_code, reason = "SIMD intrinsics, behind detection at run time")]

mod aes;
mod csa;

pub(super) use self::aes::Vaes;
pub(super) use self::csa::Features;
