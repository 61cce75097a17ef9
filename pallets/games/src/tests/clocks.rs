use super::support::*;

fn claim() -> frame_support::dispatch::DispatchResultWithPostInfo {
    Games::claim_timeout(carol(), ID)
}

#[test]
fn a_move_counts_in_the_last_block_of_its_limit_and_not_after() {
    run(|| {
        start(CHESS, PER_MOVE);
        wait(10);
        assert_noop!(claim(), E::DeadlineNotPassed);
        moves("e2e4");
        assert_eq!(timing().time_left, BySeat { creator: None, challenger: Some(10) });
        assert_noop!(Games::start_afk_check(alice(), ID), E::ClockAlreadyRunning);
        wait(11);
        assert_noop!(act(Seat::Challenger, chess_action("e7e5")), E::OutOfTime);
        assert_ok!(claim());
        assert_emitted(Event::TimedOut { id: ID, player: BOB });
        assert_won(Seat::Creator, Reason::Timeout);
    });
}

#[test]
fn on_request_there_is_no_limit_until_the_waiting_player_asks() {
    run(|| {
        start(CHESS, ON_REQUEST);
        wait(5 * DAY);
        assert_noop!(claim(), E::NoDeadline);
        assert_noop!(Games::start_afk_check(alice(), ID), E::NotWaiting);
        assert_noop!(Games::start_afk_check(carol(), ID), E::NotAPlayer);
        assert_ok!(Games::start_afk_check(bob(), ID));
        assert_emitted(Event::AfkCheckStarted { id: ID, player: ALICE, window: 10 });
        assert_noop!(Games::start_afk_check(bob(), ID), E::AfkCheckAlreadyStarted);
        wait(10);
        assert_noop!(claim(), E::DeadlineNotPassed);
        wait(1);
        assert_ok!(claim());
        assert_won(Seat::Challenger, Reason::Timeout);
    });
}

#[test]
fn a_valid_game_action_clears_the_check() {
    run(|| {
        start(CHESS, ON_REQUEST);
        assert_ok!(Games::start_afk_check(bob(), ID));
        moves("e2e4");
        wait(100);
        assert_noop!(claim(), E::NoDeadline);
    });
}

#[test]
fn nothing_but_a_game_action_buys_time() {
    for clock in [ON_REQUEST, PER_MOVE, Clock::Bank { base: 10, increment: 50 }] {
        run(|| {
            start(CHESS, clock);
            let _ = Games::start_afk_check(bob(), ID);
            wait(10);
            assert_ok!(Games::offer_draw(alice(), ID));
            assert_ok!(Games::answer_draw(bob(), ID, false));
            assert_ok!(Games::set_play_key(alice(), ID, DAVE));
            assert_ok!(Games::open_channel(alice(), ID));
            assert_noop!(act(Seat::Creator, chess_action("e2e5")), E::IllegalMove);
            wait(1);
            assert_ok!(claim());
            assert_won(Seat::Challenger, Reason::Timeout);
        });
    }
}

#[test]
fn a_bank_loses_the_time_spent_and_gains_the_increment() {
    run(|| {
        start(CHESS, Clock::Bank { base: 60, increment: 2 });
        wait(25);
        moves("e2e4");
        wait(1);
        moves("e7e5");
        assert_eq!(timing().bank, Some(BySeat { creator: 37, challenger: 61 }));
        wait(37);
        assert_noop!(claim(), E::DeadlineNotPassed);
        wait(1);
        assert_ok!(claim());
        assert_won(Seat::Challenger, Reason::Timeout);
    });
}

#[test]
fn a_clock_starts_only_when_an_action_is_first_owed() {
    run(|| {
        agree(CHESS, Clock::Bank { base: 10, increment: 0 }, First::Creator);
        wait(500);
        assert_noop!(claim(), E::NoDeadline);
        pay_both(ID);
        assert_eq!(timing().time_left, BySeat { creator: Some(10), challenger: None });
    });
}

#[test]
fn a_timeout_before_both_have_paid_only_refunds() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        assert_noop!(Games::start_afk_check(alice(), ID), E::NotWaiting);
        assert_ok!(Games::pay_stake(alice(), ID));
        assert_ok!(Games::start_afk_check(alice(), ID));
        wait(11);
        assert_noop!(Games::pay_stake(bob(), ID), E::OutOfTime);
        assert_ok!(claim());
        assert_called_off(Reason::Timeout);
    });
}

#[test]
fn in_negotiation_a_counter_clears_the_check_and_a_correction_does_not() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_noop!(Games::start_afk_check(alice(), ID), E::NoOpponentYet);
        assert_ok!(Games::join_match(bob(), ID, 1));
        assert_ok!(Games::start_afk_check(bob(), ID));
        assert_ok!(Games::propose_stake(bob(), ID, 2));
        assert!(timing().afk_check);
        assert_ok!(Games::propose_stake(alice(), ID, 3));
        assert!(!timing().afk_check);
    });
}

#[test]
fn the_lengths_that_a_clock_gives_rise_to_can_be_read_before_paying() {
    let fischer = Clock::Bank { base: 170, increment: 30 };
    for (clock, expected) in [
        (PER_MOVE, [10, 180, 300, 300]),
        (fischer, [200, 200, 300, 300]),
        (SLOW_CLOCKS[0], [SLOW; 4]),
    ] {
        run(|| {
            assert_eq!(Games::deadlines(ID), None);
            agree(CHESS, clock, First::Toss);
            let it = Games::deadlines(ID).unwrap();
            let found = [it.allowance.creator, it.reveal.challenger, it.transcript, it.payment];
            assert_eq!((found, it.payment_left), (expected, None));
        });
    }
}
