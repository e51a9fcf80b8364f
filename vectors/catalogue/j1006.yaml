version: 1
standard:
  id: j1006
  name: ITU-T J.1006
  title: IP-VoD DRM for cable television multiscreen systems in a multi-DRM environment (10/2016)
  profiles: [j1006]
  claims:
    j1006: ITU-T J.1006 (10/2016)
requirements:
  - id: j1006/1/dash
    clause: "1"
    level: shall
    roles: [scrambler]
    text: Content is streamed with MPEG-DASH.
    rules: [cenc/mpd/segments]
  - id: j1006/6.1/architecture
    clause: "6.1"
    level: shall
    roles: [scrambler, descrambler]
    text: The DRM follows the architecture and requirements of ITU-T J.1005.
    unobservable: It concerns servers, devices and their operators, and leaves no trace in the media.
  - id: j1006/6.1/common-encryption
    clause: "6.1"
    level: shall
    roles: [scrambler]
    parts: [cenc/sinf/boxes, cenc/sinf/scheme, cenc/aux/present]
    text: Content is protected with the common encryption of ISO/IEC 23001-7.
    rules: [cenc/sinf/boxes, cenc/sinf/scheme, cenc/aux/present]
  - id: j1006/6.1/descriptors
    clause: "6.1"
    level: shall
    roles: [scrambler]
    text: As clause 8 of ETSI TS 103 285 asks, ContentProtection descriptors stand on the Adaptation Set, not on its Representations.
    rules: [j1006/6.1/descriptors]
  - id: j1006/6.1/default-kid
    clause: "6.1"
    level: should
    roles: [scrambler]
    text: As clause 8 of ETSI TS 103 285 asks, the mp4protection descriptor gives the default KID. It need not where keys rotate.
    rules: [j1006/6.1/default-kid]
  - id: j1006/6.2/mode
    clause: "6.2"
    level: shall
    roles: [scrambler]
    text: Media is encrypted with AES-128 in counter mode (cenc), or optionally in CBC mode (cbc1). The pattern schemes came after the edition that is cited.
    rules: [j1006/6.2/mode]
  - id: j1006/6.2/video-subsamples
    clause: "6.2"
    level: shall
    roles: [scrambler]
    text: Video made of NAL units, such as H.264 and H.265, is encrypted by subsamples.
    rules: [j1006/6.2/video-subsamples]
  - id: j1006/6.2/whole-samples
    clause: "6.2"
    level: shall
    roles: [scrambler]
    text: In every other kind of track, the whole of each sample is encrypted.
    rules: [j1006/6.2/whole-samples]
  - id: j1006/6.2/ctr-operation
    clause: "6.2"
    level: shall
    roles: [scrambler, descrambler]
    parts: [cenc/cipher/ctr, cenc/cipher/counter-wrap, cenc/iv/unique]
    text: Counter mode works as ISO/IEC 23001-7 lays down.
    rules: [cenc/cipher/ctr, cenc/cipher/counter-wrap, cenc/iv/unique]
  - id: j1006/6.2/cbc-operation
    clause: "6.2"
    level: shall
    roles: [scrambler, descrambler]
    parts: [cenc/cipher/cbc]
    text: CBC mode works as ISO/IEC 23001-7 and its first amendment lay down.
    rules: [cenc/cipher/cbc]
  - id: j1006/6.3/shared-key
    clause: "6.3"
    level: shall
    roles: [scrambler]
    text: As clause 8.3 of ETSI TS 103 285 asks, the Representations of an Adaptation Set are protected alike, under one default KID.
    rules: [j1006/6.3/shared-key]
  - id: j1006/6.3/uhd
    clause: "6.3"
    level: should
    roles: [scrambler]
    text: A service provides for UHD content as well as HD and SD.
    unobservable: It is advice on what a service offers. A presentation without UHD is not at fault.
  - id: j1006/6.3/separate-sets
    clause: "6.3"
    level: shall
    roles: [scrambler]
    text: Where UHD has other rights than the HD or SD of the same presentation, they are in different Adaptation Sets, with different ContentProtection descriptors.
    rules: [j1006/6.3/separate-sets]
  - id: j1006/6.4/rotation
    clause: "6.4"
    level: may
    roles: [descrambler]
    text: Keys may change within a track. The pssh boxes may stand in the moov box, in moof boxes, or in both.
    rules: [cenc/seig/groups]
  - id: j1006/6.4/random-access
    clause: "6.4"
    level: should
    roles: [scrambler]
    only_if: the key hierarchy is used
    text: Where media segments deliver the keys, a player can start at any segment, so each one delivers the keys that it uses.
    rules: [j1006/6.4/random-access]
  - id: j1006/6.4/key-pairs
    clause: "6.4"
    level: shall
    roles: [scrambler]
    only_if: the key hierarchy is used
    text: With the key hierarchy, a pssh box holds two or more pairs of KID and ECL, so that clients do not all ask for a licence at a key change.
    rules: [j1006/6.4/key-pairs]
  - id: j1006/A.1/future-keys
    clause: A (1)
    level: shall
    roles: [scrambler]
    only_if: the key hierarchy is used
    text: The pairs cover the current KID and a future one.
    rules: [j1006/A.1/future-keys]
  - id: j1006/A.2/servers
    clause: A (2, 3)
    level: may
    roles: [scrambler]
    text: The content protection manager passes the keys to the licence server, which returns an ECL for each.
    unobservable: The exchange is between servers. Its outcome is judged under j1006/A.7/ecl.
  - id: j1006/A.4/pssh-data
    clause: A (4, 5)
    level: shall
    roles: [scrambler]
    only_if: the key hierarchy is used
    text: The list of KID and ECL pairs goes into the Data field of a pssh box, which is sent in the MPD or in media segments.
    rules: [j1006/A.4/pssh-data]
  - id: j1006/A.7/ecl
    clause: A (6 to 9)
    level: shall
    roles: [scrambler]
    only_if: the key hierarchy is used
    text: A client opens the ECLs with the key of its EML, and so finds the key for each KID of the media.
    rules: [j1006/A.7/ecl]
