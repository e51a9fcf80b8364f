# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "ATIS IDSA: the scrambling descriptor."
cases:
  - id: idsa/descriptor/mode-70
    requirements: [idsa/3.2/descriptor]
    catches: "A mode taken for another, or for a reserved one."
    source: "Clause 3.2 of ATIS-0800006"
    validity: valid
    body:
      scrambling-descriptor:
        bytes: "650170"
        fields:
          scrambling_mode: 0x70
          algorithm: idsa
  - id: idsa/descriptor/mode-71
    requirements: [idsa/3.2/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Clause 3.2 of ATIS-0800006"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "650171"
        defect: forbidden-value
  - id: idsa/descriptor/mode-7f
    requirements: [idsa/3.2/descriptor]
    catches: "A reserved mode sent, or taken for a known one."
    source: "Clause 3.2 of ATIS-0800006"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "65017F"
        defect: forbidden-value
  - id: idsa/descriptor/decimal-mode
    requirements: [idsa/3.2/descriptor]
    catches: "The mode written as decimal 70."
    source: "Clause 3.2 of ATIS-0800006"
    validity: invalid
    body:
      scrambling-descriptor:
        bytes: "650146"
        defect: forbidden-value
