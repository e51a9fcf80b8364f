# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS: the CAT, and the PMT of each mode."
cases:
  - id: biss/cat/empty
    requirements: [biss/2.1/cat]
    catches: "The empty CAT refused, or sent with current_next_indicator 0."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      cat:
        bytes: "01B009FFFFC10000D66DA242"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          descriptors: []
  - id: biss/pmt/mode1
    requirements: [biss/2.3.2/ca-descriptor]
    catches: "The CA descriptor missing, or on the components."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B01D0001C10000E100F00609042600FFFF1BE100F0000FE101F000F0114BF5"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: ["09042600FFFF"]
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: []
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: []
  - id: biss/pmt/mode2
    requirements: [biss/2.4.4/ca-descriptor]
    catches: "The CA descriptor on the components, which means mode 3."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B01D0001C10000E100F00609042601E1201BE100F0000FE101F0005C5D38E1"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: ["09042601E120"]
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: []
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: []
  - id: biss/pmt/mode3
    requirements: [biss/2.4.4/ca-descriptor]
    catches: "One CA descriptor for the programme, which means mode 2."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B0230001C10000E100F0001BE100F00609042601E1200FE101F00609042601E121C665693D"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: []
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: ["09042601E120"]
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: ["09042601E121"]
