//! Making sure of a CAT.

use std::collections::BTreeMap;
use std::time::Duration;

use super::pacing::{Moment, Repeater};
use crate::stream::StreamError;
use crate::ts::{
    Cat, Packet, PacketBytes, Packetizer, Pid, SectionAssembler, SectionHeader, Version,
};

/// No standard gives a rate. This is well inside the 0.5 s that DVB allows the other PSI tables.
const INTERVAL: Duration = Duration::from_millis(200);

/// Owns the PID of the CAT. It repeats the input's CAT, or an empty one until that comes.
#[derive(Debug)]
pub(super) struct CatWriter {
    assembler: SectionAssembler,
    packetizer: Packetizer,
    pub(super) repeater: Repeater,
    /// By section number, all under version 0.
    sections: BTreeMap<u8, Cat>,
    version: Version,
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

    pub(super) fn send(
        &mut self,
        now: Moment,
        out: &mut Vec<PacketBytes>,
    ) -> Result<(), StreamError> {
        for cat in self.sections.values() {
            let header = SectionHeader { version: self.version, ..cat.header };
            out.extend(self.packetizer.packetize(&Cat { header, ..cat.clone() }.to_section()?));
        }
        self.repeater.sent(now);
        self.has_sent = true;
        Ok(())
    }
}
