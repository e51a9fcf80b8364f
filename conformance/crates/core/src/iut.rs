//! The implementation under test (ISO/IEC 9646).

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use scramcheck_reports::{Role, TestResult};

use crate::capacity::{Capacity, DeclaredCapacity};
use crate::feature::Features;
use crate::keys::Keys;
use crate::media::Footage;
use crate::playout::Playout;
use crate::profile::Profile;

/// A target in one role and under one profile: all that a suite needs to know of it.
#[derive(Clone, Debug)]
pub struct Iut {
    pub profile: Profile,
    pub role: Role,
    pub features: Features,
    /// The keys that are set in it already. It can be sent only jobs with these keys.
    pub pinned: Option<Keys>,
    /// How long it may take to lock on to a stream, if that is longer than usual.
    pub lead_in: Option<Duration>,
    /// Its output goes on to another target, which may need a remultiplexer's margins.
    pub relayed: bool,
    pub capacities: Vec<DeclaredCapacity>,
    /// Its link takes streams in about real time, so that a long one costs the user that long.
    pub is_live: bool,
    /// It is told the PIDs to work on, and so need not find them in the PMT.
    pub is_told_pids: bool,
    /// The lab's own content, which takes the place of the built-in picture and sound.
    pub footage: Option<Arc<Footage>>,
    /// It gets its streams from a test pack.
    pub playout: Option<Playout>,
}

impl Iut {
    /// Why a case is skipped for a target whose key cannot be changed.
    pub const NEEDS_OTHER_KEYS: &str = "needs other keys than the one that the target is pinned to";

    pub fn new(profile: Profile, role: Role, features: Features) -> Self {
        Self {
            profile,
            role,
            features,
            pinned: None,
            lead_in: None,
            relayed: false,
            capacities: Vec::new(),
            is_live: false,
            is_told_pids: false,
            footage: None,
            playout: None,
        }
    }

    /// One that can do all that the reference can.
    pub fn like_the_reference(profile: Profile, role: Role) -> Self {
        Self::new(profile, role, Features::of_reference())
    }

    /// The figure that it has declared for `capacity`.
    pub fn declared(&self, capacity: Capacity) -> Option<u32> {
        self.capacities.iter().rfind(|it| it.capacity == capacity).map(|it| it.figure)
    }

    /// Says of `result` that it is about this IUT.
    pub fn label(&self, result: TestResult) -> TestResult {
        result.with_profile(self.profile).with_role(self.role)
    }
}

impl fmt::Display for Iut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.profile, self.role)
    }
}
