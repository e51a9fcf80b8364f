//! Following the PAT, the PMTs and the CAT of a stream.

use std::collections::BTreeMap;

use super::{
    Cat, Packet, Pat, Pid, PidMap, Pmt, ProgramNumber, Section, SectionAssembler, SectionError,
    TableId,
};

/// A programme that the PAT lists.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Program {
    /// program_number.
    pub number: ProgramNumber,
    /// The PID of its PMT.
    pub pmt_pid: Pid,
    /// The PMT in force, once one has come.
    pub pmt: Option<Pmt>,
}

/// A section that has ended on the PID of the PAT, the CAT or a PMT.
///
/// Every repetition is an event, and so is a section that is not in force yet. `changed` says
/// that the section is in force and differs from the one before, in its version or its contents.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are described above")]
pub enum TableEvent {
    /// A section of the PAT.
    Pat { pat: Pat, changed: bool },
    /// A section of the CAT.
    Cat { cat: Cat, changed: bool },
    /// The PMT of a programme that the PAT puts on this PID.
    Pmt { pmt: Pmt, changed: bool },
    /// A section that cannot be read.
    Malformed(SectionError),
}

/// Knows the programmes of a stream at each point in it.
#[derive(Clone, Debug)]
pub struct ProgramTracker {
    assemblers: PidMap<SectionAssembler>,
    pat_sections: BTreeMap<u8, Pat>,
    cat_sections: BTreeMap<u8, Cat>,
    programs: BTreeMap<ProgramNumber, Program>,
}

impl Default for ProgramTracker {
    fn default() -> Self {
        let mut tracker = Self {
            assemblers: PidMap::default(),
            pat_sections: BTreeMap::new(),
            cat_sections: BTreeMap::new(),
            programs: BTreeMap::new(),
        };
        tracker.follow_pat();
        tracker
    }
}

impl ProgramTracker {
    /// Takes the next packet of the stream, and gives the sections that end in it.
    #[inline]
    pub fn push(&mut self, packet: Packet<'_>) -> Vec<TableEvent> {
        if self.is_psi(packet.pid()) { self.read(packet) } else { Vec::new() }
    }

    /// Whether `pid` carries the PAT, the CAT or a PMT.
    #[inline]
    pub fn is_psi(&self, pid: Pid) -> bool {
        self.assemblers.get(pid).is_some()
    }

    /// Whether every section of the PAT has come.
    pub fn has_pat(&self) -> bool {
        let first = self.pat_sections.values().next();
        first.is_some_and(|pat| self.pat_sections.len() > usize::from(pat.header.last))
    }

    /// The programmes, by rising number.
    pub fn programs(&self) -> impl Iterator<Item = &Program> {
        self.programs.values()
    }

    /// The PMTs in force, by rising programme number.
    pub fn pmts(&self) -> impl Iterator<Item = &Pmt> {
        self.programs().filter_map(|program| program.pmt.as_ref())
    }

    /// One programme.
    pub fn program(&self, number: ProgramNumber) -> Option<&Program> {
        self.programs.get(&number)
    }

    /// The sections of the CAT in force.
    pub fn cat(&self) -> impl Iterator<Item = &Cat> {
        self.cat_sections.values()
    }

    fn read(&mut self, packet: Packet<'_>) -> Vec<TableEvent> {
        let pid = packet.pid();
        let mut events = Vec::new();
        if let Some(assembler) = self.assemblers.get_mut(pid) {
            assembler.push(packet, |section| {
                let event = section.and_then(|section| parse(pid, section));
                events.extend(event.unwrap_or_else(|error| Some(TableEvent::Malformed(error))));
            });
        }
        events.retain_mut(|event| self.apply(pid, event));
        events
    }

    /// Puts a section in force and marks whether it changed anything. Says whether it is ours.
    fn apply(&mut self, pid: Pid, event: &mut TableEvent) -> bool {
        match event {
            TableEvent::Pat { pat, changed } if pat.header.current => {
                *changed = self.pat_sections.get(&pat.header.number) != Some(pat);
                if *changed {
                    // Sections of the old version stay until they are replaced, so that their
                    // programmes do not vanish in the middle of an update.
                    self.pat_sections.retain(|&number, _| number <= pat.header.last);
                    self.pat_sections.insert(pat.header.number, pat.clone());
                    self.follow_pat();
                }
            }
            TableEvent::Cat { cat, changed } if cat.header.current => {
                self.cat_sections.retain(|&number, _| number <= cat.header.last);
                let old = self.cat_sections.insert(cat.header.number, cat.clone());
                *changed = old.as_ref() != Some(cat);
            }
            TableEvent::Pmt { pmt, changed } => {
                let listed = self.programs.get_mut(&pmt.number).filter(|p| p.pmt_pid == pid);
                let Some(program) = listed else { return false };
                *changed = pmt.header.current && program.pmt.as_ref() != Some(pmt);
                if *changed {
                    program.pmt = Some(pmt.clone());
                }
            }
            _ => {}
        }
        true
    }

