//! A game played out by the real rules, one action at a time.

use super::open_games;
use super::secret_games::{Codes, Navies};
use anyhow::Result;
use fastrand::Rng;
use parlour_rules::{battleship, chess, go, mastermind};
use parlour_rules::{
    Action, Game, Kind, Legal, MatchId, Owed, Positions, Rules, Seat, State, Table,
};
use std::collections::VecDeque;

/// A game action, and the turn that it must name.
pub struct Move {
    pub seat: Seat,
    pub turn: u32,
    pub action: Action,
}

enum Secrets {
    None,
    Mastermind(Codes),
    Battleship(Box<Navies>),
}

/// Both players of one game, under its default options.
pub struct Script {
    pub id: MatchId,
    pub game: Game,
    pub state: State,
    pub turn: u32,
    /// Actions to take before any of the players' own choice.
    pub planned: VecDeque<Action>,
    positions: Positions,
    secrets: Secrets,
    rng: Rng,
}

impl Script {
    pub(super) fn new(id: MatchId, kind: Kind, seed: u64) -> Result<Self> {
        let mut rng = Rng::with_seed(seed);
        let (game, secrets) = match kind {
            Kind::Chess => (Game::Chess(chess::Options), Secrets::None),
            Kind::Go => (Game::Go(go::Options::default()), Secrets::None),
            Kind::Mastermind => {
                let options = mastermind::Options::default();
                (Game::Mastermind(options), Secrets::Mastermind(Codes::new(id, options)))
            }
            Kind::Battleship => {
                let options = battleship::Options::default();
                let navies = Navies::new(id, &options, &mut rng)?;
                (Game::Battleship(options), Secrets::Battleship(Box::new(navies)))
            }
        };
        let mut positions = Positions::default();
        let state = State::start(&game, Seat::Creator, &mut Table::new(id, &mut positions))?;
        Ok(Script { id, game, state, turn: 0, planned: VecDeque::new(), positions, secrets, rng })
    }

    /// What `seat` would like to do. The rules may still refuse some of it.
    fn wishes(&mut self, seat: Seat) -> Vec<Action> {
        if let Some(action) = self.planned.pop_front() {
            return vec![action];
        }
        let mut legal = || self.state.legal(seat, &mut Table::new(self.id, &mut self.positions));
        let wish = match (&self.state, &mut self.secrets) {
            (State::Go(game), _) => return open_games::go_moves(game),
            (State::Chess(game), _) => open_games::chess_move(game, &mut self.rng),
            (_, Secrets::Mastermind(codes)) => match legal() {
                Legal::Mastermind(legal) => codes.act(seat, legal, &mut self.rng).map(Action::from),
                _ => None,
            },
            (_, Secrets::Battleship(navies)) => match legal() {
                Legal::Battleship(legal) => navies.act(seat, legal).map(Action::from),
                _ => None,
            },
            (_, Secrets::None) => None,
        };
        Vec::from_iter(wish)
    }
}

impl Iterator for Script {
    type Item = Move;

    fn next(&mut self) -> Option<Move> {
        let owed = self.state.status().owed()?;
        let seat = Seat::BOTH.into_iter().find(|seat| owed.includes(*seat))?;
        let mut wishes = self.wishes(seat);
        while !wishes.is_empty() {
            let action = wishes.swap_remove(self.rng.usize(..wishes.len()));
            let table = &mut Table::new(self.id, &mut self.positions);
            if self.state.act(seat, &action, table).is_ok() {
                let turn = self.turn;
                // The first of two players who owe one step leaves the turn to the other.
                self.turn += u32::from(owed != Owed::ByBoth);
                return Some(Move { seat, turn, action });
            }
        }
        None
    }
}
