//! Which targets a dimension is for.

use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::KeyTravel;
use scramcheck_reports::Role;

use crate::stimulus::group::OutputForm;
use crate::system::{Level, RuleFamily, System};

/// The profiles under which a dimension means something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Suits {
    Any,
    /// All but BISS mode 0.
    Scrambling,
    /// Those whose cipher we have.
    Cipher,
    /// Those that let a component of a scrambled service stay clear.
    OpenSystem,
    /// Those whose keys can change in mid-stream.
    ChangingKeys,
    /// Those of them that have no ECMs.
    KeyLists,
    Ecms,
    /// Those that have nothing to time.
    WithoutEcms,
    BissEcms,
    /// Those with one stream of ECMs for a service, or with one for each component.
    EcmsAt(Level),
}

impl Suits {
    pub(crate) fn includes(self, system: &System) -> bool {
        let (travel, has_cipher) = (system.transport.key_travel(), system.algorithm().is_some());
        match self {
            Self::Any => true,
            Self::Scrambling => system.scrambles(),
            Self::Cipher => has_cipher,
            Self::OpenSystem => system.rules.contains(&RuleFamily::OpenSystem),
            Self::ChangingKeys => has_cipher && travel != KeyTravel::FixedWord,
            Self::KeyLists => has_cipher && travel == KeyTravel::EvenOddOrList,
            Self::Ecms => travel == KeyTravel::Ecm,
            Self::WithoutEcms => travel != KeyTravel::Ecm,
            Self::BissEcms => system.rules.contains(&RuleFamily::BissEcms),
            Self::EcmsAt(level) => {
                travel == KeyTravel::Ecm && system.ca.is_some_and(|ca| ca.level == level)
            }
        }
    }
}

/// What a target must be able to do. What a single service may do needs nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Needs {
    Nothing,
    /// To take a multiplex of several services, whichever of them it works on.
    SeveralServices,
    /// To work on one service, and leave the others.
    Selection,
    /// The same, and to find that service's PIDs for itself.
    SelectionByNumber,
    AllServices,
    /// To see to the signalling. One that is told its PIDs may leave that to a multiplexer.
    OwnSignalling,
    /// To take a key that we choose.
    FreeKey,
    /// To have both keys, from ECMs or from the user.
    BothKeys,
    /// The same, or a list of keys.
    SeveralKeys,
    KeyList,
    Escrow,
    /// Not to be on a live link, for this reason.
    Pipe(&'static str),
}

impl Needs {
    /// Why `iut` cannot take such a stream.
    pub(crate) fn lack(self, iut: &Iut) -> Option<String> {
        use Feature::{AllServices, CryptoPeriod, Escrow, KeyList, OddKey, Services};
        let has_ecms = iut.profile.key_format().travel == KeyTravel::Ecm;
        let changes_keys = matches!(self, Self::BothKeys | Self::SeveralKeys);
        let (features, takes_keys): (&[Feature], _) = match self {
            Self::Nothing => return None,
            Self::FreeKey if iut.profile.key_format().key_pairs => {
                return Some("is about a key in hex, and this profile takes RSA keys".into());
            }
            Self::SelectionByNumber if iut.is_told_pids => {
                return Some("the target is told its PIDs, and this one changes hands".into());
            }
            Self::OwnSignalling => {
                return iut
                    .is_told_pids
                    .then(|| "the target is told its PIDs, and may leave the tables alone".into());
            }
            Self::SeveralServices => (&[Services, AllServices], false),
            Self::Selection | Self::SelectionByNumber => (&[Services], false),
            Self::AllServices => (&[AllServices], false),
            Self::FreeKey => (&[], true),
            Self::BothKeys | Self::SeveralKeys if has_ecms => (&[], false),
            Self::BothKeys => (&[OddKey], true),
            Self::SeveralKeys => (&[KeyList, OddKey], true),

            Self::KeyList => (&[KeyList], true),
            Self::Escrow => (&[Escrow], true),
            Self::Pipe(reason) => {
                return iut.is_live.then(|| reason.into());
            }
        };
        let timing: &[Feature] =
            if changes_keys && iut.role == Role::Scrambler { &[CryptoPeriod] } else { &[] };
        let groups: Vec<_> = [features, timing].into_iter().filter(|it| !it.is_empty()).collect();
        let is_pinned = takes_keys && iut.pinned.is_some();
        iut.features.lack(&groups).or_else(|| is_pinned.then(|| Iut::NEEDS_OTHER_KEYS.into()))
    }
}

/// The least of a target's output in which a dimension shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shows {
    Pictures,
    /// It is about the audio.
    Frames,
    /// It is about packets, or about a component that no demultiplexer could make sense of.
    Packets,
}

impl Shows {
    /// Why it does not show in output of this form.
    pub(crate) fn hidden_in(self, form: OutputForm) -> Option<&'static str> {
        match (self, form) {
            (Self::Pictures, _) | (_, OutputForm::KeepsPackets) => None,
            (_, OutputForm::Decodes) => Some("does not show in the picture"),
            (Self::Frames, OutputForm::Remultiplexes) => None,
            (Self::Packets, OutputForm::Remultiplexes) => {
                Some("shows only in packets, and the target builds its own")
            }
        }
    }
}
