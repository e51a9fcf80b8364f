//! Key escrow: the constant part of the session key in modes 2 and 3 (clause 2.4.2).

use std::collections::BTreeMap;
use std::fmt;

secret! {
    /// The 112 fixed bits that stand before the session word in the session key.
    Escrow, 14
}

impl Escrow {
    /// The escrow of [`EscrowOption::DEFAULT`].
    pub const ZERO: Self = Self([0; Self::LEN]);
}

/// An ECM's fixed_bits_option: which of 256 escrows its words are encrypted under.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EscrowOption(pub u8);

impl EscrowOption {
    /// The one option whose escrow the standard assigns.
    pub const DEFAULT: Self = Self(0x00);
}

impl fmt::Display for EscrowOption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{:02X}", self.0)
    }
}

/// The escrows that one scrambler or receiver holds. All hold the default one.
///
/// ```
/// use scramcheck_reference::biss::{Escrow, EscrowOption, Escrows};
///
/// let mut escrows = Escrows::default();
/// escrows.insert(EscrowOption(7), Escrow([0x5A; 14]))?;
/// assert_eq!(escrows.get(EscrowOption::DEFAULT), Some(Escrow::ZERO));
/// assert_eq!(escrows.get(EscrowOption(7)), Some(Escrow([0x5A; 14])));
/// assert_eq!(escrows.get(EscrowOption(8)), None);
/// # Ok::<(), scramcheck_reference::biss::FixedEscrowError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Escrows(BTreeMap<EscrowOption, Escrow>);

impl Escrows {
    /// Sets or replaces the escrow of `option`.
    ///
    /// # Errors
    ///
    /// If that would make the default option's escrow anything but zero.
    pub fn insert(&mut self, option: EscrowOption, escrow: Escrow) -> Result<(), FixedEscrowError> {
        if option != EscrowOption::DEFAULT {
            self.0.insert(option, escrow);
        } else if escrow != Escrow::ZERO {
            return Err(FixedEscrowError);
        }
        Ok(())
    }

    /// The escrow of `option`, if it is held.
    pub fn get(&self, option: EscrowOption) -> Option<Escrow> {
        match option {
            EscrowOption::DEFAULT => Some(Escrow::ZERO),
            _ => self.0.get(&option).copied(),
        }
    }

    /// The escrows other than the default one, in the order of their options.
    pub fn iter(&self) -> impl Iterator<Item = (EscrowOption, Escrow)> {
        self.0.iter().map(|(&option, &escrow)| (option, escrow))
    }
}

/// The default option was given an escrow of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("BISS fixes the escrow of option 0x00 at zero: use an option from 0x01 to 0xFF")]
#[non_exhaustive]
pub struct FixedEscrowError;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_256_options_are_told_apart() {
        let all = (0..=u8::MAX).map(|n| (EscrowOption(n), Escrow([n; 14])));
        let mut escrows = Escrows::default();
        for (option, escrow) in all.clone() {
            escrows.insert(option, escrow).unwrap();
        }
        assert!(all.clone().all(|(option, escrow)| escrows.get(option) == Some(escrow)));
        assert!(escrows.iter().eq(all.skip(1)));
    }

    #[test]
    fn the_default_escrow_cannot_be_changed() {
        let mut escrows = Escrows::default();
        assert_eq!(escrows.insert(EscrowOption::DEFAULT, Escrow([1; 14])), Err(FixedEscrowError));
        assert_eq!(escrows.get(EscrowOption::DEFAULT), Some(Escrow::ZERO));
        assert_eq!(escrows.get(EscrowOption(1)), None);
    }

    #[test]
    fn an_option_is_shown_in_hex() {
        assert_eq!(EscrowOption(0x0A).to_string(), "0x0A");
    }
}
