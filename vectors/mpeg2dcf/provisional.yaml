# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "OMA MPEG2DCF: what rests on the provisional layout."
cases:
  - id: mpeg2dcf/layout/version
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "protocol_version in the wrong bits."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702692E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 9
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/protection
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "protection_after_reception in the wrong bits."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "8070260AE102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 2
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/lifetime
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "The reserved bits taken for part of the lifetime."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702602E102FF10101112131415161718191A1B1C1D1E1FFF00000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 15
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/timestamp
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "A timestamp of other than 40 bits."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702B02E502FF10101112131415161718191A1B1C1D1E1FF4C07912450000000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          timestamp: "C079124500"
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/programme
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "encrypted_PEK expected without a service."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702702E202FF10101112131415161718191A1B1C1D1E1FF4FE00000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          programme:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/programme-and-service
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "encrypted_PEK left out."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80704702E302FF10101112131415161718191A1B1C1D1E1FF4FE202122232425262728292A2B2C2D2E2F00000102C0C1C2C3C4C5C6C7C8C9CACB00000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          programme:
            encrypted_key: "202122232425262728292A2B2C2D2E2F"
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/odd
    requirements: [mpeg2dcf/8.2.4.1/odd-even-flag]
    catches: "odd_even_flag taken for part of cipher_mode."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702602E10AFF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: odd
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/protocol-binary-10
    requirements: [mpeg2dcf/8.2.4.1/protocol]
    catches: "The text's '10', read as binary, refused."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: acceptable
    provisional: true
    body:
      ksm:
        bytes: "807026024102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 2
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/no-next-key
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "next_traffic_key_flag set without the key."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: invalid
    provisional: true
    body:
      ksm:
        bytes: "80702602E902FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: truncated
  - id: mpeg2dcf/layout/surplus
    requirements: [mpeg2dcf/8.2.4.1/layout]
    catches: "A CRC after the message."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: invalid
    provisional: true
    body:
      ksm:
        bytes: "80702A02E102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB01020304"
        defect: too-long
  - id: mpeg2dcf/layout/no-criteria
    requirements: [mpeg2dcf/8.2.4.1/access-criteria]
    catches: "An empty loop of access criteria refused."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702803E102FF10101112131415161718191A1B1C1D1E1FF4FF0000000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          access_criteria: []
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/criteria
    requirements: [mpeg2dcf/8.2.4.1/access-criteria]
    catches: "Access criteria refused, where they may be ignored."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80702E03E102FF10101112131415161718191A1B1C1D1E1FF4FF0201020C017E0000000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          access_criteria: ["01020C01", "7E00"]
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/layout/long-criteria
    requirements: [mpeg2dcf/8.2.4.1/access-criteria]
    catches: "DVB's limit of 256 bytes applied to this section."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: valid
    provisional: true
    body:
      ksm:
        bytes: "80712903E102FF10101112131415161718191A1B1C1D1E1FF4FF017FFF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D9066900000102C0C1C2C3C4C5C6C7C8C9CACB"
        fields:
          table_id: 0x80
          protocol_version: 0
          protection_after_reception: 0
          traffic_protection_protocol: 7
          content_key_index: 0
          odd_even_flag: even
          cipher_mode: 0x02
          key_material: "101112131415161718191A1B1C1D1E1F"
          traffic_key_lifetime: 4
          access_criteria: ["7FFF899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567ECA4954B286348F32D331544FDF89FA964D985DD04F66799E4436A9FFB1A8EFA6BAF98EC1DB53DC9E18CD8F63A1E8B75186AE037D40A8540F78CEA4662A20662074439FB0CCE56DB92C1D2A9EE67BD767714B24B3A188EAF46D2390816C8BC0E0E1B260E0AE497B722B0084D9F2EF5ECD5AC7A3CEA80145113A499C06E60DDB2E467BD8624A8AA5CF3B948BC9AC2392110ACA4C64EBD753E392AABBDA699FFE8A64EBDF935D0255805B82972A1F610AD58030B209FA1CA448CD5211EA68378E6D91B95B61265219C3CD1E55625CC97D6BD09FABD753D4320304CCE90D90669"]
          service:
            cid_extension: 258
            mac: "C0C1C2C3C4C5C6C7C8C9CACB"
  - id: mpeg2dcf/restriction/authenticated
    requirements: [mpeg2dcf/8.2.4.1/authentication-flag]
    catches: "traffic_authentication_flag set."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: invalid
    provisional: true
    body:
      ksm:
        bytes: "80702602F102FF10101112131415161718191A1B1C1D1E1FF400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/restriction/key-material-8
    requirements: [mpeg2dcf/8.2.4.1/key-material-length]
    catches: "A DVB-CSA word sent without its padding."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: invalid
    provisional: true
    body:
      ksm:
        bytes: "80701E02E102FF08899621A74490FD22F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/restriction/key-material-32
    requirements: [mpeg2dcf/8.2.4.1/key-material-length]
    catches: "A block of padding added to the wrapped key."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: invalid
    provisional: true
    body:
      ksm:
        bytes: "80703602E102FF20899621A74490FD22986FDA5712AE8311B3118FB3E0A05FD746CD8E6E8BBF5567F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/restriction/permissions
    requirements: [mpeg2dcf/8.2.4.1/permissions-flag]
    catches: "permissions_flag set."
    source: "The provisional layout, which has not been checked against IEC 62455"
    validity: invalid
    provisional: true
    body:
      ksm:
        bytes: "80702802E202FF10101112131415161718191A1B1C1D1E1FF4FF0100000102C0C1C2C3C4C5C6C7C8C9CACB"
        defect: forbidden-value
  - id: mpeg2dcf/traffic-key/aes-current
    requirements: [mpeg2dcf/8.2.4.1/traffic-key]
    catches: "The zero IV of IDSA in place of the message's."
    source: "Reference implementation; recomputed with OpenSSL and libdvbcsa"
    validity: valid
    provisional: true
    body:
      traffic-key:
        service_key: "000102030405060708090A0B0C0D0E0F"
        section: "80705702E951FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAFB0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF1069C4E0D86A7B0430D8CDB78070B4C55A1AB729BB895C3BBACAD01C3BDD830DC1F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        parity: even
        key: "00112233445566778899AABBCCDDEEFF"
        clear: "838DA2B9F40B7F2E833796BDD47253C972AB2A9195704668183FD21151AE2DF4F4F6E3E7369A1E014AC4132827D85120ACF07A787035FEC98FE86DEEBD7778BE84BA5F22EB0ECC2DC9ECAA9F5793B750788C596D0F485746F89771BAFBB34CDB60FF3C9BCCAF9B4218600A8EE37F0DAAB772EF37F85245B9B9E5A622411FA99001E71BB847C3C00C152D05F23911D5722F01A5556C0617399F203BDCD2B331CEF1F5233DA7DDAF3A71D29A64DF05455042B67C5AF7B954E9"
        scrambled: "3E1264A99CD4043D70F913F79DB2D8A1E0CB8A5B9B7A3E3759DD5647781823DD7D3D0FC112E5F349EA502674AAB5B57C9E03A56D855A6660B2734009D82EA0DF5E7E746AB4CA36793C4754607DEF845A48357A7284A432B9F93D95C9E65F08751530A731BB8988B882DE2C2053913231C09B4C65F4BCF29F186526AC5E72685F2C0FF4866CE65817893A3257DD10E4E309A3B7673B1207554AC584C81B2F1070883C3196B7F5D2365F3CB5D7AA7DEFB6F7B6A0BB220316BD"
  - id: mpeg2dcf/traffic-key/aes-solitary
    requirements: [mpeg2dcf/8.2.4.1/traffic-key]
    catches: "A solitary block that ignores the message's IV."
    source: "Reference implementation; recomputed with OpenSSL and libdvbcsa"
    validity: valid
    provisional: true
    body:
      traffic-key:
        service_key: "000102030405060708090A0B0C0D0E0F"
        section: "80705702E951FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAFB0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF1069C4E0D86A7B0430D8CDB78070B4C55A1AB729BB895C3BBACAD01C3BDD830DC1F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        parity: even
        key: "00112233445566778899AABBCCDDEEFF"
        clear: "082DBDE613897D7C3B"
        scrambled: "C725D764D33E38DB72"
  - id: mpeg2dcf/traffic-key/aes-next
    requirements: [mpeg2dcf/8.2.4.1/traffic-key]
    catches: "The current IV used with the next key."
    source: "Reference implementation; recomputed with OpenSSL and libdvbcsa"
    validity: valid
    provisional: true
    body:
      traffic-key:
        service_key: "000102030405060708090A0B0C0D0E0F"
        section: "80705702E951FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAFB0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF1069C4E0D86A7B0430D8CDB78070B4C55A1AB729BB895C3BBACAD01C3BDD830DC1F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        parity: odd
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        clear: "32EADA81A5BCA081C0BCA360518A4E9409F491E02FDBEBA549BFFBCB2CFADA8BB6E01B25A38EFA6142508FB47A878740FBD8C05E8EB9CA12370694849EDD1AE3B3744DC33FFBD0FD3D0923666589DC2DA3FA39DFEB49F824D2FC8249218AB40A29AE249B3335A920CE548CF575B87570EA76C5D9EC7F3BD297C7724ED2702FB34CEDA8DE360BE74F9A53E28C31DF9317EC8551EAF050C6BD051D30FAEC4C8312124F60570A33A582A0AE3365570EF516B3420B1868261298"
        scrambled: "13BF43D15F671A55CCE6D9B376B9870E7E9565FE7FD613C088891DEBE9D5A07F4D095AA430214D0856DEEA479EA4C7B0CCDACC5AA817BE076C1DAB11BE80E8A56AB77C7897FD43A0C8AAF3BC914A71B9F86C4A7B61AB1B1C9A7523E8E6CB669B2B07501AA855D39A7B11B1C31D67F73FD76AEB74318BD50D93B17CAF1C05B81D670A7EF6E200DCDC4609A232E22704F3C15296B60724ABD78797973F3431498D0F432D63484622FE0AABFBAB70C6A2E1A32C357B929065AA"
  - id: mpeg2dcf/traffic-key/csa-current
    requirements: [mpeg2dcf/8.2.4.1/traffic-key]
    catches: "The word taken from the end of the key material."
    source: "Reference implementation; recomputed with OpenSSL and libdvbcsa"
    validity: valid
    provisional: true
    body:
      traffic-key:
        service_key: "000102030405060708090A0B0C0D0E0F"
        section: "81703602E90AFF10BCFDB9CECD1A1844FDB41413F79E05A900C2D03F718B2C74ADA7B7D211AC4D05F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        parity: odd
        key: "A13DBC9A42908F61"
        clear: "F2183F22E2E9285EA716D917C4A2C631C52094FBE2400179BF329C617F1BCB7A8E215B39AB39FC67A03FB7F026DDF2C7AB98B1478228F7D61F2A722968904ACD119662FB3675137A53E2EDCDC9B19120987DC78DE2E755BC6D8D989B7BBD167FEBEE9A545A9961B76A88DDFEC382C4B9C3A0C02352E9691E4F17AA7D468D71BAC72E4635E843C321161A3055E698DA98F8756C8A9509D219D15B5967749F15562965DF6ACF6720DA39BD4262CAF0976D83E6D7AB945875AA"
        scrambled: "65D1C84EE216DC2F8040E9AE20A83CD2E284A457660844D603DC154C160B002C75592610D78A113F63FB37F5F4C4340CC3B207C5CBB27966B5ECD1070F0E11E72BCE29CDD22C0858BC0DF75A5D5D40343113A50430CBE6EC7507C33767F8D6A20DE49F773679B50ACED0E7B4EE9C962B008D7CE8B7E81AAB7104B3FA00F633CF9143578CEF774360D26687F91EABE2998AF092C1C0D8CD26B3DCEA451534ACBF5F9A8BFE0CCA2EEA0E4CADFA251A703BE85D05C7527CA844"
  - id: mpeg2dcf/traffic-key/csa-next
    requirements: [mpeg2dcf/8.2.4.1/traffic-key]
    catches: "The next key always taken for the odd one."
    source: "Reference implementation; recomputed with OpenSSL and libdvbcsa"
    validity: valid
    provisional: true
    body:
      traffic-key:
        service_key: "000102030405060708090A0B0C0D0E0F"
        section: "81703602E90AFF10BCFDB9CECD1A1844FDB41413F79E05A900C2D03F718B2C74ADA7B7D211AC4D05F400000102C0C1C2C3C4C5C6C7C8C9CACB"
        parity: even
        key: "0123456989ABCD01"
        clear: "9DFEB0304C8DC5099CE52B213868AA22AE0F22A0432CDF739A9EA3D0EBF1D8985F6A51F8A5D624B46B9F74FA185E099D0A137C255F639E054FF82EAC33289ED24976F69249337D6595941926D9202667E93604F6AC18613A50090D13DF90BD545913EF430B972BD57D3E7FC47770E330A2F944862B4837925301A0E2AE7B90EC3072F9C6DA8AED41B0C8AB5CE2D7AD1DF9BA1CC3ABC5F24A4365D29D7BCEEC300599205E207069A168654C946E36414317DE8C181CA2A51C"
        scrambled: "9CE85EC30D76D5B8258BB40C59F9CF437E1BB0AFB49CF5B0451A474C81BF766A144303EFE3AF4BA29462017C2BAAA6AF2D65E3CDD2F664DC474DC4D9306365F53D1B9DC10C5A35A084F5AC410EC5D581C5990CAC8878184D46DC7186C8D6E0A117BB621D4E009717F592D7630772486E8A606C6C8A35C348E81E2E6EDD3E713B2E178A983E74B8A9E7238A85BFF04FAB707C810D8AF292E4E8A63BEC67837DC3605B792657038378468FE1C6C1DB34323CF4B580F99FA659"
  - id: mpeg2dcf/traffic-key/programme-key
    requirements: [mpeg2dcf/8.2.4.1/traffic-key]
    catches: "The service key used where the programme key is due."
    source: "Reference implementation; recomputed with OpenSSL and libdvbcsa"
    validity: valid
    provisional: true
    body:
      traffic-key:
        service_key: "000102030405060708090A0B0C0D0E0F"
        section: "80705802E351FF10A0A1A2A3A4A5A6A7A8A9AAABACADAEAF102A68032E6A88A691F78F1AD1ADED110EF4FE7702FC9B71C63D26A2F09DF5C445102A00000102C0C1C2C3C4C5C6C7C8C9CACB00000102C0C1C2C3C4C5C6C7C8C9CACB"
        parity: even
        key: "00112233445566778899AABBCCDDEEFF"
        clear: "469B95ED30F430D33CFB7A4EC8971D02F12E13CA6448167FE17709495C8861A378D39B9B1C99EC46619A29F536B69F527354D1992A3E3EFD80AD23B339AC3A5757F78290884DCA1BA489072E4BEAE60A0277EB6B727E29B77A2445D9FB9D7B58F2F658AF3AEEB5271BC8EB7EF946A87C9522AA08E9A69021E1640F353C22F645C87B69FA3E7F8CC8F49CB4A4B32AE1FD1F81B39EB163F7911E88BDD7A896FD40AB2EEF9FCC5FD3827719362BBFBDC8DB62827AB7C7DBCE84"
        scrambled: "15EC81EC527561A250CE16943BFBF50337B7182BAB683C1431CD51CE7E9E9EFB5E4CEFC66C9574E0EFE1F1F947929496D81232F09AD713593C10EE9EBF7F23C30AC7E91B130768AB80B5CB9A62591AF78700CF5387FBE99101637C123D0CD75372E7153248270C60EE4E4C85354E0355FC1291663D96B71A5939D4DFEE16E4B2E5C554E87968F64F959B504F53BA8EB65A1B19E810861078C40C7D31FACECA195566190752C15941FC5320AC4E3476F7611554C1D19C8A2A"
