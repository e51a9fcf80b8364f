//! The usual wrong ways to climb the key ladder. Rules try them to name a fault, and mutants take them.

use rsa::pkcs1::EncodeRsaPublicKey;
use rsa::pkcs8::{DecodePrivateKey, DecodePublicKey};
use rsa::rand_core::{TryCryptoRng, TryRng};
use rsa::{Oaep, Pkcs1v15Encrypt};
use scramcheck_reference::biss::ca::{
    FormatError, KeyId, PrivateKey, PublicKey, Sealed, SessionKey, Words,
};
use sha1::Sha1;
use sha2::{Digest, Sha256};

pub(crate) fn encrypt_chained(key: SessionKey, iv: [u8; 16], words: Words) -> Words {
    let even = key.encrypt(iv, words)[0];
    [even, key.encrypt(even, words)[1]]
}

pub(crate) fn decrypt_chained(key: SessionKey, iv: [u8; 16], encrypted: Words) -> Words {
    [key.decrypt(iv, encrypted)[0], key.decrypt(encrypted[0], encrypted)[1]]
}

pub(crate) fn decrypt_without_iv(key: SessionKey, _: [u8; 16], encrypted: Words) -> Words {
    key.decrypt([0; 16], encrypted)
}

pub(crate) fn decrypt_swapped(key: SessionKey, iv: [u8; 16], [even, odd]: Words) -> Words {
    key.decrypt(iv, [odd, even])
}

fn rsa_key(key: &PublicKey) -> rsa::PublicKey {
    rsa::PublicKey::from_public_key_der(&key.to_der()).expect("the reference has written it")
}

pub(crate) fn id_of_bare_key(key: &PublicKey) -> KeyId {
    let digest =
        Sha256::digest(rsa_key(key).to_pkcs1_der().expect("it is a part of the whole").as_bytes());
    KeyId(std::array::from_fn(|at| digest[at]))
}

pub(crate) fn id_from_the_end(key: &PublicKey) -> KeyId {
    let digest = Sha256::digest(key.to_der());
    KeyId(std::array::from_fn(|at| digest[24 + at]))
}

/// The paddings that libraries take by default.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Padding {
    Sha1,
    Mgf1Sha1,
    Pkcs1,
}

impl Padding {
    pub(crate) fn seal(
        self,
        key: &PublicKey,
        plaintext: &[u8],
        seed: [u8; 32],
    ) -> Result<Sealed, FormatError> {
        let (key, random) = (
            rsa_key(key),
            &mut NotRandom(fastrand::Rng::with_seed(
                seed.iter().fold(0, |sum, &it| sum << 2 ^ u64::from(it)),
            )),
        );
        let sealed = match self {
            Self::Sha1 => key.encrypt(random, Oaep::<Sha1>::new(), plaintext),
            Self::Mgf1Sha1 => {
                key.encrypt(random, Oaep::<Sha256, Sha1>::new_with_mgf_hash(), plaintext)
            }
            Self::Pkcs1 => key.encrypt(random, Pkcs1v15Encrypt, plaintext),
        };
        sealed.ok().and_then(|it| it.try_into().ok()).ok_or(FormatError::NotOpened)
    }

    pub(crate) fn open(self, key: &PrivateKey, sealed: &Sealed) -> Option<Vec<u8>> {
        let key = rsa::PrivateKey::from_pkcs8_der(&key.to_der()).ok()?;
        match self {
            Self::Sha1 => key.decrypt(Oaep::<Sha1>::new(), sealed),
            Self::Mgf1Sha1 => key.decrypt(Oaep::<Sha256, Sha1>::new_with_mgf_hash(), sealed),
            Self::Pkcs1 => key.decrypt(Pkcs1v15Encrypt, sealed),
        }
        .ok()
    }
}

/// It pads only what a mutant sends, which protects nothing.
struct NotRandom(fastrand::Rng);

impl TryRng for NotRandom {
    type Error = std::convert::Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
        Ok(self.0.u32(..))
    }

    fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
        Ok(self.0.u64(..))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.0.fill(bytes);
        Ok(())
    }
}

impl TryCryptoRng for NotRandom {}
