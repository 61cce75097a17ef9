//! Honest Mastermind, and the input that it refuses.

use crate::mastermind_setup::*;
use codec::{Encode, MaxEncodedLen};
use parlour_rules::mastermind::*;
use parlour_rules::Seat::{Challenger, Creator};
use parlour_rules::{BySeat, Outcome, Owed, Reason, Refusal, Rules, Status};

#[test]
fn the_maker_scores_each_guess_and_the_bonus_and_waits_out_the_last_window() {
    let mut game = Game::new(&two_rounds());
    let scores = BySeat { creator: 9, challenger: 0 };
    let ended = Report::RoundEnded { round: 0, broken: false, points: 9, scores };
    assert_eq!(game.round(Creator, 0, &[WRONG; 3]), [Report::Revealed(CODE.to_vec()), ended]);
    assert_eq!(game.state.status(), Status::TurnAfterWindow { seat: Challenger, window: 90 });
    assert_eq!(game.legal(Challenger), Legal::Commit { round: 1, may_dispute: true });

    let scores = BySeat { creator: 9, challenger: 3 };
    let ended = Report::RoundEnded { round: 1, broken: true, points: 3, scores };
    assert_eq!(game.round(Challenger, 1, &[WRONG, WRONG, CODE])[1], ended);
    let outcome = Outcome::win(Creator, Reason::Score);
    assert_eq!(game.state.status(), Status::Closing { outcome, disputer: Creator, window: 90 });
    assert_eq!(game.legal(Creator), Legal::Settle { may_dispute: true });
    game.refuses(Creator, commit(Creator, 2, &CODE), Refusal::WrongAction);
}

#[test]
fn a_strict_game_has_no_window_and_equal_scores_draw() {
    let mut game = Game::new(&Options { strict: true, ..two_rounds() });
    game.round(Creator, 0, &[CODE]);
    assert_eq!(game.state.status(), Status::Turn(Owed::By(Challenger)));
    game.refuses(Challenger, Action::Dispute(vec![0]), Refusal::NothingToDispute);
    game.round(Challenger, 1, &[CODE]);
    assert_eq!(game.state.status(), Status::Over(Outcome::draw(Reason::Score)));
}

#[test]
fn options_out_of_bounds_are_refused_by_name() {
    let base = Options::default();
    for (options, refusal) in [
        (Options { pegs: 1, ..base }, Refusal::PegsOutOfBounds),
        (Options { pegs: 9, ..base }, Refusal::PegsOutOfBounds),
        (Options { colours: 1, ..base }, Refusal::ColoursOutOfBounds),
        (Options { colours: 9, ..base }, Refusal::ColoursOutOfBounds),
        (Options { rounds: 0, ..base }, Refusal::RoundsOutOfBounds),
        (Options { rounds: 3, ..base }, Refusal::RoundsOutOfBounds),
        (Options { rounds: 18, ..base }, Refusal::RoundsOutOfBounds),
        (Options { guesses: 0, ..base }, Refusal::GuessesOutOfBounds),
        (Options { guesses: 25, ..base }, Refusal::GuessesOutOfBounds),
        (Options { bonus: 25, ..base }, Refusal::BonusOutOfBounds),
        (Options { dispute_window: 4, ..base }, Refusal::DisputeWindowOutOfBounds),
        (Options { dispute_window: 259_201, ..base }, Refusal::DisputeWindowOutOfBounds),
    ] {
        assert_eq!(State::check(&options), Err(refusal));
    }
}