    fn follow_pat(&mut self) {
        let mut old = std::mem::take(&mut self.programs);
        for entry in self.pat_sections.values().flat_map(Pat::programs) {
            let pmt = old.remove(&entry.number).and_then(|program| program.pmt);
            let program = Program { number: entry.number, pmt_pid: entry.pid, pmt };
            self.programs.entry(entry.number).or_insert(program);
        }
        let mut old = std::mem::take(&mut self.assemblers);
        let pmt_pids = self.programs.values().map(|program| program.pmt_pid);
        for pid in [Pid::PAT, Pid::CAT].into_iter().chain(pmt_pids).filter(|&pid| pid != Pid::NULL)
        {
            self.assemblers.get_or_insert_with(pid, || old.remove(pid).unwrap_or_default());
        }
    }
}

fn parse(pid: Pid, section: Section<'_>) -> Result<Option<TableEvent>, SectionError> {
    let changed = false;
    Ok(Some(match pid {
        Pid::PAT => TableEvent::Pat { pat: Pat::parse(section)?, changed },
        Pid::CAT => TableEvent::Cat { cat: Cat::parse(section)?, changed },
        // The PID of a PMT may carry private sections too.
        _ if section.table_id() != TableId::PMT => return Ok(None),
        _ => TableEvent::Pmt { pmt: Pmt::parse(section)?, changed },
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ts::{Packetizer, PatEntry, ScramblingMode};

    const PMT_PID: Pid = Pid::from_field(0x1000);

    fn send(tracker: &mut ProgramTracker, pid: Pid, section: &[u8]) -> Vec<TableEvent> {
        let packets = Packetizer::new(pid).packetize(section);
        packets.iter().flat_map(|bytes| tracker.push(Packet::new(bytes))).collect()
    }

    fn pat(numbers: &[u16]) -> Vec<u8> {
        let entry = |&number| PatEntry { number: ProgramNumber(number), pid: PMT_PID };
        Pat { entries: numbers.iter().map(entry).collect(), ..Pat::default() }.to_section().unwrap()
    }

    #[test]
    fn follows_a_programme_from_the_pat_through_its_pmts_to_its_end() {
        let mut tracker = ProgramTracker::default();
        let mut pmt = Pmt::new(ProgramNumber(7), Pid::NULL, Vec::new());
        let changed = |tracker: &mut ProgramTracker, pmt: &Pmt| match send(
            tracker,
            PMT_PID,
            &pmt.to_section().unwrap(),
        )[..]
        {
            [TableEvent::Pmt { changed, .. }] => Some(changed),
            _ => None,
        };
        assert_eq!((changed(&mut tracker, &pmt), tracker.has_pat()), (None, false));
        send(&mut tracker, Pid::PAT, &pat(&[0, 7]));
        assert!(tracker.has_pat());
        assert_eq!(changed(&mut tracker, &pmt), Some(true));
        assert_eq!(changed(&mut tracker, &pmt), Some(false));

        pmt.descriptors.push(ScramblingMode::IDSA.to_descriptor());
        pmt.header.current = false;
        assert_eq!(changed(&mut tracker, &pmt), Some(false));
        pmt.header.current = true;
        assert_eq!(changed(&mut tracker, &pmt), Some(true));
        assert_eq!(tracker.pmts().collect::<Vec<_>>(), [&pmt]);

        send(&mut tracker, Pid::PAT, &pat(&[]));
        assert_eq!((tracker.programs().count(), tracker.is_psi(PMT_PID)), (0, false));
    }

    #[test]
    fn a_bad_crc_is_an_event_and_changes_nothing() {
        let mut tracker = ProgramTracker::default();
        let mut section = pat(&[7]);
        section[9] ^= 1;
        let events = send(&mut tracker, Pid::PAT, &section);
        assert!(matches!(events[..], [TableEvent::Malformed(SectionError::Crc { .. })]));
        assert_eq!(tracker.programs().count(), 0);
    }
}
