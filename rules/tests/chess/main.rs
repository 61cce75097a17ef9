//! The rules of chess, through the crate's public interface.

mod cases;
mod endings;
mod moves;
mod notation;
mod perft;
mod random_games;
mod storage;

use parlour_rules::chess::{Action, Legal, Move, Report, State};
use parlour_rules::{Outcome, Positions, Refusal, Rules, Seat, Table};

/// The challenger has White, so that a mix-up of seats and colours shows.
const WHITE: Seat = Seat::Challenger;
const BLACK: Seat = Seat::Creator;

const KIWIPETE: &str = "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1";

fn at(fen: &str) -> State {
    State::from_fen(fen, WHITE).unwrap()
}

fn uci(text: &str) -> Move {
    text.parse().unwrap()
}

/// Acts for `seat`, and checks that a refusal changes nothing and that no memory is used.
fn act_as(game: &mut State, seat: Seat, action: Action) -> Result<Vec<Report>, Refusal> {
    let (before, mut memory) = (game.clone(), Positions::default());
    let result = game.act(seat, &action, &mut Table::new(0, &mut memory));
    assert!(result.is_ok() || *game == before, "{action:?} was refused, but changed the game");
    assert_eq!(memory, Positions::default());
    result.map(|acted| acted.reports)
}

fn act(game: &mut State, action: Action) -> Result<Vec<Report>, Refusal> {
    act_as(game, game.to_move(), action)
}

fn after(mut game: State, moves: &str) -> State {
    for text in moves.split_whitespace() {
        act(&mut game, Action::Move(uci(text))).unwrap();
    }
    game
}

fn legal(game: &State) -> Legal {
    game.legal(game.to_move(), &mut Table::new(0, &mut Positions::default()))
}

fn outcome(game: &State) -> Option<Outcome> {
    game.status().outcome()
}
