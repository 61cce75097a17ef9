use super::support::*;
use parlour_rules::chess::Square::*;

#[test]
fn a_play_key_moves_for_its_player_who_can_still_move_and_is_the_one_paid() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_noop!(Games::chess_move(carol(), ID, 0, F2, F3, None), E::NotAPlayer);
        assert_ok!(Games::set_play_key(bob(), ID, CAROL));
        moves("f2f3 e7e5 g2g4");
        assert_ok!(Games::chess_move(carol(), ID, 3, D8, H4, None));
        assert_won(Seat::Challenger, Reason::Checkmate);
        assert_eq!(Balances::free_balance(CAROL), ENDOWMENT);
    });
}

#[test]
fn a_play_key_has_no_say_over_money_or_keys() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        assert_ok!(Games::set_play_key(alice(), ID, CAROL));
        assert_noop!(Games::propose_stake(carol(), ID, 1), E::MainAccountOnly);
        assert_noop!(Games::pay_stake(carol(), ID), E::MainAccountOnly);
        assert_noop!(Games::cancel_match(carol(), ID), E::MainAccountOnly);
        assert_noop!(Games::set_play_key(carol(), ID, DAVE), E::MainAccountOnly);
    });
}

#[test]
fn a_stolen_play_key_acts_in_one_match_until_it_is_revoked() {
    run(|| {
        start(CHESS, PER_MOVE);
        let other = start(CHESS, PER_MOVE);
        assert_ok!(Games::set_play_key(alice(), ID, CAROL));
        assert_noop!(Games::resign(carol(), other), E::NotAPlayer);
        assert_ok!(Games::set_play_key(alice(), ID, ALICE));
        assert_emitted(Event::PlayKeySet { id: ID, player: ALICE, key: None });
        assert_noop!(Games::resign(carol(), ID), E::NotAPlayer);
    });
}

#[test]
fn one_account_never_stands_for_both_seats() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_ok!(Games::set_play_key(alice(), ID, BOB));
        assert_ok!(Games::join_match(bob(), ID, STAKE));
        assert_eq!(record().creator.play_key, None);
        assert_noop!(Games::set_play_key(alice(), ID, BOB), E::KeyIsOpponent);
        assert_ok!(Games::set_play_key(bob(), ID, CAROL));
        assert_noop!(Games::set_play_key(alice(), ID, CAROL), E::KeyIsOpponent);
    });
}
