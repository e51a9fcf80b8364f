//! The programme map table (ISO/IEC 13818-1, 2.4.4.8).

use super::{
    CaDescriptor, ComponentKind, Descriptor, Pid, ProgramNumber, ScramblingMode, Section,
    SectionError, SectionHeader, StreamType, TableId,
};

/// One elementary stream of a programme.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    /// stream_type.
    pub stream_type: StreamType,
    /// elementary_PID.
    pub pid: Pid,
    /// The descriptors at component level.
    pub descriptors: Vec<Descriptor>,
}

impl Component {
    /// A component with no descriptors.
    pub const fn new(stream_type: StreamType, pid: Pid) -> Self {
        Self { stream_type, pid, descriptors: Vec::new() }
    }

    /// What the component carries, going by its stream type and descriptors.
    pub fn kind(&self) -> ComponentKind {
        self.stream_type.describe(&self.descriptors).0
    }

    /// The name of its coding, such as `H.264`.
    pub fn coding(&self) -> &'static str {
        self.stream_type.describe(&self.descriptors).1
    }
}

/// The PMT of one programme, which is always a single section.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pmt {
    /// The version, and whether it is in force.
    pub header: SectionHeader,
    /// program_number.
    pub number: ProgramNumber,
    /// PCR_PID.
    pub pcr_pid: Pid,
    /// The descriptors at programme level.
    pub descriptors: Vec<Descriptor>,
    /// The elementary streams, in order.
    pub components: Vec<Component>,
}

impl Pmt {
    /// Version 0 of a PMT with no descriptors at programme level.
    pub fn new(number: ProgramNumber, pcr_pid: Pid, components: Vec<Component>) -> Self {
        let header = SectionHeader::default();
        Self { header, number, pcr_pid, descriptors: Vec::new(), components }
    }

    /// Reads a section, and checks its CRC.
    pub fn parse(section: Section<'_>) -> Result<Self, SectionError> {
        let (header, number, mut body) = section.open(TableId::PMT, "PMT")?;
        if header.last != 0 {
            return Err(SectionError::SectionNumber { number: header.number, last: header.last });
        }
        let pcr_pid = body.pid("PCR_PID")?;
        let descriptors = Descriptor::parse_loop(body.counted("program_info_length")?)?;
        let mut components = Vec::new();
        while !body.is_empty() {
            components.push(Component {
                stream_type: StreamType(body.u8("stream_type")?),
                pid: body.pid("elementary_PID")?,
                descriptors: Descriptor::parse_loop(body.counted("ES_info_length")?)?,
            });
        }
        Ok(Self { header, number: ProgramNumber(number), pcr_pid, descriptors, components })
    }

    /// Writes the section. Fails if it would be over 1,024 bytes.
    pub fn to_section(&self) -> Result<Vec<u8>, SectionError> {
        let mut body = Vec::from(self.pcr_pid.to_table_field());
        write_counted(&self.descriptors, &mut body);
        for component in &self.components {
            body.push(component.stream_type.0);
            body.extend(component.pid.to_table_field());
            write_counted(&component.descriptors, &mut body);
        }
        self.header.write(TableId::PMT, self.number.0, &body)
    }

    /// The component on `pid`.
    pub fn component(&self, pid: Pid) -> Option<&Component> {
        self.components.iter().find(|component| component.pid == pid)
    }

    /// The mode of the first scrambling descriptor at programme level.
    pub fn scrambling_mode(&self) -> Option<ScramblingMode> {
        ScramblingMode::all_in(&self.descriptors).next()
    }

    /// The CA descriptors at both levels, the programme's first.
    pub fn ca_descriptors(&self) -> impl Iterator<Item = CaDescriptor> {
        let of_components = self.components.iter().map(|component| &component.descriptors);
        [&self.descriptors].into_iter().chain(of_components).flat_map(|d| CaDescriptor::all_in(d))
    }
}

/// A loop too long for its 12-bit length also makes the section too long, which is refused there.
fn write_counted(descriptors: &[Descriptor], body: &mut Vec<u8>) {
    let bytes = Descriptor::write_loop(descriptors);
    body.extend((0xF000 | bytes.len() as u16).to_be_bytes());
    body.extend(bytes);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::unhex;

    #[test]
    fn reads_and_writes_the_pmt_that_ffmpeg_writes() {
        let bytes =
            unhex("02B01D 0001C10000 E100 F000 1B E100 F000 0F E101 F006 0A04756E6400 087DE877");
        let pmt = Pmt::parse(Section::parse(&bytes).unwrap()).unwrap();
        assert_eq!((pmt.number, pmt.pcr_pid.value()), (ProgramNumber(1), 0x100));
        let audio = pmt.component(Pid::from_field(0x101)).unwrap();
        assert_eq!((audio.kind(), audio.coding()), (ComponentKind::Audio, "AAC"));
        assert_eq!(audio.descriptors[0].body(), b"und\0");
        assert_eq!(pmt.to_section().unwrap(), bytes);
    }

    #[test]
    fn a_loop_that_runs_past_the_section_names_its_length_field() {
        let body = unhex("E100 F000 1B E100 F003 0A00");
        let bytes = SectionHeader::default().write(TableId::PMT, 1, &body).unwrap();
        assert_eq!(
            Pmt::parse(Section::parse(&bytes).unwrap()),
            Err(SectionError::Truncated { field: "ES_info_length", needed: 3, left: 2 })
        );
    }
}
