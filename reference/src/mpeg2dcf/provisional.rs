//! Everything about MPEG2DCF that its text leaves to IEC 62455, clause 7.2.
//!
//! **Nothing in this file has been checked against that standard.** The layout follows the related
//! OMA BCAST message from recollection. An owner of the standard can correct it here, and no
//! verdict that rests on it is worse than a warning.
//!
//! ```text
//! protocol_version 4, protection_after_reception 2, reserved 1, access_criteria_flag 1
//! traffic_protection_protocol 3, traffic_authentication_flag 1, next_traffic_key_flag 1,
//!     timestamp_flag 1, programme_flag 1, service_flag 1
//! Table X2
//! encrypted_traffic_key_material_length 8, the material, [the next material]
//! reserved 4, traffic_key_lifetime 4, [timestamp 40]
//! [reserved 8, count 8, descriptors]
//! [reserved 7, permissions_flag 1, [category 8], [encrypted_PEK 128], CID_extension 32, MAC 96]
//! [CID_extension 32, MAC 96]
//! ```

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::section::{self, fitted};
use super::{CipherFields, KsmError, PROTOCOL, TrafficCipher};
use crate::cipher::{Aes, Algorithm, Csa, Idsa};
use crate::stream::PeriodKey;
use crate::ts::{Cursor, Descriptor, DescriptorTag, Parity, Section, SectionError, TableId};

// The flags of the first 16 bits.
const RESERVED: u16 = 1 << 9;
const HAS_ACCESS_CRITERIA: u16 = 1 << 8;
const AUTHENTICATED: u16 = 1 << 4;
const HAS_NEXT_KEY: u16 = 1 << 3;
const HAS_TIMESTAMP: u16 = 1 << 2;
const HAS_PROGRAMME: u16 = 1 << 1;
const HAS_SERVICE: u16 = 1;

const MAX_LIFETIME: u8 = 0x0F;

/// An odd_even_flag of 1 is taken to mean odd, as the last bit of the scrambling control does.
pub(super) const fn parity_of_flag(flag: bool) -> Parity {
    if flag { Parity::Odd } else { Parity::Even }
}

pub(super) fn parity_flag(parity: Parity) -> bool {
    parity == parity_of_flag(true)
}

/// A key stream message, with whatever values it has: see [`breaches`](Self::breaches).
///
/// Where a flag announces a field, an `Option` stands for both.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ksm {
    /// 0x80 or 0x81.
    pub table_id: TableId,
    /// protocol_version.
    pub protocol_version: u8,
    /// protection_after_reception.
    pub protection_after_reception: u8,
    /// traffic_protection_protocol.
    pub protocol: u8,
    /// traffic_authentication_flag.
    pub authenticated: bool,
    /// Table X2.
    pub fields: CipherFields,
    /// The current traffic key, encrypted.
    pub key_material: Vec<u8>,
    /// The traffic key of the next crypto-period, encrypted.
    pub next_key_material: Option<Vec<u8>>,
    /// traffic_key_lifetime: the key is good for two to this power seconds.
    pub lifetime: u8,
    /// timestamp.
    pub timestamp: Option<[u8; 5]>,
    /// The access criteria descriptors, which a receiver may ignore.
    pub access_criteria: Option<Vec<Descriptor>>,
    /// The programme's part. With one, the traffic keys are under the programme key.
    pub programme: Option<Programme>,
    /// The service's part.
    pub service: Option<Layer>,
}

/// The programme's part of a message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Programme {
    /// The category that permissions_flag announces.
    pub permissions_category: Option<u8>,
    /// The programme key under the service key, which is there if the service has a part too.
    pub encrypted_key: Option<[u8; 16]>,
    /// The fields that a service's part has as well.
    pub layer: Layer,
}

/// What names and authenticates a programme or a service.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layer {
    /// CID_extension.
    pub cid_extension: u32,
    /// The MAC, which we carry and do not verify.
    pub mac: [u8; 12],
}

