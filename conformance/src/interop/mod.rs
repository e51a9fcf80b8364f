//! Every scrambler into every descrambler.
