//! A match, as the chain describes it.

use super::{Address, Chip, Clock, First, Hash, History, Opponent};
use codec::Decode;
use parlour_rules::{
    toss::Secret, BySeat, Catalog, Game, Kind, Legal, MatchId, Outcome, Owed, Seat, State, Status,
    View,
};
use scale_info::TypeInfo;

/// One match in full.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct MatchInfo {
    /// Its number.
    pub id: MatchId,
    /// The game and its options.
    pub game: Game,
    /// The clock that its creator chose.
    pub clock: Clock,
    /// How the first player is picked.
    pub first: First,
    /// Who created it.
    pub creator: Seated,
    /// Who joined it, if anyone has.
    pub challenger: Option<Seated>,
    /// How far it has come.
    pub phase: Phase,
    /// What the game waits for, while it is being played.
    pub status: Option<Status>,
    /// Who owes a step, and by when.
    pub timing: Timing,
}

impl MatchInfo {
    /// The game, whatever its options.
    pub fn kind(&self) -> Kind {
        State::kind(&self.game)
    }

    /// Who has `seat`, if it is taken.
    pub fn player(&self, seat: Seat) -> Option<&Seated> {
        BySeat { creator: Some(&self.creator), challenger: self.challenger.as_ref() }[seat]
    }

    /// The seat of a player's main account.
    pub fn seat_of(&self, who: &Address) -> Option<Seat> {
        Seat::BOTH.into_iter().find(|seat| self.player(*seat).is_some_and(|it| it.account == *who))
    }

    /// The agreed stake or, until there is one, the latest proposal.
    pub fn stake(&self) -> Chip {
        match &self.phase {
            Phase::Negotiating { proposals, last } => proposals[*last],
            Phase::Open { stake, .. }
            | Phase::Paying { stake, .. }
            | Phase::Toss { stake, .. }
            | Phase::Playing { stake, .. }
            | Phase::Finished { stake, .. } => *stake,
        }
    }

    /// The game, once it has started.
    pub fn play(&self) -> Option<&Play> {
        match &self.phase {
            Phase::Finished { play, .. } => play.as_ref(),
            Phase::Playing { play, .. } => Some(play),
            _ => None,
        }
    }

    /// Whose draw offer stands.
    pub fn draw_offer(&self) -> Option<Seat> {
        match self.phase {
            Phase::Toss { draw_offer, .. } | Phase::Playing { draw_offer, .. } => draw_offer,
            _ => None,
        }
    }

    /// How it ended, once it is paid out.
    pub fn outcome(&self) -> Option<Outcome> {
        match self.phase {
            Phase::Finished { outcome, .. } => Some(outcome),
            _ => None,
        }
    }

    /// Whether it has yet to be paid by both, so that it can still be cancelled.
    pub fn is_unpaid(&self) -> bool {
        !matches!(self.phase, Phase::Toss { .. } | Phase::Playing { .. } | Phase::Finished { .. })
    }

    /// Whether that player's stake has been paid, so that it is held or has been paid out.
    pub fn is_paid_by(&self, seat: Seat) -> bool {
        match self.phase {
            Phase::Paying { paid, .. } => paid == Some(seat),
            _ => !self.is_unpaid(),
        }
    }

    /// Whether moves are made off chain, or a transcript's window is open.
    pub(crate) fn is_off_chain(&self) -> bool {
        self.play().is_some_and(|it| it.venue == Venue::Channel) || self.is_in_transcript_window()
    }

    /// Whether a submitted transcript can still be replaced by a longer one.
    pub(crate) fn is_in_transcript_window(&self) -> bool {
        let is_submitted =
            self.play().is_some_and(|it| matches!(it.venue, Venue::Submitted { .. }));
        is_submitted && self.timing.window_left.is_some()
    }
}

