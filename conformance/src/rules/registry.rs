//! Every rule, and the systems that each one holds.

use scramcheck_reference::biss::{BISS2_SYSTEM_ID, ECM_SYSTEM_ID, MODE1_SYSTEM_ID};
use scramcheck_reference::ts::ScramblingMode;

use super::rule::Rule;
use super::system::{CaSignal, Level, System};
use super::{biss, dvb, idsa, mpeg2, mpeg2dcf, suite};
use crate::profile::Profile;

/// The rules that hold every stream, scrambled or not.
pub(super) const ALWAYS: &[Rule] = &[
    suite::reception::RULE,
    suite::scrambled::RULE,
    mpeg2::unscrambled::NULL_PACKETS,
    mpeg2::unscrambled::TABLES,
    mpeg2::sections::CRC,
    mpeg2::sections::SYNTAX,
    mpeg2::version::RULE,
    mpeg2::ca_descriptor::RULE,
    dvb::scrambling_control::RULE,
];

/// The rules on any service that is scrambled.
pub(super) const SCRAMBLED: &[Rule] =
    &[suite::content::RULE, suite::original::RULE, suite::key_schedule::RULE];

/// The rules on a service whose standard lets content be clear, and leaves the CA system open.
pub(super) const OPEN_SYSTEM: &[Rule] = &[suite::clear_packets::RULE, mpeg2::ecm_stream::RULE];

const IDSA: &[Rule] = &[
    idsa::HEADER_CLEAR,
    idsa::TS_LEVEL,
    idsa::FULL_BLOCKS,
    idsa::RESIDUAL,
    idsa::ZERO_IV,
    idsa::SOLITARY,
    idsa::CHAIN_RESTART,
    idsa::DESCRIPTOR,
    idsa::DEFAULT,
    idsa::MIXING,
];

/// What TS 100 289 asks of every system, BISS included.
const DVB: &[Rule] = &[
    mpeg2::header_clear::RULE,
    dvb::ca_pids::CONTENTS,
    dvb::ca_pids::SHARED,
    dvb::ca_section::RULE,
    dvb::descriptor::RULE,
    dvb::mixing::RULE,
];

/// The rest of TS 100 289, on which BISS has stricter rules of its own.
const PLAIN_DVB: &[Rule] = &[
    dvb::pes_level::CONTROL,
    dvb::pes_level::ONE_LEVEL,
    dvb::pes_level::HEADER,
    dvb::pes_level::ADAPTATION_FIELDS,
    dvb::table_id::RULE,
    dvb::default_mode::RULE,
];

const CSA: &[Rule] = &[dvb::ciphers::CSA, dvb::ciphers::CSA_SHORT];
const CISSA: &[Rule] = &[dvb::ciphers::CISSA];

/// What every BISS mode that scrambles has in common.
const BISS: &[Rule] = &[biss::all_components::RULE, biss::ts_level::RULE, biss::cat::RULE];

const BISS_MODE_1: &[Rule] = &[biss::cipher::CSA, biss::even_key::RULE, biss::descriptor::MODE_1];
const BISS_2: &[Rule] = &[biss::cipher::CISSA, biss::even_key::RULE, biss::descriptor::BISS_2];

const BISS_ECMS: &[Rule] = &[
    biss::cipher::CSA,
    biss::ecm_stream::RULE,
    biss::ecm_layout::LAYOUT,
    biss::ecm_layout::TABLE_ID,
    biss::ecm_rate::RULE,
    biss::crypto_period::RULE,
    biss::lead_time::RULE,
    biss::word_sequence::RULE,
    biss::session_key::SESSION_KEY,
    biss::session_key::COMPLIANT_WORDS,
    biss::descriptor::MODES_2_AND_3,
];

const PLAIN_CSA: System = System {
    profile: Profile::Csa,
    modes: &[ScramblingMode::CSA1, ScramblingMode::CSA2],
    default_mode: ScramblingMode::CSA1,
    cipher_in_ecms: false,
    ca: None,
    shortest_scrambled: 8,
    rules: &[SCRAMBLED, OPEN_SYSTEM, DVB, PLAIN_DVB, CSA],
    also: &[],
    provisional: &[],
};

