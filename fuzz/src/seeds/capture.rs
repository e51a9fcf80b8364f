//! Streams in each framing, in datagrams and in packet captures.

use etherparse::{PacketBuilder, VlanId};
use scramcheck_reference::ts::PacketBytes;

use super::plain_programme;

pub(crate) fn packets() -> Vec<Vec<u8>> {
    let packets = &plain_programme()[..9];
    let framed = |before: usize, after: usize| -> Vec<u8> {
        packets
            .iter()
            .flat_map(|packet| [&[0; 4][..before], packet, &[0; 16][..after]].concat())
            .collect()
    };
    let damaged = [&framed(0, 0)[50..1400], &framed(0, 0)].concat();
    [framed(0, 0), framed(4, 0), framed(0, 16), damaged]
        .into_iter()
        .chain(super::encodings!(Packet))
        .collect()
}

/// Datagrams with a CSRC, an extension and padding, and a gap in their sequence.
fn rtp_datagrams(packets: &[PacketBytes]) -> Vec<Vec<u8>> {
    let datagram = |(sequence, packet): (u8, &PacketBytes)| {
        let header = [0xB1, 33, 0, sequence, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0xBE, 0xDE, 0, 0];
        [&header[..], packet, &[0, 2]].concat()
    };
    [1, 2, 4].into_iter().zip(packets).map(datagram).collect()
}

pub(crate) fn rtp() -> Vec<Vec<u8>> {
    let packets = plain_programme();
    let straddling = packets[..8].as_flattened().chunks(700).map(<[u8]>::to_vec).collect();
    let record =
        |datagram: &Vec<u8>| [&(datagram.len() as u16).to_be_bytes(), &datagram[..]].concat();
    [rtp_datagrams(&packets), straddling]
        .iter()
        .map(|flow| flow.iter().flat_map(record).collect())
        .collect()
}

pub(crate) fn pcap() -> Vec<Vec<u8>> {
    let words =
        |words: &[u32]| -> Vec<u8> { words.iter().flat_map(|word| word.to_le_bytes()).collect() };
    let mut pcap = words(&[0xA1B2_C3D4, 0x0004_0002, 0, 0, 0xFFFF, 1]);
    let mut pcapng = words(&[0x0A0D_0D0A, 28, 0x1A2B_3C4D, 1, u32::MAX, u32::MAX, 28]);
    pcapng.extend(words(&[1, 32, 1, 0xFFFF, 0x0001_0009, 9, 0, 32]));
    for (time, datagram) in (0..).zip(rtp_datagrams(&plain_programme())) {
        let ethernet = || PacketBuilder::ethernet2([2; 6], [4; 6]);
        let (mut v4, mut v6) = (Vec::new(), Vec::new());
        let tagged = ethernet().single_vlan(VlanId::ZERO).ipv4([192, 0, 2, 1], [192, 0, 2, 2], 1);
        tagged.udp(1, 2).write(&mut v4, &datagram).expect("the datagram is small");
        ethernet()
            .ipv6([1; 16], [2; 16], 1)
            .udp(1, 2)
            .write(&mut v6, &datagram)
            .expect("the datagram is small");

        pcap.extend(words(&[time, 0, v4.len() as u32, v4.len() as u32]).into_iter().chain(v4));
        v6.resize(v6.len().next_multiple_of(4), 0);
        let length = v6.len() as u32;
        pcapng.extend(
            [words(&[6, 32 + length, 0, 0, time, length, length]), v6, words(&[32 + length])]
                .concat(),
        );
    }
    vec![pcap, pcapng]
}
