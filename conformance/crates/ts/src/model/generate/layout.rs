//! The services and components of a stream, their PIDs, and when each is there.

use scramcheck_reference::stream::{Ecms, Scrambler, Signalling};
use scramcheck_reference::ts::{Pid, ProgramNumber};

use super::Generator;
use super::pids::Pids;
use super::schedule::{ALWAYS, AT_FIRST, LATER, PHASES, Presence, RETURNING};
use crate::model::coding;
use crate::model::coding::Coding;
use crate::model::spec::{Amount, Trait};
use crate::stimulus;

/// The PID of something in each phase.
pub(super) type PhasePids = [Pid; PHASES];

/// The plain programme has this many.
const PLAIN_COMPONENTS: u32 = 3;
/// Where the PIDs of each kind start, if they are free.
const FURTHER_COMPONENTS: u16 = 0x0110;
const MOVED_COMPONENTS: u16 = 0x0180;
const OWN_PCR: u16 = 0x01F0;
const OTHER_COMPONENTS: u16 = 0x0210;
const OTHER_SYSTEM: u16 = 0x0610;
const UNLISTED: u16 = 0x0910;
const OTHER_PMTS: u16 = 0x0A11;
const MOVED_PMT: u16 = 0x0C10;
const MOVED_ECMS: u16 = 0x0D10;
const OWN_EMMS: u16 = 0x0F10;

#[derive(Debug)]
pub(super) struct Layout {
    /// In the order of the PAT.
    pub(super) services: Vec<Service>,
    /// The place among them of the one that the target is told to work on.
    pub(super) ours: usize,
    /// In the order of their PMTs.
    pub(super) tracks: Vec<Track>,
    /// For each sequence of keys, the PID of its ECMs, or the null PID.
    pub(super) sequences: Vec<PhasePids>,
    /// The PID of our own EMMs.
    pub(super) emms: Option<Pid>,
    pub(super) other_system: OtherSystem,
}

/// The PIDs of another CA system.
#[derive(Clone, Copy, Debug)]
pub(super) struct OtherSystem {
    /// For what we scramble too.
    pub(super) shared_ecms: Pid,
    /// For what it has scrambled alone.
    pub(super) own_ecms: Pid,
    pub(super) emms: [Pid; 2],
}

#[derive(Debug)]
pub(super) struct Service {
    pub(super) number: ProgramNumber,
    pub(super) listed: Presence,
    pub(super) pmt_pid: PhasePids,
    pub(super) pcr_pid: PhasePids,
    /// A track of another service that it lists too.
    pub(super) borrowed: Option<usize>,
    /// It is one of many, which have the least that a service can.
    pub(super) is_filler: bool,
}

/// A component on one PID. One that moves is two tracks.
#[derive(Clone, Debug)]
pub(super) struct Track {
    pub(super) pid: Pid,
    pub(super) content: Content,
    /// The place of its service, if a PMT lists it.
    pub(super) service: Option<usize>,
    pub(super) listed: Presence,
    pub(super) treatment: Treatment,
    /// The place of the sequence of keys that the signalling gives it.
    pub(super) sequence: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Video,
    Audio,
    /// Noise in the framing of a coding.
    Noise(&'static Coding),
    /// The same, in a few packets.
    Sparse(&'static Coding),
    Silent,
    Bulk,
}

/// What becomes of a track.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Treatment {
    /// The target scrambles or descrambles it.
    Worked,
    /// It is a part of the service, and is sent clear to a descrambler.
    Clear,
    /// It is clear, and no business of the target's.
    Bystander,
    /// Another system has scrambled it.
    Foreign,
    /// It is of another service, and is scrambled with the words of ours.
    UnderOurKeys,
}

struct LayoutBuilder<'a> {
    generator: Generator<'a>,
    pids: Pids<'a>,
    /// Ours is the first until all are put in order.
    services: Vec<Service>,
    tracks: Vec<Track>,
}

