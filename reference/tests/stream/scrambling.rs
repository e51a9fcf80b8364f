//! What is scrambled, when, and under which key.

use proptest::prelude::*;
use scramcheck_reference::biss::Mode1Word;
use scramcheck_reference::cipher::{Algorithm, Key};
use scramcheck_reference::stream::*;
use scramcheck_reference::ts::*;

use crate::fixture::*;

#[test]
fn a_payload_is_scrambled_as_openssl_does_it_and_the_rest_of_the_packet_stays() {
    let mut mux = Mux::new();
    mux.tables();
    let builder = PacketBuilder::new(VIDEO).pcr(Pcr::from_ticks(7));
    mux.packets.push(builder.build(&(1..=16).collect::<Vec<_>>()).unwrap());
    mux.packets.push(builder.build(&[]).unwrap());

    let key = Key::from(0x00112233_44556677_8899AABB_CCDDEEFF_u128.to_be_bytes());
    let out = idsa(KeySchedule::Fixed(Parity::Odd, key)).apply(&mux.packets).unwrap();
    let payload = hex::decode("bf6529be6d7553abe7b4e048c65b3135").unwrap();
    let expected = builder.scrambling(ScramblingControl::Odd).build(&payload).unwrap();
    assert_eq!(out[2..], [expected, mux.packets[3]]);
}

#[test]
fn keys_change_at_the_crypto_period_and_a_list_starts_again() {
    let clear = clear_stream(ms(900));
    let out = idsa(KeySchedule::List([1, 2, 3].map(key).into())).apply(&clear).unwrap();
    assert_eq!(parity_changes(&out), [200, 400, 600, 800].map(ms));
    for ((time, scrambled), original) in timed(AUDIO, &out).into_iter().zip(on(AUDIO, &clear)) {
        let cipher = Algorithm::Idsa.keyed(&key(1 + (time.as_millis() / 200 % 3) as u8)).unwrap();
        let mut payload = Packet::new(&scrambled).payload().unwrap().to_vec();
        cipher.descramble(&mut payload);
        assert_eq!(payload, Packet::new(&original).payload().unwrap());
    }
}

#[test]
fn the_mean_period_is_kept_when_the_pcrs_do_not_divide_it() {
    let mut mux = Mux::new();
    mux.step = ms(30);
    let out = idsa(KeySchedule::Pair([1, 2].map(key))).apply(&mux.play(ms(1250)).packets).unwrap();
    assert_eq!(parity_changes(&out), [210, 420, 600, 810, 1020, 1200].map(ms));
}

#[test]
fn mode_1_defers_changes_of_the_word_to_its_limits() {
    let mut mux = Mux::new();
    (mux.step, mux.components, mux.nulls) = (ms(500), vec![VIDEO], 0);
    let clear = mux.play(ms(305_000)).packets.clone();
    let words = [Mode1Word([1; 6]), Mode1Word([2; 6])];
    let out = scrambler(BissFixedScheme::mode1(&words, ms(1000))).apply(&clear).unwrap();

    let first = Algorithm::Csa.keyed(&[1, 1, 1, 3, 1, 1, 1, 3].into()).unwrap();
    let mut uses: Vec<_> = timed(VIDEO, &out)
        .into_iter()
        .map(|(time, bytes)| {
            assert_eq!(Packet::new(&bytes).scrambling(), ScramblingControl::Even);
            let mut payload = Packet::new(&bytes).payload().unwrap().to_vec();
            first.descramble(&mut payload);
            (time.as_secs(), payload.starts_with(&[0, 0, 1, 0xE0]))
        })
        .collect();
    uses.dedup_by_key(|(_, is_first)| *is_first);
    let changes: Vec<_> = uses.iter().map(|(seconds, _)| *seconds).collect();
    assert_eq!(changes, [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 300]);
}

#[test]
fn content_ahead_of_its_pmt_is_neither_leaked_nor_lost() {
    let mut mux = Mux::new();
    mux.content();
    mux.play(ms(300));
    mux.components.push(OTHER);
    mux.play(ms(200));
    mux.services[0].1 = pmt(1, &[VIDEO, AUDIO, OTHER]);
    let clear = mux.play(ms(300)).packets.clone();

    let scheme = BissEcmScheme::mode3(session(), Box::new(Counting(0)), ms(1000));
    let out = scrambler(scheme).apply(&clear).unwrap();
    assert!([VIDEO, AUDIO, OTHER].iter().all(|&pid| on(pid, &out).iter().all(is_scrambled)));
    assert_restored(&ecm_receiver(session()).apply(&out).unwrap(), &clear);
}

