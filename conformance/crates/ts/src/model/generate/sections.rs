//! The packets of all tables and CA messages, each with its time.

use std::time::Duration;

use litemap::LiteMap;
use scramcheck_reference::biss::ECM_INTERVAL;
use scramcheck_reference::ts::{
    CaDescriptor, CaMessage, Cat, Pat, Pid, Pmt, ProgramNumber, SectionHeader, TableId, Version,
};

use super::Generator;
use super::keys::Keying;
use super::layout::Layout;
use super::packet::PacketSpec;
use super::packing::Packer;
use super::schedule::{GROUP, Schedule, frame_at};
use super::tables::{Tables, other_system, pad_to};
use crate::model::spec::{Amount, GROWTH_FROM, Packing, Table, Trait};
use crate::stimulus::{FRAME, service_description};

const FITS: &str = "its size has been checked, or is fixed";
/// In frames.
const USUAL_INTERVAL: u32 = 2;
const CA_INTERVAL: u32 = 5;
const EPILOGUE_COPIES: u32 = 3;
/// By how much the versions go up there.
const EPILOGUE_STEP: u8 = 8;
pub(super) const EIT_PID: Pid = Pid::from_field(0x0012);
const TDT_PID: Pid = Pid::from_field(0x0014);
const PRIVATE_TABLE: TableId = TableId(0xC0);
/// It has no CRC.
const SHORT_PRIVATE_SECTION: [u8; 11] = [0xC1, 0x70, 8, 1, 2, 3, 4, 5, 6, 7, 8];
const EMM_TABLE: TableId = TableId(0x82);
/// No profile gives it a meaning.
const OTHER_CA_TABLE: TableId = TableId(0x8E);
/// As long as the body of a BISS ECM, which a careless reader takes these for.
const CA_MESSAGE_BYTES: usize = 17;
/// A time_date_section for 1 January 2020.
const TDT: [u8; 8] = [0x70, 0x70, 0x05, 0xE5, 0xE1, 0x12, 0x00, 0x00];

struct Carousel<'a> {
    generator: Generator<'a>,
    schedule: &'a Schedule,
    layout: &'a Layout,
    tables: &'a Tables,
    packers: LiteMap<Pid, Packer>,
    packets: Vec<PacketSpec>,
}

/// In the order of their times.
pub(super) fn all(
    generator: Generator<'_>,
    schedule: &Schedule,
    layout: &Layout,
    tables: &Tables,
    keying: &Keying,
) -> Vec<PacketSpec> {
    let (packers, packets) = Default::default();
    let mut carousel = Carousel { generator, schedule, layout, tables, packers, packets };
    for frame in 0..schedule.timing.frames() {
        carousel.psi(frame);
        if frame % CA_INTERVAL == 0 {
            carousel.other_system(frame);
            carousel.own_emms(frame, keying);
        }
        if frame % GROUP == 0 {
            carousel.service_information(frame);
        }
    }
    if generator.iut.is_live {
        carousel.epilogue();
    }
    (0..layout.sequences.len()).for_each(|sequence| carousel.ecms(sequence, keying));
    if generator.plain.loops {
        carousel.finish_sections();
    }
    carousel.packets.sort_by_key(|packet| packet.release);
    carousel.packets
}

fn ca_message(table_id: TableId, filler: u8) -> Vec<u8> {
    let mut data = [filler; CA_MESSAGE_BYTES];
    data[0] = 0;
    CaMessage { table_id, data: &data }.to_section().expect(FITS)
}

