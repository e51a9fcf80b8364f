# Why each failure in these results is the tool's own. `remake` fails on any other.
version: 1
known_failures:
  - reason: >-
      With --cw-file, TSDuck keeps one parity for all components, and takes the next key whenever
      it flips. Components that change key at different packets run it through its list. It passes
      when they change together.
    target: tsduck
    role: descrambler
    ids: [receiver/staggered-components]

  - reason: &ffmpeg-cens >-
      FFmpeg 5.1 also decrypts the last part of a block in a cens audio sample, which the scheme
      leaves clear. It does the same to Shaka Packager's output, which the reference restores.
    target: ffmpeg
    profile: cenc
    role: descrambler
    ids: [cenc/run/cens-audio]
  - { reason: *ffmpeg-cens, target: reference -> ffmpeg, profile: cenc, ids: [interop/cens-audio] }
  - { reason: *ffmpeg-cens, target: shaka-packager -> ffmpeg, profile: cenc, ids: [interop/cens-audio] }

  - reason: &ffmpeg-fragments >-
      FFmpeg 5.1 takes the wrong encryption data for a fragment when it can seek in a file without
      a segment index. It decrypts the same bytes rightly from a pipe, and so does Shaka Packager.
    target: ffmpeg
    role: descrambler
    ids: [cenc/run/fragments, cenc/run/clear-lead]
  - { reason: *ffmpeg-fragments, target: reference -> ffmpeg, ids: [interop/fragments] }
