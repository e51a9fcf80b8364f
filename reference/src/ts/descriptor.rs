//! Descriptors: any, kept as bytes, and the two that concern scrambling.

use std::fmt;

use super::cursor::Cursor;
use super::section::at_most;
use super::{Pid, SectionError};

/// Says what a descriptor describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DescriptorTag(pub u8);

impl DescriptorTag {
    /// CA_descriptor (ISO/IEC 13818-1, 2.6.16).
    pub const CA: Self = Self(0x09);
    /// scrambling_descriptor (ETSI TS 100 289, clause 8).
    pub const SCRAMBLING: Self = Self(0x65);
}

/// One descriptor. Those that we do not know pass through unchanged.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Descriptor {
    tag: DescriptorTag,
    body: Vec<u8>,
}

impl Descriptor {
    /// Refuses a body of over 255 bytes.
    pub fn new(tag: DescriptorTag, body: &[u8]) -> Result<Self, SectionError> {
        at_most(usize::from(u8::MAX), "the descriptor", body.len())?;
        Ok(Self { tag, body: body.to_vec() })
    }

    /// descriptor_tag.
    pub fn tag(&self) -> DescriptorTag {
        self.tag
    }

    /// All that follows descriptor_length.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// Reads a loop of descriptors that fills `bytes`.
    pub fn parse_loop(bytes: &[u8]) -> Result<Vec<Self>, SectionError> {
        let mut cursor = Cursor::new(bytes);
        let mut descriptors = Vec::new();
        while !cursor.is_empty() {
            let tag = DescriptorTag(cursor.u8("descriptor_tag")?);
            let length = usize::from(cursor.u8("descriptor_length")?);
            descriptors.push(Self { tag, body: cursor.take(length, "descriptor_length")?.into() });
        }
        Ok(descriptors)
    }

    /// The descriptor with its tag and length.
    pub fn to_bytes(&self) -> Vec<u8> {
        [&[self.tag.0, self.body.len() as u8], self.body()].concat()
    }

    pub(crate) fn write_loop(descriptors: &[Self]) -> Vec<u8> {
        descriptors.iter().flat_map(Self::to_bytes).collect()
    }

    fn open(&self, tag: DescriptorTag, name: &'static str) -> Result<Cursor<'_>, SectionError> {
        if self.tag != tag {
            return Err(SectionError::DescriptorTag { descriptor: name, found: self.tag.0 });
        }
        Ok(Cursor::new(&self.body))
    }
}

/// Names a conditional access system (ETSI TS 101 162).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CaSystemId(pub u16);

impl fmt::Display for CaSystemId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{:04X}", self.0)
    }
}

/// Says where a CA system's ECMs are (in a PMT) or its EMMs (in the CAT).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CaDescriptor {
    /// CA_system_ID.
    pub system: CaSystemId,
    /// CA_PID. [`Pid::NULL`] means that there are no messages.
    pub pid: Pid,
    private_data: Vec<u8>,
}

impl CaDescriptor {
    const MAX_PRIVATE_DATA: usize = 251;

    /// A descriptor with no private data.
    pub const fn new(system: CaSystemId, pid: Pid) -> Self {
        Self { system, pid, private_data: Vec::new() }
    }

    /// Refuses private data that would not fit in a descriptor.
    pub fn with_private_data(self, data: &[u8]) -> Result<Self, SectionError> {
        at_most(Self::MAX_PRIVATE_DATA, "the CA_descriptor's private data", data.len())?;
        Ok(Self { private_data: data.to_vec(), ..self })
    }

    /// The bytes that follow CA_PID.
    pub fn private_data(&self) -> &[u8] {
        &self.private_data
    }

    /// Reads one descriptor.
    pub fn parse(descriptor: &Descriptor) -> Result<Self, SectionError> {
        let mut cursor = descriptor.open(DescriptorTag::CA, "CA_descriptor")?;
        let system = CaSystemId(cursor.u16("CA_system_ID")?);
        Ok(Self { system, pid: cursor.pid("CA_PID")?, private_data: cursor.rest().to_vec() })
    }

    /// The well-formed CA descriptors of a loop.
    pub fn all_in(descriptors: &[Descriptor]) -> impl Iterator<Item = Self> {
        descriptors.iter().filter_map(|descriptor| Self::parse(descriptor).ok())
    }

    /// Writes the descriptor.
    pub fn to_descriptor(&self) -> Descriptor {
        let fields = [self.system.0.to_be_bytes(), self.pid.to_table_field()];
        let body = [fields.as_flattened(), &self.private_data].concat();
        Descriptor { tag: DescriptorTag::CA, body }
    }
}

/// The one field of the scrambling descriptor (ETSI TS 100 289, table 6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ScramblingMode(pub u8);

