version: 1
standard:
  id: dvb
  name: DVB CA signalling
  title: ETSI TS 100 289 V1.1.1, Support for use of the DVB Scrambling Algorithm version 3 within digital broadcasting systems
  profiles: [csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e, biss-ca]
  claims:
    csa3: ETSI TS 100 289 V1.1.1, without its cipher
requirements:
  - id: dvb/4/csa3-payload
    clause: "4"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [csa3]
    text: Payloads signalled as CSA version 3 are scrambled with that algorithm, under a 128-bit control word.
    unobservable: The algorithm is given out only under a non-disclosure agreement. `interop` can pair two implementations of it, which shows that they agree and no more.
  - id: dvb/5.1/scrambling-control
    clause: "5.1"
    level: shall
    roles: [scrambler, descrambler]
    profiles:
      [csa, cissa, csa3, biss-mode0, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
       biss2-mode1, biss2-mode-e, biss-ca]
    text: transport_scrambling_control tells the truth about the payload, with 00 for clear, 10 for the even key and 11 for the odd key. 01 is reserved.
    rules: [dvb/5.1/scrambling-control, run/scrambling-control, receiver/key-change, receiver/staggered-components, receiver/clear-and-back, receiver/mixed-clear]
  - id: dvb/5.1/pes-scrambling-control
    clause: "5.1"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3]
    text: PES_scrambling_control has the same values as the field of the transport packet, and 01 is reserved there too.
    rules: [dvb/5.1/pes-scrambling-control]
  - id: dvb/5.2/registration
    clause: "5.2"
    level: shall
    roles: [scrambler]
    text: A CA_system_ID is registered with the DVB Project Office, in the way that ETSI TS 101 162 lays down.
    unobservable: A stream shows the number, but not who holds it or how it was obtained.
  - id: dvb/5.3/one-circuit
    clause: "5.3"
    level: shall
    roles: [descrambler]
    text: A receiver needs no more than one descrambling circuit.
    unobservable: This is the aim of Requirements 1 to 3, which are judged. How a receiver is built cannot be seen from outside.
  - id: dvb/5.3/one-level
    clause: "5.3"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3]
    text: "Requirement 1: data is scrambled at transport level or at PES level, never at both."
    rules: [dvb/5.3/one-level]
  - id: dvb/5.3/pes-header
    clause: "5.3"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3]
    only_if: it scrambles at PES level
    text: "Requirement 2: a scrambled PES packet has a header of at most 184 bytes."
    rules: [dvb/5.3/pes-header]
  - id: dvb/5.3/adaptation-fields
    clause: "5.3"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3]
    only_if: it scrambles at PES level
    text: "Requirement 3: of the transport packets that carry a scrambled PES packet, only the last may have an adaptation field."
    rules: [dvb/5.3/adaptation-fields]
  - id: dvb/6/ca-pid-contents
    clause: "6"
    level: shall
    roles: [scrambler]
    only_if: the stream has CA messages
    text: "Requirement 4: a PID that a CA descriptor names carries CA messages and nothing else."
    rules: [dvb/6/ca-pid-contents]
  - id: dvb/6/ca-data-elsewhere
    clause: "6"
    level: shall
    roles: [scrambler]
    text: "Requirement 4: CA information travels on CA PIDs only, and not, for instance, in adaptation fields. A PID that no table names is indicator 3.4 of TR 101 290."
    rules: [dvb/6/ca-data-elsewhere]
  - id: dvb/6/shared-ca-pid
    clause: "6"
    level: should
    roles: [scrambler]
    only_if: the stream has CA messages
    text: The systems of two CA suppliers do not use the same CA_PID in one transport stream.
    rules: [dvb/6/shared-ca-pid]
  - id: dvb/7/ca-section
    clause: "7"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    only_if: the stream has CA messages
    text: A CA message is packed like an MPEG-2 private section, has section_syntax_indicator 0 and a table_id from 0x80 to 0x8F, and is at most 256 bytes long with its header.
    rules: [dvb/7/ca-section]
  - id: dvb/7/reserved-bit
    clause: "7"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    only_if: the stream has CA messages
    text: The DVB_reserved bit of a CA message is not put to private use.
    rules: [dvb/7/reserved-bit]
  - id: dvb/7/emm-table-id
    clause: "7"
    level: shall
    roles: [scrambler]
    profiles: [csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e, biss2-mode1, biss2-mode-e]
    only_if: the stream has EMMs
    text: The table_id values 0x80 and 0x81 are reserved for ECMs, so EMMs have others.
    rules: [dvb/7/emm-table-id]
  - id: dvb/7/table-id-toggle
    clause: "7"
    level: should
    roles: [scrambler]
    profiles: [csa, cissa, csa3]
    only_if: the stream has CA messages
    text: An ECM's table_id goes from 0x80 to 0x81, or back, when its contents change, so that receivers can filter on it.
    rules: [dvb/7/table-id-toggle]
  - id: dvb/8/descriptor
    clause: "8"
    level: shall
    roles: [scrambler]
    only_if: the PMT has a scrambling descriptor
    text: The scrambling descriptor stands in the programme loop of the PMT, has one byte, and names the mode in use with a value that is not reserved.
    rules: [dvb/8/descriptor]
  - id: dvb/8/default
    clause: "8"
    level: shall
    roles: [scrambler, descrambler]
    profiles: [csa, cissa, csa3]
    only_if: the PMT has no scrambling descriptor
    text: A programme without a scrambling descriptor uses CSA version 1, so any other cipher has to be signalled.
    rules: [dvb/8/default, receiver/no-descriptor]
  - id: dvb/8/mixed-services
    clause: "8"
    level: may
    roles: [descrambler]
    profiles: [cissa]
    text: The services of one transport stream may use different modes.
    rules: [receiver/two-ciphers]
  - id: dvb/8/mixing
    clause: "8"
    level: shall
    roles: [scrambler]
    text: At any moment, all scrambled components of a service use one mode.
    rules: [dvb/8/mixing]
  - id: dvb/8/mode-change
    clause: "8"
    level: may
    roles: [descrambler]
    profiles: [cissa]
    text: A service may change its mode at any time.
    rules: [receiver/cipher-change]
  - id: dvb/8/transitions
    clause: "8"
    level: should
    roles: [descrambler]
    profiles: [csa, cissa, csa3]
    text: Nobody should count on a change of mode being seamless.
    unobservable: It asks nothing of equipment. Payloads around a change of mode are left unjudged for this reason.
