use super::support::*;
use parlour_rules::commitment::Binding;
use parlour_rules::mastermind::{self, Action::*, Options, Report};
use Seat::{Challenger, Creator};

const SHORT: Options = Options {
    pegs: 4,
    colours: 6,
    rounds: 2,
    guesses: 2,
    bonus: 6,
    dispute_window: 90,
    strict: false,
};
const CODE: [u8; 4] = [0, 1, 2, 3];
const WRONG: [u8; 4] = [0, 1, 5, 5];
const SALT: [u8; 32] = [7; 32];

fn commit(maker: Seat, binding: Binding, code: &[u8]) {
    assert_ok!(act(maker, Commit(mastermind::commitment(binding, code, &SALT))));
}

fn own(seat: Seat) -> Binding {
    Binding { match_id: ID, seat, round: seat as u8 }
}

fn answer(guess: [u8; 4], exact: u8, misplaced: u8) -> mastermind::Action {
    Feedback { guess: guess.to_vec(), feedback: mastermind::Feedback { exact, misplaced } }
}

fn exchange(maker: Seat, guess: [u8; 4], exact: u8) {
    assert_ok!(act(!maker, Guess(guess.to_vec())));
    assert_ok!(act(maker, answer(guess, exact, 0)));
}

fn reveal(maker: Seat, code: [u8; 4]) {
    assert_ok!(act(maker, Reveal { code: code.to_vec(), salt: SALT }));
}

/// A round that is broken at the first guess.
fn quick_round(maker: Seat) {
    commit(maker, own(maker), &CODE);
    exchange(maker, CODE, 4);
    reveal(maker, CODE);
}

/// An unbroken round. The true second answer has two exact pegs.
fn long_round(maker: Seat, second_answer: u8) {
    commit(maker, own(maker), &CODE);
    exchange(maker, WRONG, 2);
    exchange(maker, WRONG, second_answer);
    reveal(maker, CODE);
}

fn in_match(options: Options, test: impl FnOnce()) {
    run(|| {
        start(Game::Mastermind(options), PER_MOVE);
        test();
    });
}

#[test]
fn options_out_of_bounds_have_their_own_errors() {
    run(|| {
        assert_noop!(try_create(Options { pegs: 9, ..SHORT }), E::PegsOutOfBounds);
        assert_noop!(try_create(Options { colours: 1, ..SHORT }), E::ColoursOutOfBounds);
        assert_noop!(try_create(Options { rounds: 3, ..SHORT }), E::RoundsOutOfBounds);
        assert_noop!(try_create(Options { guesses: 0, ..SHORT }), E::GuessesOutOfBounds);
        assert_noop!(try_create(Options { bonus: 25, ..SHORT }), E::BonusOutOfBounds);
        assert_noop!(
            try_create(Options { dispute_window: 4, ..SHORT }),
            E::DisputeWindowOutOfBounds
        );
    });
}

#[test]
fn bad_input_is_refused_and_forfeits_nothing() {
    in_match(SHORT, || {
        assert_noop!(act(Creator, Guess(CODE.to_vec())), E::WrongAction);
        assert_noop!(Games::open_channel(alice(), ID), E::NotAnOffChainGame);
        commit(Creator, own(Creator), &CODE);
        assert_noop!(act(Challenger, Dispute(vec![0])), E::NothingToDispute);
        assert_noop!(act(Challenger, Guess(vec![0; 5])), E::WrongPegCount);
        assert_noop!(act(Challenger, Guess(vec![6; 4])), E::ColourOutOfRange);
        assert_ok!(act(Challenger, Guess(CODE.to_vec())));
        assert_noop!(act(Creator, answer(WRONG, 2, 0)), E::FeedbackForOtherGuess);
        assert_noop!(act(Creator, answer(CODE, 4, 1)), E::FeedbackOutOfRange);
        assert_noop!(act(Creator, answer(CODE, 3, 1)), E::ImpossibleFeedback);
        assert_ok!(act(Creator, answer(CODE, 4, 0)));
        reveal(Creator, CODE);
        assert_noop!(act(Challenger, Dispute(Vec::new())), E::DisputeMalformed);
        assert_noop!(act(Challenger, Dispute(vec![1])), E::DisputeIndexOutOfRange);
    });
}

#[test]
fn the_maker_cannot_be_paid_before_the_last_window_closes() {
    in_match(SHORT, || {
        quick_round(Creator);
        long_round(Challenger, 2);
        let scores = BySeat { creator: 1, challenger: 8 };
        let report = Report::RoundEnded { round: 1, broken: false, points: 8, scores }.into();
        assert_emitted(Event::Played { id: ID, player: BOB, turn: 9, report });
        assert_emitted(Event::DisputeWindowOpened { id: ID, player: ALICE, window: 90 });
        wait(90);
        assert_noop!(Games::settle(bob(), ID), E::WindowStillOpen);
        assert_noop!(Games::claim_timeout(bob(), ID), E::NoDeadline);
        assert_noop!(Games::offer_draw(bob(), ID), E::AlreadyDecided);
        wait(1);
        assert_noop!(act(Creator, Dispute(vec![0])), E::DisputeTooLate);
        assert_ok!(Games::settle(carol(), ID));
        assert_won(Challenger, Reason::Score);
    });
}

