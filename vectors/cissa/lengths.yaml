# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "DVB-CISSA: every payload length."
cases:
  - id: cissa/no-payload/len-000
    requirements: [mpeg2/2.4.3/header-clear]
    catches: "A packet with only an adaptation field altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: ""
            scrambled: ""
  - id: cissa/short/len-001
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A3"
            scrambled: "A3"
  - id: cissa/short/len-002
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1A1A"
            scrambled: "1A1A"
  - id: cissa/short/len-003
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B27249"
            scrambled: "B27249"
  - id: cissa/short/len-004
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "029C2880"
            scrambled: "029C2880"
  - id: cissa/short/len-005
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0B773F3D8A"
            scrambled: "0B773F3D8A"
  - id: cissa/short/len-006
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C1C8A0DE3F99"
            scrambled: "C1C8A0DE3F99"
  - id: cissa/short/len-007
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B54AB77EB9E007"
            scrambled: "B54AB77EB9E007"
  - id: cissa/short/len-008
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "46E1E9B10D5A6EF0"
            scrambled: "46E1E9B10D5A6EF0"
  - id: cissa/short/len-009
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8B3694E36D6B4CF084"
            scrambled: "8B3694E36D6B4CF084"
  - id: cissa/short/len-010
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D6F8342180EF4759E8AA"
            scrambled: "D6F8342180EF4759E8AA"
  - id: cissa/short/len-011
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D2A1330F3C92ACDC789B62"
            scrambled: "D2A1330F3C92ACDC789B62"
  - id: cissa/short/len-012
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5782D2F0F27265A9F24B0BEA"
            scrambled: "5782D2F0F27265A9F24B0BEA"
  - id: cissa/short/len-013
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9307E02A9E7B2FC73525A35B99"
            scrambled: "9307E02A9E7B2FC73525A35B99"
  - id: cissa/short/len-014
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "316A5BB6BE31C45A45C694CC5DF8"
            scrambled: "316A5BB6BE31C45A45C694CC5DF8"
  - id: cissa/short/len-015
    requirements: [cissa/cipher/payload]
    catches: "A payload under 16 bytes altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "AC518E96E318A41FF957F2DD520E79"
            scrambled: "AC518E96E318A41FF957F2DD520E79"
  - id: cissa/full-blocks/len-016
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6080C93079880D3FF6D99B159FE566C4"
            scrambled: "76192E05D993F3474A6F6DA5C1D01A88"
  - id: cissa/residual/len-017
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "66ADD2745EA360C7F9B121745C15385C17"
            scrambled: "BD15CACA79F3C185B5230DA09642059017"
  - id: cissa/residual/len-018
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A63224CBEC83140E6B1E131C4C168CEB4408"
            scrambled: "1A325C88D39ACD88961F7103698B6F454408"
  - id: cissa/residual/len-019
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F61016E983BE9085CFB25E274E52A3B6FAAE14"
            scrambled: "475FA4E15E5CE29072DECAC9C3F1DBE9FAAE14"
  - id: cissa/residual/len-020
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DFE15AA48D3E57E75F840A3EB844963C0823E8B2"
            scrambled: "EC3BE217AE9B10223598E068DE6549FA0823E8B2"
  - id: cissa/residual/len-021
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D48D83705F62E3DA5F8A5EE1DEA1404F76FABF4983"
            scrambled: "ACE04DE2DA6C4C64B70E85F3B162654376FABF4983"
  - id: cissa/residual/len-022
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D37172188745EB60D2736A4E4F39CEDE12CB6F23658B"
            scrambled: "F239CD8B89D231DE4686BEA20E74480612CB6F23658B"
  - id: cissa/residual/len-023
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BD275B5015ED80545EA1D99B4F9BE989F13E3603FAB206"
            scrambled: "01902CF3BB199FF3F51B8F56DE97E3BDF13E3603FAB206"
  - id: cissa/residual/len-024
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3CF33BFB89F661DE97E96547E43F62B038330438CE8B154B"
            scrambled: "DF8EE6E5D733DF3C2D47FD0632A36E7E38330438CE8B154B"
  - id: cissa/residual/len-025
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1AD128F09C5572F1A1AC45FCD13C73EA887E759154AE14EE75"
            scrambled: "8408B214834D5149F807663EDA397295887E759154AE14EE75"
  - id: cissa/residual/len-026
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9777F7F26898CC70F2886D9B55AD7BDDDD94F1620B01BBC9E49F"
            scrambled: "19850BE851972C647158294CB8A3FF86DD94F1620B01BBC9E49F"
  - id: cissa/residual/len-027
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7C52ABC83E453015CB87CE1C0A098797C59557551BDA64D109C61C"
            scrambled: "8798D80FB3604DE6540CC472B55CDF3BC59557551BDA64D109C61C"
  - id: cissa/residual/len-028
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "77B5AA21B7644E7C83A7A87EE75E054E943F3690C2158256D84E54BC"
            scrambled: "017C05C9F7C36C091831CDFA4FFB6DB4943F3690C2158256D84E54BC"
  - id: cissa/residual/len-029
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "70F0150AFBD412F01A205F8995CF04899EF2F1E355FC15DB9B6293FCDF"
            scrambled: "B6475B9B3FBB3C48FE2F66E6071147729EF2F1E355FC15DB9B6293FCDF"
  - id: cissa/residual/len-030
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C68C1802031A0DDF36A66A6F50C0CB0692FCC9F622042FE10DEF0D1290C7"
            scrambled: "63F8D1CDBFF9F53C5726FF3FB314D95892FCC9F622042FE10DEF0D1290C7"
  - id: cissa/residual/len-031
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "83C91092D07A56667A6E2D298F44E984F0AC62CFA54072910CCA62BFE9B2A4"
            scrambled: "2477924B922BE37B1DB14BF41B8A354CF0AC62CFA54072910CCA62BFE9B2A4"
  - id: cissa/full-blocks/len-032
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F61F95783ACD2C1A17233B6DD86AC7D7F73F28A78A38C77A481074E825452907"
            scrambled: "39A2FBFB6D54BB7CC1C15D1D090F0C4BE8F3CBDEA29F25BDCA4C2330E74DFF44"
  - id: cissa/residual/len-033
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "772565E550EDC580FC688C01DF84595BC820D5177B3BF7222BF490A85ACF843653"
            scrambled: "0CEF36C146C0B41BB3972442AEB06F1BE7D2EF50E60EBBCAA23212834FB5FF3E53"
  - id: cissa/residual/len-034
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F60A243F33F1CE4CE91487CCFFDC41EAC4ADA4C4390DF6CB1AF6D0B738801523364E"
            scrambled: "242F572ED4F8AF06B1DB61E47DF826A0365BE8C3619708C4A71222640E0EDADE364E"
  - id: cissa/residual/len-035
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "916B6CAAA84DFE552AD506434CCF74CA56A5BCAA9FEB15FD46C5A71EDC1FCD285A06EE"
            scrambled: "0DB8F29833C8F588B4F3F7B554877AFAF1E5006229527405E7EE7A573A4B26A85A06EE"
  - id: cissa/residual/len-036
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "422A0EEE358F68AB7E4F6A25CBE675E4BD93C53F9A0FDE8F6675908EE552A80A0AD61F32"
            scrambled: "385BC5E184CABE8DC61F3FBEAC4A74C962273AE6ADB0F5D11266B3CB985009A40AD61F32"
  - id: cissa/residual/len-037
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7152287D1783A3557EE54E13B7C2E869A74C10529B787701EF768789E7CA2C31E6AEE0AB4F"
            scrambled: "93149CEF4A432C60FD17E59560274EA5D43F29AB445633B0A0CD474EFA9C1DDCE6AEE0AB4F"
  - id: cissa/residual/len-038
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "475FD0BAC69F2B13E656257F4649A18F1B580255AEAB50606FEA6E31C0F737D5CBB0C045AC5E"
            scrambled: "C53ECB60D8038B435F087CFF0031D64C8CD85109B778981F7781B771EC76F707CBB0C045AC5E"
  - id: cissa/residual/len-039
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DFB01F5C248209878961A8FB8BCD2A5358B5BB67E32C76FB5DCFDB94AC4AA997D9A8E5669A265C"
            scrambled: "98D861C2988607DCA6BB403A9E1CE585C2433206A37DD824F006BB9A122EDDC8D9A8E5669A265C"
  - id: cissa/residual/len-040
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FD390D55D6AF4DC63B21A1F97782B3214E700D45088F11E2A591FA24DC393DA38ED0113DE2BDBEAF"
            scrambled: "48FD610B5F8839EA33E13BACAB6D4A1B47B6CE62865EC585F033313BF59365868ED0113DE2BDBEAF"
  - id: cissa/residual/len-041
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "88800E98BCBF4DB2DF89FF4E772BEAADB219CF1FEA64E9CEFB395F29B465A0EF2876B6959654D3B546"
            scrambled: "5904E3EAB7060C4D677442F242FCEB582BB62CF0622A92545045404977FCC12E2876B6959654D3B546"
  - id: cissa/residual/len-042
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0159076CCB85480643DE8C2A31486F0CE94D83E7F67E1D3C841ED10DF30F8EBFFA5EBB586D05CDEDE29E"
            scrambled: "6135C5792F811681A9B88BA923843A91D3CA0283BC31229C4A4B8A4DA02A6C87FA5EBB586D05CDEDE29E"
  - id: cissa/residual/len-043
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "46AEFC014E09BFA4FFCAECD083C598196F6B4306F32CFDFF6A4CAA5997620EB65A68A1E3CE63FDBE4BFE69"
            scrambled: "3A92F7EF34AE5A33BFFFA43BF30DD70F3DF5B0B7EB936B983F4D7CCF3FA6C7275A68A1E3CE63FDBE4BFE69"
  - id: cissa/residual/len-044
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "383C8EC0B149FAB1D6F405878F57A405DB255DD6A5514486045E0DF1ED7FD79A7C98792F351DC9ADAD0C9EED"
            scrambled: "F375AE53BAA979DA029F94D9C04C8D2135FCDFE6C36F6B1E91B99A16DC408E8F7C98792F351DC9ADAD0C9EED"
  - id: cissa/residual/len-045
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5BBF6436710859BC0F08B1BB54A40D76563806508A5D50D926B8B1B73F4A10C312C7BF2346A74B06BAB87A94AD"
            scrambled: "C5C70DCECE46CCE307F35412162E676E39B2AC3378E6522DC43DDA625880B63B12C7BF2346A74B06BAB87A94AD"
  - id: cissa/residual/len-046
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "57FF04F476DFDC6657CF775649DC319131371183DF30EE170EB71949F55126C06E49ADBD708DC81B52DBFAAEC925"
            scrambled: "6C7462998BA19A2DDFB34434D59619BBAF656D64491B85F25A93C5AE20E7B2EF6E49ADBD708DC81B52DBFAAEC925"
  - id: cissa/residual/len-047
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "83A8514966B23A166FFE65827E40634460BE9AAA1E39CE3046D35D798EFBAD45ED57911BA14A843E6DBE211657C478"
            scrambled: "1FAE44E8DFBBB091CC79FE30D635E2224B3681873D76E1B1B1E2A4354211B42BED57911BA14A843E6DBE211657C478"
  - id: cissa/full-blocks/len-048
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BBB4BA40CAA374E8816720EEE8028AD3E92C4F8323972EF19C934397E8855C78BEE00896DC56B02655864BDA60A6777D"
            scrambled: "FA9C0A80793CDC8AC62A3E5848586F5D7F7AF280DA6B53CD0C91CCC6F99C3C8EE557F8374ADD2D63A9D1C45AD91664C4"
  - id: cissa/residual/len-049
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "08B9150320A66E86211F4E25EF47EB641EF4DB1178C4BF8A096F0BCCCB57207C06FEC6B9D54397BFC6EAB4D5B85A9679B2"
            scrambled: "DBCAB3C32E6962F5E18DC37375668F88BDAC5FA5155CA11A0102CA03007E9CCB705D4B91CE077FC7AD637F18B9F1BD4CB2"
  - id: cissa/residual/len-050
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D22ADD5DBE8659C1060FBB031BCCC2175E2DB7B7EF393BDFC6CB5A5FC24C73418DDF7D1B311657E05C5F77859F7930E4AEFC"
            scrambled: "99E56CD66E4E0E992C8A08B81FD49BA0C50059204D12ABBEFD5C1033003B1DB0CA713CBE69E194ED68F1A1D05EB07B7FAEFC"
  - id: cissa/residual/len-051
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6D3E17A2F01FC04D599DC94AAB2A739A7BF5D5B5EBDB2E8B9E2288EAE728418864C69A909098F35AD26CDD879C73486ADE8203"
            scrambled: "0C338FFE3E07A534393553A206C7076C10EEF38160529C386EE21FAFF9C04582AA838359C454ED3AC2CE8CB7C70AA7B7DE8203"
  - id: cissa/residual/len-052
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4DF80C7D02F6C18ADCDE2B32ECACC5ECD27BCF975D81A5D1A2093ADA437472EA3A78C4889B24F943F94C4EA2ECB4981F9C28AB44"
            scrambled: "4D5BFCB7CAE253730611463628ABD13284640741A7F775F8B610690775D801C48651B20063DF230D59BBFA7F0D2D098C9C28AB44"
  - id: cissa/residual/len-053
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4ECF0DD47F55A25201389C4DE4E226FF3508322DC2C885E403D0CABDF3D6799D1E7C2C4536910E6ECF8819D3C9B9F6FF136173DB1F"
            scrambled: "B5E6C5967C76D60596C54E8F644F4ED8B28674A383D1D45B18D87ACF22F86E895658F1C7D539B55076C9F2C99F932118136173DB1F"
  - id: cissa/residual/len-054
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "04DC50BCA56C667765DDA3263E471DC826CF37BE17966F93848A164A4820BC11FE80A3F902525957EAA3BE40E008189FC5840A1E3FAD"
            scrambled: "04784AB1DD421FEE399071445B7DD9596CC10187512AD14BA439AA20D8A1B49617512656CA07DB31EFE1316BAC4A3AD1C5840A1E3FAD"
  - id: cissa/residual/len-055
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "21A039CEC8CF40BD5F9D27BA27CE3C174E5DD66F0742FC0BC3FA6B02D167DA15178BAD2D392462B5C94D3031A71D748C55FAF7A1BAB097"
            scrambled: "301C4ACBFA4E8B515FEA8BE9EBEDD7ABDFDFEBFB0CCA647D8C5C0DF8D3A0EF4E84D2A51CCFD39955972213444343EE2D55FAF7A1BAB097"
  - id: cissa/residual/len-056
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D23AC769284C0DC63AD5BFA62A918F857ED594AD58A0DBA15337B96F4ADE654DAD75243B2977DB6FD02D164228AFD814F2140DE44CFF2844"
            scrambled: "0B26ED30FE2DB4D9329CBC05F6BA5F6577B8D08442E97EC393CF7E5939C71D5E8FE9BA13E9AD9F7A429CB102919928D2F2140DE44CFF2844"
  - id: cissa/residual/len-057
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D4BD048BF5F7D9141EF01C680E3CE1FE816886992B950EDE27E20485F6AD39BD11B2CD24A9576B237F1366FEBE1F02CA14156E45C405EE6AB7"
            scrambled: "9B07C7983E0A308B932E2B9A95B9655A1D98EEDDE25FC2E2F97EB636558FCB3501DE32F8ED65F39A9C79F5E2E7125DB414156E45C405EE6AB7"
  - id: cissa/residual/len-058
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0199A7DBCFA22102ABF1DAC8A879F2A96D873930E58EE62977B5DD8E50066A3C93671085A2532C9778156257E0EF601C0A32DE532F9397722901"
            scrambled: "05182302C12B73DEF10230C9C172636E3979A6AAA7CA2F5B75F7250284B415EF1E2D148F91E2FAB18071B553EA25ACCA0A32DE532F9397722901"
  - id: cissa/residual/len-059
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6C2334F6033DC4B8849B65BB221DBC78E2767D30A9DA4E1A9885F17F388E171CCCC0BB7A8A884AB0F8E48D8746F15604785B1A46F444B08C17935F"
            scrambled: "0ED5DED1FFD3C07AFC55093770810EBD30F37D5D4E939EDE47899548E58CBCC69C192588FA2A2F991394D617E574B2A4785B1A46F444B08C17935F"
  - id: cissa/residual/len-060
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D4409486E64CA8DF8626632C30095F83488068B26BD1496349C4FA57F2765E8620206A37E847D4534063D87B9DE81ED70E40EF2F62A717E62940F858"
            scrambled: "88759A5C4B06F2B4CB4CE58D99279C11E0BE76FB569B86FD7AAE936E6F7802A88B48DB0D2956756C6CB3D6AD4A045AFA0E40EF2F62A717E62940F858"
  - id: cissa/residual/len-061
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9F44E534E7F7F0CA1E7D335C51B052B4E1FDC140DDAE61E5D848F0342C9CC07C698F9A5691D09953862B8846A2306505B722A4C78EC5B515BD66B4FBA4"
            scrambled: "CF0164C4A514D57A05C8B01A6EC3129EE8D58DF6C2FE84F23F8E302319D178ACA782682455E2E230A6AEA095E5F80123B722A4C78EC5B515BD66B4FBA4"
  - id: cissa/residual/len-062
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8CB42E6A693D49109069659099DC09A30541154C50EA71516CAC146362B9D55515B4A451DA93AB294F0432BB57F5F9A473032292E7EED3D4B94E458351A4"
            scrambled: "36A812FB1DB00B28BBABC078F35466A3D0BAB03CC35712A5606F14DD4514015A31CEE152F4E006E3BD7F8EB69488A2BF73032292E7EED3D4B94E458351A4"
  - id: cissa/residual/len-063
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "51A41547D3E5A0C106C4A0C4CAF69213D5CD2A265FD23F2692B0F3AA8197DC0FABEE6C83EF75AA80C65A276E43D3C79AEE7B2AB33AB97AA85E9EB4B70D4AB2"
            scrambled: "652599225C1389E308B28D22178B9FE1B0DC09E02A925CE76284D1D28900313EC7D5A1A60EB9BDCB37A9353992C61D99EE7B2AB33AB97AA85E9EB4B70D4AB2"
  - id: cissa/full-blocks/len-064
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0914EF7FB5DD5A7EA6A6D53CC108C510CC40AA0DE627C31955267B41FDFEA28A873DA5130A74EA23F0378739A523EA97331422A379337E4E375E88D5982AD6BA"
            scrambled: "D6BC4757C3805F346B488DD613B00A4F1D3B8AB9ECFC019CF329F0173A601A43D0FF00F780D96DB6472573AF07AC9480CA73DC111F0FF369BFD325FC466DE151"
  - id: cissa/residual/len-065
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A81A97DCB9655BF3CF63C33A02F7D35A0570E8A987328E8DFD450849255497B6616BA24323F9A2DEDF18CB8028B8D1F529B163ED0A2DB4BBF5EA5F6BA89BFF4D38"
            scrambled: "2946ADA6D7E376E07B881586F0C6204A3AB268A96EB8D750606AA25DD8F7C94F5A01F57D0DAEFCA4A65F701740452FBE9C0DE055DBF12E459CD629122DD314DC38"
  - id: cissa/residual/len-066
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9BB6954FEE5E4D976865F9BA22A0464E566F7FC1A167517BDA1977B1B08E05D91176C049C489CEC56EC632B87FFA8A8EAC440702D7E3B53031B8670C3873C62C66EE"
            scrambled: "A9C9C6DBA82D46A32A8B713317F92BD70490A29EB79491FDF1504255E0593FEE0EE609520155EE42BD1A12DEC4697E456BA09AA2267B9D39D5CE61F0B423439C66EE"
  - id: cissa/residual/len-067
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "49C8B683D45D4B24CAF72379FD1DEE8FF5A9B262CAA208C50EB3D84A77A6425E6A2832BB61E098A0BA03A417608493911684E1B306DF4672E4EDA8165EFE1E929EAF2F"
            scrambled: "57FEBB508518F612083E2C3F6243EECF0FA908C27BB8626C3DCB942EEC45A16AFB71A5683DC42A46EBF34E50381334BF922C61A6C7293E1E7D432B5408F3193A9EAF2F"
  - id: cissa/residual/len-068
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F528C518F7972D39944ADF47D26D2186C10D7CFB859DDA05DDCD49AE2DBF4B460E10953C4D7F3EA0E756034107B26FB2A37FF8B85E419FC874C3BBF41B45A00D30585FD2"
            scrambled: "CA04B77F1E8E55C9E6C58DC2A1AC6622E2A4DA21F9785F51FFB26851AC303D6D76ED878D8BC2907E724FB350C9B8BC8973BF635716AE61F56D35F241E4C04DBC30585FD2"
  - id: cissa/residual/len-069
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F8E51A30E4C7997690D12151D95C0B61637C0FB0A0E4DDF795D2F44E017071DA2BF7A3155ED15A3894431A08AD8E4629C78F2C310E8753564D91D9821F4AEE919558D7362E"
            scrambled: "6BBECA1A848599CBEC68901D289EB73FF5E7CC45F39EE6C875EDB9AB97C9BEC085699607742AFD8FC2962210FE3F2116A885CC8C50C3E60D708123F3DF84EB519558D7362E"
  - id: cissa/residual/len-070
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A89B269484312C4CF4CE91CECA56DC3962696CBBEA2095D4998D7F5918A7205F206E94389B43480D3D0CD293D062C63F9C15E9FE7535653F5645BE1EB86B2D6A930E7DD35453"
            scrambled: "8D75C2A81C0A5B5F54EA0277E24FC074416926ADAA1753704B2B02EC7DDEBD1027083B90909EEC744D599D09CDCE9412980A166DE3E83AA577DA61274D001793930E7DD35453"
  - id: cissa/residual/len-071
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "53B951CFEAE6FD5C88893B9E18CA3ADB44EA647D3967641B4B2EC661E890583D028B8491B79314366183C1C9A85EB3C7A1CF5955DE2D04D32DDD80925BFDA18F91276FD8F80981"
            scrambled: "EB358D2F5CF100B6E5524A9FEEA1DF1991A225A6C2BDA29CE505D3D0130E92CDB222364221D3BFD202E7B24E78EFA7D405B3109D4C12C895EF79BFB6908EC98A91276FD8F80981"
  - id: cissa/residual/len-072
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8DA804E5F5E921B7C8899C3AB5E313B72E98F02E251D039AC53C48A688E6FD92DBC8B86E212ADADBC025291CCD5F9826F15ED1534D59A7892ACEBEF4A1FE91E28F671C6B987E467E"
            scrambled: "2B7CDF9024339CA8D15D0680BB91AAB37A3CC5A2E4C9387D678834C58B2EA819A3B2829D5349672000677857632075B073EC31C14E91883D78C6DBD7404ADB828F671C6B987E467E"
  - id: cissa/residual/len-073
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FF11EE7A7E17AFD706C4ED941E64CDE7821543323402D2B32D634DC8EDC909BC6CB38B2E483F12CDC608E66EB06C7322AF99BD964D81D77ED30878E547323349F42AFB5B78F0FDC82E"
            scrambled: "54FF5B0CD9156126928B6DDC17E3192B998AC727ECD7172EC8C62C7353BEBF47F00344E8D45718B9D4EE81751B25FFC9E7E1EC70E8824B7E9AF453547D24CE54F42AFB5B78F0FDC82E"
  - id: cissa/residual/len-074
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "774901F3DC4AF1187BA6FA5325085E95F0C9928593A1B2F1F82F834E7A8ECECB6FFBE4A904BC8FE75ED121DC376BBB369BF137875A338D43A6EFAE50526C5311BABA2DA3916AC7D3E352"
            scrambled: "B761AA9A4E7BCE904948B3751A5185E4B8710668A8BA3E90EBB1F19B70691705EB74F31521F86020CAE9D28705FD90D014772BF13E169E28A95587D2F9A21B35BABA2DA3916AC7D3E352"
  - id: cissa/residual/len-075
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A12BCFF9A4786DC8A36061F45BBB5C698E680337171915D6DB71580CB55249B4D151848BFBDC30B901FA7DE802D4A484AE1F349D076580FE79D6D5B5CF060B054D46D11047C6B44192BD03"
            scrambled: "18C22E20CAB0FB3510AE755957EA5E73365E8A7ECEFB5C9BB61C6C23D1682B3707821FF0C2D19AAEF415007A6C2E81086D77DEDAC4F459809FB53ED603872AE44D46D11047C6B44192BD03"
  - id: cissa/residual/len-076
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "66D667B1F773E2349BEE984733E23C64153A84FACE25871A07BEBAF0963534BDF44491DDE49CD5FC7E70D87C1CB28360821058520186C54914BF943EA2651D77F6569F5DE672286CB694F563"
            scrambled: "E45B0984037B8D948E9D30A4E48932BF1BC98C6E37ADA06364EC1A9283BADD47ACF6E30EA6B198AFA26BDC44F1640EE18414CB90C635239EC2F0BC2638C45790F6569F5DE672286CB694F563"
  - id: cissa/residual/len-077
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "ADCFE74F2DC1F4C9E6479869D2D0643A84196B68877205AA803581901BF4D2B0D00E54EB27F41AF73C545140138508936EE9644BE91EF65474370303DBD58ED2F528B0F59A535C076AA7E6C909"
            scrambled: "A21E16E1BE86E0FACE3170E911DE13D6D8F6F28876C9830B02D6EED4437FCFDF32AF81C3D1A46C5A2B3B2948E8263E95E52E067FBAB1803BD290D9DAF4BCEEAEF528B0F59A535C076AA7E6C909"
  - id: cissa/residual/len-078
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "56DCC731420253F62FB74408C4A5DB72017C1E4520B9035DE7979D1E7DF18DB3C9E80464B15D9E8FC6DB6513906A3FD0C467557B4E4E285E6D343BBB0D4D2471A7183EDCD726778B012E4FA211DC"
            scrambled: "640D30C6DB33101D23D6061AD045D08C04D9D4420FEF032A08EECDE70DEF031926659C22834789B686A636484A6BB3B5D89FD6FC10633E51CC30A87262CB67CCA7183EDCD726778B012E4FA211DC"
  - id: cissa/residual/len-079
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "AD5CA7478B084ABDB31C8543622778396E859C0BF8BE04825C1A940656DD5573D678F199081482654174B245E09411F1D39FCCCB749AFD0F01DE06BED4172C28FBE16F0E91EA67912C72201D2DCA6F"
            scrambled: "42E34038CBFFBE3FA4D76DEF76616289B5DF41B3809AE5FA3A8B8E5E5BA673BB7B8A718FCBE08FD3765211407AD71FFFBCE1D8AC4FD3B63110241DC0497396EDFBE16F0E91EA67912C72201D2DCA6F"
  - id: cissa/full-blocks/len-080
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D645B4D77ABC2EF68CDC96A444F4213A618E1D779EB1FE4C38668A884C14E894DDC8FA6DD2D6670978EC9EEED868C1885C5FB544310AFF223B74A1DB2126EA71F4E3AE1523B0F9AF28B56EF9B6ED13A0"
            scrambled: "3A3AA1A827201E2D7BF914F289B712147C1CD47C6FDDD694A9F006F57D1B3D136B4A3F926FBB0909A3F119703B7F87D2AC639F8F44841D08346A537EBB3A151FA89FA4A0146FD5CC5A5DCBAFF9EDBC23"
  - id: cissa/residual/len-081
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "364B2B26A83CA10D75E64FBF52FF9C83E695C680FA42B1499E5D6EC340BFA9D144B46FED6E3C7B890E8B2918DDCF351E427953F2127A2483245073B1B208AF5C0E3259AFA999411129F880212E93FECF80"
            scrambled: "CAC1E45701D26A4BDD7922A899FABB590218244BD253BD731BFA95AAF81DA9AAB967FB01A9340E04091EACFF053AF4D21B29EB68F8F12B3AB8E3417D95D28F1CBEB0B79F7301B3C3D8EA334D87B6695580"
  - id: cissa/residual/len-082
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "ED4A0EEB1ADDFD2D99C2E56829D77E016A8681F15804045881EE3BDD619C2CD867E75D430E2682ECD56B43A4BFEB8AF04A4D201F17B4C9F5875294384B334FB8067213FD1A58D97E50AFDFEEBBD683499DD8"
            scrambled: "7FDAA22DA355E9D92902E2CCC78DB1C04366A7EDE668FC9876A4AFD8BCFF89E3023B9ED97F7F349C7EA11BF8E2F025553993B250F145CCDAC76BD4832BF0E3F6444E3E6CDC1B6F6C8030D89175C747869DD8"
  - id: cissa/residual/len-083
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8BEF3E891602238BF2776993D5898DE1A351DECF2670B7CCE58C52B06AD8779D146FBF68BFD5C98B881334CD98723166AC9859788C1B2353679EF0CD9834F16558F0014981E2177ABE092AE1062CD88EB62C92"
            scrambled: "4901E7CE2A523B2D8451C69E1089B4F65F1AFE41C07A8C2A03EA97A009246AE6CABD95927B8DEBFD4F990AE9E7CCE5BEEA2667ACC127A898A77A6646A72B7CF19A0A0809E429132CF0AA71FC29BE2DB8B62C92"
  - id: cissa/residual/len-084
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "98B5EB0E3206B80AEEB02D109AAA0BB5D44CBE328EAAFC51FE9E2BABE21DC899676E5609B0877DECCBFBFBD6B9592D0BEEC8C9C2F566C6D7E90D7434618BC1DBF4C6E4DA72F6802FDD95EC38A5E69783EA93CBDA"
            scrambled: "64EF33BD5CEF4B16FB7A9BFEF52D77D71645168F6E136929EF972561489A5734722C19455F7646120C8A0D8432C665AD039AC23CFEEA9C57C09B9540ADED4AC41595E911DAD07327D1CD4CD2C549D5CEEA93CBDA"
  - id: cissa/residual/len-085
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "43C2F7F1131282ECE7A71979FACC0C1C57AF7B82F334427DBFD3A7D751C771E08D3D8DB16D8CDDD8361B03FD467EE5F5596BA905D17B1335B33B5DA1B12B0174C9A83415AC1E794182B44BC71847D4550C25DE220F"
            scrambled: "2B59F793D6A4980D8606EBF7188D2A27E1685DA637B97ECE9EEAD4F8196708868D34A16441A74B039695EE98D2AC374C7B28A2EFD0EB3027D06488B080DA429ED4019550BE4573835B621AFB556FE09D0C25DE220F"
  - id: cissa/residual/len-086
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "38777B42D8B1C433536C55C0FEDF3685474656EFE857DEA0546D4040C7C2C4A62B4260625E6AC88E34031D13A050340B15676CA237C3A866018578541CC7502673B0E4BCB2768CD4F107CD28453DD943CEBDB46ECC49"
            scrambled: "A48CCC666D9F9F28E9B3BF115ABAB10C7FF98F1ED776D902446EDBA887CEAFE02A729499159A2C4B4738E2F22E26672CD1D48BB0625F5C92455E95CC7C8B045B19B7802AFB0E11F81539CB3CE2896BA3CEBDB46ECC49"
  - id: cissa/residual/len-087
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C7B7AF394B59AD3D3C662D5AEB9AB0B127BAE42BB7AE07DB11E7D657D15C3F2DBF0A8E431B7C50739F33C11A669DD9528C6D304CEE366C97A8D4B435904ACBF0C4411E183A21728A283969232CE58469F149C896663CFF"
            scrambled: "749387D4DD12611072AFC21E851EC64AA0AA386872F297066540621C1E4C6AF8D0F8EC6FBFD0CCADFA6AA4749E6AD6DFDDE8093F3E65C0FBFA1553DD206CB94D320806BF0A2A57BF07AF4EB8B7B0BB26F149C896663CFF"
  - id: cissa/residual/len-088
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5283B0159D8B20A473BE138334C404296A775875337427A63D37CA0802EBD1DC168AAD86EBBE6428D7DF19765D4811346E4F6AF3530DB1D64EC1C80716549AB8E0308F6FE008F5DA97674541F5B5478BA30AB61DC5CDF92D"
            scrambled: "474A16B303E2D8C6EE4792547C4B8824ED234AA5452952E1D2DDB511090F8A47FD1C595F695E5641A9B5F029BA3BF7BF8E21F3FC80CE3BF92E5AA65CC40B6F5FD27AC6B3A5CFB10D77706967D33F6033A30AB61DC5CDF92D"
  - id: cissa/residual/len-089
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F0011980AEDB953C84AF11E1E2284699FB51D620A50638996007B9CEC721E9AF04253ADFD1D7FD7A1607AFB598DCBB1B6D803AD679E2FC31608E43931FDDD39ECAA15B2BF619D651358A5DFF770FAEBA63281B45572EAC2D7F"
            scrambled: "92E1961DA219C2AB535D764AFC021C35B7C76E4525F85AD08343A20C75DD387BF4B55B59DDE581F47CAB43453F39D8E8833423A55FB7A0C69ED44203D2CE5DC7C2786A5068B9541EC1F20C76ADAFF7C563281B45572EAC2D7F"
  - id: cissa/residual/len-090
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4286F862700B74FE889ADB7A5A22B7F6F0967C9520D92FC1A8169ACB6EA8333BC1BEE79EF7F10A904408B0B236D23524A6BAFFFADBFF2083A0B0BA1D7ECA21F9BB2FDF44EF6098094E16A4E4DC462F7F9DFEE94E933E8E6C93B7"
            scrambled: "A233E241088E7769F1AFB5EC6D5315F1466B0F9D737EA13C47E1B7D2E3058D32C7209DBBA8679B7ECF0BA1CA69B95461119C34E5A0E04061173DA8A6B1B14926F2DB6458BB63146863BC7B097C5AFEF19DFEE94E933E8E6C93B7"
  - id: cissa/residual/len-091
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4CAA4ACF76D587F3FBC941320C9306C85F446557D794303D1176A7A8885E1397AB65EFA9AFC2F79535B838EF9AFA3E37B801EC1DC17F0C1D3E36366814767F29936AF1DF8FF5BC4A8DF939EE3B4B44EE74024169A9B4716CD4852A"
            scrambled: "5AC7086C3F89F5FF25992C6C25BD93D09F7222603F13C1CF7E059F5189C53DD9A27F32AC640E3779A6B78F55368047C7D30B758A25030E1BF5E29A7390F49DA83C4F0AEB7B3848042B7FC50F8471A39774024169A9B4716CD4852A"
  - id: cissa/residual/len-092
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DE11FD75C3D1A98284F3A57772423EEBA1961C4DF4D926666E64C17A1E44025DC17BE71FEB0A145AEAD52781FDFF406C309A63A7FF245B65BE15603151C08820CD79DCCA816655DBA80B953C6397362B13F7420DE0504B263707A012"
            scrambled: "0159B0B0AC3EF6E0B9825744EE238BDAB58A99D419E344E9E0EB481E39E433F525A0934688FD90C70A1379081591630BE94B58711BB7E7C372FE04C86B86F1D71FECEA39DFF3CD8DC2C8CB70A7D97BD413F7420DE0504B263707A012"
  - id: cissa/residual/len-093
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6C5A527C8D1FF00E5199A5140C358CB2885437C784D9E385D8C7982F9D31337289D4C4186AF1647B7470490B798989AD7B71D42B0A5E18F16D5AF3F4C4F2EF86429275E55D4439F38CD0E8475D74E28B65899B4B4623E844AF07526C99"
            scrambled: "E69268CE99C1109CB0A03D95ADE19F79F436577452B11421BCA939AB451EC2CA9A064EBBE91C62E9E4618DE0DA8069C3702F65682B4D7692249174EB3A4B61CEFB9411594FB4DA4086499EFC49DF899865899B4B4623E844AF07526C99"
  - id: cissa/residual/len-094
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "326F11F42F0E7C745114457A4F33F475ED51054425A22294C5920BA306765E32621F4E7594B2D74FFBAB8278685C04C7073FD3B23277D2CB33E7A2C26EEF5F52E70A7F2B760E3EE5EBF4D21FD5D69B412DBFD758B7099CB456972B737FC9"
            scrambled: "FBB7928CD8E2DDF48B5D1EE826DC12CE5E26BD890268EA2AFBA0AEF2E44C9F30BE6C192CAF50C251A5ED653DC8FCC93F838D489B8B75878633012E72D04F0710B37E0484AD1F811878D51F5591F533D62DBFD758B7099CB456972B737FC9"
  - id: cissa/residual/len-095
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3D2AB75A1BAB91E8B58F40F795132B52B3271DBB4C164960FD5F2AC51B1AE24ED65846D98E0FC448D766292AA63D5014FD9A1242B9B32B8C1C42C6B5A01BEA6DC29F45B8929E8938F1618E84CD6B16A57D20D929AF46CF418E21F1730E72FA"
            scrambled: "CCA7D01DA3F9E2865D3D39CDB0DF9E95F50F8445C44A781DF458334E4084FD6D20C0508699E2AC222176F438C29C113CF853F30E5FBEEFAD8D0EB5E49803ADC2A53C30110315DEE8F14370B9546CD2FD7D20D929AF46CF418E21F1730E72FA"
  - id: cissa/full-blocks/len-096
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "248066C60A27D3C3FA0B9B5DBCB30FD1E3C3498B42B0ABA3D7B5FA2A4B6129165533CCDA85DB832E600126622439888D241970A032D7ABCE48999CB705D0BE7AD64B3D21E623DC4B74E70CD3EFFEEB52631BC8C1DBA15CA1D8028BB5F2199A31"
            scrambled: "A4FA4BEBAD5CC1F373BC49D971C60A5B5EF5510384B30CC13A8E414F36C898DA9726A6C56D261354ABC8871D72C843F8E8F1ED5A51848BF6C01E643B65A6387DBAE5D196814997461D2344C58729DC5390A428371F9D0002B5840FB9AE24A61D"
  - id: cissa/residual/len-097
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1D6C457AA9120E82B8A06ACFF8E9672739171B9BAE8DA907CF54681E77AA3842B6D87EB85F82D569FFBA0C02D1D658E670499DAF1A0F7D0AB5ADCBE3BCDB2B4D2D348647CA62DD1EB81FDC61DAAD87F43CC6A935B0AA46EBE77DA895D403342909"
            scrambled: "B3897D18CA386CD1CB0DCCE32BE57A1C9D807FFA69650FC53E7D55480C2B7F933F7732A9DC2C9D418C2B19CDA20EDBBF5E5B205EFDBBD93C06B6D877D20AE02E6B8AE8800E07CF1B91681A8AC49EF0CA5BD97BD73522FEC1E9814E087E56281109"
  - id: cissa/residual/len-098
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0144C787C4F753A9A762D3DED33C835D1335888F46B3D152CF261CD452BF916E126B636A0EBB44567B8A18EB3A24B1CB88E4CE50EE1F0CDA478276B6E746FC0841C571E454FD4BC029BFB17D0984DA8F50996DD59A245E58BA632BCF44F9715BE58C"
            scrambled: "5902225B7FCA41D79204365BA13C465EACA61D5099B32CD5A8069D0CB1DFB1A4EC02CF97EF9A17FC251DE838DEB9E39003F9D13C78B9AE97E1CEF47E85B3C4970F1F32445AC929AD5B0E43B1C07E504A73A3B6C23D074FBF69243123FBB73B9AE58C"
  - id: cissa/residual/len-099
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "EAD6F5C3925C921E4FACCDEADDE56AC22DE7A778D3978A6FB8F0B7127CE9146CFB4B49BD46C97C19F90A3D3B1327B50D0A4450507368FD19EA93F61188CFFBA63846D7C41F2DB991074203609E15A7449F6F227C03DB957FF84130087EF4EB6363D468"
            scrambled: "6A5A1D8F0CF5501748981447E01AA4646B3F719E9AD40CFA8D5C2C766A089ABDECE79F079F16CD4EC76AC4FF11A9624E181967EE05A603BF63260C7EB79793CFF5039D92B2F786760200CF003765902A7E2AFD3796BFCF9CDC8B8765A39B25E863D468"
  - id: cissa/residual/len-100
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F44429288FE0D54E5A81A19CF3F488AA62D42B91D42FFFC507FFFA7EFD65EFA12B32437B840ED3951F6F1EFF772B685E76086CDB25690BB660CC4A8682104B77D0482EC5E67BD1790F2D876C877FA349A8DDF086955C91636413779D7291FA0232EC1E1E"
            scrambled: "26DA109DFFEC21E10A2573BF997898BD9385245C739F7DA6098467CC263D00BCB4128D81CFE9CA05F94032CBD0B340F2A15346FCC05E4D8ADE9D67D6584B2F9E7E89CCE6D5645D32C8D4D061D0C63BFCA69CAA8F083DF09089270DA6C7865DEB32EC1E1E"
  - id: cissa/residual/len-101
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FF185EC9E74397A6571C65C6D595575C374A1922F3AE3F03BB8E6B3E51D3464789AC11E5FF0DCF4197FBDBA8713A70FCC5D905CE0BCA288DA330BB5D8C5F7021E2771AF6612EA051EA85F97F650EA27BC4853FDB435ADC0F600319DA829584731441BF5FF9"
            scrambled: "6B892D6D23B4008AE025A72BA36AD27C4F739D1FFB23A0AF9CCEEFE436BDE4438576C505AF8B8DE6142CDFED98AC676171CECA9B5AF15845A89DD8DE40C600CA0A1890ACEF4AAD442375D588054932D15754790B5BCF32A7E01FC0D02C76ED6F1441BF5FF9"
  - id: cissa/residual/len-102
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A5749B5026D8B9F181D1EC923D4E42074A759A93A5F06F6ECD3A93E7A0B9784E016657BA4B902463834744A2980FF609AF6CE9D73769BB4643707EFAB3FDC88664BA1301896111BDE650DFBF51BEF5C198C4FDBB8DB08F8E4066A7A1DFC1C79D2B26469106F0"
            scrambled: "115014CCB035F281A5A472EEFF3084FB52C5D766B52BC4807A540AD364168EE7AF4057656B3821E007E267D9006B196CC300BDC8296815476DB2E32E306ABDC12D0EA262F3F2B158803E2444C80E8F5C2BC7254BE4E6EC37C4B8C96539ADEFFF2B26469106F0"
  - id: cissa/residual/len-103
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8850402A8D528B4334D96B1681CF89C0AF57C842AB46725C78D5BD740D227B767076934AF6F2652D471108331E1F91D1AE952142B1D1E71204E7CDAC201C09C33C208A887782EF1FDD1D32AC60F10C8BE7F73D33F9891BDA83DDBBD5B96335584E58EB1E31CEAA"
            scrambled: "CCBBDD49F6D8D0FF77108F70148FF4A146AE36561798CBB708EA876B3D05B6A2021748E2E00D3E2C5C97A3903FD0DB8A9ECC65876736B6F275642E74A0974BCC26854EB0CA00537712CA372098C5EE71EB15E6AF22064C0756E084B1C93F0C6E4E58EB1E31CEAA"
  - id: cissa/residual/len-104
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CA46926EF0341EED0B9ECBF63D7220864D63E8224F1E584C6994D0882BCC6FEE4651E8FB04070C6F3A8E5F2066F56E7D14F183A11599188905E054EBCC5E0EA673EC44BAF2F17F37F7EC255EBC8E2713047E1098FC0D809BA9708C0217086EDDD56F42898F9A1318"
            scrambled: "7DA92539DD2321EBD85D131EF31A7A3E8B6F7CCCE47423D88368176456A336E16BFA39F52E3452CFDA02201ABCE6FA94C696BA8C1F1280757156081ED6DB1B7043ACFE312D7AC5BCF89626CF8A556C8C324CA70C2021A80349F2FC5A6D2FC514D56F42898F9A1318"
  - id: cissa/residual/len-105
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "AE89057BEC8BCE65AC3AF989DFFDCC357E8CA0D9274CA7F16F2E0489CC4F0A3395C6DDA5FDF48B6A3FD2FDB31243A9469A68E1CD2A6FE3B1BB52DD960FDA957E25D5EC9A1DC5DFA4F3EB6A7FF69E900B10A7D8DE41A28BE9EA456F164F25B4FB60451A0B370D629EE6"
            scrambled: "8613261ADB68C1F8D6D1882B638CF348FEA0C56C540776E88B3D633410D3A4D0C94D866BDE3B13F6140B9C1DFE7D0DC769966A1E1B42BB602382F0C9A8587FD60B1B7B33E4119194103B50DAA226B7B2B99AF00B7EDE9A0840A8678C6EB028A860451A0B370D629EE6"
  - id: cissa/residual/len-106
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "50D8162EB64219DA5470F23D8C6301751FEAE5426162450CAB7BBE9FB8E432505571719FB432ADE469508EF020C7F8A095D35C7774081D0C633991A7E0C351A5B0806455D5172B22EBE4DE3B22BAA49956C403A293F798EB9F5F4DE68E85869AB3B384F5EFC3261738BC"
            scrambled: "DA5F8243B303A9A7F9D124A3B1777B1A0B1F545FC64B86595C7101007DF67A267BFA2F62746F1CCAACD8370E9B9490A3B690886E5AA06FF743659F54B5805A5952E4B39F0F2257E7A1032A34D5B46791572727943E9467FD6A1DCD6D64108654B3B384F5EFC3261738BC"
  - id: cissa/residual/len-107
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "22F743772A100BF305A3C0B9A3F9A53BB2D0D5CD70B65E28BA35ADAA1096CA06E9287ACCC44FFEC4E4B5B636B01E78B67965BB93F20A204D12716198EAEF36242CF10B21C3615FCBF9BE6B9AD8A149FECE5F28A48F0296DE3E3B7B9062B9B565E1CBC5D64C149286AA2926"
            scrambled: "C6508C55BBC861ABCB2B745C2FCF273CD8C0D55DE56B3E826E895A2BCD79435EBE391C2C36F2975E06B7BBF602BBD5D2959DD18CD1D4CF01B78306878EDA374F7008B7CC3393FDA383A8C3440B12637825FA76850390A99AC055AA244B2981EEE1CBC5D64C149286AA2926"
  - id: cissa/residual/len-108
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "50FAD0B465B73E68C28603AF8EC7B0391A3F47E5E9325B0D54571A1456D548C63B0FCE1882DA60C8F6BAC9563F9C1A4081BEA370815AC2D572FC50FFD348512942A21F6EAB330F6BF42E9ABE1C415F02CF09BC9E8B50BF528DE98E5202D104412E47F672D4F342A846816FD0"
            scrambled: "99D0408C3B14966D35AF728DEBCD0503C02ADEC9768D1A01F755F9B3138B87534DF051E3B77E046AC6E240BB3585564844107A2AA2F7A785DF36ED58589AA128BEA51E9497132A07455270C556511DAC634512D4E5A0E55E0180D2A405E893622E47F672D4F342A846816FD0"
  - id: cissa/residual/len-109
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "62F0DEFC995D59E7862B208ADE2E8F63E321641FA74B5B1C1819D6DC0FDB055805D785458A8FBDF777CFF698C89DFE07EB06EA530E43382B6D3790C3B28D5F0EBC68ECE2C241408BB1E7B0EBC5C7313F1C1BF0E6DA0754D6E8BD34AA8B7B544D2E303A9A7886769B449C6B0613"
            scrambled: "290AC4EB033E636AA7DCD705F83A240D4E4EFA98A52BBE971ACFE764677ECE1FE69E1956F7E6144298511EBB37211BE491D7044A404CAB2EB089BF4865A24D714E05158FD4FDAEF36A61FCF66B3B63F66EE71C4F9EE416EB6E9F4C01B88C063A2E303A9A7886769B449C6B0613"
  - id: cissa/residual/len-110
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "80593FFB69719257EF33D97AA09F75767A1FBFE115E020048A34B891404940A0DBB6F4CDDF3F2F574A099D3732C4F70AF9EEF8B82B5FAF990690122FE5D5BB026C522042AF93FE29EAA8E21835A2C01A7194CAC625B49FACBA806A07C7FA16031E22AFDB1777AA2485DE53F0F30D"
            scrambled: "BA353B4D1098A173F888FFCA2C06C9F7F267FB1FD111DCBC78610D2DABB6A3C721B02B5A5324B7C109BD84E7F33B558852EBF5D22531D808A61428D5B701DEF7C45617857EB804866B31AFB7CD9A01D8C889BA857BF87A52CFC516332862E45D1E22AFDB1777AA2485DE53F0F30D"
  - id: cissa/residual/len-111
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7FBD34530C29E3FF6FA05F49A3065092CF3DF5FF0C75DD3869AF342BED6FDCFDDCB1DEC107C13C2FA0EFF4A20385B18DAD382FE34153FD0E8E18F85E3ADCC3CB6AC0B8F00CCDEF28AD71A6E91DAD8D469208A8093C9CA6189EBB96611CC44E5F35D0EE4F727151833E6B0C1A2909C1"
            scrambled: "66A850E6BE8773A4F7E3518059AE872729CA92EBDBA96742EC3CD7E413F79B8D57956B3C0BF3C08653A8E6982F0CF32743C70BE6D80880C44F83073CC9AC8C5C6F466F2431A4AF073B69E851F506E76CF8B9B5F6F0534FECE654206EF726955D35D0EE4F727151833E6B0C1A2909C1"
  - id: cissa/full-blocks/len-112
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4195E01D2E2F4E1B3A8D73CECDC0DB086DD523B8F88EC79B366E781994B7CBC57734B433496CDCD4B7AFF5F05037ADCFDD54231CFD7B0C3511D15555FECC4C858C9C75605A88A65218A09BCF58FCEA512518F6C729A50584996CE6F2CC1D337BF45225380230BBB5496A18D2D349F7CD"
            scrambled: "8EA9F50F4F85235B59276BBC80DDDEBDD1F80EB0E6D6E85B2A00B9C26E7A431A7B2D588390E40ABE36FF0E7D8BC989926EB5BB9B8509386E4FA2740D9D6A66EC5150ED84BA2CF479536A2F255D159EE6498AE3D2AD9A5A98EDEBFFC6BBB59B4E1EAEC3D9605004578A1D7BB17B098459"
  - id: cissa/residual/len-113
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B9872D4A87BAE4A50AE9014E55098DAA772619438F4E3BAB7AA3F9995064947C6D0AC998806F2C01102051A836B49E8B34492C82CD7DB0EC5B454CB8D5D2CCC4055EE842A32209CB5F36CF729265BFDB6658DD7B288252B2F43A3EC05CA5F48DFB5256B54A401C4D670FB8D2CFA60E9FED"
            scrambled: "509CA2CBC5708268956B02DEE9D42D8592BF798E77C3C0CF1C15FCC6976D5FE415C65EE7429F6C6E5B63D0520528028DA5ABC7C2C78398E4EB06AFBB446B132A7F8F6BDB798F4988C3767D94D8EF50EC10A7BD10FD887BA6896F47C5B23F35A29DA7329D4319FF2C90F0AD41E6955BE1ED"
  - id: cissa/residual/len-114
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "68DB92D64D03B6B6B5046750893A73544F647C455D0621B87E6F81A40DDF61FB069A81A9D943E05E79BA46AA47DF34E4B5F65DFB133DBEA8F730ABA06C8EC0E98C4D5213B2C9F30891123AF04527C83AE5E17959E9CAD4CE44583368EDE431ADA12F39C1D33F2891E2A5CF6227BABF8F6A43"
            scrambled: "5F05B15BE462CFB9188DD9B1C0EB049FEE2FEC83CAACADD6241147785C4D426C7ECCC8ADB395E66242AAA9D43F0269FBFAA635CF9C99E8EB45AC533521DA9106E8067ABB9E86EA68214AA245DB864F1D06B5C965BE8123781A8AD2DC7D323C5DB8F2743D23D347EFDED16C2851E1E2F16A43"
  - id: cissa/residual/len-115
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D2DFAA4815B1A991460C9FFAAF1C1195C1DA6F3FD0CB475F7CDADE597983411F560BF5412B265CF63AA1E5EF2186A51517479F6A9B61BB869C8732E0AB5CE627B2D7A49A4569DE7E414F61C14109941521FA9BD194B5C64BFEF6C76762C6BAF6FF57089A58367839BA964BCED9F9B0DDBC5FE9"
            scrambled: "C5927A17E6455AB93C602E7A5B8CBEB6B8BD2C1E52024D0FAE187CB3896DFEE02CA4ABC3F0DC9485CCDD34D3B47E61EE6E24FAF60FF949C061227727EB0FEE4592E9C1322BB593C904A36140E6E27F3CACB5DA9F6063F21337F6FA1F3C4D49C2E57811E2BE9553687CF78C10F57645B7BC5FE9"
  - id: cissa/residual/len-116
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "559BB4A9138F4AA9538F256606948B2F0E65F52626383B6113504C897765DD5A8E1923444C311C478A95EFA633B42A0DC65FD5902803E97A9CBE52329182A29EF7D20E695D59920480F10D7ED4F4A0909D5687366375F12008474E4113376F4ABBE3C164CD7035DD9881FB141496D03EADBAFCEC"
            scrambled: "39BDDC024BB7324971F7B97CD78028837191D82E3DB403FA9CBA3C72D194C6B7F46C50A523F4D0409108DD2347076E576C416AA51AD9551A2BD73BE6061C7220A4FB0328601C17355CEB37682992B07E8106AB9D44AD726D93BAF3F32E37539990EE892A2B32C7852ED928BA256773D0ADBAFCEC"
  - id: cissa/residual/len-117
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F458D2AFEB54807BC44C92A0E1B6A670613976BBE80B41B0378B779B1BB730313056E428F24196C2707F17DEC6399473C2B79A6F0AF6E357C574383B78304E3B7D1680D94C988C49CFFBB7DB14FFBFE389623D5FFDFC9DE90BD4D84490A9AF87DB35661B6DC0963BCD335231088D62312DDB85D747"
            scrambled: "AD4C6582BA90C87C4ABF7DC915DA8179B24853820ECC47515EAB5A9DC27EABB2EA5C507826788F2C2961D865E15051C3E0A9BA3DB0447CF820A8A8A5BCBE0631F0AFDB60C8FFBB56B93877C9F2A9816C6634C485939A4D6DE36F69C99A538ABD86C2EC54CDEDF77BFF379958A27E562B2DDB85D747"
  - id: cissa/residual/len-118
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "67FC998A64412E48150FA3EB2D9FF2BEF918870A40378246B46BB4D2223451DC0E2169B7C2F846DB3F32EB31211B5D9FE2F9037A6BA412D4D81BF47123F261043B3410C1A044E41F54CCAE5F8A1F463A24E8812738AEF542476E77C69B5219EF718FEA09C019243D341CCC4A3BEFDFD828283071837E"
            scrambled: "15C41F938DC549AB84CC9495091D55C5DBA57E8C105CA9531F1C409883096BE6803E73D869AE873731BB1EB7B0587ABB6610A6E3A49A16345897329BF943B17CF750B0715ED3BE2942243C01AA478A7BFD9D2D8490BB74E26279045A46DC094C7DB2D0431A672C2738CC25D4DBEA6D3F28283071837E"
  - id: cissa/residual/len-119
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "63364CA2E645050447FA6DDD2960DB47ACA0F41C52308942CDB9DC7F58D32807C48A5E72E0C66151CECD3571108D48804A4C761048C78EDCBE366F66B6DB43C5BA278B9ED55EE2408BD963DB50200CB2970C7F1DA65ED16A5778C0970FFA25EC249B8B3646647F88D3EF860B399B7F94E189059A419DBE"
            scrambled: "125A5E8832FE3D83F36949E69501ACF35EF73300A8DD99F161910ADA2844BF19C423B4D7A5617EB8BA3E5F75DAEEC96D0961220E1734CC31E5DA45CE3CC622345C9A10F52B670D794082C29FFD3FE9F18F5E30D408BE148F4EE13A5E6D303936D2F0BBB493C04E80A731387D040CABA3E189059A419DBE"
  - id: cissa/residual/len-120
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B888C2078C495F577AAA6E5320E7D50B2B3582C3495F12BF2FA1E8CE81794A7E9CAD060B9CE56A14F6010838CB0C8E801D8781EA272A355709B0C572EFCC3BF1D9D7BA9C7CC73B39A8E64A02D9AB5ED9713A734E8A6FD77DE85FD596BC03CDDDA0BA58DE1D26B91B0D3F24D36B16EF72700786C3BCC552FB"
            scrambled: "D9E4DCEAC6673020253F39183338CB8C9A847183D3A8DB217272FB9FC6B0933FF2524904FAEB7B46E46F3C2D37808F6FE9E5AE297ADAB50E92DCC85FF6F3DCE1D13959514D4FADFDBAEDB85A49D9F7958D16D4F046FC685CE87CC71F18E4BC47791AC1E67414DFB4164FED46479D60BE700786C3BCC552FB"
  - id: cissa/residual/len-121
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "06C5DC9A79550AFEDAB4F27168F617A92E6AB88FBF22CE199D2FBC9697827D6407B44B92C61123C4DD9129AE31648D15CB868B1E0ED76490782FF08A275CFF8FB94A84EFD7CA6FB59676FA625584590A4FDB38DE52DB3E1E4442EC826658D6C15078ABBE1E58AAC510A6118B0C6A7BE41805F0483E446B2C8F"
            scrambled: "CA8B69D5F6C2A6129079190890660711C81837B442FA2C45F6F39C2BFDF620489DFD02A7F02D08F30C5FE0FC7551A5A7DC60D99BB34BD13F90B483605819B8D987B28F7BA220E0AD29707C48CF92952AC9C4CD378EFFE36DED5D7DFE5D447ED96AE105B70EA236DEA6EBCE03577841731805F0483E446B2C8F"
  - id: cissa/residual/len-122
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4B353F22C75E876559673F2C0F77D6645B0A1FC6629DE38150E2CE20DAD91CA05A159032ECF15CC2555A6E6D416B0B137BCEC9C83252C7C6815B716623F3E73AA9A21B0CD6A24CF08E412E56A82B624F3D8C3C2320876B0EB6CF171BAAEE65BB8038DB6A9C6215CC306987691C8F771D44C78298B43378D737B5"
            scrambled: "6119DFC96FE74C74E573D4A16D1F3D4FC779E71949EC9E2FA9060BCD5C10E6EECB6BB7AB60A094E7897EE54D363F6618D089027D78AD417E21366A4697C51D1E42A08873C05AD612546FD9D748B717FBA7FE3BA2990EDE95A1F82AB500894DB51BA9FF4B4E136B709F99EDC529E82DFD44C78298B43378D737B5"
  - id: cissa/residual/len-123
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5DE6E69A948B2337F4F0D4F40612BAD952BE31C2DCD441EAD209479CFBFF68D77EEEC61C3CA62A91191B17A3BF8B32C70CCEAD69A47EE17F12CD0E3D7D4B40EFFF420EF4038A84CB15A10FAEA32E3230020CAA82ED723F0DE205CE6C24D0DE23BFA315E376A659B57A91049C77E87A86C21ECD91FEEBC6F2B72BD4"
            scrambled: "0E81381DF17434A73F2FF45433CCBC901A84CF42DF036C1D93E434E565F3E988F9650953564B3C708589F439011862376C26AB48CAD8AE34262D9A78C72B6D04A51C056EC28C4136F6BD169B626FA8FB5A6BFD0EDBF077B1DAB7E7CD1176FD8A0F82C6EE99DC9E47F7EA32D65552E982C21ECD91FEEBC6F2B72BD4"
  - id: cissa/residual/len-124
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "AABD9373D9CD3DC6BF19FAAA986F35B8C8FF5D118411617481BC1566BF11C9F870E8E6E221AF569B4E6AF1AD0A186D58D25DFBFDE4D6F956B51453B99165FE0C987A1876A2E85B0E7B46625C7D36C9E14C7A28C79559F3E844F4050550B92D8461A64A11E283AC1D452016089697B88649A305419A46DA4631C9ADAC"
            scrambled: "15EC5EFED347AE2C2C78168A4916665ECA8737CA4361C4DC8BE54D3D8D334076DE1435E7031DF609E461EADCC5B65FB18D9D8F0019525F74BC7B3E459515E8CBE0E748F2F122B45556B3B35A2B97185E4302668171EFB3357F8D79CA88FBC5C7B68C4B976F6468E8395BDC625E31CA8A49A305419A46DA4631C9ADAC"
  - id: cissa/residual/len-125
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "99BB8D1DFD79DD7D702FC4EF3C1829D76EEEE535BCDDC8763BA032D6C879F944856CD0E9621B0E20C22D8565A64D06FB6B9335FA0BFD2C999E847F140CE90ACC9EAA59C9D07EEC56E27F86D76520DDB312F540983E15B39543D34FDB3BAA031908DCD384EF9CFD7CFAC68F7DDB4E72B7E3F2286217974A04759DA4DA87"
            scrambled: "A9D746D068DAEF16511D2C4A4F20906763A95B46AB76D950DDC53FDA4CAA4DA96C2B21FE3941925EEC5467E38C4ECF8B5AAB2D146D1D01367CCF8EE63C586B933958756295EF575213BF0715263DB6873A2D7A8B3ECF11014748531ACF93300BB025B6825ADB7B59BBDF74BF5E51B8E4E3F2286217974A04759DA4DA87"
  - id: cissa/residual/len-126
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B5C66D94BBC952D6725369E256064B10987ABB468DBEAEF2A3A20524AA57502FFB6C870A732A4CE268929C8BA65032A2CDAF389FF9590233C70DC16CB8395A4583F4E349DADA1F69FE1AFC8BB5818F85FE50021483156D1607D354446E39DA11954BB8BF1901878C5440D50B75AEE5E5F83DC781EE6E3DA47663B0A130F1"
            scrambled: "2170256E0F6C40D45D9E64BFA4731BA2FAD9E05594819BA7C205EA21C3CA85EE778DF9B9F8F6A8862A368B3012EFCEC041F4F3C68F5B1F47E5447564B1BF85730F9F112C1EDE290CA1033EE0647F4497CA0998E0E0C1DA090DF7F462F847D491A6BC89B22AE22164A4F7466E4360BEB2F83DC781EE6E3DA47663B0A130F1"
  - id: cissa/residual/len-127
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6E18DDECD879B7B2299F20C7513DFE8746391D3FF5CFB35D2EE7CE36EC0459492E6FDDA33312ECB428119161581E2F49926F6A1028E1C571886C6D50527F08E12C3BF13FA0568F89CA187EEF8243D61E39FCDECBB756475415E22A6ABE15E344FD5C79DB459A3D6C88CA8E9BD21598FCEF6E9A1C61118AAA34BA94D829EE70"
            scrambled: "DB078EF16ECE0CE4CD93F378242348C19A962FDC2CFC8175F17ED4BBD741A217914872DB01E46F14C558E0E332AB2939BB747DC17B3032D232C14C8A8D94C189A523A48D9AF59FD25631420E70055B6E63CE84E3EE6245A021502010EC979A6B2007F54A7D2AE22F891410CED6B90519EF6E9A1C61118AAA34BA94D829EE70"
  - id: cissa/full-blocks/len-128
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "99C6219305F87803DC9E231992B615A4D1D2FE5823D154551FF3246104C0DD9D3AB30B27965F44B41219B666CA44E34D327D5A37C8A30F96CFA969C37105708D1C367C7CFC4C22459AE17EF0C97F7A825A5F4CB372BE3DA12A0E7412887D634B1E4FAA08712C0B7CE9540BBCD69758C5687A043ACD9030EC0121815261823259"
            scrambled: "1D7B2890841CEF3394BE768D8C8EDB72790C21B689F1065B5B786DF5AA9431882A112ACFB83E1F7A4D5206662C72C3DB3AB152E7A64309F643AE10347A9F35412102B920A05896D723F31F05D1E2BD929DE7A6B834D9751BA510435FA3A70162A2C4F21F6002215A08F5DC2B402748C7D9C4872E9C2F3FB486EAF9403FEE1B62"
  - id: cissa/residual/len-129
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "52F7087B0B25DDBC770A3418DA80690678BEF5FE5149890243CDD005D928BE0D5FAAA096BA2B88FB997B252F82CDF563A4EAA74F4A9C97B558CCA8D25BB29CA10C713979DAB4D3A16F5E88BD66D55A2BE4786792CD091619EA65EE9A2E7117A5F116F56A4D5CBF24508810E7639E6C7D56B48624AF3ABDF82F851D3C149FF24ECC"
            scrambled: "A0EDFC633560BB06FA151D48C6ADE214697ABA7BB1B0AC67AC675505ABA1269CAEDB4C2638FD14C90BA1EB52740FC1BCB070C277BEFD15A7D5EA065BB3575C7994CEAAD328C45403F1913FBE697F028AD2CDB700234C0BF87F6B5A5319A7AAC52461CB66D1917DCB3B1FF7CB4C3099599DC754515193E786A48EA241E06582CFCC"
  - id: cissa/residual/len-130
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "51EC0765D05AC087ECA2E7AC9FCB84D7E297B380B8A87A9ABCC5B0D835581B8B49FD0EB2227FCA8DE16394D8DED7BB5FDD2046C343FD8E2E1ACDE48621B958E9A40F18DED6A7B2ED36F33F6F64767765DF2206B16A59E45509B03AE2BACB0AAEA6492461410FAE8A391766616E2FB3A978E2520F2851360DAC83DAFFB5634FC97C10"
            scrambled: "CA5083DA084C0538FFBAA1DDD3D4FE16D874DCD3E5349C65F22FE10727B32D6E770D148EE8347DA712731B9B6AFEEDCC2FC0CDE3812EE5DE16767B5BA3164A4B03FBC84301F4BCC9481905D5D22282C8673F0B71B3A44678540F65AA04196BD39736A217558C2AD3FE0E778C7A54E843FE40A04FA4BB27109072A64A46C3498D7C10"
  - id: cissa/residual/len-131
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "72D01C3A77EF7242D3025791099F62ADB91807F8EB11B444F952924416346370774487D61358B6DEB1B7EBFE01886B5D30318627E5CAABF3EDA7D49346C662CC13AD7286B51EFB340733FA0EA7C659C9A130CBD485C8735ADE479F301E981C880D5411DF82786A0BA3CF832B4F359BC81946BB8C02476D4DACFE7CB8D563C8FCBEE1B3"
            scrambled: "76687CA51482649EFF9F83C5E6D047990DE22AA236BAA97C6EC3841995A9A06E83205B95A93DF5CD80045A44A19F37BD7B2BE5E78F2DB9AD32DA60BD5BE8B43714645E9573ADB0D55576BF9CA6A442151C7C58A5963338C0E442A3454942E4FD9995E44D12AE2B46C5F6F380B5DD9D77D71C36BB3158F916506991E77335B89BBEE1B3"
  - id: cissa/residual/len-132
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "33493639B98A1153BCF807264468F2469794B92C1D5893BCEFDB19CBEBBF645FC5E0D26FA0EEC6028E6230F3A2B9B29738CC3126E1C4BF1975F4C95F9AC807EF8E5178F196AA91D18F36D3B592D7BE644272A8E0098C70E9F16E7AB98A1395F0D04E33847F6DF4016E2DB3C858329724BF4CD8196FE545EF9AB9947DBFF93AE521369865"
            scrambled: "D6D1909DF0D151BC4AB26D1715CD25F6F17635E08E6AAF1E1A3A2E79EFD2BBAE7E8A94E30042B8CA98C09F8FA9FB8C899599C835842F08DF99957CDD4F0602205FAD3FD86876058113E5DD8B12CED0DE133FE86AB90A476633DAB73B6273A79A88EBF9F1F21587D61FFB9460ADE991E3FDBF7183D3A1EC743EB250419B878F0321369865"
  - id: cissa/residual/len-133
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9BE437FB88D54039EEB36994DD04246859884A351A0B28347F75D9C098DD5CE809D4C4A7D4C7E81511C98DB2D0A5713CA9D9D296584E7D3BB76AC069B6713609FD8A091A5B9CAE4C10A5674E1A9E4CEAED9DE2E6E0D94B203F8C6E4B1B16D53B4090CB9A95D309CE02EA8C908D3C4073E65D2DC08298E8C7B1713C063603411C0CA0CCC622"
            scrambled: "57B7CA31979A76B7F4B7213F55CCE139939AA0CFB8E650739015E582D37FC131F4D6ECDBB446F44417CEAFC6C94E5101523B3BBC241E943AA1504D6A40105B8B17B99E677BB50D7F035CD85054253D50AA69105C8F72929FB645C9FFBCA4C3704BE0AB158785582735D09997097DE667CFC9B403002CD98B26CA6ADE938FBF080CA0CCC622"
  - id: cissa/residual/len-134
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A01FB2D4804C7366982C9D07861EF6F36EB214552FAB8CF9860A5E8D2E97954078BF895351198437620CA95D3D0B80D01F17E902191A6B9C9ACD42CD46E83A360366CF545DC1EDB51B4AA5FB2FE9AB5831EE38EBD7157861DA90543AB373D4F4BBF9FD7CA6D1A7D606D581818C9180A582C61D9F29F5AD3EAFD37B0AF7FB6553C8CA25C778A9"
            scrambled: "C157D0A4D7C436DBF6359F3C8ABE57402EC5AADD9BB60C03E9D70D41CEC191FE185F8223C9880E1F7987794D5BC1A7D144B956D303CB4E5EB0E72140262EF5C1236B5A0F13BAA3D3CA70BB227FA83E7EF30645C6998EFC6B45584B91208B929F966315B3955F4782FAF9407D67109AFBE24F6E1F57971B4C372D20429D1E80FDC8CA25C778A9"
  - id: cissa/residual/len-135
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BEC76888927D4C8C0FAD2DD21C04D771D0FDAB33D534BFC2141206FA87245EF1DD6FBA0FCED5060AD1D9D902DBDB8FDAA516C5249226A36A26AC6FC0C72A4D54BFFA1C17A7226BBFB9839D66AF6F1C4D24E3E1444BDA18AD1DC0D4B17B12027F386C0B2EA8F79F585A372A33039AC6F2644AF81937FF0858E3366871F18ECA3CE4A02C4D61A811"
            scrambled: "BA73983ED262D877D2F17955935B5B145C167517DC3E6ADB06BC12ED9F8FF91F2ACFD2D3A2A2C58D74624ED431138D2A55C834141C24F7E8BCBF0C3AE27C6BE7862B30BEBEC5D3C1AA047D83C9B3F6FC0FBC8F222E7CD1C8E6D79AEC5455B686838730003119317AB27514A32262D106D2E78D1D5FC0DD8F05798BBAF730723CE4A02C4D61A811"
  - id: cissa/residual/len-136
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "88620FA2827A2B4AAD59D08C4D48AEC3C8AC9EE51D04B62CF846CA49D5A50B73876167CD135E42A285463DAE7496B0A3CBCAEE5FC1D0A2C9C54412C7284778E0E4DA38643B2846B91746B4F9FCCCDF29E53E23CC8B9F25D3486727B643E84430A310C69AB9DEB3B8FD0C1DA5A3ECA3043B30A5AAEE98D1380870F8AA25BC0803167B34F7674248B1"
            scrambled: "6ECC89E13F5A7447FA725566FB5FF360C615126893720D639152E6EB585D6486C5F457F2148B408DE7AB66B7280BB81BA59CD123D95B13FBA907E7AB912FF8997655FABC018C27A4F191171D371BDA647F479B9DDA23452A36467A90A8A4A894D204016ECD385D73F8DC0E827859684DEB3134943ACEACC62F252A6B28FD647A167B34F7674248B1"
  - id: cissa/residual/len-137
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "684D29DEF64C1D7B54226AA77BC73C1CEE88134C32EAEE7BDFACF09F0898706FC6C15FD1CE9E9DEBA45E47DCBD25136F02AF2F05F06A54C2F8988FBE1F8B9F62427413E3447335E602BD63CEC373A13AD88ECE6B9A8CFB7414C8D17EBB875407127D9571AA2EB7A8DBEA5E590FA7952EE5DF05A05EE6213D62C47A1CFFED789C053E58BFD9EC4AE01A"
            scrambled: "3E08CEA7B208DA4B68481E3A3FE666AB331A23675BA846651B502B62A71226ED2D9C18232EEAB8C8F7278119173BCC56B40539FDCB00ECB8DFEBC2DAD8E6A8EABA91C5D584E10D63B69DEFA1E47C17370E3D495DAD6434EABC1CDC240E05423D462C384B02259FB3915C5DA679CC3A001BF69BC77B0873F1D3EFE91F2037D134053E58BFD9EC4AE01A"
  - id: cissa/residual/len-138
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6FAF330464AA1FC6AD668D5DD718CEC96B3B5B414E9CAC412E8E84A024BE0720ABE4BCAF81FA65D7058D81EAD7B64C42157ECC11130776F44F9AE2E75ED46B2C04BE12024DB998248B5CFBFF9807E91DAA2B24CDF281E74435E0FE7E5DCFF32E537DBC9AA60E624F1AD8364206DB64952A21BBC1B5CAD894449766BC70F06D20103793CF4CB7BD22C3AB"
            scrambled: "535CF98C27631E0C602CC09A64722A6E5B2F46CD791AC2AB745C906841267FE37ECCDE8AA1C87765B8A02863160747F7EFCD3DE4256B412F3EF51729D5FFDF17E18773FEB092F25E5747EE5AAA67E08925C69480E63166688E53377E484CC9267DE35C7A5A973C42552E03A953998FAB8422ADCBD71E09E32C5AD4DB52BCB0C6103793CF4CB7BD22C3AB"
  - id: cissa/residual/len-139
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C7DBA26DCA378F15EC4856E7C1C9B2442ABF7099D7912BF8F5EF820896C5BA2E0B0367548140E7CAE57E514CBEBCFE1EE179B563156D6B2FAF443EE93DD189CFA515073EAA7424A47EC17FA574339271AB60AF848410A3C5D7ECC7E93314E92BC43B8EA1C551939590FB5F65AFA85C0E1861B6F5655BC95BA679055CC9DACB09269489BF2E63C2B5D5B25D"
            scrambled: "1125DA59AE64C6866885205152C5CA8B13D474765E8E69F0895DD5F355FCC61D0A240C3F15B5B691D7FB9EE461666EFF9EDE060D0B59F83CBB1CEE20C43C21D1847FDC01F3120A5EF984CCE3ED88D0C28053CA86D0F3E1FE679A4DDA6E3B942434426F6DE3335733C09AC7B5285C6665F7B4D63AEFD10D47E2B89D3312616FAE269489BF2E63C2B5D5B25D"
  - id: cissa/residual/len-140
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "31C1F3F0DD68869BB037958F0E51D93D317BB089F983AF41ECFC115CD78C8661FB8C089975FF2EAD7234AE8C72293E0C5D7B30F881EEC8297560C8D8312706F3466C48A0F1824B2F617555EB72566AA158B419657E5211952236353C486E51EFC587A665526EFFDD73555C5D51541DA0EDCD702ACDF62AF10BA7F4ECF01D50C50FD514415FF546D0EB78A852"
            scrambled: "A5743D433B67AC64D87F188593EB7AD877C6B6FCD89980229D571B7B274856D5F4C9CB3254FCEACFFCF6CA7513D8314338A34BF0E10FE40EEB5BFB9D5D5901FA9893D68C73FFFBAD7EDFBE1293F9974811BD8D2609B4C5F29DF835EB8122A35FA17775366A3C43579A47B80B6F96E69AAF90B56A595F7A7FB5EBF615FCD3ACAE0FD514415FF546D0EB78A852"
  - id: cissa/residual/len-141
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BE4C70F3DF61D9F19264517A1D5FBC827421A868342B4F36C63A6661C9160BB84B8243E3507C92D6C3C35413688A40216518923B6AA9F1FBB6DC83100FF3D52328BBA6FA89D52F0F0DCF979BB80165B96E4098CC8713F36F66F5460D8C4CE66BE59677F4DFC7AAEFBE4750E9FD5055377C765605A16CFB4165F8A6F5352443E39A4FD360415A11AA07DE678488"
            scrambled: "FD209312656EA40BFFAB8BE91870DD0ACA0E751F145BEF30AEF6AAFD0B6CDF2F181284F12281CFA85685F2EF6806BB4AB8C9E92B7F1CEA1398551C5A5015B8DFE9E0B919B64AE4B7CAC5F883B0917CCCA034B06312A099D750013C6380B8465B2E4360CCB5826588DD3929376508DF12813E046A75B0082BEA44339FAB7948B99A4FD360415A11AA07DE678488"
  - id: cissa/residual/len-142
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A4CCCF79EFAC6BB7F8659E69296F596298486080197B5A1F0AD7317F7569DD991D836A530C9C4B912E4C1EAD531EABFF78993580E3BBD69CC358F004BC8A0E09064AD462BE1E07FA4A2584908FE2832FFD565A4648C02783087312EB31CEC7797B69DF964773AC7AD5321B75E67A93F283AC547698D361912A3A0A3BE1608BBF6969A28F7868193DBED51D43FB7B"
            scrambled: "AB5EE652B2E4CDEE9C513E8F911C75B019F56C50BBAF95DBAB51FC0DB8685DE5CA4FD7C988EF3B6A45063E05FC359729E4B88822A3358B74265727C8EEE5792F3753CAB9A1709861BE058B9E1C6D0703D33C4D09648B25AC70781185EC10B8DA93D77E87CCD95096360FAD50CC182C2E854F5B3870514146717DF6A3293FA0F46969A28F7868193DBED51D43FB7B"
  - id: cissa/residual/len-143
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "31E855E7E45BC0291CC5FC8D5B7A8EEE01FF4D3E7D06F6AADBCFAF11785837AAAC2B3A01A9F6A7571C6DE4C815D556D6DA8AC7D6ED77BFADA286FBF026C8638C9DB9BB1DCD8749D1B1F54EAE962280835C14762DBACAA1E07DAD2C6A93B4EE2B82C9772F7985F709B57A282801B65A0EF92ABBF6E1529D71495D5C1F35F92F191A4A806B8D6F044CC84E4F7E658F0C"
            scrambled: "1E57742E4C11CE0905EAC8531A48A8745DAA941084AE91AC2201DDA3020BCB91F55EDF0D7A824BC161B65741455608FC57B78D30CFEAB507814B4410EEF421F62DAE4D6F88879FDA0BDA4FE830BDAD4F74EFF3C8AF91428B409F6BA812D0A80125BB11B232AEB6CC55D20EC2FDE38E3B8E27906759EDF40448449F43021C27BF1A4A806B8D6F044CC84E4F7E658F0C"
  - id: cissa/full-blocks/len-144
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C3F3EE2AE8FB5C2E92676CC467E18B26C38AFE7341D4EE80984893255351F8982703858854B1B727229568CE902D512BAA8C2B7FFF86E8531F3FF2BD2D48D3C5FD074E24907F6E2A6FB0811F500B1B490F22B8B09EEB7F58B0D9B5024F8CD962B07E22E247A618EA493B1D402BAC39D80C30A30FA3AEDA8AD9282786FAF2E7CB0D34386FA5C98F78C6549F852577B1DD"
            scrambled: "9EE54DB20EE070F6CC80B2CAC4646AC0924DCCFB7C1182ED8B332F7B01EA97A3B94DE843D6095D8AA46242FB08E660A2CD3202A4E33D4A9FF42E4C7E7248267CF10FC4A7849CFE86FD2AA3659754E7EB0217284095A30426ED5D1148275182CEA6A938F4D14BF1F0EF53295B482B5805D7CDAB3767417F25B545472920B1B10B743CA29B8AD81EFC76C04F8787238F0E"
  - id: cissa/residual/len-145
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C2E3EAB94360A21BD4C0E01526A70E492C0F1B02A77AD32622A63C1862031D0F9EF0BAEA62EC5AD428C1F16E8E1744AEBEDA4946A9BA9AB31CF681E59E5C63F0091178DC6CAFB3840582F167C6123E28117DB78F467336A8FB5392C030B0F4C6FD2B119812B7CB11F5E1F216FA16067988C1CBF0EB41ECA6755C2964D4BB1F8CD76CE5A0EE312ADBC1889874B536CCA81C"
            scrambled: "BFAAB25817641DCEFDC5251C5F15C7A72DA52DE4DF2C47B8C7E4FB4EB23E2000ED404D61F2DC829D082617D4DFF25159910078B5A897D5603ED2F866EFF5010D05903867C9435E3ABBDF263947C23A11EAA7D02058BCA9950851DE5F02DC965B272EBB4AFD6FF8B48C1BF21236F2018A82B74BECFF983A8EBEE07DF3399CDEB6BE9A9D76106ED03AC8F6D080FBBDC71A1C"
  - id: cissa/residual/len-146
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3E4994DAB289867480C4728B0952D79D3DD3CE3E15E77D4B1A38457C7EF478084AF03BA6B6A8094E621E3F27C597867CA6F770540F37352ABA35DB1C935F3397FDD3BD14EC1EAE0EF5642BC34A23692877F432F95FE2D0BCA793F82053C11B8220B7A1634B878761290C4B682644B5FB544FF7345A6D1FDDF585C86D4826C05442910A5471870B709716E73D1962FAD3EA2C"
            scrambled: "1E5421A1C5B6F9D9CC197E251B24E54F6BB5C1787857328D89D81F279C19FF163A4032F1B962DCEDBA2818ED20B2FA75CE19D8ED00AF26AF1BF8425A7F20028070785D3541FD8E216E374435DB30E8E2D14A1E077620E4D5BBDD8243619F6F6E4DB994E1FDA977AA61999768C349BC066834E3899BD8A02FCD3BE7468095849F1D81B7310566393A398E2ECD157C42CFEA2C"
  - id: cissa/residual/len-147
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "194853A957B012B96430AA44CC6B4E2352D8BAF9E69D796C6A642C9DC0E6157816FBC99C1B206497452D338A9AED0BD591323AA46567106E9FD5B8BEF0CBA35858195D650937FE1DAA88A89E39D0CF53551FECD3CE6EAED6DBAC46A32F84A603566520912FB7012E94D6AF2D98019A49E40525912485D9A7B7A33BB29B02EB7C65C5995A24EC5281FB2856B484A0B232ED681B"
            scrambled: "11673EBACDF767C1306D4A964D58EF006D8DD39EDF9D758B8D8397F971EEDAEB74C894CE4F31571B7E1E0910B5450792AA19022180604F005D06C88A8970E18606BDD09A2F97ED1A77438F0E0B6AB17E0F4336EE0687F2C851455BA7F2ABF14CD1895399175B27FE62DDFA30CE74898C08C978E4F0C46F2D4113EBC08AE216F79F102FEAD9AEB9C5A73270BF1E74F150ED681B"
  - id: cissa/residual/len-148
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "55363999B54C0C976C11A716C2239C46DDDAA12E16660AF2A587F4D70ED018ABCB624EF6DC2A9CCC5CC27F4E7BFA59864C6CA6692D4836E02A8E81139BB68866A6537F81DD7FE36FB8C5AB572BFF2EC37BBA31395312517288678D60C0966E98FC1E03B3A0B274C0482948080D52A5F7BB162FCD848A7B9F9B926EEBFD2505967970974651C325301FC2E3E941904807656D8CEE"
            scrambled: "B709068395B53A275C7C360C711D200D2720DEBF990660385A07B3CCD9089417A35380B18C2D149C1DB0A72B52D5486C1E016745DBEE9BE81A76F8171CED4EAEFC70EA3979BA42CA0613DFF2F5C459197B8C2DBC02943C735D725B86DBBA22A374B9330B5AFAC8EDFEF43544864823198CC04169C033E1D015FB66FA5C16355A7455A09AE9404C86529F4C8F7B6EB2D5656D8CEE"
  - id: cissa/residual/len-149
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CFB2DCA856F2E8E5FBEBAB688B0BAAC9F07A37CEDD63C64071F7F2EAD8684662484FB85D4D4053E4C33D821B21DDEAF5BBABA28A1AC17196AF96F1022A3796D6AED49A6FE35D31E3424A7E05231C53FBA0D071A7DC8991697A443286E2E14AAB7FF2D014865469D1BC1144081F6FC2D3CC5AC7D763972EFFE3A3522D4CD4CBF659159035A7832B08F172A1AB4942441C516EBA562D"
            scrambled: "326E8B86E759DC09591E9F356A2701B9A76F8E64E64048997C090D2588373D11DCA305FFFB54076A9AE6ADA61F2CCF572D7996851945B1DE771EA2223A91643279BEBCF1733D343B8C57BDF13393CB160B4F68D545DB5BB069E82304F94EA5AA8ECBF0B47312CA58FE71693E7555BAF0FF283FAC2C435FE2E1DECF9B8512AC254E2AEDF19A602F5709DC92186C02BDBE516EBA562D"
  - id: cissa/residual/len-150
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CF82FD5401994B246A6F2FB93B6DE80DD586286072D240D5BEC7B2EC4CDCB9557F28B202B639B390EE94E2B2BE76FA470B295B65E2918E39F508907ABC41077411FC421C567F244839FFD7F2DF5D14E659CD18F510F73EBDD84650EE881E088CC58F3109F54CCBD0605A0196CF647806BC4939A409FA443A50127A9D5BA4314E600BD7A382EA7A3C40103E9F20714E9CD6CAA118EFBE"
            scrambled: "B3A5E79D2539A781E5D7FBDCBA7A10D16BCC2EC340A67E72B6B0E59E582050C128BB54D2D8F0FBF18FBEFED34DF9AB24D877F2A20F72160C07DE16A1A36C260E7DA1788B85B2A50827063193B9E5601DF1B608027FF0D8AD663BE3FA95D82F175982BC01B7EE9E4CF0AB63123477886DE5BF4B2016EF68DA8EE24C232F1CBEC3D32C0367DF5A4E5C717732F9A97CEF47D6CAA118EFBE"
  - id: cissa/residual/len-151
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DCB4AD2905BCC0D7171E246CCB942B89DFA12BA025475CEA4902A32EDD95A8CB74C77F2EEE0D328A2F73C01D46D6FE82EB3449542E1FB2B972C7E27A554392478E953BF3D545AE8253E9A70E9B2DAFB108E4FCF144038394CD3EFBF25876A0CABC19837D70E03D78F60B8E1D30C72CC7F3B6927C5AEA63C4B136E4C046C13917AE206117201DD0FB6F8E716CD2937E5C47C3ADACF26C5C"
            scrambled: "37D02C19C7172A979E0ADB759B42427AFA6013AE7048EBAF21E4C571743CEDD3D24B65D5990AF8DCF68316152974722C9BE64F4A13FB911F176D574F1E8BC414FC3C205A3D7F40BC9CA361E0F1F7250CDEF753F3ADD01DF5E555A4C990DEBBD95A8AAFC3820EB96164EB810906B2D602A497A98CC8325A0EE68EA1C14C99F03E518DE331042F87379185D47FA2E70F8147C3ADACF26C5C"
  - id: cissa/residual/len-152
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FB457948E3C4C0243D7AEB811B82F8629AB89CF2AD38D6ED73F5ECFCEBC7DFC4FC049DCF52E371DF357B1FCB1A32BC206411DE39E9AEDC998212BC83E72F78DA2A8D2C0F99BED062029F3308467506C72ED03664A2433EE5BE63E0A239792503602DCD23681D6D490E8A34197093A002517106AE98EFC1308AE4CD03697FEB39DE78927524EBB67B70835A6F88FC4E73A45AE7A013A75BF4"
            scrambled: "4EEEEDC255F041CE2A235FFFA03AED9B559B626C8AF9C4DC7F753EEC3DFDCABA2C266863053EAFF11B32794E94299B620725253F16A03D914F6B3A270DFFEECDA751CE410248628077F7C7238F8263CD188C65BE50289554C59C015503F6BBA99FB2EB5BD6D3F09BEC85545E845A45DE02C3BA56BF3B967FA9832C3D5A558DAF24CDFF6E302308B03172303BBAAF3BE7A45AE7A013A75BF4"
  - id: cissa/residual/len-153
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "141F974BAAF7A71C9B73162266EEBF243B1763C9F9E9D174DFC756BB8BFFDF85A8E13EFE53402C95F1F8B0659551826CB55E244D572341330AB49854FC801CD88CE01C20B34F7B8F74F139876D042D20B147909E938F9EC89CC3EFA9745795A4E1DC440A92899D1D62876866909BEA730D9E567AB7FD661DB82144CDD59E91B4CF9FB47648F5022386A4AA708FD219990D0DA088DD9AE6BDCA"
            scrambled: "64D7AE9B4757DD88AD824A59148660FC09C2FF3D4DE5E16000A7E3F2509D991FDD1DC1075450F6AB7F051AFCAF241453055430DD2C55AFBB91AB693AFE9483817A8DAC9AB4AC9D44BA5F8914207CCB4BA476314A326D79B4CC713D3DE8F4C76995B09A6B67BD1938B137606E8A3B0A3D8CCF1E726302E15625757D645BFA9CF46C981F411274DB51552FD996B396997E0D0DA088DD9AE6BDCA"
  - id: cissa/residual/len-154
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E74489E5F7FB99D7267F9D803A3283AF82BB26E4A31C2F10A030029B499F7D32FFF0999A3B882D15DC7A3D7E157FBC1811F9A1A0D78E21C338CB739C8678D27BBEA074B00FF74C0FC887C910F293F8873FE3D0AE0C3D05211ABF88A8D75216382BFBFD96793DD974AB90C33345D604B6EA88412A68708D9B2EA24389E8AC845602AFBB54A4AF4CE3F10D954AB2B827928E57B5FFE536967F2825"
            scrambled: "8C61723F25CE63245C4561DFAAEB1D81C58F3D7D494BF4E8850A28CB3F25653A5F685375C26BC46339DB447B06E70E9EBB8CF1D6B19CF990CC5FBFB364B1D8FE27A74B5341E648970D1E41E747F4BF4BBA8B264D433040AD25AE2F480D5B5A974BA95F749DFA8F89F7C310056DE77D8F6FD170F32401B99C4B4E55D3E257C9AB435225A4D76A915EE5F18F65502B574C8E57B5FFE536967F2825"
  - id: cissa/residual/len-155
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "64F083F2F6F6CDE1AF1CD25B2F908B50B21F93F74CE88E910B2901F87BE258544C02C42BB836F7E268FA87736BCFA0F3E7476C64C0271F85F6BE9F0607915E7099ED87A29DCD532BD9C1C4A96FF7EC3FFD37E44ACC3432052C0F5E3DD328318EF11E6C5DB1713EE711B27FA26106CA408866159B0FEBD220B0E1F7F4246794B62DF642DFAAA9068EF9F58D4E3D065B1EE69C0B8B1D9AD1E0F963E8"
            scrambled: "E149C2FAAD7F95867D2942ECB0065CA7FF6C25AF8FEAF06E357CA2EF3C94B8BD04DF1F82B493E9EEA2BCD78318C1B8FB8CDA5ED88CF5934C8CA83AA00C57553546593F38C823EF127EE9B4E06FE096AB988B3E4636BBDBBC432D219A486F205345C1F2051F0C95C1E7CDA8C19771E8D51B12C49875A481854DB43615B7E2CEB380F848AB7609433BEE7ADF07610EF205E69C0B8B1D9AD1E0F963E8"
  - id: cissa/residual/len-156
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4BF70FACA5CC9604E5B92658DFA88CF70901DB23BCC24F9B89EC6323935360BD5C701AE45A6BEC94D91DD64648DAE99EBA79603297D15E7B2D10F038430841C3D2275E84086B0C5230A809C1ED7F8FD549C09EA2C44B01D697ADB034DA7908A7A4C0E9F0130AF2BC5CE6239AB92AD3406BA67998E0DCF9D310914C93974FF55CB4C23FF6CAED4AA18EA76E0D976F866B38EB9A91394B8CABB9A62260"
            scrambled: "C45B59AD302AC913918703D0035F75FF69441CB0EF45B54EA4744A6469C6722284046350A6DD8C464BAE1B07A2F5018BFDBCBB981D00AFEAD83F20BCE9CDFEA36C28D42144F4B31D627337182D60F9E354F0E425147F410B3DBEDF2A9B0A12707127EE45D8607FE289D222AFDDD80C5AD2388CAD7A187F7737735DD5403D85A8CED0AE3E76E5EE3B1E6406BD89CEA20D38EB9A91394B8CABB9A62260"
  - id: cissa/residual/len-157
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "51668513254624EDB2DF1D8DEC27260B2766F94291109682F114E078936FBC709BEAA5951E7411EBD654B32EC8CE877AC78D74DF80E6630F10898ED11C77DF900A089A33AF09F9BD748AE8BF052C0AAF98B5A3374B726A275F93063F99E0016D95E9EA39AD249B3F5DDFED8856528E5EC801B94C0D9956CA6DB225FBCF82EF1BCAAF4856CFAF8CB37D8BC70CCC1779755ADC3732EB476521302CA42840"
            scrambled: "84ACD29756BA8BD4289B76B429A34859B3DC246843B41460F7CD0611564D95D1AD6D1CB6544C751C35A496A7F7AC3727B133AF9F4E6A300F0B13B86F201C15A2D2558129250F0E6B81BA5070503BA32FC197056638BB92A3B24C8E05811A51D16301462AE2AA9E29C9F106F939A23F3BE0406CE760F5B2DF76F328772EAF8094AFBB624E1846770AF44F626AC79094555ADC3732EB476521302CA42840"
  - id: cissa/residual/len-158
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C46D089C7DA9657D686069615896F8A0095A88A0E94E08D17180E2623D7F20353A1DEC267332C8080C586D09F058A6BE741C966753FC4BF749A8610E928134173A125E74FE39332873967D64017F99EE0E205DB53CC2C0EDC7DE1F3A78B1F785E39054D3746BE5B10482ECFEEEB28A336CFF78E473CADE9B3A7E611D9D45D1C2281FEB1FCA83F797BEB78312807F62110973940C2C45779C3521ABF4D451"
            scrambled: "CCC5969F99CAE02401C8CD2D92003CE19114FD62096D202BD263C37104361DC3274DB60DB6F3D7883DDA633D904EE96FC931AB126C34D993C88B3F2480979F805891C32ACE174D2A67AD84DE5484E616E3CF334373EE6901B65F975C211350C50EEED81CC199446312B142D4DBAF3AC1EFE574DC3F6BF9A24F1914E993A14B5904D317899A34DF87557B2429A7ADBB6E0973940C2C45779C3521ABF4D451"
  - id: cissa/residual/len-159
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2B82A26F8F2F8FF1AB55CDBD76D7685DD6EF5F6155AEAB91D7E9B6B06AFA2D87F9DCE97EFFE3E74746CC37664DE7B8C559480404A2070D42F41442A6BB684A6A9D6FF731CF9958D095320F938A12BDF8095CED1616B65AC3559F39323B82D079B18316DF7BC003B1B6AF5B2AE87734FE341473FD981A53A9BFFDC89D06995C1004C9C469BA6D1B7CCF75CB53F2DE9FDCBE4FF48B9570CBBA9FF2E8E2D91B60"
            scrambled: "C42423F64B6C90812A52A836F602DCA7CAE078E12FA3D516AD50253E927C2973C32CAFA1C9070854E2D5CDD8939CBBCCBBC4C846175D530DCCC6962464FDF601277B639BF5158B4894F321A70DF211EE739B8480801C8920227485F6E4B4B95B2A4C1DCFAE28A985777E212A09289E00EFD7B4B8A50EC9B29A9E13EEFDAC2419FAB8B8A05E653668F78C1EC2211F7C71BE4FF48B9570CBBA9FF2E8E2D91B60"
  - id: cissa/full-blocks/len-160
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F9A5B9B4E8C73A7D6F86743B60708C66DE8F1D4F12DC7A298383F0DDF249A9CE947D18F324C129857BDE6815287FC794CB6C3D2A9476A7DB4341E590AF8E19A2B6BAC5A3E1139C53EA0E90D5F722DE5706F1AB17EE071BF4C029CE9D5C45CD7F2C42DA372BF5182DBADCED8B040E6CBC339E4856A6B9FAA0200AEA5F082BBE63579E58AF4462AF0BA3470CE4BC1EA5683C9020AB33DA7AC616FAB03526C01F9B"
            scrambled: "D8BF707A90CDDE0F97D3B63C2CD1FB32B3BF8CE890DF33FC703B95DA5DE50CAA208DE5B8B101BC657F89A72AF87BF5E266E7D2B5F77265D375D3B1ED5947D0B9AD4BC63C9367B12CD1F00667452E3AD4E5792FB3F3B10F32456BB5F24A5B25FD6B61880849F2D35A713456C686D7677EA1059C4EA831D29FA14F4A2A3C80D52DDB82CDF164D8D8D8C938186972B6BEAD897A5A566D42A2025F9BB9EF6B29BA0F"
  - id: cissa/residual/len-161
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "ECC4AC38FD0869B9ED23DA75E0CFED16269D741580FB394265B548ED420954729A913549D824B2D061AA9A1D648A245070BB6D6AC8149DAEB519A2A5C126A771F0E6BF7C05F56FF5142B7DB6B806D3109A7FDAE84D21D9874F8C8CB00F3752E6FD57E2EBA4F1014D9239A9BFFA9FA498D2A64FC389C6306BC67DEC6F95B435792477BA290C807ABE91ADD0BD3FAD2FA3BF9DEC9B38D2FC90889985C2CAACD8D7CD"
            scrambled: "46E696E347A9DAFBED1AF5557436BAACF08445E8D1520AD9D0B6A7EE214F11A718C994E4159D27397A6AB2316AF483F468DC8DC9FD4F6771DE47C9A4EFB160617F683B8EB3F4E19C4416E069C93F2EFAA46359316B2F69B9C59E5EAC620C7B5A3CD2D1B1B0C44F710B53D04A89BC8DBA03F97BBCD5664CC83C36E7C4D71C2E44181D58C3FD4ACC15BEF24307B371E984AC4D8EA73603A50155A442BEAC29C653CD"
  - id: cissa/residual/len-162
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "04B319964B66CD0D23E77D22EE712876E211EC4FD4A8B78A54664A177448CB5DB412855EFEBF3824CF22A56DC363394BB6E0D102463FF05F6838DD9431B9F6819F87BE96F32084A89786672067DBC149DF1145691B67DEC97B33DA98B8991C08A2F6AAE3D2D2EA4ABA935D5DA9043707C14D75F7212CE68A5230D4BFB1A7D16D7F5B879AD684441085A865AA4753618A5BB1188B286B86147DD509DBABEB341CA621"
            scrambled: "9D75CC8E08FA9F5272ADAE6601588E5E4C0CEB2844A1972914D03D3F0B1B1EF8433EF9DC323F6207242ADF17DDC8840CF147352F2E16FD7B48779A760F4E808EFBE62EBB6403B42B3A0CDED978BDED20F61FFAF2F53B36B406F851A0E16F91257B3CEC8AD5E80148C617BB5598C563530CC5035F86D28CA93505AE41A7B72607089F7F32CF66386E0D99719B0C63D93B6C9A684F76568F5BCB74D9C7EFFD09E8A621"
  - id: cissa/residual/len-163
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D42C868D3BAFE1E45D1CD46BB3972FD8F829875286674E979A8A1207D1F4B48091B71A4B997160A52CBEB54CC06CF3D07FA7245C1AA79E74A460FF1CAA4E2869CD4A63AC25057DBE735E8DA44F442ED376081C370AA706FDE6ED83D311E9395B60028B74B52F0BE6411106DD5F7C53AF033D3E1CD99AF8ED12D0238C0563E25569B880D43E67CEABCD5B9EA126C76AAB1875C2C3EF4B833E7FA9C3AB1992D5A0919F1C"
            scrambled: "D9F04F8977B2DDB6EF9E6A9003D7B74DB458A2C4123F77D081F62C13F212673599F6B5A637DC2238FFCD5C2A7470E2E05ED9DF90A09ED68A7C69739418BDAD4405608F168B7E54E57F8BF583E03535868B063AB84909500261A40D290C674CB9CC33C165999103B7A85AA8AFF1EEF5701DEC2DF3FCC32C7E029E5B38063388611A33ED61E13CDB732BE6419A58A19559776CC2523CDB9F487CD2B0F1E39AF76C919F1C"
  - id: cissa/residual/len-164
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B353ABBC9913CB742F99F8EB84A5679E5C9611722C9C6ED3D8FC623F2DC3C97AF464BD7F6421893E891238EE591144DCF9C60E7876F00DDA8D161B835C03B83FFEC3DDB7338795CD6A20101BA4BE1C1A15697843B91C8AAE036E6676A76B42DCC6CD6DD471A8D69B20F9E28D2101BAF35ED1AE8D5E59957289C54778C99F10D2B1199C30662BD0889932B17919CD20673C5FC795EC68E22AFFC2901FBE7F815921067488"
            scrambled: "43DFCEB0F22884D0B1F3C4505C3E670992A8FEE2CAE6EEB513428C273392C148DF07EB0C1E13CA80DC2B9D3502EC9888480BD982102E6F73781109EA967C8D69D786E6B4DC6D0E9767D964F26CC77A234A2E0AE906664FAE444FED5D35785BFD7A29BF2B4197E84D34E20426AB7715E3759E4A7843C5565EF709903BBDC053B13DABB9542C01B6046831F8438EB26F162B9BBE0E1DD7F5C1D322E45B5B3E0AAE21067488"
  - id: cissa/residual/len-165
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BE2FDE3E68DE9022312293BED41C3CBF38FF029D550CF6C44C3ECBBE8214D597630DE1D44FEEDED55336F2222B29C45BF96D6C02DF610A6B7855044896CFAF3F2C0DF2E4BFEC731A11BC9A39DD7A109BA23760E7F47C1375E10FF7DE07246236FCE1FB915AA23A4DC717401267DF4211C72DB34602099D63B38A8557AA0D15A071150F1D6FC8DF07E881406BFF458F099A64DEDAC5F789BF7561C3B1D10D2F205E0A2B1D70"
            scrambled: "29A4AE5D5E4B137395C67B1A42CD856EF35C8D1E2D43C27EEB57EBF6432B1EFC3383F2A8E7EAC93CF4E25F34AE7C32A3B89341134FBEDC37A0FB64175EDCAA76CD7E62CE3A2BA48BC2FA3235863CEA718C95241E9D4B9FCEEF626EC6A7A1B8E8BCA7DB721D5E726CCFBE04AD4C296B4C2F4078B76C360AC38A2D7498DEAF1784B831D0CBD60D742A6AE1F4A0493DED2DDD0ED69DEF4B178514610B18296BE62E5E0A2B1D70"
  - id: cissa/residual/len-166
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A3EE7501FE60701FC0BA3DC8D5E094CD7F6A381888C15651900DE3D9C8410E80213B1A346E6E43D02FBA105127EEA7F423D8B7DADEE03AB00FFB8512BF910BA5C273761F4B6148E9F87BFB8755CDEB4E68E71DF2B87D4E7A960796E831763B596DE3C07C5324DC8022876869111DC40A6E92A6C4F0AA4B3478A55ACC6BC16D01266DECE120EB3C353D70EFB97D2792C1E0B28CFE5FE480A418499BF3D41056C216DE615FC179"
            scrambled: "A0249ECD68E25DBE1E0BC41406117EFF55E8CC0002FCFACE9DE339968E89C71F5C0DA88F7C8B16F49911DF5AC7647826377C914ABA481BEEBB5E470E3AABCA591B33CF165DCA26B5FCEA7C4081F5A6424319A3F226755A666F07A8D3220FDE6129FBFB175B7FFDA5E26982DF30EF5D6961C57B1213915F49FA590633A55A0925B87CBC8336C31140E631D15ADE6942C718E39C7B678E598CE2D42434830B224E16DE615FC179"
  - id: cissa/residual/len-167
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D5B1BE8ABF0D9E76FC12AAC9CBC8BBA2D965E2AFF5A85E789A9DBC735D8147642128A5E16B503B8953EA9BC75C9648CA667C258CB2DBD8E42E096A5B665FB335A840CFB8CE456EB06CE5D1E1F7DDDBEEE37FA1069A610181FD281FF74E9F5F0BF53ED8B3BDA3898F60C1C50E65649D725F049850191757CC66446CFB74FBC9BC30C9532C9CE02ECEB540D2D24B9E4EBE2AB36862977351CF52972F0E5639F3B6F482415572DDD6"
            scrambled: "E7440B97E31EA530406935AE412B8E3D80668153A9B009B49247B247DE0D41914B3DD0DAA5A681F989B6EF233C669DAE79C573DA8A74DB8DF34BD1F85CA5E927850D1C1E5F12504E001B13FA0877012D49C484CD8F8BA85091A0D56AB041BCF3CE81027D1ED30CF72CDB96C19668DD1CF554D3BE2D8C61D278D0457388621CC5E1748E8B6C5CF8B6F640380DCDA9706CC33988D53D33F31D9EBF278ED9E09973F482415572DDD6"
  - id: cissa/residual/len-168
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A59822F1028B63CAB9D85DDE547D5656187A4B39F7D2E63B09E2141A76CF948DF48138B82F52CE2C97EE1D5AAC7B824784A0DC7A8A83B1D812949A4AB03ECA670A2026B68799D3F40CD192B6F4C31A4EA4AD2A4C221D2951D24822712B29133CA987E11E84C5BD5D42BA948A375A6C20902E792EEDF3E9CDEACE1B07C9C06F6A13B2FCD3157875BA87599633418F17329F3C70C39F10EA4B35D52A20A12FEB1F8B1EDB93628229C6"
            scrambled: "DCAD794ABFA0665213880492FCA6A060526C860D0D829A0C20A262FECA39776E1EE76BA5BFE131D88E21557C9BDB359FAA190E5D66EBFEA0039138E94379401F18CE07AF7FBC8EEB2B8C9AF31A27ABBE8ACAB284CAC5936D6FC437582BAAD78D649B410E3F580588AB90CF2CDEFA99D5C0C759A65B233BFAC052C6F02B3832C0940A057DB014BCF20520EE1A30A00264371C370BC9C3729DEA92AF4D9C72B2618B1EDB93628229C6"
  - id: cissa/residual/len-169
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "EFA1F159E5FBFBEAFD58C4CBED94C22CA9233881C89E37B5DE4DB1D9B6A460EE8E0F77E6EEFD72971E5E8E46A6A29D57E0F8923C071D55710B57577EA95A1D77A06D770C32485B4D249FF44CC07B9139443F38ED22AF9B13FC50AAD787073E1523F621EDD1F4697026D07B12C56D4E0E10BA0F6E7D6DEA2C2858A6F984D243E75993EB62AFDDDACF0DFB0890CC6A683CFB6F5FEC27C3503F33BA4931F67F5CB0101B7127F57A1B7BCD"
            scrambled: "79BAD0C377E279605EACD20925328804EB1EC911E9DC6319D210A1C66980BB32CA152B2A1DB05A792CA3ADA57958AEB4130EA85425CA4B127260702973CA510273BD6166209E4CC1CBFF5379188472A26362E96F8681C3B1B1028695C01FFD99C1DD302BF78F44FAF5F3D137B9D40B32001E54AF2B4D5D12F7BDEC2782067F2627A1306236149E925AEB52D98CF764601D3B6C41D7DEF75E45923BC019BD3D30101B7127F57A1B7BCD"
  - id: cissa/residual/len-170
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1FBC6281D653915A976598CD3BDC3353BDC3C7A5C18D369592E175DA339220E4C2D071891B984C4390F7DA3E7009381667ED60E51FD8C02AACFD7587D17961D83C82E5BEA7B97614E850B49F7B4D892899454CD314EB5791E514FF379371ECBF94398A7911B1FFBC420D17BD6ECF9B896EA8E7992618FDE82D04956B75121CA0E921C1623F71A88D03E0E351FE5C53D48482C8B740B504FBF130EF2C0177E106F55985CCF1E439C42F92"
            scrambled: "3DC1D4C8C280E3E83E6CE838E8CC819EF3F847A706969D5337DE98B11CB9DEB1FA3567B8DEDFED2AE1FC069F5023610DB083ADAB431D743CA275466516FFCF6AC3DDAACCE573B69614557BC79F4E16B8A1F0EB948A90A6C8B2B12501858002BB7B19EDCCDD3AADE48C2814267319AAC8AAE00FB8C218276CFAEABB139531124D47D0D0711A3C25E31CA98FC6D6CEB50A29615F1E886CC31E7A0B3E8FA3F20C02F55985CCF1E439C42F92"
  - id: cissa/residual/len-171
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D6EAD681298BE8BAFC68C104BF08406F20793B1FC080F2E4447B7A1253261926A84B790D446CC154124DF5C03317F15A1777F1E458AF4C4BFCFD2DD5CBDDA01689B5B10A9FBD30BAC7D82F2059387ED8FC84B72A5C0B0FD62FC8CC244E28A3DE022D0BABDCB53A3EA67D31C5C8F3F5F9C406B0143FC5BF3DBAAE8468BEA9CC77275B583CBE779FA09C442973B6A9098583E2621AAA14EC763CE9402173C9BFF59633947C8940760FBA25B0"
            scrambled: "B1110EC835E52CE03DC4219BA18436B19B9D62FF8447FCD75A0E5F047472260233C90D428D3952CC49D6A4EA41DF1CB06D3A7B4509F84A5E98905BAB0C7B737B61A488158A542A64A1D7745899C100BC190B6A17DC0EBED4DEEF8694170A61CCA899944B5D45AE06A48A8C31F79F976F78BAC510F4F9B7522E257DB688952A63D3FFE95F5C7A3B36F3BFE469D654407EEA324F997644F00F0969125F8F7A6DCD9633947C8940760FBA25B0"
  - id: cissa/residual/len-172
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8F23D82B2113D5AC61C45B61EEC8D542033D99FDF3FC1D219AE0D56B56D38634D13A0EB1726805B135BB35E49736088DEFD2389DD5C3BBBA7BDAB0BE4CC8FE690AEFAC542683999D8709D2F2B6CAE7502C3797183EAE871C42C15F71052121794CAF19AA3A0F7C9F56D36EC6DCC9348D0B43CD07943F53678D4BC9A6E70B23C0AF35968936AA96D839EBE8A2986619C7EC2AE73C1325F13EB1716CD6CE2EF712A3F7F6A4EA0CEF51E4C3C949"
            scrambled: "CCD82C7C2303E90BCDCD200E84CEE734E2E0E795B01A85C86E2854C0E53B1E0B3CB28618A92F93BC74F2F2495B53B94081749CEC9788C1F7904C6F8E8F9EAB12E284BCB180CD82D548BC0009541905F33BAB11677FB2BAA642D5313DE9F638B5EA8D684C1C2629989217319FC32C2333471C91C0856DEAF42392F63ED282261A68B4F76ECA52A00B7373A0A0003BE8289F190944FBBD567136102CE9CED5AA24A3F7F6A4EA0CEF51E4C3C949"
  - id: cissa/residual/len-173
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B74BD915534426C4E614F420E6CABC2DA2FDC7A0A8D94696B1CEA8C6B79E0E567116F388D4FE4DA69EB582754CD2C2C5B4F9F30DAB37C7A38AB6EEEE6794C0BECF682CAB2899F36CC4CF06C456D1E4CB3829ED845B70533CD7545B5096BF5FCFB55156E90251ED201C710EBAD7E5AFF6020742C96B703315E66E792DABF84806A0B88825271160773290B014F07A78DF60A2D12C22F3612F066E6A8316AB11D9FAF1F53CBB272684FC189BC6C5"
            scrambled: "F032689C16B63BB1BF052E66DE431E6220BA77D04FF1488D332BA94D7ECA40A7ECFD31455F633A6FEAE9E473EFB9DDC180A5E99AA802811A432A7DE13D2AEC3FEF5743AA334FEF4B7DCAA17C982BD0FB46425BECAFB7B5977086D2697E2C6FAE1833E971651B6DEAC22CDAB6EA83C11C84C4940DE65E597AB5E63150E6A2F0F2C9175F185486201F7CA58FEE13B06B4A1FA2E1F2F17E7DCD48DC4FD918A91483FAF1F53CBB272684FC189BC6C5"
  - id: cissa/residual/len-174
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DD88948CBE3E879AE83C751DE4ED3EDC74480B563526189465AAF2E9EAD335D9260F9DDD17706723F24BC15483FFFAF9B02562FA138F5B771F88A60C9F3C3954A4BC85CA14669AA99918ED6C21E7B3CCE5BE9BA51C3ABE0657B3A2F8414C78BF0E47238B6D370E15337F16974E0A2F81D2C8BDD261FEF25707FB36D2264651A199DCB45ECAD54D98C577ACB15FD1B51EE802D833B298E49D8DA4454A4F5827D76FD5C71750552332CF1E81359D78"
            scrambled: "B9289FFB00BD232079BF5E521D363A5ACE4E1B61A7BA814EB922AD082171BFE14F23860A721405835D6BB0C5FA94542C1779C267E912F66EF58D6F4564FA3E1A5FCC61876A7AFA153EBA9F5EDB5FA0BBC2A27F006A7C8943D8E0EE745A4BCB0362AB25FF7CF8A2A22C639F1A82F8B8963EEC18A2BA46FDAF49E14EE0BE734115A0557719D31542D2171AB3833B6ADEBC342A33DDB5508F31CE8A8471EEF8273D6FD5C71750552332CF1E81359D78"
  - id: cissa/residual/len-175
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4C9FECFBBF2CAD3D86D39D151B21F39A60A8D9FFB0C4C0F2E1B8D32BAB5E89822A69A91076034F854D093D7BD8CA130F58DE07FA96280E8D0429C2C4B79F1D39B22E67BC296E7BE825AF393947EA764F696F9A27D30F1ACE061127643F1BFB60C66342DCFCC2B84D7F730FFEC0B39C96C93BFAE8B52AB4983A33D3FCF2526C6234141B918A5D2E924D5F387DC3BFF043E4D4952E635FC0E6D33121F9047A917A706C37FC97B7D1CC6AED7DDDC55D69"
            scrambled: "065C0E796FE0E06FB621FCBF544A71F9A14364EC3B3E5A5395D4269EC1B1565123E85D5AC6D833D6E93EDB068B5DB89E5F8894848763B7BF9EFAC4549472D4B15D05BEF09D1AD9973D6FB7E4094F56A58CADAD0722B571176D32A58319F79B275832777AAEF9D75949909496C8263EC9114F9ED4B23BD51FB3A3C0B81556CA83E96C5310C0C8D0148DF78D04B2A41B08E29A7B2869609D26D9AA6A603739A467706C37FC97B7D1CC6AED7DDDC55D69"
  - id: cissa/full-blocks/len-176
    requirements: [cissa/cipher/payload]
    catches: "ECB for CBC, or another IV than DVB-CISSA's."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8709E3AC04C4DB5A531C5741832CB8033DD3BE5AE543B51BB61A8ACF71B011F44A26EA2B2FC667DF6523FADE6243937129628C5D8934319154E8139CBDE5173ABE4C946117B69A2D1EA45A19A88774AC16F79FC463FA5C48A78482F4442A41330A554969F9C6569B3148DE28FA3AA8F55FFDD93280AC88F851063CE1CD43A12898F3C137F3C3324242E64BEA1A421B3473C8996AFB6AF06317C932DC1792991C19F3199FD2AA9729AB295F24560506BC"
            scrambled: "A24D39BC6745FF8C979607DB0EEDBD5ED63C2261ECE97E7E7104DBDF9270EE04913950088B85B7581D829800F981C236F3E77D44AF7A9F158F0A2CE907284A7FDA0D43648BE334DE462E8D2AE2F257E918F440373D4DED9131EE020B794DF8D95C5D89921599E98851D651F841397ECEEB0EB7837EEB3B06C45EA60D0F40DD26691043A3A020DA4A25E0B9F2CECA2B565863B7B57023E8159BD1C56FA06275CBC4FCF7F2292222D464A048C79E61531F"
  - id: cissa/residual/len-177
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2E8FACA8D139F745207E75C10AC714BA73AA42126288956173259BD58E2EAF5CA55477C6569ABE1ABE03193E76B477DA92B2DAE30B3324807A2BBC3D62D1C46253841B24B44B73BEECABD44BE30819B0F53D416DA4EF6E2136531B20F5F00145F1AA7FFA4FF9AC2D251CB568DD85FEA8D085119CC5BF48C9E0D918DD488285D0E7C36CF906161ED8F1F0CDD1766FC1E88FE304220E348B8C4A1263040924F4B98BEC34306B97EBB026BE237CC3702C156D"
            scrambled: "9C840B6C0BDCC54ACE3BBF5D224F856A86B37F76BA04C5D6CB9BBBC5667EAB6605DC2180AFA8A5ED73BBF5F17792288F5560E752133CA4673F0F1F85600E68D54D8FB257A4EBC8CBB1D518F18BFE0959574802182C79F2FF7E9A34C3AB26D7550AA034EAF8F390706A12068C4FB620C2184D1211F2A54E8010BECB8430075247112913994741DE1BC920A6A5AFD7A312A184FC001A251B99FF3F0998264F224DA9CC2BD2D6DAA70F4D48E6427A6A83FF6D"
  - id: cissa/residual/len-178
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D7ADCF867CAA1C0E3D4B990E47E6ADD9BA6A56491AE66956FF920F808BE58299760A7A0C2F72D64D3BB0C3A37E86A7894A08BE79364392A3BE487EF2E81A77E2EB6A3A8D9F06CAF9E619C8E5756F5DA66495900709EA5DDD20ED979CBB39AF9496959A704A772B7449BA8D194153CD0CDA20C9A12EBA332CA4DCDB341D887C772B57E456A8647BA5092F1F6B52D3BD5B9F84EAD44CD54263BA0E2ED9E8A8198BF1726554557611F73844EB4D93283BC4BF83"
            scrambled: "95200C688E1A4D231ECC52D23883423B257D52B9DC9CAB0EBBA1C47E08EFD595B784A5430FBD30E9EF106ECC62D0130ABD162D2D533B00E56E295EFFBC40C06B4180A29CD68774F6D92B474340C14C1BEE533D5695A59CBBE5238FD360A87D472EAD0D98EA46F3BFD16D564ABC22F80B9028FADD3FB8E716BA00BE13AAD8A10B281ACE174AC03A368394CFC3254E3362A302712F72058EFB28595B1EA26544BB13BDDBC2E411BA00C216B984C643C8A1BF83"
  - id: cissa/residual/len-179
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DE478F11DDB55AF3C628664660975538755A5A1AA1CECCA56F723FD27E028FF221B4E82F1106050D13D32C08E30C66FD88C8F1BB6B62F2392C78D04D9462C1B57EC6B7217C72214DAAE673B7140CF5422C7F1CFD5040ECC7AB26B912D7E0DC5F1015101E40DA90C8A511E4B5A30EDE15AA70D94F4B691FA801F661CDD5C20F03B0C9BF631BFEADB4C34C0E755A01D315B4F0F3DDFBB3B512975C277BFB63039A7A16EFA9DFF390F4922EA2594151A6855DA191"
            scrambled: "153DE086162E03D69A43C593C34092A3BB7B76C7A1997DCAAC667E6DECD50455F13CF432316E16FD32355E52FF96E2D2C4464D3D6EE65DE973186E9E76C24DBDF8DD4CE06CDE3002DF13BC9AA1A8EEAB4C52302E029D4A897E0458CB6477C4B9D9C7E11F9A71E27118B3536520E1F7E561190074618815ECECC245C169C6CFE9FDF87D9C0A039C738B89D944A1DA9EF033D134A98453D94321D00B1733509BD03C4382B2B895E8DEBDAC78B03889FF555DA191"
  - id: cissa/residual/len-180
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E0533233E10DA144A84F637AEAF1A6A67D53F06A46FD3333C36F2C5BAEA4DD90A34F8E8EC72197CD377716258E2A383CB0144B1B8D1A8BDCC029B5FEAA341CF190E36C9781C866A52B9C80D84DB9324DECA02953FC33162F23E6E085E76DF469C76EB64B5DA6A127EF71B03C3D6F2B8F8EF6F1FA163622DA8435E5EA52D677FF13A2525C4575A528F3BCAF3E35F28FAC7B3B324475A93CF3F06999C5298139324FDA4D2AEEC104552F867D8578449BB1FBB62FF5"
            scrambled: "6F71BBEE3D314783AE10A9CEB73DB4C092A198FA562117B0D9E4A4C72C3B67F2F8FD7E3208AEA32751D6CA3E4CFE55A6B2A1BBD7375849E63711A898653E090DA41A106776B965ECD3CE82A83CE2CA4DA0FC9C224A65C8205DF9719D52996BE3962332CAD0739F50007BF255FF1C59FB55B29FBFADF4AEBB55453FC5C0BEB12BAE5B5C49271B10A1379134DE58C6738FD5D4B669B4023080B7AD1B16DD780C74688BC626434BEED94B984CF24895ACD3FBB62FF5"
  - id: cissa/residual/len-181
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DF35A82A09B4B2EB6B3C0B7F6746E851B56249F2D1826DE1155B16D875E9D0DF0AD1EE22D2EB7B61D3C11B7BDAF0A7519955ECA4B2CD6FABCE86E4811B7CC45FCC60627A7658B7EBE4BADF0806BF657FA96ABF31D526F2CF892B11E15127D0848D01B03D9208F87CD53B460D14DF52CF40A191D12BD1263FFD5605ABA232F9770BA10EFAB018FC3282F936CBDD3F06C4F55DF98585E283FBADBA36CBB05A7F09089372C1A74A2A5C1ACF832EB511EDD65C0BD21F42"
            scrambled: "0D7FBFA2B61CBEB1A07BE8A189BD1ED8F7BE6478D7C49D1842273B5326C8224B03EE70F2BD470C360BA0F0C1D9E7DC7134D2235A6B5C33BE529AD65C9475E85521E0D59F06E81BE8ADFE9C0EE8EB2951BD311276BD317E76268F7891E4E9E3C7615A1985702826701226C961C88B10DC5B08C6D271759A29C5A0934169D68A1C8E1E2DD8C9D99EA654E35BEBEAB5248A6F742AF96927B44E510DEB9E7CEFA289583530283E1B16F235BB8B736A54A6D25C0BD21F42"
  - id: cissa/residual/len-182
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4943BA6EF2BCA272808D4858B9F77208A855ADE74AC7CF9BBA4D5D5C978D7A23816B5D28C55F91DB4C83961D27398BD94AC6A8B4C9EC4562B6779F462AEA1A0F7BD8A9A50D13B01FF638FA5326E4A928CBC0ABE539FD84A01EBC1BEC80CBFF886BA5045771224DF6EB3B9DE4296511E5C0D3490CDA60F76F96D4145E8DCABC10B4BEB0D3208B3F36D38E531147C56AC9E039DCE8EA70931FBF764F5D4EB89E62612454F08BC9046C23F1E2E9F5AD799A9176EEAACECB"
            scrambled: "036F21FCB8A1DDCDB654702B962D4F95708DF2C27DCC1D7403A93A9833B026E8A5CA87526E4BC1AA914A4C9BAD44092E822651FC36084418BFD9B4998DE5BC9AF7C7202AF16D9F5F4E03991DB152CF6998B3714166CE9D33A129F2C802294536490D729897A5DF78733F5B067683E6BF1F89560781267DC4C2B77D67B705807DB776FA2B9E160BA5C2C60598C0365CC35FBCAABCED0D499522E896BBD7D8952FF4B32E3BADF2B779664A27F68B0906179176EEAACECB"
  - id: cissa/residual/len-183
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6245580C3EE8BCE3D12256F9545D84EE544D7CC5C66AAEB733FE161096195A6E430E07785166AD71F7D03E3BD786ED9C37A134EF49EE7E95BEBDBCB5DD857DAE576B7DEADE6545701B3BFAE33A2DA050110305A55CB921C2E2858FD41684CD419C0DF21D8457E940F6B22B662F269939CBC8B02CF0BC3751387BD566B8D24A50C0F820EBC4099434BAA0546D412A8F6FBD16CC7EBE7EDB1884AAEECFE5C9935E9F250279AA52D76DB5C3E01AC83479A47375CA1310A6D3"
            scrambled: "29966263538F4867DEDDBDE53BDA4DDC43E3A222E2404AE6F60DD60E525CB3A96F1F1B55B9CC964D8296536AC946C22430A5F44512D1DAE623AE3640685A8814E6AC7966AEC3458FEE3C1AEC1BF794E9CDCD165E8F8F7AFE5098C55C52D6815ED4F1FCA041E59A8BAEFE0771C596B5B62A20FE91E2592EC76818AD1F5BFE38CF772BE00981569BFD59D3207ABE8BDCF095BFEA70ACCB69B8420D68798CA25D3150EA770C67ADBAA767CF230D7BFAA1A17375CA1310A6D3"
  - id: cissa/residual/len-184
    requirements: [cissa/cipher/payload]
    catches: "The last 1 to 15 bytes scrambled, as IDSA does, or the first ones left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: cissa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A08250D0CFCCCA77801EE053DF9049753C5F67DCD823624552C34B505D9301106132ABA0DE11CC9D338C3C4BD209C7580189B96EE0F132DF324BB9239BF4D4E305D9FEB5A5C1360E17431CC68FE19B61FEAB5207C8D0E80D27D765CFDCC33FFEE747D566933E0A47D4840B490BB573FF7372462DF069B3620E61C5C594938C082CB26301DA085F9E5E37C81198498248ED39A831340308C95387D7FF8458983892B36670AD525BCABBF98EF97B1E3F1A88EBF4DF58A3108A"
            scrambled: "8DCD9997C45C4805B75F57213E52A4A233605D81F948AA28C2037C99953D931EA2D2B03C36A10BF0CB7BD83DA9141315CB563DF748D2E8A204A593F83BCCCB677D5CF10FB99FA8F2EC9784EBD134983A2FF61C5E53C9B179F57D6ED43277A55C4AF051DEE64382E264F92311187BD7D79AEF69209B12EF528B5EDA9D0E7F617EAA51AE5F4E7319293EBAD4C8068787EF01E6992A2FA3932897421186AB21000BF9A3571832FD07A8035C01458A952BD588EBF4DF58A3108A"
