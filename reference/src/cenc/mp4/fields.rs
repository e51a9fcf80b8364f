//! Reading and writing the big-endian fields of a box.

use std::fmt::Display;

use super::FourCc;
use crate::cenc::error::{Error, Flaw, Result};

/// A checked cursor, whose errors name the box and the field.
#[derive(Clone, Debug)]
pub(crate) struct Fields<'a> {
    rest: &'a [u8],
    kind: FourCc,
    offset: u64,
}

impl<'a> Fields<'a> {
    /// Reads `bytes`, and blames the `kind` box at `offset` for what is wrong with them.
    pub(crate) fn new(bytes: &'a [u8], kind: FourCc, offset: u64) -> Self {
        Self { rest: bytes, kind, offset }
    }

    pub(crate) fn malformed(&self, problem: impl Display) -> Error {
        self.flawed(Flaw::Content, problem)
    }

    pub(super) fn flawed(&self, flaw: Flaw, problem: impl Display) -> Error {
        Error::Malformed {
            kind: self.kind,
            offset: self.offset,
            flaw,
            problem: problem.to_string(),
        }
    }

    pub(crate) fn rest(&self) -> &'a [u8] {
        self.rest
    }

    pub(crate) fn bytes(&mut self, len: usize, name: &str) -> Result<&'a [u8]> {
        self.rest.split_off(..len).ok_or_else(|| {
            let left = self.rest.len();
            self.flawed(
                Flaw::TooShort,
                format_args!("{name} needs {len} bytes, and {left} are left"),
            )
        })
    }

    /// A cursor over the next `len` bytes alone.
    pub(crate) fn part(&mut self, len: usize, name: &str) -> Result<Self> {
        Ok(Self { rest: self.bytes(len, name)?, ..*self })
    }

    pub(crate) fn array<const N: usize>(&mut self, name: &str) -> Result<[u8; N]> {
        let mut array = [0; N];
        array.copy_from_slice(self.bytes(N, name)?);
        Ok(array)
    }

    pub(crate) fn u8(&mut self, name: &str) -> Result<u8> {
        self.array(name).map(u8::from_be_bytes)
    }

    pub(crate) fn u16(&mut self, name: &str) -> Result<u16> {
        self.array(name).map(u16::from_be_bytes)
    }

    pub(crate) fn u32(&mut self, name: &str) -> Result<u32> {
        self.array(name).map(u32::from_be_bytes)
    }

    pub(crate) fn u64(&mut self, name: &str) -> Result<u64> {
        self.array(name).map(u64::from_be_bytes)
    }

    /// A field of 32 bits in version 0 of its box, and of 64 in version 1.
    pub(crate) fn versioned(&mut self, version: u8, name: &str) -> Result<u64> {
        if version == 0 { self.u32(name).map(u64::from) } else { self.u64(name) }
    }

    pub(crate) fn u32_if(&mut self, present: bool, name: &str) -> Result<Option<u32>> {
        present.then(|| self.u32(name)).transpose()
    }

    pub(crate) fn four_cc(&mut self, name: &str) -> Result<FourCc> {
        self.array(name).map(FourCc)
    }

    /// The version and flags of a full box whose syntax is known up to version `newest`.
    pub(crate) fn version_and_flags(&mut self, newest: u8) -> Result<(u8, u32)> {
        let [version, flags @ ..] = self.array::<4>("the version")?;
        if version > newest {
            return Err(self.malformed(format_args!("version {version} is unknown")));
        }
        Ok((version, uint(&flags) as u32))
    }

    /// `count` rows of `row_len` bytes. Nothing is allocated, so the count needs no other check.
    pub(crate) fn rows(&mut self, count: u32, row_len: usize, name: &str) -> Result<&'a [u8]> {
        self.bytes((count as usize).saturating_mul(row_len), name)
    }

    /// A 32-bit count, and that many rows of `N` bytes.
    pub(crate) fn table<const N: usize>(&mut self, name: &str) -> Result<&'a [[u8; N]]> {
        let count = self.u32("the entry count")?;
        Ok(self.rows(count, N, name)?.as_chunks().0)
    }

    pub(crate) fn finish(self) -> Result<()> {
        match self.rest.len() {
            0 => Ok(()),
            extra => {
                Err(self.flawed(Flaw::TooLong, format_args!("{extra} bytes follow the last field")))
            }
        }
    }
}

/// The big-endian number in up to eight bytes.
pub(crate) fn uint(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// The 32-bit field number `index` of a table row.
pub(super) fn word(row: &[u8], index: usize) -> u32 {
    uint(&row[4 * index..][..4]) as u32
}

/// Appends big-endian fields.
pub(crate) trait Put {
    fn put(&mut self, bytes: &[u8]) -> &mut Self;

    fn put_u16(&mut self, value: u16) -> &mut Self {
        self.put(&value.to_be_bytes())
    }

    fn put_u32(&mut self, value: u32) -> &mut Self {
        self.put(&value.to_be_bytes())
    }

    fn put_u64(&mut self, value: u64) -> &mut Self {
        self.put(&value.to_be_bytes())
    }
}

impl Put for Vec<u8> {
    fn put(&mut self, bytes: &[u8]) -> &mut Self {
        self.extend_from_slice(bytes);
        self
    }
}
