//! The EBU's Basic Interoperable Scrambling System: its words, keys, ECMs and limits.
//!
//! Clause numbers are those of the text of March 2000. Mode E and BISS2 came later, in EBU
//! Tech 3292. They follow public implementations and examples, not that text.
//!
//! | mode | the operator enters | the payload is scrambled with |
//! | --- | --- | --- |
//! | 1 | a [`Mode1Word`] | DVB-CSA, under its fixed control word |
//! | 2 and 3 | a [`SessionWord`] | DVB-CSA, under words sent in an [`Ecm`] under a [`SessionKey`] |
//! | E | an encrypted word, which a [`ReceiverId`] opens | the same as in mode 1 |
//! | BISS2 1 | a [`Biss2Word`] | DVB-CISSA, under that word |
//! | BISS2 E | an encrypted word, which a [`Biss2ReceiverId`] opens | the same as in BISS2 mode 1 |
//! | [CA](ca) | the receivers' public keys | DVB-CISSA, under words sent in ECMs |
//!
//! A receiver in mode 2 recovers a control word like this:
//!
//! ```
//! use scramcheck_reference::biss::{Ecm, Escrows, SessionKey, SessionWord};
//! use scramcheck_reference::ts::{Parity, Section};
//!
//! let section = hex::decode("8070110037B52CD5082506DD60DC727EF1375CA2")?;
//! let ecm = Ecm::parse(Section::parse(&section)?)?;
//!
//! let escrow = Escrows::default().get(ecm.escrow_option).ok_or("unknown escrow option")?;
//! let key = SessionKey::new(escrow, SessionWord([0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77]));
//! let even = key.decrypt(ecm.encrypted_word(Parity::Even));
//! assert_eq!(hex::encode_upper(even), "A13DBC9A42908F61");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

/// Defines a secret of a fixed length in bytes, which `Debug` does not show.
macro_rules! secret {
    ($(#[$docs:meta])* $name:ident, $length:literal) => {
        $(#[$docs])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $name(pub [u8; $length]);

        impl $name {
            /// Its length in bytes.
            pub const LEN: usize = $length;
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_tuple(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

mod biss2;
pub mod ca;
mod ecm;
mod escrow;
mod mode1;
mod mode_e;
mod session_key;
mod signalling;
mod timing;

pub use self::biss2::{Biss2ReceiverId, Biss2Word};
pub use self::ecm::Ecm;
pub use self::escrow::{Escrow, EscrowOption, Escrows, FixedEscrowError};
pub use self::mode_e::{IdKind, ReceiverId};
pub use self::mode1::Mode1Word;
pub use self::session_key::{SessionKey, SessionWord, des_key};
pub use self::signalling::{
    BISS2_SYSTEM_ID, ECM_SYSTEM_ID, MODE1_SYSTEM_ID, biss2_descriptor, ecm_descriptor,
    mode1_descriptor,
};
pub use self::timing::{
    ECM_INTERVAL, MAX_WORD_CHANGES, MIN_CRYPTO_PERIOD, MIN_LEAD_TIME, MIN_WORD_CHANGE_INTERVAL,
    WORD_CHANGE_WINDOW, WordChangeError, WordChangeLimiter,
};
