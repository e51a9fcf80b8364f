//! Box headers, and boxes as trees that can be edited and written back.

use std::fmt::Display;
use std::io::{self, Write};

use super::fields::{Fields, Put, uint};
use super::{FourCc, limits, within};
use crate::cenc::error::{Error, Flaw, Result};

const SHORT_HEADER_LEN: u8 = 8;
const LONG_HEADER_LEN: u8 = 16;
const VISUAL_ENTRY_FIELDS_LEN: usize = 78;
const AUDIO_ENTRY_FIELDS_LEN: usize = 28;

/// The type and extent of a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BoxHeader {
    /// The type of the box.
    pub kind: FourCc,
    /// Where it starts in its file.
    pub offset: u64,
    /// Its size, header included.
    pub size: u64,
    /// 8, or 16 with a 64-bit size. The extended type of a `uuid` box counts as its body.
    pub header_len: u8,
}

impl BoxHeader {
    /// Reads the header at the start of `bytes`, which stand at `offset` and have `room` bytes up
    /// to the end of their file or parent.
    ///
    /// # Errors
    ///
    /// If the header is cut short, or the size is less than the header or more than `room`.
    pub fn parse(bytes: &[u8], offset: u64, room: u64) -> Result<Self> {
        let Some((&[size @ .., a, b, c, d], rest)) = bytes.split_first_chunk::<8>() else {
            return Err(Error::Truncated { offset, len: SHORT_HEADER_LEN.into() });
        };
        let kind = FourCc([a, b, c, d]);
        let mut fields = Fields::new(rest, kind, offset);
        let (size, header_len) = match uint(&size) {
            0 => (room, SHORT_HEADER_LEN),
            1 => (fields.u64("the 64-bit size")?, LONG_HEADER_LEN),
            size => (size, SHORT_HEADER_LEN),
        };
        if size < header_len.into() {
            return Err(fields.malformed(format_args!("its size, {size}, is less than its header")));
        }
        if size > room {
            let problem =
                format_args!("it is cut short: its size is {size}, and {room} bytes are left");
            return Err(fields.flawed(Flaw::TooShort, problem));
        }
        Ok(Self { kind, offset, size, header_len })
    }

    /// Where the next box starts.
    pub fn end(&self) -> u64 {
        self.offset + self.size
    }

    /// Where the body starts.
    pub fn body_offset(&self) -> u64 {
        self.offset + u64::from(self.header_len)
    }
}

/// A box and the boxes in it.
///
/// Only the containers on the way to samples and their protection are opened. Any other box keeps
/// its whole body in `data`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mp4Box {
    /// The type of the box.
    pub kind: FourCc,
    /// The body up to the first child, with the version and flags of a full box.
    pub data: Vec<u8>,
    /// The boxes in it.
    pub children: Vec<Mp4Box>,
    offset: u64,
    header_len: u8,
    /// QuickTime ends some lists of boxes with a few zeros.
    padding: u8,
}

impl Mp4Box {
    /// A box without children.
    pub fn new(kind: FourCc, data: Vec<u8>) -> Self {
        Self { kind, data, children: vec![], offset: 0, header_len: SHORT_HEADER_LEN, padding: 0 }
    }

    /// A full box, so far with nothing after its version and flags.
    pub fn full(kind: FourCc, version: u8, flags: u32) -> Self {
        Self::new(kind, (u32::from(version) << 24 | flags).to_be_bytes().to_vec())
    }

    /// A box that holds only other boxes.
    pub fn container(kind: FourCc, children: Vec<Self>) -> Self {
        Self { children, ..Self::new(kind, Vec::new()) }
    }

    /// Reads the one box that fills `bytes`, which stand at `offset` in their file.
    ///
    /// # Errors
    ///
    /// If sizes do not fit together, or a limit is passed.
    pub fn parse(bytes: &[u8], offset: u64) -> Result<Self> {
        let header = BoxHeader::parse(bytes, offset, bytes.len() as u64)?;
        let (whole, rest) = bytes.split_at(header.size as usize);
        Fields::new(rest, header.kind, offset).finish()?;
        Parser::default().parse(header, whole, None, 1)
    }

