version: 1
name: tsduck
description: TSDuck's scrambler and descrambler plugins
version-command: tsp --version
entries:
  - role: [scrambler, descrambler]
    profile: idsa
    command: tsp -P {role} {service} --atis-idsa --cw {key}
    features: [services]
