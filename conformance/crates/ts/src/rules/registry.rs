//! Every rule, and the systems that each one holds.

use scramcheck_core::profile::Profile;

use super::rule::Rule;
use super::{biss, dvb, idsa, mpeg2, mpeg2dcf, probe, suite};
use crate::system::profile::SYSTEMS;
use crate::system::{RuleFamily, System};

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

const SCRAMBLED: &[Rule] = &[
    suite::content::RULE,
    suite::original::RULE,
    suite::keeps_packets::RULE,
    suite::key_schedule::RULE,
];

const OPEN_SYSTEM: &[Rule] = &[suite::clear_packets::RULE, mpeg2::ecm_stream::RULE];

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

const DVB: &[Rule] = &[
    mpeg2::header_clear::RULE,
    dvb::ca_pids::CONTENTS,
    dvb::ca_pids::SHARED,
    dvb::elsewhere::RULE,
    dvb::ca_section::RULE,
    dvb::ca_section::EMM_TABLE_ID,
    dvb::ca_section::RESERVED_BIT,
    dvb::descriptor::RULE,
    dvb::mixing::RULE,
];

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

const BISS: &[Rule] = &[biss::all_components::RULE, biss::ts_level::RULE, biss::cat::RULE];

const BISS_MODE_1: &[Rule] = &[
    biss::cipher::CSA,
    biss::even_key::RULE,
    biss::descriptor::MODE_1,
    biss::no_ecm_stream::RULE,
    biss::word_changes::RULE,
];
const BISS_2: &[Rule] = &[
    biss::cipher::CISSA,
    biss::even_key::RULE,
    biss::descriptor::BISS_2,
    biss::no_ecm_stream::RULE,
];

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

impl RuleFamily {
    fn rules(self) -> &'static [Rule] {
        match self {
            Self::Scrambled => SCRAMBLED,
            Self::Unscrambled => {
                &[biss::mode0::RULE, suite::original::RULE, suite::keeps_packets::RULE]
            }
            Self::OpenSystem => OPEN_SYSTEM,
            Self::Idsa => IDSA,
            Self::Dvb => DVB,
            Self::PlainDvb => PLAIN_DVB,
            Self::Csa => CSA,
            Self::Cissa => CISSA,
            Self::Biss => BISS,
            Self::BissMode1 => BISS_MODE_1,
            Self::Biss2 => BISS_2,
            Self::BissEcms => BISS_ECMS,
            Self::BissCa => super::biss_ca::RULES,
            Self::Mpeg2Dcf => mpeg2dcf::RULES,
            Self::Probes => probe::RULES,
            Self::Foreign => &[suite::content::RULE],
            Self::Descrambled => {
                &[suite::original::RULE, suite::keeps_packets::RULE, mpeg2::header_clear::RULE]
            }
        }
    }
}

impl System {
    /// The rules that hold it, besides those that hold every stream.
    pub(crate) fn all_rules(&self) -> impl Iterator<Item = &'static Rule> + use<> {
        self.rules.iter().flat_map(|set| set.rules())
    }
}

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
    SYSTEMS.iter().filter(holds).map(|system| system.profile())
}
