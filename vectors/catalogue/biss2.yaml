version: 1
standard:
  id: biss2
  name: Later BISS
  title: EBU Tech 3292 (mode E and BISS2), as public implementations apply it
  profiles: [biss2-mode1, biss2-mode-e]
  claims:
    biss2-mode1: BISS2 mode 1, as public implementations apply it
    biss2-mode-e: BISS2 mode E, as public implementations apply it
requirements:
  - id: biss2/mode-e/session-word
    clause: mode E
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode-e, biss2-mode-e]
    text: The session word is the encrypted word, decrypted under the receiver's ID. BISS uses DES and keeps the middle six bits of each byte; BISS2 uses AES-128. The stream is then that of mode 1.
    rules: [suite/capture/content]
  - id: biss2/mode1/cipher
    clause: BISS2 mode 1
    level: shall
    roles: [scrambler, descrambler]
    parts: [cissa/cipher/payload]
    text: BISS2 scrambles with DVB-CISSA, and its 128-bit session word is the key.
    rules: [biss2/mode1/cipher, cissa/cipher/payload]
  - id: biss2/mode1/ca-descriptor
    clause: BISS2 mode 1
    level: shall
    roles: [scrambler]
    text: The programme loop of the PMT has a CA descriptor with CA_system_ID 0x2602 and CA_PID 0x1FFF.
    rules: [biss2/mode1/ca-descriptor]
