//! A receiver's RSA keys, and their ID.

use std::convert::Infallible;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock};

use rsa::pkcs1::{DecodeRsaPrivateKey, DecodeRsaPublicKey};
use rsa::pkcs8::{
    DecodePrivateKey, DecodePublicKey, EncodePrivateKey, EncodePublicKey, LineEnding,
};
use rsa::rand_core::{TryCryptoRng, TryRng};
use rsa::sha2::{Digest, Sha256};
use rsa::traits::PublicKeyParts;
use rsa::{BoxedUint, Oaep};

use super::FormatError;
use crate::ts::SectionError;

const BITS: usize = 2048;
const EXPONENT: u64 = 65_537;
/// The most that OAEP with SHA-256 has room for.
const MAX_PLAINTEXT: usize = 190;

/// The primes of the test key in EBU Tech 3292-s1, Annex C.
const EXAMPLE_PRIMES: [[u128; 8]; 2] = [
    [
        0xFB40DDF9_39AD0B92_AB4E6197_8ACCAE5F,
        0xC5151884_72EB8C1C_5FF4C288_C11F269C,
        0xEE995A41_6E927A78_BDCF934C_9DFBCD41,
        0x5763B141_CA498551_CA931FA1_D5A68A6E,
        0x23B64DFF_169C048D_79E22453_4FB3662F,
        0xF8514D05_23C8A6D2_1522AE9E_C6DECD03,
        0xBB32782C_B820D445_FD2A63DE_10481FD2,
        0x2C3B1E88_B106D8EB_DFE3C197_15CE44F3,
    ],
    [
        0xC1DA272C_4B4C44F1_2EE010E7_0B976DF5,
        0xA4E22AB9_B28EB3C0_3CDB7BDE_C69424EA,
        0x2FE60FE8_AB0D2A46_E473FD49_0E362EF0,
        0xA2AE6CBF_0B13B6CA_314FB874_4F7BA256,
        0x61BD949D_8BD3BAF4_FF3488B9_4CFE02B8,
        0x6BEE9A76_371CE437_1A720217_D576B8D6,
        0xE937A041_896A2AB3_76F8038E_D8589ED2,
        0x71D5DDD5_D68DF307_09E25B89_E4090591,
    ],
];

/// Session data under a receiver's public key.
pub type Sealed = [u8; BITS / 8];

/// The entitlement key ID: the first 8 bytes of SHA-256 over a key's SubjectPublicKeyInfo in DER.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyId(pub [u8; 8]);

impl fmt::Display for KeyId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016X}", u64::from_be_bytes(self.0))
    }
}

/// Why something is not a key of BISS-CA. It never quotes the key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KeyError {
    /// It is no public key in PEM.
    #[error("it holds no RSA public key in PEM (BEGIN PUBLIC KEY)")]
    NotPublic,
    /// It is no private key in PEM.
    #[error("it holds no RSA private key in PEM (BEGIN PRIVATE KEY or BEGIN RSA PRIVATE KEY)")]
    NotPrivate,
    /// A private key was given for a public one.
    #[error("it is a private key; `openssl pkey -pubout` gives its public key")]
    Private,
    /// The private key is under a passphrase.
    #[error("it is under a passphrase; `openssl pkey` writes it without one")]
    Encrypted,
    /// Its modulus has this many bits.
    #[error("it has {0} bits, and BISS-CA takes 2048")]
    Size(usize),
}

/// A receiver's public key.
#[derive(Clone)]
pub struct PublicKey {
    key: Arc<rsa::PublicKey>,
    id: KeyId,
}

impl PublicKey {
    /// Reads a SubjectPublicKeyInfo, or the bare key of PKCS #1.
    pub fn from_pem(text: &str) -> Result<Self, KeyError> {
        let pem = pem_in(text);
        let key = rsa::PublicKey::from_public_key_pem(&pem)
            .ok()
            .or_else(|| rsa::PublicKey::from_pkcs1_pem(&pem).ok());
        Self::of(key.ok_or(if text.contains("PRIVATE KEY") {
            KeyError::Private
        } else {
            KeyError::NotPublic
        })?)
    }

    /// Reads a SubjectPublicKeyInfo in DER.
    pub fn from_der(bytes: &[u8]) -> Result<Self, KeyError> {
        Self::of(rsa::PublicKey::from_public_key_der(bytes).or(Err(KeyError::NotPublic))?)
    }

    /// The key with this modulus, and the exponent 65537.
    pub fn from_modulus(modulus: &[u8]) -> Result<Self, KeyError> {
        let key = rsa::PublicKey::new(BoxedUint::from_be_slice_vartime(modulus), EXPONENT.into());
        Self::of(key.or(Err(KeyError::NotPublic))?)
    }

    fn of(key: rsa::PublicKey) -> Result<Self, KeyError> {
        let bits = key.n().bit_width() as usize;
        let der =
            key.to_public_key_der().ok().filter(|_| bits == BITS).ok_or(KeyError::Size(bits))?;
        let digest = Sha256::digest(der.as_bytes());
        Ok(Self { key: Arc::new(key), id: KeyId(std::array::from_fn(|at| digest[at])) })
    }

    /// The ID by which an EMM names it.
    pub fn id(&self) -> KeyId {
        self.id
    }

