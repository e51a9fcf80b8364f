//! Scrambling and descrambling of whole streams.
