//! The profiles that a stream or a target is held to.
