version: 1
standard:
  id: suite
  name: This suite
  title: What scramcheck asks of any target and any capture
  profiles:
    [idsa, csa, cissa, csa3, biss-mode0, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
     biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
requirements:
  - id: suite/target/completes
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    profiles:
      [idsa, csa, cissa, csa3, biss-mode0, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
       biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
    text: Given a valid stream, the target neither crashes nor hangs, and what it puts out is a stream.
    rules: [run/completes]
  - id: suite/target/keeps-packets
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    text: The content that goes into the target comes out of it, whatever the shape of its packets.
    rules: [run/keeps-packets, suite/target/keeps-packets]
  - id: suite/target/leaves-others
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    text: The target does not alter the services and PIDs that it was not told to work on.
    rules:
      [run/leaves-others, multiplex/tables/service-information, multiplex/pid/unlisted,
       multiplex/other-ca/scrambled-service, multiplex/change/pid-passes-on]
  - id: suite/target/no-leak
    clause: target
    level: shall
    roles: [scrambler]
    profiles:
      [idsa, csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
       biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
    text: A scrambler lets no content through in the clear once it has been told to scramble it.
    rules: [run/no-leak, scrambler/pmt-update]
  - id: suite/target/key-schedule
    clause: target
    level: shall
    roles: [scrambler]
    profiles: [idsa, csa, cissa, csa3, biss-mode2, biss-mode3, biss-ca, mpeg2dcf]
    text: A scrambler changes keys at the crypto-period that it was given, and takes the keys of a list in their order.
    rules: [suite/target/key-schedule, scrambler/key-list]
  - id: suite/target/any-stream
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    text: The target does its job on any legal stream, whatever features that has at once.
    rules: [multiplex/plain, multiplex/combined]
  - id: suite/target/any-key
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    profiles:
      [idsa, csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
       biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
    text: The target works with any key, session word or control word, whatever its bytes.
    rules:
      [multiplex/key/leading-zero-digit, multiplex/key/leading-zero-byte, multiplex/key/all-zeros,
       multiplex/key/zero-inside, multiplex/key/zero-at-end, multiplex/key/decimal-digits,
       multiplex/key/every-byte, multiplex/key/high-bytes, multiplex/word/leading-zero-byte,
       multiplex/word/all-zeros, multiplex/word/zero-inside, multiplex/word/every-byte]
  - id: suite/target/new-stream
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    text: When another transport stream takes the place of the one at its input, the target reads the tables anew. Version numbers count only within one stream.
    rules: [multiplex/change/new-stream]
  - id: suite/target/endurance
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    text: The target goes on working, however many packets and changes of key there have been.
    rules:
      [multiplex/endurance/packets, multiplex/endurance/duration, multiplex/endurance/table-changes,
       multiplex/endurance/key-changes]
  - id: suite/target/capacity
    clause: target
    level: shall
    roles: [scrambler, descrambler]
    text: The target takes as many components and services, and as high a rate, as it declares. It should take what broadcasts need.
    rules: [multiplex/capacity/components, multiplex/capacity/services, multiplex/capacity/bit-rate]
  - id: suite/target/link
    clause: target
    level: should
    roles: []
    text: The network between the suite and the target loses next to nothing, so that what the target drops can be seen.
    rules: [run/loss]
  - id: suite/capture/reception
    clause: capture
    level: should
    roles: []
    text: The capture is free of errored and lost packets. Damage is laid to the link or the recorder, and not to the scrambler. These are indicators 1.1, 1.2, 1.4 and 2.1 of TR 101 290.
    rules: [suite/capture/reception]
  - id: suite/capture/scrambled
    clause: capture
    level: shall
    roles: []
    text: A capture that is to show a scrambling system has scrambled packets, and the tables that say which service they belong to. A PID that no table names is indicator 3.4 of TR 101 290.
    rules: [suite/capture/scrambled]
  - id: suite/capture/clear-packets
    clause: capture
    level: should
    roles: []
    text: A scrambled service has no content in the clear. DVB and ATIS allow it, but it is seldom meant.
    rules: [suite/capture/clear-packets]
  - id: suite/capture/content
    clause: capture
    level: shall
    roles: []
    text: Under the keys given, scrambled payloads descramble to well-formed PES packets and audio frames.
    rules: [suite/capture/content]
  - id: suite/capture/original
    clause: capture
    level: shall
    roles: []
    text: The payloads of the capture are those of the clear original.
    rules: [suite/capture/original]
  - id: suite/probe/ecm-interval
    clause: probe
    level: should
    roles: []
    text: The ECMs of a scrambled service are at most 500 ms apart. This is a usual alarm of monitoring probes, and no clause of a standard.
    rules: [suite/probe/ecm-interval]
  - id: suite/probe/ecm-change
    clause: probe
    level: should
    roles: []
    text: The ECM of a scrambled service changes within the time that is set. This is a usual alarm of monitoring probes, and no clause of a standard.
    rules: [suite/probe/ecm-change]
  - id: suite/probe/parity-change
    clause: probe
    level: should
    roles: []
    text: The parity of a service with ECMs changes within the time that is set. This is a usual alarm of monitoring probes, and no clause of a standard.
    rules: [suite/probe/parity-change]
  - id: suite/probe/cat
    clause: probe
    level: should
    roles: []
    text: A stream that is scrambled under a CA system with ECMs has a CAT. This is indicator 2.6 of TR 101 290, which is a guideline for monitoring, and no clause of a standard.
    rules: [suite/probe/cat]
