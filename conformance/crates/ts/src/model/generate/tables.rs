//! The PAT, the CAT and the PMTs of each phase.

use std::time::Duration;

use scramcheck_core::error::{Context, Result};
use scramcheck_reference::cipher::Algorithm;
use scramcheck_reference::stream::{Ecms, Signalling};
use scramcheck_reference::ts::{
    CaDescriptor, CaSystemId, Cat, Component, Descriptor, DescriptorTag, Pat, PatEntry, Pid, Pmt,
    ProgramNumber, ScramblingMode, SectionHeader, Version,
};

use super::Generator;
use super::layout::{Content, Layout, Track, Treatment};
use super::schedule::{PHASES, Schedule};
use crate::model::coding;
use crate::model::spec::{Amount, Trait};
use crate::stimulus::{Announcement, FRAME};

/// A user-defined descriptor, which means nothing to anyone.
const PADDING_TAG: DescriptorTag = DescriptorTag(0xFE);
const LONG_LOOP: usize = 270;
const FULL_LOOP: usize = 254;
const LONGEST_PMT: u32 = 1024;
/// A private_data_specifier, an empty descriptor, and one whose bytes look like a CA descriptor of
/// BISS and a scrambling descriptor. The mode of that is still to be added.
const DECOYS: &[u8] =
    b"\x5F\x04\x00\x00\x00\x28\xFD\x00\xFE\x0B\x55\x09\x04\x26\x01\xE0\x99\x55\x65\x01";
const PRIVATE_BYTES: &[u8] = b"\x09\x04\x26\x01\xE0\x99\x00\xFF\x47\x80\x01";

pub(super) struct Tables {
    /// For each phase, the sections of the PAT.
    pub(super) pats: Vec<Vec<Pat>>,
    /// For each service, its PMT in each phase.
    pub(super) pmts: Vec<Vec<Pmt>>,
    pub(super) cat: Vec<Cat>,
}

struct Writer<'a> {
    generator: Generator<'a>,
    layout: &'a Layout,
    signalling: Signalling,
    private_data: &'a [u8],
    version: Version,
}

impl Tables {
    pub(super) fn new(
        generator: Generator<'_>,
        layout: &Layout,
        signalling: Signalling,
        private_data: &[u8],
    ) -> Result<Self> {
        let version = Version::from_bits(generator.spec.amount(Amount::Version).unwrap_or(0) as u8);
        let writer = Writer { generator, layout, signalling, private_data, version };
        let keeps_versions = generator.has(Trait::NewStream);

        let mut pats = vec![writer.pat(0, version)];
        for phase in 1..PHASES {
            let (before, version) = (&pats[phase - 1], pats[phase - 1][0].header.version);
            let same = writer.pat(phase, version);
            pats.push(if same == *before || keeps_versions {
                same
            } else {
                writer.pat(phase, version.next())
            });
        }
        let mut pmts = Vec::new();
        for place in 0..layout.services.len() {
            let mut own: Vec<Pmt> = Vec::new();
            for phase in 0..PHASES {
                // A service that is off the air keeps the PMT that it had.
                let kept = own.last().filter(|_| !layout.services[place].listed[phase]);
                let mut pmt = kept.cloned().unwrap_or_else(|| writer.pmt(place, phase));
                if let Some(before) = own.last() {
                    pmt.header = before.header;
                    if pmt != *before && !keeps_versions {
                        pmt.header.version = before.header.version.next();
                    }
                }
                pmt.to_section().at("these departures do not fit in one PMT")?;
                own.push(pmt);
            }
            pmts.push(own);
        }
        for pat in pats.iter().flatten() {
            pat.to_section().at("these departures do not fit in one section of the PAT")?;
        }
        Ok(Self { pats, pmts, cat: writer.cat() })
    }

    /// What a target's output may still or already say in each phase.
    pub(super) fn announcements(&self, schedule: &Schedule, layout: &Layout) -> Vec<Announcement> {
        let mut all = Vec::new();
        for (phase, frames) in schedule.phases().enumerate() {
            let start = FRAME * frames.start.saturating_sub(schedule.grace);
            let is_last = phase == schedule.changes.len();
            let end = if is_last { Duration::MAX } else { FRAME * (frames.end + schedule.grace) };
            let listed = layout.services.iter().zip(&self.pmts).filter(|(it, _)| it.listed[phase]);
            all.extend(
                listed.map(|(_, pmts)| Announcement { span: start..end, pmt: pmts[phase].clone() }),
            );
        }
        all
    }
}

/// The other system has the low byte of ours, so that a comparison of one byte is caught.
pub(super) fn other_system(generator: Generator<'_>) -> CaSystemId {
    CaSystemId(0x4A00 | generator.system.ca.map_or(0xFF, |ca| ca.id.0 & 0xFF))
}

fn parsed(descriptors: &[u8]) -> Vec<Descriptor> {
    Descriptor::parse_loop(descriptors).expect("our own descriptors are whole")
}

