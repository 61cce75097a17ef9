//! A player's secrets for one match, and their place on disk. `docs/secrets.md` gives the format.

pub(crate) mod disk;
mod format;
mod live;
mod store;
mod vault;

pub(crate) use format::optional_hex;
pub use format::Secrets;
pub(crate) use format::{CodeSecret, FleetSecret, SavedChannel, SignedPrefix, TossSecret};
pub use store::SecretStore;
pub(crate) use vault::Vault;

/// Bytes from the operating system's generator.
///
/// # Panics
///
/// If the system has none, since no secret could then be made safely.
pub(crate) fn random<const LENGTH: usize>() -> [u8; LENGTH] {
    let mut bytes = [0; LENGTH];
    getrandom::fill(&mut bytes).expect("the operating system provides random bytes");
    bytes
}
