//! The chores that bring an off-chain game to the chain.

use super::{OffChainGame, Scene};
use crate::{channel::Channel, Call, Clock, Venue};
use parlour_rules::transcript::{Entry, Played};
use parlour_rules::{Report, Seat};
use std::time::Duration;

/// How long the player who should close the channel is left to do so.
const CLOSING_PATIENCE: Duration = Duration::from_secs(5);

/// How long the opponent's signature of the result is awaited.
const RESULT_PATIENCE: Duration = Duration::from_secs(10);

/// The chore while the channel, or a transcript's window, is open.
pub(super) fn off_chain(scene: &Scene) -> Option<Call> {
    let game = known_game(scene)?;
    match scene.info.play()?.venue {
        Venue::Submitted { entries, .. } => answer_submission(scene, game.channel, entries),
        _ => end_silence(scene, game),
    }
}

/// A store that never had the game takes it for one without moves. To submit or accept that would
/// leave the store that does have it no time to answer.
fn known_game<'a>(scene: &Scene<'a>) -> Option<OffChainGame<'a>> {
    let is_known = match scene.info.player(scene.seat)?.play_key {
        Some(_) => scene.secrets.live_key(scene.info, scene.seat).is_some(),
        None => scene.secrets.channel.is_some(),
    };
    scene.off_chain.filter(|_| is_known)
}

/// How long `seat` waits for the opponent before turning to the chain.
pub(crate) fn patience(channel: &Channel, seat: Seat, clock: Clock) -> Duration {
    let Some(outcome) = channel.record().replay().status().outcome() else {
        return Duration::from_secs(clock.window().into());
    };
    match channel.closing() {
        None => RESULT_PATIENCE,
        Some(_) if outcome.winner().unwrap_or(Seat::Creator) == seat => Duration::ZERO,
        Some(_) => CLOSING_PATIENCE,
    }
}

fn end_silence(scene: &Scene, OffChainGame { channel, silence }: OffChainGame) -> Option<Call> {
    let is_waiting = channel.record().replay().to_act() != Some(scene.seat);
    if !is_waiting || silence < patience(channel, scene.seat, scene.info.clock) {
        return None;
    }
    // Only the opponent could submit our resignation, and the call needs no window.
    let has_resigned = channel.unanswered().last() == Some(&Entry::Resign);
    let resignation = has_resigned.then_some(Call::Resign { id: scene.info.id });
    Some(channel.closing().or(resignation).unwrap_or_else(|| channel.submission()))
}

fn answer_submission(scene: &Scene, channel: &Channel, entries: u32) -> Option<Call> {
    if let Some(closing) = channel.closing() {
        return Some(closing);
    }
    if channel.signed_entries() > entries as usize {
        return Some(channel.submission());
    }
    // If we know of a later move of theirs, its signature is in another store.
    let is_latest = entries as usize <= channel.record().entries().len()
        && beyond_chain(scene, channel)?.iter().all(|line| line.seat == scene.seat);
    (is_latest && scene.deadlines?.may_accept[scene.seat])
        .then_some(Call::AcceptTranscript { id: scene.info.id, entries })
}

/// What our record adds to the game that the chain has. None if it doesn't begin with that game.
fn beyond_chain<'a>(scene: &Scene, channel: &'a Channel) -> Option<&'a [Played<Report>]> {
    channel.record().replay().history().strip_prefix(scene.history.as_slice())
}

/// We can submit only what the opponent has signed, so our reply to that has to be made again.
pub(super) fn unanswered(scene: &Scene) -> Option<Call> {
    let (id, channel) = (scene.info.id, known_game(scene)?.channel);
    beyond_chain(scene, channel)?;
    // The moves that the chain has taken since the signed transcript are our own first ones.
    let mut repeated = (scene.turn() as usize).checked_sub(channel.signed_turns())?;
    let is_offered = scene.info.draw_offer() == Some(!scene.seat);
    for entry in channel.unanswered() {
        match entry {
            Entry::Act(_) if repeated > 0 => repeated -= 1,
            Entry::Act(action) => return Some(scene.act(action.clone())),
            Entry::AcceptDraw if is_offered => return Some(Call::AnswerDraw { id, accept: true }),
            Entry::Resign => return Some(Call::Resign { id }),
            Entry::AcceptDraw | Entry::OfferDraw | Entry::DeclineDraw => {}
        }
    }
    None
}