/// Descriptors of `bytes` in all. No descriptor has a single byte.
fn padding(mut bytes: usize) -> Vec<Descriptor> {
    const LONGEST: usize = 2 + 255;
    let mut descriptors = Vec::new();
    while bytes >= 2 {
        let size = if bytes == LONGEST + 1 { LONGEST - 1 } else { bytes.min(LONGEST) };
        let body: Vec<_> = (0..size - 2).map(|at| 0x30 + (at % 0x30) as u8).collect();
        descriptors.extend(Descriptor::new(PADDING_TAG, &body));
        bytes -= size;
    }
    descriptors
}

/// Lengthens the section of `pmt` to `length` bytes. The padding goes in front, so that all that
/// matters is in the last packets.
pub(super) fn pad_to(pmt: &mut Pmt, length: u32) {
    let room = pmt.to_section().map_or(0, |it| (length as usize).saturating_sub(it.len()));
    pmt.descriptors.splice(..0, padding(room));
}

impl Writer<'_> {
    fn has(&self, wanted: Trait) -> bool {
        self.generator.has(wanted)
    }

    fn header(&self, version: Version, number: usize, count: usize) -> SectionHeader {
        SectionHeader { version, current: true, number: number as u8, last: count as u8 - 1 }
    }

    fn pat(&self, phase: usize, version: Version) -> Vec<Pat> {
        let listed = self.layout.services.iter().filter(|service| service.listed[phase]);
        let services = listed.map(|it| PatEntry { number: it.number, pid: it.pmt_pid[phase] });
        let nit = PatEntry { number: ProgramNumber::NETWORK, pid: Pid::NIT };
        let (services, nit) =
            (services.collect(), Vec::from_iter(self.has(Trait::NitEntry).then_some(nit)));
        let sections = match (self.has(Trait::InFirstPatSection), self.has(Trait::InLastPatSection))
        {
            (true, _) => vec![services, nit],
            (_, true) => vec![nit, services],
            _ => vec![[nit, services].concat()],
        };
        let id = self.generator.spec.amount(Amount::TransportStreamId).unwrap_or(1) as u16;
        let transport_stream_id = id.wrapping_add((self.has(Trait::NewStream) && phase > 0).into());
        let count = sections.len();
        let pat = |(number, entries)| Pat {
            header: self.header(version, number, count),
            transport_stream_id,
            entries,
        };
        sections.into_iter().enumerate().map(pat).collect()
    }

    fn of_other_system(&self, pid: Pid, private_bytes: &[u8]) -> Descriptor {
        let descriptor = CaDescriptor::new(other_system(self.generator), pid);
        descriptor.with_private_data(private_bytes).expect("they fit a descriptor").to_descriptor()
    }

    fn cat(&self) -> Vec<Cat> {
        let [first, second] = self.layout.other_system.emms;
        let mut sections = if self.has(Trait::LongCat) {
            vec![
                vec![self.of_other_system(first, &[0x55; 200])],
                vec![self.of_other_system(second, &[])],
            ]
        } else if self.has(Trait::Emms) {
            vec![vec![self.of_other_system(first, &[])]]
        } else {
            vec![Vec::new(); usize::from(self.signalling.cat && self.generator.scrambles())]
        };
        if let Some((first, emms)) = sections.first_mut().zip(self.layout.emms) {
            first.extend(self.own_descriptor(emms));
        }
        let count = sections.len();
        let cat = |(number, descriptors)| Cat {
            header: self.header(self.version, number, count),
            descriptors,
        };
        sections.into_iter().enumerate().map(cat).collect()
    }

    /// Our own CA descriptor for a track.
    fn ca_descriptor(&self, track: &Track, phase: usize) -> Option<Descriptor> {
        self.own_descriptor(self.layout.sequences[track.sequence?][phase])
    }

    fn own_descriptor(&self, pid: Pid) -> Option<Descriptor> {
        Some(
            CaDescriptor::new(self.signalling.system?, pid)
                .with_private_data(self.private_data)
                .ok()?
                .to_descriptor(),
        )
    }

    fn pmt(&self, place: usize, phase: usize) -> Pmt {
        let (service, is_ours) = (&self.layout.services[place], place == self.layout.ours);
        let tracks: Vec<_> = self.layout.listed_by(place, phase).collect();
        let component =
            |(rank, track): (usize, &&Track)| self.component(track, is_ours.then_some(rank), phase);
        let components = tracks.iter().enumerate().map(component).collect();
        let mut pmt = Pmt::new(service.number, service.pcr_pid[phase], components);
        pmt.header.version = self.version;

        // A scrambler would have to leave the old signalling of another service, which misleads.
        let is_signalled = (is_ours || self.generator.scrambles())
            && (phase > 0 || !self.has(Trait::ClearAtFirst));
        if !is_signalled {
            let is_own = |it: &Descriptor| {
                CaDescriptor::parse(it).is_ok_and(|ca| Some(ca.system) == self.signalling.system)
            };
            pmt.components.iter_mut().for_each(|it| it.descriptors.retain(|it| !is_own(it)));
        } else if let Some(track) = tracks.iter().find(|track| track.sequence.is_some()) {
            let is_for_all = self.signalling.ecms != Ecms::PerComponent;
            pmt.descriptors.extend(self.ca_descriptor(track, phase).filter(|_| is_for_all));
            pmt.descriptors.extend(self.signalling.mode.map(|mode| mode.to_descriptor()));
        }
        if is_ours {
            self.furnish(&mut pmt);
        }
        pmt
    }

    /// Gives the PMT of our service what the spec asks of it as a whole.
    fn furnish(&self, pmt: &mut Pmt) {
        if self.has(Trait::AudioFirst) {
            pmt.components.reverse();
        }
        if self.signalling.ecms != Ecms::PerComponent {
            self.add_other_system(&mut pmt.descriptors);
        } else {
            // The order matters only among descriptors of one loop.
            pmt.components
                .iter_mut()
                .take(1)
                .for_each(|it| self.add_other_system(&mut it.descriptors));
        }
        // It is one that a target may well have too.
        let is_cissa = self.generator.system.algorithm() == Some(Algorithm::Cissa);
        let other_cipher = if is_cissa { ScramblingMode::IDSA } else { ScramblingMode::CISSA };
        if self.has(Trait::StaleCipher) {
            pmt.descriptors.push(other_cipher.to_descriptor());
        }
        if self.has(Trait::ProgrammeDescriptors) {
            let decoys = |mode: ScramblingMode| parsed(&[DECOYS, &[mode.0]].concat());
            pmt.descriptors.splice(..0, decoys(ScramblingMode::CSA3));
            pmt.descriptors.extend(decoys(other_cipher));
        }
        if self.has(Trait::FullLoops) {
            for descriptors in [&mut pmt.descriptors, &mut pmt.components[0].descriptors] {
                let taken: usize = descriptors.iter().map(|it| it.to_bytes().len()).sum();
                descriptors.extend(padding(FULL_LOOP.saturating_sub(taken)));
            }
        }
        let fullest = self.has(Trait::NoRoomInPmt).then_some(LONGEST_PMT);
        pad_to(pmt, fullest.or(self.generator.spec.amount(Amount::PmtLength)).unwrap_or(0));
    }

    fn add_other_system(&self, descriptors: &mut Vec<Descriptor>) {
        let private_bytes =
            if self.has(Trait::OtherSystemPrivateBytes) { PRIVATE_BYTES } else { &[] };
        let descriptor = self.of_other_system(self.layout.other_system.shared_ecms, private_bytes);
        if self.has(Trait::OtherSystemBefore) {
            descriptors.insert(0, descriptor);
        } else if self.has(Trait::OtherSystemAfter) {
            descriptors.push(descriptor);
        }
    }

    /// `rank` is its place in the PMT of our service.
    fn component(&self, track: &Track, rank: Option<usize>, phase: usize) -> Component {
        /// So many components get descriptors that are there only to be stepped over.
        const FURNISHED: usize = 4;
        let coding = match track.content {
            Content::Video | Content::Bulk => &coding::H264,
            Content::Audio | Content::Silent => &coding::AAC,
            Content::Noise(coding) | Content::Sparse(coding) => coding,
        };
        let footage = self.generator.plain.footage.as_deref().filter(|_| !self.has(Trait::LowRate));
        let own = footage.and_then(|it| match track.content {
            Content::Video => Some(&it.video),
            _ => it.audio.as_ref().filter(|_| self.layout.is_main_audio(track)),
        });
        let (stream_type, mut descriptors) = own.map_or_else(
            || (coding.stream_type, parsed(coding.descriptors)),
            |own| (own.component.stream_type, own.component.descriptors.clone()),
        );
        let is_furnished = rank.is_some_and(|rank| rank < FURNISHED);
        if is_furnished && self.has(Trait::ComponentDescriptors) {
            // A stream_identifier_descriptor, an empty one, and an ISO_639_language_descriptor.
            descriptors.extend(parsed(&[0x52, 1, track.pid.value() as u8, 0xFD, 0]));
            descriptors.extend(parsed(b"\x0A\x04eng\x00"));
        }
        if rank == Some(0) && self.has(Trait::DescriptorChanges) {
            descriptors.extend(parsed(if phase == 0 {
                b"\x0A\x04fra\x00"
            } else {
                b"\x0A\x04deu\x00"
            }));
        }
        if rank == Some(0) && self.has(Trait::LongComponentLoop) {
            descriptors.extend(padding(LONG_LOOP));
        }
        if is_furnished && self.has(Trait::OtherSystemOnComponents) {
            descriptors.push(self.of_other_system(self.layout.other_system.shared_ecms, &[]));
        }
        if track.treatment == Treatment::Foreign {
            descriptors.push(self.of_other_system(self.layout.other_system.own_ecms, &[]));
        }
        if self.signalling.ecms == Ecms::PerComponent {
            descriptors.extend(self.ca_descriptor(track, phase));
        }
        Component { stream_type, pid: track.pid, descriptors }
    }
}
