version: 1
standard:
  id: mpeg2
  name: MPEG-2 systems
  title: ISO/IEC 13818-1, the parts that a scrambler can break
requirements:
  - id: mpeg2/2.4.3/header-clear
    clause: "2.4.3"
    level: shall
    text: A packet's header and adaptation field are never scrambled.
    rules: [mpeg2/2.4.3/header-clear, run/header-clear]
  - id: mpeg2/2.4.3/scrambling-control
    clause: "2.4.3"
    level: shall
    text: transport_scrambling_control is 00 if the payload is clear, and only then.
    rules: [run/scrambling-control]
  - id: mpeg2/2.4.3/null-clear
    clause: "2.4.3"
    level: shall
    text: Null packets are marked as not scrambled.
    rules: [mpeg2/2.4.3/null-clear]
  - id: mpeg2/2.4.4/psi-clear
    clause: "2.4.4"
    level: shall
    text: The PAT, the CAT and the PMTs are not scrambled.
    rules: [mpeg2/2.4.4/psi-clear]
  - id: mpeg2/2.4.4/section-crc
    clause: "2.4.4"
    level: shall
    text: Each section of the PAT, the CAT and the PMTs ends with the CRC of its bytes.
    rules: [mpeg2/2.4.4/section-crc]
  - id: mpeg2/2.4.4/section-syntax
    clause: "2.4.4"
    level: shall
    text: Sections of the PAT, the CAT and the PMTs follow their syntax, have lengths that add up, and are at most 1,024 bytes long.
    rules: [mpeg2/2.4.4/section-syntax]
  - id: mpeg2/2.4.4/version
    clause: "2.4.4"
    level: shall
    text: A table whose contents change gets a new version_number, and the new version replaces the old one whole.
    rules: [mpeg2/2.4.4/version, scrambler/pmt-update, receiver/cipher-change, receiver/clear-and-back]
  - id: mpeg2/2.6.16/ca-descriptor
    clause: "2.6.16"
    level: shall
    text: A CA descriptor holds a CA_system_ID and the PID of that system's ECMs or EMMs.
    rules: [mpeg2/2.6.16/ca-descriptor]
  - id: mpeg2/2.6.16/ecm-stream
    clause: "2.6.16"
    level: should
    text: While a component is scrambled, the PID that its CA descriptor names does carry ECMs.
    rules: [mpeg2/2.6.16/ecm-stream]
