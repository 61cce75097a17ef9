//! The trait through which the match engine knows a game.

use crate::{MatchId, Memory, Refusal, Seat, Status, Stored, Wire};
use alloc::{vec, vec::Vec};

/// What a game may know of the match around it.
pub struct Table<'a> {
    /// The match, to which commitments are bound.
    pub match_id: MatchId,
    /// Whether the dispute window that the current [`Status`] opened is still open.
    pub window_open: bool,
    /// The positions that this match has passed through.
    pub memory: &'a mut dyn Memory,
}

impl<'a> Table<'a> {
    /// A table at which no dispute window has closed.
    pub fn new(match_id: MatchId, memory: &'a mut dyn Memory) -> Self {
        Table { match_id, window_open: true, memory }
    }
}

/// How much work an action was, so that the chain can refund an ordinary one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Within the game's stated bound for an everyday action.
    Ordinary,
    /// Up to the worst case for this action.
    Heavy,
}

/// What an accepted action did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Acted<Report> {
    /// What the chain announces and keeps as the match's history, in order.
    pub reports: Vec<Report>,
    /// How much work it was.
    pub effort: Effort,
}

impl<Report> Acted<Report> {
    /// An everyday action with one report.
    pub fn ordinary(report: Report) -> Self {
        Acted { reports: vec![report], effort: Effort::Ordinary }
    }

    /// Converts each report.
    pub fn map<Other>(self, convert: impl FnMut(Report) -> Other) -> Acted<Other> {
        Acted { reports: self.reports.into_iter().map(convert).collect(), effort: self.effort }
    }
}

/// A game for two, implemented by its state.
///
/// A game ends within [`Rules::longest`] actions a player, whatever they do. A caught cheat is not
/// a [`Refusal`]: the action is accepted and the status becomes [`Status::Over`].
pub trait Rules: Stored {
    /// What the creator of a match chooses.
    type Options: Stored;
    /// Something that a player does.
    type Action: Wire;
    /// Something that happened. A game's reports are enough to replay it for a viewer.
    type Report: Wire;
    /// The position, unpacked for clients.
    type View: Wire;
    /// What a player may do now.
    type Legal: Wire;

    /// Refuses options that are out of bounds.
    fn check(options: &Self::Options) -> Result<(), Refusal>;

    /// The most actions that one player can be asked for in a game with these options.
    fn longest(options: &Self::Options) -> u32;

    /// Whether the game can be played off chain: it has no secrets, and is always one player's turn.
    fn plays_off_chain(_options: &Self::Options) -> bool {
        false
    }

    /// The starting position, in which `first` starts. Refuses what [`Rules::check`] refuses.
    fn start(options: &Self::Options, first: Seat, table: &mut Table) -> Result<Self, Refusal>;

    /// What the game is waiting for.
    fn status(&self) -> Status;

    /// Applies an action of a player who may act; callers use [`Rules::act`], which checks that.
    /// A refusal leaves the state and the table's memory as they were.
    fn apply(
        &mut self,
        seat: Seat,
        action: &Self::Action,
        table: &mut Table,
    ) -> Result<Acted<Self::Report>, Refusal>;

    /// `seat` gives up, in a game that [is not decided](Status::is_decided). The status becomes
    /// [`Status::Over`], or [`Status::Proof`] if the winner has a commitment to open.
    fn resign(&mut self, seat: Seat);

    /// `seat` alone owed an action and ran out of time. The status becomes [`Status::Over`], or
    /// [`Status::Proof`] if the winner has a commitment to open and no proof was owed already.
    fn time_out(&mut self, seat: Seat);

    /// The position, for clients.
    fn view(&self) -> Self::View;

    /// What `seat`, who [may act](Status::may_act), may do.
    fn legal(&self, seat: Seat, table: &mut Table) -> Self::Legal;

    /// Applies an action if it is `seat`'s to take.
    fn act(
        &mut self,
        seat: Seat,
        action: &Self::Action,
        table: &mut Table,
    ) -> Result<Acted<Self::Report>, Refusal> {
        match self.status() {
            Status::Over(_) => Err(Refusal::GameOver),
            status if !status.may_act(seat) => Err(Refusal::NotYourTurn),
            _ => self.apply(seat, action, table),
        }
    }
}
