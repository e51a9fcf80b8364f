//! Targets that take and give datagrams, all on loopback.

use std::fs;
use std::net::{SocketAddr, UdpSocket};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use serde_json::Value;

use super::{judging, lengths_passed};
use crate::support::{PROGRAM, expect_exit, ids_with, json_report, require_tool, skip};

const ANY_PORT: &str = "--send udp://127.0.0.1:0 --listen udp://127.0.0.1:0";
const MODE_3: &str = "--profile biss-mode3 --key={key} --key={component_key} --escrow={escrow}";

fn socket() -> (UdpSocket, SocketAddr) {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(Duration::from_millis(20))).unwrap();
    let address = socket.local_addr().unwrap();
    (socket, address)
}

fn free_address() -> SocketAddr {
    socket().1
}

/// The reference under mode 3 as a process of its own, between two URLs.
fn mode_3_run(role: &str, addresses: &str, input: &str, output: &str) -> Command {
    let verb = role.trim_end_matches('r');
    let line =
        format!("run --role {role} --profile biss-mode3 --pace 5x --skip multiplex/* {addresses}");
    let mut command = judging(&line, &["--", PROGRAM, verb, input, output]);
    command.args(MODE_3.split(' '));
    command
}

/// Forwards datagrams until `done`, but for about one in a hundred. Gives how many it dropped.
fn relay(from: &UdpSocket, to: SocketAddr, seed: u64, done: &AtomicBool) -> usize {
    let (mut random, mut buffer, mut dropped) = (fastrand::Rng::with_seed(seed), [0; 2048], 0);
    while !done.load(Ordering::Relaxed) {
        match from.recv(&mut buffer) {
            Ok(_) if random.u8(..100) == 0 => dropped += 1,
            Ok(length) => drop(from.send_to(&buffer[..length], to)),
            Err(_) => {}
        }
    }
    dropped
}

/// Tries both roles at once, since each mostly waits for its stream to play.
fn in_both_roles(test: impl Fn(&str) + Sync) {
    thread::scope(|scope| {
        scope.spawn(|| test("scrambler"));
        test("descrambler");
    });
}

#[test]
fn the_reference_passes_mode_3_over_udp() {
    in_both_roles(|role| {
        let report =
            json_report(&mut mode_3_run(role, ANY_PORT, "udp://{send}", "rtp://{listen}"), 0);
        assert_eq!(lengths_passed(&report), 184, "{role}");
    });
}

#[test]
fn one_datagram_in_a_hundred_lost_each_way_is_no_failure() {
    in_both_roles(|role| {
        let ((inward, send), (outward, relayed_output)) = (socket(), socket());
        let (relayed_input, listen, done) =
            (free_address(), free_address(), AtomicBool::new(false));
        let addresses = format!("--send udp://{send} --listen udp://{listen}");
        let (input, output) = (format!("udp://{relayed_input}"), format!("udp://{relayed_output}"));
        let (output, dropped) = thread::scope(|scope| {
            let inward = scope.spawn(|| relay(&inward, relayed_input, 1, &done));
            let outward = scope.spawn(|| relay(&outward, listen, 2, &done));
            let output = mode_3_run(role, &addresses, &input, &output).output();
            done.store(true, Ordering::Relaxed);
            (output.unwrap(), [inward, outward].map(|relay| relay.join().unwrap()))
        });
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(dropped.iter().all(|&count| count > 0), "{dropped:?}");
        assert_eq!(ids_with(&report, "fail"), [""; 0], "{role}");
        assert!(lengths_passed(&report) > 170, "{role}");
    });
}

