//! Outside programs and devices under test.