#[test]
fn the_last_breaker_may_settle_at_once() {
    in_match(SHORT, || {
        quick_round(Creator);
        quick_round(Challenger);
        assert_ok!(Games::settle(alice(), ID));
        assert_ended(Outcome::draw(Reason::Score));
    });
}

#[test]
fn the_clock_rests_while_a_dispute_window_is_open() {
    for clock in [PER_MOVE, Clock::Bank { base: 10, increment: 0 }] {
        run(|| {
            start(Game::Mastermind(SHORT), clock);
            quick_round(Creator);
            wait(94);
            assert_eq!((timing().window_left, timing().time_left.challenger), (None, Some(6)));
            commit(Challenger, own(Challenger), &CODE);
            assert_eq!(timing().bank.map_or(6, |bank| bank.challenger), 6);
        });
    }
    run(|| {
        start(Game::Mastermind(SHORT), ON_REQUEST);
        quick_round(Creator);
        wait(90);
        assert_noop!(Games::start_afk_check(alice(), ID), E::WindowStillOpen);
        wait(1);
        assert_ok!(Games::start_afk_check(alice(), ID));
    });
}

#[test]
fn a_disputed_false_feedback_forfeits_the_stake() {
    in_match(SHORT, || {
        long_round(Creator, 1);
        wait(90);
        assert_ok!(act(Challenger, Dispute(vec![0, 1])));
        assert_caught(Creator, Reason::FalseFeedback);
    });
}

#[test]
fn a_strict_match_catches_a_false_feedback_at_the_reveal() {
    in_match(Options { strict: true, ..SHORT }, || {
        long_round(Creator, 1);
        assert_caught(Creator, Reason::FalseFeedback);
    });
}

#[test]
fn a_baseless_dispute_forfeits_the_stake() {
    in_match(SHORT, || {
        long_round(Creator, 2);
        assert_ok!(act(Challenger, Dispute(vec![0, 1])));
        assert_caught(Challenger, Reason::BaselessDispute);
    });
}

#[test]
fn a_changed_code_or_a_copied_commitment_forfeits_the_stake() {
    let mine = own(Creator);
    let cheats = [
        (mine, WRONG),
        (Binding { seat: Challenger, ..mine }, CODE),
        (Binding { round: 1, ..mine }, CODE),
        (Binding { match_id: ID + 1, ..mine }, CODE),
    ];
    for (binding, committed) in cheats {
        in_match(SHORT, || {
            commit(Creator, binding, &committed);
            exchange(Creator, CODE, 4);
            reveal(Creator, CODE);
            assert_caught(Creator, Reason::FalseOpening);
        });
    }
}

#[test]
fn a_code_outside_the_colours_forfeits_the_stake() {
    in_match(SHORT, || {
        commit(Creator, own(Creator), &[7; 4]);
        exchange(Creator, WRONG, 0);
        exchange(Creator, CODE, 0);
        reveal(Creator, [7; 4]);
        assert_caught(Creator, Reason::IllegalCode);
    });
}

#[test]
fn a_withheld_reveal_forfeits_the_stake() {
    in_match(SHORT, || {
        commit(Creator, own(Creator), &CODE);
        exchange(Creator, CODE, 4);
        wait(180);
        assert_noop!(Games::claim_timeout(bob(), ID), E::DeadlineNotPassed);
        wait(1);
        assert_ok!(Games::claim_timeout(bob(), ID));
        assert_won(Challenger, Reason::Timeout);
    });
}

#[test]
fn a_maker_wins_by_timeout_or_resignation_only_with_true_feedbacks() {
    for (reason, exact) in
        [Reason::Timeout, Reason::Resignation].into_iter().flat_map(|it| [(it, 1), (it, 2)])
    {
        in_match(SHORT, || {
            commit(Creator, own(Creator), &CODE);
            exchange(Creator, WRONG, exact);
            if reason == Reason::Timeout {
                wait(11);
                assert_ok!(Games::claim_timeout(alice(), ID));
            } else {
                assert_ok!(Games::resign(bob(), ID));
            }
            assert_eq!(staked(&BOB), STAKE);
            reveal(Creator, CODE);
            match exact {
                2 => assert_won(Creator, reason),
                _ => assert_caught(Creator, Reason::FalseFeedback),
            }
        });
    }
}

#[test]
fn a_last_lie_can_be_disputed_for_as_long_as_the_clock_gives_for_a_move() {
    for clock in &SLOW_CLOCKS[..2] {
        run(|| {
            start(Game::Mastermind(Options { dispute_window: 5, ..SHORT }), *clock);
            quick_round(Creator);
            long_round(Challenger, 1);
            assert_emitted(Event::DisputeWindowOpened { id: ID, player: ALICE, window: SLOW });
            let status = Games::match_info(ID).unwrap().status.unwrap();
            assert_eq!((status.window(), timing().window_left), (Some(SLOW), Some(SLOW)));
            wait(SLOW);
            assert_noop!(Games::settle(bob(), ID), E::WindowStillOpen);
            assert_ok!(act(Creator, Dispute(vec![1])));
            assert_caught(Challenger, Reason::FalseFeedback);
        });
    }
}
