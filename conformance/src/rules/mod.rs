//! The rules that judge a transport stream.
