version: 1
name: bench
target-version: "2.1"
entries:
  - role: [scrambler, descrambler]
    profile: biss-mode1
    send: rtp://127.0.0.1:5000?ttl=1
    listen: udp://[::1]:5002
    quiet: 1s
    lead-in: 2s
    timeout: 30s
    features: [services, pmt-updates]
    device:
      reset: box reset
      set-key: [box, "--word={key}"]
      settle: 500ms
  - role: descrambler
    profile: idsa
    command: [box, [--odd-key, "{odd_key}"], "{key}", "{input}", "{output}"]
    pinned: {key: 000102030405060708090A0B0C0D0E0F}
