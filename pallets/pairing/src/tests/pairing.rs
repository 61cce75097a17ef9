use super::support::*;
use frame_support::traits::fungible::{InspectHold, Mutate, MutateHold};
use frame_support::traits::tokens::{Fortitude::Force, Precision::Exact};
use frame_support::traits::{LockableCurrency, WithdrawReasons};
use parlour_rules::{mastermind, Game};

#[test]
fn a_second_seek_on_the_same_terms_starts_a_paid_match_with_a_toss() {
    run(|| {
        let terms = Terms { off_chain: true, ..CHESS };
        assert_ok!(seek_with(&ALICE, terms.clone(), None, Some(KEY)));
        assert_eq!((held(&ALICE), NextMatchId::<Test>::get()), (STAKE + DEPOSIT, 0));
        assert_ok!(seek_with(&BOB, terms, None, Some(CAROL)));

        let paired = Event::Paired { id: 0, match_id: 0, creator: ALICE, challenger: BOB };
        System::assert_last_event(paired.into());
        let record = Matches::<Test>::get(0).unwrap();
        assert!(matches!(record.phase, Phase::Toss { stake: STAKE, .. }));
        assert_eq!((&record.game, record.clock), (&CHESS.game, CHESS.clock));
        let seats: Vec<_> =
            record.players().map(|(_, it)| (it.play_key.clone(), it.wants_channel)).collect();
        assert_eq!(seats, [(Some(KEY), true), (Some(CAROL), true)]);
        for who in [ALICE, BOB] {
            assert_eq!((held(&who), Balances::total_balance_on_hold(&who)), (0, STAKE + DEPOSIT));
        }
        assert_eq!(waiting(), []);
    });
}

#[test]
fn seeks_that_differ_in_any_term_both_wait() {
    let others = [
        Terms { stake: STAKE + 1, ..CHESS },
        Terms { clock: Clock::PerMove { limit: 31 }, ..CHESS },
        Terms { off_chain: true, ..CHESS },
        Terms { game: Game::Go(Default::default()), ..CHESS },
    ];
    for other in others {
        run(|| {
            assert_ok!(seek(&ALICE, CHESS));
            assert_ok!(seek(&BOB, other.clone()));
            assert_eq!(waiting(), [ALICE, BOB]);
            assert_eq!(Pairing::seeks_on(vec![other]), Pairing::seeks_of(&BOB));
        });
    }
}

#[test]
fn terms_that_no_match_can_have_are_refused_with_the_engines_reason() {
    run(|| {
        let code = Game::Mastermind(mastermind::Options::default());
        for (terms, error) in [
            (Terms { clock: Clock::PerMove { limit: 1 }, ..CHESS }, Engine::ClockOutOfBounds),
            (Terms { game: code, off_chain: true, ..CHESS }, Engine::NotAnOffChainGame),
            (Terms { stake: u64::MAX, ..CHESS }, Engine::StakeOverflow),
            (Terms { stake: ENDOWMENT, ..CHESS }, Engine::CannotAffordStake),
            (Terms { stake: ENDOWMENT - DEPOSIT - 1, ..CHESS }, Engine::NothingLeftForFees),
        ] {
            assert_noop!(seek(&ALICE, terms), error);
        }
    });
}

#[test]
fn frozen_funds_back_no_seek() {
    run(|| {
        Balances::set_lock(*b"vesting ", &ALICE, ENDOWMENT, WithdrawReasons::all());
        assert_noop!(seek(&ALICE, CHESS), Engine::CannotAffordStake);
    });
}

#[test]
fn an_account_is_never_paired_with_itself() {
    run(|| {
        assert_ok!(seek(&ALICE, CHESS));
        assert_noop!(seek(&ALICE, CHESS), E::AlreadySeeking);
    });
}

