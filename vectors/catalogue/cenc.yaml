# We do not have the text of ISO/IEC 23001-7 or 23009-1, so a clause here is a topic, not a number.
# Each text ends with what it is based on:
#   DASH-IF     the DASH-IF content protection guidelines
#   J.1006      ITU-T J.1006
#   HLS         RFC 8216, and the draft of its second edition
#   bindings    the ISO media file format bindings of VP9 and of AV1
#   tools       what FFmpeg and Shaka Packager write and read
version: 1
standard:
  id: cenc
  name: ISO/IEC 23001-7
  title: Common encryption in ISO base media files, and its signalling in DASH and HLS
  profiles: [cenc, j1006]
  claims:
    cenc: common encryption (ISO/IEC 23001-7), as public sources give it
requirements:
  - id: cenc/file/structure
    clause: file
    level: shall
    roles: [scrambler]
    text: "Boxes fit their parents, the sample tables agree, and every sample lies within its file, and not in the boxes that describe it. Basis: tools."
    rules: [cenc/file/structure]
  - id: cenc/file/index
    clause: file
    level: shall
    roles: [scrambler]
    only_if: the file has an index
    text: "The subsegments of sidx, the entries of tfra and the indexRange of an MPD fit the boxes of the encrypted file. Only an index that an MPD makes a player use can fail. Basis: tools."
    rules: [cenc/file/index]
  - id: cenc/fragment/sample-entry
    clause: file
    level: shall
    roles: [scrambler, descrambler]
    text: "The sample entry that a fragment or a chunk names exists. Basis: tools."
    rules: [cenc/fragment/sample-entry]
  - id: cenc/sinf/boxes
    clause: sinf
    level: shall
    roles: [scrambler]
    text: "A protected sample entry has a sinf box with the original format (frma), the scheme (schm) and the defaults (tenc). The format goes with the entry's configuration box, and samples that are declared clear have no records of encryption. Basis: DASH-IF, tools."
    rules: [cenc/sinf/boxes]
  - id: cenc/sinf/scheme
    clause: sinf
    level: shall
    roles: [scrambler]
    text: "The scheme is cenc, cbc1, cens or cbcs, in version 1.0. Basis: tools."
    rules: [cenc/sinf/scheme]
  - id: cenc/tenc/parameters
    clause: sinf
    level: shall
    roles: [scrambler]
    text: "The parameters of tenc and seig suit the scheme. IVs have 8 or 16 bytes, and 16 under cbc1; only cbcs has a constant IV; only cens and cbcs have a pattern, in version 1 of tenc. Basis: tools."
    rules: [cenc/tenc/parameters]
  - id: cenc/seig/groups
    clause: seig
    level: shall
    roles: [scrambler, descrambler]
    only_if: the file has seig sample groups
    text: "A seig sample group overrides the defaults of tenc for its samples, and every group that is named is described. Basis: DASH-IF, tools."
    rules: [cenc/seig/groups]
  - id: cenc/aux/present
    clause: senc
    level: shall
    roles: [scrambler]
    text: "Each protected sample has a record with its IV and its subsamples, in senc or where saiz and saio point. A whole sample under a constant IV needs none. Basis: DASH-IF, tools."
    rules: [cenc/aux/present]
  - id: cenc/aux/layout
    clause: senc
    level: shall
    roles: [scrambler]
    text: "There is one record for each sample, and it holds an IV of the declared size, then the subsamples if there are any. Basis: tools."
    rules: [cenc/aux/layout]
  - id: cenc/aux/agreement
    clause: senc
    level: shall
    roles: [scrambler]
    only_if: the file has both senc and saio
    text: "The sizes of saiz and the offsets of saio lead to the same records as senc. Basis: DASH-IF, tools."
    rules: [cenc/aux/agreement]
  - id: cenc/aux/pointers
    clause: senc
    level: should
    roles: [scrambler]
    only_if: the records are in senc
    text: "Records in senc also have saiz and saio, as some readers look only there. Basis: DASH-IF."
    rules: [cenc/aux/pointers]
  - id: cenc/aux/piff
    clause: senc
    level: should
    roles: [scrambler]
    only_if: the file has the box of PIFF
    text: "The uuid box of PIFF, where it stands beside senc, has the same records. Basis: tools."
    rules: [cenc/aux/piff]
  - id: cenc/subsample/sum
    clause: subsamples
    level: shall
    roles: [scrambler]
    text: "The clear and protected bytes of a sample's subsamples add up to its size. Basis: tools."
    rules: [cenc/subsample/sum]
  - id: cenc/subsample/nal-clear
    clause: subsamples
    level: shall
    roles: [scrambler]
    text: "In video made of NAL units, the length and the header of every unit are clear. Basis: J.1006, tools."
    rules: [cenc/subsample/nal-clear]
  - id: cenc/subsample/slice-data
    clause: subsamples
    level: should
    roles: [scrambler]
    only_if: the format is not let off
    text: "Only slice data is protected, and slice headers and other NAL units are clear. The format avc1 under cenc and cbc1 is let off. Basis: tools."
    rules: [cenc/subsample/slice-data]
  - id: cenc/subsample/block-alignment
    clause: subsamples
    level: shall
    roles: [scrambler]
    text: "Under cbc1 and cens, the protected part of a subsample is whole blocks of 16 bytes. Basis: tools."
    rules: [cenc/subsample/block-alignment]
  - id: cenc/subsample/frame-headers
    clause: subsamples
    level: shall
    roles: [scrambler]
    only_if: a track is VP9 or AV1
    text: "VP9 and AV1 have subsamples, and only picture data is protected: not the uncompressed headers or the superframe index of VP9, and nothing of AV1 but its tiles. Basis: the bindings."
    rules: [cenc/subsample/frame-headers]
  - id: cenc/subsample/frame-data
    clause: subsamples
    level: should
    roles: [scrambler]
    only_if: a track is VP9 or AV1
    text: "A protected range ends with its VP9 frame or AV1 tile. It is whole blocks in a VP9 superframe, and all the whole blocks of an AV1 tile; under cbcs it is the whole tile, in the pattern 1:9, 5:5 or 10:0. The bindings require this, but players follow any subsamples, so it only warns. Basis: the bindings."
    rules: [cenc/subsample/frame-data]
  - id: cenc/protection/present
    clause: protection
    level: shall
    roles: [scrambler]
    text: "A track that is marked as protected has encrypted bytes. One that never leaves its clear lead only warns. Basis: our own reading, that what is not encrypted is not protected."
    rules: [cenc/protection/present]
  - id: cenc/protection/after-lead
    clause: protection
    level: should
    roles: [scrambler]
    text: "After a track's clear lead, its picture and sound data is encrypted. Basis: tools."
    rules: [cenc/protection/after-lead]
  - id: cenc/protection/video
    clause: protection
    level: should
    roles: [scrambler]
    text: "Video is not left clear where another track of the presentation is encrypted. Basis: our own reading, that this is seldom meant."
    rules: [cenc/protection/video]
  - id: cenc/iv/unique
    clause: cipher
    level: shall
    roles: [scrambler]
    text: "In counter mode, no counter block is used twice under one key, in any sample, fragment or track. Basis: NIST SP 800-38A, which defines the mode."
    rules: [cenc/iv/unique]
  - id: cenc/cipher/ctr
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    text: "Under cenc, the IV is the first counter block, with zeros after an IV of 8 bytes. The key stream runs on across the protected ranges of a sample, to their last byte. Basis: tools."
    rules: [cenc/cipher/ctr]
  - id: cenc/cipher/counter-wrap
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    only_if: a counter wraps
    text: "Only the low 64 bits of the counter block count, and they wrap without a carry. Basis: tools."
    rules: [cenc/cipher/counter-wrap]
  - id: cenc/cipher/cbc
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    text: "Under cbc1, one chain runs from the IV across the protected ranges of a sample. A last part of a block stays clear. Basis: tools."
    rules: [cenc/cipher/cbc]
  - id: cenc/cipher/pattern
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    profiles: [cenc]
    text: "Under cens and cbcs, the pattern of encrypted and skipped blocks starts anew in each subsample, and a last part of a block stays clear. The counter of cens runs on; the chain of cbcs restarts from the IV. Basis: tools."
    rules: [cenc/cipher/pattern]
  - id: cenc/sample/content
    clause: cipher
    level: shall
    roles: []
    text: "Under the keys given, samples decrypt to well-formed NAL units and audio frames. Basis: the syntax of H.264, H.265, AAC and AC-3."
    rules: [cenc/sample/content]
  - id: cenc/sample/original
    clause: cipher
    level: shall
    roles: [scrambler]
    text: "The tracks have the samples of the clear original, and what is declared clear is unchanged. Basis: tools."
    rules: [cenc/sample/original]
  - id: cenc/pssh/layout
    clause: pssh
    level: shall
    roles: [scrambler]
    only_if: the file has a pssh box
    text: "A pssh box is of version 0, or of version 1 with a list of KIDs, and its data fills the rest of it. Basis: tools."
    rules: [cenc/pssh/layout]
  - id: cenc/pssh/kids
    clause: pssh
    level: should
    roles: [scrambler]
    only_if: a pssh box names KIDs
    text: "Where a pssh box or an mspr:pro element names KIDs, those of the media are among them. PlayReady has them in the byte order of a GUID. Basis: tools."
    rules: [cenc/pssh/kids]
  - id: cenc/mpd/segments
    clause: mpd
    level: shall
    roles: [scrambler]
    only_if: there is an MPD
    text: "Every segment that the MPD names is there and can be read. Basis: DASH-IF."
    rules: [cenc/mpd/segments]
  - id: cenc/mpd/protection
    clause: mpd
    level: shall
    roles: [scrambler]
    only_if: there is an MPD
    text: "Encrypted media has a ContentProtection descriptor of the mp4protection scheme, whose value is the scheme of the media. Basis: DASH-IF."
    rules: [cenc/mpd/protection]
  - id: cenc/mpd/default-kid
    clause: mpd
    level: shall
    roles: [scrambler]
    only_if: there is an MPD
    text: "A cenc:default_KID is a UUID with the bytes of the KID in tenc, in their order. Basis: DASH-IF."
    rules: [cenc/mpd/default-kid]
  - id: cenc/mpd/pssh
    clause: mpd
    level: shall
    roles: [scrambler]
    only_if: there is an MPD
    text: "A cenc:pssh element is a whole pssh box in base64, header included, of the system that its descriptor names. Basis: DASH-IF, tools."
    rules: [cenc/mpd/pssh]
  - id: cenc/hls/segments
    clause: hls
    level: shall
    roles: [scrambler]
    only_if: there is an HLS playlist
    text: "Every playlist and segment that a playlist names is there and can be read, and a byte range of MP4 is whole boxes. Basis: HLS."
    rules: [cenc/hls/segments]
  - id: cenc/hls/key-tags
    clause: hls
    level: shall
    roles: [scrambler]
    only_if: there is an HLS playlist
    text: "A key tag has a METHOD. NONE has no other attribute, and any other has a URI. An IV is a number of 128 bits, and an initialization section under AES-128 has one. Basis: HLS."
    rules: [cenc/hls/key-tags]
  - id: cenc/hls/method
    clause: hls
    level: shall
    roles: [scrambler]
    only_if: there is an HLS playlist
    text: "An encrypted MP4 segment has a key tag in force, with the METHOD SAMPLE-AES for cbcs and SAMPLE-AES-CTR for cenc. The latter is in the draft alone, so cenc with a pssh box and no tag only warns. Basis: HLS."
    rules: [cenc/hls/method]
  - id: cenc/hls/key-id
    clause: hls
    level: should
    roles: [scrambler]
    only_if: there is an HLS playlist
    text: "Where a key tag names KIDs, in KEYID or in a header in its URI, its segments use one of them. Basis: tools."
    rules: [cenc/hls/key-id]
