//! The runtime API, through which clients read matches without a copy of the rules.

// The answers are spelled out, so that each method can be read on its own.
#![allow(clippy::type_complexity)]

mod queries;
mod types;

pub use types::{Deadlines, Judgement, MatchInfo, Page, Shelf, Timing, MAX_PAGE};

use alloc::vec::Vec;
use codec::Codec;
use parlour_rules::transcript::{Entry, Played, Rejected};
use parlour_rules::{Catalog, MatchId, Refusal, Seat};

sp_api::decl_runtime_apis! {
    /// Reads Parlour's matches. Times are those that a call in the next block would find.
    pub trait GamesApi<AccountId, Balance, Games>
    where
        AccountId: Codec,
        Balance: Codec,
        Games: Catalog,
    {
        /// The matches of one game that are open to anyone. `cursor` is the last page's `next`.
        fn open_matches(
            kind: <Games as Catalog>::Kind,
            cursor: Option<u64>,
            limit: u32,
        ) -> Page<MatchInfo<AccountId, Balance, Games::Options, Games::View>>;

        /// An account's matches, newest first. `cursor` is the last page's `next`.
        fn matches_of(
            account: AccountId,
            shelf: Shelf,
            cursor: Option<u64>,
            limit: u32,
        ) -> Page<MatchInfo<AccountId, Balance, Games::Options, Games::View>>;

        /// One match in full, with the time left. None if it was cancelled, freed or never made.
        fn match_info(id: MatchId) -> Option<MatchInfo<AccountId, Balance, Games::Options, Games::View>>;

        /// Everything that the chain has seen happen in a match's game.
        fn history(id: MatchId) -> Vec<Played<Games::Report>>;

        /// What each player who can take a game action on chain may do.
        fn legal_actions(id: MatchId) -> Vec<(Seat, Games::Legal)>;

        /// What an action would do in the current position, such as the score that a set of dead
        /// stones would give. None if the match is not being played.
        fn preview(
            id: MatchId,
            seat: Seat,
            action: Games::Action,
        ) -> Option<Result<Vec<Games::Report>, Refusal>>;

        /// Replays a transcript of chess or Go, as `submit_transcript` would.
        fn judge(
            game: Games::Options,
            first: Seat,
            moves: Vec<Entry<Games::Action>>,
        ) -> Result<Judgement<Games::View, Games::Report, Games::Legal>, Rejected>;

        /// What must stay free after paying a stake: the longest game at ten times the current fee.
        fn fee_reserve(game: Games::Options) -> Balance;
    }

    /// Reads how long a match's deadlines are. Times are those that a call in the next block would
    /// find.
    pub trait DeadlinesApi {
        /// The lengths that the match's clock gives rise to. None if there is no such match.
        fn deadlines(id: MatchId) -> Option<Deadlines>;
    }
}