#[test]
fn a_pid_that_no_pmt_lists_delays_the_stream_once_and_is_reported() {
    let mut mux = Mux::new();
    mux.components.push(OTHER);
    let clear = mux.play(ms(700)).packets.clone();
    let (mut scrambler, mut out) = (idsa(even(1)), Vec::new());
    scrambler.push(&clear, &mut out).unwrap();
    assert_eq!(out.len(), clear.len());
    assert_eq!(on(OTHER, &out), on(OTHER, &clear));
    assert_eq!(scrambler.tally().skipped, [(Skip::Unlisted, 105)].into());
}

#[test]
fn a_stream_without_tables_is_refused_at_the_limit_with_nothing_let_out() {
    let clear = vec![PacketBuilder::new(VIDEO).build(b"content").unwrap(); 100_000];
    let mut out = Vec::new();
    assert_eq!(idsa(even(1)).push(&clear, &mut out), Err(StreamError::NoProgramme));
    assert!(out.is_empty());
}

#[test]
fn only_the_chosen_service_or_pid_is_touched() {
    let second_pmt = Pid::from_field(0x41);
    let clear = Mux::with_second_service(second_pmt).play(ms(200)).packets.clone();
    let changed = |selection| {
        let out = plain(Algorithm::Idsa, even(1), selection).apply(&clear).unwrap();
        let pids = [Pid::PAT, PMT_PID, second_pmt, VIDEO, AUDIO, OTHER, Pid::NULL];
        pids.into_iter().filter(|&pid| on(pid, &out) != on(pid, &clear)).collect::<Vec<_>>()
    };
    assert_eq!(changed(Selection::service(ProgramNumber(2))), [second_pmt, OTHER]);
    assert_eq!(
        changed(Selection { pids: [AUDIO].into(), ..Selection::default() }),
        [PMT_PID, AUDIO]
    );

    let mut absent = plain(Algorithm::Idsa, even(1), Selection::service(ProgramNumber(9)));
    assert_eq!(
        absent.apply(&clear).unwrap_err().to_string(),
        "service 0x0009 is not in the PAT, which lists 0x0001, 0x0002"
    );
}

#[test]
fn damaged_and_scrambled_packets_go_on_as_they_came() {
    let mut clear = clear_stream(ms(20));
    PacketMut::new(&mut clear[3]).mark_damaged();
    PacketMut::new(&mut clear[4]).set_scrambling(ScramblingControl::Odd);
    clear[5][4] = 200;
    let mut scrambler = idsa(even(1));
    assert_eq!(scrambler.apply(&clear).unwrap()[3..6], clear[3..6]);
    assert_eq!(scrambler.tally().skipped, [(Skip::Damaged, 2), (Skip::AlreadyScrambled, 1)].into());
}

fn in_batches(
    filter: &mut dyn PacketFilter,
    packets: &[PacketBytes],
    size: usize,
) -> Vec<PacketBytes> {
    let mut all = Vec::new();
    for batch in packets.chunks(size) {
        let mut out = Vec::new();
        let pushed = filter.push(batch, &mut out);
        all.extend(out);
        if pushed.is_err() {
            return all;
        }
    }
    filter.finish(&mut all).ok();
    all
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn batch_sizes_change_nothing_even_in_a_mangled_stream(
        size in 1_usize..90,
        start in 0_usize..40,
        hits in prop::collection::vec((0_usize..300, 0_usize..24, any::<u8>()), 0..40),
    ) {
        let mut input = clear_stream(ms(800)).split_off(start);
        hits.into_iter().for_each(|(packet, at, byte)| input[packet][at] = byte);
        let make = || scrambler(BissEcmScheme::mode3(session(), Box::new(Counting(0)), ms(500)));
        let whole = in_batches(&mut make(), &input, input.len());
        prop_assert!(in_batches(&mut make(), &input, size) == whole);

        let restored = in_batches(&mut ecm_receiver(session()), &whole, whole.len().max(1));
        prop_assert_eq!(restored.len(), whole.len());
        prop_assert!(in_batches(&mut ecm_receiver(session()), &whole, size) == restored);
    }
}
