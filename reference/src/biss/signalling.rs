//! The CA descriptors by which a PMT announces BISS.

use crate::ts::{CaDescriptor, CaSystemId, Pid};

/// The CA_system_ID of mode 1 (clause 2.3.2), and of mode E.
pub const MODE1_SYSTEM_ID: CaSystemId = CaSystemId(0x2600);
/// The CA_system_ID of modes 2 and 3 (clause 2.4.4), which send their words in ECMs.
pub const ECM_SYSTEM_ID: CaSystemId = CaSystemId(0x2601);
/// The CA_system_ID of BISS2 modes 1 and E.
pub const BISS2_SYSTEM_ID: CaSystemId = CaSystemId(0x2602);

/// The descriptor of modes 1 and E, for the programme level. Its PID says that there are no ECMs.
pub const fn mode1_descriptor() -> CaDescriptor {
    CaDescriptor::new(MODE1_SYSTEM_ID, Pid::NULL)
}

/// The descriptor for the programme level in mode 2, and for each component in mode 3.
///
/// ```
/// use scramcheck_reference::biss::ecm_descriptor;
/// use scramcheck_reference::ts::Pid;
///
/// let descriptor = ecm_descriptor(Pid::new(0x123)?).to_descriptor();
/// assert_eq!(descriptor.to_bytes(), [0x09, 0x04, 0x26, 0x01, 0xE1, 0x23]);
/// # Ok::<(), scramcheck_reference::ts::PacketError>(())
/// ```
pub const fn ecm_descriptor(ecm_pid: Pid) -> CaDescriptor {
    CaDescriptor::new(ECM_SYSTEM_ID, ecm_pid)
}

/// The descriptor of BISS2 modes 1 and E, for the programme level.
pub const fn biss2_descriptor() -> CaDescriptor {
    CaDescriptor::new(BISS2_SYSTEM_ID, Pid::NULL)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_has_its_bytes() {
        let written = |descriptor: CaDescriptor| hex::encode(descriptor.to_descriptor().to_bytes());
        assert_eq!(written(mode1_descriptor()), "09042600ffff");
        assert_eq!(written(ecm_descriptor(Pid::new(0x123).unwrap())), "09042601e123");
        assert_eq!(written(biss2_descriptor()), "09042602ffff");
    }
}
