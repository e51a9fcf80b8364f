//! The link to a target that takes and gives datagrams.

use std::net::{IpAddr, SocketAddr, ToSocketAddrs, UdpSocket};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{io, thread};

use scramcheck_core::cancel::Cancel;
use scramcheck_core::packets::Batch;
use scramcheck_core::port::{Bitrate, Ending, Exchange, Job, Link, Timing, Unreachable};
use scramcheck_reference::ts::{PACKET_SIZE, Packet, Pid};

use super::Pace;
use super::bindings::Scratch;
use super::child::Child;
use super::pace::Pacer;
use crate::capture::{Depacketizer, Endpoint, Receiver, Sender};
use crate::platform;
use crate::target::bindings;
use crate::target::placeholder::Placeholder;
use crate::target::template::CommandTemplate;

/// How long output must pause before a job is over, unless the target says otherwise.
pub(super) const DEFAULT_QUIET: Duration = Duration::from_millis(500);
/// After the last datagram is sent, a target has this many quiet times to give its first output,
/// and one that never goes quiet is listened to for as long.
const QUIET_TIMES_IN_ALL: u32 = 6;
/// How long a program gets to open its port, where we cannot see that it has.
const BLIND_START: Duration = Duration::from_secs(1);
const PORT_POLL: Duration = Duration::from_millis(2);

/// Where a target takes its input and gives its output.
#[derive(Clone, Debug)]
pub(super) struct Addresses {
    pub(super) send: Endpoint,
    pub(super) listen: Endpoint,
    pub(super) quiet: Duration,
    /// The one sender to a device that stays up, which all entries with this `send` share. Its source
    /// port, RTP numbers and time stamps so carry on from one stream to the next.
    pub(super) sender: Arc<Mutex<Option<Sender>>>,
}

/// Sends each job as paced datagrams, to a program that it starts or to one that is always there.
#[derive(Clone, Debug)]
pub(super) struct NetworkLink {
    pub(super) addresses: Addresses,
    pub(super) command: Option<CommandTemplate>,
    pub(super) pace: Pace,
    pub(super) timeout: Duration,
}

impl Link for NetworkLink {
    fn exchange(&mut self, job: &Job, cancel: &Cancel) -> Result<Exchange, Unreachable> {
        // A new socket for each job holds nothing of the last one.
        let mut inbox = Inbox::open(&self.addresses.listen, job)?;
        let send = with_free_port(&self.addresses.send)
            .map_err(cannot("send to", &self.addresses.send))?;
        let mut kept = self.addresses.sender.lock().unwrap_or_else(PoisonError::into_inner);
        let sender = match kept.take().filter(|_| self.addresses.send.port != 0) {
            Some(sender) => kept.insert(sender),
            None => kept.insert(send.sender().map_err(cannot("send to", &send))?),
        };
        let mut scratch = Scratch::default();
        let mut child = self.start(job, &send, &inbox.endpoint, &mut scratch, cancel)?;

        let ports = [Some(inbox.endpoint.port), is_local(&send).then_some(send.port)];
        let overflows = || -> u64 {
            ports
                .iter()
                .flatten()
                .filter_map(|&it| platform::udp_port(it))
                .map(|it| it.overflows)
                .sum()
        };
        let overflows_before = overflows();
        let (rate, stop) = (self.pace.rate(job.bitrate), AtomicBool::new(false));
        let opened = inbox.opened;
        let departures = thread::scope(|scope| {
            let sending = scope.spawn(|| send_paced(sender, &job.input, rate, opened, &stop));
            let collected = self.collect(&mut inbox, &mut child, || sending.is_finished(), cancel);
            stop.store(true, Ordering::Relaxed);
            let sent = sending.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            collected.and(sent.map_err(cannot("send to", &send)))
        })?;
        let overflowed = overflows().saturating_sub(overflows_before);

        let mut exchange = Exchange { paced: true, lossy: true, ..Exchange::default() };
        if let Some(child) = child {
            // A program that listens has no end of input to stop at, so our signal is no failure.
            let left_early = child.has_exited();
            let remains = child.end();
            exchange.stderr = remains.stderr;
            exchange.ending = if left_early { remains.ending } else { Ending::Finished };
            inbox.take_rest(self.addresses.quiet)?;
        }
        if inbox.is_full() {
            exchange.ending = Ending::OutputCap(inbox.cap);
        }
        // Under RTP an overflow of our own socket is also a gap in the sequence.
        exchange.datagrams_lost = inbox.depacketizer.counts().lost.max(overflowed);
        exchange.timing =
            Some(Timing { departures, arrivals: std::mem::take(&mut inbox.arrivals) });
        exchange.seams = Some(std::mem::take(&mut inbox.seams));
        Ok(Exchange { output: inbox.into_output(), ..exchange })
    }
}