    /// Its SubjectPublicKeyInfo in DER.
    pub fn to_der(&self) -> Vec<u8> {
        self.key.to_public_key_der().expect("it was encoded for its ID").into_vec()
    }

    /// The same in PEM.
    pub fn to_pem(&self) -> String {
        self.key.to_public_key_pem(LineEnding::LF).expect("it was encoded for its ID")
    }

    /// RSAES-OAEP of RFC 8017, with SHA-256 for both hashes and no label. `seed` must be random.
    pub fn seal(&self, plaintext: &[u8], seed: [u8; 32]) -> Result<Sealed, FormatError> {
        let sealed = self.key.encrypt(&mut Seed(seed), Oaep::<Sha256>::new(), plaintext);
        let too_long = SectionError::TooLong {
            what: "the session data",
            length: plaintext.len(),
            limit: MAX_PLAINTEXT,
        };
        Ok(sealed.ok().and_then(|it| it.try_into().ok()).ok_or(too_long)?)
    }
}

/// A receiver's private key. Its `Debug` output gives only its ID.
#[derive(Clone)]
pub struct PrivateKey {
    key: Arc<rsa::PrivateKey>,
    public: PublicKey,
}

impl PrivateKey {
    /// Reads PKCS #8 or PKCS #1.
    pub fn from_pem(text: &str) -> Result<Self, KeyError> {
        let pem = pem_in(text);
        let key = rsa::PrivateKey::from_pkcs8_pem(&pem)
            .ok()
            .or_else(|| rsa::PrivateKey::from_pkcs1_pem(&pem).ok());
        Self::of(key.ok_or(if text.contains("ENCRYPTED") {
            KeyError::Encrypted
        } else {
            KeyError::NotPrivate
        })?)
    }

    /// Reads PKCS #8 in DER.
    pub fn from_der(bytes: &[u8]) -> Result<Self, KeyError> {
        Self::of(rsa::PrivateKey::from_pkcs8_der(bytes).or(Err(KeyError::NotPrivate))?)
    }

    /// The key of the standard's worked example. It is published, so it protects nothing.
    pub fn example() -> Self {
        static KEY: LazyLock<PrivateKey> = LazyLock::new(|| {
            let [p, q] = EXAMPLE_PRIMES.map(|it| {
                BoxedUint::from_be_slice_vartime(it.map(u128::to_be_bytes).as_flattened())
            });
            let key = rsa::PrivateKey::from_p_q(p, q, EXPONENT.into());
            key.ok().and_then(|key| PrivateKey::of(key).ok()).expect("the primes make a key")
        });
        KEY.clone()
    }

    fn of(key: rsa::PrivateKey) -> Result<Self, KeyError> {
        Ok(Self { public: PublicKey::of(key.to_public_key())?, key: Arc::new(key) })
    }

    /// The key that a scrambler needs to entitle this receiver.
    pub fn public(&self) -> &PublicKey {
        &self.public
    }

    /// The secret key as PKCS #8 in DER.
    pub fn to_der(&self) -> Vec<u8> {
        self.key.to_pkcs8_der().expect("a key of two primes can be encoded").as_bytes().to_vec()
    }

    /// The same in PEM.
    pub fn to_pem(&self) -> String {
        self.key
            .to_pkcs8_pem(LineEnding::LF)
            .expect("a key of two primes can be encoded")
            .to_string()
    }

    /// The inverse of [`PublicKey::seal`].
    pub fn open(&self, sealed: &Sealed) -> Result<Vec<u8>, FormatError> {
        self.key.decrypt(Oaep::<Sha256>::new(), sealed).or(Err(FormatError::NotOpened))
    }
}

/// Keys are told apart by their IDs.
macro_rules! known_by_id {
    ($name:ident, $($id:ident).+) => {
        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                self.$($id).+ == other.$($id).+
            }
        }

        impl Eq for $name {}

        impl Hash for $name {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.$($id).+.hash(state);
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}({})", stringify!($name), self.$($id).+)
            }
        }
    };
}

known_by_id!(PublicKey, id);
known_by_id!(PrivateKey, public.id);

/// The first key in `text`, laid out as the strict reader wants it, however it was indented or wrapped.
fn pem_in(text: &str) -> String {
    let parts: Vec<_> = text.split("-----").collect();
    let is_key = |it: &&[&str; 3]| it[0].starts_with("BEGIN") && it[0].ends_with("KEY");
    let Some([begin, body, end]) = parts.array_windows().find(is_key) else { return String::new() };
    let digits: Vec<_> = body.chars().filter(|it| !it.is_whitespace()).collect();
    let lines: String = digits.chunks(64).flat_map(|line| line.iter().chain(&['\n'])).collect();
    format!("-----{begin}-----\n{lines}-----{end}-----\n")
}

/// Hands OAEP the one random value that it asks for.
struct Seed([u8; 32]);

impl TryRng for Seed {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        rsa::rand_core::utils::next_word_via_fill(self)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        rsa::rand_core::utils::next_word_via_fill(self)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.iter_mut().zip(self.0.iter().cycle()).for_each(|(byte, random)| *byte = *random);
        Ok(())
    }
}

impl TryCryptoRng for Seed {}
