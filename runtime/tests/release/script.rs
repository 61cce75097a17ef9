//! Plays a match by a fixed script, from wherever it stands. The state snapshots were made with
//! these moves and secrets, so they must not change.

use pallet_games::{Call, MatchId, Matches, Phase, Toss, Venue};
use parlour_rules::battleship::{self, Cell, Fleet, Heading, Placement};
use parlour_rules::commitment::Binding;
use parlour_rules::{chess, go, mastermind, toss, Action, Game, Legal, Owed, Seat};
use parlour_runtime::{Games, Runtime, RuntimeOrigin, System};
use polkadot_sdk::frame_support::traits::UnfilteredDispatchable;

pub const STAKE: u128 = 3_000_000_000_000;
const SECRET: [u8; 32] = [6; 32];
const CODE: [u8; 4] = [0, 1, 2, 3];
const CHESS: &str = "g1f3 g8f6 f3g1 f6g8 e2e4 e7e5 d1h5 b8c6 f1c4 g8f6 h5f7";
const GO: &str = "D5 F6 E6 F4 E4 G5 B8 E5 F5 H8 H7 E5 pass pass";

pub fn games() -> [Game; 4] {
    [
        Game::Chess(chess::Options),
        Game::Go(go::Options { size: 9, komi: 15, handicap: 0 }),
        Game::Mastermind(mastermind::Options { rounds: 2, ..Default::default() }),
        Game::Battleship(battleship::Options::classic()),
    ]
}

pub fn send(id: MatchId, seat: Seat, call: Call<Runtime>) {
    let who = Matches::<Runtime>::get(id).unwrap().player(seat).unwrap().account.clone();
    let sent = call.clone().dispatch_bypass_filter(RuntimeOrigin::signed(who));
    assert!(sent.is_ok(), "{call:?} gave {sent:?}");
}

/// Takes the next step of a match that has both its players, unless it is over.
pub fn advance(id: MatchId) -> bool {
    let info = Games::match_info(id).unwrap();
    let seat = match info.timing.owed {
        Some(Owed::By(seat)) => seat,
        _ => Seat::Creator,
    };
    let call = match info.phase {
        Phase::Open { .. } | Phase::Finished { .. } => return false,
        Phase::Negotiating { .. } => Call::propose_stake { id, amount: STAKE },
        Phase::Paying { .. } => Call::pay_stake { id },
        Phase::Toss { toss: Toss::Committing(_), .. } => {
            Call::commit_toss { id, hash: toss::commitment(id, seat, &SECRET, &SECRET) }
        }
        Phase::Toss { .. } => Call::reveal_toss { id, secret: SECRET, salt: SECRET },
        Phase::Playing { play, .. } => {
            match Games::legal_actions(id).into_iter().find(|it| it.0 == seat) {
                Some((_, legal)) => action(id, seat, play.turn, legal)
                    .map_or(Call::settle { id }, |action| Call::game_action(id, play.turn, action)),
                None if play.venue == Venue::Channel => {
                    Call::submit_transcript { id, moves: Vec::new(), opponent_signature: None }
                }
                None => {
                    System::set_block_number(
                        System::block_number() + 1 + info.timing.window_left.unwrap(),
                    );
                    return true;
                }
            }
        }
    };
    send(id, seat, call);
    true
}

fn action(id: MatchId, seat: Seat, turn: u32, legal: Legal) -> Option<Action> {
    let word = |line: &'static str| line.split(' ').nth(turn as usize).unwrap();
    Some(match legal {
        Legal::Chess(_) => chess::Action::Move(word(CHESS).parse().unwrap()).into(),
        Legal::Go(go::Legal::Play(_)) => {
            word(GO).parse().map_or(go::Action::Pass, go::Action::Play).into()
        }
        Legal::Go(go::Legal::Mark(_)) => go::Action::MarkDead(vec!["B8".parse().unwrap()]).into(),
        Legal::Mastermind(legal) => pegs(id, seat, legal)?.into(),
        Legal::Battleship(legal) => salvo(id, seat, legal).into(),
    })
}

/// The creator breaks the code at once, and the challenger never does.
fn pegs(match_id: MatchId, seat: Seat, legal: mastermind::Legal) -> Option<mastermind::Action> {
    use mastermind::{commitment, feedback, Action, Legal};
    Some(match legal {
        Legal::Commit { round, .. } => {
            Action::Commit(commitment(Binding { match_id, seat, round }, &CODE, &SECRET))
        }
        Legal::Guess if seat == Seat::Creator => Action::Guess(CODE.to_vec()),
        Legal::Guess => Action::Guess(vec![3, 1, 5, 5]),
        Legal::Feedback(guess) => Action::Feedback { feedback: feedback(&CODE, &guess), guess },
        Legal::Reveal { .. } => Action::Reveal { code: CODE.to_vec(), salt: SECRET },
        Legal::Settle { .. } => return None,
    })
}

/// Both have their ships along the top rows, and fire row by row.
fn salvo(id: MatchId, seat: Seat, legal: battleship::Legal) -> battleship::Action {
    use battleship::{Action, Legal, Options};
    let placements =
        (0..5).map(|row| Placement { start: Cell { column: 0, row }, heading: Heading::Across });
    let fleet = Fleet::new(&Options::classic(), id, seat, SECRET, placements.collect()).unwrap();
    match legal {
        Legal::Commit => Action::Commit(fleet.root()),
        Legal::Fire(cells) => {
            Action::Fire(cells.into_iter().min_by_key(|cell| (cell.row, cell.column)).unwrap())
        }
        Legal::Answer(cell) => fleet.answer(cell).unwrap(),
        Legal::Reveal => fleet.reveal(),
    }
}
