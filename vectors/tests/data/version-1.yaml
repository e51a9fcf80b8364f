# A file of format version 1, as a user might type it. It must load for ever: never edit it.
version: 1
description: A frozen sample
cases:
  - id: lab/solitary
    requirements: [idsa/3.1.5/solitary]
    catches: A solitary block left clear.
    source: OpenSSL
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "00112233445566778899AABBCCDDEEFF"
        parity: even
        profiles: [idsa]
        packets:
          - { clear: "01020304", scrambled: "FCE6F8AA" }
  - id: lab/word
    requirements: [biss/2.3.1/word-mapping]
    catches: Leading zeros lost.
    source: Table 1
    validity: valid
    body:
      word-mapping:
        session_word: "001122334455"
        control_word: "00112233334455CC"
  - id: lab/descriptor
    requirements: [dvb/8/descriptor]
    catches: A mode read from beyond the descriptor.
    source: Table 5
    validity: invalid
    provisional: true
    body:
      scrambling-descriptor:
        bytes: "6500"
        defect: truncated
