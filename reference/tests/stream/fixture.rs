//! Small clear streams, and ways to read what comes out.

use std::collections::BTreeMap;
use std::time::Duration;

use scramcheck_reference::biss::{ECM_SYSTEM_ID, Mode1Word, SessionWord};
use scramcheck_reference::cipher::{Algorithm, Key};
use scramcheck_reference::stream::*;
use scramcheck_reference::ts::*;

pub(crate) const VIDEO: Pid = Pid::from_field(0x100);
pub(crate) const AUDIO: Pid = Pid::from_field(0x101);
pub(crate) const OTHER: Pid = Pid::from_field(0x200);
pub(crate) const PMT_PID: Pid = Pid::from_field(0x40);
pub(crate) const ECM_PID: Pid = Scrambler::DEFAULT_ECM_PID;
pub(crate) const WORD: SessionWord = SessionWord([0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77]);

pub(crate) const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

pub(crate) fn pmt(number: u16, pids: &[Pid]) -> Pmt {
    let components = pids.iter().map(|&pid| Component::new(StreamType::H264, pid));
    Pmt::new(ProgramNumber(number), VIDEO, components.collect())
}

/// Writes a stream in steps. Each has a PCR, three packets of each component, and null packets.
pub(crate) struct Mux {
    pub(crate) services: Vec<(Pid, Pmt)>,
    pub(crate) components: Vec<Pid>,
    pub(crate) nulls: usize,
    pub(crate) step: Duration,
    pub(crate) packets: Vec<PacketBytes>,
    time: Duration,
    packetizers: BTreeMap<Pid, Packetizer>,
    counters: BTreeMap<Pid, ContinuityCounter>,
}

impl Mux {
    /// One service of video and audio.
    pub(crate) fn new() -> Self {
        Self {
            services: vec![(PMT_PID, pmt(1, &[VIDEO, AUDIO]))],
            components: vec![VIDEO, AUDIO],
            nulls: 3,
            step: ms(20),
            packets: Vec::new(),
            time: Duration::ZERO,
            packetizers: BTreeMap::new(),
            counters: BTreeMap::new(),
        }
    }

    /// With a second service, whose PMT is on `pmt_pid`.
    pub(crate) fn with_second_service(pmt_pid: Pid) -> Self {
        let mut mux = Self::new();
        mux.services.push((pmt_pid, pmt(2, &[OTHER])));
        mux.components.push(OTHER);
        mux
    }

    /// Adds `length` of stream, with the tables about every 100 ms.
    pub(crate) fn play(&mut self, length: Duration) -> &mut Self {
        let end = self.time + length;
        while self.time < end {
            if self.time.as_millis() % 100 < self.step.as_millis() {
                self.tables();
            }
            self.content();
        }
        self
    }

    pub(crate) fn tables(&mut self) {
        let entries =
            self.services.iter().map(|(pid, pmt)| PatEntry { number: pmt.number, pid: *pid });
        let pat = Pat { entries: entries.collect(), ..Pat::default() };
        self.section(Pid::PAT, &pat.to_section().unwrap());
        for (pid, pmt) in self.services.clone() {
            self.section(pid, &pmt.to_section().unwrap());
        }
    }

    pub(crate) fn section(&mut self, pid: Pid, section: &[u8]) {
        let packetizer = self.packetizers.entry(pid).or_insert(Packetizer::new(pid));
        self.packets.extend(packetizer.packetize(section));
    }

    /// One step without tables.
    pub(crate) fn content(&mut self) {
        for (part, pid) in
            (0..3).flat_map(|part| self.components.iter().map(move |&pid| (part, pid)))
        {
            let counter = self.counters.entry(pid).or_default();
            let mut builder = PacketBuilder::new(pid).continuity(*counter).unit_start(part == 0);
            *counter = counter.next();
            if (part, pid) == (0, VIDEO) {
                builder = builder.pcr(Pcr::from_duration(self.time));
            }
            let mut payload =
                PesHeader::write(StreamId::VIDEO, Timestamp::from_duration(self.time), 0);
            payload.resize(40 + self.packets.len() % 137, self.packets.len() as u8);
            self.packets.push(builder.build(&payload).unwrap());
        }
        self.packets.extend(vec![NULL_PACKET; self.nulls]);
        self.time += self.step;
    }
}

pub(crate) fn clear_stream(length: Duration) -> Vec<PacketBytes> {
    Mux::new().play(length).packets.clone()
}

pub(crate) fn on(pid: Pid, packets: &[PacketBytes]) -> Vec<PacketBytes> {
    packets.iter().filter(|bytes| Packet::new(bytes).pid() == pid).copied().collect()
}

