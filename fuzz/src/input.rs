//! Shaping raw input so that it gets past the first check.

use scramcheck_reference::ts::{PACKET_SIZE, Packet, PacketBytes, PacketMut, SYNC_BYTE, crc32};

const SECTION_HEADER_SIZE: usize = 3;
const CRC_SIZE: usize = 4;

/// Cuts `bytes` into chunks whose sizes depend on all of them, from one byte to a few packets.
pub(crate) fn chunks(bytes: &[u8]) -> Vec<&[u8]> {
    let mut sizes = crc32(bytes).to_be_bytes().into_iter().zip([1, 1, 3, 11]).cycle();
    let (mut chunks, mut rest) = (Vec::new(), bytes);
    while let Some((size, scale)) = sizes.next().filter(|_| !rest.is_empty()) {
        let size = 1 + usize::from(size >> (size % 8)) * scale;
        let (chunk, after) = rest.split_at(size.min(rest.len()));
        chunks.push(chunk);
        rest = after;
    }
    chunks
}

/// `bytes` as they are, and with a section_length and a CRC that fit them.
pub(crate) fn section_variants(bytes: &[u8]) -> [Vec<u8>; 2] {
    let mut mended = bytes.to_vec();
    if let [_, high, low, data @ ..] = &mut mended[..] {
        let [length_high, length_low] = (data.len() as u16).to_be_bytes();
        (*high, *low) = (*high & 0xF0 | length_high & 0x0F, length_low);
    }
    mend_crc(&mut mended);
    [bytes.to_vec(), mended]
}

/// Mends the CRC of the section that begins `bytes`, if it has one and is all there.
fn mend_crc(bytes: &mut [u8]) {
    let [_, high @ 0x80..=0xFF, low, ..] = *bytes else { return };
    let size = SECTION_HEADER_SIZE + usize::from(u16::from_be_bytes([high & 0x0F, low]));
    if let Some((covered, crc)) =
        bytes.get_mut(..size).and_then(<[u8]>::split_last_chunk_mut::<CRC_SIZE>)
        && covered.len() >= SECTION_HEADER_SIZE
    {
        *crc = crc32(covered).to_be_bytes();
    }
}

/// Packets with their sync bytes, in which a table that fits one packet has a good CRC.
pub(crate) fn mended_packets(bytes: &[u8]) -> Vec<PacketBytes> {
    let mut packets = bytes.as_chunks::<PACKET_SIZE>().0.to_vec();
    for packet in &mut packets {
        packet[0] = SYNC_BYTE;
        if Packet::new(packet).unit_start()
            && let Ok([0, section @ ..]) = PacketMut::new(packet).into_payload()
        {
            mend_crc(section);
        }
    }
    packets
}

/// Records that each follow a two-byte length.
pub(crate) fn records(mut bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let (length, rest) = bytes.split_first_chunk()?;
        let (record, rest) =
            rest.split_at(usize::from(u16::from_be_bytes(*length)).min(rest.len()));
        bytes = rest;
        Some(record)
    })
}

/// The element of `options` that `byte` picks.
pub(crate) fn pick<T: Copy>(options: &[T], byte: u8) -> T {
    options[usize::from(byte) % options.len()]
}