    /// Where the box started in the file that it was read from, or 0 for a new one.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// Where `data` started in that file.
    pub fn data_offset(&self) -> u64 {
        self.offset + u64::from(self.header_len)
    }

    /// Its size as it stands now, header included.
    pub fn size(&self) -> u64 {
        let children: u64 = self.children.iter().map(Self::size).sum();
        u64::from(self.header_len + self.padding) + self.data.len() as u64 + children
    }

    /// The children of one type.
    pub fn all(&self, kind: FourCc) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.kind == kind)
    }

    /// The children of one type, to edit.
    pub fn all_mut(&mut self, kind: FourCc) -> impl Iterator<Item = &mut Self> {
        self.children.iter_mut().filter(move |child| child.kind == kind)
    }

    /// The first child of one type.
    pub fn child(&self, kind: FourCc) -> Option<&Self> {
        self.all(kind).next()
    }

    /// The box at the end of a path of children.
    ///
    /// # Errors
    ///
    /// Names the first box on the path that is missing.
    pub fn require(&self, path: &[FourCc]) -> Result<&Self> {
        path.iter()
            .try_fold(self, |parent, &kind| parent.child(kind).ok_or_else(|| parent.lacks(kind)))
    }

    /// The box at the end of a path of children, to edit.
    ///
    /// # Errors
    ///
    /// Names the first box on the path that is missing.
    pub fn require_mut(&mut self, path: &[FourCc]) -> Result<&mut Self> {
        path.iter().try_fold(self, |parent, &kind| {
            let index = parent.children.iter().position(|child| child.kind == kind);
            let index = index.ok_or_else(|| parent.lacks(kind))?;
            Ok(&mut parent.children[index])
        })
    }

    /// The box as bytes.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        // Writing to memory fails only for a box of over 4 GiB, far beyond `limits::BOX_LEN`.
        let _ = self.write_to(&mut bytes);
        bytes
    }

    pub(crate) fn write_to(&self, output: &mut dyn Write) -> io::Result<()> {
        let mut header = Vec::new();
        if self.header_len == LONG_HEADER_LEN {
            header.put_u32(1).put(&self.kind.0).put_u64(self.size());
        } else {
            header.put_u32(self.size().try_into().map_err(io::Error::other)?).put(&self.kind.0);
        }
        output.write_all(&header)?;
        output.write_all(&self.data)?;
        self.children.iter().try_for_each(|child| child.write_to(output))?;
        output.write_all(&[0; SHORT_HEADER_LEN as usize][..self.padding.into()])
    }

    /// Gives this box and those in it the offsets that they have when it is written at `offset`.
    pub(crate) fn place_at(&mut self, offset: u64) {
        self.offset = offset;
        let mut next = self.data_offset() + self.data.len() as u64;
        for child in &mut self.children {
            child.place_at(next);
            next += child.size();
        }
    }

    pub(crate) fn fields(&self) -> Fields<'_> {
        Fields::new(&self.data, self.kind, self.offset)
    }

    /// The fields after the version and flags, for a box that has one layout only.
    pub(crate) fn full_fields(&self) -> Result<Fields<'_>> {
        let mut fields = self.fields();
        fields.version_and_flags(u8::MAX)?;
        Ok(fields)
    }

    /// The version of `mvhd`, `tkhd` or `mdhd`, and its fields after the two times.
    pub(crate) fn fields_after_times(&self) -> Result<(u8, Fields<'_>)> {
        let mut fields = self.fields();
        let (version, _) = fields.version_and_flags(1)?;
        fields.versioned(version, "creation_time")?;
        fields.versioned(version, "modification_time")?;
        Ok((version, fields))
    }

    /// Replaces the sample entries of `stsd`, and their count.
    pub(crate) fn set_entries(&mut self, entries: Vec<Self>) {
        self.data.resize(4, 0);
        self.data.put_u32(entries.len() as u32);
        self.children = entries;
    }

    pub(crate) fn malformed(&self, problem: impl Display) -> Error {
        self.fields().malformed(problem)
    }

    fn lacks(&self, kind: FourCc) -> Error {
        self.malformed(format_args!("it has no '{kind}' box"))
    }
}

