//! Common encryption.