impl Ksm {
    /// A message of a service, with one key and nothing optional.
    pub fn new(table_id: TableId, fields: CipherFields, key_material: Vec<u8>) -> Self {
        Self {
            table_id,
            protocol_version: 0,
            protection_after_reception: 0,
            protocol: PROTOCOL,
            authenticated: false,
            fields,
            key_material,
            next_key_material: None,
            lifetime: 0,
            timestamp: None,
            access_criteria: None,
            programme: None,
            service: Some(Layer::default()),
        }
    }

    /// The least traffic_key_lifetime that covers `duration`, or the greatest that there is.
    pub fn lifetime_for(duration: Duration) -> u8 {
        (0..MAX_LIFETIME)
            .find(|power| Duration::from_secs(1 << power) >= duration)
            .unwrap_or(MAX_LIFETIME)
    }

    /// Reads the protocol and Table X2 from ksm_data_bytes, whatever follows them.
    ///
    /// # Errors
    ///
    /// If the bytes end first.
    pub fn parse_start(data: &[u8]) -> Result<(u8, CipherFields), SectionError> {
        let (flags, fields) = read_start(&mut Cursor::new(data))?;
        Ok((protocol_in(flags), fields))
    }

    /// Reads a section.
    ///
    /// # Errors
    ///
    /// If its header is not a KSM's, or its fields do not fill it exactly.
    pub fn parse(section: Section<'_>) -> Result<Self, KsmError> {
        let mut data = Cursor::new(section::read(section)?);
        let cursor = &mut data;
        let (flags, fields) = read_start(cursor)?;
        let has = |flag| flags & flag != 0;
        let material_len = usize::from(cursor.u8("encrypted_traffic_key_material_length")?);
        let material =
            |cursor: &mut Cursor<'_>, field| cursor.take(material_len, field).map(Vec::from);
        let ksm = Self {
            table_id: section.table_id(),
            protocol_version: (flags >> 12) as u8,
            protection_after_reception: (flags >> 10 & 0b11) as u8,
            protocol: protocol_in(flags),
            authenticated: has(AUTHENTICATED),
            fields,
            key_material: material(cursor, "the key material")?,
            next_key_material: when(has(HAS_NEXT_KEY), || {
                material(cursor, "the next key material")
            })?,
            lifetime: cursor.u8("traffic_key_lifetime")? & MAX_LIFETIME,
            timestamp: when(has(HAS_TIMESTAMP), || array(cursor, "timestamp"))?,
            access_criteria: when(has(HAS_ACCESS_CRITERIA), || read_access_criteria(cursor))?,
            programme: when(has(HAS_PROGRAMME), || Programme::read(cursor, has(HAS_SERVICE)))?,
            service: when(has(HAS_SERVICE), || Layer::read(cursor))?,
        };
        match data.rest().len() {
            0 => Ok(ksm),
            surplus => Err(KsmError::Surplus(surplus)),
        }
    }

    /// Writes the section.
    ///
    /// # Errors
    ///
    /// If a value does not fit in its field, or the result would not be read as this message.
    pub fn to_section(&self) -> Result<Vec<u8>, KsmError> {
        let mut data = Vec::from(self.flags()?.to_be_bytes());
        self.fields.write(self.next_key_material.is_some(), &mut data)?;
        if self.next_key_material.as_ref().is_some_and(|next| next.len() != self.key_material.len())
        {
            return Err(KsmError::Unwritable("the next key material"));
        }
        data.push(fitted(self.key_material.len(), 8, "the key material")?);
        data.extend(self.key_material.iter().chain(self.next_key_material.iter().flatten()));
        data.push(!MAX_LIFETIME | fitted(self.lifetime, 4, "traffic_key_lifetime")?);
        data.extend(self.timestamp.iter().flatten());
        if let Some(descriptors) = &self.access_criteria {
            data.extend([0xFF, fitted(descriptors.len(), 8, "the access criteria")?]);
            data.extend(descriptors.iter().flat_map(Descriptor::to_bytes));
        }
        if let Some(programme) = &self.programme {
            programme.write(self.service.is_some(), &mut data)?;
        }
        if let Some(service) = &self.service {
            service.write(&mut data);
        }
        Ok(section::write(self.table_id, &data)?)
    }

