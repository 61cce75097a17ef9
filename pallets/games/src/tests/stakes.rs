use super::support::*;
use frame_support::traits::{fungible::Mutate, LockableCurrency, WithdrawReasons};

#[test]
fn naming_the_opponents_latest_amount_fixes_the_stake() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_noop!(Games::pay_stake(alice(), ID), E::NoOpponentYet);
        assert_ok!(Games::propose_stake(alice(), ID, 700));
        assert_ok!(Games::join_match(bob(), ID, STAKE));
        assert_ok!(Games::propose_stake(bob(), ID, 300));
        assert_ok!(Games::propose_stake(alice(), ID, STAKE));
        assert_noop!(Games::pay_stake(alice(), ID), E::StakeNotAgreed);
        assert_ok!(Games::propose_stake(alice(), ID, 300));
        assert_eq!(record().phase, Phase::Paying { stake: 300, paid: None });
        assert_noop!(Games::propose_stake(bob(), ID, 900), E::StakeAlreadyAgreed);
    });
}

#[test]
fn a_stake_raised_just_before_a_join_does_not_bind_the_joiner() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_ok!(Games::propose_stake(alice(), ID, 100 * STAKE));
        assert_ok!(Games::join_match(bob(), ID, STAKE));
        assert_noop!(Games::pay_stake(bob(), ID), E::StakeNotAgreed);
    });
}

#[test]
fn a_paid_stake_shows_as_reserved_and_is_paid_once() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Challenger);
        assert_noop!(Games::pay_stake(carol(), ID), E::NotAPlayer);
        assert_ok!(Games::pay_stake(bob(), ID));
        assert_eq!(Balances::reserved_balance(BOB), STAKE + DEPOSIT);
        assert_noop!(Games::pay_stake(bob(), ID), E::AlreadyPaid);
        assert_ok!(Games::pay_stake(alice(), ID));
        assert_noop!(Games::pay_stake(alice(), ID), E::AlreadyPaid);
        assert_eq!(to_act(), Seat::Challenger);
    });
}

#[test]
fn a_stake_that_would_overflow_is_refused() {
    run(|| {
        let huge = Balance::MAX / 2 + 1;
        let created =
            Games::create_match(alice(), CHESS, Opponent::Anyone, huge, PER_MOVE, First::Toss);
        assert_eq!(created, Err(E::StakeOverflow.into()));
        create(alice(), Opponent::Anyone);
        assert_noop!(Games::join_match(bob(), ID, huge), E::StakeOverflow);
        assert_noop!(Games::propose_stake(alice(), ID, huge), E::StakeOverflow);
    });
}

#[test]
fn paying_must_leave_the_longest_game_at_ten_times_the_fee() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        ActionFee::set(3);
        let reserve = Games::fee_reserve(&CHESS);
        assert!(reserve >= 512 * 10 * 3);
        Balances::set_balance(&BOB, EXISTENTIAL_DEPOSIT + STAKE - 1);
        assert_noop!(Games::pay_stake(bob(), ID), E::CannotAffordStake);
        Balances::set_balance(&BOB, EXISTENTIAL_DEPOSIT + STAKE + reserve - 1);
        assert_noop!(Games::pay_stake(bob(), ID), E::NothingLeftForFees);
        Balances::set_balance(&BOB, EXISTENTIAL_DEPOSIT + STAKE + reserve);
        assert_ok!(Games::pay_stake(bob(), ID));
    });
}

#[test]
fn frozen_funds_cannot_be_staked() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        Balances::set_lock(*b"vesting ", &BOB, ENDOWMENT, WithdrawReasons::all());
        assert_noop!(Games::pay_stake(bob(), ID), E::CannotAffordStake);
    });
}

#[test]
fn a_friendly_game_holds_no_stake() {
    run(|| {
        assert_ok!(Games::create_match(
            alice(),
            CHESS,
            Opponent::Anyone,
            0,
            PER_MOVE,
            First::Creator
        ));
        assert_ok!(Games::join_match(bob(), ID, 0));
        pay_both(ID);
        assert_ok!(Games::resign(alice(), ID));
        let result = MatchResult::Won { winner: BOB, loser: ALICE };
        let payouts = BySeat::default();
        assert_emitted(Event::MatchEnded {
            id: ID,
            result,
            reason: Reason::Resignation,
            stake: 0,
            payouts,
        });
        assert_eq!([ALICE, BOB].map(Balances::free_balance), [ENDOWMENT - DEPOSIT; 2]);
    });
}
