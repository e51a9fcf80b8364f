//! Key stream messages, and the traffic keys in them.

use scramcheck_reference::mpeg2dcf::{
    CipherFields, CipherMode, KsmError, Layer, Programme, ServiceKey,
};
use scramcheck_reference::stream::EcmReader;
use scramcheck_reference::ts::{Section, TableId};
use scramcheck_reference::{mpeg2dcf, ts};
use scramcheck_vectors::Hex;
use scramcheck_vectors::body::{Defect, Ksm, KsmLayer, Parity, TrafficKey};

use super::encoding::{Codec, Refusal, sized};
use super::transport::{read_descriptors, write_descriptors};
use super::{Mismatch, array, same_bytes};

pub(super) fn traffic_key(case: &TrafficKey) -> Result<(), Mismatch> {
    let mut service_key = ServiceKey(array("service_key", &case.service_key)?);
    let keys = service_key.read(&case.section, &[]).map_err(Mismatch::new)?;
    let key = keys[write_parity(case.parity).index()].as_ref();
    let key = key.ok_or_else(|| Mismatch::new("the message has no key of this parity"))?;
    same_bytes("key", &case.key, key.key.as_bytes())?;
    let mut payload = case.clear.to_vec();
    key.cipher.scramble(&mut payload);
    same_bytes("scrambled", &case.scrambled, &payload)?;
    key.cipher.descramble(&mut payload);
    same_bytes("clear", &case.clear, &payload)
}

impl From<KsmError> for Refusal {
    fn from(error: KsmError) -> Self {
        match error {
            KsmError::Section(error) => error.into(),
            KsmError::Surplus(_) => Self::new(Defect::TooLong, error),
            _ => Self::new(Defect::ForbiddenValue, error),
        }
    }
}

impl Codec for Ksm {
    fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let ksm = mpeg2dcf::Ksm::parse(Section::parse(bytes)?)?;
        // The text contradicts itself on the protocol, so no value of it is refused.
        if let Some(breach) = ksm.breaches().find(|it| !matches!(it, mpeg2dcf::Breach::Protocol(_)))
        {
            return Err(Refusal::new(Defect::ForbiddenValue, breach));
        }
        let layer = |Layer { cid_extension, mac }, encrypted_key: Option<[u8; 16]>| KsmLayer {
            encrypted_key: encrypted_key.map(Hex::from),
            cid_extension,
            mac: mac.into(),
        };
        Ok(Self {
            table_id: ksm.table_id.0,
            protocol_version: ksm.protocol_version,
            protection_after_reception: ksm.protection_after_reception,
            traffic_protection_protocol: ksm.protocol,
            content_key_index: ksm.fields.content_key_index,
            odd_even_flag: if ksm.fields.parity == ts::Parity::Even {
                Parity::Even
            } else {
                Parity::Odd
            },
            cipher_mode: ksm.fields.cipher_mode.0,
            initial_vector: ksm.fields.iv.map(Hex::from),
            next_initial_vector: ksm.fields.next_iv.map(Hex::from),
            key_material: ksm.key_material.into(),
            next_key_material: ksm.next_key_material.map(Hex::from),
            traffic_key_lifetime: ksm.lifetime,
            timestamp: ksm.timestamp.map(Hex::from),
            access_criteria: ksm.access_criteria.as_deref().map(read_descriptors),
            programme: ksm
                .programme
                .map(|programme| layer(programme.layer, programme.encrypted_key)),
            service: ksm.service.map(|service| layer(service, None)),
        })
    }

    fn write(&self) -> Result<Option<Vec<u8>>, Refusal> {
        let fields = CipherFields {
            content_key_index: self.content_key_index,
            parity: write_parity(self.odd_even_flag),
            cipher_mode: CipherMode(self.cipher_mode),
            iv: self.initial_vector.as_deref().map(Vec::from),
            next_iv: self.next_initial_vector.as_deref().map(Vec::from),
        };
        let mut ksm =
            mpeg2dcf::Ksm::new(TableId(self.table_id), fields, self.key_material.to_vec());
        ksm.protocol_version = self.protocol_version;
        ksm.protection_after_reception = self.protection_after_reception;
        ksm.protocol = self.traffic_protection_protocol;
        ksm.next_key_material = self.next_key_material.as_deref().map(Vec::from);
        ksm.lifetime = self.traffic_key_lifetime;
        ksm.timestamp = self.timestamp.as_deref().map(sized).transpose()?;
        ksm.access_criteria = self.access_criteria.as_deref().map(write_descriptors).transpose()?;
        ksm.programme = self.programme.as_ref().map(write_programme).transpose()?;
        ksm.service = self.service.as_ref().map(write_layer).transpose()?;
        Ok(Some(ksm.to_section()?))
    }
}

fn write_programme(part: &KsmLayer) -> Result<Programme, Refusal> {
    let encrypted_key = part.encrypted_key.as_deref().map(sized).transpose()?;
    Ok(Programme { permissions_category: None, encrypted_key, layer: write_layer(part)? })
}

fn write_layer(part: &KsmLayer) -> Result<Layer, Refusal> {
    Ok(Layer { cid_extension: part.cid_extension, mac: sized(&part.mac)? })
}

pub(super) fn write_parity(parity: Parity) -> ts::Parity {
    match parity {
        Parity::Even => ts::Parity::Even,
        Parity::Odd => ts::Parity::Odd,
    }
}
