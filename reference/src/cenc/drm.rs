//! A small DRM system, for testing the key hierarchy of ITU-T J.1006, clause 6.4 and Annex A.
//!
//! The Recommendation leaves the licences to each system, so this one is our own. It protects
//! nothing against whoever has the EML key.
//!
//! | steps of Annex A | who | here |
//! | --- | --- | --- |
//! | 1, 5 | DASH encoder | [`KeyGenerator`] and [`Encrypter`](super::Encrypter) |
//! | 2, 4 | content protection manager | [`ProtectionManager`] |
//! | 3 | licence server | [`LicenceServer`] |
//! | 6, 9 | DASH decoder | [`Decrypter`](super::Decrypter) |
//! | 7, 8 | DRM client | [`Client`] |

use std::collections::BTreeMap;

use aes::Aes128;
use aes::cipher::{Array, BlockCipherEncrypt, KeyInit, consts::U32};
use aes_kw::KwAes128;

use super::error::{Error, Result};
use super::mp4::{Put, Track};
use super::{AesKey, ContentKey, KeySchedule, KeySource, Kid, ProtectionSystem, Pssh, SystemId};

/// Step 1: makes a KID and a key for each audio and video track in each crypto-period.
#[derive(Clone, Debug)]
pub struct KeyGenerator(Aes128);

impl KeyGenerator {
    /// The keys are as secret and as random as `seed`.
    pub fn new(seed: &AesKey) -> Self {
        Self(Aes128::new(&seed.0.into()))
    }
}

impl KeySchedule for KeyGenerator {
    fn key(&self, track: &Track, period: u64) -> Option<ContentKey> {
        let derive = |purpose: u128| {
            let input = purpose << 96 | u128::from(track.id.0) << 64 | u128::from(period);
            let mut block = input.to_be_bytes().into();
            self.0.encrypt_block(&mut block);
            block.into()
        };
        track
            .is_audio_or_video()
            .then(|| ContentKey { kid: Kid(derive(0)), key: AesKey(derive(1)) })
    }
}

/// An entitlement control licence: a KID and its key, wrapped under the EML key (RFC 3394).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ecl(pub [u8; 40]);

impl Ecl {
    /// The KID and the key in it, or `None` if it was not made under this EML key.
    pub fn open(&self, eml_key: &AesKey) -> Option<ContentKey> {
        let mut halves = [[0; 16]; 2];
        KwAes128::new(&eml_key.0.into()).unwrap_key(&self.0, halves.as_flattened_mut()).ok()?;
        Some(ContentKey { kid: Kid(halves[0]), key: AesKey(halves[1]) })
    }
}

/// Step 3: turns keys into ECLs.
#[derive(Clone, Debug)]
pub struct LicenceServer {
    eml_key: AesKey,
}

impl LicenceServer {
    /// A server for the clients whose entitlement management licence holds `eml_key`.
    pub fn new(eml_key: AesKey) -> Self {
        Self { eml_key }
    }

    /// The ECL for a key.
    pub fn issue(&self, key: &ContentKey) -> Ecl {
        let halves = [key.kid.0, key.key.0];
        let clear = Array::<u8, U32>::from_fn(|index| halves.as_flattened()[index]);
        Ecl(KwAes128::new(&self.eml_key.0.into()).wrap_fixed_key(&clear).into())
    }
}

/// The Data field of this system's `pssh` box.
///
/// ```text
/// format_version   8 bits, 1
/// pair_count      32 bits
/// for each pair:  KID, 128 bits; ECL, 320 bits
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeyPairs(pub Vec<(Kid, Ecl)>);

impl KeyPairs {
    const FORMAT_VERSION: u8 = 1;
    const PAIR_LEN: usize = size_of::<Kid>() + size_of::<Ecl>();

    /// Reads the field.
    ///
    /// # Errors
    ///
    /// If its format is of another version, or its count does not match its size.
    pub fn parse(data: &[u8]) -> Result<Self> {
        let refuse = |why| Err(Error::Licence(format!("the test DRM system's 'pssh' data {why}")));
        let Some((&[version, count @ ..], pairs)) = data.split_first_chunk::<5>() else {
            return refuse(format!("has only {} bytes", data.len()));
        };
        if version != Self::FORMAT_VERSION {
            return refuse(format!("is of format {version}; this version reads format 1"));
        }
        let count = u32::from_be_bytes(count);
        if pairs.len() as u64 != u64::from(count) * Self::PAIR_LEN as u64 {
            return refuse(format!("has {} bytes for {count} pairs of KID and ECL", pairs.len()));
        }
        let pair = |bytes: &[u8]| Some((Kid(*bytes.first_chunk()?), Ecl(*bytes.last_chunk()?)));
        Ok(Self(pairs.chunks_exact(Self::PAIR_LEN).filter_map(pair).collect()))
    }

    /// Writes the field.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut data = vec![Self::FORMAT_VERSION];
        data.put_u32(self.0.len() as u32);
        for (kid, ecl) in &self.0 {
            data.put(&kid.0).put(&ecl.0);
        }
        data
    }
}

/// Steps 2 and 4: passes the encoder's keys to the licence server, and makes a `pssh` box of the
/// ECLs that come back.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProtectionManager {
    /// Where the ECLs come from.
    pub server: LicenceServer,
    /// Whether the box is of version 1, which lists the KIDs outside Data too.
    pub lists_kids: bool,
}

impl ProtectionManager {
    /// A manager that writes boxes of version 1.
    pub fn new(server: LicenceServer) -> Self {
        Self { server, lists_kids: true }
    }
}

impl ProtectionSystem for ProtectionManager {
    fn movie_header(&self, keys: &[ContentKey]) -> Pssh {
        let pairs = KeyPairs(keys.iter().map(|key| (key.kid, self.server.issue(key))).collect());
        let kids = self.lists_kids.then(|| keys.iter().map(|key| key.kid).collect());
        Pssh { system: SystemId::TEST_DRM, kids, data: pairs.to_bytes() }
    }
}

/// Steps 7 and 8: opens the ECLs of each `pssh` box, stores their keys, and finds them by KID.
#[derive(Clone, Debug)]
pub struct Client {
    eml_key: AesKey,
    keys: BTreeMap<Kid, AesKey>,
}

impl Client {
    /// A client that holds nothing but the key of its entitlement management licence.
    pub fn new(eml_key: AesKey) -> Self {
        Self { eml_key, keys: BTreeMap::new() }
    }
}

impl KeySource for Client {
    fn receive(&mut self, pssh: &Pssh) -> Result<()> {
        if pssh.system != SystemId::TEST_DRM {
            return Ok(());
        }
        for (kid, ecl) in KeyPairs::parse(&pssh.data)?.0 {
            let refuse = |why| Error::Licence(format!("the ECL for KID {kid} {why}"));
            let key =
                ecl.open(&self.eml_key).ok_or_else(|| refuse("does not open with this EML key"))?;
            if key.kid != kid {
                return Err(refuse("holds the key of another KID"));
            }
            self.keys.insert(kid, key.key);
        }
        Ok(())
    }

    fn key(&self, kid: Kid) -> Option<AesKey> {
        self.keys.get(&kid).copied()
    }
}
