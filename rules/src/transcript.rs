//! A whole game as a list of entries, and the judge that replays one.
//!
//! Each entry belongs to the player whose turn it is. Were either free to add one at any time, two
//! honest players could sign different transcripts of the same length.

use crate::{MatchId, Outcome, Owed, Positions, Reason, Refusal, Rules, Seat, Status, Table};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode};
use scale_info::TypeInfo;

/// The most game actions in a transcript. The longest legal game, of 19 × 19 Go, has fewer.
pub const MAX_ACTIONS: u32 = 1_456;

/// The most entries in a transcript: each action may follow an answer and an offer.
pub const MAX_ENTRIES: u32 = 3 * MAX_ACTIONS;

/// One step of a transcript, taken by the player whose turn it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Entry<Action> {
    /// A game action.
    Act(Action),
    /// A draw offer, made just before one's own move. It stands until the opponent answers or moves.
    OfferDraw,
    /// Accepts the opponent's offer.
    AcceptDraw,
    /// Declines the opponent's offer.
    DeclineDraw,
    /// Gives up.
    Resign,
}

/// One line of a match's history.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Played<Report> {
    /// Whose action it came from.
    pub seat: Seat,
    /// What happened.
    pub report: Report,
}

/// The first entry of a transcript that the rules refuse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Rejected {
    /// Its place in the transcript, from 0. Also 0 if the game's options were refused.
    pub index: u32,
    /// Why.
    pub refusal: Refusal,
}

/// A game being replayed, entry by entry.
#[derive(Clone, Debug)]
pub struct Replay<R: Rules> {
    match_id: MatchId,
    game: R,
    positions: Positions,
    history: Vec<Played<R::Report>>,
    turn: u32,
    entries: u32,
    draw_offer: Option<Seat>,
    drawn: bool,
    last_author: Option<Seat>,
}

impl<R: Rules> Replay<R> {
    /// The replay of an empty transcript.
    pub fn new(match_id: MatchId, options: &R::Options, first: Seat) -> Result<Self, Refusal> {
        if !R::plays_off_chain(options) {
            return Err(Refusal::NotAnOffChainGame);
        }
        let mut positions = Positions::default();
        let game = R::start(options, first, &mut Table::new(match_id, &mut positions))?;
        Ok(Replay {
            match_id,
            game,
            positions,
            history: Vec::new(),
            turn: 0,
            entries: 0,
            draw_offer: None,
            drawn: false,
            last_author: None,
        })
    }

    /// Replays a whole transcript.
    pub fn of(
        match_id: MatchId,
        options: &R::Options,
        first: Seat,
        entries: &[Entry<R::Action>],
    ) -> Result<Self, Rejected> {
        if entries.len() > MAX_ENTRIES as usize {
            return Err(Rejected { index: MAX_ENTRIES, refusal: Refusal::TranscriptTooLong });
        }
        let mut replay = Self::new(match_id, options, first)
            .map_err(|refusal| Rejected { index: 0, refusal })?;
        for entry in entries {
            replay.push(entry).map_err(|refusal| Rejected { index: replay.entries, refusal })?;
        }
        Ok(replay)
    }

    /// Adds an entry, and returns whose it was. A refusal changes nothing.
    pub fn push(&mut self, entry: &Entry<R::Action>) -> Result<Seat, Refusal> {
        let seat = self.to_act().ok_or(Refusal::GameOver)?;
        if self.entries >= MAX_ENTRIES || self.turn >= MAX_ACTIONS {
            return Err(Refusal::TranscriptTooLong);
        }
        match entry {
            Entry::Act(action) => self.act(seat, action)?,
            Entry::OfferDraw if self.draw_offer.is_some() => {
                return Err(Refusal::DrawAlreadyOffered)
            }
            Entry::OfferDraw => self.draw_offer = Some(seat),
            Entry::AcceptDraw | Entry::DeclineDraw => {
                self.draw_offer.take_if(|by| *by != seat).ok_or(Refusal::NoDrawOffer)?;
                self.drawn = *entry == Entry::AcceptDraw;
            }
            Entry::Resign => self.game.resign(seat),
        }
        self.entries = self.entries.saturating_add(1);
        self.last_author = Some(seat);
        Ok(seat)
    }

    fn act(&mut self, seat: Seat, action: &R::Action) -> Result<(), Refusal> {
        let acted =
            self.game.act(seat, action, &mut Table::new(self.match_id, &mut self.positions))?;
        self.history.extend(acted.reports.into_iter().map(|report| Played { seat, report }));
        self.turn = self.turn.saturating_add(1);
        self.draw_offer.take_if(|by| *by != seat);
        Ok(())
    }

    /// What the game is waiting for, an agreed draw included.
    pub fn status(&self) -> Status {
        if self.drawn {
            Status::Over(Outcome::draw(Reason::Agreement))
        } else {
            self.game.status()
        }
    }

    /// Who adds the next entry, unless the game is over.
    pub fn to_act(&self) -> Option<Seat> {
        match self.status() {
            Status::Turn(Owed::By(seat)) => Some(seat),
            _ => None,
        }
    }

    /// What the player to act may do, unless the game is over.
    pub fn legal(&mut self) -> Option<R::Legal> {
        let seat = self.to_act()?;
        Some(self.game.legal(seat, &mut Table::new(self.match_id, &mut self.positions)))
    }

    /// The game's state.
    pub fn game(&self) -> &R {
        &self.game
    }

    /// The positions that the game has asked to remember.
    pub fn positions(&self) -> &Positions {
        &self.positions
    }

    /// What has happened so far.
    pub fn history(&self) -> &[Played<R::Report>] {
        &self.history
    }

    /// How many game actions there have been.
    pub fn turn(&self) -> u32 {
        self.turn
    }

    /// Whose draw offer stands.
    pub fn draw_offer(&self) -> Option<Seat> {
        self.draw_offer
    }

    /// Whose the last entry was.
    pub fn last_author(&self) -> Option<Seat> {
        self.last_author
    }
}
