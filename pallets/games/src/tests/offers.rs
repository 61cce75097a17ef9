use super::support::*;

#[test]
fn either_player_may_resign_once_both_have_paid() {
    for seat in Seat::BOTH {
        run(|| {
            agree(CHESS, PER_MOVE, First::Creator);
            assert_noop!(Games::resign(origin(seat), ID), E::NotStarted);
            assert_noop!(Games::offer_draw(origin(seat), ID), E::NotStarted);
            pay_both(ID);
            assert_noop!(Games::resign(carol(), ID), E::NotAPlayer);
            assert_ok!(Games::resign(origin(seat), ID));
            assert_won(!seat, Reason::Resignation);
        });
    }
}

#[test]
fn an_offer_outlasts_its_makers_move_and_a_draw_returns_each_stake() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_ok!(Games::offer_draw(alice(), ID));
        assert_noop!(Games::offer_draw(alice(), ID), E::DrawAlreadyOffered);
        assert_noop!(Games::answer_draw(alice(), ID, true), E::NoDrawOffer);
        moves("e2e4");
        assert_ok!(Games::answer_draw(bob(), ID, true));
        assert_ended(Outcome::draw(Reason::Agreement));
    });
}

#[test]
fn an_offer_lapses_when_its_recipient_declines_or_moves() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_ok!(Games::offer_draw(bob(), ID));
        assert_ok!(Games::answer_draw(alice(), ID, false));
        assert_noop!(Games::answer_draw(alice(), ID, true), E::NoDrawOffer);
        assert_ok!(Games::offer_draw(bob(), ID));
        moves("e2e4");
        assert_noop!(Games::answer_draw(alice(), ID, true), E::NoDrawOffer);
    });
}

#[test]
fn a_late_player_cannot_escape_through_an_old_offer() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_ok!(Games::offer_draw(bob(), ID));
        wait(11);
        assert_noop!(Games::answer_draw(alice(), ID, true), E::OutOfTime);
        assert_noop!(Games::open_channel(alice(), ID), E::OutOfTime);
    });
}
