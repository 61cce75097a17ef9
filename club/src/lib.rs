//! Hosting for a Parlour club: one folder, one port and one process to start.
//!
//! | To | Use |
//! |---|---|
//! | make a club, or start it again | [`Club`] |
//! | make, list and revoke invitations | [`invitations::Ledger`] |
//! | see how it is doing, or upgrade its chain | [`Status`], [`upgrade`] |
//! | run a member's own node | [`Follower`] |
//! | serve the page alone | [`PageServer`] |
//!
//! `docs/club.md` is the organiser's manual, and `docs/club-port.md` specifies the port and the
//! folder.

mod address;
mod carrier;
mod desk;
mod folder;
mod follow;
mod founding;
mod host;
pub mod invitations;
pub mod lifeline;
mod node;
mod parts;
mod port;
mod status;
mod upgrade;

pub use address::WebAddress;
pub use carrier::Carrying;
pub use folder::{Folder, Key, Stopped};
pub use follow::Follower;
pub use host::{Club, Options};
pub use parts::PartState;
pub use port::{Page, PageServer, Proxy, Site};
pub use status::{Holder, Status};
pub use upgrade::{upgrade, Upgrade};

/// Where to say what goes wrong while a club keeps running.
pub type Warn = fn(String);
