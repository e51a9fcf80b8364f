version: 1
standard:
  id: biss
  name: EBU BISS
  title: EBU Basic Interoperable Scrambling System, March 2000
  profiles: [biss-mode1, biss-mode2, biss-mode3, biss-mode-e]
  claims:
    biss-mode0: EBU BISS, March 2000, mode 0
    biss-mode1: EBU BISS, March 2000, mode 1
    biss-mode2: EBU BISS, March 2000, mode 2
    biss-mode3: EBU BISS, March 2000, mode 3
    biss-mode-e: EBU BISS, March 2000, mode 1, with the mode E of EBU Tech 3292
requirements:
  - id: biss/1.3/wrong-word
    clause: "1.3"
    level: shall
    roles: [descrambler]
    profiles: [biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    text: A receiver recovers the transmission when it has the sender's session word, and does not when it has another.
    rules: [receiver/wrong-word]
  - id: biss/1.3/direct-entry
    clause: "1.3"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode1, biss-mode2, biss-mode3]
    text: A site of a fixed network goes back to typed session words when it takes a feed from a DSNG unit.
    unobservable: It is a rule for operating a network, and leaves no trace in a stream.
  - id: biss/2.1/hierarchy
    clause: "2.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode2, biss-mode3]
    text: A scrambler offers modes 0 to 3. One that offers fewer has every mode below its highest.
    rules: [run/hierarchy]
  - id: biss/2.1/all-components
    clause: "2.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    text: In modes 1 to 3, every component of the service is scrambled.
    rules: [biss/2.1/all-components, run/no-leak]
  - id: biss/2.1/cipher
    clause: "2.1"
    level: shall
    roles: [scrambler, descrambler]
    parts: [csa/cipher/payload, csa/cipher/short-payload]
    text: The cipher is the DVB Common Scrambling Algorithm.
    rules: [biss/2.1/cipher, csa/cipher/payload, csa/cipher/short-payload]
  - id: biss/2.1/ts-level
    clause: "2.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    text: Scrambling is done at transport level, never at PES level.
    rules: [biss/2.1/ts-level]
  - id: biss/2.1/ecm-stream
    clause: "2.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode2, biss-mode3]
    text: In modes 2 and 3 the scrambler puts ECM streams into the multiplex, and the PMT says where they are.
    rules: [biss/2.1/ecm-stream]
  - id: biss/2.1/cat
    clause: "2.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    text: In modes 1 to 3 the multiplex has a CAT. It is empty, except that equipment which does send EMMs lists their streams in it. A missing CAT is indicator 2.6 of TR 101 290.
    rules: [biss/2.1/cat]
  - id: biss/2.2/mode0
    clause: "2.2"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode0]
    text: Scrambling can be turned off. The PMT then has no CA descriptor, there is no ECM stream, and every packet is marked 00.
    rules: [biss/2.2/mode0]
  - id: biss/2.3.1/word-mapping
    clause: "2.3.1"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode1, biss-mode-e]
    text: In mode 1 the 48-bit session word fills bytes 1 to 3 and 5 to 7 of one fixed control word, and the conformance mechanism gives bytes 4 and 8.
    rules: [suite/capture/content]
  - id: biss/2.3.1/even-key
    clause: "2.3.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode-e, biss2-mode1, biss2-mode-e]
    text: In mode 1 scrambled packets are marked 10.
    rules: [biss/2.3.1/even-key]
  - id: biss/2.3.1/no-ecm-stream
    clause: "2.3.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode-e, biss2-mode1, biss2-mode-e]
    text: In mode 1 the scrambler makes no ECM stream.
    rules: [biss/2.3.1/no-ecm-stream]
  - id: biss/2.3.1/manual-entry
    clause: "2.3.1"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode1, biss-mode-e]
    text: The operator types the session word in hexadecimal, starting with its most significant digit.
    unobservable: A front panel cannot be seen in a stream. A word that was taken in the wrong order fails biss/2.3.1/word-mapping.
  - id: biss/2.3.1/remote-entry
    clause: "2.3.1"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode1, biss-mode-e]
    text: The session word can also be set remotely.
    unobservable: The standard leaves the interface open, and a stream does not show how its word was entered. A device whose target file sets keys by a command uses such an interface in every case.
  - id: biss/2.3.1/word-change-limit
    clause: "2.3.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode-e]
    text: In mode 1 the scrambler lets its key change at most 10 times in 5 minutes, and never twice within 10 seconds.
    rules: [biss/2.3.1/word-change-limit, scrambler/word-change-limit, scrambler/word-change-quota]
  - id: biss/2.3.2/ca-descriptor
    clause: "2.3.2"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode1, biss-mode-e]
    text: In mode 1 the programme loop of the PMT has a four-byte CA descriptor with CA_system_ID 0x2600 and CA_PID 0x1FFF, as there are no ECMs.
    rules: [biss/2.3.2/ca-descriptor]
  - id: biss/2.4.1/stored-sequences
    clause: "2.4.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode2, biss-mode3]
    text: Control words are made beforehand and kept in the scrambler. A scrambling authorization module, if there is one, authenticates words and does not make them.
    unobservable: A stream does not show where or when its control words were made.
  - id: biss/2.4.1/compliant-words
    clause: "2.4.1"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode2, biss-mode3]
    text: The control words of modes 2 and 3 are DVB-compliant, so their bytes 4 and 8 are checksums, in the ECM as well as in the cipher.
    rules: [biss/2.4.1/compliant-words]
  - id: biss/2.4.1/word-sequence
    clause: "2.4.1"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: In modes 2 and 3 each crypto-period takes the next control word of a sequence, packets are marked 10 or 11 for the even or odd word, and the ECM carries the word in use.
    rules: [biss/2.4.1/word-sequence, scrambler/key-change, receiver/key-change]
  - id: biss/2.4.1/component-sequences
    clause: "2.4.1"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    parts: [biss/2.4.4/ca-descriptor]
    text: Mode 2 has one sequence of control words for all components. In mode 3 each component may have its own, with its own ECM stream.
    rules: [biss/2.4.4/ca-descriptor, receiver/staggered-components, receiver/component-words]
  - id: biss/2.4.1/component-words
    clause: "2.4.1"
    level: should
    roles: [scrambler, descrambler]
    profiles: [biss-mode3]
    text: In mode 3 each component can be given a session word of its own.
    rules: [scrambler/component-words, receiver/component-words]
  - id: biss/2.4.2/session-key
    clause: "2.4.2"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: Control words are encrypted with three-key EDE triple DES in ECB mode. Its 168 bits are the 112 of the escrow and then the 56 of the session word, cut into keys A, B and C in that order.
    rules: [biss/2.4.2/session-key]
  - id: biss/2.4.2/escrow-option
    clause: "2.4.2"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: fixed_bits_option names the escrow in use, one of up to 256, so that the receiver takes the same. Option 0x00 is the all-zero escrow.
    rules:
      [biss/2.4.2/session-key, scrambler/escrow-option, receiver/escrow-option,
       multiplex/change/escrow-option]
  - id: biss/2.4.2/block-mapping
    clause: "2.4.2"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: A control word enters the DES block in order, with its most significant bit first.
    rules: [biss/2.4.2/session-key]
  - id: biss/2.4.3/ecm-layout
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: An ECM is a short section with table_id 0x80 or 0x81 that holds fixed_bits_option, the encrypted even word and the encrypted odd word, and then any private bytes.
    rules: [biss/2.4.3/ecm-layout, receiver/ecm-private-bytes]
  - id: biss/2.4.3/ecm-table-id
    clause: "2.4.3"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode2, biss-mode3]
    text: An ECM's table_id changes when its contents do, and only then.
    rules: [biss/2.4.3/ecm-table-id]
  - id: biss/2.4.3/ecm-rate
    clause: "2.4.3"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode2, biss-mode3]
    text: Each ECM stream has 10 ECMs a second.
    rules: [biss/2.4.3/ecm-rate]
  - id: biss/2.4.3/crypto-period
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: A crypto-period lasts 500 ms or more.
    rules: [biss/2.4.3/crypto-period, receiver/shortest-period]
  - id: biss/2.4.3/lead-time
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [biss-mode2, biss-mode3]
    text: A control word is in the ECM 500 ms or more before its crypto-period begins, so that receivers have it in time.
    rules: [biss/2.4.3/lead-time, receiver/shortest-period, multiplex/ecm/prompt, multiplex/ecm/late]
  - id: biss/2.4.4/ca-descriptor
    clause: "2.4.4"
    level: shall
    roles: [scrambler]
    profiles: [biss-mode2, biss-mode3]
    text: A four-byte CA descriptor with CA_system_ID 0x2601 gives the PID of the ECMs. Mode 2 has it in the programme loop of the PMT, and mode 3 on each component.
    rules: [biss/2.4.4/ca-descriptor]
