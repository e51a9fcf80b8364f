version: 1
standard:
  id: cissa
  name: DVB-CISSA
  title: ETSI TS 103 127, Common IPTV Software-oriented Scrambling Algorithm
  profiles: [cissa, biss2-mode1, biss2-mode-e, biss-ca]
  claims:
    cissa: DVB-CISSA (ETSI TS 103 127)
requirements:
  - id: cissa/cipher/payload
    clause: cipher
    level: shall
    roles: [scrambler, descrambler]
    text: The whole 16-byte blocks of each payload are encrypted with AES-128 in CBC mode, from the IV that spells DVBTMCPTAESCISSA. The 1 to 15 bytes left over stay clear.
    rules: [cissa/cipher/payload]
