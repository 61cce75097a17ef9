//! What waits for finality. A secret shown in answer to a block that is then lost stays shown, and
//! the opponent may choose again knowing it.

use super::Scene;
use crate::{MatchInfo, Phase, Timing};
use parlour_rules::Seat;

/// Finality is keeping up while it is at most this many blocks behind.
const USUAL_LAG: u32 = 5;

/// The blocks that are always left for a transaction to arrive.
const LAST_BLOCKS: u32 = 3;

/// Whether less than half of the time for this step is gone. Until an AFK check starts, the time
/// is taken to be the check's window.
pub(crate) fn has_time_to_spare(timing: &Timing, seat: Seat) -> bool {
    let spent = timing.block.saturating_sub(timing.since);
    let left = timing.time_left[seat].unwrap_or(timing.clock.window().saturating_sub(spent));
    left > spent.max(LAST_BLOCKS)
}

/// Whether a whole secret may be shown: a share of the toss, a code or a fleet.
pub(super) fn may_open(scene: &Scene) -> bool {
    let timing = &scene.info.timing;
    scene.finalized >= timing.since || !has_time_to_spare(timing, scene.seat)
}

/// Whether one feedback, or the answer to one shot, may be given.
pub(super) fn may_answer(scene: &Scene) -> bool {
    scene.info.timing.block.saturating_sub(scene.finalized) <= USUAL_LAG || may_open(scene)
}

/// Whether no fork can bring a match back. If it is gone, `missed_at` is the first block in which
/// it was found missing.
pub(crate) fn is_ending_trusted(info: Option<&MatchInfo>, missed_at: u32, finalized: u32) -> bool {
    match info.map(|info| &info.phase) {
        Some(Phase::Finished { ended, .. }) => finalized >= *ended,
        Some(_) => false,
        None => finalized >= missed_at,
    }
}