impl ScramblingMode {
    /// DVB-CSA version 1: what DVB assumes without the descriptor.
    pub const CSA1: Self = Self(0x01);
    /// DVB-CSA version 2.
    pub const CSA2: Self = Self(0x02);
    /// DVB-CSA version 3, standard mode.
    pub const CSA3: Self = Self(0x03);
    /// DVB-CSA version 3, minimally enhanced.
    pub const CSA3_MINIMALLY_ENHANCED: Self = Self(0x04);
    /// DVB-CSA version 3, fully enhanced.
    pub const CSA3_FULLY_ENHANCED: Self = Self(0x05);
    /// DVB-CISSA version 1. Reserved in V1.1.1, and assigned in later editions.
    pub const CISSA: Self = Self(0x10);
    /// ATIS IDSA: what ATIS assumes without the descriptor.
    pub const IDSA: Self = Self(0x70);

    /// The name of an assigned mode.
    pub const fn name(self) -> Option<&'static str> {
        Some(match self {
            Self::CSA1 => "DVB-CSA1",
            Self::CSA2 => "DVB-CSA2",
            Self::CSA3 => "DVB-CSA3",
            Self::CSA3_MINIMALLY_ENHANCED => "DVB-CSA3, minimally enhanced",
            Self::CSA3_FULLY_ENHANCED => "DVB-CSA3, fully enhanced",
            Self::CISSA => "DVB-CISSA",
            Self::IDSA => "ATIS IDSA",
            _ => return None,
        })
    }

    /// Whether this is one of the three modes of CSA version 3.
    pub const fn is_csa3(self) -> bool {
        matches!(self.0, 0x03..=0x05)
    }

    /// Whether the standard leaves this value to its users.
    pub const fn is_user_defined(self) -> bool {
        matches!(self.0, 0x80..=0xFE)
    }

    /// Whether DVB or ATIS keeps this value for future use.
    pub const fn is_reserved(self) -> bool {
        self.name().is_none() && !self.is_user_defined()
    }

    /// Reads a scrambling descriptor, which has exactly one byte.
    pub fn parse(descriptor: &Descriptor) -> Result<Self, SectionError> {
        let mut cursor = descriptor.open(DescriptorTag::SCRAMBLING, "scrambling_descriptor")?;
        at_most(1, "the scrambling_descriptor", descriptor.body.len())?;
        cursor.u8("scrambling_mode").map(Self)
    }

    /// The modes of the well-formed scrambling descriptors of a loop.
    pub fn all_in(descriptors: &[Descriptor]) -> impl Iterator<Item = Self> {
        descriptors.iter().filter_map(|descriptor| Self::parse(descriptor).ok())
    }

    /// Writes the scrambling descriptor.
    pub fn to_descriptor(self) -> Descriptor {
        Descriptor { tag: DescriptorTag::SCRAMBLING, body: vec![self.0] }
    }
}

impl fmt::Display for ScramblingMode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let other = if self.is_user_defined() { "user defined" } else { "reserved" };
        write!(f, "0x{:02X} ({})", self.0, self.name().unwrap_or(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    fn one(text: &str) -> Descriptor {
        Descriptor::parse_loop(&unhex(text)).unwrap().remove(0)
    }

    #[test]
    fn the_ca_descriptor_keeps_its_private_data() {
        let descriptor = one("09 06 2601 E123 ABCD");
        let ca = CaDescriptor::parse(&descriptor).unwrap();
        assert_eq!((ca.system, ca.pid.value()), (CaSystemId(0x2601), 0x123));
        assert_eq!(ca.private_data(), [0xAB, 0xCD]);
        assert_eq!(ca.to_descriptor(), descriptor);
    }

    #[test]
    fn idsa_is_signalled_as_65_01_70() {
        assert_eq!(ScramblingMode::IDSA.to_descriptor().to_bytes(), [0x65, 0x01, 0x70]);
        assert_eq!(ScramblingMode::parse(&one("65 01 70")), Ok(ScramblingMode::IDSA));
    }

    #[test]
    fn malformed_descriptors_are_refused() {
        assert!(Descriptor::parse_loop(&unhex("09 04 2600")).is_err());
        assert!(CaDescriptor::parse(&one("09 03 2600 FF")).is_err());
        assert!(CaDescriptor::parse(&one("0A 04 2600 FFFF")).is_err());
        assert!(ScramblingMode::parse(&one("65 00")).is_err());
        assert!(ScramblingMode::parse(&one("65 02 7000")).is_err());
    }

    #[test]
    fn every_range_of_the_mode_is_told() {
        let told =
            [0x00, 0x05, 0x06, 0x71, 0x80, 0xFE, 0xFF].map(|m| ScramblingMode(m).is_reserved());
        assert_eq!(told, [true, false, true, true, false, false, true]);
    }
}