#[test]
fn one_account_never_stands_for_both_seats() {
    run(|| {
        assert_ok!(seek_with(&ALICE, CHESS, None, Some(BOB)));
        for key in [ALICE, BOB] {
            assert_noop!(seek_with(&CAROL, CHESS, None, Some(key)), Engine::KeyIsOpponent);
        }
        // Naming somebody as a play key doesn't keep them out of the pool.
        assert_ok!(seek(&BOB, CHESS));
        assert_eq!(Matches::<Test>::get(0).unwrap().creator.play_key, None);
    });
}

#[test]
fn a_seek_whose_owner_can_no_longer_play_is_refunded_and_blocks_nobody() {
    let mishaps: [fn(); 4] = [
        || fill_matches(&ALICE),
        || _ = Balances::set_balance(&ALICE, 1),
        || Balances::set_lock(*b"vesting ", &ALICE, ENDOWMENT, WithdrawReasons::all()),
        || {
            Balances::burn_held(&HoldReason::Seek.into(), &ALICE, STAKE, Exact, Force).unwrap();
            Balances::set_balance(&ALICE, 1);
        },
    ];
    for mishap in mishaps {
        run(|| {
            assert_ok!(seek(&ALICE, CHESS));
            mishap();
            let id = NextMatchId::<Test>::get();
            assert_ok!(seek(&BOB, CHESS));
            ended(0, &ALICE, Unpaired::CannotPlay);
            assert_eq!((held(&ALICE), waiting()), (0, vec![BOB]));
            assert_ok!(seek(&CAROL, CHESS));
            assert_eq!(players(id), [BOB, CAROL]);
        });
    }
}

#[test]
fn a_newcomer_who_cannot_play_costs_the_waiting_seek_nothing() {
    run(|| {
        assert_ok!(seek(&ALICE, CHESS));
        fill_matches(&BOB);
        assert_noop!(seek(&BOB, CHESS), Engine::TooManyMatches);
    });
}

#[test]
fn only_its_owner_or_play_key_withdraws_a_seek_and_gets_all_of_it_back() {
    run(|| {
        for (id, who) in [(0, ALICE), (1, KEY)] {
            assert_ok!(seek_with(&ALICE, CHESS, None, Some(KEY)));
            assert_noop!(Pairing::withdraw_seek(by(&BOB), id), E::NotYourSeek);
            assert_ok!(Pairing::withdraw_seek(by(&who), id));
            ended(id, &ALICE, Unpaired::Withdrawn);
            assert_eq!(Balances::free_balance(ALICE), ENDOWMENT);
            assert_noop!(Pairing::withdraw_seek(by(&who), id), E::UnknownSeek);
        }
    });
}

#[test]
fn an_account_has_a_limited_number_of_seeks_and_can_still_answer_one() {
    run(|| {
        for stake in 0..MAX_SEEKS.into() {
            assert_ok!(seek(&ALICE, Terms { stake, ..CHESS }));
        }
        assert_noop!(seek(&ALICE, CHESS), E::TooManySeeks);
        assert_ok!(seek(&BOB, CHESS));
        assert_ok!(seek(&ALICE, CHESS));
        assert_eq!(players(0), [BOB, ALICE]);
    });
}

#[test]
fn a_flood_of_seeks_slows_no_pairing_and_hides_none() {
    run(|| {
        for number in 0..250 {
            assert_ok!(seek(&stranger(number), Terms { stake: number.into(), ..CHESS }));
        }
        assert_ok!(seek(&ALICE, CHESS));
        assert_eq!(Pairing::seeks_on(vec![CHESS])[0].player, ALICE);

        let pages = std::iter::successors(Some(Pairing::seeks(None, u32::MAX)), |page| {
            Some(Pairing::seeks(Some(page.last()?.id), u32::MAX))
        });
        assert_eq!(pages.map(|page| page.len()).collect::<Vec<_>>(), [100, 100, 51, 0]);
        let [refused, paired] = [ALICE, BOB].map(|who| Pairing::seek(by(&who), CHESS, None, None));
        let weights = [refused.unwrap_err().post_info, paired.unwrap()].map(|it| it.actual_weight);
        assert_eq!(weights, [Some(<() as WeightInfo>::seek(1)); 2]);
        assert_eq!(players(0), [ALICE, BOB]);
    });
}
