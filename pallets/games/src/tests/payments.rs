use super::support::*;
use Seat::Challenger;

fn half_paid(clock: Clock) {
    agree(CHESS, clock, First::Creator);
    wait(77);
    assert_ok!(Games::pay_stake(alice(), ID));
}

#[test]
fn paying_after_the_first_payment_has_lapsed_starts_nothing() {
    run(|| {
        half_paid(Clock::PerMove { limit: 60 });
        wait(1_000);
        assert_ok!(Games::pay_stake(bob(), ID));
        assert_eq!(record().phase, Phase::Paying { stake: STAKE, paid: Some(Challenger) });
        assert_eq!([ALICE, BOB].map(|who| staked(&who)), [0, STAKE]);
        wait(61);
        assert_noop!(Games::claim_timeout(bob(), ID), E::NoDeadline);
        assert_ok!(Games::pay_stake(alice(), ID));
        assert_emitted(Event::MatchStarted { id: ID, player: ALICE });
    });
}

#[test]
fn a_payment_stands_for_300_blocks_or_the_clocks_window_and_not_a_block_more() {
    let fischer = Clock::Bank { base: 400, increment: 50 };
    for (clock, window) in [(PER_MOVE, 300), (SLOW_CLOCKS[0], SLOW), (fischer, 400)] {
        for is_late in [false, true] {
            run(|| {
                half_paid(clock);
                assert_emitted(Event::PaymentStands { id: ID, player: ALICE, window });
                let deadlines = Games::deadlines(ID).unwrap();
                assert_eq!((deadlines.payment, deadlines.payment_left), (window, Some(window)));
                wait(window + u32::from(is_late));
                assert_ok!(Games::pay_stake(bob(), ID));
                let lapse = Event::PaymentLapsed { id: ID, player: ALICE, stake: STAKE };
                assert_eq!([record().phase.is_unpaid(), events().contains(&lapse)], [is_late; 2]);
            });
        }
    }
}

#[test]
fn a_late_payment_stands_in_its_turn_and_can_be_cancelled() {
    run(|| {
        half_paid(PER_MOVE);
        wait(301);
        assert_ok!(Games::pay_stake(bob(), ID));
        assert_noop!(Games::pay_stake(bob(), ID), E::AlreadyPaid);
        wait(301);
        assert_ok!(Games::pay_stake(alice(), ID));
        assert_eq!([ALICE, BOB].map(|who| staked(&who)), [STAKE, 0]);
        assert_ok!(Games::cancel_match(bob(), ID));
        assert_called_off(Reason::Cancelled);
    });
}

#[test]
fn nothing_that_the_opponent_does_makes_a_payment_stand_for_longer() {
    run(|| {
        half_paid(PER_MOVE);
        for _ in 0..301 {
            fill_block();
            next_block();
        }
        assert_ok!(Games::set_play_key(bob(), ID, DAVE));
        assert_ok!(Games::open_channel(bob(), ID));
        assert_ok!(Games::pay_stake(bob(), ID));
        assert!(record().phase.is_unpaid());
    });
}

#[test]
fn a_late_payment_lifts_the_check_on_its_payer_and_passes_none_on() {
    run(|| {
        half_paid(PER_MOVE);
        wait(295);
        assert_ok!(Games::start_afk_check(alice(), ID));
        wait(10);
        assert_ok!(Games::pay_stake(bob(), ID));
        assert_eq!(timing().time_left, BySeat::default());
    });
}
