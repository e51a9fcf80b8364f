//! Comparing the output of a remultiplexer with the stimulus, frame by frame.
//!
//! A remultiplexer has its own PIDs, packets and PES headers, and may add or drop parameter sets,
//! delimiters and SEI. Audio frames and slices must come through as they are. Each is looked for
//! by its bytes in the output's elementary streams.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use foldhash::fast::RandomState;
use scramcheck_core::media::split_annex_b;
use scramcheck_reference::ts::{PesHeader, ScramblingControl};
use scramcheck_reports::Difference;

use super::access_units::{AccessUnit, access_units};
use super::{Basis, Comparison, is_owed};
use crate::compare::packet_match::{Defect, PacketMatch};
use crate::observe::output::Output;
use crate::stimulus::Expectation;
use crate::stimulus::group::StreamGroup;

/// A run of this many bytes tells which piece it is from, unless it occurs twice.
const WINDOW: usize = 16;
/// Shorter NAL units are delimiters and parameter sets.
const SHORTEST_PIECE: usize = 40;
/// DVB-CISSA leaves up to 15 bytes of each payload clear, so only a longer run shows a leak.
const SHORTEST_EXPOSURE: usize = 32;

/// An audio frame or a NAL unit.
struct Piece<'a> {
    unit: &'a AccessUnit,
    range: Range<usize>,
    is_optional: bool,
}

impl Piece<'_> {
    fn bytes(&self) -> &[u8] {
        &self.unit.bytes[self.range.clone()]
    }

    /// The input packets that carry it, each with its part of [`Self::bytes`].
    fn inputs(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        overlaps(&self.unit.parts, self.range.clone())
    }
}

/// Those of the ordered `parts` that reach into `range`, with their share counted from its start.
fn overlaps(
    parts: &[(usize, Range<usize>)],
    range: Range<usize>,
) -> impl Iterator<Item = (usize, Range<usize>)> {
    let first = parts.partition_point(|(_, part)| part.end <= range.start);
    let within = parts[first..].iter().take_while(move |(_, part)| part.start < range.end);
    within.map(move |(index, part)| {
        let (start, end) = (part.start.max(range.start), part.end.min(range.end));
        (*index, start - range.start..end - range.start)
    })
}

fn pieces_of(unit: &AccessUnit) -> Vec<Piece<'_>> {
    if !unit.is_picture {
        return vec![Piece { unit, range: 0..unit.bytes.len(), is_optional: false }];
    }
    let nal_units: Vec<_> = split_annex_b(&unit.bytes).collect();
    let piece = |(number, nal): (usize, &&[u8])| {
        let start = unit.bytes.element_offset(nal.first()?)?;
        let is_slice = number + 1 == nal_units.len();
        Some(Piece { unit, range: start..start + nal.len(), is_optional: !is_slice })
    };
    let long = nal_units.iter().enumerate().filter(|(_, nal)| nal.len() >= SHORTEST_PIECE);
    long.filter_map(piece).collect()
}

/// The content of one output PID as a receiver would get it, and the packet of each part.
#[derive(Default)]
struct Elementary {
    bytes: Vec<u8>,
    parts: Vec<(usize, Range<usize>)>,
}

impl Elementary {
    fn of(output: &Output, positions: &[usize]) -> Self {
        let mut stream = Self::default();
        let mut header_left = 0;
        for &position in positions {
            let packet = output.packet(position);
            let is_scrambled = packet.scrambling().parity().is_some();
            let payload =
                if is_scrambled { output.recovered(position) } else { output.payload(position) };
            if packet.unit_start() {
                header_left = PesHeader::parse(payload).map_or(0, |header| header.header_size);
            }
            let (header, content) = payload.split_at(header_left.min(payload.len()));
            header_left -= header.len();
            if !content.is_empty() {
                stream
                    .parts
                    .push((position, stream.bytes.len()..stream.bytes.len() + content.len()));
                stream.bytes.extend(content);
            }
        }
        stream
    }
}

/// Where a piece was found.
#[derive(Clone)]
struct Location {
    stream: usize,
    start: usize,
    /// The part of the piece from its first recognised window to its last.
    recognised: Range<usize>,
    /// Bytes are missing from it or were added to it.
    is_torn: bool,
}

