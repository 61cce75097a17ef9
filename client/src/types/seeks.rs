//! Seeks: asking for a match on exact terms, against whoever asks for the same.

use super::{Address, Chip, Clock, First, MatchInfo, Terms};
use codec::{Decode, Encode};
use parlour_rules::{Catalog, Game, Kind, State};
use scale_info::TypeInfo;

/// A seek's number. It is not its match's, and a fork can change it.
pub type SeekId = u64;

/// What a seek asks for. A toss decides who starts.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct SeekTerms {
    /// The game and its options.
    pub game: Game,
    /// How long a player may take.
    pub clock: Clock,
    /// What each player stakes.
    pub stake: Chip,
    /// Whether the moves are made off chain.
    pub off_chain: bool,
}

impl SeekTerms {
    /// A match on chain, with the game's usual clock.
    pub fn new(game: impl Into<Game>, stake: Chip) -> SeekTerms {
        let Terms { game, clock, .. } = Terms::new(game, stake);
        SeekTerms { game, clock, stake, off_chain: false }
    }

    /// The game, whatever its options.
    pub fn kind(&self) -> Kind {
        State::kind(&self.game)
    }

    /// Whether a match has the terms that are fixed when it is created.
    pub(crate) fn resemble(&self, info: &MatchInfo) -> bool {
        (&info.game, info.clock, info.first) == (&self.game, self.clock, First::Toss)
    }
}

/// The ratings from `min` to `max`, both included. It must reach 100 either side of the seeker's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[allow(missing_docs)]
pub struct RatingRange {
    pub min: u16,
    pub max: u16,
}

/// A seek that waits.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[non_exhaustive]
pub struct SeekInfo {
    /// Its number.
    pub id: SeekId,
    /// Whose it is.
    pub player: Address,
    /// Another account that may renew or withdraw it, and act in its match.
    pub play_key: Option<Address>,
    /// What it asks for.
    pub terms: SeekTerms,
    /// The player's rating when they sought.
    pub rating: u16,
    /// The ratings that it accepts, unless it accepts any.
    pub ratings: Option<RatingRange>,
    /// The blocks in which it can still be paired: none if it has lapsed and awaits its refund.
    pub blocks_left: u32,
}
