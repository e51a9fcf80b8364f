version: 1
standard:
  id: mpeg2
  name: MPEG-2 systems
  title: ISO/IEC 13818-1, the parts that a scrambler can break
  profiles:
    [idsa, csa, cissa, csa3, biss-mode0, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
     biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
requirements:
  - id: mpeg2/2.4.2/rate
    clause: "2.4.2"
    level: may
    roles: [scrambler, descrambler]
    text: A stream has any rate, with or without null packets, and a component has as few packets as it needs.
    rules:
      [multiplex/components/sparse, multiplex/components/silent, multiplex/content/low-rate,
       multiplex/content/no-null-packets, multiplex/content/variable-rate, multiplex/key/missed-period]
  - id: mpeg2/2.4.2/clock
    clause: "2.4.2"
    level: shall
    roles: [scrambler, descrambler]
    text: A programme has a PCR on the PID that its PMT names, at least every 100 ms and accurate to 500 ns. That may be any PID, and the PCR may have any value and wrap to 0. These are indicators 2.3 and 2.4 of TR 101 290.
    rules:
      [run/clock, multiplex/clock/own-pid, multiplex/clock/on-pmt-pid, multiplex/clock/rare,
       multiplex/clock/highest-bit, multiplex/clock/wrap]
  - id: mpeg2/2.4.3/header-clear
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    text: A packet's header and adaptation field are never scrambled.
    rules: [mpeg2/2.4.3/header-clear, run/header-clear]
  - id: mpeg2/2.4.3/scrambling-control
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    text: transport_scrambling_control is 00 if the payload is clear, and only then.
    rules:
      [run/scrambling-control, multiplex/other-ca/scrambled-component, multiplex/signalling/clear-component,
       multiplex/key/three-changes, multiplex/key/list-late-component]
  - id: mpeg2/2.4.3/null-clear
    clause: "2.4.3"
    level: shall
    roles: [scrambler]
    text: Null packets are marked as not scrambled.
    rules: [mpeg2/2.4.3/null-clear]
  - id: mpeg2/2.4.3/packet-syntax
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    text: A packet has a payload, an adaptation field or both, and its adaptation field fits in it.
    rules: [run/packet-syntax]
  - id: mpeg2/2.4.3/pids
    clause: "2.4.3"
    level: may
    roles: [scrambler, descrambler]
    text: Components, PMTs and ECMs are on any PID that the standards do not reserve, and a null packet holds any bytes.
    rules:
      [multiplex/pid/lowest-pmt, multiplex/pid/highest-pmt, multiplex/pid/lowest-video,
       multiplex/pid/highest-video, multiplex/pid/like-sync-byte, multiplex/pid/lowest-audio,
       multiplex/pid/highest-audio, multiplex/pid/lowest-ecm, multiplex/pid/highest-ecm,
       multiplex/pid/wanted-for-ecms, multiplex/content/null-payloads]
  - id: mpeg2/2.4.3/packet-fields
    clause: "2.4.3"
    level: may
    roles: [scrambler, descrambler]
    text: A packet has any of the flags of the header, and any of the optional fields of the adaptation field.
    rules:
      [multiplex/header/priority, multiplex/adaptation/priority, multiplex/adaptation/opcr,
       multiplex/adaptation/splice-countdown, multiplex/adaptation/private-data,
       multiplex/adaptation/extension]
  - id: mpeg2/2.4.3/error-flag
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    text: Once transport_error_indicator is set, it is not reset unless the errors have been corrected.
    rules: [run/error-flag, multiplex/header/error-flag]
  - id: mpeg2/2.4.3/continuity
    clause: "2.4.3"
    level: shall
    roles: [scrambler, descrambler]
    text: The continuity counter of a PID steps with each packet that has a payload. A packet may be sent twice in a row, under the same counter. This is indicator 1.4 of TR 101 290.
    rules: [run/continuity, multiplex/header/duplicates]
  - id: mpeg2/2.4.3/discontinuity
    clause: "2.4.3"
    level: may
    roles: [scrambler, descrambler]
    text: A continuity counter or the time base jumps where discontinuity_indicator is set.
    rules: [multiplex/header/counter-jump, multiplex/clock/jump-back, multiplex/clock/jump-ahead]
  - id: mpeg2/2.4.3/pes-header
    clause: "2.4.3"
    level: may
    roles: [scrambler, descrambler]
    text: A PES header has any of its optional fields, and may be spread over packets. Video may leave PES_packet_length at 0.
    rules:
      [multiplex/pes/optional-fields, multiplex/pes/split-header, multiplex/pes/unbounded,
       multiplex/pes/no-header-fields]
  - id: mpeg2/2.4.4/psi-clear
    clause: "2.4.4"
    level: shall
    roles: [scrambler]
    text: The PAT, the CAT, the PMTs and the NIT are not scrambled, and neither are DVB's other tables but the EIT (EN 300 468, 5.1.5). For the PAT and the PMTs these are indicators 1.3 and 1.5 of TR 101 290.
    rules: [mpeg2/2.4.4/psi-clear]
  - id: mpeg2/2.4.4/section-crc
    clause: "2.4.4"
    level: shall
    roles: [scrambler]
    text: Each section of the PAT, the CAT and the PMTs ends with the CRC of its bytes. This is indicator 2.2 of TR 101 290.
    rules: [mpeg2/2.4.4/section-crc]
  - id: mpeg2/2.4.4/section-syntax
    clause: "2.4.4"
    level: shall
    roles: [scrambler]
    text: Sections of the PAT, the CAT and the PMTs follow their syntax, have lengths that add up, and are at most 1,024 bytes long.
    rules: [mpeg2/2.4.4/section-syntax]
  - id: mpeg2/2.4.4/section-packing
    clause: "2.4.4"
    level: may
    roles: [scrambler, descrambler]
    text: A section starts anywhere in a packet and runs on over others. A packet may hold several, and the PID of a PMT may carry private sections.
    rules:
      [multiplex/pmt/interleaved, multiplex/pmt/private-sections, multiplex/pmt/several-in-packet,
       multiplex/pat/several-in-packet, multiplex/ecm/several-in-packet, multiplex/pat/adaptation-field,
       multiplex/pat/split, multiplex/pat/split-header, multiplex/pat/pointer-field,
       multiplex/pat/back-to-back, multiplex/pat/duplicates, multiplex/pmt/adaptation-field,
       multiplex/pmt/split, multiplex/pmt/split-header, multiplex/pmt/pointer-field,
       multiplex/pmt/back-to-back, multiplex/pmt/duplicates, multiplex/ecm/adaptation-field,
       multiplex/ecm/split, multiplex/ecm/split-header, multiplex/ecm/pointer-field,
       multiplex/ecm/back-to-back, multiplex/ecm/duplicates]
  - id: mpeg2/2.4.4/pat
    clause: "2.4.4"
    level: may
    roles: [scrambler, descrambler]
    text: The PAT lists the NIT and any services in any order, in one section or several. Services have any number, and may share the PID of a PMT or a component.
    rules:
      [multiplex/pat/nit-entry, multiplex/pat/first-of-two-sections, multiplex/pat/last-of-two-sections,
       multiplex/pat/highest-stream-id, multiplex/tables/rare, multiplex/tables/pmt-before-pat,
       multiplex/service/two-byte-number, multiplex/service/highest-number, multiplex/services/before,
       multiplex/services/after, multiplex/services/alike, multiplex/services/shared-pmt-pid,
       multiplex/services/shared-component, multiplex/services/all, multiplex/change/service-comes,
       multiplex/change/service-goes]
  - id: mpeg2/2.4.4/pmt
    clause: "2.4.4"
    level: may
    roles: [scrambler, descrambler]
    text: A PMT has up to 1,024 bytes, with any descriptors, and with components of any stream type in any order.
    rules:
      [multiplex/pmt/fills-packet, multiplex/pmt/two-packets, multiplex/pmt/three-packets,
       multiplex/pmt/longest, multiplex/pmt/long-component-loop, multiplex/pmt/full-loops,
       multiplex/pmt/no-room, multiplex/pmt/every-length, multiplex/pmt/programme-descriptors,
       multiplex/pmt/component-descriptors, multiplex/type/mpeg2-video, multiplex/type/hevc,
       multiplex/type/vvc, multiplex/type/mpeg1-audio, multiplex/type/mpeg2-audio, multiplex/type/aac-latm,
       multiplex/type/ac3, multiplex/type/eac3, multiplex/type/atsc-ac3, multiplex/type/atsc-eac3,
       multiplex/type/smpte-302m, multiplex/type/teletext, multiplex/type/subtitles, multiplex/type/scte-35,
       multiplex/type/private-data, multiplex/type/private-sections, multiplex/components/audio-first,
       multiplex/components/radio, multiplex/components/data-only]
  - id: mpeg2/2.4.4/programme-access
    clause: "2.4.4"
    level: shall
    roles: [scrambler, descrambler]
    text: The PAT and the PMT lead to each component of a programme and describe it, and are repeated so that a receiver can join. These are indicators 1.3 and 1.5 of TR 101 290.
    rules: [run/tables]
  - id: mpeg2/2.4.4/current-next
    clause: "2.4.4"
    level: shall
    roles: [scrambler, descrambler]
    text: A section with current_next_indicator 0 is not in force yet.
    rules: [multiplex/pmt/not-yet-current, multiplex/pat/not-yet-current]
  - id: mpeg2/2.4.4/version
    clause: "2.4.4"
    level: shall
    roles: [scrambler, descrambler]
    text: A table whose contents change gets a new version_number, and the new version replaces the old one whole.
    rules:
      [mpeg2/2.4.4/version, scrambler/pmt-update, receiver/cipher-change, receiver/clear-and-back,
       multiplex/tables/version-31, multiplex/signalling/left-over, multiplex/signalling/other-cipher,
       multiplex/change/descriptor, multiplex/change/component-comes, multiplex/change/announced,
       multiplex/change/scrambling-starts, multiplex/change/component-goes,
       multiplex/change/component-returns, multiplex/change/component-moves, multiplex/change/version-wrap,
       multiplex/change/pmt-moves, multiplex/change/pcr-moves, multiplex/change/ecm-moves,
       multiplex/change/service-returns]
  - id: mpeg2/2.6.16/ca-descriptor
    clause: "2.6.16"
    level: shall
    roles: [scrambler]
    profiles:
      [idsa, csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
       biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
    only_if: the PMT has a CA descriptor
    text: A CA descriptor holds a CA_system_ID and the PID of that system's ECMs or EMMs.
    rules: [mpeg2/2.6.16/ca-descriptor]
  - id: mpeg2/2.6.16/ecm-stream
    clause: "2.6.16"
    level: should
    roles: [scrambler]
    profiles: [idsa, csa, cissa, csa3, mpeg2dcf]
    only_if: the PMT has a CA descriptor
    text: While a component is scrambled, the PID that its CA descriptor names does carry ECMs. A PID that stays empty is indicator 1.6 of TR 101 290.
    rules: [mpeg2/2.6.16/ecm-stream]
  - id: mpeg2/2.6.16/several-systems
    clause: "2.6.16"
    level: may
    roles: [scrambler, descrambler]
    profiles:
      [idsa, csa, cissa, csa3, biss-mode1, biss-mode2, biss-mode3, biss-mode-e,
       biss2-mode1, biss2-mode-e, biss-ca, mpeg2dcf]
    text: Several CA systems serve one programme, each with its own descriptors, private bytes, ECMs and EMMs.
    rules:
      [multiplex/other-ca/descriptor-first, multiplex/other-ca/descriptor-last,
       multiplex/other-ca/private-bytes, multiplex/other-ca/on-components, multiplex/other-ca/emms,
       multiplex/other-ca/long-cat]
  - id: mpeg2/2.6.16/ca-messages
    clause: "2.6.16"
    level: may
    roles: [descrambler]
    profiles: [biss-mode2, biss-mode3, biss-ca, mpeg2dcf]
    text: The PID that a CA descriptor names carries any messages of that system, and may serve several components or services.
    rules:
      [multiplex/ecm/other-tables, multiplex/ecm/shared-by-components, multiplex/ecm/shared-by-services,
       multiplex/ecm/odd-first]
