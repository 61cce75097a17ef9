//! A recorded game as a match that the chain can host.

use super::record::{GoLine, Line};
use super::Record;
use parlour_rules::go::{self, Colour};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{chess, Action, Game, Refusal, Seat, State};

/// What to send to the chain, in a match that the creator starts: the creator has White in chess,
/// and Black in Go.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script {
    /// The game and its options.
    pub game: Game,
    /// Each action and who takes it, up to the record's end or its first fault. Where a game of
    /// Go goes on after play has stopped, a resumption is put in.
    pub actions: Vec<(Seat, Action)>,
}

/// Why the chain can't host a recorded game.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unhostable {
    #[error("{0}")]
    Unreadable(String),
    #[error("it starts from a FEN position, and a match starts from the usual one")]
    FenStart,
    #[error("it has setup stones other than a fixed handicap")]
    SetupStones,
    #[error("its komi is not a number of half points")]
    Komi,
    #[error("the chain refuses its options. {0}")]
    Options(Refusal),
    #[error("move {0} is played out of turn")]
    OutOfTurn(usize),
    #[error("a match would be over after {0} moves, and this game goes on")]
    GoesOn(usize),
    #[error("the chain would refuse move {0}. {1}")]
    Refused(usize, Refusal),
}

impl Record {
    /// The game as a match, tried out against the rules that the chain runs.
    pub fn script(&self) -> Result<Script, Unhostable> {
        match &self.line {
            None => Err(Unhostable::Unreadable(self.summary.reason.clone().unwrap_or_default())),
            Some(Line::Chess { from_the_start: false, .. }) => Err(Unhostable::FenStart),
            Some(Line::Chess { moves, .. }) => {
                let mut rehearsal = Rehearsal::of(Game::Chess(chess::Options))?;
                for (done, chosen) in moves.iter().enumerate() {
                    rehearsal.act(done, chess::Action::Move(*chosen).into())?;
                }
                Ok(rehearsal.script)
            }
            Some(Line::Go(line)) => go_script(line),
        }
    }
}

fn go_script(line: &GoLine) -> Result<Script, Unhostable> {
    let black = line.setup.stones(Colour::Black);
    let options = go::Options {
        size: line.setup.size(),
        komi: line.komi.ok_or(Unhostable::Komi)?,
        handicap: u8::try_from(black.len()).map_err(|_| Unhostable::SetupStones)?,
    };
    Rehearsal::of(Game::Go(go::Options { handicap: 0, ..options }))?;
    let is_fixed_handicap = black == options.handicap_points().into_iter().collect();
    if line.edited || !is_fixed_handicap || !line.setup.stones(Colour::White).is_empty() {
        return Err(Unhostable::SetupStones);
    }

    let mut rehearsal = Rehearsal::of(Game::Go(options))?;
    for (done, &(colour, point)) in line.moves.iter().enumerate() {
        let action = Action::Go(point.map_or(go::Action::Pass, go::Action::Play));
        let mut acted = rehearsal.act(done, action.clone());
        if let Err(Unhostable::Refused(_, Refusal::MarkingInProgress)) = acted {
            rehearsal.act(done, go::Action::Resume.into())?;
            acted = rehearsal.act(done, action);
        }
        let owner = if colour == Colour::Black { Seat::Creator } else { Seat::Challenger };
        match acted {
            Ok(seat) if seat == owner => {}
            // The rules accepted this move for its own colour, so a refusal is the other's.
            Ok(_) | Err(Unhostable::Refused(..)) => return Err(Unhostable::OutOfTurn(done + 1)),
            Err(other) => return Err(other),
        }
    }
    Ok(rehearsal.script)
}

struct Rehearsal {
    replay: Replay<State>,
    script: Script,
}

impl Rehearsal {
    fn of(game: Game) -> Result<Self, Unhostable> {
        let replay = Replay::new(0, &game, Seat::Creator).map_err(Unhostable::Options)?;
        Ok(Rehearsal { replay, script: Script { game, actions: Vec::new() } })
    }

    /// Takes an action after `done` moves of the record, and returns whose it was.
    fn act(&mut self, done: usize, action: Action) -> Result<Seat, Unhostable> {
        let seat =
            self.replay.push(&Entry::Act(action.clone())).map_err(|refusal| match refusal {
                Refusal::GameOver => Unhostable::GoesOn(done),
                _ => Unhostable::Refused(done + 1, refusal),
            })?;
        self.script.actions.push((seat, action));
        Ok(seat)
    }
}
