//! Faults in the scrambling bits, and in the choice of the packets to scramble.

use scramcheck_core::error::Result;
use scramcheck_core::id::{FaultId, RuleId};
use scramcheck_core::keys::Keys;
use scramcheck_reference::stream::{Selection, Signalling};
use scramcheck_reference::ts::{
    Packet, PacketBytes, PacketMut, Parity, Pid, ProgramTracker, ScramblingControl,
};
use scramcheck_reports::Role;

use super::builder::{MutantBuilder, Work};
use super::fault::{BOTH_ROLES, DESCRAMBLER, Fault, Filter, Form, SCRAMBLER, profiles};
use super::stage::{carries_pmts, edit};
use crate::symptom;
use crate::system::{Setup, profile};

/// How often a packet leaks. It is a prime, so that it falls on no pattern of the stream.
const LEAK_INTERVAL: u32 = 53;

pub(super) const FAULTS: &[Fault] = &[
    Fault {
        id: FaultId("scrambling-bits-cleared"),
        requirements: &["dvb/5.1/scrambling-control"],
        description: "Packets are marked clear while their payload is scrambled.",
        hint: "A scrambler sets the bits on each payload that it scrambles. A descrambler \
            clears them only once it has descrambled the payload.",
        roles: BOTH_ROLES,
        profiles: profiles::ANY,
        forms: &[Form::Filter(marked_clear)],
        signs: &[(RuleId("dvb/5.1/scrambling-control"), symptom::SCRAMBLED_MARKED_CLEAR)],
    },
    Fault {
        id: FaultId("scrambling-bits-left-set"),
        requirements: &["dvb/5.1/scrambling-control"],
        description: "Packets are marked as scrambled while their payload is clear.",
        hint: "A descrambler sets transport_scrambling_control to 00 after descrambling. \
            A scrambler sets the bits only on what has been through the cipher.",
        roles: BOTH_ROLES,
        profiles: profiles::ANY,
        forms: &[Form::Filter(marked_scrambled)],
        signs: &[(RuleId("dvb/5.1/scrambling-control"), symptom::CLEAR_MARKED_SCRAMBLED)],
    },
    Fault {
        id: FaultId("scrambling-control-01"),
        requirements: &["dvb/5.1/scrambling-control"],
        description: "Scrambled packets are marked 01, which is reserved.",
        hint: "Set the high bit: 10 is the even key and 11 the odd key.",
        roles: SCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(|builder| {
            builder.then(edit(|bytes| {
                remark(bytes, ScramblingControl::Even, ScramblingControl::Reserved)
            }))
        })],
        signs: &[(RuleId("dvb/5.1/scrambling-control"), symptom::RESERVED_VALUE)],
    },
    Fault {
        id: FaultId("biss-fixed-word-marked-odd"),
        requirements: &["biss/2.3.1/even-key"],
        description: "Packets are marked 11 under a fixed word. BISS clause 2.3.1 asks for 10.",
        hint: "Load the fixed word as the even key.",
        roles: SCRAMBLER,
        profiles: profiles::BISS_FIXED,
        forms: &[Form::Filter(|builder| {
            builder.map_periods(|_, period| period.parity = Parity::Odd)
        })],
        signs: &[(RuleId("biss/2.3.1/even-key"), symptom::ODD_KEY)],
    },
    Fault {
        id: FaultId("psi-scrambled"),
        requirements: &["mpeg2/2.4.4/psi-clear"],
        description: "Packets of a PSI table are scrambled along with the components.",
        hint: "Scramble only the PIDs that the PMT lists as components.",
        roles: SCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(|builder| scramble_also(builder, carries_pmts))],
        signs: &[(RuleId("mpeg2/2.4.4/psi-clear"), symptom::TABLE_SCRAMBLED)],
    },
    Fault {
        id: FaultId("null-packets-scrambled"),
        requirements: &["mpeg2/2.4.3/null-clear"],
        description: "Null packets are scrambled and marked so.",
        hint: "Leave PID 0x1FFF alone. A PCR_PID or CA_PID of 0x1FFF means that there is \
            none.",
        roles: SCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(|builder| scramble_also(builder, |_, pid| pid == Pid::NULL))],
        signs: &[(RuleId("mpeg2/2.4.3/null-clear"), symptom::NULL_SCRAMBLED)],
    },
    Fault {
        id: FaultId("packets-leak"),
        requirements: &["suite/target/no-leak"],
        description: "Now and then a packet goes through as it came.",
        hint: "When the cipher is busy or a batch is full, wait. Never pass the packet \
            on.",
        roles: SCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(now_and_then_clear)],
        signs: &[(RuleId("biss/2.1/all-components"), symptom::PACKETS_CLEAR)],
    },
    Fault {
        id: FaultId("component-left-clear"),
        requirements: &["biss/2.1/all-components", "suite/target/no-leak"],
        description: "A component of the service is left clear. BISS clause 2.1 asks for all to \
            be scrambled.",
        hint: "Scramble every component that the PMT lists, subtitles and data included.",
        roles: SCRAMBLER,
        profiles: profiles::BISS,
        forms: &[Form::Filter(first_component_only)],
        signs: &[(RuleId("biss/2.1/all-components"), symptom::COMPONENT_CLEAR)],
    },
    Fault {
        id: FaultId("nothing-scrambled"),
        requirements: &["suite/target/no-leak", "suite/capture/scrambled"],
        description: "The stream goes through as it came.",
        hint: "Check that scrambling is switched on, and that the service or the PIDs are \
            those of the stream.",
        roles: SCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(|builder| builder.as_profile(profile::BISS_MODE_0, Keys::default()))],
        signs: &[(RuleId("biss/2.1/all-components"), symptom::NOTHING_SCRAMBLED)],
    },
    Fault {
        id: FaultId("nothing-descrambled"),
        requirements: &["dvb/5.1/scrambling-control"],
        description: "The stream goes through as it came, still scrambled.",
        hint: "Check that the key was taken, and that the service or the PIDs are those \
            of the stream.",
        roles: DESCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(|builder| builder.as_profile(profile::BISS_MODE_0, Keys::default()))],
        signs: &[],
    },
    Fault {
        id: FaultId("other-services-touched"),
        requirements: &["suite/target/leaves-others"],
        description: "Every service is processed, not just the one that was chosen.",
        hint: "Take the PIDs from the PMT of the chosen service alone.",
        roles: BOTH_ROLES,
        profiles: profiles::ANY,
        forms: &[Form::Filter(every_service)],
        signs: &[],
    },
    Fault {
        id: FaultId("cat-scrambled"),
        requirements: &["mpeg2/2.4.4/psi-clear"],
        description: "Packets of the CAT are scrambled along with the components.",
        hint: "Scramble only the PIDs that the PMT lists as components.",
        roles: SCRAMBLER,
        profiles: profiles::BISS,
        forms: &[Form::Filter(|builder| scramble_also(builder, |_, pid| pid == Pid::CAT))],
        signs: &[(RuleId("mpeg2/2.4.4/psi-clear"), symptom::TABLE_SCRAMBLED)],
    },
    Fault {
        id: FaultId("service-information-scrambled"),
        requirements: &["mpeg2/2.4.4/psi-clear", "suite/target/leaves-others"],
        description: "The NIT and the SDT are scrambled along with the components.",
        hint: "Scramble only the PIDs that the PMT lists as components. Programme 0 of the \
        PAT is the NIT, and no service.",
        roles: SCRAMBLER,
        profiles: profiles::ANY,
        forms: &[Form::Filter(|builder| {
            scramble_also(builder, |_, pid| [Pid::NIT, Pid::SDT].contains(&pid))
        })],
        signs: &[
            (RuleId("mpeg2/2.4.4/psi-clear"), symptom::NIT_SCRAMBLED),
            (RuleId("mpeg2/2.4.4/psi-clear"), symptom::SI_SCRAMBLED),
        ],
    },
    Fault {
        id: FaultId("biss-mode0-still-scrambles"),
        requirements: &["biss/2.2/mode0"],
        description: "The signalling is that of mode 0, and packets are still scrambled.",
        hint: "Take the cipher out of the path when mode 0 is chosen.",
        roles: SCRAMBLER,
        profiles: &[profile::BISS_MODE_0],
        forms: &[Form::Filter(scrambling_unsignalled)],
        signs: &[(RuleId("biss/2.2/mode0"), symptom::SCRAMBLED)],
    },
];

