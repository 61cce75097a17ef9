//! A game of Go, as the chain stores and referees it.

use super::marking::{Marking, MAX_PROPOSALS};
use super::{Action, Legal, Options, Point, Report, Score, Stage, View};
use super::{Bitboard, Board, ByColour, Colour};
use crate::{Acted, Outcome, Owed, Reason, Refusal, Rules, Seat, Status, Table};
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// A game of Go. Its earlier positions are in the table's memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct State {
    pub(super) options: Options,
    pub(super) black_seat: Seat,
    pub(super) board: Board,
    pub(super) captured_by: ByColour<u16>,
    pub(super) last_move: Option<Point>,
    pub(super) moves: u16,
    pub(super) passes: u8,
    pub(super) resumed: bool,
    pub(super) phase: Phase,
    /// Who resigned or ran out of time, and which. The phase stays as it was, for the view.
    pub(super) forfeit: Option<Outcome>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub(super) enum Phase {
    Playing,
    Marking(Marking),
    Counted { removed: Bitboard, score: Score },
}

impl State {
    pub(super) fn new(options: Options, black_seat: Seat, board: Board) -> Self {
        State {
            options,
            black_seat,
            board,
            captured_by: ByColour::default(),
            last_move: None,
            moves: 0,
            passes: 0,
            resumed: false,
            phase: Phase::Playing,
            forfeit: None,
        }
    }

    /// The board.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// The colour that plays the next stone or pass. Marking does not change it.
    pub fn to_move(&self) -> Colour {
        let first = if self.options.handicap == 0 { Colour::Black } else { Colour::White };
        if self.moves.is_multiple_of(2) {
            first
        } else {
            !first
        }
    }

    /// Who has this colour.
    pub fn seat_of(&self, colour: Colour) -> Seat {
        match colour {
            Colour::Black => self.black_seat,
            Colour::White => !self.black_seat,
        }
    }

    pub(super) fn score_without(&self, removed: Bitboard) -> Score {
        self.board.without(removed).score(self.options.komi)
    }

    /// Ends the game with `score`, the count without the `removed` stones.
    pub(super) fn conclude(&mut self, removed: Bitboard, score: Score) -> Report {
        self.phase = Phase::Counted { removed, score };
        Report::Counted { removed: removed.to_vec(), score }
    }
}

impl Rules for State {
    type Options = Options;
    type Action = Action;
    type Report = Report;
    type View = View;
    type Legal = Legal;

    fn check(options: &Options) -> Result<(), Refusal> {
        options.check()
    }

    fn longest(options: &Options) -> u32 {
        // Moves alternate and so does marking, in which a resumption takes a proposal's place.
        u32::from(options.move_cap(true)).saturating_add(MAX_PROPOSALS.into()).div_ceil(2)
    }

    fn plays_off_chain(_options: &Options) -> bool {
        true
    }

    fn start(options: &Options, first: Seat, table: &mut Table) -> Result<Self, Refusal> {
        options.check()?;
        let mut board = Board::new(options.size)?;
        for point in options.handicap_points() {
            board.set(point, Some(Colour::Black))?;
        }
        board.remember(table);
        Ok(State::new(*options, first, board))
    }

    fn status(&self) -> Status {
        if let Some(outcome) = self.forfeit {
            return Status::Over(outcome);
        }
        match &self.phase {
            Phase::Playing => Status::Turn(Owed::By(self.seat_of(self.to_move()))),
            Phase::Marking(marking) => Status::Turn(Owed::By(self.marker(marking))),
            Phase::Counted { score, .. } => Status::Over(match score.leader() {
                Some(colour) => Outcome::win(self.seat_of(colour), Reason::Score),
                None => Outcome::draw(Reason::Score),
            }),
        }
    }

    fn apply(
        &mut self,
        _seat: Seat,
        action: &Action,
        table: &mut Table,
    ) -> Result<Acted<Report>, Refusal> {
        match (self.phase, action) {
            (Phase::Playing, Action::Play(point)) => self.play(*point, table),
            (Phase::Playing, Action::Pass) => Ok(self.pass()),
            (Phase::Playing, Action::Resume) if self.resumed => Err(Refusal::AlreadyResumed),
            (Phase::Playing, Action::MarkDead(_) | Action::Resume) => Err(Refusal::NotMarking),
            (Phase::Marking(marking), Action::MarkDead(dead)) => self.mark(marking, dead),
            (Phase::Marking(_), Action::Resume) => Ok(Acted::ordinary(self.resume())),
            (Phase::Marking(_), Action::Play(_) | Action::Pass) => Err(Refusal::MarkingInProgress),
            (Phase::Counted { .. }, _) => Err(Refusal::GameOver),
        }
    }

    fn resign(&mut self, seat: Seat) {
        self.forfeit = Some(Outcome::win(!seat, Reason::Resignation));
    }

    fn time_out(&mut self, seat: Seat) {
        self.forfeit = Some(Outcome::win(!seat, Reason::Timeout));
    }

    fn view(&self) -> View {
        View {
            options: self.options,
            black_seat: self.black_seat,
            black: self.board.stones(Colour::Black).to_vec(),
            white: self.board.stones(Colour::White).to_vec(),
            captured_by_black: self.captured_by.black,
            captured_by_white: self.captured_by.white,
            last_move: self.last_move,
            moves: self.moves,
            moves_left: self.moves_left(),
            passes: self.passes,
            resumed: self.resumed,
            score: self.board.score(self.options.komi),
            stage: match self.phase {
                Phase::Playing => Stage::Playing,
                Phase::Marking(marking) => self.marking_stage(&marking),
                Phase::Counted { removed, score } => {
                    Stage::Counted { removed: removed.to_vec(), score }
                }
            },
        }
    }

    fn legal(&self, seat: Seat, table: &mut Table) -> Legal {
        match self.phase {
            _ if !self.status().may_act(seat) => Legal::Play(Vec::new()),
            Phase::Marking(_) => {
                Legal::Mark(self.board.groups().map(|group| group.stones.to_vec()).collect())
            }
            _ => Legal::Play(self.board.legal_points(self.to_move(), table).to_vec()),
        }
    }
}
