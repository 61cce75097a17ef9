//! Players for Parlour: built-in bots for all four games, and seats for other people's engines.
//!
//! | To | Use |
//! |---|---|
//! | answer any question of a [`Driver`](parlour_client::Driver) | [`decide`] |
//! | seat a chess engine that speaks UCI, or a Go engine that speaks GTP | [`engines`] |
//! | judge which stones are dead | [`go::likely_dead`] |
//!
//! ```no_run
#![doc = include_str!("../examples/opponent.rs")]
//! ```

mod battleship;
mod chess;
mod draws;
pub mod engines;
pub mod go;
mod mastermind;

use parlour_client::{Ask, Decision, Question, Situation};
use parlour_rules::battleship::random_placements;
use parlour_rules::go::Colour;
use parlour_rules::{self as rules, Action, Legal, Report, Seat, View};

/// How far a bot looks ahead. It counts work rather than time, so a busy machine plays as well.
#[derive(Clone, Copy)]
pub struct Strength {
    chess_positions: u32,
    go_playouts: u16,
}

impl Strength {
    pub const FULL: Strength = Strength { chess_positions: 150_000, go_playouts: 600 };
    pub const QUICK: Strength = Strength { chess_positions: 20_000, go_playouts: 100 };
    pub const BEGINNER: Strength = Strength { chess_positions: 8, go_playouts: 40 };
}

/// Each decision has a generator of its own, so that a bot's moves tell nothing of its secrets.
pub fn fresh_rng() -> fastrand::Rng {
    getrandom::u64().map_or_else(|_| fastrand::Rng::new(), fastrand::Rng::with_seed)
}

pub fn decide(question: &Question, strength: Strength) -> Decision {
    let rng = &mut fresh_rng();
    let decision = match &question.ask {
        Ask::Move(legal) => act(question, legal, strength, rng).map(Decision::Act),
        Ask::Code(options) => Some(Decision::Code(mastermind::guess(options, &[], rng))),
        Ask::Fleet(options) => random_placements(options, || rng.u64(..)).ok().map(Decision::Fleet),
        Ask::Draw => Some(Decision::Draw(is_losing_at_chess(question, rng))),
        Ask::Stake { theirs, limit, .. } => (theirs <= limit).then_some(Decision::Stake(*theirs)),
    };
    decision.unwrap_or(Decision::Resign)
}

fn act(
    question: &Question,
    legal: &Legal,
    strength: Strength,
    rng: &mut fastrand::Rng,
) -> Option<Action> {
    Some(match (question.situation.position()?, legal) {
        (_, Legal::Chess(legal)) => {
            let choice =
                chess::choose(&chess_moves(&question.situation), strength.chess_positions, rng)?;
            draws::move_or_claim(legal, choice.best, choice.lead).into()
        }
        (View::Go(view), Legal::Go(legal)) => {
            go::choose(view, legal, go_colour(view, question.seat), strength.go_playouts, rng)
                .into()
        }
        (View::Mastermind(view), _) => {
            rules::mastermind::Action::Guess(mastermind::guess(&view.options, &view.rows, rng))
                .into()
        }
        (View::Battleship(view), Legal::Battleship(rules::battleship::Legal::Fire(open))) => {
            let cell = battleship::target(&view.options, &view.seas[!question.seat], open, rng)?;
            rules::battleship::Action::Fire(cell).into()
        }
        _ => return None,
    })
}

fn is_losing_at_chess(question: &Question, rng: &mut fastrand::Rng) -> bool {
    let Some(View::Chess(view)) = question.situation.position() else { return false };
    let choice =
        chess::choose(&chess_moves(&question.situation), Strength::QUICK.chess_positions, rng);
    choice.is_some_and(|choice| draws::accepts(view, question.seat, choice.lead))
}

/// The moves so far, if the game is chess.
pub fn chess_moves(situation: &Situation) -> Vec<rules::chess::Move> {
    let moves = situation.history.iter().filter_map(|played| match played.report {
        Report::Chess(rules::chess::Report::Moved(made)) => Some(made),
        _ => None,
    });
    moves.collect()
}

pub fn go_colour(view: &rules::go::View, seat: Seat) -> Colour {
    if seat == view.black_seat {
        Colour::Black
    } else {
        Colour::White
    }
}
