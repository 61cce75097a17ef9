//! Nicknames and ratings.

use super::Address;
use codec::Decode;
use parlour_rules::Kind;
use scale_info::TypeInfo;

/// What the chain knows of a player.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct Profile {
    /// Their address.
    pub account: Address,
    /// Their nickname. Show it beside the address, never instead of it.
    pub nickname: Option<String>,
    /// A rating for every game or, on a leaderboard, for that game alone.
    pub ratings: Vec<Rating>,
}

/// A player's place in one game.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct Rating {
    /// The game.
    pub kind: Kind,
    /// The figures.
    pub standing: Standing,
    /// Whether they rest on too few matches to trust.
    pub provisional: bool,
}

/// An Elo rating, and the rated matches behind it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[allow(missing_docs)]
pub struct Standing {
    pub rating: u16,
    pub wins: u32,
    pub draws: u32,
    pub losses: u32,
}
