use std::sync::Arc;

use scramcheck_core::port::Bindings;

use super::*;

const QUIET: Duration = Duration::from_millis(300);

/// Packets on PID 0x100 that carry their own number.
fn job(packets: u32, bits_per_second: u64) -> Job {
    let mut stream = Vec::new();
    for number in 0..packets {
        stream.extend([0x47, 0x01, 0x00, 0x10 | (number % 16) as u8]);
        stream.extend(number.to_be_bytes().repeat(46));
    }
    Job::new(stream, Bitrate::new(bits_per_second), Bindings::default())
}

fn link(send: &str, listen: &str, command: Option<&str>) -> NetworkLink {
    let (send, listen) = (send.parse().unwrap(), listen.parse().unwrap());
    NetworkLink {
        addresses: Addresses { send, listen, quiet: QUIET, sender: Arc::default() },
        command: command.map(|line| CommandTemplate::from_line(line).unwrap()),
        pace: Pace::REAL_TIME,
        timeout: Duration::from_secs(30),
    }
}

/// Puts `job` through a device on loopback. `answer` is given each datagram with its number, or
/// `None` every 10 ms while there is none, and says what the device sends.
fn through_device(
    scheme: &str,
    job: &Job,
    mut answer: impl FnMut(Option<(usize, &[u8])>) -> Option<Vec<u8>> + Send,
) -> Exchange {
    let any_port: Endpoint = "udp://127.0.0.1:0".parse().unwrap();
    let mut input = any_port.receiver().unwrap();
    let listen = with_free_port(&any_port).unwrap();
    let send = format!("{scheme}://{}", input.local_address().unwrap());
    let (mut output, done) = (listen.sender().unwrap(), AtomicBool::new(false));
    thread::scope(|scope| {
        scope.spawn(|| {
            let mut numbers = 0..;
            while !done.load(Ordering::Relaxed) {
                let datagram = input.receive().unwrap().map(|it| (numbers.next().unwrap(), it));
                answer(datagram).inspect(|bytes| output.send(bytes).unwrap());
            }
        });
        let exchange = link(&send, &listen.to_string(), None).exchange(job, &Cancel::default());
        done.store(true, Ordering::Relaxed);
        exchange.unwrap()
    })
}

#[test]
fn packets_go_seven_to_a_datagram_and_come_back() {
    let job = job(23, 1_000_000);
    let mut sizes = Vec::new();
    let exchange = through_device("udp", &job, |datagram| {
        datagram.map(|(_, bytes)| bytes.to_vec()).inspect(|bytes| sizes.push(bytes.len()))
    });
    assert_eq!(sizes, [1316, 1316, 1316, 376]);
    assert_eq!(Arc::from(exchange.output), job.input);
    assert!(exchange.lossy && exchange.datagrams_lost == 0);
}

#[test]
fn rtp_tells_of_lost_datagrams() {
    let exchange = through_device("rtp", &job(70, 1_000_000), |datagram| {
        datagram.filter(|(number, _)| ![3, 4, 7].contains(number)).map(|(_, bytes)| bytes.to_vec())
    });
    assert_eq!((exchange.datagrams_lost, exchange.output.len()), (3, 49 * 188));
}

#[test]
fn a_device_that_never_goes_quiet_is_left() {
    let job = job(7, 1_000_000);
    let own_picture = [[0x47, 0x02, 0x00, 0x10].as_slice(), &[0; 184]].concat();
    let exchange = through_device("udp", &job, |datagram| {
        Some(datagram.map_or(own_picture.clone(), |(_, bytes)| bytes.to_vec()))
    });
    assert_eq!(exchange.ending, Ending::Finished);
    assert!(exchange.output.windows(job.input.len()).any(|window| *window == *job.input));
}

#[cfg(target_os = "linux")]
#[test]
fn a_program_that_ends_before_it_listens_is_unreachable() {
    let any_port = "udp://127.0.0.1:0";
    let mut link = link(any_port, any_port, Some("sh -c 'echo no licence >&2; exit 1'"));
    let message = link.exchange(&job(7, 1_000_000), &Cancel::default()).unwrap_err().to_string();
    assert!(message.starts_with("`sh` ended before it listened on udp://127.0.0.1:"), "{message}");
    assert!(message.ends_with("\nno licence"), "{message}");
}

#[test]
#[ignore = "a measurement: 30 s, 1.5 GB of memory and an idle machine"]
fn two_hundred_megabits_a_second_lose_nothing() {
    let job = job(4_000_000, 200_000_000);
    let (mut first, mut last) = (None, Instant::now());
    let exchange = through_device("rtp", &job, |datagram| {
        let bytes = datagram?.1.to_vec();
        last = Instant::now();
        first.get_or_insert(last);
        Some(bytes)
    });
    let rate = 8.0 * job.input.len() as f64 / (last - first.unwrap()).as_secs_f64();
    let (lost, megabits) = (exchange.datagrams_lost, rate / 1e6);
    crate::files::tell(format_args!("{megabits:.1} Mbit/s, {lost} datagrams lost"));
    assert!(exchange.output == *job.input);
}
