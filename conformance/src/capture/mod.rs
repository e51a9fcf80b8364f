//! Reading transport streams from files, packet captures and the network.
