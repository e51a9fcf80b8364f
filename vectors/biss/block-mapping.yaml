# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS modes 2 and 3: from control word to 3DES block."
cases:
  - id: biss/block-mapping/bit-63
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(63) put anywhere but bit 1 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "8000000000000000"
        encrypted: "442183C3E88D677F"
  - id: biss/block-mapping/bit-62
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(62) put anywhere but bit 2 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "4000000000000000"
        encrypted: "0474BEBC003F83CF"
  - id: biss/block-mapping/bit-61
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(61) put anywhere but bit 3 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "2000000000000000"
        encrypted: "6A5272AF338527C8"
  - id: biss/block-mapping/bit-60
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(60) put anywhere but bit 4 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "1000000000000000"
        encrypted: "DE1ABF7CD13E1018"
  - id: biss/block-mapping/bit-59
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(59) put anywhere but bit 5 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0800000000000000"
        encrypted: "4D8F5FCD490A99A7"
  - id: biss/block-mapping/bit-58
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(58) put anywhere but bit 6 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0400000000000000"
        encrypted: "D5EB658B40539CD2"
  - id: biss/block-mapping/bit-57
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(57) put anywhere but bit 7 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0200000000000000"
        encrypted: "590A6635F58FB801"
  - id: biss/block-mapping/bit-56
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(56) put anywhere but bit 8 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0100000000000000"
        encrypted: "20EE8F1D2507839C"
  - id: biss/block-mapping/bit-55
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(55) put anywhere but bit 9 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0080000000000000"
        encrypted: "CAE2DE24F27A8A22"
  - id: biss/block-mapping/bit-54
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(54) put anywhere but bit 10 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0040000000000000"
        encrypted: "64ADBF758700D519"
  - id: biss/block-mapping/bit-53
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(53) put anywhere but bit 11 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0020000000000000"
        encrypted: "E8BFDADAD99F531D"
  - id: biss/block-mapping/bit-52
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(52) put anywhere but bit 12 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0010000000000000"
        encrypted: "F876C675DBA39757"
  - id: biss/block-mapping/bit-51
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(51) put anywhere but bit 13 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0008000000000000"
        encrypted: "90974986AE823857"
  - id: biss/block-mapping/bit-50
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(50) put anywhere but bit 14 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0004000000000000"
        encrypted: "CB24D4DFD8B829B8"
  - id: biss/block-mapping/bit-49
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(49) put anywhere but bit 15 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0002000000000000"
        encrypted: "7AEFB580383D92A0"
  - id: biss/block-mapping/bit-48
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(48) put anywhere but bit 16 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0001000000000000"
        encrypted: "FC778590DD5B8FB2"
  - id: biss/block-mapping/bit-47
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(47) put anywhere but bit 17 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000800000000000"
        encrypted: "F51CDE801F804FED"
  - id: biss/block-mapping/bit-46
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(46) put anywhere but bit 18 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000400000000000"
        encrypted: "918A5426A2E00B22"
  - id: biss/block-mapping/bit-45
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(45) put anywhere but bit 19 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000200000000000"
        encrypted: "48BDD5E9EBF77D7C"
  - id: biss/block-mapping/bit-44
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(44) put anywhere but bit 20 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000100000000000"
        encrypted: "C110765C1FBD6841"
  - id: biss/block-mapping/bit-43
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(43) put anywhere but bit 21 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000080000000000"
        encrypted: "71234780E3BF6C60"
  - id: biss/block-mapping/bit-42
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(42) put anywhere but bit 22 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000040000000000"
        encrypted: "1DE310F672FA0FDF"
  - id: biss/block-mapping/bit-41
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(41) put anywhere but bit 23 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000020000000000"
        encrypted: "676443AC034DF864"
  - id: biss/block-mapping/bit-40
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(40) put anywhere but bit 24 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000010000000000"
        encrypted: "F24426085322DE0E"
  - id: biss/block-mapping/bit-39
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(39) put anywhere but bit 25 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000008000000000"
        encrypted: "DE38B4443723B811"
  - id: biss/block-mapping/bit-38
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(38) put anywhere but bit 26 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000004000000000"
        encrypted: "391D44C0748E195E"
  - id: biss/block-mapping/bit-37
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(37) put anywhere but bit 27 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000002000000000"
        encrypted: "0AD3FEBD7963A717"
  - id: biss/block-mapping/bit-36
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(36) put anywhere but bit 28 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000001000000000"
        encrypted: "F8342B89BE01227B"
  - id: biss/block-mapping/bit-35
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(35) put anywhere but bit 29 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000800000000"
        encrypted: "CEEC1ACB0D0820C9"
  - id: biss/block-mapping/bit-34
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(34) put anywhere but bit 30 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000400000000"
        encrypted: "DEBE8CE8E71BFDAA"
  - id: biss/block-mapping/bit-33
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(33) put anywhere but bit 31 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000200000000"
        encrypted: "F4E2A6C758DDE856"
  - id: biss/block-mapping/bit-32
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(32) put anywhere but bit 32 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000100000000"
        encrypted: "DF6988F7F4539F93"
  - id: biss/block-mapping/bit-31
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(31) put anywhere but bit 33 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000080000000"
        encrypted: "7E118C96DC605CBD"
  - id: biss/block-mapping/bit-30
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(30) put anywhere but bit 34 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000040000000"
        encrypted: "4B0A65E12E738B69"
  - id: biss/block-mapping/bit-29
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(29) put anywhere but bit 35 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000020000000"
        encrypted: "F8DA68CED42E03FB"
  - id: biss/block-mapping/bit-28
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(28) put anywhere but bit 36 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000010000000"
        encrypted: "145352B0C064BF31"
  - id: biss/block-mapping/bit-27
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(27) put anywhere but bit 37 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000008000000"
        encrypted: "0697E77464A51E36"
  - id: biss/block-mapping/bit-26
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(26) put anywhere but bit 38 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000004000000"
        encrypted: "45C2678947A5E1A3"
  - id: biss/block-mapping/bit-25
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(25) put anywhere but bit 39 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000002000000"
        encrypted: "EBAEE4468D7607D6"
  - id: biss/block-mapping/bit-24
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(24) put anywhere but bit 40 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000001000000"
        encrypted: "1725D22D9DF47F3E"
  - id: biss/block-mapping/bit-23
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(23) put anywhere but bit 41 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000800000"
        encrypted: "B1F079D2E6EC618F"
  - id: biss/block-mapping/bit-22
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(22) put anywhere but bit 42 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000400000"
        encrypted: "399548F0A1E999FD"
  - id: biss/block-mapping/bit-21
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(21) put anywhere but bit 43 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000200000"
        encrypted: "9B215462619EAF2A"
  - id: biss/block-mapping/bit-20
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(20) put anywhere but bit 44 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000100000"
        encrypted: "3C0B6374A6656435"
  - id: biss/block-mapping/bit-19
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(19) put anywhere but bit 45 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000080000"
        encrypted: "C1BEC6DDA2D6C8D1"
  - id: biss/block-mapping/bit-18
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(18) put anywhere but bit 46 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000040000"
        encrypted: "CC98BB653A3D1CE1"
  - id: biss/block-mapping/bit-17
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(17) put anywhere but bit 47 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000020000"
        encrypted: "6AE05AA59B763A89"
  - id: biss/block-mapping/bit-16
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(16) put anywhere but bit 48 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000010000"
        encrypted: "10CEEB2A4428DEF3"
  - id: biss/block-mapping/bit-15
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(15) put anywhere but bit 49 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000008000"
        encrypted: "EAF591964111E7EE"
  - id: biss/block-mapping/bit-14
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(14) put anywhere but bit 50 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000004000"
        encrypted: "DCFCBD7F9A173B29"
  - id: biss/block-mapping/bit-13
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(13) put anywhere but bit 51 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000002000"
        encrypted: "829C0A2B71BF3954"
  - id: biss/block-mapping/bit-12
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(12) put anywhere but bit 52 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000001000"
        encrypted: "9CE64CD4E37F8BD7"
  - id: biss/block-mapping/bit-11
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(11) put anywhere but bit 53 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000800"
        encrypted: "700CA643C0DADBFF"
  - id: biss/block-mapping/bit-10
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(10) put anywhere but bit 54 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000400"
        encrypted: "0539D4060585CAF4"
  - id: biss/block-mapping/bit-09
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(9) put anywhere but bit 55 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000200"
        encrypted: "11CFACB5B652910B"
  - id: biss/block-mapping/bit-08
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(8) put anywhere but bit 56 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000100"
        encrypted: "D07E53ECCEE6AC16"
  - id: biss/block-mapping/bit-07
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(7) put anywhere but bit 57 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000080"
        encrypted: "6966F09CFF0F5EC3"
  - id: biss/block-mapping/bit-06
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(6) put anywhere but bit 58 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000040"
        encrypted: "F1810C4846CB853D"
  - id: biss/block-mapping/bit-05
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(5) put anywhere but bit 59 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000020"
        encrypted: "EEF2D6B17919D87A"
  - id: biss/block-mapping/bit-04
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(4) put anywhere but bit 60 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000010"
        encrypted: "0082467213438D3D"
  - id: biss/block-mapping/bit-03
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(3) put anywhere but bit 61 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000008"
        encrypted: "E0D0EA514C01C253"
  - id: biss/block-mapping/bit-02
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(2) put anywhere but bit 62 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000004"
        encrypted: "BA92FDDB13C51E8A"
  - id: biss/block-mapping/bit-01
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(1) put anywhere but bit 63 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000002"
        encrypted: "557EB96E093B92BB"
  - id: biss/block-mapping/bit-00
    requirements: [biss/2.4.2/block-mapping]
    catches: "CW(0) put anywhere but bit 64 of the 3DES block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "0000000000000001"
        encrypted: "26CA9FE11099477F"
