//! The values of a case. Each kind is a file of this folder, and one line in the list below.

mod biss;
pub mod biss_ca;
pub mod cenc;
mod encoding;
mod mpeg2dcf;
mod multiplex;
mod payload;
mod transport;

pub use biss::{BissEcm, EncryptedWord, IdKind, KeyMapping, WordMapping};
pub use encoding::{Defect, Encoding};
pub use mpeg2dcf::{Ksm, KsmLayer, TrafficKey};
pub use multiplex::{Departure, Multiplex};
pub use payload::{Cipher, PacketPayload, Parity, Payload};
use serde::{Deserialize, Serialize};
pub use transport::{
    CaDescriptor, CaMessage, CaSystem, Cat, Component, ModeMeaning, Packet, Pat, PatEntry,
    PesHeader, Pmt, Scrambling, ScramblingDescriptor, SectionHeader,
};

use crate::Validity;

/// What a kind of body checks when it is loaded.
trait Validate {
    /// Refuses values that the types allow and the kind does not, such as a key of a wrong length.
    fn validate(&self, _validity: Validity) -> Result<(), String> {
        Ok(())
    }
}

macro_rules! kinds {
    ($($(#[$doc:meta])+ $name:literal => $variant:ident($values:ty),)+) => {
        /// The values of a case, by kind.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
        #[non_exhaustive]
        pub enum Body {
            $($(#[$doc])+ #[serde(rename = $name)] $variant($values),)+
        }

        impl Body {
            /// The name of the kind, as a file spells it.
            pub fn kind(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $name,)+
                }
            }

            /// The values as a file has them, without the name of the kind.
            pub fn to_yaml(&self) -> String {
                match self {
                    $(Self::$variant(values) => crate::yaml::write(values),)+
                }
            }

            pub(crate) fn validate(&self, validity: Validity) -> Result<(), String> {
                match self {
                    $(Self::$variant(values) => values.validate(validity),)+
                }
            }
        }
    };
}

kinds! {
    /// Transport packet payloads, clear and scrambled.
    "payload" => Payload(Payload),
    /// BISS mode 1: a session word and its control word.
    "word-mapping" => WordMapping(WordMapping),
    /// BISS modes 2 and 3: a session key, and a control word encrypted under it.
    "key-mapping" => KeyMapping(KeyMapping),
    /// BISS and BISS2 mode E: an encrypted session word.
    "encrypted-word" => EncryptedWord(EncryptedWord),
    /// BISS modes 2 and 3: an ECM section.
    "biss-ecm" => BissEcm(Encoding<BissEcm>),
    /// BISS-CA: the private bytes of a CA descriptor.
    "biss-ca-sessions" => BissCaSessions(Encoding<biss_ca::Sessions>),
    /// BISS-CA: an ECM section.
    "biss-ca-ecm" => BissCaEcm(Encoding<biss_ca::Ecm>),
    /// BISS-CA: an EMM section.
    "biss-ca-emm" => BissCaEmm(Encoding<biss_ca::Emm>),
    /// BISS-CA: session data.
    "biss-ca-session-data" => BissCaSessionData(Encoding<biss_ca::SessionData>),
    /// BISS-CA: a public key and its ID.
    "biss-ca-key-id" => BissCaKeyId(biss_ca::KeyId),
    /// BISS-CA: the way from a private key to the session words.
    "biss-ca-ladder" => BissCaLadder(biss_ca::Ladder),
    /// A transport packet.
    "packet" => Packet(Encoding<Packet>),
    /// The start of a PES packet.
    "pes-header" => PesHeader(Encoding<PesHeader>),
    /// A CA descriptor.
    "ca-descriptor" => CaDescriptor(Encoding<CaDescriptor>),
    /// A scrambling descriptor.
    "scrambling-descriptor" => ScramblingDescriptor(Encoding<ScramblingDescriptor>),
    /// A section of the PAT.
    "pat" => Pat(Encoding<Pat>),
    /// A section of the CAT.
    "cat" => Cat(Encoding<Cat>),
    /// A PMT section.
    "pmt" => Pmt(Encoding<Pmt>),
    /// A CA message section.
    "ca-message" => CaMessage(Encoding<CaMessage>),
    /// MPEG2DCF: a key stream message section.
    "ksm" => Ksm(Encoding<Ksm>),
    /// MPEG2DCF: a traffic key in its message, and a payload under it.
    "traffic-key" => TrafficKey(TrafficKey),
    /// Common encryption: a sample, clear and encrypted.
    "cenc-sample" => CencSample(cenc::CencSample),
    /// Common encryption: a `sinf` box.
    "sinf" => Sinf(Encoding<cenc::Sinf>),
    /// Common encryption: a `tenc` box.
    "tenc" => Tenc(Encoding<cenc::Tenc>),
    /// Common encryption: a `senc` box.
    "senc" => Senc(cenc::Senc),
    /// Common encryption: a `saiz` box.
    "saiz" => Saiz(Encoding<cenc::Saiz>),
    /// Common encryption: a `saio` box.
    "saio" => Saio(Encoding<cenc::Saio>),
    /// Common encryption: an `sgpd` box of the type `seig`.
    "seig-groups" => SeigGroups(Encoding<cenc::SeigGroups>),
    /// Common encryption: an `sbgp` box of the type `seig`.
    "seig-runs" => SeigRuns(Encoding<cenc::SeigRuns>),
    /// Common encryption: a `pssh` box.
    "pssh" => Pssh(Encoding<cenc::Pssh>),
    /// J.1006: a `pssh` box of the test DRM system, and the keys in it.
    "key-hierarchy" => KeyHierarchy(cenc::KeyHierarchy),
    /// A whole transport stream for a target.
    "multiplex" => Multiplex(Multiplex),
}

/// Refuses a field that is not one of the `allowed` numbers of bytes long.
fn check_len(field: &str, bytes: &[u8], allowed: &[usize]) -> Result<(), String> {
    if allowed.contains(&bytes.len()) {
        return Ok(());
    }
    let digits: Vec<_> = allowed.iter().map(|len| (2 * len).to_string()).collect();
    Err(format!("`{field}` has {} hex digits, and takes {}", 2 * bytes.len(), digits.join(" or ")))
}

/// For kinds that hold a computation, where wrong values would test nothing.
fn check_not_invalid(validity: Validity) -> Result<(), String> {
    match validity {
        Validity::Invalid => {
            Err("this kind gives the right answer, so it cannot be `invalid`".into())
        }
        Validity::Valid | Validity::Acceptable => Ok(()),
    }
}
