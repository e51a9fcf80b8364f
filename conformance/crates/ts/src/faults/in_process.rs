//! Running a scrambler or descrambler as a target, without a process.

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Error, Exit, Result};
use scramcheck_core::port::{Bindings, Ending, Exchange, Job, Link, Unreachable};
use scramcheck_core::profile::Profile;
use scramcheck_reference::stream::Selection;
use scramcheck_reference::ts::{PACKET_SIZE, PacketBytes};
use scramcheck_reports::Role;

use super::builder::MutantBuilder;
use super::catalogue;
use super::fault::{Fault, Form};
use crate::system::{Setup, WordSupply};

/// What the reference would be told on its command line. The control words are the same each time.
fn setup_of(bindings: &Bindings) -> Setup {
    Setup {
        selection: bindings.service.map(Selection::service).unwrap_or_default(),
        crypto_period: bindings.crypto_period,
        control_words: WordSupply::Seeded(1),
        ..Setup::with_keys(bindings.keys.clone())
    }
}

/// The reference, or something built from its parts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InProcess {
    profile: Profile,
    role: Role,
    form: Form,
}

impl InProcess {
    pub(crate) fn reference(profile: Profile, role: Role) -> Self {
        Self::new(profile, role, Form::Filter(|builder| builder.reference()))
    }

    pub(crate) fn new(profile: Profile, role: Role, form: Form) -> Self {
        Self { profile, role, form }
    }

    fn filter(&self, job: &Job, output: &mut Vec<PacketBytes>) -> Result<()> {
        let setup = setup_of(&job.bindings);
        let mut filter = self.form.build(&MutantBuilder::new(self.profile, self.role, &setup)?)?;
        let done =
            filter.push(job.input.as_chunks().0, output).and_then(|()| filter.finish(output));
        done.map_err(Error::usage)
    }
}

impl Link for InProcess {
    fn exchange(&mut self, job: &Job, cancel: &Cancel) -> Result<Exchange, Unreachable> {
        Unreachable::if_cancelled(cancel)?;
        let mut output = Vec::with_capacity(job.input.len() / PACKET_SIZE);
        let failure = self.filter(job, &mut output).err();
        let mut exchange = Exchange::finished(output.into_flattened());
        if let Some(error) = failure {
            (exchange.ending, exchange.stderr) =
                (Ending::Status(Exit::Usage as i32), error.to_string());
        }
        Ok(exchange)
    }
}

/// One form of a fault, ready to be put through the test groups that a target has failed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FaultCandidate {
    pub(crate) fault: &'static Fault,
    implementation: InProcess,
}

impl FaultCandidate {
    /// The same mistake made in `role`, if it can be.
    pub(crate) fn in_role(self, role: Role) -> Option<Self> {
        let implementation = InProcess { role, ..self.implementation };
        self.fault.roles.contains(&role).then_some(Self { implementation, ..self })
    }
}

impl Link for FaultCandidate {
    fn exchange(&mut self, job: &Job, cancel: &Cancel) -> Result<Exchange, Unreachable> {
        self.implementation.exchange(job, cancel)
    }
}

/// Every form of every fault that a target in `role` can have under `profile`, the simplest first.
pub(crate) fn candidates(profile: Profile, role: Role) -> impl Iterator<Item = FaultCandidate> {
    catalogue::all().filter(move |fault| fault.applies_to(profile, role)).flat_map(move |fault| {
        let candidate = move |&form| FaultCandidate {
            fault,
            implementation: InProcess::new(profile, role, form),
        };
        fault.forms.iter().map(candidate)
    })
}
