# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "The protection boxes."
cases:
  - id: cenc/box/tenc/iv-8
    requirements: [cenc/tenc/parameters]
    catches: "The KID in the byte order of a GUID."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000002074656E63000000000000010800112233445566778899AABBCCDDEEFF"
        fields:
          version: 0
          defaults:
            is_protected: true
            iv_size: 8
            kid: "00112233445566778899AABBCCDDEEFF"
  - id: cenc/box/tenc/iv-16
    requirements: [cenc/tenc/parameters]
    catches: "An IV size of 8 assumed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000002074656E63000000000000011000112233445566778899AABBCCDDEEFF"
        fields:
          version: 0
          defaults:
            is_protected: true
            iv_size: 16
            kid: "00112233445566778899AABBCCDDEEFF"
  - id: cenc/box/tenc/zero-kid
    requirements: [cenc/tenc/parameters]
    catches: "The KID of zeros that key rotation may have refused."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000002074656E63000000000000010800000000000000000000000000000000"
        fields:
          version: 0
          defaults:
            is_protected: true
            iv_size: 8
            kid: "00000000000000000000000000000000"
  - id: cenc/box/tenc/clear
    requirements: [cenc/tenc/parameters]
    catches: "A constant IV looked for whenever the IV size is 0."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000002074656E63000000000000000000000000000000000000000000000000"
        fields:
          version: 0
          defaults:
            is_protected: false
            iv_size: 0
            kid: "00000000000000000000000000000000"
  - id: cenc/box/tenc/pattern
    requirements: [cenc/tenc/parameters]
    catches: "The halves of the pattern swapped."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000002074656E63010000000019010800112233445566778899AABBCCDDEEFF"
        fields:
          version: 1
          defaults:
            is_protected: true
            iv_size: 8
            kid: "00112233445566778899AABBCCDDEEFF"
            pattern:
              crypt: 1
              skip: 9
  - id: cenc/box/tenc/constant-iv
    requirements: [cenc/tenc/parameters]
    catches: "The constant IV not read."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000003174656E63010000000019010000112233445566778899AABBCCDDEEFF10A1B2C3D4E5F60718293A4B5C6D7E8F90"
        fields:
          version: 1
          defaults:
            is_protected: true
            iv_size: 0
            kid: "00112233445566778899AABBCCDDEEFF"
            pattern:
              crypt: 1
              skip: 9
            constant_iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
  - id: cenc/box/tenc/constant-iv-8
    requirements: [cenc/tenc/parameters]
    catches: "A constant IV of 16 bytes assumed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      tenc:
        bytes: "0000002974656E63010000000000010000112233445566778899AABBCCDDEEFF08A1B2C3D4E5F60718"
        fields:
          version: 1
          defaults:
            is_protected: true
            iv_size: 0
            kid: "00112233445566778899AABBCCDDEEFF"
            constant_iv: "A1B2C3D4E5F60718"
  - id: cenc/box/tenc/reserved-byte
    requirements: [cenc/tenc/parameters]
    catches: "A pattern read from version 0, where the byte is reserved."
    source: "Spelt out field by field from the syntax of the box"
    validity: acceptable
    body:
      tenc:
        bytes: "0000002074656E63000000000019010800112233445566778899AABBCCDDEEFF"
        fields:
          version: 0
          defaults:
            is_protected: true
            iv_size: 8
            kid: "00112233445566778899AABBCCDDEEFF"
  - id: cenc/box/tenc/iv-12
    requirements: [cenc/tenc/parameters]
    catches: "Any IV size taken."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      tenc:
        bytes: "0000002074656E63000000000000010C00112233445566778899AABBCCDDEEFF"
        defect: forbidden-value
  - id: cenc/box/tenc/protected-2
    requirements: [cenc/tenc/parameters]
    catches: "A reserved value of isProtected taken as 1."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      tenc:
        bytes: "0000002074656E63000000000000020800112233445566778899AABBCCDDEEFF"
        defect: forbidden-value
  - id: cenc/box/tenc/no-constant-iv
    requirements: [cenc/tenc/parameters]
    catches: "Decryption with no IV at all."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      tenc:
        bytes: "0000002074656E63010000000019010000112233445566778899AABBCCDDEEFF"
        defect: truncated
  - id: cenc/box/tenc/constant-iv-4
    requirements: [cenc/tenc/parameters]
    catches: "Any size of constant IV taken."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      tenc:
        bytes: "0000002574656E63010000000019010000112233445566778899AABBCCDDEEFF04A1B2C3D4"
        defect: forbidden-value
  - id: cenc/box/tenc/version-2
    requirements: [cenc/tenc/parameters]
    catches: "An unknown version read as a known one."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      tenc:
        bytes: "0000002074656E63020000000000010800112233445566778899AABBCCDDEEFF"
        defect: forbidden-value
  - id: cenc/box/sinf/cenc-video
    requirements: [cenc/sinf/boxes]
    catches: "The scheme version written as 1, not 1.0."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      sinf:
        bytes: "0000005073696E660000000C66726D6161766331000000147363686D0000000063656E630001000000000028736368690000002074656E63000000000000010800112233445566778899AABBCCDDEEFF"
        fields:
          original_format: avc1
          scheme_type: cenc
          scheme_version: 65536
          tenc:
            version: 0
            defaults:
              is_protected: true
              iv_size: 8
              kid: "00112233445566778899AABBCCDDEEFF"
  - id: cenc/box/sinf/cbcs-audio
    requirements: [cenc/sinf/boxes]
    catches: "The scheme cenc assumed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      sinf:
        bytes: "0000006173696E660000000C66726D616D703461000000147363686D00000000636263730001000000000039736368690000003174656E63010000000000010000112233445566778899AABBCCDDEEFF10A1B2C3D4E5F60718293A4B5C6D7E8F90"
        fields:
          original_format: mp4a
          scheme_type: cbcs
          scheme_version: 65536
          tenc:
            version: 1
            defaults:
              is_protected: true
              iv_size: 0
              kid: "00112233445566778899AABBCCDDEEFF"
              constant_iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
  - id: cenc/box/sinf/other-order
    requirements: [cenc/sinf/boxes]
    catches: "Boxes found by their place, not their type."
    source: "Spelt out field by field from the syntax of the box"
    validity: acceptable
    body:
      sinf:
        bytes: "0000005873696E6600000028736368690000002074656E63000000000000010800112233445566778899AABBCCDDEEFF0000000866726565000000147363686D0000000063656E63000100000000000C66726D6161766331"
        fields:
          original_format: avc1
          scheme_type: cenc
          scheme_version: 65536
          tenc:
            version: 0
            defaults:
              is_protected: true
              iv_size: 8
              kid: "00112233445566778899AABBCCDDEEFF"
  - id: cenc/box/sinf/no-frma
    requirements: [cenc/sinf/boxes]
    catches: "The original format guessed."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      sinf:
        bytes: "0000004473696E66000000147363686D0000000063656E630001000000000028736368690000002074656E63000000000000010800112233445566778899AABBCCDDEEFF"
        defect: forbidden-value
  - id: cenc/box/sinf/no-schm
    requirements: [cenc/sinf/boxes]
    catches: "The scheme guessed."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      sinf:
        bytes: "0000003C73696E660000000C66726D616176633100000028736368690000002074656E63000000000000010800112233445566778899AABBCCDDEEFF"
        defect: forbidden-value
  - id: cenc/box/sinf/no-tenc
    requirements: [cenc/sinf/boxes]
    catches: "Decryption with no KID or IV size."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      sinf:
        bytes: "0000003073696E660000000C66726D6161766331000000147363686D0000000063656E63000100000000000873636869"
        defect: forbidden-value
  - id: cenc/box/sinf/child-too-long
    requirements: [cenc/sinf/boxes]
    catches: "A box read beyond its parent."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      sinf:
        bytes: "0000003073696E660000000C66726D6161766331000000147363686D0000000063656E63000100000000003073636869"
        defect: truncated
  - id: cenc/box/senc/iv-only
    requirements: [cenc/aux/layout]
    catches: "Records that hold only an IV refused."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 8
        encoding:
          bytes: "0000002073656E630000000000000002A1B2C3D4E5F60718A1B2C3D4E5F60719"
          fields:
            has_subsamples: false
            records:
              - iv: "A1B2C3D4E5F60718"
              - iv: "A1B2C3D4E5F60719"
  - id: cenc/box/senc/subsamples
    requirements: [cenc/aux/layout]
    catches: "All records taken to be of one size."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 8
        encoding:
          bytes: "0000003673656E630000000200000002A1B2C3D4E5F607180002002500001000000700000020A1B2C3D4E5F607190001000900000130"
          fields:
            has_subsamples: true
            records:
              - iv: "A1B2C3D4E5F60718"
                subsamples:
                  - clear: 37
                    protected: 4096
                  - clear: 7
                    protected: 32
              - iv: "A1B2C3D4E5F60719"
                subsamples:
                  - clear: 9
                    protected: 304
  - id: cenc/box/senc/long-clear-run
    requirements: [cenc/aux/layout]
    catches: "A clear run of 70,000 bytes cut to 16 bits, or its length read as signed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 8
        encoding:
          bytes: "0000002673656E630000000200000001A1B2C3D4E5F607180002FFFF00000000117100010000"
          fields:
            has_subsamples: true
            records:
              - iv: "A1B2C3D4E5F60718"
                subsamples:
                  - clear: 65535
                    protected: 0
                  - clear: 4465
                    protected: 65536
  - id: cenc/box/senc/iv-16-read-as-8
    requirements: [cenc/aux/layout]
    catches: "IVs of another size than tenc declares."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      senc:
        iv_size: 8
        encoding:
          bytes: "0000002073656E630000000000000001A1B2C3D4E5F60718293A4B5C6D7E8F90"
          defect: too-long
  - id: cenc/box/senc/count-too-high
    requirements: [cenc/aux/layout]
    catches: "Memory reserved for the declared count."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      senc:
        iv_size: 8
        encoding:
          bytes: "0000001873656E6300000000FFFFFFFFA1B2C3D4E5F60718"
          defect: truncated
  - id: cenc/box/senc/subsamples-cut
    requirements: [cenc/aux/layout]
    catches: "Subsamples read beyond the box."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      senc:
        iv_size: 8
        encoding:
          bytes: "0000002073656E630000000200000001A1B2C3D4E5F607180002002500001000"
          defect: truncated
  - id: cenc/box/senc/iv-16
    requirements: [cenc/aux/layout]
    catches: "An IV size of 8 assumed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 16
        encoding:
          bytes: "0000002873656E630000000200000001A1B2C3D4E5F60718293A4B5C6D7E8F900001000500000010"
          fields:
            has_subsamples: true
            records:
              - iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
                subsamples:
                  - clear: 5
                    protected: 16
  - id: cenc/box/senc/constant-iv-video
    requirements: [cenc/aux/layout]
    catches: "An IV read where there is none."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 0
        encoding:
          bytes: "0000001873656E6300000002000000010001000900000133"
          fields:
            has_subsamples: true
            records:
              - iv: ""
                subsamples:
                  - clear: 9
                    protected: 307
  - id: cenc/box/senc/constant-iv-audio
    requirements: [cenc/aux/layout]
    catches: "Empty records refused."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 0
        encoding:
          bytes: "0000001073656E630000000000000002"
          fields:
            has_subsamples: false
            records:
              - iv: ""
              - iv: ""
  - id: cenc/box/senc/no-records
    requirements: [cenc/aux/layout]
    catches: "An empty box refused."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      senc:
        iv_size: 0
        encoding:
          bytes: "0000001073656E630000000000000000"
          fields:
            has_subsamples: false
            records: []
  - id: cenc/box/saiz/default-size
    requirements: [cenc/aux/agreement]
    catches: "A table looked for beside a default size."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saiz:
        bytes: "000000117361697A00000000080000005E"
        fields:
          default_size: 8
          sample_count: 94
          sizes: ""
  - id: cenc/box/saiz/table
    requirements: [cenc/aux/agreement]
    catches: "Sizes read as signed, or a size of 0 refused."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saiz:
        bytes: "000000147361697A0000000000000000031600FA"
        fields:
          default_size: 0
          sample_count: 3
          sizes: "1600FA"
  - id: cenc/box/saiz/typed
    requirements: [cenc/aux/agreement]
    catches: "The flag for aux_info_type ignored."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saiz:
        bytes: "000000197361697A0000000163656E63000000001000000002"
        fields:
          aux_info_type: cenc
          default_size: 16
          sample_count: 2
          sizes: ""
  - id: cenc/box/saiz/table-cut
    requirements: [cenc/aux/agreement]
    catches: "Sizes read beyond the box."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      saiz:
        bytes: "000000137361697A0000000000000000031610"
        defect: truncated
  - id: cenc/box/saiz/default-and-table
    requirements: [cenc/aux/agreement]
    catches: "A table written beside a default size, which readers then take."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      saiz:
        bytes: "000000137361697A0000000010000000021610"
        defect: too-long
  - id: cenc/box/saio/one-offset
    requirements: [cenc/aux/agreement]
    catches: "The count taken for the offset."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saio:
        bytes: "000000147361696F0000000000000001000001A5"
        fields:
          version: 0
          offsets: [421]
  - id: cenc/box/saio/offset-per-run
    requirements: [cenc/aux/agreement]
    catches: "Only the first offset read, or offsets read as signed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saio:
        bytes: "000000187361696F00000000000000020000040080000000"
        fields:
          version: 0
          offsets: [1024, 2147483648]
  - id: cenc/box/saio/version-1
    requirements: [cenc/aux/agreement]
    catches: "Offsets beyond 4 GiB cut to 32 bits."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saio:
        bytes: "000000187361696F010000000000000100000001000001A5"
        fields:
          version: 1
          offsets: [4294967717]
  - id: cenc/box/saio/typed
    requirements: [cenc/aux/agreement]
    catches: "The flag for aux_info_type ignored."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      saio:
        bytes: "0000001C7361696F0000000163656E630000000000000001000001A5"
        fields:
          version: 0
          aux_info_type: cenc
          offsets: [421]
  - id: cenc/box/saio/table-cut
    requirements: [cenc/aux/agreement]
    catches: "An offset of 32 bits in version 1."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      saio:
        bytes: "000000147361696F0100000000000001000001A5"
        defect: truncated
  - id: cenc/box/sgpd/two-keys
    requirements: [cenc/seig/groups]
    catches: "Only the first group read, or its IV size used for all."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      seig-groups:
        bytes: "0000004073677064010000007365696700000014000000020000010800112233445566778899AABBCCDDEEFF00000110F0E1D2C3B4A5968778695A4B3C2D1E0F"
        fields:
          default_group: 0
          entries:
            - is_protected: true
              iv_size: 8
              kid: "00112233445566778899AABBCCDDEEFF"
            - is_protected: true
              iv_size: 16
              kid: "F0E1D2C3B4A5968778695A4B3C2D1E0F"
  - id: cenc/box/sgpd/constant-iv
    requirements: [cenc/seig/groups]
    catches: "Entries of 20 bytes assumed."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      seig-groups:
        bytes: "0000003D73677064010000007365696700000025000000010019010000112233445566778899AABBCCDDEEFF10A1B2C3D4E5F60718293A4B5C6D7E8F90"
        fields:
          default_group: 0
          entries:
            - is_protected: true
              iv_size: 0
              kid: "00112233445566778899AABBCCDDEEFF"
              pattern:
                crypt: 1
                skip: 9
              constant_iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
  - id: cenc/box/sgpd/own-lengths
    requirements: [cenc/seig/groups]
    catches: "The length before each entry not read."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      seig-groups:
        bytes: "000000597367706401000000736569670000000000000002000000140000000000000000000000000000000000000000000000250019010000112233445566778899AABBCCDDEEFF10A1B2C3D4E5F60718293A4B5C6D7E8F90"
        fields:
          default_group: 0
          entries:
            - is_protected: false
              iv_size: 0
              kid: "00000000000000000000000000000000"
            - is_protected: true
              iv_size: 0
              kid: "00112233445566778899AABBCCDDEEFF"
              pattern:
                crypt: 1
                skip: 9
              constant_iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
  - id: cenc/box/sgpd/default-group
    requirements: [cenc/seig/groups]
    catches: "The default group of version 2 taken for the count."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      seig-groups:
        bytes: "000000447367706402000000736569670000001400000002000000020000010800112233445566778899AABBCCDDEEFF00000110F0E1D2C3B4A5968778695A4B3C2D1E0F"
        fields:
          default_group: 2
          entries:
            - is_protected: true
              iv_size: 8
              kid: "00112233445566778899AABBCCDDEEFF"
            - is_protected: true
              iv_size: 16
              kid: "F0E1D2C3B4A5968778695A4B3C2D1E0F"
  - id: cenc/box/sgpd/version-0
    requirements: [cenc/seig/groups]
    catches: "A default length looked for in version 0."
    source: "Spelt out field by field from the syntax of the box"
    validity: acceptable
    body:
      seig-groups:
        bytes: "0000003C736770640000000073656967000000020000010800112233445566778899AABBCCDDEEFF00000110F0E1D2C3B4A5968778695A4B3C2D1E0F"
        fields:
          default_group: 0
          entries:
            - is_protected: true
              iv_size: 8
              kid: "00112233445566778899AABBCCDDEEFF"
            - is_protected: true
              iv_size: 16
              kid: "F0E1D2C3B4A5968778695A4B3C2D1E0F"
  - id: cenc/box/sgpd/length-without-iv
    requirements: [cenc/seig/groups]
    catches: "A length that leaves out the constant IV."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      seig-groups:
        bytes: "0000003D73677064010000007365696700000014000000010019010000112233445566778899AABBCCDDEEFF10A1B2C3D4E5F60718293A4B5C6D7E8F90"
        defect: truncated
  - id: cenc/box/sgpd/count-too-high
    requirements: [cenc/seig/groups]
    catches: "Entries read beyond the box."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      seig-groups:
        bytes: "0000002C73677064010000007365696700000014000000020000010800112233445566778899AABBCCDDEEFF"
        defect: truncated
  - id: cenc/box/sbgp/fragment-local
    requirements: [cenc/seig/groups]
    catches: "The group number cut to 16 bits, so that the track's group is used."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      seig-runs:
        bytes: "0000001C736267700000000073656967000000010000003200010001"
        fields:
          runs:
            - sample_count: 50
              group: 65537
  - id: cenc/box/sbgp/three-runs
    requirements: [cenc/seig/groups]
    catches: "Group 0, which means tenc, taken for the first group."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      seig-runs:
        bytes: "0000002C73626770000000007365696700000003000000190000000000000032000000010000000100000002"
        fields:
          runs:
            - sample_count: 25
              group: 0
            - sample_count: 50
              group: 1
            - sample_count: 1
              group: 2
  - id: cenc/box/sbgp/version-1
    requirements: [cenc/seig/groups]
    catches: "grouping_type_parameter taken for the count."
    source: "Spelt out field by field from the syntax of the box"
    validity: acceptable
    body:
      seig-runs:
        bytes: "0000002073626770010000007365696700000000000000010000003200000001"
        fields:
          runs:
            - sample_count: 50
              group: 1
  - id: cenc/box/sbgp/count-too-high
    requirements: [cenc/seig/groups]
    catches: "Runs read beyond the box."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      seig-runs:
        bytes: "0000001C736267700000000073656967000000020000003200000001"
        defect: truncated
  - id: cenc/box/pssh/version-0
    requirements: [cenc/pssh/layout]
    catches: "A list of KIDs looked for in version 0."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      pssh:
        bytes: "0000002370737368000000000123456789ABCDEF0123456789ABCDEF00000003C0FFEE"
        fields:
          system_id: "0123456789ABCDEF0123456789ABCDEF"
          data: "C0FFEE"
  - id: cenc/box/pssh/version-1
    requirements: [cenc/pssh/layout]
    catches: "Only the first KID read, or empty data refused."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      pssh:
        bytes: "0000004470737368010000001077EFECC0B24D02ACE33C1E52E2FB4B0000000200112233445566778899AABBCCDDEEFFF0E1D2C3B4A5968778695A4B3C2D1E0F00000000"
        fields:
          system_id: "1077EFECC0B24D02ACE33C1E52E2FB4B"
          kids: ["00112233445566778899AABBCCDDEEFF", "F0E1D2C3B4A5968778695A4B3C2D1E0F"]
          data: ""
  - id: cenc/box/pssh/kid-and-data
    requirements: [cenc/pssh/layout]
    catches: "The data dropped when there are KIDs."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      pssh:
        bytes: "0000003770737368010000000123456789ABCDEF0123456789ABCDEF0000000100112233445566778899AABBCCDDEEFF00000003C0FFEE"
        fields:
          system_id: "0123456789ABCDEF0123456789ABCDEF"
          kids: ["00112233445566778899AABBCCDDEEFF"]
          data: "C0FFEE"
  - id: cenc/box/pssh/no-kids
    requirements: [cenc/pssh/layout]
    catches: "The count of KIDs left out when it is 0."
    source: "Spelt out field by field from the syntax of the box"
    validity: valid
    body:
      pssh:
        bytes: "0000002770737368010000000123456789ABCDEF0123456789ABCDEF0000000000000003C0FFEE"
        fields:
          system_id: "0123456789ABCDEF0123456789ABCDEF"
          kids: []
          data: "C0FFEE"
  - id: cenc/box/pssh/version-1-marked-0
    requirements: [cenc/pssh/layout]
    catches: "A box with KIDs that is marked as version 0."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      pssh:
        bytes: "0000004470737368000000001077EFECC0B24D02ACE33C1E52E2FB4B0000000200112233445566778899AABBCCDDEEFFF0E1D2C3B4A5968778695A4B3C2D1E0F00000000"
        defect: too-long
  - id: cenc/box/pssh/version-0-marked-1
    requirements: [cenc/pssh/layout]
    catches: "A box without KIDs that is marked as version 1."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      pssh:
        bytes: "0000002370737368010000000123456789ABCDEF0123456789ABCDEF00000003C0FFEE"
        defect: truncated
  - id: cenc/box/pssh/data-cut
    requirements: [cenc/pssh/layout]
    catches: "Data read beyond the box."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      pssh:
        bytes: "0000002370737368000000000123456789ABCDEF0123456789ABCDEF00000004C0FFEE"
        defect: truncated
  - id: cenc/box/pssh/kid-count-wraps
    requirements: [cenc/pssh/layout]
    catches: "The size of the list worked out in 32 bits."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      pssh:
        bytes: "0000002470737368010000001077EFECC0B24D02ACE33C1E52E2FB4B1000000000000000"
        defect: truncated
  - id: cenc/box/pssh/version-2
    requirements: [cenc/pssh/layout]
    catches: "An unknown version read as version 1."
    source: "Spelt out field by field from the syntax of the box"
    validity: invalid
    body:
      pssh:
        bytes: "0000004470737368020000001077EFECC0B24D02ACE33C1E52E2FB4B0000000200112233445566778899AABBCCDDEEFFF0E1D2C3B4A5968778695A4B3C2D1E0F00000000"
        defect: forbidden-value
