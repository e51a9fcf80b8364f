//! Keys that come in ECMs.

use std::fmt;

use super::listings::Listings;
use super::{EcmReader, KeySource, PeriodKey, Skip};
use crate::ts::{CaSystemId, Packet, Parity, Pid, PidMap, Pmt, Section, SectionAssembler};

/// Finds each component's ECMs through the PMT, and has an [`EcmReader`] open them.
pub struct EcmKeys {
    reader: Box<dyn EcmReader>,
    listings: Listings,
    streams: PidMap<(SectionAssembler, Words)>,
    uses: PidMap<Use>,
}

/// What the ECMs of one PID have brought.
#[derive(Default)]
struct Words {
    section: Vec<u8>,
    /// Which keys that section carries.
    carried: [bool; 2],
    keys: [Option<PeriodKey>; 2],
    /// How many ECMs have carried each key.
    deliveries: [u64; 2],
    /// How often each key has been replaced by another.
    renewals: [u64; 2],
    refusal: Option<&'static str>,
}

/// How one component has used the two keys.
#[derive(Clone, Copy)]
struct Use {
    ca_pid: Pid,
    parity: Parity,
    /// The count of that key's renewals when it was last used.
    renewal: u64,
    /// For each key, the count of its deliveries when its crypto-period ended. Until there is
    /// another, it is the word of a past period, and would turn the payload into noise.
    spent_at: [Option<u64>; 2],
    /// Likewise, the count of its renewals. Once ECMs are refused, repetitions of an old one revive nothing.
    ended_with: [Option<u64>; 2],
}

impl EcmKeys {
    /// Follows the CA descriptors of `system`.
    pub fn new(system: CaSystemId, reader: Box<dyn EcmReader>) -> Self {
        let listings = Listings::new(Some(system));
        Self { reader, listings, streams: PidMap::default(), uses: PidMap::default() }
    }

    fn open_streams(&mut self) {
        for ca_pid in self.listings.ca_pids().filter(|&pid| pid != Pid::NULL) {
            self.streams.get_or_insert_with(ca_pid, Default::default);
        }
    }

    #[inline]
    fn note_use(&mut self, pid: Pid, parity: Parity) {
        let Some(ca_pid) = self.listings.get(pid).and_then(|listing| listing.ca_pid) else {
            return;
        };
        let Some((_, words)) = self.streams.get(ca_pid) else { return };
        let renewal = words.renewals[parity.index()];
        let fresh = Use { ca_pid, parity, renewal, spent_at: [None; 2], ended_with: [None; 2] };
        let used = self.uses.get_or_insert_with(pid, || fresh);
        if used.ca_pid != ca_pid {
            *used = fresh;
        } else if used.parity != parity {
            // After a pause of the component, the ECMs may have brought the next word already.
            let ended = std::mem::replace(&mut used.parity, parity).index();
            let is_old = used.renewal == words.renewals[ended];
            used.spent_at[ended] = is_old.then_some(words.deliveries[ended]);
            used.ended_with[ended] = is_old.then_some(used.renewal);
        }
        used.renewal = renewal;
    }
}

impl Words {
    fn take(&mut self, section: Section<'_>, read: impl FnOnce() -> ReadResult) {
        if self.section != section.bytes() {
            self.section = section.bytes().to_vec();
            let keys = read();
            self.refusal = keys.as_ref().err().copied();
            for (index, key) in keys.unwrap_or_default().into_iter().enumerate() {
                self.carried[index] = key.is_some();
                let known = self.keys[index].as_ref().map(|it| it.key);
                self.renewals[index] +=
                    u64::from(key.as_ref().is_some_and(|it| Some(it.key) != known));
                self.keys[index] = key.or(self.keys[index].take());
            }
        }
        for (count, carried) in self.deliveries.iter_mut().zip(self.carried) {
            *count += u64::from(carried);
        }
    }
}

type ReadResult = Result<[Option<PeriodKey>; 2], &'static str>;

impl KeySource for EcmKeys {
    fn observe(&mut self, packet: Packet<'_>) {
        let pid = packet.pid();
        if let Some(parity) = packet.scrambling().parity() {
            if packet.has_payload() && !packet.transport_error() {
                self.note_use(pid, parity);
            }
        } else if self.reader.observe(packet) {
            self.streams.iter_mut().for_each(|(_, (_, words))| words.section.clear());
        } else if let Some((assembler, words)) = self.streams.get_mut(pid) {
            assembler.push(packet, |section| {
                let Some(ecm) = section.ok().filter(|it| it.table_id().is_ecm()) else { return };
                words.take(ecm, || {
                    let components: Vec<_> = self.listings.served_by(pid).collect();
                    self.reader.read(ecm.bytes(), &components)
                });
            });
        }
        // A PID that has carried ECMs may be given to a PMT later.
        if self.listings.observe(packet) {
            self.open_streams();
        }
    }

    fn key(&mut self, pid: Pid, parity: Parity) -> Result<&PeriodKey, Skip> {
        let ca_pid =
            self.listings.get(pid).ok_or(Skip::Unlisted)?.ca_pid.ok_or(Skip::OtherSystem)?;
        let (_, words) = self.streams.get(ca_pid).ok_or(Skip::NoEcm)?;
        let used = self.uses.get(pid).filter(|used| used.ca_pid == ca_pid);
        let index = parity.index();
        let spent = used.is_some_and(|used| {
            used.spent_at[index] == Some(words.deliveries[index])
                || words.refusal.is_some() && used.ended_with[index] == Some(words.renewals[index])
        });
        let key = words.keys[index].as_ref().filter(|_| !spent);
        key.ok_or(words.refusal.map_or(Skip::NoEcm, Skip::Ecm))
    }

    fn refusal(&self) -> Option<String> {
        self.reader.refusal()
    }

    fn foresee(&mut self, pmt: &Pmt) {
        self.listings.foresee(pmt);
        self.open_streams();
    }
}

impl fmt::Debug for EcmKeys {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EcmKeys").finish_non_exhaustive()
    }
}