impl Layout {
    pub(super) fn new(generator: Generator<'_>, signalling: Signalling) -> Self {
        let pids = Pids::new(generator.spec);
        let mut builder =
            LayoutBuilder { generator, pids, services: Vec::new(), tracks: Vec::new() };
        builder.add_ours();
        let before = builder.add_others();
        if generator.has(Trait::UnlistedPid) {
            let pid = builder.pids.take(UNLISTED);
            builder.add_track(None, pid, Content::Noise(&coding::PRIVATE_DATA)).treatment =
                Treatment::Bystander;
        }
        let sequences = builder.assign_sequences(signalling);
        let LayoutBuilder { mut pids, mut services, mut tracks, .. } = builder;

        services[..=before].rotate_left(1);
        for place in tracks.iter_mut().filter_map(|track| track.service.as_mut()) {
            *place = if *place <= before { place.checked_sub(1).unwrap_or(before) } else { *place };
        }
        let [shared_ecms, own_ecms, emms @ ..] = [OTHER_SYSTEM; 4].map(|usual| pids.take(usual));
        let other_system = OtherSystem { shared_ecms, own_ecms, emms };
        let has_emms = generator.system.transport.has_emms() && generator.scrambles();
        let emms = has_emms.then(|| pids.take(OWN_EMMS));
        Self { services, ours: before, tracks, sequences, emms, other_system }
    }

    pub(super) fn our_service(&self) -> &Service {
        &self.services[self.ours]
    }

    /// Whether `track` is the first audio of our service.
    pub(super) fn is_main_audio(&self, track: &Track) -> bool {
        let first = self
            .tracks
            .iter()
            .find(|it| it.service == Some(self.ours) && it.content == Content::Audio);
        first.is_some_and(|first| std::ptr::eq(first, track))
    }

    /// The tracks that the PMT of the service at `place` lists in `phase`.
    pub(super) fn listed_by(&self, place: usize, phase: usize) -> impl Iterator<Item = &Track> {
        let own = self.tracks.iter().filter(move |track| track.service == Some(place));
        let borrowed = self.services[place].borrowed.map(|track| &self.tracks[track]);
        own.chain(borrowed).filter(move |track| track.listed[phase])
    }
}

