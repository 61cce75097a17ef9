//! The calls that a player's client makes unasked, as pure functions of the state.
//!
//! `docs/chores.md` states the policy, and `docs/vectors/chores.json` holds the web app to the same.

mod channel;
mod errand;
mod finality;
mod moves;
mod scene;
mod secrets;

pub(crate) use channel::patience;
pub(crate) use errand::check_errand;
pub(crate) use finality::{has_time_to_spare, is_ending_trusted};
pub(crate) use moves::{is_move, Moves};
pub(crate) use scene::{OffChainGame, Scene};

use crate::{Call, Phase};
use parlour_rules::{Legal, Status, View};

/// The call that a player's client should now make unasked, if any.
pub(crate) fn next(scene: &Scene) -> Option<Call> {
    let (id, timing) = (scene.info.id, &scene.info.timing);
    match (timing.time_left[scene.seat], timing.time_left[!scene.seat]) {
        // Our own timeout can't be undone, and the opponent may never come to claim it.
        (_, Some(0)) | (Some(0), None) => return Some(Call::ClaimTimeout { id }),
        // If they run out too, the stakes go back.
        (Some(0), Some(_)) => return None,
        _ => {}
    }
    match &scene.info.phase {
        Phase::Open { .. } | Phase::Negotiating { .. } | Phase::Finished { .. } => None,
        Phase::Paying { stake, .. } => {
            (scene.owes() && *stake <= scene.stake_limit).then_some(Call::PayStake { id })
        }
        Phase::Toss { toss, .. } => secrets::toss(scene, toss),
        Phase::Playing { .. } if scene.info.is_off_chain() => channel::off_chain(scene),
        Phase::Playing { play, .. } => on_chain(scene, &play.position),
    }
}

fn on_chain(scene: &Scene, position: &View) -> Option<Call> {
    let info = scene.info;
    let is_over = matches!(info.status, Some(Status::Closing { .. } | Status::Over(_)));
    if is_over && info.timing.window_left.is_none() {
        return Some(Call::Settle { id: info.id });
    }
    let secret = match (position, scene.legal?) {
        (View::Mastermind(view), Legal::Mastermind(legal)) => {
            secrets::mastermind(scene, view, legal)
        }
        (View::Battleship(_), Legal::Battleship(legal)) => secrets::battleship(scene, legal),
        _ => None,
    };
    secret.or_else(|| scene.moves.lost(scene)).or_else(|| channel::unanswered(scene))
}

#[cfg(test)]
mod tests;
