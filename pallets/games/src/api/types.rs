//! What the runtime API answers with.

use crate::{Clock, First, Phase, Player};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode};
use parlour_rules::{transcript::Played, BySeat, MatchId, Owed, Seat, Status};
use scale_info::TypeInfo;

/// The most matches on one page. A `limit` outside 1 to this is brought within it.
pub const MAX_PAGE: u32 = 100;

/// Part of a list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Page<Item> {
    /// This part.
    pub items: Vec<Item>,
    /// The cursor for the next part, if there is one.
    pub next: Option<u64>,
}

/// One of an account's lists of matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Shelf {
    /// Its unfinished matches.
    Live,
    /// The open matches that only it may join.
    Invited,
    /// Its finished matches that are still stored.
    Finished,
}

/// A match, unpacked for clients.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct MatchInfo<AccountId, Balance, Game, View> {
    /// The match.
    pub id: MatchId,
    /// The game and its options.
    pub game: Game,
    /// How long a player may take.
    pub clock: Clock,
    /// Who starts.
    pub first: First,
    /// Who created it.
    pub creator: Player<AccountId, Balance>,
    /// Who joined it.
    pub challenger: Option<Player<AccountId, Balance>>,
    /// How far it has come, with the position once play has started.
    pub phase: Phase<AccountId, Balance, View>,
    /// What the game is waiting for, while it is being played.
    pub status: Option<Status>,
    /// Who owes a step, and by when.
    pub timing: Timing,
}

/// The time in a match. Counts of blocks begin with the next one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Timing {
    /// The block that this was read at.
    pub block: u32,
    /// The block in which the current step began.
    pub since: u32,
    /// Who owes the current step, in any phase.
    pub owed: Option<Owed>,
    /// The clock that this step runs on: the match's, or that of the toss, a reveal or an unpaid
    /// match.
    pub clock: Clock,
    /// Whether an AFK check is running.
    pub afk_check: bool,
    /// The blocks for which a dispute or transcript window stays open.
    pub window_left: Option<u32>,
    /// The blocks in which each player can still act, an open window included. None if they have
    /// no deadline, and 0 once a timeout can be claimed.
    pub time_left: BySeat<Option<u32>>,
    /// Each player's time as the current step began, if the match has a `Bank` clock.
    pub bank: Option<BySeat<u32>>,
}

/// How long a match's deadlines and windows are, in blocks, whether or not they are running.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Deadlines {
    /// What the clock gives each player for a move. No reveal or window is shorter.
    pub allowance: BySeat<u32>,
    /// Each player's time for a reveal.
    pub reveal: BySeat<u32>,
    /// The window of a submitted transcript.
    pub transcript: u32,
    /// How long the first payment stands.
    pub payment: u32,
    /// The blocks in which the second payment would still start the match, while one player has
    /// paid. 0 once their payment has lapsed.
    pub payment_left: Option<u32>,
    /// Who has yet to accept the submitted transcript, while its window is open.
    pub may_accept: BySeat<bool>,
}

/// Where a transcript leaves a game.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Judgement<View, Report, Legal> {
    /// The position.
    pub position: View,
    /// What the game is waiting for, or how it ended.
    pub status: Status,
    /// How many game actions there have been.
    pub turn: u32,
    /// Whose draw offer stands.
    pub draw_offer: Option<Seat>,
    /// Whose the last entry was.
    pub last_author: Option<Seat>,
    /// What the player to act may do, unless the game is over.
    pub legal: Option<Legal>,
    /// Everything that has happened.
    pub history: Vec<Played<Report>>,
}
