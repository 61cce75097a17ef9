use super::support::*;
use frame_support::traits::fungible::{Inspect, MutateHold};
use frame_support::traits::tokens::{Fortitude, Precision};
use frame_support::traits::{LockableCurrency, ReservableCurrency, WithdrawReasons};

#[test]
fn a_payout_succeeds_when_both_accounts_are_down_to_the_existential_deposit() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_ok!(Balances::transfer_all(alice(), CAROL, false));
        assert_ok!(Balances::transfer_all(bob(), CAROL, false));
        assert_ok!(Games::resign(alice(), ID));
        assert_eq!(Balances::free_balance(ALICE), EXISTENTIAL_DEPOSIT);
        assert_eq!(Balances::free_balance(BOB), EXISTENTIAL_DEPOSIT + 2 * STAKE);
    });
}

#[test]
fn a_payout_succeeds_when_both_accounts_are_frozen_and_have_other_holds() {
    run(|| {
        start(CHESS, PER_MOVE);
        for who in [ALICE, BOB] {
            assert_ok!(Balances::reserve(&who, 5_000));
            Balances::set_lock(*b"frozen  ", &who, Balance::MAX, WithdrawReasons::all());
        }
        assert_ok!(Games::resign(alice(), ID));
        assert_won(Seat::Challenger, Reason::Resignation);
        assert_eq!(Balances::reserved_balance(ALICE), 5_000 + DEPOSIT);
    });
}

#[test]
fn a_payout_leaves_the_stakes_of_other_matches_alone() {
    run(|| {
        start(CHESS, PER_MOVE);
        start(CHESS, PER_MOVE);
        assert_ok!(Games::resign(alice(), ID));
        assert_eq!([staked(&ALICE), staked(&BOB)], [STAKE; 2]);
        assert_eq!(Balances::total_balance(&BOB), ENDOWMENT + STAKE);
    });
}

#[test]
fn a_match_whose_hold_was_taken_fails_and_refunds_what_is_left() {
    run(|| {
        start(CHESS, PER_MOVE);
        let reason = HoldReason::Stake.into();
        assert_ok!(Balances::burn_held(&reason, &BOB, 400, Precision::Exact, Fortitude::Force));
        assert_ok!(Games::resign(alice(), ID));
        let (result, payouts) = (MatchResult::Refunded, BySeat { creator: STAKE, challenger: 600 });
        assert_emitted(Event::MatchEnded {
            id: ID,
            result,
            reason: Reason::Failed,
            stake: STAKE,
            payouts,
        });
        assert_eq!(Balances::total_balance(&ALICE), ENDOWMENT);
    });
}

#[test]
fn a_match_whose_options_the_rules_no_longer_take_fails_and_refunds_both() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        let game = Game::Go(parlour_rules::go::Options { size: 4, ..Default::default() });
        Matches::<Test>::insert(ID, Match { game, ..record() });
        pay_both(ID);
        assert_ended(Outcome::refund(Reason::Failed));
    });
}

#[test]
fn the_listener_hears_how_a_match_ended_and_whether_both_acted() {
    for (line, both_acted) in [("", false), ("e2e4", false), ("e2e4 e7e5", true)] {
        run(|| {
            start(CHESS, PER_MOVE);
            moves(line);
            assert_ok!(Games::resign(bob(), ID));
            let outcome = Outcome::win(Seat::Creator, Reason::Resignation);
            let ended =
                Ended::new(ID, Kind::Chess, BySeat::from_fn(account), STAKE, outcome, both_acted);
            assert_eq!(Heard::get(), [ended]);
        });
    }
}

#[test]
fn a_finished_match_takes_no_more_calls() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_ok!(Games::resign(alice(), ID));
        wait(100);
        assert_noop!(Games::resign(bob(), ID), E::MatchOver);
        assert_noop!(Games::claim_timeout(bob(), ID), E::MatchOver);
        assert_noop!(Games::settle(bob(), ID), E::MatchOver);
        assert_noop!(act(Seat::Creator, chess_action("e2e4")), E::MatchOver);
    });
}