fn remark(bytes: &mut PacketBytes, from: ScramblingControl, to: ScramblingControl) {
    if Packet::new(bytes).scrambling() == from {
        PacketMut::new(bytes).set_scrambling(to);
    }
}

fn marked_clear(builder: &MutantBuilder<'_>) -> Result<Filter> {
    builder.rework(
        |_| true,
        |work| {
            *work.output = work.scrambled();
            PacketMut::new(work.output).set_scrambling(ScramblingControl::Clear);
        },
    )
}

fn marked_scrambled(builder: &MutantBuilder<'_>) -> Result<Filter> {
    builder.rework(
        |_| true,
        |work| {
            let mark = Packet::new(&work.scrambled()).scrambling();
            *work.output = work.clear();
            PacketMut::new(work.output).set_scrambling(mark);
        },
    )
}

/// Scrambles the PIDs that `is_meant` picks with the key of the content, once there is one.
fn scramble_also(
    builder: &MutantBuilder<'_>,
    is_meant: fn(&ProgramTracker, Pid) -> bool,
) -> Result<Filter> {
    let (mut tables, mut source) = (ProgramTracker::default(), builder.receiver()?);
    let mut content = None;
    builder.then(edit(move |bytes| {
        let packet = Packet::new(bytes);
        tables.push(packet);
        source.observe(packet);
        content = packet.scrambling().parity().map(|parity| (packet.pid(), parity)).or(content);
        if let Some((pid, parity)) = content.filter(|_| is_meant(&tables, packet.pid()))
            && let Ok(key) = source.key(pid, parity)
        {
            let mut packet = PacketMut::new(bytes);
            packet.set_scrambling(parity.into());
            key.cipher.scramble(packet.into_payload().unwrap_or_default());
        }
    }))
}

