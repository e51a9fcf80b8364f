# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "BISS mode E: the encrypted session word."
cases:
  - id: biss/encrypted-word/injected-id-fb5f
    requirements: [biss2/mode-e/session-word]
    catches: "The ID padded instead of spread, or the wrong six bits kept of each byte."
    source: "Example from public implementations; recomputed with OpenSSL"
    validity: valid
    body:
      encrypted-word:
        id: "FB5F9C585DD359"
        id_kind: injected
        encrypted_word: "E81816B87E5CF9C4"
        session_word: "6651DC93B1FC"
  - id: biss/encrypted-word/buried-id-fb5f
    requirements: [biss2/mode-e/session-word]
    catches: "The word not rotated, or rotated left."
    source: "Example from public implementations; recomputed with OpenSSL"
    validity: valid
    body:
      encrypted-word:
        id: "FB5F9C585DD359"
        id_kind: buried
        encrypted_word: "389C30A2AB29F3F2"
        session_word: "6651DC93B1FC"
  - id: biss/mode-e/id-fb5f
    requirements: [biss2/mode-e/session-word]
    catches: "The ID padded instead of spread, or the wrong six bits kept of each byte."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "6651DC9393B1FC40"
        parity: even
        encrypted_word: "E81816B87E5CF9C4"
        id: "FB5F9C585DD359"
        profiles: [biss-mode-e]
        packets:
          - clear: "9110092B18C7272A15A196B53F69470BB9C70C75112E37D1840F3EFCF158FB2FDB192377D9424C6BC5CD12F1BD91D31747E16C683D1AF882C8EA7E3404B406EC31BBEBBE4C615FA4EF83FD5977A7C2944FD6B391EF8AB6E05A6AEE5EF370C5A3D0021DD03F753C56584A1B4D88D97E61B8702762151A375F12818A9EC398610DB78B5F419F0FE1A5C11A35E4A7C45794D464AF33BBEA834FEA68214197D5216F471347E465086C02E148B9977CCA4F6CFF356AC2F862EEF7"
            scrambled: "A0EB7C70FD65729106B516748FA450A8DDDB69F22A63B5C33DA0E3825D6714F8CFA3803ABBE0204BC7008A90E5984D65982CCF4B91DA5C43ECA312F1AB410866CC2187F3DE6BFEAE916C364CBE7EEC6A6E092C99E389872F1335069620BD6F1AF7962A1AD5B18BF2876F236B44E373E7352E6158E0D66DE2309D64532C8833B9C7E83461EFCD9E28F08FF8AFF95F12709CFF2EF775E4C7EEF9A3A580A18609353385A01C146ED3406C0AC51F21ABE85A2871A97F6BBFEE82"
  - id: biss/encrypted-word/injected-id-dc91
    requirements: [biss2/mode-e/session-word]
    catches: "The ID padded instead of spread, or the wrong six bits kept of each byte."
    source: "Example from public implementations; recomputed with OpenSSL"
    validity: valid
    body:
      encrypted-word:
        id: "DC91106F13C87B"
        id_kind: injected
        encrypted_word: "FE0E810E96648C43"
        session_word: "5406386BE70D"
  - id: biss/encrypted-word/buried-id-dc91
    requirements: [biss2/mode-e/session-word]
    catches: "The word not rotated, or rotated left."
    source: "Example from public implementations; recomputed with OpenSSL"
    validity: valid
    body:
      encrypted-word:
        id: "DC91106F13C87B"
        id_kind: buried
        encrypted_word: "288871F187278E6A"
        session_word: "5406386BE70D"
  - id: biss/mode-e/id-dc91
    requirements: [biss2/mode-e/session-word]
    catches: "The ID padded instead of spread, or the wrong six bits kept of each byte."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "540638926BE70D5F"
        parity: even
        encrypted_word: "FE0E810E96648C43"
        id: "DC91106F13C87B"
        profiles: [biss-mode-e]
        packets:
          - clear: "CB72ACF081BF7E1CC5F39973BC38635274802FD4ADC0D68427C679A348B4E310A30B5560B827390AD3FABF5F35039D22195C0CF42FB2E9E28C6E9FC96CE9F06381421DADD43DA03A649B94DBA63FA1A696EF40F0C3BCA8F78BBCF190D2FEB2B3800CD455AEA10980AEF272B3DD888F13F303C0531A2DC14E628743FB39B5403A28117DBC6F4EEE95EC55201F9E59F26EA1FC47AAF9F6E66D1EE15EEEBDE25CA76AFB7EE76A47F2F7F0E89916BDE2B1B9CC9F7BB405498DFE"
            scrambled: "D965EB122163DC203C9FA2AE02CBF7C9B2D42E5129E17E0C95A7A3EA45F04254EFABDB983CFDED13A8742887FB49DAB7813747F5607F6269B45801F1757A8AEEBF5D79F274A4F36C6676683DD3F3F8340C7EB5CB772A8362FFA816AC70E4DC9FE5DF5C611BAF40BAC1EF6D7EF50DC782756E3DFA8529122EF70BCAE3EECC2216256B7FC36A5C1C6D467A287CCAA2543D64048C538F0E1A230450BAC733EF4AC49F0FF5A7F11671B88913E98D8211173D0910AAB45779214E"
  - id: biss/encrypted-word/injected-id-89f2
    requirements: [biss2/mode-e/session-word]
    catches: "The ID padded instead of spread, or the wrong six bits kept of each byte."
    source: "Example from public implementations; recomputed with OpenSSL"
    validity: valid
    body:
      encrypted-word:
        id: "89F27FB3ACA107"
        id_kind: injected
        encrypted_word: "51B276C10BA89683"
        session_word: "0F1050049893"
  - id: biss/encrypted-word/buried-id-89f2
    requirements: [biss2/mode-e/session-word]
    catches: "The word not rotated, or rotated left."
    source: "Example from public implementations; recomputed with OpenSSL"
    validity: valid
    body:
      encrypted-word:
        id: "89F27FB3ACA107"
        id_kind: buried
        encrypted_word: "53C0C292CC2A88B3"
        session_word: "0F1050049893"
  - id: biss/mode-e/id-89f2
    requirements: [biss2/mode-e/session-word]
    catches: "The ID padded instead of spread, or the wrong six bits kept of each byte."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "0F10506F0498932F"
        parity: even
        encrypted_word: "51B276C10BA89683"
        id: "89F27FB3ACA107"
        profiles: [biss-mode-e]
        packets:
          - clear: "C920C7E73AE4CE8BDE8A7E7131BB81CA5ACBDC739064F84F91E7FA442B4785DBD89B8438D71D022CEC1F1A96D097724BB99C74ADE4387E92A616058B180D7FA1BCCEDB92D02E3E5EBA2F5B164BB5426D20F070ED1C2371F4CF2745EC9777617FB14DD6590B6FA3721BC7CE76D08AA2EEFCA990DECF55333CF5CD0EB4FCEB940C99375D3ACFE8F215DC5193139301CFD2751EF2E9F06BE41BD5AEE9E71448C5858EFB3C843C4724ADE8B6E2A2AEF7B5509B70E24562AE498A"
            scrambled: "3E81BD658C0324989C36E32F16E530E0448C5661D8A04ECC541841CEF6E547734D9087989C48D52243E73F815156C16516F023CC19324AAB0244C73D3031038A50966F810718D09C99F7A9ADE6CA845F6D9357CC2A216E3125F81D3EDFA5D4E474FEA278490BE61B24E1C06F225E7790A3E328EB7B23795146E5EED7E696919A67D4E8E28EA1C0CE8A94B3E0C6B4F04D2F342D0F3864F2185F3CDC2218C387CF7724C0E423BB09D38B9EF20FF04133F0C8A731FA658D6CB2"
