# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "DVB-CSA: every payload length."
cases:
  - id: csa/no-payload/len-000
    requirements: [mpeg2/2.4.3/header-clear]
    catches: "A packet with only an adaptation field altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: ""
            scrambled: ""
  - id: csa/short/len-001
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "87"
            scrambled: "87"
  - id: csa/short/len-002
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "D793"
            scrambled: "D793"
  - id: csa/short/len-003
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "D330B3"
            scrambled: "D330B3"
  - id: csa/short/len-004
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C5F15479"
            scrambled: "C5F15479"
  - id: csa/short/len-005
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "ABB1629842"
            scrambled: "ABB1629842"
  - id: csa/short/len-006
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "6AE6A8F767D7"
            scrambled: "6AE6A8F767D7"
  - id: csa/short/len-007
    requirements: [csa/cipher/short-payload]
    catches: "A payload under 8 bytes altered or refused."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "BC79A4290798D6"
            scrambled: "BC79A4290798D6"
  - id: csa/full-blocks/len-008
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "48EA3F139DC38521"
            scrambled: "58B8D42B12C782E6"
  - id: csa/residual/len-009
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "25169577C03BAA20CB"
            scrambled: "A9DA5945F8CA488F87"
  - id: csa/residual/len-010
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "7B56535C41EE982063C9"
            scrambled: "551BAF7151C69FCC4FA8"
  - id: csa/residual/len-011
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C01BAC8FA7AE02B536F9F5"
            scrambled: "511EEE2303159E16BF6611"
  - id: csa/residual/len-012
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "9F681CE63A106178CEB4BBEB"
            scrambled: "FF513D0721EAE1FB676B7343"
  - id: csa/residual/len-013
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "6F7C752CA14E6F9A9342D91D2C"
            scrambled: "EC6CD7FA490FFD1CFD56ECA8FA"
  - id: csa/residual/len-014
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "4D57B8D76CE72C119FED79400C8D"
            scrambled: "258E2FD5CD92D3B31C0DD0AB0F94"
  - id: csa/residual/len-015
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "37A46434CB360737434C9B9CBEE597"
            scrambled: "C6EB2CA58122D349E75DA6291D7388"
  - id: csa/full-blocks/len-016
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AC1011AB1B0F9A9E7C04C3D80FC9D7B7"
            scrambled: "DBB6561441749193DA993EFB46C92803"
  - id: csa/residual/len-017
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "6CD2500B6A9701A5C19304A9826321855E"
            scrambled: "1E9039F556308BE898B9A64D002DF0BF7B"
  - id: csa/residual/len-018
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B47E8FD4A599CC79D104DCA688A7C2858307"
            scrambled: "9DC471C04C9A2DB88106AE4FE2690881DF89"
  - id: csa/residual/len-019
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "DC928FFB77701221518845482F3A0B47EE8117"
            scrambled: "3F93F10564D90B6E0F85C95AC4A7ACEC2C8C7B"
  - id: csa/residual/len-020
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5D0C5C7560C7824A40CA2D97240291BEE8D7B41F"
            scrambled: "9D458B79828BB0EE8AD2A5E71E7869798DD99CC9"
  - id: csa/residual/len-021
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "24EA3F6A984BF3D9BA11AE43DE921578775890D6B1"
            scrambled: "66FF61867B3635CFFA048CD4D5743D2C4F5B3F632F"
  - id: csa/residual/len-022
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "D9B7795A12FF75A33817DB5FD6F74A406D0A9E593BDF"
            scrambled: "4FFBF172387DF33038D50E5375BE9BAF15C683B17382"
  - id: csa/residual/len-023
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "CE85F3655CD2048BAA8DD99A1EF1A72E3AF6EF9886409C"
            scrambled: "C28D31CD9D2E6F936750AAD2A76D4B5CE8B1612523F992"
  - id: csa/full-blocks/len-024
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "18DFB91DD740AB6BFB32ACEB26F33D90E685F8790E72CE9F"
            scrambled: "F112B7BAE0CF69CB0B9E696297AF2CA5D92FAF2583B4422B"
  - id: csa/residual/len-025
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "72437DB8491ADE06380BF1A031102CDDB544E22DCF638EA67F"
            scrambled: "D3E4AEA4A1CAB761AB5746C132C38B1A38A6D680EC15A843E2"
  - id: csa/residual/len-026
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5AC73823D2DE07F00716A38E1C1C89F03EEB4A8681BBF9FE2617"
            scrambled: "9350651E3F74B7E39EBFEB594FF0AB36A1AFFD667038BFE1C8F9"
  - id: csa/residual/len-027
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E51EB5F6834ABDF9B7AE6F658D32E98ACE8D5C8F1F0434BD396EC1"
            scrambled: "E15A4E1C9A651CC8D35FE08D6990383091FA7F04E3A9E5CC28844F"
  - id: csa/residual/len-028
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5FE575D3EA1AC3B94AFF88ECB4B8AC912EE2BE83CAF725982DE333B7"
            scrambled: "9B63001FEEA312388CFD53AB61B0D30FC00764D5DFB887AB689ACC4F"
  - id: csa/residual/len-029
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "2A2A7FC92935B261A215BDAE14500130ACD9D7C597038824FE86906D5E"
            scrambled: "33E1C4316AF77B441B243E960B6630702922FEBEFD32C8C1938E427762"
  - id: csa/residual/len-030
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A989CDFDADBC1AAC822A7B7696022A09B8BA9B44F28F10D9347CEAD6578F"
            scrambled: "D46D5E4FD29A9A9E607C7109B60FED66C37A598D528A75A861EC71778205"
  - id: csa/residual/len-031
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "03A329AAA103164C37C2B96C5AE3E8DC135A3A8A86A5CA8C923F383987EDA7"
            scrambled: "8E10F54660D182B31AAEF020B43FB7E3EEC9F2EFCA4EA8E740EF7CCD608A64"
  - id: csa/full-blocks/len-032
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "08508504F8766305CD1D2A1D8C478E7E16D776A6B024EC94994F9C8AC35AC92F"
            scrambled: "C58E5B88245D3EB19A068ED7FF6CC6065B85F3A90B5C4CB216EA06AF1B107828"
  - id: csa/residual/len-033
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "4A831BA015C8B09E17FABB6D0CA19A1A252120E6A4B922419D107FB3E8D03D997A"
            scrambled: "66FB4BF25272A3D138B1D168A8CF4C1AF9806931FC8666F92A7D03E2822ED4F11F"
  - id: csa/residual/len-034
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AAD8532138CE0FE4B1487B231D279979C1A09C6EB39296BD8959AD14618B540C7311"
            scrambled: "0A34D51D313F5B9BEAAD46EDF28CC21AE9C3F6BC9EE8061B29EC9222DD109CDC60D1"
  - id: csa/residual/len-035
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "05F6CCFCD951256507B901F512959D5594990C6E1ED8DB73F8C9877047857BF0703DCB"
            scrambled: "CBB4C7FF030F519774B663930F6B63BD2E0EF7E34D79D3981B90EEE647FE917F982395"
  - id: csa/residual/len-036
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "068F6546E92D1D96E002553422338FAB3A906E4A1FD31BADD907017CFE3E524DECF4CDDA"
            scrambled: "41B2EAE8B638D671E9481D177D40C4F531B129569498DA512FB7B40559F32DA6F2E3AE00"
  - id: csa/residual/len-037
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "FDDDCB74810F6B21CCECCFEAEB03B397784BCCD5939FE753D051D4F8A783643EDDCE7890F4"
            scrambled: "9B7990DBD49462FBDE89710AC279F34C20C15FAD3581EB1FE499D19251AD984F955716C133"
  - id: csa/residual/len-038
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "05F9D199BCCB74DB8D908EC147D6641A29B81C976AFC293F76D9DB8AAE28A543FEA58C9744BF"
            scrambled: "01E9E74AB3D7A73026976A285CC64D5D4DA5FB606A814A63C38A93B154733C7F4ED238CAC0C4"
  - id: csa/residual/len-039
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1AC6B89E0C023ABEC1F702841E73E49AD67B56EF9C9A17CD211A3B78647069D5569996045BFE0F"
            scrambled: "308B7C0EEC7FCB839781A0B18259F3F8C9737B21F12E84F471427F34AB774958BB646311AF2995"
  - id: csa/full-blocks/len-040
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "8C6F57ACFB310E7373F79BA6EDDA9E6EB8D3DBD2380F57EB9C3EF0A3F5351DF78D8F180A06425831"
            scrambled: "FDCF1EDEAD03324C8DDB2DFB5D2C19277885B0F6D138E5705CDEC7219696B99F8C9CCDD2102413FC"
  - id: csa/residual/len-041
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "FAB9FB50AAA554CCA5E98EED670855FD99E0FA9DFFAA878664CA4BB89721760FC719502A9166B17CA1"
            scrambled: "FFA839B8B8D5A90B88D47ED6702731F51E12C9A862088F96121F9874AB8E53793226DC580371FE88DC"
  - id: csa/residual/len-042
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E0CC71EB39D4C3FF8EB572E63291A612B723FFCCE20B0A45D35A96789F870FCF5AB2EF3CD65BA2D03457"
            scrambled: "DA426918B03BC2556367172866EA3B4551CA31F9E8726CC8086C4069481ECF4EECDAB4037198CB566F4D"
  - id: csa/residual/len-043
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F5972958E5FBE591528B79941C5CDE8731426B7B90686608765EFC6AA8D0FD49AF76BF9BED01A74F211E6E"
            scrambled: "7FA66E5AEE8DEDDF4AA9BF253FBDAC715D3A3190B20ADADB10E29BB635C3A7D9BEF907E25D77DFA6ADDA30"
  - id: csa/residual/len-044
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "82B128601B38D870ED8378AFBE18B4E6386409CF6BDC4112F9441653E9AA4E064F45F52EF1E0501C86E05F38"
            scrambled: "4F35B58802297B6FBCBC88BE59A09FF1C30753CA3F84956D40C18F3B6830DF2F44ECBFB1EBD311CFEA3E3C3F"
  - id: csa/residual/len-045
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "535509F02FE343F680205B7111A39411D1FBDE77DA2E6EDA4EC14F1CE5D7AE8CA3F637FC45AC411103B0FC8B53"
            scrambled: "55D668ACB04ACFC1F59362EB481998E92EBA4E1823A267578F45E6FACC15CAA492B36E066CAAE0C9E07393ADDA"
  - id: csa/residual/len-046
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1ABD3BAC384764D19EFBFF97AFA81A8CE32629F364C2F1CA4B240D084FA91A31CDF12CC7CC63EA8362F2F2A8A66D"
            scrambled: "783A5F26B6E40D7B741F08488331ED51A48A767C29EA2C52C4C583A7851930AB9EA06D7696B6CEE7171CC396DA2D"
  - id: csa/residual/len-047
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "BED45CA229D9C2CAA9F57167E3EA0E5A4414448DE11439DCFDE9CF1A8D8D2A4BE99402BF254335BE2E510FDA6538FA"
            scrambled: "B7425EB6287AFAC44E38A800F8C7314A790161281B3411940094DEB1219C85BD28EF1E77616B5B20B1E75B2309A4A1"
  - id: csa/full-blocks/len-048
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AC4C46F868654D84C23B2D7D20AA9DC2D9B2F543D57A2A32B761E6CCCC19151421CED13A270683BFCDDB2C97A693FF63"
            scrambled: "62A3002D6C70DE608213F11EA08E75502D94FD8E81FCCF1DB0521001FD9E3F9EA0AF2EEDBF4EF74C92F687941EBFF7B7"
  - id: csa/residual/len-049
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "604327C4D34142B41B973A5C5EEBA41C16CF589CD069E3C2D5DEA6C3851455D525C6188C5E48672993D8C289C18CCAA0AB"
            scrambled: "E6483A1ED6D5496658C9E13E0174232DD0ADD13697DF331F355BDFE3A53191FCFD28594C9285EEA8F3881EA7AA87BD6EA8"
  - id: csa/residual/len-050
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F94078DC6AEC885C9FCBB3E29D6BFDB9E4AC698BD4ED4547C146BF651FCC2A0482B7C53E022FDC4444574FDFC81F52BCACD1"
            scrambled: "A33609759D34809C328AA32C7A5F1E12980CC1C4A0A9022C80FA34C55396E950C318B38218D163D88BC1490FEB028844FD75"
  - id: csa/residual/len-051
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C72006978DBD84E4935A749174585431926C9C199AE981C883EB13DA54877CEC9713DAC2ED86EF74D5BAA40B30CB210C25E41B"
            scrambled: "74CA5542E739803D066A62AC63B060D383871D81EF03C8E084C766E6B8B54C7EBF03B263A40D42FAD9C6B33DE1F1414AF426C7"
  - id: csa/residual/len-052
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E9FF9EFFC01D5C62C6C587F844199EF292B90BCDA9EC178742DE1DD7B37360EA05C0355A3D02C7CD385CABE4752FBE199FDF460C"
            scrambled: "DA4C15E35B317743C37ADF98DB887251BC282A77557730487F3FB54F77F598F38DC14D3121700E688494FF6DCE04F614AA58F9C9"
  - id: csa/residual/len-053
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "7C2FEDD7DD531B966BCAE321B494A2E0F15C1736298C5B45333DF74A1D2F4E898C31C63E3A255C334AAEEA7E805EB60BF6C5E16702"
            scrambled: "5A683028B11886E1741731443544B61EB0FF5FA21B6249ED44C01B4E4EC5FE5FF510C1C7124D3FFD68A01037B1DD17B8FCFE6D7BDF"
  - id: csa/residual/len-054
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "058A5C31FA3AAE09A9A3CB2092D017962C2BCCACE4A810D012B0BF3C8A7A3A309D4267780836B43FA28B606A1DBEF63A7678CBF65317"
            scrambled: "C5A86537CC11EA822EB5DAA1E70FF70F290F0B298C5941F72BDA70A7ABD7F7824F65DA6F516378F5A9B33633DA097255FE9A3717AF8E"
  - id: csa/residual/len-055
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0DE10ED624DA2ECB4952D79C80284E2B4E2530D564801B95775DF0205403A0C1834C85C411F56780F0014BB2951BEA5F0F992D3EA9A17B"
            scrambled: "19C7EB3B68AB834C2C861525450506CB71D9148950242892F8E2E393CDD6E599439BC8C290593D94C855AEF9468DD917359016EF6D49AE"
  - id: csa/full-blocks/len-056
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "97D156BC43920D3CCC752FEB7D4A5AE4B340C31FA7BF7F0C5C674B67600F60744BEEC9DEBF7357434EDC4714678BBF565A6E45EA9284B7D2"
            scrambled: "C64493FBBBEA56FA0A85B1E615FB6A0BC987B186AD9261E4F74783A97BB121BD9DFA6CD148D35E3718D9D02A46205C97CDBE1E8C5B797ED1"
  - id: csa/residual/len-057
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "03519E3FCA37ED5113E0EF35289A32075F76CD0764EDD4D463844A1427B34CAD3F93F8831FB55ADF47ACAB3FAF28FF2A25F6C96AE7D90FF063"
            scrambled: "E2F010627CFBD3CD7C1333D80E69DBB1494B4907565DA2DAB3FCC1869205A396535408E9D823015DBFDD84D146A50526A8354F2B0440251300"
  - id: csa/residual/len-058
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "66DF4BB03B4DE8C4BEF6C25D887DF93F5A3CCC16A6F1BD961FB92525B7C673E9B33BFAA0DB7655BA1E97E32D74AEE2CCDA98F722D68274AD89DC"
            scrambled: "8A63324C99DF1DD168CDD29169B5BA70358CD28794269AFAB1F0CF72CEA3DB715E0AA8DDB1812C19342E31986B098E6280A8CC225958713A8EEC"
  - id: csa/residual/len-059
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "4F38069C2816102015E5FB8B545BEEEE0F5ED1716891F237C6B17C713A466F8D6425323FD02C8F07026A0F9BC453C6EE68666CB09F4C4DD8157993"
            scrambled: "5D7B9506166A842F78515F12C25FC81177F3B5731BBEF2533C17069F2E4F3B5DDE824A3024CC309B52F4F0451143CD91AF9740CA2BC47BAF712DD7"
  - id: csa/residual/len-060
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B02569F791FB72EB0310EE4945F55693F2F8D4BBB98D41FE026F22018C0EE4EDB28D1D308772596DFE046CF6C52D99285070BF35F831E33CCD9DD5C5"
            scrambled: "A9A2034AE0455AEA48C404F9AD23F493072EA3FC9409BA43F6C38DEC4305EFE72F2655E599886A4C0E2F6370CEE93263635A98236C7804AEF8CB0CE8"
  - id: csa/residual/len-061
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "51AECAE3BAEC3C44086715F8893F6AB3A7A6B252FCAA51BE852C0D394C4537A9A0A716183F4129BFA9B8E125DF830DBD89A2DE556FBA7C6504ED9D3DB4"
            scrambled: "406335A94D7F44B63A027253B39899E41125E84E773F94AC826399A2FB63CD8EB8405A4B3EA60E0403EC6F437EA13575AFD766D8D2ED9BA98DBE9A0102"
  - id: csa/residual/len-062
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "70BEC7CFE78049150E923D28A53B0769E4842149A747BF0DFC0214E586E664377581C8D6E7D99A98F5E2D22C374CB7765E3C60155C4363D741D25306C857"
            scrambled: "5B07C78FA4C6656C1DCB1242B125B8AC124784AB6967613772FA299F8EB73A9F7C257227781B1835C824187B97461D24C9B2ED8FE91C1AB1DD022DEB39F1"
  - id: csa/residual/len-063
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "8BB2567376B1479C81A84502D2E0538DF1D434FC312383482187B9E84F180EFCB3A5FCA5125648E2B8AB7EFB84AD548F5F227FE4F5C44D3183BC522661973B"
            scrambled: "3023DA9D204C60B749B8655E6D24283D3F4BED7C7E3EBC0F9D166F3F5FFB0B82B00ADFFA983B4C62E9CC672671897EBC424D309519AB67D274D09ADEF584E7"
  - id: csa/full-blocks/len-064
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "84694C038C114DDFB664A762D672456E8701D705369027110B997CD04F5561BFCF7845C41C12C2E3DED4A9D124D132604A905739AB8F655D2DEB59E507B94FEE"
            scrambled: "B8F365FA931BDB9AB2CB8F4DB5CBC9E3BDE03A9C9FF3A880E9296593E04706731D4DCD0851E58E9383B7589D5BDBD9D2BC3887714AA40A6CAB230CA6D106BC9E"
  - id: csa/residual/len-065
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "26DA46EB66AFEEE4E8F6C1D6125F1EDF352564071762D69C2F17012C2A1FA36BD364844223EB8DF20D321216B90F0D1499FDE794BA86A8A1EAC608CC396BD5E80A"
            scrambled: "EB9BDE012CAC492CA38C496BC8D82D61850BA4748F306A10661C5D2304FD64C204F164F1727A2E3CDDC922AF0FF4AD3E37F9778B359A9A8D4B0A237BBF45AA8FF6"
  - id: csa/residual/len-066
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "2747115EDF1382C85617BE39F3A9B087676CDEBCDEAB2AEE86643EECBE0CB145F77F3EC6CC6942855BC30AB98D5CA29E087B91D39B1D2529EC5434EF10DDF4B66FA0"
            scrambled: "3313F16F149F1A2382AE632B19D5D75E55D261F81ABF4E706867C78BE22B3A2F3F11C227F6E3B688AFBD4809EC5478E8CBC9B3485C8CABCA5AB5D629A2C05E6F962D"
  - id: csa/residual/len-067
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "8F17B60B02F220F39DC7CB0F4BC365F8EB173296B2D3E0BF7A1988DB1D67460E073D514156E47D4555C860E0408D7AF00E62FD2EDB1BB7A348EB6A85E1964E61051AE7"
            scrambled: "11B6CA33FE464CD55A8D0812B665B9B2716C4DE4AB73C7988CBEB78249DD7139FD5E0765B7A169EAB7FAF99318D4A7D6EA5F5AA809B334514BA43ED9C0128FEF382038"
  - id: csa/residual/len-068
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A8ADE675D043B6CF69A8479E736937E65636CF20A0FE2EFE12F583716A61B7FE737D2982777EEDC4557E4060A62D1AE4AB80E45A680B73CA6807BAD30D70F73DABA4CF7A"
            scrambled: "5400A50A86CA512A74979AB63A631E9F03B9BDFA23285E902424504E15C24C6A04368FD47F4BC09EE6ADBF9508970D22EDF4EFBE51CB0027736C8F54807EF4F23DD05F28"
  - id: csa/residual/len-069
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "FE1A961B1A1A772DE73AC30326F9391047F1C4C1DC74B711C024CDD8C741590E7F87A6707A1601D9DC91E8C0CDCADBFEB1E978E39CB4E2507E40A66AC6845CD1F9D819FE50"
            scrambled: "EDE2605FC1BF1906FA43ECB74BE2FC7595FFFF893394045735C5D998DB6072ACB73C36B6337BB45C4424A6EE4B528D952EEEF5891016F5E1FA990EEBDCD82A744E4B2E71FC"
  - id: csa/residual/len-070
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E8CDDCA84B208824AAD69F7A69A1E055FB8DA5191E07B85BE44776644376DFF4395FF71C20210A89042D6E5E2411B4A2574F28B4EFFBD1DAE32B7F25AE04A511A3CDD1CB7BC3"
            scrambled: "2FC0DFF962BA9E185D1E1D7B20D411DAB115E8B68DA71A5783C38EF679ED90C91C8E1E75C6162A61E2ACE4A6AC2B4ECCDB052EB5729FF49C2764453BE17D22297ED7ED1799E6"
  - id: csa/residual/len-071
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "323A18F8CCF159CF652BE81CD1F35F05AEE3A48DAAD81A9FB04F0186EB0BA2B57BB6D7F182CEFDB8E21A59B7BBA1752457262B251542DCD5C75B3F8E86B7D9DC6151C4FFBFD92A"
            scrambled: "2320DBB6D12479F9B206326F794B5EF30FED7FF97CB537FBBC31BCE125FDDA2F43AA4B6256CC4ABFE42939B81CAFFB1E462A08B5475B0C4FA42A08ED914A6072EE85ED0A9CDA31"
  - id: csa/full-blocks/len-072
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1CDC9B0402AB306763B1E539D35CEE8C405C5F6CA98BA06CA49AF7A36164D557A4214655651EB29BE9B2BF7F472181A15BD46CDF3B05C4548D3B17F2A15A6F9859C83A3C25EE652D"
            scrambled: "25A74C0993D50697F67603FD031574646150F2AE5A633EF5446A1FD920795602655BF427B63512897A4D241F0A4FB3ECDE891EBA0DEB166DABA2550A0DA45562181E4400C9BC59E1"
  - id: csa/residual/len-073
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "7E88F17944C22B7856A34D6B2784E3471F30182A7F112ACEDD70A3C836A84A199ECD34EF1D8512B54C6930998486D4D4A376C9B66688B685FDC013E8ADCE3B227A8D05146ECEB0DE28"
            scrambled: "41B0B96CFDF5B5C0A0BB5E4A74B4F07AA1959CC08B62768F1CB1E4490E15F07324DA7D1E5BBFCDE5D7ED7402F484C3920B29D78EE68AE65FD9EE01CC6DE731CF32B3861C0988153E6F"
  - id: csa/residual/len-074
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B99C09035A6B0BE24BE2D570219D81E153D47CFA039F362E43A3DF1BA7CFED64B6BD8B73932416A13D9E6C9F4753C66BAB6CFA9E47860C18E2F2C8129AF81C710CEDDE3A9103A8FC6836"
            scrambled: "D40B7795308F3889ABDDEF77C3ED2277D4D770E48CFD5B69918702B50302762C50B525314C37203C5B6E5A30B6D3995C8485A7CD27AF6966ACC1D7366CB22A23D8A2CC492EEE4B495CE0"
  - id: csa/residual/len-075
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AFEBBA4084D2E59ED64D44D03A300AC0D2645F4E47F68AAA8DD88DBF5E4E6BC9F0D6B8F6D3F0272B1294079F2F7F1AF1BA241DD0716535B4CFFB3874A46FAE5418678B06A266F443507DD9"
            scrambled: "B52DB09D4D086153CC3593C06F5E929F2343D7AC5AD6E7F505C238F0CDC4CB0CE84E0B3E9BB4B66BBBCEDDC22EA9B5243EB2C1ED0449E936A97423E12E4F7B4F11E3B627BCEDE8C72E2430"
  - id: csa/residual/len-076
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5DEA3779EB0F0873AAA1F5AA526FF61097E1AC04EBFEA08A52658D730194BD6B4F6907BDCD1CF0529A46457438F1D3F2F86F4DF3B05B9B0F6413B16A2BB007E45D6F75855A5BD08283BE95B6"
            scrambled: "B84427A454EDD9547C5E06EA0F71F5F81E36F3B8E51A6C6449273DA5B5F8E6F751F16AEAF7C812243F1D43E6A184D94ECC86B0C7AAD79C457E1DF348C04F1FE92E36B236CBC08DACEB0C5C58"
  - id: csa/residual/len-077
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E8686116B33F9C93668DF51F4E3D1840057A34DA3972E19D5D0381F0DB904E4E9B4EF45BE1F24483657592EC11DB054DF8CBFD403930484877359B660D598AD85EA42DF5BFA9A347E5B9BF93AB"
            scrambled: "1CABFDCC71437C559D774A4D621A127B78E85E1652BAA26803378B20E9BC8D99E05962B82F624E570A4228AC53F1B2BBC89516FD7327D8678055D1E24C85241D1167CEDA5A60985C05C2F4F6FE"
  - id: csa/residual/len-078
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E7410927BBF9DF47D9D3F52655F59373C72AD5866DEA5BDE90BF02DC7ED7C24CC0D065EBD866D3DAC5C41DF8F855516B400D8991D7B070D6A6FACBB3275BCEED90DB7DAC5B58130F022E888B3841"
            scrambled: "9C10119826FE5F97605BDD83523D900DCE574B193D781A5395C1BA783EBD8A9B2C2530732A1DE223E3574C4034457658A4F9BFA34D52D1C722B1730483D06FCF3B751244252BE3435233A105E054"
  - id: csa/residual/len-079
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "CA1CB75440C706F4B48B8EB6F7FB884FDD243CB22A9804EC31A3021937C6BFCD20E9B628EF42D9AADE8F40B8B36F5A962A41FF53B106EB17C5E574E1815C65FF4220A6527C1AD517180EDE43969503"
            scrambled: "25A99FB79354CB9D14F83CFBD65ECE2F742E47A45D38279DC8E6B9450544B29F69A601FF50A0F69959DB27FDD98D513A9C801649F73A224EDA23CE1760D03496A2CC3A9BB265CD8664645B12C9083C"
  - id: csa/full-blocks/len-080
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "D63165813836CFA4449A6C0E74F459A068F98422EB64C2C67D19E2CCA6675487E07E7BEFBE22718E2CD0523B477F20A4DEDC14FC1031694D52608D6F8E78313CA25A9E9B659D7216CA403A9E4ED54017"
            scrambled: "9FAACED348CF55595AB4F9959F5B0AD3A4A962BB58732C3E5EF5788E1B3EE192442E85B70959E06EC67603523F82D59C0694967DE91652F034C816309BDF7AF510E5D8747DD0D0A6695EDCAA9B6B26A7"
  - id: csa/residual/len-081
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5BB921DD099B3D202B073C8AF701E294357EFBD0FFC448E3BB05E62BA51E69ECDB2FACE816B6EB191C0ECC11358C5C47BDC94B346F341588A7C592B93215B7D3EC8E6A4F6155DF61231FDC77E2FC1CFCA9"
            scrambled: "0547AE00574C1186F1BBD6D6CA60A84BFA6477BBF74BC708B365E984D95FBB6364D8F152D80350F95E416AE244CD9B85A780B9E823957B3523B560EB472FDD93E429368ED11DD9C72E3E9399CE1FD10C6A"
  - id: csa/residual/len-082
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B2BC7B7F6B98FFEFA68475A59E15388C8B4D2CCD53D29F3ABE22DD6F51C20EF858085F6A809CE1A7A880F0E03AC1CCA8B5742A0A2CC33904C462012FF8DCE6DF2A63D1B20B36B5A825286873E5AD8B0E2399"
            scrambled: "08D1ECF9D79FC3AC1CFA87A2F169037343D93D091F9C3656158A7A3086E8B2159B0230ABB6667DB93896AFD19090B9DABFEAFC37C1914527B45BF6A4F5761F2FAA20E147AF9302152B7BE320E31FDB7201DF"
  - id: csa/residual/len-083
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F379CFD3B342AB3ED5AFED7FA43187AFFF75FC05940F7379A14BBFBE886C8F94014813D4596E5B99105E55858A0801A82FBC3A02E3B1478090DB188BA67F548883E56A3101E8E15F1FB98056AE9921F14312C9"
            scrambled: "7080A2910D4DE0BCCDC0B6B6022DCDD9C1E3AF18F71B6BA6044EBE7123191EF452CBF221D1EA1438B5D4E9342D1791E675F0A76DC3C24080653A4C4DF39B3DBD430B64FB096296812D12659C493693FDB69CF7"
  - id: csa/residual/len-084
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "D6485C0DDE40AF75469050741482BF8DBFD3B333BD3C0D8AE81FFA9BCA62546E428AE248A610095A413BB8F753904AF0D6FAEF9EC2B74645BEF58E233F2EA3AF65D7E0C0B92B46B6C7236A0B3B99EC9CC9517E3E"
            scrambled: "E2356AA671454C93FFBB7C35D481E434DF3C1DC59682C992C55114D4EB84E53C3E0C70491BF7C3DD78823CF72FCAF5CE0A207F188FE6A6C356D38B141AED27AEF0D4D5EA152A049F13238EB310C8F477F212610D"
  - id: csa/residual/len-085
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F4437CC4592D6F9B208DE18F6729AC19DDCBAA03A080BF3A1321F5016993026AB7AD8C6EB0394C28C4363110EDEBC1B0941C6E9902B858A782EA49CB715EB661D47A8D90CCB64F1DFCB9F1A0F769AA61B807B5412B"
            scrambled: "6E5E4B6A33CA896C7D86B235ECB89E50455CDF788ABE4478946C823C57F7842B59FEDB215A1297B56B3FDD8361FC44FA1D2861BC2BC80034384CB7BDE21EB85012784A2F27FE8447BB815EF85FD137D6FB889105E4"
  - id: csa/residual/len-086
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "6AEBC609553CB561EE375BD1C241FDBE68D6E6600392BED31BBE3566D00DAEDBE9F85DD34E43AF04C851AB6A208A49B293AD8761D6D51DE2CCA3879E7A69C64843565FEADF55B4D70330AADAB37FD73E1BDD9D2A24D8"
            scrambled: "7CE119A54109B9859A56E561E592C88E9B523341496E6DCC0C7893761E3881D07F0F8B37F86FB08157C482798ADB5FA3F19BD512ACAF0BEE2AB4C950507EEF8A68BC7745DBC381C324FF5408E9A11E8B9157021557AE"
  - id: csa/residual/len-087
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0552ACD0FA1BF091968CE719A0483E3796C35EAE1C0FF1466934FF992C8E6830A14ECF898BBC730B4C3E181707A5BED6E128052F2FA92156E04831E63D79A40A9208314C5CA0D8BD22F06F6BBA2F7AEA19C707D53AD060"
            scrambled: "85FC0AE8A30167D11F46402FF1CA6C87714DD523DCBD79F4EBD2C8D9470245B079C45475C68B47D87EDA3A765651684F6DFADFFAFE004922795D3E8855F6B80763818B509B1542C1E05B9D9E2AE4715D737A432B13C4F2"
  - id: csa/full-blocks/len-088
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "20139B444ED6D77EEA737BFA68A9DB3BCF8DE79956125598AC866497AC8ED09247C6D26C29548C4F32FC19DDC3281387F52230466B5D1D6F02F2076749ED478F3172839A1EB3F9C0526ABAC96A7DE7A2301B1A5D241045D8"
            scrambled: "1CFAF6D0DCB62B221C7F1355BD03188ADD176EF69FFD487E4820388A3E8959E73F0B476D5579B5B088F844D3FD644BF71B5C9B1BAFCFAE0520A4A74C1CB4E9EAF0A668AA151253162DC6DCA8C4694037BDDF0F52BDE0D296"
  - id: csa/residual/len-089
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "57096AACB0C24B93EA17749C6B75ED625FC4CC108DE9743B097E6048AFC85EAC9890EAE259243C49EE92A1375723B2277A721064756E6FC01F52D17C3303ABE7EEDD43619D4F5C0FE3DE5CBE0ADC99830598ABD8F9A111958D"
            scrambled: "4FCB94604B2885699BFE3C60DB6F81087C2E175CE5A90B6BD58730DFB97EFF7D381EABDDB408A37AFB7C916DA8DB2624A59C8DE0A306C50557F462AD6342C8CF3FF1401598AD7DF8DC95CA30DADE9A836B3E458BB865657E59"
  - id: csa/residual/len-090
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5873E6D285B4E8C40BF2E1413D8989EE7A0F36FDAE300A4F5E727D234F57728DFA3E2B218FADCB2A70D3C633E43D3C82EC1998F83A2E89251A35D125D922617018D11F52107DE5E4564C20ADD7F665C8DA0A163F1E578A77451F"
            scrambled: "48E5709D312499F37310026C75C9FBD92922FEBC150A26634E8D9F5636F4216477E78DDEE19E24BFAD69AEB72EE666180F272BF097CDDAF90BBC7B7FFE6EF2BC40BF524179A7538076D9F86F68F31ECF7C802CAE847F1BDFF4F7"
  - id: csa/residual/len-091
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1CE92647121C7F1190361C212DEFCB0611C19BEA71ACEEE65C0E75176569DA8A5E3522E247F95050F785D2022C584741BCA3BEBE548A0F08F144A9555AFC49C859D187D6E27CD2B65B7B5A01C5B219B62E23F485EF7420DE223C5E"
            scrambled: "A85A2FD369766FCB15FCD517E423D134F7588F1DBEAFA34ACA9244A198F554FCD424B0B35C5B134997B14C631600C28C44FEC8D09F0D3F9182696D5B2D56A9B22E71358DA0B95B1CBF3987732B1E009965DB8FEC1B71D3C245E84A"
  - id: csa/residual/len-092
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AD763C09FC34D58AFCF7317B34E4EADF6129F9B190F761B2AA8150B7D83F409EC6800159FAC7691ADC0753AD8247F69A40EA37C62C41D280730B2B3727D64EE9466075E980CB5D811EFB3250C96877D6EB7BE714244A105BAAE8EB86"
            scrambled: "F11236F468D10275892772A6CC59FFE35E271C66A89712299F4486946B2525474C6F2F1A2E1196B3169FCBBEC5270E8E8C913594AA3A9AD454964EC2E1A78B04412C35081C65677441FA9A3F93B259668B75A612D2FF6B2BA937F309"
  - id: csa/residual/len-093
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B59A5EE847ECA24D1D2EFBB950FA6521989545FF6C1C0EBDCD09A63E9DB2B62C88D28CB4308833216A2444872EBE5232724078EB1F167ED7EFF44311D291B607600E1F87E037C140E7611D508C856D4DA971A5733EC9F8E7F6AC180183"
            scrambled: "9F2A38BBFDA9A9B7299CF52CF33DC66BA7D94D687C73E7A1B0D829CD9E243A01DF79EB2283169FE2F8C6373D3CB8B06F7D21804E128062AAF7CE427DA6C68D4C4A6572AC7F0268DA24793BC999117EA17B1F36081F1DBDCD8371643114"
  - id: csa/residual/len-094
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "66DB151B7DD7E36759CABEC94EE694BFB8B1B1CA02254282728238ABC1673F823E79C235FB18D0DC0EDBD6A78F8A7F3B7B8CB8029A19E4C58ECB3BC81C602E71F3CD29D4F7F9BC768A6406BBBEB1812BECA51F56CEB8D55CAA8F7D8E8BED"
            scrambled: "F2F4C04B6343357B5A65F524F40743DEF35BD062B520171DB34052F67BAD3AA7F06F29CF94AD4D8317C16A457D6D9DB93983AF176D4FA8D9D2E91BB0751345D0B3C41DD3727B814CA7D8729C022E16B89A08E2D8CE067D800FF553238A79"
  - id: csa/residual/len-095
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "90246C421CF2CA89DFBFE275E453FF06757B0AD0CC99E7A9B056109DAE81D55BA9E9479FABED507FADBB087C98D2F392B6B755C76C6A793035D59A45F6B779CD5A1A191A51170AD604E4A9CBD14775D504D710781EAEDC8E1E5DB353E27265"
            scrambled: "58E10A7B7AE94F30898C223060E9BD08DFF218308D01C2922DD4ED9D660088367FABEE8F7AECE1643F15367B3AB777844BF69A3FDBD9506075FB942DD63F0E1EEF99F17DD8D8678994363321616DC6E0D9EF19CD423D4172D09AB47C6E44D9"
  - id: csa/full-blocks/len-096
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "250BE751588CBEBB03626F5B1E6A9059B28A228AF62BD5FAC35CAF1053BDBEA499078A307798528D510CA6FBDB266CC6B99CAC330D252FDBCD9EA4C003693659EEAB2DC0EC4C3E29EA3960C3C417CD19AA715B7907E7AEBA55B86B3FFF94DF01"
            scrambled: "7872180AFA8E0C65BD273C8E734A5C62AB04EBFC528F8AB30CA28AA1048D36CCA0828699A6B62C9A50B550F045B7FB1680F9D719991E214C711575997CE680F165357DF52A423A4175B99DFF9D60AD469547D0C974E3B3E48F1B5B13E72E137B"
  - id: csa/residual/len-097
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C81465B923A87DF116CDD5FD334EE633245D9133E128044D6B6E47572F80CDC5B250C77A18A8D11CFE3EFEBE9EB01277A4CB3E699A245536F7C9BE760AFF562368926BA57FD492A275E361829DBF7C032981033BAC427F45B7ABF8161B821F37E2"
            scrambled: "58D1BB4BCCB10622FA2A60FE55DF38D8AD6815B5C6460658F717C4396D8AD8880495A7C3C90B05702D8FCC01D31F2BDF23460B6F777EC6D56B9133222A2390CEE415244E593FF6B41948ED33FFF69EECFA5C6F799926A7F00DEB603119ED3682C7"
  - id: csa/residual/len-098
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "FD2B1887697AE811ABD43B2D41792C5707F0326C0A8656BBA6EAD65A82D283AEFDC495FF5C37F2D642BEF43121E71C1B350992249F4DA87F048355F56642CD89C28329CA83CF57B67319D312AC0B56C6629799A3307B96032EE53C81E02EFC031E14"
            scrambled: "815FFB0D3281EBAB026820C52BA84268BDD0C5ED191BFDC42E28B7E20797DBEE97C18F9D5F44A55D8D6BA002FD6C1BBEA9C3B7A932CA3B74004A46234791C49F8EABC2117C0899792E0612B8E7F54A5C71DBB31FB65891D879164C5B44EF2ECF8EBA"
  - id: csa/residual/len-099
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "212A2F9F4EBAB38ADCF85F81B812C1184DBD16BCA0E01EDE4EEE7D941FCD967013E3E74F5C0CAA177B36232F07546D691BE5E6569F8161FA0A0875616903D7FC5D664CE97C4352976D887FE9DA8DB36BBF701DFB4815D823F3713AE08B0631A2B0537F"
            scrambled: "F81E47ABCDEB3405565E974F2768BAC2E8F653D59C92A0BC939DA96E5D6A17EE3D9D16C01592BE736043D9007F2503C900B9EBB81E6F34CAFC6D9B09A6E0D93E2889E0AB6929F2346F5DCDEEB8B09B6ACC675020D01656C7C50EEA03C4CBC762AB78FA"
  - id: csa/residual/len-100
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E9436DAE061B571ECBAACC1A7E2A6D72F2AEA9C4B9A1A999DF14DE21E179F052843CEC08B4C810A7BFF5BAAAD03BC142A5C3F07477901297D4AF9489010D22B55BD070491CBBE40E57CD1160270366751A408FF86C0CD9A73E9F47AC82A3CCB2920A0684"
            scrambled: "E59CAB75934184200EB750186C885EC74E8F6E062179809C0A69FADC5C9E0B7D7286A42B3FD817F1B38E9955F73F62A6C044A057A94CFBA7F6939C5C770DB77C9F09A23578CDD92F1202428D31F0BCAC88045AB8896FD1042480BEC704819F28E4995F01"
  - id: csa/residual/len-101
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "05B46B78DA37B3315009C178F836180307C232CD9CB1BDE4207D3A9F083B1C6A380221EA3DBAC26569115BFBCEA3461B52BB1D09A9B92AE879278D4EF16525F019D5EDB7BF1B80F82197CC60A837C22912D768C08C53145CC715B67936407009164B40A956"
            scrambled: "1243190548161B0A30F84117FF8448E6511D4FE3A48D103A70FDA1A9FFA3CDCFB50E87932BB19C2A6436CD4996AA731870848D27E09480F5E546059145C949993A0B3D9EF0E381C54FEA8EA2CA5E124BFCC3BA290A43212480DE52BAEFDAE31B31E768985C"
  - id: csa/residual/len-102
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "8618F9936202EB4030CABAB0A22F899FDC5EE5789F69DD63B690369A8957269C2A499F2BDCFEEC61C5425CE2356421379A2A4EEA6465A87147F5738F86E3D995B8D96A7902BCA633B052C9F0D505FE6AF19AF2B9A9D057D0FC224EF185AF63E576BD45ADC543"
            scrambled: "3D390F558C746A8EDDCD916511DA0153EE27A2DA38D99C2A81B5A3C7B542C6373F3F2C88D4B4962398222E2CE4014293A4E2A45919FA1EBCE07DEA8D5F9C2DD49E93DDA0273CC344FF2BDFD781E570D1FB1694621697F916712399ED854B7672AA727594E485"
  - id: csa/residual/len-103
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0751B7C7D1E9214A9641F7237D4F8036AB20C8B4EAF792E91B4E36823D253DF5617E94626C190C2166308FBDA8E5C3F0268B99D3AA9F1B64F66BDE24E8E8EC7B12AAC28418AF37EB1BE4927C3399843A8894BC8DE4D48190FE1618BC5836A954096D134687D1C5"
            scrambled: "C2AB221C752F6E35350E59F1C5CF945005903B79F5FAC6AEDA271D14F58E8265BA51A1113C938AC01D417B463225A32E502B286D7FA2C407009F863E0CCE8017874ED365E075BEA9D330571B17010833B70CA50260E0C5456ED6FFF399002749353F1555156443"
  - id: csa/full-blocks/len-104
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "ED17AAF32C3820CCD4D697A6F56FDC104AE7059A23084108F2EC5B46B32DB6B31B9A8DF34F52FE3957976BE5D564F20A2B3737DD970E112BA5D38CAEC49681F4EC6F1B09B23697A08248AACF21E1DDB4559DA65AA3321DF6718AC77DA5C59418704E511F870BF1DE"
            scrambled: "3B911DF703D66EFD83B691DA7A50B56EC73B61A884F4DF7BCB56B9B1EB88787452D036D524D238BFC3E7371AF915CE29515F0EBDCADCEC61E289D6F0DB25F14AE25EB20E603866CB8A4DE5654CCB261F41B84ECE9CE8E1FCEA73DC9862F018C28273264F48F86DC5"
  - id: csa/residual/len-105
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0B822969A10EAFF79F78A2CF2CA3B4B01411C01C407EDEDBA97EAF55247ABB4C88D16BFA9D61F5B1DEF5ED051BBE9D2C438C1554F86F08A061A9062843BB1A4BAB840AB40FC57D3A99E18C9EE2A5E1F3FECDA43A970A31888F5B99648C0DDCFAE8E08FA709F1D21F31"
            scrambled: "3A45194ABC5CD4267F0421882D4391D6AEF45E470446F3F4661A09444F29E9E01B4266D41A665C66788B46F6AA8C946A2B3990E8CF1DBBB882F5D414EE3327873C5BF8D3A06B3762B7B281008250F8142F2EC0E85B500F305F394F0040BB9CA1D7C904E4051F2D4A7C"
  - id: csa/residual/len-106
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "6A4EFB37DEC4264A1A2E47A3AD9EADDD939527F9D78845EB4B8BA58DCDF9327D832E7CCF88FFE8A71DA95F608940C00C51AC7F65D7E2CA9B9C5CCC1C6104102461DA3AC93079F3E234EFCAB09F059AC4F03F0906B1986A1BB4D49BD54C31EA3A0664DE2495042ADFFA96"
            scrambled: "EA158EE3FF941DD2BF4A4716801007D740115A327838BFD02C98604C7A5C6F3711D6812DA8816657B9730886CCC9C15F9189D16F0B14A3A6673D68446A328AA6F6E96257FC5557CC741E43B49A91AE0D718C434DD23703056A0326F031CAF6C60746B30BCAA0D44F5A45"
  - id: csa/residual/len-107
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "25DD9745D64DCCBDE5133685890CF2C9A0423952A4510D7B3AFE27D576DF08A34EE39E5910645D27E5901193EDF3B835D604F7E50E0C58410BBFA9CA97EA84EEB4DD3212A4236F3FD91593DCAF4113AD527FB959BD5F68F1CEF90168229C5B3B0B2C710279411E139BBC15"
            scrambled: "BB234A15D656457F070EDE1E307F15BE30EC4307E26ED1ECC0BC3A90877586FBA381D797CB1ABAF96DD0884D20DCF99573A72D4BA4A9037F2C706D2EF4E3945F1A792B437F238ED3E91CBBC654CDE1A661C71F731749505CFAA1063DFC1A9C72D212C9AE9F5BDC849E7DFC"
  - id: csa/residual/len-108
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0DF7ADCAD6B641A1210E7DFD4B8BD6F26C995F988A06A623678A276E458A3630F1F826F911110364A830B89A3BFCDD692C03BEA7EB96705577DCC9494D148B7F112C53D2A60FBED2ABAE3665DA197557C5CFECE0E1F0EA3D3E3D174A7E578A18706AA336E87AEDAD8426C514"
            scrambled: "5DB4CE5E3CA2929D0FA1C85BD5F7B38CB68645DBF0A7AA75F4727B84C6D7118E43D5352C0A26D44558174673FA92B3C4B124682D1A8437A3FB0A2374023E714C7275D4F0E0DE3DCB52C2B7EA770CC7F7829BF59E0C8078A77FC8CA620FC36ED71E42F16CB14B7BD345A3D598"
  - id: csa/residual/len-109
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "BCD58190BBED621C676C769696C2188E284C0D0E60C137092EE75FC89B72824754137E320E499D30716706049D0373D767C5E1DB6F86CDB3E9C35970A7F903FF369615DC76F105B0B2FE0FAF11D9ECC944F239FF93E344CB4D7704046150985E6B340348F007A48C082C2AB174"
            scrambled: "460E8265C2E11B77A4CF692A5BAE35D6D5727351CC4F18F889364E0525E55FD9F7EFEDA25006BA91414B7257FE7F5F77EA8BAB0F0EE1038BDC055B9C21EB30E8FB8E1086C0C0FD92606376306EE165F0AF8F01343CE0495729BD6B43A010BC59AB9DD2139B4DCA89B4D64F5DE0"
  - id: csa/residual/len-110
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "D24F6BB52B0773AC21697C3FFE11DE7BBADCFECA6C74F9DF90808A74F43F14045311A8B9191E0FAED94868628002B1EF0638134329D3D3968BD13F1A88F22DECB069B3D3D74419DA97D9DEA106F7D74A6A51473D61E74EA035148696749EB80BFE160C34385C97DC401EDB328940"
            scrambled: "A2BCA67EB95716A64958DF22E2CAFEF0B4214BBC3034EBB115535396303AFEB3135BF1A43DAAA9D715E001D9EFC4C3FF7FBCC60897BC4D65EA310E0C5B68137432695FDD42AF02F1DAAB0A23646AEA5DC154A566AFD6CA9ECC99854EF65C635CEB9033B08E358F20BF8DC60FA2A9"
  - id: csa/residual/len-111
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "4F4704065AA344896493FB7C77A473400579AE2E4AB5170CA83EFDFF9FFC4472BC8CCBEAF358745248AB8E2A225576E2027766641498390D0F1F4BB3DAD9128FE7D0E46E2DABC8FE2B5243AC3EB07599A96006FE1BE70E19977E438E8AAFE73494EA84872C0952E2CED50DC9ADB49E"
            scrambled: "FE8DAEACED01FC68AF303FE818E6CF862DE865ED10CCF546C876B23B8FCD0F739D936648A173C49F03021776B21FAFB8A04146DE6F760C40A8A9ED4075D6043655E3284CF22E4646828DC2D9BEC64173FB4BE768084C40D7FDD1D1BDFE74EBF820FAC0D481180D1A9815A71F2AAD8E"
  - id: csa/full-blocks/len-112
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "3982B0AA0E3EB03F1BE6C5DC729C7E9B42C11E97E5EFBD8A8C9C868CEFF94B703B0353ECB775568172AD05CB0B6E3056C81FCDD52A45BB3CB882C00208E9FFE4F4678C3C1C247AA9C1D4B7C3C817DD6F8AF5D234C18F64BE0FEBA34EC6570617E220D71C734F51B20FD5DA589DFEFDA9"
            scrambled: "7BA4CBF1718B4E8A75CAB2C27017CD749012614B4A26B5805C2D61116E636AE8ADEC7A00BB11682CDA3A6EFCC79070DFE3277770D109F3D454ABE2C4C0BB9F67AE973AC736487FD2BDC6CA4D63841B7BD1A85D22505311262949422FAA19835CD6EAEF571CBCF482CB17AA21A6831FD9"
  - id: csa/residual/len-113
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AB263347040B443F13A254DA3DBDFB3F16816215F71F2148CCB1927DE9F21ECB86896BE5FAB90851537F332A6E4F2432D141E55C3CD465B99F7C3D5CB774D371E4944C57EC6B8D85D4F454409757878E921BFC8C63A005765F8CB98384EA958285B984C4F28A87758BC62EED9DEDE8E9E9"
            scrambled: "6C0D067F67C4B17A1F061E43766CCFB203D8DC6A1DAC6E401B5E584CC8896F62962A371D597243A2DE6A9C3011A7EC8F02B17F75C2CC5924CC28FE718801AC6773642ABA5791198BA03AA3D91EB541D4E74D18EEEC2A0EA54E47ABEB3EF563E60117583B2BD6F278A68AEEAE847D29EA34"
  - id: csa/residual/len-114
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "2D688AC31AB729BD7DD7162BB9429DCC5D63C2098DC2F596C2D9EB86ED5991FEECEBEB8FC2954A2229DF6375896DC4A9E9E3CBFB74702DBD66A05E0322D8D91C275F548696259D27F3DEA9321A8A8A34F8E2CC9BFBB8AD9B6D9288B21AB0BF0156350DB3405F5283BF4F50E2139DC04C73ED"
            scrambled: "843AFB31237B796AF1E1698871E00A7DF993B59C7A25611EB04BBA1BE63DC80A248140A05CF195E1532886188620FFBC814BC18ADEA59632F03B21D91D580397F40849A61FAE1C48492C0FB46D37779100776B007C1F405E0A17EEA8DC4F523064808C85B5CDFC8E53CE9FFFB36A958EFD8F"
  - id: csa/residual/len-115
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "9F19D32E53BFF5C82078D44D096AE31C590305C37B747E219B2042611B8A21528E439467305EFD62947A2C1C93CFF0A7DE11C59F9EDFB49C607DCFF642A7F03CA4427B73B8700E29BD39AE90B56D96BCE7AEE25AB69BDFD0D025D84BCFBDCBC9793A4CAFA19E84C0F1165B29413968D374EAA5"
            scrambled: "81B44FC550D77E75617A35F7802EB121C64E3C73D9E0FA8CB77D9D7E6BF38021E8DF60A78A9D9E607E41AF8F768C07EBA93E33B65A5C22502B93A443B3F8EE7C0718A9227203798B8AFC6EC66372887E37CAC09C62121DB64D56C7D44685D3E10ADFDC4CEB7A031B46C5F586E15A418686A618"
  - id: csa/residual/len-116
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B819168A32B3473FB683A65A3C0B67FD36BE68C602A97AB4E7E50FB641E8E03011D013FBE6EC2C7F7F5B427E16A9B82E3A1DBA014A4F73C4FC4C99DC04E1801FB7D62F4A7F9DE8C1AE91BAD67F4D8514CF2FBAC2909AC3432F8A2F0D3E8699A3102186B464AE6722DFBDA6AA13E0B3DB0ABC0701"
            scrambled: "B3F810E6EF18F4F872BB57F0E17718F10F135B9655C2707A4053CA9B8FB96E556328E39D6AD262BAC1317A289C21C8D7C33C8CEA3D7EB1C0D4EC6A5752DF280BC807272029F7AA42B3269671F86D4910FE9C65AA3E231BC7F18ADAC5DD61C80923F57A03118AE2D735C3190B0ACDEE538152B1D6"
  - id: csa/residual/len-117
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E64F5B8D7D87EB482289A549BD495D755F0F47FE3FC5FDA0D084A195FB8A587807CACC2CB1EC8E26F9D7723F8D62E52EE503542C2E512D34CE0414995C3C9365C99E35D6FC1DD452C9B102F366E0149D99462D4CCAED088FC965B9DA19797B05F24A87F8AB7D2EB6F5CAD9BA71FD7AF718450ABD8B"
            scrambled: "99DD1D22ADFE474ABC8E3BAD0A9C1392AFCF74C788EC099F73F8E61ABE774C8FBFA1CFBAB634F95DEC2716525F6D60F51ED58E3D75547A2C0B08A85811CD51CFAA88459E9D51F69C464AC9ECD5C560C40958D03C49ECFA726A7B54ABB40CB53AA90DEC9C1C53385B6DEC706027A9503D8A7444D3AA"
  - id: csa/residual/len-118
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "3E954528457F7F7BCCD4677B4D18EB24FA7275B4F7A6FA6BF77E637F5CCFD01934D0B848961A0325BF812373C407A0C46BC83E71DEDBC6DE3C756C6B80F9DA995993D0A7067018A7BCB9BE319078C29FC8294DE47D5C84E6C658E50E9461978EFB557E8C6C6624BCD9173FF993E013519B6D3784B8A9"
            scrambled: "F61F683499B040EEEE27BDFB6B9DA9F3FF9034BA2C69D01FB44C38685C99069AABBF8812B951D32CA1905E0BC96837B61CF15B710CA34BFEA7B5AABCCE5C0482C8769F0A81287DB390729599D7253E86638824AEC9DFACA81F22D3D1D9CF607BE583C33EAD01DA616E78BA9E7E86D68FE44361777CA1"
  - id: csa/residual/len-119
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "229CC99626489489C39A4782D7A3AB816E5D9C4396725D43775FFF9E7C314911D3464768A1219E7433E0642AADBA55D62AFB91ECCFC28FF7479A43E533185701AF4A396287B2B6F729AEBC2ACBA253220D0D5D5D83CD4F823E012496B9C16F43B538B2AB42E5EB0E2E020FCC5E90EE01983BF10183F0DF"
            scrambled: "925C5EBB1C5824F884495CCC87EE6B77AB212A5E18649698C40E0246F7FE378C9D42BB6973E90132D7D5A0B5284166D1959EB0C78F1854672775E1481715DD387EBBB14154E6178831EA0132404A9833BB7CFCCFB583CED68FD737D6793B91F1EC3ABD31C833DC45C792CEB5BDFD3C46C83E50A1569706"
  - id: csa/full-blocks/len-120
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "BF613825F2D4386AD33B828666537921F1AD04E54A4C95CA1D6C363F6C096E40BB686332441FCCEBDF5956FD1CF21174D5490201DC3A19229978429D46C3501479C2F2A51CE1EA2280FEC7EB7E7A7A8EED5E284BABB9DA8988D12C93B6368D87E6098E9A10B1C831A9AF173A2013DD3899F487E889EB1F5E"
            scrambled: "B9F96B1673982B3C33952F14062A5BBE617DBC6B0959A5F2AC213B047B5242621061643AADD259159C021B163E3EC8DF65E1618897A98B794FD6612A5648C9BF28A83CD2C571BEDCD63AB676C9C46A9DBDE1E6CB32FAF0046DBC9D5B940751C3E8382FC02D86252B4914EA05FFC6F23A2EB4143ECCD459CB"
  - id: csa/residual/len-121
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F5FED15F6F6DAF707A857953A8D16367838D39931B5EDC0391EC297A8BBC7C41FE5EEF0CC44FA49812EB95A95757478AAC0EAF17AD07E7D2333F36902D02A30233F50B26C056AF1332D1544872D2EEEAA1FDD7130F2794C895D3EBF6EFDBFA62BF7113FA25E5978E7D22B179FAFD6C437C474886087C52DFFD"
            scrambled: "D161391B649FA310A1AC6F663E82982F76F5A6434AE7013DB49A1D48F09CBD9F102F81C52B6538AEDA535184FC7C4E9928FD539F09C7C7851F30BE6D0B8C4882FE740977C35E78A6AD04F76E3A1B0C4B2657343C2E07F07D38BBE4B043FC28A9BCD9032917C5EE8220D7980D77CD060E7DFAF095D443455A26"
  - id: csa/residual/len-122
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "70077C9072E339AAB6D459031D1CCFBD84D825CEE35613ECB4C4E5AFAC62A6AD775F9ED8B968B7AAA3840A1709EED7B60F99EBF1FC114BA4D32BE5C872DF94054AAF0CE7771CE48F464F572EA117B3F2BC4CA0069AAEC48C1F45D4AE338CA45E030A8F361FCC2DFE219CC810E753446CA213595D31EC1F31579C"
            scrambled: "5BF197B30AD49CC89988C037998E47EE8C804B8292195C184027F87A9E078DD28DF4F3ADEB24D46A28602BED10E32FC97DCFB3481293D845362794341C354593B0FB53058731DEE1A83F553032E117008DDF36824A4808914B28976E6260C4A33C803A18292EAC51E3E5248AD5463F8C841B29A0DC052C0A47BA"
  - id: csa/residual/len-123
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "91DFCD36EA7B0E57B89FA4C356031DA0633FB96F5E45867341EE6F450130FBB6968A614CA1C87D23D59C636AA99AE9C077978D51F02554791D66AB0CF29120C59DAE487F5C941151E90C418DBD82141483F129718A91479D8E4A54460B14803E283881817839F423AD82EC6DCBB528F0B756FE2E5525C7E6AB6606"
            scrambled: "E838D000275C380C674BD34109917E8C6D3E0A8C218355FD1A06D0832B097CCD4872857BDCEC7581B9E933E416F5D92F7DD3A1C9CF9780BD8439F2CA505DAEB95859233C6949836E28A5AF55E3B51B70F2614A2DC58BF00D7AD96F716907208DA198174FC78D448795A7AFD0740217A9225590A8D6471D19E38498"
  - id: csa/residual/len-124
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5E0D0571A71463113676BB7AABAD84935BD1C748B23AE95C5CFC5185E3A0BFE6AE593A8CE4636501DC71601A9EB5A0783B97A4AC508B7BA485593EFC20A2469CDEAE66089F8BC9F384A6D232FD97991B5CE31858212DE22EF4FD36BDB38847BA3FC7372ED83C89C147449E831CB7D6D75920A2E1FCC4713BEC6A6E34"
            scrambled: "49761BE68FF4DA0D95D27230C693120B9F2D93C9AD6398ECCE800D554CE93AFE2B5A7B50697E2006749D58239063B05BFCCA70371144AC04E8D63FF294190F70EBAB1D16245D166D86200FC08A7433CD256889859B61B40C5B28CBB5EA79AA8F36A74ED78A2AF08F615DCD795944CA0C3C2D6B6AF18A53F68619F9C3"
  - id: csa/residual/len-125
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F6B2E0CC5360CA06A366AC806DBD0A3DB8E3484EAB7AE9E3BAC338A3F7C1CDCDEEE420F3E84CC9CA0326BE3A5DB0C1EAD4EE4FC62DAFCFB558ADE2C32060CAD7A78127D9927272D52399FE3E78F897AD53A13DF571A669ED460C40511A3048B40F136312C46DAFCB6A87F12B9EFC9CEF342E288DB82BF3F0FED823B01F"
            scrambled: "7C49379C2EC2364FD11D4E076BFE993ADA67676514E700577AF5A199986F25418AAC4E5A63442B246904E25BC5A81DF5EE66ACCC5743A933BD7D52D6BDD00E629D8F1DDF184CA1377902B87C891A275B00B9BD7BF4C7E8F3B864070299C05999E089DA266CBA1539EB9F275E98A328ECD9887354D231850374465A883A"
  - id: csa/residual/len-126
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "3B68D15491CF196DD13592A936D5D5C45A6A177A3374DBDD35E544BEC883CD04B56343E1CE249F94D624FACCDE63B7FC19026190C6741B8F3971F2BBFAEC4897B4A67E12D5F389D55A7161B0087402AF848EDF3E739DC4EFC9A22B43FAA7D4A1A76F3CB16F71347A73BBAE60E6941CF23D48C25EB35E29F95C9C9EDBA0E2"
            scrambled: "9DB3EEF563217188FC19F6180C0BA10B2170391978E5E171B824F6A6943D15F034C1737DBF5A7AAFE5845C29A29E62CF6F804D4425F9B2BFA218D00036C0196F7CD5435ED874819262CD9C91C8B15A4001596EFD93B4F539FAB1DBDC8009878F2FBB48B5DF9FA662FE802BAAEA81AF3EF61D596B8703482BE836D8EE9C21"
  - id: csa/residual/len-127
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "61AEF3903BE972620BDF68BCCBA45C0FB1D803DDD93DB83D45643788746235F65280E70DF6A0A5ED8F1E73923D6B0F6731440F07260E5341332030218C7EB1DD78A64DDCDF611FECA9E5C265CB70E5FD35CD2B517111D7A452A5C56D632C53E43506CC2BD9D52B46BAAF62AD20080392731698A044F799AA3787D6EF1240FF"
            scrambled: "9A6C324A6D992E0D5E456E9990A4ABBCBF3FF90A3B99C67CB18D0855673C117672A29667ED6EAD82A192DB1A16FDFC72B459556144FC450DA67E9E5717B50998253CB6B52718DC48DBF6D4731E73DB93147A8CFF5A31C70B7D65BACDA02CB2CCEB81688593F6C5118938FE84ECDC7728DECC7BF04E918E2E2389DAFA12017B"
  - id: csa/full-blocks/len-128
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "09986FA031CCE6CEC8A54841AEB8022233D061A9FDDE3B780B0B0E7EA2DC7DFFBE41F430E85296504C3F14CD050F18BFA3E4D7BA8688B33363B5FB52E0987F68562C4326B0885DFC37FB9C9ECA206BC838EF40DDF718DBA98626C5A918F4EDB1117450F9CDB4A3E2998414EFB59270EE5237CE39F9B1413F010D39E301B8159D"
            scrambled: "4C0A7F5E07FF897DF9A8F49EEC8207708DA5CF8166EF544AC8C628DB3B3E8EF2D943ECDB7AB61B126A8DF5A7A31916549AED65C2B5859E40EB1B58E3ACF1924062E84FBD5F5F84BB796FE659158AD558AD454761B8B6BBAF5AF2543DD448A557C69A9885FA6F216A8A7B5B2F7E214A72F13E668F1BD0FC71138DD3B9B66E2EA2"
  - id: csa/residual/len-129
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "FC7A5EA32221888F9A88F0E325B1C80B34273A7D1A44DCFAF22A438774A4B592D45A7515696FE04E876A07255E75A99E29AA994E7A9ABB0D95648363FC3976355E940C898F27F208FD4F2C6904E4461DA5926AAC8B940DCC033D02B0C2A7505AB2DE098626447F1A1BB87C20B069C6617BE4EA7B4C5A6BE97E88E521B1605FF77E"
            scrambled: "E6B0A5F9B2A140941EF7A070C0E4F572BFB6E45F6E26B44D07197FE4DCE98B8E0E7C26935DCACF5DA41D6F54D150E24CF6792E0A3076377F36F9412342E885D9BC68F0006B0A7752352AA59EE0E40FDA48F6A874EA4D84C4C8EF91DE0A79F15340FE1A44758907A3AD396E8E006034B6E92CA90688EC5D36CBE39D1D1C1B3AC380"
  - id: csa/residual/len-130
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1CC42774D5DCB338D01C2E9FD8C2F85B3623B4DD54FE6FB87E4E02DE20FB0FB2736F35FCE940C4DBAB457F1C4BC2581CD675BBD7C756C85C58B369F396CD9AA8D8C8DE1E33DCA0AF9AFE2CC65E8650B6081AB73413F472D9848508FE18F2700F5FAB3D6C3E46750877890F85EC728F79E2F709EC9E74B747EF8485A5AF1B7328E2CC"
            scrambled: "74B61AD10C5D4EE05FF410D273DC228D8EE7FFA2D12F9A82B404585B0BAACC0E2148E6429CE7542DB0F8EE457A089D10A532211F5A8143E839E0B66B555BEAB118092418BCC2D7BEF08943CF29F27DA44CF0278A54238E59ECFA24F96B0FE291312B17377C67E2D9B2EE7BA893BF906BA672FD2FA1B6AEA1EF1E2F019139123DDCE9"
  - id: csa/residual/len-131
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B6ECC4DCAC20F3EBD79BA2287CACB535B5D005EC5454994503C0CD0A5BC6BBC1E6EDF9B2214D15A98EAA43BCC747DDDC2EAD97150136A5EDF65DA00B42D2728EC4EEDFD5F3C1A38584FB6EDA3580B929DDE70A24E7F92344D43C25E4E4D81FE152562AA3C8493901A66B641D3D9657019ED8685EAA5FF0164BCA6CFB8A477DB9D7F22B"
            scrambled: "6912A303A4A88A21AB1FF255C29A6A45DE6E94786D22B4BE340D737A222C4754A97C8CC79CDF5C1E0FD71899B894C444C3F489AEF1B83BB79EC3C4894E0FDD91BE041F6C57E816BBDB1E1CF8B35414D28F4FA85926C78728727746AA904EFA1640FEB9129F9D9929EF1CA5CC407EED7346D10CA6A5D95FF3744E74F8BD1585A715DE2A"
  - id: csa/residual/len-132
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AC917FADC5DC89EC7F9923A45B03FA43728854D333DD52F8B8EBF49737E09CF1CB53F20EF366AD643FA8B8F1D381FEEF2311143E8F292D5C27D18CAD3836EA1A1FF9B83C4A224B5C908C6E5B3157AD84FA88BC929C6B6BCFF7A055C25ADE65BC9A38A25E78FD2816A3A13579A0BFC8EDB654E2B4438C7534D8B35CD37A0DB37FDC02AC14"
            scrambled: "537303C519527FC166FC12A454A5E7470B4D1E11E30989375F9F648F5C0280E551E3BB3C66A986D6BFF8853A70A515DBC6348E1F30293A2A785C03FC058F894E216FB4E940463CAEF89FBD335CDBB040200DE0AD946935A5B88FFC05EAC10874062D287EAA6F7CC6D310F1C90806E61C945F6C371407A3666769A4033AC546467A034F20"
  - id: csa/residual/len-133
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0DD36755A7F07A89A10D79B10BE5E6A1758CDE921E4B8F2FD11A53679D215DB51021433613D8450FDAD7E4E6ED60B92CEA6B4FDB8EBD9448CCCDF2B6C3D3F2E880F6DC07F6432228C6F31BA15F6ECC16E703ABE584C9DF68077FA3D25E77CDE3A98D4F0A4B7916FE8A550AC0BDFDF6DF0B28B0A1FDD93C3278B665BB8C40F5C26BA25F358D"
            scrambled: "DF0FBD5AB08DAF0D11DEC707176EE66BF022BC90D7FF252D4170F4186E5159A629B93F06E637B8CD08E2CD98379A1590885B20CFD398DA348A60D084E218CBFE5A83405BD998847FD458F630492F6F4735B12332E410D06957CD84B8011B5A2C18B7F4F6599641878DC9F6390194B41002C4FF7A95F3C3C730B0C31C8836E9A630F32FDC73"
  - id: csa/residual/len-134
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C97C2167DA8B3308D172150FCCE2F65E3BE645571080B38D1CDA97E96D0DDCD6CF2765501C1CB6425553DD78474AFDEBB176E91FD51EAA5ACA64318715EF0BF69A89905CCDC51B65EE9B79974DAFC9ED327BDFCD102E526608F17B5005D86B6A6755FDCC9EA75898097041D9E27D51D870CB74A7C9930236A8674B928134A0C63744673DDB03"
            scrambled: "460B9E0A697CE0F7E9C97781491E4B7A8BB8C170AC367C9BED9136E758DD5BBC8EB56555A5B6380981F518C98AB22E3812FABB6E7CFE22EA04BBFC8790AC8E18CD1EA0D607BA015F93EAC758CAED139EDBE4301E4508B73D4F0D7A27E7733B83CB291D5D81995DE79D591E58CA1D90E619C79CB3F20DA70C578722940AFE384C5B442CC4DABF"
  - id: csa/residual/len-135
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0BEA3CFBE92153A735C39C743555AB9408727D6FDCF9FD330BEDD2D5923734ECF3279EDE3F227F3E487BB9A1C28DE86CE2710E082E2F892068FC8F2D7A978D22C2C01F88871561275461997CBB97743A8F11C9FD6C17616E76F8325D0BA7B12965077A08FE9EA64E32E2867029116CC46325CDED6D85F78FC379CEAF9E304C7CF7898F3A606336"
            scrambled: "3AD026370BEFD35E2A8D032AEC94023660649D24CB1646ED3D99A3BB5B26459BE5D51D064EFF239617C1C275FA0A4616B670B351617C645AEC26D8F46BEE1D28F29D6694DF994633B3FBBE47500101FBE3700C59EB759C792D23DD887D2D984F1DB80AB94814E4B8ED400A52ED12377982D8DDE23FDBA8A1E51645B3C417118E6C951F9F5799B2"
  - id: csa/full-blocks/len-136
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AFD9F30CF99FED105EA8827AE2CA7AED32C95CBCE9AE6D35E67F5D34B1230AE57CBF75A54E992813E080274CD8FB0DEDCD07FD9356D256107FEA45FD0B709D74F7D6788CADB91FB6BAB583CC0DAE5E33A58CD40D393DCE88A3E6D31DA8FEAC394EAA1C59973B263549B024EC2401A1B2DF215EC9645F0E34D3B0903A64B3CDA78165F333B855BD55"
            scrambled: "3BAE793E920D6B678B10FEE516172ABE2BDDF4434B51C9E43860CE96A1E8163C9FA47A54F17C29C9F83D092B6416003B5F02684267F3F208FE02E90FB90353A097F4AB9ADCAC08F6493C06271BD40A6C876136CB3757C325C005E70981DAD98658FD8081211465B743161E2503BE891F91947F386D1727BA85BB5D150CF2BA3FC013B0E25CBD3BFA"
  - id: csa/residual/len-137
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "FB1BFA75F82BF0318C84DFB75DB1BD132E0DEB623542FB8FA09A1B288DEB98A249858CB11311CC22252EEBB66E50163E01FAA68D5CD988E372C59D95C629F8F6EA8F6581A92BF26046B5E1A4663C94E9D5EFA4095D21DB6855B46B42AD20AE68D3B056E54F82553BDA475A45818DD6ECD689FEA0C459B243AFB8E0961E7F80208ED072F021C84222D9"
            scrambled: "1DF0527F27536B22FFD3FB91F8D3E378F62B102A37F7010CD11CCA9C17DF531A890E51ABCB9BA9B0C16C4443322377DC19498D6D9772A817314BA9FE7BE4161A09D83DC03480351E71124FC09ED659378BCE45A0182339BBF9F6DF11D87DF26F627F62B43A1CDE301EE548F608C8B4675DDE697000E6737A31560A73D0DB71699D6F8D052A7B45D09B"
  - id: csa/residual/len-138
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E2807001D8991077BED5ABC7F08631D2B96D5458D6BF7827235821200B2E9545B4BCABF39510BD30D95FE34ABF60779FC64DEA5D22376DF87F8A44E312A7D3D77BF7EEFA27432EED65835338899E92E29FABE22EBD2C776D1562278DCFD2C177AA28F8FA5F05B6A72445B6ECFF465FD3CEE64E2D7F8CEBEBE0CFA0E19FE9772F4DAC7B63FDF78F29B2D7"
            scrambled: "FE2A4355C14730AEE80C1F7BC7D0D0B48416615CDDE97B09B59E6587DB56F4DABB0B3F90AA92D28D6838FFCA3D96493324D4C54DFE1B50D359AFB40B1628C5FE769366E928D717A4C52618F9495395F7B0978BABA6BC6717A251AAF4D84E22153236AB1F47455DDAD87A1F31C58037606B9F75D48FC0B8B296FCD62836D4695065DD406A77AA84607147"
  - id: csa/residual/len-139
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1DAD2E7181B2A83E21C53E89F21651243E70CF90C80FC22989F48C5A89A3C81274FDB57FB98628A3785FC7927DCAF33ACE9AF5CF4F49EE950ADE9FA08D7347DCD9DBA825425A19CDFF15979784B46D3D3932B275FBA1AA432363721829A18DD748AB488FE6AF89AFF817B60EF2C7A2B6FFB9CC988EDD8CFF7370799F18142881697E9BB483901B75F8A6A7"
            scrambled: "F03AD06CCEDBF80D84A7AE6CB5B000F68765E8B4759EE1B92E4A4A3FDB9BA7503BE0B88F868F286B91E66F3AED4AF6568B71E04EC4FDFF1116EC26FC168EF833422BB7BDDEDAC9508B7CE394363CDAEC2E3D43832CE8D1C7CF07D23B646455B5327D1440854B3F6A2EA219A7DD87B2F67FE22B95748EEFCDC66611194E234C2D99AEFA76070BC01859E64B"
  - id: csa/residual/len-140
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "925760588177EAF2BEB967D2853A7840E0F92B4276723630923A211E8D5273C1A8B5273AA2DB9322DE6250DF5E27C6516F2DAAB466CB0392FAE8401A75225E231A57BAE820D14EE254D53BE37B58596CB4239B9522EE0D98055FF3C4169604985F5BD3D12B5594D2406DF98CC517D5254161217CB6973D04923556BF2C8052AB4A2A809E4AE79858B951E055"
            scrambled: "29173DE1ED7A6C3F4615B2E7D8B8837FDE55BBF4B53A186A776C33FF532F16403F3358194777C70A6CCCF710806A2C017BB08CD8CF45FAF04E48414E503037A27D9E19ED125D5F947F510DAEF94000FEE31F12B32B9134A393CF583FB19B5F3AFDAAA5E5973AEFAFF520B912E3BECEE0FF8851B5C5AC698F28C99253FABCB2746D6EE37668525B2A1F03A0C2"
  - id: csa/residual/len-141
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F029E1F5320AE32B1EAF53E56001EA15C33F723648D693549924557BDBC90A6A0DDA79913A411A4D35791B9C7D17E79D1EBC908A16C90790FD48D3120FDE27D84A188C8FDEEA4DA2C68C06924209A8920371517F49E675C1D317F112EBFA5427FE3522EFB8A191D096327E74B53FB44541DEFFA10E26D95FBBC46FE8EE1304D20E41E85AD81C60AA46A7141AEF"
            scrambled: "C8D481EADAFB873F82CBC84AFFD1E0C7D8B3DAE4AADC1F6325AE36B6CE4EE72748B8D690C31878C91A1286BCA39BA09C9AF9BB873CC8721492FB7DCDB02EB2CA671887418D01D5171DCD72616082344703DFB06419B18A40F74EA0BCD6EF2FC47ED8C36786828EEF16E1BF846BCED9358BE61BFD4BED02BAC9D8A12E64EE01789D034C1F7DE5109AED003C8A7C"
  - id: csa/residual/len-142
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "2E297E5CA474B6944163CE0AAA082BA4148097565FF39304500D87514DADD540E2CCA83F02B07F7E208EA249A7345715533B8769403D427302D470DA51B7A38CCD563DC4BB337794648B9E894F549C9B90866398B7B147D49494A0112F384152C2E6909BAC8E1D06B80DE31964BB3866477B514DB176BEB73451ABBC72909BC569EE295180A14B10A4B638D4ED3A"
            scrambled: "6468E956F7AC4EA045EED2AAFB183A0CFC7832D86DA4AF6889FB78188738B224F9AA4D9986E429AF64CC561D98F4B2BB8016B0A3EF76EC705381995A73F43BE1ADE2F210DFB758A6EBFDB0DFE7B3C58D63EE30240908593D30C09E6C7F979C50063C57B205F78DEE523ED0F003FEADDECFDC81847907C00EBC748F82B6940E27AEFA1582B62F40391450EC2E3451"
  - id: csa/residual/len-143
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A79EF01681AE9BB5F33CF17AE1FAC03DFDDC4C1A9CC7F1EF67C4F84611B6EBB6F7961EE1CBB6DF6246D872574360D513520CE497CF0D7B0A44C956357F9E6B23AB1CD56A9627B0DDC7B265541EC2C7C91A915191BA65CFE10EC3F8E3C45E396C4BF9DDFD590CDE4F245E8758DE6D75810B2167FAABB6D03B6913BCF8DA4332A9D617D0946850244F32A0BC17AE9C8E"
            scrambled: "E96C59F29E25444EA7A5946054EEAC2B2F911CFA609ECA8AA86142EE66A694599FE9317BE9442D7723B60F9B4A6CF6A643CD1A5F1212B98C3EEE5A52E648B16726C21DBC8A8C8BEB666B6319EC08D989D87AB288AF930C2E37C67A197E1B675A52C0A91D01D5F6F1719FD2DA04CC0066370DC4B3DE59BE24203CFC4E87178960B7D5B1753226B46325EB18ED4606BF"
  - id: csa/full-blocks/len-144
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "B3990C26F18B822FDABD6DCCDE4B4205B3737C2AB52749EA58DA5A32E390E67E055E1E38BFB40DA897C3FAABFE16842CD55A375B852A706F158CDA284E5E7A1575BDA11914A38359AE324DCABFF4C21899038B45134B13A4A4E2FDD949ADB64C015663A60CE6788D29AC2CB6409B88E803D2CC7AD7B0BC4D3D12E48D87D13D5EF54B49A992F43BB417B8338ED3A715A2"
            scrambled: "F6191F857E8C81FB74F66B9BE92226A1CA2FBD46C4B53DAD7E2954693040659EF6B5BC61DB1999786CD891496ED63074CE40A7062593F9BDDEBCCB9211000B06B40BC55D626A12F92FD791DB5121330F4781B2F2F2FF65F1CDCF773B870C2BD58C06674AE0C933F6A4CB9A63D37E505C3A8D3AEB105207994161A2F9001CB52BBA30A541FC137D50D6E71F3F25158BA6"
  - id: csa/residual/len-145
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "BBC1CE4579F11D46591A8BDF12047212C5F81C80BD40966DF757C01EF784A39CC394A9C24A60AFA513088516483C8AF341F7A7AF1E5ED37E095EA443020DA3FEFB7B9C59A60979912CE1C91A7FAA3A15CA6204D38CB927A6CCBF6D8E96C34A225EE38FB0D95F88A1CEAA6FFF612E58F2DDAEE7CF6F689EB4E9D64E679F35CAB7BBA3F8720FF66340C98A95E7C8EB67D5AE"
            scrambled: "96761D3FA49179D99A92B128C8D3C33ABA3A9A0DC828334BFE537591D2846DE82F4D6FB8BD1DE595C4693ACF2074EF1F66F823658F13A543889D4576C92C4C45B90EF67F2C6344321068FD2F7A9887DD525F39C8EA0165C9D7C7E92DBFEC699C4FDD262226B23F46A914A7DD970252880DC67CAAEEB1A88BBE9CA6486552D416D1916C59C7C3E6F11DDC0103F1E0069484"
  - id: csa/residual/len-146
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "75686B3A23B0E40EDA7E296B3BD5F639ED051086605A6966845867833D468EEFEF14E3D2E9835D07D931853C0AEA8D2D2B7A4535E32D7159BE7629540BDBEE26A5E104B05790CA38D83029526DABCAE2AACB0B99DC45A399D457BAA4FC106C12AD9C02A11D0F0FF8BF8F7FC777AB5CFA3A99F7F19C96276258BBC6DA2C09D846FF11BB10C6E77C252D78A3603FC20D5B3C82"
            scrambled: "D624D60D091D650DCDC7B6433C9E15394156521E5EF3215E3632D51E2563221C144897CD73B0A6ADC7B16E2A9A0C3A0FEE307AC796287A3F6F5F898E6DE41A0F95F9B6FCA8ECD119E8138C8681F224B349133503961DA016EC499A625D7F707B37E8B7206151D0C757A1F3ED32EEFF66CFA0C4ADE3BB64CB6D48CA5E55445060966E6325CC794D9918A3EDD23101C265101B"
  - id: csa/residual/len-147
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E58825EC3D83430692648C9F9D0202C55A5EE20C0C5E2EF43DF81AB4D97AEAC276F79F29FB97EC9992D1CA74D74AA2D81572AE3A785A5E34F01D154CEB332F51970984B94918AFE0D4F66052400E3564EE700ED3336CD46A2A5FB169232F08DE59AC854B7D574329CAEAB51B0A4A311B7A87962FB68E072880D3EB523FBE8D94793B9AE5612DE0B599C04458EB5571342D4013"
            scrambled: "00608E05139F08616A7A570BD0D664A1704E9F6F8376B59EBCCA9840A336000EBF7E0B6F13A498A52919A7D9E514527D58A8C1523068F79EEFC25644DCDE5C4321961A8C5A475B7256FB99E6295155AFD88FDA5AAAABEE4645C0770CAFA02A19606E37B4EA636B5AA6F311F6F603A7FE8441CDCD110480966AA8947D7E9AA864F16E62E06A073BACF3B4F86B289FFC06CB1B9E"
  - id: csa/residual/len-148
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "9D3A3C13295A919D1C33994E7705D3FEEB0DF6D396576DA470DB7E87CA11AD5034B8C8E36CFDFFED0DE8AA10310CF9F0E6FC26CB061D388FA03275E817A85E3E420C9B12E4D0F19459D201D658AB2C4C5F1984F57F182A295938C1E309FEF582BD9A428E8CDACB8F72C0C099D95F76ED06FDFD954A4C0AB9AC4879E95F8DFCE99A432DC9A4CDBB9FA9C28771375F939A1DF01945"
            scrambled: "F0244EAEA373BF563FB6CB1C1863716E05EEF318BA8F6CEF3E6211F0822E10C92F451ED817609DE9A1D1ADBBC39C880D5EB633A232585246C1AAD93B45F460C48189E97D54A1EE50FBFC7FD36F7E8F2C67E1A87171E3F02870B479EAC45262AF8CA2BD9C803D23C43E6F88244BF8AFEAA8E1A69C7C01E9B36FA03BD38F6B7BAD4B31EF0DE974096872751FF3591DE111B7441F10"
  - id: csa/residual/len-149
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C4F00B978D2EBCF5C4B45EB7C6B1D3AB3C13FD5886A33E1BB77C45B4801109FF46E4E29DDA163DB0B6512859B2095EF7D75EC55948C4DC11D5FA5B8281DC043BF4577CA195A861A65250DA3DBE7069011325E4130664753466811190AD499289A53C410A940F22A73E9721540F361C46345AAE3BC6435D7ECCD7C9069F08EC1DE2D9AAA1940E30922BA0B73269A63051A906D5E132"
            scrambled: "626D028B4200737B009FB9473A3D42EA48E2FBECCF2C18BCFBBF478CF6F8B5B1D1EEA85070D028C504064BBB9AF1802EEBFEE3F4CA3DC8058B84E63CB6B1A7ED910A16DC3D0AAE7E5E86A46067D26A8E22169F5E50DE9CC8E376E87F0C1CBA4D052F1C6FCB4990B49E9BD1FA5710A5D386A2746B13D4C1CA77F9C868D0EDFB1E2267CFD9E8C6FD78AA50B3343C6E800FB32E46AEDB"
  - id: csa/residual/len-150
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "2491C538C751B0FDE88582B83724515EB8FD8881374A387CACF70CC02D356807A477A9281454DFA375161A038CEBB4248FC0B548CAF9B4B5ED16120F8F23FB81C7C7C919555963B04282ABEDA1B834253D889B309F93CAB515883923DB3FED7AD70A36C9EC4F52B8E533EC53B420DA22FBF11B9E23F2962282A134644BCBAC888339246357C5D55C360360E37C89F563482E64B4E54F"
            scrambled: "7C4CE8127C950CFE26CC0ED27043950F0CE3FFDDDF59799151151FA15FD4FF68CE4C99F4B57169D07EC6722C4CF4767ACBB8DBC52BB0FDFCE7DFEA8EE8F256072B2A8A8E628370737619F0860A977937783508523023E6405F289198432B8033719F6C483FD64908EE323F5BF1D057A07E90A176E820E5289DA10C2C03F4556FA9007F02774BD5BD05AB8183FD853EFD3BE7BAF2D7EA"
  - id: csa/residual/len-151
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0DEE4AC06B79D70681BA9A529BB63E30E2F0736EC8E11FA43B9FA86ABDAF7FF4D4A6194A63C6DF9D2DF12013C50603AD5A20788A5DFB73938FB971E6EE14E526C6064B8EB8A015A1AB99886DC289030177B8BF86DD7C6679BD9F65CDCFC4815C9F7FBA0DD265EF8364FB291EB65B2579EDAA92DD2F5666B9F62A5B2D7315F9D584C3A7A1EB2B144F2E8DC22A64FD4B7DEEE92C6A7292A2"
            scrambled: "EA7A04DBF3F894E00E53C0AC3F113C53AB19AB6204C2E7231B8FB53B21F2D4FBAF95B1950C5CAC92BC0D09DE29F6BE33CC8B6B361FDA2A998A456F928982E1DD92F911DE23A1DA064BA0C1EF7B7776907096F54909C4C1F072DEF16F158171ED82F56A590A64BCD37191FA56102B926DA74C0E47C0A298504B94096C3BB1E3F7FA15B564930DC58A14D3AC674D9F1D0950A74CBC0295CD"
  - id: csa/full-blocks/len-152
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "254EC272FE70D24B404BC22B1EC95C7CD25D80716B90302C51F5F204CD740DB03CB2BDA4BDB106AF2797673E0DE2F083504B54D47D9302E6C2D11C0DC779606CE427459AD0C0FE869E16AEC52A66D45D654979B75D565957AC17BE41AD8FB417C97CDE3FB23D62DA45FBE65BD132026B97AC5F2DB6AB5DABAAF7C06224DFE46AA6EE366EFCAA3613A9B26CF8492365F84FC35569E70AF6CC"
            scrambled: "7FB1854A6EA27B5173F6D359B47B9C23F5646BD7C0636D31030C2F81B4D3069E1EAFFAC90117294EEC3ED9F493915212250E4E18AA60C6CFF2A82F4C91F02632A6B464C94B68A1CBFE5AFBAC13A5DAADC8D88AF82D129D42BABE44B6B148F2ECE5668F9603537D000B95A8C9CDEE2B6BD507FA476AABC4A652AE6B94BB16C4D3F1CB1D2855F8320661394094A985E18F024C673E3BACC660"
  - id: csa/residual/len-153
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "32FF0F69E57E05E7D5F51763B2078DBEBB1674FBC26284E7D0A0767D20302B02F8F08AB28846641BC73AD6FB6AFBE33C89A8C5C55820FE08B466F915CBC60E6FEFFC9709EC03337CE5BAC4FF5B1EDE9B77C2979EBAE6832F182EDA05C5D810856729775688DCABEC6B6B706C0CC01EB497792122C8A16190B0298F702B5E8B088214531AAEB40653F661043A3D8C0B21435C7ADA8915D144FA"
            scrambled: "14BBDBAC46176C8D70979880928541F8F740BBF7C6C5F40CC827CCBC357C3B9DB313B8B68D082967792741F08969489204397571C298A24769999762FED1EDE82ABB4E55E1AD9F62D285CFEA57D2CE51C7B0B23BDB873BC18B2CAD93BC20CEFC2DD4A5525A4D0F8DAF772D8391D3B0DEE1DC8A43910F0BB665A8183E748F4E4089213D13863271397A92D50FB641A29A55D7E1755D8F9F09FA"
  - id: csa/residual/len-154
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F594D4A3EE598455EB0B7C0D2834F19B7B469BA0F6E1DCC06E17132BF84EDEA9635F6CD4A8D24CC352349A61CAFE57EBDF527A9A91F777051818F3C0537D4173CC2A6885402808E7D7A7A62E69D0780EEC9DD49B7D5203112851D20E5233B4801DCE7B4647F84CC389352D36F17B75DAEA536FFC9D98C3CC4A5ED43639EF4CB7B1BB9EAAC739168D1B92A7E59F8297B268AE09586B46EE67B9E9"
            scrambled: "FC1AF9245DB70D7E57106A8AEE97E0BDBA283EFE324F66CE0A75F4D5967260FA7C0463C211443D5FED0D10B97544A66903A2D292E6F8462F786EE71D66EAC61FD3B9F206F6F66F85004FB587792F14DE4D26FF3262EE2A6681E7E131C2EC9D2B3C6DB1782EE0130677F63F8B963C247CA8D12DF93A61A125C36F00E70C86A799EE25E21388DEF3B8942A1BFF6FFDC0975F0935F26A239F6ED34A"
  - id: csa/residual/len-155
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "665BB9EACB76FD6F5E39AC68867228CF627CC3B6765BDC01D86D241B8CB00624EEA2B0F89BB73EE22B67E42C68FB764A909A1097221807F749AF2ED12963BAC4A55F83A8F74C3D14F1FA17BC201A093A75B75A7B130118805981A3713CC1EA8A15F452D38DF72D418D69E236A6CC090ADFDC9C119B526AB08D0949801EE6EDEF44F0F11310046FD7B95A88FD0302E1C7BCC65A0FB053D32EA479BF"
            scrambled: "3A440C95FEB1EF4B232B4F80ABBF72DFD30337528DDC1619CC0591DBD2D8EF3BE585C0564CC871E15AA8D8DE773F1D33E5A1DBF9FD9E87BA88BC85B48714C7372801E8A2D32C8F38D7C56F9499A6C8BDB1AAD23C1E7F0B26694D58EDAC4415168C45E12886CFC7C347B693C1EADC79E565A28C142A722150EE841B3EB08E4F26FF10E015F60BD2DA1ECD22DA1DF606CF9CDB4481EA75115900F0D8"
  - id: csa/residual/len-156
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "AABAA3EC40FA60313B01ED7908AAAB5781A55ED04EFF08D6E063A14EFD526B73F345FA80DA4E4770D684DF495B659DF1DF84C48C6334A2EA4EDF1AB44E0C57F579C83829199FF45C65FC4EBC08082C29A85AAB55BD445902C09E7DBF6F93F4AABBAD6CE3576E5E318943EE249B0766B8A084D1E7CE0CE98B4737C68FCD0E05BD9EEED7B084EFAD9888834A8251FF9294A657E2BB791287205A2C0354"
            scrambled: "743C8E88D6C5C7590B49542C9E5404544A1F40B05B1828BEC508576BC77FD035CC9637D58DCED05AF6EE04E6E66B397EB4C639B0057348BBB94C5748472479985A8A0145C7DB742ED5F878144C86062ECA0045F92F0F861A19821831E2BF2FC7308CBA4FCF4258EB51051E13AC6A410B7AF658337FD9C82FC45203CC3C5B15B4B4263D843003D5E50135D8FB818B846453B1F8D7F95BAC01EEA42248"
  - id: csa/residual/len-157
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A7E90CFD34764EEFCA70FF0617922C4A5945D1046593986DA50C4280BD55A837EC3A315AE9F88BD715168692ED3059CA6070704EEE7295ECAB0D7FA6CA87188841C203F276CB37D19AA811E9C771FED9C530248BC12D9D09023CDBF7C1464D6486A569E2862970BC384BB01D5C91F0072191084A118F361E2B4ED62533EEEBC5EB7CC0048ACF781AFA559FA3E86498B24EAA57ED5D2E75419EFB4A5DCE"
            scrambled: "F59271D6164CC097070AF8061C5CC009A372739885B38D953301A03535271E87299E12F839ABE19AAC074B528C329731B26A3D74710005687CC80DB8ED78F60B8A49B9A0E31EC5E64B0B29B01983B80E4AEDA756955561D472E84637AF0795DB6F280904C8FF67D7825CB7508FCDF69184D055F3DB1E4ABE625CC059EDCA193116A1D7B05368242660E5D77CFCE6E5B08A1178FCE4E421D9CE4A8180A7"
  - id: csa/residual/len-158
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "30CB28B399D11D3117927F6F9B75205C5E4A3A1543416DDB86CB66AA5DE36FFF435EBC1EFC59A06CFEB3446FB72C0D0DDE0D10BDB08843DFF4846B3040C9A5DFB10FAFB030D57C800ABF7F6DDD1E01929BDB3F7CCB516D20E447EBB1821C87A111333B28C0049B40387B579EDD3F3455D651F6FE14AEE0A45C77713EE45B1744E748DBB844B6B7A3294B357B0A6945CDD689E565302E1A7A2157C991EEDE"
            scrambled: "EF404665E48241A6F2FD2096D82D430D438A024B47FADAD27F033D71497C40FD53768CA67908F48D81ECE96029F0346D72ACAC4AEEC039B3B533473230F337F37531D369B565F30ABB57721C80220C6B34481071ECCC641568AB4C473D4FA6E380C8EFA3EAFCD51AD2EF767F01AD2A4E73FDBDDED254302AF5297A75AAA1484799F5F5C9059FD1103E45BAA538454C62625E24864BDCABD86DB39F026F2A"
  - id: csa/residual/len-159
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "67C47CDC8E206D75CC1711B1AB6B0B8473B3CD8DDE403D31FADAD39F7282B6E6A1F0E6473951E3B884A555EDB74E368B1E4E487816DFFBC5889F3DE38537DA0A372E970C6818E2050B09F88B8F4FB17449AD708D0615A8D022E3585226487A80193244A5FBFDA511CAB3159754CF29956CAC23623F8738E6252113E6CA57C865C2CCF6B39DC0BDB6E534CC9C69F627854E40B587255564C3D5E41D7F4F4D1A"
            scrambled: "C63E9DD3800C557335F03D11DD4840906EFCBC5ACE4B9C0225040549B1765F205729FE67571BC710FC30E31621D90080C1B6757C69DDADBFE9B6E697854089F2428AD80287BA29DD28160E501C8D3786A457ED0629703D9CAF10686761F03FFBA88ED73AC1C90156BD7FE9F75A297D3313C8BD8EAC785E0DA1E4F83D549DEB044950D6DA74D6C8BAF9FA032A1442748080972910EC9B903596074F6B5724D3"
  - id: csa/full-blocks/len-160
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A733AA39664E8D893F017B6DB6B4D4B52F05A7041C35AA4A093FCF8E653C9D5B3590D74AFC6A7F198D50C36568A124F2F9E426D1A8A2CC9A096322E019616DF126FCBDC8B6850980895FE1CDCD084138C49E18EF245E8261B83347C0EF1E043277B18B2F3AAF174EE0A4047F5127CE0D9A4AC9D81E6ED9BD6118FB5307E2A7E55F2E78B3C940A8F54B763496A2BAAF8A0255E64423AA2DA203547E3CD55E8530"
            scrambled: "FC4C3801E8BDF86A8FA142F9E88DD4E416898AEEB04B4F030E6274D60CBD689F9C903B1B4CE06CB6013AA86EA80897A9656CA98AA335CC73DA4F5AEB2E0F07E63EE754775BCB410A0EB8427B6828B070FC1C9C991718391FD06733867140F6A6BB0F1140FF79A0ABE6205B7FD3401EC4EB1D689E43D169DBA3B98CB83B5F359594636BDD3657AA9B18EF9D3C9EA56FCA69E6F212131B300B5229824502AC4FBC"
  - id: csa/residual/len-161
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "856F253FEDD2B593D2F2390F5858A2C756DA0CD66717AF6B19944E1CF90DAE6268ACC536CAE58CFC156BF32BC226562BBCA4875889407561D9FA78D8EAE4EF68E1126A61BFDAB48A9E877C37C781938507D4597D6A5A273532F33BB974551728DA8C0AAD6655AB9EA99BA16FC87D5A9B79CCAEFF5A346E34C710963EF95D6E4394127BE6FF8F02CA0144C137CD648B690DD30D46A498EC4D4B7E5562242542D037"
            scrambled: "2087890C95A8D81091719F500FE3D67801A07ED09C2408249647B85BF896D915C474B1C75095E5686E73328650BD68E9216B41881220B24998B7C0EF75C8D3331DFF7B5DF462A03F61A95C8E1A367C73C6E1612B15F25134E5491610234AB28BF0F9CA5C4F550F7D43365262CFD49939A1531ECD9F7A136699AE0773E9C348780940B30DA4811552C90A6A1C6DBCB30FE2D36ABB3EA80FD1C661EE1E20CE220C2F"
  - id: csa/residual/len-162
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "52623DD2AE279DA3C84E2A5E217DF120A481CFE8AF4BF6E52FD0B15021045A94117702BE88A4A98366C946EFF350D9D9D141A3DBF63A8C3DB0FCCCA0A50A90A6AA6820AF319E2D66B8911357486FF0EDCDD03144D124B5A6EF106C1DD7406FCB2E9A2A2C2656643A02419BC56280AC0F0CC5EA4DA05431BD48ED1E767BBA7DC9C5065B1374C002B7C81D0D2BD7E0BA7630A9FCB123C1A0280EAD748777990B5E7356"
            scrambled: "EC72FA52CCE15AE738AB228696CA35392986457E469DA65AA7CCFD603536243A9E52A004AF21DD3740ACB588A8A9E70C0D8CBDD1453E7ED40827A23EA726CF0AC11F7A659BDCD709969C0EFBC02875D26EA7B5A19F133ED8BF5FA82B99D2E21FF2EC06F554412AE3DE67D07BDCA82149724A25EDA115BDB58B030B398C82C50F13B1D1EC7D20125CDA2D35B0947446C88BCEF0FCD0903480564411EFA17B1FBA490A"
  - id: csa/residual/len-163
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A911AF23273EEC96AD6A889E7BB77B3B309E1C88F7D475FB621F85F6F1ADA49B999D5C855925E8A562DBBB35B7C304A6443022F288257E2FF36E969B5BA58D93BD59C38B48E780E7D6B19EC82FCE838D146B4DB9D5A5900891C0C8168550C978C1E4D7B2B3C5B1DBDE9B976DEA73B50B36F0BFD3D4385FF3FA2CE17633717997B14FBB410C38A9FDA687AC285BAC4A72C6D7A1BD1650188D86E131980537FE0E2462DE"
            scrambled: "76096FCF90D59AA123995996B16C026A06C8E046F2A04673FB456124665B43960AE90FAF0BFD89EB6B186F9EFCD19BC498762E92C088009D2E7B3416B55C9A1B35F4617101FCF4A08A2BAAA7A908002E75D8449DCC526EFDAF3B8D7F2A75CF17646F911A563FCAE00E2327BF1FCCD4A408B3436C82CF2E815B97CAE00E919E2D92EC84D10C3B0AB1C02CFE06B2F855F5D54E642A3D8003569FE1FD360C19B936BE3EEA"
  - id: csa/residual/len-164
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "91AD03D577BBB8CC22961F8CC12741FC0F59E4CD0B4B5102693B91565D06F59F66EB82C71D8FA199B19F13240DCFB1914DB5667774715C586D98A932E312E711A171FB383D1A787D5C06EF67BCF3394F1A7B4322A0A39B64821B7DB9956FAC9DCFCEDC8EE62A97FC1E60F5F72C055DC4687824A4E5A438BFC931709769E11B85A0A67E9B4E08F1611EB6AA51D8C4CB6021C9CF5F10C799C98EB40A8C4D39C91C5076CCCA"
            scrambled: "10FE622B0560F9ED35254A2D549712E699AD0C23B8BB5520A60071E2F728E4B156DBDA4A528C773E90D1D9AD0DE77B9252D624D6095270505E69970A947271281EA8D60F2FF2C078F27C48E043C475DD1FE37E51BF812956D0F3DA24BE54E6253712CAA102F851F4A70542CB13A4B8D599F921D1D0C7D4C090C68C533D3B9A65965752391F5D86F5321C1E2873E6095C962CD309A7F7ECAE9A8EBE399246999B61704AF5"
  - id: csa/residual/len-165
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "8087CA4C7EEEDA525DFE1FAEEAD67D7407F6DD0E19852ED70C520D7B6E7E3CA6AE26D8A434D6633A67DF31B40E040B98F256E055B749F224FC685CE8A64D19DBE38CE742E419676ECE364314A3E5E20CACF9B06544C9F43C33B34B4044177B2516DD1EB8B76A0B8BDD5DE6DCE1CE1EF1EB7F08751955821BAD1701EA36CF3A40F5E42824E7DB437E44AD67D18C269038C190CC8A623779614A04A9E8CEB3F9E6CCB82D3230"
            scrambled: "BB7D5422B5ECB932152097F309187C62E062AE1EEBFE9AEE5047771E3ABEA9F0E174699E14745678D9B7FD51A6A950060C429DE7EA625356149A2DA805CD6A487339D5C7FBD17878288D7E6DEE15096109DFB0AE1AB338027DA7A6C4C8C807F8518B8C80185EE57619FBE36E2261477D563576499A4C31EA18A77238750206E302319813F020DAF24C07A5EC994676F372DD502B00B5C750B06F9A96B8F3260CC7C973EEA9"
  - id: csa/residual/len-166
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "C50B49529E6909569572DFA3B7258ACE8CE9010DC5AC0CEB7994727DA6A71EDC10295858D8DAFBF54C39CC19683F539A5EEC2EE181D44432A643A4E8552EF804F03A9DC3D8158B685057479D2E5F717F7D063F7B5F0B18B3C9915D6CFE3F377ED9B9B90DEA3E448E8898043B9A79DAC7F9957EAE5144998ABE72040DBA0D6859C59B8D9FF745A983C02147E0D0833D9426157560DBE13B6E5321D1889EC1F01188AD44FD1F8A"
            scrambled: "5868D40149AB43BFD9F69E4B2EA4C0CB68F9AF7D42B7A4BC9049031B4C6106A91B5E9E0302F6902A3B41A49977D2EB84A61501593CED09AA62BAF816C9068D2579CDCC3FD3C012F6F4946B141BEF3E284D807DD276EA425609C6F8DAEE5C855C96ABAFAFCDFC29FCF9E073CCFD42127C55B72455A485704D624CE7D423D626D1376D0DA6F07ED969F3EBD5A2A4621D22FC9F95CBDCBE4FE3EC94DB8F1E177658E70B7A5C778F"
  - id: csa/residual/len-167
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "858E722837C07ADE771EE0AB17E966087C9E4C928978A1C7C8F3900FB4BFF041C45F1E3035617947A6EE294AF814EB1369E7EFB2ED7811A1540678D9E3B629062752B9496E35471366B59F86A376FE79C1790F8126DCC6D4CA7F78EF3BD4465C9144A77DD0032B18862BC9124780A92B9FCB6F125D3E764699EA373BFFB347B3B1DAB30BE6BE4453A3D774AB54F528E0B669E0697AEA04F58F91B9CFEF53CE5248BD66810E239A"
            scrambled: "1071AEE6906AE62ED09162CEFEB150DA8E3EE57B00F0843F31F97961C5797DA96612390B730ABDC9BC925882DDBBCA83D0F72CC4017FFD71D8E313ABB1CC49E8A9545ACB0277C5E83026332932DDCEDA3B70A981145CCBB84F76FBC731F27C8455ED70BD6FD026B5C06BE72C51ECF1135421E880D75B0953071A9A40880BE2F00CBBBBAA476511BD63C583CDDE10B9BB4B01837AC5EB167A3CEECB2980B5726C0F4620EAA0A2E8"
  - id: csa/full-blocks/len-168
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "5F5EE7872A2E88BBE94FCFFA4D81A8DA481E8A03DB1B809B1288FB77DF52C7DB69CCFD8A96FFCD799B0D840DE998E98DBFD43313EB7262E6E69C5B4E6C27EB29132F44EA8BB0813B0780AD2B6462139F0BE07F02C164F240A7DF22880AD9E385AB9ACE6394FB01A4CFA3FDCE5E2DEE0BDEDF19D8CEAE5251ABB91680A4D995E16CDA9A28D85F545D4C19332D7844EEF4DDCB33210F03DFEA8B1ED75C4DFCB698A4D1709CC96F8BDC"
            scrambled: "3195AF8F8851CF3CAA99F7EBE8ECE59C555163CEA0B0E612FA8879C6BB5D7419DAD7ADA3F81AFD0D58E089AC3047231274B92C03FAB2A4AF8FBA85A4FC1D42F1139DE3224CD40FFE51543F47A1CDDDF7424AB617930D88603D40D9E806A16A38DDEA84E16A41FF7E614B5A1874B21F453969D7688BE9EB1822EB657B2EA46BF8BAC070212C9CC9820BAC654C3A193B67CC7A42268F48536C69A0874F1EE483DE9F215E295CC977A5"
  - id: csa/residual/len-169
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F4B21C5A859BDB8614A4A4A090465F0411756AC25748713E988F322C474802B883122D0E33F29D2CD0579E69CE9B9CCF80A3D2704AAE0C061022D946E438CBE08E7B911EC522FCB0506E48B817DB3DF7BCB12CC6107143B882218D56D6B04BC6CCF64A8A0B6F342D2A763E852C7DCB204FC963D7A5E362CAD47B039095424DD7E59408DB0E9ACCDC7D71A374F45A35699E41220ACEE39CBD39D66A0E2439B914C039A601ED46FE16DA"
            scrambled: "2C53C2AD79FBCE3D2DF13B0C46013429977B5610255274F2392081B20038A27357CADA013B7D8898983ADC8E7F9D43CBB43AF3F67B42D99605B9EDC4435E7234F4DBAAD8250B5014F87C9A2873A7513D5E094009B7971E3D09CD39B547E43736B17C912544CCF8E697938AECCE253A8FCF0362BB2AF17080C156572FAD604E0FE8276B847C38ED1005775693E29B57F83DBB0EEB5BBC83FEB1307FA58AE55D114F418868A5A1C0173B"
  - id: csa/residual/len-170
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "A2E550FD07374A1613E21BE674687B969A227131FAF4782F7B92CD4D2DCA314359351CBA978B7AD7A25142FD8669D6F5C3BF2C6902626FB8971ABA6B86701A3CB5691DC75637D6C9C19549BBC784F321790BE053149F74692CE0E2811DD41BDEA0FF25B24A5C3214127FAC971E90788459BEB5E1F5C67E70BCE1AF989E4477DE40A6C4EF8FEAB516A2903E8C3C99A2B9FB968B2FFDA99B0DF13BE3D5A4755F57C182EF8F625725BF56FA"
            scrambled: "9251A0F71E720F5D402E98AFD3D9578F0B7518E304DB1DFBFF8D87CF8984D22EB1A19BBEC3718D516748AC0CC4FEFC484731FE5A09B7F14A53E1C498352EECDF4431049D01819502DD7EB0C82D537CE2DEDCA489426E15B7D1C0AD40481651479C94E0EAA6F5A65B0927F6A62B96DAF30B16217633A55CE5A234D56BB2CD1A175471F37B520C15CFBB6B223C7AB3818FB48F395519092ACD8FCA2B1E9290DB1476BFEF948271E654135D"
  - id: csa/residual/len-171
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "0E60C0438DFC028811DEBF29FE6F76FD82ED8CDA4D72930458AF9C3B2648C4C3E310E4AAA532CC1EC2DF296D88CC7613D4623E6D4F3278DEFB8AA17BFD6E7DBD0F13AE7150AF2DE617D9F82360D1F2C788322D462EB5E74B696148FAD4E5E755A6DF1471B3D3D6576F8D57F6D96DDCED848C5F919CBB8AA295B38331482915F4C60BD9C47163F288CDAB662245D7A3202627234E275DEF5A3160FA10D5EB99D59FCA7E6F0AB1A1C9021A11"
            scrambled: "D5CD16FB311C868D3F3F6EF7B9D294DFA0BBFA2A28C9987DDF7148FC6621B688F05C3F882D8B6D2020D0CBA707A21F4BE6429C2C558613B2910BD38B871F381577F8ADDFB430597A971F47D04576A342EE6C6C0714587AFCDB9BC8E90D3998041A86FF55FE034751EBB61C7B785A44D04E41DF7E467D70A03BD136C12C06ADEF23ABEEFCC374F8CC378024FA1F3C54998802355C41C71F7C5215D77F424231C2D3B4591DA858FE2D5592B2"
  - id: csa/residual/len-172
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "6CF5714591BE819D76A40379EAF71786795E1421E59546DCCAD42E17856362B052E5DEA332F186277401FBFEBC4666A753B1A9890191D0301AAFBA95BE72ECABC6CF7052E5EE5292FF4A85FA851C252A041659B52A7555689801E505C4E886FB2DABFE0CF94EA1AADA9373820310E9C98857EAA462687E59C3D591909BB224FA070C2F6183F0D59239B11066DF141EDBDE785AA6B3705F4BBEB7E1EEC816211CF5059182DC7270B3CE26D87D"
            scrambled: "43D8C258BF0E138EE43375B80471DBEBA798105F3F13B7766DCAA0288E4BF5DB38FC461AD8D39BA2B52ECAE399AFC9A42E00A86CC8B4F5B11E561D3DF662FF77C43DF66DE0E8A31DF00942866786B6A3DCF25CDFD2D26DE8C400BE7F0EB4D4E8618D85D2DBAD2B1514B1B57619B7656DD4107758C0E65A06595159E71DF40F74B82FE57A2901347ED8F6C85E596CC1554AB900F73245435E2C533E12E49E7A23AB375325351F377E0964996C"
  - id: csa/residual/len-173
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F0208E988CCE761104357526A0C2A8FB74340962697A28DE5BEC91DD0A30119D43CB90B2B6A13FD26C464F5B966E713D71D66ADDAD0A7D72085DE8D630BB5BFE24A4B44C33CC85A3F42A89C7AA0A3EBA760E738D45092281A9020459698F0C7D43168AA887BE2F9C909EDE9A786C8815D1E56EE55A18B2AD14F1A99EEE86989E76D20212E05D0B251F6F96C6256E0A3C546E70E8B1A0C31185CD5AF96FEE6B1DCF10C08C3762305B31E675596F"
            scrambled: "D528DD9F48AE922028E921AADB150CB50DE78E6451A578F52CA281FE4AA3A4AC09A826BA331246547688CF420B3D087B573494726593CD795BCB072C62778ED1E3D9DBA8A89EB1086563D8E8768C60EE15F63BF0477CE9AE11A1BBE76CF53311302BBEBEC6472101A1CB31C472F4522331CA976DAA435D5AA9B669B7B70C63B3407025B338B22D9EEBB5552C09E4A3226752B8A15438832750EB85A774CCF0A6294E9F8307A9EBBD1BADC380D8"
  - id: csa/residual/len-174
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "3BE02B83DF0609CA8AA26DDD243CEC934220BE59D5C8076C11135E1E142D2EA8F4E1ECCEE815AC4A63686F8E981428AC2360FA88716B89AD98C4BDDAE0C55228CBEA74DBC3DF4FEE1D3434DEFB2789C83458436F808CF7683D846D193A52D454705E8AA049AAB6D687BB16E30E9513D4E8C1854E29EEDF8FE601DA6CDDF68526F0DDBC6E0643B3699AC113232240456BFE983C89052DFD6697CD3976D112297F4A9820B1BC17131684A3629E9EC2"
            scrambled: "A1FBA58D6F9B51BA24E646A299BCD17FB48389A6D6347C44CF4C47AF89F3D372AED747F356351E4E53D80E871C449C4EA9F963A66EF3BF4B4AF5A3D44E1E7FDAF3D95A8CBF19BF58C22D4E1F41FC32013DA1CB9066AE73658BB8F318E848E7BFB04684C46211E5616B3F7D4026606EEA964313B610878F181FD5205F17F9A6559C083C24F70CC1A8B72DF7B8B99A72C2F85FFA4CC38F17521F1D01B3E896DE59697246B2A720AF85E039DD573208"
  - id: csa/residual/len-175
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "F1CF5EB290C090DB428272A71E087978666CE8A70E457E1E8FC4E50C5A03028F5B66C3EBE0F116B1696B42DA4702D85F8DA2643C107802F953ED9285136A0D2DFFAEC627FE288C5DCBC8A51392890737BF2C431540C02F6FAEC75939423F64EE665943162D4F7E8DC03009B8E01BF1CCA5E861BCD116DDA4F1EA474910A808690CBCC1A3B4C0C5AC0F0E4E3FBCD4C464B9B3684120CA9A9235C8B3F5F6A76F24DC8C46139CE8B81B9329783CD51B7C"
            scrambled: "4BE436CC76B919234F43CA542E9D68672EBF6E447586D50B9C5FE8354C820ACBF227ACC033B9228391CA3A1A16F1265F62151B6ACAB42C6C3EA0A03BF0830C0C5A891E510B2DA5497DF549CEBC46C34D4619E5E2DD8CBA2A04AD053614712AC9DCCB57367AAD552B1B4F336CCAA372FD4028D49D360C04B87FED84E5A5CAD9702AFA7ECDD93F0C7BF87B9C8391C48FAF533DCC48BEB74B6B64720189A2FDB775E614D8D963449C48C3DA15CDAED0DD"
  - id: csa/full-blocks/len-176
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "3946108789B0061A08646B13B0C32D4EF467969CFF5CC530ACB8BBA24EB2155DC0448803CF40ECF1AC28B96AF6FB8C925EE7AA4D29F3FA69B77D2A3754083D640F836C100B2C13E30C8BF1B9C242AB71DF2AEE33A0FB1131E4F38D1CDD781CDCCA709E7724A74BA7A6F91773978DCDB4E865A125E8AE0F11D26DFD7263627638F6E4DAB51928DD9705C57DD72BED28571F79121E7FB7C85385CE35DB79BD9088D778CEC2E291B195E6446440DE102B71"
            scrambled: "9072CFC9F47A2C4E835B18E44808C903A702F52428FD0E6BCFEEC28223DA38A60E032D9A2DE96E39BF1C22B174BAD91ADEF1C051676CD82B0150D4048579353B88A2994688CDE30CAAFD2C36E34480DA274854442200BB8E2986779D2C42AEBD80211462766B065ACB0F9252A5B57E8D7AEBED7916670D53A131477217D924D9DB883AD014BE8713846D7CE96BD67F01F3C6B21473B6566F079B38ECA5CAC31AA7E5AB4362D91917560EE4C63A853A8B"
  - id: csa/residual/len-177
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "68197DE2AA568FD58D6F898057CA1C11D5F4F07CD09B38E2F0B11D55F366B439BEB66BF0FFBD54C7704D5F199744526C6AA95A569F6D2B1650E43DE01CC8E6E2874139274E9989C9CC2EDEFA40643C3292F9AFAD65279B6AFCB69FFB26BF1BA78267C903D83FE10A211D10CF1C9F9A5B123897468326D71521ACAF4FB660E75B8BF4CA3B10E7D032FD52EE68AE288A4E35ED17F0FC6B49FCC06D8283A3CF7D578FCDC77A6DC1C50D68A1EBE941FD17134C"
            scrambled: "FD31A48B1EA5342327F2795530E69B4D4E17092E6F98E546EB96200C5A041ECC5D5B653F421C4E6F4F3EDC1436D3D9C05F49051F8538C3221CB4D9B1721DBD3C3EBB8ECBBF5D09C950EE7DED08C14778D42A5138081B04E7F53B45ABD68375268B6EE7F1338D9FC084C6570667E299EDB44186A7914739BF237A2F935E51EE320FA14BD4F383789A692BBE34265F296FAB1783B03008ED1663882B3523EED3D5609FA07E4928BE6596256D4AFA45895DF6"
  - id: csa/residual/len-178
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "31B5A6DCF45187BC0EAEBF9EDD87485183EB514F78351FF39E58026F20074E11E6AA4DCA37550865E021E57D140C8AF2AB5C3FF1E00910E5FB4A43DCD9900A9114A1DCF15D77115ED5C164C7F70EC88E76F9492569039E4580EC1247299687074360B3CC1CCD23C7607FA044596CE781DF5664A51688D2FDBC3DB980822CCAF7C2D6EC07AD1DC1AAD5D1A564D2DD390F55342440C8442A6A2F2487F62F90AF9346DFABC4DAC08A7DF5C91FD745364B7BE468"
            scrambled: "CB004E22A3F22D60C35091B0511487FFDD60D88E63FB5DABE445E554E834E1932D38AD9FF541EE884B9B76761919FA4D9E048C6A4E57BB3E469E8B5B9D777F384939853B8ADACC92B6CA3F206D155FB3F42B0D91D3425AE77B3C624B80E6B5C2017B7B6C368337195B3B86187EDBE3612BAC6F12CB4D90478696BCAADBEA6ECBEA81866620A4780A454638A33E1254D5B122BEF851F186818D9CC249D1CCEBF9034CB7384D14C80BF5117E0B398223AC208E"
  - id: csa/residual/len-179
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "339782D113B84B9D654E87C7E2C4090B09A702DAABB92787262645825376FE58B57DD7A6816841370778E389AE060B56E43B3A8F67690AA7D0A40E7294060667AC3CF029DA0F811EAF2F64FB31335CE3191685D309C4D56F421B35AD718F1E97DF280BC7D3DF21B4EB32F709D26210D36C8BFCF9F5EEEED038264119A0E5223B9EAA363187D40877A56C6591F8592DB8A5493220ED8336E40D46E5F4D0C8F558588311A42A9AB49B112580F280B513C79283E2"
            scrambled: "82922684848650C56EDED4816A3C6450B3E732D2234D8E47063791F6C625F0FA323413843C277269699BD5B689FB7131C38F9626755AA689A09A30959C71BDE5794E4000913AB71C9FEC47CB87A2FAA2DDC47694F70740329ED9EEA71A4A5EDE2D6405CF044584082AF92E18F8CC1FB4091D6B21F717E7C976B2362145C7A00AD276173B510078F7F3A682E6522EF6A371E2B8C1D9DE62352F60BDD8EF1125E63347CE3DE21E4F984E484CB1D91934CB14EB03"
  - id: csa/residual/len-180
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "54F50A8401DAD25A1008E8800CF36B1A161D0E3B9342A580B736EB35DE7AB594FBAD7F559AC831EBD115AB6E8D4A477FB1DDBD2E7C98FB3568454D624EAC7F272905A3E9EA5DE42F2BDF49C354EB3CFBCF98F12D06391A122D49EAC28BD9EB59B8845C7B9F7BDF823DA6EC20AE5291BAAC392147EF50A2B8E4B166C3B574AF5558D584D2D45A91EE867C09891A8FF12222FAF044D7D1C233C82D2BB64EA32777337AE2FA70A85B4A09C25145D61AC6877B552FC6"
            scrambled: "442FBE585F029CC71A854453B752E3083052DB23240E410651A2A5EB51A7819A1622FBFBD584131A23DD07B90B281EFE8D4313446AE17A5DBC28B17AB328E1413631E3ACA0C26903CD9FFA8E260ACBAAD1EF2D0DAB993F6B3636166D5816D14A4A3DC46DE7C38F4A41817B5E1C5F24300D79A0EF6600C8FD4A43FD81D6D0ABEC641ACA6FDDE08A621C3CE121B8F75BA6CF5914D70032314CBE6F8E916E48E7B2B79E0F5D96006A17870A2F8D5F5AE0F15759AB0F"
  - id: csa/residual/len-181
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "7F05DA48EF48C678A0ECC3F3FDFBDF958283A1FE9AC10183BB076A67FB6E4FD7F42079E10BF894BCDBE7DAAE3AB6874914A6FC3AC43051B0CD3671D36A800AEEF3A120039232356EBB56CBC1A9AE578A8B20CF708EADA2DE1E919C5B882B232988F6AB20FAB801FD9ABC8563F088AD47EEF0CE545497F8C92082725F37A592119A045366D9DB4483094158EF0933637A2198C6E497B89165E6A72B1A60971810E66781FD17137DCB0E53B58574A816CB18F275092F"
            scrambled: "A6F715B997C07AA1B52F7562A35E291AC5A29582801552CF23C9A9F58155881F8EB072C300E3DD0395667F2CBB849392423E476643BB696473FC8965779575C5852037E5A62A09C82D1CF6CAABB5F6ED2A001B2F08C521335E3052CAE7AA63FF58C0319193410B186BA6E0CA37B8B5D86C75478AD22519DC0AD3788C155633B4C0510038153DC4F624A7D46B3455FD5657CA24F5B6EF038D4DBAD9EDAE3634E3202B1E6AB571A02F31054700C7B14877DFEC9098BC"
  - id: csa/residual/len-182
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "BF39CE225E27A5907332188FC5B2E29E5B059ABBFD35FF63877E69E2EF11F876E4A3073DF1DDAE913E340D44CF175FA4B7B2E770BF9C3F6589566308EC931694FFC0B5064E0BF10BBC3F9A7030991FF63BD8B7697F9E159766643024CE2B42731B6C315B0C75BC803FA82F3C830386488EE34558A6AC71826E36354ECA5914127787C489DE9A81EB5305D2769BBC081C542B4BE3CDAF9856A74FAE21624277407C196214E2923A64D3750FF1EA23D93032592DAEAF64"
            scrambled: "044B57CC4EFED2702BBED2B767EB5975E8506F4478313FC8BC2F7535E5CC851F176807B91AED9863EF1FAEDF83DEE7A2CDC741BE31A6081EDAE6ABCFCABF81A01D9BB876120A0F64B0D4F3F6A5E07330C35BF4EB8EC74FCC7C9BD72CA98AC0AD7EAD51E9D0CE21E6B762708BB78E6BB862C5235004BD60EBD1987677D3BC332F47AD4152671764F328D8BCBD8424AD34AA46C51912A7848AFA0B4DDC253C22622D416E2D12CA7A8AF553324DA2FF70000C57860A59A2"
  - id: csa/residual/len-183
    requirements: [csa/cipher/payload]
    catches: "The last 1 to 7 bytes left out of the stream layer."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "1F6746B692A40EB611AA6787C1DF5940F186A840D127B7467DCBD597191344C99A22973A8DF9DAD1820DAB4462353DD01DB858292B1B7057430644A509D9BED29C1EE5EC6592B29292800D3D4214430E490D137DD8F5811E02938411BDA47B3C041A8E66D7B60E7631C1628B8D29DAFFBC7484AA401CBD19ABE2361052E2668DD87E702974C0231BA8C1718CA52EF3338413B7625C1E12BFC40B8916F5688601C0E16E4D9A15A40DA11FB393277553C897C67096EFFBCD"
            scrambled: "671EF7A5B107D6B85908F776C9BB9D07D04DC7B51C1D836761064DF307CE0CD42AA9CA1AD99E90AB50357973C8E86265D68DCE877C98A440B15890BA3DDADFF78119400E66FC81F11F69AD3ABB5CE3FDF9783F035A075B3D6B0E87DE691329DF76A9321A8ABF356B11510908E0E35D6342A902A82A47E1C1B450659CAF2663837F9C24D151D05F584E025D5A8496E36795E0CDE0CFF11EFD57DA96997F86CFAC5A4568D17CE88043233FA1C01B4A4CF000F01A7243B722"
  - id: csa/full-blocks/len-184
    requirements: [csa/cipher/payload]
    catches: "The block or the stream layer missing, or blocks chained forwards."
    source: "Reference implementation; recomputed with libdvbcsa"
    validity: valid
    body:
      payload:
        cipher: csa
        key: "A13DBC9A42908F61"
        parity: even
        packets:
          - clear: "E4BF44B9E5466A2FABAF6783DD45502311A75CAD9503E7F90BA98B45CF8DC86B8291FA804105285D6A7D86B47C7623C1D563C7A6081323CA54EFBBF052E13DC8206D8A2411D875136F29CA7CC6E071CB34DA545C0449C327A828DC365ED1C797A7077271B7F875490A9A5D13DE9A291CBB642C0AEEB25B0D2AE94C9A626CD25E5B64D1A8C73D229733D0B3FC54166373AB4B869F03024243AD2E46A7BFEF789865AFF08DF70FCF90401CCD32242E08BCB85F59E908CA3442"
            scrambled: "2CD1C498183051E2D9A182976D0F2917389B529FB7D172969F052AA74480BCEC008ED248A8702D6EF1A965BACCF83B9741B3AC4B93972DA2210D63F0075D0FCDA15D70D97D36F18455BEF93AD17872FD1CE7B9F950C23E5C835EEE445839B810BBAA962F087FAFD51A2F47DCCB2508FEDBDBAACCD0329D3539C863E4F854FE16FE847910D2788C21D8F87E12D42270B91284FF011F5000B3F9A0CF53AB66C4ED1048579E1F1AB96C5D5F351CE4064D6EC8F716CEC320D02A"
