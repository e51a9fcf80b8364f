//! One packet that came out, beside the one that went in. Both aligners give these.

use crate::stimulus::PCR_FIELD;
use std::time::Duration;

use scramcheck_core::symptom::Symptom;
use scramcheck_reference::cipher::Key;
use scramcheck_reference::ts::{HEADER_SIZE, PACKET_SIZE, Packet, Parity, Pid, ScramblingControl};
use scramcheck_reports::{Difference, Role};

use super::part::{AES_BLOCK, Part};
use crate::symptom;

/// A device that delays packets restamps their PCRs, by far less than this.
pub(crate) const PCR_TOLERANCE: Duration = Duration::from_secs(1);

/// One payload that was found in the output.
#[derive(Clone, Debug)]
pub(crate) struct PacketMatch {
    /// Its place in the stimulus, if there is one and the target has not cut packets of its own.
    pub(crate) input: Option<usize>,
    /// The number of the packet, or of the picture, in the output.
    pub(crate) position: usize,
    /// The PID that it was sent on.
    pub(crate) pid: Pid,
    /// When it was sent.
    pub(crate) time: Duration,
    pub(crate) length: u8,
    /// The first byte of the clear payload, where that is known.
    pub(crate) first_byte: Option<u8>,
    /// The parity on the scrambled side of the target.
    pub(crate) parity: Option<Parity>,
    /// The control word that a scrambler should have used.
    pub(crate) key: Option<Key>,
    pub(crate) defect: Option<Defect>,
    /// The wrong bytes of the payload, or of the scrambling bits.
    pub(crate) difference: Option<Box<Difference>>,
    /// The parts of the payload that are wrong.
    pub(crate) wrong_parts: Vec<Part>,
    /// What changed in the header or the adaptation field that should not have.
    pub(crate) header: Option<Box<Difference>>,
}

/// The way in which a payload is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Defect {
    /// It has other bytes than it should.
    Payload,
    /// A scrambler passed it on in the clear.
    Leak,
    /// A descrambler passed it on scrambled.
    Untouched,
    /// Only its scrambling bits were changed.
    Disguised,
    /// It is right, and its scrambling bits are not.
    Marking,
    /// It is scrambled under a key that a receiver has no way to know.
    NoKey,
    /// It belongs to another service, and was changed.
    Altered,
    /// It came out clear although the key was wrong.
    Exposed,
    /// It is part of a picture that was decoded wrongly.
    Picture,
    /// It was not sent, or not in this place.
    Foreign,
}

impl Defect {
    /// The stable code for reports.
    pub(crate) fn symptom(self) -> Symptom {
        match self {
            Self::Payload => symptom::WRONG_PAYLOAD,
            Self::Leak => symptom::LEFT_CLEAR,
            Self::Untouched => symptom::LEFT_SCRAMBLED,
            Self::Disguised => symptom::ONLY_BITS_CHANGED,
            Self::Marking => symptom::WRONG_SCRAMBLING_BITS,
            Self::NoKey => symptom::NO_KEY,
            Self::Altered => symptom::OTHER_SERVICE_ALTERED,
            Self::Exposed => symptom::PLAYED_WITH_WRONG_KEY,
            Self::Picture => symptom::WRONG_PICTURE,
            Self::Foreign => symptom::FOREIGN_PACKET,
        }
    }

    /// Completes a sentence that starts with a number of packets.
    pub(crate) fn description(self, role: Role) -> &'static str {
        match (self, role) {
            (Self::Payload, _) => "came out with a wrong payload",
            (Self::Leak, _) => "came out in the clear",
            (Self::Untouched, _) => "came out still scrambled",
            (Self::Disguised, Role::Scrambler) => "came out marked scrambled, with a clear payload",
            (Self::Disguised, Role::Descrambler) => "came out marked clear, and still scrambled",
            (Self::Marking, _) => "came out with the wrong transport_scrambling_control",
            (Self::NoKey, _) => "came out under a key that neither the receiver nor an ECM has",
            (Self::Altered, _) => "that it was to leave alone came out changed",
            (Self::Exposed, _) => "came out in the clear although the key was wrong",
            (Self::Picture, _) => "went into pictures that were decoded wrongly or not at all",
            (Self::Foreign, _) => "came out without having been sent, or out of order",
        }
    }
}

