//! OMA MPEG2DCF: transport streams whose keys travel in key stream messages (KSMs).
//!
//! The OMA text gives the section, the [`Table`]s, the [`CipherFields`] of its Table X2 and the
//! values that are allowed. Those are **firm**. It leaves the rest of the message to IEC 62455,
//! clause 7.2. The layout of [`Ksm`], the wrapping of keys under a [`ServiceKey`] and the payload
//! cipher do not come from that text and are **provisional**; `provisional.rs` holds all three.
//!
//! ```
//! use scramcheck_reference::mpeg2dcf::{Ksm, ServiceKey, TrafficCipher};
//! use scramcheck_reference::ts::{Parity, Section};
//!
//! let section = hex::decode(concat!(
//!     "807026", "02E1", "02FF", "1069C4E0D86A7B0430D8CDB78070B4C55A", "F4",
//!     "00000001", "000000000000000000000000",
//! ))?;
//! let ksm = Ksm::parse(Section::parse(&section)?)?;
//! assert_eq!(ksm.fields.cipher(), Some(TrafficCipher::Csa));
//! assert_eq!(ksm.fields.parity, Parity::Even);
//! assert_eq!(ksm.breaches().count(), 0);
//!
//! // DVB-CSA's word is padded with zeros, which shows that this key is the wrong one.
//! assert!(ServiceKey([0x55; 16]).open(&ksm).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cipher_fields;
mod provisional;
mod restrictions;
mod scheme;
mod section;
#[cfg(test)]
mod tests;

pub use self::cipher_fields::{CipherFields, CipherMode, TrafficCipher};
pub use self::provisional::{Ksm, Layer, Programme, ServiceKey, TrafficKey};
pub use self::restrictions::{Breach, PROTOCOL};
pub use self::scheme::KsmScheme;
pub use self::section::{KsmError, SYSTEM_ID, Table};
