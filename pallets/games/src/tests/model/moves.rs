//! Honest play in every game. Secrets follow from the match and the seat, so none is kept.

use crate::tests::support::*;
use fastrand::Rng;
use parlour_rules::commitment::Binding;
use parlour_rules::{battleship, chess, go, mastermind, BoundedVec, Legal, View};

const SALT: [u8; 32] = [8; 32];

/// A game with options small enough to be played out often.
pub fn small_game(rng: &mut Rng) -> Game {
    match rng.u8(..4) {
        0 => CHESS,
        1 => Game::Go(go::Options { size: 9, komi: rng.i16(-2..16), handicap: 2 * rng.u8(..2) }),
        2 => {
            let (dispute_window, strict) = (rng.u32(5..30), rng.bool());
            let short = mastermind::Options {
                pegs: 2,
                colours: 3,
                rounds: 2,
                guesses: 2,
                ..Default::default()
            };
            Game::Mastermind(mastermind::Options { dispute_window, strict, ..short })
        }
        _ => Game::Battleship(battleship::Options {
            side: 5,
            ships: BoundedVec::truncate_from(vec![2]),
        }),
    }
}

pub fn honest(rng: &mut Rng, id: MatchId, seat: Seat, view: View, legal: Legal) -> Option<Action> {
    Some(match (view, legal) {
        (_, Legal::Chess(legal)) if legal.claim_draw => chess::Action::ClaimDraw.into(),
        (_, Legal::Chess(legal)) => chess::Action::Move(rng.choice(legal.moves)?).into(),
        (_, Legal::Go(legal)) => stone_or_marking(rng, legal).into(),
        (View::Mastermind(view), Legal::Mastermind(legal)) => {
            pegs(rng, id, seat, view, legal)?.into()
        }
        (View::Battleship(view), Legal::Battleship(legal)) => salvo(id, seat, view, legal)?.into(),
        mismatch => panic!("{mismatch:?}"),
    })
}

fn stone_or_marking(rng: &mut Rng, legal: go::Legal) -> go::Action {
    match legal {
        go::Legal::Play(points) => {
            rng.choice(points).filter(|_| rng.bool()).map_or(go::Action::Pass, go::Action::Play)
        }
        go::Legal::Mark(_) if rng.u8(..5) == 0 => go::Action::Resume,
        go::Legal::Mark(groups) => go::Action::MarkDead(
            groups.into_iter().filter(|_| rng.u8(..9) == 0).flatten().collect(),
        ),
    }
}

fn pegs(
    rng: &mut Rng,
    match_id: MatchId,
    seat: Seat,
    view: mastermind::View,
    legal: mastermind::Legal,
) -> Option<mastermind::Action> {
    use mastermind::{Action, Legal};
    let draw = |rng: &mut Rng| -> Vec<u8> {
        (0..view.options.pegs).map(|_| rng.u8(..view.options.colours)).collect()
    };
    let code = |round: u8| draw(&mut Rng::with_seed(match_id * 16 + u64::from(round)));
    Some(match legal {
        Legal::Commit { round, .. } => Action::Commit(mastermind::commitment(
            Binding { match_id, seat, round },
            &code(round),
            &SALT,
        )),
        Legal::Guess => Action::Guess(draw(rng)),
        Legal::Feedback(guess) => {
            Action::Feedback { feedback: mastermind::feedback(&code(view.round), &guess), guess }
        }
        Legal::Reveal { round } => Action::Reveal { code: code(round), salt: SALT },
        Legal::Settle { .. } => return None,
    })
}

fn salvo(
    id: MatchId,
    seat: Seat,
    view: battleship::View,
    legal: battleship::Legal,
) -> Option<battleship::Action> {
    use battleship::{Action, Fleet, Legal};
    let fleet = |seat| {
        let mut rng = Rng::with_seed(id * 2 + seat as u64);
        let placements = battleship::random_placements(&view.options, || rng.u64(..)).unwrap();
        Fleet::new(&view.options, id, seat, SALT, placements).unwrap()
    };
    Some(match legal {
        Legal::Commit => Action::Commit(fleet(seat).root()),
        // Peeking at the other fleet keeps the game short.
        Legal::Fire(cells) => {
            let target = fleet(!seat);
            let holds_ship =
                |cell: &_| target.grid().get(*cell) != Some(battleship::Content::Water);
            Action::Fire(
                cells
                    .into_iter()
                    .max_by_key(|cell| holds_ship(cell) || cell.column + cell.row == 0)?,
            )
        }
        Legal::Answer(cell) => fleet(seat).answer(cell).unwrap(),
        Legal::Reveal => fleet(seat).reveal(),
    })
}
