//! Which part of a multiplex to work on.

use std::collections::BTreeSet;

use crate::ts::{Pid, ProgramNumber};

/// The components to scramble or descramble. The default, with no service and no PID, is all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// Services whose every component is meant.
    pub services: BTreeSet<ProgramNumber>,
    /// Further single components.
    pub pids: BTreeSet<Pid>,
}

impl Selection {
    /// Every component of one service.
    pub fn service(number: ProgramNumber) -> Self {
        Self { services: [number].into(), ..Self::default() }
    }

    /// Whether nothing is singled out.
    pub fn is_all(&self) -> bool {
        self.services.is_empty() && self.pids.is_empty()
    }

    /// Whether the component `pid` of `service` is meant.
    pub fn covers(&self, service: ProgramNumber, pid: Pid) -> bool {
        self.is_all() || self.services.contains(&service) || self.pids.contains(&pid)
    }

    /// Whether any PMT of `service` could have a component that is meant.
    pub(super) fn may_cover(&self, service: ProgramNumber) -> bool {
        self.services.is_empty() || self.services.contains(&service) || !self.pids.is_empty()
    }
}
