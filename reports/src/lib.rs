//! The result model and its renderers.

#![forbid(unsafe_code)]
