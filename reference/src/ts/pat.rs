//! The programme association table (ISO/IEC 13818-1, 2.4.4.3).

use super::{Pid, ProgramNumber, Section, SectionError, SectionHeader, TableId};

/// One programme, and where its PMT is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PatEntry {
    /// program_number.
    pub number: ProgramNumber,
    /// The PID of its PMT.
    pub pid: Pid,
}

/// One section of the PAT.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pat {
    /// Version and section numbers.
    pub header: SectionHeader,
    /// transport_stream_id.
    pub transport_stream_id: u16,
    /// The entries, in order, with that of the network PID if there is one.
    pub entries: Vec<PatEntry>,
}

impl Pat {
    /// Reads a section, and checks its CRC.
    pub fn parse(section: Section<'_>) -> Result<Self, SectionError> {
        let (header, transport_stream_id, mut body) = section.open(TableId::PAT, "PAT")?;
        let mut entries = Vec::new();
        while !body.is_empty() {
            let number = ProgramNumber(body.u16("program_number")?);
            entries.push(PatEntry { number, pid: body.pid("program_map_PID")? });
        }
        Ok(Self { header, transport_stream_id, entries })
    }

    /// Writes the section.
    pub fn to_section(&self) -> Result<Vec<u8>, SectionError> {
        let fields = |entry: &PatEntry| [entry.number.0.to_be_bytes(), entry.pid.to_table_field()];
        let body: Vec<u8> = self.entries.iter().flat_map(fields).flatten().collect();
        self.header.write(TableId::PAT, self.transport_stream_id, &body)
    }

    /// The entries that are programmes.
    pub fn programs(&self) -> impl Iterator<Item = PatEntry> {
        self.entries.iter().copied().filter(|entry| entry.number != ProgramNumber::NETWORK)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    #[test]
    fn reads_and_writes_the_pat_that_ffmpeg_writes() {
        let bytes = unhex("00B00D 0001C10000 0001F000 2AB104B2");
        let entries = vec![PatEntry { number: ProgramNumber(1), pid: Pid::from_field(0x1000) }];
        let pat = Pat { transport_stream_id: 1, entries, ..Pat::default() };
        assert_eq!(pat.to_section().unwrap(), bytes);
        assert_eq!(Pat::parse(Section::parse(&bytes).unwrap()), Ok(pat));
    }
}
