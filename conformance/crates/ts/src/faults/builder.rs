//! The reference's parts for one profile, role and setup, and the usual ways to spoil them.

use std::ops::RangeFrom;
use std::sync::mpsc;

use scramcheck_core::error::{Error, Result};
use scramcheck_core::keys::{KeyTravel, Keys};
use scramcheck_core::profile::Profile;
use scramcheck_reference::cipher::PayloadCipher;
use scramcheck_reference::stream::{
    EcmPlayout, KeySource, Period, PeriodKey, Scheme, Scrambler, Signalling, StreamError,
};
use scramcheck_reference::ts::{
    HEADER_SIZE, PACKET_SIZE, Packet, PacketBytes, PacketMut, Pid, PidMap, Pmt, ScramblingControl,
};
use scramcheck_reports::Role;

use super::fault::Filter;
use super::payload_cipher::apply;
use super::stage;
use super::stage::{KeyMutation, Seeing, Stage};
use crate::system::{Setup, TransportProfile, transport_of};

#[derive(Clone, Copy)]
pub(crate) struct MutantBuilder<'a> {
    pub(super) profile: Profile,
    pub(super) transport: &'static dyn TransportProfile,
    pub(super) role: Role,
    pub(super) setup: &'a Setup,
}

impl<'a> MutantBuilder<'a> {
    pub(super) fn new(profile: Profile, role: Role, setup: &'a Setup) -> Result<Self> {
        let not_ours = || Error::usage(format_args!("{profile} is not for transport streams"));
        Ok(Self { profile, transport: transport_of(profile).ok_or_else(not_ours)?, role, setup })
    }

    /// The implementation without any fault.
    pub(crate) fn reference(&self) -> Result<Filter> {
        match self.role {
            Role::Scrambler => self.transport.scrambler(self.setup),
            Role::Descrambler => self.transport.descrambler(self.setup),
        }
    }

    /// The reference, having misread what it was told.
    pub(super) fn with_setup(&self, change: impl FnOnce(&mut Setup)) -> Result<Filter> {
        let mut setup = self.setup.clone();
        change(&mut setup);
        MutantBuilder { setup: &setup, ..*self }.reference()
    }

    /// The reference, with `stage` behind it.
    pub(super) fn then(&self, stage: impl Stage) -> Result<Filter> {
        Ok(stage::then(self.reference()?, stage))
    }

    /// The reference, with `change` made to each PMT that it puts out.
    pub(super) fn map_pmts(&self, change: impl FnMut(&mut Pmt) + Send + 'static) -> Result<Filter> {
        self.then(stage::edit_pmts(change))
    }

    /// The reference of another profile, under `keys`.
    pub(super) fn as_profile(&self, profile: Profile, keys: Keys) -> Result<Filter> {
        MutantBuilder::new(profile, self.role, &Setup { keys, ..self.setup.clone() })?.reference()
    }

    /// The reference scrambler, with other signalling and with `change` made to each crypto-period.
    pub(super) fn map_scheme(
        &self,
        signalling: impl FnOnce(&mut Signalling),
        change: impl FnMut(Turn, &mut Period) + Send + 'static,
    ) -> Result<Filter> {
        let scheme = self.transport.scheme(self.setup)?;
        let mut altered = Altered { signalling: scheme.signalling(), scheme, change };
        signalling(&mut altered.signalling);
        Ok(self.setup.scrambler(Box::new(altered)))
    }

    pub(super) fn map_signalling(&self, change: impl FnOnce(&mut Signalling)) -> Result<Filter> {
        self.map_scheme(change, |_, _| {})
    }

    pub(super) fn map_periods(
        &self,
        change: impl FnMut(Turn, &mut Period) + Send + 'static,
    ) -> Result<Filter> {
        self.map_scheme(|_| {}, change)
    }

    /// The reference scrambler, with `change` made to the ECM of each crypto-period.
    pub(super) fn map_ecms(&self, change: fn(&mut EcmPlayout)) -> Result<Filter> {
        self.map_periods(move |_, period| period.ecm.iter_mut().for_each(change))
    }

    /// The reference descrambler, whose key source has `mutation`.
    pub(super) fn with_mutation(&self, mutation: impl KeyMutation) -> Result<Filter> {
        let source = self.transport.key_source(&self.setup.keys)?;
        Ok(self.setup.descrambler(stage::with_mutation(source, mutation)))
    }

    /// The reference descrambler, which takes its keys from the stream as `stage` shows it.
    pub(super) fn seeing(&self, stage: impl Stage) -> Result<Filter> {
        self.with_mutation(Seeing(stage))
    }

