# We do not have the text of ISO/IEC 23001-7 or 23009-1, so a clause here is a topic, not a number.
# Each text ends with what it is based on:
#   DASH-IF     the DASH-IF content protection guidelines
#   J.1006      ITU-T J.1006
#   tools       what FFmpeg and Shaka Packager write and read
version: 1
standard:
  id: cenc
  name: ISO/IEC 23001-7
  title: Common encryption in ISO base media files, and its signalling in DASH
requirements:
  - id: cenc/file/structure
    clause: file
    level: shall
    text: "Boxes fit their parents, the sample tables agree, and every sample lies within its file. Basis: tools."
    rules: [cenc/file/structure]
  - id: cenc/fragment/sample-entry
    clause: file
    level: shall
    text: "The sample entry that a fragment or a chunk names exists. Basis: tools."
    rules: [cenc/fragment/sample-entry]
  - id: cenc/sinf/boxes
    clause: sinf
    level: shall
    text: "A protected sample entry has a sinf box with the original format (frma), the scheme (schm) and the defaults (tenc). Basis: DASH-IF, tools."
    rules: [cenc/sinf/boxes]
  - id: cenc/sinf/scheme
    clause: sinf
    level: shall
    text: "The scheme is cenc, cbc1, cens or cbcs, in version 1.0. Basis: tools."
    rules: [cenc/sinf/scheme]
  - id: cenc/tenc/parameters
    clause: sinf
    level: shall
    text: "The parameters of tenc and seig suit the scheme. IVs have 8 or 16 bytes, and 16 under cbc1; only cbcs has a constant IV; only cens and cbcs have a pattern. Basis: tools."
    rules: [cenc/tenc/parameters]
  - id: cenc/seig/groups
    clause: seig
    level: shall
    text: "A seig sample group overrides the defaults of tenc for its samples, and every group that is named is described. Basis: DASH-IF, tools."
    rules: [cenc/seig/groups]
  - id: cenc/aux/present
    clause: senc
    level: shall
    text: "Each protected sample has a record with its IV and its subsamples, in senc or where saiz and saio point. A whole sample under a constant IV needs none. Basis: DASH-IF, tools."
    rules: [cenc/aux/present]
  - id: cenc/aux/layout
    clause: senc
    level: shall
    text: "There is one record for each sample, and it holds an IV of the declared size, then the subsamples if there are any. Basis: tools."
    rules: [cenc/aux/layout]
  - id: cenc/aux/agreement
    clause: senc
    level: shall
    text: "The sizes of saiz and the offsets of saio lead to the same records as senc. Basis: DASH-IF, tools."
    rules: [cenc/aux/agreement]
  - id: cenc/aux/pointers
    clause: senc
    level: should
    text: "Records in senc also have saiz and saio, as some readers look only there. Basis: DASH-IF."
    rules: [cenc/aux/pointers]
  - id: cenc/subsample/sum
    clause: subsamples
    level: shall
    text: "The clear and protected bytes of a sample's subsamples add up to its size. Basis: tools."
    rules: [cenc/subsample/sum]
  - id: cenc/subsample/nal-clear
    clause: subsamples
    level: shall
    text: "In video made of NAL units, the length and the header of every unit are clear. Basis: J.1006, tools."
    rules: [cenc/subsample/nal-clear]
  - id: cenc/subsample/slice-data
    clause: subsamples
    level: should
    text: "Only slice data is protected, and slice headers and other NAL units are clear. The format avc1 under cenc and cbc1 is let off. Basis: tools."
    rules: [cenc/subsample/slice-data]
  - id: cenc/subsample/block-alignment
    clause: subsamples
    level: shall
    text: "Under cbc1 and cens, the protected part of a subsample is whole blocks of 16 bytes. Basis: tools."
    rules: [cenc/subsample/block-alignment]
  - id: cenc/iv/unique
    clause: cipher
    level: shall
    text: "In counter mode, no counter block is used twice under one key, in any sample, fragment or track. Basis: NIST SP 800-38A, which defines the mode."
    rules: [cenc/iv/unique]
  - id: cenc/cipher/ctr
    clause: cipher
    level: shall
    text: "Under cenc, the IV is the first counter block, with zeros after an IV of 8 bytes. The key stream runs on across the protected ranges of a sample, to their last byte. Basis: tools."
    rules: [cenc/cipher/ctr]
  - id: cenc/cipher/counter-wrap
    clause: cipher
    level: shall
    text: "Only the low 64 bits of the counter block count, and they wrap without a carry. Basis: tools."
    rules: [cenc/cipher/counter-wrap]
  - id: cenc/cipher/cbc
    clause: cipher
    level: shall
    text: "Under cbc1, one chain runs from the IV across the protected ranges of a sample. A last part of a block stays clear. Basis: tools."
    rules: [cenc/cipher/cbc]
  - id: cenc/cipher/pattern
    clause: cipher
    level: shall
    text: "Under cens and cbcs, the pattern of encrypted and skipped blocks starts anew in each subsample, and a last part of a block stays clear. The counter of cens runs on; the chain of cbcs restarts from the IV. Basis: tools."
    rules: [cenc/cipher/pattern]
  - id: cenc/sample/content
    clause: cipher
    level: shall
    text: "Under the keys given, samples decrypt to well-formed NAL units and AAC frames. Basis: the syntax of H.264, H.265 and AAC."
    rules: [cenc/sample/content]
  - id: cenc/sample/original
    clause: cipher
    level: shall
    text: "The tracks have the samples of the clear original, and what is declared clear is unchanged. Basis: tools."
    rules: [cenc/sample/original]
  - id: cenc/pssh/layout
    clause: pssh
    level: shall
    text: "A pssh box is of version 0, or of version 1 with a list of KIDs, and its data fills the rest of it. Basis: tools."
    rules: [cenc/pssh/layout]
  - id: cenc/mpd/segments
    clause: mpd
    level: shall
    text: "Every segment that the MPD names is there and can be read. Basis: DASH-IF."
    rules: [cenc/mpd/segments]
  - id: cenc/mpd/protection
    clause: mpd
    level: shall
    text: "Encrypted media has a ContentProtection descriptor of the mp4protection scheme, whose value is the scheme of the media. Basis: DASH-IF."
    rules: [cenc/mpd/protection]
  - id: cenc/mpd/default-kid
    clause: mpd
    level: shall
    text: "A cenc:default_KID is a UUID with the bytes of the KID in tenc, in their order. Basis: DASH-IF."
    rules: [cenc/mpd/default-kid]
  - id: cenc/mpd/pssh
    clause: mpd
    level: shall
    text: "A cenc:pssh element is a whole pssh box in base64, header included, of the system that its descriptor names. Basis: DASH-IF, tools."
    rules: [cenc/mpd/pssh]