impl PacketMatch {
    /// The packet at `position` of the output is the one that was `sent` with the payload `clear`,
    /// and nothing is wrong with it so far.
    pub(crate) fn new(sent: Packet<'_>, clear: &[u8], position: usize, time: Duration) -> Self {
        Self {
            input: None,
            position,
            pid: sent.pid(),
            time,
            length: clear.len() as u8,
            first_byte: clear.first().copied(),
            parity: sent.scrambling().parity(),
            key: None,
            defect: None,
            difference: None,
            wrong_parts: Vec::new(),
            header: None,
        }
    }

    /// Notes what differs in front of the payload, but for what a target may change: the PID, the
    /// priority, the scrambling bits, the continuity counter, the discontinuity flag, and the PCR by
    /// a little.
    pub(crate) fn compare_headers(&mut self, sent: Packet<'_>, got: Packet<'_>) {
        const FREE_BITS: [u8; HEADER_SIZE] = [0x00, 0x3F, 0xFF, 0xCF];
        const DISCONTINUITY: u8 = 0x80;
        let (end, actual) = (sent.payload_offset().unwrap_or(PACKET_SIZE), got.bytes());
        let agrees = |at: usize| (sent.bytes()[at] ^ actual[at]) & !FREE_BITS[at] == 0;
        if (0..HEADER_SIZE).all(agrees)
            && sent.bytes()[HEADER_SIZE..end] == actual[HEADER_SIZE..end]
        {
            return;
        }
        let mut expected = *sent.bytes();
        let mut allow =
            |at: usize, mask: u8| expected[at] = expected[at] & !mask | actual[at] & mask;
        FREE_BITS.into_iter().enumerate().for_each(|(at, mask)| allow(at, mask));
        if end > HEADER_SIZE + 1 {
            allow(HEADER_SIZE + 1, DISCONTINUITY);
        }
        if let (Some(before), Some(after)) = (sent.pcr(), got.pcr())
            && after.since(before).min(before.since(after)) < PCR_TOLERANCE
        {
            PCR_FIELD.for_each(|at| allow(at, 0xFF));
        }
        self.header =
            Difference::between("header and adaptation field", &expected[..end], &actual[..end])
                .map(Box::new);
    }

    /// Notes that the payload is `actual` where it should be `expected`.
    pub(crate) fn wrong_payload(&mut self, defect: Defect, expected: &[u8], actual: &[u8]) {
        self.defect = Some(defect);
        self.difference = Difference::between("payload", expected, actual).map(Box::new);
        self.wrong_parts = Part::wrong_in(expected, actual);
    }

    /// Notes that the payload is right, and the scrambling control is not `expected`.
    pub(crate) fn wrong_control(&mut self, expected: ScramblingControl, got: Packet<'_>) {
        let actual = &got.bytes()[..HEADER_SIZE];
        let mut header = actual.to_vec();
        header[3] = header[3] & 0x3F | expected.bits() << 6;
        self.defect = Some(Defect::Marking);
        self.difference = Difference::between("header", &header, actual).map(Box::new);
    }

    /// Whether this is a defect that fails a target in `role`. No standard forbids a descrambler to
    /// garble a scrambled service that it was not asked for, though it breaks a chain of them.
    pub(crate) fn is_grave(&self, role: Role) -> bool {
        self.defect.is_some_and(|defect| defect != Defect::Altered || role == Role::Scrambler)
    }

    /// Whether its payload is wrong, and only behind its whole blocks of 16 bytes.
    pub(crate) fn has_right_blocks(&self) -> bool {
        matches!(self.wrong_parts[..], [Part::Residue | Part::Short | Part::Tiny])
    }

    /// Whether this shows the cipher at work. No cipher changes every payload under 16 bytes.
    pub(crate) fn is_telling(&self) -> bool {
        self.defect.is_none() && usize::from(self.length) >= AES_BLOCK
    }
}

impl Defect {
    /// What a scrambler has done, that put out `got` for the payload `clear` and not what it should.
    pub(crate) fn of_scrambler(clear: &[u8], got: Packet<'_>) -> Self {
        match (got.payload().is_ok_and(|payload| payload == clear), got.scrambling()) {
            (true, ScramblingControl::Clear) => Self::Leak,
            (true, _) => Self::Disguised,
            (false, _) => Self::Payload,
        }
    }
}
