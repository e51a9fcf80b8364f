//! BISS modes 2 and 3: what the ECMs say, and when.

use std::time::Duration;

use scramcheck_reference::biss::{Escrow, EscrowOption, SessionWord};
use scramcheck_reference::stream::*;
use scramcheck_reference::ts::*;

use crate::fixture::*;

#[test]
fn the_first_ecm_holds_the_word_as_openssl_encrypts_it() {
    let clear = clear_stream(ms(100));
    let first = |scheme| {
        hex::encode_upper(&sections(ECM_PID, &scrambler(scheme).apply(&clear).unwrap())[0])
    };
    assert!(first(mode2(ms(500))).starts_with("8070110037B52CD5082506DD"));

    let mut session = session();
    let escrow = Escrow([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]);
    session.escrows.insert(EscrowOption(0xFF), escrow).unwrap();
    let scheme = BissEcmScheme::mode2(session, Box::new(Counting(0)), ms(500));
    let ecm = first(scheme.with_escrow_option(EscrowOption(0xFF)).with_private_data(b"hi"));
    assert!(ecm.starts_with("807013FF3E898F3977CD1CDE") && ecm.ends_with("6869"));
}

#[test]
fn rate_period_and_lead_time_hold_for_any_spacing_of_pcrs_and_nulls() {
    for (step, nulls, period) in [20, 36, 80, 100].into_iter().flat_map(|step| {
        [(0, 500), (3, 500), (0, 730), (3, 1000), (1, 2000)]
            .map(|(nulls, period)| (step, nulls, period))
    }) {
        let case = format!("PCRs every {step} ms, {nulls} nulls, a period of {period} ms");
        let mut mux = Mux::new();
        (mux.step, mux.nulls) = (ms(step), nulls);
        let out = scrambler(mode2(ms(period))).apply(&mux.play(ms(8000)).packets).unwrap();

        let mut ecms = timed(ECM_PID, &out);
        assert!((78..=83).contains(&ecms.len()), "{case}: {} ECMs", ecms.len());
        let gaps: Vec<_> = ecms.windows(2).map(|pair| pair[1].0 - pair[0].0).collect();
        assert!(gaps.iter().all(|&gap| gap <= ms(200)), "{case}: {gaps:?}");

        ecms.dedup_by_key(|(_, bytes)| bytes[5..].to_vec());
        assert!(ecms.windows(2).all(|pair| pair[0].1[5] ^ pair[1].1[5] == 1), "{case}");
        let changes = parity_changes(&out);
        let mut start = Duration::ZERO;
        for (&change, (announced, _)) in changes.iter().zip(&ecms) {
            let longest = ms(period + step).max(ms(500 + 2 * step + 25));
            assert!((ms(500)..=longest).contains(&(change - start)), "{case}: {changes:?}");
            // A later ECM may have come just before the PCR after the one that times it here.
            let latest = if start.is_zero() { *announced } else { *announced + ms(step) };
            assert!(*announced >= start && change - latest >= ms(500), "{case}");
            start = change;
        }
        assert!(changes.len() >= 3, "{case}");
    }
}

#[test]
fn ecms_take_the_place_of_null_packets() {
    let clear = clear_stream(ms(2000));
    let out = scrambler(mode2(ms(1000))).apply(&clear).unwrap();
    assert_eq!(out.len(), clear.len());
    // Only the very first ECM cannot wait for one.
    let pid = |bytes| Packet::new(bytes).pid();
    let mut later = clear.iter().zip(&out).skip(12);
    assert!(later.all(|(before, after)| [pid(after), Pid::NULL].contains(&pid(before))));
}

#[test]
fn without_a_pcr_ecms_follow_the_pat_and_the_tally_says_so() {
    let mut mux = Mux::new();
    mux.components = vec![AUDIO];
    let mut scrambler = scrambler(mode2(ms(500)));
    let out = scrambler.apply(&mux.play(ms(1000)).packets).unwrap();
    assert_eq!(on(ECM_PID, &out).len(), 10);
    assert!(scrambler.tally().untimed);
}

#[test]
fn in_mode_3_a_component_opens_only_under_its_own_word() {
    let clear = clear_stream(ms(1500));
    let both = SessionWords { components: [(AUDIO, SessionWord([9; 7]))].into(), ..session() };
    let scheme = BissEcmScheme::mode3(both.clone(), Box::new(Counting(0)), ms(500));
    let out = scrambler(scheme.with_private_data(&[7; 236])).apply(&clear).unwrap();
    assert_restored(&ecm_receiver(both).apply(&out).unwrap(), &clear);

    let mut receiver = ecm_receiver(session());
    let half = receiver.apply(&out).unwrap();
    assert!(on(VIDEO, &half) == on(VIDEO, &clear) && on(AUDIO, &half) == on(AUDIO, &out));
    let reason = Skip::Ecm("the session word does not open the ECMs");
    assert_eq!(receiver.tally().skipped, [(reason, 225)].into());
}

#[test]
fn the_ecms_of_a_component_stop_when_the_pmt_drops_it() {
    let mut mux = Mux::new();
    mux.play(ms(500));
    (mux.services[0].1, mux.components) = (pmt(1, &[VIDEO]), vec![VIDEO]);
    let scheme = BissEcmScheme::mode3(session(), Box::new(Counting(0)), ms(5000));
    let out = scrambler(scheme).apply(&mux.play(ms(1000)).packets).unwrap();
    let last = |pid| timed(pid, &out).last().unwrap().0;
    assert!(last(ECM_PID) > ms(1300) && last(Pid::from_field(0x1E01)) <= ms(500));
}

#[test]
fn input_that_turns_up_on_the_ecm_pid_is_refused() {
    let mut mux = Mux::new();
    mux.play(ms(100)).components.push(ECM_PID);
    let clear = mux.play(ms(100)).packets.clone();
    assert_eq!(scrambler(mode2(ms(500))).apply(&clear), Err(StreamError::EcmPidInUse(ECM_PID)));
    assert!(scrambler(mode2(ms(500))).with_ecm_pid(OTHER).apply(&clear).is_ok());
}