    fn flags(&self) -> Result<u16, KsmError> {
        let version = fitted(self.protocol_version, 4, "protocol_version")?;
        let protection = fitted(self.protection_after_reception, 2, "protection_after_reception")?;
        let protocol = fitted(self.protocol, 3, "traffic_protection_protocol")?;
        let numbers = u16::from_be_bytes([version << 4 | protection << 2, protocol << 5]);
        let flags = [
            (HAS_ACCESS_CRITERIA, self.access_criteria.is_some()),
            (AUTHENTICATED, self.authenticated),
            (HAS_NEXT_KEY, self.next_key_material.is_some()),
            (HAS_TIMESTAMP, self.timestamp.is_some()),
            (HAS_PROGRAMME, self.programme.is_some()),
            (HAS_SERVICE, self.service.is_some()),
        ];
        Ok(flags
            .iter()
            .filter(|(_, set)| *set)
            .fold(numbers | RESERVED, |bits, (flag, _)| bits | flag))
    }
}

impl Programme {
    fn read(cursor: &mut Cursor<'_>, has_service: bool) -> Result<Self, SectionError> {
        let has_category = cursor.u8("permissions_flag")? & 1 != 0;
        Ok(Self {
            permissions_category: when(has_category, || cursor.u8("permissions_category"))?,
            encrypted_key: when(has_service, || array(cursor, "encrypted_PEK"))?,
            layer: Layer::read(cursor)?,
        })
    }

    fn write(&self, has_service: bool, out: &mut Vec<u8>) -> Result<(), KsmError> {
        if self.encrypted_key.is_some() != has_service {
            return Err(KsmError::Unwritable("encrypted_PEK"));
        }
        out.push(0xFE | u8::from(self.permissions_category.is_some()));
        out.extend(self.permissions_category);
        out.extend(self.encrypted_key.iter().flatten());
        self.layer.write(out);
        Ok(())
    }
}

impl Layer {
    fn read(cursor: &mut Cursor<'_>) -> Result<Self, SectionError> {
        let cid_extension = u32::from_be_bytes(array(cursor, "CID_extension")?);
        Ok(Self { cid_extension, mac: array(cursor, "the MAC")? })
    }

    fn write(&self, out: &mut Vec<u8>) {
        out.extend(self.cid_extension.to_be_bytes());
        out.extend(self.mac);
    }
}

fn read_start(cursor: &mut Cursor<'_>) -> Result<(u16, CipherFields), SectionError> {
    let flags = cursor.u16("the flags")?;
    Ok((flags, CipherFields::read(cursor, flags & HAS_NEXT_KEY != 0)?))
}

fn protocol_in(flags: u16) -> u8 {
    (flags >> 5 & 0b111) as u8
}

fn read_access_criteria(cursor: &mut Cursor<'_>) -> Result<Vec<Descriptor>, SectionError> {
    let [_reserved, count] = array(cursor, "the count of access criteria")?;
    let descriptor = |_| {
        let [tag, len] = array(cursor, "an access criteria descriptor")?;
        Descriptor::new(
            DescriptorTag(tag),
            cursor.take(len.into(), "an access criteria descriptor")?,
        )
    };
    (0..count).map(descriptor).collect()
}

fn when<T>(
    flag: bool,
    read: impl FnOnce() -> Result<T, SectionError>,
) -> Result<Option<T>, SectionError> {
    flag.then(read).transpose()
}

fn array<const N: usize>(
    cursor: &mut Cursor<'_>,
    field: &'static str,
) -> Result<[u8; N], SectionError> {
    let bytes = cursor.take(N, field)?;
    Ok(std::array::from_fn(|index| bytes[index]))
}

/// The key of one crypto-period.
#[derive(Clone, Copy, PartialEq, Eq)]
#[expect(clippy::exhaustive_enums, reason = "one for each `TrafficCipher`")]
pub enum TrafficKey {
    /// For AES-128-CBC.
    Aes {
        /// The key.
        key: [u8; 16],
        /// The IV of every packet.
        iv: [u8; 16],
    },
    /// A DVB-CSA control word.
    Csa([u8; 8]),
}

