//! One game of a file, as the rules judged it.

use super::{Position, Standing, Summary};
use crate::names::Names;
use crate::text;
use parlour_rules::{chess, go, Kind, View};

const MAX_NAME_CHARS: usize = 60;

/// One game of a file, replayed as far as the rules allow.
#[derive(Clone, Debug)]
pub struct Record {
    /// What `verify` prints.
    pub summary: Summary,
    /// What stopped the replay early, unless that was an automatic end.
    pub fault: Option<Fault>,
    /// The names of White and Black in chess, or Black and White in Go, safe for a terminal.
    pub players: [Option<String>; 2],
    /// Each value that had to be guessed, and any moves that were passed over, in words that are
    /// safe for a terminal.
    pub notes: Vec<String>,
    /// Nothing, if there was no position to start from.
    pub(super) line: Option<Line>,
}

/// What is wrong with a game, in words that are safe for a terminal.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    /// A move is illegal, or is no move at all.
    #[error("{0}")]
    Move(String),
    /// The record is damaged, or is of a game that Parlour doesn't play.
    #[error("{0}")]
    Unreadable(String),
}

/// The moves that the rules accepted, and where they started.
#[derive(Clone, Debug)]
pub(super) enum Line {
    Chess { from_the_start: bool, moves: Vec<chess::Move> },
    Go(Box<GoLine>),
}

#[derive(Clone, Debug)]
pub(super) struct GoLine {
    /// The board before the first move.
    pub setup: go::Board,
    /// Whether stones were set up or taken off after the first move.
    pub edited: bool,
    /// In half points. Nothing, if the record's komi is no such number.
    pub komi: Option<i16>,
    /// A pass has no point.
    pub moves: Vec<(go::Colour, Option<go::Point>)>,
}

impl GoLine {
    pub fn ends_in_two_passes(&self) -> bool {
        matches!(self.moves[..], [.., (_, None), (_, None)])
    }
}

impl Record {
    pub(super) fn new(summary: Summary, fault: Option<Fault>, line: Option<Line>) -> Self {
        Record {
            summary: summary.blaming(fault.as_ref()),
            fault,
            players: [None, None],
            notes: Vec::new(),
            line,
        }
    }

    /// A game that has no position to start from.
    pub(super) fn unreadable(game: u64, kind: Kind, reason: String) -> Self {
        let summary = Summary::new(game, kind, 0, Standing::Illegal, None);
        Record::new(summary, Some(Fault::Unreadable(reason)), None)
    }

    pub(super) fn between(mut self, names: Names, unescape: fn(String) -> String) -> Self {
        self.players = names.texts.map(|name| {
            let name = text::short(unescape(name?).trim(), MAX_NAME_CHARS);
            (!matches!(name.as_str(), "" | "?" | "-")).then_some(name)
        });
        self.noting(names.note)
    }

    pub(super) fn noting(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// The summary of this game according to a match in which its [script](Record::script) was
    /// played, or nothing if the `view` is of neither chess nor Go. A fault stays the record's,
    /// since the chain never sees the move.
    pub fn read_back(&self, view: &View) -> Option<Summary> {
        let game = self.summary.game;
        let summary = match view {
            View::Chess(view) => Summary::of_chess(game, view, standing_of(view)),
            View::Go(view) => {
                // A resumption restarts the chain's count of passes, but not the record's.
                let passed_twice = view.passes >= 2
                    || (view.passes == 1 && self.summary.status == Standing::TwoPasses);
                let position = Position::go(view.black.clone(), view.white.clone(), view.score);
                Summary::of_go(game, view.moves.into(), passed_twice, position)
            }
            _ => return None,
        };
        Some(summary.blaming(self.fault.as_ref()))
    }
}

/// The automatic end that a view shows. Of these, only a repetition can't be told from the FEN.
fn standing_of(view: &chess::View) -> Standing {
    match chess::State::from_fen(&view.fen, view.white).map(|game| Standing::of(&game)) {
        Ok(Standing::Ongoing) if view.occurrences >= 5 => Standing::FivefoldRepetition,
        standing => standing.unwrap_or(Standing::Ongoing),
    }
}