impl NetworkLink {
    /// Starts the command, if there is one, and waits until it listens.
    fn start(
        &self,
        job: &Job,
        send: &Endpoint,
        listen: &Endpoint,
        scratch: &mut Scratch,
        cancel: &Cancel,
    ) -> Result<Option<Child>, Unreachable> {
        let Some(template) = &self.command else { return Ok(None) };
        let mut values = bindings::values(&job.bindings, template, scratch)?;
        values.insert(Placeholder::Send, vec![host_and_port(send).into()]);
        values.insert(Placeholder::Listen, vec![host_and_port(listen).into()]);

        let is_bound = || platform::udp_port(send.port).map(|port| port.bound);
        let can_see = is_local(send) && is_bound() == Some(false);
        let mut child = Child::start(template.command(&values), None, 0, cancel)?;
        let start = Instant::now();
        let complaint = loop {
            Unreachable::if_cancelled(cancel)?;
            let listens =
                if can_see { is_bound() == Some(true) } else { start.elapsed() > BLIND_START };
            if listens {
                return Ok(Some(child));
            } else if child.has_exited() {
                break "ended before it listened".to_owned();
            } else if start.elapsed() > self.timeout.max(BLIND_START * 2) {
                break format!(
                    "did not listen within {}",
                    humantime::format_duration(self.timeout)
                );
            }
            child.watch(PORT_POLL);
        };
        let (program, stderr) = (template.program().display(), child.end().stderr);
        Err(Unreachable::new(format!("`{program}` {complaint} on {send}\n{stderr}").trim_end()))
    }

    /// Receives until all is sent and the output has gone quiet.
    fn collect(
        &self,
        inbox: &mut Inbox,
        child: &mut Option<Child>,
        all_sent: impl Fn() -> bool,
        cancel: &Cancel,
    ) -> Result<(), Unreachable> {
        let quiet = self.addresses.quiet;
        let mut sent_at = None;
        while !inbox.is_full() {
            Unreachable::if_cancelled(cancel)?;
            inbox.take_one()?;
            if let Some(child) = child {
                child.catch_up();
            }
            if all_sent() {
                let since_sent = sent_at.get_or_insert_with(Instant::now).elapsed();
                let is_quiet = inbox.last_content.is_some_and(|at| at.elapsed() > quiet);
                if is_quiet && since_sent > quiet || since_sent > quiet * QUIET_TIMES_IN_ALL {
                    break;
                }
            }
        }
        Ok(())
    }
}

/// Gives the first packet of each datagram, and when that went, counted from `origin`.
fn send_paced(
    sender: &mut Sender,
    stream: &[u8],
    rate: Bitrate,
    origin: Instant,
    stop: &AtomicBool,
) -> io::Result<Vec<(usize, Duration)>> {
    let (mut pacer, mut departures) = (Pacer::new(rate, Instant::now()), Vec::new());
    for datagram in stream.chunks(Pacer::CHUNK).take_while(|_| !stop.load(Ordering::Relaxed)) {
        thread::sleep(pacer.delay_before(datagram.len(), Instant::now()));
        departures.push((departures.len() * Pacer::CHUNK / PACKET_SIZE, origin.elapsed()));
        sender.send(datagram)?;
    }
    Ok(departures)
}

