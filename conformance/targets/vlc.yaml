version: 1
name: vlc
description: VLC's transport stream muxer and demuxer, with DVB-CSA
version-command: cvlc --version
entries:
  - role: scrambler
    profile: csa
    command: >-
      cvlc fd://0 --demux ts --play-and-exit --sout-all
      --sout '#std{access=file,mux=ts{csa-ck={key}},dst=-}'
    features: [remultiplexes]