pub(crate) fn is_scrambled(bytes: &PacketBytes) -> bool {
    Packet::new(bytes).scrambling() != ScramblingControl::Clear
}

/// The packets of `pid`, each with the time of the PCR before it.
pub(crate) fn timed(pid: Pid, packets: &[PacketBytes]) -> Vec<(Duration, PacketBytes)> {
    let mut clock = StreamClock::default();
    let all = packets.iter().map(|bytes| {
        clock.push(Packet::new(bytes));
        (clock.now().unwrap_or_default(), *bytes)
    });
    all.filter(|(_, bytes)| Packet::new(bytes).pid() == pid).collect()
}

/// The times at which the video changes parity.
pub(crate) fn parity_changes(packets: &[PacketBytes]) -> Vec<Duration> {
    let parity = |bytes| Packet::new(bytes).scrambling();
    let video = timed(VIDEO, packets);
    let changes = video.windows(2).filter(|pair| parity(&pair[0].1) != parity(&pair[1].1));
    changes.map(|pair| pair[1].0).collect()
}

/// The sections of `pid`, which must have no gap in its continuity counter.
pub(crate) fn sections(pid: Pid, packets: &[PacketBytes]) -> Vec<Vec<u8>> {
    let (mut assembler, mut continuity) =
        (SectionAssembler::default(), ContinuityTracker::default());
    let mut sections = Vec::new();
    for bytes in on(pid, packets) {
        assert_eq!(continuity.push(Packet::new(&bytes)), Continuity::InOrder);
        assembler.push(Packet::new(&bytes), |it| sections.push(it.unwrap().bytes().to_vec()));
    }
    sections
}

/// The PMTs of `pid`, without repetitions.
pub(crate) fn pmts(pid: Pid, packets: &[PacketBytes]) -> Vec<Pmt> {
    let mut distinct = Vec::new();
    for section in sections(pid, packets) {
        let pmt = Pmt::parse(Section::parse(&section).unwrap()).unwrap();
        if !distinct.contains(&pmt) {
            distinct.push(pmt);
        }
    }
    distinct
}

pub(crate) fn key(byte: u8) -> Key {
    Key::from([byte; 16])
}

pub(crate) fn even(byte: u8) -> KeySchedule {
    KeySchedule::Fixed(Parity::Even, key(byte))
}

pub(crate) fn plain(algorithm: Algorithm, keys: KeySchedule, selection: Selection) -> Scrambler {
    Scrambler::new(Box::new(PlainScheme::new(algorithm, keys, ms(200))), selection)
}

pub(crate) fn idsa(keys: KeySchedule) -> Scrambler {
    plain(Algorithm::Idsa, keys, Selection::default())
}

pub(crate) fn idsa_receiver(keys: KeySchedule) -> Descrambler {
    Descrambler::new(Box::new(GivenKeys::new(Algorithm::Idsa, keys, None)), Selection::default())
}

pub(crate) fn scrambler(scheme: impl Scheme + 'static) -> Scrambler {
    Scrambler::new(Box::new(scheme), Selection::default())
}

pub(crate) fn mode1() -> Scrambler {
    scrambler(BissFixedScheme::mode1(&[Mode1Word([0xA1, 0x3D, 0xBC, 0x42, 0x90, 0x8F])], ms(1)))
}

pub(crate) fn session() -> SessionWords {
    SessionWords { common: Some(WORD), ..SessionWords::default() }
}

pub(crate) fn ecm_receiver(session: SessionWords) -> Descrambler {
    Descrambler::new(Box::new(EcmKeys::new(ECM_SYSTEM_ID, Box::new(session))), Selection::default())
}

/// Gives A13DBC0042908F00 first, and counts up its first byte.
pub(crate) struct Counting(pub(crate) u8);

impl WordSource for Counting {
    fn fill(&mut self, word: &mut [u8]) -> Result<(), StreamError> {
        word.copy_from_slice(&[0xA1_u8.wrapping_add(self.0), 0x3D, 0xBC, 0, 0x42, 0x90, 0x8F, 0]);
        self.0 = self.0.wrapping_add(1);
        Ok(())
    }
}

pub(crate) fn mode2(period: Duration) -> BissEcmScheme {
    BissEcmScheme::mode2(session(), Box::new(Counting(0)), period)
}

/// Asserts that each packet of the video and audio is in `found` as it is in `clear`.
#[track_caller]
pub(crate) fn assert_restored(found: &[PacketBytes], clear: &[PacketBytes]) {
    for pid in [VIDEO, AUDIO, OTHER] {
        assert!(on(pid, found) == on(pid, clear), "PID {pid} differs");
    }
}
