//! Known faulty implementations.
