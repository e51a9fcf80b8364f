//! Payload ciphers.
