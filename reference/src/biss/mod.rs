//! EBU BISS.
