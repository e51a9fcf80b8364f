# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS mode 1: from session word to control word."
cases:
  - id: biss/mode1/leading-zeros
    requirements: [biss/2.3.1/word-mapping]
    catches: "A word that loses its leading zeros, or is padded instead of mapped."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "00112233334455CC"
        parity: even
        session_word: "001122334455"
        profiles: [biss-mode1]
        packets:
          - clear: "85E52777EE431733B14E77A83DC7C779CCEAD403331DBB913E0EB563CA285CEDD19AF8B92376B7C84D14617ECB34FE114420D85FEF1D981DC4C15F2021F831191C237C2A3FEBC519F918CD022A6D1E9F30BB1A23741174B1B13F3943BBDD32483A17D8E7F78A0C31D752D09CE474B72D7AFC882E17FAC3F2BF216704CAEDD2BAE553A91847E6E9F2813A5C8E310B31C033CA6E24B271B478EBC065D114395A0FD95CF07C4D10084CEEE6A7BBF869E9B50314603A6F02FE59"
            scrambled: "33E11CD0EAE186B5172CBE6027CF37EAFFFFFF30E1ADD14FC488EFD1121C0E67004517902241E544C1A353C94ABA2989ACA0BE33F11DDB7851FA3007A65A27E2441F88E6C687A0B8B731BA6A7C100FA126F54F06499574979EE1D43A7162BBE0F4EEB6CDA7D678AA70F047F24E17B2304850BE95361EDDDDB4186231EAADCC33FF2D2FF8516882403B4E7AF2EF9F6C10129649304E33BD188A75763E2A5CCEBBFD1EF02567E828EDE81D4DDACF97DBF640CE33C4145B7557"
  - id: biss/word-mapping/leading-zeros
    requirements: [biss/2.3.1/word-mapping]
    catches: "A word that loses its leading zeros, or is padded instead of mapped."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "001122334455"
        control_word: "00112233334455CC"
  - id: biss/mode1/sum-256
    requirements: [biss/2.3.1/word-mapping]
    catches: "A checksum that stops at 0xFF, or takes its carry back in."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "8040400001FF0000"
        parity: even
        session_word: "80404001FF00"
        profiles: [biss-mode1]
        packets:
          - clear: "4B88123AF58663DEFA7FF489AE01C755257BCD4F8B45773F7FAAA29F358551DD59CAEC05B7E41F7C0B81B2FF5843991F879DF747F2C49055C922D6DF8FFC1D270E687D487CB95143ABD985D6E91016D04CD201ACC7EA56D23574178A75E9EBDF1BFA1524E0415C570F41FD0693BF81ACF5EE1CCC381E880D65C0E77C590820BE3147D4D23D21DB7AB4C4B352593487A2AFBA3D9E659454B5A440AB45CC0ECC57B7A8370FFF495456EEBC18CC05F1E5B5A4FE21FF48C5A66F"
            scrambled: "53495526142D433999AB7AF7D0C950957CD010C2D0AEFE0A7F00D77D916610D5ACDF10A815F2123F96ED174DD0D68B519975F960B1D99F5AEEBCE1A5F76A9E297A7FCAC309D98376C791834D8DDFD8780E694D5EF5C3B79A77CE41DD26ACA0C92665701050E4F90F515003AE19A047CA106770EDC53F1B0F70430BDA200051AB7DB87C33D27C4849FB7F89FFA5F98F534BD4CFC4FD9C1C68DA950380ED8BED158397389E7CA4E87277CE1491D6EC4586E6C9599D70AF5DFF"
  - id: biss/word-mapping/sum-256
    requirements: [biss/2.3.1/word-mapping]
    catches: "A checksum that stops at 0xFF, or takes its carry back in."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "80404001FF00"
        control_word: "8040400001FF0000"
  - id: biss/mode1/double-carry
    requirements: [biss/2.3.1/word-mapping]
    catches: "A carry that spills into the next byte or the other checksum."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "F1E2D3A6C4B5A61F"
        parity: even
        session_word: "F1E2D3C4B5A6"
        profiles: [biss-mode1]
        packets:
          - clear: "B241F71289716A6B3F1D0BA6819DEAC63E2C8373C60D42A96E1F15412518CF545BAE415F42F12EEF67F5C9074BCC1387919F92D0A62E8747A7615C2127321BD24CB737EB82C9ADD4BD5AA30910A3B397D98DD343C1CCFA12D6730D0A11F4B1283E646879476575054976C2FDB19A81C3A9CFEFE4E94A7F5B32A92F751FD0567960EDFEE220B5B9EF06BF7845A1FC3050D404D478A546ADFA69F240E77E801DCD7FCCE114D33EE89A3C1539BA7FC7853A8030C07D778B777A"
            scrambled: "664DCAE30EE11E402A4A8ED4C13490CF6BFCCB3ED2946FDFB0E29DAE78ED9F0C3259961C5C75655FCFB98E4DDD86BBE9F51372CF9C310D4E594D9A4403897FA0219EAC57D2987F6F59934044117E2F7573D0239D12B4281E22345C501910FC30154E474CCBD78C89ADD7CAE26BEA6BC3E76F4123A25C11D5EC2C026A4EBCD9D89033407C6E41490E9ADB2FB27DEFC4BD47B5D2C48AE700667B1D487F624011680DB526BD1A0F4262FBBA2C1EB6B601834B6EB3F1137C5E51"
  - id: biss/word-mapping/double-carry
    requirements: [biss/2.3.1/word-mapping]
    catches: "A carry that spills into the next byte or the other checksum."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "F1E2D3C4B5A6"
        control_word: "F1E2D3A6C4B5A61F"
  - id: biss/word-mapping/example
    requirements: [biss/2.3.1/word-mapping]
    catches: "Digits entered in the wrong order."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "A13DBC42908F"
        control_word: "A13DBC9A42908F61"
  - id: biss/word-mapping/no-carry
    requirements: [biss/2.3.1/word-mapping]
    catches: "Checksums in the wrong places, or over the wrong bytes."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "010203102040"
        control_word: "0102030610204070"
  - id: biss/word-mapping/not-xor
    requirements: [biss/2.3.1/word-mapping]
    catches: "XOR in place of addition."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "010101030303"
        control_word: "0101010303030309"
  - id: biss/word-mapping/sum-255
    requirements: [biss/2.3.1/word-mapping]
    catches: "A checksum taken modulo 255."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "555555FF0000"
        control_word: "555555FFFF0000FF"
  - id: biss/word-mapping/first-carries
    requirements: [biss/2.3.1/word-mapping]
    catches: "The carry of the first checksum added to the second."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "FF0102010203"
        control_word: "FF01020201020306"
  - id: biss/word-mapping/second-carries
    requirements: [biss/2.3.1/word-mapping]
    catches: "The carry of the second checksum added to the first."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "010203FF0102"
        control_word: "01020306FF010202"
  - id: biss/word-mapping/zeros
    requirements: [biss/2.3.1/word-mapping]
    catches: "A word of zeros refused."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "000000000000"
        control_word: "0000000000000000"
  - id: biss/word-mapping/ones
    requirements: [biss/2.3.1/word-mapping]
    catches: "Bytes added as signed numbers."
    source: "Table 1 of BISS, with each checksum the sum of three bytes"
    validity: valid
    body:
      word-mapping:
        session_word: "FFFFFFFFFFFF"
        control_word: "FFFFFFFDFFFFFFFD"
