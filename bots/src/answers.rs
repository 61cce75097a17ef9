//! A built-in bot's answer to each of a driver's questions.

use crate::{battleship, chess, draws, go, mastermind, Mind, Strength};
use parlour_client::{Ask, Decision, Question, Situation};
use parlour_rules::battleship::random_placements;
use parlour_rules::go::Colour;
use parlour_rules::{self as rules, Action, Legal, Report, Seat, View};
use std::time::Duration;

/// A decision gets one part in this many of the time that is left, so thought alone never ends it.
const SHARES: u32 = 30;

/// A thirtieth of a long bank would leave a slow machine too little for the rest of the game.
const LONGEST_THOUGHT: Duration = Duration::from_secs(3);

/// What the built-in bot does. It blocks while it thinks, which is never for more than a thirtieth
/// of its clock, or three seconds.
pub fn decide(question: &Question, strength: Strength) -> Decision {
    let info = &question.situation.info;
    let blocks = info.timing.time_left[question.seat].unwrap_or(info.clock.window());
    let mind = |strength| Mind::new(strength).within(time_to_think(blocks));
    let decision = match &question.ask {
        Ask::Move(legal) => act(question, legal, &mut mind(strength)).map(Decision::Act),
        Ask::Code(options) => {
            Some(Decision::Code(mastermind::guess(options, &[], &mut mind(strength))))
        }
        Ask::Fleet(options) => {
            let mut rng = crate::fresh_rng();
            random_placements(options, || rng.u64(..)).ok().map(Decision::Fleet)
        }
        Ask::Draw => Some(Decision::Draw(is_losing_at_chess(question, &mut mind(Strength::QUICK)))),
        Ask::Stake { theirs, limit, .. } => (theirs <= limit).then_some(Decision::Stake(*theirs)),
    };
    decision.unwrap_or(Decision::Resign)
}

fn time_to_think(blocks_left: u32) -> Duration {
    (Duration::from_secs(blocks_left.into()) / SHARES).min(LONGEST_THOUGHT)
}

fn act(question: &Question, legal: &Legal, mind: &mut Mind) -> Option<Action> {
    Some(match (question.situation.position()?, legal) {
        (_, Legal::Chess(legal)) => {
            chess::act(&chess_moves(&question.situation), legal, mind)?.into()
        }
        (View::Go(view), Legal::Go(legal)) => {
            go::choose(view, legal, go_colour(view, question.seat), mind).into()
        }
        (View::Mastermind(view), _) => {
            rules::mastermind::Action::Guess(mastermind::guess(&view.options, &view.rows, mind))
                .into()
        }
        (View::Battleship(view), Legal::Battleship(rules::battleship::Legal::Fire(open))) => {
            let cell = battleship::target(&view.options, &view.seas[!question.seat], open, mind)?;
            rules::battleship::Action::Fire(cell).into()
        }
        _ => return None,
    })
}

fn is_losing_at_chess(question: &Question, mind: &mut Mind) -> bool {
    let Some(View::Chess(view)) = question.situation.position() else { return false };
    let choice = chess::choose(&chess_moves(&question.situation), mind);
    choice.is_some_and(|choice| draws::accepts(view, question.seat, choice.lead))
}

/// The moves so far, if the game is chess.
pub fn chess_moves(situation: &Situation) -> Vec<rules::chess::Move> {
    let moves = situation.history.iter().filter_map(|played| match played.report {
        Report::Chess(rules::chess::Report::Moved(made)) => Some(made),
        _ => None,
    });
    moves.collect()
}

/// The colour that a seat plays.
pub fn go_colour(view: &rules::go::View, seat: Seat) -> Colour {
    if seat == view.black_seat {
        Colour::Black
    } else {
        Colour::White
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use parlour_rules::standard::{AMPLE_BASE, LEAST_BASE, LEAST_INCREMENT};

    #[test]
    fn a_bot_that_uses_all_its_time_to_think_outlasts_a_long_game_on_the_tightest_standard_clocks()
    {
        // A block to see the opponent's move, and one to have the answer taken.
        const DELAY: u32 = 2;
        for (base, increment) in [(LEAST_BASE, LEAST_INCREMENT), (AMPLE_BASE, 0)] {
            let mut left = base;
            for made in 0..700 {
                let spent = DELAY + time_to_think(left).as_secs_f32().ceil() as u32;
                assert!(spent < left, "{base}+{increment} runs out after {made} moves");
                left = left - spent + increment;
            }
        }
    }
}
