use super::support::*;
use frame_support::traits::fungible::Mutate;
use sp_runtime::AccountId32;

fn create_with(clock: Clock) -> sp_runtime::DispatchResult {
    Games::create_match(alice(), CHESS, Opponent::Anyone, STAKE, clock, First::Creator)
}

#[test]
fn a_match_can_be_followed_from_its_events_alone() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_ok!(Games::join_match(bob(), ID, 5));
        assert_ok!(Games::propose_stake(bob(), ID, STAKE));
        pay_both(ID);
        let (id, stake) = (ID, STAKE);
        let (game, opponent, clock, first) = (CHESS, Opponent::Anyone, PER_MOVE, First::Creator);
        let expected = [
            Event::MatchCreated { id, player: ALICE, game, opponent, stake, clock, first },
            Event::MatchJoined { id, player: BOB, stake: 5 },
            Event::StakeProposed { id, player: BOB, stake },
            Event::StakeAgreed { id, player: BOB, stake },
            Event::StakePaid { id, player: ALICE, stake },
            Event::PaymentStands { id, player: ALICE, window: 300 },
            Event::StakePaid { id, player: BOB, stake },
            Event::MatchStarted { id, player: ALICE },
        ];
        assert_eq!(events(), expected);
    });
}

#[test]
fn ids_count_up_and_are_never_reused() {
    run(|| {
        assert_eq!(create(alice(), Opponent::Anyone), 0);
        assert_ok!(Games::cancel_match(alice(), 0));
        assert_eq!(create(alice(), Opponent::Anyone), 1);
        assert_noop!(Games::join_match(bob(), 0, STAKE), E::UnknownMatch);
        NextMatchId::<Test>::put(MatchId::MAX);
        assert_noop!(create_with(PER_MOVE), E::MatchIdsExhausted);
    });
}

#[test]
fn clocks_range_from_five_blocks_to_three_days() {
    run(|| {
        let kinds: [fn(u32) -> Clock; 3] = [
            |window| Clock::OnRequest { window },
            |limit| Clock::PerMove { limit },
            |base| Clock::Bank { base, increment: 0 },
        ];
        for clock in kinds {
            assert_noop!(create_with(clock(4)), E::ClockOutOfBounds);
            assert_noop!(create_with(clock(3 * DAY + 1)), E::ClockOutOfBounds);
            assert_ok!(create_with(clock(5)));
            assert_ok!(create_with(clock(3 * DAY)));
        }
        assert_noop!(
            create_with(Clock::Bank { base: 5, increment: 3 * DAY + 1 }),
            E::ClockOutOfBounds
        );
    });
}

#[test]
fn nobody_plays_themselves() {
    run(|| {
        let invitation =
            Games::create_match(alice(), CHESS, Opponent::Only(ALICE), 0, PER_MOVE, First::Toss);
        assert_eq!(invitation, Err(E::CannotPlayYourself.into()));
        create(alice(), Opponent::Anyone);
        assert_noop!(Games::join_match(alice(), ID, STAKE), E::CannotPlayYourself);
    });
}

#[test]
fn a_match_takes_one_challenger() {
    run(|| {
        create(alice(), Opponent::Unlisted);
        assert_ok!(Games::join_match(bob(), ID, STAKE));
        assert_noop!(Games::join_match(bob(), ID, STAKE), E::AlreadyJoined);
        assert_noop!(Games::join_match(carol(), ID, STAKE), E::AlreadyJoined);
    });
}

#[test]
fn only_the_invitee_joins_or_declines_an_invitation() {
    run(|| {
        create(alice(), Opponent::Only(BOB));
        assert_noop!(Games::join_match(carol(), ID, STAKE), E::NotInvited);
        assert_noop!(Games::cancel_match(carol(), ID), E::NotAPlayer);
        assert_ok!(Games::cancel_match(bob(), ID));
        assert_called_off(Reason::Cancelled);
        assert_ok!(Games::join_match(bob(), create(alice(), Opponent::Only(BOB)), STAKE));
    });
}

