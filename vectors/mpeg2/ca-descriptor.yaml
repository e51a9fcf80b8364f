# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "MPEG-2: the CA descriptor."
cases:
  - id: mpeg2/ca-descriptor/plain
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "The bytes of CA_system_ID or CA_PID swapped."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09044ABCE123"
        fields:
          ca_system_id: 0x4ABC
          system: other
          ca_pid: 0x0123
          private_data: ""
  - id: mpeg2/ca-descriptor/high-pid
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "The thirteenth bit of CA_PID lost."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09044ABCFFFE"
        fields:
          ca_system_id: 0x4ABC
          system: other
          ca_pid: 0x1FFE
          private_data: ""
  - id: mpeg2/ca-descriptor/private-data
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "Private data refused or dropped."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09074ABCE123010203"
        fields:
          ca_system_id: 0x4ABC
          system: other
          ca_pid: 0x0123
          private_data: "010203"
  - id: mpeg2/ca-descriptor/longest
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "descriptor_length read as a signed number."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09FF4ABCE123899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE"
        fields:
          ca_system_id: 0x4ABC
          system: other
          ca_pid: 0x0123
          private_data: "899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE"
  - id: mpeg2/ca-descriptor/reserved-zero
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "Reserved bits compared, where a reader ignores them."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: acceptable
    body:
      ca-descriptor:
        bytes: "09044ABC0123"
        fields:
          ca_system_id: 0x4ABC
          system: other
          ca_pid: 0x0123
          private_data: ""
  - id: mpeg2/ca-descriptor/empty
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "Fields read from an empty descriptor."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "0900"
        defect: truncated
  - id: mpeg2/ca-descriptor/half-pid
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "CA_PID read from beyond the descriptor."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "09034ABCE1"
        defect: truncated
  - id: mpeg2/ca-descriptor/overrun
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "A descriptor_length that counts the tag and itself."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "09064ABCE123"
        defect: truncated
  - id: mpeg2/ca-descriptor/other-tag
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "Another descriptor of four bytes taken for this one."
    source: "The syntax of the CA_descriptor in ISO/IEC 13818-1"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "0A04656E6700"
        defect: identifier
