version: 1
name: dvbipitools
description: dipidescramble of dvbipitools, a receiver for BISS-CA
version-command: dipidescramble --help
entries:
  - role: descrambler
    profile: biss-ca
    command: dipidescramble --input - --output - --pmt-pid all --biss2-ca-key {private_key}
