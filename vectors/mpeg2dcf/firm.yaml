# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "OMA MPEG2DCF: what its text gives."
cases:
  - id: mpeg2dcf/section/table-80
    requirements: [mpeg2dcf/8.2.4.1/section]
    catches: "A CRC added or expected."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: valid
    body:
      ksm:
        bytes: "80702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/section/table-81
    requirements: [mpeg2dcf/8.2.4.1/section]
    catches: "table_id taken for the parity of the key."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: valid
    body:
      ksm:
        bytes: "81702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x81
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/section/reserved-zero
    requirements: [mpeg2dcf/8.2.4.1/section]
    catches: "Reserved bits compared, where a reader ignores them."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: acceptable
    body:
      ksm:
        bytes: "80002602E1020010101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/section/long-header
    requirements: [mpeg2dcf/8.2.4.1/section]
    catches: "section_syntax_indicator set."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80F02602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: syntax-indicator
  - id: mpeg2dcf/section/cut-short
    requirements: [mpeg2dcf/8.2.4.1/section]
    catches: "section_length trusted."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80702602E102FF"
        defect: truncated
  - id: mpeg2dcf/section/table-86
    requirements: [mpeg2dcf/8.2.4/table-ids]
    catches: "A table_id that is not allocated."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "86702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: identifier
  - id: mpeg2dcf/ca-descriptor/oma
    requirements: [mpeg2/2.6.16/ca-descriptor]
    catches: "Another CA_system_ID than 0x0004."
    source: "The CA_system_ID that is registered to OMA"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09040004E123"
        fields:
          ca_system_id: 0x04
          system: mpeg2dcf
          ca_pid: 0x0123
          private_data: ""
  - id: mpeg2dcf/section/table-82
    requirements: [mpeg2dcf/8.2.4/table-ids]
    catches: "The ContentID ECM read as a key stream message."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "82702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: identifier
  - id: mpeg2dcf/section/table-83
    requirements: [mpeg2dcf/8.2.4/table-ids]
    catches: "The rights URL ECM read as a key stream message."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "83702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: identifier
  - id: mpeg2dcf/section/table-84
    requirements: [mpeg2dcf/8.2.4/table-ids]
    catches: "The textual headers ECM read as a key stream message."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "84702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: identifier
  - id: mpeg2dcf/section/table-85
    requirements: [mpeg2dcf/8.2.4/table-ids]
    catches: "The extended headers ECM read as a key stream message."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "85702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: identifier
  - id: mpeg2dcf/cipher/aes
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "content_key_index and cipher_mode swapped."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: valid
    body:
      ksm:
        bytes: "80703702E151FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 5
          odd_even_flag: even
          cipher_mode: 0x01
          initial_vector: "A0A1A2A3A4A5A6A7A8A9AAABACADAEAF"
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/cipher/csa
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "An IV written or expected with DVB-CSA."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: valid
    body:
      ksm:
        bytes: "80702602E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/cipher/aes-next
    requirements: [mpeg2dcf/8.2.4.1/iv-length]
    catches: "The next IV left out, or given a length of its own."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: valid
    body:
      ksm:
        bytes: "80705702E951FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAFB0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF10101112131415161718191A1B1C1D1E1F202122232425262728292A2B2C2D2E2FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 5
          odd_even_flag: even
          cipher_mode: 0x01
          initial_vector: "A0A1A2A3A4A5A6A7A8A9AAABACADAEAF"
          next_initial_vector: "B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF"
          key_material: "101112131415161718191A1B1C1D1E1F"
          next_key_material: "202122232425262728292A2B2C2D2E2F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/cipher/csa-next
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "A next IV written or expected with DVB-CSA."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: valid
    body:
      ksm:
        bytes: "80703602E902FF10101112131415161718191A1B1C1D1E1F202122232425262728292A2B2C2D2E2FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          next_key_material: "202122232425262728292A2B2C2D2E2F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/cipher/cbc-with-index-0
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "The index of DVB-CSA with the mode of AES."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80703702E101FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/cbc-with-index-4
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "Another index than 0x5 with AES."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80703702E141FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/csa-with-index-5
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "The index of AES with the mode of DVB-CSA."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80702602E152FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/mode-0
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "A cipher_mode below the two that are allowed."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80702602E150FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/mode-3
    requirements: [mpeg2dcf/8.2.4.1/cipher-pair]
    catches: "A cipher_mode above the two that are allowed."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80702602E103FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/iv-length-0
    requirements: [mpeg2dcf/8.2.4.1/iv-length]
    catches: "The IV left out because it is zero."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80702702E151FF0010101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/iv-length-8
    requirements: [mpeg2dcf/8.2.4.1/iv-length]
    catches: "An IV of 64 bits."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80702F02E151FF08899621A74490FD2210101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/iv-length-17
    requirements: [mpeg2dcf/8.2.4.1/iv-length]
    catches: "A length that counts itself."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80703802E151FF11899621A74490FD22986FDA5712AE8311B310101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/cipher/iv-length-in-bits
    requirements: [mpeg2dcf/8.2.4.1/iv-length]
    catches: "initial_vector_length given in bits."
    source: "Tables X1 and X2 of the OMA text; the fields around Table X2 are in the provisional layout"
    validity: invalid
    body:
      ksm:
        bytes: "80703702E151FF80A0A1A2A3A4A5A6A7A8A9AAABACADAEAF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: truncated