const MODE_1: System = System {
    profile: Profile::BissMode1,
    ca: Some(CaSignal { id: MODE1_SYSTEM_ID, level: Level::Programme }),
    rules: &[SCRAMBLED, DVB, BISS, BISS_MODE_1, CSA],
    also: &[(suite::content::RULE.id, "biss/2.3.1/word-mapping")],
    ..PLAIN_CSA
};

const MODE_2: System = System {
    profile: Profile::BissMode2,
    ca: Some(CaSignal { id: ECM_SYSTEM_ID, level: Level::Programme }),
    rules: &[SCRAMBLED, DVB, BISS, BISS_ECMS, CSA],
    also: &[
        (biss::session_key::SESSION_KEY.id, "biss/2.4.2/block-mapping"),
        (biss::session_key::SESSION_KEY.id, "biss/2.4.2/escrow-option"),
    ],
    ..PLAIN_CSA
};

const BISS_2_MODE_1: System = System {
    profile: Profile::Biss2Mode1,
    modes: &[ScramblingMode::CISSA],
    // The CA_system_ID says which cipher it is.
    default_mode: ScramblingMode::CISSA,
    ca: Some(CaSignal { id: BISS2_SYSTEM_ID, level: Level::Programme }),
    shortest_scrambled: 16,
    rules: &[SCRAMBLED, DVB, BISS, BISS_2, CISSA],
    ..PLAIN_CSA
};

const MODE_E: &[(&str, &str)] = &[(suite::content::RULE.id, "biss2/mode-e/session-word")];

/// Of several systems that a PMT and the keys both fit, the first is assumed.
pub(super) static SYSTEMS: &[&System] = &[
    &PLAIN_CSA,
    &System {
        profile: Profile::Idsa,
        modes: &[ScramblingMode::IDSA],
        default_mode: ScramblingMode::IDSA,
        shortest_scrambled: 0,
        rules: &[SCRAMBLED, OPEN_SYSTEM, IDSA],
        ..PLAIN_CSA
    },
    &System {
        profile: Profile::Cissa,
        modes: &[ScramblingMode::CISSA],
        shortest_scrambled: 16,
        rules: &[SCRAMBLED, OPEN_SYSTEM, DVB, PLAIN_DVB, CISSA],
        ..PLAIN_CSA
    },
    &System {
        profile: Profile::Csa3,
        modes: &[
            ScramblingMode::CSA3,
            ScramblingMode::CSA3_MINIMALLY_ENHANCED,
            ScramblingMode::CSA3_FULLY_ENHANCED,
        ],
        // Clause 4.1.1 has it encrypt blocks of over 16 bytes.
        shortest_scrambled: 17,
        rules: &[SCRAMBLED, OPEN_SYSTEM, DVB, PLAIN_DVB],
        ..PLAIN_CSA
    },
    &System {
        profile: Profile::BissMode0,
        modes: &[],
        shortest_scrambled: 0,
        rules: &[&[biss::mode0::RULE, suite::original::RULE]],
        ..PLAIN_CSA
    },
    &MODE_1,
    &System { profile: Profile::BissModeE, also: MODE_E, ..MODE_1 },
    &MODE_2,
    &System {
        profile: Profile::BissMode3,
        ca: Some(CaSignal { id: ECM_SYSTEM_ID, level: Level::Component }),
        ..MODE_2
    },
    &BISS_2_MODE_1,
    &System { profile: Profile::Biss2ModeE, also: MODE_E, ..BISS_2_MODE_1 },
    &mpeg2dcf::SYSTEM,
];

/// Every rule on transport streams, once.
pub(crate) fn all() -> impl Iterator<Item = &'static Rule> {
    let mut seen = std::collections::HashSet::new();
    let of_systems = SYSTEMS.iter().flat_map(|system| system.all_rules());
    ALWAYS.iter().chain(of_systems).filter(move |rule| seen.insert(rule.id))
}

/// The profiles that a rule holds.
pub(crate) fn profiles_of(rule: &Rule) -> impl Iterator<Item = Profile> {
    let holds =
        |system: &&&System| ALWAYS.iter().chain(system.all_rules()).any(|it| it.id == rule.id);
    SYSTEMS.iter().filter(holds).map(|system| system.profile)
}
