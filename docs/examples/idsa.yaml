version: 1
name: idsa.py
description: The manual's IDSA filter on OpenSSL
entries:
  - role: scrambler
    profile: idsa
    command: python3 idsa.py scramble {key} {pids}
    features: [services]
  - role: descrambler
    profile: idsa
    command: python3 idsa.py descramble {key}
    features: [all-services]
