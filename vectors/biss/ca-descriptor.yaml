# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS: the CA descriptors."
cases:
  - id: biss/ca-descriptor/mode1
    requirements: [biss/2.3.2/ca-descriptor]
    catches: "Another system than 0x2600, or another PID than 0x1FFF."
    source: "Tables 2 and 6 of BISS"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09042600FFFF"
        fields:
          ca_system_id: 0x2600
          system: biss-fixed
          ca_pid: 0x1FFF
          private_data: ""
  - id: biss/ca-descriptor/mode1-reserved-zero
    requirements: [biss/2.3.2/ca-descriptor]
    catches: "The reserved bits taken for part of CA_PID."
    source: "Tables 2 and 6 of BISS"
    validity: acceptable
    body:
      ca-descriptor:
        bytes: "090426001FFF"
        fields:
          ca_system_id: 0x2600
          system: biss-fixed
          ca_pid: 0x1FFF
          private_data: ""
  - id: biss/ca-descriptor/mode1-with-pid
    requirements: [biss/2.3.2/ca-descriptor]
    catches: "An ECM PID announced where there are no ECMs."
    source: "Tables 2 and 6 of BISS"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "09042600E100"
        defect: forbidden-value
  - id: biss/ca-descriptor/mode1-no-pid
    requirements: [biss/2.3.2/ca-descriptor]
    catches: "CA_PID left out because there are no ECMs."
    source: "Tables 2 and 6 of BISS"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "09022600"
        defect: truncated
  - id: biss/ca-descriptor/modes-2-3
    requirements: [biss/2.4.4/ca-descriptor]
    catches: "The system ID of mode 1 used with ECMs."
    source: "Tables 2 and 6 of BISS"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09042601E123"
        fields:
          ca_system_id: 0x2601
          system: biss-ecm
          ca_pid: 0x0123
          private_data: ""