/// Gathers what a target sends back.
struct Inbox {
    endpoint: Endpoint,
    receiver: Receiver,
    depacketizer: Depacketizer,
    batch: Batch,
    output: Vec<u8>,
    /// See [`Exchange::seams`].
    seams: Vec<usize>,
    opened: Instant,
    /// See [`Timing::arrivals`].
    arrivals: Vec<(usize, Duration)>,
    cap: usize,
    /// When a packet other than a null packet last came. Many devices send those for ever.
    last_content: Option<Instant>,
}

impl Inbox {
    fn open(endpoint: &Endpoint, job: &Job) -> Result<Self, Unreachable> {
        let receiver = endpoint.receiver().map_err(cannot("listen on", endpoint))?;
        let port = receiver.local_address().map_err(cannot("listen on", endpoint))?.port();
        Ok(Self {
            endpoint: Endpoint { port, ..endpoint.clone() },
            receiver,
            depacketizer: Depacketizer::new(),
            batch: Batch::default(),
            output: Vec::with_capacity(job.input.len()),
            seams: Vec::new(),
            opened: Instant::now(),
            arrivals: Vec::new(),
            cap: job.output_cap(),
            last_content: None,
        })
    }

    /// Takes the next datagram, and says whether one came within a moment.
    fn take_one(&mut self) -> Result<bool, Unreachable> {
        let received = self.receiver.receive().map_err(cannot("listen on", &self.endpoint))?;
        let Some(datagram) = received else { return Ok(false) };
        self.depacketizer.push(datagram, Duration::ZERO, &mut self.batch);
        self.arrivals.push((self.output.len() / PACKET_SIZE, self.opened.elapsed()));
        let is_numbered = self.depacketizer.is_numbered();
        if !is_numbered || !self.batch.gaps.is_empty() {
            self.seams.push(self.output.len() / PACKET_SIZE);
        }
        let is_content = |bytes| Packet::new(bytes).pid() != Pid::NULL;
        if self.batch.packets.iter().any(is_content) {
            self.last_content = Some(Instant::now());
        }
        self.output.extend(self.batch.packets.as_flattened());
        self.batch.clear();
        Ok(true)
    }

    /// Takes what a program flushed as it ended, for no longer than `limit`.
    fn take_rest(&mut self, limit: Duration) -> Result<(), Unreachable> {
        let start = Instant::now();
        while !self.is_full() && start.elapsed() < limit && self.take_one()? {}
        Ok(())
    }

    fn is_full(&self) -> bool {
        self.output.len() > self.cap
    }

    fn into_output(mut self) -> Vec<u8> {
        self.depacketizer.finish(&mut self.batch);
        self.output.extend(self.batch.packets.as_flattened());
        self.output
    }
}

/// Port 0 asks for any port that is free.
fn with_free_port(endpoint: &Endpoint) -> io::Result<Endpoint> {
    let port = match endpoint.port {
        0 => endpoint.receiver()?.local_address()?.port(),
        port => port,
    };
    Ok(Endpoint { port, ..endpoint.clone() })
}

/// Whether a program on this machine can receive what is sent to `endpoint`.
fn is_local(endpoint: &Endpoint) -> bool {
    let is_ours = |ip: IpAddr| ip.is_multicast() || UdpSocket::bind(SocketAddr::new(ip, 0)).is_ok();
    let addresses = (endpoint.host.as_str(), endpoint.port).to_socket_addrs();
    addresses.is_ok_and(|mut addresses| addresses.any(|address| is_ours(address.ip())))
}

fn host_and_port(Endpoint { host, port, .. }: &Endpoint) -> String {
    if host.contains(':') { format!("[{host}]:{port}") } else { format!("{host}:{port}") }
}

fn cannot(action: &str, endpoint: &Endpoint) -> impl FnOnce(io::Error) -> Unreachable {
    move |cause| Unreachable::new(format!("cannot {action} {endpoint}: {cause}"))
}

#[cfg(test)]
mod tests;
