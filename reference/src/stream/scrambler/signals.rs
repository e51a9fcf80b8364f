//! Writing a scheme's signalling into PMTs.

use std::collections::BTreeMap;

use crate::stream::{Ecms, Signalling};
use crate::ts::{
    CaDescriptor, CaSystemId, Descriptor, DescriptorTag, Pid, Pmt, ProgramNumber, Version,
};

/// The IDs of BISS and BISS2.
const BISS_SYSTEMS: std::ops::RangeInclusive<CaSystemId> = CaSystemId(0x2600)..=CaSystemId(0x2602);

/// Whether the signalling and the ECMs of `system` are void once the content is scrambled anew.
///
/// Other CA systems stay, as their ECMs may carry the keys that we were given. Those of BISS cannot.
pub(super) fn is_stale(system: CaSystemId, signalling: Signalling) -> bool {
    Some(system) == signalling.system
        || BISS_SYSTEMS.contains(&system)
        || system == crate::biss::ca::SYSTEM_ID
}

/// Removes what an earlier scrambling of this content left behind.
pub(super) fn remove_stale(pmt: &mut Pmt, signalling: Signalling) {
    let is_left_over = |descriptor: &Descriptor| {
        descriptor.tag() == DescriptorTag::SCRAMBLING
            || CaDescriptor::parse(descriptor).is_ok_and(|ca| is_stale(ca.system, signalling))
    };
    let of_components = pmt.components.iter_mut().map(|component| &mut component.descriptors);
    for descriptors in of_components.chain([&mut pmt.descriptors]) {
        descriptors.retain(|descriptor| !is_left_over(descriptor));
    }
}

/// Adds the descriptors. `of_component` answers for each scrambled component, with its CA descriptor if it has one.
pub(super) fn add(
    pmt: &mut Pmt,
    signalling: Signalling,
    of_component: impl Fn(Pid) -> Option<Option<CaDescriptor>>,
) {
    let Some(first) = pmt.components.iter().find_map(|component| of_component(component.pid))
    else {
        return;
    };
    if signalling.ecms == Ecms::PerComponent {
        for component in &mut pmt.components {
            component
                .descriptors
                .extend(of_component(component.pid).flatten().map(|it| it.to_descriptor()));
        }
    } else {
        pmt.descriptors.extend(first.map(|it| it.to_descriptor()));
    }
    pmt.descriptors.extend(signalling.mode.map(|mode| mode.to_descriptor()));
}

/// Numbers the PMTs that go out, so that the version changes whenever the contents do.
#[derive(Debug, Default)]
pub(super) struct Versions {
    /// For each service, how far our versions are ahead of the input's, and the PMT in force.
    services: BTreeMap<ProgramNumber, (u8, Option<Pmt>)>,
}

impl Versions {
    /// Sets the version of `pmt`, which still has that of the input. If we have `altered` it, it
    /// starts one ahead, for a receiver that is switched over from the clear stream.
    pub(super) fn stamp(&mut self, pmt: &mut Pmt, altered: bool) {
        let (ahead, in_force) = self.services.entry(pmt.number).or_insert((altered.into(), None));
        pmt.header.version = Version::from_bits(pmt.header.version.bits().wrapping_add(*ahead));
        if !pmt.header.current {
            return;
        }
        if in_force.as_ref().is_some_and(|old| old.header == pmt.header && old != pmt) {
            *ahead = ahead.wrapping_add(1);
            pmt.header.version = pmt.header.version.next();
        }
        *in_force = Some(pmt.clone());
    }

    /// The PMT that went out last for `service`.
    pub(super) fn in_force(&self, service: ProgramNumber) -> Option<&Pmt> {
        self.services.get(&service)?.1.as_ref()
    }

    /// Whether a PMT in force lists `pid`.
    pub(super) fn lists(&self, pid: Pid) -> bool {
        self.services.values().flat_map(|(_, pmt)| pmt).any(|pmt| pmt.component(pid).is_some())
    }
}
