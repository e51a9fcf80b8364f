# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS modes 2 and 3: from session key to 3DES keys."
cases:
  - id: biss/key-mapping/zero-escrow
    requirements: [biss/2.4.2/session-key]
    catches: "The weak keys of the default escrow refused, or 7-byte keys padded instead of spread."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "11223344556677"
        des_keys: ["0000000000000000", "0000000000000000", "10908C6844AA98EE"]
        control_word: "A13DBC9A42908F61"
        encrypted: "37B52CD5082506DD"
  - id: biss/key-mapping/other-escrow
    requirements: [biss/2.4.2/session-key, biss/2.4.2/escrow-option]
    catches: "Escrow and word swapped, keys A, B and C reordered, or EEE for EDE."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0102030405060708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["008080604028180E", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "A13DBC9A42908F61"
        encrypted: "3E898F3977CD1CDE"
  - id: biss/key-mapping/zeros
    requirements: [biss/2.4.2/session-key]
    catches: "A session key of zeros refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "4225E5817C9418E1"
  - id: biss/key-mapping/ones
    requirements: [biss/2.4.2/session-key, biss/2.4.2/escrow-option]
    catches: "Bits shifted in with their sign."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "FFFFFFFFFFFFFFFFFFFFFFFFFFFF"
        session_word: "FFFFFFFFFFFFFF"
        des_keys: ["FEFEFEFEFEFEFEFE", "FEFEFEFEFEFEFEFE", "FEFEFEFEFEFEFEFE"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B1BE5EDCC69C07D3"
  - id: biss/key-mapping/a-equals-c
    requirements: [biss/2.4.2/session-key, biss/2.4.2/escrow-option]
    catches: "Equal keys A and C refused as two-key 3DES."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "1122334455667708090A0B0C0D0E"
        session_word: "11223344556677"
        des_keys: ["10908C6844AA98EE", "08044240B060341C", "10908C6844AA98EE"]
        control_word: "A13DBC9A42908F61"
        encrypted: "88EBEB3947D2F902"
  - id: biss/key-mapping/bit-167
    requirements: [biss/2.4.2/session-key]
    catches: "SK(167) lost, or put anywhere but A(1)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "8000000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["8000000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "2C1AA5A923677739"
  - id: biss/key-mapping/bit-166
    requirements: [biss/2.4.2/session-key]
    catches: "SK(166) lost, or put anywhere but A(2)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "4000000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["4000000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "2ECF580E50C4AE1B"
  - id: biss/key-mapping/bit-165
    requirements: [biss/2.4.2/session-key]
    catches: "SK(165) lost, or put anywhere but A(3)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "2000000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["2000000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "90E2DA5DC2A79A2A"
  - id: biss/key-mapping/bit-164
    requirements: [biss/2.4.2/session-key]
    catches: "SK(164) lost, or put anywhere but A(4)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "1000000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["1000000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "784B781AF72B8E0C"
  - id: biss/key-mapping/bit-163
    requirements: [biss/2.4.2/session-key]
    catches: "SK(163) lost, or put anywhere but A(5)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0800000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0800000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "77840D74813FE5DD"
  - id: biss/key-mapping/bit-162
    requirements: [biss/2.4.2/session-key]
    catches: "SK(162) lost, or put anywhere but A(6)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0400000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0400000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E576A009FEC834AD"
  - id: biss/key-mapping/bit-161
    requirements: [biss/2.4.2/session-key]
    catches: "SK(161) lost, or put anywhere but A(7)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0200000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0200000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "16E87090E6C0E559"
  - id: biss/key-mapping/bit-160
    requirements: [biss/2.4.2/session-key]
    catches: "SK(160) lost, or put anywhere but A(8)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0100000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0080000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E08036B8E0D62A07"
  - id: biss/key-mapping/bit-159
    requirements: [biss/2.4.2/session-key]
    catches: "SK(159) lost, or put anywhere but A(9)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0080000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0040000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "AE0717DD6D18A840"
  - id: biss/key-mapping/bit-158
    requirements: [biss/2.4.2/session-key]
    catches: "SK(158) lost, or put anywhere but A(10)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0040000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0020000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "CC177F459643D87B"
  - id: biss/key-mapping/bit-157
    requirements: [biss/2.4.2/session-key]
    catches: "SK(157) lost, or put anywhere but A(11)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0020000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0010000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F3382084727A7AB2"
  - id: biss/key-mapping/bit-156
    requirements: [biss/2.4.2/session-key]
    catches: "SK(156) lost, or put anywhere but A(12)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0010000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0008000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EB07BE0D782AC4D0"
  - id: biss/key-mapping/bit-155
    requirements: [biss/2.4.2/session-key]
    catches: "SK(155) lost, or put anywhere but A(13)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0008000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0004000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "993561E2DF87C8D7"
  - id: biss/key-mapping/bit-154
    requirements: [biss/2.4.2/session-key]
    catches: "SK(154) lost, or put anywhere but A(14)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0004000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0002000000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "04197A83414223D8"
  - id: biss/key-mapping/bit-153
    requirements: [biss/2.4.2/session-key]
    catches: "SK(153) lost, or put anywhere but A(15)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0002000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000800000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B648DA52DE3E6905"
  - id: biss/key-mapping/bit-152
    requirements: [biss/2.4.2/session-key]
    catches: "SK(152) lost, or put anywhere but A(16)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0001000000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000400000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "14D9999A2EC59DEF"
  - id: biss/key-mapping/bit-151
    requirements: [biss/2.4.2/session-key]
    catches: "SK(151) lost, or put anywhere but A(17)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000800000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000200000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E42F118464EC10EC"
  - id: biss/key-mapping/bit-150
    requirements: [biss/2.4.2/session-key]
    catches: "SK(150) lost, or put anywhere but A(18)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000400000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000100000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "5E7DD58641FA6E5C"
  - id: biss/key-mapping/bit-149
    requirements: [biss/2.4.2/session-key]
    catches: "SK(149) lost, or put anywhere but A(19)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000200000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000080000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "01F3932ACCA3684F"
  - id: biss/key-mapping/bit-148
    requirements: [biss/2.4.2/session-key]
    catches: "SK(148) lost, or put anywhere but A(20)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000100000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000040000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6535155CBC7C3FBB"
  - id: biss/key-mapping/bit-147
    requirements: [biss/2.4.2/session-key]
    catches: "SK(147) lost, or put anywhere but A(21)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000080000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000020000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F1AAA210AEF1458B"
  - id: biss/key-mapping/bit-146
    requirements: [biss/2.4.2/session-key]
    catches: "SK(146) lost, or put anywhere but A(22)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000040000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000008000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EE0F564D965AD652"
  - id: biss/key-mapping/bit-145
    requirements: [biss/2.4.2/session-key]
    catches: "SK(145) lost, or put anywhere but A(23)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000020000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000004000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "9CAEB22241D0C1D8"
  - id: biss/key-mapping/bit-144
    requirements: [biss/2.4.2/session-key]
    catches: "SK(144) lost, or put anywhere but A(24)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000010000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000002000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "7BCAF06CDE4AEE1F"
  - id: biss/key-mapping/bit-143
    requirements: [biss/2.4.2/session-key]
    catches: "SK(143) lost, or put anywhere but A(25)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000008000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000001000000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F76BFBE2B2540813"
  - id: biss/key-mapping/bit-142
    requirements: [biss/2.4.2/session-key]
    catches: "SK(142) lost, or put anywhere but A(26)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000004000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000800000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "93A83D904A1BDD08"
  - id: biss/key-mapping/bit-141
    requirements: [biss/2.4.2/session-key]
    catches: "SK(141) lost, or put anywhere but A(27)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000002000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000400000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "1F6A2B2237E59CA6"
  - id: biss/key-mapping/bit-140
    requirements: [biss/2.4.2/session-key]
    catches: "SK(140) lost, or put anywhere but A(28)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000001000000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000200000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A27FB95A7239A860"
  - id: biss/key-mapping/bit-139
    requirements: [biss/2.4.2/session-key]
    catches: "SK(139) lost, or put anywhere but A(29)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000800000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000080000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "2E8D40FFEE30B136"
  - id: biss/key-mapping/bit-138
    requirements: [biss/2.4.2/session-key]
    catches: "SK(138) lost, or put anywhere but A(30)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000400000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000040000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EEE8FAAE4A55A6F9"
  - id: biss/key-mapping/bit-137
    requirements: [biss/2.4.2/session-key]
    catches: "SK(137) lost, or put anywhere but A(31)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000200000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000020000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "FAC2ED7989C30E1F"
  - id: biss/key-mapping/bit-136
    requirements: [biss/2.4.2/session-key]
    catches: "SK(136) lost, or put anywhere but A(32)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000100000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000010000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B4C6EFF7C62E3024"
  - id: biss/key-mapping/bit-135
    requirements: [biss/2.4.2/session-key]
    catches: "SK(135) lost, or put anywhere but A(33)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000080000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000008000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "30BE3CC20BE0C40F"
  - id: biss/key-mapping/bit-134
    requirements: [biss/2.4.2/session-key]
    catches: "SK(134) lost, or put anywhere but A(34)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000040000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000004000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "C37D7B2DCAD2E195"
  - id: biss/key-mapping/bit-133
    requirements: [biss/2.4.2/session-key]
    catches: "SK(133) lost, or put anywhere but A(35)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000020000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000002000000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "01BE2E9FD4E9AEF1"
  - id: biss/key-mapping/bit-132
    requirements: [biss/2.4.2/session-key]
    catches: "SK(132) lost, or put anywhere but A(36)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000010000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000800000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "58B79EC72B76E284"
  - id: biss/key-mapping/bit-131
    requirements: [biss/2.4.2/session-key]
    catches: "SK(131) lost, or put anywhere but A(37)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000008000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000400000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "890415A74DC94DD4"
  - id: biss/key-mapping/bit-130
    requirements: [biss/2.4.2/session-key]
    catches: "SK(130) lost, or put anywhere but A(38)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000004000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000200000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E12BB4D421EDCF5B"
  - id: biss/key-mapping/bit-129
    requirements: [biss/2.4.2/session-key]
    catches: "SK(129) lost, or put anywhere but A(39)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000002000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000100000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "814E9D5AFC76044D"
  - id: biss/key-mapping/bit-128
    requirements: [biss/2.4.2/session-key]
    catches: "SK(128) lost, or put anywhere but A(40)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000001000000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000080000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A92E25409D1FE01E"
  - id: biss/key-mapping/bit-127
    requirements: [biss/2.4.2/session-key]
    catches: "SK(127) lost, or put anywhere but A(41)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000800000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000040000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "8F0F531E60124FBB"
  - id: biss/key-mapping/bit-126
    requirements: [biss/2.4.2/session-key]
    catches: "SK(126) lost, or put anywhere but A(42)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000400000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000020000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "D52441B015B0297C"
  - id: biss/key-mapping/bit-125
    requirements: [biss/2.4.2/session-key]
    catches: "SK(125) lost, or put anywhere but A(43)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000200000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000008000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "25EAB397C7A69EB0"
  - id: biss/key-mapping/bit-124
    requirements: [biss/2.4.2/session-key]
    catches: "SK(124) lost, or put anywhere but A(44)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000100000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000004000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "7298FFCA15CFEE79"
  - id: biss/key-mapping/bit-123
    requirements: [biss/2.4.2/session-key]
    catches: "SK(123) lost, or put anywhere but A(45)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000080000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000002000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "1FA53ADB7D35BD5C"
  - id: biss/key-mapping/bit-122
    requirements: [biss/2.4.2/session-key]
    catches: "SK(122) lost, or put anywhere but A(46)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000040000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000001000", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B05C9A4B5E0992E1"
  - id: biss/key-mapping/bit-121
    requirements: [biss/2.4.2/session-key]
    catches: "SK(121) lost, or put anywhere but A(47)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000020000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000800", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "9C16C39D9F3D7ADF"
  - id: biss/key-mapping/bit-120
    requirements: [biss/2.4.2/session-key]
    catches: "SK(120) lost, or put anywhere but A(48)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000010000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000400", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A2EC111FF1AD7CCA"
  - id: biss/key-mapping/bit-119
    requirements: [biss/2.4.2/session-key]
    catches: "SK(119) lost, or put anywhere but A(49)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000008000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000200", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E37F1761354D96F9"
  - id: biss/key-mapping/bit-118
    requirements: [biss/2.4.2/session-key]
    catches: "SK(118) lost, or put anywhere but A(50)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000004000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000080", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "47E3E1320C3A9BA8"
  - id: biss/key-mapping/bit-117
    requirements: [biss/2.4.2/session-key]
    catches: "SK(117) lost, or put anywhere but A(51)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000002000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000040", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "0B6B115D2F164EC5"
  - id: biss/key-mapping/bit-116
    requirements: [biss/2.4.2/session-key]
    catches: "SK(116) lost, or put anywhere but A(52)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000001000000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000020", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "230B1F12D926370C"
  - id: biss/key-mapping/bit-115
    requirements: [biss/2.4.2/session-key]
    catches: "SK(115) lost, or put anywhere but A(53)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000800000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000010", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "CBA369DCB63C9878"
  - id: biss/key-mapping/bit-114
    requirements: [biss/2.4.2/session-key]
    catches: "SK(114) lost, or put anywhere but A(54)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000400000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000008", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "FCC6AD82735392B0"
  - id: biss/key-mapping/bit-113
    requirements: [biss/2.4.2/session-key]
    catches: "SK(113) lost, or put anywhere but A(55)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000200000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000004", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "18E8672E98EAEE9B"
  - id: biss/key-mapping/bit-112
    requirements: [biss/2.4.2/session-key]
    catches: "SK(112) lost, or put anywhere but A(56)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000100000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000002", "0000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F910585CC6077748"
  - id: biss/key-mapping/bit-111
    requirements: [biss/2.4.2/session-key]
    catches: "SK(111) lost, or put anywhere but B(1)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000080000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "8000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "237FC2CF656AD695"
  - id: biss/key-mapping/bit-110
    requirements: [biss/2.4.2/session-key]
    catches: "SK(110) lost, or put anywhere but B(2)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000040000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "4000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6A3EF0D7D2B8CBA2"
  - id: biss/key-mapping/bit-109
    requirements: [biss/2.4.2/session-key]
    catches: "SK(109) lost, or put anywhere but B(3)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000020000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "2000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "7A40B9150F11F6B1"
  - id: biss/key-mapping/bit-108
    requirements: [biss/2.4.2/session-key]
    catches: "SK(108) lost, or put anywhere but B(4)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000010000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "1000000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6FA2D096B9FB81FC"
  - id: biss/key-mapping/bit-107
    requirements: [biss/2.4.2/session-key]
    catches: "SK(107) lost, or put anywhere but B(5)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000008000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0800000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "53E61757B5AC0E26"
  - id: biss/key-mapping/bit-106
    requirements: [biss/2.4.2/session-key]
    catches: "SK(106) lost, or put anywhere but B(6)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000004000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0400000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E95C80F79261AB4D"
  - id: biss/key-mapping/bit-105
    requirements: [biss/2.4.2/session-key]
    catches: "SK(105) lost, or put anywhere but B(7)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000002000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0200000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "D2C8EE0F0F99DE87"
  - id: biss/key-mapping/bit-104
    requirements: [biss/2.4.2/session-key]
    catches: "SK(104) lost, or put anywhere but B(8)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000001000000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0080000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "0583C872A8C75D75"
  - id: biss/key-mapping/bit-103
    requirements: [biss/2.4.2/session-key]
    catches: "SK(103) lost, or put anywhere but B(9)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000800000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0040000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E6BA013DFB1B54E7"
  - id: biss/key-mapping/bit-102
    requirements: [biss/2.4.2/session-key]
    catches: "SK(102) lost, or put anywhere but B(10)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000400000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0020000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "8DCFBD84DC33B8B9"
  - id: biss/key-mapping/bit-101
    requirements: [biss/2.4.2/session-key]
    catches: "SK(101) lost, or put anywhere but B(11)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000200000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0010000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "C7B6D49E8AE3C1A7"
  - id: biss/key-mapping/bit-100
    requirements: [biss/2.4.2/session-key]
    catches: "SK(100) lost, or put anywhere but B(12)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000100000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0008000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "587B94161B6AFC17"
  - id: biss/key-mapping/bit-099
    requirements: [biss/2.4.2/session-key]
    catches: "SK(99) lost, or put anywhere but B(13)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000080000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0004000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "49BB04F08DA017BB"
  - id: biss/key-mapping/bit-098
    requirements: [biss/2.4.2/session-key]
    catches: "SK(98) lost, or put anywhere but B(14)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000040000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0002000000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A6CA71CBB8035B3A"
  - id: biss/key-mapping/bit-097
    requirements: [biss/2.4.2/session-key]
    catches: "SK(97) lost, or put anywhere but B(15)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000020000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000800000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "37E9F092086289AC"
  - id: biss/key-mapping/bit-096
    requirements: [biss/2.4.2/session-key]
    catches: "SK(96) lost, or put anywhere but B(16)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000010000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000400000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "C8E783DA5536844E"
  - id: biss/key-mapping/bit-095
    requirements: [biss/2.4.2/session-key]
    catches: "SK(95) lost, or put anywhere but B(17)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000008000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000200000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "91C45EC74DF410DA"
  - id: biss/key-mapping/bit-094
    requirements: [biss/2.4.2/session-key]
    catches: "SK(94) lost, or put anywhere but B(18)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000004000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000100000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "47040849837FD593"
  - id: biss/key-mapping/bit-093
    requirements: [biss/2.4.2/session-key]
    catches: "SK(93) lost, or put anywhere but B(19)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000002000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000080000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "098A1C5CB0A08A06"
  - id: biss/key-mapping/bit-092
    requirements: [biss/2.4.2/session-key]
    catches: "SK(92) lost, or put anywhere but B(20)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000001000000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000040000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "D5E1B61CB375DDC4"
  - id: biss/key-mapping/bit-091
    requirements: [biss/2.4.2/session-key]
    catches: "SK(91) lost, or put anywhere but B(21)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000800000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000020000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "3C921A37B572D224"
  - id: biss/key-mapping/bit-090
    requirements: [biss/2.4.2/session-key]
    catches: "SK(90) lost, or put anywhere but B(22)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000400000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000008000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E851B1BBC7245AF4"
  - id: biss/key-mapping/bit-089
    requirements: [biss/2.4.2/session-key]
    catches: "SK(89) lost, or put anywhere but B(23)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000200000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000004000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "4BC884A1AAFE7A6C"
  - id: biss/key-mapping/bit-088
    requirements: [biss/2.4.2/session-key]
    catches: "SK(88) lost, or put anywhere but B(24)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000100000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000002000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "99AC56D7873BA2E8"
  - id: biss/key-mapping/bit-087
    requirements: [biss/2.4.2/session-key]
    catches: "SK(87) lost, or put anywhere but B(25)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000080000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000001000000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B6C7FA75CF037118"
  - id: biss/key-mapping/bit-086
    requirements: [biss/2.4.2/session-key]
    catches: "SK(86) lost, or put anywhere but B(26)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000040000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000800000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "9575D2A8AF6CF541"
  - id: biss/key-mapping/bit-085
    requirements: [biss/2.4.2/session-key]
    catches: "SK(85) lost, or put anywhere but B(27)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000020000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000400000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "AB6674F58755A766"
  - id: biss/key-mapping/bit-084
    requirements: [biss/2.4.2/session-key]
    catches: "SK(84) lost, or put anywhere but B(28)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000010000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000200000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "780925D20D0304A1"
  - id: biss/key-mapping/bit-083
    requirements: [biss/2.4.2/session-key]
    catches: "SK(83) lost, or put anywhere but B(29)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000008000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000080000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6C65A0FEB24D4834"
  - id: biss/key-mapping/bit-082
    requirements: [biss/2.4.2/session-key]
    catches: "SK(82) lost, or put anywhere but B(30)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000004000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000040000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "D1BEE0EDBE462B2C"
  - id: biss/key-mapping/bit-081
    requirements: [biss/2.4.2/session-key]
    catches: "SK(81) lost, or put anywhere but B(31)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000002000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000020000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "40C84D6A9EEA59D0"
  - id: biss/key-mapping/bit-080
    requirements: [biss/2.4.2/session-key]
    catches: "SK(80) lost, or put anywhere but B(32)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000001000000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000010000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "44F02AC35D879B63"
  - id: biss/key-mapping/bit-079
    requirements: [biss/2.4.2/session-key]
    catches: "SK(79) lost, or put anywhere but B(33)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000800000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000008000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "D973DF141D3CEFD7"
  - id: biss/key-mapping/bit-078
    requirements: [biss/2.4.2/session-key]
    catches: "SK(78) lost, or put anywhere but B(34)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000400000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000004000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "10801876059DFBAA"
  - id: biss/key-mapping/bit-077
    requirements: [biss/2.4.2/session-key]
    catches: "SK(77) lost, or put anywhere but B(35)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000200000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000002000000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "3D001883A5613A84"
  - id: biss/key-mapping/bit-076
    requirements: [biss/2.4.2/session-key]
    catches: "SK(76) lost, or put anywhere but B(36)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000100000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000800000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "ABE0A4DCFD1D0D00"
  - id: biss/key-mapping/bit-075
    requirements: [biss/2.4.2/session-key]
    catches: "SK(75) lost, or put anywhere but B(37)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000080000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000400000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "4720172B27D73C78"
  - id: biss/key-mapping/bit-074
    requirements: [biss/2.4.2/session-key]
    catches: "SK(74) lost, or put anywhere but B(38)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000040000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000200000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "ACEB4AF1C6B3D3F0"
  - id: biss/key-mapping/bit-073
    requirements: [biss/2.4.2/session-key]
    catches: "SK(73) lost, or put anywhere but B(39)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000020000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000100000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "97CD67E292112DDA"
  - id: biss/key-mapping/bit-072
    requirements: [biss/2.4.2/session-key]
    catches: "SK(72) lost, or put anywhere but B(40)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000010000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000080000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "4D2D386096565802"
  - id: biss/key-mapping/bit-071
    requirements: [biss/2.4.2/session-key]
    catches: "SK(71) lost, or put anywhere but B(41)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000008000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000040000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "25B9E67E0E5EBA02"
  - id: biss/key-mapping/bit-070
    requirements: [biss/2.4.2/session-key]
    catches: "SK(70) lost, or put anywhere but B(42)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000004000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000020000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "5C1327AB6ECC30E5"
  - id: biss/key-mapping/bit-069
    requirements: [biss/2.4.2/session-key]
    catches: "SK(69) lost, or put anywhere but B(43)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000002000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000008000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "0AA3891DED3FF945"
  - id: biss/key-mapping/bit-068
    requirements: [biss/2.4.2/session-key]
    catches: "SK(68) lost, or put anywhere but B(44)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000001000"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000004000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "20DDB07FF3FFE572"
  - id: biss/key-mapping/bit-067
    requirements: [biss/2.4.2/session-key]
    catches: "SK(67) lost, or put anywhere but B(45)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000800"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000002000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "20E6F2DBA2732E3A"
  - id: biss/key-mapping/bit-066
    requirements: [biss/2.4.2/session-key]
    catches: "SK(66) lost, or put anywhere but B(46)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000400"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000001000", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A07FA848301C6782"
  - id: biss/key-mapping/bit-065
    requirements: [biss/2.4.2/session-key]
    catches: "SK(65) lost, or put anywhere but B(47)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000200"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000800", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E488616B5DA4ECCE"
  - id: biss/key-mapping/bit-064
    requirements: [biss/2.4.2/session-key]
    catches: "SK(64) lost, or put anywhere but B(48)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000100"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000400", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "8A1793E1DFEE5798"
  - id: biss/key-mapping/bit-063
    requirements: [biss/2.4.2/session-key]
    catches: "SK(63) lost, or put anywhere but B(49)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000080"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000200", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6B27B7179C3E9CA8"
  - id: biss/key-mapping/bit-062
    requirements: [biss/2.4.2/session-key]
    catches: "SK(62) lost, or put anywhere but B(50)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000040"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000080", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "85E85906D39A3FFE"
  - id: biss/key-mapping/bit-061
    requirements: [biss/2.4.2/session-key]
    catches: "SK(61) lost, or put anywhere but B(51)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000020"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000040", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "9D456B88DA18DD19"
  - id: biss/key-mapping/bit-060
    requirements: [biss/2.4.2/session-key]
    catches: "SK(60) lost, or put anywhere but B(52)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000010"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000020", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EC12C6E0D8F5E45F"
  - id: biss/key-mapping/bit-059
    requirements: [biss/2.4.2/session-key]
    catches: "SK(59) lost, or put anywhere but B(53)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000008"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000010", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "61622DAD93D67D8B"
  - id: biss/key-mapping/bit-058
    requirements: [biss/2.4.2/session-key]
    catches: "SK(58) lost, or put anywhere but B(54)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000004"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000008", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "C0B8A1A8DDC20397"
  - id: biss/key-mapping/bit-057
    requirements: [biss/2.4.2/session-key]
    catches: "SK(57) lost, or put anywhere but B(55)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000002"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000004", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "76A9B4C9F9450096"
  - id: biss/key-mapping/bit-056
    requirements: [biss/2.4.2/session-key]
    catches: "SK(56) lost, or put anywhere but B(56)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000001"
        session_word: "00000000000000"
        des_keys: ["0000000000000000", "0000000000000002", "0000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6A13EE9D893AFE17"
  - id: biss/key-mapping/bit-055
    requirements: [biss/2.4.2/session-key]
    catches: "SK(55) lost, or put anywhere but C(1)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "80000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "8000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "2C1AA5A923677739"
  - id: biss/key-mapping/bit-054
    requirements: [biss/2.4.2/session-key]
    catches: "SK(54) lost, or put anywhere but C(2)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "40000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "4000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "2ECF580E50C4AE1B"
  - id: biss/key-mapping/bit-053
    requirements: [biss/2.4.2/session-key]
    catches: "SK(53) lost, or put anywhere but C(3)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "20000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "2000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "90E2DA5DC2A79A2A"
  - id: biss/key-mapping/bit-052
    requirements: [biss/2.4.2/session-key]
    catches: "SK(52) lost, or put anywhere but C(4)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "10000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "1000000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "784B781AF72B8E0C"
  - id: biss/key-mapping/bit-051
    requirements: [biss/2.4.2/session-key]
    catches: "SK(51) lost, or put anywhere but C(5)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "08000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0800000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "77840D74813FE5DD"
  - id: biss/key-mapping/bit-050
    requirements: [biss/2.4.2/session-key]
    catches: "SK(50) lost, or put anywhere but C(6)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "04000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0400000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E576A009FEC834AD"
  - id: biss/key-mapping/bit-049
    requirements: [biss/2.4.2/session-key]
    catches: "SK(49) lost, or put anywhere but C(7)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "02000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0200000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "16E87090E6C0E559"
  - id: biss/key-mapping/bit-048
    requirements: [biss/2.4.2/session-key]
    catches: "SK(48) lost, or put anywhere but C(8)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "01000000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0080000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E08036B8E0D62A07"
  - id: biss/key-mapping/bit-047
    requirements: [biss/2.4.2/session-key]
    catches: "SK(47) lost, or put anywhere but C(9)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00800000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0040000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "AE0717DD6D18A840"
  - id: biss/key-mapping/bit-046
    requirements: [biss/2.4.2/session-key]
    catches: "SK(46) lost, or put anywhere but C(10)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00400000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0020000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "CC177F459643D87B"
  - id: biss/key-mapping/bit-045
    requirements: [biss/2.4.2/session-key]
    catches: "SK(45) lost, or put anywhere but C(11)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00200000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0010000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F3382084727A7AB2"
  - id: biss/key-mapping/bit-044
    requirements: [biss/2.4.2/session-key]
    catches: "SK(44) lost, or put anywhere but C(12)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00100000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0008000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EB07BE0D782AC4D0"
  - id: biss/key-mapping/bit-043
    requirements: [biss/2.4.2/session-key]
    catches: "SK(43) lost, or put anywhere but C(13)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00080000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0004000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "993561E2DF87C8D7"
  - id: biss/key-mapping/bit-042
    requirements: [biss/2.4.2/session-key]
    catches: "SK(42) lost, or put anywhere but C(14)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00040000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0002000000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "04197A83414223D8"
  - id: biss/key-mapping/bit-041
    requirements: [biss/2.4.2/session-key]
    catches: "SK(41) lost, or put anywhere but C(15)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00020000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000800000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B648DA52DE3E6905"
  - id: biss/key-mapping/bit-040
    requirements: [biss/2.4.2/session-key]
    catches: "SK(40) lost, or put anywhere but C(16)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00010000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000400000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "14D9999A2EC59DEF"
  - id: biss/key-mapping/bit-039
    requirements: [biss/2.4.2/session-key]
    catches: "SK(39) lost, or put anywhere but C(17)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00008000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000200000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E42F118464EC10EC"
  - id: biss/key-mapping/bit-038
    requirements: [biss/2.4.2/session-key]
    catches: "SK(38) lost, or put anywhere but C(18)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00004000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000100000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "5E7DD58641FA6E5C"
  - id: biss/key-mapping/bit-037
    requirements: [biss/2.4.2/session-key]
    catches: "SK(37) lost, or put anywhere but C(19)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00002000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000080000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "01F3932ACCA3684F"
  - id: biss/key-mapping/bit-036
    requirements: [biss/2.4.2/session-key]
    catches: "SK(36) lost, or put anywhere but C(20)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00001000000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000040000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "6535155CBC7C3FBB"
  - id: biss/key-mapping/bit-035
    requirements: [biss/2.4.2/session-key]
    catches: "SK(35) lost, or put anywhere but C(21)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000800000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000020000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F1AAA210AEF1458B"
  - id: biss/key-mapping/bit-034
    requirements: [biss/2.4.2/session-key]
    catches: "SK(34) lost, or put anywhere but C(22)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000400000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000008000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EE0F564D965AD652"
  - id: biss/key-mapping/bit-033
    requirements: [biss/2.4.2/session-key]
    catches: "SK(33) lost, or put anywhere but C(23)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000200000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000004000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "9CAEB22241D0C1D8"
  - id: biss/key-mapping/bit-032
    requirements: [biss/2.4.2/session-key]
    catches: "SK(32) lost, or put anywhere but C(24)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000100000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000002000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "7BCAF06CDE4AEE1F"
  - id: biss/key-mapping/bit-031
    requirements: [biss/2.4.2/session-key]
    catches: "SK(31) lost, or put anywhere but C(25)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000080000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000001000000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F76BFBE2B2540813"
  - id: biss/key-mapping/bit-030
    requirements: [biss/2.4.2/session-key]
    catches: "SK(30) lost, or put anywhere but C(26)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000040000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000800000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "93A83D904A1BDD08"
  - id: biss/key-mapping/bit-029
    requirements: [biss/2.4.2/session-key]
    catches: "SK(29) lost, or put anywhere but C(27)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000020000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000400000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "1F6A2B2237E59CA6"
  - id: biss/key-mapping/bit-028
    requirements: [biss/2.4.2/session-key]
    catches: "SK(28) lost, or put anywhere but C(28)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000010000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000200000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A27FB95A7239A860"
  - id: biss/key-mapping/bit-027
    requirements: [biss/2.4.2/session-key]
    catches: "SK(27) lost, or put anywhere but C(29)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000008000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000080000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "2E8D40FFEE30B136"
  - id: biss/key-mapping/bit-026
    requirements: [biss/2.4.2/session-key]
    catches: "SK(26) lost, or put anywhere but C(30)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000004000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000040000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "EEE8FAAE4A55A6F9"
  - id: biss/key-mapping/bit-025
    requirements: [biss/2.4.2/session-key]
    catches: "SK(25) lost, or put anywhere but C(31)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000002000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000020000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "FAC2ED7989C30E1F"
  - id: biss/key-mapping/bit-024
    requirements: [biss/2.4.2/session-key]
    catches: "SK(24) lost, or put anywhere but C(32)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000001000000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000010000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B4C6EFF7C62E3024"
  - id: biss/key-mapping/bit-023
    requirements: [biss/2.4.2/session-key]
    catches: "SK(23) lost, or put anywhere but C(33)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000800000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000008000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "30BE3CC20BE0C40F"
  - id: biss/key-mapping/bit-022
    requirements: [biss/2.4.2/session-key]
    catches: "SK(22) lost, or put anywhere but C(34)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000400000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000004000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "C37D7B2DCAD2E195"
  - id: biss/key-mapping/bit-021
    requirements: [biss/2.4.2/session-key]
    catches: "SK(21) lost, or put anywhere but C(35)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000200000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000002000000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "01BE2E9FD4E9AEF1"
  - id: biss/key-mapping/bit-020
    requirements: [biss/2.4.2/session-key]
    catches: "SK(20) lost, or put anywhere but C(36)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000100000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000800000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "58B79EC72B76E284"
  - id: biss/key-mapping/bit-019
    requirements: [biss/2.4.2/session-key]
    catches: "SK(19) lost, or put anywhere but C(37)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000080000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000400000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "890415A74DC94DD4"
  - id: biss/key-mapping/bit-018
    requirements: [biss/2.4.2/session-key]
    catches: "SK(18) lost, or put anywhere but C(38)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000040000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000200000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E12BB4D421EDCF5B"
  - id: biss/key-mapping/bit-017
    requirements: [biss/2.4.2/session-key]
    catches: "SK(17) lost, or put anywhere but C(39)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000020000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000100000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "814E9D5AFC76044D"
  - id: biss/key-mapping/bit-016
    requirements: [biss/2.4.2/session-key]
    catches: "SK(16) lost, or put anywhere but C(40)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000010000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000080000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A92E25409D1FE01E"
  - id: biss/key-mapping/bit-015
    requirements: [biss/2.4.2/session-key]
    catches: "SK(15) lost, or put anywhere but C(41)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000008000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000040000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "8F0F531E60124FBB"
  - id: biss/key-mapping/bit-014
    requirements: [biss/2.4.2/session-key]
    catches: "SK(14) lost, or put anywhere but C(42)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000004000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000020000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "D52441B015B0297C"
  - id: biss/key-mapping/bit-013
    requirements: [biss/2.4.2/session-key]
    catches: "SK(13) lost, or put anywhere but C(43)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000002000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000008000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "25EAB397C7A69EB0"
  - id: biss/key-mapping/bit-012
    requirements: [biss/2.4.2/session-key]
    catches: "SK(12) lost, or put anywhere but C(44)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000001000"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000004000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "7298FFCA15CFEE79"
  - id: biss/key-mapping/bit-011
    requirements: [biss/2.4.2/session-key]
    catches: "SK(11) lost, or put anywhere but C(45)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000800"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000002000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "1FA53ADB7D35BD5C"
  - id: biss/key-mapping/bit-010
    requirements: [biss/2.4.2/session-key]
    catches: "SK(10) lost, or put anywhere but C(46)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000400"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000001000"]
        control_word: "A13DBC9A42908F61"
        encrypted: "B05C9A4B5E0992E1"
  - id: biss/key-mapping/bit-009
    requirements: [biss/2.4.2/session-key]
    catches: "SK(9) lost, or put anywhere but C(47)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000200"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000800"]
        control_word: "A13DBC9A42908F61"
        encrypted: "9C16C39D9F3D7ADF"
  - id: biss/key-mapping/bit-008
    requirements: [biss/2.4.2/session-key]
    catches: "SK(8) lost, or put anywhere but C(48)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000100"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000400"]
        control_word: "A13DBC9A42908F61"
        encrypted: "A2EC111FF1AD7CCA"
  - id: biss/key-mapping/bit-007
    requirements: [biss/2.4.2/session-key]
    catches: "SK(7) lost, or put anywhere but C(49)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000080"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000200"]
        control_word: "A13DBC9A42908F61"
        encrypted: "E37F1761354D96F9"
  - id: biss/key-mapping/bit-006
    requirements: [biss/2.4.2/session-key]
    catches: "SK(6) lost, or put anywhere but C(50)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000040"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000080"]
        control_word: "A13DBC9A42908F61"
        encrypted: "47E3E1320C3A9BA8"
  - id: biss/key-mapping/bit-005
    requirements: [biss/2.4.2/session-key]
    catches: "SK(5) lost, or put anywhere but C(51)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000020"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000040"]
        control_word: "A13DBC9A42908F61"
        encrypted: "0B6B115D2F164EC5"
  - id: biss/key-mapping/bit-004
    requirements: [biss/2.4.2/session-key]
    catches: "SK(4) lost, or put anywhere but C(52)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000010"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000020"]
        control_word: "A13DBC9A42908F61"
        encrypted: "230B1F12D926370C"
  - id: biss/key-mapping/bit-003
    requirements: [biss/2.4.2/session-key]
    catches: "SK(3) lost, or put anywhere but C(53)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000008"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000010"]
        control_word: "A13DBC9A42908F61"
        encrypted: "CBA369DCB63C9878"
  - id: biss/key-mapping/bit-002
    requirements: [biss/2.4.2/session-key]
    catches: "SK(2) lost, or put anywhere but C(54)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000004"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000008"]
        control_word: "A13DBC9A42908F61"
        encrypted: "FCC6AD82735392B0"
  - id: biss/key-mapping/bit-001
    requirements: [biss/2.4.2/session-key]
    catches: "SK(1) lost, or put anywhere but C(55)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000002"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000004"]
        control_word: "A13DBC9A42908F61"
        encrypted: "18E8672E98EAEE9B"
  - id: biss/key-mapping/bit-000
    requirements: [biss/2.4.2/session-key]
    catches: "SK(0) lost, or put anywhere but C(56)."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      key-mapping:
        escrow: "0000000000000000000000000000"
        session_word: "00000000000001"
        des_keys: ["0000000000000000", "0000000000000000", "0000000000000002"]
        control_word: "A13DBC9A42908F61"
        encrypted: "F910585CC6077748"
