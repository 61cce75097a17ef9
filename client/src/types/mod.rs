//! The chain's types. Each is encoded as its namesake in the runtime is, which
//! [`Client::connect`](crate::Client::connect) checks against the node's metadata.

mod address;
mod call;
mod chip;
mod deadlines;
mod event;
mod info;
mod players;
mod seeks;
mod signature;
mod terms;

pub use address::Address;
pub use call::Call;
pub use chip::{Balance, Chip};
pub use deadlines::Deadlines;
pub use event::{Event, MatchResult};
pub use info::{Judgement, MatchInfo, Page, Phase, Play, Seated, Shelf, Timing, Toss, Venue};
pub use players::{Profile, Rating, Standing};
pub use seeks::{RatingRange, SeekId, SeekInfo, SeekTerms};
pub use signature::{Endorsement, Signature};
pub use terms::{Clock, First, Opponent, Terms};

pub(crate) use call::{ActionCall, BalancesCall};

/// A blake2-256 hash, such as a block's.
pub type Hash = [u8; 32];

/// Everything that has happened in a game, in order.
pub type History = Vec<parlour_rules::transcript::Played<parlour_rules::Report>>;

/// The entries of an off-chain game, in order.
pub type Transcript = Vec<parlour_rules::transcript::Entry<parlour_rules::Action>>;
