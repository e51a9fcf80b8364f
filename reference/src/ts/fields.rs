//! Bounded fields that several structures share.

use std::fmt;

use super::PacketError;

/// A 13-bit packet identifier.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pid(u16);

impl Pid {
    /// Carries the programme association table.
    pub const PAT: Self = Self(0x0000);
    /// Carries the conditional access table.
    pub const CAT: Self = Self(0x0001);
    /// Where DVB has the network information table.
    pub const NIT: Self = Self(0x0010);
    /// Carries DVB's service description table.
    pub const SDT: Self = Self(0x0011);
    /// The first PID that neither MPEG nor DVB reserves for its tables.
    pub const FIRST_FREE: Self = Self(0x0020);
    /// Null packets. In a table it stands for "no PID".
    pub const NULL: Self = Self(0x1FFF);
    /// How many PIDs there are.
    pub const COUNT: usize = 0x2000;

    /// Refuses a value that does not fit in 13 bits.
    pub const fn new(value: u16) -> Result<Self, PacketError> {
        if value > Self::NULL.0 { Err(PacketError::PidRange(value)) } else { Ok(Self(value)) }
    }

    /// The low 13 bits of a 16-bit field, whose top three bits are flags or reserved.
    pub const fn from_field(field: u16) -> Self {
        Self(field & Self::NULL.0)
    }

    /// The number.
    pub const fn value(self) -> u16 {
        self.0
    }

    /// The number, as an index below [`Pid::COUNT`].
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// The PID as tables write it: behind three reserved bits, which are ones.
    pub(super) const fn to_table_field(self) -> [u8; 2] {
        (0xE000 | self.0).to_be_bytes()
    }
}

impl fmt::Display for Pid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{:04X}", self.0)
    }
}

impl fmt::Debug for Pid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Pid({self})")
    }
}

/// MPEG's program_number, which DVB calls the service ID.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProgramNumber(pub u16);

impl ProgramNumber {
    /// In a PAT this entry gives the PID of the network information table, not a programme.
    pub const NETWORK: Self = Self(0);
}

impl fmt::Display for ProgramNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "0x{:04X}", self.0)
    }
}

/// Which of the two current keys is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(clippy::exhaustive_enums, reason = "one bit")]
pub enum Parity {
    /// The even key.
    Even,
    /// The odd key.
    Odd,
}

impl Parity {
    /// The parity of crypto-period number `period`, where period 0 is even.
    pub const fn of_period(period: u64) -> Self {
        if period.is_multiple_of(2) { Self::Even } else { Self::Odd }
    }

    /// The other parity.
    pub const fn flipped(self) -> Self {
        match self {
            Self::Even => Self::Odd,
            Self::Odd => Self::Even,
        }
    }

    /// 0 for even and 1 for odd, to index a pair.
    pub const fn index(self) -> usize {
        self as usize
    }
}

impl fmt::Display for Parity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["even", "odd"][self.index()])
    }
}

/// The scrambling control field of a TS or PES header (ETSI TS 100 289, tables 1 and 2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(clippy::exhaustive_enums, reason = "two bits")]
pub enum ScramblingControl {
    /// `00`: not scrambled.
    Clear,
    /// `01`: reserved.
    Reserved,
    /// `10`: scrambled with the even key.
    Even,
    /// `11`: scrambled with the odd key.
    Odd,
}

impl ScramblingControl {
    /// Reads the low two bits.
    #[inline]
    pub const fn from_bits(bits: u8) -> Self {
        match bits & 0b11 {
            0b00 => Self::Clear,
            0b01 => Self::Reserved,
            0b10 => Self::Even,
            _ => Self::Odd,
        }
    }

    /// The two bits.
    #[inline]
    pub const fn bits(self) -> u8 {
        self as u8
    }

    /// The key in use, if the field names one.
    #[inline]
    pub const fn parity(self) -> Option<Parity> {
        match self {
            Self::Even => Some(Parity::Even),
            Self::Odd => Some(Parity::Odd),
            Self::Clear | Self::Reserved => None,
        }
    }
}

impl From<Parity> for ScramblingControl {
    #[inline]
    fn from(parity: Parity) -> Self {
        match parity {
            Parity::Even => Self::Even,
            Parity::Odd => Self::Odd,
        }
    }
}

impl fmt::Display for ScramblingControl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02b}", self.bits())
    }
}
