# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "MPEG-2: the PAT, the CAT and the PMT."
cases:
  - id: mpeg2/pat/one-programme
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A section_length that leaves out the CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pat:
        bytes: "00B00D1234C100000001F000117B11AB"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          transport_stream_id: 0x1234
          programs:
            - program_number: 1
              pid: 0x1000
  - id: mpeg2/pat/network
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "Programme 0 taken for a service."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pat:
        bytes: "00B0111234C100000000E010FFFFFFFE971605AA"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          transport_stream_id: 0x1234
          programs:
            - program_number: 0
              pid: 0x0010
            - program_number: 65535
              pid: 0x1FFE
  - id: mpeg2/pat/empty
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A PAT without programmes refused."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pat:
        bytes: "00B0091234C10000438F1EE1"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          transport_stream_id: 0x1234
          programs: []
  - id: mpeg2/pat/next-version
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "The bits of the version and current_next_indicator mixed up."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pat:
        bytes: "00B00D1234FE01020002E2009F895899"
        fields:
          header:
            version: 31
            current: false
            section_number: 1
            last_section_number: 2
          transport_stream_id: 0x1234
          programs:
            - program_number: 2
              pid: 0x0200
  - id: mpeg2/pat/bad-crc
    requirements: [mpeg2/2.4.4/section-crc]
    catches: "The CRC not checked."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pat:
        bytes: "00B00D1234C100000000F000117B11AB"
        defect: crc
  - id: mpeg2/pat/half-entry
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A PID read from the CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pat:
        bytes: "00B00B1234C100000001CF8DCAEF"
        defect: truncated
  - id: mpeg2/pat/short-header
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "section_syntax_indicator not set."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pat:
        bytes: "00300D1234C100000001F00012806028"
        defect: syntax-indicator
  - id: mpeg2/pat/past-last
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A section_number beyond the last."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pat:
        bytes: "00B00D1234C101000001F0000A531CD3"
        defect: forbidden-value
  - id: mpeg2/cat/two-systems
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A loop length expected, which the CAT does not have."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      cat:
        bytes: "01B017FFFFC1000009044ABCE03009064ABDE031AA55301AE81A"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          descriptors: ["09044ABCE030", "09064ABDE031AA55"]
  - id: mpeg2/cat/bad-crc
    requirements: [mpeg2/2.4.4/section-crc]
    catches: "The CRC not checked."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      cat:
        bytes: "01B017FFFFC1000009044ABCE03109064ABDE031AA55301AE81A"
        defect: crc
  - id: mpeg2/cat/descriptor-overrun
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A descriptor read into the CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      cat:
        bytes: "01B00FFFFFC1000009064ABCE03031A964A1"
        defect: truncated
  - id: mpeg2/cat/no-crc
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "An empty CAT sent without its CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      cat:
        bytes: "01B005FFFFC10000"
        defect: truncated
  - id: mpeg2/pmt/clear
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A section_length that leaves out the CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B0170001C10000E100F0001BE100F0000FE101F0002F44B99B"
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
              descriptors: []
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: []
  - id: mpeg2/pmt/unknown-descriptors
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "Descriptors dropped or reordered by a rewrite."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B02A0001C10000E100F007F003010203F1001BE100F0035201010FE101F0090A04656E670052010219AA06BE"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: ["F003010203", "F100"]
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: ["520101"]
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: ["0A04656E6700", "520102"]
  - id: mpeg2/pmt/scrambling-descriptor
    requirements: [dvb/8/descriptor]
    catches: "program_info_length not grown with the descriptor."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B0200001C10000E100F0036501021BE100F0000FE101F0060A04656E6700472ED697"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: ["650102"]
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: []
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: ["0A04656E6700"]
  - id: mpeg2/pmt/two-ca-systems
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "All but the first CA descriptor dropped."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B0230001C10000E100F00C09044ABCE12009044ABDE1211BE100F0000FE101F000A2BEF3A4"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: ["09044ABCE120", "09044ABDE121"]
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: []
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: []
  - id: mpeg2/pmt/longest
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A section of 1,024 bytes, over six packets, cut short or refused."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: valid
    body:
      pmt:
        bytes: "02B3FD0001C10000E100F202F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D906691BE100F101F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D906690FE101F0E3F0E1899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D9B7AC7DBF"
        fields:
          header:
            version: 0
            current: true
            section_number: 0
            last_section_number: 0
          program_number: 1
          pcr_pid: 0x0100
          descriptors: ["F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669", "F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669"]
          components:
            - stream_type: 0x1B
              pid: 0x0100
              descriptors: ["F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669"]
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: ["F0E1899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D9"]
  - id: mpeg2/pmt/stuffed
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "The stuffing after a section taken for part of it."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: acceptable
    body:
      pmt:
        bytes: "02B0170001C10000E100F0001BE100F0000FE101F0002F44B99BFFFFFFFF"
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
              descriptors: []
            - stream_type: 0x0F
              pid: 0x0101
              descriptors: []
  - id: mpeg2/pmt/bad-crc
    requirements: [mpeg2/2.4.4/section-crc]
    catches: "A descriptor changed under the old CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B01A0001C10000E100F0036501031BE100F0000FE101F000F0826A51"
        defect: crc
  - id: mpeg2/pmt/too-long
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A PMT grown past 1,024 bytes."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B3FE0001C10000E100F202F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D906691BE100F101F0FF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D906690FE101F0E4F0E2899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B72F6D318"
        defect: too-long
  - id: mpeg2/pmt/cut-short
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A section read beyond the bytes that came."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B01A0001C10000E100F0036501021BE100F000"
        defect: truncated
  - id: mpeg2/pmt/program-info-overrun
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "program_info_length trusted."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B0100001C10000E100F020650102BCF12BA5"
        defect: truncated
  - id: mpeg2/pmt/descriptor-overrun
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A descriptor read beyond its loop."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B0140001C10000E100F00265011BE100F00033D42B7C"
        defect: truncated
  - id: mpeg2/pmt/es-info-overrun
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "ES_info_length trusted."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B0120001C10000E100F0001BE100F00406B93B8A"
        defect: truncated
  - id: mpeg2/pmt/half-component
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A component read from the CRC."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B00F0001C10000E100F0001BE151E5562D"
        defect: truncated
  - id: mpeg2/pmt/two-sections
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "A PMT split into sections."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "02B00D0001C10001E100F0002CF878BA"
        defect: forbidden-value
  - id: mpeg2/pmt/other-table
    requirements: [mpeg2/2.4.4/section-syntax]
    catches: "Any section on the PMT's PID taken for the PMT."
    source: "The syntax tables of ISO/IEC 13818-1; CRC recomputed bit by bit"
    validity: invalid
    body:
      pmt:
        bytes: "C0B00D0001C10000E100F0006553A0D5"
        defect: identifier