#[test]
fn bad_input_is_refused_and_forfeits_nothing() {
    let mut game = committed(two_rounds(), &CODE);
    game.refuses(Creator, Action::Guess(CODE.to_vec()), Refusal::NotYourTurn);
    game.refuses(Challenger, reveal(&CODE), Refusal::WrongAction);
    game.refuses(Challenger, Action::Dispute(vec![0]), Refusal::NothingToDispute);
    game.refuses(Challenger, Action::Guess(vec![0; 3]), Refusal::WrongPegCount);
    game.refuses(Challenger, Action::Guess(vec![0, 0, 0, 6]), Refusal::ColourOutOfRange);
    game.play(Challenger, Action::Guess(CODE.to_vec()));

    game.refuses(Creator, answer(&WRONG, 1, 0), Refusal::FeedbackForOtherGuess);
    game.refuses(Creator, answer(&[0, 1, 2, 3, 0], 1, 0), Refusal::WrongPegCount);
    game.refuses(Creator, answer(&CODE, 3, 2), Refusal::FeedbackOutOfRange);
    game.refuses(Creator, answer(&CODE, 255, 255), Refusal::FeedbackOutOfRange);
    game.refuses(Creator, answer(&CODE, 3, 1), Refusal::ImpossibleFeedback);
    game.play(Creator, answer(&CODE, 4, 0));

    assert_eq!(game.state.status(), Status::Reveal(Owed::By(Creator)));
    game.refuses(Creator, reveal(&[0, 1, 2, 6]), Refusal::ColourOutOfRange);
    game.refuses(Creator, reveal(&[0, 1, 2]), Refusal::WrongPegCount);
    game.refuses(Creator, reveal(&[0; 9]), Refusal::WrongPegCount);
    game.play(Creator, reveal(&CODE));

    for malformed in [vec![], vec![0, 0], (0..25).collect()] {
        game.refuses(Challenger, Action::Dispute(malformed), Refusal::DisputeMalformed);
    }
    game.refuses(Challenger, Action::Dispute(vec![0, 1]), Refusal::DisputeIndexOutOfRange);
    game.refuses(Creator, Action::Dispute(vec![0]), Refusal::NotYourTurn);
}

#[test]
fn the_longest_game_takes_exactly_the_stated_number_of_actions() {
    let mut game = Game::new(&two_rounds());
    game.round(Creator, 0, &[WRONG; 3]);
    game.round(Challenger, 1, &[WRONG; 3]);
    game.play(Creator, Action::Dispute(vec![0]));
    assert_eq!(game.allowance[Creator], 0);
}

#[test]
fn a_guess_and_its_feedback_take_four_bytes() {
    let mut game = committed(Options { pegs: 8, colours: 8, ..two_rounds() }, &[7; 8]);
    let before = game.state.encoded_size();
    game.exchange(&[7, 6, 5, 4, 3, 2, 1, 0], &[7; 8]);
    assert_eq!(game.state.encoded_size(), before + 4);
    assert_eq!(State::max_encoded_len(), 155);
}

#[test]
fn random_honest_games_show_what_was_played_and_end_on_points() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..200 {
        let options = Options {
            pegs: rng.u8(2..=8),
            colours: rng.u8(2..=8),
            rounds: 2 * rng.u8(1..=8),
            guesses: rng.u8(1..=24),
            bonus: rng.u8(0..=24),
            dispute_window: 5,
            strict: rng.bool(),
        };
        let mut draw = || (0..options.pegs).map(|_| rng.u8(..options.colours)).collect::<Pegs>();
        let mut game = Game::new(&options);
        let mut scores = BySeat::<u16>::default();
        for (round, maker) in (0..options.rounds).zip([Creator, Challenger].into_iter().cycle()) {
            let (code, mut rows) = (draw(), Vec::new());
            game.play(maker, commit(maker, round, &code));
            while game.legal(!maker) == Legal::Guess {
                let guess = draw();
                game.exchange(&guess, &code);
                rows.push(Row { feedback: Some(feedback(&code, &guess)), guess });
            }
            assert_eq!(game.legal(maker), Legal::Reveal { round });
            game.play(maker, reveal(&code));
            let broken = rows.last().unwrap().guess == code;
            scores[maker] += rows.len() as u16 + if broken { 0 } else { options.bonus.into() };
            let view = game.state.view();
            assert_eq!((view.rows, view.code, view.scores), (rows, Some(code), scores));
        }
        let (Status::Over(outcome) | Status::Closing { outcome, .. }) = game.state.status() else {
            panic!("the game goes on");
        };
        let leader = [Creator, Challenger].into_iter().find(|seat| scores[*seat] > scores[!*seat]);
        assert_eq!((outcome.winner(), outcome.reason), (leader, Reason::Score));
    }
}

#[test]
fn no_stored_state_causes_a_panic() {
    let mut game = Game::new(&two_rounds());
    let actions = [
        commit(Creator, 0, &CODE),
        Action::Guess(CODE.to_vec()),
        answer(&CODE, 4, 0),
        reveal(&CODE),
        Action::Dispute(vec![0]),
    ];
    for (action, seat) in actions.iter().zip([Creator, Challenger, Creator, Creator, Challenger]) {
        game.survives_corruption(&actions);
        game.play(seat, action.clone());
    }
}
