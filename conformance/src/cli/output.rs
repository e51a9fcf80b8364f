//! The report options that every judging command shares.
