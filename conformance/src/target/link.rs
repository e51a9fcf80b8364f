//! The seam between the judge and whatever is being tested.

use std::fmt;
use std::process::ExitStatus;
use std::sync::Arc;
use std::time::Duration;

use super::{Bindings, Bitrate};
use crate::error::Error;
use crate::keys::Keys;
use crate::platform;

/// Output may be this many times the input, and [`OUTPUT_ALLOWANCE`] more.
const OUTPUT_GROWTH: usize = 4;
const OUTPUT_ALLOWANCE: usize = 64 << 20;

/// A way to put a stream through a target: a program, a device, a recording or a known fault.
pub(crate) trait Link {
    /// Sends the job's input and collects what comes back. A target that misbehaves still gives
    /// an [`Exchange`]; an error means that there is nothing to judge it by.
    fn exchange(&mut self, job: &Job) -> Result<Exchange, Unreachable>;
}

/// One stream to put through a target, and what the target is told about it.
#[derive(Clone, Debug)]
pub(crate) struct Job {
    pub(crate) input: Arc<[u8]>,
    /// The stream's own rate, at which it plays in real time.
    pub(crate) bitrate: Bitrate,
    pub(crate) bindings: Bindings,
    /// The extension of the `{input}` and `{output}` files, without the dot.
    pub(crate) extension: &'static str,
    /// Feed standard input in real time, even if the target has not asked for a pace.
    pub(crate) paced: bool,
    /// Keys to enter into a device straight after those of the bindings, which BISS's limits on
    /// changes forbid. A scrambler that enforces the limits goes on with the first.
    pub(crate) hasty_keys: Option<Keys>,
}

impl Job {
    /// A job that sends a transport stream.
    pub(crate) fn new(input: impl Into<Arc<[u8]>>, bitrate: Bitrate, bindings: Bindings) -> Self {
        let input = input.into();
        Self { input, bitrate, bindings, extension: "ts", paced: false, hasty_keys: None }
    }

    /// The most output that is taken from a target.
    pub(crate) fn output_cap(&self) -> usize {
        self.input.len().saturating_mul(OUTPUT_GROWTH).saturating_add(OUTPUT_ALLOWANCE)
    }
}

/// What came back from a target.
#[derive(Clone, Debug, Default)]
pub(crate) struct Exchange {
    pub(crate) output: Vec<u8>,
    pub(crate) ending: Ending,
    /// The last lines that the target wrote to standard error.
    pub(crate) stderr: String,
    /// The input was sent at a steady rate, so sending it again paced would change nothing.
    pub(crate) paced: bool,
    /// The link carries datagrams, so a missing packet is not by itself the target's fault.
    pub(crate) lossy: bool,
    /// Datagrams that are known to have been lost. Plain UDP can lose more without a trace.
    pub(crate) datagrams_lost: u64,
    /// At most this long lay between the job's keys and its [`Job::hasty_keys`]. `None` if they
    /// were not entered, as only a device whose key we can set takes them.
    pub(crate) hasty_keys_after: Option<Duration>,
}

impl Exchange {
    /// The output of a target that ended well, over a link that loses nothing.
    pub(crate) fn finished(output: Vec<u8>) -> Self {
        Self { output, ..Self::default() }
    }
}

/// How a target's work on a job ended. Anything but `Finished` is the target's failure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ending {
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

impl From<ExitStatus> for Ending {
    fn from(status: ExitStatus) -> Self {
        match (status.code(), platform::signal_of(status)) {
            (Some(0), _) => Self::Finished,
            (_, Some(signal)) => Self::Signal(signal),
            (code, None) => Self::Status(code.unwrap_or(-1)),
        }
    }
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
pub(crate) struct Unreachable(String);

impl Unreachable {
    pub(crate) fn new(reason: impl fmt::Display) -> Self {
        Self(reason.to_string())
    }

    /// Fails once the user has asked us to stop.
    pub(crate) fn if_interrupted() -> Result<(), Self> {
        if crate::interrupt::requested() { Err(Self::new("interrupted")) } else { Ok(()) }
    }
}

impl From<Unreachable> for Error {
    fn from(unreachable: Unreachable) -> Self {
        Self::no_answer(unreachable)
    }
}
