//! Making sure of a CAT.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::pacing::{Moment, Repeater, Window};
use crate::stream::StreamError;
use crate::ts::{
    CaDescriptor, Cat, Descriptor, DescriptorTag, Packet, PacketBytes, Packetizer, Pid,
    SectionAssembler, SectionHeader, Version,
};

/// No standard gives a rate. This is well inside the 0.5 s that DVB allows the other PSI tables.
const INTERVAL: Duration = Duration::from_millis(200);

/// Owns the PID of the CAT. It repeats the input's CAT, or an empty one until that comes. BISS lets a
/// CAT list only EMMs that are sent (clause 2.1), so each stream is left out until it has come.
#[derive(Debug)]
pub(super) struct CatWriter {
    assembler: SectionAssembler,
    packetizer: Packetizer,
    pub(super) repeater: Repeater,
    /// By section number, all under version 0.
    sections: BTreeMap<u8, Cat>,
    version: Version,
    /// The PIDs on which the input has had packets.
    live: BTreeSet<Pid>,
    /// The descriptor of our own EMMs.
    own: Option<CaDescriptor>,
    pub(super) has_sent: bool,
}

impl CatWriter {
    pub(super) fn new() -> Self {
        Self {
            assembler: SectionAssembler::default(),
            packetizer: Packetizer::new(Pid::CAT),
            repeater: Repeater::new(INTERVAL, Moment::default()),
            sections: [(0, Cat::default())].into(),
            version: Version::default(),
            live: BTreeSet::new(),
            own: None,
            has_sent: false,
        }
    }

    /// Takes a packet of the input's CAT.
    pub(super) fn read(&mut self, packet: Packet<'_>) {
        self.assembler.push(packet, |section| {
            let Some(mut cat) = section.and_then(Cat::parse).ok().filter(|cat| cat.header.current)
            else {
                return;
            };
            cat.header.version = Version::default();
            let SectionHeader { number, last, .. } = cat.header;
            if self.sections.get(&number) != Some(&cat) {
                self.sections.retain(|_, other| other.header.last == last);
                self.sections.insert(number, cat);
                self.version = self.version.next();
            }
        });
    }

    /// Notes that the input has packets on `pid`.
    pub(super) fn note(&mut self, pid: Pid) {
        let is_listed = |cat: &Cat| CaDescriptor::all_in(&cat.descriptors).any(|it| it.pid == pid);
        if pid != Pid::NULL && self.live.insert(pid) && self.sections.values().any(is_listed) {
            self.version = self.version.next();
        }
    }

    /// Lists our own EMMs from now on.
    pub(super) fn announce(&mut self, emms: CaDescriptor) {
        self.own = Some(emms);
        self.version = if self.has_sent { self.version.next() } else { self.version };
        self.repeater.window = Window::AT_ONCE;
    }

    pub(super) fn has_announced(&self) -> bool {
        self.own.is_some()
    }

    /// Whether a descriptor of the input names the EMMs of an earlier scrambling, for which ours stand in.
    fn is_replaced(&self, other: &CaDescriptor) -> bool {
        self.own.as_ref().is_some_and(|own| {
            (own.system, own.private_data()) == (other.system, other.private_data())
        })
    }

    #[inline]
    pub(super) fn has_stale_emms_on(&self, pid: Pid) -> bool {
        let listed =
            || self.sections.values().flat_map(|cat| CaDescriptor::all_in(&cat.descriptors));
        self.own.is_some()
            && pid != Pid::NULL
            && listed().any(|it| it.pid == pid && self.is_replaced(&it))
    }

    /// Other descriptors only qualify those of the EMMs, and stay for as long as any of those does.
    fn true_descriptors(&self, cat: &Cat) -> Vec<Descriptor> {
        let is_live = |it: &Descriptor| {
            CaDescriptor::parse(it)
                .is_ok_and(|emm| self.live.contains(&emm.pid) && !self.is_replaced(&emm))
        };
        let has_emms = cat.descriptors.iter().any(is_live);
        let stays = |it: &&Descriptor| is_live(it) || has_emms && it.tag() != DescriptorTag::CA;
        cat.descriptors.iter().filter(stays).cloned().collect()
    }

    pub(super) fn send(
        &mut self,
        now: Moment,
        out: &mut Vec<PacketBytes>,
    ) -> Result<(), StreamError> {
        for cat in self.sections.values() {
            let header = SectionHeader { version: self.version, ..cat.header };
            let own =
                self.own.iter().filter(|_| header.number == 0).map(CaDescriptor::to_descriptor);
            let section =
                Cat { header, descriptors: own.chain(self.true_descriptors(cat)).collect() }
                    .to_section()?;
            out.extend(self.packetizer.packetize(&section));
        }
        self.repeater.sent(now);
        self.has_sent = true;
        Ok(())
    }
}
