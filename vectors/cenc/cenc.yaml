# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "Samples under the scheme cenc."
cases:
  - id: cenc/sample/cenc/whole/len-001
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "2D"
        encrypted: "87"
  - id: cenc/sample/cenc/whole/len-015
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "D38E6E518FECD5DA329B8E556CCBAF"
        encrypted: "79A4D39A1F10FD65EFE766063BC354"
  - id: cenc/sample/cenc/whole/len-016
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "642715F9C5FC75F5A9C64EBBEAD408E5"
        encrypted: "CE0DA83255005D4A74BAA6E8BDDCF3C5"
  - id: cenc/sample/cenc/whole/len-017
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "6DEB4BAE62E085964913469E7E7A494191"
        encrypted: "C7C1F665F21CAD29946FAECD2972B2612C"
  - id: cenc/sample/cenc/whole/len-031
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "841B6F857364FE82C08BB4E1B72F7883074706B7CA6EBE7ED2CF7381B4CCE3"
        encrypted: "2E31D24EE398D63D1DF75CB2E02783A3BA604B176D574159BAE79B17D039E2"
  - id: cenc/sample/cenc/whole/len-032
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "2F235E9D95CF02618AE20529BBE2CEFDE52AE025FC925FAE561336105714B47F"
        encrypted: "8509E35605332ADE579EED7AECEA35DD580DAD855BABA0893E3BDE8633E1B5C2"
  - id: cenc/sample/cenc/whole/len-033
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "C7ED84DDBE967BF9A37A38C2317B8AC57C2C804A2755F36F4507189F54AB3BC880"
        encrypted: "6DC739162E6A53467E06D091667371E5C10BCDEA806C0C482D2FF009305E3A75EF"
  - id: cenc/sample/cenc/whole/len-160
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "45F6459AE31379E0AE498FE5B44F392BB5CCE23071CB3AFAF3B1D39671B22511E4A2BFAA42B5419A95E78ECA9B8FB5AAC2C2814830B19309414D330AC741DA1ABCDD738D193D30641886CA414AA44A22554801EA8685C2181513B048113D1B64721EF6098643F81D4DC6DB1307284D605C6D617F0C0878DB97458157B69AEF126A93EC9E61D7A8D61D6EF914627EFF1D4E7E2C1ABBE2E1CD7B3EC6E0DB901269"
        encrypted: "EFDCF85173EF515F733567B6E347C20B08EBAF90D6F2C5DD9B993B00154724AC8B7A069F1308A630ABB3FDC2C7968560D312E702308B587C09C5C2B37D952F2403BDD5D5328150A785D7C06E6A0C1781E690E3411BC898669BD0A390B7245FE06CACD3820EC5A6B5D225C20B70D2F1BC093F2A3A4B457DD19DD487D2692E93227AF8780F68064B24062D74866C80B3C3F3B64FD8E2F27B6B98FAECCC7876C59A"
  - id: cenc/sample/cenc/whole/len-175
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A last partial block left clear, or padded."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        clear: "352762C5675277503D26AC2AABFDC7CCD8F4A32C097B6DB32767A4F5FE4BB210170D82CF9624F58E8E3FE566D093C17C8639C6EF86F4FAE6D65F76144B56DF05AF71168015602728400CA4BE1AB0A976224E38625FC1709FADDD6D84DB55D5966CDB67F1C27B61807C6651EED3FD4FB586040E3093B34D1E0C5A7633068F0519DBF1622E47468A8BBF68F13342ABCBAE63AC4450CDA277B3E3A1082BF456AED470E587A3A1E809E8549DE1F236CEF0"
        encrypted: "9F0DDF0EF7AE5FEFE05A4479FCF53CEC65D3EE8CAE4292944F4F4C639ABEB3AD78D53BFAC7991224B06B966E8C8AF1B697E9A0A586CE31939ED787ADF1822A3B1011B0D83EDC47EBDD5DAE913A18F4D59196DAC9C28C2AE1231E7E5C7D4C91127269427A4AFD3F28E38548F6A407F369D3564575D4FE481406CB70B6D93B7929CB9AF6BF4E976979A42B7CA14C558770DE64279294B2ED150065220757B079272E98AD1608776A64CA61624DB28C49"
  - id: cenc/sample/cenc/subsamples/whole-blocks
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "The key stream restarted in each subsample."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 32
          - clear: 9
            protected: 48
        clear: "4902C89D79E5D9DD2C98E0A8CCEE7232C3CC06091B63737FD948D9C2788A25EBEB11F268C8EFC9D4632D76CD74559DAB98D3751525A4EBFD3A15E8AF7530F2336FB012CF5372E07114A9D1847944AA3A5AC036C43F1F5B17EBFBE31C9B0A"
        encrypted: "4902C89D794FF360E7081C8073330EDA909B0EF23BDE543279EFE03D5FE20D037D75076975EFC9D4632D76CD7455F27321E624A8C20ED5A9491DB4B645FAE3E309FA12F59807A8F9E5106B508C7A155AFC981D785FDCC646E1D4C3B4C6A9"
  - id: cenc/sample/cenc/subsamples/mid-block
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "The rest of a key stream block dropped at the end of a subsample."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 21
          - clear: 6
            protected: 7
          - clear: 5
            protected: 40
        clear: "919BF5353FC2AEE53A12E8548B437AE79F12EA785989476275B2B2EBEB9690FAF1AC69BA775E3E1EC06CA071079969FE062571FAFA04C80C190C27FEE2DDC5D9762C2080FE4E1527E6C811616A3102A91EE76065"
        encrypted: "919BF5353F688458F182147C349E060FCC45E2837934602FD515B2EBEB9690FAC8534ED25FB6A81EC06CA071636C684369FDC8CFABB92FA6275854F6BEC4F51367FC46CAFE74DE52AE40E0D8D0E5F797A187C63D"
  - id: cenc/sample/cenc/subsamples/single-bytes
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "The counter stepped once for each subsample."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 1
          - clear: 5
            protected: 1
          - clear: 5
            protected: 1
          - clear: 5
            protected: 17
        clear: "70B8A293A9052B16B92E2462E399DD357408A1519C2F999D6F13711ABF7D41FF82D568F6EE569092"
        encrypted: "70B8A293A9AF2B16B92E2448E399DD3574B5A1519C2F9956FFEF59A56201A9ACD5DD93D65371DD32"
  - id: cenc/sample/cenc/subsamples/long-clear
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "Key stream spent on clear bytes."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 16
          - clear: 64
            protected: 16
        clear: "6F6E1B49FFCADAAE475BEFCA459C493F1CA735C5C968E76DE7341F99BF983C3DC7858F024B7F0A71DA17D1D28F06F9E6C3F11429CD9DC596DBD32ABA0A46F4336AE561EA85EB2D224856DF2ED3DA94D5835F39CEBBE1E5A986C04DC1FE94B2D0C6D34975E8"
        encrypted: "6F6E1B49FF60F0138CCB13E2FA4135D74FF03D3EE968E76DE7341F99BF983C3DC7858F024B7F0A71DA17D1D28F06F9E6C3F11429CD9DC596DBD32ABA0A46F4336AE561EA85EB2D224856DF2ED3DA94D5835F39CEBB5CC2E42667743ED9FC9A3850B7BC7455"
  - id: cenc/sample/cenc/subsamples/clear-only
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A subsample with no protected bytes taken as the end, or as all the rest."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 7
            protected: 0
          - clear: 5
            protected: 19
          - clear: 6
            protected: 0
        clear: "EBA3895BB4E59EE50DCB2F9C561D0CAA2379FE8898B56B538144C834CD2F9AE267A516592D"
        encrypted: "EBA3895BB4E59EE50DCB2F9CFC37B161B385D63745C98300D64C33147008D7E267A516592D"
  - id: cenc/sample/cenc/subsamples/no-clear
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A subsample with no clear bytes refused."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 0
            protected: 20
          - clear: 0
            protected: 20
        clear: "28AB0256213A9B1A4D99BCBE1968A8A3C280621B10462402A4CD4BC94F2FC9935B6556EA1FE52CF4"
        encrypted: "8281BF9DB1C6B3A590E554ED4E6053837FA72FBBB77FDB25CCE5A35F2BDAC82E34BDEFDF4E58CB5E"
  - id: cenc/sample/cenc/subsamples/all-clear
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A sample with nothing protected encrypted whole."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 40
            protected: 0
        clear: "E0FFABA1B03CDDEDF489C48C35CEB2022CFD5714FDB859C2B685374304B2E91930D0206D654BD34B"
        encrypted: "E0FFABA1B03CDDEDF489C48C35CEB2022CFD5714FDB859C2B685374304B2E91930D0206D654BD34B"
  - id: cenc/sample/cenc/iv/sixteen-bytes
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "An IV size of 8 assumed."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "D18290B4E2DEA16F7CE03754F5705E21293CD24B0CB7BA38B4631C01FF7CA72937F1D16E6294B3FF4134CCCFC3838E143C68074D0D54B7D71661DEE591442389EEBC62DB55B2"
        encrypted: "D35414BEFB6C7EFD9B0C2AD8A07D135592B00D45989546976FDFEF3F27010AF605B18A4750B11C33BE3BB0FC9154A77A2E745266C21AE960B480B3407F1620FE71B3D50E3202"
  - id: cenc/sample/cenc/iv/zero
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "An IV of zeros taken for none."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "0000000000000000"
        clear: "75B83A62A2445D173097A1FFEDABE59F680A6030AF499BAC447039411CC62CE1D8D6F288743E34BC76FB0A8229D42A1D63C26F51E272FB317CB0E222AA0E30FDBA7072C30FF3"
        encrypted: "084F516EB8FCC4A40ED551B854B0B1F03F181D709BF82513EA845FF8DBB443274FE9DC7B3C47D6BE09EC3EB216263594255E109A97A72290C8A829BBD1079178300C456E73CD"
  - id: cenc/sample/cenc/iv/eight-bytes-of-ones
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "An IV of 8 bytes put in the half that counts."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "FFFFFFFFFFFFFFFF"
        clear: "45BFCCB28EF4394F0DEC7CB6662E9B820CCF0DC3C0F6611D1E0155D668AB3DCBCC7AC6FA055B2B912A341CB08BB8C0A16176175C3576FE54035978C11CE4E095BEE6FA46E9A7"
        encrypted: "7E15DFF89C6ECBB34448BC4DD1D653BA1B5B2671B0F97C9FD49640AFD363DD01884E60EA756E40E2CF11806EC0F4CC4BADF91B4C9443D74710014219883C5FF55C3F7DF379C0"
  - id: cenc/sample/cenc/counter/carry-32
    requirements: [cenc/cipher/ctr, j1006/6.2/ctr-operation]
    catches: "A counter of 32 bits."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F6071800000000FFFFFFFE"
        clear: "CA63161E4DDA841D4B0E973974838AE946ABD30764AFEA61A938C55CBFCA407065A643DCB328C0CE3A5E837345550F5D76939ACE944A8FD5D02B80179C02DB35C7CCFD037C36"
        encrypted: "6E06DF9BF6C9951448FFB850329ADA1D8BEBD71A87DCAC0F84DDB969250A3B0E5F8160208C3EFE2C842A01FDBE366A3DFEF13CB5D9755F7CF87F296456FA2423646F661E2BD9"
  - id: cenc/sample/cenc/counter/wrap
    requirements: [cenc/cipher/counter-wrap, j1006/6.2/ctr-operation]
    catches: "A counter of 128 bits, as most AES-CTR libraries have."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718FFFFFFFFFFFFFFFE"
        clear: "93D9C92D6361FDAA4DF4F1A7B9119F126B3C58E827C8A87F4BB17F1525D79F359371F1809F02763CD8853876292EEC71997CE6CCFD7D8817B766A8D0C528EA7310AC61ED36E1"
        encrypted: "71A6DBDFFC1F5F6F020B3E38D27716C08159871D388FD190051860F0449C2847395B4C4B0FFE5E8305F9D0257E261751245BAB6C5A447730DF4E4046A1DDEBCE7F74D8D8675C"
  - id: cenc/sample/cenc/counter/wrap-all-ones
    requirements: [cenc/cipher/counter-wrap, j1006/6.2/ctr-operation]
    catches: "The high half wrapped to zero too."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
        clear: "2442A232691ED90340C534EB2BDBD607E34AB0DA4EBEF5B3EFA657D28014DFA027B76217377DE27443B49737945A3C8DD7C7EEB248B7015CC73A93AD2B0EE3429025109BA77B"
        encrypted: "AEB024332BE95FF749F548F114A57CABD8E0A3905C24074FA602972937EC1798302349A54772FFF68923824E2F92DC4793F348A238826A2F221F0F736042EFA85CAA1C8B064E"
  - id: cenc/sample/cenc/counter/wrap-between-subsamples
    requirements: [cenc/cipher/counter-wrap, j1006/6.2/ctr-operation]
    catches: "A carry into the high half when the counter is set anew for a subsample."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718FFFFFFFFFFFFFFFE"
        subsamples:
          - clear: 5
            protected: 32
          - clear: 5
            protected: 21
        clear: "D43A4963E5886116AEFCB9F0AD2DB11CA54AB9AE729B307722599635E1AC7E4D0CED70F0179D32CDAE652AAD787A758FA0C06C6CB4A837A9019F21A8187A1D"
        encrypted: "D43A4963E56A1E045C63C75268624ED33A21DF27A07155A8D746D14C0EE2D752E98C3B47659D32CDAE658087C5B1E573887FB1105CFB60A1FABF9C8F55DABA"
  - id: cenc/sample/cenc/subsamples/short-of-sample
    requirements: [cenc/subsample/sum]
    catches: "A short last NAL unit left out of the subsamples."
    source: "Made for this case"
    validity: invalid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 32
        clear: "D5DC060173AE923802B3A58A194E5022FA0E5A1E2AC069BDEF907C3438BB42C6AF608276BF49993FCDBF0F"
  - id: cenc/sample/cenc/subsamples/past-sample
    requirements: [cenc/subsample/sum]
    catches: "Decryption beyond the end of the sample."
    source: "Made for this case"
    validity: invalid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 32
          - clear: 5
            protected: 16
        clear: "DFC163BD21CDF9616DC6AE931FDE0CE1BB15558FA741F6BFBE37D260A78C746E370E35B7A58771D3C1FE8C4093941348BBC0"
  - id: cenc/sample/cenc/subsamples/sum-wraps
    requirements: [cenc/subsample/sum]
    catches: "Subsamples added up in 32 bits."
    source: "Made for this case"
    validity: invalid
    body:
      cenc-sample:
        scheme: cenc
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718"
        subsamples:
          - clear: 5
            protected: 4294967295
          - clear: 5
            protected: 23
        clear: "C646123E12E6605D213A15E47F3147C7C77A152A7CDD167F079D6D8B5E030385"
