//! `scramble` and `descramble` for MP4.