#[derive(Default)]
struct Parser {
    boxes: u64,
    /// The handler of the track being read, which decides the layout of its sample entries.
    handler: Option<FourCc>,
    stsd_version: u8,
}

impl Parser {
    fn parse(
        &mut self,
        header: BoxHeader,
        whole: &[u8],
        parent: Option<FourCc>,
        depth: u64,
    ) -> Result<Mp4Box> {
        let BoxHeader { kind, offset, header_len, .. } = header;
        self.boxes += 1;
        within(limits::BOXES, self.boxes, "the number of boxes", offset)?;
        within(limits::BOX_DEPTH, depth, "the depth of boxes", offset)?;

        let body = &whole[header_len.into()..];
        let fields_len = match parent {
            Some(FourCc::STSD) => self.sample_entry_fields_len(kind, body),
            _ => fields_len(kind, body),
        };
        let mut fields = Fields::new(body, kind, offset);
        let data = fields.bytes(fields_len, "the part before its boxes")?.to_vec();
        let mut rest = fields.rest();
        match kind {
            FourCc::MDIA => self.handler = handler_type(rest),
            FourCc::STSD => self.stsd_version = data.first().copied().unwrap_or(0),
            _ => {}
        }

        let mut children = Vec::new();
        while rest.len() >= SHORT_HEADER_LEN.into() {
            let room = rest.len() as u64;
            let child = BoxHeader::parse(rest, header.end() - room, room)?;
            let (bytes, after) = rest.split_at(child.size as usize);
            children.push(self.parse(child, bytes, Some(kind), depth + 1)?);
            rest = after;
        }
        if rest.iter().any(|&byte| byte != 0) {
            return Err(fields.malformed(format_args!("{} bytes follow its last box", rest.len())));
        }
        Ok(Mp4Box { kind, data, children, offset, header_len, padding: rest.len() as u8 })
    }

    fn sample_entry_fields_len(&self, kind: FourCc, body: &[u8]) -> usize {
        match (self.handler, kind) {
            (Some(FourCc::VIDE), _) | (_, FourCc::ENCV) => VISUAL_ENTRY_FIELDS_LEN,
            // QuickTime's later sound descriptions are longer. ISO's version 1 is not, and stands
            // in a version 1 `stsd`.
            (Some(FourCc::SOUN), _) | (_, FourCc::ENCA) => match body.get(8..10) {
                Some([0, 1]) if self.stsd_version == 0 => AUDIO_ENTRY_FIELDS_LEN + 16,
                Some([0, 2]) => AUDIO_ENTRY_FIELDS_LEN + 36,
                _ => AUDIO_ENTRY_FIELDS_LEN,
            },
            // The fields of other entries depend on the original format, which only `sinf` tells.
            (_, FourCc([b'e', b'n', b'c', _])) => body
                .windows(SHORT_HEADER_LEN.into())
                .position(|header| header.ends_with(&FourCc::SINF.0))
                .unwrap_or(body.len()),
            _ => body.len(),
        }
    }
}

/// How many bytes of a box come before its children.
fn fields_len(kind: FourCc, body: &[u8]) -> usize {
    match &kind.0 {
        b"moov" | b"trak" | b"edts" | b"mdia" | b"minf" | b"dinf" | b"stbl" | b"mvex" | b"moof"
        | b"traf" | b"mfra" | b"sinf" | b"schi" => 0,
        b"stsd" | b"dref" => 8,
        _ => body.len(),
    }
}

/// Looks ahead in the body of `mdia`, as `hdlr` need not come before the sample entries.
fn handler_type(mut boxes: &[u8]) -> Option<FourCc> {
    loop {
        let header = BoxHeader::parse(boxes, 0, boxes.len() as u64).ok()?;
        let body = &boxes.split_off(..header.size as usize)?[header.header_len.into()..];
        if header.kind == FourCc::HDLR {
            return body.get(8..)?.first_chunk().copied().map(FourCc);
        }
    }
}
