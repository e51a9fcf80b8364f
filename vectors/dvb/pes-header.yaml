# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "DVB: the header of a PES packet."
cases:
  - id: dvb/pes-header/clear
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "The marker bits taken for the scrambling control."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: valid
    body:
      pes-header:
        bytes: "000001E000008080052100010001"
        fields:
          stream_id: 0xE0
          scrambling: clear
          header_length: 14
  - id: dvb/pes-header/even
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "Even and odd swapped."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: valid
    body:
      pes-header:
        bytes: "000001E00000A080052100010001"
        fields:
          stream_id: 0xE0
          scrambling: even
          header_length: 14
  - id: dvb/pes-header/odd
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "Even and odd swapped."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: valid
    body:
      pes-header:
        bytes: "000001E00000B080052100010001"
        fields:
          stream_id: 0xE0
          scrambling: odd
          header_length: 14
  - id: dvb/pes-header/padding
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "Padding bytes taken for flags that say scrambled."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: valid
    body:
      pes-header:
        bytes: "000001BE0004FFFFFFFF"
        fields:
          stream_id: 0xBE
          scrambling: clear
          header_length: 6
  - id: dvb/pes-header/reserved
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "01 sent, or taken for the odd key."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: invalid
    body:
      pes-header:
        bytes: "000001E000009080052100010001"
        defect: forbidden-value
  - id: dvb/pes-header/marker-bits
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "The scrambling control written over the marker bits."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: invalid
    body:
      pes-header:
        bytes: "000001E00000C080052100010001"
        defect: forbidden-value
  - id: dvb/pes-header/start-code
    requirements: [dvb/5.1/pes-scrambling-control]
    catches: "Scrambled bytes read as a header."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: invalid
    body:
      pes-header:
        bytes: "000101E00000800000"
        defect: identifier
  - id: dvb/pes-header/scrambled-184
    requirements: [dvb/5.3/pes-header]
    catches: "A header that just fills a packet refused."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: valid
    body:
      pes-header:
        bytes: "000001E00000A080AF2100010001FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
        fields:
          stream_id: 0xE0
          scrambling: even
          header_length: 184
  - id: dvb/pes-header/clear-185
    requirements: [dvb/5.3/pes-header]
    catches: "The limit applied to a PES packet that is not scrambled."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: valid
    body:
      pes-header:
        bytes: "000001E000008080B02100010001FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
        fields:
          stream_id: 0xE0
          scrambling: clear
          header_length: 185
  - id: dvb/pes-header/scrambled-185
    requirements: [dvb/5.3/pes-header]
    catches: "A scrambled PES packet whose header needs two packets."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: invalid
    body:
      pes-header:
        bytes: "000001E00000A080B02100010001FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
        defect: too-long
  - id: dvb/pes-header/header-overrun
    requirements: [dvb/5.3/pes-header]
    catches: "PES_header_data_length trusted."
    source: "The syntax of ISO/IEC 13818-1, with table 2 and clause 5.3 of ETSI TS 100 289"
    validity: invalid
    body:
      pes-header:
        bytes: "000001C00007A080052100010001"
        defect: truncated
