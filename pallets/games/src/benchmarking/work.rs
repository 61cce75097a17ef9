//! What is measured where a call as a whole would also pay its match out, and where no one
//! position is the dearest in every way.

use super::scenes::{refused, Scene};
use super::stage::{play_key, Staged};
use super::{Standard, ID};
use crate::sitting::{Change, Next, Sitting};
use crate::{costs::ActionCost, positions, Event, Moment};
use alloc::vec::Vec;
use codec::{Decode, Encode};
use frame_support::{storage::with_storage_layer, weights::Weight};
use parlour_rules::transcript::Played;
use parlour_rules::{Action, Memory, Positions, Rules, Seat, Table};
use sp_io::hashing::blake2_128;

pub fn load<T: Standard>() -> Staged<Sitting<T>> {
    Ok(Sitting::load(ID, Moment::now::<T>()).ok_or("there is no match")?)
}

/// Makes a change that must end the match, and stops short of the payout.
pub fn decide<T: Standard>(change: impl FnOnce(&mut Sitting<T>) -> Change) -> Staged<Sitting<T>> {
    let mut sitting = load::<T>()?;
    match with_storage_layer(|| change(&mut sitting))? {
        Next::Ends(_) => Ok(sitting),
        Next::GoesOn => Err("the match goes on".into()),
    }
}

/// A scene's action as it arrives, so that decoding it is measured too.
pub struct Arrival {
    who: sp_runtime::AccountId32,
    action: Vec<u8>,
}

impl Arrival {
    pub fn of(scene: &Scene) -> Self {
        Arrival { who: play_key(scene.seat), action: scene.action.encode() }
    }

    /// Takes the action, which must end the match.
    pub fn decide<T: Standard>(&self) -> Staged<Sitting<T>> {
        let action = Action::decode(&mut &*self.action).map_err(|_| "the action is malformed")?;
        decide::<T>(|it| it.act(&self.who, 0, &action, ActionCost::flat(Weight::zero())))
    }
}

/// Adds the work of a second scene to a sitting: its rules, its history and its events.
pub fn also<T: Standard>(mut sitting: Sitting<T>, mut scene: Scene) -> Staged<Sitting<T>> {
    let (seat, mut memory) = (scene.seat, Positions::default());
    let acted = scene.position.act(seat, &scene.action, &mut Table::new(ID, &mut memory));
    for report in acted.map_err(refused)?.reports {
        sitting.log(&Played { seat, report: &report });
        sitting.announce(seat, |id, player| Event::Played { id, player, turn: 0, report });
    }
    Ok(sitting)
}

/// Fills the bucket that a stone's position falls in, so that it holds `size` with that position.
/// Returns the others' bytes.
pub fn crowd_bucket<T: Standard>(scene: &Scene, size: usize) -> Staged<Vec<u8>> {
    let (mut position, mut reached) = (scene.position.clone(), Positions::default());
    position.act(scene.seat, &scene.action, &mut Table::new(ID, &mut reached)).map_err(refused)?;
    let bucket = reached.iter().next().ok_or("the action is no stone")?[0];
    let mut others = Positions::default();
    for index in 1..size as u32 {
        let mut other = index.using_encoded(blake2_128);
        other[0] = bucket;
        others.insert(other);
    }
    positions::replace::<T>(ID, &others);
    Ok(others.iter().flatten().copied().collect())
}

/// Fails unless `seat`'s game action was taken.
pub fn ensure_acted<T: Standard>(seat: Seat) -> Staged {
    let acted = load::<T>()?.record.phase.play().is_some_and(|play| play.acted[seat]);
    Ok(acted.then_some(()).ok_or("the action was not taken")?)
}
