//! One job through a target, and what comes back.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::{Bindings, Bitrate};
use crate::cancel::Cancel;
use crate::error::Error;
use crate::keys::Keys;
use crate::profile::Medium;

/// Output may be this many times the input, and [`OUTPUT_ALLOWANCE`] more.
const OUTPUT_GROWTH: usize = 4;
const OUTPUT_ALLOWANCE: usize = 64 << 20;

/// A way to put a stream through a target: a program, a device, a recording or a known fault.
pub trait Link {
    /// Sends the job's input and collects what comes back. A target that misbehaves still gives
    /// an [`Exchange`]; an error means that there is nothing to judge it by.
    fn exchange(&mut self, job: &Job, cancel: &Cancel) -> Result<Exchange, Unreachable>;
}

/// One stream to put through a target, and what the target is told about it.
#[derive(Clone, Debug)]
pub struct Job {
    pub input: Arc<[u8]>,
    /// The stream's own rate, at which it plays in real time.
    pub bitrate: Bitrate,
    pub bindings: Bindings,
    pub medium: Medium,
    /// Feed standard input in real time, even if the target has not asked for a pace.
    pub paced: bool,
    /// Keys to enter into a device straight after those of the bindings, which BISS's limits on
    /// changes forbid. A scrambler that enforces the limits goes on with the first.
    pub hasty_keys: Option<Keys>,
    /// Keys to enter one after another before the job's, which use up the changes that are allowed. The
    /// hasty ones then keep their distance, and are one too many.
    pub earlier_keys: Vec<Keys>,
}

impl Job {
    /// A job that sends a transport stream.
    pub fn new(input: impl Into<Arc<[u8]>>, bitrate: Bitrate, bindings: Bindings) -> Self {
        let input = input.into();
        Self {
            input,
            bitrate,
            bindings,
            medium: Medium::Stream,
            paced: false,
            hasty_keys: None,
            earlier_keys: Vec::new(),
        }
    }

    /// The most output that is taken from a target.
    pub fn output_cap(&self) -> usize {
        self.input.len().saturating_mul(OUTPUT_GROWTH).saturating_add(OUTPUT_ALLOWANCE)
    }
}

/// What came back from a target.
#[derive(Clone, Debug, Default)]
pub struct Exchange {
    pub output: Vec<u8>,
    pub ending: Ending,
    /// The last lines that the target wrote to standard error.
    pub stderr: String,
    /// The input was sent at a steady rate, so sending it again paced would change nothing.
    pub paced: bool,
    /// The link carries datagrams, so a missing packet is not by itself the target's fault.
    pub lossy: bool,
    /// Datagrams that are known to have been lost. Plain UDP can lose more without a trace.
    pub datagrams_lost: u64,
    /// The packets of the output in front of which the link can have lost some, in rising order:
    /// the first of each UDP datagram, or the first behind a gap in the RTP numbers. `None` if
    /// that is not known.
    pub seams: Option<Vec<usize>>,
    /// Further tries have shown that what the job loses is not the link's doing.
    pub link_is_cleared: bool,
    /// At most this long lay between the job's first keys and its [`Job::hasty_keys`]. `None` if they
    /// were not entered, as only a device whose key we can set takes them.
    pub hasty_keys_after: Option<Duration>,
    /// When the datagrams went and came, over a network.
    pub timing: Option<Timing>,
    /// Where the output was read, if a lab has recorded it.
    pub recording: Option<Recording>,
}

/// Times from one moment before the first datagram.
#[derive(Clone, Debug, Default)]
pub struct Timing {
    /// Each datagram that was sent: the number of its first packet, and when.
    pub departures: Vec<(usize, Duration)>,
    /// The same for those that came back.
    pub arrivals: Vec<(usize, Duration)>,
}

impl Timing {
    /// The time between the departure of one packet and the arrival of another.
    pub fn between(&self, input: usize, output: usize) -> Option<Duration> {
        let time_of = |datagrams: &[(usize, Duration)], packet| {
            Some(datagrams[..datagrams.partition_point(|it| it.0 <= packet)].last()?.1)
        };
        Some(time_of(&self.arrivals, output)?.saturating_sub(time_of(&self.departures, input)?))
    }
}

/// The part of a file that a target's output was taken from.
#[derive(Clone, Debug, Default)]
pub struct Recording {
    /// What reports call the file.
    pub file: String,
    /// The number in the file of the first packet. `None` if two parts of the file were joined.
    pub first_packet: Option<usize>,
    /// The target had other input just before.
    pub follows_other_input: bool,
}

impl Exchange {
    /// The output of a target that ended well, over a link that loses nothing.
    pub fn finished(output: Vec<u8>) -> Self {
        Self { output, ..Self::default() }
    }
}

/// How a target's work on a job ended. Anything but `Finished` is the target's failure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ending {
    #[default]
    Finished,
    /// It exited with this status, which is not zero.
    Status(i32),
    /// This signal killed it.
    Signal(i32),
    /// We stopped it after waiting this long.
    TimedOut(Duration),
    /// We stopped it when its output passed this many bytes.
    OutputCap(usize),
}

/// Completes a sentence that starts with "the target".
impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Finished => f.write_str("finished"),
            Self::Status(code) => write!(f, "exited with status {code}"),
            Self::Signal(signal) => write!(f, "was killed by signal {signal}"),
            Self::TimedOut(limit) => {
                write!(f, "timed out after {}", humantime::format_duration(limit))
            }
            Self::OutputCap(bytes) => {
                write!(f, "was stopped after writing more than {} MiB", bytes >> 20)
            }
        }
    }
}

/// The target could not be started or reached, or the user stopped us: there is no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Unreachable(String);

impl Unreachable {
    pub fn new(reason: impl fmt::Display) -> Self {
        Self(reason.to_string())
    }

    /// Fails once the user has asked us to stop.
    pub fn if_cancelled(cancel: &Cancel) -> Result<(), Self> {
        if cancel.is_requested() { Err(Self::new(Cancel::REASON)) } else { Ok(()) }
    }

    /// The message of a case that was not sent. The rest of the reason is the target's stderr.
    pub fn not_judged(&self) -> String {
        format!("not judged: {}", self.0.lines().next().unwrap_or_default())
    }
}

impl From<Unreachable> for Error {
    fn from(unreachable: Unreachable) -> Self {
        Self::no_answer(unreachable)
    }
}
