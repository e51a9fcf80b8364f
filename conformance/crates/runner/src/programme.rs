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
    }
    iuts.into_iter().for_each(|iut| iut.footage = Some(Arc::clone(&footage)));
    Ok(())
}
