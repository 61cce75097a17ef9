//! Every way to cheat or stall at Mastermind loses.

use crate::harness::{concessions, MATCH};
use crate::mastermind_setup::*;
use parlour_rules::commitment::Binding;
use parlour_rules::mastermind::*;
use parlour_rules::Seat::{Challenger, Creator};
use parlour_rules::{Outcome, Reason, Refusal, Rules, Status};

/// The creator owes a reveal, having denied that guess 1 was the code.
fn lied(options: Options) -> Game {
    let mut game = committed(options, &CODE);
    game.exchange(&WRONG, &CODE);
    game.exchange(&CODE, &[5; 4]);
    game.exchange(&WRONG, &CODE);
    game
}

fn lied_and_revealed() -> Game {
    let mut game = lied(two_rounds());
    game.play(Creator, reveal(&CODE));
    game
}

#[test]
fn a_false_feedback_loses_a_dispute_that_names_it() {
    let mut game = lied_and_revealed();
    assert_eq!(game.play(Challenger, Action::Dispute(vec![2, 1])), [Report::Disputed(vec![2, 1])]);
    game.assert_won(Challenger, Reason::FalseFeedback);
}

#[test]
fn a_false_feedback_in_the_last_round_overturns_the_score() {
    let mut game = Game::new(&two_rounds());
    game.round(Creator, 0, &[CODE]);
    game.play(Challenger, commit(Challenger, 1, &CODE));
    (0..3).for_each(|_| game.exchange(&CODE, &WRONG));
    game.play(Challenger, reveal(&CODE));
    assert_eq!(game.state.status().outcome(), None);
    game.play(Creator, Action::Dispute(vec![0]));
    game.assert_won(Creator, Reason::FalseFeedback);
}

#[test]
fn a_false_feedback_loses_a_strict_game_at_the_reveal() {
    let mut game = lied(Options { strict: true, ..two_rounds() });
    game.play(Creator, reveal(&CODE));
    game.assert_won(Challenger, Reason::FalseFeedback);
}

#[test]
fn a_baseless_dispute_loses() {
    let mut game = Game::new(&two_rounds());
    game.round(Creator, 0, &[WRONG, CODE]);
    game.play(Challenger, Action::Dispute(vec![0, 1]));
    game.assert_won(Creator, Reason::BaselessDispute);
    game.refuses(Challenger, Action::Dispute(vec![0]), Refusal::GameOver);
}

#[test]
fn a_dispute_after_the_window_or_the_next_commitment_is_refused() {
    let mut game = lied_and_revealed();
    game.window_open = false;
    assert_eq!(game.legal(Challenger), Legal::Commit { round: 1, may_dispute: false });
    game.refuses(Challenger, Action::Dispute(vec![1]), Refusal::DisputeTooLate);

    let mut game = lied_and_revealed();
    game.play(Challenger, commit(Challenger, 1, &CODE));
    game.refuses(Challenger, Action::Dispute(vec![1]), Refusal::NotYourTurn);
    game.play(Creator, Action::Guess(CODE.to_vec()));
    game.refuses(Challenger, Action::Dispute(vec![1]), Refusal::NothingToDispute);
}

#[test]
fn a_code_changed_before_the_reveal_loses() {
    let mut game = committed(two_rounds(), &CODE);
    (0..3).for_each(|_| game.exchange(&CODE, &WRONG));
    assert_eq!(game.play(Creator, reveal(&WRONG)), []);
    game.assert_won(Challenger, Reason::FalseOpening);
}

#[test]
fn a_committed_code_outside_the_colours_or_of_the_wrong_length_loses() {
    for code in [&[0, 1, 2, 6][..], &[255; 4], &[0; 3], &[0; 8], &[]] {
        let mut game = committed(two_rounds(), code);
        (0..3).for_each(|_| game.exchange(&WRONG, &CODE));
        game.play(Creator, reveal(code));
        game.assert_won(Challenger, Reason::IllegalCode);
    }
}

#[test]
fn a_withheld_reveal_loses_on_time() {
    let mut game = lied(two_rounds());
    game.state.time_out(Creator);
    game.assert_won(Challenger, Reason::Timeout);
}

#[test]
fn a_maker_must_open_to_win_by_concession_and_loses_if_they_lied() {
    for (concede, reason) in concessions::<State>() {
        for (answered_for, opened, winner, reason) in [
            (CODE, CODE, Creator, reason),
            ([5; 4], CODE, Challenger, Reason::FalseFeedback),
            ([5; 4], [5; 4], Challenger, Reason::FalseOpening),
        ] {
            let mut game = committed(two_rounds(), &CODE);
            game.exchange(&WRONG, &answered_for);
            concede(&mut game.state, Challenger);
            assert_eq!(game.state.status(), Status::Proof(Creator));
            game.play(Creator, reveal(&opened));
            game.assert_won(winner, reason);
        }
    }
}

#[test]
fn a_maker_who_will_not_open_is_never_paid() {
    let outcomes =
        [Outcome::win(Challenger, Reason::NoOpening), Outcome::refund(Reason::NoOpening)];
    for ((concede, _), outcome) in concessions::<State>().into_iter().zip(outcomes) {
        let mut game = committed(two_rounds(), &CODE);
        concede(&mut game.state, Challenger);
        game.state.time_out(Creator);
        assert_eq!(game.state.status(), Status::Over(outcome));
    }
}

#[test]
fn a_concession_after_the_reveal_pays_only_a_maker_who_told_the_truth() {
    for (concede, reason) in concessions::<State>() {
        let mut game = lied_and_revealed();
        concede(&mut game.state, Challenger);
        game.assert_won(Challenger, Reason::FalseFeedback);

        let mut game = Game::new(&two_rounds());
        game.round(Creator, 0, &[WRONG, CODE]);
        concede(&mut game.state, Challenger);
        game.assert_won(Creator, reason);
    }
}

#[test]
fn a_winner_with_nothing_to_open_is_paid_at_once() {
    let mut game = Game::new(&two_rounds());
    game.state.resign(Challenger);
    game.assert_won(Creator, Reason::Resignation);

    let mut game = committed(two_rounds(), &CODE);
    game.state.resign(Creator);
    game.assert_won(Challenger, Reason::Resignation);
}

#[test]
fn a_commitment_copied_from_the_opponent_another_round_or_another_match_does_not_open() {
    let own = Binding { match_id: MATCH, seat: Challenger, round: 1 };
    for source in [
        Binding { seat: Creator, ..own },
        Binding { round: 0, ..own },
        Binding { match_id: MATCH + 1, ..own },
    ] {
        let mut game = Game::new(&two_rounds());
        game.round(Creator, 0, &[CODE]);
        game.play(Challenger, Action::Commit(commitment(source, &CODE, &SALT)));
        game.exchange(&CODE, &CODE);
        game.play(Challenger, reveal(&CODE));
        game.assert_won(Creator, Reason::FalseOpening);
    }
}
