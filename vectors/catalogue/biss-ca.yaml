version: 1
standard:
  id: biss-ca
  name: BISS-CA
  title: EBU Tech 3292-s1 (BISS-CA), as its worked example and two public implementations have it
  profiles: [biss-ca]
  claims:
    biss-ca: BISS-CA, as public implementations apply it
requirements:
  - id: biss-ca/signalling/ca-descriptor
    clause: signalling
    level: shall
    roles: [scrambler]
    text: "The PMT has a CA descriptor with CA_system_ID 0x2610, the ECM PID, and a session descriptor (tag 0x80). This rests on Upipe and dvbipitools."
    rules: [biss-ca/signalling/ca-descriptor]
  - id: biss-ca/signalling/cat
    clause: signalling
    level: shall
    roles: [scrambler]
    text: "The CAT has the same descriptor, with the EMM PID. This rests on Upipe and dvbipitools."
    rules: [biss-ca/signalling/cat]
  - id: biss-ca/signalling/session
    clause: signalling
    level: shall
    roles: [scrambler]
    text: "The PMT, the CAT, the ECMs and the EMMs have the same entitlement session ID and network ID. This rests on Upipe and dvbipitools."
    rules: [biss-ca/signalling/session]
  - id: biss-ca/signalling/cipher
    clause: signalling
    level: shall
    roles: [scrambler]
    parts: [cissa/cipher/payload]
    text: "The content is scrambled with DVB-CISSA, and the PMT has a scrambling descriptor that says so. This rests on Upipe and dvbipitools."
    rules: [biss-ca/signalling/cipher]
  - id: biss-ca/ecm/layout
    clause: ECM
    level: shall
    roles: [scrambler, descrambler]
    text: "An ECM is a long section with table_id 0x80. Behind any descriptors it has the parity of its session key in the top bit of a byte, an IV, and the even and the odd word. This rests on Upipe and dvbipitools."
    rules: [biss-ca/ecm/layout, receiver/unknown-descriptors]
  - id: biss-ca/emm/layout
    clause: EMM
    level: shall
    roles: [scrambler, descrambler]
    text: "An EMM is a long section with a table_id from 0x81 to 0x8F. Behind any descriptors it has an entry for each receiver, with a key ID and 256 bytes of session data. This rests on Upipe and dvbipitools."
    rules: [biss-ca/emm/layout, receiver/many-entries, receiver/emm-tables, scrambler/many-receivers]
  - id: biss-ca/emm/other-forms
    clause: EMM
    level: should
    roles: [descrambler]
    text: "A receiver takes an EMM of several sections, entries with private descriptors, and session data with its descriptors in any order and number. This rests on one of Upipe and dvbipitools for each form."
    rules: [receiver/emm-sections, receiver/entry-private-data, receiver/both-keys-first, receiver/one-key-at-a-time, receiver/no-flags]
  - id: biss-ca/ladder/key-id
    clause: key ladder
    level: shall
    roles: [scrambler, descrambler]
    text: "A key's ID is the first 8 bytes of SHA-256 over its SubjectPublicKeyInfo in DER. This rests on the worked example, Upipe and dvbipitools."
    rules: [biss-ca/ladder/key-id, receiver/wrong-word]
  - id: biss-ca/ladder/session-data
    clause: key ladder
    level: shall
    roles: [scrambler, descrambler]
    text: "Session data is encrypted by RSA-2048 OAEP, with SHA-256 for both hashes. It is a 12-bit length and then descriptors, and a session key's descriptor has its parity in the bottom bit. This rests on the worked example, Upipe and dvbipitools."
    rules: [biss-ca/ladder/session-data, receiver/entitlement-flags]
  - id: biss-ca/ladder/session-words
    clause: key ladder
    level: shall
    roles: [scrambler, descrambler]
    text: "Each session word is encrypted as one block of AES-128-CBC under the session key, and both start from the ECM's IV. This rests on the worked example, Upipe and dvbipitools."
    rules: [biss-ca/ladder/session-words, suite/capture/content, receiver/key-change, scrambler/key-change]
  - id: biss-ca/changes/version
    clause: changes of key
    level: shall
    roles: [scrambler]
    text: "An ECM or an EMM whose contents change gets a new version_number. This rests on Upipe and dvbipitools, and a stream from a third source."
    rules: [biss-ca/changes/version]
  - id: biss-ca/changes/iv
    clause: changes of key
    level: should
    roles: [scrambler]
    text: "An ECM whose words change gets a new IV. This rests on dvbipitools alone."
    rules: [biss-ca/changes/iv]
  - id: biss-ca/changes/ecm-interval
    clause: changes of key
    level: should
    roles: [scrambler]
    text: "The ECM changes at most once a second. This rests on dvbipitools alone."
    rules: [biss-ca/changes/ecm-interval]
  - id: biss-ca/changes/word-in-time
    clause: changes of key
    level: shall
    roles: [scrambler]
    text: "A session word is in an ECM before the first packet that uses it. This rests on the design of the key ladder, whatever the figures are."
    rules: [biss-ca/changes/word-in-time]
  - id: biss-ca/changes/word-kept
    clause: changes of key
    level: shall
    roles: [scrambler]
    text: "When the ECM changes, the word in use stays the same. This rests on the design of the key ladder, whatever the figures are."
    rules: [biss-ca/changes/word-kept]
  - id: biss-ca/changes/key-in-time
    clause: changes of key
    level: shall
    roles: [scrambler, descrambler]
    only_if: the session key changes
    text: "A session key is in the EMM before the first ECM that uses it, and a receiver follows the change. This rests on the design of the key ladder, whatever the figures are."
    rules: [biss-ca/changes/key-in-time, receiver/session-key-change]
  - id: biss-ca/changes/revocation
    clause: changes of key
    level: shall
    roles: [scrambler, descrambler]
    only_if: a receiver is revoked
    text: "After a receiver is left out of the EMM, the ECMs move to a session key that it never had. The other receivers go on without a break. This rests on dvbipitools and the vendors' manuals."
    rules: [biss-ca/changes/revocation, receiver/revocation]
