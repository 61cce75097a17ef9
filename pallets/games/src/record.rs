//! A match as it is stored: one item, so that a move is one read and one write.

use crate::{Clock, First, Log, Opponent, Timer};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use parlour_rules::{commitment::Hash, toss::Secret, BySeat, Outcome, Rules, Seat, Status};
use scale_info::TypeInfo;
use sp_runtime::traits::Zero;

/// A match. `Game` is its options, and `Position` the state of play.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Match<AccountId, Balance, Game, Position> {
    /// The game and its options.
    pub game: Game,
    /// How long a player may take.
    pub clock: Clock,
    /// Who starts.
    pub first: First,
    /// Who created it.
    pub creator: Player<AccountId, Balance>,
    /// Who joined it. Nobody while it is open.
    pub challenger: Option<Player<AccountId, Balance>>,
    /// How far it has come.
    pub phase: Phase<AccountId, Balance, Position>,
    /// The time of the current step.
    pub timer: Timer,
    /// The block under which the sweep's agenda lists it.
    pub review: u32,
    /// What has happened in play.
    pub log: Log,
}

impl<AccountId, Balance, Game, Position> Match<AccountId, Balance, Game, Position> {
    /// The player in `seat`, if it is taken.
    pub fn player(&self, seat: Seat) -> Option<&Player<AccountId, Balance>> {
        match seat {
            Seat::Creator => Some(&self.creator),
            Seat::Challenger => self.challenger.as_ref(),
        }
    }

    pub(crate) fn player_mut(&mut self, seat: Seat) -> Option<&mut Player<AccountId, Balance>> {
        match seat {
            Seat::Creator => Some(&mut self.creator),
            Seat::Challenger => self.challenger.as_mut(),
        }
    }

    /// The seats that are taken, with their players.
    pub fn players(&self) -> impl Iterator<Item = (Seat, &Player<AccountId, Balance>)> {
        Seat::BOTH.into_iter().filter_map(|seat| Some((seat, self.player(seat)?)))
    }
}

/// One side of a match.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Player<AccountId, Balance> {
    /// The account that stakes and is paid.
    pub account: AccountId,
    /// Another account that may act for it in this match.
    pub play_key: Option<AccountId>,
    /// What it has on hold for the match's storage.
    pub deposit: Balance,
    /// Whether it has asked to play off chain.
    pub wants_channel: bool,
}

impl<AccountId: PartialEq, Balance> Player<AccountId, Balance> {
    /// Whether `who` may act for this player.
    pub fn is_voiced_by(&self, who: &AccountId) -> bool {
        self.account == *who || self.play_key.as_ref() == Some(who)
    }

    /// The account that signs this player's off-chain moves.
    pub fn signer(&self) -> &AccountId {
        self.play_key.as_ref().unwrap_or(&self.account)
    }
}

/// How far a match has come.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Phase<AccountId, Balance, Position> {
    /// Waiting for an opponent.
    Open {
        /// Who may join.
        opponent: Opponent<AccountId>,
        /// The creator's proposal.
        stake: Balance,
    },
    /// The players have named different stakes.
    Negotiating {
        /// Each one's latest.
        proposals: BySeat<Balance>,
        /// Who proposed last.
        last: Seat,
    },
    /// The stake is agreed, and not yet paid by both.
    Paying {
        /// What each pays.
        stake: Balance,
        /// Who has paid.
        paid: Option<Seat>,
    },
    /// Both have paid, and toss for who starts.
    Toss {
        /// What each has paid.
        stake: Balance,
        /// How far the toss has come.
        toss: Toss,
        /// Whose draw offer stands.
        draw_offer: Option<Seat>,
    },
    /// The game is on.
    Playing {
        /// What each has paid.
        stake: Balance,
        /// The game.
        play: Play<Position>,
        /// Whose draw offer stands.
        draw_offer: Option<Seat>,
    },
    /// Paid out, and kept for a while so that it can be replayed.
    Finished {
        /// What each had paid.
        stake: Balance,
        /// The game as it ended, unless the match ended at the toss.
        play: Option<Play<Position>>,
        /// How it ended.
        outcome: Outcome,
        /// The block in which it did.
        ended: u32,
    },
}

impl<AccountId, Balance: Copy + Zero, Position> Phase<AccountId, Balance, Position> {
    /// What each player has agreed to stake: zero until they agree.
    pub fn agreed_stake(&self) -> Balance {
        match self {
            Phase::Open { .. } | Phase::Negotiating { .. } => Zero::zero(),
            Phase::Paying { stake, .. }
            | Phase::Toss { stake, .. }
            | Phase::Playing { stake, .. }
            | Phase::Finished { stake, .. } => *stake,
        }
    }

    /// The stake that `seat` has on hold.
    pub fn held(&self, seat: Seat) -> Balance {
        match self {
            Phase::Paying { stake, paid } if *paid == Some(seat) => *stake,
            Phase::Toss { stake, .. } | Phase::Playing { stake, .. } => *stake,
            _ => Zero::zero(),
        }
    }

    /// Whether the match has yet to be paid by both.
    pub fn is_unpaid(&self) -> bool {
        matches!(self, Phase::Open { .. } | Phase::Negotiating { .. } | Phase::Paying { .. })
    }

    /// The game, once it has started.
    pub fn play(&self) -> Option<&Play<Position>> {
        match self {
            Phase::Playing { play, .. } => Some(play),
            Phase::Finished { play, .. } => play.as_ref(),
            _ => None,
        }
    }
}

/// How far a toss has come.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Toss {
    /// The players commit.
    Committing(BySeat<Option<Hash>>),
    /// Both have committed, and now reveal.
    Revealing {
        /// Their commitments.
        hashes: BySeat<Hash>,
        /// The secrets revealed so far.
        secrets: BySeat<Option<Secret>>,
    },
}

/// A game that has started.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Play<Position> {
    /// Who started.
    pub first: Seat,
    /// The turn that the next game action must name.
    pub turn: u32,
    /// Who has taken a game action, or may have done so off chain.
    pub acted: BySeat<bool>,
    /// Where the moves are made.
    pub venue: Venue,
    /// The state of play, as far as the chain has seen it.
    pub position: Position,
}

impl<Position: Rules> Play<Position> {
    /// What the game is waiting for.
    pub fn status(&self) -> Status {
        match self.venue {
            Venue::Submitted { outcome: Some(outcome), .. } => Status::Over(outcome),
            _ => self.position.status(),
        }
    }
}

/// Where a game's moves are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Venue {
    /// On chain.
    Chain,
    /// Off chain. The chain has seen only the starting position.
    Channel,
    /// A transcript has been submitted. Once its window has closed, play goes on on chain.
    Submitted {
        /// The transcript's length.
        entries: u32,
        /// How it ends, if it is finished.
        outcome: Option<Outcome>,
    },
    /// The game was played to its end off chain, and only its result came back.
    Closed {
        /// The digest of the transcript.
        transcript: Hash,
    },
}