impl LayoutBuilder<'_> {
    fn add_track(&mut self, service: Option<usize>, pid: Pid, content: Content) -> &mut Track {
        let listed = service.map_or(ALWAYS, |place| self.services[place].listed);
        let treatment = Treatment::Worked;
        self.tracks.push_mut(Track { pid, content, service, listed, treatment, sequence: None })
    }

    fn add_further(&mut self, content: Content) -> &mut Track {
        let pid = self.pids.take(FURTHER_COMPONENTS);
        self.add_track(Some(0), pid, content)
    }

    /// Ends a track of ours with the first phase, and goes on with it on another PID.
    fn move_track(&mut self, track: usize) -> Pid {
        self.tracks[track].listed = AT_FIRST;
        let pid = self.pids.take(MOVED_COMPONENTS);
        self.add_track(Some(0), pid, self.tracks[track].content).listed = LATER;
        pid
    }

    fn add_ours(&mut self) {
        let (spec, plain) = (self.generator.spec, stimulus::Service::FIRST);
        let number = spec.amount(Amount::ServiceNumber).map(|it| ProgramNumber(it as u16));
        let pmt_pid = self.pids.take_chosen(Amount::PmtPid, plain.pmt_pid().value());
        let moved = if spec.has(Trait::PmtMoves) { self.pids.take(MOVED_PMT) } else { pmt_pid };
        self.services.push(Service {
            number: number.unwrap_or(plain.number()),
            listed: if spec.has(Trait::ServiceReturns) { RETURNING } else { ALWAYS },
            pmt_pid: [pmt_pid, moved, moved],
            pcr_pid: [Pid::NULL; PHASES],
            borrowed: None,
            is_filler: false,
        });
        if spec.has(Trait::DataService) {
            self.add_further(Content::Noise(&coding::PRIVATE_DATA));
            return;
        }
        if !spec.has(Trait::Radio) {
            let pid = self.pids.take_chosen(Amount::VideoPid, plain.video().value());
            self.add_track(Some(0), pid, Content::Video);
        }
        for usual in plain.audio() {
            let pid = self.pids.take_chosen(Amount::AudioPid, usual.value());
            self.add_track(Some(0), pid, Content::Audio);
        }
        let last = self.tracks.len() - 1;
        let mut pcr_pid = [self.tracks[0].pid; PHASES];
        if spec.has(Trait::NewStream) {
            let moved: Vec<_> = (0..=last).map(|track| self.move_track(track)).collect();
            pcr_pid[1..].fill(moved[0]);
        } else if spec.has(Trait::ComponentMoves) {
            self.move_track(last);
        } else if spec.has(Trait::ComponentReturns) {
            self.tracks[last].listed = RETURNING;
        } else if spec.has(Trait::ComponentGoes) {
            self.tracks[last].listed = AT_FIRST;
        }
        self.services[0].pcr_pid = match () {
            () if spec.has(Trait::OwnPcrPid) => [self.pids.take(OWN_PCR); PHASES],
            () if spec.has(Trait::PcrOnPmtPid) => self.services[0].pmt_pid,
            () if spec.has(Trait::PcrMoves) => [pcr_pid[0], self.tracks[1].pid, self.tracks[1].pid],
            () => pcr_pid,
        };
        self.add_further_components();
    }

    fn add_further_components(&mut self) {
        let spec = self.generator.spec;
        let audio = Content::Noise(&coding::MPEG1_AUDIO);
        for &coding in &spec.codings {
            self.add_further(Content::Noise(coding));
        }
        // These are AAC, as in the plain programme, so that they depart from it in one way only.
        for (wanted, content, treatment) in [
            (Trait::SparseComponent, Content::Sparse(&coding::AAC), Treatment::Worked),
            (Trait::SilentComponent, Content::Silent, Treatment::Worked),
            (Trait::ClearComponent, Content::Audio, Treatment::Clear),
            (Trait::ScrambledComponent, audio, Treatment::Foreign),
        ] {
            if spec.has(wanted) {
                self.add_further(content).treatment = treatment;
            }
        }
        if spec.has(Trait::ComponentComes) {
            self.add_further(Content::Audio).listed = LATER;
        }
        if spec.amount(Amount::TakenPid).is_some() {
            let pid = self.pids.take_chosen(Amount::TakenPid, FURTHER_COMPONENTS);
            self.add_track(Some(0), pid, Content::Audio);
        }
        if spec.amount(Amount::Packets).or(spec.amount(Amount::BitRate)).is_some() {
            self.add_further(Content::Bulk);
        }
        for _ in PLAIN_COMPONENTS..spec.amount(Amount::Components).unwrap_or(0) {
            self.add_further(Content::Noise(&coding::AAC));
        }
    }

    /// Adds a service with one component, which carries its PCR.
    fn add_other(&mut self, listed: Presence) -> usize {
        let (spec, place) = (self.generator.spec, self.services.len());
        let Service { number: ours, pmt_pid, .. } = self.services[0];
        let is_alike = spec.has(Trait::LikeService) && place == 1;
        let is_free =
            |number: &u16| *number != 0 && self.services.iter().all(|it| it.number.0 != *number);
        let mut numbers = (ours.0 ^ 0x0100..=u16::MAX).take(usize::from(is_alike)).chain(2..);
        let number = ProgramNumber(numbers.find(is_free).unwrap_or(u16::MAX));
        let usual = |ours: Pid, other| if is_alike { ours.value() ^ 0x1000 } else { other };
        let pmt_pid = match spec.has(Trait::SharedPmtPid) {
            true => pmt_pid,
            false => [self.pids.take(usual(pmt_pid[0], OTHER_PMTS) & 0x1FFF); PHASES],
        };
        let pid = self.pids.take(usual(self.tracks[0].pid, OTHER_COMPONENTS));
        let first_audio = self.tracks.iter().position(|it| it.content == Content::Audio);
        let borrowed = first_audio.filter(|_| spec.has(Trait::SharedComponent));
        let pcr_pid = [pid; PHASES];
        self.services.push(Service {
            number,
            listed,
            pmt_pid,
            pcr_pid,
            borrowed,
            is_filler: false,
        });
        let treatment =
            if spec.has(Trait::AllServices) { Treatment::Worked } else { Treatment::Bystander };
        self.add_track(Some(place), pid, Content::Audio).treatment = treatment;
        self.tracks.len() - 1
    }

    /// Gives the number of those that come before ours in the PAT.
    fn add_others(&mut self) -> usize {
        let spec = self.generator.spec;
        if spec.has(Trait::ServicesBefore) {
            let track = self.add_other(ALWAYS);
            if spec.has(Trait::ScrambledService) {
                self.tracks[track].treatment = Treatment::Foreign;
            }
            self.add_other(ALWAYS);
        }
        for (wanted, listed) in [(Trait::ServiceComes, LATER), (Trait::ServiceGoes, AT_FIRST)] {
            if spec.has(wanted) {
                self.add_other(listed);
            }
        }
        for _ in 1..spec.amount(Amount::Services).unwrap_or(0) {
            let track = self.add_other(ALWAYS);
            self.tracks[track].content = Content::Sparse(&coding::PRIVATE_DATA);
            let filler = self.services.last_mut().expect("it has just been added");
            // A programme of private streams needs no PCR.
            (filler.pcr_pid, filler.is_filler) = ([Pid::NULL; PHASES], true);
        }
        let before = self.services.len() - 1;
        if spec.has(Trait::ServicesAfter) {
            let track = self.add_other(ALWAYS);
            if spec.has(Trait::ServicesShareEcms) {
                self.tracks[track].treatment = Treatment::UnderOurKeys;
            }
            let given_up =
                self.tracks.iter().find(|it| it.listed == AT_FIRST && it.service == Some(0));
            if let Some(&Track { pid, .. }) = given_up.filter(|_| spec.has(Trait::PidPassesOn)) {
                let heir = self.add_track(Some(before + 1), pid, Content::Audio);
                (heir.listed, heir.treatment) = (LATER, Treatment::Bystander);
            }
        }
        before
    }

    fn assign_sequences(&mut self, signalling: Signalling) -> Vec<PhasePids> {
        let spec = self.generator.spec;
        let for_each_track =
            signalling.ecms == Ecms::PerComponent && !spec.has(Trait::SharedEcmPid);
        let (mut sequences, mut owners) = (Vec::new(), Vec::new());
        for (place, track) in self.tracks.iter_mut().enumerate() {
            let owner = match track.treatment {
                Treatment::Worked if for_each_track => place,
                Treatment::Worked if signalling.ecms != Ecms::None => track.service.unwrap_or(0),
                Treatment::Worked | Treatment::UnderOurKeys => 0,
                Treatment::Clear | Treatment::Bystander | Treatment::Foreign => continue,
            };
            if !owners.contains(&owner) {
                owners.push(owner);
                let mut pids = [Pid::NULL; PHASES];
                if signalling.ecms != Ecms::None {
                    // What a scrambler finds left over is not where it would put its own.
                    pids.fill(match self.generator.scrambles() {
                        true => self
                            .pids
                            .take_chosen(Amount::EcmPid, Scrambler::DEFAULT_ECM_PID.value()),
                        false => self.pids.take(MOVED_ECMS),
                    });
                }
                if pids[0] != Pid::NULL && spec.has_any(&[Trait::EcmMoves, Trait::NewStream]) {
                    pids[1..].fill(self.pids.take(MOVED_ECMS));
                }
                sequences.push(pids);
            }
            track.sequence = owners.iter().position(|&it| it == owner);
        }
        sequences
    }
}
