# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "ATIS IDSA: every payload length."
cases:
  - id: idsa/no-payload/len-000
    requirements: [idsa/3.1/header-clear]
    catches: "A packet with only an adaptation field altered or refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: ""
            scrambled: ""
  - id: idsa/solitary/len-001
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "35"
            scrambled: "48"
  - id: idsa/solitary/len-002
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "70E2"
            scrambled: "0D15"
  - id: idsa/solitary/len-003
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C83962"
            scrambled: "B5CE09"
  - id: idsa/solitary/len-004
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "19D640EE"
            scrambled: "64212BE2"
  - id: idsa/solitary/len-005
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E0B7C72509"
            scrambled: "9D40AC2913"
  - id: idsa/solitary/len-006
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C85A1A9F7EC2"
            scrambled: "B5AD7193647A"
  - id: idsa/solitary/len-007
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5F0A7D25C48946"
            scrambled: "22FD1629DE31DF"
  - id: idsa/solitary/len-008
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D1BBB707E25C7FA0"
            scrambled: "AC4CDC0BF8E4E613"
  - id: idsa/solitary/len-009
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "93BEA2C00CBFB1168B"
            scrambled: "EE49C9CC160728A5B5"
  - id: idsa/solitary/len-010
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "01FA70078B8D51960AF4"
            scrambled: "7C0D1B0B9135C82534B6"
  - id: idsa/solitary/len-011
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F43BE1AB44A646454581C6"
            scrambled: "89CC8AA75E1EDFF67BC336"
  - id: idsa/solitary/len-012
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A7F5B714A65A2AB954426933"
            scrambled: "DA02DC18BCE2B30A6A009974"
  - id: idsa/solitary/len-013
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F5CE84720F800BD526B5D7108E"
            scrambled: "8839EF7E1538926618F7275737"
  - id: idsa/solitary/len-014
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5B2E83AC6F85542ABF3AE3CE479A"
            scrambled: "26D9E8A0753DCD9981781389FE81"
  - id: idsa/solitary/len-015
    requirements: [idsa/3.1.5/solitary, idsa/3.1.3/zero-iv]
    catches: "A solitary block left clear, or XORed with anything but the encrypted zero IV."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B7DF438B6031F827CE1FE90415720D"
            scrambled: "CA2828877A896194F05D1943AC6959"
  - id: idsa/full-blocks/len-016
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9C7EEE99C7C62D41815BFD1141753EDF"
            scrambled: "6355A249D2D0FA99D754530B25BC21A6"
  - id: idsa/residual/len-017
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "54690FC8BF5622E3607DFB869C015313AC"
            scrambled: "0B373B1A970DE08993D94BD1B7DA6A7A71"
  - id: idsa/residual/len-018
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DF75418A1AA96A6E5661185CE9188611695E"
            scrambled: "0206B08334F73D2E7BC4F759D23C9BEA7907"
  - id: idsa/residual/len-019
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "74C2E4DCD4034B1D4901800C63DAE62DABBEE6"
            scrambled: "0A4AF5BF03B38B875A0ABDFD2D5862878EA6CB"
  - id: idsa/residual/len-020
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F199E8C49D89E1360C2D5AE30FA1D3348DCEA9F4"
            scrambled: "6F4AC74A80D5A441F400022B311EDA5527553E63"
  - id: idsa/residual/len-021
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1F2D3D60EF6EE87F54FA483795849EB43C0CBE452D"
            scrambled: "C638C759770B2E71A6722678094466312C9C98A2FF"
  - id: idsa/residual/len-022
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "18D8CF37093BC00AEDBDEAD54F8F4B8B306BF3562099"
            scrambled: "FC54A9AD27CD610213FD98F6BDF32C53992D6DBFF607"
  - id: idsa/residual/len-023
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4F0A805732177C37A1BBF659BDCAAB8B08F769D0410BED"
            scrambled: "177B32B00C567EEF8E510A89ACFE04978EB021B7B129C1"
  - id: idsa/residual/len-024
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "15C7B4E1EEE0E33DF0495A6BB2FE7F7D4768FC784502A612"
            scrambled: "ED37E2AD96DEA9321440BAC63BCF5151654163BE6F2FBEA7"
  - id: idsa/residual/len-025
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7B51D1305FD1536AD28006233ED312DF33051A402D7822C366"
            scrambled: "AEF6781089D1E4BBC84742268167302E5118E40234BF9B2C7B"
  - id: idsa/residual/len-026
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CBBEC51E07D78C4C572A2076722E781223490453046CB57D5EF1"
            scrambled: "2F3F760D54C316988CC2936B7239FBFA7D6CFE28E3D5D8FA8EB3"
  - id: idsa/residual/len-027
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CCC822B5E34C205E33C7C4D5C454DB17B22F79F8F0EA8E9340E377"
            scrambled: "0D5B17FEFA0C3C41D4CD795254066327CC0DEEFDFE29D8B6617981"
  - id: idsa/residual/len-028
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5B8D2D45B0ADB0DB06E9DDD34656FDE1A54CDB669AF2F172491D8A8B"
            scrambled: "FBCF98515F512433717C7882BC676DE08578F7E9DA7754FE79775B14"
  - id: idsa/residual/len-029
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "80F87DE493F8A5F6EC9A53E3B0CD7EAAE4DEB3B62383EA5E84F5AF8165"
            scrambled: "F763C1E574BCCB0F45AC39BEABB9DAF75B477E0869D454E91E230A17D5"
  - id: idsa/residual/len-030
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2F17E72784A25521A7EFCBA7928D99A0E75FB6A8FCBC302D6378B7EFD1B9"
            scrambled: "185EAB7DE6A5DACBE1DAB3CA3D6C99063EA0CC9AAC0432963F64B75CAEE7"
  - id: idsa/residual/len-031
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B458B8DFB861DADEB96E221193C4423464193575399AE73D6A15BD0B4BB3BB"
            scrambled: "31EBC467F0D615AD507F989BFB19880B6A3B2851D2522F6D346CAC67241528"
  - id: idsa/full-blocks/len-032
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1E7E08F8C247D4DF24AF1E660D77F635CA545D6367F8F0915B2ECF43FF3AF9FE"
            scrambled: "CF0BC62CFFDDF53A4FA265D0BC831E20B4C3C0C4CEB2E75A9501F0D56C292D23"
  - id: idsa/residual/len-033
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E8EE081CE17BD8C075FE31A53B5BFF9E0E0296B649C13B358C7269F40ABF914C6E"
            scrambled: "FC516BC1B9EB8598901234DDA85485EC0358E32B3D0229B8F8302D383D0A642051"
  - id: idsa/residual/len-034
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CB268413F8FFEF21B5A582A620CCA04E67CC9118F0200D9F33D0BC05FB7455B80FB8"
            scrambled: "C50A4498CB023BEC327ED0DDEDB4A04ADEA25E7D8C89AEA7CC27F71554788D2C30A8"
  - id: idsa/residual/len-035
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "70384A2C90D84612FE812160ECD37034410CAFE56A69F7BEE9E1731239E7FF253CEA64"
            scrambled: "58BD56BE283021DE0072C664323A206E68D3A853733BA6D211DC713E877870B55402AB"
  - id: idsa/residual/len-036
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2A6615FCD2E57BD644AC403223355DACD1C187DB2EC1725451B950A1C0D1D68943DBC682"
            scrambled: "B65ED16B9083207129643D4724803D5C53FD05D3DF85C7D96EA1912DBB5EE9B3E0D9B07A"
  - id: idsa/residual/len-037
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "897368135B3A43CBA43E263024C645CB80E37F307BFD0F764D4D7B779D61A6CBB191199F3E"
            scrambled: "7AFD605B0FFC3FA6DC6CB2798847DFD6F517A0F37EFFCCDF669B07C7159FDF59C39C4DC312"
  - id: idsa/residual/len-038
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "60D95AEB380A59219FF033CF97DF5F9777C05BD9F37E2767A5F1BA5DEAECA9D42ED299E311A9"
            scrambled: "1C9E99B6E59FA8F19451570F743EA2C7FD2F01B84DDF7AA8083ABA1080A8E88167DA8C18FB81"
  - id: idsa/residual/len-039
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2E8E13FFCBC7AB7D0F2E7CA62F50570DFDF73FDA5343494C6D56D38D30A7A579E8591693466207"
            scrambled: "B724BD4C01BE6E60541501F4BD10117FFCE3C5200C082D9DC52E51CF9262C2C8C6E7B46E22FCC5"
  - id: idsa/residual/len-040
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "79885B2CFC9E4C14231BC711A57686723BE9AB106682E9C213C302CD85E83D4798E76AE014CC9402"
            scrambled: "BF54E89BCFEDF264AB2371B908D0B80CBFF8416E4908B1D42671A5DF811574138700C3BB6AFA6B31"
  - id: idsa/residual/len-041
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "868AD61E8E0A6148D06275F24A67CB753761A2562A4A306EC5129B100745254482E763F5C5DDBA4A77"
            scrambled: "BE77D0AC82DF440C6406DC905181879A20D394161BA183C835D2B67D501DC2D3C8EF297F4651AF4C9D"
  - id: idsa/residual/len-042
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E94D72102268A211B0A723ED254E3BFB27605DA37BD63E92183B0A0412CA7506E5A3F9F7B7C4E3066BCA"
            scrambled: "9CE057E3756A07C5FBDFD0A34E7ACA1617FF95F708374B221D53810CE8CB22166ED41F61987CB369E064"
  - id: idsa/residual/len-043
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5E0ACD9619389B17A0F719F9E792DF9B532DF9C8AEB6077640B19702E4C0A595D38DF20B908408A27A8DCD"
            scrambled: "44C81DAA8590BCB30AE012611A0D101150B96EB9A8CF255AE697FD81E11FDC3532E7D12E0A1AE0CBAC5C7A"
  - id: idsa/residual/len-044
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B56EB2D78BC1EC33546B49B408879AB32107F434CEBE5C9C1AB4A1358C7FCA65D9B9B22A17F99826D50104BD"
            scrambled: "06E85BAF6828B0E86860C90D11362C974A326724A93EB2905895E362D1398BA96241BD33D41A4A5387EB739F"
  - id: idsa/residual/len-045
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3FE07C88E77A357C853F1FC1114D29CA620DC135A71F9758766C857786C4E128CFB642F97BDA4906A8069926F5"
            scrambled: "A9E76D4C65D8F6D26C5E46038EDC877EA6D026524397661E6D37D40B27369C5ED2A3CE3A7DBC3F6A299F29EE6B"
  - id: idsa/residual/len-046
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4CCAC1E2A9D7D846B27F9CD2722BBB0EC90B212BDF2E55BC420D7DD97DFD768E7E6EF69CB521296ACD90C7B4D711"
            scrambled: "B2FD18D454131F0FC6DD7081A7AF881E40D53148CBA303AB5E9D9A198206C189CDAE1BD323683DAF4118B7D305AE"
  - id: idsa/residual/len-047
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4050CF560B48161C6207879228082072A13359F4FEED4A4025989B4BB53890AAB6EEDE8D385F7B947F9741B3B231AC"
            scrambled: "9731BCE8CFE3331215DD4820762B958DC7341C7B6203CCC7A0FF9EFBFB5C29E59349A53C04F07820528A6DA88F5682"
  - id: idsa/full-blocks/len-048
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "21513784E94AD3EE6BF40BB356C9533695B002C9467E649E4667DE8CBCC4AD4A7BE41B286E42BD4A2E029CB8BF473FBC"
            scrambled: "82BF67FD7FF2E845A97ECA791734DEBC7BF17CEC6490DAC600B35CFCE05AF9ED1912E422F48E7E430F9E2B8754FDB217"
  - id: idsa/residual/len-049
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "85639C9B99DE175003ABD1B123ACC3A68C431D7B4C14D4728DC25F71EFD8D1BE27577B1354187C35C398E19E853806C4F7"
            scrambled: "F626F3E1E8A26B017A1FBC7BC534126F96AE6EF990996D0F19D3C96CFABC4D5B0F922294C9F99E6BBFAC9EA944BCD896E9"
  - id: idsa/residual/len-050
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B0DA84E53D2F58E7F85C277CB1090CE0100696FC878509F9BED5A1ECBA03C5B16C16C5C12A74AA615496D18B3B69925D122F"
            scrambled: "7D778CBD01614426ACD53B4D76036A80AA13EFFB7892AE213C45A88686B2E1403C37A0308B7EB3AB325D2BCCB155FB7C899E"
  - id: idsa/residual/len-051
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E5938F45B0B8C5A7E154A28F199F56D254AD079BA98E48D2429BF3D561C51B710D3F0A7582B5B252EF665A413C34C7A1FAE5B6"
            scrambled: "393C89D6B3A137EBEEEE9CB16FB530C99EC1A3E8AB1BA7D563949EE0A8CBA509A7B841BEDF009AEEBC2AE57232067DB0C60941"
  - id: idsa/residual/len-052
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F6B9FA34440B1BC87A26B1C630BAD6E4FAC38C3840CDDC96CF6E12289D46831ED9782974AF255C9C23937CBCA483B5BAAFFCA182"
            scrambled: "79E26D7B075927BA080F7A864498E750249EE6CDA41BC9A5C87377A439996D52BD69C23DA324F21640EC695BF12CA4F78304CD12"
  - id: idsa/residual/len-053
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6E867FDA75A1DFFC50D8CCE0DD02FC23D92F1241B45D6F464883ACE9D8405E1DBAFA4314FB0B6496FAF1A25D536969D7717593E534"
            scrambled: "40363149EE69A158E26B923A8027879F95FCEA91DD909AA00B3B7D82444B0875EC0E2D26CC7C40F95FE1DB2855EA270A7B073D0D5F"
  - id: idsa/residual/len-054
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "03BDE0BBA76E4D2B57D1CC3B5C968F8B9456AE5EC55E5BDFA863B58E18ADA320A85656E70A42253038826730F790B79D7BF8674A40C7"
            scrambled: "42D57086484E2D2E321F47BF312FBE8224EC0874EB8DA316E92BBF2099372E4B8F360B09CCFA8D189B1B664742919618FF80197A2977"
  - id: idsa/residual/len-055
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6B67BF67F351EDF0F56C8B058412E4C694835993E5FC4594E086065B51BD682319B7B34BD417148674534C15DA9DD496CDE47A8012C1B4"
            scrambled: "34EB364195F4C07EAB397A2E64C8B38639D5EDE3CC04A30B7FF96DD631A4DA6DF199E7E82A4EB033AF08378BFA459C33A06C7AADA2CB58"
  - id: idsa/residual/len-056
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5C52B9C49410DFFE1FF8C985472744D69B0C0E69E083D7C8E409A382FB0C3E7CBA169E7C918B2E8C4F0B83D24BF8A1F6823C67CBBF499407"
            scrambled: "D146DA222AAB913E1223EE0EBEDDF88DC6BD45D208250F0ECEC107EECF4807A2017A968D8CC0C0EF072D086EC9E64C1881C4DE336EFBCA36"
  - id: idsa/residual/len-057
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7E202E6BF3F048DF98B7B5692E6BC34761311DD59044726756D281D756556D7D4EAF76A3857F22D92040F69C2FDAE7135004C3F201D4C0CF86"
            scrambled: "43BAF5B170AD4E6938420021432F1095C952ABA068073937D9963F0115100D4E85B15E801B705B4C0C1DDD21A241DED38CB7495E3390C6C1E1"
  - id: idsa/residual/len-058
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5C9E5550C09BC1E47C624EC194D40784BA3503BA1CD447FDB41C2AA7505E0DA881A83D8162838E68AE5E8CACC24922586D0C01D9B4B151A8A1D1"
            scrambled: "328C63DC8D87D29241019B21313D43DC79392093DF390C42395C1B6861DBD7C264FE91EA312D7C11212B56A12F412C6FCB37075B612022FC6701"
  - id: idsa/residual/len-059
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F663C6C5C6E836310106F5416D6ECA265C80EDC171CEA2B27A6018C9350935FB05681C091579AC06AACD081010E87A5DD0E7740F1E25E9669EEDCA"
            scrambled: "6614FA7A0463817AE9BBC7CCE083AF0AA7A2D96F272A3BC48038AF08258508DA73F87C031718AB128364692626F090F574B8E2DC71A43BC3A588B8"
  - id: idsa/residual/len-060
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CD311A47E00B874463A7E6E493A9EF30F3A83C1960967C13DB5662E94B0446C9B34930CC8B4A9C2B1606E09C7044F2E197B8A183463943B905900483"
            scrambled: "D9155053F9BB7E8D1BFE1613EAD4D6245F187D8EE27264CCD24A939AAF545662A3D6565AF479AC2E4425F60370E4A88F75CFFD26F7B4D49654E7989F"
  - id: idsa/residual/len-061
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "55B2A2D6B9D28C6F177682A1777AC0ABCB6CBD1D154D557C51E244AFB0D95CCE9639E92B9082D030485D97D0BEFEA434893E710E7C3C5557D80C18A4A4"
            scrambled: "1979410C979C9A4A47276F5B6A9F97909C59D3FB0D71548A8E384ED787127AD469C46E201E60F9CF949D38094AD1C32EAAE6EC8D77DC58436816D8BEBB"
  - id: idsa/residual/len-062
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8E95E975F86C6F6F6BF4AB3D9BF99C29E3E6CBBE90970DF977110D5FEEB18573D7A812506091D7328D1C3F311BB4168E64105F63D1B3E5F4B69B5393B13D"
            scrambled: "FC73213B0641012BD229A088491C3B041926468EF5538A08163074E950420F0890177314DA2BB3CAADFF450EB2BD2F7D32A494518B0602059FA9A090E002"
  - id: idsa/residual/len-063
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "24A1405E4E5B76F1AD5B78C76C801B526B984985846AC644C2176FB643E3E7752E907B8E24AC1D306EED0606CA0FDA4BE4E68CD608C2FC8E033BC798E2D263"
            scrambled: "63F22091C335A484702C9827790B3FE45F5BC98080B4E693C9C2227913CD168DD865CDE85CACBE18BF7F9C3EE838D8832096AD9F1E5C0B2F661B385299F4E7"
  - id: idsa/full-blocks/len-064
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FC38E2C591582B0E6B92E98FE4A4549D85A3875B77768739C061A52D979047CA857CE1CC1D4501F4EC5CD0B91C1240E0BC1F09B9BFFD396514261420CFD7F4E6"
            scrambled: "885E9558F705C903C17F724611F62354497C144B124884FCF807B2CFB2B91D6D9731F4BEC1917666C58434BF1EA9F28E753A603105451234DA32AC8F14D52FE0"
  - id: idsa/residual/len-065
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B47E77214E53F84A890A1C6A8EAD49B7325D7FB0473F88B33ABD2860C0DF5459EA55DF9A864F9CDE28DA214FAB64D6DFCDD88385BD2FAB26C972E0DE971CAD39BE"
            scrambled: "D2ECABBB073E87CE69397E91C2454FBAF58C046AB4CC84393D700D50818B67C2CFB03B959CDADCEE7984121C40C4B24859C9D56EC9F27F6F49C6FDAFD100FC7341"
  - id: idsa/residual/len-066
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "EEF30CA841AA3CD351BB947675632D08A4A15EDC53164A0F03734A26157E92ED2359570D796A66FA9FA5424B1061AB27966FE0E69AA2B21E255DDDC767511D7F8055"
            scrambled: "90B6C032670ABED788C4EA6BF0B55494FEEFEF90A4C82388A7B9A5DA4191FA518371C41FF181606895D36A7B779EB1F875354FA0703995ACD0FB56A64549D18196C1"
  - id: idsa/residual/len-067
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "AE66FABB2332533C1898C3D7CF4D0BEC9BD84E410E8774B275595EEDC1BCB33A362F23E25809B97E554240FD0A7F827E7213BFAA43E7484C0CD58255FF51455FF6463F"
            scrambled: "A37B795F8220C8BB693F1C530546150078B8312EAF501D9CE53B056D2E1307C537DA0CE9E4DB34120635F6B08D7BD8E3D72A0BE38B7AB3D3D27DDBE0A0AFD0721612CA"
  - id: idsa/residual/len-068
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "5613E43CC873277F9A0309C8E0A8299FCB9170D03F80A270533EA519D8430DCB40048DCFBA129C56067A5D7B54EDCEFF67FCB1C59DDFA6990687F8C3DD10F09BED5F2CD1"
            scrambled: "A864D3A3ADFCCD88E3B6704366596C30B230BB34F0DEBBC429254133ACB557E23760313B81C51EBA3959398FDDE58952F3C4EEBE10C6421CDCD84E9310A37E0FFAB73678"
  - id: idsa/residual/len-069
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "53451AC0CF76434C150C115988FC81825522BB02DADE78D232BFF520F518EF45F3013FFC3FD5143F7535489594989B426CD5FC0D13DA8DB3EF6BD2656B362674AE6E409A3F"
            scrambled: "B80B316793A3A6630333C6E152D24ACDF5FE662D8EDF7B7CCB178D329867E7AC18B601BC350BF0705CD7E02DC2EA102146D3825AF28B4F8296CD4E1F76E5E09200779669E5"
  - id: idsa/residual/len-070
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FEF2381FC5072D24EF4C50425779EC0D3FCAE2F6FDE5F698461ED0C5D368AC1E195BB9E304278E2B13591B2464546A58F370C66D30154174289F8523BF033DAA8B65242D3ABA"
            scrambled: "CABF5533B499EA5690CFA0C5461EFB2D264B64BBF71D0BAC701B36310E5BE6F9BB63745A9F32317B0446FAC3A5C055A6BB8F341EE1395917F6B069BC6D035FD93B95539C9891"
  - id: idsa/residual/len-071
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "793C123249FE7F35384D614CA068CC255BC48AA57363D93D285F36BDF5CA97B118EC360A1B2096330BFA089EBBCF90C7CFB401A32BABA2C770D58084EF1C78AF28F2C4AEC86B1D"
            scrambled: "8F50152A7E3CD03440CFCC68DC89F825366CEAE93CD2B36DF0FC2A31B5A51F3CFDC7E096BAA34988BA2924490A879CEF94ACE1F6D394E4FDEE4D13264E9ECCF6A9DCCC1B91822A"
  - id: idsa/residual/len-072
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1D14262FA5969CD9D91768B096F49E8C0605CEA4A2DF54246264C58EE5A14E34AD721D1005ED6C9BD96413851C890AC5B988AE6031319A9FCE9FD3FC558FBB20D15967FC85ED70B9"
            scrambled: "D7AB3624F85CAE89871CFBD23C0F7B0823BC5B0FBDD4684E2775CF516F51BCFAF6D2D7A29E469D7BFEAA2D21785A55B75E6844E45881579BE0AFF674B1F6E861C82667A3A0AFC955"
  - id: idsa/residual/len-073
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E0B11C5C393E9E0CA573877AAB5347FCEC7B6B723185A3552F66BF5202EB1D31F398C8976DE05E7B520A7E1486450614A6E83912AE0CD246924131049011CDB7590BAB5794C7C2A912"
            scrambled: "DD59191D2E3BB2D851460644DB3E193DEA35EEF026A9DFF7740B23FA803BB6B80E78DAAF27BA8F3227017A4FFB2161A298EB6D689430CEF5BF9F95BEF43228A2ED5F8B41FC784B0E6D"
  - id: idsa/residual/len-074
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6DFD0BF9161908413E84156F329CBD547DCD6910A2AAECC6A53B0F6ED5CF22E13D25021CDAF0DA7014B69D9C80F509F1FB450ABEC36786857BDC476309BD24099BC812C5E92602F9AC4A"
            scrambled: "C1F0274D17E133A008AF992795CF376A55C0B6B53DABD9B2EA32F1A0D6599384EB7216104A2A6DECD06C81E19BA57387F9108B3D88B1DDF422F3E405C33390B9D3B3C04889ED84E84176"
  - id: idsa/residual/len-075
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8EA2ACDF04BCFEACF05651736B95B0785BB57D348E4596BF56AB7265B3636E1BA6887471D5BCD6A6CB861764AD11768C5F3360BD026F816CEC5F612546EC43907A2CBB6AA886D24D8ECAB8"
            scrambled: "64F3BD16424C7B57500ECA58665CBA698D8CE324351A37EB0F8B0125BF9C26780BCDF3E2BD3BC9C8D1E60AABD0AC0DEBD2368358ABFAD21D9F21F02D8D4F08EC0DDC97718468BA160B0D20"
  - id: idsa/residual/len-076
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4DB106BC6DD809288F2EAD50CED255AB9A274580EE41436007E1571CBD7DD1F807A083546D697B3A902B3F7E2428C32AB2766BA4163357733AF3D391359711094478CB201616F907F78AE08A"
            scrambled: "85E79D67951A1C3D22E94C90B0687588BEDC3C9B85C9FD84DB5748A6986D61742C413F4F9EA920C3C3416E413641E8AE92F73597726D2ACFF63DE0275223FAB9D2E98CC0D3C4F534D8FB750A"
  - id: idsa/residual/len-077
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2A9FD9DAB8F8EF5280AFFAA3A0C56CFB9332E5BA45CE3E5FC85BDBA92EB482B2F61137E2F0B7BCF1266C4946E1F153D4B57D2C52F5DB11A535274FA047C76EB263E9FF36A9047629AC46330C42"
            scrambled: "4E80B8F83FC12A5CDE3F87787064185B410EC8A5ED8A645D309EF7811F5BF8E4B3D5E59354FAEB8A625B4CDD65BB43A91765ABCDA90A0CCBDD6D1E20C92C5C6EB584C0ADD3D2C760E38EA0CF3F"
  - id: idsa/residual/len-078
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8343119E78341F313EF9B360464CE779FC8A54D56B69CF505B5F7A54429A4696EE014601F7D0A04217989B804095017D68A8DF73310388764A0E29E37CC1E0FF78E434FC058324B7CD5907A2092A"
            scrambled: "87D14B2CAAEC1939137A6417FEBC30BA7A6D6A7009A8C9082BBE8477F355F08F50D016ACDD053A6A999E774844F8E96FA063C4FC62BDCD65AB1D60E3A14A7BD9089CBE9AEAE201B8A1E8F9B4D784"
  - id: idsa/residual/len-079
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DFFC922099107A1AE06804919DB6A2362D8BD8822F40886B03927A8929707F8297E64194ECD8029FCFD66EA563AB7AB4AE01D3399CD30AE65B7D7F242F11B04026C74BB0BDDD0ABA573DFD5ED7B59D"
            scrambled: "DD218EC076A65197F5E270CCD25499EE3953ED46247D38BA9765D0CFC7F22509EC8A6F274C556128310C23C15DAC5543E309E9E60ADC93E2C0D2FA812F14B541DA36D54F8A1657887EEDDA2F1EE156"
  - id: idsa/full-blocks/len-080
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3DA8202A902291A855163717C95DDF98C97C59D2E4DCA49D3B4D1994E970BEE4ABFAEADD0FB4E9B76F5E4E167ACBE443D8B751C24DA4F2817FD07284D2F6807C78461B3D5F33868549781919AA7CB7D0"
            scrambled: "726A57E0EF479B395977B6869D1CAABA2F468920659D5AAA65AC6524E6AA919AD6AC5D01736556F41802AB1F558FDA9569D7B7C76B9CE544501124E359274B86841A4D1B3A75A18FC104096D87D4CED0"
  - id: idsa/residual/len-081
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "35C18F230777D26C900E40788991A4F4B0ED277F4B9A89D7A2DEDD3743CE7C04E05AEB50D6146765055BE3F6B836ABE1CEF06E36AB5BC2F0E511F5CE5CACECE7648E58D9CD1D7036494333352A26FD1727"
            scrambled: "465371C23C912F23C2E197D6602021ED79E0A694FC7BADC1D8FD70A7FCD8D5A6F87D5EC05B027A83AA0B052B9339B28BD7DD4BB092049C3300BA0307A626E7E7B859B01B8E42FBA55DDE66C729AAA245BB"
  - id: idsa/residual/len-082
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F99F4B92C7536C52D578AF77F73F5EF0F9D70A55E1A7A79C5D7E7121A2196FEB79FB85616D273DEF2E0EEEFB0247A75DAD7CD0323705A9FBE80A5DE5B9AA31392F701FE871271B6325A4FEB6554726CDC636"
            scrambled: "6BF92FDADD57A9F6371662C933C52EDD7AEA0720386CB338EF03FF93560486662C8BD8F634781E59AB0D5B3AC1AACB79487A12E46EED58A89803FC2B3DA8DDA5939DB9C6DD3B697F5C91D5E0635F1E4FE783"
  - id: idsa/residual/len-083
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E91B898AC45324E01CF47F4DB3072A2E298A2C4B5C10610B8D4E864A842CD4668F8A17C855B137B190FDD97DA0D688FAFC68FA5A3ACCF0798AF472C8EAD54F9479669B65787D057A5AD4386BE5C5DAC00BBC41"
            scrambled: "AFE37150C3E192D4114F49990C6770FAE59AAC8127EC5846A9A5738FCE101A31B09F5F2D37E80485E4707F16ABDEB7D305ED8A1851E5EAFF824605D2D9FA67AE229BD08D0085F18EDFA802381D493975F5E4E9"
  - id: idsa/residual/len-084
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "24C2975835A9752AD822B564B7FD507968A0A1B12F314671ED55452AB69492E53D549435A19ED6205EC26AF5E274349C5C283BF839AD67F4973F293111EBD24E0B6C1C77FCCAB1D6C68301D48D458CD0EDF21A10"
            scrambled: "F0643CBFF50DA7FCA69F7865F595D37C6CBE2503BA3817F24C92F195808724372D0B0ECA421829391A83967DF06EC8F34562620342F1D68DED42886EB6F126C0050B552B49A800B80BA79ADC8709CBF987B00505"
  - id: idsa/residual/len-085
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BC6B329229C06ACEC607E9EE2EE2F3C899186C9B91F1F1CD422B1527273BEE6A6610A6642DBA70BD74422344B77792E8A98EF35D1F08127A57BECB866EE44113F0CD6DB204CFA1C81D142F1DDCF554249DCFEA0146"
            scrambled: "50EC1356230ED127444B57D6E001F2C53BA84D26D7E0ACCADF5D50327DAC22CD7A4B021718FA41914CF016C382D6B4E0176ABF4623E02963F0FC065D871E9F9A0EB42898EA27A7E634CAC8CCB6F61EE1D1EC1B81B5"
  - id: idsa/residual/len-086
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6FB648C7989C934C62E471052E6B14DF35D18A319BDCCA7C179BA014986DD783E1817588F0506F3A46218777E6DE701ACA1E0A5846C24BAD9EBAB29BCD7358734DBC4EA6B9EDEB816457359465C4DE9DBE0828BFF56F"
            scrambled: "0F8454B3E9D22BB4494FD41CB0CD632A1640C1AC45C364F6012999370C666E831F260D658FD3033947D165D773A8CD754BF2008F8B61534DC2C597EF3A2DEA231FD145A490EBA9C1DCE39F41A473C8A46C79E7C96893"
  - id: idsa/residual/len-087
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B19EE5974F7CA2518F3E05BD904DB75CA78220560D6DDA9FC8EFD26D27E669825AAEAC029489832CA6652F2330E78E5836D1F43BC71B31BE1C97F2319297E523BB34F718E6832A4D5488A69A46D9BC4FD24D72B7C226DB"
            scrambled: "851CACE7517780603BF160759E3AC5094420A31A17E8DE43501E1BA2CD695D91DFD5AF88A1E60B81ADD8096019075D2D8803C1BC07CF827B9BBA0D088AD38D3746ABB72055327F3EAC079576293F32C85D3D6653E3D1D1"
  - id: idsa/residual/len-088
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C446ADFB129E14363BD6EAEE08073A70F953AC056A3468D71E425C4D8DDF411FCCF85A91E96AD42C22F1561C25C66125E394EF8FBDD5B29F6EC7DAFC29F162B3C7EC8664EA45175FB1C1E7F3A7FB94C35989E30F98A758B0"
            scrambled: "CD8F0690B9C892A29350AF723CBAEEBE6800C789016F88EE70E744C68B27967152449542460417DCAAE3128DF7ED80870704D659B2EEA4F26E2386646A539ED4452ECD7E26289518E5D302315E74E633042DA2542E44E33F"
  - id: idsa/residual/len-089
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "87D873DD0ABFE8AC0596A871CE485A9202EC78B38DED75BD6E73256D51288AB6011F1805AFD4C61FBC933A6783FB2427D4D653721A519BF8889C1EE66BFE2BB4EA2DDEAC5F146FED5D4578E587991C089C49220151B10D2E73"
            scrambled: "66B1623A1AE001CD6DA8A7F67E4E25DB348D656D2B5158278BB4B3834EDBF728E280E92A8E0DF65F32AC3A9DF7D3584A39753C5ACDEEFBDD648BCD2610279C4CD5E0B2D5F7B45F73E85A21647FF52B8F6EA85E8FE68B5BEE00"
  - id: idsa/residual/len-090
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "96126CEB3D8341071052763A5949AEB442EEAEBF13F086BF73CC380F546D45E6CD9FCD57A796EBE2AD49CE7FFA080E153E61FFF6EE659126285A4C19BF96A918CC76A6581B1E118B764BF78133816D8D1BFA4A7D0F229BA3D9F5"
            scrambled: "80C4D58CDCD17C9FA75FF8248E56CFFD27AD8298F06DF116C6CBD36841B9AD44D1AACDF5A36A18C467E2833038D6A948C78E738A99E64DB0FDD98B36584225098B2395107C34218F2EAD3F8E29B8DC6D5FA2E882A4EB42A66910"
  - id: idsa/residual/len-091
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2EB28E85F7AC9C1E41494C881CF045F7C9581BF03F6A3F510FC10FA26DC6BD596099D497151BFE9866FA91CA1A5467FF056152A405990C9A6654444577EB28FA21B0F7BE1435EE7C5F70BFBBA6168E6E86937E4F3CE75F3F284A4C"
            scrambled: "544701B8C546631A1494FA82875E694CE6385CCE800DE64D69BB494F21C1D51DB9A5D26B0D219E07D13E6A3A5F313D6670240CDB4EC7F7611EEDDB6CFAB987E7C881A41D94C5D5D50DAA05387ECD14714CD30653EDE4C850120B18"
  - id: idsa/residual/len-092
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4FEE5734D62E166CF1EB742A3DBFD9498E86A8A3187E0354F29DE20BA7B84345BB2DFD09D0F569F2CE4E377D6AA92646020D30B7C37D57E5D85907629A687953E802C9F4295176132914FA875561D692C180501E69FCEBD67C10724D"
            scrambled: "5FF9DA4BFCD85933D798694E5F8E2A67D85E150B4239A2AF2A52B94A8782E450BA5CD30BA4AD3E943EAC0A920955074539DADDD7C633E3ACF57885B8F33FA2F1B0394E6EA5C9DF4B57951CD77E927AB3D377C2289B02AF2AE358E8AA"
  - id: idsa/residual/len-093
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6315095A60772E4CA2398EB0414F2D07E97716901245AA2305C4A62F62ECD6D8B2AD94C9E97D551DACA416D8906A219F4720218D31EF343978552078CD4ACF5F3C77D98488D4714A7F7C09B0F11BA5DB7B615F3F307B75F6E7144D29A3"
            scrambled: "E3773E592C7B4D4CD3794C3F08639CE76A800EFEA2A737B788046297695264845F45A91C6910233500EE401B6E989F9689104858D25B9E60BA6EE35895354DD8CC31B68B5598FBF3128A7C089B85613748A3DE838F6004417CFAFEDDEE"
  - id: idsa/residual/len-094
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0D56AA6AC2505A2E0417CDB2F0F8CA52D899B9E1F9BA0BE01E1AE57A48CBB6279A4A4225262FB74A520C42EC100C055AEE0CE6D213B9278692C68457B5B73C7D817E4234A65888811953CA8A495E5205D1B4CB4CB316D52B4E1C6888EA79"
            scrambled: "5D89B5F80776CC09E9AF92045A72A8C36DA64B1E59A2267AF9480ECAD5736D8342CABF69D7C97F23990C669D09AB1A95D19EDABDC2E7C65F01BA3662FEAF7A3E0E2B36EAEB0D27A6B392270282B104BEC165433124D42C85C7054B149E6D"
  - id: idsa/residual/len-095
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "35D6973DB069984794DFA4A7461BE36183EA3A48C0907AFE7F074CC218971B21CFC50CCC559FA12226F756E2C573E98E652A0F1F2BB5A5B17550A476E61861EFDB26ED08BC46FE1D647FD7E76C6B0DBCD55F647D5C0D0D41573681B4F43825"
            scrambled: "A59E64D1E905E39D4CD023546F4B608AD3343477438ACB00914EABDF989D11B085B0BE5198CC3FE3F8D18D5288292E397BF2A4036BC3DFE668464ACBCA32B420584CE297BFD330A0BCC5A5BDC55B1B35DD9F2E68566F4CFFE35BECCB1E9D95"
  - id: idsa/full-blocks/len-096
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9D8DE4ADEFE0E5AD16FBE8B2FA9DD49028149EBCBEAADE4F6A189A73F1F216CD1DAB1AE3A30CE9D533847845E95CBC91B5AEFB311D7B5F152E116A61E153B120DA6754B89AA95B234D9427B26B6CF65143C9E66E5EAFE0A94E07AF353AA7FF4D"
            scrambled: "E901DD15AB2FA02F5E3223D1A35B613DFEDD50C1814D711012734170F72DB47F12F7F79E6D2E7B7BC39149980716C2808989FB1F84B00BD31A65288901D1B631DD43C1F09C480E54384FA227E722626159B0C1D2D355E22EEDFE7712800DB3B1"
  - id: idsa/residual/len-097
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "216E7FE0A57EC8C0C97ADE41673D736D6B0E4EC8E940E485D5411F9AD0C9718580081D76B72AFC24732360224367B745EC8D09F3697AB86078F4468C8D2F285AB11FDDB73D04B46839A0F8A41BC69E8AE6A7F1303E9D39CFA1D208E13C55C26533"
            scrambled: "2BA6679E9271A0CD90B1E6BEC554502E4807F9C94B155B3E1EDE377AEC9A4684DF63AA7CF25AC4A0144FA9A216C32B503054512686DEF662CA8C616E8898C2D516B9449550D64876F3DC72875FD5B31A835E69E6919B0B4A94199B44D6488BD93B"
  - id: idsa/residual/len-098
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A948D0E04662915D2186C3E75B6F3B76EF2BF58B8DE3FA37EF8B2A6F0372424863BFAE0CD99062CB403C1630E7A0A43C7823D296A543941CA5CF82179FF57FEF07E696B1D1F297B2CE2C0A3F29DC94D5CC634391A7B018FF525A39517E5AF4CA5BEF"
            scrambled: "6E50F2F59357829D9E726C4789058458D30490B4CB8409AF0CAA3F3E07E378318CD70339CDBD3F2FD20918B12A7946266188D34A246E0ED964BDFACC145A2738B6EB2B58FAA9347A565DB2D99C0CFE3DBB305532F39853EEE86C24567D0ED189A4AF"
  - id: idsa/residual/len-099
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "ECDC87EFEA985A301FDB93D0057EDA2D66A6E1B1C7DC40FBD025DED82C64CF3E502563ABAB7D719E2401F65E8C862B9A740986C3476B532C931AC81695DC8747C074D1C7D4BF541092D490FB16298A3C9926B66CDE95F85983E9A5F62A990A9B1C357B"
            scrambled: "FB27F03E423C2A0902F3E3B2DA7938773020586EF88E7BBE68C093C2CE3479A33DD226D6C58DAADAB52A5FF862B7F7A5846A3E98D503B8791954975F4F11AFE6D43997BF85C226E602C7FD42F0F8AF8CF66AF70906CF94C766B42BCF87965792CF1B92"
  - id: idsa/residual/len-100
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0DD6E3D0907F0627964996405AB1DC078CFDB8FB807201D95280F24591BB0201724E4FA0F3E0AC5220688ACD5A4DD1DDB75C11BC95707EBD6B812CA8AE29E213CB6A43134B7E5ECA64AB5550A3F87D38F511596456A70B46AB2235645814A52C446CEA8B"
            scrambled: "6C7E124473DBC3104AAB7D338CFDD26AFAE2EA9A2A01A894BD6B48B29709DE5ADC513029A6EBC185158B3475323DD5A9ED62D268CD1F194DA40C0DC04E908CB2E9D3941CF3E9B92F78FB071DF0F01D46853EF60FDCDA26CBB9D1B549F1A6BD7E46A3F19B"
  - id: idsa/residual/len-101
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "DFA10A506C880AC9ECF3D386B5C89C3247574D762106A8BFFE46CBD943212E818744312FA4FB4203D428DD4FBF2439DA62EAC677384BF8C98D1EBB9EA00B38561590E26B3EA3FD489D57C28B605CFEAAD76979057BEC83B97D01DBB7FCE1E40D136147B0FA"
            scrambled: "116590747BDFACC6D9B627ACEF0B92DA9C8AEC8688D67E94768A1D20E11B21B952D50D1B895B267F9DA2590AC9A3DD9E578A5E74FD1538E8B912C2A80090FAAB0EB61FA940CE7AC54569D8370509E9B82DE3BF6848B2E8266E3B526606A6A1D7B0D778842C"
  - id: idsa/residual/len-102
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "96AF6BF41C7814ABBDE92B663F9541835B064E1F5E0E2130BF289CA959D3E92097471FD97B3D376508D2A33EFACFC0B93BE5179A29EFAF733D219B8505A5EF692E9C8747D3A76DFC1FB4800457CCEA4B3D4905DB4DA3A5FC26CAA2D711FD5CDAA09868A68568"
            scrambled: "CE647EE69635860A16F4AB8633705682F6F0E9AC97CCB17A7BE9DA3F65FF084025CB5F2D18AA01AA9C840C2DE36BDE04F51CE8C75B2F90D43BDCFEEB24D04882D76CF433A3DBC181180EB35FE92819F0A9F41513BB0E0CB63A61F5FF5AD01C0B63AA92692889"
  - id: idsa/residual/len-103
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C90B6F256413CDD3D28264E00977D1F5893890ECA089E2E642EB67C3FC0B5AF44072C85CDC5AA27F42374FC4A77BBDFA82CEFB0DCAA79255568BCC6831C48EDFA6E569B7733648F0C4177F942AACBEE79DC504C2AA7A7DBBCC029106D5C04E9F17B5899C5D879C"
            scrambled: "AF51BB7F938A0C58DCAA42D1C114D042A60B162F8B43823C70057E1FACF2CBDAE0E0516202F7D2F9D0FB0B7C9949A9E8E0C60E67612B9FB0D9D9F5FD70D4C668EE8E44980F1E7D9116B4703FD496D991E5A9F010A7CC9172D432B5422EF3B4389CB37F90F46275"
  - id: idsa/residual/len-104
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "186562517A1280F2700FA33D72515D559FE761818AF359E1A244F031A956CF148774D41EAD37FF56F70707E51C411CE9E157B0CE1C65192120FD1DDF9641C3789D5F2E984A3B98CC266802EDBDCF60C31CE744E9DE8F188C7252374F226420D35582D7AFAB5DD733"
            scrambled: "34E0EF7D4AA5CB1731607F9BF3BAD875A6A7793FD11922AE017660B202EA80EE84BB92E68C922CAEE7948889ED1B753FF7017725D41E13BF289C96FF08FFF55F32115E8D5FADA4CEB92F325DEF2EC25AF9254B94ACB6FF51F85D2316A164BC33EAA39C3E1E79F401"
  - id: idsa/residual/len-105
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8D14E97D4BD678738E6D108F583CFD79F85206D7760AC7DA291A1107C423F0927EA93B7BAEFCAB31DC38FF147DD0AEA2067990103B9784F330B7778D36FE1C759310436F9A367549D48846AA18F194885B72D8FF3D6D848C947AC914831008579D563C61F9B348BDB2"
            scrambled: "A3EB64F7EF125EF90FEEECC64EB203AD62624B216D6C76E1461E684A9850AE95BFDFDAE81CDC5E7F0B189D3698B0026D482D117773E967B76FDA1AF3BF2169933798B9AD09E8CAB6A308837DD63D3F4A9EEA5D7C9C15C08A23850FB5369E457555E2A7C9A710EF728D"
  - id: idsa/residual/len-106
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4A82438FCD8CD315D79B87BA5AE50248AB6C07757C733E89322F68A9BE24F66A7DB2690F454B985EB794A57D4B92EAF52EB9D4EC1D4E32984122926931D46E2E6B921CABE8C0F37FC8212AC8D724CF9AF4975FDD770D2CA517DD4BE611AF94B98984F7C60BBFA77DA1E4"
            scrambled: "3C250CB4D17A094DB916706CE7A2064B6114C5BB7D4EDE18DEB86C3CF0279170AB8C8FC14A26C524188629642A027FBA26054487C276C616027764FB514630EA5732B53EBCDA18263D9B52F1351CAF8B2D8D400A5F4CCF7B9B83A4C5D2E0F87FBBAB9C6A7C7A534A7B60"
  - id: idsa/residual/len-107
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0E389ED944AEE0D7834D916C49F001ADA5F0EAFF03E446026E272B5E65F199394D1BFCBE3E1C7BD50AD40B860BE1FFA0E7A3F541A6885A56F4337762B4831962409A4B7C4F6A7ACD9948F93B7A88DEE0293F8F08BA6914B874A71EA9DF38B3C93BB8DA9B3CFA845BE3F30A"
            scrambled: "30B95B5617DEC77D708E9AA02BEF5F7C4CC713EC8B1A09A2AB1B22FEB69C9C6EBCA40B1BFF6C1AEF84AE4AABA78B85E2C3EADA546FCC44FC16C4F68CBD08C6A3C8652A468F3DDE5131F4810DEED440630B0AB6C7BC458A4549085B044F1922898CAE5C0F7D64CEF23C0F34"
  - id: idsa/residual/len-108
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "29E834B435DCE3D1617E1632376A83FADDD010547E0CCD050A5935AE99F1E949D8D4999C5F55BEB52E73A6028E9F2BAC7ED642227BBBB533873FB6BA262AFE4A67B83C2EA2D302BAA2DF560A03C6BC43399766384DE75F8378624E8ED6AABFEA52FBC6BCF011041C1B7248E4"
            scrambled: "C7E6D1ACE1582A168527295B5284BA660DF746672FA187CD00CEECD9F8E4FA16E9E73AE8AB2B63210A7BCFE48520500F5BBF8C7485FA8BDBAB79AFC681103425E3FD8760C6D41478BD5CF014C8DDE05ABD8AF67D9E3E565C8F7AF59D5A52584B0A5E0634E98BF93E53310F56"
  - id: idsa/residual/len-109
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1108C923D833F636723ABD5C602EB7EB79D41B9420A946E3C3C970B284369E6FEE64FDEB122440A53DCFCADDA53141DBB1CA83262ABBCB58637B795AE642417228AF359A74FD595616F03694954DB4F349B79923CA6E79FE9E5CC38B09B7B9AF7E237A1415B87FBB8EE3C86EE9"
            scrambled: "176A23BE3A751D42EB96FCCD8FC3B654E1AC129206BCBB16576A1ADDDE18294B9AC612E66E7777F04E37ACF43619401723315813515A81D62EF7707C5AEF08B82FE9C86331B122B61948CEF339A3783B880379D98674983851C16F85A60489D53151E3E8CA62B3F18B9FF02E19"
  - id: idsa/residual/len-110
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "C8304A166198CF9032D4D90DD2CD2B7E972FF49FC108272CF2DE1E762D70BFC5EE9F18C37175E87B9C30501AD801904CE709F314292D3E5DBE3B4DADEB865F4EAC460E5732A0BC3E65A6335A0D85E0D32999F11A3D75DB7A923DDC95A99E28ABD1EFE64C812C6678BA2288E1EA5A"
            scrambled: "27527F8A5EAAEE1468BCF6713EB8908868CC7AA2208F5C2FDA806F27F29594F36AE25F106EF113C392B6C2CF6D3A2E6A70B532BD281B664EF77C3B472116D8B15F05A9C243B2787C4A732EA00E342E8FC3F97486F92F7C49480CD62613F4C6BCE7A35E9101C5C96B49EEC1219C7D"
  - id: idsa/residual/len-111
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "2BB17C0A313745E968B985D650F6ECA567C0ADFED8DB9C96784A068546119C70F6AF3991E3430E9A2275F05290FFEFA4B54F9A9B3405C130AAE430FBBA36FEC9901E231C4B8C591D2EA36CBD4C76A3186F015CC79CF001909249E60755C5C70F9C4D52688556CBCE8439EC47A7C512"
            scrambled: "305B12381546D41619DB7BE7FF859D6313EC7AC4AC233DFEE7A32933B39E5D4954D93223A68E680FAB89FF9819F4CD93C6F415D9D8959D7BC248F12DCAA83BFA7503D7CE52BD73FF8FFBABC41B78BB8A0791F0B4EC5A7841E64F682D8932083CBA0CE4A2912DE64B064AE793880E88"
  - id: idsa/full-blocks/len-112
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "63C9D2585E2C257220384B31D7B65486C8D8794AC430CD6AA1CC056EFD0E4EADC31C143AC2841C78ADBAF80CFF357C93474CC1E481C6AB79A85A2E0DD59CFE8DF5D24CF05C0E11FE81A58480D8C8C6E666B1D0E87F9622C4AA3B1DCF85689A14B259787581042B60DD729382B04DAD82"
            scrambled: "59233461162ADDC99F9E02E5C4DA7C0E73A68AA3288620EB32B566483356F9DB19A924DCF7788D868A7F779397A006E46940E4DD5BF5A989DC56055B11398D75CEB38A4BD817ACEE2D139B4F0E23FB628A67381B934D47B4469F225D01E2E326ED33D81B300C1959A6843AE6F53618BE"
  - id: idsa/residual/len-113
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "688057827BE2D056C30A9E7A4FB68048E704F6B2EE3CC8B22C08F232220B17BEE4DF25E85EF9440C02A1AAD5EF029A93F63D32A76C9E73B98C1411C9077277D35DE5F4F5A189A9A5C33B73A01C39F9EC67D1BC9026BFA47C54BDEBC0F0043F9D04BB73DB665606EE56B4C3AFF0145D7FA3"
            scrambled: "561F31C0F307F12190C1F6A24556D1C447F2897A8826D41028673F91C1FCFAFEA54411B34FAE67E2C03C39BA6A9D6044618E9C54DF690BAFDA617BE3F25E18A9E4A3AF18B60C23549CB0E1D36B876B04E5AD10CD5187A507E248F42E9FF64E09A0CC7EFB78D58D5D1A3A0F118AD69E1D47"
  - id: idsa/residual/len-114
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "656E400C19B3A6E046F7E2BE1E5BC44F182029764919D9A873ADC10FF68DD9FA9E3FF7A9F9B3EA3E0642E283A746E2CAB7DED0F22E20B3151955DE5E76901E3EC310E2590B6DF9FBFA7B93D9D97F7A1C3B335BD59C98F349D9E4270EC7E10181F239B9740F44575A2BF8306F1B92F4FD14A9"
            scrambled: "10033D96C19EF039C51FFCDC3CFBDFAC306DE78739CB0A7B504F14B7A00E13DE290A0D352FB85F41EE48943C662BFE4C5575D292CE438CE5904044AC62C8E651FD3201B9346DB785849BD95715FB729EBE09B9940FBAC4E416997BBB07AB0C8DBF2409D716DD23315EA2395EA8CE4F0F6066"
  - id: idsa/residual/len-115
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "ACB7071F2342EC97F87C76AB455BDD6C2772E7222BED14E3E763321334C2C0F391870364750D7879F15C8AD510CAF753A7CED69601D0C67CAF883A75218EA49482F9AF819351675CC946ECE687873A1322FF6C5C60D91CDAEF68145BAEA54709D104065CE620285BD41BCDCAA886C8E7B4E6A8"
            scrambled: "050545B0DD2A33ECB10DB79BAC368EE976E4D12791D39AB175527A9297F1350686ABA9FF9159A0FC2BF2C58DB4A7E75E44A092AB2805BE6569036AACDB94E19C90E11D678264BDE2E94501168CF3CE1C52E63F59698D1E8117F7B0068CADEAB5A4E94FDDDA7136D71029EDE084543CD9508100"
  - id: idsa/residual/len-116
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6A04EC900EDB1A855E4EDF5459C3DE594962BDF1A26E5546675269348F631B1591E8F2CBB3F08E96ECC1993477FEF52C66FE06F56866B39871D42AF2D7E11BE55E1C12FB251B05BD34795017D43DA0254C400EC78191F01D01FEAFAD810E9288214042D4828AC381893401100D82BE16B6D8D341"
            scrambled: "FDBBD0380AC36BC8930A2EA793E42C6EB33C4B84785C09BEB7806734E273DA114FFF1930D12ADC697CA3F731193DC6F9BECFECECAF1ED47D0FA1EA9B7B224E197A1BE989A272E1B80EFD29F17F6EBBD3CDECD73723B240A07FB1C18016AE57DB187990F5C9485F9304F03D685602A322D7B0CA17"
  - id: idsa/residual/len-117
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7B3258C89B5B1819DF7B92D70357F415FAE52D160696F6C745437FF3C26BDE27CD7B5BDBB5606C3C99104D02FA0CA3CE3A2A6C477DD01B5B6F877E0BDC386F60EA0ECC90633F235984A08C94859EC999BF06074C59B6E624890C5244850F71A18269247F37C94728F41961C996134FE3FC51A41934"
            scrambled: "FD2E152E7BAFD060B2C8EAB22F4D21FC46ED88D100BDD0B03177A7E1350BD7F3EB7ECE0E6162960D1D1CFC14456DB3650AE4915B989E9F30CDBF1FEA17A21ACADAC54885FB06C683D7BDF97745313457571566B5E47FFDE88ECAA4043A7E2C90CE6E1D1C78B63A05FB64A2856311C5C84BDA9D3171"
  - id: idsa/residual/len-118
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FEBB9071A0AFDD696D3683BE938EFE192E6F7BFED59BC6C4EE4D229BD40BE5DAB1F4F65250BADE042BB70778923B0B28EFE875CB8A45B0A94B355A561CF59C82E726460FFF43F4A3CB0CE982BEBD907EF70CD17341C939F36699196EA8D41C4FC31E108923765C9FA9C6ADC97AB33A35030E79A54163"
            scrambled: "647FEE792639F02F86ABA419E2BFF03EA1049BCDB9B25123B30EFA51A41A06ED5393335B01182FDAAA49E1D62F9C292112B3F629F225D527E9DEDB3D2612098B8AF029F6431D3D912E3A325A5237E853105FA8E90C7302337B443F68AEB59B491F85093A2A66C024E836771FC37E4CA988CA3388AE56"
  - id: idsa/residual/len-119
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "11F5DE6AB3D4990CC4BDA92E6D8E0EE04F821EA97E737128AC930A9E8F60DDB707A3FC539E32945CCD2B4FA331EFB49BA2D09AD1927A7610A394CFDCCEB0220922CCA30BDF27776852275B7AB05432681D06FBCEC8602513556EEDD018BFC086D88FA8D9A1F31E1F26181A681B338AA3B69B4466D6CE98"
            scrambled: "CA8966AE37055B7E8FA6EB0D8C271FAF77AF9F28E3D0776EF963093C0D26639A6C56F913A3E7060AEA63ADF4BFC5D062514F8A61B4AE4368A457E458529A5DF8C2E439F0408A4DC047AF3B8EF04CA4AC871D0019E77BD59D0C05A1110653EB4A57B1A9C80C9DA5AE04C4C80A9BBB42B7BD3919FC228A12"
  - id: idsa/residual/len-120
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BBCAA33B36A1506FFE963981EA8A5FFE066EC6C9C55F6E54E39BCE46CF88A9382FFC568BDBA8EDCE0C09678CDCE99D909D3FCEF0F5A52617EFB44765E767F2C0C8A2BBA11CB5F96EFD780ECBCACD0D9F41D9F51E5078B7BEE726AE3570EB5C528665C0C3EBD53187B819D0EE2DE9371E548E0A524029CF79"
            scrambled: "F6882119058B4DD4D4E339450388B9D8AC438D06493375ABAA3E0D4797E43EC2213547D5526B5154512B3D12FEA68BE18EE1B1CBAEFA2074E01E308F868788AD303E1A0BB95852EA2349EC3393C6832736A2635C6B32683F2297C8D6D9B4602F31C05C669103050FFE40ACEB7646BA6B4C998AE21B14D043"
  - id: idsa/residual/len-121
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "37B7F2059D3E010FD25D9E10A9D153BCC8C6A1EE46B496E90D125DB912E67D3178194BFEC7B7F6B5E054FFE8792E027A31DC209ABA0B876EC8639F1D237CD6F3992505916E7049C54838DDF5EA06FBB34381165B864A89415C1ED8A98E95CB3B9F6A8A96252E8453ADDBCBAF6D7666B075C60EAF1C1654CED8"
            scrambled: "D9189BAB1C8F5A9B06D5397ED86BC44812D20F09021D99C1E4180C67184423CB454D9E2013A7F04C2491C22CDE60B95464676713E4D7D22652B3417BA9276A2DBB1DA9F5D71C3A60943384796C43C2E359909F8BF789D620D6B1308D06E85B2C7DC45EC5740C650001CE8DE43098EFAF0B96517AAF162F721D"
  - id: idsa/residual/len-122
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D30759EDAC6166EB2FEDA02D77096F1E2AE83FF18280119CCB4502274CAAF68A338F10092F19C061AFF685C2E22C6AEF10E89AD0CEAF7AEC7B3FDB1E76940BE69B1761583F9994870ACA2F6EF78C39506B9F35ED96D1E775AE2E62B6515E71F4A4B84CC0E96EFB05B2C35E9F0301108167FC584F1AC18BED55D0"
            scrambled: "9166E508491AF3946A02595811B82D46C4590B9F690224366989FBD347EA6117EDC578E9B8C1377072CCBD10FD0D993405F62FC0F6EAE88091E33A7C92AC476CADCC61CC5A734B85422B5CF227E2AE55AA8947F06C5788D92F99572BB3E8A482F17F4E88B6FA4D38D74EC462769FD37374F7FAC9B76B871AA7AF"
  - id: idsa/residual/len-123
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E106A683CD96FD3C42C10A4BAB34736364496F42BEF687FC9F18012317DEF67950BD2BAD809AD99FF8C64B731CD8E3177C31AF21C633A713866A0C9F6D637DC2D04D9AA6842D72B9DB8F3A2C54FC71EB225786537E5BC53FF27FDD83FCCE2CE8E92C69ED436DC7807281C107EB7F72F40A0461228B42D9692FDC99"
            scrambled: "1B8600FB108C4511A129D21FE3145D498838A9D0321A0EC300D00BEF8F24CC29050443056358020EB1BFDA5EB095EF4C5869B5EC9DD85C351151A2F8F8256A9DCD607D1A4E5369B3FF308A818AD0DDEFADF2B9BDCB3B61589BCE580EC41D90A2E72B97F3957B9D3C17A8DC6C509A1CE5F286613AAD99FE8DBD6B05"
  - id: idsa/residual/len-124
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "90FCDC5A0D9B63AB399ABEE161E54CDAE439526E36DC8C9C789E180624F2A13B227A1FEECC47E1C8E8DAE1DEA8B83C43BBD4DEC43A620BD28F030409DF7E185F5D3616C0AD2D6BB15BA8A38FB08DA1B4D098930E9268F40F12C7A2389DCDB10DA15F742A1F7156F3EB5B1B8B875B4974160D148190978BCAC19BCA8B"
            scrambled: "BA8ABF1A673EE7CAB599BB581ADE516FA3A7F6B2A379E16F32F57543B1602BAB24CB3393311D5B42B8042A527714C2A145FBDC7E8848F2353ADBE4A7E1B262B725387FBA52A0F877CBBD5A2FFA609406F8443BE25E8A48211D982800AE2D9E5385D9AFC90CAA46CE1D62BFFC8D5FD2C8900E1E29392B8766405524AF"
  - id: idsa/residual/len-125
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A998BE1A576336BA36FBF7CE4B6F530735B63E23B19DFED1794A065E2934182CCB314E9CFC7A710AFA947D7758FD5B0692BB1E2A0A808FE2CC50E5E4D4EB16C64DB5CE33C7DEED6C965430EA2786DDDFFBCE57C6F6F0FDD0A09A1E53DCAA1FC986E1F580D5AF21D3B4439C46F55CAE8CAA912A65D13C2AE8FF1128121C"
            scrambled: "4338218D85B66F9F7B7DDC690E91A0229F08ACA466B0D6F2940505032CC689A0B3207293B7EC5A15527966B473749AB5D1DA2A812BE9F312F6C922436DD30F8EC5201099573D743732C1D4A047BE4FB4CFC67F1FAF35297BCB5055D06C4DCD7ED52A6A948935D35E3BB5E97724FB194E1BCC25A5B0A39E4A76B36CE5FF"
  - id: idsa/residual/len-126
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7202FAE1F1259D9E7DEFADDE4F2006ADD9278AF7562D96EF3A7AFBE78E1A67837720DB58193D25930B698EA6C5CEEA50504CAF48CA8890EAE394B7DAADEE96D3108B089B4DFD33B399EA5F2A7F1BC937C73AA4430A0F7781CD1A2CBCBF31728CE46FF51D0A312DD9CA39C60302704E2687265359B88D56BA6A5721E95635"
            scrambled: "383517C699527F9930FEF298CCFF9A007B7D2C6DE7092A211E398A36ECCC11C6BB480ABBC09970AC67C9B85D0D3FE5B6682EB6BD49C29D40D0D39495D5C95C3A3D0AE184858EBC6D7A93A6F87A78E21B8CD5D4CF263A282FD20F1E7B4D7F96DF29437B0A2C156B1221C014DE5E43B5D19B456C5099075870147BFAB47731"
  - id: idsa/residual/len-127
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1EC40248E22B41DEAFF0041D8E7623D21431C0998D3CF4BF1EA496C6F938097B8AEDF2DDC16D7FBE7C05C3010FF7BC6BD89C0DC9654809A69223E3EEFAB216BC76784FBD569044482F7963DC7B1A2B9E34177F323D34500E94BD02E0ADCBAE4F53C51431A0FF9D1113EF87D337F73A4A1A7521FDFDA9CE882503489B9616DA"
            scrambled: "2991F3E126392974C43AF6CD438E333DBD8E0F853981C3B48A037DB1232767A95349034AFEA5EAF84F073B8D3D8DCBA3B78B17533D66F925371776F6DC5E24900138C1F94371AEDE3E74483731E2217782860EE9DFB5CD5D0706D74900F1657B832311616398A9710A6CC6DCD808299C227258CFABFA9486F2D9F0DAC64F8C"
  - id: idsa/full-blocks/len-128
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3E466E795F880B31DBEB357BFD4F10F9F3B9BF0F557E905110A5AEE806D8CF8E88B2BFABC1D2136E9DFAF41897C1F0B532245D67299FE53E6AC072B33B8E0C6960B1F12809DA4F320B35894BEA504EE28FF4BAEC49413CF1D52CC4A7495AE755B5B17DB9EAA79EA024BB9ACF2FDB4CC91F7792C58896B0C17F49804279E91008"
            scrambled: "FAF29A4ADEA5588A871E0D9993EE6094B35A77B25E86958556CD4484BE27BABF6864D58B547F4C6A776891ADCC3A98FFCE31C4D964A3376FD70DD034FE3D7F9F8C916EECA4469B904085FF6CDDBC66B3A8D1E1EB230BDD4D52B987E4E950806B0222B8B976523D731BCC66B38D52E461F83CA9C4F4D21FE95550992ECFDAA9E9"
  - id: idsa/residual/len-129
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "CD14FFC59A3D718D05E59E2518F96B30470D3F511E18218285AE1A04CC67915072B04585FA379B9AD1CC981DAE5BF5D67530516259A6962A3598D2BA1947D40FDF0DCE3EBCFFA8680B0BA1D72A29EC117B0E22CE37369052DD7C760DDBC1B7D8FD801CDDE293EBAE97DC21FC2904BFF425B2FA8E3CEC8A39908E102EF83CBCCF79"
            scrambled: "C7ACF8D8CC61FFCE7D02DC686FD8F2E4D615DCC2B8A14E682190FDE21BA6DD3091DB71CDFB9E4E253404C8FF528502CCC1FBC12DA01B7179AF2935E9F38579F6C95EA04455931B4DCC99C4A130A0C77B78EF3AFAF2FED88993EE31CA11E4E02CBE26D0D51DA2E77B6F5F8A0F2A5FF63ABF9C6E58159A8FCAA1F01456D16D8FB338"
  - id: idsa/residual/len-130
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "65A4ABDBF177AC22F857D8245A25E294F81A62C4441BD8A3DFFC481158D9B2CDCBF6647B872E022BFEEAE2A58FA9B73C9DD5B6F938F8972D485510CAC635277E6D51070FC0072D9B2A139BCA6C6141D8D303976FB3933C93A9F33E78DF699D04CE639D0FE2DB989F2ACE3769D30F21626178EAB63AB06FA618A8D970E13308710CC1"
            scrambled: "E25EBD6205BF1262186E81A2B7195D34ED1182D02298953A737B76DC310D4BE55D53D6DB3B0B62703FDA22D33F1B731F1C7DBAEF314AA80E2AF75C8531E1940170D5C4EA8A663027F9DBE9C0BB25F4A566CAE2308B24320ADEE8AEC374BDA553F671CACE6DC162653EB5ED9BE848D8A5CA974102AFCDEF95AD789247343B869DA88B"
  - id: idsa/residual/len-131
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "73B3507DE5BCE947B16FCA642DB523F946EF09EDDE3905790B75DA1816F90E47DC910EEA801666DB4D47B753B7B90EFF944EDC17EEC7B6A47E8B2C1D1A21B060920732154DB019EDE087DE1296923E4795B673343312FF70968CDE9AE8C3A42E4AE374CC74F114638BED92E7A3C0039807A5D7F7FD69398E28DAFC3BD1E15B216A5C6D"
            scrambled: "09DD69327990F75CE6D26EA72A93522763926CA08DF4D16DDF61DC1F4487C9B326144422F0F55948A5680FDB282351ED7D0DA1B9E20C9962E0F955A74FBE87E76345BD2C6B7087FAC5753A4DC8BD7975D44EC151C4EEED892CACD37C6D17398F2512DE06C5B8E128FBAEC12290B6E7DB2CED0C55736E1751034A067CB09909156E3A13"
  - id: idsa/residual/len-132
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F9A918C28AB51CCA899D86C02DACC33CC02E0A226ACE078AB7EB588560E826A23F3491046B5570549E2E0D3879D89C6BBE3132502F6A7B405202A276D06AD9C2C0B6255F8620F2AA5FF402B0BC09852B23D20E020942F93FB5838D6AA373D152C24453F4FC647B42B35339E39722578F6C5EF3A60F1512C64FBF6960F8BE7F6A226CEE9F"
            scrambled: "7CE7AA1B997915F6CDF97F211A34637CA8B97828F3C0DF3F5002483409A3465A168130B9B06163C94C76AEE4A946CB30C5770AA422633CB16E6A8C5A0C47232DA16A8A8F9D92E019428A1B33695CAC7A5E0095A4037FD84E45C4B42EC0B717FBD5617CF186048B509D48EEF99083AFF1E186A9E478D9B248FBAF17D9EC90A420479A04E5"
  - id: idsa/residual/len-133
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "16FC088507366347851912B824D01D5501D186323AC3A075DD74E680F27C786D273357C7B8C5EBB0763BE6428EBD5A7FAC6B24D1E7C8E1765695BFBF23D76D48CA8D9D96F5C11E47CD58D6AA4BB0E2A83725192F5728190167192DCDFAF6678F80A9BF4584163C30EF9240561E37F3ABE4C3E7ED08806726DF33CB9BC17CD0161E961F14BA"
            scrambled: "821718E42F672408B77595238302E1DE4957D953F62DAD69C9869A0E66C262D4A4B74E55C49C57A1704931A9839A74D48486AAEFC72EB060BF949EA0C28F51524E2E88E493A17867AE952DE026D5BD2CD147F15A496D426484DA7C55C2828021D41D64EB606F312C68F7C869874016E144275791089270B8F76EE3992C2D57A19D98B4EAA3"
  - id: idsa/residual/len-134
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "19297D915247DF35C2939D42BDECE0D6100C9449FE6F9B3B4665768D34E0DACBE44CDC90B54BF70CDDA1B3F3501AFF28EB8B85B95058C7A806686732547EB688C4F099B8BC13D9862B4D9D2A3D5FD7A40FB159DFB59D852497F5C2D34FCD73C0CF3949DBF4303899AD6C1B7F124D7C5D117EADA051E653CE6C289DBA0568FF600F22D17ACD94"
            scrambled: "35A7908C01B9F5003214A91D698F2D2AE613DB4190395B8766243F3848015FB793C1919C0FD3403E1FD36897112305AD8BEBC7E2A62E28D70531BF839C482149ED35045090AD92515FEB8AEDA0AB850EBD48E108D78540C787AB3107DFCB9B3BD8AE3891B5914588E975D4B26F8B2B97F290D9666B6D69A66DDA62E9E8345E8AFCB6F07F2221"
  - id: idsa/residual/len-135
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "A3CA6D186B854A9CFF47B90A102650F6A4C526AA9CE5186C9672B8FC6729A84639DE6911DC9480782034722682EF3FE18F536492636B47BA9080B4898BC05FB77B2334ED3F6699D5DAA17FC48EB49B3AB06E974153E1A860912EA6BD780D5D6D10AB46E055913B90D3CCFC81C584FA3C258930A5730E588E3C7B4FEF4C668B91969FF39ADA6BB0"
            scrambled: "9F4153A6B50C6040F0BCDAA1BA7D32F3FBE7BC6A05B671B5A26D76ACF2B488490D5AD7F1ED04E9D8C7F9685B486FD595C866F5FF6C82306AA9C4073F3A7147DF8213F3FEA9018A054C741E0626C2EDCDF77069A2AB1BA066A6925CAC9781DD79B0135C88D6AAC57E23CC97682F31454FEAA1059B56E13540511EC7F9E237602B1DE521F2585122"
  - id: idsa/residual/len-136
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7DFA3743F048428A4190D3186CD04055A67636EBF0654B68D62F82054946D9EE77B5C34EB1215CE56D82F0B8B2A977434BCA4664266B0D02C2B13968C168DAEF5FE6F61E347BC1E566CA6EE21F578AB88144120671C77C7D3F5CEFC1B9D9F1A469641787BD3F87E6E40CEE30CE645D37F43CE28297DD9F7415F27C9AAF3FFD1A323DCA4466E5523D"
            scrambled: "C78B4E8921BD84D797F24FB35A3EE5D01021BD96333C84AF6E834D86CE9D22847B7BB0B7129648E69D9AA23B8E8F8EC8EF06A47699BFD0AF6249651DF550F968116476466D4BE7647E549653588261636E4F910196B9DC46073B24F723A4882D7C28C2EEF5A8C22A5AA2930BB0B366750167E808165C68A0370AE629C099D21B8086F47003EC955E"
  - id: idsa/residual/len-137
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "70AB1FB9CC8471CDE60F4FF52C5E9A992447340A97CA11A31AB3296754D8F3204B1259CB27B75EB84D257D523FFC4DC459EDF2C759EC21814177E1735E136E472E0C9DAF8BEF24CCB7AF0AE7A822B58E58EDF756AD7367A0C283F3C606B73AF6FDF7359F4849400A4AF06D75D9A5307077059D570768E3F8F5EFD10958DD801D18C0A0552B4BB2802B"
            scrambled: "2370DA95E37B9076718F7CE89D226EC1240B05CCEEA62ED45DCEFE4D51E16EAC1A9C2ED8CAD936EBC6F9FDCDBB53C1BAC1A9F7B6C063D53E9FFEEF06133B8AD73C52532051F06E650B1C3EA2D3442FAD4F9015684469B2105325B8B4287345936ED6D5992EBFD5C3DF6BCBA2AFCF8736E4B6836E06EB5AD9BE2DB16235695459A7CAC40D7AA777AE4C"
  - id: idsa/residual/len-138
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4E7089C41366DAC787B72E76B191DAF20E1A8C278BE1A36693A7C9A3B728C9F8E0AEC2351C7B54EFCDD212BDC381B3EA811C8959E54F2D9F20C06647BA05890CE4CFA4EE5241125DC9DA4ADEB1128EAEE2856BCA9CC209BD2F5F928C33346E057D160D7DC0DEA57F6A8D502ACD8EB98CFBF1D8562A35882E79F1978F8AA1F2B1D7EFB89FCDF116D0C2A6"
            scrambled: "D668F8E6761457AD86CBE943EA015518B4B970D73BB534EBCE3D76C1724A4C59E1EFB0F3203B7FD350643A1AF6A5AA00835D5AC476F945F3856BF9A2C5676A2344CD36A53FEF54E0C09FA4A720B46D2B6C55F35BE99DB77DB3E6584B7ED10170745B84A7E61AF39439B369C5C58EA8C4EAF7645F0A647B40DCAF74C14EDE56E977A170A624E267F0233B"
  - id: idsa/residual/len-139
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E97E85F0DF90154ABCD2769524064B565D4D2F3AFBE93CAC1DD84007B88A57CAFB8890B4DC6702A696B56E14AA3A5C92F621392BEEAFEC19E9DA99EF14B9C876EAE614DC381497D51A1E4125C6816C1AF920ECF437097DE2778D6A0E602513D364BE59BE1257708EE8D769C3ABE751136F6BE46B7A86B10653EB31C8A5B062DF31B238A46C7D8B5E466D1F"
            scrambled: "1295593CB347D456343FCED947144048970AFC406AF3A3010CF27210845FF7E8B14E035AE7B9EF6928D73F8CC247C9EF7663545007E1F039DEADD53113FDF8288E4CF0AD10867999D66CE51B8233107C08B7D00424588FAFBD1B8D57586986F2DE864D1E4BC0CCC5A72192328BF64E3E409E22C33CD61788289E66934B461550B9B9D535162664E351B916"
  - id: idsa/residual/len-140
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0DC04913470C2C593144CEC7CD7E0E25FB368DFB61189B96EEC06290E9AE737D60C30405EC276303C95AF936D1E38B318E0A657C5BE4FAFEEF64BB46A4DC8DD950C9A00DDAD1611EB423562546FE53B178B515CD7AC33B243D824EFE81E76E3E8D39C72BA0AEB031A0A6594FC0160633B2D8583DC4C3A27701F3A7278B1503D63BE75EC9A2ACD5AE1D25FEC6"
            scrambled: "785198D274CCE5AF4EFC395881C34902C6231B6646C42BC12861680EB8229DAF6D0606A20F2CC8306917CD341284FCF7E1623B223308847CE0ABB7D3ECCF725D6F1BE13B83FA48967275D34D87BE3719B57DDC7DF5FE472B895C31310E0EB180C2C42AFA0B60FE5C2EB792C8BDCFC310FE1ECF87BCD3BAA4D3319F7264083456B60C632AD73B9649D0938C36"
  - id: idsa/residual/len-141
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6BD419B78B3363AC84DA9538BA2661F7BD2DC5A1DEF3DBA4081D9D87FCFB36C7337D24FE283047440E969F3E2ABC56E7964E0DAF5DD86CABD83809CF069194A739FC8EE7F9FC12C1B932D4FA7AE8246A07B63A8847544C778BC554B2857636F0D2E89903FF2D9799FF2AC696CD8080F6D49729B082B85B8B2BED10E545B86481460283284989633D01EDA102E7"
            scrambled: "449A18F5F1A660197FAD0EB754DDBAE74C3B1AA655F1758C724521F69CC5D26CC884279F328DED5B801A5F869BCF44F4CE1AA490A0BC08F09185EEDE897847EABE81C96F49F5017E40A07D923715FCBBBABCB8CF69058931781BC2B4B49D268E8873458BD4530C6E3DCF63420D0857E864BF4C45D09DD8B171586A5036A23E42EB3B8D0E7EEDF885CA0CFCCA51"
  - id: idsa/residual/len-142
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F487BA28D61D392DD7F8D30599A832BB47C32894488D5D8CCD9F304D32BBC99B6C78F43813CE7BFD07F45DA224EB3282C0C5FB79EA30D98E702087B5DBCD22F8719EEFCF2E339488F96313B8C3A4BE9AEFAF0E0E0E3AA698627A7E40C8B2B66147D1C376EF2C7036BA9693741C457549DE72D8FFE13A374C7A7AFCB88843CD721A923E4AFA6552B3194CF6814606"
            scrambled: "6549DD195D3F45C31C07206B64825CDF1EACE396C1C7FF5B37A8DC81EDA058207868AD72062E20590C3DD4CF897959BDA5396EE625BEBC8940CA131E558204136B01AF33EA55A5C56E26D1C5785BB1F6CDB6D880C69586CF6401A9C5EEA21911AB24D623399B7F4F2BC3A851BA413DF4171996CE9B11D43E3C669F700713D28041D85618485F037A87900D85EFBE"
  - id: idsa/residual/len-143
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6E79444B16BD0BCFB8868D9D5281FD3B6D1DF80858C90646CCBCA767762D3A6A9146E98E67B3D727751F0A16F8B207E8503F74F7902D6916F9936AC337FCD445343C753AB599621B54D9543D6D55F366EA63B4E8D4FC3586CDC40F33ABA1B5FC9163CF8896343771ED9B1967D8E4CD0F0C699CFF8605AD5F83E014C8F0B02F0BFF07CBE68D7AEADF1A872FCE5975C1"
            scrambled: "99EBBAB5245007F7389306E1A197CF2D65314E48A8B0C64305E0DED0F6865E6A876BA9E3177F8268A7FD7F2B2D11E01F4EC430D7F8E70D0A30B07B875842E612FCBAAB6AAAF584D23ED006CA79E06CFE3802FAE6E4AFD9AA422FA199D4030C02B60ACF1D8B0A7494893909D46119563BD1D80AD9232D3401FE922D4635D80EBD2E61111AD472BC52B47707ECC762BE"
  - id: idsa/full-blocks/len-144
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "35281728497683055DCE09BE70B5920F459CD163756CC1413C94545F4E17CBC850A54122DB368AD373D3D56B19E74CFD9F6AB706BC5D8E0BE309496852B6EA4D3520AD8F1850742694763221DD72EC30DA4F98BC83524AABE5E5D0A586AE5C9C62E43A01FCBA143039BB9E1901B0CBD6C117F57F5856386206F9388777E6DE323518E31D8AA11873D9EFB74B758C3313"
            scrambled: "328AD7619C5D79F58C5AD95E89EEE1AF2C36DE51408F06D5FF20E67532AA0CFACD5871F296D992DE2BEA7C3418EEADD2A11E9D2A834B8E0EB2361C14AC4D0433A27D836211B8C979CC8390070250BCC25754B1ECEA334FC41841494357F92070622567DDA310D1CEA0128D6F52F1A42F61B08428F64AF9A3A9AADB637B6A845D33F268DBE0C9F77DE50FD152B6D79A58"
  - id: idsa/residual/len-145
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "8DA1D64306D2412B793BB1099B0CFF29B26C50A6328EF710B73462756F034F5D2398E36947FE61260B3F325A34268DFEDABA031497DFA26021096774D3D0DDEDAD6A16A4BAC68CFF63E5C95BE3EC54492D712FD0E40B22D4D77E608CB53170D4CD49DCF12E272AAD5590D5457D4CAEF1AE1D4A63F3690242297BFC2BA212D554AB76FAF1E69A49A6FD4EF70792280C3519"
            scrambled: "29A825B91697A0AE0422B89C92BC177FD062806F3D351F2BFC5FA4F3F7DC200E718DDEF81C6B6D1397385CA2113EFA6E956CC23858C7411906D17E3B034FBB5522182E1AD1C63B623DD990BFEF56948290AE0B9F14426906DB913C0AA8C04A86E05144AB940E2433156749A76AEEA0C87C158DE4A46C6F74379E18B918F6F2299A7C51F96FA37E5BB134168993A5F27128"
  - id: idsa/residual/len-146
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E63358F3F0A1FF4391948C0A209441556F9D1033EF8165E52F2D75DA5B5499AB49E0B605067F91A5F6D3D19049A0DC0C8E7FA314C59DEB44CFDC69422B7A432565AA49469229531AF2E935CB62D972D9233BB83302DD6332FFDCCE59796B6D98C6E74CD86FF5C39B7F3C751EFB5D891736A91205A306FB693BAC0228C1B1FBCC2D69446EEF7D1B75BDD2DB597D4A025F5C9D"
            scrambled: "CF7759ECA4173D2B3AD2D6EAEF13CBB1DAC154474F302731E147867D87D1F7A714358C03EB09A1C06FEA21C174A66636952336A639772719981EFE80D90AEA5F7082B9B06668DB51F9D3E056D4B4A65A73D5C535367B54EF859A466CA81C35ABFE371D1F08FAEC3D8944F0BC6DD0CCD46F7542A030B0DDE3BE66660B2AA3BF1359A4A468346995B71FAF297FA04E003A91BD"
  - id: idsa/residual/len-147
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D7E8F2CFD4A289E455D7A4C1C1FD15D443DB44F2E7E4D61960C8E6DE62D5294077EFB7466463F798E37773DFE5094AD821AB0EA96C80BD7C1D6FE3459A3EA1201D24D82DF9AAF48AAAD8740AA51AE7C24A2F8012A60C95DB712FF486F301AF354C1F745A8FABC0E07D626F62C3086039EC95C731480B12327D67D89CA08B6AE2DA9816E871C6053D56567F83988B4F105262E0"
            scrambled: "D5D49FE3B64CF80E44A7F4B2D4D8F71AF7690B4D84A47D138B4375BDE83D2F230C3923408B22E485D8F4E2B083C2AD4FD8E76E8868749AC04802B8C66FB3CCA79CAB18486EC85F231D31BA158D95D63B937C930BBF058BAA2B5180B07B0499459A5AB83F5334B81B652F8BA05BD9804908FA47713CBF2E6B503521DCD8EA620C40FD9B9C4907CD9815CD469045D5E3FFFE1A57"
  - id: idsa/residual/len-148
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B6B0529A9BC115980824F07F29C4D215BB0CD1984C547266DBE9CC543AB6CCBE041B3EF94CAC9CDF0734AF25C693988536F5960EB64FA07DF77BC8333CBC4AD888D09D607993A483E1A4364C17BAF8A7A9028CD2811789878D25E4A3FAF6CE1B6E4BDE391993B05B71C5118CD7306D5B3E8CFCE9517FAF99B9375B4D3FD43CE7D97346E7ECE9015DFB0874ECC08D7FC5BDD32354"
            scrambled: "C0EB7BF806718A183D28CE69C3AB25A800A6566F88C899B6ABFFF230DC57B562C7032E52647A1694A85230923829AFC1E9DE5E9E5FF96FB343BB21CBFC655AE9417C719C7844D7A91253CC77BE11C8CD53A5934C5ACECC9F09B2926BD26A837FA678C8995DE9F55F3B88B2CAF3CF2E95E689DF45F895EAE12011F317897AC68F100E9FF9209346918A9C0E328B34A0925514E61E"
  - id: idsa/residual/len-149
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0841BCEA7E98693C40B140ECCB89B0AADD01099BC679DA0790FAED8A898EA94F130FCC0FCD1442B2F51B12BC27EB529177034A42D86D967409C4429AADE7DD33570D343A5E2DCEEC56C867B48101D98DB49C9F9C34F7A64453E1350662121AE5B12FD4DF1FB4F75CB3E412BAED91EC815F854240CA091657075ED9AAC09D1C409E909189DA2A88965741E3A30255CB8EBB4950DE46"
            scrambled: "5A5CC9F385EB2BDA555B643A18FB0611797A3733472EA52CA7B52427CD698D2631F683943F43E32DFAD5773479DD13A1D97949A7B564B070B494D54E52EF2A76D1FB957BB03B7ADE4488950660EAC3705E770885CD8425EA231BEAE4CF5F12264559F2CB52677F00A946C2B44E839A35DE1F27ECE4D0414F5F7BC75E4BDE171778245224BC9E2C62586BC0DDB8D8577921317B45A9"
  - id: idsa/residual/len-150
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FBB3BF3B13C79E2DB879DAA95B66892043C8E95ED3CDD101CAE6BC8F4083AE3387EA328CB29261410AA1A7D86E0BD24E3DF720348A79C9F23C333A781DD8ED910EDEAD8409D2ED361D73CEE220A2F89A3276EBC2BB02820943DC9089BBBA8BBA27CAD56516BB8EC64D7A8615F40746E9CE5E156DDB8960C9C7A41E48369A88CB8BD3E43D7251AA659946B2997311182BE69291E3C914"
            scrambled: "408B36E13046F24121AD7908A67C28AA2062B58481C5603DA68BFD837375EB7350AFABB55280786E244AABD978BF32D7687842B9AA7769478ED4DA35D887275B2385B6755AF08C9EA9FED85D187BE0C94F1A5B1A2703584F8566BA84B46E8F57A3D7D6E417375F2CBBD74EE2E17A711FF522A8A58C9F46236EC6156CFF9095615BBA5EF07023EACD96E0D921D411E2EBF1132C788E50"
  - id: idsa/residual/len-151
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3236544883E1E9D9B1A22B4E32094E571597D184E69E30A7766B96FC63A90607C2BBB06E3C53EB4AA50E876F82E5E8450DCC2D891E9447B187F8D89A95F2C2D1DB46553B2F387790A723289CFE1080A3888FA36E9EE833A391BF6E0F3AE7D390567F40898EF5F04920FE3F4FC17619D36C45C8A0730A08E87CD828489118EB4F667BD7427AC7198A8BD77B5FDED8A5FDDB6760223709EE"
            scrambled: "7EF86987CFF23FB278077E5E67CF303DA5111A9A75F55F04735F7C29B01152C52B44BC4A5EEA847FD3DC349CA202C203E1EDCF91636668F0443477FF9AA0496B17D7E432A492AC791A7977A9708DB85ADE1DCE90F6B63D7D5EF7ECA47F20C1414A7642B9431748530BFBCBDA15DAE38DDE0A735D221CE1A6E869563503EF01A5112C86B7C920083EC86CC0F5DE2B0F5B050A75E3072DAF"
  - id: idsa/residual/len-152
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B893585B8856AC43AEE5F79AF5354EC49D12967F2E13BFB6D36AE9F56D732EB61AAEDDA5E4BBCEC0DB88A59031E4E0A6C1EE181C3E22BDD225E02BD2636E4D6BA4078312F35CE7AC8C8111C59B51936DFE267C55C2AAE6DEFF832BD2E95448B9FD3AB60A17623FFE41A7224785F482E970CF451A722918585DC67D216F0367B36D272E0518C39E282A2954FC0BA67096E5ECC3455838EAC9"
            scrambled: "4D3C02172BDE030F126B8D9000A34B215E9A894CA1190B785D88EB86B962F844B4DA42F3D392D75DA0CDC30BF5196AB01064B0718682D52CD23482E93CFF351C7C7D7706AEB9D0694FE0A07D4622AE29E092029AEC93038A60839A683C51F8E9AC3B8D7C53A08CFE813B4CA2067E25E15FF0F296AAC2807312E84291E390C6705F77A41D0FC52D960E607C715631F34C5E3A99D4A629C828"
  - id: idsa/residual/len-153
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "29C56FF48F11BDA65FDF21FC6E05B935D1A801591CC7A2667125DEE620C7C38078ED762020A93BA98B66BEF95A09309F2438B44FDFEA4664A5280A365CD00722AC3911C375688A1F0124546C23286AFEA23AEFBB273CBEF98198C224F30324C1E936EFD7E991C39D5CE2BD09554919E1DCA750FD70A4AC8476747AEA55C6F850A44806B6F0983FEE3C64DADCE8BE90A72E0DD59068B02841C0"
            scrambled: "68CB2AF86412F643A48BFFAE681370DB1575667431F9B11DCFDAD149FC30DFB9BA560480252178DBF64F378C5FE5AB0A505F2A9D92A7F7C44F6FF21446C917AE54672DEA271F73AFDEF9B4FB156BBBC6B97D9C9A98094028574476CDD1FB65693D60171FDB33E18FBBAC0AA7AC7AADADEF71F4FAB20031B5A4EA105A489B5376BF0C129976E2D71C2554FCA60D1AD075B7AD15C0B37E320B7F"
  - id: idsa/residual/len-154
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "751FF12FB561A97B8E634A4755D17CD9AEEB055B0CAEEF1D2BC7CCF7450E0A590A5339CFAB9ADE97D26663D2152E25A25259FF385C90F03442A732DCA9F50133E56FB4140C3C97C9D4FD5EE497B056E53ED17626C056D83FE025A6743AE61383904261076F49C497C7D6A933FB40A18E077DC3A551724540B3DB43D4477C2412FE9EDDFC5063425826C7B4DA763BE15D4329FB3DF080569B4D6D"
            scrambled: "94D8B32B5E70FEC2FF9FFCD05C0A3929911A0EAC619EA0815A6208321866F448B96BF05B722E3AEDF4556109C403561806FB3D19FE7315148DB002A2DCAD0E8F38E0E20FD45E67BCCAA5A5F2854A66BC01736A7FD7B8D4C4D331AD5DA36E52CEBF383229928FC81AC3CD8A8195AAE883B63690506693DB3ADD63D41AAEB888F9675518011E963DDA846EAB57D9A696E27E32357F6D7E3E36F76E"
  - id: idsa/residual/len-155
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F1BBB10A3BA0C3B58A5BD19CA77AA76AB956648B40FD958482CDA2DB248BFF3F511067144359D5DD725C4078EB82584A26D46D424D990B52C4BD287CA20916FC67ECEF9E08B90BA817DFDA9F3FA0506AD752228B8493FD565C6070256A44ED145648999751565F63562AB258889028E0E5B579123E8FF817434071222B336371997079513BFAB91DAF04EAEBF2D70C5B0F12DC8491E75F69CC6612"
            scrambled: "8E842CEF7144C99245F9652F46BEE9CB206D3DAAD66403F5C996231FC6343E2FD24A68AADD442DD15E5FE902F3095DAD02B4220668F1FA674CD715363D6A61CB67E26088836F071A8CCB5BC342DC6E301422E37A13C76CF658D0C6216A7493D4516D541A38808459454117D93E556BA0C6C936BE7F81570F9D2367ED325A8EFD3DC68F6E60CBE05358CDEB0C3EEC330C2C8C8212EF4D956C925447"
  - id: idsa/residual/len-156
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "42AD07F7AE08C9721932EBFA51354CFD05485F0F29D8825798914B6EF5AC54D156F86FAFBC068929FCF1CD853DF9291A6D9F5E84F3DEFE3E8631C9444694907248CDD7345B027705E2ABC0335E64182797088534DC6AF38B6102E350AAA04D55414917CF3DE491C61A2B1FEC71362C933BC37EB62BC3B71B84E6F681CB03431FBAC41F763BF8C9B1A492D3C836E9F4F53895D19BD43EE8604B194939"
            scrambled: "467CBBAFA0B78695EB391A95AA665693409847256D4F00AD43A49E4313A596844DCCFBC3EA7B87DB667258CD555C32ED9C802633F6A1B943859304A01DCBC3B6E8CF8FF9875AE9E8934212EA128CDE4A669C1AD58EFA79B223DA52F1E3EA7F9B9E46FE81E0668A605E3CEB6858FB29F37AB2610FF8CC35F9C7B187B51DE136B4A12FE769D36AC3F093AA78D842CC6F3D6CC7FDFAD5E78CD239F63429"
  - id: idsa/residual/len-157
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6105BD430C48FB92BD910E96232F703082D732F1D991DCF072457542C553A6C9838D71701BAAEE461E96CB7C24B0DEE94DC55CB0CBD864B907E7760FE3CD8D7A8D8A22BCD471D91C12D2CB900C3B5BE1AC3448FDD5D7F38A9DE7B46E76EE4AEF040289A46F77DD71C875F5A82E7B12A63940980384A9456F559F43150F9097476C7878ACB0F495B0530A8EE5E46FB5CD38CEB272D3DC77ED906870CB3B"
            scrambled: "1FA7681FE0EBCCC16530D61CCC18FA88EE41E22139CE1A35A352E1A1605C4C6BDFEF53E0924219058853B95F2C196E7C5AA5F20664027C2DBBD543083209C6152F21A4F4BB0743985B69434E982460B6A44A26C4E5EA68415B7B14A68A35E91809E3FE7F3B2257835F81CCE33A172920B3B5733CF086F90BE5B35B21AED2336F09169CE13D1736FC77BCBF7E7AF4F9DA61F9FD7257408AF1092D417130"
  - id: idsa/residual/len-158
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "6ED6AE92FB800DBE1520EC30FB4F6ED29DAB4A15C7D998251A09121B49983629B68B1D73CB5FAED7069F94D524C114F4D3A0E3B3E4C501E2A3772034BFE6AFEAFC93E8AF7B72B71927A608A9FAA4733554BA1B8BCC7350848ADD2B13B44729F7BE94432B0C99230F9360CA7D4B2D41B547F175D391FD92AB52DEB972252B819A07144757A8FF181596CD8C7B230A7CCF94A43774B6242242A995CF94C58B"
            scrambled: "D46969A2956D2621FB159630535E0BC6FB6337AFB920D18E70771F1924BD998AECEBACAE03992128ABCEB05F53AAAAE74745C86B55426A93E724AF92DAA788960AB28A1BC3CE25757428718554256BDEB97FF1524C7B283F040D9B8F40F837CAAF560E63CDC34D3E9D038AAA4CF6D87B8DAC59F6E67E39C2FF17D3C8AFB1615A6DE1679F4E50E7B01799810AA7637CE91D3DA3A656DA50B320E39330E04D"
  - id: idsa/residual/len-159
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "0EDF12D1FBE1AD91BFDDA8F9E4E8B0E939D7F4860C763C8E33966D1B709373E3DD9309609B25108CE71306F1E67DFB9CC493A89E689CF83AC4A37E1699FFA5F1C71E11F7B3EB2B373A25E9E95596DCBBAF9DD2A184C069D505DB4C5883D911EDD209FFCE718C15AF500852C18F38B360CF3180DBF1070737EE4FE19C41E8B4BD865C7D1E02556EC0C1EFA7285266065D0AD012C4690F5D0746574F821EB6C9"
            scrambled: "77C220FAA62191123BF59B7EFB7F71D2037601BEED15FBE9A3D670990275967CDC99E5AC9ADE6310A2870685B550AA440C5D12165582DBFC66D21D03643BADE65B1B04383A79E26566440170B97C7F9603B3EA3E8804DE9C15E91570295B35F9FED83B427E355F7764829C851D85133132490C096AAF17A1C0DB682444EE4F3E74791A5FBD81C4B8827C939AD326D2D1DCD65BDC9A1CE3070D8EB699B875D4"
  - id: idsa/full-blocks/len-160
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "1C27EFEAF6161B41D1A5BDE3589BF2533C4877C5AB55401C52D43B1DEE24C77BC8B82781CA8E2185271446351AB3C47E0B5C6273C6EC70521FD1A24F93E78C3C197D45DD360208090D5B1FCDE98BE35ACE571FB6166E7160FB577DFFFCE8EEE2B5FC2237E7470F1E5727FB2A6B41C1328A2099E85E7B7FF3CC0205AE0A145817430E0106C224347C04104EC4B866D2E14D91E1353807513770DF20B5A7B0670C"
            scrambled: "9A7CBC4CF4AA12ED8682F5449F83EFFCA065BAA2D42B494E51427A700B9BE82D8052870CC0883E029A8CC45E74B838FFC7A2AC5A305C711803FFBF7360B6D1A1F63CDA7B5857C69BC22AC996AF70E9964974945A794688296EE692338AEBA3C81B5A328717D00441B942D62113283257E6AD79FBA47F2E14E4CA320B16A70B5F61177F6999178ACF7318849F7F0513A14EF9E2071DB2AE46A0F9E97BCF080CBC"
  - id: idsa/residual/len-161
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9064D6D9BA0BDF78EC8A5DA9081BB28F5CAB2FF86374E4F99F95AF6982638D0CA3ED7CB0AFBF7A2D71E2441E39D401660C6445751157342880619FF171B4FD32D59E829017765E21B6E7A1C58AC5D292A9B464523D76CBE1B7E96BD07D044F1350F42BB7D17EFE8C72F016E6FF5C6191A2BC454C082AE4D8DE1B05E9CD27CDAF873A9D42F68527B88868ACAB17936BC9E6B1B93C5AA7767A68DC3356F1B2A60E2A"
            scrambled: "374F5DC406115F72A9AD8DEDB4AF1889A3EB43015A809D5D8C0492F567476C5C83DDD5883A94C3DA6AE809B80967531538FCA47183C44001BCAC166BB09848440B6F956B007CEEBC404E8DFD0641143DAC4999C70FD9CF4267C688240105289489F7BC6B54CB23A799A4C66FB051A31AB9A09A10EE1520B3C53A63D60F461E2D5CA452FF3A3A4EE75013486C2E4DEBE47AEA6FDEFC89094B8BC7924434207481C8"
  - id: idsa/residual/len-162
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "AE6B1024F02467BA4252E39F0DEB6544E053C35F7D33A41C5CE119FBE51D92D916D6CC6D5B20FA9F022BC78C79CA5B01A50F861FC3096C9B769C3DC8D101E91414534F1EAAFA6227474412717428C7669BEF625D156BF13A5706F65B46B0F4E9059080B73FB3F0E43E2B48EB79C1E48A666BED53671107F161108F8A2576A2AD3302D443D8164F0D3FC1F896FB97B74436F311B6C71F1BED0EDD9DF1C711539A63C9"
            scrambled: "507456FD160D4E986BE3FA091EEB9F45BE168F827E885E9FE3D510AE8BF21587508EB394C186A3D35828AF8E3661E9A7C35F3BFEE6D7F02BD27D66B1048CC4C39FFAE6B4B7D7DBC80782EFF98219CB23C4F22E87DB8A05AAD67D99ABFE83CAB2075F1AC45CD0A060135F9F3301022F3B8A692536AFEBBE5384D6CF2793F5CBF56375B0D61FF0898BE8BA9256334A50C8F740C61A093454564BA59AE045CD2C5E2591"
  - id: idsa/residual/len-163
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "EC4A36E17C5FBC6F20BD6027E149A5B284A40F3D1CF6FC22A9114CF0F5737AC5BFE2D49C90C70DB8BE6263764879194ADB62D993716B24205A3F853F8548F3E2C674B973F49A29F74D1C9E46D308B7EB893F26E391B5D5DEB9927EB20F0A84B56A3DFC5C1C37CD6F3E7810611F50D46F2D3F7F6DDCB4E631C3E5C49CC226A768465CA531E2A8B2554E58F22C94701761E7D5ED991E03FB9E32D822F5DC895DEC3DC6B8"
            scrambled: "CCEC723B8AA8656EA24290A42D81856713AF8C567E8C930C386C69194C325625FC8CD9C5D78A7599FEF88A8163DAAF3C2248A6A05B5471171542D5E6DD840F0EB275AB79175EB3DB491D03ACEA6EE22B453856759126D3A02C48FCC7D96077F3C5076C903177096B5742C5A98E11CA37A253273FC8438D6CE3723828B5EB66BBE3057AE04D631F4CD6270FED61184EFADA3C26BA225D190D05FE41DD992199D96D19BB"
  - id: idsa/residual/len-164
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "BC23E5D4350AD1E98AFEBCD4EE95E9F230277A99EB4BCF3747D7C16C90A1067579C5B53586B79AA9BE32F1540E03EACFEEA3F7351BFCD47970837273D27895AAC69E92AB46B2831D063F1DE827E0DAA334A8F3766E2F8AE83113146644A6677DB8FA4D24F7D0C275A9B3B46A58611C575DCA6AE1D30839547B48A8A0896092966E8C8061237596C0CD2EF16BCEB62F74044444C9AA55727FE9FAF73ABE5A32D4848452DE"
            scrambled: "43F5E6290264677D0191EFBDC252E8CD43B779E5F931782027206776F7D3A33726D771430D67C374C222C505ADB9B2916DE3E8752A728AA296267B33FBCEDED7E8C78D3BD609C141C668D881E8BDC4FA97962185FE55FEAB212F9A2FB32C64D7AA77EAE6C765F94181F1B15BEA3A1C53BE3A27408DBD577DE565F0F255D56FFC09E9E9B908C76C9EB31C81E59FAB799CFAB688B111FB2874233684D1E04231C3AB315E21"
  - id: idsa/residual/len-165
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4EA22370A9A764F87C65246346E4DA041D47D3D0A31117E21AFFC28CF8E7C90D0A74368AC215286A41F24E3CE97A58DC5ECDD8B1DCB32C30F2220811FF8EA0E4DA8EAA5E483268BAA5AD8C322DA7BFA84B02326D197F0302EFDFC3D16DDE3407D8A971FE78AF2C2B3A6D8DA34C90F2C368E82CBDC8B331D14FD36D4896FB08894363B302B6836DEA31BFF7D5F18B0640E50AA753BD3B3EE3B30FE965657C15038873C43D3D"
            scrambled: "C46D07112E0AAA3655FA1D5A736448A028EAD2E709123BA2FB56B156F543AF0C14CC7D7632F662465A9D78EBE890706FEE36B367773645729FCB7557F213B28BA44F3A53C7AEFE9C2F37ADD72DCFCC3839C203A602FC7291AE9A9DEC7DDF7DD1953F889F3EBD9AAD538DE3502C0DE86E761E95BBE371743AF69BC24CC7EDD787A1BF3C5F2629AACD2F3567E93789080C5E2D9548295DD8541394DAB708613F246C38D99A65"
  - id: idsa/residual/len-166
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F1241F049E7610AEA056B3B1C86BFB711E01CDCFC0AF6819688FCB87C603B118B5719602AD1636B76440C301433EC85E4574F3D1F04A26F565A542A68E1CFB0A4F8B66E1D091DB96C734FC73AD3E18D2DAAAEED4098E1A20A5E6BA17C3EB5B4BDDA9ABD19F5F5C185349BAB71057726204ECABC6284B9E98CFCF64D6C72740DF1A95FD2FF44D8794DDE7715FB4400752B795A857C61CB21677672832BCE8636BB6225B03EC1A"
            scrambled: "ABD87115EB955817A32C6194B4163E6A31C9304BF78696C0A674B4E2FFDFF1532B53A6F3D86BBD60B65D51636E5E7ACA9567DDC1F3DB15916EBA8E8FE00F636DE79F7C44528CE99F785A780247E23D9CD6740A9F1320B7B649195253EEAFCD515E23F94FA20CE685DF37B1C3C98615E756446CCD1BBCDFD37029012AD96A3ED45A7B0286E1356DF9A86182E02B25A78543F5ABD5334A9D7E17947BE933659827D7AB134A22E9"
  - id: idsa/residual/len-167
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "20570E57D0AE0D937709CAA03C175D9C2733AB8AA916C88546A61D82FB6DDFBB640EA338F0D4E5B74A96F24523A237A2E4B5032369379CEB7911D2F23AFCD6EE935F1C3918537F14CD213D6F4655B8A16F6CAE5F4EB48D5938977402481FE385C58E9D22957EAE822EE15BFC651FE29B2846211396CD5738259EC60B25EC42367D578D4E9FFCC3E038E723A34E7347105AAEE5A484E6AD527909CE2C88AE1D7EB873AB90E5856F"
            scrambled: "29127D048A5ECB3C30425182419A3D11445FF9AAB9EE6D92349AEAAA6EAADFA5364B1B4341D10D545CD5C46BEF2EA0C016CB0AA6A24B8AF1E1FD56D71EAA773EBFBFA6A46F184BFDBFB812D2E87EDDDDA4312686F97A17EA56A9F58833B7B509986124AAAD8EBA1AC30D05781158B6A5CF7DCC4627DB2A1BF376E2D3FA176EA89920FF3ED80E3BF2465AA31F613D0BCE4140D63958B284124E7ADABDBA42D9E0C3629F84E58A22"
  - id: idsa/residual/len-168
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "299617A43236477DFB0C8EEEB01186D6DC5FA1AF29D2305E09B133AE7602853635FC3877BC4126265E882C5DAD93707CEB6D0B3161BCE0D3340E0BCE354691AA911DA4A37C4020173F7AF11787EA38B19CC8218C92FC5A8B883C024132030D540DA795B5A4A360167C172DE80F3DC546A88A848AA0D80A6B0C3EFF56856A1211ECEDB801C697408CC4CC7FF4080AA6A02D7CEBDFF0443CAE2B83A2A828DCD7C1B9CF506A7640EDD1"
            scrambled: "0863425F928414A7EC3810E520A719D65269F4C6113B6FA0D48D5C47FE3772078F741E00E0D9E45DED5B8EDE0E2E457B0B429A2CF24B5A9F125DB4D8CE2D0878B714CFEE1A7B015E043727B7074946A000EBC9962E8F8AFAF6F217629EB1A2EF1F4294B252BDAC038628142E1B223B32C838F05368CF867449070AA87ED7E31DC480FF942C6CE1775ECA83502EA3A82C14337280404BB65F61844A1762A4286C677D488008C77EF1"
  - id: idsa/residual/len-169
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E40BFC0418D8C591B4EB190B49F96AF96B5FD087711EF7EAAC75961030B734199DA3C92C4D6F7A378085D41AF1E398293953A574CF5262D90D3FEF0744AEE2D49F0709B3C1AEAD0FE1166E05E4D8E11097696F561D6672AF9A1C5D9DCEE6245E3F5C837883530435973D617F10CF3B09B8427425152CF213273EF980DE5175A814CDD56CFBD8CE9226231BBD545A37974ECF60129C99C698268EA329EF93D3AEDA44D6EB96BDE59D54"
            scrambled: "1BB02EB2EB0334352E8565AEB97761DDB391A626F9EC88EBB586E2962D6B79658CCB8A8F5BD9BA9B8FBBDC34AE559AEE94470AFDC014E4EFD766CC9EC7EE1F537CAB0A8CAA36C2BB771C116C65072ECCF0021EADDC99551665DBADA107369D9A376EAA043701774AACDFBDA3130268AB8B195FF14C0C5839E306CC785CAECEC7DE865300A693B876DADF21FD7912A79805EC031845CF747E7415F07D7E5B860C454414781011FCDC03"
  - id: idsa/residual/len-170
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "FB5C5104F33D2B385CD0964BC2F445F9A1BDD5B0726C311DA0A7566B01CAB4DC7DC967CA433CB63C3AE7D99363A3721B85626BBA03EE555D4FDC9594806E4E11BF60C97A5CAB6674029B2AB19A2D5B2F99C98223135A3ED363D5CC529CF9D172A0F2B8CC1726FE412E8C72E08E4462F9E38224460FE08FBF091B05FC622FDFAAA167C18AC5F0E696834FBE9F5B6AB4D59A45350DF1F038B8F8DDCE3855E9D9176BCF9FB2FF68B895F6C8"
            scrambled: "1CEFA036B792E68F8BCD00961D47EA7D72157BFDC6D58F7A4F67D189E69212AF5E108AB25F3F43E9ADF441CAF7D37A987A3DB255BA7F74927267AF47402D72B9F08036EE6C47A6F6C234B341821D2EA088EB71D46560D84298A73ECE847D3725D17AF8FE2E629333C67590A7E5841587EE49A76495F71F29C39226912915D9331B1D413BE095AC94EF44568174C8F15811F59E8D4C5228D0E4CDC470ACF7843F8F86A9A2C0AFDFFD1724"
  - id: idsa/residual/len-171
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "B81B59BDBF2A267221CB0197B6A4B1430D23F51E53126EF9445431E4AAC7B53750B1BF29B8D8CF3EB11706075EAFDA9B24AF8048141AC4298CA1A547C1E183DC8FDAFFDA7BB6CCBCA1AD8F590EA746A252E29B62A81818D1350D2964B2B220DFD3680D2A8BB7EC0B6250C634C3C37196A4D1D2912C39991F1B86908B4C8AC4F1A2707B0F04BB5D5CB169DF43859032C00566FCEE1271FE09E9C585472E7015ACB5E52B82D83E48112A8019"
            scrambled: "F1EBF02D2DBC4C8E4DB82F05E15EDE969D5DA13C9399B3E4C5F6E119689CB39670F5FE42E38F8006BB96F8F48F214674EA81055C19D173908514CE830EB65C3E83C30DEB957EEAF2D204A503A0D9AC18475ED1A3EDA2C32F9293C931AED13AEF2CE6C45C7DF670AE94392675B474A7F7E11EFB1139B82A7112744F7862DBD1618CBB97269730B3CD37AD62704D3CFE60921931B0EEB535DB6663330E386E6371EBDC8A132F182BBE34E592"
  - id: idsa/residual/len-172
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "9EC47584471E1FCEEB09258144E3B9EC47F95B62E1AB06AF1F83C8B89C0F384275E4BFB4212180DA1DAC02B58E086CBA9DE62334DA920E3BCEEB45BB5F95A6C5B784A4EFD340554D98494592C664509B1042399E1772B26C44CD2EAC18A341B3AFC9E8E44C5CE3804E2C72D689079EFB3A41A7C0A45DF63FE58EA70CE82B59AEB171F10E66FE9370CF599C0F75C021C7F02B04F71D8AE810F5FBF2E2B5FC9201648AAE021D48687120135D90"
            scrambled: "49DDE96EA7FDF939D842511C37D2F50A5BC39886C60BD63F37E3E7147D6588E792EF37049A619EF62BD42C5934FE9DA49CABB1EAF9E521EB7628FA3E5AC453EA9B19B3B573C18E037A8B3C0EF913B3DA4738A520F1E2552FBCF04A2A91B70926DD9DE83EB860658990ADE38F386FA3E79CBA1307B9A249B75C6BA015B2C6418417A2BD9FA1CBD18F5DD762D230857FA03F4DA5895F9C714B0AC3B46B0882717582067122C4162863B67B46FF"
  - id: idsa/residual/len-173
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7BC4A206B4D85393DE9C9C098671885F076EA3A5F733818C3BC9D9C59ADD2950CC9EC15A123CFDDADD05032BF9BF6F1694729B8B50A23F772B06A64FE6FAC78D9A1FB249BF3798025E2F3A7F15F260B39F7D44E053C33A28A9074D78A90F56A4CC81104A6BFDB045D19050CA16A7376626C8BF5E9B85A1C5BAB17DCE19FD1890B3DD4EC075B4303AAAA5AAE8438F331FDF4639F939B2BE0A08424420B885FEAF90B8A0625124DAFB2D0B0465FE"
            scrambled: "AD44C2D46E773D7E40A495462F53106DBCE828A56A6EA40E79E0B2E32996DEB37A40020D43DEE088EF5E8B2A16842ED7144509B57BEF2A21E63A82A2045702BF2C742CDEFB082F01A641AAC8F352950941D6F3E49688D04EF442E8FDD9CD800F7E5AB1D2E27CA90DA260B4F321C5099AB981B228D4AA2FC7A0AAEFF4D3325CBAA2FBB21D311DE1456B8F0D05670507F951B03D0C99F12B2EFD947B2A7B0727A3B05F45C4DE085BB4FDE517D116"
  - id: idsa/residual/len-174
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3CA33C14CE5B1EFD8716BB86DF3E54D7CB2917D653891F20D12CA6707A30904D9C5D2D59EC7D9908FA688E7CB517E982A25F41DD30308F1E62B8A0B9FD98F795CF676C583FCB6338FA628D6E56E5358E5610062DE14DBD98474D1E805201F0F80EC49A7EF4D137C5BD72161C5E0BA2B6D96B6D219B227B5A7EB15F11FC1D13DFAA8D2978982244826B8F160CD046AAE9887CC69287C572FF3165C8C1E8B8CF942DEB2DAB4F970AED264C3F1AD770"
            scrambled: "D0AF277901A613CC4CD96E1403D7F55E49A56B5B8E839FE9CFC2ED25369F94DA2CC2A57977C4893686F287DF79681C7C5DCFDA7EE0117F0A17F9846605695C1B1283F39773339DB0D15AFB95F08441037042743E508C650FB619D9F8011582E04E7DF0194FA440AE393B4E1E8CFD33FDC18BF7A30AD9222C3D4A6A11EC2BE22A2547078E5E5AFC68F56DB83C569087B452C13E9FF52C4C383E8A33436B9733CAE23C2D510B89A8E7D97A23B7D395"
  - id: idsa/residual/len-175
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3BBFE597CDEF383BA104895F2D0DFD636EF8333790DC3E91B57F9D70EE04F04B6D61F8A6E543BFD381F90256BCAED7A18A4362126E9A2C7E4225AD5DE6FD5284554F4609B818ECD9D320220FA1F4FBCE2031B565129E019C1135CDB2E11ED7DA46BE56A261170E220257F02262B356E65D5D56F9D93B95DF2F12EEA2A2A26567C4F3017A8E029F3349FDAF8B6C79C49E91585BE73F6B3F3C6C4ED0C70CAEDF93AB3B969EE41D632BDF62A3E7DDDF30"
            scrambled: "8BC0BBBE59483C8F88C88E31498AD1CC001D6CD7D4E567BA5A30B3FEC98BD63D40D82D6AE8257E46860A8BC200ED29469543659E29D0DB989347566F7D2E249D55488EBFA72D2AEEFAA3AC9F59F70406BA3AEDD51FAD6E9AFA5EE8F2D6EDBF5FC1A0B662FCF00E90D1E8E84FB880F00E81EE13987B625DF19D1CEBEC34433379D009762C88C93E513E0BB4D4374BE0BE9DFE1D1A089A5B091556374B4CC5A1A3D995ADC24333B213DD6C8CD48DC213"
  - id: idsa/full-blocks/len-176
    requirements: [idsa/3.1.2/full-blocks, idsa/3.1.3/zero-iv]
    catches: "ECB for CBC, an IV that is not zero, or a last whole block treated as a residue."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "3811CB331C37D4FEDF54365AAEAF41C3BB0F664E110935A8E0B45DA5DCEC669FA6968B1278A0FEC52AADE935C117A128BE13C1A4CF7F4F2771B39B70E320FBAB9CD91D076F8ED0A416EDA593D4042B2E117A5C5E458F18CB25C756E12057D518ACA53FDD86DF053ECDF30AD90D06E0EF721F2403ED18C15C9A4C5B57126C7F181DF3049920156BDA551117A9227F43A34185E317E7B8DB56843C75064BA38C518EE9B7AFA1618E6475C6E2889FDB07C3"
            scrambled: "9F6B085EA10A651C1792A265599BE6C7218334260A58B8F2B4CC093821227A67D8E18EC082CAAB19930319EE539A05297EA0FC6F615C220F7023FB3715F0DBCB2E1426C3B1AA8DA525E5594112B8842DB4B860DAF6978B9642AC2ECC3EC715D4E1F8E45BF5C8BB151E6DE7427B5C3BA7010B25A4A711771CA6D556359A3EDAE2F868D3860C42040CD00E98AA2904673EF90CDE465CE98A27C0F26E5FA58B3702DA3AD9943FD0550B8FA5E74053E26F32"
  - id: idsa/residual/len-177
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "F38560A42DB0C15E634E02F24438283D98BF44073C8031100937B5A5B49815864544C8B2A91A0C9EF12C016FD80DF334C631DFBC2CEA41A47056E6DA96F7E2E35F69B1FE5044B6F4F4281632A8D12704397FA11D940A3515B743833E903D8473CB3531466FC1ED5F7EBAF22A685C42545F8FEA179C2FEC7A43311977DA5FF0E57FB4142D2815BE8D85549FBE90C2972988FCF4E16CA2301E4C545F94533CB7FDF9758E740558398F22F992A6FF0FF9E292"
            scrambled: "6A3AB50371D418AA420B58DFD9C27F307D5C3DAF2A8BDA132ED4B231F3DC4A103AFAECBE630C967FE90006055034C9E23E1C9416B8FBA2ECF8787DCB3085BE9DCBB1248DFD9F7C20B898646D82630F53E690C577B91670AD77396D596E6B89BDC4957EA0945E7BB7A308126C5F5712C376F62D048100BCF97C0E5E181A9912F1FD0F6004CF420F52F06D39E512015FA5145D2823F6AA39C4CD58BD938AA67717A685DA41C14D5D33C896061737B2E16667"
  - id: idsa/residual/len-178
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "83849AB8BDB0FB2CBA6F0B36B59D73173DAF07C539F2C81D794423D3A9BAF85B415A86B953CFCB65ABA86A5C5E7F6F71C9D3465F38CB72C3192374A00404EB6179733266B6F45A25B6020C85D3BDF2DFD4E5E8972BB3F29C3F325FA42315C953337E3C93CA2DA4DC66CA93C6278A253D8130980A6689C715D26DBF6DBCD55C21B915FC01F4432CED9FBC65C03530F5946A26A383CD764BEEC9E46DCBC5D297EA659B7EC927D6B7733E752AA210A073DE371F"
            scrambled: "4B66A1230B89B03C148DDBC4A47BBC4F0F869ECE0ED0E78F2680F4DBC4BEB973EE25B1872F8993DCC6EB6FD6F39B635B95A610FFC7104848B2C0A63EDFA5F075A4F1D6964D29F55CDBCB1E6397F105FA21E97341D9BFF6AA1770AEA9471080C4400FAF49F662AF044D1DC2F1E2129E5D83CD31FB482A486AF4CEC71BC681AF89338D660C2A3903BF3712BD54CF969604A2D98D8EDF81A87433E48151DA9C875A8A345300BADF93CC8B197D06B709A49AB9DE"
  - id: idsa/residual/len-179
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "E41978A8514AD7D7D2D858A3D0BBE6654FF64F19304AFD62C9C857D951C80417535F0DEADCCA189A1E51BFCEC6B165C4E2ADB778B069FEEA0BC8C16F08C8D62A71D0B84F33EA5D189532838074162CE46E0C6898A6B057E0EDA10F5D8ED70BD93C0E299924F6D3839C54DC0C555F63873780076DB3BF853C40A1C79384A04A8EDD3DFBCD12BD9C7A33A7E827E29E7BEB945FC3E8533BAA64344C8AAFE53DED63ACBDF57BD131121413BB7D7A0C59B591266D0E"
            scrambled: "8D485C9E5D39C461F17C4CEB90CBCC3F6F2D08708E32078874B03CBF3B27E0CF8C17ED05AADF5CBE3FA873D5603408ABEF1A7E65A5DEC79B5120F910457C23A669D6DAE154A25069D014332D030BF66E078B47F2EADC6D6B46BAE763B2951EB87778928CB678CB9C3EFF47471ACA502928934BCF52C78EA8CC0FD1E6F89C1D65E8E9E28569E935176978B0367F8FBC3D67F449D065D141E49DDA4B06ED0958C673412CFB8BD36AC9D308B9297545BB793A7A3E"
  - id: idsa/residual/len-180
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "4C063CE347DEB9D73A8A3451A77949710E21C7BC9B3786543ACAB580B66AC1C3D07A3D3723D55AD0380416FB11BBF925A72A840FBE5C39B0A8F8A9AABCF4A11BA10FBAF9C215478365E20DEF7E5BDCE2AA22F11165FA9EFD91DD17AC87A29A06A2B97DCA7B8F81C8B14953BF7F900CEF302D24B5034455746B4817F2715BA65C389357B4FCCC0D8E4510AA9B87FDCBCCD9708FB9AEBA5EA2268E860DFF15EF12285AED58435E87561BC0A18782A481D77CEF7965"
            scrambled: "75F61B540CDE950A531FCC6166212A6E424FE7B6664F8127D9ECD862E1AE0E9836D75F264D4D7A8216F7FB6E71ED846E82DEF466CB6F7F8FF2AB5173DEF6183054CFB015AEE0FDD5FF6B01B6A0CCD1AC58E55DA8701B6BD1BB0D239A5D42A61F1CBD33D1D3F37C21BD5F9BC5CC3959C1E7AEC6E32A22C2D8EA028AA41A78A685E757011107C4412FFF00726A1288D7EB852D97F0DB8D8F491DEF6488F345C428662330ED4616E351EF83C09CF7021B6306BD9013"
  - id: idsa/residual/len-181
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "981559F1EC05482175120357E03351384BF30CB9BAF6C5AB41CFA810D6698EB17E2CD422BA6C4115DB18A6BE1128C7A9459B6A845AB3C3FF611CB5FCD69EF76C32B228D34363390340A10F8CE0094BC1358906143176E7420F37D15B1647636AC945C523DD21D2242C5747CEDBCC8025FE286C22361EDA9F410A6C41438A5E31A2FFE03BBBFC7339E1EC33B0E90DD21A92A2E5B583CAEE0AAE6F511D45A08BDC915FF84BB78F34D97D84FBB68C277F16C0C8E306EB"
            scrambled: "1654437431F75AB5631A9FC16642DABAB7CF79D76F778E36C5170D1932FD18ADD27E38F28CC42E5D9E177C6B749577FA560533627C6D21CF057CE36231E842B57EA93399F8A307D17ECAD7241336BD020BB64E6B74FEC03AEFE5C4C72B5EFC12C76E0C72738EDC30BF9598A12E43049B77E22C26E4953DBCD643CC3C67BA5FD830AFB0FD797455F61D45544B824F6992CE9705A20A447574F188B21A6DBA2A2A678AF14B17F23976A5771E8214965E3141B0E958DB"
  - id: idsa/residual/len-182
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "7364FA7161CCDC33580570CC99514380DF8DE334FB1FC6C44952136AEF68EDA1C5050E9AB2A8DD9C60090A72230F6651CFD0FB08F1FC93B85F69947C01B55AC4978A83380566A84C4EBE2C8698698A6D97D8F85981DD5BFBBB46E210AF4875C67DF5DCD037721EF70CBBCB261116429413DAC072E0DA4C3612647F17BAAEE24078E50EBA288A61BF398DEE6BF33C0F8E8C70F86D4290AA2266304E6E59F479E39A64095D8F04D36B955A431633F53C9AE8AF68902ED8"
            scrambled: "8D56CBDBD6B149D5A48706BF14B6FBBD44D99E5343BFE3F5B831FC5784F4B69A349A17EFBF5700387E005D8F0EA0126B0431B4E396E03AE735519D7DB6018C8063B60914405571D006832D87B7A8EF66D380593111F73DFE2F2CF02EB95B6E0E939AC94759D22B757A52A3127486A431D1FD4D2A3EBEDA783C21B00FB29453952CE4316FEC880E80AA90AFD117B80C91EF8A08D56B615BC22425BA70327139E5D42B32DF9045FA703B64C1D4776F2B5C8EC633AE9226"
  - id: idsa/residual/len-183
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "82AD045802438D9767959991426C667842B1A7E366E515EB7BF10770F8566A83E34FBC566181385085B35D9091155C42A0E93190FFFE2F3AD3293B74FDB91D572D77D1560BA2D938C78C913EAB5CEC04CF09B93F76464BAA37C617F6DDE99FA01C40FB88B652EC8D9F264C224B03CD36F6F2BF56379DC083475FC5AE88A1FC0217EA7FDFBACF24892E08C3A9CE69FF668FF7E1ABEDCF46A0C0B55CA7C19F37EA71A442A58C304F25AD91F20B18198589BB445712D25179"
            scrambled: "923E18CE71193584748EC79CB8E28C71E890D62650ED63BD604E844142F771FDEDB7DD6063CC323E3128C32B8E865ACD48BA9B65FB9A00FD6B18B92909EEA03D674E03205DCAE60DA07785DAAF926AD6110E66CF11DDFE0E4575B7295D7511E751C53D7533343C76720AAEF34045F5F81FD24F0E83B47795118740A76271AEF07B7E32E7323E0DFC1ACA53C7294474752D85E24BF27D26A09B93C2B448E51028B052A08F1D5680DBCBD710F5A164C2466A6E5DDC447E63"
  - id: idsa/residual/len-184
    requirements: [idsa/3.1.2/residual]
    catches: "A residue left clear, or XORed with anything but the start of the encrypted last cipher block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      payload:
        cipher: idsa
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        parity: even
        packets:
          - clear: "D2C43CF6610BEC7FF26CCDD490AF912024060F8B09810CDBE26B9FA3D6866890342B30713DB348561FA2F854029360284798F1D8C00B8BC917923BAE79C68336C7FE82A6FDB01249D536DDBC4F2CD935A343D267B60E22D88F2660D23715D4B8DE237D9567D4FB4A053B819899FE4ED8D170168E4F7AFC3F94C8A98F29D9D2956C89809315DC372039376B55BA173BC93447DEB6CF1A4EA694CF99143186C3EDAEEE6D03A0F1170AB8A63E87A5B1BB696FB179E0DC99DB37"
            scrambled: "EE5AF00718DD77A732C1EE97E52D279B414B0BC469923667EC09C6D75F92A3E3B509E9E3040C51376C99513F8C5418472EE95C5A4F52FE9E673044D83584E32B77006DF3DDFBAE211318C49B0F3520D2B67E64B9577DD9A10A0F2311F10CB421329D3649CC3C055DC190C2A8154CFC1F6259782753DAF953549A1B3C5AE124CA63C76287DECEF4A52EE2E762E8CA93954D0C95FEE426B0D51BFEDC142A1A2B635CF380348FDCF3A2817434394F3E2EFF838C944BD284DE0F"
