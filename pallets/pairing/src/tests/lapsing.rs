use super::support::*;
use frame_support::traits::Hooks;
use pallet_games::congestion::room_needed;

#[test]
fn a_seek_binds_for_as_long_as_a_payment_and_not_a_block_longer() {
    for (limit, window) in [(30, 300), (2_000, 2_000)] {
        for (blocks, is_paired) in [(window, true), (window + 1, false)] {
            run(|| {
                let terms = Terms { clock: Clock::PerMove { limit }, ..CHESS };
                assert_ok!(seek(&ALICE, terms.clone()));
                assert_eq!(Pairing::seeks_of(&ALICE)[0].blocks_left, window);
                wait(blocks);
                assert_ok!(seek(&BOB, terms));
                assert_eq!(Matches::<Test>::contains_key(0), is_paired);
                assert_eq!(Balances::free_balance(ALICE) == ENDOWMENT, !is_paired);
            });
        }
    }
}

#[test]
fn renewing_gives_the_full_time_again_but_revives_nothing() {
    run(|| {
        assert_ok!(seek_with(&ALICE, CHESS, None, Some(KEY)));
        wait(300);
        assert_noop!(Pairing::renew_seek(by(&BOB), 0), E::NotYourSeek);
        assert_ok!(Pairing::renew_seek(by(&KEY), 0));
        wait(300);
        idle();
        assert_eq!(waiting(), [ALICE]);
        wait(1);
        assert_noop!(Pairing::renew_seek(by(&ALICE), 0), E::SeekLapsed);
        assert_ok!(seek(&ALICE, CHESS));
        ended(0, &ALICE, Unpaired::Lapsed);
        assert_eq!(held(&ALICE), STAKE + DEPOSIT);
    });
}

#[test]
fn a_renewal_that_arrives_after_the_pairing_makes_no_second_match() {
    run(|| {
        assert_ok!(seek(&ALICE, CHESS));
        assert_ok!(seek(&BOB, CHESS));
        assert_noop!(Pairing::renew_seek(by(&ALICE), 0), E::UnknownSeek);
    });
}

#[test]
fn lapsed_seeks_are_refunded_unasked_a_few_in_each_block() {
    run(|| {
        for number in 0..40 {
            assert_ok!(seek(&stranger(number), Terms { stake: number.into(), ..CHESS }));
        }
        wait(1);
        assert_ok!(seek(&ALICE, CHESS));
        wait(300);
        idle();
        assert_eq!(waiting().len(), 9);
        idle();
        assert_eq!(waiting(), [ALICE]);
        wait(1);
        idle();
        ended(40, &ALICE, Unpaired::Lapsed);
        assert_eq!(Balances::free_balance(ALICE), ENDOWMENT);
    });
}

#[test]
fn refunds_never_take_the_room_that_an_errand_needs() {
    run(|| {
        assert_ok!(seek(&ALICE, CHESS));
        wait(301);
        assert!(Pairing::on_idle(302, room_needed::<Test>()).all_lte(Default::default()));
        assert_eq!(waiting(), [ALICE]);
    });
}
