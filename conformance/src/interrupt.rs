//! Ctrl-C and termination signals.
//!
//! A signal only raises a flag. Every loop that waits or streams polls it, so that children are
//! reaped, temporary files are removed and the results so far are still written.

use std::sync::atomic::{AtomicBool, Ordering};

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// Makes Ctrl-C, SIGTERM and SIGHUP raise the flag instead of ending the process.
pub(crate) fn catch() {
    // This fails only if a handler is there already, and that one raises the same flag.
    let _ = ctrlc::set_handler(|| REQUESTED.store(true, Ordering::Relaxed));
}

/// Whether the user has asked us to stop.
pub(crate) fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