    /// The reference, with some of the packets that it scrambles or descrambles done over by
    /// `redo`. `picks` is shown each such packet in its scrambled form.
    pub(super) fn rework(
        &self,
        mut picks: impl FnMut(Packet<'_>) -> bool + Send + 'static,
        mut redo: impl FnMut(&mut Work<'_>) + Send + 'static,
    ) -> Result<Filter> {
        let (role, mut source) = (self.role, self.receiver()?);
        let mut previous_keys = PidMap::<PeriodKey>::default();
        // A descrambler keeps every packet in its place, so its output pairs off with its input.
        let (inputs, paired) = mpsc::channel();
        let remember = stage::edit(move |bytes| {
            if role == Role::Descrambler {
                inputs.send(*bytes).ok();
            }
        });
        let spoil = stage::edit(move |output| {
            let input = paired.try_recv().ok();
            let scrambled = input.unwrap_or(*output);
            let packet = Packet::new(&scrambled);
            source.observe(packet);
            let parity = packet.scrambling().parity().filter(|_| input != Some(*output));
            let Some(key) = parity.and_then(|it| source.key(packet.pid(), it).ok()) else { return };
            let previous = previous_keys.get_or_insert_with(packet.pid(), || key.clone());
            if picks(packet) {
                let input = input.unwrap_or_else(|| descrambled(scrambled, &*key.cipher));
                redo(&mut Work { role, input, output, key, previous_key: previous });
            }
            if previous.key != key.key {
                *previous = key.clone();
            }
        });
        Ok(stage::between(remember, self.reference()?, spoil))
    }

    pub(super) fn first_ecm_pid(&self) -> Pid {
        self.setup.ecm_pid.unwrap_or(Scrambler::DEFAULT_ECM_PID)
    }

    /// A key source for the scrambled side of the reference. It cannot follow changes of a fixed
    /// word, and keeps to the first.
    pub(super) fn receiver(&self) -> Result<Box<dyn KeySource>> {
        let mut keys = self.setup.keys.clone();
        if self.transport.key_travel() == KeyTravel::FixedWord {
            keys.list.truncate(1);
        }
        self.transport.key_source(&keys)
    }
}

pub(super) fn descrambled(mut bytes: PacketBytes, cipher: &dyn PayloadCipher) -> PacketBytes {
    let mut packet = PacketMut::new(&mut bytes);
    packet.set_scrambling(ScramblingControl::Clear);
    cipher.descramble(packet.into_payload().unwrap_or_default());
    bytes
}

/// One packet on its way through a scrambler or descrambler.
pub(super) struct Work<'a> {
    role: Role,
    pub(super) input: PacketBytes,
    /// What the reference made of it.
    pub(super) output: &'a mut PacketBytes,
    pub(super) key: &'a PeriodKey,
    /// The key of the packet before it on its PID.
    pub(super) previous_key: &'a PeriodKey,
}

impl Work<'_> {
    pub(super) fn payload_offset(&self) -> usize {
        Packet::new(&self.input).payload_offset().unwrap_or(PACKET_SIZE)
    }

    /// The packet in its right scrambled form.
    pub(super) fn scrambled(&self) -> PacketBytes {
        if self.role == Role::Scrambler { *self.output } else { self.input }
    }

    /// The packet in its right clear form.
    pub(super) fn clear(&self) -> PacketBytes {
        if self.role == Role::Scrambler { self.input } else { *self.output }
    }

    /// Starts again from the input, and takes the bytes in `range` for the payload.
    pub(super) fn cipher(&mut self, range: RangeFrom<usize>, key: &PeriodKey) {
        self.output[HEADER_SIZE..].copy_from_slice(&self.input[HEADER_SIZE..]);
        apply(&*key.cipher, self.output.get_mut(range).unwrap_or_default(), self.role);
    }
}

/// Which crypto-period of which sequence.
#[derive(Clone, Copy, Debug)]
pub(super) struct Turn {
    pub(super) component: Option<Pid>,
    pub(super) number: u64,
}

struct Altered<F> {
    scheme: Box<dyn Scheme>,
    signalling: Signalling,
    change: F,
}

impl<F: FnMut(Turn, &mut Period) + Send> Scheme for Altered<F> {
    fn signalling(&self) -> Signalling {
        self.signalling
    }

    fn private_data(&self) -> Vec<u8> {
        self.scheme.private_data()
    }

    fn has_emms(&self) -> bool {
        self.scheme.has_emms()
    }

    fn emms(&self) -> Option<&scramcheck_reference::stream::EmmPlayout> {
        self.scheme.emms()
    }

    fn period(&mut self, component: Option<Pid>, number: u64) -> Result<Period, StreamError> {
        let mut period = self.scheme.period(component, number)?;
        (self.change)(Turn { component, number }, &mut period);
        Ok(period)
    }
}
