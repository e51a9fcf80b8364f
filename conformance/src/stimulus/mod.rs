//! Streams that are sent to a target.