/// A clear receiver that stays up, and drops each datagram whose number or time is not a later one.
#[test]
fn rtp_runs_on_from_one_stream_to_the_next_and_the_link_is_measured() {
    let ((input, send), listen, done) = (socket(), free_address(), AtomicBool::new(false));
    let receiver = || {
        let (mut buffer, mut last, mut old) = ([0; 2048], None, 0);
        while !done.load(Ordering::Relaxed) {
            let Ok(length) = input.recv(&mut buffer) else { continue };
            let number = u16::from_be_bytes([buffer[2], buffer[3]]);
            let time = u32::from_be_bytes([buffer[4], buffer[5], buffer[6], buffer[7]]);
            let is_old = |(before, then): (u16, u32)| {
                number.wrapping_sub(before) as i16 <= 0 || (time.wrapping_sub(then) as i32) < 0
            };
            if last.is_some_and(is_old) {
                old += 1;
            } else {
                last = Some((number, time));
                input.send_to(&buffer[12..length], listen).unwrap();
            }
        }
        old
    };
    let line = format!(
        "run --role descrambler --profile biss-mode0 --only run/* --only multiplex/plain --lead-in 0 --pace 5x --send rtp://{send} --listen udp://{listen}"
    );
    let (output, old) = thread::scope(|scope| {
        let receiver = scope.spawn(receiver);
        let output = judging(&line, &[]).output();
        done.store(true, Ordering::Relaxed);
        (output.unwrap(), receiver.join().unwrap())
    });
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((old, output.status.code()), (0, Some(0)), "{report:#}");
    let record = &report["records"][0];
    assert!(record["streams"].as_array().unwrap().len() > 1);
    let measured: Vec<_> = record["measurements"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["name"].as_str().unwrap())
        .collect();
    for name in ["time to lock", "delay", "loss"] {
        assert!(measured.contains(&name), "{measured:?}");
    }
}

#[test]
fn a_dead_link_is_no_answer() {
    let (_deaf, send) = socket();
    let line = format!(
        "run --role descrambler --profile biss-mode1 --key A13DBC42908F --lead-in 0 --pace 10x \
         --quiet-time 50ms --send udp://{send} --listen udp://{}",
        free_address()
    );
    let report = json_report(&mut judging(&line, &[]), 3);
    assert!(report["incomplete"].as_str().unwrap().contains("no transport stream came back"));
    assert_eq!([ids_with(&report, "fail"), ids_with(&report, "pass")].concat(), [""; 0]);
    assert!(!report.to_string().contains("A13DBC42908F"));
}

#[test]
fn a_device_gets_its_mode_and_keys_by_commands_beside_its_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("box.yaml");
    let text = format!(
        "version: 1
entries:
  - role: descrambler
    profile: idsa
    command: ['{PROGRAM}', descramble, --profile, idsa, --key-file, key.txt]
    device:
      reset: sh -c 'echo reset >>log'
      set-mode: sh -c 'echo {{profile}} >>log'
      set-key: sh -c 'echo {{key}} >key.txt; echo key >>log'"
    );
    fs::write(&file, text).unwrap();
    let report = json_report(judging("run --only idsa/*", &[]).arg(&file), 0);
    assert_eq!(lengths_passed(&report), 184);
    let log = fs::read_to_string(folder.path().join("log")).unwrap();
    assert!(
        log.starts_with("reset\nidsa\nkey\nkey\n") && log.matches("reset").count() == 1,
        "{log}"
    );
}

/// The groups have no route in the namespace, so only the interface that is named can carry them.
#[test]
fn multicast_goes_through_the_chosen_interface() {
    if !(require_tool("unshare") && require_tool("ip")) {
        return;
    }
    let isolated = |command: &Command| {
        let mut isolated = Command::new("unshare");
        isolated.args([
            "--map-root-user",
            "--net",
            "sh",
            "-c",
            r#"ip link set lo up && exec "$@""#,
            "sh",
        ]);
        isolated.arg(command.get_program()).args(command.get_args());
        isolated
    };
    if !isolated(&Command::new("true")).output().unwrap().status.success() {
        return skip("this user cannot make a network namespace");
    }
    let run = |options: &str| {
        let [send, listen] = [1, 2].map(|group| format!("rtp://239.255.0.{group}:5000{options}"));
        let line = format!(
            "run --role descrambler --profile idsa --only */len-017 --pace 5x --send {send} --listen {listen}"
        );
        isolated(&judging(
            &line,
            &["--", PROGRAM, "descramble", "--profile=idsa", "--key={key}", &send, &listen],
        ))
    };
    let report = json_report(&mut run("?interface=127.0.0.1&ttl=0"), 0);
    assert_eq!(ids_with(&report, "pass"), ["idsa/residual/len-017"]);
    expect_exit(&mut run(""), 3);
}
