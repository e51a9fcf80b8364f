//! What each PID is for, and who wants its packets.

use scramcheck_reference::ts::{ContinuityTracker, Pid, PidMap, SectionAssembler, SectionError};

use super::facts::Stream;
use super::position::Position;
use super::unlisted::Unlisted;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    /// No table names it.
    #[default]
    Unlisted,
    /// It is accounted for, and nothing is judged of it: a PCR, or the ECMs of another service.
    Ignored,
    /// A CA descriptor names it.
    Ca,
    /// It is a component of some service, judged or not.
    Component,
    /// It carries the PAT, the CAT or a PMT.
    Table,
    /// The PAT gives it to the NIT.
    Nit,
}

#[derive(Debug, Default)]
pub(crate) struct Route {
    pub(crate) role: Role,
    pub(crate) continuity: ContinuityTracker,
    /// The service observers that have it as a component, each with the component's index.
    pub(crate) components: Vec<(usize, usize)>,
    /// The service observers whose ECMs it carries.
    pub(crate) ecm_users: Vec<usize>,
    /// Those that read its EMMs.
    pub(crate) emm_users: Vec<usize>,
    /// Whether a descriptor of BISS-CA names it.
    pub(crate) is_biss_ca: bool,
    /// The service observers whose PCR it carries.
    pub(crate) clock_users: Vec<usize>,
    /// Whether the CAT names it, and no PMT does.
    pub(crate) is_of_emms: bool,
    pub(crate) sections: SectionAssembler,
    /// Whether the section under way has had a packet among bit errors.
    pub(crate) is_section_exposed: bool,
    /// The same, before the latest packet.
    pub(crate) was_section_exposed: bool,
    /// Whether there has been a continuity gap since its last section.
    pub(crate) gap_pending: bool,
    pub(crate) unlisted: Unlisted,
}

/// Where a section has come to harm. That it is cut short shows only at the packet that starts the next.
pub(crate) fn place_of(error: Option<&SectionError>, at: &Position, was_exposed: bool) -> Position {
    Position {
        near_errors: at.near_errors
            || was_exposed && matches!(error, Some(SectionError::Interrupted(_))),
        ..*at
    }
}

#[derive(Debug, Default)]
pub(crate) struct Routes(PidMap<Route>);

impl Routes {
    #[inline]
    pub(crate) fn of(&mut self, pid: Pid) -> &mut Route {
        self.0.get_or_insert_with(pid, Route::default)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Pid, &Route)> {
        self.0.iter()
    }

    /// Forgets what the tables said, before they are read again.
    pub(crate) fn reset(&mut self) {
        for (_, route) in self.0.iter_mut() {
            route.role = Role::Unlisted;
            route.components.clear();
            route.ecm_users.clear();
            route.clock_users.clear();
            route.emm_users.clear();
            (route.is_of_emms, route.is_biss_ca) = (false, false);
        }
    }

    /// Notes which PIDs the tables name, once they have been read.
    pub(crate) fn settle(&mut self) {
        for (_, route) in self.0.iter_mut().filter(|(_, route)| route.role != Role::Unlisted) {
            route.unlisted.name();
        }
    }

    /// Tells `stream` of the scrambled content and the CA messages that no table accounts for.
    pub(crate) fn sort_out_unlisted(&self, stream: &mut Stream) {
        for (pid, Route { unlisted, .. }) in self.iter().filter(|(pid, _)| *pid >= Pid::FIRST_FREE)
        {
            if let Some(packets) = unlisted.scrambled_content() {
                stream.orphans.insert(pid, packets.clone());
            } else if let Some(messages) = unlisted.ca_messages() {
                stream.unnamed_ca_pids.insert(pid, messages);
            }
        }
    }
}
