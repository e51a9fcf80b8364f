//! The one checked reader behind every section and descriptor parser.

use super::{Pid, SectionError};

/// Reads fields from the front of a slice. Each read names its field, for the error.
#[derive(Debug)]
pub(crate) struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn rest(self) -> &'a [u8] {
        self.0
    }

    pub(crate) fn take(
        &mut self,
        needed: usize,
        field: &'static str,
    ) -> Result<&'a [u8], SectionError> {
        let left = self.0.len();
        self.0.split_off(..needed).ok_or(SectionError::Truncated { field, needed, left })
    }

    pub(crate) fn array<const N: usize>(
        &mut self,
        field: &'static str,
    ) -> Result<[u8; N], SectionError> {
        self.take(N, field).map(|bytes| std::array::from_fn(|at| bytes[at]))
    }

    pub(crate) fn u8(&mut self, field: &'static str) -> Result<u8, SectionError> {
        Ok(self.take(1, field)?[0])
    }

    pub(crate) fn u16(&mut self, field: &'static str) -> Result<u16, SectionError> {
        let bytes = self.take(2, field)?;
        Ok(u16::from_be_bytes([bytes[0], bytes[1]]))
    }

    pub(crate) fn pid(&mut self, field: &'static str) -> Result<Pid, SectionError> {
        self.u16(field).map(Pid::from_field)
    }

    /// Reads a 12-bit length, and the bytes that it covers.
    pub(crate) fn counted(&mut self, field: &'static str) -> Result<&'a [u8], SectionError> {
        let length = self.u16(field)? & 0x0FFF;
        self.take(usize::from(length), field)
    }
}
