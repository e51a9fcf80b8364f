# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS modes 2 and 3: the ECM section."
cases:
  - id: biss/ecm/table-80
    requirements: [biss/2.4.3/ecm-layout]
    catches: "The even and odd words swapped, or a CRC added."
    source: "Table 5 of BISS"
    validity: valid
    body:
      biss-ecm:
        bytes: "80701100E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        fields:
          table_id: 0x80
          fixed_bits_option: 0
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: ""
  - id: biss/ecm/table-81
    requirements: [biss/2.4.3/ecm-layout]
    catches: "table_id 0x81 taken to put the odd word first."
    source: "Table 5 of BISS"
    validity: valid
    body:
      biss-ecm:
        bytes: "81701100E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        fields:
          table_id: 0x81
          fixed_bits_option: 0
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: ""
  - id: biss/ecm/option-01
    requirements: [biss/2.4.2/escrow-option]
    catches: "fixed_bits_option ignored."
    source: "Table 5 of BISS"
    validity: valid
    body:
      biss-ecm:
        bytes: "80701101E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        fields:
          table_id: 0x80
          fixed_bits_option: 1
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: ""
  - id: biss/ecm/option-ff
    requirements: [biss/2.4.2/escrow-option]
    catches: "fixed_bits_option read as a signed number."
    source: "Table 5 of BISS"
    validity: valid
    body:
      biss-ecm:
        bytes: "807011FFE0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        fields:
          table_id: 0x80
          fixed_bits_option: 255
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: ""
  - id: biss/ecm/private-bytes
    requirements: [biss/2.4.3/ecm-layout]
    catches: "Private bytes refused, or taken for a CRC."
    source: "Table 5 of BISS"
    validity: valid
    body:
      biss-ecm:
        bytes: "80701500E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7CAFEF00D"
        fields:
          table_id: 0x80
          fixed_bits_option: 0
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: "CAFEF00D"
  - id: biss/ecm/longest
    requirements: [biss/2.4.3/ecm-layout]
    catches: "A section of 256 bytes refused."
    source: "Table 5 of BISS"
    validity: valid
    body:
      biss-ecm:
        bytes: "8170FD00E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E556"
        fields:
          table_id: 0x81
          fixed_bits_option: 0
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: "899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E556"
  - id: biss/ecm/reserved-zero
    requirements: [biss/2.4.3/ecm-layout]
    catches: "Reserved bits compared, where a reader ignores them."
    source: "Table 5 of BISS"
    validity: acceptable
    body:
      biss-ecm:
        bytes: "80001100E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        fields:
          table_id: 0x80
          fixed_bits_option: 0
          even_cw_encrypted: "E0E1E2E3E4E5E6E7"
          odd_cw_encrypted: "D0D1D2D3D4D5D6D7"
          private_data: ""
  - id: biss/ecm/too-long
    requirements: [biss/2.4.3/ecm-layout]
    catches: "The limit of 256 bytes applied without the header."
    source: "Table 5 of BISS"
    validity: invalid
    body:
      biss-ecm:
        bytes: "8070FE00E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625"
        defect: too-long
  - id: biss/ecm/empty
    requirements: [biss/2.4.3/ecm-layout]
    catches: "Fields read from an empty section."
    source: "Table 5 of BISS"
    validity: invalid
    body:
      biss-ecm:
        bytes: "807000"
        defect: truncated
  - id: biss/ecm/one-word
    requirements: [biss/2.4.3/ecm-layout]
    catches: "The odd word read from beyond the section."
    source: "Table 5 of BISS"
    validity: invalid
    body:
      biss-ecm:
        bytes: "80700900E0E1E2E3E4E5E6E7"
        defect: truncated
  - id: biss/ecm/no-option
    requirements: [biss/2.4.3/ecm-layout]
    catches: "fixed_bits_option left out."
    source: "Table 5 of BISS"
    validity: invalid
    body:
      biss-ecm:
        bytes: "807010E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        defect: truncated
  - id: biss/ecm/long-header
    requirements: [biss/2.4.3/ecm-layout]
    catches: "section_syntax_indicator set."
    source: "Table 5 of BISS"
    validity: invalid
    body:
      biss-ecm:
        bytes: "80F01100E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        defect: syntax-indicator
  - id: biss/ecm/table-82
    requirements: [biss/2.4.3/ecm-table-id]
    catches: "A private CA message taken for an ECM."
    source: "Table 5 of BISS"
    validity: invalid
    body:
      biss-ecm:
        bytes: "82701100E0E1E2E3E4E5E6E7D0D1D2D3D4D5D6D7"
        defect: identifier
