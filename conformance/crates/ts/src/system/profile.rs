//! The profiles for transport streams.

use scramcheck_core::profile::Profile;

use super::{System, biss_ca, biss_ecm, biss_fixed, dvb, mpeg2dcf};

pub const IDSA: Profile = Profile::new(&dvb::IDSA);
pub const CSA: Profile = Profile::new(&dvb::CSA);
pub const CISSA: Profile = Profile::new(&dvb::CISSA);
pub const CSA3: Profile = Profile::new(&dvb::CSA3);
pub const BISS_MODE_0: Profile = Profile::new(&biss_fixed::MODE_0);
pub const BISS_MODE_1: Profile = Profile::new(&biss_fixed::MODE_1);
pub const BISS_MODE_2: Profile = Profile::new(&biss_ecm::MODE_2);
pub const BISS_MODE_3: Profile = Profile::new(&biss_ecm::MODE_3);
pub const BISS_MODE_E: Profile = Profile::new(&biss_fixed::MODE_E);
pub const BISS2_MODE_1: Profile = Profile::new(&biss_fixed::BISS2_MODE_1);
pub const BISS2_MODE_E: Profile = Profile::new(&biss_fixed::BISS2_MODE_E);
pub const BISS_CA: Profile = Profile::new(&biss_ca::BISS_CA);
pub const MPEG2DCF: Profile = Profile::new(&mpeg2dcf::MPEG2DCF);

/// In the order of the manual.
const ALL: [Profile; 13] = [
    IDSA,
    CSA,
    CISSA,
    CSA3,
    BISS_MODE_0,
    BISS_MODE_1,
    BISS_MODE_2,
    BISS_MODE_3,
    BISS_MODE_E,
    BISS2_MODE_1,
    BISS2_MODE_E,
    BISS_CA,
    MPEG2DCF,
];

/// Of several systems that a PMT and the keys both fit, the first is assumed.
pub(crate) static SYSTEMS: [&System; ALL.len()] = [
    &dvb::CSA,
    &dvb::IDSA,
    &dvb::CISSA,
    &dvb::CSA3,
    &biss_fixed::MODE_0,
    &biss_fixed::MODE_1,
    &biss_fixed::MODE_E,
    &biss_ecm::MODE_2,
    &biss_ecm::MODE_3,
    &biss_fixed::BISS2_MODE_1,
    &biss_fixed::BISS2_MODE_E,
    &biss_ca::BISS_CA,
    &mpeg2dcf::MPEG2DCF,
];

pub fn all() -> impl Iterator<Item = Profile> + Clone {
    ALL.into_iter()
}
