//! Common encryption: the profiles `cenc` and `j1006`.

pub(crate) mod convert;
