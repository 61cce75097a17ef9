//! The player's latest moves on chain, so that one which a fork takes back is made again.

use super::Scene;
use crate::{Call, History};
use parlour_rules::{battleship, mastermind, Action};

const REMEMBERED: usize = 8;

struct Move {
    turn: u32,
    /// The game as the player knew it. A shot is chosen before the answer that it goes out with.
    after: History,
    action: Action,
}

/// Whether a call is a move of the player's own choosing. Other actions follow from the state.
pub(crate) fn is_move(call: &Call) -> bool {
    let Call::Act { action, .. } = call else { return false };
    matches!(
        action,
        Action::Chess(_)
            | Action::Go(_)
            | Action::Mastermind(mastermind::Action::Guess(_))
            | Action::Battleship(battleship::Action::Fire(_))
    )
}

#[derive(Default)]
pub(crate) struct Moves(Vec<Move>);

impl Moves {
    /// Notes a call that a block has taken, if it is a move.
    pub fn remember(&mut self, call: &Call, after: &History) {
        if let (Call::Act { turn, action, .. }, true) = (call, is_move(call)) {
            self.0.retain(|earlier| earlier.turn != *turn);
            self.0.insert(0, Move { turn: *turn, after: after.clone(), action: action.clone() });
            self.0.truncate(REMEMBERED);
        }
    }

    /// The move that the player has made already in the game as it now stands.
    pub(super) fn lost(&self, scene: &Scene) -> Option<Call> {
        let fits =
            |made: &&Move| made.turn == scene.turn() && scene.history.starts_with(&made.after);
        self.0.iter().find(fits).map(|made| scene.act(made.action.clone()))
    }
}
