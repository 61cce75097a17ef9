//! Alice waits, and Bob comes.

use super::support::*;
use frame_support::traits::fungible::Inspect;
use pallet_games::MayHaveLeft;

/// What Alice owns once those who are `present` have committed to the toss, and time has run out.
fn alices_total_after(clock: Clock, present: &[AccountId32], then: impl FnOnce()) -> u64 {
    let mut total = 0;
    run(|| {
        assert_ok!(seek(&ALICE, Terms { clock, ..CHESS }));
        assert_ok!(seek(&BOB, Terms { clock, ..CHESS }));
        assert_noop!(Pairing::withdraw_seek(by(&ALICE), 0), E::UnknownSeek);
        for who in present {
            let hash = parlour_rules::toss::commitment(
                0,
                parlour_rules::Seat::Challenger,
                &[0; 32],
                &[0; 32],
            );
            assert_ok!(Games::commit_toss(by(who), 0, hash));
        }
        then();
        wait(1_000);
        assert_ok!(Games::claim_timeout(by(&CAROL), 0));
        total = Balances::total_balance(&ALICE);

        wait(40_000);
        assert_ok!(Games::sweep(by(&CAROL)));
        assert_eq!((Balances::free_balance(ALICE), MayHaveLeft::<Test>::get(0)), (total, None));
    });
    total
}

#[test]
fn overtaking_a_withdrawal_wins_nothing_from_a_player_who_has_left() {
    for clock in [CHESS.clock, Clock::Bank { base: 60, increment: 3 }] {
        assert_eq!(alices_total_after(clock, &[BOB], || ()), ENDOWMENT);
    }
    let check = || _ = Games::start_afk_check(by(&BOB), 0).unwrap();
    assert_eq!(alices_total_after(Clock::OnRequest { window: 30 }, &[BOB], check), ENDOWMENT);
}

#[test]
fn a_player_who_has_committed_to_the_toss_can_no_longer_leave_for_nothing() {
    let reveal = || _ = Games::reveal_toss(by(&BOB), 0, [0; 32], [0; 32]).unwrap();
    assert_eq!(alices_total_after(CHESS.clock, &[ALICE, BOB], reveal), ENDOWMENT - STAKE);
}

#[test]
fn the_player_who_chose_the_moment_has_no_such_excuse() {
    assert_eq!(alices_total_after(CHESS.clock, &[ALICE], || ()), ENDOWMENT + STAKE);
}
