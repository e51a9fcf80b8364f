//! The entitlement session, which ties a service to its EMMs.

use std::fmt;

use super::FormatError;
use crate::ts::{Cursor, Descriptor, DescriptorTag};

const TAG: DescriptorTag = DescriptorTag(0x80);

/// The pair of IDs that the PMT, the CAT, the ECMs and the EMMs of one session all carry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Session {
    /// entitlement_session_id, which the operator chooses.
    pub id: u16,
    /// original_network_id.
    pub network: u16,
}

impl Session {
    /// Those that the private data of a CA descriptor names. There is at least one.
    pub fn all_in(private_data: &[u8]) -> Result<Vec<Self>, FormatError> {
        let mut sessions = Vec::new();
        for descriptor in Descriptor::parse_loop(private_data)?.iter().filter(|it| it.tag() == TAG)
        {
            let mut pairs = Cursor::new(descriptor.body());
            while !pairs.is_empty() {
                sessions.push(Self {
                    id: pairs.u16("entitlement_session_id")?,
                    network: pairs.u16("original_network_id")?,
                });
            }
        }
        if sessions.is_empty() {
            Err(FormatError::Missing("session descriptor"))
        } else {
            Ok(sessions)
        }
    }

    /// The private data of a CA descriptor that names this session alone.
    pub fn to_private_data(self) -> Vec<u8> {
        [[TAG.0, 4], self.id.to_be_bytes(), self.network.to_be_bytes()].concat()
    }
}

impl fmt::Display for Session {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{:04X} of network 0x{:04X}", self.id, self.network)
    }
}
