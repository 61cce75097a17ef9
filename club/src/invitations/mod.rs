//! Invitations: links that pay a newcomer their first CHIP.
//!
//! Each use is written to the ledger, with the nonce of the transfer that will pay it, before
//! anything is sent. The chain takes one transaction for each nonce, so after any crash the club can
//! offer every unpaid one again, and none is paid twice.

mod book;
mod cashier;
mod ledger;
mod link;

pub use book::{Invitation, Refusal};
pub(crate) use cashier::Cashier;
pub use ledger::{Ledger, Listed};
pub use link::Link;

use std::time::{SystemTime, UNIX_EPOCH};

/// Seconds since 1970.
pub fn now() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs()
}
