//! What a host has to tell.

use super::Contender;
use parlour_client::{Chip, MatchInfo, SeekTerms, Summary};
use parlour_rules::MatchId;
use std::fmt;
use std::future::Future;

/// Whoever follows a [`Host`](super::Host). Faults that it outlives go to [`Contender::warn`] instead.
pub trait Listener: Clone + Send + Sync + 'static {
    /// Takes a piece of news, and must return at once.
    fn hear(&self, _news: News<'_>) {}

    /// Takes the end of a match. The host looks for another once this returns.
    fn match_ended(&self, summary: &Summary) -> impl Future<Output = ()> + Send;

    /// Whether results can no longer be told. The host then finishes its matches, and stops.
    fn is_gone(&self) -> bool {
        false
    }
}

/// Something that a host does, or holds back from.
#[non_exhaustive]
pub enum News<'a> {
    /// The day's count as a bot that may stake finds it at its start.
    Counted {
        /// The most to lose in a day.
        limit: Chip,
        /// What has been lost in the last day.
        lost: Chip,
        /// What is staked now.
        in_play: Chip,
    },
    /// A bot begins to look for matches.
    Started(&'a Contender),
    /// Its seek stands.
    Seeking(&'a SeekTerms),
    /// It begins a match, or takes one up again.
    SatDown(&'a MatchInfo),
    /// It won't play a match.
    Declined(MatchId, Objection<'a>),
    /// The day's limit leaves nothing to stake, so new games are friendly.
    AtLimit,
    /// The day's limit leaves room again.
    BelowLimit,
    /// New matches wait, since those in play need the balance.
    ShortOfFunds,
}

/// Why a match is not for a bot.
#[non_exhaustive]
pub enum Objection<'a> {
    /// It makes offers, and takes none.
    OnlyOffers,
    /// It seeks, and takes no offers.
    OnlySeeks,
    /// The match has a stake, and unusual terms that were not [`Named`](super::Named).
    UnusualTerms(&'a MatchInfo),
    /// It won't stake this much on the match.
    Stake(Chip),
}

/// The error of a host that has stopped with something still at stake.
#[derive(Debug)]
#[non_exhaustive]
pub struct Unfinished {
    /// The matches that go on, in order.
    pub matches: Vec<MatchId>,
    /// Whether its seek could not be withdrawn for certain.
    pub seek_may_stand: bool,
}

impl fmt::Display for Unfinished {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let ids = self.matches.iter().map(MatchId::to_string).collect::<Vec<_>>().join(", ");
        let matches = format!(
            "These matches go on, and so do their clocks: {ids}. Start the bot again to resume them."
        );
        let seek = "The seek may still stand, and start a match: `parlour withdraw` ends it.";
        match (self.seek_may_stand, self.matches.is_empty()) {
            (true, true) => f.write_str(seek),
            (true, false) => write!(f, "{seek}\n{matches}"),
            (false, _) => f.write_str(&matches),
        }
    }
}

impl std::error::Error for Unfinished {}
