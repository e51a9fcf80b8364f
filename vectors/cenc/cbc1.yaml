# Written by `cargo run --example generate_vectors`. Change the generator, not this file.
# yaml-language-server: $schema=../schema/vectors-v1.json
version: 1
description: "Samples under the scheme cbc1."
cases:
  - id: cenc/sample/cbc1/whole/len-001
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "2F"
        encrypted: "2F"
  - id: cenc/sample/cbc1/whole/len-015
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "E6DF1C035370DA33E52D096EE098A8"
        encrypted: "E6DF1C035370DA33E52D096EE098A8"
  - id: cenc/sample/cbc1/whole/len-016
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "D35788C8C6C39BAEDAB6084612D8D430"
        encrypted: "E726C77D444760DB4813C56139183DB0"
  - id: cenc/sample/cbc1/whole/len-017
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "226FB57853C3AC23CEF49CE9636415499A"
        encrypted: "E6444F6DBF26E086BCEE6961AA9394559A"
  - id: cenc/sample/cbc1/whole/len-031
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "49710CD8B8DD86ACAC7035975A96E205A2011B81BF8C7B674B12F05B442E6C"
        encrypted: "ADE43B9418FE7C3C6124B786E9B0D0A2A2011B81BF8C7B674B12F05B442E6C"
  - id: cenc/sample/cbc1/whole/len-032
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "81D88A0430EBB7734C178065F8F039EFEA543F788FF79DDD24D332FEA40104E7"
        encrypted: "FD94F3055C49DD74BE7341B662F7B288689699284B715089AFE16768F1322BCD"
  - id: cenc/sample/cbc1/whole/len-033
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "77837C196C4FD0F4F578A701E112DA0F18091BF5454388A07FC994265204887654"
        encrypted: "BBD04E3F00571F0DBE20A0D54F3345759D0F9CF66DC386BD997B60F8AD56068854"
  - id: cenc/sample/cbc1/whole/len-160
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "D30A78B9C49EFEEE0D89A8775055490E7C76745C666C85B6705D9CA34EEE0E245A6B30547BC633B512FA9D4747EB27A6BCF2F2E4968AD03420BE5A2A1E7D76CBA0F875666EC651396EB14D5D6D7EF15A1AF289EEB056AC0ACE64465C6821A0DD18106840A998CE1A5F3FC78D68DC4FEC8711D5D8075238066B12FFC2DDE5B857AA65643561F616056534BA827FA0734B11C0419C18993934F916A8227F6CA047"
        encrypted: "02192F1D3D32F2C969AA26079BDE2715C1ABAE687A9D522EF8FFDB16441B1332DAA0CB86B4AB18E302F5E362BC356D76AF4465A331C0E249E451A37FFCAF3FBD6C9EA88D7C52FC5A406641AB2FBE65D0472B940A3F02366256DC286049FC4F6DBEC0B9D6AD566BBEF91D704EBA794E45F26A31BE3264C9B437484E10A9D146AA1B7F8BCEA9CE06835F36017CA078C99111D805EC776E3E3042E3D86B228CFF5D"
  - id: cenc/sample/cbc1/whole/len-175
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "A last partial block padded, stolen from or XORed, and not left clear."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        clear: "6A0B7D35EC233C7C4358CCEDB344DFAACE6F3FC9CE23CFB5C1A537F541D77B0CB1133FF6AB3D6E73D08CADA3F5D01F223DD83033DA27337D329511151916C3AA7FF8B461619F17C810B6450CB175B9C9185E138F1162AA28B505053E20F65B4179E2C8276C74EECD54C54E63AD35270FE4AD96340E47F48FAB28D8E220EA3488232B5B1A46FDC825BE0DD27175F5CB9265CC467D9D41D9A2B2ACA2775EF3B7897A3ECA35F1DB21B9A5AADC45BFF046"
        encrypted: "1C9659ED78CEAEF14402E55BDAD8B1F4DB05ECCCCF25F3B94CA30A3AD1A4D39C77CD516E4877DCA308D0C57A3059DEA7C7D9BADB50EB8F07D215AD34D31DDF5E4E4C466A0FB4A9AA71FC25747B63F0BA58E11AD0553891BE052DF3BB973D51DDD0CC9747729BD6040F24DB55BC8C60A9EA4E5C3B455535A747026AB423D427DF70938AB0EEC6B29D4293048D28A4EA67A187BD59E4DC0F7C95D5CB80514335B27A3ECA35F1DB21B9A5AADC45BFF046"
  - id: cenc/sample/cbc1/subsamples/one-chain
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "The chain restarted from the IV in each subsample, as under cbcs."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        subsamples:
          - clear: 5
            protected: 32
          - clear: 9
            protected: 48
        clear: "5E1406A7EB7F2043FB9C3F855154B39EA6514B974366CC30A3AC343386CC04114E8CE553E962A8EEFAEB34729BEC4830E9437708B6FF5112AEB32B602B82BE82A0C81663D71F6CE4301CC6E67267D89F66583F70B37E1C29E53BAC6AF30E"
        encrypted: "5E1406A7EB01E6DA3670C09B7B00B44A07400E312614F8C62A319B2E6EFD8E5BF47DEF8F6962A8EEFAEB34729BEC4B7EBB486B76D0BC8A1D6CF6586D6B534FB21219B1F60961FE35794594BFAEBC92ECB4FFDC4EE7F5205611F55846D4B0"
  - id: cenc/sample/cbc1/subsamples/single-blocks
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "The chain continued from the clear bytes before a block."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        subsamples:
          - clear: 21
            protected: 16
          - clear: 21
            protected: 16
          - clear: 21
            protected: 16
        clear: "9C31DBC280A9E44FD3147C0F124195D476225A8957139EF752249E5FB743FF27E590D8B229BAEC23BD307446EC906CCABC76C9CA9C29C9214C627F691325521FC5396642E3BD1C18F1A2579FD3F71F32712C89A10DD0BDDFE20FE576FA269F894B810F7F33275E566EC08DD84FBECF"
        encrypted: "9C31DBC280A9E44FD3147C0F124195D476225A8957E946A420999062E145F7770D35C388D6BAEC23BD307446EC906CCABC76C9CA9C29C9214C62A9F7BCFABE1DFE9E0826E3B33DED723A579FD3F71F32712C89A10DD0BDDFE20FE576FA269F4ABB263A670C60CACE984D76E7EA9EB3"
  - id: cenc/sample/cbc1/subsamples/clear-only
    requirements: [cenc/cipher/cbc, j1006/6.2/cbc-operation]
    catches: "The chain lost over a subsample with no protected bytes."
    source: "Reference implementation; recomputed with OpenSSL"
    validity: valid
    body:
      cenc-sample:
        scheme: cbc1
        key: "2B7E151628AED2A6ABF7158809CF4F3C"
        iv: "A1B2C3D4E5F60718293A4B5C6D7E8F90"
        subsamples:
          - clear: 7
            protected: 0
          - clear: 5
            protected: 16
          - clear: 6
            protected: 0
          - clear: 5
            protected: 16
        clear: "8C76CCF2DE6784CCFDBBADB2E250D06B69E7B006AE7BE0E1555B58658C30BC0110CCD31C0A9DF9F955711B703E079602CB312B6398C111"
        encrypted: "8C76CCF2DE6784CCFDBBADB257A5ADE9E37913AE69C553E1E323D65A8C30BC0110CCD31C0A9DF9001316667D64667434F1B95D16219AA5"
