use super::support::*;
use frame_support::traits::UnfilteredDispatchable;
use sp_runtime::StateVersion;

/// Plays a game to its mate, and returns the engine's events and the state that it leaves.
fn play(send: fn(u64, u32, &str)) -> (Vec<pallet_games::Event<Test>>, Vec<u8>) {
    run(|| {
        let (id, mut events) = (start(), Vec::new());
        for (turn, uci) in (0..).zip(FOOLS_MATE) {
            (0..3).for_each(|_| next_block());
            send(id, turn, uci);
            events.extend(System::read_events_for_pallet::<pallet_games::Event<Test>>());
        }
        (events, sp_io::storage::root(StateVersion::V1))
    })
}

#[test]
fn a_carried_game_has_the_events_clocks_and_payout_of_a_signed_one() {
    let carried = play(|id, turn, uci| _ = carry(vec![signed(id, turn, uci)], 0));
    let sent = play(|id, turn, uci| {
        let call = pallet_games::Call::<Test>::game_action(id, turn, chess_move(uci));
        assert_ok!(call.dispatch_bypass_filter(by(Seat::BOTH[turn as usize % 2])));
    });
    assert!(matches!(carried.0.last(), Some(pallet_games::Event::MatchEnded { .. })));
    assert_eq!(carried, sent);
}

#[test]
fn a_refused_action_says_why_and_stops_no_other() {
    run(|| {
        let ids = [start(), start(), start()];
        let moves = ids.into_iter().zip(["e2e4", "e2e5", "d2d4"]);
        carry(moves.map(|(id, uci)| signed(id, 0, uci)).collect(), 0);
        assert_eq!(ids.map(turn), [1, 0, 1]);
        let (signer, error) = (account(Creator), Engine::IllegalMove.into());
        let refused = Event::Refused { id: 1, turn: 0, signer, carrier: CARRIER, error };
        assert_eq!(System::read_events_for_pallet::<Event<Test>>(), [refused]);
        assert_eq!(Carrier::refusals(&CARRIER), [(1, 0)]);
        assert_eq!(Carrier::refusals(&account(Creator)), []);
    });
}

#[test]
fn a_late_action_is_refused_as_the_players_own_would_be() {
    run(|| {
        let id = start();
        (0..=10 * LIMIT).for_each(|_| next_block());
        assert_eq!(refusal_of(signed(id, 0, "e2e4")), Engine::OutOfTime.into());
    });
}

#[test]
fn an_action_that_ends_its_match_is_paid_for_in_full() {
    run(|| {
        let (quiet, mating) = (start(), nearly_over());
        let (_, ordinary) = carry(vec![signed(quiet, 0, "e2e4")], 0);
        let (declared, ending) = carry(vec![signed(mating, 3, FOOLS_MATE[3])], 0);
        assert_eq!(ending, ordinary + pallet_games::costs::ending::<Test>());
        assert!(ending.all_lte(declared));
    });
}

#[test]
fn a_batch_does_no_more_work_than_it_declared_whatever_it_claims() {
    for (heavy, all_fit) in [(0, false), (2, false), (12, true), (u32::MAX, true)] {
        run(|| {
            let ids: Vec<_> = (0..12).map(|_| nearly_over()).collect();
            let mates = ids.iter().map(|id| signed(*id, 3, FOOLS_MATE[3])).collect();
            let (declared, used) = carry(mates, heavy);
            let ended = ids.iter().filter(|id| turn(**id) == 4).count();
            assert_eq!((ended == 12, ended as u32 > heavy.min(11)), (all_fit, true));
            assert_eq!(refusals(), vec![E::NoRoom.into(); 12 - ended]);
            assert!(used.all_lte(declared));
            assert!(used.all_gte(pallet_games::costs::ending::<Test>() * ended as u64));
        });
    }
}
