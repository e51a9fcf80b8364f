//! The `codecs` parameter of a sample entry (RFC 6381, and annex E of ISO/IEC 14496-15).

use crate::cenc::mp4::{FourCc, SampleEntry, uint};

/// The format, with the profile and level for H.264, H.265 and MPEG-4 audio. It needs no escaping.
pub(super) fn codecs(entry: &SampleEntry) -> String {
    let configuration = |kind| entry.entry.child(kind).map(|child| child.data.as_slice());
    let details = (configuration(FourCc::AVCC).and_then(h264))
        .or_else(|| configuration(FourCc::HVCC).and_then(h265))
        .or_else(|| configuration(FourCc::ESDS).and_then(mpeg4));
    let letters = entry.format().0.map(|byte| char::from(byte).to_ascii_lowercase());
    let format =
        letters.into_iter().filter(|&letter| letter.is_ascii_alphanumeric() || letter == '-');
    format.chain(details.unwrap_or_default().chars()).collect()
}

fn h264(avcc: &[u8]) -> Option<String> {
    Some(format!(".{:06x}", uint(avcc.get(1..4)?)))
}

fn h265(hvcc: &[u8]) -> Option<String> {
    let &[_, profile, a, b, c, d, constraints @ .., level] = hvcc.first_chunk::<13>()?;
    let space = ["", "A", "B", "C"][usize::from(profile >> 6)];
    let tier = if profile & 0x20 == 0 { 'L' } else { 'H' };
    let compatibility = u32::from_be_bytes([a, b, c, d]).reverse_bits();
    let used = constraints.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let constraints: Vec<_> = constraints[..used].iter().map(|byte| format!(".{byte:X}")).collect();
    Some(format!(
        ".{space}{}.{compatibility:X}.{tier}{level}{}",
        profile & 0x1f,
        constraints.concat()
    ))
}

/// Walks the ES descriptor of ISO/IEC 14496-1 to the object type, and for MPEG-4 audio on to the
/// audio object type.
fn mpeg4(esds: &[u8]) -> Option<String> {
    const MPEG4_AUDIO: u8 = 0x40;
    let [_, _, flags, rest @ ..] = descriptor_body(esds.get(4..)?, 3)? else { return None };
    let mut rest = rest.get(if flags & 0x80 == 0 { 0 } else { 2 }..)?;
    if flags & 0x40 != 0 {
        rest = rest.get(1 + usize::from(*rest.first()?)..)?;
    }
    let decoder = descriptor_body(rest.get(if flags & 0x20 == 0 { 0 } else { 2 }..)?, 4)?;
    let object_type = *decoder.first()?;
    if object_type != MPEG4_AUDIO {
        return Some(format!(".{object_type:02X}"));
    }
    let start = u16::from_be_bytes(*descriptor_body(decoder.get(13..)?, 5)?.first_chunk()?);
    let audio_type = if start >> 11 == 31 { 32 + (start >> 5 & 0x3f) } else { start >> 11 };
    Some(format!(".40.{audio_type}"))
}

/// What follows the tag and the length of a descriptor.
fn descriptor_body(bytes: &[u8], tag: u8) -> Option<&[u8]> {
    let rest = bytes.strip_prefix(&[tag])?;
    rest.get(rest.iter().position(|byte| byte & 0x80 == 0)? + 1..)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn h265_is_named_as_in_the_example_of_its_standard() {
        let hvcc = [1, 0x01, 0x60, 0, 0, 0, 0xb0, 0, 0, 0, 0, 0, 93];
        assert_eq!(h265(&hvcc).unwrap(), ".1.6.L93.B0");
    }

    #[test]
    fn aac_is_named_by_its_audio_object_type() {
        let esds =
            "00000000 0380808025 000200 0480808017 4015 000000 0001f400 0001f400 0580808005 1190";
        assert_eq!(mpeg4(&hex::decode(esds.replace(' ', "")).unwrap()).unwrap(), ".40.2");
        assert_eq!(mpeg4(&[0, 0, 0, 0, 3]), None);
    }
}