impl TrafficKey {
    /// The payload cipher. AES is used as IDSA uses it, but with the message's IV.
    pub fn period_key(self) -> PeriodKey {
        match self {
            Self::Aes { key, iv } => PeriodKey {
                algorithm: Algorithm::Idsa,
                key: key.into(),
                cipher: Arc::new(Idsa::with_iv(&key, iv)),
            },
            Self::Csa(word) => PeriodKey {
                algorithm: Algorithm::Csa,
                key: word.into(),
                cipher: Arc::new(Csa::new(&word)),
            },
        }
    }

    fn cipher(self) -> TrafficCipher {
        match self {
            Self::Aes { .. } => TrafficCipher::Aes,
            Self::Csa(_) => TrafficCipher::Csa,
        }
    }

    fn iv(self) -> Option<Vec<u8>> {
        match self {
            Self::Aes { iv, .. } => Some(iv.into()),
            Self::Csa(_) => None,
        }
    }

    /// A control word is followed by zeros.
    fn material(self) -> [u8; 16] {
        match self {
            Self::Aes { key, .. } => key,
            Self::Csa(word) => (u128::from(u64::from_be_bytes(word)) << 64).to_be_bytes(),
        }
    }

    fn from_material(
        cipher: TrafficCipher,
        material: [u8; 16],
        iv: Option<&[u8]>,
    ) -> Result<Self, &'static str> {
        match (cipher, material) {
            (TrafficCipher::Aes, key) => {
                let iv = iv
                    .and_then(|iv| iv.try_into().ok())
                    .ok_or("the KSMs have no IV of 16 bytes")?;
                Ok(Self::Aes { key, iv })
            }
            (TrafficCipher::Csa, [word @ .., 0, 0, 0, 0, 0, 0, 0, 0]) => Ok(Self::Csa(word)),
            (TrafficCipher::Csa, _) => Err("the service key does not open the KSMs"),
        }
    }
}

impl fmt::Debug for TrafficKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TrafficKey({})", self.cipher())
    }
}

/// The key that a receiver holds: the service's, or if messages have none, the programme's.
///
/// Keys are wrapped under it with AES-128-CBC and a zero IV: for one block, that is plain AES.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ServiceKey(pub [u8; 16]);

impl ServiceKey {
    /// A service's message that carries `current`, for packets of `parity`, and `next` if given.
    pub fn seal(
        self,
        table_id: TableId,
        parity: Parity,
        current: TrafficKey,
        next: Option<TrafficKey>,
    ) -> Ksm {
        let aes = Aes::new(&self.0);
        let wrap = |key: TrafficKey| aes.encrypt(key.material()).to_vec();
        let (content_key_index, cipher_mode) = current.cipher().selector();
        let (iv, next_iv) = (current.iv(), next.and_then(TrafficKey::iv));
        let fields = CipherFields { content_key_index, parity, cipher_mode, iv, next_iv };
        Ksm { next_key_material: next.map(wrap), ..Ksm::new(table_id, fields, wrap(current)) }
    }

    /// The current key of a message, and the next if it has one.
    ///
    /// # Errors
    ///
    /// If the message cannot give a key. A wrong service key shows only with DVB-CSA.
    pub fn open(self, ksm: &Ksm) -> Result<(TrafficKey, Option<TrafficKey>), &'static str> {
        let cipher = ksm.fields.cipher().ok_or("the KSMs select neither AES nor DVB-CSA")?;
        let mut aes = Aes::new(&self.0);
        if let Some(programme_key) = ksm.programme.and_then(|programme| programme.encrypted_key) {
            aes = Aes::new(&aes.decrypt(programme_key));
        }
        let unwrap = |material: &[u8], iv: &Option<Vec<u8>>| {
            let material =
                material.try_into().or(Err("the KSMs have no key material of 16 bytes"))?;
            TrafficKey::from_material(cipher, aes.decrypt(material), iv.as_deref())
        };
        let next = ksm.next_key_material.as_ref().map(|next| unwrap(next, &ksm.fields.next_iv));
        Ok((unwrap(&ksm.key_material, &ksm.fields.iv)?, next.transpose()?))
    }
}

impl fmt::Debug for ServiceKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ServiceKey").finish_non_exhaustive()
    }
}