/// One side of a match.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct Seated {
    /// The main account, which stakes and is paid.
    pub account: Address,
    /// A throwaway account that may act for it.
    pub play_key: Option<Address>,
    /// Its deposit for the match's storage.
    pub deposit: Chip,
    /// Whether it has asked for off-chain play.
    pub wants_channel: bool,
}

impl Seated {
    /// Who signs this side's off-chain moves.
    pub fn signer(&self) -> Address {
        self.play_key.unwrap_or(self.account)
    }
}

/// How far a match has come. `stake` is what each player pays, or the creator's proposal while it
/// is open; `draw_offer` is the player whose offer stands.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[allow(missing_docs)]
pub enum Phase {
    /// Waiting for an opponent.
    Open { opponent: Opponent, stake: Chip },
    /// The players have named different stakes, and `last` spoke last.
    Negotiating { proposals: BySeat<Chip>, last: Seat },
    /// The stake is agreed, and one player at most has `paid`.
    Paying { stake: Chip, paid: Option<Seat> },
    /// The players toss for who starts.
    Toss { stake: Chip, toss: Toss, draw_offer: Option<Seat> },
    /// The game is on.
    Playing { stake: Chip, play: Play, draw_offer: Option<Seat> },
    /// Paid out in block `ended`. There is no `play` if it ended at the toss.
    Finished { stake: Chip, play: Option<Play>, outcome: Outcome, ended: u32 },
}

/// How far a toss has come.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[allow(missing_docs)]
pub enum Toss {
    /// The commitments so far.
    Committing(BySeat<Option<Hash>>),
    /// Both commitments, and the secrets so far.
    Revealing { hashes: BySeat<Hash>, secrets: BySeat<Option<Secret>> },
}

/// A game that has started.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct Play {
    /// Who started.
    pub first: Seat,
    /// The turn that the next action names.
    pub turn: u32,
    /// Who has acted at all.
    pub acted: BySeat<bool>,
    /// Where moves are made.
    pub venue: Venue,
    /// The position.
    pub position: View,
}

/// Where a game's moves are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[allow(missing_docs)]
pub enum Venue {
    /// On chain.
    Chain,
    /// Off chain.
    Channel,
    /// A transcript of so many entries is on chain, and stands once its window has closed.
    Submitted { entries: u32, outcome: Option<Outcome> },
    /// It was finished off chain, and the chain has only the transcript's digest.
    Closed { transcript: Hash },
}

/// The time in a match, in blocks.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct Timing {
    /// When this was read.
    pub block: u32,
    /// When the current step began.
    pub since: u32,
    /// Who owes that step.
    pub owed: Option<Owed>,
    /// The clock that it runs on.
    pub clock: Clock,
    /// Whether an AFK check is running.
    pub afk_check: bool,
    /// What is left of a dispute or transcript window.
    pub window_left: Option<u32>,
    /// What is left to each player who has a deadline. At 0 a timeout can be claimed.
    pub time_left: BySeat<Option<u32>>,
    /// Under a `Bank` clock, each player's time as the step began.
    pub bank: Option<BySeat<u32>>,
}

/// Where a transcript leaves a game, in the chain's judgement.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
#[allow(missing_docs)]
pub struct Judgement {
    pub position: View,
    pub status: Status,
    pub turn: u32,
    pub draw_offer: Option<Seat>,
    pub last_author: Option<Seat>,
    pub legal: Option<Legal>,
    pub history: History,
}

/// Part of a list of matches.
#[derive(Clone, Debug, PartialEq, Eq, Decode, TypeInfo)]
pub struct Page {
    /// The matches, newest first.
    pub items: Vec<MatchInfo>,
    /// The cursor for the next page, if there is one.
    pub next: Option<u64>,
}

/// One of an account's lists of matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, codec::Encode, TypeInfo)]
pub enum Shelf {
    /// Unfinished.
    Live,
    /// Open to this account alone.
    Invited,
    /// Finished, and still stored.
    Finished,
}