#[test]
fn a_random_join_picks_only_another_players_listed_match_of_that_game() {
    run(|| {
        let join = |kind| Games::join_random(bob(), kind, STAKE);
        assert_noop!(join(Kind::Chess), E::NoOpenMatch);
        create(alice(), Opponent::Unlisted);
        create(alice(), Opponent::Only(BOB));
        for _ in 1..MAX_LIVE {
            create(bob(), Opponent::Anyone);
        }
        assert_noop!(join(Kind::Chess), E::NoOpenMatch);
        let id = create(carol(), Opponent::Anyone);
        assert_noop!(join(Kind::Go), E::NoOpenMatch);
        assert_ok!(join(Kind::Chess));
        assert_emitted(Event::MatchJoined { id, player: BOB, stake: STAKE });
    });
}

#[test]
fn a_random_join_reaches_every_match() {
    run(|| {
        (0..4).for_each(|_| _ = create(alice(), Opponent::Anyone));
        let pick = |parent: u8| {
            System::set_parent_hash([parent; 32].into());
            crate::lobby::pick::<Test>(&BOB, Kind::Chess).unwrap().0
        };
        let picked: std::collections::BTreeSet<_> = (0..40).map(pick).collect();
        assert_eq!(Vec::from_iter(picked), [0, 1, 2, 3]);
    });
}

#[test]
fn a_flooded_lobby_slows_no_join_and_locks_nobody_out() {
    run(|| {
        create(alice(), Opponent::Anyone);
        let cost = || Games::join_random(bob(), Kind::Chess, STAKE).unwrap().actual_weight;
        let quiet = promises::hypothetically(cost);
        for flooder in (10..40).map(|byte| AccountId32::new([byte; 32])) {
            Balances::set_balance(&flooder, ENDOWMENT);
            let origin = || RuntimeOrigin::signed(flooder.clone());
            for _ in 0..MAX_LIVE / 2 {
                create(origin(), Opponent::Only(BOB));
                assert_ok!(Games::set_play_key(origin(), create(origin(), Opponent::Anyone), BOB));
            }
        }
        assert_eq!(cost(), quiet);
        assert_ok!(Games::join_match(carol(), create(bob(), Opponent::Anyone), STAKE));
    });
}

#[test]
fn an_account_has_a_capped_number_of_live_matches() {
    run(|| {
        (0..MAX_LIVE).for_each(|_| _ = create(alice(), Opponent::Anyone));
        assert_noop!(create_with(PER_MOVE), E::TooManyMatches);
        let bobs = create(bob(), Opponent::Anyone);
        assert_noop!(Games::join_match(alice(), bobs, STAKE), E::TooManyMatches);
        assert_ok!(Games::cancel_match(alice(), 3));
        assert_ok!(Games::join_match(alice(), bobs, STAKE));
    });
}

#[test]
fn each_player_puts_a_deposit_on_hold() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_eq!(Balances::reserved_balance(ALICE), DEPOSIT);
        Balances::set_balance(&BOB, DEPOSIT + EXISTENTIAL_DEPOSIT - 1);
        assert_noop!(Games::join_match(bob(), ID, 0), E::CannotAffordDeposit);
        Balances::set_balance(&BOB, DEPOSIT + EXISTENTIAL_DEPOSIT);
        assert_ok!(Games::join_match(bob(), ID, 0));
    });
}

#[test]
fn either_player_cancels_until_both_have_paid() {
    for seat in Seat::BOTH {
        run(|| {
            agree(CHESS, PER_MOVE, First::Creator);
            assert_ok!(Games::pay_stake(alice(), ID));
            assert_ok!(Games::cancel_match(origin(seat), ID));
            assert_emitted(Event::MatchCancelled { id: ID, player: account(seat) });
            assert_called_off(Reason::Cancelled);
            assert!(Heard::get().is_empty());

            let paid = start(CHESS, PER_MOVE);
            assert_noop!(Games::cancel_match(origin(seat), paid), E::TooLateToCancel);
        });
    }
}
