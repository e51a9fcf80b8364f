//! The services of a programme, and the tables that announce them.

use scramcheck_reference::ts::{
    Component, Pat, PatEntry, Pid, Pmt, ProgramNumber, SectionHeader, StreamType, TableId,
};

use super::Programme;

const TRANSPORT_STREAM_ID: u16 = 1;
/// ETSI TS 101 162 keeps 0xFF00 and up for temporary private use.
const NETWORK_ID: u16 = 0xFF01;
const PROVIDER: &[u8] = b"scramcheck";

/// A service with a video and two audio components.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Service(u16);

impl Service {
    /// The service that a target is told to work on.
    pub(crate) const FIRST: Self = Self(1);
    pub(crate) const SECOND: Self = Self(2);

    pub(crate) fn number(self) -> ProgramNumber {
        ProgramNumber(self.0)
    }

    pub(crate) fn pmt_pid(self) -> Pid {
        Pid::from_field(0x0FFF + self.0)
    }

    /// The video, which carries the PCR too.
    pub(crate) fn video(self) -> Pid {
        Pid::from_field(0x100 * self.0)
    }

    pub(crate) fn audio(self) -> [Pid; 2] {
        [1, 2].map(|track| Pid::from_field(self.video().value() + track))
    }

    pub(crate) fn components(self) -> [Pid; 3] {
        let [first, second] = self.audio();
        [self.video(), first, second]
    }

    pub(crate) fn has(self, pid: Pid) -> bool {
        self.components().contains(&pid)
    }

    pub(super) fn pmt(self) -> Pmt {
        let audio = self.audio().map(|pid| Component::new(StreamType::AAC, pid));
        let video = Component::new(StreamType::H264, self.video());
        Pmt::new(self.number(), self.video(), [video].into_iter().chain(audio).collect())
    }

    /// The entry in the SDT: running, with a service_descriptor (ETSI EN 300 468, 5.2.3, 6.2.33).
    fn description(self, programme: &Programme) -> Vec<u8> {
        const NO_EIT: u8 = 0xFC;
        const RUNNING: u8 = 0x80;
        const SERVICE_DESCRIPTOR: u8 = 0x48;
        const H264_TELEVISION: u8 = 0x16;
        const TELEVISION: u8 = 0x01;
        let service_type = if programme.footage.is_some() { TELEVISION } else { H264_TELEVISION };
        let counted = |bytes: &[u8]| [&[bytes.len() as u8], bytes].concat();
        let name = format!("Test {}", self.0);
        let body = [vec![service_type], counted(PROVIDER), counted(name.as_bytes())].concat();
        let descriptor = [vec![SERVICE_DESCRIPTOR], counted(&body)].concat();
        [&self.0.to_be_bytes()[..], &[NO_EIT, RUNNING], &counted(&descriptor)].concat()
    }
}

/// The section of the SDT for a few services.
pub(crate) fn service_description(
    header: SectionHeader,
    transport_stream_id: u16,
    services: impl Iterator<Item = ProgramNumber>,
    programme: &Programme,
) -> Vec<u8> {
    let mut body = [&NETWORK_ID.to_be_bytes()[..], &[0xFF]].concat();
    body.extend(services.flat_map(|number| Service(number.0).description(programme)));
    header.write(TableId::SDT, transport_stream_id, &body).expect("a few services fit a section")
}

/// A table, and the number of frames between its repetitions.
#[derive(Debug)]
pub(super) struct Table {
    pub(super) pid: Pid,
    pub(super) section: Vec<u8>,
    pub(super) interval: u32,
}

/// The PAT, the PMTs and the SDT, in the order in which a receiver needs them.
pub(super) fn announce(programme: &Programme) -> Vec<Table> {
    let services = &programme.services;
    let entry = |service: &Service| PatEntry { number: service.number(), pid: service.pmt_pid() };
    let entries = services.iter().map(entry).collect();
    let pat = Pat { transport_stream_id: TRANSPORT_STREAM_ID, entries, ..Pat::default() };
    let numbers = services.iter().map(|service| service.number());
    let sdt =
        Ok(service_description(SectionHeader::default(), TRANSPORT_STREAM_ID, numbers, programme));

    let pmts = services
        .iter()
        .map(|service| (service.pmt_pid(), programme.pmt_of(*service).to_section(), 2));
    let tables = [(Pid::PAT, pat.to_section(), 2)].into_iter().chain(pmts);
    tables
        .chain([(Pid::SDT, sdt, 12)])
        .map(|(pid, section, interval)| Table {
            pid,
            section: section.expect("the tables of two services are small"),
            interval,
        })
        .collect()
}
