version: 1
standard:
  id: csa
  name: DVB-CSA
  title: DVB Common Scrambling Algorithm, versions 1 and 2
  profiles: [csa, biss-mode1, biss-mode2, biss-mode3, biss-mode-e]
  claims:
    csa: DVB-CSA, versions 1 and 2
requirements:
  - id: csa/cipher/payload
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    text: A payload of 8 bytes or more goes through the block cipher, chained from its last whole block to its first, and then through the stream cipher, which also covers the bytes left over.
    rules: [csa/cipher/payload]
  - id: csa/cipher/short-payload
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    text: A payload of under 8 bytes stays as it is. Its packet may be marked scrambled or clear.
    rules: [csa/cipher/short-payload]
