//! The subsamples of an H.264 or H.265 sample.

use super::VideoParser;
use crate::cenc::error::Result;
use crate::cenc::scheme::BLOCK_LEN;
use crate::cenc::{Scheme, Subsample};

/// Divides a clear sample so that only slice data is protected.
///
/// Lengths, NAL unit headers, slice headers and all other NAL units stay clear. `cbcs` protects
/// from the first whole byte of slice data. The other schemes protect whole blocks that end with
/// the NAL unit, as `cbc1` and `cens` must and `cenc` should.
///
/// # Errors
///
/// If the sample is not made of NAL units, or a slice header cannot be read.
pub fn subsamples(
    parser: &mut VideoParser,
    scheme: Scheme,
    sample: &[u8],
) -> Result<Vec<Subsample>> {
    let mut subsamples = Vec::new();
    let mut covered = 0;
    for unit in parser.format().units(sample) {
        let unit = unit?;
        let Some(header_len) = parser.slice_data_offset(&sample[unit.clone()])? else { continue };
        let data_len = unit.len() - header_len;
        let protected =
            if scheme == Scheme::Cbcs { data_len } else { data_len - data_len % BLOCK_LEN };
        if protected > 0 {
            push(&mut subsamples, unit.end - protected - covered, protected as u32);
            covered = unit.end;
        }
    }
    if covered < sample.len() || subsamples.is_empty() {
        push(&mut subsamples, sample.len() - covered, 0);
    }
    Ok(subsamples)
}

/// A clear run too long for its 16 bits takes several subsamples.
fn push(subsamples: &mut Vec<Subsample>, mut clear: usize, protected: u32) {
    while clear > u16::MAX.into() {
        subsamples.push(Subsample { clear: u16::MAX, protected: 0 });
        clear -= usize::from(u16::MAX);
    }
    subsamples.push(Subsample { clear: clear as u16, protected });
}
