//! A playable test programme, made with no outside tool.