/// A piece that has no run of bytes of its own, as a still picture may, cannot be looked for and is
/// made optional.
fn locate(pieces: &mut [Piece<'_>], streams: &[Elementary]) -> Vec<Option<Location>> {
    let mut index = HashMap::with_hasher(RandomState::default());
    for (number, piece) in pieces.iter().enumerate() {
        for (offset, window) in piece.unit.bytes[piece.range.clone()].windows(WINDOW).enumerate() {
            index.entry(window).and_modify(|twice| *twice = None).or_insert(Some((number, offset)));
        }
    }
    let mut is_findable = vec![false; pieces.len()];
    index.values().flatten().for_each(|&(number, _)| is_findable[number] = true);
    pieces
        .iter_mut()
        .zip(is_findable)
        .for_each(|(piece, is_findable)| piece.is_optional |= !is_findable);
    let mut locations = vec![None::<Location>; pieces.len()];
    for (stream, elementary) in streams.iter().enumerate() {
        for (at, window) in elementary.bytes.windows(WINDOW).enumerate() {
            let Some(&Some((number, offset))) = index.get(window) else { continue };
            let Some(start) = at.checked_sub(offset) else { continue };
            let recognised = offset..offset + WINDOW;
            match &mut locations[number] {
                Some(known) if (known.stream, known.start) == (stream, start) => {
                    known.recognised.end = recognised.end;
                }
                // A later copy of a piece that has been seen to its end is of no account.
                Some(known) => known.is_torn |= known.recognised.end < pieces[number].range.len(),
                unknown => *unknown = Some(Location { stream, start, recognised, is_torn: false }),
            }
        }
    }
    locations
}

pub(crate) fn compare(group: &StreamGroup, output: &Output, lossy: bool) -> Comparison {
    let units = access_units(&group.stimulus);
    let mut pieces: Vec<_> = units.iter().flat_map(pieces_of).collect();
    let by_pid = output.by_pid();
    let streams: Vec<_> =
        by_pid.values().map(|positions| Elementary::of(output, positions)).collect();

    let (mut matches, mut missing) = (Vec::new(), BTreeSet::new());
    // Unsound frames are looked for too, lest bytes that they share with others mislead.
    let locations = locate(&mut pieces, &streams);
    let located = pieces.iter().zip(locations);
    for (piece, location) in located.filter(|(piece, _)| piece.unit.is_sound) {
        let is_owed = piece.inputs().all(|(input, _)| is_owed(group, input));
        let found = location.and_then(|location| {
            let stream = &streams[location.stream];
            let actual = stream.bytes.get(location.start..location.start + piece.range.len())?;
            // Wrong bytes at an end may be those of a neighbour, if the piece was cut off there.
            let may_be_cut = location.recognised.len() < actual.len() && actual != piece.bytes();
            let is_comparable = !location.is_torn && (!may_be_cut || is_owed && !lossy);
            let exposes = group.must_not_play();
            (is_comparable || exposes).then_some(Found {
                piece,
                stream,
                start: location.start,
                actual,
            })
        });
        match found {
            Some(found) => matches.extend(found.matches(group, output)),
            None if is_owed && !piece.is_optional => missing.extend(piece.inputs().map(|it| it.0)),
            None => {}
        }
    }
    Comparison::new(Basis::Frames, matches, missing)
}

/// A piece, and what stands in its place in the output.
struct Found<'a> {
    piece: &'a Piece<'a>,
    stream: &'a Elementary,
    start: usize,
    actual: &'a [u8],
}

impl Found<'_> {
    fn packets(&self, within: Range<usize>) -> impl Iterator<Item = (usize, Range<usize>)> {
        overlaps(&self.stream.parts, self.start + within.start..self.start + within.end)
    }

    fn difference(&self, range: Range<usize>) -> Option<Box<Difference>> {
        Difference::between("frame data", &self.piece.bytes()[range.clone()], &self.actual[range])
            .map(Box::new)
    }

    /// The cipher worked on the packets that came out of a scrambler, and on those that went into
    /// a descrambler, so these are the ones that are matched.
    fn matches(&self, group: &StreamGroup, output: &Output) -> Vec<PacketMatch> {
        let Some((first, _)) = self.piece.inputs().next() else { return Vec::new() };
        if group.stimulus.inputs[first].expectation == Expectation::Scramble {
            let match_of =
                |(position, range)| self.of_output_packet(group, first, output, position, range);
            return self.packets(0..self.actual.len()).map(match_of).collect();
        }
        self.piece
            .inputs()
            .map(|(input, range)| self.of_input(group, input, output, range))
            .collect()
    }

    fn of_output_packet(
        &self,
        group: &StreamGroup,
        near: usize,
        output: &Output,
        position: usize,
        range: Range<usize>,
    ) -> PacketMatch {
        let (control, payload) = (output.packet(position).scrambling(), output.payload(position));
        let difference = self.difference(range);
        let defect = match control {
            _ if difference.is_some() => Some(Defect::Payload),
            ScramblingControl::Reserved => Some(Defect::Marking),
            ScramblingControl::Clear if output.recovered(position) != payload => Some(Defect::Leak),
            _ if output.key(position).is_none() && payload.len() >= WINDOW => Some(Defect::Leak),
            _ => None,
        };
        let (length, parity) = (payload.len() as u8, control.parity());
        PacketMatch {
            input: None,
            length,
            first_byte: None,
            parity,
            defect,
            difference,
            ..PacketMatch::of_input(group, near, position)
        }
    }

    fn of_input(
        &self,
        group: &StreamGroup,
        index: usize,
        output: &Output,
        range: Range<usize>,
    ) -> PacketMatch {
        let input = &group.stimulus.inputs[index];
        let position = self.packets(range.clone()).next().map_or(0, |(position, _)| position);
        let is_marked = output.packet(position).scrambling() != ScramblingControl::Clear;
        let difference = self.difference(range.clone());
        let is_exposed = difference.is_none() && range.len() >= SHORTEST_EXPOSURE;
        let defect = match input.expectation {
            Expectation::Conceal => is_exposed.then_some(Defect::Exposed),
            Expectation::Leave if input.sent_parity().is_some() => {
                is_exposed.then_some(Defect::Altered)
            }
            Expectation::Leave => (is_marked || difference.is_some()).then_some(Defect::Altered),
            _ if difference.is_some() => Some(Defect::Payload),
            _ => (is_marked && output.payload(position).len() >= WINDOW).then_some(Defect::Marking),
        };
        let difference = difference.filter(|_| defect.is_some());
        PacketMatch { defect, difference, ..PacketMatch::of_input(group, index, position) }
    }
}
