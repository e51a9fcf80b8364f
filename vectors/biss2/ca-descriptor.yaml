# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS2: the CA descriptor."
cases:
  - id: biss2/ca-descriptor/mode1
    requirements: [biss2/mode1/ca-descriptor]
    catches: "The system ID of the first BISS used for BISS2."
    source: "Public implementations of BISS2"
    validity: valid
    body:
      ca-descriptor:
        bytes: "09042602FFFF"
        fields:
          ca_system_id: 0x2602
          system: biss2-fixed
          ca_pid: 0x1FFF
          private_data: ""
  - id: biss2/ca-descriptor/mode1-with-pid
    requirements: [biss2/mode1/ca-descriptor]
    catches: "An ECM PID announced where there are no ECMs."
    source: "Public implementations of BISS2"
    validity: invalid
    body:
      ca-descriptor:
        bytes: "09042602E100"
        defect: forbidden-value
