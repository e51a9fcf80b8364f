//! Common encryption: profiles, rules, faults and runs on ISO media files.
