# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "DVB: the CA message section."
cases:
  - id: dvb/ca-message/table-80
    requirements: [dvb/7/ca-section]
    catches: "The last four bytes taken for a CRC."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: valid
    body:
      ca-message:
        bytes: "8070050102030405"
        fields:
          table_id: 0x80
          is_ecm: true
          data: "0102030405"
  - id: dvb/ca-message/table-81
    requirements: [dvb/7/ca-section]
    catches: "Only table_id 0x80 taken for an ECM."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: valid
    body:
      ca-message:
        bytes: "8170050102030405"
        fields:
          table_id: 0x81
          is_ecm: true
          data: "0102030405"
  - id: dvb/ca-message/table-82
    requirements: [dvb/7/ca-section]
    catches: "A private CA message taken for an ECM, or refused."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: valid
    body:
      ca-message:
        bytes: "8270050102030405"
        fields:
          table_id: 0x82
          is_ecm: false
          data: "0102030405"
  - id: dvb/ca-message/table-8f
    requirements: [dvb/7/ca-section]
    catches: "A private CA message taken for an ECM, or refused."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: valid
    body:
      ca-message:
        bytes: "8F70050102030405"
        fields:
          table_id: 0x8F
          is_ecm: false
          data: "0102030405"
  - id: dvb/ca-message/empty
    requirements: [dvb/7/ca-section]
    catches: "A message without data refused."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: valid
    body:
      ca-message:
        bytes: "807000"
        fields:
          table_id: 0x80
          is_ecm: true
          data: ""
  - id: dvb/ca-message/longest
    requirements: [dvb/7/ca-section]
    catches: "A section of 256 bytes refused."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: valid
    body:
      ca-message:
        bytes: "8070FD899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D9"
        fields:
          table_id: 0x80
          is_ecm: true
          data: "899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D9"
  - id: dvb/ca-message/reserved-zero
    requirements: [dvb/7/ca-section]
    catches: "Reserved bits compared, where a reader ignores them."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: acceptable
    body:
      ca-message:
        bytes: "8000050102030405"
        fields:
          table_id: 0x80
          is_ecm: true
          data: "0102030405"
  - id: dvb/ca-message/too-long
    requirements: [dvb/7/ca-section]
    catches: "The limit of 256 bytes applied without the header."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: invalid
    body:
      ca-message:
        bytes: "8070FE899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D906"
        defect: too-long
  - id: dvb/ca-message/length-256
    requirements: [dvb/7/ca-section]
    catches: "The top four bits of CA_section_length ignored."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: invalid
    body:
      ca-message:
        bytes: "807100899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669EF"
        defect: too-long
  - id: dvb/ca-message/cut-short
    requirements: [dvb/7/ca-section]
    catches: "CA_section_length trusted."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: invalid
    body:
      ca-message:
        bytes: "8070060102030405"
        defect: truncated
  - id: dvb/ca-message/long-header
    requirements: [dvb/7/ca-section]
    catches: "section_syntax_indicator set."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: invalid
    body:
      ca-message:
        bytes: "80F0050102030405"
        defect: syntax-indicator
  - id: dvb/ca-message/table-7f
    requirements: [dvb/7/ca-section]
    catches: "A table_id outside 0x80 to 0x8F."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: invalid
    body:
      ca-message:
        bytes: "7F70050102030405"
        defect: identifier
  - id: dvb/ca-message/table-90
    requirements: [dvb/7/ca-section]
    catches: "A table_id outside 0x80 to 0x8F."
    source: "Tables 3 and 4 of ETSI TS 100 289"
    validity: invalid
    body:
      ca-message:
        bytes: "9070050102030405"
        defect: identifier
