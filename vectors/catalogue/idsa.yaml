version: 1
standard:
  id: idsa
  name: ATIS IDSA
  title: ATIS-0800006, IIF Default Scrambling Algorithm
  profiles: [idsa]
  claims:
    idsa: ATIS IDSA (ATIS-0800006)
requirements:
  - id: idsa/2.1.1.2/chain-restart
    clause: "2.1.1.2"
    level: shall
    roles: [scrambler, descrambler]
    text: Each packet starts a cipher block chain of its own, so a receiver can begin at any packet and an error spoils one packet only.
    rules: [idsa/2.1.1.2/chain-restart, receiver/join-mid-stream, receiver/lost-packet, receiver/damaged-packet]
  - id: idsa/3.1/header-clear
    clause: "3.1"
    level: shall
    roles: [scrambler, descrambler]
    text: A packet's header and adaptation field stay clear. Only its payload is scrambled.
    rules: [idsa/3.1/header-clear, run/header-clear]
  - id: idsa/3.1/ts-level
    clause: "3.1"
    level: shall
    roles: [scrambler]
    text: IDSA works on transport packets. It has no PES-level form.
    rules: [idsa/3.1/ts-level]
  - id: idsa/3.1.2/full-blocks
    clause: "3.1.2"
    level: shall
    roles: [scrambler, descrambler]
    text: The whole 16-byte blocks of a payload, counted from its first byte, are encrypted with AES-128 in CBC mode.
    rules: [idsa/3.1.2/full-blocks]
  - id: idsa/3.1.2/residual
    clause: "3.1.2"
    level: shall
    roles: [scrambler, descrambler]
    text: The 1 to 15 bytes after the last whole block are XORed with the leftmost bytes of the encryption of the last cipher block.
    rules: [idsa/3.1.2/residual]
  - id: idsa/3.1.3/zero-iv
    clause: "3.1.3"
    level: shall
    roles: [scrambler, descrambler]
    text: The initialization vector of every packet is 128 zero bits.
    rules: [idsa/3.1.3/zero-iv]
  - id: idsa/3.1.4/descrambling
    clause: "3.1.4"
    level: shall
    roles: [descrambler]
    parts: [idsa/3.1.2/full-blocks, idsa/3.1.2/residual, idsa/3.1.3/zero-iv, idsa/3.1.5/solitary]
    text: A receiver decrypts the whole blocks in CBC mode under the same key, and undoes a shorter last block with the pad that the scrambler used, which takes AES encryption.
    rules: [receiver/key-change, receiver/join-mid-stream, receiver/mixed-clear]
  - id: idsa/3.1.5/solitary
    clause: "3.1.5"
    level: shall
    roles: [scrambler, descrambler]
    text: A payload of under 16 bytes is XORed with the leftmost bytes of the encrypted initialization vector, in both directions.
    rules: [idsa/3.1.5/solitary]
  - id: idsa/3.2/descriptor
    clause: "3.2"
    level: shall
    roles: [scrambler]
    only_if: the PMT has a scrambling descriptor
    text: The scrambling descriptor stands in the programme loop of the PMT, has one byte, and names the algorithm that protects the programme. IDSA is 0x70, and 0x71 to 0x7F are reserved.
    rules: [idsa/3.2/descriptor]
  - id: idsa/3.2.1/default
    clause: "3.2.1"
    level: shall
    roles: [descrambler]
    text: A receiver takes a programme without a scrambling descriptor to use IDSA.
    rules: [idsa/3.2.1/default, receiver/no-descriptor]
  - id: idsa/3.2.1/mixed-services
    clause: "3.2.1"
    level: may
    roles: [descrambler]
    text: The services of one transport stream may use different algorithms.
    rules: [receiver/two-ciphers]
  - id: idsa/3.2.1/mode-change
    clause: "3.2.1"
    level: may
    roles: [descrambler]
    text: A service may go from one algorithm to another in the course of time.
    rules: [receiver/cipher-change]
  - id: idsa/3.2.1/mixing
    clause: "3.2.1"
    level: shall
    roles: [scrambler]
    text: One service never uses two algorithms at once.
    rules: [idsa/3.2.1/mixing]