fn pass_on(work: &mut Work<'_>) {
    *work.output = work.input;
}

fn now_and_then_clear(builder: &MutantBuilder<'_>) -> Result<Filter> {
    let mut turns = (1..=LEAK_INTERVAL).cycle();
    builder.rework(move |_| turns.next() == Some(LEAK_INTERVAL), pass_on)
}

fn first_component_only(builder: &MutantBuilder<'_>) -> Result<Filter> {
    let mut first = None;
    builder.rework(move |packet| *first.get_or_insert(packet.pid()) != packet.pid(), pass_on)
}

fn scrambling_unsignalled(builder: &MutantBuilder<'_>) -> Result<Filter> {
    let setup = Setup { keys: Keys::single([0x11; 6]), ..builder.setup.clone() };
    MutantBuilder::new(profile::BISS_MODE_1, builder.role, &setup)?
        .map_signalling(|it| *it = Signalling::default())
}

fn every_service(builder: &MutantBuilder<'_>) -> Result<Filter> {
    let setup = &Setup { selection: Selection::default(), ..builder.setup.clone() };
    let builder = MutantBuilder { setup, ..*builder };
    match builder.role {
        Role::Scrambler => builder.reference(),
        // Unlike the reference, a mutated key source does not try a key before it is used.
        Role::Descrambler => builder.seeing(edit(|_| {})),
    }
}