impl Carousel<'_> {
    fn send(&mut self, pid: Pid, table: Option<Table>, sections: &[Vec<u8>], time: Duration) {
        let packing = table.map_or(Packing::Plain, |table| self.generator.spec.packing(table));
        let packer = self.packers.entry(pid).or_insert_with(|| Packer::new(pid, packing));
        self.packets.extend(packer.pack(sections, time));
    }

    /// A stream that loops cannot leave a section open.
    fn finish_sections(&mut self) {
        for (pid, packer) in self.packers.iter_mut() {
            let last = self.packets.iter().filter(|it| it.pid == *pid).map(|it| it.release).max();
            self.packets.extend(packer.finish(last.unwrap_or_default()));
        }
    }

    fn psi(&mut self, frame: u32) {
        let (phase, is_change) =
            (self.schedule.phase_at(frame), self.schedule.changes.contains(&frame));
        // New tables come in the middle of a picture's packets, unless they begin a new stream.
        let time = FRAME * frame
            + if is_change && !self.generator.has(Trait::NewStream) {
                FRAME / 2
            } else {
                Duration::ZERO
            };
        let is_due = match self.generator.has(Trait::RareTables) {
            // A new version goes out at once, and twice, as some packings end it with the next copy.
            true if phase > 0 => {
                frame.is_multiple_of(GROUP)
                    || self.schedule.changes.contains(&(frame - USUAL_INTERVAL))
            }
            true => frame % GROUP == GROUP / 2,
            false if self.generator.has(Trait::LowRate) => frame.is_multiple_of(2 * USUAL_INTERVAL),
            false => frame.is_multiple_of(USUAL_INTERVAL),
        };
        let pmts_go_first = self.generator.has(Trait::PmtBeforePat);
        if is_due && !pmts_go_first {
            self.pat(frame, time);
        }
        let mut pids = Vec::new();
        for (place, service) in self.layout.services.iter().enumerate() {
            // The PMTs of many services take turns.
            let is_due = if service.is_filler {
                (frame + place as u32).is_multiple_of(GROUP)
            } else {
                is_due
            };
            if is_due && service.listed[phase] && !pids.contains(&service.pmt_pid[phase]) {
                pids.push(service.pmt_pid[phase]);
            }
        }
        let ours = self.layout.our_service().pmt_pid[phase];
        pids.sort_by_key(|&pid| pid != ours && self.layout.services.iter().any(|it| it.is_filler));
        // Content comes between a new PAT and the next copy of a PMT that it does not concern.
        let waits = is_change
            && self.generator.spec.has_any(&[Trait::ServiceComes, Trait::ServiceGoes])
            && !self.generator.has(Trait::RareTables);
        let delay = if waits { FRAME } else { Duration::ZERO };
        pids.into_iter().for_each(|pid| self.pmts(pid, frame, time + delay));
        if is_due && pmts_go_first {
            self.pat(frame, time);
        }
    }

    /// A device stays up from one stream to the next, and may read a table only when its version is
    /// new. So the tables end under a version with which no stream begins.
    fn epilogue(&mut self) {
        for frame in
            (1..=EPILOGUE_COPIES).map(|it| self.schedule.timing.frames() + it * USUAL_INTERVAL)
        {
            self.pat(frame, FRAME * frame);
            let pid = self.layout.our_service().pmt_pid[self.schedule.phase_at(frame)];
            self.pmts(pid, frame, FRAME * frame);
            // A CAT stays in force until there is another.
            if let Some(cat) = self.tables.cat.first().filter(|cat| !cat.descriptors.is_empty()) {
                let version = self.version_in(frame, cat.header.version);
                let empty = Cat {
                    header: SectionHeader { version, last: 0, ..cat.header },
                    descriptors: Vec::new(),
                };
                self.send(Pid::CAT, None, &[empty.to_section().expect(FITS)], FRAME * frame);
            }
        }
    }

    fn version_in(&self, frame: u32, usual: Version) -> Version {
        let is_over = frame >= self.schedule.timing.frames();
        if is_over { Version::from_bits(usual.bits() + EPILOGUE_STEP) } else { usual }
    }

    fn pat(&mut self, frame: u32, time: Duration) {
        let mut pats = self.tables.pats[self.schedule.phase_at(frame)].clone();
        pats.iter_mut()
            .for_each(|it| it.header.version = self.version_in(frame, it.header.version));
        if self.generator.has(Trait::NextPat) {
            // It would put each PMT on a PID that has none.
            let next = |pat: &Pat| {
                let mut next = Pat { header: announced(pat.header), ..pat.clone() };
                let services =
                    next.entries.iter_mut().filter(|it| it.number != ProgramNumber::NETWORK);
                services.for_each(|entry| entry.pid = Pid::from_field(0x0E55));
                next
            };
            pats.extend(pats.iter().map(next).collect::<Vec<_>>());
        }
        let sections: Vec<_> = pats.iter().map(|pat| pat.to_section().expect(FITS)).collect();
        self.send(Pid::PAT, Some(Table::Pat), &sections, time);
    }

    /// The PMT of our service, in the version that it has in `frame`.
    fn revised(&self, frame: u32) -> Pmt {
        let mut pmt = self.tables.pmts[self.layout.ours][self.schedule.phase_at(frame)].clone();
        let revisions = self.schedule.revisions_by(frame);
        let version = (0..revisions).fold(pmt.header.version, |version, _| version.next());
        pmt.header.version = self.version_in(frame, version);
        if self.generator.spec.amount(Amount::GrownPmt).is_some() {
            pad_to(&mut pmt, GROWTH_FROM + revisions);
        }
        pmt
    }

    fn pmts(&mut self, pid: Pid, frame: u32, time: Duration) {
        let (mut sections, ours) = (Vec::new(), self.layout.our_service());
        let phase = self.schedule.phase_at(frame);
        let is_ours = pid == ours.pmt_pid[phase];
        if is_ours && self.generator.has(Trait::PrivateSections) {
            // It has the form of a PMT without components, for a reader that skips table_id.
            let header = SectionHeader::default();
            let section = header.write(PRIVATE_TABLE, ours.number.0, &[0xFF, 0xFF, 0xF0, 0x00]);
            sections.push(section.expect(FITS));
        }
        for (service, pmts) in self.layout.services.iter().zip(&self.tables.pmts) {
            if service.listed[phase] && service.pmt_pid[phase] == pid {
                let revised = (service.number == ours.number).then(|| self.revised(frame));
                sections.push(revised.as_ref().unwrap_or(&pmts[phase]).to_section().expect(FITS));
            }
        }
        if is_ours && self.generator.has(Trait::NextPmt) {
            // It would make the service a clear one, on a PID that has nothing.
            let now = self.revised(frame);
            let mut components = now.components[..1].to_vec();
            (components[0].pid, components[0].descriptors) = (Pid::from_field(0x0E56), Vec::new());
            let next = Pmt {
                header: announced(now.header),
                ..Pmt::new(now.number, now.pcr_pid, components)
            };
            sections.push(next.to_section().expect(FITS));
        }
        let is_coming = |&change: &u32| (change.saturating_sub(GROUP)..change).contains(&frame);
        if is_ours
            && self.generator.has(Trait::AnnouncedChange)
            && self.schedule.changes.iter().any(is_coming)
        {
            let mut next = self.tables.pmts[self.layout.ours][phase + 1].clone();
            next.header.current = false;
            sections.push(next.to_section().expect(FITS));
        }
        if is_ours && self.generator.has(Trait::PrivateSections) {
            sections.extend([SHORT_PRIVATE_SECTION.to_vec(), sections[0].clone()]);
        }
        self.send(pid, is_ours.then_some(Table::Pmt), &sections, time);
    }

    /// The CAT, and a message on each PID that a descriptor of the other system names.
    fn other_system(&mut self, frame: u32) {
        let (phase, time, tables) = (self.schedule.phase_at(frame), FRAME * frame, self.tables);
        let cat: Vec<_> = tables.cat.iter().map(|cat| cat.to_section().expect(FITS)).collect();
        self.send(Pid::CAT, None, &cat, time);
        let own = self.layout.emms;
        for emms in tables
            .cat
            .iter()
            .flat_map(|cat| CaDescriptor::all_in(&cat.descriptors))
            .filter(|it| Some(it.pid) != own)
        {
            self.send(emms.pid, None, &[ca_message(EMM_TABLE, 0x33)], time);
        }
        let (theirs, system) = (self.layout.other_system, other_system(self.generator));
        for pid in [theirs.shared_ecms, theirs.own_ecms] {
            let mut named = tables.pmts.iter().flat_map(|pmts| pmts[phase].ca_descriptors());
            if named.any(|ca| (ca.system, ca.pid) == (system, pid)) {
                self.send(pid, None, &[ca_message(TableId::ECM_80, 0x44)], time);
            }
        }
    }

    fn own_emms(&mut self, frame: u32, keying: &Keying) {
        if let Some((pid, sections)) = self.layout.emms.zip(keying.emms(FRAME * frame)) {
            self.send(pid, None, sections, FRAME * frame);
        }
    }

    fn service_information(&mut self, frame: u32) {
        let (phase, time) = (self.schedule.phase_at(frame), FRAME * frame);
        let stream_id = self.tables.pats[phase][0].transport_stream_id;
        let listed = self.layout.services.iter().filter(|it| it.listed[phase] && !it.is_filler);
        let mut header = SectionHeader::default();
        header.version = self.tables.pats[phase][0].header.version;
        let sdt = service_description(
            header,
            stream_id,
            listed.map(|it| it.number),
            self.generator.plain,
        );
        self.send(Pid::SDT, None, &[sdt], time);
        let table = |id, extension, body: &[u8]| {
            SectionHeader::default().write(TableId(id), extension, body).expect(FITS)
        };
        if self.generator.has(Trait::NitEntry) {
            self.send(Pid::NIT, None, &[table(0x40, 0xFF01, &[0xF0, 0x00, 0xF0, 0x00])], time);
        }
        if self.generator.has(Trait::ServiceInformation) {
            let no_events = [&stream_id.to_be_bytes()[..], &[0xFF, 0x01, 0x00, 0x4E]].concat();
            self.send(
                EIT_PID,
                None,
                &[table(0x4E, self.layout.our_service().number.0, &no_events)],
                time,
            );
            self.send(TDT_PID, None, &[TDT.to_vec()], time);
        }
    }

    fn ecms(&mut self, sequence: usize, keying: &Keying) {
        let (schedule, pids) = (self.schedule, self.layout.sequences[sequence]);
        // That packing sends two copies at a time.
        let copies =
            if self.generator.spec.packing(Table::Ecm) == Packing::BehindPointer { 2 } else { 1 };
        let times = (0..).map(|turn| ECM_INTERVAL * copies * turn);
        for time in times.take_while(|&time| time < FRAME * schedule.timing.frames()) {
            let Some(ecm) = keying.ecm(sequence, time) else { return };
            let mut sections = vec![ecm.to_vec()];
            if self.generator.has(Trait::OtherCaTables) {
                let other = ca_message(OTHER_CA_TABLE, 0x55);
                sections = vec![other.clone(), ecm.to_vec(), other];
            }
            let phase = schedule.phase_at(frame_at(time));
            let mut tracks = self.layout.tracks.iter().filter(|it| it.sequence == Some(sequence));
            if tracks.any(|track| track.listed[phase]) {
                self.send(pids[phase], Some(Table::Ecm), &sections, time);
            }
        }
    }
}

/// The header of the version that is still to come.
fn announced(header: SectionHeader) -> SectionHeader {
    SectionHeader { version: header.version.next(), current: false, ..header }
}
