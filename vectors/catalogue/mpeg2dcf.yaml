version: 1
standard:
  id: mpeg2dcf
  name: OMA MPEG2DCF
  title: OMA DRM Content Format, MPEG-2 transport stream profile, key stream message ECM
  profiles: [mpeg2dcf]
  claims:
    mpeg2dcf: the OMA MPEG2DCF key stream message
requirements:
  - id: mpeg2dcf/8.2.4/table-ids
    clause: "8.2.4"
    level: shall
    roles: [scrambler]
    text: >-
      ECMs have table_id 0x80 or 0x81 for key stream messages, 0x82 for the ContentID, 0x83 for the
      rights URL, 0x84 for textual headers and 0x85 for extended headers.
    rules: [mpeg2dcf/8.2.4/table-ids]
  - id: mpeg2dcf/8.2.4.1/key-stream
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: The keys of a scrambled service travel in key stream messages, from its first key to its last.
    rules: [mpeg2dcf/8.2.4.1/key-stream]
  - id: mpeg2dcf/8.2.4.1/section
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: A key stream message is a private section with the short header, so section_syntax_indicator is 0.
    rules: [mpeg2dcf/8.2.4.1/section]
  - id: mpeg2dcf/8.2.4.1/cipher-pair
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: content_key_index and cipher_mode are 0x5 and 0x1 for AES-128-CBC, or 0x0 and 0x2 for DVB-CSA.
    rules: [mpeg2dcf/8.2.4.1/cipher-pair]
  - id: mpeg2dcf/8.2.4.1/iv-length
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: With AES the message has an IV of 16 bytes, and a second one if it has the next key.
    rules: [mpeg2dcf/8.2.4.1/iv-length]
  - id: mpeg2dcf/8.2.4.1/layout
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: The section holds the key stream message of IEC 62455, clause 7.2, with the fields of Table X2 in it.
    rules: [mpeg2dcf/8.2.4.1/layout]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/protocol
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: traffic_protection_protocol names MPEG2DCF's protocol, whose value is taken to be 7.
    rules: [mpeg2dcf/8.2.4.1/protocol]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/authentication-flag
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: traffic_authentication_flag is not set.
    rules: [mpeg2dcf/8.2.4.1/authentication-flag]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/key-material-length
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: encrypted_traffic_key_material_length is 16, with either cipher.
    rules: [mpeg2dcf/8.2.4.1/key-material-length]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/permissions-flag
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    only_if: a message has that flag
    text: permissions_flag is not set.
    rules: [mpeg2dcf/8.2.4.1/permissions-flag]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/odd-even-flag
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: odd_even_flag gives the parity of the packets that are scrambled under the message's current key.
    rules: [mpeg2dcf/8.2.4.1/odd-even-flag]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/key-in-time
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler]
    text: A traffic key is in a key stream message before packets are scrambled under it.
    rules: [mpeg2dcf/8.2.4.1/key-in-time]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/traffic-key
    clause: "8.2.4.1"
    level: shall
    roles: [scrambler, descrambler]
    text: >-
      The payload is scrambled under the traffic key and the IV of the message, and the key is
      wrapped under the service key or the programme key.
    rules: [suite/capture/content, suite/capture/original, run/content, receiver/key-change, receiver/ksm-csa]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/access-criteria
    clause: "8.2.4.1"
    level: may
    roles: [descrambler]
    text: A message may have access criteria descriptors, and a receiver may ignore them.
    rules: [mpeg2dcf/8.2.4.1/layout, receiver/ksm-access-criteria]
    provisional: true
  - id: mpeg2dcf/8.2.4.1/overlapping-criteria
    clause: "8.2.4.1"
    level: shall
    roles: [descrambler]
    text: A DRM agent ignores an access criteria descriptor that overlaps with a permission or a constraint of its rights.
    unobservable: Rights objects reach the DRM agent outside the stream, and the suite issues none.
