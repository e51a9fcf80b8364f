//! Keys as people type and store them.
