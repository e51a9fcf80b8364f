//! Reading a lab's own clear stream, for `--programme`.

use std::path::Path;
use std::sync::Arc;

use scramcheck_core::cancel::Cancel;
use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::feature::Feature;
use scramcheck_core::iut::Iut;
use scramcheck_core::media::Footage;
use scramcheck_core::profile::Medium;
use scramcheck_io::capture::{self, SourceOptions};
use scramcheck_reference::ts::{PACKET_SIZE, PacketBytes};

/// No more than this is read of it.
const MAX_SIZE: usize = 64 << 20;
/// The streams of a profile are all in memory at once, which takes some 250 times as much.
const MAX_PLAYED: usize = 32 << 20;

/// The packets that are used of the programme at `path`.
pub fn read(path: &Path, cancel: &Cancel) -> Result<Vec<PacketBytes>> {
    if !path.is_file() {
        return Err(Error::usage(format_args!("--programme {}: no such file", path.display())));
    }
    let (mut source, mut packets) =
        (capture::open(path, &SourceOptions::default(), cancel)?, Vec::new());
    while packets.len() < MAX_SIZE / PACKET_SIZE
        && let Some(batch) = source.next_batch()?
    {
        packets.extend(&batch.packets);
    }
    packets.truncate(MAX_SIZE / PACKET_SIZE);
    Ok(packets)
}

/// Makes it the content of every stream for `iuts`. An error calls it `path`.
pub fn give_to<'a>(
    iuts: impl IntoIterator<Item = &'a mut Iut>,
    packets: &[PacketBytes],
    path: &Path,
) -> Result<()> {
    let place = format!("--programme {}", path.display());
    let footage = Arc::new(Footage::parse(packets).at(&place)?);
    let iuts: Vec<_> =
        iuts.into_iter().filter(|iut| iut.profile.medium() == Medium::Stream).collect();
    if iuts.is_empty() {
        return Err("it is for the profiles of transport streams, and none is tested").at(place);
    } else if iuts.iter().any(|iut| iut.features.has(Feature::Decodes)) {
        return Err(
            "the feature `decodes` needs the built-in picture, since the suite can decode no other",
        )
        .at(place);
    } else if iuts.iter().any(|iut| iut.features.has(Feature::Remultiplexes)) {
        return Err("the feature `remultiplexes` needs the built-in content, in which every frame is unlike the others").at(place);
    }
    let longest =
        iuts.iter().filter_map(|iut| iut.playout).map(|it| it.length).max().unwrap_or_default();
    let bytes: usize = footage.video.units.iter().map(|unit| unit.bytes.len()).sum();
    if bytes as f64 * longest.div_duration_f64(footage.length) > MAX_PLAYED as f64 {
        let limit = MAX_PLAYED >> 20;
        return Err(format!("each stream would have over {limit} MiB of its video; give a shorter --length, or a programme of a lower rate")).at(place);
    }
    iuts.into_iter().for_each(|iut| iut.footage = Some(Arc::clone(&footage)));
    Ok(())
}
