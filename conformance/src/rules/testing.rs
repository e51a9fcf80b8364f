//! Streams for tests.
