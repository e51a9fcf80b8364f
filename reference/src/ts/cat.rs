//! The conditional access table (ISO/IEC 13818-1, 2.4.4.6).

use super::{Descriptor, Section, SectionError, SectionHeader, TableId};

/// One section of the CAT. The default is the empty table that BISS asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cat {
    /// Version and section numbers.
    pub header: SectionHeader,
    /// A CA descriptor for each stream of EMMs.
    pub descriptors: Vec<Descriptor>,
}

impl Cat {
    /// The CAT has reserved bits where other tables have table_id_extension.
    const RESERVED_EXTENSION: u16 = 0xFFFF;

    /// Reads a section, and checks its CRC.
    pub fn parse(section: Section<'_>) -> Result<Self, SectionError> {
        let (header, _, body) = section.open(TableId::CAT, "CAT")?;
        Ok(Self { header, descriptors: Descriptor::parse_loop(body.rest())? })
    }

    /// Writes the section.
    pub fn to_section(&self) -> Result<Vec<u8>, SectionError> {
        let body = Descriptor::write_loop(&self.descriptors);
        self.header.write(TableId::CAT, Self::RESERVED_EXTENSION, &body)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    #[test]
    fn reads_and_writes_the_empty_cat_that_tsduck_writes() {
        let bytes = unhex("01B009 FFFFC10000 D66DA242");
        assert_eq!(Cat::default().to_section().unwrap(), bytes);
        assert_eq!(Cat::parse(Section::parse(&bytes).unwrap()), Ok(Cat::default()));
    }
}
