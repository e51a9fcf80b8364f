# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "DVB: the scrambling descriptor, at the ends of each range of modes."
cases:
  - id: dvb/descriptor/mode-01
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650101"
        fields:
          scrambling_mode: 0x01
          algorithm: csa1
  - id: dvb/descriptor/mode-02
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650102"
        fields:
          scrambling_mode: 0x02
          algorithm: csa2
  - id: dvb/descriptor/mode-03
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650103"
        fields:
          scrambling_mode: 0x03
          algorithm: csa3
  - id: dvb/descriptor/mode-04
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650104"
        fields:
          scrambling_mode: 0x04
          algorithm: csa3
  - id: dvb/descriptor/mode-05
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650105"
        fields:
          scrambling_mode: 0x05
          algorithm: csa3
  - id: dvb/descriptor/mode-80
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650180"
        fields:
          scrambling_mode: 0x80
          algorithm: user-defined
  - id: dvb/descriptor/mode-fe
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "6501FE"
        fields:
          scrambling_mode: 0xFE
          algorithm: user-defined
  - id: dvb/descriptor/mode-10
    requirements: [dvb/8/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Reserved in ETSI TS 100 289 V1.1.1, and DVB-CISSA in later editions"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650110"
        fields:
          scrambling_mode: 0x10
          algorithm: cissa
  - id: dvb/descriptor/mode-00
    requirements: [dvb/8/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "650100"
        defect: forbidden-value
  - id: dvb/descriptor/mode-06
    requirements: [dvb/8/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "650106"
        defect: forbidden-value
  - id: dvb/descriptor/mode-0f
    requirements: [dvb/8/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "65010F"
        defect: forbidden-value
  - id: dvb/descriptor/mode-6f
    requirements: [dvb/8/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "65016F"
        defect: forbidden-value
  - id: dvb/descriptor/mode-ff
    requirements: [dvb/8/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "6501FF"
        defect: forbidden-value
  - id: dvb/descriptor/empty
    requirements: [dvb/8/descriptor]
    catches: "The mode read from beyond the descriptor."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "6500"
        defect: truncated
  - id: dvb/descriptor/overrun
    requirements: [dvb/8/descriptor]
    catches: "A descriptor_length that counts the tag and itself."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "650301"
        defect: truncated
  - id: dvb/descriptor/two-bytes
    requirements: [dvb/8/descriptor]
    catches: "A mode of 16 bits."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "65020001"
        defect: too-long
  - id: dvb/descriptor/decimal-tag
    requirements: [dvb/8/descriptor]
    catches: "The tag written as decimal 65."
    source: "Tables 5 and 6 of ETSI TS 100 289"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "410101"
        defect: identifier
