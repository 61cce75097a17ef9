//! How a club's parts end with it, even when it is killed outright.
//!
//! The club holds the other end of each part's standard input, and the system closes that when the
//! club goes. `parlour-node` watches for the same.

use std::{env, io, process, thread};

pub(crate) const VARIABLE: &str = "PARLOUR_LIFELINE";

/// If a club started this process, ends it when the club lets go. There is nothing to wind up: the
/// chain stops too, and a bot takes its matches up again when both are back.
pub fn watch() {
    if env::var_os(VARIABLE).is_some() {
        thread::spawn(|| {
            let _ = io::copy(&mut io::stdin(), &mut io::sink());
            process::exit(0);
        });
    }
}
