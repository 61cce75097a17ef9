//! Picks the calls that the model's accounts send.

use super::moves;
use crate::tests::support::{signing, *};
use codec::{Decode, Encode};
use fastrand::Rng;
use parlour_rules::channel::{digest, ChannelResult};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{toss, Rules, State, View};
use sp_runtime::AccountId32;

pub fn new_match(rng: &mut Rng, accounts: &[AccountId32]) -> Call<Test> {
    let time = if rng.u8(..6) == 0 { rng.u32(150..400) } else { rng.u32(5..40) };
    let invitee = rng.choice(accounts).unwrap().clone();
    Call::create_match {
        game: moves::small_game(rng),
        opponent: rng
            .choice([Opponent::Anyone, Opponent::Unlisted, Opponent::Only(invitee)])
            .unwrap(),
        stake: stake(rng),
        clock: clock(rng, time, 4),
        first: rng.choice([First::Creator, First::Challenger, First::Toss]).unwrap(),
    }
}

pub fn clock(rng: &mut Rng, time: u32, most_increment: u32) -> Clock {
    let clocks = [
        Clock::OnRequest { window: time },
        Clock::PerMove { limit: time },
        Clock::Bank { base: time, increment: rng.u32(..=most_increment) },
    ];
    rng.choice(clocks).unwrap()
}

fn stake(rng: &mut Rng) -> Balance {
    rng.choice([0, 777, 777, 777, 777, 777, 200_000]).unwrap()
}

/// A call that takes the match forward for `seat`, if they have one.
pub fn sensible(
    rng: &mut Rng,
    id: MatchId,
    seat: Seat,
    off_chain: &mut signing::Transcript,
) -> Option<Call<Test>> {
    let info = Games::match_info(id)?;
    let player = Matches::<Test>::get(id)?.player(seat).cloned();
    let wants_channel = id.is_multiple_of(2) && State::plays_off_chain(&info.game);
    Some(match (info.phase, player) {
        (Phase::Open { .. }, None) if rng.bool() => Call::join_match { id, stake: stake(rng) },
        (Phase::Open { .. }, None) => Call::join_random {
            kind: <State as parlour_rules::Catalog>::kind(&info.game),
            stake: stake(rng),
        },
        (Phase::Negotiating { .. }, _) => Call::propose_stake { id, amount: stake(rng) },
        (Phase::Paying { .. }, Some(player)) if wants_channel && !player.wants_channel => {
            match player.play_key {
                None => Call::set_play_key { id, key: signing::key_account(seat) },
                Some(_) => Call::open_channel { id },
            }
        }
        (Phase::Paying { .. }, _) => Call::pay_stake { id },
        (Phase::Playing { play, .. }, _) if play.venue != Venue::Chain => on_chain(rng, id, seat)
            .unwrap_or_else(|| in_channel(rng, id, seat, &info.game, &play, off_chain)),
        _ => return on_chain(rng, id, seat),
    })
}

/// What an honest `seat` sends at the toss or in play on chain, if anything.
pub fn on_chain(rng: &mut Rng, id: MatchId, seat: Seat) -> Option<Call<Test>> {
    let secret = [id as u8 * u8::from(seat == Seat::Creator); 32];
    Some(match Games::match_info(id)?.phase {
        Phase::Toss { toss: Toss::Committing(_), .. } => {
            Call::commit_toss { id, hash: toss::commitment(id, seat, &secret, &secret) }
        }
        Phase::Toss { .. } => Call::reveal_toss { id, secret, salt: secret },
        Phase::Playing { play, .. } => {
            let (_, legal) = Games::legal_actions(id).into_iter().find(|it| it.0 == seat)?;
            moves::honest(rng, id, seat, play.position, legal)
                .map_or(Call::settle { id }, |action| {
                    Call::<Test>::game_action(id, play.turn, action)
                })
        }
        _ => return None,
    })
}

/// Plays on off chain, and then closes the channel or submits some part of its transcript.
fn in_channel(
    rng: &mut Rng,
    id: MatchId,
    seat: Seat,
    game: &Game,
    play: &Play<View>,
    entries: &mut signing::Transcript,
) -> Call<Test> {
    let mut replay = Replay::<State>::of(id, game, play.first, entries).unwrap();
    for _ in 0..rng.u8(..6) {
        let (Some(author), Some(legal)) = (replay.to_act(), replay.legal()) else { break };
        let entry = match rng.u8(..16) {
            0 => Entry::Resign,
            1 | 2 => Entry::OfferDraw,
            3 => Entry::AcceptDraw,
            4 => Entry::DeclineDraw,
            _ => Entry::Act(moves::honest(rng, id, author, replay.game().view(), legal).unwrap()),
        };
        entries.extend(replay.push(&entry).is_ok().then_some(entry));
    }
    if let Some(outcome) = replay.status().outcome().filter(|_| rng.bool()) {
        let result = ChannelResult { outcome, turns: replay.turn(), transcript: digest(entries) };
        return Call::close_channel {
            id,
            result,
            opponent_signature: signing::sign_result(!seat, id, &result),
        };
    }
    if let Venue::Submitted { entries, .. } = play.venue {
        if rng.u8(..4) == 0 {
            return Call::accept_transcript { id, entries };
        }
    }
    let moves = entries[..rng.usize(..=entries.len())].to_vec();
    Call::submit_transcript {
        id,
        opponent_signature: Some(signing::sign(!seat, id, &moves)),
        moves,
    }
}

/// A call that is often out of place, and never a cheat.
pub fn untimely(rng: &mut Rng, id: MatchId) -> Call<Test> {
    match rng.u8(..24) {
        0 => Call::resign { id },
        1 => Call::cancel_match { id },
        2 => Call::offer_draw { id },
        3 | 4 => Call::answer_draw { id, accept: rng.bool() },
        5 => Call::pay_stake { id },
        6 => Call::propose_stake { id, amount: stake(rng) },
        7 => Call::open_channel { id },
        8 => Call::sweep {},
        9 => Call::go_pass { id, turn: rng.u32(..3) },
        10..=13 => Call::settle { id },
        14..=17 => Call::start_afk_check { id },
        _ => Call::claim_timeout { id },
    }
}

/// The call with some of its bytes changed, if that still decodes.
pub fn mangled(rng: &mut Rng, call: &Call<Test>) -> Option<Call<Test>> {
    let mut bytes = call.encode();
    for _ in 0..rng.u8(1..3) {
        let at = rng.usize(..bytes.len());
        bytes[at] = match rng.u8(..3) {
            0 => rng.u8(..),
            1 => rng.u8(..4),
            _ => bytes[at].wrapping_add(1),
        };
    }
    bytes.extend(std::iter::repeat_with(|| rng.u8(..4)).take(80));
    Call::decode(&mut bytes.as_slice()).ok()
}
